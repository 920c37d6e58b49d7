// Package notation reads and prints what people write: grammars, automata, sets, words, tables,
// derivations, trees, yes and no.
//
// Text is read in a [Context]. A reader returns what it read, with a [Note] for everything that it
// assumed or passed over, or else an [*Error]. Whatever a Format function prints reads back as the
// same value. Lines and columns count from 1 within the text that was given, columns in characters.
package notation

import (
	"fmt"

	"grade/internal/msg"
	"grade/solver/grammar"
)

// Context is what a task tells about the text to be read.
type Context struct {
	// Alphabet is the task's terminals, as far as they are known.
	Alphabet grammar.Alphabet
	// Given is the grammar that the task shows, if any. It supplies the nonterminals of tables,
	// derivations and trees, and a candidate for the start symbol of a grammar.
	Given *grammar.Grammar
	// Author is set for sheets and compared files, which leave nothing to guess: there is one
	// reading, the start is the declared one or the first head, and a lone e is a letter.
	Author bool
}

// A Note tells how a text was read, or why it cannot be.
type Note struct {
	Code         string // stable, in lower case with hyphens
	Line, Column int    // 0 where the note has no place
	Message      msg.Message
}

// An Error says where a text cannot be read, why, and what to write instead.
type Error struct{ Note }

func (e *Error) Error() string { return fmt.Sprintf("line %d: %s", e.Line, e.Message) }

// Unwrap lets the cause be told in either language.
func (e *Error) Unwrap() error { return e.Message.Err() }

// A Reading is one way to understand a text.
type Reading[T any] struct {
	Value T
	Notes []Note
}
