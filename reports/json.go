package reports

import (
	"bufio"
	"bytes"
	"cmp"
	"encoding/json"
	"io"

	"grade/checker"
	"grade/exercises"
	"grade/exercises/submission"
)

// resultsFormat is the version of the JSON results. Fields may be added without raising it.
const resultsFormat = 1

type jsonSheet struct {
	Format   int              `json:"format"`
	Title    string           `json:"title"`
	Max      exercises.Points `json:"max"`
	Tasks    []jsonColumn     `json:"tasks"`
	Warnings []jsonWarning    `json:"warnings"`
}

type jsonColumn struct {
	ID   string           `json:"id"`
	Kind string           `json:"kind"`
	Max  exercises.Points `json:"max"`
}

type jsonStudent struct {
	ID       string              `json:"id"`
	Name     string              `json:"name,omitempty"`
	Key      string              `json:"key,omitempty"`
	Platform submission.Platform `json:"platform,omitempty"`
	Group    string              `json:"group,omitempty"`
	Late     bool                `json:"late,omitempty"`
	Absent   bool                `json:"absent,omitempty"`
	Points   exercises.Points    `json:"points"`
	Warnings []jsonWarning       `json:"warnings,omitempty"`
}

type jsonResult struct {
	ID          string            `json:"id"`
	Status      checker.Status    `json:"status"`
	Points      exercises.Points  `json:"points"`
	Max         exercises.Points  `json:"max"`
	Certainty   checker.Certainty `json:"certainty,omitempty"`
	CheckedUpTo *int              `json:"checked_up_to,omitempty"`
	Method      string            `json:"method,omitempty"`
	ByHand      bool              `json:"by_hand,omitempty"`
	File        string            `json:"file,omitempty"`
	Line        int               `json:"line,omitempty"`
	Findings    []jsonFinding     `json:"findings"`
}

type jsonFinding struct {
	Code    string       `json:"code"`
	Role    checker.Role `json:"role"`
	Word    *string      `json:"word,omitempty"`
	Cell    *[2]int      `json:"cell,omitempty"`
	Part    string       `json:"part,omitempty"`
	Line    int          `json:"line,omitempty"`
	Column  int          `json:"column,omitempty"`
	Message string       `json:"message"`
}

type jsonWarning struct {
	Code    string `json:"code"`
	File    string `json:"file,omitempty"`
	Line    int    `json:"line,omitempty"`
	Message string `json:"message"`
}

// writeJSON streams the results with one line for each student and each answer, which keeps
// memory flat and lets diff and grep work on the file.
func writeJSON(w *bufio.Writer, r *checker.Results, o Options) error {
	sheet := jsonSheet{Format: resultsFormat, Title: r.Title, Max: r.Max, Tasks: []jsonColumn{}, Warnings: jsonWarnings(r.Warnings, o)}
	for _, column := range r.Tasks {
		sheet.Tasks = append(sheet.Tasks, jsonColumn(column))
	}
	stream := newJSONStream(w)
	openObject(stream, "", sheet, "students")
	for i := range r.Students {
		s := &r.Students[i]
		openObject(stream, separator(i, "\n "), jsonStudent{
			ID: s.ID, Name: s.Name, Key: o.Keys[s.ID], Platform: s.Platform, Group: s.Group, Late: s.Late, Absent: s.Absent,
			Points: s.Points(), Warnings: jsonWarnings(s.Warnings, o),
		}, "tasks")
		for t := range s.Results {
			emit(w, separator(t, "\n  "), string(encode(stream, jsonOf(&s.Results[t], o))))
		}
		emit(w, "]}")
	}
	emit(w, "\n]}\n")
	return stream.err
}

func jsonOf(result *checker.Result, o Options) *jsonResult {
	out := &jsonResult{
		ID: result.Task, Status: result.Status, Points: result.Points, Max: result.Max,
		Certainty: result.Certainty, Method: result.Method, ByHand: result.ByHand,
		File: result.Answer.File, Line: result.Answer.Line, Findings: make([]jsonFinding, len(result.Findings)),
	}
	if result.Certainty == checker.Bounded {
		out.CheckedUpTo = &result.CheckedUpTo
	}
	for i, f := range result.Findings {
		out.Findings[i] = jsonFinding{f.Code, f.Role, f.Word, f.Cell, f.Part, f.Line, f.Column, f.Message.In(o.Locale)}
	}
	return out
}

func jsonWarnings(warnings []submission.Warning, o Options) []jsonWarning {
	out := make([]jsonWarning, len(warnings))
	for i, w := range warnings {
		out[i] = jsonWarning{w.Code, w.File, w.Line, w.Message.In(o.Locale)}
	}
	return out
}

// separator gives what stands before the item of an array with index i.
func separator(i int, space string) string {
	if i == 0 {
		return space
	}
	return "," + space
}

// A jsonStream encodes the pieces of a document one by one, and keeps the first error.
type jsonStream struct {
	w       *bufio.Writer
	piece   bytes.Buffer
	encoder *json.Encoder
	err     error
}

func newJSONStream(w *bufio.Writer) *jsonStream {
	s := &jsonStream{w: w}
	s.encoder = json.NewEncoder(&s.piece)
	s.encoder.SetEscapeHTML(false)
	return s
}

// encode gives the value as one line, which is valid until the next call.
func encode[T any](s *jsonStream, value T) []byte {
	s.piece.Reset()
	s.err = cmp.Or(s.err, s.encoder.Encode(value))
	return bytes.TrimSuffix(s.piece.Bytes(), []byte("\n"))
}

// openObject writes an object's fields and opens one more, an array, for the caller to fill and close.
func openObject[T any](s *jsonStream, before string, fields T, array string) {
	emit(s.w, before, string(bytes.TrimSuffix(encode(s, fields), []byte("}"))), `,"`, array, `":[`)
}

// writeIndented prints a small document for people and programs alike.
func writeIndented[T any](w io.Writer, value T) error {
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	return encoder.Encode(value)
}
