package grammar_test

import (
	"maps"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"grade/internal/fixture"
	"grade/solver/grammar"
)

func last[T any](list []T) T { return list[len(list)-1] }

// iterate applies a step to the set of the round before, until it adds nothing.
func iterate[T comparable](step func(known map[T]bool, add func(T))) [][]T {
	var rounds [][]T
	for known := map[T]bool{}; ; {
		next := maps.Clone(known)
		step(known, func(member T) { next[member] = true })
		if len(rounds) > 0 && len(next) == len(known) {
			return rounds
		}
		known, rounds = next, append(rounds, slices.Collect(maps.Keys(next)))
	}
}

func naiveGenerating(g *grammar.Grammar, letters bool) [][]grammar.Nonterminal {
	return iterate(func(known map[grammar.Nonterminal]bool, add func(grammar.Nonterminal)) {
		for _, r := range g.Rules {
			if !slices.ContainsFunc(r.Body, func(s grammar.Symbol) bool {
				return s.IsTerminal() && !letters || !s.IsTerminal() && !known[s.Nonterminal()]
			}) {
				add(r.Head)
			}
		}
	})
}

func requireRounds[T comparable](t *rapid.T, want, got [][]T) {
	require.Len(t, got, len(want))
	for i := range want {
		require.ElementsMatch(t, want[i], got[i])
	}
}

func TestRoundsAgreeWithIteration(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := drawGrammar(t)
		requireRounds(t, naiveGenerating(g, false), g.NullableRounds())
		requireRounds(t, naiveGenerating(g, true), g.GeneratingRounds())
		requireRounds(t, iterate(func(known map[grammar.Nonterminal]bool, add func(grammar.Nonterminal)) {
			add(g.Start)
			for _, r := range g.Rules {
				for _, s := range r.Body {
					if known[r.Head] && !s.IsTerminal() {
						add(s.Nonterminal())
					}
				}
			}
		}), g.ReachableRounds())
		requireRounds(t, iterate(func(known map[grammar.Pair]bool, add func(grammar.Pair)) {
			for _, r := range g.Rules {
				for _, from := range g.Nonterminals() {
					if r.IsUnit() && from.Symbol() != r.Body[0] && (from == r.Head || known[grammar.Pair{From: from, To: r.Head}]) {
						add(grammar.Pair{From: from, To: r.Body[0].Nonterminal()})
					}
				}
			}
		}), g.UnitPairRounds())
	})
}

func TestSetsAgreeWithWords(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := drawGrammar(t)
		lengths, useful := naiveLengths(g), g.Useful()
		for _, n := range g.Nonterminals() {
			require.Equal(t, lengths[n.Symbol()].Bit(0) == 1, g.Nullable()[n])
			require.Equal(t, lengths[n.Symbol()].Sign() > 0, g.Generating()[n])
			used := slices.ContainsFunc(g.ByHead()[n], func(r grammar.Rule) bool { return naiveIsUsed(g, r) })
			require.Equal(t, used, slices.Contains(useful, n))
		}
		require.Equal(t, lengths[g.Start.Symbol()].Sign() == 0, g.IsEmpty())
		// Four levels of four symbols give at most 256 letters without a loop, and a loop adds no more.
		require.Equal(t, lengths[g.Start.Symbol()].BitLen() <= 257, g.IsFinite())
		require.Equal(t, language(g), language(g.Trim()))
	})
}

func TestEdgesSkipRulesThatDeriveNothing(t *testing.T) {
	g := fixture.Grammar("S -> AC | AA; A -> BC; B -> CA | b; C -> DB | a; U -> aU | a")
	assert.Equal(t, []grammar.Pair{{"S", "A"}, {"S", "C"}, {"A", "B"}, {"A", "C"}, {"B", "C"}, {"B", "A"}, {"U", "U"}}, g.Edges())
}

func TestAnalysesTakeLongChains(t *testing.T) {
	g := ladder(20_000, "@ a", "A1 | b")
	assert.False(t, g.IsFinite())
	assert.Len(t, g.GeneratingRounds(), 20_000)
}

func TestNewKeepsFirstOfEqualRules(t *testing.T) {
	a, terminalA := grammar.Nonterminal("A").Symbol(), grammar.Terminal("A").Symbol()
	rules := []grammar.Rule{
		{Head: "S", Body: grammar.Sentential{a, a}, Line: 1},
		{Head: "S", Body: grammar.Sentential{a, terminalA}, Line: 2},
		{Head: "S", Body: grammar.Sentential{grammar.Nonterminal("AA").Symbol()}, Line: 3},
		{Head: "S", Body: grammar.Sentential{a, a}, Line: 4},
	}
	g := grammar.New("T", rules)
	assert.Equal(t, rules[:3], g.Rules)
	assert.Equal(t, []grammar.Nonterminal{"T", "S", "A", "AA"}, g.Nonterminals())
	assert.Equal(t, grammar.Alphabet{"A"}, g.Alphabet())
	assert.Equal(t, "start: T\nS -> A A\nS -> A A\nS -> AA", g.String())
}

func TestWordsAndAlphabetsAreOrdered(t *testing.T) {
	words := []grammar.Word{{"b", "a"}, {"if"}, {}, {"a", "b"}, {"b"}}
	slices.SortFunc(words, grammar.Word.Compare)
	assert.Equal(t, []string{"ε", "b", "if", "a b", "b a"}, texts(words))
	alphabet := grammar.NewAlphabet("c", "a", "c").Union(grammar.NewAlphabet("b", "a"))
	assert.Equal(t, grammar.Alphabet{"a", "b", "c"}, alphabet)
	assert.True(t, alphabet.Has("b"))
	assert.False(t, alphabet.Has("ab"))
}
