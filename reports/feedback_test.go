package reports

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"grade/checker"
	"grade/exercises/submission"
	"grade/internal/document"
	"grade/internal/msg"
)

func feedback(t *testing.T, o Options, results ...checker.Result) string {
	var out strings.Builder
	require.NoError(t, Feedback(&out, "", &class(student("ada", results...)).Students[0], o))
	return out.String()
}

func TestFeedback(t *testing.T) {
	assert.Equal(t, `✓ Task 1a: correct (proved), 4 of 4 points
- Task 2a: no answer, 0 of 4 points

✓ Task 3a: correct, 4 of 4 points
  Checked for every word up to length 24; not proved beyond that.

~ Task 4a: partly right, 2.5 of 4 points

  mistake: The word ε is missing.

  answers.yaml:4:6:
    4 │ S -> ab | aabbb
      │      ^
  mistake: The word `+"`ab`"+` is wrongly included.

         S
      ┌──┼──┐
      a  S  b
         │
         ε

  points: One slip costs a little.

  As it was read:
      S → aSb | ab

? Task 5a: awaits review, up to 4 points

  note: This was not judged.

Total: 10.5 of 20 points
1 answer awaits review by a tutor, so the total may rise by up to 4 points.
`, feedback(t, Options{}, provedResult(), missingResult(), boundedResult(), nearMissResult(), reviewResult("Trivial.")))
	assert.Contains(t, feedback(t, Options{Color: true}, nearMissResult()), "\x1b[1;31m^\x1b[0m")
	assert.Contains(t, feedback(t, Options{Locale: msg.German}, nearMissResult()), "Aufgabe 1a: teilweise richtig, 2,5 von 4 Punkten")
}

func TestTheMarkStandsUnderThePlace(t *testing.T) {
	long := strings.Repeat("a", 100)
	for _, c := range []struct {
		line   string
		column int
		want   [3]string
	}{
		{"\tS -> ab", 2, [3]string{"", "S", " -> ab"}},
		{"  S -> ab ", 0, [3]string{"", "S -> ab", ""}},
		{"S ->", 9, [3]string{"S ->", "", ""}},
		{"漢\x1bb", 3, [3]string{"漢\ufffd", "b", ""}},
		{long + "X" + long, 101, [3]string{"…" + long[:10], "X", long[:17] + "…"}},
	} {
		before, marked, after := excerpt(c.line, c.column, 30)
		assert.Equal(t, c.want, [3]string{before, marked, after})
	}
}

func TestAFindingOutsideTheAnswerQuotesNothing(t *testing.T) {
	result := cykResult()
	result.Findings[0].Line = 2
	assert.Contains(t, feedback(t, Options{}, result), "  answers.yaml:2:\n  mistake:")
}

func TestResultHTML(t *testing.T) {
	result := cykResult()
	result.Answer.Text += "<img src=x>"
	result.Findings = append(result.Findings, checker.Finding{Code: checker.CommentCode, Role: checker.Remark, Message: text("See <me>\nsoon")})
	html := string(ResultHTML(&result, msg.English))
	for _, want := range []string{
		`data-line="10" data-cell="1,2"`, `<span data-n="10" class="flagged">`, "&lt;img src=x&gt;", "See &lt;me&gt;<br>soon", "∅ <b>✗</b>", "S <b>↳</b>",
	} {
		assert.Contains(t, html, want)
	}
	assert.NotRegexp(t, `<img|<script| style=| id=`, html)
}

func TestAPageHoldsOneStudentAndSolutionsOnlyOnRequest(t *testing.T) {
	r := smallClass()
	r.Students[1].Warnings = []submission.Warning{{Code: "same-id", Message: text("Ada has this id too.")}}
	page, err := Page(r, &r.Students[1], Options{})
	require.NoError(t, err)
	assert.Contains(t, string(page), "2.5 of 12 points")
	assert.NotRegexp(t, `Ada|scan\.pdf|S -&gt;&gt; a|Model solution|<script`, string(page))

	page, err = Page(r, &r.Students[1], Options{Solutions: func(s *checker.Student) map[string][]document.Block {
		return map[string][]document.Block{"2a": {document.Verbatim{Text: "solved for " + s.ID}}}
	}})
	require.NoError(t, err)
	assert.Equal(t, 1, strings.Count(string(page), "Model solution</p><pre>solved for bo</pre>"))
}
