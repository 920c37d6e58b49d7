package wordset

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"grade/internal/fixture"
	"grade/solver/grammar"
	"grade/solver/work"
)

var abc = grammar.NewAlphabet("a", "b", "c")

func ample() *work.Budget { return work.NewBudget(1 << 40) }

func ofLength(words []grammar.Word, length int) []grammar.Word {
	return slices.DeleteFunc(slices.Clone(words), func(w grammar.Word) bool { return len(w) != length })
}

func setOf(s *Store, words []grammar.Word) Set {
	set := Empty
	for _, w := range words {
		set = s.Union(set, s.Word(w))
	}
	return set
}

func requireWords(t require.TestingT, s *Store, want []grammar.Word, got Set) {
	want = slices.CompactFunc(slices.SortedFunc(slices.Values(want), grammar.Word.Compare), slices.Equal)
	require.Equal(t, want, slices.Collect(s.Words(got)))
	require.Equal(t, setOf(s, want), got, "equal sets have one number")
	require.EqualValues(t, len(want), s.Count(got).Int64())
	first, ok := s.First(got)
	require.Equal(t, len(want) > 0, ok)
	if ok {
		require.Equal(t, want[0], first)
	}
}

func TestOperationsMatchLists(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		length := rapid.IntRange(0, 4).Draw(t, "length")
		all := ofLength(fixture.AllWords(abc, length), length)
		lists := rapid.SliceOf(rapid.SampledFrom(all))
		x, y := lists.Draw(t, "x"), lists.Draw(t, "y")
		s := New(abc, ample())
		a, b := setOf(s, x), setOf(s, y)
		var both, only, joined, reversed, beforeB, afterB, withoutA []grammar.Word
		for _, u := range x {
			inY := slices.ContainsFunc(y, func(v grammar.Word) bool { return slices.Equal(u, v) })
			require.Equal(t, inY, s.Contains(b, u))
			if inY {
				both = append(both, u)
			} else {
				only = append(only, u)
			}
			for _, v := range y {
				joined = append(joined, append(slices.Clone(u), v...))
			}
			reversed = append(reversed, slices.Clone(u))
			slices.Reverse(reversed[len(reversed)-1])
			if length > 0 && u[0] == "b" {
				afterB = append(afterB, u[1:])
			}
			if length > 0 && u[length-1] == "b" {
				beforeB = append(beforeB, u[:length-1])
			}
			if !slices.Contains(u, "a") {
				withoutA = append(withoutA, u)
			}
		}
		requireWords(t, s, all, s.All(abc, length))
		requireWords(t, s, slices.Concat(x, y), s.Union(a, b))
		requireWords(t, s, both, s.Intersect(a, b))
		requireWords(t, s, only, s.Minus(a, b))
		requireWords(t, s, joined, s.Concat(a, b))
		requireWords(t, s, reversed, s.Reverse(a))
		requireWords(t, s, afterB, s.Quotient(a, 1))
		requireWords(t, s, beforeB, s.RightQuotient(a, 1))
		other := New(grammar.NewAlphabet("b", "c", "d"), ample())
		requireWords(t, other, withoutA, other.NewImporter().Import(&s.View, a))
	})
}

func TestTableMatchesEnumeration(t *testing.T) {
	const limit = 6
	rapid.Check(t, func(t *rapid.T) {
		g := fixture.Grammars().Draw(t, "g")
		s := New(abc, ample())
		whole := NewTable(s, g)
		for _, n := range g.Nonterminals() {
			want := fixture.Words(&grammar.Grammar{Start: n, Rules: g.Rules}, limit)
			for _, table := range []*Table{whole, NewTable(s, g, n)} {
				for length := range limit + 1 {
					got, err := table.Words(n, length)
					require.NoError(t, err)
					requireWords(t, s, ofLength(want, length), got)
				}
			}
		}
	})
}

func TestTableGoesOnAfterSpentBudgets(t *testing.T) {
	const length = 9
	rapid.Check(t, func(t *rapid.T) {
		g := fixture.Grammars().Draw(t, "g")
		s := New(abc, work.NewBudget(0))
		table := NewTable(s, g, g.Start)
		got, err := table.Words(g.Start, length)
		require.ErrorIs(t, err, work.ErrSpent)
		for steps := int64(1); err != nil; steps += 3 {
			s.SetBudget(work.NewBudget(steps))
			got, err = table.Words(g.Start, length)
		}
		fresh := New(abc, ample())
		want, err := NewTable(fresh, g).Words(g.Start, length)
		require.NoError(t, err)
		require.Equal(t, want, fresh.NewImporter().Import(&s.View, got))
	})
}
