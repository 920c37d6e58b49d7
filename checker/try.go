package checker

import (
	"cmp"
	"slices"

	"grade/exercises/notation"
	"grade/internal/document"
	"grade/internal/msg"
	"grade/solver"
	"grade/solver/grammar"
	"grade/solver/parse"
	"grade/solver/work"
)

const (
	// maxTriedWord is more letters than anybody follows through a tree or a run.
	maxTriedWord = 200
	// maxTriedSteps is the length of a run beyond which its middle is left out.
	maxTriedSteps = 60
)

// A device is a student's grammar or PDA.
type device struct {
	setting
	figure   document.Block
	text     string
	language *solver.Language
	// try says whether the word is in the language, and shows why.
	try func(w grammar.Word, name msg.Formal, b *work.Budget) ([]document.Block, error)
}

// A deviceReader is a problem whose answer is a device. It gives the plainest reading.
type deviceReader interface {
	readDevice(j *judgement, text string) (device, error)
}

// Try tells whether the grammar or PDA in an answer has a word, and shows the tree or the run. Of
// several steps it takes the last. Like [Task.Preview], it does not look at the task's language.
func (t *Task) Try(answer, word string) Preview {
	reader, ok := t.problem.(deviceReader)
	if !ok || t.isBlank(answer) {
		return Preview{Blocks: []document.Block{say(msg.TryNothing)}}
	}
	return previewOf(func(j *judgement) (string, error) {
		d, err := reader.readDevice(newJudgement(), answer)
		if err != nil {
			return "", err
		}
		blocks, err := d.tryText(word)
		j.show(blocks...)
		return "", err
	})
}

func (d device) tryText(text string) ([]document.Block, error) {
	d.context = notation.Context{Alphabet: d.context.Alphabet.Union(d.language.Alphabet())}
	word, err := notation.ReadWord(cmp.Or(text, "ε"), d.context)
	if err != nil {
		return []document.Block{say(msg.TryUnreadable, msg.Cause(err))}, nil
	}
	if len(word) > maxTriedWord {
		return []document.Block{say(msg.TryTooLong, msg.Int(maxTriedWord))}, nil
	}
	return d.try(word, d.word(word), d.budget())
}

func (g *goal) readDevice(j *judgement, text string) (device, error) {
	readings, err := notation.ReadGrammar(text, g.context)
	if err != nil {
		return device{}, err
	}
	own := readings[0].Value
	j.notes(readings[0].Notes)
	try := func(w grammar.Word, name msg.Formal, b *work.Budget) ([]document.Block, error) {
		trees, err := parse.Trees(own, w, 1, b)
		if err != nil || len(trees) == 0 {
			return []document.Block{say(msg.TryNotDerived, name)}, err
		}
		steps := derivationOf(own, trees[0].Derivation(grammar.Leftmost))
		return append([]document.Block{say(msg.TryDerived, name, steps)}, drawn(trees...)...), nil
	}
	return device{g.setting, document.Grammar{Grammar: own}, notation.FormatGrammar(own), solver.OfGrammar(own), try}, nil
}

func (c *conversion) readDevice(j *judgement, text string) (device, error) {
	parts, err := c.whole.readParts(text, c.labels...)
	if err != nil {
		return device{}, err
	}
	for _, label := range slices.Backward(c.labels) {
		if part, ok := parts[label]; ok {
			d, err := c.whole.readDevice(j, part.Text)
			return d, inPart(part, err)
		}
	}
	return c.whole.readDevice(j, text)
}

func (w *pdaWriting) readDevice(j *judgement, text string) (device, error) {
	readings, err := notation.ReadPDA(text, w.context, w.accept)
	if err != nil {
		return device{}, err
	}
	j.notes(readings[0].Notes)
	own := w.bound(j, readings[0].Value)
	try := func(word grammar.Word, name msg.Formal, b *work.Budget) ([]document.Block, error) {
		run, err := own.Run(word, b)
		switch {
		case err != nil || run == nil:
			return []document.Block{say(msg.TryNotAccepted, name)}, err
		case len(run) > maxTriedSteps:
			return []document.Block{say(msg.TryAccepted, name), document.Paragraph{Text: msg.Of(runOf(own, run))}}, nil
		}
		return []document.Block{say(msg.TryAccepted, name), document.Run{Run: run}}, nil
	}
	return device{w.setting, document.PDA{PDA: own}, notation.FormatPDA(own), solver.OfPDA(own), try}, nil
}
