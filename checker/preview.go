package checker

import (
	"cmp"
	"errors"
	"fmt"
	"strings"

	"grade/exercises/notation"
	"grade/internal/document"
	"grade/internal/msg"
	"grade/solver"
	"grade/solver/grammar"
	"grade/solver/work"
)

// A Preview is what an answer says by itself. It is never held against the task's solution, so
// students may see it at every level of feedback.
type Preview struct {
	Blocks []document.Block
	// Findings tell how the text was read, or why it could not be.
	Findings []Finding
	// Text is the answer in plain notation, if it is one grammar, PDA, description or CYK table.
	// A table is written one cell a line.
	Text string
}

// A previewer is a problem that can show an answer without judging it. It shows the plainest
// reading, and returns that as [Preview.Text] or returns "".
type previewer interface {
	preview(j *judgement, text string) (string, error)
}

const (
	// previewEffort is a tenth of an ordinary operation, since a preview follows every pause in typing.
	previewEffort solver.Effort = 10
	// So many words of at most this length show a pattern, and still fit into a few lines.
	previewWords, previewLength = 10, 40
)

// Preview shows how a text is read, with the shortest words of the language that it describes.
func (t *Task) Preview(text string) Preview {
	p, ok := t.problem.(previewer)
	if !ok || t.isBlank(text) {
		return Preview{}
	}
	return previewOf(func(j *judgement) (string, error) { return p.preview(j, text) })
}

func previewOf(show func(*judgement) (string, error)) Preview {
	j := newJudgement()
	text, err := show(j)
	if errors.Is(err, work.ErrSpent) {
		return Preview{Blocks: []document.Block{say(msg.PreviewTooHard)}}
	}
	if err != nil {
		return Preview{Findings: failed("", err).Findings}
	}
	return Preview{Blocks: j.read, Findings: j.findings, Text: text}
}

// shortestWords tells the first words of a language, as far as they are quickly found.
func (s setting) shortestWords(l *solver.Language) document.Block {
	s.context.Alphabet = s.context.Alphabet.Union(l.Alphabet())
	words, err := l.Words(previewLength, previewWords+1, previewEffort.Budget())
	listed := msg.Formals(convert(words[:min(len(words), previewWords)], s.word))
	switch {
	case len(words) > previewWords || len(words) > 0 && err != nil:
		return say(msg.PreviewShortest, listed)
	case len(words) > 0:
		return say(msg.PreviewAllWords, msg.Int(previewLength), listed)
	case err != nil:
		return say(msg.PreviewWordsTooHard)
	}
	return say(msg.PreviewNoWords, msg.Int(previewLength))
}

func (s setting) previewDevice(j *judgement, text string, r deviceReader) (string, error) {
	d, err := r.readDevice(j, text)
	if err != nil {
		return "", err
	}
	j.show(d.figure, s.shortestWords(d.language))
	return d.text, nil
}

func (g *goal) preview(j *judgement, text string) (string, error) { return g.previewDevice(j, text, g) }

func (w *pdaWriting) preview(j *judgement, text string) (string, error) {
	return w.previewDevice(j, text, w)
}

func (c *conversion) preview(j *judgement, text string) (string, error) {
	return c.whole.previewParts(j, text, c.labels, c.whole.preview)
}

// previewParts shows each part under its label. Text without any label is shown as one part.
func (s setting) previewParts(j *judgement, text string, labels []string, preview func(*judgement, string) (string, error)) (string, error) {
	parts, err := s.readParts(text, labels...)
	if err != nil {
		return "", err
	}
	if _, bare := parts[""]; bare && len(parts) == 1 {
		return preview(j, text)
	}
	for _, label := range labels {
		if part, ok := parts[label]; ok {
			if _, err := j.part(part, func(j *judgement, text string) error {
				_, err := preview(j, text)
				return err
			}); err != nil {
				return "", err
			}
		}
	}
	return "", nil
}

func (d description) preview(j *judgement, text string) (string, error) {
	readings, err := d.read(text)
	if err != nil {
		return "", err
	}
	if len(readings) == 0 {
		j.remark("free-text", msg.DescribeInWords.With())
		return "", nil
	}
	answer := readings[0].Value
	j.show(document.Verbatim{Text: answer.text}, d.shortestWords(answer.language))
	return answer.text, nil
}

func (c *cyk) preview(j *judgement, text string) (string, error) {
	table, verdict, err := splitCYK(text)
	if err != nil {
		return "", err
	}
	readings, err := notation.ReadCYK(table.Text, c.letters, c.layout, c.context)
	if err != nil {
		return "", inPart(table, err)
	}
	answer := readings[0].Value
	j.notes(readings[0].Notes)
	j.show(c.figure(answer.Cells, answer.Layout))
	if len(readings) > 1 {
		return "", nil // writing out one reading could lose the one that counts
	}
	var lines []string
	for l, row := range answer.Cells {
		for i, symbols := range row {
			lines = append(lines, fmt.Sprintf("V[%d,%d] = %s", i+1, i+l+1, notation.FormatSymbols(symbols)))
		}
	}
	if yes, err := notation.ReadYesNo(cmp.Or(strings.TrimSpace(verdict.Text), answer.Closing), notation.Member); err == nil && c.decide {
		lines = append(lines, "member: "+yesNo(yes))
	}
	return strings.Join(lines, "\n"), nil
}

func (d *derivation) preview(j *judgement, text string) (string, error) {
	return d.previewDerivation(j, text)
}

func (t parseTree) preview(j *judgement, text string) (string, error) { return t.previewTree(j, text) }

func (a ambiguity) preview(j *judgement, text string) (string, error) {
	return a.previewParts(j, text, []string{"first", "second"}, func(j *judgement, text string) (string, error) {
		if notation.IsDerivation(text) {
			return a.previewDerivation(j, text)
		}
		return a.previewTree(j, text)
	})
}

func (s setting) previewDerivation(j *judgement, text string) (string, error) {
	reading, err := notation.ReadDerivation(text, s.context)
	j.notes(reading.Notes)
	j.show(document.Derivation{Forms: convert(reading.Value, func(l notation.Line) grammar.Sentential { return l.Form })})
	return "", err
}

func (s setting) previewTree(j *judgement, text string) (string, error) {
	reading, err := notation.ReadTree(text, s.context)
	if err != nil {
		return "", err
	}
	j.notes(reading.Notes)
	j.show(document.Tree{Tree: reading.Value}, say(msg.PreviewYield, s.word(reading.Value.Yield())))
	return "", nil
}

func (r *run) preview(j *judgement, text string) (string, error) {
	reading, _, err := notation.ReadRun(text, r.pda, r.context)
	j.notes(reading.Notes)
	j.show(document.Run{Run: reading.Value})
	return "", err
}

func (l wordList) preview(j *judgement, text string) (string, error) { return l.previewWords(j, text) }

func (e *examples) preview(j *judgement, text string) (string, error) {
	return e.previewParts(j, text, e.labels(), e.previewWords)
}

func (s setting) previewWords(j *judgement, text string) (string, error) {
	words, err := notation.ReadWords(text, s.context)
	j.notes(words.Notes)
	j.showText(s.wordList(words.Value))
	return "", err
}

func (s *search) preview(j *judgement, text string) (string, error) {
	rounds, err := s.read(j, text)
	j.showText(strings.Join(convert(rounds, setOf), "\n"))
	return "", err
}
