package solver

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"grade/internal/fixture"
	"grade/solver/grammar"
)

// isomorphic tries every way to give g's nonterminals the names of h's.
func isomorphic(g, h *grammar.Grammar, names map[grammar.Nonterminal]grammar.Nonterminal, free []grammar.Nonterminal) bool {
	if open := g.Nonterminals()[len(names):]; len(open) > 0 {
		for i, name := range free {
			names[open[0]] = name
			if isomorphic(g, h, names, slices.Delete(slices.Clone(free), i, i+1)) {
				return true
			}
			delete(names, open[0])
		}
		return false
	}
	return names[g.Start] == h.Start && len(g.Rules) == len(h.Rules) && !slices.ContainsFunc(g.Rules, func(r grammar.Rule) bool {
		return !slices.ContainsFunc(h.Rules, renamed(r, names).Equal)
	})
}

func TestFingerprintMatchesSearch(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := fixture.Grammars().Draw(t, "g")
		require.Equal(t, Fingerprint(g), Fingerprint(disguise(t, g)))
		h := disguise(t, mutate(t, g))
		same := isomorphic(g, h, map[grammar.Nonterminal]grammar.Nonterminal{}, h.Nonterminals())
		require.Equal(t, same, Fingerprint(g) == Fingerprint(h))
	})
}

func TestFingerprintOfRegularGrammars(t *testing.T) {
	const all = "S -> A|B|C|D|E|F|G|H|I;"
	seen := map[string]bool{}
	for _, text := range []string{
		all + "A -> aB; B -> aC; C -> aA; D -> aE; E -> aF; F -> aG; G -> aH; H -> aI; I -> aD",
		all + "A -> aB; B -> aC; C -> aD; D -> aA; E -> aF; F -> aG; G -> aH; H -> aI; I -> aE",
		all + "A -> a; B -> a; C -> a; D -> a; E -> a; F -> a; G -> a; H -> a; I -> a",
		chain(100, "a * b | ε"),
		"S -> ab", "S -> ba", "S -> a | b", "S -> A", "S -> S", "S -> ab cd", "S -> a bcd",
	} {
		g := fixture.Grammar(text)
		want := Fingerprint(g)
		require.False(t, seen[want], text)
		seen[want] = true
		rapid.Check(t, func(t *rapid.T) { require.Equal(t, want, Fingerprint(disguise(t, g))) })
	}
}
