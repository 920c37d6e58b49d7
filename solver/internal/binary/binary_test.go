package binary

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"grade/internal/fixture"
	"grade/solver/grammar"
	"grade/solver/work"
)

func TestLengthsMatchEnumeration(t *testing.T) {
	const limit = 7
	rapid.Check(t, func(t *rapid.T) {
		g := fixture.Grammars().Draw(t, "g")
		bg, words := New(g), fixture.Words(g, limit)
		lengths := NewLengths(bg)
		require.True(t, lengths.Grow(300, work.NewBudget(1<<40)))
		spectrum := &lengths.Of[bg.Start]
		for n := range limit + 1 {
			require.Equal(t, slices.ContainsFunc(words, func(w grammar.Word) bool { return len(w) == n }), spectrum.Has(n))
		}
		shortest, longest := Never, int64(0)
		for n := range 301 { // four heads with bodies of four derive at most 256 letters without a loop
			if spectrum.Has(n) {
				shortest, longest = min(shortest, int64(n)), int64(n)
			}
		}
		if !g.IsFinite() {
			longest = Never
		}
		require.Equal(t, shortest, bg.Shortest[bg.Start])
		require.Equal(t, longest, bg.Longest()[bg.Start])
	})
}

func TestContexts(t *testing.T) {
	g := New(fixture.Grammar("S -> aaAb | BA | CD; A -> aB | ε; B -> bbbb; C -> c; D -> D"))
	contexts := g.Contexts(g.Start)
	for name, want := range map[grammar.Nonterminal]int64{"S": 0, "A": 3, "B": 0, "C": Never, "D": Never} {
		s, _ := g.Number(name.Symbol())
		require.Equal(t, want, contexts[s].Length, name)
	}
}

func TestComponentsMatchReachability(t *testing.T) {
	const n = 7
	rapid.Check(t, func(t *rapid.T) {
		edges := rapid.SliceOfN(rapid.SliceOfN(rapid.Map(rapid.IntRange(0, n-1), func(i int) Symbol { return Symbol(i) }), 0, 2), n, n).Draw(t, "edges")
		var reaches [n][n]bool
		for range n {
			for from := range n {
				reaches[from][from] = true
				for _, next := range edges[from] {
					for to := range n {
						reaches[from][to] = reaches[from][to] || reaches[next][to]
					}
				}
			}
		}
		var place [n]int
		for i, component := range Components(edges) {
			for _, s := range component {
				require.Zero(t, place[s])
				place[s] = i + 1
			}
		}
		for from := range n {
			for to := range n {
				require.Equal(t, reaches[from][to] && reaches[to][from], place[from] == place[to])
				require.True(t, !reaches[from][to] || place[to] <= place[from])
			}
		}
	})
}
