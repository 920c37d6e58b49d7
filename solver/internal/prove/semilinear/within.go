package semilinear

import (
	"slices"

	"grade/solver/internal/prove/cfg"
	"grade/solver/internal/prove/finite"
)

// maxPeriods bounds the periods of a linear set: a state has an edge for each subset of them.
const maxPeriods = 10

// within decides whether s is a subset of t, by automata that read vectors in binary.
func (a *algebra) within(s, t set) bool {
	s = slices.DeleteFunc(slices.Clone(s), func(l linear) bool { return a.covers(t, l) })
	if len(s) == 0 {
		return true
	}
	tooWide := func(l linear) bool { return len(l.periods) > maxPeriods }
	return !slices.ContainsFunc(slices.Concat(s, t), tooWide) && a.automaton(s).Within(a.automaton(t), a.budget)
}

// automaton accepts the vectors of s, lowest bits first, with any number of zeros on top. A letter
// has one bit of each entry. The automaton guesses the linear set and the bits of each period's
// factor, and keeps the carry. No factor has more bits than the vector, for no period is zero.
func (a *algebra) automaton(s set) *finite.NFA {
	type state struct {
		part  int // of s, or -1 before the guess
		carry vector
	}
	read := func(from state, edge func(cfg.Symbol, state)) bool {
		sums := []vector{from.carry}
		for _, period := range s[from.part].periods {
			for _, sum := range sums {
				sums = append(sums, sum.plus(period))
			}
		}
		for _, sum := range sums {
			var bits cfg.Symbol
			for i := range sum {
				bits |= cfg.Symbol(sum[i]&1) << i
				sum[i] >>= 1
			}
			edge(bits, state{from.part, sum})
		}
		return from.carry == vector{}
	}
	return finite.Explore(state{part: -1}, func(from state, edge func(cfg.Symbol, state)) bool {
		if from.part >= 0 {
			return read(from, edge)
		}
		final := false
		for part, l := range s {
			final = a.failed() || read(state{part, l.base}, edge) || final
		}
		return final
	}, a.budget).NFA
}
