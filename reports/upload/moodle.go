package upload

import (
	"html"
	"slices"
	"strings"

	"grade/checker"
	"grade/exercises/roster"
	"grade/exercises/submission"
	"grade/internal/msg"
	"grade/internal/plain"
)

// writeWorksheet fills in the tutor's own worksheet, because Moodle wants the titles and ids in the
// language that it shows. Rows without a finished mark are dropped: an empty comment would erase
// the one in Moodle, and an old one would come back without its formatting.
func (w *writer) writeWorksheet() {
	r := w.roster
	switch {
	case !w.hasRoster(submission.Moodle):
		w.note(msg.UploadNeedsWorksheet.With())
		return
	case r.Index(roster.Grade) < 0 || r.Index(roster.GradeModified) < 0:
		w.note(msg.UploadWorksheetColumns.With())
		return
	case r.Index(roster.Scale) >= 0:
		w.note(msg.UploadMoodleScale.With())
	}
	w.noteOffRoster()
	points := w.scaleTo(r.Cell(r.People[0], roster.Maximum))
	rows := [][]string{slices.Clone(r.Titles)}
	var locked, excessive, replaced []*checker.Student
	for _, p := range r.People {
		switch s := w.students[p.ID]; {
		case !isFinished(s):
		case slices.Contains([]string{"no", "nein"}, strings.ToLower(r.Cell(p, roster.Changeable))):
			locked = append(locked, s)
		case s.Points() > w.results.Max:
			excessive = append(excessive, s)
		default:
			if r.Cell(p, roster.Grade) != "" || r.Cell(p, roster.Feedback) != "" {
				replaced = append(replaced, s)
			}
			rows = append(rows, w.worksheetRow(p, s, points))
		}
	}
	w.noteAbout(msg.UploadLocked, locked)
	w.noteAbout(msg.UploadAboveMaximum, excessive)
	w.noteAbout(msg.UploadMoodleReplaces, replaced)
	if r.Index(roster.Feedback) == 0 { // where Moodle would ignore it
		for _, row := range rows {
			row[0], row[1] = row[1], row[0]
		}
	}
	w.files = append(w.files, File{moodleWorksheet, append([]byte("\ufeff"), writeCSV(rows)...)})
}

// noBackslash is needed because PHP takes a backslash before a quote for an escape.
var noBackslash = strings.NewReplacer(`\`, "&#92;")

func (w *writer) worksheetRow(p roster.Person, s *checker.Student, points scale) []string {
	r := w.roster
	row := make([]string, len(p.Cells))
	for i, cell := range p.Cells {
		row[i] = asText(noBackslash.Replace(cell))
	}
	row[r.Index(roster.ID)] = asText(r.Cell(p, roster.ID))
	row[r.Index(roster.Grade)] = ""
	if r.Index(roster.Scale) < 0 {
		row[r.Index(roster.Grade)] = points.of(s.Points()).String()
	}
	if at := r.Index(roster.Feedback); at >= 0 {
		row[at] = w.comment(s)
	}
	return row
}

// comment gives a student's points and first mistakes as one line of HTML.
func (w *writer) comment(s *checker.Student) string {
	var out strings.Builder
	paragraph := func(lines ...msg.Message) {
		texts := make([]string, len(lines))
		for i, line := range lines {
			const longest = 2000
			texts[i] = noBackslash.Replace(html.EscapeString(plain.Line(plain.Cut(line.In(w.locale), longest))))
		}
		out.WriteString("<p>" + strings.Join(texts, "<br>") + "</p>")
	}
	paragraph(msg.UploadTotal.With(decimal(s.Points()), decimal(w.results.Max)))
	for _, r := range s.Results {
		paragraph(append([]msg.Message{msg.UploadTaskPoints.With(msg.Text(r.Task), decimal(r.Points), decimal(r.Max))}, reasons(r)...)...)
	}
	return out.String()
}

// reasons gives the first mistakes of an answer, without giving the solution away, and the tutor's comments.
func reasons(r checker.Result) []msg.Message {
	const most = 3
	var told []msg.Message
	for _, f := range r.Findings {
		message := f.Message
		if f.Secret {
			message = f.Hint
		}
		if f.Code == checker.CommentCode || f.Role == checker.Mistake && r.Status != checker.Correct && !message.IsZero() && len(told) < most {
			told = append(told, message)
		}
	}
	return told
}

// writeMoodleFeedback repeats the names of the download, in the form that every version of Moodle reads.
func (w *writer) writeMoodleFeedback() error {
	var entries []string
	sharers := map[string][]*checker.Student{}
	for _, s := range w.filter(func(s *checker.Student) bool { return s.Platform == submission.Moodle && s.Entry != "" }) {
		if sharers[s.Entry] == nil {
			entries = append(entries, s.Entry)
		}
		sharers[s.Entry] = append(sharers[s.Entry], s)
	}
	var pages []feedback
	var unreachable, unequal []*checker.Student
	for _, entry := range entries {
		members := sharers[entry]
		at := strings.LastIndexByte(entry, '_')
		switch {
		case slices.ContainsFunc(members, inReview):
		case at < 0 || strings.Trim(entry[at+1:], "0123456789") != "":
			unreachable = append(unreachable, members...)
		case slices.ContainsFunc(members[1:], func(s *checker.Student) bool { return !sameMarks(s, members[0]) }):
			unequal = append(unequal, members...)
		default:
			name, id := strings.ReplaceAll(fileName(entry[:at]), "_", " "), entry[at+1:]
			pages = append(pages, feedback{name + "_" + id + "_assignsubmission_file_", addressee(members[0], id)})
		}
	}
	w.noteAbout(msg.UploadNoGroupID, unreachable)
	w.noteAbout(msg.UploadUnequalGroup, unequal)
	return w.writeZip(moodleFeedback, pages)
}

// sameMarks reports whether two members of a group may see each other's page.
func sameMarks(a, b *checker.Student) bool {
	return slices.EqualFunc(a.Results, b.Results, func(x, y checker.Result) bool {
		return x.Points == y.Points && slices.EqualFunc(x.Findings, y.Findings, func(f, g checker.Finding) bool {
			return f.Message.String() == g.Message.String()
		})
	})
}

// addressee gives the page of a group's entry the group's name, as all members will get it.
func addressee(s *checker.Student, id string) *checker.Student {
	if s.Group == "" || s.ID == id {
		return s
	}
	group := *s
	group.ID, group.Name = id, s.Group
	return &group
}
