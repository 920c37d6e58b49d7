// Package reports presents results and worked solutions: as terminal text, as files for programs
// and spreadsheets, and as pages for tutors and students.
//
// The same results give the same bytes. Whatever users typed stays text in every format.
package reports

import (
	"bufio"
	"cmp"
	"io"

	"grade/checker"
	"grade/internal/document"
	"grade/internal/msg"
)

// Options are the choices that all reports share. The zero value is plain English in 100 columns.
type Options struct {
	Locale msg.Locale
	Color  bool // terminal text may hold colour codes
	Width  int  // of the terminal, in columns; 0 is 100
	// Solutions gives a student's model solutions by task id, for feedback pages. If it is nil,
	// they show none. It is called from several goroutines at once.
	Solutions func(*checker.Student) map[string][]document.Block
	// Keys are the roster's keys by student id. The JSON results record them, so that [ReadTotals]
	// can match Moodle's students from sheet to sheet.
	Keys map[string]string
	// MarksFile is the path of the tutor's marks, if any. [WriteDir] never touches that file.
	MarksFile string
	// Notify, if set, hears what [WriteDir] did to keep a file that the tutor has changed.
	Notify func(msg.Message)
}

const (
	defaultWidth = 100
	minWidth     = 40 // below this, tables cannot be kept within the terminal anyway
)

func (o Options) width() int { return max(cmp.Or(o.Width, defaultWidth), minWidth) }

// say puts a message into the report's language.
func (o Options) say(t *msg.Template, values ...msg.Value) string {
	return t.With(values...).In(o.Locale)
}

// Format is a form of output.
type Format string

// The formats. Each function says which of them it takes.
const (
	FormatTable      Format = "table" // text for a terminal
	FormatJSON       Format = "json"
	FormatCSV        Format = "csv"
	FormatMarkdown   Format = "markdown"
	FormatGradescope Format = "gradescope"
	FormatHTML       Format = "html"
	FormatLaTeX      Format = "latex"
)

func unknownFormat(f Format, known ...Format) error {
	return msg.ReportUnknownFormat.With(msg.Formal(f), msg.Formals(known)).Err()
}

// Write prints the marks of a class as table, json, csv, markdown or gradescope. The last takes
// exactly one student.
func Write(w io.Writer, r *checker.Results, f Format, o Options) error {
	return buffered(w, func(w *bufio.Writer) error {
		switch f {
		case FormatTable:
			return writeTable(w, r, o)
		case FormatJSON:
			return writeJSON(w, r, o)
		case FormatCSV:
			writeCSV(w, csvGrades(r))
			return nil
		case FormatMarkdown:
			writeMarkdown(w, r, o)
			return nil
		case FormatGradescope:
			return writeGradescope(w, r, o)
		}
		return unknownFormat(f, FormatTable, FormatJSON, FormatCSV, FormatMarkdown, FormatGradescope)
	})
}

// buffered lets write print without checking each call: the buffer keeps the first error of w.
func buffered(w io.Writer, write func(*bufio.Writer) error) error {
	buffer := bufio.NewWriterSize(w, 1<<16)
	if err := write(buffer); err != nil {
		return err
	}
	return buffer.Flush()
}

// emit adds text to a buffer, whose Flush reports any error.
func emit(w *bufio.Writer, texts ...string) {
	for _, text := range texts {
		_, _ = w.WriteString(text)
	}
}
