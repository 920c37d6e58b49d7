package seteval

import (
	"cmp"
	"errors"
	"maps"
	"slices"

	"grade/solver/grammar"
	"grade/solver/set/syntax"
)

// Limits of a tree.
const (
	maxVariables = 64   // a set of variables is one machine word
	maxLetters   = 256  // a letter is one byte
	maxNodes     = 4000 // bounds every recursion over the tree
)

// Errors of [Compile].
var (
	ErrTooLarge  = errors.New("the set has too many variables, letters or parts")
	ErrMalformed = errors.New("the syntax tree is malformed")
)

// A variable is identified by its sort and its name.
type variable struct {
	op   syntax.Op
	name string
}

type scope map[variable]int

type compiler struct {
	program *Program
	err     error
}

// Compile checks a language and resolves its names. Variables that no builder binds stay free.
func Compile(root *syntax.Node) (*Program, error) {
	letters, err := check(root)
	if err != nil {
		return nil, err
	}
	c := compiler{program: &Program{Alphabet: letters}}
	outermost := scope{}
	c.declare(outermost, variablesOf(root))
	if c.err == nil {
		c.program.Root = c.compile(root, outermost, false)
	}
	return c.program, c.err
}

// variablesOf lists the variables of n that are not bound within n, not looking into builders.
func variablesOf(n *syntax.Node) []variable {
	var found []variable
	n.Walk(func(n *syntax.Node) bool {
		switch n.Op {
		case syntax.WordVariable, syntax.NumberVariable:
			found = append(found, variable{n.Op, n.Name})
		case syntax.Exists:
			own := variable{n.Args[0].Op, n.Args[0].Name}
			found = append(found, slices.DeleteFunc(variablesOf(n.Args[1]), func(v variable) bool { return v == own })...)
			return false
		}
		return n.Op != syntax.Builder
	})
	return found
}

// declare gives the variables new slots, and returns these.
func (c *compiler) declare(s scope, variables []variable) Variables {
	var own Variables
	for i, v := range variables {
		if slices.Contains(variables[:i], v) {
			continue
		}
		if c.program.slots == maxVariables {
			c.err = ErrTooLarge
			break
		}
		s[v] = c.program.slots
		c.program.slots++
		own |= Only(s[v])
		if v.op == syntax.WordVariable {
			c.program.Words |= Only(s[v])
		}
	}
	return own
}

func (c *compiler) compile(n *syntax.Node, s scope, negated bool) *Node {
	node := &Node{Op: n.Op, Value: n.Value}
	args := n.Args
	var own Variables
	switch n.Op {
	case syntax.Not:
		return c.compile(args[0], s, !negated)
	case syntax.Reverse:
		return c.compile(args[0], s, false).Mirror()
	case syntax.And, syntax.Or, syntax.Concat, syntax.Union:
		return c.list(n, s, negated)
	case syntax.Letter:
		node.Value, _ = slices.BinarySearch(c.program.Alphabet, grammar.Terminal(n.Name))
	case syntax.WordVariable, syntax.NumberVariable:
		node.Value = s[variable{n.Op, n.Name}]
	case syntax.Exists:
		s = maps.Clone(s)
		own, args = c.declare(s, variablesOf(args[0])), args[1:]
	case syntax.Builder:
		s = maps.Clone(s)
		own = c.declare(s, variablesOf(args[0]))
		own |= c.declare(s, slices.DeleteFunc(variablesOf(args[1]), func(v variable) bool { _, ok := s[v]; return ok }))
	}
	for _, arg := range args {
		node.Args = append(node.Args, c.compile(arg, s, false))
	}
	node.Negated = negated
	node.analyse()
	node.Free &^= own
	return node
}

// list compiles an associative operator into one flat node.
func (c *compiler) list(n *syntax.Node, s scope, negated bool) *Node {
	op := n.Op
	if negated {
		op = syntax.And + syntax.Or - op
	}
	var args []*Node
	for _, arg := range n.Args {
		args = append(args, c.compile(arg, s, negated))
	}
	return List(op, args...)
}

// List joins nodes by And, Or, Concat or Union. Cheap conditions are put first.
func List(op syntax.Op, args ...*Node) *Node {
	node := &Node{Op: op}
	for _, arg := range args {
		if arg.Op == op {
			node.Args = append(node.Args, arg.Args...)
		} else {
			node.Args = append(node.Args, arg)
		}
	}
	if len(node.Args) == 1 {
		return node.Args[0]
	}
	if op == syntax.And {
		slices.SortStableFunc(node.Args, func(a, b *Node) int { return cmp.Compare(a.cost(), b.cost()) })
	}
	node.analyse()
	return node
}

func (n *Node) cost() int {
	switch n.Op {
	case syntax.In:
		return 1
	case syntax.Exists:
		return 2
	}
	return 0
}
