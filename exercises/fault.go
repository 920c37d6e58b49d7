package exercises

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"grade/exercises/notation"
	"grade/internal/msg"
)

// A Fault is something wrong with a sheet, or odd about it.
type Fault struct {
	Code    string // stable, in lower case with hyphens
	File    string
	Line    int    // 0 if the fault has no line
	Task    string // the id of the task, if it belongs to one
	Message msg.Message
}

// In gives the fault as "file:line: message".
func (f Fault) In(locale msg.Locale) string {
	text := f.Message
	if f.Task != "" {
		text = msg.InTask.With(msg.Text(f.Task), text)
	}
	if f.Line == 0 {
		return fmt.Sprintf("%s: %s", f.File, text.In(locale))
	}
	return fmt.Sprintf("%s:%d: %s", f.File, f.Line, text.In(locale))
}

// Faults are all that is wrong with a sheet.
type Faults []Fault

// Sorted gives the faults in the order of their places, each once.
func (fs Faults) Sorted() Faults {
	sorted := slices.Clone(fs)
	slices.SortStableFunc(sorted, func(a, b Fault) int {
		return cmp.Or(cmp.Compare(a.File, b.File), cmp.Compare(a.Line, b.Line))
	})
	return slices.CompactFunc(sorted, func(a, b Fault) bool { return a.In(msg.English) == b.In(msg.English) })
}

// In gives the faults, one a line.
func (fs Faults) In(locale msg.Locale) string {
	lines := make([]string, len(fs))
	for i, f := range fs {
		lines[i] = f.In(locale)
	}
	return strings.Join(lines, "\n")
}

func (fs Faults) Error() string { return fs.In(msg.English) }

// Fault places a note on the text in the file that holds it.
func (t Text) Fault(note notation.Note) Fault {
	return Fault{Code: note.Code, File: t.File, Line: t.Line + max(note.Line-1, 0), Message: note.Message}
}

// Unreadable is the fault of a text for which a reader returned err.
func (t Text) Unreadable(err error) Fault {
	if unreadable, ok := errors.AsType[*notation.Error](err); ok {
		return t.Fault(unreadable.Note)
	}
	return t.Fault(notation.Note{Code: "bad-value", Message: msg.Cause(err)})
}
