package marks

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/require"

	"grade/exercises"
)

// A marks file is either read or refused with its faults.
func FuzzRead(f *testing.F) {
	f.Add([]byte("format: 1\nmarks:\n  - {task: 1, student: a, digest: 97d87324d552, points: '2,5', comment: Good.}"))
	f.Add([]byte("marks:\n\t- task: 1a\n\t  group: &g missing-word ε\n\t  points: 3\n\t  members: {b: fc70f1f031f4, c: *g}"))
	path := filepath.Join(f.TempDir(), "marks.yaml")
	f.Fuzz(func(t *testing.T, data []byte) {
		require.NoError(t, os.WriteFile(path, data, 0o600))
		file, err := Read(path)
		if err != nil {
			require.ErrorAs(t, err, new(exercises.Faults))
			return
		}
		for _, mark := range file.Marks {
			require.NotEmpty(t, mark.Task)
		}
	})
}
