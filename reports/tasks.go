package reports

import (
	"cmp"
	"io"
	"slices"
	"strings"

	"grade/checker"
	"grade/exercises"
	"grade/exercises/notation"
	"grade/exercises/submission"
	"grade/internal/document"
	"grade/internal/msg"
)

// Template gives an answer file with each task's statement and notation in comments. As it stands,
// it answers nothing.
func Template(title string, tasks []*checker.Task, locale msg.Locale) (string, error) {
	const width = 92 // a comment, with its indentation, stays within 100 columns
	entries := make([]submission.Entry, len(tasks))
	for i, task := range tasks {
		input := task.Input()
		blocks := slices.Concat([]document.Block{task.Heading()}, task.Statement(), []document.Block{document.Paragraph{Text: input.Help}})
		if input.Example != "" {
			blocks[len(blocks)-1] = document.Paragraph{Text: msg.TemplateExample.With(input.Help)}
			blocks = append(blocks, document.Verbatim{Text: input.Example})
		}
		if strings.HasPrefix(input.Blank, "|") {
			blocks = append(blocks, document.Paragraph{Text: msg.TemplateGrid.With()})
		}
		comment, err := asText(blocks, FormatTable, Options{Locale: locale, Width: width})
		if err != nil {
			return "", err
		}
		entries[i] = submission.Entry{ID: task.ID, Comment: comment, Text: input.Blank}
	}
	return "# " + title + "\n# " + msg.TemplateIntro.With().In(locale) + "\n" + submission.Format(entries), nil
}

// ModelAnswers gives an answer file with the model answer of each task that has one.
func ModelAnswers(tasks []*checker.Task) string {
	var entries []submission.Entry
	for _, task := range tasks {
		if solution := task.Solve(); solution.Origin != checker.None {
			entries = append(entries, submission.Entry{ID: task.ID, Text: solution.Answer})
		}
	}
	return submission.Format(entries)
}

// JFLAP gives the last grammar or automaton among the blocks as a JFLAP file.
func JFLAP(blocks []document.Block) ([]byte, error) {
	for _, block := range slices.Backward(blocks) {
		switch block := block.(type) {
		case document.Grammar:
			return notation.JFLAPOfGrammar(block.Grammar)
		case document.PDA:
			return notation.JFLAPOfPDA(block.PDA)
		case document.NFA:
			return notation.JFLAPOfNFA(block.NFA)
		}
	}
	return nil, msg.CommandNoJFLAP.With().Err()
}

// StatementsJSON prints the tasks as students see them.
func StatementsJSON(w io.Writer, title string, tasks []*checker.Task, locale msg.Locale) error {
	return writeTasks(w, title, tasks, locale, func(task *checker.Task, out *posedJSON) error {
		input := task.Input()
		out.Help, out.Example, out.Blank = input.Help.In(locale), input.Example, input.Blank
		return nil
	})
}

// SolutionsJSON prints the tasks with their model answers and worked solutions.
func SolutionsJSON(w io.Writer, title string, tasks []*checker.Task, locale msg.Locale) error {
	return writeTasks(w, title, tasks, locale, func(task *checker.Task, out *posedJSON) (err error) {
		solution := task.Solve()
		out.Origin, out.Answer = solution.Origin, solution.Answer
		out.Steps, err = asText(solution.Steps, FormatMarkdown, Options{Locale: locale})
		return err
	})
}

type posedJSON struct {
	ID        string           `json:"id"`
	Kind      string           `json:"kind"`
	Max       exercises.Points `json:"max"`
	Statement string           `json:"statement"`
	Help      string           `json:"help,omitempty"`
	Example   string           `json:"example,omitempty"`
	Blank     string           `json:"blank,omitempty"`
	Origin    checker.Origin   `json:"origin,omitempty"`
	Answer    string           `json:"answer,omitempty"`
	Steps     string           `json:"steps,omitempty"`
}

func writeTasks(w io.Writer, title string, tasks []*checker.Task, locale msg.Locale, add func(*checker.Task, *posedJSON) error) error {
	sheet := struct {
		Format int         `json:"format"`
		Title  string      `json:"title"`
		Tasks  []posedJSON `json:"tasks"`
	}{1, title, make([]posedJSON, len(tasks))}
	for i, task := range tasks {
		statement, err := asText(task.Statement(), FormatMarkdown, Options{Locale: locale})
		sheet.Tasks[i] = posedJSON{ID: task.ID, Kind: task.Kind, Max: task.Points, Statement: statement}
		if err = cmp.Or(err, add(task, &sheet.Tasks[i])); err != nil {
			return err
		}
	}
	return writeIndented(w, sheet)
}

func asText(blocks []document.Block, format Format, o Options) (string, error) {
	var text strings.Builder
	err := Render(&text, "", blocks, format, o)
	return strings.TrimRight(text.String(), "\n"), err
}
