package automata

import (
	"slices"

	"grade/exercises/internal/note"
	"grade/exercises/internal/typed"
	"grade/internal/msg"
	"grade/solver/automaton"
)

// ReadNFA reads a finite automaton. Several start states get a new one in front.
func ReadNFA(text string, o Options) (note.Reading[*automaton.NFA], *typed.Fault) {
	var none note.Reading[*automaton.NFA]
	d := read(text, finite, o, nil)
	if d.fault != nil {
		return none, d.fault
	}
	start, final := d.startAndFinal()
	if len(d.values(finalRole)) == 0 {
		d.fail(note.Fail(note.Syntax, 0, msg.AutomatonNoFinal.With()))
	}
	moves := newSplitter(d).splitMoves(nil)
	if d.fault != nil {
		return none, d.fault
	}
	n := &automaton.NFA{Start: start[0], Final: final}
	if len(start) > 1 {
		known := d.states()
		for n.Start = "start"; known[n.Start] || slices.Contains(start, n.Start) || slices.Contains(final, n.Start); {
			n.Start += "'"
		}
		for _, q := range start {
			n.Transitions = append(n.Transitions, automaton.Transition{From: n.Start, To: q})
		}
	}
	for _, m := range moves {
		n.Transitions = append(n.Transitions, automaton.Transition{From: m.From, Read: m.Read, To: m.To, Line: m.Line})
	}
	return note.Reading[*automaton.NFA]{Value: n, Notes: d.notes}, nil
}
