package notation

import (
	"errors"

	"grade/exercises/internal/lexicon"
	"grade/exercises/internal/rules"
	"grade/exercises/internal/typed"
	"grade/internal/msg"
	"grade/solver/grammar"
)

// maxTextBytes is the size of the largest text that is read. It holds a grammar at its own limits.
const maxTextBytes = 1_000_000

// ReadGrammar reads a grammar. The plainest reading comes first. Where an answer leaves open how a
// run of characters splits into symbols or which symbol is the start, up to seven others follow,
// each with a note on how it differs.
func ReadGrammar(text string, c Context) ([]Reading[*grammar.Grammar], error) {
	if err := checkTextSize(text); err != nil {
		return nil, err
	}
	if isJFLAP(text) {
		return readJFLAPGrammar(text, c)
	}
	found, err := rules.Read(text, rules.Context(c))
	if err != nil {
		return nil, publicError(err)
	}
	readings := make([]Reading[*grammar.Grammar], len(found))
	for i, r := range found {
		readings[i] = Reading[*grammar.Grammar]{Value: r.Grammar, Notes: publicNotes(r.Notes)}
	}
	return readings, nil
}

func checkTextSize(text string) error {
	if len(text) > maxTextBytes {
		return &Error{Note{Code: "too-large", Message: msg.ReadTextTooLarge.With(msg.Int(maxTextBytes / 1000))}}
	}
	return nil
}

// publicError turns the fault of an internal reader into an [*Error].
func publicError(err error) error {
	if fault, ok := errors.AsType[*typed.Fault](err); ok {
		return &Error{Note(fault.Note)}
	}
	return err
}

func publicNotes(notes typed.Notes) []Note {
	var list []Note
	for _, note := range notes {
		list = append(list, Note(note))
	}
	return list
}

// givenLexicon knows the task's letters and the given grammar's nonterminals.
func (c Context) givenLexicon() *lexicon.Lexicon { return lexicon.Of(c.Given, c.Alphabet, c.Author) }
