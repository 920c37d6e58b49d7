package set_test

import (
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"grade/exercises/notation"
	"grade/internal/fixture"
	"grade/solver/grammar"
	"grade/solver/set"
	"grade/solver/work"
)

func plenty() *work.Budget { return work.NewBudget(50_000_000) }

func TestContainsAgreesWithTryingAllValues(t *testing.T) {
	words := fixture.AllWords(grammar.Alphabet{"a", "b"}, 5)
	rapid.Check(t, func(t *rapid.T) {
		tree := fixture.Sets().Draw(t, "set")
		s, err := set.New(tree)
		require.NoError(t, err)
		for range 8 {
			w := rapid.SampledFrom(words).Draw(t, "word")
			inside, err := s.Contains(w, plenty())
			require.NoError(t, err, "%s in %s", w, notation.FormatSet(s))
			require.Equal(t, fixture.SetHas(tree, w), inside, "%s in %s", w, notation.FormatSet(s))
		}
	})
}
