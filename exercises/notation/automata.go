package notation

import (
	"grade/exercises/internal/automata"
	"grade/exercises/internal/jflap"
	"grade/exercises/internal/note"
	"grade/exercises/internal/regex"
	"grade/exercises/internal/typed"
	"grade/solver/automaton"
)

func automatonOptions(c Context) automata.Options {
	return automata.Options{Alphabet: c.Alphabet, Author: c.Author}
}

// errorOfNote gives the error of an internal reader as an [*Error], or nil.
func errorOfNote(e *typed.Fault) error {
	if e == nil {
		return nil
	}
	return publicError(e)
}

// readingOfNotes gives the result of an internal reader in this package's types.
func readingOfNotes[T any](r note.Reading[T], e *typed.Fault) (Reading[T], error) {
	return Reading[T]{Value: r.Value, Notes: publicNotes(r.Notes)}, errorOfNote(e)
}

func readingsOfNotes[T any](all []note.Reading[T], e *typed.Fault) ([]Reading[T], error) {
	if e != nil {
		return nil, errorOfNote(e)
	}
	readings := make([]Reading[T], len(all))
	for i, r := range all {
		readings[i], _ = readingOfNotes(r, nil)
	}
	return readings, nil
}

// ReadPDA reads a pushdown automaton from text or from a JFLAP file. It gives the plainest reading
// first, then the few others that make sense; an author's text has one.
//
// The mode of acceptance is the one that the text names, else accept. If that is empty too, it is by
// final state if there is one, and else by empty stack. The final states are kept in either mode.
func ReadPDA(text string, c Context, accept automaton.Acceptance) ([]Reading[*automaton.PDA], error) {
	if !isJFLAP(text) {
		return readingsOfNotes(automata.ReadPDA(text, automatonOptions(c), accept))
	}
	file, e := jflap.Parse(text)
	if e != nil {
		return nil, errorOfNote(e)
	}
	reading, e := file.PDA(c.Alphabet, accept)
	return readingsOfNotes([]note.Reading[*automaton.PDA]{reading}, e)
}

// ReadNFA reads a finite automaton from text or from a JFLAP file.
func ReadNFA(text string, c Context) (Reading[*automaton.NFA], error) {
	if !isJFLAP(text) {
		return readingOfNotes(automata.ReadNFA(text, automatonOptions(c)))
	}
	file, e := jflap.Parse(text)
	if e != nil {
		return Reading[*automaton.NFA]{}, errorOfNote(e)
	}
	return readingOfNotes(file.NFA(c.Alphabet))
}

// ReadRegex reads a regular expression, in which + and | are union and ^+ is one-or-more.
func ReadRegex(text string, c Context) (*automaton.Regex, error) {
	r, e := regex.Read(text, c.Alphabet, c.Author)
	return r, errorOfNote(e)
}

// RegexWarnings gives the warnings for the author of a regular expression that [ReadRegex] accepts.
func RegexWarnings(text string, c Context) []Note { return publicNotes(regex.LoneE(text, c.Alphabet)) }

// ReadRun reads at least one configuration of p, and gives the line of each. Whether they follow from
// each other is for the caller to check.
func ReadRun(text string, p *automaton.PDA, c Context) (Reading[automaton.Run], []int, error) {
	run, lines, e := automata.ReadRun(text, p, automatonOptions(c))
	reading, err := readingOfNotes(run, e)
	return reading, lines, err
}

// ReadMoves reads moves that are written with the names of p. Whether p has them is for the caller to
// check, except that a left side alone, such as δ(q, a, Z), stands for the moves that p has for it.
func ReadMoves(text string, p *automaton.PDA, c Context) ([]automaton.Move, error) {
	moves, e := automata.ReadMoves(text, p, automatonOptions(c))
	return moves, errorOfNote(e)
}

// FormatPDA prints the start, the bottom, the final states and the mode, then one move a line.
func FormatPDA(p *automaton.PDA) string { return automata.FormatPDA(p) }

// FormatMove prints a move as [FormatPDA] does. It takes time in proportion to the size of p.
func FormatMove(p *automaton.PDA, m automaton.Move) string { return automata.FormatMove(p, m) }

// FormatNFA prints the start and the final states, then one transition a line.
func FormatNFA(n *automaton.NFA) string { return automata.FormatNFA(n) }

// FormatRegex prints a regular expression with as few brackets as will do.
func FormatRegex(r *automaton.Regex) string { return regex.Format(r) }

// FormatConfiguration prints a configuration of p, such as (q0, ab, AZ).
func FormatConfiguration(p *automaton.PDA, c automaton.Configuration) string {
	return automata.FormatRun(p, automaton.Run{c})
}

// FormatRun prints one configuration a line, each but the first behind a ⊢.
func FormatRun(p *automaton.PDA, r automaton.Run) string { return automata.FormatRun(p, r) }

// An Object is what a text or a JFLAP file describes.
type Object string

// The objects that [Detect] tells apart.
const (
	GrammarObject Object = "grammar"
	PDAObject     Object = "pda"
	NFAObject     Object = "nfa"
)

// Detect tells which reader a text is meant for, even if some of its lines are faulty. Text that is
// no automaton counts as a grammar. It fails only on a JFLAP file that no reader takes.
func Detect(text string) (Object, error) {
	if !isJFLAP(text) {
		return [...]Object{automata.Other: GrammarObject, automata.Pushdown: PDAObject, automata.Finite: NFAObject}[automata.Detect(text)], nil
	}
	file, e := jflap.Parse(text)
	if e != nil {
		return "", errorOfNote(e)
	}
	return map[jflap.Type]Object{jflap.GrammarType: GrammarObject, jflap.PDAType: PDAObject, jflap.NFAType: NFAObject}[file.Type], nil
}
