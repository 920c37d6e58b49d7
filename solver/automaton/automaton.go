// Package automaton holds pushdown and finite automata, regular expressions, and the constructions
// between them and grammars. No function changes its argument.
package automaton

import "grade/solver/grammar"

// A State is identified by its name.
type State string

// A StackSymbol is identified by its name.
type StackSymbol string

// A Stack is stack symbols, the top one first.
type Stack []StackSymbol

// Acceptance says when a PDA that has read its whole input accepts.
type Acceptance string

// The modes of acceptance.
const (
	FinalState Acceptance = "final-state"
	EmptyStack Acceptance = "empty-stack"
)

// A Move reads a word, pops and then pushes. One that pops nothing works on an empty stack too.
type Move struct {
	From State
	Read grammar.Word
	Pop  Stack
	To   State
	Push Stack
	Line int // of the text that the move was read from, from 1; 0 for a constructed move
}

// A PDA is a nondeterministic pushdown automaton.
type PDA struct {
	Start  State
	Bottom Stack // the stack at the start; it may be empty
	Final  []State
	Accept Acceptance
	Moves  []Move
}

// A Configuration is a PDA's state, the input that it has still to read, and its stack.
type Configuration struct {
	State State
	Input grammar.Word
	Stack Stack
}

// A Run is configurations, each of which follows from the one before by one move.
type Run []Configuration

// A Transition of an NFA reads a word, which may be ε.
type Transition struct {
	From State
	Read grammar.Word
	To   State
	Line int // as in [Move]
}

// An NFA is a nondeterministic finite automaton with ε-moves.
type NFA struct {
	Start       State
	Final       []State
	Transitions []Transition
}
