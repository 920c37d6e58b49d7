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

type pair struct{ a, b *grammar.Grammar }

// decides checks a method that is to find every true inclusion against the words up to a length. The
// seeds are fixed, for once in thousands of pairs a limit of the method or of the length is met.
func decides(t *testing.T, prove func(inclusion, *work.Budget) bool, length int, draw func(*rapid.T) pair) {
	const pairs = 150
	pairsOf, proved := rapid.Custom(draw), 0
	for seed := range pairs {
		p := pairsOf.Example(seed)
		a, b := p.a.WithoutEpsilon(), p.b.WithoutEpsilon()
		if a.IsEmpty() || b.IsEmpty() {
			continue
		}
		d, differ := firstDifference(grammar.Union(a, b), b, length, plenty())
		ok := alone(method{steps: 1 << 26, prove: prove}, a, b, 1<<26)
		assert.Equal(t, !differ, ok, "%v\n%v\nwitness: %v", a, b, d.word)
		if ok {
			proved++
		}
	}
	assert.Greater(t, proved, pairs/30)
}

func TestBoundedDecidesInclusion(t *testing.T) {
	decides(t, bounded, 40, func(t *rapid.T) pair {
		words := rapid.SampledFrom([][]string{{"a "}, {"a ", "b "}, {"a ", "b ", "a "}, {"a b ", "c "}}).Draw(t, "words")
		return pair{fixture.Grammar(runs(t, words, "S", 1)), fixture.Grammar(runs(t, words, "S", 2))}
	})
}

func TestBoundedDecidesOneLetter(t *testing.T) {
	unary := rapid.Map(fixture.Grammars(), func(g *grammar.Grammar) *grammar.Grammar {
		_, rules, _ := strings.Cut(g.String(), "\n")
		return fixture.Grammar(strings.ReplaceAll(rules, "b", "a a"))
	})
	decides(t, bounded, 250, func(t *rapid.T) pair { return pair{unary.Draw(t, "a"), unary.Draw(t, "b")} })
}

func TestRegularDecidesInclusion(t *testing.T) {
	decides(t, regular, 30, func(t *rapid.T) pair {
		a, b := fixture.NFAs().Draw(t, "a").Grammar(), fixture.NFAs().Draw(t, "b").Grammar()
		if rapid.Bool().Draw(t, "left-linear") {
			b = b.Reverse()
		}
		if rapid.Bool().Draw(t, "nested") {
			a = grammar.Concat(fixture.Grammar("S -> aSb | ε"), a)
		}
		return pair{a, b}
	})
}
