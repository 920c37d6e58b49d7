package automaton

import "slices"

// Accepting gives a PDA for the same language that accepts in the given mode. That is p itself if
// it does so already.
//
// From empty stack to final state, the result is deterministic if p is, and has no ε-moves if p has
// none. The other way needs ε-moves to empty the stack. It keeps determinism if no move leaves a
// final state; in general it cannot, as a deterministic PDA stops once its stack is empty.
func (p *PDA) Accepting(mode Acceptance) *PDA {
	switch {
	case (mode == EmptyStack) == (p.Accept == EmptyStack):
		return p
	case mode == EmptyStack:
		return p.draining()
	case !p.hasEpsilonMoves() || p.worksOnEmptyStack() && p.IsDeterministic():
		return p.markingBottom()
	}
	return p.watchingBottom()
}

// guarded gives p with a new start state, which lays p's bottom on a new symbol.
func (p *PDA) guarded(states *namer[State], mode Acceptance) *PDA {
	guard := Stack{newBottom(newNamer(p.StackSymbols()...))}
	first := Move{From: states.fresh("qs"), Pop: guard, To: p.Start, Push: slices.Concat(p.Bottom, guard)}
	return &PDA{Start: first.From, Bottom: guard, Accept: mode, Moves: append([]Move{first}, p.Moves...)}
}

// draining lets every final state go on to a state that empties the stack.
func (p *PDA) draining() *PDA {
	states := newNamer(p.States()...)
	result := p.guarded(states, EmptyStack)
	drain := states.fresh("qe")
	symbols := result.StackSymbols()
	var from numbering[State]
	from.add(p.Final...)
	from.add(drain)
	for _, q := range from.values {
		for _, x := range symbols {
			result.Moves = append(result.Moves, Move{From: q, Pop: Stack{x}, To: drain})
		}
	}
	return result
}

// watchingBottom goes to a final state whenever a new bottom symbol comes to the top.
func (p *PDA) watchingBottom() *PDA {
	states := newNamer(p.States()...)
	result := p.guarded(states, FinalState)
	final := states.fresh("qf")
	result.Final = []State{final}
	for _, q := range p.States() {
		result.Moves = append(result.Moves, Move{From: q, Pop: result.Bottom, To: final})
	}
	return result
}

// markingBottom primes the lowest symbol on the stack, so that the move which empties the stack
// knows it and can enter a final state at once.
func (p *PDA) markingBottom() *PDA {
	result := &PDA{Start: p.Start, Accept: FinalState}
	states, symbols := newNamer(p.States()...), newNamer(p.StackSymbols()...)
	moves := p.movesByState()

	// States that cannot go on with an empty stack share one final state.
	finals := map[State]State{}
	emptied := func(q State) State {
		wish := q
		if !slices.ContainsFunc(moves[q], func(m Move) bool { return len(m.Pop) == 0 }) {
			q, wish = "", "qf"
		}
		if _, known := finals[q]; !known {
			finals[q] = states.fresh(wish)
			result.Final = append(result.Final, finals[q])
		}
		return finals[q]
	}
	marks := map[StackSymbol]StackSymbol{}
	for _, x := range p.lowestSymbols() {
		marks[x] = symbols.fresh(x)
	}
	marked := func(s Stack) Stack { return append(slices.Clone(s[:len(s)-1]), marks[s[len(s)-1]]) }
	// onto gives the state and stack that stand for q with all of the stack s.
	onto := func(q State, s Stack) (State, Stack) {
		if len(s) == 0 {
			return emptied(q), nil
		}
		return q, marked(s)
	}

	result.Start, result.Bottom = onto(p.Start, p.Bottom)
	for _, m := range p.Moves {
		result.Moves = append(result.Moves, m)
		if len(m.Pop) == 0 || marks[m.Pop[len(m.Pop)-1]] != "" {
			last := Move{Read: m.Read}
			last.From, last.Pop = onto(m.From, m.Pop)
			last.To, last.Push = onto(m.To, m.Push)
			result.Moves = append(result.Moves, last)
		}
	}
	return result
}

// lowestSymbols lists the symbols that may come to lie at the bottom of the stack.
func (p *PDA) lowestSymbols() []StackSymbol {
	var lowest numbering[StackSymbol]
	last := func(s Stack) Stack { return s[max(len(s)-1, 0):] }
	lowest.add(last(p.Bottom)...)
	replacements := map[StackSymbol]Stack{}
	for _, m := range p.Moves {
		if len(m.Pop) == 0 {
			lowest.add(last(m.Push)...)
			continue
		}
		x := last(m.Pop)[0]
		replacements[x] = append(replacements[x], last(m.Push)...)
	}
	for i := 0; i < len(lowest.values); i++ {
		lowest.add(replacements[lowest.values[i]]...)
	}
	return lowest.values
}
