package grammar_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"grade/internal/fixture"
	"grade/solver/grammar"
)

// drawDerivation applies a few rules anywhere, and then ends each nonterminal as soon as it can.
func drawDerivation(t *rapid.T, g *grammar.Grammar) grammar.Derivation {
	d := grammar.Derivation{{g.Start.Symbol()}}
	for {
		form := last(d)
		var places []int
		for i, s := range form {
			if !s.IsTerminal() {
				places = append(places, i)
			}
		}
		if len(places) == 0 {
			return d
		}
		at := rapid.SampledFrom(places).Draw(t, "at")
		body := rapid.SampledFrom(g.ByHead()[form[at].Nonterminal()]).Draw(t, "rule").Body
		if len(d) > 3 {
			tree, err := startingAt(g, form[at].Nonterminal()).ShortestTree(ample())
			require.NoError(t, err)
			body = tree.Derivation(grammar.Leftmost)[1]
		}
		d = append(d, slices.Concat(form[:at], body, form[at+1:]))
	}
}

// naiveTrees tries every position at every step, on trees written with brackets.
func naiveTrees(g *grammar.Grammar, d grammar.Derivation) map[string]bool {
	rows := map[string]bool{strings.ReplaceAll(last(d).String(), "ε", ""): true}
	for i := len(d) - 1; i > 0; i-- {
		earlier := map[string]bool{}
		for row := range rows {
			for _, a := range naiveApplications(g, d[i-1], d[i]) {
				trees, end := strings.Fields(row), a.At+len(a.Rule.Body)
				tree := string(a.Rule.Head) + "(" + strings.Join(trees[a.At:end], "") + ")"
				earlier[strings.Join(slices.Replace(trees, a.At, end, tree), " ")] = true
			}
		}
		rows = earlier
	}
	return rows
}

func brackets(t *grammar.Tree) string {
	if t.Symbol.IsTerminal() {
		return t.Symbol.String()
	}
	text := t.Symbol.String() + "("
	for _, child := range t.Children {
		text += brackets(child)
	}
	return text + ")"
}

func TestTreesOfDerivation(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := drawGrammar(t).Trim()
		if g.IsEmpty() {
			t.Skip("no derivation")
		}
		d, limit := drawDerivation(t, g), rapid.IntRange(1, 5).Draw(t, "limit")
		if len(d) > 14 {
			t.Skip("too many trees to list")
		}
		want, trees := naiveTrees(g, d), g.Trees(d, limit)
		require.Len(t, trees, min(limit, len(want)))
		for i, tree := range trees {
			require.Contains(t, want, brackets(tree))
			require.Equal(t, i == 0, tree.Equal(trees[0]))
			for _, order := range []grammar.Order{grammar.Leftmost, grammar.Rightmost} {
				require.Contains(t, naiveTrees(g, tree.Derivation(order)), brackets(tree))
			}
		}
		for _, from := range d {
			for _, to := range d {
				require.Equal(t, naiveApplications(g, from, to), g.Applications(from, to))
			}
		}
	})
}

func derivation(text string) (d grammar.Derivation) {
	for form := range strings.SplitSeq(text, "=>") {
		d = append(d, fixture.Sentential(form))
	}
	return d
}

func TestDerivationFollowsOrder(t *testing.T) {
	g := fixture.Grammar("S -> ABA; A -> a; B -> ε")
	trees := g.Trees(derivation("S => ABA => AA => aA => aa"), 2)
	require.Len(t, trees, 1)
	assert.Equal(t, 6, trees[0].Size())
	assert.Equal(t, derivation("S => ABA => aBA => aA => aa"), trees[0].Derivation(grammar.Leftmost))
	assert.Equal(t, derivation("S => ABA => ABa => Aa => aa"), trees[0].Derivation(grammar.Rightmost))
	for _, invalid := range []string{"S => ABA => aa", "S => ABA", "AA => aA => aa"} {
		assert.Empty(t, g.Trees(derivation(invalid), 2), invalid)
	}
}

// The 40 nonterminals can be erased in 40! orders, all of which give one tree.
func TestTreesDoNotTryEveryOrder(t *testing.T) {
	d := derivation("S")
	for n := 40; n >= 0; n-- {
		d = append(d, fixture.Sentential(strings.Repeat("A", n)))
	}
	assert.Len(t, fixture.Grammar("S -> "+strings.Repeat("A", 40)+"; A -> ε").Trees(d, 2), 1)
}
