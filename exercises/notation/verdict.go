package notation

import "grade/exercises/internal/verdict"

// A Question is what a yes or no answers. It tells what "infinite" or "w ∈ L" says.
type Question string

// The questions.
const (
	Member        Question = "member"
	Empty         Question = "empty"
	Finite        Question = "finite"
	Disjoint      Question = "disjoint"
	Deterministic Question = "deterministic"
)

func (q Question) topic() verdict.Topic {
	switch q {
	case Member:
		return verdict.Member
	case Empty:
		return verdict.Empty
	case Finite:
		return verdict.Finite
	case Disjoint:
		return verdict.Disjoint
	case Deterministic:
		return verdict.Deterministic
	}
	return verdict.Topic{}
}

// ReadYesNo reads yes or no in English, German or symbols. A reason may stand before or after it.
// An answer that hedges or contradicts itself is an error.
func ReadYesNo(text string, q Question) (bool, error) {
	return readChecked(text, func() (bool, error) { return verdict.YesNo(text, q.topic()) })
}

// ReadNumber reads a whole number: 9, "9 steps", "2n - 1 = 9".
func ReadNumber(text string) (int64, error) {
	return readChecked(text, func() (int64, error) { return verdict.Number(text) })
}

// ReadChoices reads the options chosen. It gives their numbers from 1, ascending and each once.
func ReadChoices(text string, options []string) ([]int, error) {
	return readChecked(text, func() ([]int, error) { return verdict.Choices(text, options) })
}
