package setwords_test

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"grade/exercises/notation"
	"grade/internal/fixture"
	"grade/solver/grammar"
	"grade/solver/internal/setwords"
	"grade/solver/internal/wordset"
	"grade/solver/set"
	"grade/solver/work"
)

func read(t testing.TB, text string) *set.Set {
	s, err := notation.ReadSet(text, notation.Context{Author: true})
	require.NoError(t, err, text)
	return s
}

func requireWordsOfContains(t require.TestingT, s *set.Set, alphabet grammar.Alphabet, limit int) {
	b := work.NewBudget(200_000_000)
	store := wordset.New(alphabet, b)
	var want, got []grammar.Word
	for _, w := range fixture.AllWords(alphabet, limit) {
		inside, err := s.Contains(w, b)
		if require.NoError(t, err, notation.FormatSet(s)); inside {
			want = append(want, w)
		}
	}
	for length := range limit + 1 {
		words, err := setwords.Words(s, store, length, b)
		require.NoError(t, err, notation.FormatSet(s))
		got = slices.AppendSeq(got, store.Words(words))
	}
	require.True(t, slices.EqualFunc(want, got, slices.Equal), "%s\nwant %v\ngot %v", notation.FormatSet(s), want, got)
}

func TestWordsAreThoseOfContains(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s, err := set.New(fixture.Sets().Draw(t, "set"))
		require.NoError(t, err)
		requireWordsOfContains(t, s, grammar.Alphabet{"a", "b"}, 6)
	})
}

func TestWhatRandomSetsLack(t *testing.T) {
	for _, text := range []string{
		"{ w | w = u u^R, u in {a,b}* }",
		"{ w in {a,b}* | w = a^n b^m, n > m, #b(w) odd }",
		"{ a^n w | w in { b^m a* | m <= n } }",
		"{ w in {a,b}* | c w in c a* b* }",
		"{ w in {a,b}* | #a(u) >= #b(u) for every prefix u of w }",
		"{ a^(n-m) b^(m-k) | n mod 3 = k mod 2 }",
		"{ {a, ε}^(2^(n+70)) b^n | n >= 0 }",
		"{ b^n {a, ε}^((n+70)!) | n >= 0 }",
		"{ a^(n/2) b^n | n >= 0 }",
		"{ w^n | w in {a,b}*, |w| >= 2, n != 1 }",
	} {
		requireWordsOfContains(t, read(t, text), grammar.Alphabet{"a", "b"}, 7)
	}
}

// usual holds sets of the kinds that courses use, with their numbers of words of 20 letters.
var usual = []struct {
	text  string
	count int64
}{
	{"{ a^i b^j c^k d^l | i = 0 or j = k = l }", 231 + 7},
	{"{ w in {a,b}* | #a(w) = #b(w) }", 184756},
	{"{ w in {a,b,c,d}* | #a(w) = #b(w), #c(w) = #d(w) }", 184756 * 184756},
	{"{ w c w^R c | w in {a,b}* }", 512},
	{"{ w w | w in {a,b,c}* }", 59049},
	{"{ w in {a,b}* | w != w^R }", 1<<20 - 1024},
	{"{ u v | u, v in {a,b}*, |u| = |v|, u != v }", 1<<20 - 1024},
	{"{ w in {a,b}* | #ab(w) = #ba(w) }", 1 << 19},
	{"{ w in {a,b}* | w = a^n b^n or w = b^n a^n }", 2},
	{"{ u a v | u, v in {a,b}*, |u| = |v| + 1 }", 1 << 19},
}

func TestUsualSetsReachLengthTwentyCheaply(t *testing.T) {
	for _, c := range usual {
		s, b := read(t, c.text), work.NewBudget(8_000_000)
		store := wordset.New(s.Alphabet(), b)
		words, err := setwords.Words(s, store, 20, b)
		require.NoError(t, err, c.text)
		assert.Equal(t, c.count, store.Count(words).Int64(), c.text)
	}
}

func TestASpentBudgetIsAnError(t *testing.T) {
	s, b := read(t, "{ w w | w in {a,b}* }"), work.NewBudget(100_000)
	_, err := setwords.Words(s, wordset.New(s.Alphabet(), b), 200, b)
	assert.ErrorIs(t, err, work.ErrSpent)
}

func BenchmarkUpToTwenty(b *testing.B) {
	for _, c := range usual {
		s := read(b, c.text)
		b.Run(c.text, func(b *testing.B) {
			for b.Loop() {
				budget := work.NewBudget(1 << 30)
				store := wordset.New(s.Alphabet(), budget)
				for length := range 21 {
					_, err := setwords.Words(s, store, length, budget)
					require.NoError(b, err)
				}
				b.ReportMetric(float64(1<<30-budget.Left()), "steps/op")
			}
		})
	}
}
