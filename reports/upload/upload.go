// Package upload writes the files that Moodle, Canvas and ILIAS take back.
//
// Only finished marks go up. A student who has an answer in review or who handed in nothing is left
// out, so that an upload never overwrites what the platform holds with a mark that is not one.
package upload

import (
	"slices"

	"grade/checker"
	"grade/exercises/roster"
	"grade/exercises/submission"
	"grade/internal/msg"
)

const (
	moodleWorksheet = "moodle-worksheet.csv"
	moodleFeedback  = "moodle-feedback.zip"
	canvasGradebook = "canvas-gradebook.csv"
	iliasFeedback   = "ilias-feedback.zip"
)

// A File is ready to be uploaded.
type File struct {
	Name string
	Data []byte
}

// Files gives the uploads for the platforms that the submissions or the roster came from, and what the
// tutor has to know about them. The roster may be nil; if not, it was applied to the submissions.
// page renders a student's feedback. The same results always give the same bytes.
func Files(results *checker.Results, r *roster.Roster, page func(*checker.Student) ([]byte, error), locale msg.Locale) ([]File, []msg.Message, error) {
	w := writer{results: results, roster: r, page: page, locale: locale, students: map[string]*checker.Student{}}
	for i := range results.Students {
		w.students[results.Students[i].ID] = &results.Students[i]
	}
	moodle, canvas, ilias := w.uses(submission.Moodle), w.uses(submission.Canvas), w.uses(submission.ILIAS)
	if moodle || canvas || ilias {
		w.noteUnfinished()
	}
	if moodle {
		w.writeWorksheet()
		if err := w.writeMoodleFeedback(); err != nil {
			return nil, nil, err
		}
	}
	if canvas {
		w.writeGradebook()
	}
	if ilias {
		if err := w.writeILIASFeedback(); err != nil {
			return nil, nil, err
		}
	}
	return w.files, w.notices, nil
}

type writer struct {
	results  *checker.Results
	students map[string]*checker.Student // by id
	roster   *roster.Roster
	page     func(*checker.Student) ([]byte, error)
	locale   msg.Locale

	files   []File
	notices []msg.Message
}

func (w *writer) hasRoster(p submission.Platform) bool {
	return w.roster != nil && w.roster.Platform == p
}

func (w *writer) uses(p submission.Platform) bool {
	return w.hasRoster(p) || len(w.filter(func(s *checker.Student) bool { return s.Platform == p })) > 0
}

func (w *writer) filter(keep func(*checker.Student) bool) []*checker.Student {
	var kept []*checker.Student
	for i := range w.results.Students {
		if s := &w.results.Students[i]; keep(s) {
			kept = append(kept, s)
		}
	}
	return kept
}

func inReview(s *checker.Student) bool {
	return slices.ContainsFunc(s.Results, func(r checker.Result) bool { return r.Status == checker.Review })
}

// isUnmarked reports whether s handed in nothing and got no mark by hand either.
func isUnmarked(s *checker.Student) bool {
	return s.Absent && !slices.ContainsFunc(s.Results, func(r checker.Result) bool { return r.ByHand })
}

func isFinished(s *checker.Student) bool { return s != nil && !inReview(s) && !isUnmarked(s) }

func (w *writer) noteUnfinished() {
	w.noteAbout(msg.UploadInReview, w.filter(inReview))
	w.noteAbout(msg.UploadAbsent, w.filter(func(s *checker.Student) bool { return isUnmarked(s) && !inReview(s) }))
}

// noteOffRoster names the finished students who have no row to fill in.
func (w *writer) noteOffRoster() {
	listed := map[string]bool{}
	for _, p := range w.roster.People {
		listed[p.ID] = true
	}
	w.noteAbout(msg.UploadOffRoster, w.filter(func(s *checker.Student) bool { return isFinished(s) && !listed[s.ID] }))
}

// noteAbout adds a notice whose values are the number of students and the first of them by name.
func (w *writer) noteAbout(t *msg.Template, students []*checker.Student) {
	const mostNamed = 10
	var names msg.List
	for _, s := range students[:min(len(students), mostNamed)] {
		if s.Name == "" || s.Name == s.ID {
			names = append(names, msg.Text(s.ID))
		} else {
			names = append(names, msg.Text(s.Name+" ("+s.ID+")"))
		}
	}
	if len(students) > mostNamed {
		names = append(names, msg.Text("…"))
	}
	if len(students) > 0 {
		w.note(t.With(msg.Int(len(students)), names))
	}
}

func (w *writer) note(m msg.Message) { w.notices = append(w.notices, m) }
