package probe

import (
	"iter"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"grade/internal/fixture"
	"grade/solver/grammar"
	"grade/solver/internal/binary"
	"grade/solver/parse"
	"grade/solver/work"
)

func sideOf(g *grammar.Grammar) *Side {
	return OfGrammar(parse.NewRecognizer(g).Accepts, binary.New(g))
}

func newSearch(depth int) *search {
	return &search{depth: depth, horizon: 40, tried: map[string]bool{}, budget: work.NewBudget(200_000)}
}

func TestStrategiesYieldWordsOfTheirLanguage(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		own, other := sideOf(fixture.Grammars().Draw(t, "own")), sideOf(fixture.Grammars().Draw(t, "other"))
		for i, strategy := range strategies {
			s, count := newSearch(2), 0
			for w := range strategy(s, own, other) {
				if count++; count > 10 || s.budget.Err() != nil {
					break
				}
				in, err := own.contains(w, work.NewBudget(1<<40))
				require.NoError(t, err)
				require.True(t, in, "strategy %d gave %v", i, w)
			}
		}
	})
}

func TestEachStrategyFindsItsFault(t *testing.T) {
	const long = "; L -> MMM; M -> aaaa"
	for name, test := range map[string]struct {
		strategy   func(*search, *Side, *Side) iter.Seq[grammar.Word]
		own, other string
	}{
		"beyondLongest": {beyondLongest, "S -> aS | a", "S -> AAAA; A -> aaa | aa | a | ε"},
		"byLength":      {byLength, "S -> aS | ε", "S -> LS | AAA; A -> aaa | aa | a | ε" + long},
		"throughRules":  {throughRules, "S -> aS | ε | Lb" + long, "S -> aS | ε"},
		"throughPairs":  {throughPairs, "S -> aA; A -> b | LB; B -> a | bb" + long, "S -> ab | aLa" + long},
		"pumped":        {pumped, "S -> aSb | c", "S -> AcB; A -> CCC; C -> aaa | aa | a | ε; B -> bB | ε"},
		"transplanted":  {transplanted, "S -> aS | bb | c", "S -> LT; T -> c" + long},
		"sampled":       {sampled, "S -> aS | bS | ε", "S -> ABABA; A -> aA | ε; B -> bB | ε"},
	} {
		own, other, s := sideOf(fixture.Grammar(test.own)), sideOf(fixture.Grammar(test.other)), newSearch(8)
		assert.NotNil(t, s.firstLacking(test.strategy(s, own, other), other), name)
		s = newSearch(8)
		assert.Nil(t, s.firstLacking(test.strategy(s, own, own), own), name)
	}
}

func TestStretchedNeedsNoGrammar(t *testing.T) {
	square := func(w grammar.Word, _ *work.Budget) (bool, error) {
		return len(w)%2 == 0 && slices.Equal(w[:len(w)/2], w[len(w)/2:]), nil
	}
	short := sideOf(fixture.Grammar("S -> AAAAAA; A -> BBBBB; B -> a | b | ε"))
	outcome := Search(OfExamples(square, []grammar.Word{fixture.Word("abab")}), short, 29, work.NewBudget(1_000_000))
	assert.True(t, outcome.InFirst)
	assert.Greater(t, len(outcome.Witness), 30)
}
