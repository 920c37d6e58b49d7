package generate

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"grade/exercises/notation"
	"grade/solver"
	"grade/solver/automaton"
	"grade/solver/grammar"
	"grade/solver/parse"
	"grade/solver/work"
)

func plenty() *work.Budget { return work.NewBudget(math.MaxInt32) }

func TestSetGrammarAndMachinesAgree(t *testing.T) {
	const length = 14
	all := slices.Concat(families[:]...)
	for i, draw := range all {
		t.Run(fmt.Sprint(i), func(t *testing.T) {
			t.Parallel()
			for seed := range 20 {
				l := draw(newSketch(newDice(fmt.Sprint(seed))))
				set, err := notation.ReadSet(l.set, notation.Context{Author: true})
				require.NoError(t, err, l.set)
				g := solver.OfGrammar(l.rules().grammar())
				same := func(other *solver.Language, text string) {
					c := solver.CompareUpTo(g, other, length, plenty())
					require.True(t, c.Missing == nil && c.Extra == nil && c.Depth >= length, "%s\n%s\n%+v", l.set, text, c)
				}
				same(solver.OfSet(set), l.rules().String())
				texts := []string{l.machine().text(automaton.EmptyStack), l.machine().spelledOut().text(automaton.FinalState)}
				if m, ok := l.rules().realTime(); ok {
					texts = append(texts, m.text(""), m.withFinalState().text(automaton.FinalState))
				}
				for _, text := range texts {
					readings, err := notation.ReadPDA(text, notation.Context{Author: true}, "")
					require.NoError(t, err, text)
					require.Empty(t, readings[0].Notes, text)
					same(solver.OfPDA(readings[0].Value), text)
				}
			}
		})
	}
}

func TestCensusAgreesWithTheParser(t *testing.T) {
	const length = 5
	d, checked := newDice("census"), 0
	for checked < 40 {
		rs, ok := shape{nonterminals: 3, extra: 1, letters: "ab", longest: 3, epsilons: 1}.draw(d)
		words, counted := rs.census(length)
		if !ok || !counted {
			continue
		}
		checked++
		for all := []string{""}; len(all[0]) <= length; all = append(all[1:], all[0]+"a", all[0]+"b") {
			trees, err := parse.Trees(rs.grammar(), wordOf(all[0]), 2, plenty())
			require.NoError(t, err)
			require.Len(t, trees, min(words[all[0]].trees, 2), "%s%s", rs, all[0])
			if len(trees) == 1 {
				require.Len(t, trees[0].Derivation(grammar.Leftmost), words[all[0]].steps+1)
			}
		}
	}
}

// The first outputs of SplitMix64 from the state 0, as its definition gives them.
func TestDiceAreSplitMix64(t *testing.T) {
	var d dice
	require.Equal(t, []uint64{0xe220a8397b1dcdaf, 0x6e789e6aa1b965f4}, []uint64{d.next(), d.next()})
	require.NotEqual(t, newDice("ab", "c"), newDice("a", "bc"))
	require.ElementsMatch(t, strings.Split("abcd", ""), strings.Split(d.shuffled("abcd"), ""))
}
