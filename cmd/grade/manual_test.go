package main

import (
	"bytes"
	"encoding/json"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/santhosh-tekuri/jsonschema/v6"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"gopkg.in/yaml.v3"

	"grade/checker"
	"grade/exercises"
)

// These tests keep the manual, the schema and the shipped sheets in step with the product.

const schemaFile = "../../docs/sheet.schema.json"

func read(t *testing.T, path string) string {
	t.Helper()
	text, err := os.ReadFile(path)
	require.NoError(t, err)
	return string(text)
}

func pages(t *testing.T) []string {
	t.Helper()
	paths, err := filepath.Glob("../../docs/*.md")
	require.NoError(t, err)
	return append(paths, "../../README.md")
}

func TestTheSchemaIsCurrent(t *testing.T) {
	schema, err := exercises.Schema(checker.Kinds())
	require.NoError(t, err)
	if *update {
		require.NoError(t, os.WriteFile(schemaFile, schema, 0o644))
	}
	assert.True(t, string(schema) == read(t, schemaFile), "run: go test ./cmd/grade -run Schema -update")
}

// validate holds a sheet against the schema, as an editor does.
func validate(t *testing.T, sheet string) error {
	t.Helper()
	schema, err := jsonschema.NewCompiler().Compile(schemaFile)
	require.NoError(t, err)
	var document any
	require.NoError(t, yaml.Unmarshal([]byte(sheet), &document))
	data, err := json.Marshal(document)
	require.NoError(t, err)
	document, err = jsonschema.UnmarshalJSON(bytes.NewReader(data))
	require.NoError(t, err)
	return schema.Validate(document)
}

func TestTheSchemaRefusesWhatTheLoaderRefuses(t *testing.T) {
	for _, sheet := range []string{
		"titel: x\ntasks: [{id: a, kind: manual}]",
		"tasks: [{kind: manual}]",
		"tasks: [{id: a, kind: essay}]",
		"tasks: [{id: a, kind: cnf, grammar: S -> a, word: a}]",
		"tasks: [{id: a, kind: transform, grammar: S -> a, into: [bnf]}]",
		"tasks: [{id: a, kind: empty, union: [{regexp: a}]}]",
	} {
		_, err := checker.Parse("s.yaml", sheet)
		assert.Error(t, err, sheet)
		assert.Error(t, validate(t, sheet), sheet)
	}
}

func requireSound(t *testing.T, path string) {
	t.Helper()
	found := checker.Verify(path)
	assert.Empty(t, found.Errors.Error())
	assert.Empty(t, found.Warnings.Error())
	assert.NoError(t, validate(t, read(t, path)))
}

func TestTheShippedSheetsVerify(t *testing.T) {
	paths, err := findSheets([]string{"../../exercises"})
	require.NoError(t, err)
	for _, path := range paths {
		t.Run(filepath.Base(path), func(t *testing.T) { requireSound(t, path) })
	}
}

func TestTheSheetsInTheManualVerify(t *testing.T) {
	examples := 0
	for _, page := range pages(t) {
		for _, block := range regexp.MustCompile("(?s)```yaml\n(.*?)```").FindAllStringSubmatch(read(t, page), -1) {
			if !strings.Contains("\n"+block[1], "\ntasks:") {
				continue
			}
			examples++
			t.Run(filepath.Base(page), func(t *testing.T) {
				path := filepath.Join(t.TempDir(), "sheet.yaml")
				require.NoError(t, os.WriteFile(path, []byte(block[1]), 0o600))
				requireSound(t, path)
			})
		}
	}
	assert.Greater(t, examples, len(checker.Kinds()))
}

func TestEveryKindHasASectionWithItsKeys(t *testing.T) {
	manual := read(t, "../../docs/kinds.md")
	for _, kind := range checker.Kinds() {
		_, section, found := strings.Cut(manual, "\n## "+kind.Name+"\n")
		require.True(t, found, kind.Name)
		section, _, _ = strings.Cut(section, "\n## ")
		assert.Contains(t, section, "kind: "+kind.Name+"\n")
		for _, key := range kind.Keys {
			if key.Name != "witness" { // told once, for all the kinds that have it
				assert.Contains(t, section, "`"+key.Name, kind.Name)
			}
		}
	}
}

func TestTheReadmeShowsWhatTheDemoPrints(t *testing.T) {
	shown := regexp.MustCompile("(?s)```text\n(.*?)…\n```").FindStringSubmatch(read(t, "../../README.md"))
	require.NotNil(t, shown)
	printed, err := exec.Command("grade", "run", "../../exercises/demo/sheet.yaml", "../../exercises/demo/submissions").Output()
	require.NoError(t, err)
	assert.Contains(t, string(printed), shown[1])
}

func TestLinksInTheManualLeadToFiles(t *testing.T) {
	for _, page := range pages(t) {
		for _, link := range regexp.MustCompile(`\]\(([\w./-]+)(?:#[\w-]+)?\)`).FindAllStringSubmatch(read(t, page), -1) {
			_, err := os.Stat(filepath.Join(filepath.Dir(page), link[1]))
			assert.NoError(t, err, page)
		}
	}
}

func TestEveryCommandShowsAnExample(t *testing.T) {
	for _, command := range new(app).root().Commands() {
		assert.Contains(t, command.Example, "grade "+command.Name())
	}
}
