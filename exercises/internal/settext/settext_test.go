package settext

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"grade/internal/fixture"
	"grade/internal/msg"
	"grade/solver/grammar"
	"grade/solver/set"
	"grade/solver/work"
)

// over gives the options of an answer over some letters, or of a sheet if there are none.
func over(letters string) Options {
	if letters == "" {
		return Options{Author: true}
	}
	return Options{Alphabet: grammar.NewAlphabet(fixture.Word(letters)...)}
}

// spellings gives the lines of a file: an alphabet, a text, and how it is read or refused.
func spellings(t testing.TB) [][]string {
	data, err := os.ReadFile("testdata/spellings.tsv")
	require.NoError(t, err)
	var cases [][]string
	for line := range strings.Lines(string(data)) {
		cases = append(cases, strings.Split(strings.ReplaceAll(strings.TrimSuffix(line, "\n"), "⏎", "\n"), "\t"))
	}
	return cases
}

func told(e *Error) string { return fmt.Sprintf("! %d:%d %s", e.Line, e.Column, e.Message) }

func TestSpellings(t *testing.T) {
	for _, c := range spellings(t) {
		s, _, failure := ReadSet(c[1], over(c[0]))
		if failure != nil {
			assert.Equal(t, c[2], told(failure), c[1])
			continue
		}
		assert.Equal(t, c[2], Format(s.Syntax()), c[1])
		requireReadsBack(t, s, over(c[0]))
		requireReadsBack(t, s, over(""))
	}
}

// requireReadsBack compares the short words, where a small budget decides them.
func requireReadsBack(t require.TestingT, s *set.Set, o Options) {
	text := Format(s.Syntax())
	again, _, failure := ReadSet(text, o)
	require.Nil(t, failure, "%s: %v", text, failure)
	letters := s.Alphabet()[:min(len(s.Alphabet()), 3)]
	for _, w := range fixture.AllWords(letters, 4) {
		want, err := s.Contains(w, work.NewBudget(20_000))
		got, errAgain := again.Contains(w, work.NewBudget(20_000))
		if err == nil && errAgain == nil {
			require.Equal(t, want, got, "%s in %s, read as %s", w, text, Format(again.Syntax()))
		}
	}
}

func TestPrintedSetsReadBack(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s, err := set.New(fixture.Sets().Draw(t, "set"))
		require.NoError(t, err)
		requireReadsBack(t, s, over(rapid.SampledFrom([]string{"", "ab"}).Draw(t, "alphabet")))
	})
}

func TestNaturalsMayLeaveOutZero(t *testing.T) {
	s, used, failure := ReadSet("{ a^n b^m | n in N, m in N_0 }", Options{Otherwise: Doubts{Naturals: true}})
	require.Nil(t, failure)
	assert.True(t, used.Naturals)
	assert.Equal(t, "{ a^n b^m | n ≥ 1 ∧ m ≥ 0 }", Format(s.Syntax()))

	_, used, _ = ReadSet("{ a^n | n in N^+ }", Options{})
	assert.False(t, used.Naturals)
}

func TestLongFiniteSetsAreRead(t *testing.T) {
	s, _, failure := ReadSet("{"+strings.Repeat("abba, ", 500)+"b}", over("ab"))
	require.Nil(t, failure)
	assert.Len(t, s.Syntax().Args, 501)
}

func TestLimits(t *testing.T) {
	doubling := "L0 = {a}"
	for i := range 9 {
		doubling += fmt.Sprintf(", L%d = ", i+1) + strings.Repeat(fmt.Sprintf("L%d ", i), 9)
	}
	for text, want := range map[string]*msg.Template{
		strings.Repeat("a", 100_000):                                msg.SetTooLong,
		strings.Repeat("(", 3000) + "a":                             msg.SetTooComplex,
		"{ a^n | " + strings.Repeat("not ", 1000) + "n > 0 }":       msg.SetTooComplex,
		"{ a^n | " + strings.Repeat("max(n, 1, 1, 1, ", 30) + "1 }": msg.SetUnexpected,
		"{ a^n | " + strings.Repeat("(", 35) + "n ? }":              msg.SetUnexpected,
		strings.Repeat("{w,", 35) + strings.Repeat(" ", 7000) + "?": msg.SetTooComplex,
		strings.Repeat("a", 7000):                                   msg.SetTooComplex,
		"a" + strings.Repeat("^+", 100):                             msg.SetTooComplex,
		doubling:                                                    msg.SetTooComplex,
	} {
		_, _, failure := ReadSet(text, over("ab"))
		if assert.NotNil(t, failure, "%.40s", text) {
			assert.True(t, failure.Message.Is(want), "%.40s: %s", text, failure)
		}
	}
}

var patterns = map[string]string{
	"a^n b^n c^n":              "a^n b^n c^n",
	"z = aᵖbᵖ⁺¹":               "a^p b^(p + 1)",
	`$w := a^{n} b^{n+n!}$`:    "a^n b^(n + n!)",
	"Wähle z = (ab)^N c ∈ L.":  "(ab)^N c",
	"{ab}^2n":                  "(ab)^(2n)",
	"a^n # b^n":                `a^n "#" b^n`,
	"a^n b^n # the usual word": "a^n b^n",
	"a^n b^m":                  "! 1:7 " + msg.SetSecondVariable.With(msg.Formal("m"), msg.Formal("n")).String(),
	"a^n b*":                   "! 1:1 " + msg.SetNotAPattern.With().String(),
}

func TestPatterns(t *testing.T) {
	for text, want := range patterns {
		if pattern, failure := ReadPattern(text, Options{}); failure != nil {
			assert.Equal(t, want, told(failure), text)
		} else {
			assert.Equal(t, want, Format(pattern.Syntax()), text)
		}
	}
}

var termLists = map[string]string{
	"0, 2":            "0; 2",
	"0 2":             "0; 2",
	"[0, 2]":          "0; 2",
	"- 0\n- 2":        "0; 2",
	"i = 0 oder i=2.": "0; 2",
	"i ∈ {0, n+1}":    "0; n + 1",
	"n!+1":            "n! + 1",
	"1 + p!/2":        "(2 + p!)/2",
	"k + 1":           "! 1:1 " + msg.SetNotInN.With().String(),
	"1 + n!/|v|":      "! 1:11 " + msg.SetDivisor.With().String(),
}

func TestTerms(t *testing.T) {
	for text, want := range termLists {
		terms, failure := ReadTerms(text)
		if failure != nil {
			assert.Equal(t, want, told(failure), text)
			continue
		}
		var texts []string
		for _, term := range terms {
			texts = append(texts, Format(term.Syntax()))
		}
		assert.Equal(t, want, strings.Join(texts, "; "), text)
	}
}
