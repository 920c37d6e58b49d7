package web

import (
	"cmp"
	"fmt"
	"math/rand/v2"
	"net/http"
	"net/url"
	"slices"
	"strconv"

	lru "github.com/hashicorp/golang-lru/v2"

	"grade/checker"
	"grade/exercises"
	"grade/exercises/generate"
	"grade/internal/msg"
)

const (
	// keptPractice bounds the practice tasks kept with the word sets of their comparisons. One that
	// was dropped is made again from its seed.
	keptPractice = 32
	// practiceSeeds is enough that a student does not meet a seed twice.
	practiceSeeds = 1_000_000_000
)

// An exercise names a practice task.
type exercise struct {
	kind, difficulty string
	seed             uint64
}

type practiceSheets struct {
	kept *lru.Cache[exercise, *checker.Sheet]
}

func newPracticeSheets() practiceSheets {
	kept, _ := lru.New[exercise, *checker.Sheet](keptPractice) // it fails only for a size below 1
	return practiceSheets{kept}
}

// sheet gives a sheet of that one task. Its solution is given away, so a request must not be able
// to ask for a task of the course: personal tasks come from other dice, and the prefix keeps the
// seed apart from those that authors give to "grade generate".
func (p practiceSheets) sheet(e exercise) (*checker.Sheet, error) {
	if sheet, ok := p.kept.Get(e); ok {
		return sheet, nil
	}
	text, err := generate.Sheet(e.kind, e.difficulty, fmt.Sprint("practice page ", e.seed), 1, msg.English)
	if err != nil {
		return nil, err
	}
	sheet, err := checker.Parse("practice", text)
	if err == nil {
		p.kept.Add(e, sheet)
	}
	return sheet, err
}

func exerciseOf(query url.Values) (exercise, error) {
	seed, err := strconv.ParseUint(query.Get("seed"), 10, 64)
	e := exercise{query.Get("kind"), query.Get("difficulty"), seed}
	if err != nil || !slices.Contains(generate.Kinds(), e.kind) || !slices.Contains(exercises.Difficulties, e.difficulty) {
		return e, refusal{http.StatusNotFound, msg.WebNoPractice.With()}
	}
	return e, nil
}

func (s *Server) practiceAssignment(r request) (assignment, error) {
	e, err := exerciseOf(r.query)
	if err != nil {
		return assignment{}, err
	}
	sheet, err := s.practice.sheet(e)
	name := fmt.Sprintf("%s/%s/%d", e.kind, e.difficulty, e.seed)
	return assignment{servedSheet: &servedSheet{sheet, name}, level: cmp.Or(s.config.Level, exercises.Hint), practice: true}, err
}

// practicePage shows one generated task. Without a seed it sends the browser to a new one, so that
// a reload keeps the task.
func (s *Server) practicePage(r request) (response, error) {
	if !r.query.Has("seed") {
		query := keep(r.query, "locale")
		query.Set("kind", cmp.Or(r.query.Get("kind"), generate.Kinds()[0]))
		query.Set("difficulty", cmp.Or(r.query.Get("difficulty"), exercises.Difficulties[0]))
		query.Set("seed", strconv.Itoa(rand.N(practiceSeeds)))
		return response{location: link("practice", query)}, nil
	}
	a, err := s.practiceAssignment(r)
	if err != nil {
		return response{}, err
	}
	p := s.newPage(r, "practice", msg.WebPractice.With().In(r.locale))
	p.Practice = true
	p.Kinds = options(generate.Kinds(), kindNames, r.query.Get("kind"), r.locale)
	p.Difficulties = options(exercises.Difficulties, difficultyNames, r.query.Get("difficulty"), r.locale)
	p.show(a, r)
	p.Drafts, p.Query = "practice "+a.name, keep(r.query, "kind", "difficulty", "seed", "locale").Encode()
	return render("practice", r.locale, p)
}

// An option is an entry of a drop-down list.
type option struct {
	Value, Name string
	Selected    bool
}

func options(values []string, names map[string]*msg.Template, selected string, locale msg.Locale) []option {
	list := make([]option, len(values))
	for i, value := range values {
		list[i] = option{value, value, value == selected}
		if name := names[value]; name != nil {
			list[i].Name = name.With().In(locale)
		}
	}
	return list
}

var difficultyNames = map[string]*msg.Template{"easy": msg.GenerateEasy, "medium": msg.GenerateMedium, "hard": msg.GenerateHard}

var kindNames = map[string]*msg.Template{
	"cnf": msg.WebKindCNF, "transform": msg.WebKindTransform, "symbols": msg.WebKindSymbols, "cyk": msg.WebKindCYK,
	"derivation": msg.WebKindDerivation, "parse-tree": msg.WebKindTree, "ambiguity": msg.WebKindAmbiguity,
	"pda-run": msg.WebKindRun, "member": msg.WebKindMember, "empty": msg.WebKindEmpty, "finite": msg.WebKindFinite,
	"disjoint": msg.WebKindDisjoint, "deterministic": msg.WebKindDeterministic, "words": msg.WebKindWords,
	"write-grammar": msg.WebKindGrammar, "write-pda": msg.WebKindPDA, "describe": msg.WebKindDescribe,
	"pumping-split": msg.WebKindSplit, "pumping-proof": msg.WebKindProof,
}
