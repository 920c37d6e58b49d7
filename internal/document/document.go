// Package document is what the checker has to show, free of any output format: statements, worked
// solutions, answers as they were read and the evidence of findings. The reports set it as terminal
// text, Markdown, HTML or LaTeX.
package document

import (
	"grade/internal/msg"
	"grade/solver/automaton"
	"grade/solver/grammar"
)

// A Block is one of the types of this package.
type Block interface{ block() }

type (
	// A Heading opens a section. Level 1 is a sheet, 2 a task, 3 a step.
	Heading struct {
		Level int
		Text  msg.Message
	}
	// A Paragraph is prose of the product's own.
	Paragraph struct{ Text msg.Message }
	// A List is items without numbers.
	List struct{ Items []msg.Message }
	// Markdown is prose that an author wrote.
	Markdown struct{ Source string }
	// Verbatim is text whose lines and spaces are kept.
	Verbatim struct{ Text string }
	// A Table has a header and rows of the same length.
	Table struct {
		Header []msg.Message
		Rows   [][]msg.Message
	}
	// A Grammar is shown with one head a line.
	Grammar struct{ Grammar *grammar.Grammar }
	// A PDA is shown by its moves.
	PDA struct{ PDA *automaton.PDA }
	// An NFA is shown by its transitions.
	NFA struct{ NFA *automaton.NFA }
	// A Tree is drawn, root on top.
	Tree struct{ Tree *grammar.Tree }
	// A Derivation is its forms, joined by ⇒.
	Derivation struct{ Forms grammar.Derivation }
	// A Run is its configurations, joined by ⊢.
	Run struct{ Run automaton.Run }
	// CYK is a CYK table. Rows[l-1][i-1] is the cell of the l letters from position i.
	CYK struct {
		Word   grammar.Word
		Rows   [][]Cell
		Layout Layout
	}
)

// A Cell of a CYK table.
type Cell struct {
	Symbols []grammar.Nonterminal
	Mark    Mark
}

// A Mark is the checker's judgement of a cell. The zero Mark is no objection.
type Mark string

// The marks.
const (
	Wrong         Mark = "wrong"
	FollowThrough Mark = "follow-through"
)

// Layout is the arrangement of a CYK table. Any other value is drawn as TopDown.
type Layout string

// The layouts.
const (
	TopDown  Layout = "top-down"  // length 1 on top
	BottomUp Layout = "bottom-up" // length 1 at the bottom
	Matrix   Layout = "matrix"    // a row a start, a column an end
)

func (Heading) block()    {}
func (Paragraph) block()  {}
func (List) block()       {}
func (Markdown) block()   {}
func (Verbatim) block()   {}
func (Table) block()      {}
func (Grammar) block()    {}
func (PDA) block()        {}
func (NFA) block()        {}
func (Tree) block()       {}
func (Derivation) block() {}
func (Run) block()        {}
func (CYK) block()        {}
