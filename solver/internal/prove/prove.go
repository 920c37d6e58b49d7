// Package prove shows that two context-free grammars have the same language.
//
// The question is undecidable, so every method may fail, and failing says nothing. No method ever
// says yes wrongly, whatever the grammars and the budget: each has its argument at the top of its file.
package prove

import (
	"slices"

	"grade/solver/grammar"
	"grade/solver/internal/prove/cfg"
	"grade/solver/internal/prove/counting"
	"grade/solver/work"
)

// sameRules names the proof that cleaning gives by itself: both start symbols become one.
const sameRules = "same-rules"

// An inclusion is the claim that every word of sub, which has some, is a word of super.
type inclusion struct {
	*cfg.Grammar
	sub, super cfg.Symbol
}

// A method proves inclusions.
type method struct {
	name  string
	steps int64 // the most that one attempt may spend
	prove func(inclusion, *work.Budget) bool
}

// methods are tried in this order, the cheap ones first.
var methods = []method{
	{"rule-by-rule", 100_000, ruleByRule(0)},
	{"regular", 100_000, regular},
	{"semilinear", 300_000, bounded},
	{"rule-by-rule", 100_000, ruleByRule(2)},
	{"counting", 300_000, byCounting},
	{"co-semilinear", 500_000, coBounded},
	{"induction", 900_000, byCases},
	{"beyond-regular", 300_000, beyondRegular},
}

func byCounting(c inclusion, b *work.Budget) bool {
	return counting.Includes(c.Grammar, c.sub, c.super, b)
}

// Equal tries to prove that two grammars have the same language, and names the method. If the two
// inclusions took different methods it names the later one.
//
// A grammar that is the other under new names or in Chomsky normal form takes about a thousand steps,
// and most other proofs under 100,000. With 3 million steps all methods can run as far as is of use:
// an attempt that fails spends about 1.5 million. With less, the later methods are cut short.
func Equal(a, b *grammar.Grammar, budget *work.Budget) (method string, ok bool) {
	return equalBy(methods, a, b, budget)
}

func equalBy(ladder []method, a, b *grammar.Grammar, budget *work.Budget) (string, bool) {
	p, ok := cfg.NewPair(a, b, budget)
	if !ok || p.Epsilon[0] != p.Epsilon[1] {
		return "", false
	}
	if p.Start[0] == p.Start[1] {
		return sameRules, true
	}
	if !p.MergeLetters(budget) || !shareParts(p, budget) {
		return "", false
	}
	x, y := p.Start[0], p.Start[1]
	if x == y {
		return sameParts, true
	}
	if len(p.Rules[x]) == 0 || len(p.Rules[y]) == 0 {
		return "", false
	}
	return bothWays(ladder, p.Grammar, x, y, budget)
}

// bothWays proves that two nonterminals have the same words, and names the last method that it took.
func bothWays(ladder []method, g *cfg.Grammar, x, y cfg.Symbol, budget *work.Budget) (string, bool) {
	last := 0
	for _, c := range []inclusion{{g, x, y}, {g, y, x}} {
		at := firstToProve(ladder, c, budget)
		if at < 0 {
			return "", false
		}
		last = max(last, at)
	}
	return ladder[last].name, true
}

// firstToProve gives the place of the first method that proves the inclusion, or -1.
func firstToProve(ladder []method, c inclusion, budget *work.Budget) int {
	return slices.IndexFunc(ladder, func(m method) bool { return m.attempt(c, budget) })
}

func (m method) attempt(c inclusion, budget *work.Budget) bool {
	return within(budget, m.steps, func(share *work.Budget) bool { return m.prove(c, share) })
}

// within runs a search on a share of the budget. A search that has overdrawn it has failed, whatever it says.
func within(budget *work.Budget, steps int64, search func(*work.Budget) bool) bool {
	steps = min(steps, budget.Left())
	share := work.NewBudget(steps)
	found := search(share) && share.Err() == nil
	budget.Spend(int(steps - share.Left()))
	return found
}
