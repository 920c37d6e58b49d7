package submission

import (
	"encoding/json"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"gopkg.in/yaml.v3"
	"pgregory.net/rapid"

	_ "grade/internal/fixture/seed"
)

var awkwardIDs = []string{"1", "01", "1a", "1A", "start", "u", "name", "answers", "no", "a b", "#3", "x: y", "-1", `q"`, "write-grammar-12", "ä", "a,b"}

// texts draws answers from pieces that YAML or a heading could take for their own.
func texts(pieces ...string) *rapid.Generator[string] {
	pieces = append(pieces, "S -> a", " | ", "ε", "#", "# c", "1a: ", "start: ", "answers:", "- ", "---", "```", "{", "]", `"`, "'", `\`, "*a", "&a", "|", "0011", "\n", "\n", "  ", "## 1")
	return rapid.Map(rapid.SliceOfN(rapid.SampledFrom(pieces), 0, 8), func(parts []string) string {
		lines := strings.Split(strings.Join(parts, ""), "\n")
		for i, line := range lines {
			if strings.TrimSpace(line) == "" {
				lines[i] = ""
			}
		}
		return strings.Trim(strings.Join(lines, "\n"), "\n")
	})
}

func textsOf(t require.TestingT, s Submission) map[string]string {
	require.Empty(t, s.Warnings)
	got := map[string]string{}
	for id, a := range s.Answers {
		require.Nil(t, a.Obstacle)
		got[id] = a.Text
	}
	return got
}

func TestFormatReadsBack(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		ids := rapid.SliceOfNDistinct(rapid.SampledFrom(awkwardIDs), 1, 6, rapid.ID).Draw(t, "ids")
		var entries []Entry
		want := map[string]string{}
		for _, id := range ids {
			e := Entry{id, texts().Draw(t, "comment"), texts("\t", "\u00a0", "{file: a}").Draw(t, "text")}
			if entries = append(entries, e); e.Text != "" {
				want[id] = e.Text
			}
		}
		file := Format(entries)
		require.Equal(t, want, textsOf(t, Parse("a.yaml", []byte(file), ids)), file)

		var other struct{ Answers map[string]string }
		require.NoError(t, yaml.Unmarshal([]byte(file), &other), file)
		for _, id := range ids {
			require.Equal(t, want[id], strings.TrimRight(other.Answers[id], "\n"), file)
		}
	})
}

func TestWhatLibrariesWriteReadsBack(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		want := rapid.MapOfN(rapid.SampledFrom(awkwardIDs), texts().Filter(func(s string) bool { return s != "" && !strings.Contains(s, "1a:") && !strings.Contains(s, "answers:") }), 1, 4).Draw(t, "answers")
		indented := func(v any) ([]byte, error) { return json.MarshalIndent(v, "", "  ") }
		for _, marshal := range []func(any) ([]byte, error){yaml.Marshal, json.Marshal, indented} {
			file, err := marshal(map[string]map[string]string{"answers": want})
			require.NoError(t, err)
			require.Equal(t, want, textsOf(t, Parse("a.yaml", file, awkwardIDs)), string(file))
		}
	})
}

func TestFormat(t *testing.T) {
	assert.Equal(t, "answers:\n  # Task 1\n  #\n  # Write.\n  1: |\n\n  # Task 2\n  2: |\n    S -> a\n",
		Format([]Entry{{"1", "Task 1\n\nWrite.", ""}, {"2", "Task 2", "S -> a\r\n"}}))
}

// checkParse reads data as each kind of file.
func checkParse(t require.TestingT, data []byte) {
	for _, name := range []string{"a.yaml", "a.txt", "2.txt", "a.html", "a.zip"} {
		for _, a := range Parse(name, data, []string{"1a", "1b", "2", "start"}).Answers {
			require.True(t, a.Obstacle != nil || a.Text != "" && a.Line > 0, "%+v", a)
			require.True(t, a.Obstacle == nil || a.Obstacle.Code != codeReaderFault, "%+v", a.Obstacle)
			require.True(t, utf8.ValidString(a.Text) && utf8.ValidString(a.File), "%+v", a)
		}
	}
}

func TestAnyJumbleIsRead(t *testing.T) {
	pieces := texts("1a", "2", "1", "b", ")", "(", ":", ".", " ", "\n  ", "\n    ", "Aufgabe ", "**", "[", "}", ",", "file:", "(2 P)", "\u00a0", "\t", "=", "\\u", "name", "\\section{")
	rapid.Check(t, func(t *rapid.T) {
		checkParse(t, []byte(strings.Join(rapid.SliceOfN(pieces, 1, 6).Draw(t, "lines"), "\n")))
	})
}

func FuzzParse(f *testing.F) {
	for _, seed := range []string{
		"name: A\nanswers:\n  1a: |\n    S -> a\n  1b:\n    u: [a, \"\"]\n    v:\n    - 'x'\n  2: {file: a}\n",
		`{"answers": {"1a": "a\n\u03b5", "2": {"u": [["a"], []]}}}`,
		"Aufgabe 1\na) x\n(b) y\n## 2 (3 P)\n```\n1) S -> A\n```\n2. A -> a\nstart: q",
		"<ol><li><h1>1a</h1><table><td>a</table>",
		tree{"a/../1a.txt": "x", "J\x81_1_assignsubmission_file/2 (1).md": "y"}.zip(f),
	} {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, data []byte) { checkParse(t, data) })
}

func FuzzEntryNames(f *testing.F) {
	f.Add("a/1a.txt", "b.yaml", "a.zip")
	f.Add("I_31_assignsubmission_file/2.txt", "a_51_901_2.txt", "S/Team 7/A_B_ab_31/2.txt")
	f.Fuzz(func(t *testing.T, a, b, c string) {
		files := tree{}
		for _, name := range []string{a, b, c} {
			files[name[:min(len(name), 1000)]+"x"] = "2) x"
		}
		batch := read(t, files.writeZip(t))
		for i, s := range batch.Submissions {
			require.NotEmpty(t, s.ID)
			require.True(t, i == 0 || batch.Submissions[i-1].ID < s.ID, "ids are sorted and distinct")
		}
	})
}
