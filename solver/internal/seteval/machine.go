package seteval

import (
	"fmt"
	"slices"

	"grade/solver/grammar"
	"grade/solver/set/syntax"
	"grade/solver/work"
)

// ErrUndecided tells that a variable has infinitely many values to try, or that numbers grew too
// large to compare. It wraps [work.ErrSpent]: nothing is known about the answer.
var ErrUndecided = fmt.Errorf("the condition cannot be decided: %w", work.ErrSpent)

const (
	// MaxWord bounds the words that are built, at 16 MB each as a [grammar.Word].
	MaxWord = 1 << 20
	// maxDepth bounds the recursion of a search, and so the stack at some tens of megabytes.
	maxDepth = 20000
	// lettersPerStep is how many letters are scanned or copied in the time of one step of work.
	lettersPerStep = 16
)

// A Machine holds what is known about the variables of a program. Its searches take a
// continuation, which they call for each way to go on, until it returns true. When they return, the
// variables are as before.
type Machine struct {
	program *Program
	budget  *work.Budget

	values  []span   // of number variables, and the lengths of word variables
	words   [][]byte // of word variables
	bound   Variables
	pending []goal // what the matches so far demand of exponents
	depth   int
	unsure  bool // a part of the current search was given up
}

// A goal is a condition that must hold, or a term that must have a value within a span.
type goal struct {
	node   *Node
	within span
}

// NewMachine gives a machine that knows nothing yet.
func NewMachine(p *Program, b *work.Budget) *Machine {
	m := &Machine{program: p, budget: b, values: slices.Repeat([]span{naturals}, p.slots)}
	if p.Words != 0 {
		m.words = make([][]byte, p.slots)
	}
	return m
}

// Fork gives a machine that knows only the values of the given number variables.
func (m *Machine) Fork(known Variables) *Machine {
	fork := NewMachine(m.program, m.budget)
	for slot := range known.All() {
		fork.values[slot] = m.values[slot]
	}
	fork.bound = known
	return fork
}

// Known gives the value of a number variable or the length of a word variable, if that is known.
func (m *Machine) Known(slot int) (int, bool) { return m.values[slot].lo, m.values[slot].isPoint() }

// Contains reports whether w is in the program's language, which has no free variables.
func (p *Program) Contains(w grammar.Word, b *work.Budget) (bool, error) {
	if !b.Spend(4 + len(w)/4) {
		return false, work.ErrSpent
	}
	letters := make([]byte, len(w))
	for i, t := range w {
		if i > 0 && t == w[i-1] {
			letters[i] = letters[i-1]
			continue
		}
		index, known := slices.BinarySearch(p.Alphabet, t)
		if !known {
			return false, nil
		}
		letters[i] = byte(index)
	}
	return NewMachine(p, b).Contains(p.Root, letters)
}

// Contains reports whether a word is in a language whose free variables are bound.
func (m *Machine) Contains(language *Node, word []byte) (bool, error) {
	return m.verdict(m.contains(language, word))
}

// Satisfiable reports whether the unbound variables have values that meet the condition and all
// that [Machine.Require] has been told.
func (m *Machine) Satisfiable(condition *Node) (bool, error) {
	goals := append(slices.Clip(m.pending), goal{node: condition})
	return m.verdict(m.apart(func() bool { return m.solve(goals) }))
}

// Refutes reports whether the condition is false at first sight. It may miss that.
func (m *Machine) Refutes(condition *Node) bool { return m.truth(condition) == no }

// Knows reports whether the free variables of n are bound.
func (m *Machine) Knows(n *Node) bool { return n.Free&^m.bound == 0 }

func (m *Machine) verdict(t truth) (bool, error) {
	if err := m.budget.Err(); err != nil {
		return false, err
	}
	if t == maybe {
		return false, ErrUndecided
	}
	return t == yes, nil
}

// apart runs a search that has nothing to do with the current one.
func (m *Machine) apart(search func() bool) truth {
	pending, unsure := m.pending, m.unsure
	m.pending, m.unsure = pending[len(pending):], false
	result := truthOf(search())
	if result == no && m.unsure {
		result = maybe
	}
	m.pending, m.unsure = pending, unsure
	return result
}

// giveUp ends a branch of the search without knowing its outcome.
func (m *Machine) giveUp() bool {
	m.unsure = true
	return false
}

// Assign goes on with a value for a number variable, or a length for a word variable.
func (m *Machine) Assign(slot, value int, then func() bool) bool {
	return m.narrow(slot, point(value), then)
}

func (m *Machine) narrow(slot int, to span, then func() bool) bool {
	values, bound := m.values[slot], m.bound
	if to = to.meet(values); to.isEmpty() {
		return false
	}
	m.values[slot] = to
	if to.isPoint() {
		m.bound |= Only(slot) &^ m.program.Words
	}
	found := then()
	m.values[slot], m.bound = values, bound
	return found
}

// Bind goes on with a value for an unbound word variable.
func (m *Machine) Bind(slot int, word []byte, then func() bool) bool {
	return m.Assign(slot, len(word), func() bool {
		m.words[slot] = word
		m.bound |= Only(slot)
		return then()
	})
}

// Require goes on under the demand that a term has a value from lo to hi.
func (m *Machine) Require(term *Node, lo, hi int, then func() bool) bool {
	g := goal{term, span{lo, hi}}
	if term.Op == syntax.NumberVariable {
		return m.narrow(term.Value, g.within, then)
	}
	switch m.status(g) {
	case no:
		return false
	case yes:
		return then()
	}
	if operand, value, ok := invert(term, lo); ok && lo == hi {
		return m.Require(operand, value, value, then)
	}
	m.pending = append(m.pending, g)
	found := then()
	m.pending = m.pending[:len(m.pending)-1]
	return found
}

// invert turns term = value into operand = inner, if the term's other operand is a number.
func invert(term *Node, value int) (operand *Node, inner int, ok bool) {
	if term.Op != syntax.Add && term.Op != syntax.Subtract && term.Op != syntax.Multiply {
		return nil, 0, false
	}
	operand, number := term.Args[0], term.Args[1]
	if operand.Op == syntax.Number && term.Op != syntax.Subtract {
		operand, number = number, operand
	}
	switch {
	case number.Op != syntax.Number:
		return nil, 0, false
	case term.Op == syntax.Add:
		inner = value - number.Value
	case term.Op == syntax.Subtract:
		inner = value + number.Value
	case number.Value == 0 || value%number.Value != 0:
		return nil, 0, false
	default:
		inner = value / number.Value
	}
	return operand, inner, point(inner).isPoint()
}
