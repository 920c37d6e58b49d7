package automaton

import (
	"cmp"
	"fmt"
	"slices"

	"grade/solver/grammar"
)

// maxTidySize is the number of transitions up to which the automaton of an expression is tidied. That
// takes cubic time at worst, and nobody looks at a larger one.
const maxTidySize = 150

// An Operator says how a [Regex] is made of its operands.
type Operator int

// The operators.
const (
	Union  Operator = iota // of any number of operands; of none it is ∅
	Concat                 // of any number of operands; of none it is ε
	Letter                 // no operand
	Star                   // one operand, any number of times
	Plus                   // one operand, at least once
)

// A Regex is a regular expression. Expressions may share operands.
type Regex struct {
	Operator Operator
	Letter   grammar.Terminal // for the operator Letter
	Operands []*Regex
}

// NFA gives an automaton for the language of r. That of a short expression has no ε-moves, and about
// as few states as a person would draw.
func (r *Regex) NFA() *NFA {
	b := newBuilder()
	end := b.state()
	b.nfa.Final = []State{end}
	b.between(b.nfa.Start, end, r)
	if len(b.nfa.Transitions) > maxTidySize {
		return b.nfa
	}
	return newTable(b.nfa).tidy()
}

// between adds paths for the words of r. Unless the two states are one, no new transition enters the
// first or leaves the second, so that alternatives can share both.
func (b *builder) between(from, to State, r *Regex) {
	switch r.Operator {
	case Letter:
		b.connect(from, to, r.Letter)
	case Union:
		for _, operand := range r.Operands {
			b.between(from, to, operand)
		}
	case Concat:
		for _, operand := range r.Operands {
			next := b.state()
			b.between(from, next, operand)
			from = next
		}
		b.connect(from, to)
	case Star, Plus:
		first := b.state()
		last := first
		if r.Operator == Plus {
			last = b.state()
			b.connect(last, first)
		}
		b.connect(from, first)
		b.between(first, last, r.Operands[0])
		b.connect(last, to)
	}
}

// tidy removes the ε-edges and the unreachable states, and merges states that behave alike.
func (t *table) tidy() *NFA {
	// Classes are split until all members of one have edges to the same classes.
	class := make([]int, len(t.names))
	edgesOf := func(q int) []edge {
		var edges []edge
		for _, r := range t.closure([]int{q}) {
			for _, e := range t.edges[r] {
				edges = append(edges, edge{e.letter, class[e.to]})
			}
		}
		slices.SortFunc(edges, func(a, b edge) int { return cmp.Or(cmp.Compare(a.letter, b.letter), a.to-b.to) })
		return slices.Compact(edges)
	}
	for count := 1; ; {
		var signatures numbering[string]
		finer := make([]int, len(class))
		for q := range class {
			finer[q] = signatures.of(fmt.Sprint(class[q], t.accepts([]int{q}), edgesOf(q)))
		}
		if len(signatures.values) == count {
			break
		}
		class, count = finer, len(signatures.values)
	}

	var reached numbering[int]
	result := &NFA{Start: numberedState(reached.of(class[0]))}
	for i := 0; i < len(reached.values); i++ {
		q := slices.Index(class, reached.values[i])
		if t.accepts([]int{q}) {
			result.Final = append(result.Final, numberedState(i))
		}
		for _, e := range edgesOf(q) {
			result.Transitions = append(result.Transitions,
				Transition{From: numberedState(i), Read: grammar.Word{e.letter}, To: numberedState(reached.of(e.to))})
		}
	}
	return result
}
