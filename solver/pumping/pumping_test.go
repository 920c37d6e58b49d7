package pumping_test

import (
	"hash/fnv"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"grade/exercises/notation"
	"grade/internal/fixture"
	"grade/solver/grammar"
	"grade/solver/pumping"
	"grade/solver/work"
)

const steps = 20_000_000

func member(t require.TestingT, text string) pumping.Member {
	s, err := notation.ReadSet(text, notation.Context{Author: true})
	require.NoError(t, err)
	return s.Contains
}

func proof(t require.TestingT, lemma pumping.Lemma, word, exponents, marked string) pumping.Proof {
	pattern, err := notation.ReadPattern(word, notation.Context{})
	require.NoError(t, err)
	terms, err := notation.ReadTerms(exponents)
	require.NoError(t, err)
	return pumping.Proof{Lemma: lemma, Word: pattern, Exponents: terms, Marked: grammar.NewAlphabet(fixture.Word(marked)...)}
}

func spell(s pumping.Split) string {
	var parts []string
	for _, part := range []grammar.Word{s.U, s.V, s.W, s.X, s.Y} {
		parts = append(parts, strings.NewReplacer(" ", "", "ε", "").Replace(part.String()))
	}
	return strings.Join(parts, ".")
}

const (
	abc     = "{ a^n b^n c^n | n >= 0 }"
	ordered = "{ a^i b^j c^k | i <= j <= k }"
	copies  = "{ w w | w in {a,b}* }"
	guarded = "{ a^i b^j c^k d^l | i = 0 or j = k = l }"
	equal   = "{ w in {0,1}* | #0(w) = #1(w) }"
)

type game struct {
	language                string
	lemma                   pumping.Lemma
	word, exponents, marked string
}

var rightProofs = []game{
	{abc, pumping.ContextFree, "a^n b^n c^n", "2", ""},
	{ordered, pumping.ContextFree, "a^p b^p c^p", "0, 2", ""},
	{copies, pumping.ContextFree, "a^n b^n a^n b^n", "0", ""},
	{guarded, pumping.Ogden, "a b^n c^n d^n", "2", "b"},
	{"{ a^(n^2) | n >= 1 }", pumping.ContextFree, "a^(n^2)", "2", ""},
	{"{ a^(2^n) | n >= 0 }", pumping.ContextFree, "a^(2^n)", "2", ""},
	{equal, pumping.Regular, "0^n 1^n", "0", ""},
	{"{ a^i b^j | i <= 2j }", pumping.Regular, "a^n b^n", "n + 2", ""},
	{abc, pumping.ContextFree, "a^n b^n c^n", "(n+20)!, 0, n - 7", ""},
}

func TestRightProofsArePlayedToTenAtLeast(t *testing.T) {
	for _, g := range rightProofs {
		outcome, err := pumping.Play(proof(t, g.lemma, g.word, g.exponents, g.marked), member(t, g.language), work.NewBudget(steps))
		require.NoError(t, err, g)
		assert.Equal(t, pumping.None, outcome.Flaw, g)
		assert.GreaterOrEqual(t, outcome.N, 10, g)
	}
}

func TestFlaws(t *testing.T) {
	for _, c := range []struct {
		game
		flaw  pumping.Flaw
		n     int
		split string
	}{
		{game{abc, pumping.ContextFree, "a^n b^n c^n", "1", ""}, pumping.Survives, 4, ".a...aaabbbbcccc"},
		{game{ordered, pumping.ContextFree, "a^n b^n c^n", "2", ""}, pumping.Survives, 4, "aaaabbbb.c...ccc"},
		{game{copies, pumping.ContextFree, "a^n b a^n b", "0, 2", ""}, pumping.Survives, 4, "aaa.a.b.a.aaab"},
		{game{guarded, pumping.ContextFree, "a b^n c^n d^n", "0, 2", ""}, pumping.Survives, 4, ".a...bbbbccccdddd"},
		{game{equal, pumping.Regular, "(01)^n", "0, 2", ""}, pumping.Survives, 4, ".01...010101"},
		{game{abc, pumping.ContextFree, "a^n b^n", "2", ""}, pumping.NotInLanguage, 4, "...."},
		{game{abc, pumping.ContextFree, "a^(n-5) b^n", "2", ""}, pumping.NotInLanguage, 4, "...."},
		{game{abc, pumping.ContextFree, "a^99 b^99 c^99", "0", ""}, pumping.DoesNotGrow, 4, "...."},
		{game{guarded, pumping.Ogden, "a b^n c^n d^n", "2", "a"}, pumping.TooFewMarked, 4, "...."},
		{game{guarded, pumping.Ogden, "a^n b^30 c^30 d^30", "2", "b"}, pumping.TooFewMarked, 40, "...."},
		{game{equal, pumping.Regular, "0^(30+⌊n/4⌋) 1^(30+⌊n/4⌋)", "0", ""}, pumping.TooShort, 160, "...."},
	} {
		outcome, err := pumping.Play(proof(t, c.lemma, c.word, c.exponents, c.marked), member(t, c.language), work.NewBudget(steps))
		require.NoError(t, err, c.game)
		assert.Equal(t, c.flaw, outcome.Flaw, c.game)
		assert.Equal(t, c.n, outcome.N, c.game)
		assert.Equal(t, c.split, spell(outcome.Split), c.game)
	}
}

func TestWordsTooLongEndTheGame(t *testing.T) {
	p := proof(t, pumping.Regular, "a^n b^(n + n!)", "n! + 1", "")
	outcome, err := pumping.Play(p, member(t, "{ a^i b^j | i < j }"), work.NewBudget(steps))
	require.ErrorIs(t, err, work.ErrSpent)
	assert.Equal(t, pumping.None, outcome.Flaw)
	assert.Less(t, outcome.N, 10)

	outcome, err = pumping.Play(p, member(t, "{ a^i b^j | i != j }"), work.NewBudget(steps))
	require.NoError(t, err)
	assert.Equal(t, pumping.Survives, outcome.Flaw)
}

// anySurvives tries every split of the lemma.
func anySurvives(p pumping.Proof, w grammar.Word, n int, stays func(pumping.Split) bool) bool {
	for i := range len(w) + 1 {
		for j := i; j <= len(w); j++ {
			for k := j; k <= len(w); k++ {
				for l := k; l <= len(w); l++ {
					s := pumping.Split{U: w[:i], V: w[i:j], W: w[j:k], X: w[k:l], Y: w[l:]}
					if isAllowed(p, s, n) && stays(s) {
						return true
					}
				}
			}
		}
	}
	return false
}

func isAllowed(p pumping.Proof, s pumping.Split, n int) bool {
	if p.Lemma == pumping.Regular {
		return len(s.U)+len(s.V) <= n && len(s.V) > 0 && len(s.W)+len(s.X) == 0
	}
	marks := func(parts ...grammar.Word) int {
		return len(slices.DeleteFunc(slices.Concat(parts...), func(t grammar.Terminal) bool { return p.Lemma == pumping.Ogden && !p.Marked.Has(t) }))
	}
	return marks(s.V, s.W, s.X) <= n && marks(s.V, s.X) > 0
}

func TestNoSplitIsOverlooked(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		lemma := rapid.SampledFrom([]pumping.Lemma{pumping.ContextFree, pumping.Ogden, pumping.Regular}).Draw(t, "lemma")
		p := proof(t, lemma, rapid.StringMatching(`[abc]{0,4}a\^n[ ][abc]{0,6}`).Draw(t, "word"), "3", "a")
		w, err := p.Word.At(4)
		require.NoError(t, err)
		// The language has w and a few words at random, so that it hangs on single splits.
		seed, rarity := rapid.String().Draw(t, "seed"), rapid.SampledFrom([]uint32{3, 31, 101}).Draw(t, "rarity")
		has := func(v grammar.Word) bool {
			h := fnv.New32a()
			_, _ = h.Write([]byte(v.String() + seed))
			return slices.Equal(v, w) || h.Sum32()%rarity == 0
		}
		stays := func(s pumping.Split) bool { return has(s.Pump(3)) }
		outcome, err := pumping.Play(p, func(v grammar.Word, _ *work.Budget) (bool, error) { return has(v), nil }, work.NewBudget(steps))
		require.NoError(t, err)
		found := outcome.Flaw == pumping.Survives && outcome.N == 4
		require.Equal(t, anySurvives(p, w, 4, stays), found)
		if found {
			assert.True(t, isAllowed(p, outcome.Split, 4) && stays(outcome.Split))
			assert.Equal(t, w, outcome.Split.Word())
		}
	})
}

func TestSplitsOfOneWord(t *testing.T) {
	in, b := member(t, "{ a^n c b^n | n >= 0 }"), work.NewBudget(steps)
	split, found, err := pumping.FindSplit(fixture.Word("aacbb"), 3, in, b)
	require.NoError(t, err)
	require.True(t, found)
	assert.Equal(t, "a.a.c.b.b", spell(split))

	_, broken, checked, err := pumping.Breaks(split, in, b)
	require.NoError(t, err)
	assert.False(t, broken)
	assert.Equal(t, 32, checked)

	exponent, broken, _, err := pumping.Breaks(split, member(t, "{ a^n c b^n | n <= 5 }"), b)
	require.NoError(t, err)
	assert.True(t, broken)
	assert.Equal(t, 5, exponent)

	_, found, err = pumping.FindSplit(fixture.Word("aacbb"), 2, in, b)
	require.NoError(t, err)
	assert.False(t, found)

	_, _, _, err = pumping.Breaks(split, in, work.NewBudget(10))
	assert.ErrorIs(t, err, work.ErrSpent)
}

func BenchmarkPlay(b *testing.B) {
	for _, g := range rightProofs {
		p, in := proof(b, g.lemma, g.word, g.exponents, g.marked), member(b, g.language)
		b.Run(g.language, func(b *testing.B) {
			for b.Loop() {
				budget := work.NewBudget(steps)
				outcome, err := pumping.Play(p, in, budget)
				require.NoError(b, err)
				b.ReportMetric(float64(outcome.N), "n")
				b.ReportMetric(float64(steps-budget.Left()), "steps/op")
			}
		})
	}
}
