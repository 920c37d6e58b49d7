// Package syntax is the syntax tree of set notation. Package set gives it a meaning.
//
// A node is a language, a term or a condition. Given values for its variables, a language denotes a
// set of words, a term a whole number and a condition a truth value. Number variables range over
// 0, 1, 2, ..., word variables over all words of the letters that occur in the whole tree.
//
// A term has no value if it divides with a remainder, takes a number modulo less than 1, or has a
// negative exponent or factorial. A comparison with such a term is false. A power of a language
// whose exponent is negative or has no value holds no word.
package syntax

import "slices"

// Op tells what a node is.
type Op int

// The languages. One that is built from Letter, WordVariable, Concat, Power and Reverse alone is
// called a word.
const (
	Letter       Op = iota // Name
	WordVariable           // Name
	Concat                 // any number of languages; none is ε
	Union                  // any number of languages; none is ∅
	Intersect              // two languages
	Minus                  // two languages
	Star                   // a language
	Power                  // a language and a term
	Reverse                // a language
	// Builder is { language | condition }. It binds the variables that occur in its language, and
	// those of its condition that are not bound further out. Inner builders are not looked into.
	Builder
)

// The terms.
const (
	Number         Op = iota + Builder + 1 // Value, which is not negative
	NumberVariable                         // Name
	Add                                    // two terms, as have the next six
	Subtract
	Multiply
	Divide
	Mod
	Raise
	Max
	Factorial // a term
	Length    // a word
	Count     // a word, and the letter or concatenation of letters whose occurrences are counted
)

// The conditions.
const (
	And       Op = iota + Count + 1 // any number of conditions; none is true
	Or                              // any number of conditions; none is false
	Not                             // a condition
	Exists                          // a variable and a condition
	Equal                           // two terms, as have the next two
	Less                            // <
	LessEqual                       // ≤
	Prime                           // a term
	In                              // a word and a language; u = v is u in v
)

// A Node is an operator with its arguments. Nodes are not changed once they are built.
type Node struct {
	Op    Op
	Name  string
	Value int
	Args  []*Node
}

// Apply makes a node of an operator that needs neither name nor value.
func Apply(op Op, args ...*Node) *Node { return &Node{Op: op, Args: args} }

// IsWord reports whether n is a language that holds at most one word because of its form.
func (n *Node) IsWord() bool {
	switch n.Op {
	case Letter, WordVariable:
		return true
	case Power, Reverse:
		return n.Args[0].IsWord()
	case Concat:
		return !slices.ContainsFunc(n.Args, func(arg *Node) bool { return !arg.IsWord() })
	}
	return false
}

// Equal reports whether two trees are the same.
func (n *Node) Equal(other *Node) bool {
	return n.Op == other.Op && n.Name == other.Name && n.Value == other.Value &&
		slices.EqualFunc(n.Args, other.Args, (*Node).Equal)
}

// Walk visits n and, where visit returns true, the nodes below, from left to right.
func (n *Node) Walk(visit func(*Node) bool) {
	if visit(n) {
		for _, arg := range n.Args {
			arg.Walk(visit)
		}
	}
}
