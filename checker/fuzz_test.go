package checker

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"grade/exercises"
	"grade/exercises/submission"
	"grade/internal/msg"
)

// Whatever is handed in for any task of the library, the grader does not fail, keeps the points within
// their range, and gives a reason for those that are lost.
func FuzzCheck(f *testing.F) {
	paths, err := exercises.Find("../exercises/library/en")
	require.NoError(f, err)
	var tasks []*Task
	for _, path := range paths {
		sheet, err := Load(path)
		require.NoError(f, err)
		for _, task := range sheet.tasks {
			for _, test := range task.Tests {
				f.Add(uint(len(tasks)), test.Answer.Value)
			}
			tasks = append(tasks, task)
		}
	}
	f.Fuzz(func(t *testing.T, index uint, text string) {
		task := tasks[index%uint(len(tasks))]
		r := task.Check(submission.Answer{Text: strings.ToValidUTF8(text, "?")})
		require.NotContains(t, told(r), "grader-fault@")
		require.True(t, 0 <= r.Points && r.Points <= r.Max && (r.Points == r.Max) == (r.Status == Correct), told(r))
		require.True(t, r.Status == Correct || r.Status == Missing || len(r.Findings) > 0)
		for _, finding := range r.Findings {
			require.NotEmpty(t, finding.Message.In(msg.German), finding.Code)
		}
	})
}
