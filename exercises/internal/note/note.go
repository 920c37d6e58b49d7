// Package note holds what the readers of automata, regular expressions and JFLAP files share: the
// codes of their notes and faults, and the shape of their results.
package note

import (
	"grade/exercises/internal/typed"
	"grade/internal/msg"
)

// The codes of notes and faults.
const (
	Syntax            = "syntax"
	TooLarge          = "too-large"
	WrongFile         = "wrong-file"
	IgnoredText       = "line-skipped"
	ReadAs            = "read-as"
	LoneE             = "lone-e"
	AssumedStart      = "start-assumed"
	AssumedBottom     = "bottom-assumed"
	AssumedAcceptance = "acceptance-assumed"
	UnusedState       = "unused-state"
	NeverPushed       = "never-pushed"
)

// Fail makes a fault with a line, which may be 0, and no column.
func Fail(code string, line int, message msg.Message) *typed.Fault {
	return &typed.Fault{Note: typed.Note{Code: code, Line: line, Message: message}}
}

// A Reading is one way to understand a text.
type Reading[T any] struct {
	Value T
	Notes []typed.Note
}

// Excerpt shortens a user's text to what a message can quote.
func Excerpt(text string) msg.Formal { return typed.Line{Text: text}.Excerpt() }
