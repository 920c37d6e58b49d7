package checker

import (
	"grade/internal/document"
	"grade/solver/grammar"
)

// A Shape tells what an answer consists of, so that a page can offer more than a text box for it.
// It holds nothing that the statement does not show.
type Shape struct {
	// Word is set if the answer is the CYK table of this word, and Layout is how to arrange it.
	Word   grammar.Word
	Layout document.Layout
	// YesNo is set if the answer, apart from such a table, is nothing but yes or no.
	YesNo bool
	// Options is what there is to choose from, if anything.
	Options []string
	// Device is set if the answer is a grammar or a PDA: [Task.Try] works, and JFLAP can draw it.
	Device bool
	// Previewed is set if [Task.Preview] has anything to show.
	Previewed bool
}

// Shape tells what an answer to the task consists of.
func (t *Task) Shape() Shape {
	var shape Shape
	switch p := t.problem.(type) {
	case *cyk:
		shape = Shape{Word: p.letters, Layout: document.Layout(p.layout), YesNo: p.decide}
	case *question:
		shape.YesNo = !p.withWitness
	}
	if t.Kind == choiceKind.Name {
		shape.Options = t.Fields.List("options")
	}
	_, shape.Device = t.problem.(deviceReader)
	_, shape.Previewed = t.problem.(previewer)
	return shape
}
