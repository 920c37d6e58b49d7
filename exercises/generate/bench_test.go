package generate_test

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/require"

	"grade/checker"
	"grade/exercises"
	"grade/exercises/generate"
)

// BenchmarkClass makes the givens of 300 students, and counts those who share theirs with another.
func BenchmarkClass(b *testing.B) {
	const students = 300
	for _, kind := range generate.Kinds() {
		for _, difficulty := range exercises.Difficulties {
			sheet, err := checker.Parse("sheet.yaml", fmt.Sprintf("tasks: [{id: 1, generate: %s, kind: %s}]", difficulty, withRequiredKeys(kind)))
			require.NoError(b, err)
			b.Run(kind+"/"+difficulty, func(b *testing.B) {
				sharing := 0
				for b.Loop() {
					sharing = sharingStudents(b, sheet.Tasks[0], students)
				}
				b.ReportMetric(float64(sharing), "sharing")
			})
		}
	}
}

func sharingStudents(tb testing.TB, task *exercises.Task, students int) int {
	holders := map[string]int{}
	for student := range students {
		givens, refusal := generate.Givens(task, "term", fmt.Sprint("s", student))
		require.Nil(tb, refusal)
		holders[fmt.Sprint(givens)]++
	}
	sharing := 0
	for _, n := range holders {
		if n > 1 {
			sharing += n
		}
	}
	return sharing
}
