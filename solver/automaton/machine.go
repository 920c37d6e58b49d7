package automaton

import (
	"slices"

	"grade/solver/grammar"
)

// The numbers of a machine's states and symbols, and of the strings of symbols that it pushes.
type (
	stateID  int32
	symbolID int32
	stringID int32
)

const (
	anySymbol   symbolID = -1 // a step for it applies whatever is on top
	emptyString stringID = 0
	noMove               = -1
)

// A step pops exactly one symbol.
type step struct {
	read grammar.Word
	to   stateID
	push stringID
	keep bool // the popped symbol goes back under what is pushed
	move int  // index of the PDA's move that begins with this step, or noMove
}

// A mode is what a machine sees before it steps.
type mode struct {
	state stateID
	top   symbolID
}

// A link is a string of symbols that is not empty: all but its lowest symbol, and that one.
type link struct {
	upper  stringID
	lowest symbolID
}

// A machine is a PDA in the shape that the triple construction needs: each step pops one symbol, and
// it accepts by empty stack. Its runs match the PDA's runs one to one, up to where they accept.
type machine struct {
	states  numbering[State]
	symbols numbering[StackSymbol]
	strings numbering[link]
	steps   map[mode][]step
	start   stateID
	bottom  stringID
	drain   stateID // the state that empties the stack once the PDA has accepted
}

func newMachine(p *PDA) *machine {
	m := &machine{steps: map[mode][]step{}}
	m.strings.add(link{lowest: anySymbol}) // takes the number of emptyString
	m.states.add(p.States()...)
	m.symbols.add(p.StackSymbols()...)
	names := newNamer(m.states.values...)
	m.start, m.drain = m.state(p.Start), m.state(names.fresh("qe"))
	for i, move := range p.Moves {
		m.addMove(move, i, names)
	}
	m.addAcceptance(p)
	return m
}

func (m *machine) state(q State) stateID         { return stateID(m.states.of(q)) }
func (m *machine) symbol(x StackSymbol) symbolID { return symbolID(m.symbols.of(x)) }
func (m *machine) add(at mode, s step)           { m.steps[at] = append(m.steps[at], s) }

func (m *machine) extend(upper stringID, lowest symbolID) stringID {
	return stringID(m.strings.of(link{upper, lowest}))
}

func (m *machine) stringOf(stack Stack) stringID {
	s := emptyString
	for _, x := range stack {
		s = m.extend(s, m.symbol(x))
	}
	return s
}

// addMove leads a move that pops several symbols through states of its own.
func (m *machine) addMove(move Move, index int, names *namer[State]) {
	from, s := m.state(move.From), step{read: move.Read, move: index}
	top := anySymbol
	for i, x := range move.Pop {
		if top = m.symbol(x); i < len(move.Pop)-1 {
			s.to = m.state(names.numbered(move.From + "_"))
			m.add(mode{from, top}, s)
			from, s = s.to, step{move: noMove}
		}
	}
	s.to, s.push, s.keep = m.state(move.To), m.stringOf(move.Push), len(move.Pop) == 0
	m.add(mode{from, top}, s)
}

// addAcceptance sets the bottom. Unless an empty stack means that the PDA has finished a move, accepts
// and cannot go on, a new symbol goes underneath, which only a step to the drain removes.
func (m *machine) addAcceptance(p *PDA) {
	m.bottom = m.stringOf(p.Bottom)
	guard := func() symbolID {
		x := m.symbol(newBottom(newNamer(m.symbols.values...)))
		m.bottom = m.extend(m.bottom, x)
		return x
	}
	toDrain := step{to: m.drain, move: noMove}
	if p.Accept == EmptyStack {
		if len(p.Bottom) == 0 || slices.ContainsFunc(p.Moves, func(move Move) bool { return len(move.Pop) != 1 }) {
			x := guard()
			for _, q := range p.States() {
				m.add(mode{m.state(q), x}, toDrain)
			}
		}
		return
	}
	if !p.keepsBottom() {
		guard()
	}
	for _, q := range slices.Compact(slices.Sorted(slices.Values(p.Final))) {
		m.add(mode{m.state(q), anySymbol}, toDrain)
	}
	m.add(mode{m.drain, anySymbol}, toDrain)
}

// stepsAt lists the steps that apply in a mode, each with all that it pushes.
func (m *machine) stepsAt(at mode) []step {
	steps := slices.Concat(m.steps[at], m.steps[mode{at.state, anySymbol}])
	for i, s := range steps {
		if s.keep {
			steps[i].push = m.extend(s.push, at.top)
		}
	}
	return steps
}
