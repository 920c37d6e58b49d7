package web

import (
	"fmt"
	"net/url"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"grade/checker"
	"grade/exercises"
	"grade/exercises/marks"
	"grade/exercises/submission"
	"grade/reports"
)

// The class page is that of `grade run --out`. It is tested here because the browser's helpers are.

const (
	markup      = `<img src=x onerror=alert(1)></script><b>"x": #y`
	gradedClass = 130 // more than the rows that are shown at first
)

// writeClassPage grades s1 to s129, of whom s7 is half right, and a student with markup for a name
// and in an answer, who makes the same mistake. If there is an essay, the others hand it in under their ids.
func writeClassPage(t *testing.T, essay string) (*checker.Results, string) {
	sheet, err := checker.Parse("sheet.yaml", `title: Class
tasks:
  - {id: a, kind: write-grammar, points: 4, set: "{ a^n b^n | n >= 0 }"}
  - {id: b, kind: manual, text: Explain.}`)
	require.NoError(t, err)
	var batch submission.Batch
	for i := 1; i <= gradedClass; i++ {
		id, answers := "s"+strconv.Itoa(i), []submission.Entry{{ID: "a", Text: "S -> aSb | ε"}}
		if i == 7 || i == gradedClass {
			answers[0].Text = "S -> aSb | ab"
		}
		if i == gradedClass {
			id, answers = markup, append(answers, submission.Entry{ID: "b", Text: markup})
		} else if essay != "" {
			answers = append(answers, submission.Entry{ID: "b", Text: id + essay})
		}
		student := submission.Parse("answers.yaml", []byte(submission.Format(answers)), sheet.IDs())
		student.ID = id
		batch.Submissions = append(batch.Submissions, student)
	}
	results, dir := sheet.Grade(&batch, func() {}), t.TempDir()
	require.NoError(t, reports.WriteDir(dir, results, nil, reports.Options{}))
	return results, (&url.URL{Scheme: "file", Path: filepath.ToSlash(filepath.Join(dir, "index.html"))}).String()
}

func TestClassPageInBrowser(t *testing.T) {
	chromium := startChromium(t)
	results, address := writeClassPage(t, "")
	for name, story := range map[string]func(*tab){
		"sorting": sortingTheClass, "search": searchingTheClass, "answer": openingAnAnswer, "markup": meetingMarkup,
		"group": func(p *tab) { markingAGroup(p, results) },
	} {
		t.Run(name, func(t *testing.T) { story(openTab(chromium, t, address)) })
	}
	t.Run("packed answers", func(t *testing.T) {
		_, address := writeClassPage(t, strings.Repeat(" ε or so", 2000))
		p := openTab(chromium, t, address)
		p.holds(element("#data") + `.textContent.startsWith('"')`)
		openingAnAnswer(p)
	})
}

func (p *tab) hasRows(count int) {
	p.Helper()
	p.await(`document.querySelectorAll("#marks tbody tr:not([hidden])").length`, func(n string) bool { return n == strconv.Itoa(count) })
}

func (p *tab) inRow(row int, name string) {
	p.Helper()
	p.await(element(fmt.Sprintf("#marks tbody tr:nth-child(%d) th a", row))+".textContent", func(shown string) bool { return shown == name })
}

func sortingTheClass(p *tab) {
	p.hasRows(100)
	p.click("#marks thead th:nth-child(2)")
	p.inRow(1, "s7")
	p.inRow(2, markup)
	p.click("#marks thead th:nth-child(1)")
	p.click("#marks thead th:nth-child(1)[aria-sort=ascending]")
	p.inRow(1, "s129") // by number, not by character
	p.holds(`document.querySelectorAll("[aria-sort]").length === 1`)
	p.holds("(" + element(".scroller") + ".scrollTop = 1e6) > 0")
	p.hasRows(gradedClass)
	p.inRow(gradedClass-1, "s1")
}

func searchingTheClass(p *tab) {
	p.press("#filter", "S12")
	p.hasRows(11)
	p.inRow(11, "s129")
	p.press("#filter", "x")
	p.hasRows(0)
	p.press("#filter", kb.Backspace+kb.Backspace+kb.Backspace+kb.Backspace)
	p.hasRows(100)
}

func openingAnAnswer(p *tab) {
	p.click("[href='#answer-6-0']")
	p.shows("#heading", "Task a · s7")
	p.shows("#result .typed", "S -> aSb | ab")
	p.has("#result .badge.partial")
	p.shows("#own pre", "student: s7")
	p.holds(element("#shared") + ".hidden")
	p.do(chromedp.KeyEvent(kb.ArrowRight))
	p.shows("#position", "8 / 130")
	p.has("#result .badge.correct")
	p.do(chromedp.KeyEvent(kb.Escape))
	p.holds("!" + element("#viewer") + ".open && location.hash === ''")

	p.click("[href='#answer-6-0']")
	p.do(chromedp.Reload())
	p.shows("#heading", "Task a · s7")
	p.click("#page")
	p.holds("document.title === 'Class · s7'")
}

func meetingMarkup(p *tab) {
	p.press("#filter", "<img")
	p.hasRows(1)
	p.click(fmt.Sprintf("[href='#answer-%d-1']", gradedClass-1))
	p.shows("#heading", markup)
	p.shows("#result .typed", markup)
	p.holds("!" + element("img"))
	p.click("#page")
	p.shows(".masthead", markup)
	p.holds("!" + element("img"))
}

// markingAGroup fills in the entry that the page offers, and applies it as `grade run --marks` does.
func markingAGroup(p *tab, results *checker.Results) {
	p.click(".card .groups a")
	p.shows("#label", "ε")
	p.shows("#position", "1 / 2")
	p.click("#members a:last-child")
	p.shows("#heading", markup)
	p.shows("#members [aria-current]", markup)
	p.holds(element("#next") + ".disabled && !" + element("img"))
	p.shows("#shared pre", "group: ")
	entry := p.await(element("#shared pre")+`.textContent.replace("points:", "points: 3.25")`, func(string) bool { return true })

	path := filepath.Join(p.TempDir(), "marks.yaml")
	require.NoError(p, os.WriteFile(path, []byte("marks:\n"+entry), 0o666))
	file, err := marks.Read(path)
	require.NoError(p, err, entry)
	results.ApplyMarks(file)
	marked := map[string]exercises.Points{}
	for _, s := range results.Students {
		if s.Results[0].ByHand {
			marked[s.ID] = s.Results[0].Points
		}
	}
	assert.Equal(p, map[string]exercises.Points{"s7": 13 * exercises.Point / 4, markup: 13 * exercises.Point / 4}, marked)
}
