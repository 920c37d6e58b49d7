package web

import (
	"context"
	"net/http"
	"net/http/httptest"
	"net/http/httputil"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/cdproto/browser"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"grade/exercises/notation"
	"grade/exercises/submission"
)

// The tasks of the test sheet, as the start of a selector.
const (
	inGrammar = "[data-task=grammar] "
	inTable   = "[data-task=table] "
	inPDA     = "[data-task=pda] "
	inSteps   = "[data-task=steps] "
	inFinite  = "[data-task=finite] "
	inChoice  = "[data-task=choice] "
)

func cell(name string) string { return inTable + "input[data-cell='" + name + "']" }

// TestInBrowser gives each story a server on a port of its own, and so its own drafts.
func TestInBrowser(t *testing.T) {
	chromium := startChromium(t)
	for name, story := range map[string]func(*tab){
		"typing": typing, "grid": fillingTheGrid, "ticks": ticking, "upload": uploading, "drafts": reloading,
		"download": downloading, "load": loading, "practice": practising, "German": inGerman, "phone": onAPhone, "too large": overTheLimit,
	} {
		t.Run(name, func(t *testing.T) {
			story(openTab(chromium, t, listen(t, newServer(t, Config{}, testSheet))).ready())
		})
	}
	t.Run("personal sheet behind a proxy", func(t *testing.T) { behindAProxy(chromium, t) })
}

func typing(p *tab) {
	p.press(inGrammar+"textarea", "S ")
	p.click(inGrammar + ".symbols button:nth-child(1)")
	p.do(chromedp.KeyEvent(" aSb | "))
	p.press(inGrammar+".symbols button:nth-child(1)", kb.ArrowRight+kb.Enter)
	p.hasValue(inGrammar+"textarea", "S → aSb | ε")
	p.shows(inGrammar+".reading", "Shortest words: ε, ab, aabb")

	p.press(inGrammar+".try input", "aabb"+kb.Enter)
	p.shows(inGrammar+".trial", "Your grammar derives aabb")
	p.has(inGrammar + ".trial svg")
	p.press(inGrammar+".try input", "b"+kb.Enter)
	p.shows(inGrammar+".trial", "does not derive aabbb")

	p.press(inGrammar+"textarea", kb.Enter+"S -> aab")
	p.click(inGrammar + ".check")
	p.has(inGrammar + ".feedback .badge.partial")
	p.has(inGrammar + ".lines div:nth-child(2)[data-mark]")

	p.press(inGrammar+"textarea", "b")
	p.has(inGrammar + ".stale")
	p.holds("!" + element("[data-mark]"))
	p.press(inGrammar+"textarea", kb.Enter, chromedp.KeyModifiers(chromedp.ModifierCtrl))
	p.has(inGrammar + ".feedback .badge.correct")
	p.shows(".overview .correct", "✓")
}

func fillingTheGrid(p *tab) {
	p.press(cell("1,1"), "A"+kb.Enter+"{A}"+kb.ArrowRight+"B"+kb.Enter+"-"+kb.Enter+"S")
	p.shows(inTable+".subword", "a2")
	p.do(chromedp.KeyEvent(kb.Home + kb.ArrowLeft + kb.ArrowDown + "S"))
	p.hasValue(cell("1,3"), "S")
	p.click(inTable + "[value=yes]")
	p.click(inTable + ".check")
	p.has(cell("2,3") + "[aria-invalid=true]")
	p.click(inTable + ".finding[data-cell='2,3']")
	p.do(chromedp.KeyEvent(kb.End + ", T"))
	p.click(inTable + ".check")
	p.has(inTable + ".feedback .badge.correct")
}

func ticking(p *tab) {
	p.click(inFinite + "[value=no]")
	p.click(inChoice + "[value='1']")
	p.click(inChoice + "[value='3']")
	p.click("#check-all")
	p.has("#outcome .summary")
	p.holds("document.querySelectorAll('.overview .correct').length === 2")
}

func (p *tab) upload(selector, name, content string) {
	p.Helper()
	path := filepath.Join(p.TempDir(), name)
	require.NoError(p, os.WriteFile(path, []byte(content), 0o600))
	p.do(chromedp.SetUploadFiles(chromedp.CSS(selector), []string{path}))
}

func uploading(p *tab) {
	readings, err := notation.ReadPDA(rightPDA, notation.Context{Author: true}, "")
	require.NoError(p, err)
	file, err := notation.JFLAPOfPDA(readings[0].Value)
	require.NoError(p, err)
	p.upload(inPDA+"[type=file]", "pda.jff", string(file))
	p.shows(inPDA+".reading", "ab, aabb")
	p.holds(element(inPDA+"textarea") + ".value.includes('p, a, Z')")
	p.press(inPDA+".try input", "ab"+kb.Enter)
	p.shows(inPDA+".trial", "⊢")
	p.click(inPDA + ".check")
	p.has(inPDA + ".feedback .badge.correct")

	p.press(inGrammar+"textarea", "S -> a")
	p.upload(inGrammar+"[type=file]", "pda.jff", string(file))
	p.shows(inGrammar+".feedback", "JFLAP")
	p.hasValue(inGrammar+"textarea", "S -> a")
}

func reloading(p *tab) {
	p.press(inGrammar+"textarea", "S -> ab")
	p.press(cell("2,3"), "S, T")
	p.press(inSteps+"textarea", " S -> a")
	p.click(inFinite + "[value=no]")
	p.do(chromedp.Reload())
	p.ready().hasValue(inGrammar+"textarea", "S -> ab")
	p.hasValue(cell("2,3"), "S, T")
	p.has(inFinite + "[value=no]:checked")
	p.hasValue(inSteps+"textarea", "separate-terminals: S -> a\nshort-rules:")
	p.shows(inGrammar+".reading", "ab")
}

func downloading(p *tab) {
	folder := p.TempDir()
	_, err := chromedp.CallBrowser(p.ctx, browser.SetDownloadBehavior,
		browser.SetDownloadBehaviorParams{Behavior: browser.SetDownloadBehaviorBehaviorAllow, DownloadPath: folder})
	require.NoError(p, err)
	p.press(inGrammar+"textarea", "S -> ab")
	p.press(cell("1,1"), "A")
	p.click("#download")
	var file []byte
	require.Eventually(p, func() bool {
		file, _ = os.ReadFile(filepath.Join(folder, "answers.yaml"))
		return len(file) > 0
	}, patience, 25*time.Millisecond)
	assert.Equal(p, "S -> ab", strings.TrimSpace(submission.Parse("answers.yaml", file, []string{"grammar", "table"}).Answers["grammar"].Text))

	p.holds("(localStorage.clear(), true)")
	p.do(chromedp.Reload())
	p.ready().hasValue(cell("1,1"), "")
	p.upload("#load-file", "answers.yaml", string(file))
	p.shows("#outcome", "Loaded answers: grammar, table")
	p.hasValue(inGrammar+"textarea", "S -> ab")
	p.hasValue(cell("1,1"), "A")
}

func loading(p *tab) {
	file := submission.Format([]submission.Entry{{ID: "table", Text: rightTable}, {ID: "finite", Text: "No, S repeats."}})
	p.upload("#load-file", "typed.yaml", file)
	p.hasValue(cell("2,3"), "S, T")
	p.has(inTable + "[value=yes]:checked")
	p.has(inFinite + "textarea")
	p.hasValue(inFinite+"textarea", "No, S repeats.")
	p.click(inFinite + ".use-fields")
	p.click(inFinite + "[value=yes]")

	p.holds("(confirm = () => !(window.asked = true), true)")
	p.upload("#load-file", "again.yaml", file)
	p.holds("window.asked")
	p.has(inFinite + "[value=yes]:checked")
}

func practising(p *tab) {
	p.click(".bar [href^='./practice']")
	p.has("select[name=kind]")
	p.ready().holds("(" + element("select[name=kind]") + ".value = 'finite', true)")
	p.click("#new-task")
	p.has("[value=yes]")
	p.ready().click(".worked summary")
	p.has(".worked pre")
	verdict := p.await(element(".worked > div > pre:last-child")+".textContent.trim()", func(v string) bool { return v == "yes" || v == "no" })
	p.click("[value=" + verdict + "]")
	p.click(".check")
	p.has(".feedback .badge.correct")
}

func inGerman(p *tab) {
	p.press(inGrammar+"textarea", "S -> ab")
	p.click(".language")
	p.has("html[lang=de]")
	p.ready().shows(inGrammar+".reading", "Alle Wörter")
	p.shows(inGrammar+".check", "Prüfen")
	p.click(inGrammar + ".check")
	p.shows(inGrammar+".feedback", "Fehler")
}

func onAPhone(p *tab) {
	p.do(chromedp.EmulateViewport(340, 700))
	p.press(inGrammar+"textarea", "S -> "+strings.Repeat("ab", 20)+" | aSb"+kb.Enter+"S -> b")
	p.shows(inGrammar+".reading", "Shortest")
	p.holds("innerWidth === 340 && document.documentElement.scrollWidth <= innerWidth")
	p.holds("[...document.querySelectorAll('textarea')].every((area) => area.scrollHeight <= area.clientHeight + 1)")
	p.holds("[...document.querySelectorAll('textarea, select, input:not([hidden])')].every((e) => e.labels.length > 0 || e.ariaLabel)")
}

func overTheLimit(p *tab) {
	p.refused = "413"
	p.upload("#load-file", "large.txt", strings.Repeat("a", maxBody+1))
	p.shows("#outcome", "256 KiB")
}

func behindAProxy(chromium context.Context, t *testing.T) {
	upstream, err := url.Parse(listen(t, newServer(t, Config{}, testSheet, personalSheet)))
	require.NoError(t, err)
	proxy := httptest.NewServer(http.StripPrefix("/course/check", &httputil.ReverseProxy{Rewrite: func(r *httputil.ProxyRequest) {
		r.SetURL(upstream)
		r.SetXForwarded()
	}}))
	t.Cleanup(proxy.Close)
	p := openTab(chromium, t, proxy.URL+"/course/check/")
	p.click(".sheets [href$=personal]")
	p.press("[name=student]", "ada"+kb.Enter)
	p.ready().press("[data-cell='1,1']", "Z")
	p.click(".check")
	p.shows(".feedback .badge", "falsch")
	p.click(".bar [href^='./practice']")
	p.has(".worked")
}
