package checker

import (
	"grade/exercises"
	"grade/exercises/notation"
	"grade/internal/msg"
	"grade/solver"
)

// A Comparison tells whether two files describe one language.
type Comparison struct {
	Status      Status // Correct if they do, Wrong if not, Review if that is undecided
	Certainty   Certainty
	CheckedUpTo int
	Method      string
	Message     msg.Message
	// Findings hold a missing-word, which only the first has, and an extra-word, which only the second has.
	Findings []Finding
}

// Compare compares two languages as a solution and an answer would be. If upTo is not negative, it
// compares every word up to that length and does nothing else.
func Compare(first, second *exercises.Source, upTo int, effort solver.Effort) Comparison {
	s := setting{context: notation.Context{Alphabet: first.Language.Alphabet().Union(second.Language.Alphabet())}, effort: effort}
	var c solver.Comparison
	if upTo < 0 {
		c = s.reference(first.Language).Compare(second.Language)
	} else {
		c = solver.CompareUpTo(first.Language, second.Language, upTo, s.budget())
	}
	switch c.Verdict {
	case solver.Proved:
		return Comparison{Status: Correct, Certainty: Proved, Method: string(c.Method), Message: msg.CompareProved.With(msg.Formal(c.Method))}
	case solver.Bounded:
		return Comparison{Status: Correct, Certainty: Bounded, CheckedUpTo: c.Depth, Message: msg.CompareBounded.With(msg.Int(c.Depth))}
	case solver.Undecided:
		return Comparison{Status: Review, CheckedUpTo: max(c.Depth, 0), Message: msg.CompareUndecided.With(msg.Int(max(c.Depth, 0)))}
	}
	result := Comparison{Status: Wrong, Certainty: Proved, Message: msg.CompareDifferent.With()}
	a, b := msg.Text(first.Text.File), msg.Text(second.Text.File)
	if w := c.Missing; w != nil {
		result.Findings = append(result.Findings, Finding{Code: "missing-word", Role: Mistake, Word: s.witness(*w), Message: msg.CompareOnlyIn.With(s.word(*w), a, b)})
	}
	if w := c.Extra; w != nil {
		result.Findings = append(result.Findings, Finding{Code: "extra-word", Role: Mistake, Word: s.witness(*w), Message: msg.CompareOnlyIn.With(s.word(*w), b, a)})
	}
	return result
}
