package automaton

import (
	"errors"
	"slices"

	"grade/solver/grammar"
	"grade/solver/work"
)

// ErrNondeterministic tells that a construction for deterministic PDAs was given another.
var ErrNondeterministic = errors.New("the pushdown automaton is not deterministic")

// A phase is a state of a complete automaton with what has happened since the last letter was read.
type phase struct {
	state stateID
	since history
}

type history int8

const (
	pending  history = iota // the automaton has not accepted so far
	accepted                // it has
	rejected                // it has not, and its ε-moves are over: here the complement accepts
)

// A situation is a phase and the top of the stack.
type situation struct {
	phase
	top symbolID
}

// Complement gives a deterministic PDA that accepts, by final state, the words over the alphabet that
// the deterministic p does not accept.
//
// Swapping final and other states is not enough. Runs that get stuck, and those that make ε-moves for
// ever, are led to a dead state qd that reads on. And as p may pass a final state anywhere among the
// ε-moves after a letter, the complement accepts only once these are over.
func (p *PDA) Complement(alphabet grammar.Alphabet, b *work.Budget) (*PDA, error) {
	if !p.IsDeterministic() {
		return nil, ErrNondeterministic
	}
	c, err := p.completed(alphabet, b)
	if err != nil {
		return nil, err
	}
	w := &complementWriter{complete: c, alphabet: alphabet, fates: map[situation]fate{}, namer: newNamer(c.names...)}
	return w.write(), nil
}

type complementWriter struct {
	*complete
	alphabet grammar.Alphabet
	fates    map[situation]fate
	phases   numbering[phase]
	named    []State
	namer    *namer[State]
	used     map[stateID]bool // the states whose own name has been given to a phase
}

func (w *complementWriter) write() *PDA {
	w.used = map[stateID]bool{}
	result := &PDA{Start: w.name(w.enter(0, pending)), Bottom: w.stack(w.bottom), Accept: FinalState}
	for i := 0; i < len(w.phases.values); i++ {
		at := w.phases.values[i]
		if at.since == rejected {
			result.Final = append(result.Final, w.named[i])
		}
		for top := range w.symbols {
			result.Moves = append(result.Moves, w.moves(situation{at, symbolID(top)})...)
		}
	}
	return result
}

// enter gives the phase in which a state is entered. It looks ahead where the top does not matter.
func (c *complete) enter(q stateID, since history) phase {
	rows := c.rows[q]
	switch {
	case since == accepted || !slices.ContainsFunc(rows, func(r row) bool { return !r.accepts }):
		return phase{q, accepted}
	case !slices.ContainsFunc(rows, func(r row) bool { return r.accepts || r.epsilon }):
		return phase{q, rejected}
	}
	return phase{q, pending}
}

// history gives what has happened once the situation itself is counted.
func (c *complete) history(at situation) history {
	if c.rows[at.state][at.top].accepts {
		return accepted
	}
	return at.since
}

func (w *complementWriter) moves(at situation) []Move {
	r, since := w.rows[at.state][at.top], w.history(at)
	same := []symbolID{at.top}
	move := func(to phase, push []symbolID, read ...grammar.Terminal) Move {
		return Move{From: w.name(at.phase), Read: read, Pop: w.stack(same), To: w.name(to), Push: w.stack(push)}
	}
	switch {
	case at.since == rejected && (r.epsilon || r.accepts):
		return nil // the phase is not entered with this top
	case r.epsilon && w.fate(at).loops:
		return []Move{move(w.enter(w.dead, since), same)}
	case r.epsilon:
		return []Move{move(w.enter(r.actions[0].to, since), r.actions[0].push)}
	case since == pending:
		return []Move{move(phase{at.state, rejected}, same)}
	}
	var moves []Move
	for i, a := range r.actions {
		moves = append(moves, move(w.enter(a.to, pending), a.push, w.alphabet[i]))
	}
	return moves
}

// name gives the first phase of a state that state's name, and the others primes.
func (w *complementWriter) name(p phase) State {
	i := w.phases.of(p)
	if i == len(w.named) {
		name := w.names[p.state]
		if w.used[p.state] {
			name = w.namer.fresh(name)
		}
		w.used[p.state] = true
		w.named = append(w.named, name)
	}
	return w.named[i]
}

func (c *complete) stack(ids []symbolID) Stack {
	var s Stack
	for _, id := range ids {
		s = append(s, c.symbols[id])
	}
	return s
}

// A fate is where the ε-moves from a situation lead.
type fate struct {
	open  bool  // it is being worked out
	loops bool  // they come back to the situation, without having touched what lies under its top
	pops  bool  // they take its top off the stack
	to    phase // and end here, if so
}

// fate follows the ε-moves. Of each endless loop it marks one situation, which is enough to cut it. A
// history never goes back, so it is the same all round the loop. The recursion meets each situation
// once, so maxCompleteSize bounds its depth.
func (w *complementWriter) fate(at situation) fate {
	r := w.rows[at.state][at.top]
	if !r.epsilon {
		return fate{}
	}
	if f, known := w.fates[at]; known {
		if f.open {
			f = fate{loops: true}
			w.fates[at] = f
		}
		return f
	}
	w.fates[at] = fate{open: true}
	f := fate{pops: true, to: w.enter(r.actions[0].to, w.history(at))}
	for _, top := range r.actions[0].push {
		if f = w.fate(situation{f.to, top}); !f.pops {
			break
		}
	}
	f.loops = w.fates[at].loops
	w.fates[at] = f
	return f
}
