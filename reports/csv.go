package reports

import (
	"bufio"
	"strings"
	"unicode"
	"unicode/utf8"

	"grade/checker"
	"grade/exercises"
	"grade/internal/plain"
)

// A cell of a spreadsheet is text, or a number with a decimal point. The zero cell is empty.
type cell struct {
	text    string
	numeric bool
}

func textCell(text string) cell { return cell{text: plain.Line(text)} }

func pointsCell(p exercises.Points) cell { return cell{p.String(), true} }

func flagCell(set bool) cell {
	if set {
		return cell{text: "yes"}
	}
	return cell{}
}

func textCells(texts ...string) []cell {
	cells := make([]cell, len(texts))
	for i, text := range texts {
		cells[i] = textCell(text)
	}
	return cells
}

// gradeCells gives a student's id, name, points for each task and total. Points that are not
// known yet, and those of a student who handed in nothing, are left empty.
func gradeCells(s *checker.Student) []cell {
	row := textCells(s.ID, s.Name)
	for i := range s.Results {
		if result := &s.Results[i]; result.Status == checker.Review || s.Absent && !result.ByHand {
			row = append(row, cell{})
		} else {
			row = append(row, pointsCell(result.Points))
		}
	}
	return append(row, pointsCell(s.Points()))
}

// tasksWhere lists the ids of the student's results that meet a condition.
func tasksWhere(s *checker.Student, holds func(*checker.Result) bool) string {
	var ids []string
	for i := range s.Results {
		if holds(&s.Results[i]) {
			ids = append(ids, s.Results[i].Task)
		}
	}
	return strings.Join(ids, " ")
}

func inReview(result *checker.Result) bool { return result.Status == checker.Review }

func setByHand(result *checker.Result) bool { return result.ByHand }

// csvGrades is for programs, so it is the same in every locale.
func csvGrades(r *checker.Results) [][]cell {
	header := []string{"id", "name"}
	for _, task := range r.Tasks {
		header = append(header, task.ID)
	}
	rows := [][]cell{textCells(append(header, "total", "max", "late", "absent", "review", "by_hand")...)}
	for i := range r.Students {
		s := &r.Students[i]
		rows = append(rows, append(gradeCells(s), pointsCell(r.Max), flagCell(s.Late), flagCell(s.Absent),
			textCell(tasksWhere(s, inReview)), textCell(tasksWhere(s, setByHand))))
	}
	return rows
}

// writeCSV quotes all text but plain words, since a spreadsheet may also split at ; or a space.
// That is more than encoding/csv does.
func writeCSV(w *bufio.Writer, rows [][]cell) {
	special := func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) && r != '_' && r != '.' }
	for _, row := range rows {
		for i, c := range row {
			text := c.text
			if !c.numeric && strings.ContainsFunc(text, special) {
				text = `"` + strings.ReplaceAll(defuse(text), `"`, `""`) + `"`
			}
			emit(w, separator(i, ""), text)
		}
		emit(w, "\n")
	}
}

// defuse puts an apostrophe before text that a spreadsheet would run as a formula.
func defuse(text string) string {
	if first, _ := utf8.DecodeRuneInString(strings.TrimSpace(text)); strings.ContainsRune("=+-@＝＋－＠", first) {
		return "'" + text
	}
	return text
}
