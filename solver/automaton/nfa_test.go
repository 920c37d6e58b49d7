package automaton_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"grade/internal/fixture"
	"grade/solver/automaton"
	"grade/solver/grammar"
	"grade/solver/work"
)

type language = func(grammar.Word) bool

func concatenation(first, second language) language {
	return func(w grammar.Word) bool {
		for i := range len(w) + 1 {
			if first(w[:i]) && second(w[i:]) {
				return true
			}
		}
		return false
	}
}

func star(l language) language {
	return func(w grammar.Word) bool {
		return len(w) == 0 || concatenation(func(u grammar.Word) bool { return len(u) > 0 && l(u) }, star(l))(w)
	}
}

// matches follows the definition of regular expressions.
func matches(r *automaton.Regex) language {
	return func(w grammar.Word) bool {
		switch r.Operator {
		case automaton.Letter:
			return len(w) == 1 && w[0] == r.Letter
		case automaton.Union:
			return slices.ContainsFunc(r.Operands, func(o *automaton.Regex) bool { return matches(o)(w) })
		case automaton.Star:
			return star(matches(r.Operands[0]))(w)
		case automaton.Plus:
			return concatenation(matches(r.Operands[0]), star(matches(r.Operands[0])))(w)
		}
		if len(r.Operands) == 0 {
			return len(w) == 0
		}
		return concatenation(matches(r.Operands[0]), matches(&automaton.Regex{Operator: automaton.Concat, Operands: r.Operands[1:]}))(w)
	}
}

func TestConversionsOfAnNFA(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		n := fixture.NFAs().Draw(t, "n")
		want := where(func(w grammar.Word) bool {
			moves, _ := fixture.Simulate(n.PDA(), w, 1000)
			return moves >= 0
		})
		require.Equal(t, want, where(n.Accepts))
		require.Equal(t, want, where(generates(n.Grammar())))

		d, err := n.Deterministic(ab, ample())
		require.NoError(t, err)
		require.Equal(t, want, where(d.Accepts))
		require.True(t, d.PDA().IsDeterministic())
		require.Len(t, d.Transitions, len(d.States())*len(ab))

		c, err := n.Complement(ab, ample())
		require.NoError(t, err)
		require.Equal(t, want, where(func(w grammar.Word) bool { return !c.Accepts(w) }))

		r, err := n.Regex(ample())
		require.NoError(t, err)
		require.Equal(t, want, where(matches(r)))
	})
}

func TestClosureOfNFAs(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		m, n := fixture.NFAs().Draw(t, "m"), fixture.NFAs().Draw(t, "n")
		require.Equal(t, where(func(w grammar.Word) bool { return m.Accepts(w) || n.Accepts(w) }), where(automaton.UnionNFA(m, n).Accepts))
		require.Equal(t, where(func(w grammar.Word) bool { return m.Accepts(w) && n.Accepts(w) }), where(automaton.IntersectNFA(m, n).Accepts))
		require.Equal(t, where(concatenation(m.Accepts, n.Accepts)), where(automaton.ConcatNFA(m, n).Accepts))
		require.Equal(t, where(star(n.Accepts)), where(n.Star().Accepts))
		require.Equal(t, where(func(w grammar.Word) bool {
			w = slices.Clone(w)
			slices.Reverse(w)
			return n.Accepts(w)
		}), where(n.Reverse().Accepts))
	})
}

func TestNFAOfARegex(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		r := fixture.Regexes().Draw(t, "r")
		want := where(matches(r))
		require.Equal(t, want, where(r.NFA().Accepts))
		// So many copies are past the size up to which the automaton is tidied.
		long := &automaton.Regex{Operator: automaton.Union, Operands: slices.Repeat([]*automaton.Regex{{
			Operator: automaton.Concat, Operands: []*automaton.Regex{r},
		}}, 151)}
		require.True(t, hasEpsilonMoves(long.NFA().PDA()))
		w := rapid.SampledFrom(allWords).Draw(t, "w")
		require.Equal(t, matches(r)(w), long.NFA().Accepts(w))
	})
}

func TestSubsetConstructionGivesUp(t *testing.T) {
	// The 40th letter from the end is an a.
	n := &automaton.NFA{Start: "0", Final: []automaton.State{"40"}, Transitions: []automaton.Transition{
		{From: "0", Read: fixture.Word("a"), To: "0"}, {From: "0", Read: fixture.Word("b"), To: "0"}, {From: "0", Read: fixture.Word("a"), To: "1"},
	}}
	for i := 1; i < 40; i++ {
		for _, letter := range ab {
			n.Transitions = append(n.Transitions, automaton.Transition{
				From: automaton.State(fmt.Sprint(i)), Read: grammar.Word{letter}, To: automaton.State(fmt.Sprint(i + 1)),
			})
		}
	}
	_, err := n.Deterministic(ab, work.NewBudget(1_000_000))
	require.ErrorIs(t, err, work.ErrSpent)
}
