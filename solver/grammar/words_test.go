package grammar_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"grade/internal/fixture"
	"grade/solver/grammar"
	"grade/solver/parse"
	"grade/solver/work"
)

func TestWordsAgreeWithEnumeration(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g, count := drawGrammar(t), rapid.IntRange(0, 20).Draw(t, "count")
		want := texts(fixture.Words(g, 7))
		all, err := g.Words(7, -1, ample())
		require.NoError(t, err)
		require.Equal(t, want, texts(all))
		first, err := g.Words(-1, count, ample())
		require.NoError(t, err)
		require.True(t, len(first) == count || len(first) < count && g.IsFinite())
		shared := min(count, len(want))
		require.Equal(t, want[:shared], texts(first[:shared]))
	})
}

func TestWordsNeedOnlyWhatFits(t *testing.T) {
	words, err := fixture.Grammar("S -> AAAAAAAAX; A -> aaaaa; X -> aX | bX | ε").Words(41, -1, work.NewBudget(10_000))
	require.NoError(t, err)
	assert.Len(t, words, 3)
}

func TestWordsOverManyLetters(t *testing.T) {
	g := &grammar.Grammar{Start: "S"}
	for i := range 700 {
		g.Rules = append(g.Rules, grammar.Rule{Head: "S", Body: grammar.Word{"a", grammar.Terminal(fmt.Sprint(i))}.Sentential()})
	}
	words, err := g.Words(-1, -1, ample())
	require.NoError(t, err)
	assert.Equal(t, fixture.Words(g, 2), words)
}

func TestShortestTreeIsOfFirstWord(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := drawGrammar(t)
		tree, err := g.ShortestTree(ample())
		require.NoError(t, err)
		if require.Equal(t, g.IsEmpty(), tree == nil); tree == nil {
			return
		}
		require.Equal(t, g.Start.Symbol(), tree.Symbol)
		requireSteps(t, g, tree.Derivation(grammar.Leftmost))
		if word := tree.Yield(); len(word) <= 8 {
			require.Equal(t, fixture.Words(g, len(word))[0], word)
		}
	})
}

func TestLoopPumps(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := drawGrammar(t)
		loop, err := g.Loop(ample())
		require.NoError(t, err)
		if require.Equal(t, g.IsFinite(), loop == nil); loop == nil {
			return
		}
		require.NotEmpty(t, slices.Concat(loop.V, loop.X))
		symbol := grammar.Sentential{loop.Symbol.Symbol()}
		require.Equal(t, symbol, loop.Derivation[0])
		require.Equal(t, slices.Concat(loop.V.Sentential(), symbol, loop.X.Sentential()), last(loop.Derivation))
		requireSteps(t, g, loop.Derivation)
		for i := range 4 {
			word := slices.Concat(loop.U, slices.Repeat(loop.V, i), loop.W, slices.Repeat(loop.X, i), loop.Y)
			accepted, err := parse.NewRecognizer(g).Accepts(word, ample())
			require.NoError(t, err)
			require.True(t, accepted, word)
		}
	})
}

func TestLoopIsShort(t *testing.T) {
	for given, want := range map[string][]string{
		"S -> cA; A -> aaAb | aA | S | b":  {"S", "c A", "c S"},
		"S -> cA; A -> aaAb | aA | b":      {"A", "a A"},
		"S -> SE | a; E -> F | ε; F -> bb": {"S", "S E", "S F", "S b b"},
	} {
		loop, err := fixture.Grammar(given).Loop(ample())
		require.NoError(t, err)
		assert.Equal(t, want, texts(loop.Derivation))
	}
}

func TestHugeWitnessesAreRefused(t *testing.T) {
	long, blank := ladder(61, "@ @", "a"), ladder(61, "@ @", "ε")
	assert.True(t, long.IsFinite())
	for _, g := range []*grammar.Grammar{long, blank} {
		_, err := g.ShortestTree(ample())
		assert.ErrorIs(t, err, work.ErrSpent)
	}
	_, err := long.Star().Loop(ample())
	assert.ErrorIs(t, err, work.ErrSpent)
	_, err = long.Words(-1, 1, ample())
	assert.ErrorIs(t, err, work.ErrSpent)

	words, err := long.Words(1000, 1, ample())
	require.NoError(t, err)
	assert.Empty(t, words)
	tree, err := grammar.Union(long, fixture.Grammar("S -> b")).ShortestTree(ample())
	require.NoError(t, err)
	assert.Equal(t, grammar.Word{"b"}, tree.Yield())
}
