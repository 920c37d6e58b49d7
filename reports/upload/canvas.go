package upload

import (
	"regexp"
	"slices"
	"strings"

	"grade/checker"
	"grade/exercises/roster"
	"grade/exercises/submission"
	"grade/internal/msg"
)

// writeGradebook writes the students' columns and the one of the assignment. Other assignments and
// unfinished students are left out, as Canvas takes an empty or an old cell for a change.
func (w *writer) writeGradebook() {
	if !w.hasRoster(submission.Canvas) {
		w.writeBareGradebook()
		return
	}
	r := w.roster
	column, ok := w.assignmentColumn()
	if !ok {
		return
	}
	w.noteOffRoster()
	leading := r.Index(roster.Section) + 1
	rows := [][]string{append(slices.Clone(r.Titles[:leading]), r.Titles[column])}
	points := w.scaleTo(w.possible(column))
	if r.Possible != nil {
		rows = append(rows, append(make([]string, leading), points.platform.String()))
		rows[1][0] = "    Points Possible"
	}
	var excused, replaced []*checker.Student
	for _, p := range r.People {
		s, old := w.students[p.ID], strings.TrimSpace(p.Cells[column])
		switch {
		case !isFinished(s):
		case strings.EqualFold(old, "EX"):
			excused = append(excused, s)
		default:
			if before, ok := readPoints(old); ok && before != points.of(s.Points()) {
				replaced = append(replaced, s)
			}
			row := make([]string, leading)
			for i := range row {
				row[i] = asText(p.Cells[i])
			}
			row[r.Index(roster.ID)] = asText(p.ID)
			rows = append(rows, append(row, points.of(s.Points()).String()))
		}
	}
	w.noteAbout(msg.UploadExcused, excused)
	w.noteAbout(msg.UploadCanvasReplaces, replaced)
	w.files = append(w.files, File{canvasGradebook, writeCSV(rows)})
}

func (w *writer) possible(column int) string {
	if w.roster.Possible == nil {
		return ""
	}
	return strings.TrimSpace(w.roster.Possible[column])
}

// writeBareGradebook relies on Canvas finding the assignment by the sheet's title.
func (w *writer) writeBareGradebook() {
	if w.results.Title == "" {
		w.note(msg.UploadNeedsGradebook.With())
		return
	}
	rows := [][]string{{"Student", "ID", "Section", asText(w.results.Title)}}
	var anonymous []*checker.Student
	for _, s := range w.filter(func(s *checker.Student) bool { return s.Platform == submission.Canvas && isFinished(s) }) {
		if strings.Trim(s.ID, "0123456789") != "" {
			anonymous = append(anonymous, s)
		} else {
			rows = append(rows, []string{asText(s.Name), s.ID, "", s.Points().String()})
		}
	}
	w.note(msg.UploadByTitle.With(msg.Text(w.results.Title)))
	w.noteAbout(msg.UploadAnonymous, anonymous)
	w.files = append(w.files, File{canvasGradebook, writeCSV(rows)})
}

var (
	assignmentTitle = regexp.MustCompile(`^(.*)\(\d+\)$`)
	titleWord       = regexp.MustCompile(`\pL+|[1-9]\d*`)
)

// assignmentColumn finds the assignment whose title is the sheet's, or starts like it, or is the only
// one and has no other number. If that leaves a choice, the tutor has to make it.
func (w *writer) assignmentColumn() (column int, ok bool) {
	sheet := titleWord.FindAllString(strings.ToLower(w.results.Title), -1)
	var all, equal, alike, possible []int
	var titles msg.List
	for i, title := range w.roster.Titles {
		match := assignmentTitle.FindStringSubmatch(title)
		if i <= w.roster.Index(roster.Section) || match == nil || w.possible(i) == "(read only)" {
			continue
		}
		all, titles = append(all, i), append(titles, msg.Text(title))
		words := titleWord.FindAllString(strings.ToLower(match[1]), -1)
		shared := min(len(words), len(sheet))
		switch own, other := numbers(sheet), numbers(words); {
		case slices.Equal(words, sheet):
			equal = append(equal, i)
		case shared > 0 && slices.Equal(words[:shared], sheet[:shared]) && slices.Equal(own, other):
			alike = append(alike, i)
		case len(own) == 0 || len(other) == 0 || own[0] == other[0]:
			possible = append(possible, i)
		}
	}
	switch {
	case len(equal) == 1:
		return equal[0], true
	case len(equal) == 0 && len(alike) == 1:
		column = alike[0]
	case len(all) == 1 && len(possible) == 1:
		column = possible[0]
	case len(all) == 0:
		w.note(msg.UploadNoAssignment.With())
		return 0, false
	default:
		w.note(msg.UploadWhichAssignment.With(msg.Text(w.results.Title), titles))
		return 0, false
	}
	w.note(msg.UploadAssignment.With(msg.Text(w.roster.Titles[column])))
	return column, true
}

func numbers(words []string) []string {
	return slices.DeleteFunc(slices.Clone(words), func(word string) bool { return word[0] > '9' })
}
