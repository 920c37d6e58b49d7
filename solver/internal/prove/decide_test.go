package prove

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"pgregory.net/rapid"

	"grade/internal/fixture"
	"grade/solver/grammar"
	"grade/solver/work"
)

// runs draws a grammar for a bounded language. It nests, joins and unites runs of short words.
func runs(t *rapid.T, words []string, name string, depth int) string {
	power := func(word string) string { return strings.Repeat(word, rapid.IntRange(0, 2).Draw(t, "power")) }
	if depth == 0 || len(words) == 1 {
		return fmt.Sprintf("%s -> %s %[1]s | %[3]s;", name, power(words[0]), power(words[len(words)-1]))
	}
	left, right := name+"L", name+"R"
	at := rapid.IntRange(0, len(words)-1).Draw(t, "at")
	switch rapid.IntRange(0, 2).Draw(t, "shape") {
	case 0:
		first, last := words[0], words[len(words)-1]
		return fmt.Sprintf("%s -> %s %[1]s %[3]s | %s %[1]s %[5]s | %s;", name, power(first), power(last), power(first), power(last), left) +
			runs(t, words, left, depth-1)
	case 1:
		return fmt.Sprintf("%s -> %s %s;", name, left, right) + runs(t, words[:at+1], left, depth-1) + runs(t, words[at:], right, depth-1)
	}
	return fmt.Sprintf("%s -> %s | %s;", name, left, right) + runs(t, words, left, depth-1) + runs(t, words[at:], right, depth-1)
}

// decides checks a method that must find every true inclusion against the words up to a length.
func decides(t *rapid.T, prove func(inclusion, *work.Budget) bool, a, b *grammar.Grammar, length int) {
	a, b = a.WithoutEpsilon(), b.WithoutEpsilon()
	if a.IsEmpty() || b.IsEmpty() {
		return
	}
	d, differ := firstDifference(grammar.Union(a, b), b, length, plenty())
	assert.Equal(t, !differ, alone(method{steps: 1 << 26, prove: prove}, a, b, 1<<26), "%v\n%v\nwitness: %v", a, b, d.word)
}

func TestBoundedDecidesInclusion(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		words := rapid.SampledFrom([][]string{{"a "}, {"a ", "b "}, {"a ", "b ", "a "}, {"a b ", "c "}}).Draw(t, "words")
		decides(t, bounded, fixture.Grammar(runs(t, words, "S", 1)), fixture.Grammar(runs(t, words, "S", 2)), 40)
	})
}

func TestBoundedDecidesOneLetter(t *testing.T) {
	unary := rapid.Map(fixture.Grammars(), func(g *grammar.Grammar) *grammar.Grammar {
		rules := strings.SplitN(g.String(), "\n", 2)[1]
		return fixture.Grammar(strings.ReplaceAll(rules, "b", "a a"))
	})
	rapid.Check(t, func(t *rapid.T) { decides(t, bounded, unary.Draw(t, "a"), unary.Draw(t, "b"), 250) })
}

func TestRegularDecidesInclusion(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		b := fixture.NFAs().Draw(t, "b").Grammar()
		if rapid.Bool().Draw(t, "left-linear") {
			b = b.Reverse()
		}
		a, length := fixture.NFAs().Draw(t, "a").Grammar(), 30
		if rapid.Bool().Draw(t, "nested") {
			a = grammar.Concat(fixture.Grammar("S -> aSb | ε"), a)
		}
		decides(t, regular, a, b, length)
	})
}
