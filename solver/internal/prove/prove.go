// Package prove shows that two context-free grammars have the same language.
//
// The question is undecidable, so every method may fail, and failing says nothing. No method ever
// says yes wrongly, whatever the grammars and the budget: each has its argument at the top of its file.
package prove

import (
	"grade/solver/grammar"
	"grade/solver/internal/prove/cfg"
	"grade/solver/internal/prove/counting"
	"grade/solver/internal/prove/induction"
	"grade/solver/work"
)

// sameRules names the proof that cleaning gives by itself: both start symbols become one.
const sameRules = "same-rules"

// An inclusion is the claim that every word of sub is a word of super. Both have words.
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
	{"rule-by-rule", 200_000, ruleByRule},
	{"regular", 100_000, regular},
	{"bounded", 300_000, bounded},
	{"counting", 500_000, func(c inclusion, b *work.Budget) bool { return counting.Includes(c.Grammar, c.sub, c.super, b) }},
	{"regular-and-bounded", 300_000, regularAndBounded},
	{"induction", 1_000_000, func(c inclusion, b *work.Budget) bool { return induction.Includes(c.Grammar, c.sub, c.super, b) }},
}

// Equal tries to prove that two grammars have the same language, and names the method. If the two
// inclusions took different methods it names the later one.
//
// A budget of 3 million steps lets every method run to its own limit.
func Equal(a, b *grammar.Grammar, budget *work.Budget) (method string, ok bool) {
	return equalBy(methods, a, b, budget)
}

func equalBy(ladder []method, a, b *grammar.Grammar, budget *work.Budget) (string, bool) {
	p, ok := cfg.NewPair(a, b, budget)
	if !ok || p.Epsilon[0] != p.Epsilon[1] {
		return "", false
	}
	x, y := p.Start[0], p.Start[1]
	if x == y {
		return sameRules, true
	}
	if len(p.Rules[x]) == 0 || len(p.Rules[y]) == 0 {
		return "", false
	}
	open := []inclusion{{p.Grammar, x, y}, {p.Grammar, y, x}}
	for _, m := range ladder {
		var rest []inclusion
		for _, c := range open {
			if !m.attempt(c, budget) {
				rest = append(rest, c)
			}
		}
		if open = rest; len(open) == 0 {
			return m.name, true
		}
	}
	return "", false
}

// attempt runs the method on its share of the budget. A search that overdrew it does not count.
func (m method) attempt(c inclusion, budget *work.Budget) bool {
	steps := min(m.steps, budget.Left())
	share := work.NewBudget(steps)
	proved := m.prove(c, share) && share.Err() == nil
	budget.Spend(int(steps - share.Left()))
	return proved
}
