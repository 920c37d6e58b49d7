package exercises

import (
	"slices"

	"grade/exercises/notation"
	"grade/internal/msg"
	"grade/solver"
	"grade/solver/automaton"
	"grade/solver/grammar"
)

// By is the key by which a language is given.
type By string

// The ways to give a language.
const (
	ByGrammar    By = "grammar"
	ByPDA        By = "pda"
	ByNFA        By = "nfa"
	ByRegex      By = "regex"
	BySet        By = "set"
	ByWordSets   By = "word-sets"
	ByUnion      By = "union"
	ByConcat     By = "concat"
	ByIntersect  By = "intersect"
	ByStar       By = "star"
	ByReverse    By = "reverse"
	ByComplement By = "complement"
)

// A Source is a language as a sheet gives it.
type Source struct {
	By       By
	Line     int
	Language *solver.Language
	// Secret is set if students are not shown the language, since it is taken from the solution.
	Secret bool

	Text     Text // of a language that has no operands
	Grammar  *grammar.Grammar
	PDA      *automaton.PDA
	NFA      *automaton.NFA
	Operands []*Source
}

// leaves lists the languages without operands that s is made of.
func (s *Source) leaves() []*Source {
	if len(s.Operands) == 0 {
		return []*Source{s}
	}
	var leaves []*Source
	for _, operand := range s.Operands {
		leaves = append(leaves, operand.leaves()...)
	}
	return leaves
}

// LoadSource reads a file with a grammar or an automaton. The source is whole only if there are no faults.
func LoadSource(path string) (source *Source, warnings, faults Faults) {
	text, faults := readFile(path)
	if len(faults) > 0 {
		return nil, nil, faults
	}
	var d decoder
	source = d.detected(Text{Value: text, File: path, Line: 1}, notation.Context{Author: true}, "")
	return source, d.warnings, d.faults
}

func (d *decoder) detected(text Text, c notation.Context, accept automaton.Acceptance) *Source {
	object, err := notation.Detect(text.Value)
	if err != nil {
		d.report(text.Unreadable(err))
		return nil
	}
	by := map[notation.Object]By{notation.GrammarObject: ByGrammar, notation.PDAObject: ByPDA, notation.NFAObject: ByNFA}
	source := &Source{By: by[object], Line: text.Line, Text: text}
	d.leaf(source, c, accept)
	return source
}

// source reads the one language that fields give. It returns nil if they give none. A source is
// whole only if no fault was reported, and its operations take effect in compose.
func (d *decoder) source(fields Fields, c notation.Context, accept automaton.Acceptance) *Source {
	var source *Source
	for _, key := range languageKeys {
		f := fields[key.Name]
		if f == nil {
			continue
		}
		if source != nil {
			d.fail(max(f.line, source.Line), "two-languages", msg.SheetTwoLanguages.With(msg.Formal(source.By), msg.Formal(key.Name)))
			continue
		}
		source = &Source{By: By(key.Name), Line: f.line, Text: f.text, Secret: key.Name == string(ByWordSets)}
		switch {
		case f.broken:
		case key.Type == Prose:
			d.leaf(source, c, accept)
		default:
			source.Operands = d.operands(f, c, accept)
		}
	}
	return source
}

func (d *decoder) operands(f *field, c notation.Context, accept automaton.Acceptance) []*Source {
	var operands []*Source
	for _, nested := range f.nested {
		operands = append(operands, d.source(nested, c, accept))
	}
	if len(operands) == 0 || slices.Contains(operands, nil) {
		d.fail(f.line, "no-language", msg.SheetNoOperand.With())
	}
	return operands
}

func (d *decoder) leaf(s *Source, c notation.Context, accept automaton.Acceptance) {
	notes, err := s.read(c, accept)
	if err != nil {
		d.report(s.Text.Unreadable(err))
	}
	for _, note := range notes {
		warning := s.Text.Fault(note)
		warning.Task = d.task
		d.warnings = append(d.warnings, warning)
	}
}

func (s *Source) read(c notation.Context, accept automaton.Acceptance) (notes []notation.Note, err error) {
	switch text := s.Text.Value; s.By {
	case ByGrammar:
		readings, err := notation.ReadGrammar(text, c)
		if err != nil {
			return nil, err
		}
		s.Grammar, notes = readings[0].Value, readings[0].Notes
		s.Language = solver.OfGrammar(s.Grammar)
	case ByPDA:
		readings, err := notation.ReadPDA(text, c, accept)
		if err != nil {
			return nil, err
		}
		s.PDA, notes = readings[0].Value, readings[0].Notes
		s.Language = solver.OfPDA(s.PDA)
	case ByNFA:
		reading, err := notation.ReadNFA(text, c)
		if err != nil {
			return nil, err
		}
		s.NFA, notes = reading.Value, reading.Notes
		s.Language = solver.OfNFA(s.NFA)
	case ByRegex:
		regex, err := notation.ReadRegex(text, c)
		if err != nil {
			return nil, err
		}
		s.NFA, notes = regex.NFA(), notation.RegexWarnings(text, c)
		s.Language = solver.OfNFA(s.NFA)
	case BySet:
		set, err := notation.ReadSet(text, c)
		if err != nil {
			return nil, err
		}
		s.Language = solver.OfSet(set)
	case ByWordSets:
		if s.Language, err = solver.OfSnapshot(text); err != nil {
			return nil, msg.SheetBadWordSets.With().Err()
		}
	}
	return notes, nil
}

// compose applies the operations. It comes after reading, because a complement needs the alphabet
// of the whole task.
func (s *Source) compose(alphabet grammar.Alphabet) {
	operands := make([]*solver.Language, len(s.Operands))
	for i, operand := range s.Operands {
		operand.compose(alphabet)
		operands[i] = operand.Language
	}
	switch s.By {
	case ByUnion:
		s.Language = solver.Union(operands...)
	case ByConcat:
		s.Language = solver.Concat(operands...)
	case ByIntersect:
		s.Language = solver.Intersect(operands...)
	case ByStar:
		s.Language = solver.Star(operands[0])
	case ByReverse:
		s.Language = solver.Reverse(operands[0])
	case ByComplement:
		s.Language = solver.Complement(operands[0], alphabet)
	}
}
