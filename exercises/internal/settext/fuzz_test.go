package settext

import (
	"testing"

	"github.com/stretchr/testify/require"

	"grade/solver/work"
)

func requirePlace(t *testing.T, failure *Error) {
	require.Positive(t, failure.Line)
	require.Positive(t, failure.Column)
	require.False(t, failure.Message.IsZero())
}

// tooLargeToReadBack allows for the domains and brackets that printing adds to a text near the limits.
func tooLargeToReadBack(text string) bool { return len(text) > 400 }

func FuzzReadSet(f *testing.F) {
	for _, c := range spellings(f) {
		f.Add(c[1], c[0] != "")
	}
	f.Fuzz(func(t *testing.T, text string, isAnswer bool) {
		o := over("")
		if isAnswer {
			o = over("ab")
		}
		s, _, failure := ReadSet(text, o)
		if failure != nil {
			requirePlace(t, failure)
			return
		}
		s.Grammar(work.NewBudget(50_000))
		if !tooLargeToReadBack(Format(s.Syntax())) {
			requireReadsBack(t, s, o)
		}
	})
}

func FuzzReadPattern(f *testing.F) {
	for text := range patterns {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		pattern, failure := ReadPattern(text, over("ab"))
		if failure != nil {
			requirePlace(t, failure)
			return
		}
		if text = Format(pattern.Syntax()); !tooLargeToReadBack(text) {
			again, failure := ReadPattern(text, over("ab"))
			require.Nil(t, failure, "%s: %v", text, failure)
			want, _ := pattern.At(3)
			got, _ := again.At(3)
			require.Equal(t, want, got, text)
		}
	})
}

func FuzzReadTerms(f *testing.F) {
	for text := range termLists {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		terms, failure := ReadTerms(text)
		if failure != nil {
			requirePlace(t, failure)
			return
		}
		if text = Format(terms[0].Syntax()); !tooLargeToReadBack(text) {
			again, failure := ReadTerms(text)
			require.Nil(t, failure, "%s: %v", text, failure)
			want, _ := terms[0].At(3)
			got, _ := again[0].At(3)
			require.Equal(t, want, got, text)
		}
	})
}
