package notation

import (
	"grade/exercises/internal/derive"
	"grade/solver/grammar"
)

// A Line is one sentential form of a derivation.
type Line struct {
	Form grammar.Sentential
	Line int  // of the text
	Many bool // reached from the form before by =>* or after "..."
}

// ReadDerivation reads S => aSb => ab, with at least one form. It does not check the steps.
func ReadDerivation(text string, c Context) (Reading[[]Line], error) {
	return readChecked(text, func() (Reading[[]Line], error) {
		steps, notes, err := derive.Derivation(text, c.givenLexicon())
		lines := make([]Line, len(steps))
		for i, step := range steps {
			lines[i] = Line(step)
		}
		return Reading[[]Line]{Value: lines, Notes: publicNotes(notes)}, err
	})
}

// ReadTree reads S(a S(ε) b), [S a [S ε] b] or an indented outline. It does not check the rules.
func ReadTree(text string, c Context) (Reading[*grammar.Tree], error) {
	return readChecked(text, func() (Reading[*grammar.Tree], error) {
		tree, notes, err := derive.Tree(text, c.givenLexicon(), c.Given)
		return Reading[*grammar.Tree]{Value: tree, Notes: publicNotes(notes)}, err
	})
}

// IsDerivation reports whether a text is written as a derivation and not as a tree or a word.
func IsDerivation(text string) bool { return len(text) <= maxTextBytes && derive.IsDerivation(text) }
