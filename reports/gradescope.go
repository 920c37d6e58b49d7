package reports

import (
	"bufio"
	"slices"
	"strconv"
	"strings"

	"grade/checker"
	"grade/exercises"
	"grade/internal/msg"
)

type gradescopeResults struct {
	Score        exercises.Points `json:"score"`
	Output       string           `json:"output"`
	OutputFormat string           `json:"output_format"` // Gradescope's default would take the text for HTML
	Tests        []gradescopeTest `json:"tests"`
}

type gradescopeTest struct {
	Number       string           `json:"number"`
	Name         string           `json:"name"`
	Score        exercises.Points `json:"score"`
	MaxScore     exercises.Points `json:"max_score"`
	Status       string           `json:"status"`
	Output       string           `json:"output"`
	OutputFormat string           `json:"output_format"`
	Tags         []checker.Status `json:"tags"`
}

// writeGradescope prints the results.json of a Gradescope autograder, with a test for each task.
func writeGradescope(w *bufio.Writer, r *checker.Results, o Options) error {
	if len(r.Students) != 1 {
		return msg.ReportGradescopeOne.With(msg.Int(len(r.Students))).Err()
	}
	o.Color = false
	s := &r.Students[0]
	out := gradescopeResults{
		Score: s.Points(), OutputFormat: "text", Tests: []gradescopeTest{},
		Output: o.warningsText(slices.Concat(r.Warnings, s.Warnings)) + o.totalText(s),
	}
	for i := range s.Results {
		result := &s.Results[i]
		status := "failed"
		if result.Status == checker.Correct {
			status = "passed"
		}
		out.Tests = append(out.Tests, gradescopeTest{
			Number: strconv.Itoa(i + 1), Name: o.say(msg.FeedbackTask, msg.Text(result.Task)),
			Score: result.Points, MaxScore: result.Max, Status: status, Tags: []checker.Status{result.Status},
			Output: strings.TrimRight(o.resultText(result), "\n"), OutputFormat: "text",
		})
	}
	return writeIndented(w, out)
}
