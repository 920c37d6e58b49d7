package marks

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"grade/exercises"
	"grade/exercises/submission"
)

func read(t *testing.T, text string) (*File, error) {
	t.Chdir(t.TempDir())
	require.NoError(t, os.WriteFile("marks.yaml", []byte(text), 0o666))
	return Read("marks.yaml")
}

// Tutors' files hold digests, so these values are fixed for all releases.
func TestDigestsNeverChange(t *testing.T) {
	assert.Equal(t, "b71883a47a22", Digest(submission.Answer{Text: "S -> aSb\nS -> ε"}))
	assert.Equal(t, "b71883a47a22", Digest(submission.Answer{Text: "\n  S -> aSb \n\n\tS -> ε\n", File: "other.txt", Line: 7}))
	assert.Equal(t, "e3b0c44298fc", Digest(submission.Answer{File: "answers.yaml"}))
	assert.Equal(t, "900db3ec3bae", Digest(submission.Answer{File: "scan.pdf", Obstacle: &submission.Obstacle{}}))
}

func TestRead(t *testing.T) {
	file, err := read(t, `format: 1
marks:
  - task: 01
    points: 2,5  # 0 to 4
    comment: Count #a(w) first.
    student: 0011
    digest: 0123456789AB
  - task: 2
    points:   # 0 to 4
    comment:
    student: unfilled
  - task: 2
    comment: no  # a note to myself
    group: missing-word ε
    members:
      ada: 000000000012
      null:
  - {task: 3, student: bo, points: 0}
`)
	require.NoError(t, err)
	assert.Equal(t, []Mark{
		{Line: 3, Task: "01", Members: []Member{{3, "0011", "0123456789ab"}}, Points: new(exercises.Points(2500)), Comment: "Count #a(w) first."},
		{Line: 12, Task: "2", Group: "missing-word ε", Members: []Member{{16, "ada", "000000000012"}, {17, "null", ""}}, Comment: "no"},
		{Line: 18, Task: "3", Members: []Member{{18, "bo", ""}}, Points: new(exercises.Points(0))},
	}, file.Marks)
}

func TestFilesWithoutMarks(t *testing.T) {
	for _, text := range []string{"", "# nothing yet\n", "format: 1\nmarks:\n", "marks: []\n---\n"} {
		file, err := read(t, text)
		require.NoError(t, err, text)
		assert.Empty(t, file.Marks)
	}
}

func TestWindowsEncoding(t *testing.T) {
	file, err := read(t, "marks:\r\n- task: 1\r\n  student: a\r\n  comment: Sch\xf6n\r\n")
	require.NoError(t, err)
	assert.Equal(t, "Schön", file.Marks[0].Comment)
}

func TestAllFaultsAreToldWithTheirLines(t *testing.T) {
	_, err := read(t, `marks:
  - task: 1
    studnet: ada
    points: -1
  - student: ada
  - task: 1
  - task: 1
    student: ada
    digest: xyz
    members: {bo: 000000000000}
    points: 1
    points: 2
  - task: [1]
  - just text
  - {task: 1, group: g, members: }
`)
	require.Error(t, err)
	lines := strings.Split(err.Error(), "\n")
	want := []string{
		"3: There is no key studnet. Did you mean student?", "4: -1 is no number of points", "5: This mark names no task",
		"6: A mark is for one student or for one group", "9: xyz is no digest", "10: members goes only with group",
		"12: points stands here a second time", "13: task takes a single value", "14: Keys with values", "15: Keys with values",
	}
	require.Len(t, lines, len(want), err)
	for i := range want {
		assert.Contains(t, lines[i], "marks.yaml:"+want[i])
	}
}

func TestUnusableFiles(t *testing.T) {
	for text, want := range map[string]string{
		"format: 2\nrubrics: []":                       "marks.yaml:1: This release reads marks in format 1, not 2. Use a newer release of grade.",
		"marks:\n  task: 1":                            "marks.yaml:2: marks takes a list",
		"marks:\n- task: 1\n  comment: Good: but\n":    "marks.yaml:3: At or after this line, the file is not valid YAML",
		"marks: []\n---\nmarks: []":                    "marks.yaml:2: A second YAML document",
		"marks:\n- &a {task: 1, student: a}\n- *a":     "marks.yaml:3: Keys with values",
		"%PDF-1.4\n\x00\x01":                           "marks.yaml: The marks cannot be read",
		strings.Repeat("# filler\n", maxMegabytes<<17): "larger than 16 MB",
	} {
		_, err := read(t, text)
		assert.ErrorContains(t, err, want)
	}
	_, err := Read(filepath.Join(t.TempDir(), "none.yaml"))
	assert.ErrorContains(t, err, "none.yaml: The marks cannot be read")
}
