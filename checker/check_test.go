package checker

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"grade/exercises"
	"grade/exercises/submission"
	"grade/internal/document"
	"grade/solver/work"
)

// taskOf poses a task of 100 points from its keys, given as in a YAML flow mapping.
func taskOf(t require.TestingT, keys string) *Task {
	sheet, err := Parse("s.yaml", "round: 1\ntasks: [{id: t, points: 100, "+keys+"}]")
	require.NoError(t, err)
	return sheet.TasksFor("")[0]
}

func told(r Result) string {
	return strings.Join(convert(r.Findings, func(f Finding) string { return fmt.Sprintf("%s@%d: %s", f.Code, f.Line, f.Message) }), "\n")
}

// An outcome is an answer, its points, and pieces of what the findings must say.
type outcome struct {
	answer string
	points int
	says   []string
}

func earns(points int, answer string, says ...string) outcome { return outcome{answer, points, says} }

// expect checks the outcomes, and that every lost point has a reason and the model answer is right.
func expect(t *testing.T, keys string, outcomes ...outcome) {
	t.Helper()
	task := taskOf(t, keys)
	for _, want := range outcomes {
		r := task.Check(submission.Answer{Text: want.answer})
		about := fmt.Sprintf("%s\nanswer: %s\n%s", keys, want.answer, told(r))
		assert.Equal(t, fmt.Sprint(want.points), r.Points.String(), about)
		assert.Equal(t, want.points == 100, r.Status == Correct, about)
		roles := convert(r.Findings, func(f Finding) Role { return f.Role })
		if r.Status != Correct {
			assert.Contains(t, roles, Mistake, about)
		}
		if r.Status == Partial {
			assert.Contains(t, roles, Scoring, about)
		}
		for _, piece := range want.says {
			assert.Contains(t, string(r.Status)+"\n"+told(r), piece, about)
		}
	}
	if solution := task.Solve(); solution.Origin != None {
		assert.Equal(t, Correct, task.Check(submission.Answer{Text: solution.Answer}).Status, solution.Answer)
	}
	assert.Equal(t, Missing, task.Check(submission.Answer{Text: task.Input().Blank}).Status)
}

type failing struct{ fail func() error }

func (failing) solve() (Solution, error)         { return Solution{}, errNoModel }
func (f failing) check(*judgement, string) error { return f.fail() }

func TestAFailureOfTheGraderCostsOneAnswerNothing(t *testing.T) {
	for code, fail := range map[string]func() error{
		"grader-fault@0: The grader failed on this answer (boom)": func() error { panic("boom") },
		"grader-fault@0: The grader failed on this answer (odd)":  func() error { return errors.New("odd") },
		"budget-spent": func() error { return work.ErrSpent },
	} {
		sheet, err := Parse("s.yaml", "tasks: [{id: a, kind: number, correct: 1}, {id: b, kind: number, correct: 1}]")
		require.NoError(t, err)
		sheet.tasks[0].problem = failing{fail}
		answers := map[string]submission.Answer{"a": {Text: "1"}, "b": {Text: "1"}}
		results := sheet.Grade(&submission.Batch{Submissions: []submission.Submission{{ID: "x", Answers: answers}}}, nil).Students[0].Results
		assert.Equal(t, []Status{Review, Correct}, []Status{results[0].Status, results[1].Status})
		assert.Contains(t, told(results[0]), code)
	}
}

func TestLinesCountInTheFile(t *testing.T) {
	task := taskOf(t, `kind: cnf, grammar: "S -> aSb | ab"`)
	assert.Contains(t, told(task.Check(submission.Answer{Text: "S -> AX | AB\nA -> a\nB -> b\nX -> Sb", Line: 10})), "wrong-form@13")
}

func TestRounding(t *testing.T) {
	for settings, want := range map[string]string{
		"points: 1":                          "0.75",
		"points: 3, round: 0.5":              "2",
		"points: 1, round: 1":                "0",
		"points: 2.5, round: 1":              "2", // 1 would be less than half
		"points: 4, scoring: all-or-nothing": "0",
	} {
		sheet, err := Parse("s.yaml", "tasks: [{id: t, kind: write-grammar, regex: a*b*, "+settings+"}]")
		require.NoError(t, err)
		r := sheet.tasks[0].Check(submission.Answer{Text: "S -> aS | Sb | a | b"})
		assert.Equal(t, want, r.Points.String(), settings)
		assert.Equal(t, want == "0", r.Status == Wrong, settings)
	}
}

func TestHintsKeepTheSolutionBack(t *testing.T) {
	table := taskOf(t, cykTask).Check(submission.Answer{Text: "{A} {B} {B}\n{S} {S}\n{A}"})
	assert.Contains(t, told(table), "should be {A}, not {B}")
	hinted := table.At(exercises.Hint)
	assert.Contains(t, told(hinted), "The first wrong cell is V[2,2]")
	assert.NotContains(t, told(hinted), "should be")
	marked := func(r Result) (count int) {
		for _, row := range r.Read[0].(document.CYK).Rows {
			for _, cell := range row {
				if cell.Mark != "" {
					count++
				}
			}
		}
		return count
	}
	assert.Equal(t, []int{3, 1, 0}, []int{marked(table), marked(hinted), marked(table.At(exercises.Verdict))})

	grammar := taskOf(t, `kind: write-grammar, set: "{ a^n b^(2n) | n >= 0 }"`).Check(submission.Answer{Text: "S -> aSb | ε"})
	assert.Contains(t, told(grammar), "aSbb")
	assert.NotContains(t, told(grammar.At(exercises.Hint)), "aSbb")
	assert.Contains(t, told(grammar.At(exercises.Hint)), "does not derive abb")
	assert.Empty(t, grammar.At(exercises.Verdict).Findings)
}

func TestTasksThatCannotBePosed(t *testing.T) {
	const pda = `pda: "start: p\nfinal: p\np, a, Z -> p, Z"`
	for keys, want := range map[string]string{
		`kind: cyk, word: ab, grammar: "S -> aB\nB -> b"`:                            "needs a grammar in Chomsky normal form",
		`kind: cyk, word: aa, grammar: "S -> SS | a | ε"`:                            "must stand on no right side",
		`kind: cyk, word: "", grammar: S -> a`:                                       "The empty word has no CYK table",
		`kind: cyk, word: a^41, grammar: S -> a`:                                     "the limit for this kind of task is 40",
		`kind: derivation, word: aa, grammar: S -> a`:                                "aa is not in the language",
		`kind: parse-tree, word: aa, grammar: S -> a`:                                "aa is not in the language",
		`kind: pda-run, word: b, ` + pda:                                             "b is not in the language",
		`kind: disjoint, regex: a, with: {pda: "p, a, Z -> p, ZZ\np, b, Z -> p, ε"}`: "with must be a regular language",
		`kind: cnf, grammar: "S -> aSb | ε", steps: [no-unit, no-epsilon]`:           "no-epsilon can undo the earlier step no-unit",
		`kind: cnf, grammar: "S -> aSb | ε", steps: [no-epsilon, no-unit]`:           "Add the step separate-terminals",
		`kind: ambiguity, grammar: "S -> aS | b"`:                                    "does not seem to be ambiguous",
		`kind: words, regex: a|b, inside: 3`:                                         "not so many can be found",
		`kind: words, regex: "(a|b)*", up-to: 12`:                                    "more than 500 words",
		`kind: words, regex: a`:                                                      "Give either up-to",
		`kind: empty, set: "{ a^n b^n c^n | n > 0 }"`:                                "No grammar can be built",
		`kind: symbols, grammar: S -> a, find: useful, rounds: true`:                 "has no rounds",
		`kind: pumping-split, grammar: "S -> aSb | c", word: acb, n: 2`:              "No split of the word can be pumped",
		`kind: choice, options: [a, b], correct: 3`:                                  "There is no option 3",
		`kind: finite, witness: true, ` + pda:                                        "A witness needs",
	} {
		_, err := Parse("s.yaml", "tasks:\n  - {id: t, "+keys+"}")
		assert.ErrorContains(t, err, want, keys)
		assert.ErrorContains(t, err, "task t: ", keys)
	}
}
