package exercises

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"grade/internal/fixture"
	"grade/solver"
	"grade/solver/automaton"
	"grade/solver/grammar"
)

var testKinds = []Kind{
	{Name: "write", Language: LanguageOrSolution},
	{Name: "parse", Language: GrammarOnly, Keys: []Key{{Name: "word", Type: Prose, Required: true}, {Name: "decide", Type: Flag}}},
	{Name: "meet", Language: AnyLanguage, Keys: []Key{{Name: "with", Type: Language, Required: true}}},
	{Name: "pick", Keys: []Key{{Name: "options", Type: Texts}, {Name: "correct", Type: Numbers, Min: 1, Max: 9, Required: true, Secret: true}}},
}

func mustParse(t *testing.T, text string) *Sheet {
	t.Helper()
	sheet, faults := Parse("s.yaml", text, testKinds)
	require.Empty(t, faults, faults.Error())
	return sheet
}

func wordsOf(t *testing.T, task *Task, length int) string {
	t.Helper()
	words, err := task.Source.Language.Words(length, -1, solver.Effort(0).Budget())
	require.NoError(t, err)
	var texts []string
	for _, w := range words {
		texts = append(texts, strings.ReplaceAll(w.String(), " ", ""))
	}
	return strings.Join(texts, " ")
}

func TestTasksInheritAndOverrideSettings(t *testing.T) {
	sheet := mustParse(t, `
Round: 0,5
scoring: all-or-nothing
conventions: {cnf-epsilon: drop, accept: empty-stack}
tasks:
  - {id: 01, kind: Write, points: 2.25, regex: a}
  - {id: b, kind: write, regex: a, scoring: partial, cnf-epsilon: start, budget: 300, conventions: {cyk-layout: matrix}}
`)
	assert.Equal(t, "s", sheet.Title)
	assert.Equal(t, "01", sheet.Tasks[0].ID)
	assert.Equal(t, Points(2250), sheet.Tasks[0].Points)
	assert.Equal(t, Settings{AllOrNothing: true, Round: 500, Epsilon: grammar.Drop, Accept: automaton.EmptyStack, CYKLayout: "auto"}, sheet.Tasks[0].Settings)
	assert.Equal(t, Settings{Round: 500, Effort: 300, Epsilon: grammar.KeepStart, Accept: automaton.EmptyStack, CYKLayout: "matrix"}, sheet.Tasks[1].Settings)
}

func TestLanguagesAreReadAsTyped(t *testing.T) {
	for keys, want := range map[string]string{
		"grammar:\n      S -> aT\n      T -> b | ε":                            "a ab",
		"grammar: S -> aT\n      T -> b | ε":                                   "a ab",
		"grammar: >\n      S -> aT\n      T -> b | ε":                          "a ab",
		"grammar:\n      - S -> aT\n      - T -> b | ε":                        "a ab",
		"grammar: S -> a | b  # or c":                                          "a b",
		"set: { a^n | n >= 1 }":                                                "a aa",
		"union: [{regex: a}, {star: {regex: bb}}]":                             "ε a bb",
		"concat: [{regex: a}, {reverse: {regex: b+c}}]":                        "ab ac",
		"intersect: [{regex: a*b*}, {set: '{ ww | w in {a,b}* }'}]":            "ε aa bb",
		"complement: {regex: a*}\n    alphabet: {a, b}":                        "b ab ba bb",
		"solution: &shared S -> 01\n    tests: [{answer: *shared, points: 1}]": "01",
	} {
		assert.Equal(t, want, wordsOf(t, mustParse(t, "tasks:\n  - id: a\n    kind: write\n    "+keys+"\n").Tasks[0], 2), keys)
	}
}

func TestAnswersBecomeText(t *testing.T) {
	for typed, want := range map[string]string{
		"0011":                           "0011",
		"{A, B}":                         "{A, B}",
		"[S a b]":                        "[S a b]",
		`{inside: [ab, ""], outside: b}`: "inside: ab, ε\noutside: b",
		"{first: \"S -> a\\nT -> b\"}":   "first:\nS -> a\nT -> b",
	} {
		task := mustParse(t, "tasks:\n  - id: a\n    kind: write\n    regex: a\n    solution: "+typed).Tasks[0]
		assert.Equal(t, want, task.Solution.Value)
	}
}

func TestEachFaultHasItsLineAndRemedy(t *testing.T) {
	const task = "tasks:\n  - id: a\n    kind: write\n"
	for text, want := range map[string]string{
		"":                                     "s.yaml:1: The sheet has no tasks",
		"tasks: [":                             "s.yaml:1: The YAML is broken",
		task + "    regex: a\n---\ntitle: x":   "s.yaml:5: A second YAML document",
		task + "    gramar: S -> a":            `s.yaml:4: task a: The key "gramar" is unknown here. The nearest known key is grammar.`,
		task + "    regex: a\n    Regex: b":    "s.yaml:5: task a: The key \"Regex\" already stands on line 4",
		task + "    regex: a\n    set: '{a}'":  "s.yaml:5: task a: Both regex and set give a language",
		task:                                   "s.yaml:2: task a: The task has no language",
		task + "    regex: a\n    points: -1":  "s.yaml:5: task a: -1 is no number of points",
		task + "    regex: a\n    round: 0":    "s.yaml:5: task a: round must be more than 0",
		task + "    regex: a\n    budget: 2.5": "s.yaml:5: task a: \"2.5\" is no value of budget",
		task + "    regex: a\n    accept: any": "Choose from final-state, empty-stack",
		task + "    union: []":                 "s.yaml:4: task a: A language is missing here",
		task + "    star: a":                   "s.yaml:4: task a: Keys with values are expected here",
		task + "    star: &a {star: *a}":       "An alias (*name) can stand for a text only",
		task + "    grammar: |\n      S -> a\n      aS -> b":                                 "s.yaml:6: task a: ",
		task + "    grammar: S -> ab\n    alphabet: [a]":                                     "s.yaml:4: task a: The language uses b",
		task + "    grammar: {file: ../s.yaml}":                                              "it must lie in or below the sheet's folder",
		task + "    regex: a\n    tests: [{answer: a}]":                                      "s.yaml:5: task a: This test expects nothing",
		task + "    regex: a\n  - {id: A, kind: write, regex: a}":                            "s.yaml:5: task A: The task on line 2 has the same id",
		task + "    " + strings.Repeat("star: {", 40) + "regex: a" + strings.Repeat("}", 40): "nested more than 32 deep",
		"tasks: [{id: a, kind: wrte}]":                                                       "The nearest is write",
		"tasks: [{id: a, kind: parse, regex: a, word: a}]":                                   "needs its language under the key grammar",
		"tasks: [{id: a, kind: parse, grammar: S -> a}]":                                     "The key word is missing",
		"tasks: [{id: a, kind: meet, regex: a, with: {}}]":                                   "A language is missing here",
		"tasks: [{id: \"\\e[2J\", kind: write, regex: a}]":                                   "id takes one line",
	} {
		_, faults := Parse("s.yaml", text, testKinds)
		if assert.Len(t, faults, 1, "%s\n%s", text, faults) {
			assert.Contains(t, faults.Error(), want)
		}
	}
}

func TestAllFaultsComeAtOnce(t *testing.T) {
	sheet, faults := Parse("s.yaml", "titel: x\ntasks:\n- {id: a, kind: write}\n- {id: b, kind: write, regex: a}\n- {id: c, kind: x}", testKinds)
	require.Len(t, faults, 3)
	assert.Equal(t, []int{1, 3, 5}, []int{faults[0].Line, faults[1].Line, faults[2].Line})
	assert.Len(t, sheet.Tasks, 1)
}

func TestSheetsLoadHoweverTheyWereSaved(t *testing.T) {
	const text = "title: Übung\ntasks:\n  - id: a\n    kind: write\n    grammar: {file: sub/g.txt}\n"
	utf16, err := unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM).NewEncoder().String(text)
	require.NoError(t, err)
	latin, err := charmap.Windows1252.NewEncoder().String(text)
	require.NoError(t, err)
	dir := t.TempDir()
	require.NoError(t, os.Mkdir(filepath.Join(dir, "sub"), 0o700))
	require.NoError(t, os.WriteFile(filepath.Join(dir, "sub", "g.txt"), []byte("\ufeffS -> aT\r\nT -> b\r\n"), 0o600))
	for _, saved := range []string{utf16, latin, "\ufeff" + strings.ReplaceAll(text, "\n", "\r\n"), strings.ReplaceAll(text, "  ", "\u00a0 "),
		strings.ReplaceAll(text, "    ", "\t"), strings.ReplaceAll(text, "  ", "\t")} {
		require.NoError(t, os.WriteFile(filepath.Join(dir, "s.yaml"), []byte(saved), 0o600))
		sheet, faults := Load(filepath.Join(dir, "s.yaml"), testKinds)
		require.Empty(t, faults, "%q: %s", saved, faults)
		assert.Equal(t, "Übung", sheet.Title)
		assert.Equal(t, "ab", wordsOf(t, sheet.Tasks[0], 3))
	}
}

func TestAnEpsilonFromTheGreekCodePageIsNotMisreadInSilence(t *testing.T) {
	sheet := mustParse(t, "tasks: [{id: a, kind: write, grammar: S -> aS | å}]")
	assert.Contains(t, sheet.Warnings.Error(), "save the file as UTF-8")
}

func TestTheStudentsCopyHoldsNoSecret(t *testing.T) {
	sheet := mustParse(t, `
# Hush: the answer to b is 2.
round: 0.5
tasks:
  - id: a
    kind: write
    text: "Brackets: balanced."
    solution: Hush -> (Hush)Hush | ε  # Hush
    tests: [{answer: Hush -> ε, status: wrong}]
  - {id: b, kind: pick, options: ["no", "a: b"], correct: 2}
  - {id: c, kind: meet, union: [{regex: "0011"}, {grammar: "S -> T\nT -> 1"}], with: {regex: "1*"}}
`)
	text, err := sheet.StudentCopy(sheet.Tasks)
	require.NoError(t, err)
	for _, secret := range []string{"Hush", "solution", "tests", "correct"} {
		assert.NotContains(t, string(text), secret)
	}
	copied := mustParse(t, string(text))
	assert.Equal(t, sheet.Tasks[0].Settings, copied.Tasks[0].Settings)
	assert.Equal(t, "Brackets: balanced.", copied.Tasks[0].Text)
	assert.Equal(t, []string{"no", "a: b"}, copied.Tasks[1].Fields.List("options"))
	assert.Equal(t, wordsOf(t, sheet.Tasks[0], 12), wordsOf(t, copied.Tasks[0], 12))
	assert.Equal(t, "1 0011", wordsOf(t, copied.Tasks[2], 5))
	assert.Equal(t, grammar.NewAlphabet(fixture.Word("()")...), copied.Tasks[0].Alphabet)
}

func TestPointsReadBack(t *testing.T) {
	for typed, want := range map[string]string{"0": "0", "10": "10", "1,50": "1.5", ".125": "0.125", "2.0000": "2"} {
		points, err := ParsePoints(typed)
		require.NoError(t, err)
		assert.Equal(t, want, points.String())
	}
	for _, typed := range []string{"", "-1", "1e3", "0.0001", "1/2", "99999999999"} {
		_, err := ParsePoints(typed)
		assert.ErrorContains(t, err, "is no number of points", typed)
	}
}

// A sheet either has a fault or gives a students' copy that loads again.
func FuzzParse(f *testing.F) {
	f.Add("title: x\nround: 0.5\ntasks:\n  - id: a\n    kind: write\n    grammar: >\n      S -> aT\n      T -> b\n    tests: [{answer: {A, B}, points: 1}]")
	f.Add("tasks:\n- {id: b, kind: meet, star: {regex: &r a*}, with: {nfa: \"p, a -> q\"}, alphabet: [a], solution: {x: *r}}\n- {id: c, kind: pick, options: [a], correct: 1}")
	f.Add("tasks:\n\t- id: d\n\t\tkind: parse\n\t\tword: 01\n\t\tgenerate: easy")
	f.Fuzz(func(t *testing.T, text string) {
		sheet, faults := Parse(filepath.Join(t.Name(), "nowhere", "s.yaml"), strings.ToValidUTF8(text, "?"), testKinds)
		if len(faults) > 0 || slices.ContainsFunc(sheet.Tasks, func(t *Task) bool { return t.Source != nil && t.Source.Secret }) {
			return
		}
		copied, err := sheet.StudentCopy(sheet.Tasks)
		require.NoError(t, err)
		require.Len(t, mustParse(t, string(copied)).Tasks, len(sheet.Tasks))
	})
}
