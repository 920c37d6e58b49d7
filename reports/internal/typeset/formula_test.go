package typeset

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"grade/exercises/notation"
	"grade/internal/document"
	"grade/solver/grammar"
)

// sketch shows scripts as ↑[…] and ↓[…], and upright words as ‹…›.
func sketch(f formula) (text string) {
	for _, a := range f {
		text += map[atomKind]string{
			sign: a.text, variable: a.text, upright: "‹" + a.text + "›", space: " ",
			raised: "↑[" + sketch(a.inner) + "]", lowered: "↓[" + sketch(a.inner) + "]", overlined: "‾[" + sketch(a.inner) + "]",
		}[a.kind]
	}
	return text
}

var languages = map[string]string{
	"L = { a^(n^2) | n>=1 }":                           "L = { a↑[n↑[2]] | n ≥ 1 }",
	"L = { a^(n + 1) b^{2n} | n != 2*3 }":              "L = { a↑[n+1] b↑[2n] | n ≠ 2*3 }",
	"L = { w in {a,b}* | #a(w) mod 2 = 0 or w = w^R }": "L = { w ∈ {a, b}↑[*] | #↓[a](w) ‹mod› 2 = 0 ‹or› w = w↑[R] }",
	"L = { w in Σ* | |w|_a <= 3 and w not in a*b* }":   "L = { w ∈ Σ↑[*] | |w|↓[a] ≤ 3 ‹and› w ∉ a↑[*]b↑[*] }",
	"L = {a^nb^n : n < 4}":                             "L = {a↑[n]b↑[n] : n < 4}",
	"L = { (a|b)*a b^n | n > 0 }":                      "L = { (a|b)↑[*]a b↑[n] | n > 0 }",
	"L = { a^n+1 b^2n | n >= 0 }":                      "L = { a^n+1 b^2n | n ≥ 0 }",
	`L = \{a^{n}b^n\mid n\geq 1\}`:                     "L = {a↑[n]b↑[n] ∣ n ≥ 1}",
}

func TestTypedNotation(t *testing.T) {
	for _, cases := range []map[string]string{languages, {
		`L = { "in" a^n | n > 0 }`: `L = { ‹"in"› a↑[n] | n > 0 }`,
		"L = L(G₁)* ∪ Σ*":          "L = L(G₁)↑[*] ∪ Σ↑[*]",
		"K′ = {a}*":                "K′ = {a}↑[*]",
		"w = (x+x)*x":              "w = (x+x)*x",
		"a<=b in or #a(w)":         "a<=b in or #a(w)",
		"A =>* aA => a^nb":         "A ⇒↑[*] aA ⇒ a^nb",
		"a^(b ^ _":                 "a^(b ^ _",
	}} {
		for typed, want := range cases {
			assert.Equal(t, want, sketch(formulaOf(typed, nil)))
		}
	}
}

func TestACopiedLanguageReadsBack(t *testing.T) {
	context := notation.Context{Alphabet: grammar.Alphabet{"a", "b"}}
	for typed := range languages {
		page := string(HTML{}.Set("", []document.Block{document.Paragraph{Text: formal(typed)}}))
		require.Contains(t, page, `class="math"`)
		_, copied := outline(t, page)
		want, err := notation.ReadSet(typed, context)
		require.NoError(t, err, typed)
		got, err := notation.ReadSet(copied, context)
		require.NoError(t, err, copied)
		assert.Equal(t, notation.FormatSet(want), notation.FormatSet(got))
	}
}

func TestHTMLLeavesAnswersAsTyped(t *testing.T) {
	const typed = "{ a^n | n != 1 }"
	assert.Contains(t, HTML{}.Inline(formal(typed)), typed)
	assert.Contains(t, HTML{}.Set("", []document.Block{document.Verbatim{Text: typed}}), typed)
	assert.Contains(t, HTML{}.Set("", []document.Block{document.Paragraph{Text: formal("X_a a^n")}}), "<code>X_a a^n</code>")
}

func TestAuthorsFormulas(t *testing.T) {
	for source, want := range map[string]string{
		`$S\Rightarrow^*uA_1^{n+1}$`:        "S ⇒↑[*] uA↓[1]↑[n+1]",
		`$$ \overline{L}\cap\Sigma^* $$`:    "‾[L] ∩ Σ↑[*]",
		`$\{w | n\in\mathbb N,|w|=-1\}$`:    "{w ∣ n ∈ ℕ, |w| = -1}",
		`$\$\to\varepsilon\text{ or 5\%}x$`: "",
		`$\$\to\varepsilon\text{ or }x$`:    "$ → ε‹ or ›x",
	} {
		f, _ := dollarFormula(' ', source)
		assert.Equal(t, want, sketch(f), source)
	}
	page := func(source string) string {
		return string(HTML{}.Set("", []document.Block{document.Markdown{Source: source}}))
	}
	assert.Contains(t, page("**$a*b*<c$**"), `<strong><span class="math"><var>a</var>*<var>b</var>* &lt; <var>c</var></span></strong>`)
	for _, text := range []string{
		"push $ and pop $", "(q,$) or (p,$)", "a$b, c$ d", "$5 or $6", `\$x$`, "`$x$`", "$$", "$", `$\input{x}$`, `$\def\x{}$`, "${x$", "$x}$", "$x^$", `$\$`,
		"$" + strings.Repeat("{", 400) + "x" + strings.Repeat("}", 400) + "$",
	} {
		assert.NotContains(t, page(text), "math", text)
	}
}

// scrambled draws text of the pieces that mean something in a formula.
var scrambled = rapid.Custom(func(t *rapid.T) string {
	pieces := []string{
		"a", "abc", "q1", "2", " ", "^", "^", "_", "_", "(", ")", "{", "}", "^(", "^{", "*", "+", "'", "₁", "ⁿ", "#", "%", "&", `"`, "|", "<", "=", "<=", "=>",
		" in ", "mod", "Σ", ",", `\`, `\{`, `\to`, `\text{`, `\overline`, `\mathbb`, `\left`,
	}
	return strings.Join(rapid.SliceOfN(rapid.SampledFrom(pieces), 1, 10).Draw(t, "pieces"), "")
})

func TestFormulasAreWellFormedHTML(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		text := scrambled.Draw(t, "text")
		names, _ := outline(t, string(HTML{}.Set("", []document.Block{document.Paragraph{Text: formal("L = " + text)}, document.Markdown{Source: "$" + text + "$"}})))
		assert.Subset(t, []string{"class", "div", "p", "span", "var", "sup", "sub", "em", "strong"}, names)
	})
}
