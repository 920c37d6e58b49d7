// Package note lets the readers behind package notation say what they assumed, or why they cannot
// read a text. Its types convert to those of that package, which they cannot import.
package note

import "grade/internal/msg"

// A Note tells how a text was read, or why it cannot be.
type Note struct {
	Code         string
	Line, Column int // from 1; 0 where the note has no place
	Message      msg.Message
}

// The codes of notes and errors.
const (
	Syntax            = "syntax"
	TooLarge          = "too-large"
	WrongFile         = "wrong-file"
	IgnoredText       = "ignored-text"
	ReadAs            = "read-as"
	LoneE             = "lone-e"
	AssumedStart      = "assumed-start"
	AssumedBottom     = "assumed-bottom"
	AssumedAcceptance = "assumed-acceptance"
	UnusedState       = "unused-state"
	NeverPushed       = "never-pushed"
)

// An Error is a note that ends the reading.
type Error struct{ Note }

func (e *Error) Error() string { return e.Message.String() }

// Fail makes an error with a line but no column.
func Fail(code string, line int, message msg.Message) *Error {
	return &Error{Note{Code: code, Line: line, Message: message}}
}

// A Reading is one way to understand a text.
type Reading[T any] struct {
	Value T
	Notes []Note
}

// Excerpt shortens a user's text to what a message can quote.
func Excerpt(text string) msg.Formal {
	const longest = 60 // characters
	count := 0
	for i := range text {
		if count++; count > longest {
			return msg.Formal(text[:i] + "…")
		}
	}
	return msg.Formal(text)
}
