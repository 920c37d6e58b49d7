package automaton

import (
	"slices"

	"grade/solver/grammar"
	"grade/solver/work"
)

// maxCompleteSize bounds the actions of a complete automaton. Its complement, which has up to three
// times as many moves, then stays within about 80 MB.
const maxCompleteSize = 1 << 17

// A complete automaton is a deterministic PDA that is never stuck and never has an empty stack. In
// each mode it has either one ε-action or one action for each letter, and each pops just the top.
// State 0 is the start.
type complete struct {
	names   []State // wishes: they may repeat
	symbols []StackSymbol
	bottom  []symbolID
	rows    [][]row // by state and top
	dead    stateID
}

type row struct {
	accepts bool
	epsilon bool
	actions []action // by letter, unless epsilon is set
}

type action struct {
	to   stateID
	push []symbolID
}

// A progress is a state of the PDA on its way through a move. First it takes as many symbols off the
// stack as could matter. The moves that fit these read words of which none is a prefix of another, so
// it then reads until it has one of them.
type progress struct {
	state State
	taken Stack
	read  grammar.Word
}

type completer struct {
	complete
	moves    map[State][]Move
	alphabet grammar.Alphabet
	numbers  numbering[StackSymbol]
	keys     numbering[string]
	states   []progress
	inner    *namer[State]
}

// completed gives the complete automaton for a deterministic PDA.
func (p *PDA) completed(alphabet grammar.Alphabet, b *work.Budget) (*complete, error) {
	c := &completer{moves: p.movesByState(), alphabet: alphabet, inner: newNamer(p.States()...)}
	c.numbers.add(p.StackSymbols()...)
	var guard Stack
	if !p.keepsBottom() {
		guard = Stack{newBottom(newNamer(c.numbers.values...))}
	}
	c.bottom = c.number(slices.Concat(p.Bottom, guard))
	c.symbols = c.numbers.values
	c.state(progress{state: p.Start})
	c.dead = c.state(progress{state: c.inner.fresh("qd")})

	final := setOf(p.Final)
	for i := 0; i < len(c.states); i++ {
		at := c.states[i]
		cost := len(c.symbols) * (len(alphabet) + 1)
		if (i+1)*cost > maxCompleteSize || !b.Spend(cost*(entryCost+len(at.taken)+len(at.read)+len(c.moves[at.state]))) {
			return nil, work.ErrSpent
		}
		var rows []row
		for _, top := range c.symbols {
			r := c.row(at, top)
			if r.accepts = final[at.state]; p.Accept == EmptyStack {
				r.accepts = slices.Contains(guard, top) && stateID(i) != c.dead
			}
			r.accepts = r.accepts && len(at.taken)+len(at.read) == 0
			rows = append(rows, r)
		}
		c.rows = append(c.rows, rows)
	}
	return &c.complete, nil
}

func (c *completer) number(s Stack) []symbolID {
	ids := make([]symbolID, len(s))
	for i, x := range s {
		ids[i] = symbolID(c.numbers.of(x))
	}
	return ids
}

func (c *completer) state(at progress) stateID {
	// Neither byte occurs in UTF-8.
	i := c.keys.of(string(at.state) + "\xfe" + join(at.taken, "\xff") + "\xfe" + join(at.read, "\xff"))
	if i == len(c.states) {
		name := at.state
		if len(at.taken)+len(at.read) > 0 {
			name = c.inner.numbered(name + "_")
		}
		c.states, c.names = append(c.states, at), append(c.names, name)
	}
	return stateID(i)
}

func (c *completer) row(at progress, top StackSymbol) row {
	seen := slices.Concat(at.taken, Stack{top})
	var fitting []Move
	for _, m := range c.moves[at.state] {
		switch {
		case hasPrefix(seen, m.Pop):
			fitting = append(fitting, m)
		case hasPrefix(m.Pop, seen) && len(at.read) == 0:
			return row{epsilon: true, actions: []action{{to: c.state(progress{state: at.state, taken: seen})}}}
		}
	}
	if len(fitting) > 0 && len(fitting[0].Read) == 0 {
		return row{epsilon: true, actions: []action{c.finish(fitting[0], seen)}}
	}
	var r row
	for _, letter := range c.alphabet {
		read := slices.Concat(at.read, grammar.Word{letter})
		a := action{to: c.dead, push: c.number(Stack{top})}
		if i := slices.IndexFunc(fitting, func(m Move) bool { return hasPrefix(m.Read, read) }); i >= 0 {
			if len(fitting[i].Read) == len(read) {
				a = c.finish(fitting[i], seen)
			} else {
				a.to = c.state(progress{at.state, at.taken, read})
			}
		}
		r.actions = append(r.actions, a)
	}
	return r
}

// finish carries out a move, and puts back the symbols that were only looked at.
func (c *completer) finish(m Move, seen Stack) action {
	return action{to: c.state(progress{state: m.To}), push: c.number(slices.Concat(m.Push, seen[len(m.Pop):]))}
}
