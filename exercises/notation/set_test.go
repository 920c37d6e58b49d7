package notation_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"grade/exercises/notation"
	"grade/solver/grammar"
)

func TestDoubtfulSetsHaveSeveralReadings(t *testing.T) {
	c := notation.Context{Alphabet: grammar.Alphabet{"a", "b"}}
	for text, want := range map[string][]string{
		"{ a^n | n >= 0 }": {"{ a^n | n ≥ 0 }"},
		"{ a^n | n ∈ ℕ }":  {"{ a^n | n ≥ 0 } naturals", "{ a^n | n ≥ 1 } naturals"},
		"{ a^n | a ∈ Σ }":  {`{ a^n | a ∈ {"a", b} } letter-as-variable`, `{ a^n | "a" ∈ {a, b} }`},
	} {
		readings, err := notation.ReadSetReadings(text, c)
		require.NoError(t, err)
		var got []string
		for _, r := range readings {
			told := notation.FormatSet(r.Value)
			for _, note := range r.Notes {
				told += " " + note.Code
			}
			got = append(got, told)
		}
		assert.Equal(t, want, got)
	}
}

func TestABadSetHasItsPlace(t *testing.T) {
	_, err := notation.ReadSet("{ aⁿ bⁿ |\n  n ≥ ? }", notation.Context{})
	var failure *notation.Error
	require.ErrorAs(t, err, &failure)
	assert.Equal(t, []int{2, 7}, []int{failure.Line, failure.Column})
}
