package prove

import (
	"flag"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"grade/internal/fixture"
	"grade/solver/grammar"
	"grade/solver/internal/prove/cfg"
	"grade/solver/work"
)

var (
	pairCount = flag.Int("pairs", 500, "how many pairs of different languages to give each method")
	pairShare = flag.Int64("share", 20, "the budget of a method for one pair, in per cent of its limit")
	pairSeed  = flag.Uint64("seed", 1, "the seed of the pairs")
)

// alone runs one method on the claim that a is within b.
func alone(m method, a, b *grammar.Grammar, steps int64) bool {
	p, ok := cfg.NewPair(a, b, plenty())
	if !ok || len(p.Rules[p.Start[0]]) == 0 || len(p.Rules[p.Start[1]]) == 0 {
		return false
	}
	return m.attempt(inclusion{p.Grammar, p.Start[0], p.Start[1]}, work.NewBudget(steps))
}

// Each method gets the one inclusion that is false. The budgets vary, so that they run out everywhere.
func TestNoMethodProvesAFalseInclusion(t *testing.T) {
	r := rand.New(rand.NewPCG(*pairSeed, 0))
	drawn, long := map[string]int{}, 0
	for range *pairCount {
		d, fault := drawDifference(r)
		drawn[fault]++
		if len(d.word) >= 30 {
			long++
		}
		steps := func(limit int64) int64 {
			if r.IntN(4) == 0 {
				return r.Int64N(1 + r.Int64N(20_000))
			}
			return limit * *pairShare / 100
		}
		for _, m := range methods {
			if alone(m, d.with, d.without, steps(m.steps)) {
				require.Fail(t, "false proof", "%s, though %v is in\n%v\nand not in\n%v", m.name, d.word, d.with, d.without)
			}
		}
		name, ok := equalBy(nil, d.with, d.without, work.NewBudget(steps(ample)))
		require.False(t, ok, "%s, though %v is in\n%v\nand not in\n%v", name, d.word, d.with, d.without)
	}
	t.Log(drawn, "with a witness of 30 letters or more:", long)
	assert.Len(t, drawn, len(faults))
	assert.Greater(t, long, *pairCount/25)
}

// These faults lie where one method looks least closely.
func TestNoMethodOverlooksAHiddenFault(t *testing.T) {
	const notEqual = "S -> aSb | bW | Wa; W -> aW | bW | ε"
	for _, c := range []struct{ with, without, word string }{
		{"S -> aSbS | bSaS | ε", "S -> aSb | bSa | abS | baS | Sab | Sba | ε", "aabbbbaa"},
		{"S -> aSbS | ε", "S -> abS | aabSbS | aaabSbSbS | aaaaTbSbSbSbS | ε; T -> aUbT | ε; U -> abU | ε", "aaaaaaabbbbbbb"},
		{"S -> aS | aSbS | ε", "S -> aS | Sa | aSb | abS | Sab | ε", "aabbaabb"},
		{notEqual, "S -> aSb | bW | Wa | A; A -> aA | a; W -> R | RbW; R -> TT; T -> ε | a | aa | aaa | aaaa", "baaaaaaaaaa"},
		{notEqual, "S -> aP | aMTW | bW; M -> aMb | b; P -> aP | aM | aMaV | ε; V -> UUUUUUU; U -> T | ε; T -> a | b; W -> TW | ε", "aababbbbbbbb"},
		{"S -> aS | " + strings.Repeat("a", 50), "S -> SS | aaaaaaa | aaaaaaaaaaa", strings.Repeat("a", 59)},
	} {
		with, without := fixture.Grammar(c.with), fixture.Grammar(c.without)
		require.True(t, derives(with, fixture.Word(c.word)) && !derives(without, fixture.Word(c.word)), c.word)
		for _, m := range methods {
			assert.False(t, alone(m, with, without, m.steps/4), "%s: %s", m.name, c.without)
		}
	}
}

// The tests above would pass if the methods never said yes on such grammars and budgets.
func TestEachMethodProvesTrueInclusions(t *testing.T) {
	const pairs = 200
	r := rand.New(rand.NewPCG(*pairSeed, 1))
	proved := make([]int, len(methods))
	for range pairs {
		a, b := equalPair(r)
		for i, m := range methods {
			if alone(m, b, a, m.steps**pairShare/100) {
				proved[i]++
			}
		}
	}
	for i, m := range methods {
		t.Log(m.name, proved[i], "of", pairs)
		assert.Greater(t, proved[i], pairs/25, m.name)
	}
}

func TestTheEmptyWordCounts(t *testing.T) {
	r := rand.New(rand.NewPCG(*pairSeed, 2))
	epsilon := grammar.New("S", []grammar.Rule{{Head: "S"}})
	for range *pairCount / 4 {
		a, b := equalPair(r)
		a, b = grammar.Union(a, epsilon), b.WithoutEpsilon()
		if r.IntN(2) == 0 {
			a, b = b, a
		}
		_, ok := Equal(a, b, plenty())
		require.False(t, ok, "%v\n%v", a, b)
	}
}
