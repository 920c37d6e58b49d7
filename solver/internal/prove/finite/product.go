package finite

import (
	"grade/solver/internal/prove/cfg"
	"grade/solver/work"
)

// Meets reports whether n accepts a word of the symbol root. It says yes if the budget is spent.
func (n *NFA) Meets(g *cfg.Grammar, root cfg.Symbol, b *work.Budget) bool {
	p := &product{Grammar: g, nfa: n, budget: b}
	p.run(root)
	return len(p.accepted) > 0 || b.Err() != nil
}

// Translate adds to another grammar a nonterminal for the words of root that n accepts, with each
// letter replaced by the output of the edge that reads it. The new rules need cleaning.
func (n *NFA) Translate(g *cfg.Grammar, root cfg.Symbol, output func(Edge) cfg.Form, into *cfg.Grammar, b *work.Budget) cfg.Symbol {
	p := &product{Grammar: g, nfa: n, budget: b, into: into, output: output}
	p.run(root)
	return into.Add(p.accepted...)
}

// A product is the construction of Bar-Hillel, Perles and Shamir in the order of Earley's parser,
// so that only what the start reaches is made.
type product struct {
	*cfg.Grammar
	nfa    *NFA
	budget *work.Budget
	into   *cfg.Grammar // nil if only emptiness is asked for
	output func(Edge) cfg.Form

	calls    map[Edge]*call // by nonterminal and state
	names    map[item]cfg.Symbol
	queue    []item
	accepted []cfg.Form
}

// A call is a nonterminal that is read from some state on.
type call struct {
	head    cfg.Symbol
	waiting []item // that go on when it has been read
	done    []item
}

// An item stands for the words of the first symbols of a body that lead from the call's state to another.
type item struct {
	*call
	body, read int32 // whole and 0 for all words of the nonterminal
	at         State
}

const whole = -1

func (p *product) run(root cfg.Symbol) {
	p.calls, p.names = map[Edge]*call{}, map[item]cfg.Symbol{}
	top := p.call(root, 0)
	for len(p.queue) > 0 && p.budget.Spend(2) && (p.into != nil || len(p.accepted) == 0) {
		it := p.queue[len(p.queue)-1]
		p.queue = p.queue[:len(p.queue)-1]
		if it.body != whole {
			p.advance(it)
			continue
		}
		if it.call == top && p.nfa.Final(it.at) {
			p.accepted = append(p.accepted, cfg.Form{p.names[it]})
		}
		it.done = append(it.done, it)
		for _, waiting := range it.waiting {
			p.step(waiting, it.at, p.form(it))
		}
	}
}

func (p *product) call(head cfg.Symbol, at State) *call {
	c := p.calls[Edge{head, at}]
	if c == nil {
		c = &call{head: head}
		p.calls[Edge{head, at}] = c
		for i := range p.Rules[head] {
			p.queue = append(p.queue, item{c, int32(i), 0, at})
		}
	}
	return c
}

func (p *product) advance(it item) {
	next := p.Rules[it.head][it.body][it.read]
	if !p.IsLetter(next) {
		c := p.call(next, it.at)
		c.waiting = append(c.waiting, it)
		for _, done := range c.done {
			p.step(it, done.at, p.form(done))
		}
		return
	}
	for _, e := range p.nfa.on(it.at, next) {
		var written cfg.Form
		if p.into != nil {
			written = p.output(e)
		}
		p.step(it, e.To, written)
	}
}

// step moves an item over one symbol, for which last stands in the new grammar.
func (p *product) step(from item, to State, last cfg.Form) {
	p.budget.Spend(2)
	it := item{from.call, from.body, from.read + 1, to}
	if int(it.read) == len(p.Rules[it.head][it.body]) {
		it.body, it.read = whole, 0
	}
	name, known := p.names[it]
	if !known {
		if p.into != nil {
			name = p.into.Add()
		}
		p.names[it], p.queue = name, append(p.queue, it)
	}
	if p.into != nil {
		p.into.Rules[name] = append(p.into.Rules[name], append(p.form(from), last...))
	}
}

// form gives the symbol of an item in the new grammar, and ε for one that has read nothing.
func (p *product) form(it item) cfg.Form {
	if p.into == nil || it.body != whole && it.read == 0 {
		return nil
	}
	return cfg.Form{p.names[it]}
}
