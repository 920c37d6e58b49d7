package generate_test

// What makes a task a good one, measured on loaded sheets by the solver.

import (
	"fmt"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"grade/checker"
	"grade/exercises"
	"grade/exercises/generate"
	"grade/exercises/notation"
	"grade/solver"
	"grade/solver/grammar"
	"grade/solver/parse"
)

const sample = 30

// eachTask runs a test on a sample of each difficulty.
func eachTask(t *testing.T, kind string, test func(task *checker.Task, g *grammar.Grammar, difficulty int)) {
	for i, difficulty := range exercises.Difficulties {
		for _, task := range generated(t, kind, difficulty, "quality", sample) {
			test(task, task.Source.Grammar, i)
		}
	}
}

func wordIn(t *testing.T, task *checker.Task) grammar.Word {
	word, err := notation.ReadWord(task.Fields.Text("word").Value, notation.Context{Alphabet: task.Alphabet, Author: true})
	require.NoError(t, err)
	return word
}

func TestEveryStepToCNFHasWork(t *testing.T) {
	orders := [][]grammar.Form{
		{grammar.SeparateTerminals, grammar.ShortRules, grammar.NoEpsilon, grammar.NoUnit},
		{grammar.NoEpsilon, grammar.NoUnit, grammar.SeparateTerminals, grammar.ShortRules},
		{grammar.ShortRules, grammar.NoEpsilon, grammar.NoUnit, grammar.SeparateTerminals},
	}
	check := func(g *grammar.Grammar, order []grammar.Form) {
		steps, err := g.Convert(order, grammar.Either, solver.Effort(0).Budget())
		require.NoError(t, err)
		before := g
		for _, step := range steps {
			assert.NotEmpty(t, before.Violations(step.Form, grammar.KeepStart), "%s has no work in\n%s", step.Form, g)
			before = step.Result
		}
		assert.LessOrEqual(t, len(before.Rules), 60, g)
	}
	eachTask(t, "cnf", func(_ *checker.Task, g *grammar.Grammar, _ int) {
		for _, order := range orders {
			check(g, order)
		}
	})
	sheet := load(t, "tasks: [{id: 1, kind: cnf, generate: easy, steps: [no-epsilon, no-unit, no-useless, separate-terminals, short-rules]}]")
	for student := range sample {
		check(sheet.TasksFor(fmt.Sprint(student))[0].Source.Grammar, slices.Insert(slices.Clone(orders[1]), 2, grammar.NoUseless))
	}
}

func TestCYKTablesAreNeitherEmptyNorFull(t *testing.T) {
	eachTask(t, "cyk", func(task *checker.Task, g *grammar.Grammar, _ int) {
		cells := slices.Concat(parse.CYK(g, wordIn(t, task))[1:]...)
		all := len(cells)
		filled := len(slices.DeleteFunc(cells, func(cell []grammar.Nonterminal) bool { return len(cell) == 0 }))
		assert.InDelta(t, 0.625, float64(filled)/float64(all), 0.226, g)
		assert.Len(t, g.Useful(), len(g.Nonterminals()), g)
	})
}

func TestYesAndNoAreEquallyFrequent(t *testing.T) {
	member := func(task *checker.Task) bool {
		in, err := task.Source.Language.Contains(wordIn(t, task), task.Effort.Budget())
		require.NoError(t, err)
		return in
	}
	for kind, isYes := range map[string]func(*checker.Task) bool{
		"cyk": member, "member": member,
		"empty":         func(task *checker.Task) bool { return task.Source.Grammar.IsEmpty() },
		"finite":        func(task *checker.Task) bool { return task.Source.Grammar.IsFinite() },
		"deterministic": func(task *checker.Task) bool { return len(task.Source.PDA.Clashes()) == 0 },
	} {
		var onSheets, personal int
		eachTask(t, kind, func(task *checker.Task, _ *grammar.Grammar, _ int) {
			if isYes(task) {
				onSheets++
			}
		})
		assert.Equal(t, sample*len(exercises.Difficulties), 2*onSheets, kind)
		sheet := load(t, "tasks: [{id: 1, generate: easy, kind: "+kind+"}]")
		for student := range 200 {
			if isYes(sheet.TasksFor(fmt.Sprint(student))[0]) {
				personal++
			}
		}
		assert.InDelta(t, 100, personal, 20, kind)
	}
}

// hasCycle is the shortcut to finiteness that looks at all rules, whether or not they are of use.
func hasCycle(g *grammar.Grammar) bool {
	for _, r := range g.Rules {
		for _, s := range r.Body {
			if !s.IsTerminal() && grammar.New(s.Nonterminal(), g.Rules).Reachable()[r.Head] {
				return true
			}
		}
	}
	return false
}

func TestShortcutsMislead(t *testing.T) {
	var idleCycle, noCycle, idleUsefulCycle [3]int
	eachTask(t, "finite", func(_ *checker.Task, g *grammar.Grammar, difficulty int) {
		switch {
		case !g.IsFinite():
		case hasCycle(g.Trim()):
			idleUsefulCycle[difficulty]++
		case hasCycle(g):
			idleCycle[difficulty]++
		default:
			noCycle[difficulty]++
		}
	})
	assert.Positive(t, min(noCycle[0], idleCycle[0], idleCycle[1], idleUsefulCycle[2]))
	eachTask(t, "empty", func(_ *checker.Task, g *grammar.Grammar, _ int) {
		rounds := g.GeneratingRounds()
		assert.NotEmpty(t, rounds[0], g)
		assert.Less(t, len(rounds[len(rounds)-1]), len(g.Nonterminals()), g)
	})
	eachTask(t, "member", func(task *checker.Task, g *grammar.Grammar, _ int) {
		word := wordIn(t, task)
		words, err := g.Words(len(word), 5000, task.Effort.Budget())
		require.NoError(t, err)
		assert.True(t, slices.ContainsFunc(words, func(w grammar.Word) bool {
			return slices.Equal(slices.Sorted(slices.Values(w)), slices.Sorted(slices.Values(word))) && w[0] == word[0] && w[len(w)-1] == word[len(w)-1]
		}), "counting letters rules out %s in\n%s", word, g)
	})
}

func TestHarderAmbiguityNeedsLongerWords(t *testing.T) {
	eachTask(t, "ambiguity", func(task *checker.Task, g *grammar.Grammar, difficulty int) {
		word, _, _ := solver.Ambiguity(g, task.Effort)
		require.NotNil(t, word)
		assert.Contains(t, [][]int{{2, 3}, {4, 5}, {5, 6}}[difficulty], len(*word), g)
	})
}

func TestAClassRarelySharesAnInstance(t *testing.T) {
	const students, sharing = 300, 24
	for _, kind := range generate.Kinds() {
		t.Run(kind, func(t *testing.T) {
			t.Parallel()
			// The easy tasks are the smallest, so there are the fewest of them.
			task := load(t, "tasks: [{id: 1, generate: easy, kind: "+withRequiredKeys(kind)+"}]").Tasks[0]
			assert.LessOrEqual(t, sharingStudents(t, task, students), sharing)
		})
	}
}

func withRequiredKeys(kind string) string {
	return kind + map[string]string{"transform": ", into: no-unit", "symbols": ", find: nullable", "words": ", up-to: 4"}[kind]
}
