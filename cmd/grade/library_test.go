package main

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"gopkg.in/yaml.v3"

	"grade/checker"
)

// A librarySheet keeps the tasks as they are written, so that a key added later is compared too.
type librarySheet struct {
	Locale string
	Tasks  []map[string]yaml.Node
}

func TestLibrary(t *testing.T) {
	english, german := readLibrary(t, "en"), readLibrary(t, "de")

	t.Run("poses every kind", func(t *testing.T) {
		var posed []string
		for _, sheet := range english {
			for _, task := range sheet.Tasks {
				posed = append(posed, task["kind"].Value)
			}
		}
		for _, kind := range checker.Kinds() {
			assert.Contains(t, posed, kind.Name)
		}
	})

	t.Run("tests what can be judged", func(t *testing.T) {
		for name, sheet := range english {
			for _, task := range sheet.Tasks {
				if task["kind"].Value != "manual" {
					assert.NotEmpty(t, task["tests"].Content, "%s, task %s", name, task["id"].Value)
				}
			}
		}
	})

	t.Run("is the same in both languages", func(t *testing.T) {
		require.Len(t, german, len(english))
		for name, sheet := range english {
			require.Len(t, german[name].Tasks, len(sheet.Tasks), name)
			for i, task := range sheet.Tasks {
				assert.Equal(t, withoutWording(task), withoutWording(german[name].Tasks[i]), "%s, task %s", name, task["id"].Value)
			}
		}
	})
}

// readLibrary gives the sheets of one language by the names of their files.
func readLibrary(t *testing.T, locale string) map[string]librarySheet {
	t.Helper()
	paths, err := filepath.Glob(filepath.Join("..", "..", "exercises", "library", locale, "*.yaml"))
	require.NoError(t, err)
	require.NotEmpty(t, paths)
	sheets := map[string]librarySheet{}
	for _, path := range paths {
		data, err := os.ReadFile(path)
		require.NoError(t, err)
		var sheet librarySheet
		require.NoError(t, yaml.Unmarshal(data, &sheet), path)
		assert.Equal(t, locale, sheet.Locale, path)
		sheets[filepath.Base(path)] = sheet
	}
	return sheets
}

// withoutWording gives the values under each key of a task, with all that is translated left blank.
func withoutWording(task map[string]yaml.Node) map[string][]string {
	values := map[string][]string{}
	for key, node := range task {
		switch {
		case key == "text", key == "solution" && task["kind"].Value == "manual":
			values[key] = nil
		case key == "options":
			values[key] = make([]string, len(node.Content))
		default:
			values[key] = scalarsButAnswers(&node)
		}
	}
	return values
}

// scalarsButAnswers flattens a node. It leaves out the answers of tests, which may be sentences.
func scalarsButAnswers(node *yaml.Node) []string {
	if node.Alias != nil {
		return scalarsButAnswers(node.Alias)
	}
	scalars := []string{node.Value}
	for i, child := range node.Content {
		if node.Kind != yaml.MappingNode || i%2 == 0 || node.Content[i-1].Value != "answer" {
			scalars = append(scalars, scalarsButAnswers(child)...)
		}
	}
	return scalars
}
