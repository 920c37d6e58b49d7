package checker

import (
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"grade/exercises/notation"
	"grade/exercises/submission"
	"grade/internal/fixture"
)

// requireSolved poses a task, unless it has no answer, and demands a computed answer with full
// marks, also after the way through an answer file.
func requireSolved(t *rapid.T, keys string) {
	sheet, err := Parse("s.yaml", "tasks: [{id: t, "+keys+"}]")
	if err != nil {
		require.Regexp(t, "has no answer|does not seem to be ambiguous|not so many can be found|more than 500 words|witness is too large", err.Error(), keys)
		return
	}
	task := sheet.tasks[0]
	solution := task.Solve()
	if solution.Origin != Computed {
		raw, err := task.problem.solve()
		t.Fatalf("%s\nno model answer (%v):\n%s\n%s", keys, err, raw.Answer, told(task.Check(submission.Answer{Text: raw.Answer})))
	}
	file := submission.Format([]submission.Entry{{ID: "t", Text: solution.Answer}})
	result := task.Check(submission.Parse("model.yaml", []byte(file), []string{"t"}).Answers["t"])
	require.Equal(t, Correct, result.Status, "%s\n%s\n%s", keys, file, told(result))
	require.NotEmpty(t, solution.Steps)
}

func TestModelAnswersForGrammarsEarnFullMarks(t *testing.T) {
	for _, keys := range []string{
		"kind: cnf", "kind: cnf, steps: [separate-terminals, short-rules, no-epsilon, no-unit]",
		"kind: cnf, steps: [no-epsilon, no-unit, no-useless, separate-terminals, short-rules]",
		"kind: cnf, steps: [separate-terminals, no-epsilon, no-unit, short-rules]",
		"kind: transform, into: gnf", "kind: transform, into: no-left-recursion", "kind: transform, into: [no-unit, no-useless]",
		"kind: empty, witness: true", "kind: finite, witness: true", "kind: member, witness: true, word: WORD",
		"kind: disjoint, witness: true, with: {regex: a(ba)*}",
		"kind: symbols, find: nullable, rounds: true", "kind: symbols, find: generating, rounds: true", "kind: symbols, find: reachable",
		"kind: symbols, find: useful", "kind: symbols, find: unit-pairs, rounds: true", "kind: symbols, find: edges",
		"kind: words, inside: 2, outside: 2", "kind: words, up-to: 3",
		"kind: derivation, order: rightmost, word: WORD", "kind: parse-tree, word: WORD", "kind: ambiguity", "kind: pumping-split, word: WORD",
		"kind: write-pda, accept: final-state", "kind: write-pda, require: [one-state, no-epsilon-moves]",
	} {
		t.Run(keys, func(t *testing.T) {
			t.Parallel()
			rapid.Check(t, func(t *rapid.T) {
				g := fixture.Grammars().Draw(t, "grammar")
				word := rapid.SampledFrom(append(fixture.Words(g, 5), fixture.Word("ab"))).Draw(t, "word")
				convention := rapid.SampledFrom([]string{"either", "start", "fresh-start", "drop"}).Draw(t, "convention")
				requireSolved(t, strings.ReplaceAll(keys, "WORD", notation.FormatWord(word, g.Alphabet()))+
					", alphabet: [a, b], cnf-epsilon: "+convention+", grammar: "+strconv.Quote(notation.FormatGrammar(g)))
			})
		})
	}
}

func TestModelAnswersForConstructionsEarnFullMarks(t *testing.T) {
	for _, keys := range []string{
		"kind: write-grammar, union: [{GRAMMAR}, {PDA}]", "kind: write-grammar, concat: [{GRAMMAR}, {regex: a*b}]",
		"kind: write-grammar, star: {GRAMMAR}", "kind: write-grammar, reverse: {GRAMMAR}, require: cnf",
		"kind: write-grammar, intersect: [{GRAMMAR}, {regex: (ab|b)*}]", "kind: write-grammar, PDA",
		"kind: write-pda, intersect: [{PDA}, {regex: a*b*}]", "kind: write-pda, accept: empty-stack, PDA",
		"kind: deterministic, witness: true, PDA", "kind: pda-run, word: ab, PDA", "kind: member, witness: true, word: a, PDA",
	} {
		t.Run(keys, func(t *testing.T) {
			t.Parallel()
			rapid.Check(t, func(t *rapid.T) {
				requireSolved(t, strings.NewReplacer(
					"GRAMMAR", "grammar: "+strconv.Quote(notation.FormatGrammar(fixture.Grammars().Draw(t, "grammar"))),
					"PDA", "pda: "+strconv.Quote(notation.FormatPDA(fixture.PDAs().Draw(t, "pda"))),
				).Replace(keys)+", alphabet: [a, b]")
			})
		})
	}
}

func TestModelTablesEarnFullMarks(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		symbols := rapid.SampledFrom([]string{"S", "A", "B"})
		rules := []string{"S -> AB", "A -> a", "B -> b"}
		for range rapid.IntRange(0, 6).Draw(t, "rules") {
			rules = append(rules, symbols.Draw(t, "head")+" -> "+symbols.Draw(t, "left")+symbols.Draw(t, "right"))
		}
		requireSolved(t, "kind: cyk, decide: true, grammar: "+strconv.Quote(strings.Join(rules, "\n"))+
			", word: "+rapid.StringMatching("[ab]{1,7}").Draw(t, "word")+
			", cyk-layout: "+rapid.SampledFrom([]string{"auto", "top-down", "bottom-up", "matrix"}).Draw(t, "layout"))
	})
}
