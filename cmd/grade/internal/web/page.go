package web

import (
	"maps"
	"net/url"
	"strings"

	"grade/exercises"
	"grade/internal/msg"
)

// A page is what the templates of whole pages show.
type page struct {
	Title             string
	Home, PracticeURL string
	Several, Practice bool
	OtherLocale       msg.Locale
	OtherURL          string // this page in the other language
	ChosenLocale      string // for forms to pass on

	Sheets []sheetLink // on the list of sheets
	Sheet  string      // its name, for the form that asks for an id

	Student, ChangeStudent string
	Problem                string // what is wrong with the id

	Kinds, Difficulties []option

	Tasks    []taskView
	Level    string
	Query    string // names the assignment in the script's requests
	Drafts   string // names it in the browser's storage
	FileName string
}

type sheetLink struct{ Title, URL, Size string }

// addressKeys are the keys of a query that say what a page shows.
var addressKeys = []string{"sheet", "student", "kind", "difficulty", "seed", "locale"}

func keep(query url.Values, keys ...string) url.Values {
	kept := url.Values{}
	for _, key := range keys {
		if value := query.Get(key); value != "" {
			kept.Set(key, value)
		}
	}
	return kept
}

func with(query url.Values, key, value string) url.Values {
	changed := maps.Clone(query)
	changed.Set(key, value)
	return changed
}

// link gives a URL relative to any of the routes.
func link(route string, query url.Values) string {
	return "./" + (&url.URL{Path: route, RawQuery: query.Encode()}).String()
}

func (s *Server) newPage(r request, route, title string) *page {
	other, language := msg.German, keep(r.query, "locale")
	if r.locale == msg.German {
		other = msg.English
	}
	return &page{
		Title: title, Home: link("", language), PracticeURL: link("practice", language), Several: len(s.sheets) > 1,
		OtherLocale: other, OtherURL: link(route, with(keep(r.query, addressKeys...), "locale", string(other))),
		ChosenLocale: language.Get("locale"),
	}
}

var levelNames = map[exercises.Level]*msg.Template{
	exercises.Verdict: msg.WebLevelVerdict, exercises.Hint: msg.WebLevelHint, exercises.Full: msg.WebLevelFull,
}

func (p *page) show(a assignment, r request) {
	for i, task := range a.tasks() {
		p.Tasks = append(p.Tasks, viewOf(task, i, a.practice, r.locale))
	}
	p.Level = levelNames[a.level].With().In(r.locale)
}

// sheetPage shows a sheet, or first asks which of them, or whose.
func (s *Server) sheetPage(r request) (response, error) {
	if r.query.Get("sheet") == "" && len(s.sheets) > 1 {
		return s.listPage(r)
	}
	a, err := s.sheetAssignment(r)
	if a.servedSheet == nil {
		return response{}, err
	}
	p := s.newPage(r, "", a.Title)
	p.Sheet, p.Student = a.name, a.student
	if err != nil {
		if a.student != "" {
			p.Problem = s.refusalOf(err).why.In(r.locale)
		}
		return render("student", r.locale, p)
	}
	p.show(a, r)
	// The name keeps an open page to its sheet, should the host add others.
	p.Query = with(keep(r.query, "student", "locale"), "sheet", a.name).Encode()
	p.Drafts, p.FileName = "sheet "+a.name+"\n"+a.Title+"\n"+strings.ToLower(a.student), a.fileName()
	p.ChangeStudent = link("", keep(r.query, "sheet", "locale"))
	return render("sheet", r.locale, p)
}

func (s *Server) listPage(r request) (response, error) {
	p := s.newPage(r, "", msg.WebSheets.With().In(r.locale))
	for _, sheet := range s.sheets {
		p.Sheets = append(p.Sheets, sheetLink{
			Title: sheet.Title, URL: link("", with(keep(r.query, "locale"), "sheet", sheet.name)),
			Size: msg.WebTaskCount.With(msg.Int(len(sheet.Tasks))).In(r.locale),
		})
	}
	return render("list", r.locale, p)
}
