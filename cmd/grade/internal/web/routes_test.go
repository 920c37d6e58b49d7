package web

import (
	"fmt"
	"net/http"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"grade/checker"
	"grade/exercises"
	"grade/exercises/generate"
	"grade/exercises/submission"
	"grade/internal/document"
	"grade/internal/msg"
	"grade/reports"
	"grade/solver/grammar"
)

func TestOneSheetIsAtTheRoot(t *testing.T) {
	s := newServer(t, Config{}, testSheet)
	page := get(t, s, "/")
	assert.Contains(t, page, "<h1>Test &lt;sheet&gt;</h1>")
	assert.Contains(t, page, "with as many of each letter")
	assert.Equal(t, 6, strings.Count(page, "data-cell="))
	assert.NotRegexp(t, `<style|style=|<script>| on[a-z]+=`, page, "the policy forbids inline code")
	links := regexp.MustCompile(`(?:href|src|action)="([^"]*)"`).FindAllStringSubmatch(page, -1)
	require.NotEmpty(t, links)
	for _, link := range links {
		assert.Regexp(t, `^(\./|#|static/)`, link[1], "every URL is relative")
	}
}

func TestSeveralSheetsAreListed(t *testing.T) {
	s := newServer(t, Config{}, testSheet, personalSheet, testSheet)
	list := get(t, s, "/")
	for _, name := range []string{"sheet", "personal", "sheet-2"} {
		assert.Contains(t, list, `href="./?sheet=`+name+`"`)
	}
	assert.Contains(t, get(t, s, "/?sheet=sheet-2"), `data-query="sheet=sheet-2"`)
}

func TestTheStudentThenTheHostThenTheSheetChoosesTheLanguage(t *testing.T) {
	assert.Contains(t, get(t, newServer(t, Config{}, personalSheet), "/"), `<html lang="de">`)
	s := newServer(t, Config{Locale: msg.English}, personalSheet)
	assert.Contains(t, get(t, s, "/?locale=fr"), `<html lang="en">`)
	assert.Contains(t, get(t, s, "/?locale=de"), "Ihre Kennung")
}

func TestStaticFilesAreRevalidated(t *testing.T) {
	s := newServer(t, Config{}, testSheet)
	w := send(s, http.MethodGet, "/static/main.js", "")
	assert.Equal(t, "text/javascript; charset=utf-8", w.Header().Get("Content-Type"))
	assert.Equal(t, http.StatusNotModified, send(s, http.MethodGet, "/static/main.js", "", "If-None-Match", w.Header().Get("ETag")).Code)
	assert.Contains(t, get(t, s, "/static/page.css"), reports.StyleSheet())
}

func TestCheck(t *testing.T) {
	s := newServer(t, Config{}, testSheet)
	for _, c := range []struct {
		task, answer string
		status       checker.Status
		says         string
	}{
		{"grammar", "S → aSb | ε", checker.Correct, "4"},
		{"grammar", "S -> aSb | ε\nS -> aab", checker.Partial, `data-line="2"`},
		{"grammar", "", checker.Missing, "missing"},
		{"table", rightTable, checker.Correct, "correct"},
		{"table", strings.Replace(rightTable, "{S,T}", "{S}", 1), checker.Partial, `data-cell="2,3"`},
		{"essay", "Because.", checker.Review, "tutor"},
	} {
		got := ask(t, s, "/check", question{Task: c.task, Answer: c.answer})
		assert.Equal(t, c.status, got.Status, c.answer)
		assert.Contains(t, got.HTML, c.says, c.answer)
	}
}

func TestWhatStudentsTypeStaysText(t *testing.T) {
	s := newServer(t, Config{}, testSheet, personalSheet)
	const markup = `<svg/onload=x>`
	for _, route := range []string{"check", "read", "try"} {
		for _, answer := range []string{markup, `S -> "` + markup + `"`} {
			assert.NotContains(t, ask(t, s, "/"+route+"?sheet=sheet", question{"grammar", answer, markup}).HTML, "<svg/")
		}
	}
	assert.NotContains(t, get(t, s, "/?sheet=personal&student="+markup), "<svg/")
}

func TestADownloadIsASubmissionAndLoadsAgain(t *testing.T) {
	s := newServer(t, Config{}, testSheet)
	answers := map[string]string{"grammar": "S → aSb | ε", "pda": rightPDA, "finite": "no", "essay": "# One\n\n  two: three"}
	file := send(s, http.MethodPost, "/download", encoded(t, answerSet{Answers: answers})).Body
	handedIn := submission.Parse("ada.yaml", file.Bytes(), s.sheets[0].IDs())
	graded := s.sheets[0].Grade(&submission.Batch{Submissions: []submission.Submission{handedIn}}, nil)
	assert.Equal(t, "7", graded.Students[0].Points().String())
	assert.Equal(t, answerSet{answers, []string{}}, decoded[answerSet](t, send(s, http.MethodPost, "/load", file.String())))
}

func TestLoadTakesWhatGradingTakes(t *testing.T) {
	s := newServer(t, Config{}, testSheet)
	untouched, err := reports.Template("Sheet", s.sheets[0].TasksFor(""), msg.English)
	require.NoError(t, err)
	assert.Empty(t, decoded[answerSet](t, send(s, http.MethodPost, "/load", untouched)).Answers)

	set := decoded[answerSet](t, send(s, http.MethodPost, "/load?file=notes.md", "## finite\nno\n"))
	assert.Equal(t, map[string]string{"finite": "no"}, set.Answers)
	assert.NotEmpty(t, decoded[answerSet](t, send(s, http.MethodPost, "/load?file=scan.pdf", "%PDF-1.7\x00\x01")).Warnings)
}

func TestAPersonalSheetAsksForTheID(t *testing.T) {
	s := newServer(t, Config{}, personalSheet)
	assert.Contains(t, get(t, s, "/"), `name="student"`)
	assert.NotContains(t, get(t, s, "/"), "data-task")
	assert.Contains(t, get(t, s, "/?student=a%0Ab"), "höchstens 100 Zeichen")
	assert.Contains(t, get(t, s, "/?student=ada"), `data-file-name="ada.yaml"`)

	adas := question{Task: "1", Answer: s.sheets[0].TasksFor("ada")[0].Solve().Answer}
	assert.Equal(t, checker.Correct, ask(t, s, "/check?student=ada", adas).Status)
	assert.NotEqual(t, checker.Correct, ask(t, s, "/check?student=ben", adas).Status)
	assert.Equal(t, http.StatusBadRequest, send(s, http.MethodPost, "/check", encoded(t, adas)).Code)
}

func TestEveryTopicOfPracticeCanBeSolved(t *testing.T) {
	s := newServer(t, Config{}, testSheet)
	for _, kind := range generate.Kinds() {
		assert.NotNil(t, kindNames[kind], "%s has no name", kind)
		query := fmt.Sprintf("?kind=%s&difficulty=%s&seed=1", kind, exercises.Difficulties[0])
		assert.Contains(t, get(t, s, "/practice"+query), `data-task="1"`)
		model := question{Task: "1", Answer: ask(t, s, "/solution"+query, question{Task: "1"}).Text}
		assert.Equal(t, checker.Correct, ask(t, s, "/check"+query, model).Status, kind)
		assert.NotContains(t, ask(t, s, "/read"+query, model).HTML, "finding warning", kind)
	}
}

func TestPracticeWithoutASeedLeadsToANewTask(t *testing.T) {
	w := send(newServer(t, Config{}, testSheet), http.MethodGet, "/practice?kind=cyk&locale=de", "")
	assert.Equal(t, http.StatusSeeOther, w.Code)
	assert.Regexp(t, `^\./practice\?difficulty=easy&kind=cyk&locale=de&seed=\d+$`, w.Header().Get("Location"))
}

func TestGridLayouts(t *testing.T) {
	for layout, want := range map[document.Layout]string{
		document.TopDown:  "11 22 33 / 12 23 / 13 / ",
		document.BottomUp: "13 / 12 23 / 11 22 33 / ",
		document.Matrix:   "11 12 13 / . 22 23 / . . 33 / ",
	} {
		var got strings.Builder
		for _, row := range gridOf(grammar.Word{"a", "b", "c"}, layout, msg.English).Rows {
			got.WriteString(strings.Repeat(". ", row.Indent))
			for _, cell := range row.Cells {
				fmt.Fprintf(&got, "%d%d ", cell.Start, cell.End)
			}
			got.WriteString("/ ")
		}
		assert.Equal(t, want, got.String(), layout)
	}
}
