package generate_test

import (
	"flag"
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"grade/checker"
	"grade/exercises"
	"grade/exercises/generate"
	"grade/exercises/submission"
	"grade/internal/msg"
	"grade/solver/grammar"
)

var seeds = flag.Int("seeds", 6, "how many seeds to try for each kind and difficulty")

// eachKind runs a test for each kind and difficulty.
func eachKind(t *testing.T, test func(t *testing.T, kind, difficulty string)) {
	for _, kind := range generate.Kinds() {
		for _, difficulty := range exercises.Difficulties {
			t.Run(kind+"/"+difficulty, func(t *testing.T) {
				t.Parallel()
				test(t, kind, difficulty)
			})
		}
	}
}

func load(t *testing.T, text string) *checker.Sheet {
	t.Helper()
	sheet, err := checker.Parse("sheet.yaml", text)
	require.NoError(t, err, text)
	require.Empty(t, sheet.Warnings.In(msg.English), text)
	return sheet
}

func generated(t *testing.T, kind, difficulty, seed string, count int) []*checker.Task {
	t.Helper()
	text, err := generate.Sheet(kind, difficulty, seed, count, msg.English)
	require.NoError(t, err)
	tasks := load(t, text).TasksFor("")
	require.Len(t, tasks, count)
	return tasks
}

// pageLines is how many lines of a model answer fit on a page beside the task.
const pageLines = 30

func requireSolved(t *testing.T, task *checker.Task) {
	t.Helper()
	about := fmt.Sprint(task.Source.Text.Value, task.Fields.Text("word").Value)
	solution := task.Solve()
	if task.Solution != nil {
		require.Equal(t, checker.Correct, task.Check(submission.Answer{Text: task.Solution.Value}).Status, "%s\n%s", about, task.Solution.Value)
	}
	require.Equal(t, checker.Correct, task.Check(submission.Answer{Text: solution.Answer}).Status, "%s\n%s", about, solution.Answer)
	if !task.Fields.Has("steps") {
		assert.LessOrEqual(t, strings.Count(solution.Answer, "\n"), pageLines, "%s\n%s", about, solution.Answer)
		assert.LessOrEqual(t, len([]rune(solution.Answer)), 30*pageLines, "%s\n%s", about, solution.Answer)
	}
}

// A small budget keeps the comparisons that find no proof from running to their full depth.
const quickly = "budget: 10\n"

func TestModelAnswersEarnFullMarks(t *testing.T) {
	eachKind(t, func(t *testing.T, kind, difficulty string) {
		for seed := range *seeds {
			text, err := generate.Sheet(kind, difficulty, fmt.Sprint(seed), 1, msg.German)
			require.NoError(t, err)
			requireSolved(t, load(t, quickly+text).TasksFor("")[0])
		}
	})
}

// tasksWithKeys gives kinds with the keys that an instance has to fit, as they stand in a YAML mapping.
func tasksWithKeys() []string {
	tasks := []string{
		"cnf, cnf-epsilon: drop", "cnf, cnf-epsilon: fresh-start, steps: [no-useless, no-epsilon, no-unit, separate-terminals, short-rules]",
		"cyk, decide: true, cyk-layout: matrix", "derivation, order: rightmost",
		"member, witness: true", "empty, witness: true", "finite, witness: true", "deterministic, witness: true, accept: empty-stack",
		"pda-run, accept: empty-stack", "pda-run, accept: final-state",
		"words, up-to: 3", "words, up-to: 8", "words, inside: 10, outside: 10",
		"transform, into: [no-left-recursion, no-epsilon, no-unit]", "transform, into: [gnf, no-useless]", "transform, into: [cnf, unambiguous]",
		"write-grammar, require: [right-linear, unambiguous, no-epsilon]",
		"write-pda, accept: empty-stack", "write-pda, require: deterministic, accept: empty-stack", "write-pda, require: one-state",
		"write-pda, require: [deterministic, one-state, no-epsilon-moves]", "write-pda, require: no-epsilon-moves, cnf-epsilon: drop",
		"write-pda, require: [deterministic, no-epsilon-moves], accept: final-state",
	}
	for _, form := range []grammar.Form{
		grammar.CNF, grammar.GNF, grammar.NoEpsilon, grammar.NoUnit, grammar.SeparateTerminals, grammar.ShortRules,
		grammar.NoUseless, grammar.NoLeftRecursion, grammar.RightLinear, grammar.Unambiguous,
	} {
		tasks = append(tasks, "transform, into: "+string(form), "write-grammar, require: "+string(form))
	}
	for _, find := range []string{"nullable, rounds: true", "generating, rounds: true", "reachable, rounds: true", "unit-pairs, rounds: true", "useful", "edges"} {
		tasks = append(tasks, "symbols, find: "+find)
	}
	return tasks
}

func TestInstancesFitTheKeys(t *testing.T) {
	for _, task := range tasksWithKeys() {
		t.Run(task, func(t *testing.T) {
			t.Parallel()
			for _, difficulty := range exercises.Difficulties {
				sheet := load(t, fmt.Sprintf("%stasks: [{id: 1, generate: %s, kind: %s}]", quickly, difficulty, task))
				for student := range max(*seeds/6, 1) {
					requireSolved(t, sheet.TasksFor(fmt.Sprint(student))[0])
				}
			}
		})
	}
}

func TestASheetKeepsItsTasks(t *testing.T) {
	short, err := generate.Sheet("write-pda", "hard", "a seed: #1", 2, msg.English)
	require.NoError(t, err)
	long, err := generate.Sheet("write-pda", "hard", "a seed: #1", 9, msg.German)
	require.NoError(t, err)
	_, tasks, _ := strings.Cut(short, "tasks:")
	assert.Contains(t, long, tasks)
	assert.Equal(t, "Übungen: write-pda, schwer (Seed a seed: #1)", load(t, long).Title)

	asJSON, err := generate.JSON("write-pda", "hard", "a seed: #1", 2, msg.English)
	require.NoError(t, err)
	assert.Equal(t, load(t, short).Tasks[1].Source.Text.Value, load(t, asJSON).Tasks[1].Source.Text.Value)
}

func TestBadCallsAreRefused(t *testing.T) {
	for _, c := range []struct {
		kind, difficulty, seed string
		count                  int
		says                   string
	}{
		{"cky", "easy", "1", 1, "nearest kind is cyk"},
		{"cyk", "tough", "1", 1, "easy, medium, hard"},
		{"cyk", "easy", "1", 0, "from 1 to"},
		{"cyk", "easy", "1", generate.MaxCount + 1, "from 1 to"},
		{"cyk", "easy", "two\nlines", 1, "one line"},
		{"cyk", "easy", "\xff", 1, "one line"},
		{"cyk", "easy", strings.Repeat("x", 101), 1, "at most 100 bytes"},
	} {
		_, err := generate.Sheet(c.kind, c.difficulty, c.seed, c.count, msg.English)
		assert.ErrorContains(t, err, c.says)
	}
}
