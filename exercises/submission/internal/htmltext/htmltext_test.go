package htmltext

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestText(t *testing.T) {
	for page, want := range map[string]string{
		"<!DOCTYPE html><head><title>x</title><style>p{}</style></head><p>1a)</p>\n<p>S -&gt;&nbsp;a<br>A\n -&gt; &epsilon;</p>": "1a)\nS -> a\nA -> ε",
		"<h3><b>1a</b></h3><p>S<sub>1</sub> <s>b</s>a</p>":                                                                       "#### 1a\nS<sub>1</sub> a",
		"<pre>a\n  b</pre>c":          "a\n  b\nc",
		"<p>a</p><p><br></p><p>b</p>": "a\n\nb",
		`<ol start="2"><li><p>x</p><ol type="a"><li>y</ol><li>z</ol><ul><li>w</ul>`:    "2. x\na) y\n3. z\nw",
		"<table><tr>\n<td><p>A</p></td>\n<td></td></tr><tr><td>B</td></tr></table>end": "| A | |\n| B |\nend",
		`<img data-equation-content="S \to a">`:                                        `S \to a`,
	} {
		got, pictures := Text(page, false)
		assert.Equal(t, want, got)
		assert.False(t, pictures)
	}
}

func TestTitleAndPictures(t *testing.T) {
	got, pictures := Text("<h1>Sheet 1: Ida</h1><div><h1>2</h1><img src=a.png></div>", true)
	assert.Equal(t, "## 2", got)
	assert.True(t, pictures)
}
