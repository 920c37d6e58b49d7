package main

import (
	"cmp"
	"encoding/json"
	"io"
	"os"
	"slices"
	"strings"

	"golang.org/x/term"

	"grade/checker"
	"grade/exercises"
	"grade/internal/msg"
	"grade/internal/plain"
	"grade/internal/typo"
	"grade/reports"
)

// An app is what all commands share: where they print, and in which language.
type app struct {
	stdout, stderr            io.Writer
	chosenLocale, sheetLocale msg.Locale
	started                   bool // the command line has been accepted
}

func (a *app) locale() msg.Locale { return cmp.Or(a.chosenLocale, a.sheetLocale, msg.English) }

func (a *app) say(text *msg.Template) string { return text.With().In(a.locale()) }

// tell prints progress, a warning or an error. If standard error fails, nobody can be told.
func (a *app) tell(message msg.Message) {
	_, _ = io.WriteString(a.stderr, plain.Text(message.In(a.locale()))+"\n")
}

func (a *app) print(text string) error {
	_, err := io.WriteString(a.stdout, plain.Text(text))
	return err
}

// printJSON prints one of the commands' own JSON documents.
func printJSON[T any](a *app, document T) error {
	encoder := json.NewEncoder(a.stdout)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	return encoder.Encode(document)
}

func (a *app) options() reports.Options {
	options := reports.Options{Locale: a.locale()}
	if columns, ok := terminal(os.Stdout); ok {
		options.Width = columns
		options.Color = os.Getenv("NO_COLOR") == "" && os.Getenv("TERM") != "dumb"
	}
	return options
}

// terminal gives the width of the terminal that the file is, if it is one.
func terminal(file *os.File) (columns int, ok bool) {
	columns, _, err := term.GetSize(int(file.Fd()))
	return columns, err == nil
}

// load reads a sheet and takes over its language.
func (a *app) load(path string) (*checker.Sheet, error) {
	sheet, err := checker.Load(path)
	if sheet != nil {
		a.sheetLocale = sheet.Locale
	}
	return sheet, err
}

// maxWarnings keeps the warnings about an input from pushing the result off the screen.
const maxWarnings = 10

func (a *app) warn(warnings exercises.Faults) {
	for i, warning := range warnings {
		if i == maxWarnings {
			a.tell(msg.CommandMoreWarnings.With(msg.Int(len(warnings) - i)))
			return
		}
		warning.Message = msg.CommandWarning.With(warning.Message)
		a.tell(msg.Of(msg.Text(warning.In(a.locale()))))
	}
}

// maxListed is how many task ids are still read at a glance.
const maxListed = 20

// pick gives the positions of the tasks with these ids, in the sheet's order; of all, if there are none.
func pick(sheet *checker.Sheet, ids []string) ([]int, error) {
	known := sheet.IDs()
	for _, id := range ids {
		if !slices.ContainsFunc(known, func(k string) bool { return strings.EqualFold(k, id) }) {
			if len(known) <= maxListed {
				return nil, msg.CommandNoSuchTaskOf.With(msg.Text(id), msg.Formals(known)).Err()
			}
			return nil, msg.CommandNoSuchTask.With(msg.Text(id), msg.Text(typo.Nearest(id, known))).Err()
		}
	}
	var picked []int
	for i, k := range known {
		if len(ids) == 0 || slices.ContainsFunc(ids, func(id string) bool { return strings.EqualFold(k, id) }) {
			picked = append(picked, i)
		}
	}
	return picked, nil
}

// loadFor reads a sheet and gives its tasks as one student gets them.
func (a *app) loadFor(path, student string) (*checker.Sheet, []*checker.Task, error) {
	sheet, err := a.load(path)
	if err != nil {
		return nil, nil, err
	}
	tasks, err := tasksFor(sheet, student)
	return sheet, tasks, err
}

// titleFor tells on a printed sheet whose instances it has.
func titleFor(sheet *checker.Sheet, student string) string {
	if !sheet.Personal() {
		return sheet.Title
	}
	return sheet.Title + " (" + plain.Line(student) + ")"
}

// tasksFor refuses to show a stranger's instances to someone who has named no student.
func tasksFor(sheet *checker.Sheet, student string) ([]*checker.Task, error) {
	if sheet.Personal() && strings.TrimSpace(student) == "" {
		return nil, msg.GenerateNeedsStudent.With().Err()
	}
	return sheet.TasksFor(student), nil
}
