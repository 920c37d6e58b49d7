// Package set holds languages in set notation, such as { a^i b^j | j ≤ i ≤ 2j }. They need not be
// context-free. Its values are immutable and safe for concurrent use.
package set

import (
	"grade/solver/grammar"
	"grade/solver/internal/seteval"
	"grade/solver/internal/setgrammar"
	"grade/solver/set/syntax"
	"grade/solver/work"
)

var (
	// ErrTooLarge refuses a tree with more than 64 variables, 256 letters or 4,000 nodes.
	ErrTooLarge = seteval.ErrTooLarge
	// ErrMalformed refuses a tree that breaks the rules of package syntax or of a constructor.
	ErrMalformed = seteval.ErrMalformed
	// ErrUndecided tells that a condition leaves infinitely many values to try, or has numbers too
	// large to compare. It wraps [work.ErrSpent].
	ErrUndecided = seteval.ErrUndecided
)

// A Set is a language in set notation.
type Set struct {
	tree    *syntax.Node
	program *seteval.Program
}

// New makes a set of a language without free variables.
func New(tree *syntax.Node) (*Set, error) {
	program, err := seteval.Compile(tree)
	if err != nil {
		return nil, err
	}
	if program.Root.Free != 0 {
		return nil, ErrMalformed
	}
	return &Set{tree, program}, nil
}

// Syntax gives the tree that s was made of.
func (s *Set) Syntax() *syntax.Node { return s.tree }

// Alphabet gives the letters that occur in s.
func (s *Set) Alphabet() grammar.Alphabet { return s.program.Alphabet }

// Contains reports whether w is in s. An answer is exact; every error is or wraps [work.ErrSpent].
func (s *Set) Contains(w grammar.Word, b *work.Budget) (bool, error) { return s.program.Contains(w, b) }

// Grammar gives a grammar for exactly the words of s, if a construction is known and the budget
// lasts. False does not mean that s is not context-free.
func (s *Set) Grammar(b *work.Budget) (*grammar.Grammar, bool) { return setgrammar.Of(s.program, b) }
