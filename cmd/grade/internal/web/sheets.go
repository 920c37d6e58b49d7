package web

import (
	"cmp"
	"fmt"
	"net/http"
	"path/filepath"
	"slices"
	"strings"
	"unicode/utf8"

	"grade/checker"
	"grade/exercises"
	"grade/internal/msg"
	"grade/internal/plain"
)

// maxStudent is the length of an id in characters. It has to serve as the name of a file.
const maxStudent = 100

// A servedSheet is a sheet with its name in URLs.
type servedSheet struct {
	*checker.Sheet
	name string
}

// nameSheets calls each sheet after its file. Later files of the same name get a number.
func nameSheets(sheets []*checker.Sheet) []*servedSheet {
	var served []*servedSheet
	taken := map[string]bool{}
	for _, sheet := range sheets {
		stem := strings.TrimSuffix(filepath.Base(sheet.Path), filepath.Ext(sheet.Path))
		name := stem
		for n := 2; taken[name] || name == ""; n++ {
			name = fmt.Sprintf("%s-%d", stem, n)
		}
		taken[name] = true
		served = append(served, &servedSheet{sheet, name})
	}
	return served
}

// sheetNamed gives nil if there is no such sheet. A lone sheet needs no name.
func (s *Server) sheetNamed(name string) *servedSheet {
	for _, sheet := range s.sheets {
		if sheet.name == name || name == "" && len(s.sheets) == 1 {
			return sheet
		}
	}
	return nil
}

// An assignment is the tasks that a request is about, and what may be told of them.
type assignment struct {
	*servedSheet
	student  string
	level    exercises.Level
	practice bool
}

// assignment finds the sheet that a query names, or makes the practice task that it describes.
func (s *Server) assignment(r request) (assignment, error) {
	if r.query.Has("kind") {
		return s.practiceAssignment(r)
	}
	return s.sheetAssignment(r)
}

func (s *Server) sheetAssignment(r request) (assignment, error) {
	sheet := s.sheetNamed(r.query.Get("sheet"))
	if sheet == nil {
		return assignment{}, refusal{http.StatusNotFound, msg.WebNoSheet.With()}
	}
	a := assignment{servedSheet: sheet, level: cmp.Or(s.config.Level, sheet.Feedback)}
	if sheet.Personal() {
		a.student = strings.TrimSpace(r.query.Get("student"))
		if a.student == "" || utf8.RuneCountInString(a.student) > maxStudent || plain.Line(a.student) != a.student {
			return a, refusal{http.StatusBadRequest, msg.WebBadStudent.With(msg.Int(maxStudent))}
		}
	}
	return a, nil
}

func (a assignment) tasks() []*checker.Task { return a.TasksFor(a.student) }

// task poses one task alone, since making a student's own instance of each takes time.
func (a assignment) task(id string) (*checker.Task, error) {
	at := slices.Index(a.IDs(), id)
	if at < 0 {
		return nil, refusal{http.StatusNotFound, msg.WebNoTask.With()}
	}
	return a.Only([]int{at}).TasksFor(a.student)[0], nil
}
