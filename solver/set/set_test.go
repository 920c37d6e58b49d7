package set_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"grade/exercises/notation"
	"grade/internal/fixture"
	"grade/solver/grammar"
	"grade/solver/set"
	"grade/solver/set/syntax"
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

func read(t testing.TB, text string) *set.Set {
	s, err := notation.ReadSet(text, notation.Context{Author: true})
	require.NoError(t, err, text)
	return s
}

// The random sets bound all their variables; these do not.
func TestVariablesWithInfinitelyManyValues(t *testing.T) {
	for text, want := range map[string][]int{
		"{ a^n | n = 3i + 5j }":                       {0, 3, 5, 6, 8, 9},
		"{ a^n | n = 2i - 4j + 1 }":                   {1, 3, 5, 7, 9},
		"{ a^(i-j) | i = 3k, j = 3l, k != l }":        {3, 6, 9},
		"{ a^(i-j) | i < j + 3, i > 1000 }":           {0, 1, 2},
		"{ a^(i*j) | i, j >= 2 }":                     {4, 6, 8, 9},
		"{ a^(i*j) | i > 7 }":                         {0, 8, 9},
		"{ a^n | n = k^2 or n = m^3 }":                {0, 1, 4, 8, 9},
		"{ a^n | n = k! }":                            {1, 2, 6},
		"{ a^n | not exists k: n = 2^k }":             {0, 3, 5, 6, 7, 9},
		"{ a^n | k > n, k prime }":                    {0, 1, 2, 3, 4, 5, 6, 7, 8, 9},
		"{ (a^n a)^m | n > 3 }":                       {0, 5, 6, 7, 8, 9},
		"{ w^n | w in a*, |w| = 4 }":                  {0, 4, 8},
		"{ a^n | 2^(n+100) > 1000000 * 1000000, n<2}": {0, 1},
		"{ a^n | n = 1000000 * 1000000 * k }":         {0},
	} {
		s := read(t, text)
		var got []int
		for n := range 10 {
			inside, err := s.Contains(fixture.Word(strings.Repeat("a", n)), plenty())
			if require.NoError(t, err, "%s at %d", text, n); inside {
				got = append(got, n)
			}
		}
		assert.Equal(t, want, got, text)
	}
}

func TestNumbersTooLargeAreNotGuessed(t *testing.T) {
	_, err := read(t, "{ a^n | 2^n mod 3 = 1 }").Contains(fixture.Word(strings.Repeat("a", 70)), plenty())
	assert.ErrorIs(t, err, set.ErrUndecided)
	assert.ErrorIs(t, err, work.ErrSpent)
}

func TestMalformedTreesAreRefused(t *testing.T) {
	n, a := &syntax.Node{Op: syntax.NumberVariable, Name: "n"}, &syntax.Node{Op: syntax.Letter, Name: "a"}
	for _, tree := range []*syntax.Node{nil, n, syntax.Apply(syntax.Star), syntax.Apply(syntax.Power, a, a), syntax.Apply(syntax.Power, a, n)} {
		_, err := set.New(tree)
		assert.ErrorIs(t, err, set.ErrMalformed)
	}
	cycle := syntax.Apply(syntax.Star, a)
	cycle.Args[0] = cycle
	_, err := set.New(cycle)
	assert.ErrorIs(t, err, set.ErrTooLarge)
}

func TestPatternsAndTermsEndHonestly(t *testing.T) {
	pattern, err := notation.ReadPattern("(ab)^(n-2) c^(n!)", notation.Context{})
	require.NoError(t, err)
	word, err := pattern.At(3)
	require.NoError(t, err)
	assert.Equal(t, fixture.Word("abcccccc"), word)
	_, err = pattern.At(1)
	assert.ErrorIs(t, err, set.ErrNoValue)
	_, err = pattern.At(10)
	assert.ErrorIs(t, err, work.ErrSpent)

	terms, err := notation.ReadTerms("n! + 1")
	require.NoError(t, err)
	value, err := terms[0].At(10)
	require.NoError(t, err)
	assert.Equal(t, 3628801, value)
	_, err = terms[0].At(25)
	assert.ErrorIs(t, err, work.ErrSpent)
}

// long holds sets with a word of about 3,000 letters each, which is not in them with a b in front.
var long = map[string]string{
	"{ a^n b^n c^n | n >= 0 }":        strings.Repeat("a", 1000) + strings.Repeat("b", 1000) + strings.Repeat("c", 1000),
	"{ a^i b^j c^k | i <= j <= k }":   strings.Repeat("a", 900) + strings.Repeat("b", 1000) + strings.Repeat("c", 1100),
	"{ w w | w in {a,b}* }":           strings.Repeat("aab", 1000),
	"{ w c w^R | w in {a,b}* }":       strings.Repeat("ab", 750) + "c" + strings.Repeat("ba", 750),
	"{ w in {a,b}* | #a(w) = #b(w) }": strings.Repeat("ab", 1500),
	"{ a^n b^n | n >= 1 }*":           strings.Repeat("aabb", 750),
}

func TestLongWordsCostLittle(t *testing.T) {
	for text, word := range long {
		for word, want := range map[string]bool{word: true, "b" + word: false} {
			inside, err := read(t, text).Contains(fixture.Word(word), work.NewBudget(200_000))
			require.NoError(t, err, text)
			assert.Equal(t, want, inside, text)
		}
	}
}

func BenchmarkContains(b *testing.B) {
	for text, letters := range long {
		s, word := read(b, text), fixture.Word(letters)
		b.Run(text, func(b *testing.B) {
			for b.Loop() {
				_, err := s.Contains(word, plenty())
				require.NoError(b, err)
			}
		})
	}
}
