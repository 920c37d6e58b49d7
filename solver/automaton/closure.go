package automaton

import (
	"slices"

	"grade/solver/grammar"
)

// A builder puts an NFA together from states that it numbers. It starts in q0.
type builder struct {
	nfa    *NFA
	states int
}

func newBuilder() *builder { return &builder{nfa: &NFA{Start: numberedState(0)}, states: 1} }

func (b *builder) state() State {
	b.states++
	return numberedState(b.states - 1)
}

func (b *builder) connect(from, to State, read ...grammar.Terminal) {
	b.nfa.Transitions = append(b.nfa.Transitions, Transition{From: from, Read: read, To: to})
}

// include adds a copy of n that is entered from the given states, and gives the copy's final states.
func (b *builder) include(n *NFA, from ...State) []State {
	copies := map[State]State{}
	for _, q := range n.States() {
		copies[q] = b.state()
	}
	for _, q := range from {
		b.connect(q, copies[n.Start])
	}
	for _, t := range n.Transitions {
		b.connect(copies[t.From], copies[t.To], t.Read...)
	}
	var final []State
	for _, q := range n.Final {
		final = append(final, copies[q])
	}
	return final
}

// UnionNFA gives an automaton for the words that one of the automata accepts.
func UnionNFA(ns ...*NFA) *NFA {
	b := newBuilder()
	for _, n := range ns {
		b.nfa.Final = append(b.nfa.Final, b.include(n, b.nfa.Start)...)
	}
	return b.nfa
}

// ConcatNFA gives an automaton for the concatenation of the languages.
func ConcatNFA(ns ...*NFA) *NFA {
	b := newBuilder()
	b.nfa.Final = []State{b.nfa.Start}
	for _, n := range ns {
		b.nfa.Final = b.include(n, b.nfa.Final...)
	}
	return b.nfa
}

// Star gives an automaton for the Kleene star of the language.
func (n *NFA) Star() *NFA {
	b := newBuilder()
	for _, q := range b.include(n, b.nfa.Start) {
		b.connect(q, b.nfa.Start)
	}
	b.nfa.Final = []State{b.nfa.Start}
	return b.nfa
}

// Reverse gives an automaton for the reversed words. It needs a new start unless n has one final state.
func (n *NFA) Reverse() *NFA {
	result := &NFA{Final: []State{n.Start}}
	if len(n.Final) == 1 {
		result.Start = n.Final[0]
	} else {
		result.Start = newNamer(n.States()...).fresh("qs")
		for _, q := range n.Final {
			result.Transitions = append(result.Transitions, Transition{From: result.Start, To: q})
		}
	}
	for _, t := range n.Transitions {
		read := slices.Clone(t.Read)
		slices.Reverse(read)
		result.Transitions = append(result.Transitions, Transition{From: t.To, Read: read, To: t.From})
	}
	return result
}
