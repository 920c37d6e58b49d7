package exercises

import (
	"slices"

	"grade/solver/automaton"
	"grade/solver/grammar"
)

// A Key declares one key of a mapping in a sheet. The loader and the JSON Schema both follow from
// these declarations.
type Key struct {
	Name     string
	Type     Type
	About    string   // a line for editors to show
	Values   []string // those allowed, for OneOf and SomeOf
	Min, Max int      // for Number and Numbers
	Required bool
	Secret   bool // left out of the students' copy

	keys []Key // of a mapping
}

// Type is the shape of a key's value.
type Type int

// The types. Where a list is expected, a single item will do.
const (
	Prose    Type = iota // text, or {file: NAME}
	Texts                // a list of texts
	Flag                 // true or false
	Number               // a whole number
	Numbers              // a list of whole numbers
	OneOf                // one of Values
	SomeOf               // a list of Values
	Language             // a mapping with one of the keys for languages

	name       // a short text on one line
	amount     // points
	answer     // text, or parts as a mapping, or lines as a list
	languages  // a list of languages
	mapping    // the keys of the declaration
	mappings   // a list of those
	difficulty // one of Values, true, nothing, or a mapping with the key difficulty
	tasks
)

// Difficulties are the values of the key generate.
var Difficulties = []string{"easy", "medium", "hard"}

var conventionKeys = []Key{
	{Name: "cnf-epsilon", Type: OneOf, About: "What becomes of ε in forms without ε-rules.",
		Values: []string{string(grammar.Either), string(grammar.KeepStart), string(grammar.FreshStart), string(grammar.Drop)}},
	{Name: "accept", Type: OneOf, About: "How PDAs accept.",
		Values: []string{string(automaton.FinalState), string(automaton.EmptyStack)}},
	{Name: "cyk-layout", Type: OneOf, About: "How CYK tables are arranged.",
		Values: []string{"auto", "top-down", "bottom-up", "matrix"}},
}

// MaxBudget is the largest budget, in per cent of the default. It keeps the memory of one comparison
// within what a laptop has.
const MaxBudget = 2000

var settingKeys = []Key{
	{Name: "scoring", Type: OneOf, About: "Whether wrong answers can earn points.", Values: []string{"partial", "all-or-nothing"}},
	{Name: "round", Type: amount, About: "The step to which partial points are rounded down."},
	{Name: "budget", Type: Number, About: "The work spent on one answer, in per cent of the default.", Min: 1, Max: MaxBudget},
	{Name: "conventions", Type: mapping, About: "The course's conventions.", keys: conventionKeys},
}

var sheetKeys = slices.Concat([]Key{
	{Name: "format", Type: OneOf, About: "The version of the sheet format.", Values: []string{"1"}},
	{Name: "title", Type: name, About: "The sheet's title."},
	{Name: "locale", Type: OneOf, About: "The language of statements, feedback and reports.", Values: []string{"en", "de"}},
	{Name: "feedback", Type: OneOf, About: "How much students are told when they check their answers.",
		Values: []string{string(Verdict), string(Hint), string(Full)}},
	{Name: "seed", Type: name, About: "With a student's id, it fixes the tasks that are generated."},
	{Name: "handout", Type: Flag, About: "Marks the students' copy of a sheet."},
	{Name: "tasks", Type: tasks, About: "The tasks.", Required: true},
}, settingKeys)

var testKeys = []Key{
	{Name: "answer", Type: answer, About: "An answer, written as a student would.", Required: true},
	{Name: "status", Type: OneOf, About: "The status that it must get.",
		Values: []string{"correct", "partial", "wrong", "missing", "unreadable", "review"}},
	{Name: "points", Type: amount, About: "The points that it must get."},
}

var taskKeys = slices.Concat([]Key{
	{Name: "id", Type: name, About: "The name under which students hand in their answer.", Required: true},
	{Name: "kind", Type: name, About: "What is asked.", Required: true},
	{Name: "points", Type: amount, About: "What a correct answer earns; 1 unless given."},
	{Name: "text", Type: Prose, About: "The statement, in Markdown."},
	{Name: "solution", Type: answer, About: "The author's answer.", Secret: true},
	{Name: "tests", Type: mappings, About: "Answers with the outcome that the author expects.", Secret: true, keys: testKeys},
}, settingKeys, conventionKeys)

// languageKeys are the keys of which one gives a language.
var languageKeys = []Key{
	{Name: string(ByGrammar), Type: Prose, About: "A context-free grammar."},
	{Name: string(ByPDA), Type: Prose, About: "A pushdown automaton."},
	{Name: string(ByNFA), Type: Prose, About: "A finite automaton."},
	{Name: string(ByRegex), Type: Prose, About: "A regular expression."},
	{Name: string(BySet), Type: Prose, About: "A language in set notation."},
	{Name: string(ByWordSets), Type: Prose, About: "The words up to a length, as the students' copy of a sheet holds them."},
	{Name: string(ByUnion), Type: languages, About: "The union of languages."},
	{Name: string(ByConcat), Type: languages, About: "The concatenation of languages."},
	{Name: string(ByIntersect), Type: languages, About: "The intersection of languages."},
	{Name: string(ByStar), Type: Language, About: "The Kleene star of a language."},
	{Name: string(ByReverse), Type: Language, About: "The reversal of a language."},
	{Name: string(ByComplement), Type: Language, About: "The words over the alphabet that a language lacks."},
}

// keys gives all the keys that a task of the kind may have.
func (k Kind) keys() []Key {
	keys := slices.Concat(taskKeys, k.Keys)
	if k.Language == NoLanguage {
		return keys
	}
	return slices.Concat(keys, languageKeys, []Key{
		{Name: "alphabet", Type: Texts, About: "The terminals; inferred unless given."},
		{Name: "generate", Type: difficulty, About: "Gives each student their own givens, of this difficulty.", Values: Difficulties},
	})
}
