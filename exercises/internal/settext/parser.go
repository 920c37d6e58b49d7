// Package settext reads and prints set notation.
//
// The parser descends recursively over the characters and backtracks, since what a sign means
// depends on its place: | is a bar, a union, a length or "divides". A function that fails returns
// nil, and the failure that got furthest is reported. Names in words are first read as letters;
// resolve.go then tells which of them are variables.
package settext

import (
	"strings"

	"grade/internal/msg"
	"grade/solver/grammar"
	"grade/solver/set/syntax"
)

// Limits, all far above what a course needs.
const (
	maxBytes   = 8000   // of a text, so that even quadratic backtracking is quick
	maxNesting = 40     // of brackets, quantifiers and negations
	maxNodes   = 4000   // of a tree, as in package set
	maxSteps   = 60_000 // ends backtracking that nesting has made exponential
	maxNumber  = 1_000_000
)

// Options tell how a text is to be read.
type Options struct {
	Alphabet  grammar.Alphabet // as far as it is known
	Author    bool             // a lone e is a letter
	Otherwise Doubts           // those that are to be settled in the second way
}

// Doubts are the matters that people mean in two ways.
type Doubts struct {
	Naturals bool // a plain ℕ begins with 0, or else with 1
	Letters  bool // a ∈ Σ makes a letter of the alphabet a variable, or else states the obvious
}

// An Error says where a text cannot be read, and why.
type Error struct {
	Line, Column int
	Message      msg.Message
}

func (e *Error) Error() string { return e.Message.String() }

type node = syntax.Node

// A failure is a message with the offset that it is about.
type failure struct {
	at      int
	message msg.Message
}

type parser struct {
	Options
	source
	at           int
	spaces       struct{ from, to int } // the run of spaces that was last passed over
	depth, steps int
	furthest     failure
	expectation  *msg.Template // of the furthest failure
	fatal        *failure      // no other reading can help

	sizes   map[*node]int
	places  map[*node]int // of the letters that were typed as bare names, and of number variables
	braced  map[*node]bool
	domains map[*node]bool // the In nodes that were typed with ∈
	defined map[string]*node
	sigma   *node // every Σ; its letters are filled in at the end
	sigmaAt int   // of the first Σ, or -1

	head      *node    // the pattern of the innermost builder
	wordNames []string // the names seen in words so far in the enclosing builders
	plusAt    [2]int   // one more than the offset of a + read as "one or more", and of a tight one read as union
	doubts    Doubts   // those that have come up
}

func newParser(text string, o Options) *parser {
	p := &parser{
		Options: o, sizes: map[*node]int{}, places: map[*node]int{}, braced: map[*node]bool{},
		domains: map[*node]bool{}, defined: map[string]*node{}, sigma: &node{Op: syntax.Union}, sigmaAt: -1,
	}
	if len(text) > maxBytes {
		p.refuse(0, msg.SetTooLong.With(msg.Int(maxBytes)))
		return p
	}
	p.source = newSource(text, o.Alphabet)
	return p
}

// failed gives the error of a parse that returned nil.
func (p *parser) failed() *Error {
	f := p.fatal
	if f == nil {
		p.at = p.furthest.at
		f = &failure{p.at, msg.SetUnexpected.With(msg.Formal(p.token()), p.expectation.With())}
		if p.rest() == "" {
			f.message = msg.SetEndsEarly.With(p.expectation.With())
		} else if strings.HasPrefix(p.rest(), "..") {
			f.message = msg.SetDots.With()
		}
	}
	line, column := p.place(f.at)
	return &Error{line, column, f.message}
}

// token gives the word or the character that comes next.
func (p *parser) token() string {
	if run := p.run() + p.digits(); run != "" {
		return run
	}
	return string(p.peek())
}

// expected notes what would have let the parse go on.
func (p *parser) expected(what *msg.Template) *node {
	if at := p.nextAt(); at > p.furthest.at || p.expectation == nil {
		p.furthest.at, p.expectation = at, what
	}
	return nil
}

// refuse ends the parse.
func (p *parser) refuse(at int, message msg.Message) *node {
	if p.fatal == nil {
		p.fatal = &failure{at, message}
	}
	return nil
}

// try runs a part of the parser that may nest, and goes back if it fails.
func (p *parser) try(parse func() *node) *node {
	if p.steps++; p.depth >= 4*maxNesting || p.steps > maxSteps {
		p.refuse(p.at, msg.SetTooComplex.With())
	}
	if p.fatal != nil {
		return nil
	}
	at, head, wordNames, plusAt := p.at, p.head, p.wordNames, p.plusAt
	p.depth++
	n := parse()
	p.depth--
	if n == nil || p.fatal != nil {
		p.at, p.head, p.wordNames, p.plusAt = at, head, wordNames, plusAt
		return nil
	}
	return n
}

// apply makes a node, unless an argument has failed. It counts shared subtrees each time.
func (p *parser) apply(op syntax.Op, args ...*node) *node {
	size := 1
	for _, arg := range args {
		if arg == nil {
			return nil
		}
		size += max(p.sizes[arg], 1)
	}
	if size > maxNodes {
		return p.refuse(p.at, msg.SetTooComplex.With())
	}
	n := syntax.Apply(op, args...)
	p.sizes[n] = size
	return n
}

// join is apply for an associative operator: the result is flat, and one argument stands for itself.
func (p *parser) join(op syntax.Op, args ...*node) *node {
	if len(args) == 1 {
		return args[0]
	}
	var flat []*node
	for _, arg := range args {
		if arg != nil && arg.Op == op && !p.braced[arg] && arg != p.sigma {
			flat = append(flat, arg.Args...)
		} else {
			flat = append(flat, arg)
		}
	}
	if len(flat) == 1 {
		return flat[0]
	}
	return p.apply(op, flat...)
}

func number(value int) *node { return &node{Op: syntax.Number, Value: value} }

func letter(name string) *node { return &node{Op: syntax.Letter, Name: name} }
