package finite

import (
	"slices"

	"grade/solver/internal/prove/cfg"
	"grade/solver/work"
)

// Part gives an automaton that accepts only words of root. In each class of mutually recursive
// nonterminals it keeps the rules that recur at their right end alone, or those that do at their left
// end, and drops the other recursive rules. So it accepts every word of root if the grammar is not
// self-embedding. The construction is Nederhof's.
func Part(g *cfg.Grammar, root cfg.Symbol, b *work.Budget) *NFA {
	a := &assembly{Grammar: g, budget: b, entries: map[Edge]State{}}
	a.classes, a.classOf = g.Components(root)
	b.Spend(g.Size())
	end := a.state()
	return Explore(a.entry(root, end), func(from State, edge func(cfg.Symbol, State)) bool {
		closure := a.closure(from)
		for _, s := range closure {
			if place := a.places[s]; place.reads != nothing && g.IsLetter(place.reads) {
				edge(place.reads, place.then)
			}
		}
		return slices.Contains(closure, end)
	}, b).NFA
}

// An assembly is an automaton with ε-moves under construction.
type assembly struct {
	*cfg.Grammar
	budget  *work.Budget
	classes [][]cfg.Symbol
	classOf []int
	places  []place
	entries map[Edge]State // by the symbol to read and the state that follows it
	visits  int
}

// A place is a state. If it reads a nonterminal, that is replaced by ε-moves when the place is first met.
type place struct {
	reads   cfg.Symbol
	then    State
	epsilon []State
	visited int
}

const nothing cfg.Symbol = -1

func (a *assembly) state() State {
	a.budget.Spend(2)
	a.places = append(a.places, place{reads: nothing})
	return State(len(a.places) - 1)
}

func (a *assembly) entry(s cfg.Symbol, then State) State {
	state, ok := a.entries[Edge{s, then}]
	if !ok {
		state = a.state()
		a.places[state].reads, a.places[state].then = s, then
		a.entries[Edge{s, then}] = state
	}
	return state
}

// connect lets the words of f lead from one state to another.
func (a *assembly) connect(from State, f cfg.Form, to State) {
	a.budget.Spend(len(f))
	for _, s := range slices.Backward(f) {
		to = a.entry(s, to)
	}
	a.places[from].epsilon = append(a.places[from].epsilon, to)
}

func (a *assembly) closure(from State) []State {
	a.visits++
	closure := []State{from}
	a.places[from].visited = a.visits
	for i := 0; i < len(closure) && a.budget.Spend(1); i++ {
		if p := a.places[closure[i]]; p.reads != nothing && !a.IsLetter(p.reads) {
			a.places[closure[i]].reads = nothing
			a.unfold(closure[i], p.reads, p.then)
		}
		for _, s := range a.places[closure[i]].epsilon {
			if a.places[s].visited != a.visits {
				a.places[s].visited = a.visits
				closure = append(closure, s)
			}
		}
	}
	return closure
}

func (a *assembly) unfold(from State, head cfg.Symbol, to State) {
	class := a.classOf[head]
	if !a.leansLeft(class) {
		for _, body := range a.Rules[head] {
			if !a.recurs(class, body[:len(body)-1]) {
				a.connect(from, body, to)
			}
		}
		return
	}
	read := map[cfg.Symbol]State{} // where a word of each member leads
	for _, s := range a.classes[class] {
		read[s] = a.state()
	}
	a.connect(read[head], nil, to)
	for _, s := range a.classes[class] {
		for _, body := range a.Rules[s] {
			if !a.recurs(class, body) {
				a.connect(from, body, read[s])
			} else if !a.recurs(class, body[1:]) {
				a.connect(read[body[0]], body[1:], read[s])
			}
		}
	}
}

func (a *assembly) recurs(class int, f cfg.Form) bool {
	return slices.ContainsFunc(f, func(s cfg.Symbol) bool { return a.classOf[s] == class })
}

// leansLeft reports whether more rules of the class are left-linear than right-linear.
func (a *assembly) leansLeft(class int) bool {
	lead := 0
	for _, s := range a.classes[class] {
		a.budget.Spend(len(a.Rules[s]))
		for _, body := range a.Rules[s] {
			if !a.recurs(class, body[1:]) {
				lead++
			}
			if !a.recurs(class, body[:len(body)-1]) {
				lead--
			}
		}
	}
	return lead > 0
}
