package diophantine

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	_ "grade/internal/fixture/seed"

	"grade/solver/work"
)

func isReached(v Vector, bases, periods []Vector) bool {
	return slices.ContainsFunc(bases, func(base Vector) bool { return slices.Equal(v, base) }) ||
		slices.ContainsFunc(periods, func(p Vector) bool {
			return v.Covers(p) && isReached(Vector(Form(v).Plus(-1, Form(p))), bases, periods)
		})
}

func TestSolutionsAreBasesPlusPeriods(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s := System{unknowns: 3}
		for _, f := range rapid.SliceOfN(rapid.SliceOfN(rapid.IntRange(-3, 3), 4, 4), 1, 2).Draw(t, "forms") {
			s.Zero(f)
		}
		bases, periods, err := s.Solve(work.NewBudget(10_000_000))
		require.NoError(t, err)
		solvable, err := s.Solvable(work.NewBudget(10_000_000))
		require.NoError(t, err)
		require.Equal(t, len(bases) > 0, solvable)
		for i := range 5 * 5 * 5 {
			v := Vector{1, i % 5, i / 5 % 5, i / 25}
			solves := !slices.ContainsFunc(s.zeros, func(f Form) bool { return f.Of(v) != 0 })
			require.Equal(t, solves, isReached(v, bases, periods), v)
		}
	})
}
