package parse_test

import (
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

func requireTrees(t require.TestingT, g *grammar.Grammar, w grammar.Word, trees []*grammar.Tree) {
	for i, tree := range trees {
		require.Equal(t, g.Start.Symbol(), tree.Symbol)
		require.Equal(t, w.String(), tree.Yield().String())
		require.Equal(t, i == 0, tree.Equal(trees[0]))
		for nodes := []*grammar.Tree{tree}; len(nodes) > 0; nodes = append(nodes[1:], nodes[0].Children...) {
			rule := grammar.Rule{Head: nodes[0].Symbol.Nonterminal()}
			for _, child := range nodes[0].Children {
				rule.Body = append(rule.Body, child.Symbol)
			}
			require.True(t, nodes[0].Symbol.IsTerminal() || slices.ContainsFunc(g.Rules, rule.Equal), rule)
		}
	}
}

// A census holds the sizes of the two smallest trees of each nonterminal and word.
type census map[[2]string][]int

func twoSmallest(sizes []int) []int {
	slices.Sort(sizes)
	return sizes[:min(2, len(sizes))]
}

// sizes tries every way to share w among the symbols of a body.
func (c census) sizes(body grammar.Sentential, w grammar.Word) (sizes []int) {
	if len(body) == 0 {
		return make([]int, max(1-len(w), 0))
	}
	for cut := range len(w) + 1 {
		firsts := c[[2]string{body[0].String(), w[:cut].String()}]
		if cut == 1 && body[0] == w[0].Symbol() {
			firsts = []int{1}
		}
		for _, first := range firsts {
			for _, rest := range c.sizes(body[1:], w[cut:]) {
				sizes = append(sizes, first+rest)
			}
		}
	}
	return twoSmallest(sizes)
}

// takeCensus allows ever higher trees until nothing changes. Words come after their parts.
func takeCensus(g *grammar.Grammar, words []grammar.Word) census {
	c := census{}
	for _, w := range words {
		for changed := true; changed; {
			changed = false
			for head, rules := range g.ByHead() {
				var sizes []int
				for _, r := range rules {
					for _, size := range c.sizes(r.Body, w) {
						sizes = append(sizes, size+1)
					}
				}
				key := [2]string{string(head), w.String()}
				sizes = twoSmallest(sizes)
				changed, c[key] = changed || !slices.Equal(c[key], sizes), sizes
			}
		}
	}
	return c
}

func TestTreesAreTheSmallest(t *testing.T) {
	words := fixture.AllWords(grammar.Alphabet{"a", "b"}, 4)
	rapid.Check(t, func(t *rapid.T) {
		g := fixture.Grammars().Draw(t, "grammar")
		c := takeCensus(g, words)
		for _, w := range words {
			for limit := 1; limit <= 2; limit++ {
				trees, err := parse.Trees(g, w, limit, ample())
				require.NoError(t, err)
				requireTrees(t, g, w, trees)
				want := c[[2]string{"S", w.String()}]
				require.Len(t, trees, min(limit, len(want)), w)
				for i, tree := range trees {
					require.Equal(t, want[i], tree.Size(), w)
				}
			}
		}
	})
}

func TestAmbiguityDeepInLongWord(t *testing.T) {
	g := fixture.Grammar("S -> aSb | C; C -> CC | c")
	for middle, want := range map[int]int{2: 1, 3: 2, 100: 2} {
		word := slices.Concat(slices.Repeat(grammar.Word{"a"}, 200), slices.Repeat(grammar.Word{"c"}, middle), slices.Repeat(grammar.Word{"b"}, 200))
		trees, err := parse.Trees(g, word, 2, ample())
		require.NoError(t, err)
		assert.Len(t, trees, want)
		requireTrees(t, g, word, trees)
	}
}

func TestHugeTreeIsRefusedAtOnce(t *testing.T) {
	b := work.NewBudget(10_000)
	_, err := parse.Trees(doubling("ε"), nil, 1, b)
	assert.ErrorIs(t, err, work.ErrSpent)
	assert.Positive(t, b.Left())

	g := doubling("ε")
	g.Rules = append(g.Rules, grammar.Rule{Head: "A1"})
	trees, err := parse.Trees(g, nil, 1, ample())
	require.NoError(t, err)
	assert.Equal(t, 3, trees[0].Size())
}
