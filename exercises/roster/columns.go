package roster

import (
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"grade/exercises/submission"
	"grade/internal/msg"
)

// A Column is a meaning that a column can have, whatever its title's language.
type Column int

// The columns that uploads need.
const (
	ID Column = iota
	Section
	Grade
	Maximum
	Scale
	Changeable
	GradeModified
	Feedback

	fullName
	firstName
	lastName
	group
	status
	studentNumber
	login
	email
)

// titles are each column's titles as [letters] gives them, the preferred ones first.
var titles = map[Column][]string{
	ID:            {"identifier", "id", "studentid", "userid", "usrid", "kennung"},
	Section:       {"section"},
	Grade:         {"grade", "bewertung"},
	Maximum:       {"maximumgrade", "bestwertung"},
	Scale:         {"scale", "skala"},
	Changeable:    {"gradecanbechanged", "bewertungkanngeändertwerden"},
	GradeModified: {"lastmodifiedgrade", "zuletztgeändertbewertung"},
	Feedback:      {"feedbackcomments", "feedbackalskommentar"},
	fullName:      {"fullname", "vollständigername", "name", "studentname", "student"},
	firstName:     {"firstname", "givenname", "vorname"},
	lastName:      {"lastname", "surname", "familyname", "nachname", "familienname"},
	group:         {"group", "gruppe", "team", "groupname"},
	status:        {"status"},
	studentNumber: {"idnumber", "idnummer", "sisuserid", "studentnumber", "studentno", "matrikelnummer", "matrikelnr", "matrikel", "matrnr", "matnr"},
	login:         {"sisloginid", "login", "username", "benutzername", "anmeldename"},
	email:         {"emailaddress", "emailadresse", "email", "mail"},
}

// Index gives the place of a column among the titles, or -1.
func (r *Roster) Index(c Column) int {
	if at, found := r.columns[c]; found {
		return at
	}
	return -1
}

// Cell gives a person's cell in a column with plain, single spaces, or "" if there is none.
func (r *Roster) Cell(p Person, c Column) string {
	if at := r.Index(c); at >= 0 && at < len(p.Cells) {
		return norm.NFC.String(strings.Join(strings.Fields(p.Cells[at]), " "))
	}
	return ""
}

// letters keeps the letters, in lower case, and the digits of a name.
func letters(name string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, norm.NFC.String(name))
}

// columnsOf gives the meanings of a row of titles, or nil if it is none.
func columnsOf(cells []string) map[Column]int {
	spelled := make([]string, len(cells))
	for i, cell := range cells {
		spelled[i] = letters(cell)
	}
	columns := map[Column]int{}
	for c, known := range titles {
		for _, title := range slices.Backward(known) {
			if at := slices.Index(spelled, title); at >= 0 {
				columns[c] = at
			}
		}
	}
	has := func(c Column) bool { _, found := columns[c]; return found }
	for _, c := range []Column{studentNumber, login, email} {
		if !has(ID) && has(c) {
			columns[ID] = columns[c]
		}
	}
	if at := slices.Index(spelled, "student"); !has(ID) && at >= 0 && columns[fullName] != at {
		columns[ID] = at
	}
	if has(firstName) && has(fullName) && !has(lastName) && spelled[columns[fullName]] == "name" {
		columns[lastName] = columns[fullName] // "Name, Vorname"
		delete(columns, fullName)
	}
	if len(columns) == 0 {
		return nil
	}
	return columns
}

// maxPreamble is the number of rows that may stand above the titles.
const maxPreamble = 10

// titleRow gives the index of the first row that names a column of ids, or -1.
func titleRow(rows []row) int {
	return slices.IndexFunc(rows[:min(len(rows), maxPreamble+1)], func(r row) bool {
		_, found := columnsOf(r.cells)[ID]
		return found
	})
}

// readTitles finds the columns and the platform, and gives the rows below the titles.
func (r *Roster) readTitles(rows []row) ([]row, error) {
	at := titleRow(rows)
	if at < 0 {
		if len(rows) > 0 && columnsOf(rows[0].cells) != nil {
			return nil, msg.RosterNoIDColumn.With(msg.Int(rows[0].line)).Err()
		}
		r.columns = map[Column]int{ID: 0, fullName: 1}
		if len(rows) > 1 && !slices.ContainsFunc(rows[1:], func(r row) bool { return !hasDigit(r.cells[0]) }) && !hasDigit(rows[0].cells[0]) {
			return rows[1:], nil // titles in another language
		}
		return rows, nil
	}
	r.columns = columnsOf(rows[at].cells)
	for _, title := range rows[at].cells[:rows[at].width()] {
		r.Titles = append(r.Titles, strings.TrimSpace(title))
	}
	rows = rows[at+1:]
	numbered := len(rows) > 0 && isParticipant(r.Cell(Person{Cells: rows[0].cells}, ID))
	switch first := letters(r.Titles[0]); {
	case r.Index(GradeModified) >= 0 || numbered:
		r.Platform = submission.Moodle
	case r.Index(Section) > r.Index(ID) && (first == "student" && r.Index(ID) == 1 || first == "lastname" && r.Index(ID) == 2):
		r.Platform = submission.Canvas
	}
	return rows, nil
}

func isParticipant(id string) bool {
	return strings.HasPrefix(id, "Participant") || strings.HasPrefix(id, "Teilnehmer")
}

func hasDigit(text string) bool { return strings.ContainsFunc(text, unicode.IsDigit) }
