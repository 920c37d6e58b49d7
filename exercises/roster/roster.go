// Package roster reads the list of a class: Moodle's grading worksheet, Canvas's gradebook, or a
// plain CSV file of ids and names. It tells whose each submission is and who handed in nothing.
package roster

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"grade/exercises/internal/charset"
	"grade/exercises/submission"
	"grade/internal/msg"
)

// maxSize leaves room for a gradebook of 10,000 students and 200 assignments.
const maxSize = 32 << 20

// A Roster is a class list. It keeps all its cells, because an upload repeats them.
type Roster struct {
	Platform submission.Platform // zero for a plain list
	Titles   []string            // of the columns; nil if a plain list has none
	Possible []string            // Canvas's row of each assignment's points, or nil
	People   []Person            // in the file's order

	file    string
	columns map[Column]int
}

// A Person is one row of a roster.
type Person struct {
	ID    string // as in the platform's download
	Name  string
	Cells []string // one for each title

	line int
}

// Read reads a roster, also after a spreadsheet program has saved it again.
func Read(path string) (*Roster, error) {
	data, err := readFile(path)
	if inner, ok := errors.AsType[*fs.PathError](err); ok {
		err = inner.Err
	}
	if err != nil {
		return nil, msg.RosterCannotOpen.With(msg.Text(path), msg.Cause(err)).Err()
	}
	r, err := parse(data)
	if err != nil {
		return nil, msg.RosterFault.With(msg.Text(path), msg.Cause(err)).Err()
	}
	r.file = filepath.Base(path)
	return r, nil
}

func readFile(path string) ([]byte, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	data, err := io.ReadAll(io.LimitReader(file, maxSize+1))
	return data, errors.Join(err, file.Close())
}

func parse(data []byte) (*Roster, error) {
	if len(data) > maxSize {
		return nil, msg.RosterTooLarge.With(msg.Int(maxSize >> 20)).Err()
	}
	text, err := charset.Decode(data)
	if err != nil {
		return nil, msg.RosterNotCSV.With().Err()
	}
	rows, err := readTable(text)
	if err != nil {
		return nil, err
	}
	r := &Roster{}
	if rows, err = r.readTitles(rows); err != nil {
		return nil, err
	}
	lines := map[string]Person{}
	for _, row := range rows {
		p, err := r.readPerson(row)
		switch earlier, seen := lines[p.ID]; {
		case err != nil:
			return nil, err
		case p.ID == "":
		case !seen:
			lines[p.ID], r.People = p, append(r.People, p)
		case earlier.Name != p.Name:
			return nil, msg.RosterSameID.With(msg.Int(earlier.line), msg.Int(p.line), msg.Formal(p.ID)).Err()
		}
	}
	if len(r.People) == 0 {
		return nil, msg.RosterEmpty.With().Err()
	}
	return r, nil
}

// readPerson gives a person without an id for a row that is about nobody.
func (r *Roster) readPerson(row row) (Person, error) {
	p := Person{Cells: row.cells, line: row.line}
	if width := len(r.Titles); width > 0 {
		if r.Platform != "" && row.width() > width {
			return Person{}, msg.RosterRowTooLong.With(msg.Int(row.line), msg.Int(row.width()), msg.Int(width)).Err()
		}
		p.Cells = append(p.Cells, make([]string, max(0, width-len(p.Cells)))...)[:width]
	}
	id := r.Cell(p, ID)
	p.ID, p.Name = id, r.Cell(p, fullName)
	if parts := strings.TrimSpace(r.Cell(p, firstName) + " " + r.Cell(p, lastName)); p.Name == "" {
		p.Name = parts
	}
	switch r.Platform {
	case submission.Moodle:
		p.ID = id[len(strings.TrimRight(id, "0123456789")):]
	case submission.Canvas:
		if id == "" && strings.Contains(p.Cells[0], "Points Possible") {
			r.Possible = p.Cells
		}
		if id == "" && (p.Name == "" || strings.Contains(p.Name, "Points Possible")) {
			return Person{}, nil
		}
	}
	if number, ok := strings.CutSuffix(strings.Replace(p.ID, ",", ".", 1), ".0"); ok && isNumber(number) {
		p.ID = number
	}
	switch {
	case p.Name == "" && letters(id) == "":
		return Person{}, nil
	case id != "" && strings.EqualFold(id, r.Cell(Person{Cells: r.Titles}, ID)):
		return Person{}, nil // the titles again, as in two lists joined
	case p.ID == "" && (p.Name != "" || row.width() > 1):
		return Person{}, msg.RosterNoID.With(msg.Int(row.line)).Err()
	case isRounded(p.ID):
		return Person{}, msg.RosterRoundedID.With(msg.Int(row.line), msg.Formal(p.ID)).Err()
	}
	return p, nil
}

func isNumber(text string) bool { return text != "" && strings.Trim(text, "0123456789") == "" }

// isRounded recognises what a spreadsheet makes of a long number: 1.23457E+11.
func isRounded(id string) bool {
	mantissa, exponent, found := strings.Cut(id, "E+")
	return found && isNumber(exponent) && strings.Trim(mantissa, "0123456789.,") == ""
}
