package grammar

import (
	"math"
	"slices"

	"grade/solver/work"
)

const (
	// maxSize bounds a constructed grammar, in symbols, to some 50 MB whatever the budget. Removing unit
	// rules and left recursion is polynomial, but can square the size.
	maxSize = 1 << 20
	// stepsPerSymbol is the cost of writing a symbol and of hashing it in the passes that follow.
	stepsPerSymbol = 8
)

// A draft collects the rules of a new grammar, for as long as the budget and its room last.
type draft struct {
	*namer
	rules  []Rule
	room   int // in symbols
	budget *work.Budget
}

// unboundedDraft is for constructions of linear size.
func unboundedDraft(names *namer) *draft {
	return &draft{namer: names, room: math.MaxInt, budget: work.NewBudget(math.MaxInt64)}
}

// full reports whether the draft must be given up. Constructions that can grow much stop when it is.
func (d *draft) full() bool { return d.room < 0 || d.budget.Err() != nil }

// rule makes and pays for the rule whose body is the parts in a row.
func (d *draft) rule(head Nonterminal, parts ...Sentential) Rule {
	r := Rule{Head: head, Body: slices.Concat(parts...)}
	d.pay(1 + len(r.Body))
	return r
}

func (d *draft) pay(symbols int) {
	d.room -= symbols
	d.budget.Spend(stepsPerSymbol * symbols)
}

func (d *draft) add(head Nonterminal, parts ...Sentential) {
	d.rules = append(d.rules, d.rule(head, parts...))
}

// grammar groups the rules by head: the start first, then as they came. It is nil if the draft is full.
func (d *draft) grammar(start Nonterminal) *Grammar {
	if d.full() {
		return nil
	}
	g := New(start, d.rules)
	groups := g.ByHead()
	heads := g.Nonterminals()
	g.Rules = g.Rules[:0]
	for _, head := range heads {
		g.Rules = append(g.Rules, groups[head]...)
	}
	return g
}

// alone gives the form that is just n.
func (n Nonterminal) alone() Sentential { return Sentential{n.Symbol()} }

// size counts the symbols of the rules, heads included.
func (g *Grammar) size() int {
	size := len(g.Rules)
	for _, r := range g.Rules {
		size += len(r.Body)
	}
	return size
}
