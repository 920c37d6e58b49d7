package reports

import (
	_ "embed"
	"html/template"
	"sync"

	"grade/internal/msg"
	"grade/internal/plain"
	"grade/reports/internal/typeset"
)

var (
	//go:embed web/pages.html
	pagesSource string
	//go:embed web/class.html
	classSource string
	//go:embed web/style.css
	styleSheet string
	//go:embed web/class.css
	classStyleSheet string
	//go:embed web/class.js
	classScript string
)

var templates = sync.OnceValue(func() *template.Template {
	return template.Must(template.New("").Option("missingkey=error").Parse(pagesSource + classSource))
})

// StyleSheet gives the CSS for the fragments of [HTML] and [ResultHTML], and for a plain page
// around them, in light and dark and for print.
func StyleSheet() string { return styleSheet }

// A frame is what the head of every page needs.
type frame struct {
	Language msg.Locale
	Title    string
	Policy   string // keeps the page from making any request
	Style    template.CSS
}

func (o Options) frame(title string) frame {
	language := msg.English
	if o.Locale == msg.German {
		language = msg.German
	}
	return frame{language, plain.Line(title), "default-src 'none'; style-src 'unsafe-inline'; base-uri 'none'", template.CSS(styleSheet)}
}

func (o Options) html() typeset.HTML { return typeset.HTML{Locale: o.Locale} }

func (o Options) inlines(messages []msg.Message) []template.HTML {
	fragments := make([]template.HTML, len(messages))
	for i, m := range messages {
		fragments[i] = o.html().Inline(m)
	}
	return fragments
}

// words translates the fixed words of a page.
func (o Options) words(entries map[string]*msg.Template) map[string]string {
	words := make(map[string]string, len(entries))
	for name, entry := range entries {
		words[name] = o.say(entry)
	}
	return words
}
