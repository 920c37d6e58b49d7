package generate_test

import (
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"grade/exercises"
	"grade/exercises/generate"
	"grade/internal/msg"
)

// Courses grade against the tasks of seeds that they have handed out. If this test fails, mend the
// code: lines may be added to testdata/digests.txt, but none may ever change.
func TestSeedsKeepTheirTasks(t *testing.T) {
	pinned, err := os.ReadFile("testdata/digests.txt")
	require.NoError(t, err)
	lines := strings.Split(strings.ReplaceAll(string(pinned), "\r", ""), "\n")
	check := func(name string, output func(t *testing.T, difficulty string) string) {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			var line string
			for _, difficulty := range exercises.Difficulties {
				line += fmt.Sprintf("%.6x ", sha256.Sum256([]byte(output(t, difficulty))))
			}
			assert.Contains(t, lines, line+name, "no such line is pinned: %s%s", line, name)
		})
	}
	personal := tasksWithKeys()
	for _, kind := range generate.Kinds() {
		check("sheet "+kind, func(t *testing.T, difficulty string) string { return tasksOfSheet(t, kind, difficulty) })
		if withRequiredKeys(kind) == kind {
			personal = append(personal, kind)
		}
	}
	for _, task := range personal {
		check("personal "+task, func(t *testing.T, difficulty string) string { return givensOfClass(t, task, difficulty) })
	}
}

// tasksOfSheet leaves out the title and the layout, which may improve.
func tasksOfSheet(t *testing.T, kind, difficulty string) string {
	text, err := generate.JSON(kind, difficulty, "2026", 24, msg.English)
	require.NoError(t, err)
	var sheet struct{ Tasks []map[string]json.RawMessage }
	require.NoError(t, json.Unmarshal([]byte(text), &sheet))
	for _, task := range sheet.Tasks {
		delete(task, "solution")
	}
	compact, err := json.Marshal(sheet.Tasks)
	require.NoError(t, err)
	return string(compact)
}

// givensOfClass leaves out the solutions, which the solver has a hand in.
func givensOfClass(t *testing.T, keys, difficulty string) string {
	task := load(t, fmt.Sprintf("tasks: [{id: 1A, generate: %s, kind: %s}]", difficulty, keys)).Tasks[0]
	var text strings.Builder
	for _, student := range []string{"s01", "Anna.Meier", "Jürgen", "4711", "李", "Team 7", "0815", "x"} {
		givens, refusal := generate.Givens(task, "winter", student)
		require.Nil(t, refusal)
		for _, given := range givens {
			if given.Key != "solution" {
				fmt.Fprintf(&text, "%s: %s\n", given.Key, given.Text)
			}
		}
	}
	return text.String()
}
