package prove

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"grade/internal/fixture"
	"grade/solver/grammar"
	"grade/solver/internal/prove/cfg"
	"grade/solver/work"
)

const ample = 3_000_000

func TestEqualNamesItsMethod(t *testing.T) {
	for _, c := range []struct{ a, b, method string }{
		{"S -> aSb | ε", "T -> AX | AB | ε; X -> UB; U -> AX | AB; A -> a; B -> b", "same-rules"},
		{"S -> S", "S -> aS", "same-rules"},
		{"S -> SS | aSb | ab", "S -> SS | aSb | ab | aSbS", "rule-by-rule"},
		{"S -> aSb | ε", "S -> aSb | ab", ""},
		{"S -> S", "S -> a", ""},
	} {
		method, ok := Equal(fixture.Grammar(c.a), fixture.Grammar(c.b), work.NewBudget(ample))
		assert.Equal(t, c.method, method, "%s against %s", c.a, c.b)
		assert.Equal(t, c.method != "", ok)
	}
}

func TestProvedGrammarsHaveTheSameWords(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		a, b := fixture.Grammars().Draw(t, "a"), fixture.Grammars().Draw(t, "b")
		if _, ok := Equal(a, b, work.NewBudget(ample)); ok {
			assert.Equal(t, fixture.Words(a, 6), fixture.Words(b, 6))
		}
	})
}

func TestExercisesAreProved(t *testing.T) {
	for _, e := range exercises {
		a, b := fixture.Grammar(e.a), fixture.Grammar(e.b)
		_, differ := firstDifference(a, b, 14, plenty())
		require.False(t, differ, e.name)
		_, ok := Equal(a, b, work.NewBudget(ample))
		assert.True(t, ok, e.name)
	}
}

func TestCleaningKeepsTheLanguage(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := fixture.Grammars().Draw(t, "g")
		// A body with more nullable symbols than are left out at once.
		g = grammar.New("T", append(g.Rules, grammar.Rule{Head: "T", Body: fixture.Sentential(
			rapid.StringOfN(rapid.RuneFrom([]rune("SSSAa")), 1, 9, -1).Draw(t, "body"))}))
		p, ok := cfg.NewPair(g, fixture.Grammar("S -> ab"), plenty())
		require.True(t, ok)
		symbol := func(s cfg.Symbol) grammar.Symbol {
			if p.IsLetter(s) {
				return fixture.Sentential("ab")[s]
			}
			return grammar.Nonterminal(fmt.Sprint(s)).Symbol()
		}
		var rules []grammar.Rule
		for head, bodies := range p.Rules {
			for _, body := range bodies {
				require.True(t, len(body) > 1 || p.IsLetter(body[0]))
				rule := grammar.Rule{Head: symbol(cfg.Symbol(head)).Nonterminal()}
				for _, s := range body {
					rule.Body = append(rule.Body, symbol(s))
				}
				rules = append(rules, rule)
			}
		}
		_, differ := firstDifference(g.WithoutEpsilon(), grammar.New(symbol(p.Start[0]).Nonterminal(), rules), 12, plenty())
		assert.False(t, differ)
		assert.Equal(t, g.Nullable()["T"], p.Epsilon[0])
	})
}

func TestRewrittenGrammarsAreProved(t *testing.T) {
	const count = 12
	for _, w := range rewritings {
		r, unproved := rand.New(rand.NewPCG(1, 3)), 0
		for range count {
			a := randomGrammar(r)
			if b := w.apply(r, a); b != nil {
				if _, ok := Equal(a, b, work.NewBudget(ample)); !ok {
					unproved++
				}
			}
		}
		assert.LessOrEqual(t, unproved, count/4, w.name)
	}
}

func TestSimpleGrammarsAreProved(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 4))
	for range 20 {
		g := simpleGrammar(r)
		a, b := grouped(r, grouped(r, g)), grouped(r, grouped(r, g))
		_, ok := Equal(a, b, work.NewBudget(ample))
		assert.True(t, ok, "%v\n%v", a, b)
	}
}

// chain gives the rules for N0 to Nn, where each but the last is made from the pattern and the next.
func chain(n int, pattern, last string) *grammar.Grammar {
	var rules []grammar.Rule
	template := fixture.Grammar("X -> " + pattern + "; Y -> " + last).ByHead()
	for i := range n + 1 {
		names := map[string]string{"X": fmt.Sprint("N", i), "Y": fmt.Sprint("N", i+1), "S": "N0"}
		for _, rule := range template[map[bool]grammar.Nonterminal{true: "X", false: "Y"}[i < n]] {
			body := slices.Clone(rule.Body)
			for at, s := range body {
				if !s.IsTerminal() {
					body[at] = grammar.Nonterminal(names[s.String()]).Symbol()
				}
			}
			rules = append(rules, grammar.Rule{Head: grammar.Nonterminal(names["X"]), Body: body})
		}
	}
	return grammar.New("N0", rules)
}

// These would overflow a number, the stack or the memory in a method that took no care.
func TestHugeGrammarsThatDifferAreNotProved(t *testing.T) {
	long := strings.Repeat("X", 3000)
	for _, pair := range [][2]*grammar.Grammar{
		{chain(70, "YY", "a"), chain(71, "YY", "a")},
		{chain(70, "YY | YYX", "a"), chain(71, "YY | YYX", "a")},
		{chain(3000, "aY | b", "aS"), chain(3000, "aY | b", "aaS")},
		{chain(3000, "Ya | Yb", "a"), chain(3000, "aY | bY", "b")},
		{chain(3000, "Y | aXb", "ε"), chain(3000, "Y | aXb", "aa")},
		{chain(1, "a"+long+" | ε", "a"), chain(1, "a"+long+"b | ε", "a")},
		{chain(1, "a"+long+" | b", "a"), chain(1, "aX"+long+" | b", "a")},
	} {
		_, ok := Equal(pair[0], pair[1], work.NewBudget(ample/4))
		assert.False(t, ok)
	}
}

func BenchmarkEqual(b *testing.B) {
	expressions := fixture.Grammar("E -> E+T | T; T -> T*F | F; F -> (E) | a")
	pairs := []struct {
		name string
		a, b *grammar.Grammar
	}{
		{"cnf", expressions, rewritings[0].apply(nil, expressions)},
		{"gnf", expressions, rewritings[3].apply(nil, expressions)},
		{"semilinear", fixture.Grammar("S -> aSb | aS | ε"), fixture.Grammar("S -> AB; A -> Aa | ε; B -> aBb | ε")},
		{"counting", fixture.Grammar("S -> aSbS | bSaS | ε"), fixture.Grammar("S -> SS | aSb | bSa | ε")},
		{"lemmas", expressions, fixture.Grammar("E -> E+E | E*E | (E) | a")},
		{"failing", expressions, fixture.Grammar("E -> E+E | E*E | (E) | a | " + strings.Repeat("(", 50) + "a")},
	}
	for _, p := range pairs {
		b.Run(p.name, func(b *testing.B) {
			for b.Loop() {
				budget := work.NewBudget(ample)
				Equal(p.a, p.b, budget)
				b.ReportMetric(float64(ample-budget.Left()), "steps/op")
			}
		})
	}
}
