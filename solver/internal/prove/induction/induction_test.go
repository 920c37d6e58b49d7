package induction

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"grade/internal/fixture"
	"grade/solver/grammar"
	"grade/solver/internal/prove/cfg"
	"grade/solver/parse"
	"grade/solver/work"
)

// blindly searches with an oracle that looks at no word, so that false goals are not weeded out.
func blindly(a, b *grammar.Grammar, steps int64) bool {
	budget := work.NewBudget(steps)
	g, ok := cfg.NewPair(a, b, budget)
	if !ok || len(g.Rules[g.Start[0]]) == 0 || len(g.Rules[g.Start[1]]) == 0 {
		return false
	}
	p := newProver(g.Grammar, g.Start[0], g.Start[1], budget)
	p.horizon = -overhang
	return p.prove(p.goal(p.single(g.Start[0]), p.single(g.Start[1])))
}

// dense draws rules with so many words that their sketches allow nearly every inclusion.
func dense(r *rand.Rand) []string {
	var rules []string
	for _, head := range []string{"S", "S", "S", "A", "A", "A"} {
		body := make([]byte, 1+r.IntN(3))
		for i := range body {
			body[i] = "abSA"[r.IntN(4)]
		}
		rules = append(rules, head+" -> "+string(body))
	}
	return append(rules, "S -> a", "A -> b")
}

// The steps and the check of cycles must be sound by themselves.
func TestABlindSearchProvesOnlyWhatIsTrue(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 1))
	words := fixture.AllWords(grammar.NewAlphabet("a", "b"), 7)[1:]
	proved, untrue := 0, 0
	for range 250 {
		rules := dense(r)
		b := fixture.Grammar(strings.Join(rules, ";"))
		a := fixture.Grammar(strings.Join(append(rules, dense(r)[r.IntN(6)]), ";"))
		inA, inB := parse.NewRecognizer(a), parse.NewRecognizer(b)
		at := slices.IndexFunc(words, func(w grammar.Word) bool { return accepts(t, inA, w) && !accepts(t, inB, w) })
		if at >= 0 {
			untrue++
		}
		if blindly(a, b, 20_000) {
			proved++
			require.Negative(t, at, "%v\nis not within\n%v", a, b)
		}
	}
	t.Log(proved, "proved,", untrue, "false")
	assert.Greater(t, proved, 60)
	assert.Greater(t, untrue, 80)
}

func accepts(t *testing.T, r *parse.Recognizer, w grammar.Word) bool {
	ok, err := r.Accepts(w, work.NewBudget(1<<20))
	require.NoError(t, err)
	return ok
}
