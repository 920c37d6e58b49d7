package prove

// Equal parts. Two grammars often differ in how they write a small part, as A → aA | a and A → Aa | a
// do. Such nonterminals are proved equal by themselves, the innermost first, and made one. What is
// left to prove is smaller, and often nothing.
//
// Soundness: that of the methods that prove the parts equal, and of [cfg.Pair.Identify].

import (
	"slices"

	"grade/solver/internal/prove/cfg"
	"grade/solver/work"
)

const (
	sameParts = "same-parts"
	// partSteps bounds the search for equal parts, which is only a preparation.
	partSteps = 100_000
)

var partMethods = []method{{"regular", 5_000, regular}, {"induction", 15_000, byInduction}}

// shareParts makes one symbol of the nonterminals that it can prove equal. It fails only if the budget is spent.
func shareParts(p *cfg.Pair, b *work.Budget) bool {
	for floor := b.Left() - partSteps; p.Start[0] != p.Start[1]; {
		x, y, ok := equalParts(p, floor, b)
		if !ok {
			break
		}
		if !p.Identify(x, y, b) {
			return false
		}
	}
	return b.Err() == nil
}

// equalParts looks for two nonterminals with the same words, until only floor is left of the budget.
// It gives the one with fewer rules first. It leaves out those that are as hard as the whole.
func equalParts(p *cfg.Pair, floor int64, b *work.Budget) (x, y cfg.Symbol, ok bool) {
	classes, classOf := p.Components(p.Start[:]...)
	parts := slices.DeleteFunc(slices.Concat(classes...), func(s cfg.Symbol) bool {
		return classOf[s] == classOf[p.Start[0]] || classOf[s] == classOf[p.Start[1]]
	})
	if len(parts) < 2 {
		return 0, 0, false
	}
	sketches := p.Sketches(nil, b)
	for i, y := range parts {
		for _, x := range parts[:i] {
			if !b.Spend(1) || b.Left() < floor {
				return 0, 0, false
			}
			if sketches[x] != sketches[y] {
				continue
			}
			if _, ok := bothWays(partMethods, p.Grammar, x, y, b); !ok {
				continue
			}
			if len(p.Rules[y]) < len(p.Rules[x]) {
				return y, x, true
			}
			return x, y, true
		}
	}
	return 0, 0, false
}
