// Package seteval decides membership in sets, and whether conditions can be met.
//
// A word is matched against a set's pattern by backtracking, which gives values to most variables.
// The rest are searched for, with interval arithmetic to cut the search short. An answer is exact;
// where none is found, the error says so.
package seteval

import (
	"iter"
	"math/bits"
	"slices"

	"grade/solver/grammar"
	"grade/solver/set/syntax"
)

// Variables is a set of slots. Every variable of a program has a slot of its own.
type Variables uint64

// Only gives the set of one slot.
func Only(slot int) Variables { return 1 << slot }

// All lists the slots in rising order.
func (v Variables) All() iter.Seq[int] {
	return func(yield func(int) bool) {
		for rest := v; rest != 0 && yield(bits.TrailingZeros64(uint64(rest))); {
			rest &= rest - 1
		}
	}
}

// Unbounded stands for every number from itself upwards.
const Unbounded = 1 << 60

// A Node is a syntax node with its names resolved. Reverse is moved down to the word variables and
// Not down to the conditions other than And and Or, so that neither occurs.
type Node struct {
	Op       syntax.Op
	Args     []*Node   // Exists has only its condition
	Value    int       // a number, a variable's slot, or a letter's index in the alphabet
	Reversed bool      // of a word variable
	Negated  bool      // of a condition
	Free     Variables // the variables that occur here and are bound further out
	IsWord   bool
	Class    []byte // the letters of a language that is a choice of single letters, else nil
	Min, Max int    // bounds on the lengths of a language's words

	first letterMask // the letters that a language's words may begin with
	rest  []sequel   // of a concatenation: what follows each argument
}

// A letterMask has a bit for each letter modulo 64, and so may hold too many.
type letterMask uint64

// A sequel sums up the end of a concatenation.
type sequel struct {
	lengths span
	first   letterMask
}

// A Program is a compiled tree.
type Program struct {
	Root     *Node
	Alphabet grammar.Alphabet
	Words    Variables // the word variables

	slots int
}

// Conjuncts lists the conditions of which n is the conjunction.
func (n *Node) Conjuncts() []*Node {
	if n.Op == syntax.And {
		return n.Args
	}
	return []*Node{n}
}

// StarClass gives the letters X if n is X*, and nil otherwise.
func (n *Node) StarClass() []byte {
	if n.Op == syntax.Star {
		return n.Args[0].Class
	}
	return nil
}

// Mirror gives the reversal of a language.
func (n *Node) Mirror() *Node {
	mirror := &Node{Op: n.Op, Value: n.Value, Reversed: n.Op == syntax.WordVariable && !n.Reversed}
	for i := range n.Args {
		switch {
		case n.Op == syntax.Concat:
			mirror.Args = append(mirror.Args, n.Args[len(n.Args)-1-i].Mirror())
		case i == 1 && (n.Op == syntax.Power || n.Op == syntax.Builder):
			mirror.Args = append(mirror.Args, n.Args[i])
		default:
			mirror.Args = append(mirror.Args, n.Args[i].Mirror())
		}
	}
	mirror.analyse()
	mirror.Free = n.Free
	return mirror
}

// analyse fills in what follows from the arguments.
func (n *Node) analyse() {
	for _, arg := range n.Args {
		n.Free |= arg.Free
		n.first |= arg.first
	}
	length := span{0, Unbounded}
	switch n.Op {
	case syntax.Letter:
		length, n.IsWord, n.Class = point(1), true, []byte{byte(n.Value)}
		n.first = 1 << (n.Value % 64)
	case syntax.WordVariable:
		n.Free, n.IsWord, n.first = Only(n.Value), true, ^letterMask(0)
	case syntax.NumberVariable:
		n.Free = Only(n.Value)
	case syntax.Concat:
		length = n.analyseConcat()
	case syntax.Union:
		length = n.analyseUnion()
	case syntax.Power:
		n.IsWord = n.Args[0].IsWord
		if n.Args[1].Op == syntax.Number {
			length = n.Args[0].lengths().times(point(n.Args[1].Value))
		}
	case syntax.Intersect, syntax.Minus, syntax.Builder:
		length = n.Args[0].lengths()
	}
	n.Min, n.Max = length.lo, length.hi
}

func (n *Node) lengths() span { return span{n.Min, n.Max} }

func (n *Node) analyseConcat() span {
	length := point(0)
	n.IsWord, n.first, n.rest = true, 0, make([]sequel, len(n.Args))
	for i := len(n.Args) - 1; i >= 0; i-- {
		if n.rest[i] = (sequel{length, n.first}); n.Args[i].Min > 0 {
			n.first = 0
		}
		n.first |= n.Args[i].first
		length = length.plus(n.Args[i].lengths())
		n.IsWord = n.IsWord && n.Args[i].IsWord
	}
	return length
}

func (n *Node) analyseUnion() span {
	if len(n.Args) == 0 {
		return point(0)
	}
	length, isClass := n.Args[0].lengths(), true
	var class []byte
	for _, arg := range n.Args {
		length = span{min(length.lo, arg.Min), max(length.hi, arg.Max)}
		isClass = isClass && arg.Class != nil
		class = append(class, arg.Class...)
	}
	if isClass {
		slices.Sort(class)
		n.Class = slices.Compact(class)
	}
	return length
}
