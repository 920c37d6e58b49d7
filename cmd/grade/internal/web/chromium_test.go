package web

import (
	"context"
	"fmt"
	"os"
	"os/exec"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/chromedp/chromedp"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// patience is generous, since it is spent only when a test fails.
const patience = 90 * time.Second

// findChromium skips the test if there is no browser, unless one is required.
func findChromium(t *testing.T) string {
	names := []string{"chromium", "chromium-browser", "google-chrome", "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome"}
	if chosen := os.Getenv("GRADE_BROWSER"); chosen != "" {
		path, err := exec.LookPath(chosen)
		require.NoError(t, err, "GRADE_BROWSER names the browser that the tests require")
		return path
	}
	for _, name := range names {
		if path, err := exec.LookPath(name); err == nil {
			return path
		}
	}
	t.Skip("THE BROWSER TESTS ARE SKIPPED: install Chromium, or name a browser in GRADE_BROWSER")
	return ""
}

// TestChromiumIsThere lets a quick verbose run tell whether the browser tests run or are skipped.
func TestChromiumIsThere(t *testing.T) { t.Log("the browser tests use", findChromium(t)) }

// startChromium gives the context of a headless browser. chromedp turns the sandbox off for root only.
func startChromium(t *testing.T) context.Context {
	options := slices.Concat(chromedp.DefaultExecAllocatorOptions[:], []chromedp.ExecAllocatorOption{
		chromedp.ExecPath(findChromium(t)), chromedp.DisableGPU, chromedp.WindowSize(1200, 900), chromedp.WSURLReadTimeout(patience),
		chromedp.Flag("disable-quic", true), chromedp.Flag("disable-component-update", true), chromedp.Flag("no-proxy-server", true),
	})
	allocator, release := chromedp.NewExecAllocator(context.Background(), options...)
	t.Cleanup(release)
	browser, quit := chromedp.NewContext(allocator)
	t.Cleanup(quit)
	require.NoError(t, chromedp.Do(browser))
	return browser
}

// A tab is a student at the page. The test fails if anything is written to its console, which is
// where errors of scripts and violations of the content security policy appear.
type tab struct {
	*testing.T
	ctx context.Context
	// refused is the status of responses that the test provokes, and that the browser logs.
	refused string
}

func openTab(browser context.Context, t *testing.T, url string) *tab {
	ctx, closeTab := chromedp.NewContext(browser)
	p := &tab{T: t, ctx: ctx}
	require.NoError(t, chromedp.Do(ctx))
	var (
		listening sync.WaitGroup
		logged    []string
		console   = chromedp.Console(ctx)
	)
	listening.Go(func() {
		for message, err := range console {
			if err == nil && message.Type != chromedp.ConsoleDebug {
				logged = append(logged, message.String())
			}
		}
	})
	t.Cleanup(func() {
		closeTab()
		listening.Wait()
		assert.Empty(t, slices.DeleteFunc(logged, func(line string) bool { return p.refused != "" && strings.Contains(line, p.refused) }))
	})
	p.do(chromedp.Navigate(url))
	return p
}

func (p *tab) do(steps ...chromedp.Action[chromedp.Void]) {
	p.Helper()
	ctx, cancel := context.WithTimeout(p.ctx, patience)
	defer cancel()
	require.NoError(p, chromedp.Do(ctx, steps...))
}

// await evaluates an expression until its value, as a text, is accepted. It outlasts a navigation.
func (p *tab) await(expression string, accept func(string) bool) string {
	p.Helper()
	ctx, cancel := context.WithTimeout(p.ctx, patience)
	defer cancel()
	var last string
	for ctx.Err() == nil {
		value, err := chromedp.Run(ctx, chromedp.Evaluate[string]("String("+expression+")"))
		if err == nil {
			if last = value; accept(value) {
				return value
			}
		}
		time.Sleep(25 * time.Millisecond)
	}
	require.FailNow(p, "waited in vain", "%s is %q", expression, last)
	return ""
}

func (p *tab) holds(condition string) {
	p.Helper()
	p.await(condition, func(value string) bool { return value == "true" })
}

func element(selector string) string { return fmt.Sprintf("document.querySelector(%q)", selector) }

func (p *tab) has(selector string) {
	p.Helper()
	p.holds(element(selector) + "?.checkVisibility()")
}

func (p *tab) shows(selector, text string) {
	p.Helper()
	p.has(selector)
	p.await(element(selector)+".innerText", func(shown string) bool { return strings.Contains(shown, text) })
}

func (p *tab) hasValue(selector, want string) {
	p.Helper()
	p.await(element(selector)+".value", func(value string) bool { return value == want })
}

// ready waits until the page's script has started.
func (p *tab) ready() *tab {
	p.Helper()
	p.has("body.ready")
	return p
}

// click uses the mouse, on an element that is clear of the bar at the top.
func (p *tab) click(selector string) {
	p.Helper()
	p.has(selector)
	p.holds("(" + element(selector) + ".scrollIntoView({block: 'center'}), true)")
	p.do(chromedp.Click(chromedp.CSS(selector)))
}

// press types on the keyboard, after giving the focus to an element.
func (p *tab) press(selector, keys string, options ...chromedp.KeyOption) {
	p.Helper()
	p.has(selector)
	p.holds(fmt.Sprintf("(%s.focus(), document.activeElement.matches(%q))", element(selector), selector))
	p.do(chromedp.KeyEvent(keys, options...))
}
