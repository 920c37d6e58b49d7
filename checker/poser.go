package checker

import (
	"errors"

	"grade/exercises"
	"grade/exercises/notation"
	"grade/internal/document"
	"grade/internal/msg"
	"grade/solver"
	"grade/solver/grammar"
	"grade/solver/work"
)

// A poser collects the statement of a task and what is wrong with the task.
type poser struct {
	*exercises.Task
	statement
	sheet            *exercises.Sheet
	faults, warnings exercises.Faults
	names            []string // that the givens have
}

// The codes of a task that nobody can answer, and of one that asks for nothing.
const (
	codeNoAnswer  = "no-answer"
	codePointless = "pointless"
)

func (p *poser) fault(key, code string, message msg.Message) exercises.Fault {
	line := p.Line
	if p.Fields.Has(key) {
		line = p.Fields.Line(key)
	}
	return exercises.Fault{Code: code, File: p.sheet.Path, Line: line, Task: p.ID, Message: message}
}

// fail reports a fault at a key, or at the task if it lacks that key. It gives no problem, for pose
// to return.
func (p *poser) fail(key, code string, message msg.Message) problem {
	p.faults = append(p.faults, p.fault(key, code, message))
	return nil
}

// failIn reports a fault on a line of the task's language.
func (p *poser) failIn(line int, code string, message msg.Message) problem {
	return p.report(p.Source.Text.Fault(notation.Note{Code: code, Line: line, Message: message}))
}

func (p *poser) report(fault exercises.Fault) problem {
	fault.Task = p.ID
	p.faults = append(p.faults, fault)
	return nil
}

// giveUp reports that the solver could not compute what the task needs.
func (p *poser) giveUp(err error) problem {
	if errors.Is(err, work.ErrSpent) {
		return p.fail(string(p.Source.By), "too-hard", msg.PoseTooHard.With())
	}
	return p.fail(string(p.Source.By), "no-construction", msg.PoseNoConstruction.With())
}

func (p *poser) warn(key, code string, message msg.Message) {
	p.warnings = append(p.warnings, p.fault(key, code, message))
}

// setting gives what checking needs to know of the task.
func (p *poser) setting() setting {
	s := setting{context: notation.Context{Alphabet: p.Alphabet}, effort: p.Effort}
	if p.Source != nil && !p.Source.Secret {
		s.context.Given = p.Source.Grammar
	}
	return s
}

var wordKey = exercises.Key{Name: "word", Type: exercises.Prose, About: "The word; ε or \"\" for the empty one.", Required: true}

// word reads the key word, of at most limit letters, and adds it to the givens under a name.
func (p *poser) word(name string, limit int) (grammar.Word, bool) {
	text := p.Fields.Text("word")
	word, err := notation.ReadWord(text.Value, notation.Context{Alphabet: p.Alphabet, Author: true})
	if err != nil {
		p.report(text.Unreadable(err))
		return nil, false
	}
	if len(word) > limit {
		p.fail("word", "too-large", msg.PoseWordTooLong.With(msg.Int(len(word)), msg.Int(limit)))
		return nil, false
	}
	for _, letter := range word {
		if !p.Alphabet.Has(letter) {
			p.warn("word", "foreign-letter", msg.PoseForeignLetter.With(msg.Formal(letter)))
			break
		}
	}
	p.givens = append(p.givens, document.Paragraph{Text: msg.Of(msg.Formal(name + " = " + notation.FormatWord(word, p.Alphabet)))})
	return word, true
}

// A setting is the context in which the answers to one task are read and judged.
type setting struct {
	context notation.Context
	effort  solver.Effort
}

func (s setting) budget() *work.Budget { return s.effort.Budget() }

func (s setting) reference(l *solver.Language) *solver.Reference {
	return solver.NewReference(l, s.context.Alphabet, s.effort)
}
