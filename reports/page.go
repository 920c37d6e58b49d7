package reports

import (
	"bytes"
	"html/template"
	"slices"

	"grade/checker"
	"grade/internal/document"
	"grade/internal/msg"
	"grade/internal/plain"
)

type feedbackPage struct {
	frame
	Words                    map[string]string
	Sheet, Student, Standing string
	Total, Open              string
	Warnings                 []template.HTML
	Tasks                    []feedbackTask
}

type feedbackTask struct {
	ID, Heading, Mark           string
	Status                      checker.Status
	Statement, Result, Solution template.HTML
}

// tutorsWarnings are the codes of warnings about whose a submission is. They ask the tutor to act,
// and may name another student.
var tutorsWarnings = []string{"same-id", "joined-entries", "not-on-roster", "not-downloaded", "draft"}

// Page gives a student's feedback as a page that needs no other file. Of the results it shows only
// the title and the maximum.
func Page(r *checker.Results, s *checker.Student, o Options) ([]byte, error) {
	student := plain.Line(fullName(s.ID, s.Name))
	page := feedbackPage{
		frame: o.frame(r.Title + " · " + student),
		Words: o.words(map[string]*msg.Template{"Tasks": msg.ReportTasks, "Solution": msg.FeedbackSolution, "Warning": msg.FeedbackWarning}),
		Sheet: plain.Line(r.Title), Student: student, Standing: o.standing(s),
		Total: o.say(msg.ReportOfPoints, decimal(s.Points()), decimal(r.Max)), Open: openNotice(s).In(o.Locale),
	}
	for _, w := range s.Warnings {
		if !slices.Contains(tutorsWarnings, w.Code) {
			page.Warnings = append(page.Warnings, o.html().Inline(placed(w)))
		}
	}
	var solutions map[string][]document.Block
	if o.Solutions != nil {
		solutions = o.Solutions(s)
	}
	for i := range s.Results {
		result := &s.Results[i]
		if o.Solutions == nil {
			result = new(result.Unmended())
		}
		id := plain.Line(result.Task)
		page.Tasks = append(page.Tasks, feedbackTask{
			ID: id, Heading: o.say(msg.FeedbackTask, msg.Text(id)), Mark: o.mark(result), Status: result.Status,
			Statement: HTML(result.Statement, o.Locale), Result: ResultHTML(result, o.Locale), Solution: HTML(solutions[result.Task], o.Locale),
		})
	}
	var out bytes.Buffer
	err := templates().ExecuteTemplate(&out, "feedback", page)
	return out.Bytes(), err
}
