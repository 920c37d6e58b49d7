package notation

import (
	"grade/exercises/internal/settext"
	"grade/internal/msg"
	"grade/solver/set"
)

// ReadSet reads a language in set notation. ℕ includes 0.
func ReadSet(text string, c Context) (*set.Set, error) {
	s, _, failure := settext.ReadSet(text, c.setOptions())
	return s, setError(failure)
}

// ReadSetReadings is [ReadSet] for an answer. Courses differ on whether ℕ includes 0, and on whether
// a ∈ Σ makes the letter a a variable. A text with these has further readings, each with its notes.
func ReadSetReadings(text string, c Context) ([]Reading[*set.Set], error) {
	options := c.setOptions()
	s, doubts, failure := settext.ReadSet(text, options)
	if failure != nil {
		return readWithExponents(text, c, setError(failure))
	}
	if c.Author {
		return []Reading[*set.Set]{{Value: s}}, nil
	}
	readings := []Reading[*set.Set]{{s, setNotes(doubts, options.Otherwise)}}
	for _, other := range []settext.Doubts{{Naturals: true}, {Letters: true}, {Naturals: true, Letters: true}} {
		if other.Naturals && !doubts.Naturals || other.Letters && !doubts.Letters {
			continue
		}
		options.Otherwise = other
		if s, _, failure := settext.ReadSet(text, options); failure == nil {
			readings = append(readings, Reading[*set.Set]{s, setNotes(doubts, other)})
		}
	}
	return readings, nil
}

// readWithExponents gives an answer such as {anbn | n > 0} a second chance, or else returns its error.
func readWithExponents(text string, c Context, unreadable error) ([]Reading[*set.Set], error) {
	restored, changed := settext.WithExponents(text, c.Alphabet)
	if c.Author || !changed {
		return nil, unreadable
	}
	readings, err := ReadSetReadings(restored, c)
	if err != nil {
		return nil, unreadable
	}
	for i := range readings {
		readings[i].Notes = append(readings[i].Notes, Note{Code: "symbols-assumed", Message: msg.SetExponentsAssumed.With()})
	}
	return readings, nil
}

func setNotes(doubts, otherwise settext.Doubts) []Note {
	var notes []Note
	if first := 0; doubts.Naturals {
		if otherwise.Naturals {
			first = 1
		}
		notes = append(notes, Note{Code: "naturals", Message: msg.SetNaturalsFrom.With(msg.Int(first))})
	}
	if doubts.Letters && !otherwise.Letters {
		notes = append(notes, Note{Code: "letter-as-variable", Message: msg.SetLetterAsVariable.With()})
	}
	return notes
}

// ReadPattern reads the word of a pumping proof, such as a^n b^n. The number may have any name.
func ReadPattern(text string, c Context) (*set.Pattern, error) {
	pattern, failure := settext.ReadPattern(text, c.setOptions())
	return pattern, setError(failure)
}

// ReadTerms reads the exponents of a pumping proof, such as "0, 2" or "n! + 1".
func ReadTerms(text string) ([]*set.Term, error) {
	terms, failure := settext.ReadTerms(text)
	return terms, setError(failure)
}

// FormatSet prints a set.
func FormatSet(s *set.Set) string { return settext.Format(s.Syntax()) }

// FormatPattern prints the word of a pumping proof.
func FormatPattern(p *set.Pattern) string { return settext.Format(p.Syntax()) }

// FormatTerm prints an exponent of a pumping proof.
func FormatTerm(t *set.Term) string { return settext.Format(t.Syntax()) }

func (c Context) setOptions() settext.Options {
	options := settext.Options{Author: c.Author}
	if len(c.Alphabet) > 0 {
		options.Alphabet = c.Alphabet
	}
	return options
}

func setError(failure *settext.Error) error {
	if failure == nil {
		return nil
	}
	return &Error{Note{Code: "bad-set", Line: failure.Line, Column: failure.Column, Message: failure.Message}}
}
