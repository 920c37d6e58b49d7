package hypergraph

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	_ "grade/internal/fixture/seed"
)

func TestSmallestAgreesWithRelaxation(t *testing.T) {
	const nodes = 8
	node := rapid.IntRange(0, nodes-1)
	edge := rapid.Custom(func(t *rapid.T) Edge {
		return Edge{node.Draw(t, "head"), rapid.SliceOfN(node, 0, 3).Draw(t, "tails")}
	})
	rapid.Check(t, func(t *rapid.T) {
		edges := rapid.SliceOfN(edge, 5, 30).Draw(t, "edges")
		own := rapid.SliceOfN(rapid.IntRange(0, 9), len(edges), len(edges)).Draw(t, "sizes")
		want := slices.Repeat([]int{Huge}, nodes)
		for range nodes {
			for i, e := range edges {
				want[e.Head] = min(want[e.Head], e.Sum(own[i], want))
			}
		}
		sizes, via := Smallest(nodes, edges, func(i int) int { return own[i] })
		for n := range nodes {
			if require.Equal(t, want[n] == Huge, via[n] == None); via[n] != None {
				require.Equal(t, want[n], sizes[n])
				require.Equal(t, want[n], edges[via[n]].Sum(own[via[n]], sizes))
			}
		}
	})
}
