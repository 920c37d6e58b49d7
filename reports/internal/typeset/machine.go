package typeset

import (
	"slices"

	"grade/internal/document"
	"grade/internal/msg"
	"grade/internal/plain"
	"grade/solver/automaton"
)

// A machine is a PDA or an NFA, as far as showing it goes.
type machine struct {
	summary msg.Message
	moves   document.Table
	states  []automaton.State // the start state first
	index   map[automaton.State]int
	final   []automaton.State
	edges   []edge
	between map[[2]int]int // the edge from one state to another
}

// An edge is all the moves from one state to another.
type edge struct {
	from, to int
	labels   []string
}

func newMachine(start automaton.State, final []automaton.State, header ...*msg.Template) *machine {
	m := &machine{final: final, index: map[automaton.State]int{}, between: map[[2]int]int{}}
	m.state(start)
	for _, head := range header {
		m.moves.Header = append(m.moves.Header, head.With())
	}
	return m
}

func (m *machine) state(s automaton.State) int {
	if _, known := m.index[s]; !known {
		m.index[s] = len(m.states)
		m.states = append(m.states, s)
	}
	return m.index[s]
}

func (m *machine) name(state int) string { return plain.Line(string(m.states[state])) }

func (m *machine) isFinal(state int) bool { return slices.Contains(m.final, m.states[state]) }

// add records a move as the label of an edge and as a row of the table.
func (m *machine) add(from, to automaton.State, label string, cells ...string) {
	ends := [2]int{m.state(from), m.state(to)}
	if _, known := m.between[ends]; !known {
		m.between[ends] = len(m.edges)
		m.edges = append(m.edges, edge{from: ends[0], to: ends[1]})
	}
	e := &m.edges[m.between[ends]]
	e.labels = append(e.labels, label)
	row := make([]msg.Message, len(cells))
	for i, text := range cells {
		row[i] = msg.Of(msg.Formal(text))
	}
	m.moves.Rows = append(m.moves.Rows, row)
}

// finalStates lists them, and makes sure that those without moves are states too.
func (m *machine) finalStates() msg.Value {
	for _, s := range m.final {
		m.state(s)
	}
	if len(m.final) == 0 {
		return msg.Formal("∅")
	}
	return msg.Formals(m.final)
}

func machineOfPDA(p *automaton.PDA) *machine {
	m := newMachine(p.Start, nil, msg.TypesetState, msg.TypesetReads, msg.TypesetPops, msg.TypesetNext, msg.TypesetPushes)
	for _, move := range p.Moves {
		read, pop, push := spell(move.Read, spacingOf(move.Read)), spell(move.Pop, spacingOf(move.Pop)), spell(move.Push, spacingOf(move.Push))
		m.add(move.From, move.To, read+", "+pop+" → "+push, string(move.From), read, pop, string(move.To), push)
	}
	start, bottom := msg.Formal(p.Start), msg.Formal(spell(p.Bottom, spacingOf(p.Bottom)))
	m.summary = msg.TypesetByEmpty.With(start, bottom)
	if p.Accept != automaton.EmptyStack {
		m.final = p.Final
		m.summary = msg.TypesetByFinal.With(start, bottom, m.finalStates())
	}
	return m
}

func machineOfNFA(n *automaton.NFA) *machine {
	m := newMachine(n.Start, n.Final, msg.TypesetState, msg.TypesetReads, msg.TypesetNext)
	for _, t := range n.Transitions {
		read := spell(t.Read, spacingOf(t.Read))
		m.add(t.From, t.To, read, string(t.From), read, string(t.To))
	}
	for i, e := range m.edges {
		m.edges[i].labels = Fill(e.labels, ", ", 12)
	}
	m.summary = msg.TypesetNFA.With(msg.Formal(n.Start), m.finalStates())
	return m
}

func setMachine(p printer, m *machine, locale msg.Locale) {
	p.paragraph(proseOf(m.summary, locale))
	if d := m.drawing(); d != nil {
		d.description = msg.TypesetDiagram.With().In(locale)
		p.diagram(d)
	}
	if len(m.moves.Rows) > 0 {
		setTable(p, m.moves, locale)
	}
}
