package setgrammar_test

import (
	"fmt"
	"slices"
	"strings"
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

func read(t require.TestingT, text string) *set.Set {
	s, err := notation.ReadSet(text, notation.Context{Author: true})
	require.NoError(t, err, text)
	return s
}

func construct(s *set.Set) (*grammar.Grammar, bool) { return s.Grammar(work.NewBudget(2_000_000)) }

// requireExact compares with the set's words by length, which their own tests hold against Contains.
func requireExact(t require.TestingT, s *set.Set, g *grammar.Grammar, limit int) {
	b := work.NewBudget(1 << 30)
	store := wordset.New(s.Alphabet().Union(g.Alphabet()), b)
	table := wordset.NewTable(store, g, g.Start)
	for length := range limit + 1 {
		want, err := setwords.Words(s, store, length, b)
		require.NoError(t, err, notation.FormatSet(s))
		got, err := table.Words(g.Start, length)
		require.NoError(t, err)
		if want != got {
			word, _ := store.First(store.Union(store.Minus(want, got), store.Minus(got, want)))
			require.Fail(t, "the languages differ", "at %s\n%s\n%s", word, notation.FormatSet(s), g)
		}
	}
}

func TestModelAnswersAreTidy(t *testing.T) {
	for text, want := range map[string]string{
		"{ a^n b^n | n >= 1 }":                 "S -> aSb | ab",
		"{ a^i b^j | j <= i <= 2j }":           "S -> aSb | aaSb | ε",
		"{ a^i b^j | i > j }":                  "S -> aSb | A; A -> aA | a",
		"{ a^i b^j c^k | i + k = j }":          "S -> AB; A -> aAb | ε; B -> bBc | ε",
		"{ w c w^R | w in {a,b}* }":            "S -> aSa | bSb | c",
		"{ w in {a,b}* | w = w^R }":            "S -> aSa | bSb | a | b | ε",
		"{ w in {0,1}* | #0(w) = #1(w) }":      "S -> 0A | 1B | ε; A -> 0AA | 1S; B -> 0S | 1BB",
		"{ε, ab}":                              "S -> ε | ab",
		"{ a^n b^m c^m d^n | n >= 0, m >= 1 }": "S -> aSd | A; A -> bAc | bc",
	} {
		g, ok := construct(read(t, text))
		require.True(t, ok, text)
		lines := func(g *grammar.Grammar) []string { return strings.Split(g.String(), "\n") }
		assert.ElementsMatch(t, lines(fixture.Grammar(want)), lines(g), text)
	}
}

func TestContextFreeSetsOfCoursesHaveGrammars(t *testing.T) {
	for _, text := range []string{
		"{ a^k b^l c^m | k = l or l = m }",
		"{ a^i b^j c^k | i != j or j != k }",
		"{ a^i b^j c^k | i = j or j < 2k+1 }",
		"{ a^i b^j c^k | i + j != k }",
		"{ a^i b^j c^k d^l | i + j = k + l }",
		"{ a^i b^j c^k d^l | i + k = j + l }",
		"{ a^i b^j c^k d^l | i + 2j <= k + l + 1 }",
		"{ a^i b^j | 2i <= 3j <= 4i }",
		"{ a^i b^j | i != j and i != 2j }",
		"{ a^i b^j c^k | k = |i - j| }",
		"{ a^i b^j | i mod 3 = j mod 2, i >= j }",
		"{ a^n b^⌊n/2⌋ | n >= 0 }",
		"{ a^(n-m) b^m | n even }",
		"{ a^n a a^n b^n | n >= 0 }",
		"{ a^n b^n c^n | n <= 3 }",
		"{ (ab)^n c* {a,b}^(2n+1) | n > 0 }",
		"{ w | w = a^n b^m, n = 2m + k, k in {0, 1} }",
		"{ w in {a,b}* | w = a^n b^n or w = u u^R, u in {a,b}* }",
		"{ a^n w | w in {a,b}*, |w| < n }",
		"{ u c v | u, v in {a,b}^+, |u| != |v| }",
		"{ u c v | u, v in {a,b}*, #a(u) = #b(v) }",
		"{ w c^n | w in {a,b}*, n = 2#a(w) }",
		"{ w x w^R | w in {a,b}*, x in {a, b, ε} }",
		"{ x w x | w in {a,b}*, x in {a, b} }",
		"{ w^R a^n b^n w | w in a{a,b}*, |w| even }",
		"{ c^n u v v^R u^R c^n | u in {a,b}*, v in {b,c}^+ }",
		"{ w in {a,b}* | w != w^R }",
		"{ w in {a,b}* | w = w^R, #a(w) mod 3 = 1 }",
		"{ w in {a,b}* | #a(w) > 2#b(w) }",
		"{ w in {a,b}* | 2#a(w) = 3#b(w) + 1 }",
		"{ w in {a,b,c}* | #a(w) + #b(w) != #c(w) }",
		"{ w in {a,b}* | #a(w) = #b(w) = n, n >= 1 }",
		"{ w in {a,b}* | #a(w) = 2k + 1, #b(w) <= 2, w does not contain aaa }",
		"{ w in {a,b}^+ | #a(w) >= #b(w) - 2 }",
		"{ a^n b^n | n >= 0 }* {c} ∪ { b^n | n odd }",
		"{ a^n b^n | n >= 0 } \\ {ε, aabb}",
		"(a+b)* a (a+b) ∩ (ab+b)*",
		"{}",
	} {
		s := read(t, text)
		g, ok := construct(s)
		if assert.True(t, ok, text) {
			requireExact(t, s, g, 14)
		}
	}
}

func TestOtherSetsHaveNone(t *testing.T) {
	for _, text := range []string{
		"{ a^n b^n c^n | n >= 0 }",
		"{ a^i b^j c^k | i <= j <= k }",
		"{ a^m b^n c^m d^n | m, n >= 0 }",
		"{ a^(n^2) | n >= 1 }",
		"{ a^p | p prime }",
		"{ w w | w in {a,b}* }",
		"{ w c^n w^R | w in {a,b}*, |w| = n }",
		"{ w in {a,b,c}* | #a(w) = #b(w) = #c(w) }",
		"{ a^1000000 }",
	} {
		_, ok := construct(read(t, text))
		assert.False(t, ok, text)
	}
}

// checkDrawn also makes sure that the draws do not miss the constructions.
func checkDrawn(t *testing.T, limit int, draw func(*rapid.T) *set.Set) {
	drawn, constructed := 0, 0
	rapid.Check(t, func(t *rapid.T) {
		s := draw(t)
		drawn++
		if g, ok := construct(s); ok {
			constructed++
			requireExact(t, s, g, limit)
		}
	})
	assert.Greater(t, 5*constructed, drawn)
}

func TestRandomSets(t *testing.T) {
	checkDrawn(t, 7, func(t *rapid.T) *set.Set {
		s, err := set.New(fixture.Sets().Draw(t, "set"))
		require.NoError(t, err)
		return s
	})
}

// conditions draws one or two linear comparisons of the terms.
func conditions(t *rapid.T, terms ...string) string {
	side := rapid.Custom(func(t *rapid.T) string {
		summand := rapid.SampledFrom(slices.Concat(terms, terms, []string{"1", "2*" + terms[0], "3*" + terms[1]}))
		return strings.Join(rapid.SliceOfN(summand, 1, 2).Draw(t, "sum"), " + ")
	})
	comparison := rapid.Custom(func(t *rapid.T) string {
		layout := rapid.SampledFrom([]string{"%s = %s", "%s < %s", "%s >= %s", "%s != %s", "%s = %s (mod 3)"}).Draw(t, "relation")
		return fmt.Sprintf(layout, side.Draw(t, "left"), side.Draw(t, "right"))
	})
	return strings.Join(rapid.SliceOfN(comparison, 1, 2).Draw(t, "list"), rapid.SampledFrom([]string{" and ", " or "}).Draw(t, "link"))
}

func TestRandomBoundedSets(t *testing.T) {
	checkDrawn(t, 12, func(t *rapid.T) *set.Set {
		pattern := rapid.SampledFrom([]string{"a^i b^j", "a^i b^j a^k", "a^i b^j c^k d^l", "a^i (ab)^j c b^(i+k)"}).Draw(t, "pattern")
		return read(t, "{ "+pattern+" | "+conditions(t, "i", "j", "k", "l")+" }")
	})
}

func TestRandomComparisonsOfCounts(t *testing.T) {
	checkDrawn(t, 12, func(t *rapid.T) *set.Set {
		return read(t, "{ w in {a,b,c}* | "+conditions(t, "#a(w)", "#b(w)", "|w|", "k")+" }")
	})
}
