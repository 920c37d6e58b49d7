package web

import (
	"bytes"
	"crypto/sha256"
	"embed"
	"fmt"
	"html/template"
	"net/http"
	"path"
	"sync"
	"time"

	"grade/internal/document"
	"grade/internal/msg"
	"grade/reports"
)

var (
	//go:embed static
	static embed.FS
	//go:embed templates
	templateFiles embed.FS
)

// mediaTypes is fixed, because a system's own table may call a script plain text.
var mediaTypes = map[string]string{".css": "text/css; charset=utf-8", ".js": "text/javascript; charset=utf-8", ".svg": "image/svg+xml"}

func serveStatic(w http.ResponseWriter, r *http.Request) {
	name := r.PathValue("file")
	content, err := static.ReadFile("static/" + name)
	if err != nil {
		http.NotFound(w, r)
		return
	}
	if name == "page.css" {
		content = append([]byte(reports.StyleSheet()), content...)
	}
	w.Header().Set("Content-Type", mediaTypes[path.Ext(name)])
	w.Header().Set("Cache-Control", "no-cache")
	w.Header().Set("ETag", fmt.Sprintf(`"%x"`, sha256.Sum256(content)))
	http.ServeContent(w, r, name, time.Time{}, bytes.NewReader(content))
}

var templates = sync.OnceValue(func() map[msg.Locale]*template.Template {
	return map[msg.Locale]*template.Template{msg.English: parseTemplates(msg.English), msg.German: parseTemplates(msg.German)}
})

func parseTemplates(locale msg.Locale) *template.Template {
	blocks := func(blocks []document.Block) template.HTML { return reports.HTML(blocks, locale) }
	return template.Must(template.New("").Funcs(template.FuncMap{
		"locale":    func() msg.Locale { return locale },
		"say":       func(name string) string { return words[name].With().In(locale) },
		"line":      func(n int) string { return msg.FeedbackLine.With(msg.Int(n)).In(locale) },
		"blocks":    blocks,
		"paragraph": func(m msg.Message) template.HTML { return blocks([]document.Block{document.Paragraph{Text: m}}) },
	}).ParseFS(templateFiles, "templates/*.html"))
}

func render[T any](name string, locale msg.Locale, data T) (response, error) {
	var body bytes.Buffer
	err := templates()[locale].ExecuteTemplate(&body, name, data)
	return response{mediaType: "text/html", body: body.Bytes()}, err
}

// words are the fixed words of the templates.
var words = map[string]*msg.Template{
	"SelfCheck": msg.WebSelfCheck, "Sheet": msg.WebSheet, "Sheets": msg.WebSheets, "Practice": msg.WebPractice,
	"OtherLanguage": msg.WebOtherLanguage, "Tasks": msg.WebTasks, "NoScript": msg.WebNoScript, "Back": msg.WebBack,
	"AskStudent": msg.WebAskStudent, "Student": msg.WebStudent, "ShowTasks": msg.WebShowTasks, "Change": msg.WebChange,
	"Kept": msg.WebKept, "CheckAll": msg.WebCheckAll, "Download": msg.WebDownload, "Load": msg.WebLoad, "HandIn": msg.WebHandIn,
	"Topic": msg.WebTopic, "Difficulty": msg.WebDifficulty, "NewTask": msg.WebNewTask, "Solution": msg.WebSolution,
	"Answer": msg.WebAnswer, "Notation": msg.WebNotation, "Example": msg.WebExample, "Symbols": msg.WebSymbols,
	"Upload": msg.WebUpload, "Check": msg.WebCheck, "Shortcut": msg.WebShortcut, "UseFields": msg.WebUseFields,
	"GridHelp": msg.WebGridHelp, "Member": msg.WebMember, "Yes": msg.WebYes, "No": msg.WebNo,
	"Live": msg.WebLive, "LiveEmpty": msg.WebLiveEmpty, "TryLabel": msg.WebTryLabel, "Try": msg.WebTry,
	"Working": msg.WebWorking, "Stale": msg.WebStale, "Offline": msg.WebOffline, "Unsaved": msg.WebUnsaved,
	"Replace": msg.WebReplace, "Loaded": msg.WebLoaded, "NothingLoaded": msg.WebNothingLoaded,
}
