package automata

import (
	"slices"

	"grade/exercises/internal/note"
	"grade/exercises/internal/typed"
	"grade/internal/msg"
	"grade/solver/automaton"
)

// created gives the symbols that some move puts on the stack where they were not before.
func created(p *automaton.PDA) map[automaton.StackSymbol]bool {
	symbols := map[automaton.StackSymbol]bool{}
	for _, m := range p.Moves {
		push := m.Push
		for pop := m.Pop; len(pop) > 0 && len(push) > 0 && pop[len(pop)-1] == push[len(push)-1]; {
			pop, push = pop[:len(pop)-1], push[:len(push)-1]
		}
		for _, x := range push {
			symbols[x] = true
		}
	}
	return symbols
}

// likelyBottoms gives Z if the moves can use it as their bottom, else what the start state needs.
func likelyBottoms(p *automaton.PDA) []automaton.Stack {
	const maxBottoms = 3
	pushed := created(p)
	needsNothing := len(p.Moves) == 0
	// The ranks: popped at the start and never pushed; only never pushed; only popped at the start.
	var ranks [3][]automaton.StackSymbol
	for _, m := range p.Moves {
		atStart := m.From == p.Start
		if len(m.Pop) == 0 {
			needsNothing = needsNothing || atStart
			continue
		}
		switch x := m.Pop[len(m.Pop)-1]; {
		case atStart && !pushed[x]:
			ranks[0] = append(ranks[0], x)
		case !pushed[x]:
			ranks[1] = append(ranks[1], x)
		case atStart:
			ranks[2] = append(ranks[2], x)
		}
	}
	if slices.Contains(slices.Concat(ranks[:]...), "Z") && (needsNothing || !slices.Contains(ranks[1], "Z")) || slices.Contains(ranks[0], "Z") {
		return []automaton.Stack{{"Z"}}
	}
	candidates := ranks[0]
	if len(candidates) == 0 {
		if candidates = ranks[2]; needsNothing {
			candidates = ranks[1]
		}
	}
	var bottoms []automaton.Stack
	for _, x := range candidates {
		if len(bottoms) < maxBottoms && !slices.ContainsFunc(bottoms, func(b automaton.Stack) bool { return b[0] == x }) {
			bottoms = append(bottoms, automaton.Stack{x})
		}
	}
	switch {
	case len(bottoms) > 0:
		return bottoms
	case p.Accept == automaton.EmptyStack || pushed["Z"]:
		return []automaton.Stack{nil} // a Z that no move takes off could only be in the way
	}
	return []automaton.Stack{{"Z"}, nil}
}

// neverPushed notes the first move that waits for a symbol which cannot be on the stack. That is how a
// misspelt name or a wildcard shows.
func neverPushed(p *automaton.PDA) []typed.Note {
	possible := created(p)
	for _, x := range p.Bottom {
		possible[x] = true
	}
	for _, m := range p.Moves {
		for _, x := range m.Pop {
			if !possible[x] {
				return []typed.Note{{Code: note.NeverPushed, Line: m.Line, Message: msg.AutomatonNeverPushed.With(msg.Formal(x))}}
			}
		}
	}
	return nil
}
