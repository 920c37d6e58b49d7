package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// The script is taken from the manual, and run in the folders that Gradescope provides.
func TestTheDocumentedAutograderWorks(t *testing.T) {
	if _, err := exec.LookPath("bash"); err != nil {
		t.Skip("bash is not installed")
	}
	manual, err := os.ReadFile("../../docs/reports.md")
	require.NoError(t, err)
	_, script, _ := strings.Cut(string(manual), "starts in `/autograder`:\n\n```bash\n")
	script, _, _ = strings.Cut(script, "```")
	for sheet, want := range map[string]string{
		"tasks: [{id: 1, kind: number, text: Count., correct: 3, points: 2}]": `"status": "passed"`,
		"tasks: [{id: 1, kind: number, text: Count., correct: 4, points: 2}]": `"status": "failed"`,
		"tasks: broken": "The autograder failed",
	} {
		dir := t.TempDir()
		for name, content := range map[string]string{
			"source/grade":            "#!/bin/sh\nexec grade \"$@\"\n", // on the path that TestMain sets up
			"source/sheet.yaml":       sheet,
			"submission/answers.yaml": "answers: {1: 3}",
			"submission/sketch.png":   "\x89PNG\r\n",
			"results/stdout":          "",
		} {
			path := filepath.Join(dir, name)
			require.NoError(t, os.MkdirAll(filepath.Dir(path), 0o777))
			require.NoError(t, os.WriteFile(path, []byte(content), 0o777))
		}
		autograder := exec.Command("bash", "-c", script)
		autograder.Dir = dir
		log, _ := autograder.CombinedOutput() // Gradescope looks only at the results
		results, err := os.ReadFile(filepath.Join(dir, "results", "results.json"))
		require.NoError(t, err, "%s", log)
		assert.Contains(t, string(results), want, "%s", log)
	}
}
