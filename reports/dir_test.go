package reports

import (
	"crypto/sha256"
	"encoding/base64"
	"encoding/json"
	"html"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"github.com/xuri/excelize/v2"

	"grade/checker"
	"grade/exercises"
	"grade/exercises/marks"
	"grade/internal/msg"
)

// writeAll gives the files that are in dir after WriteDir.
func writeAll(t *testing.T, dir string, r *checker.Results, extra []File, o Options) map[string]string {
	require.NoError(t, WriteDir(dir, r, extra, o))
	files := map[string]string{}
	require.NoError(t, fs.WalkDir(os.DirFS(dir), ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		data, err := os.ReadFile(filepath.Join(dir, name))
		files[name] = string(data)
		return err
	}))
	return files
}

func TestASecondRunLeavesNothingStale(t *testing.T) {
	dir, r := t.TempDir(), smallClass()
	files := writeAll(t, dir, r, []File{{"upload.zip", []byte("zip")}}, Options{})
	assert.Equal(t, []string{
		".grade-files", "feedback/ada.html", "feedback/bo.html", "feedback/cy.html", "feedback/di.html",
		"grades.csv", "grades.xlsx", "index.html", "marks-todo.yaml", "results.json", "upload.zip",
	}, slices.Sorted(maps.Keys(files)))
	r.Students = r.Students[:2]
	assert.Equal(t, writeAll(t, t.TempDir(), r, nil, Options{}), writeAll(t, dir, r, nil, Options{}), "byte for byte as in a new folder")
}

func TestTheStubMarksWhatAwaitsReview(t *testing.T) {
	dir, r := t.TempDir(), smallClass()
	odd := student("- null: \"#\n", provedResult(), provedResult(), reviewResult("a\x00\uffff\u2028b: [\n"+strings.Repeat("more\n", 50)))
	r = class(append(r.Students, odd)...)
	stub := writeAll(t, dir, r, nil, Options{})["marks-todo.yaml"]
	path := filepath.Join(dir, "marks-todo.yaml")
	file, err := marks.Read(path)
	require.NoError(t, err)
	assert.Empty(t, file.Marks)

	filled := strings.ReplaceAll(stub, "points: ", "points: 3")
	require.NoError(t, os.WriteFile(path, []byte(filled), 0o666))
	file, err = marks.Read(path)
	require.NoError(t, err)
	assert.Len(t, file.Marks, 2, "equal answers share an entry")
	r.ApplyMarks(file)
	assert.Empty(t, r.Warnings)
	for _, i := range []int{0, 1, 4} {
		assert.Equal(t, 3*exercises.Point, r.Students[i].Results[2].Points)
	}
	files := writeAll(t, dir, r, nil, Options{MarksFile: path})
	assert.Equal(t, filled, files["marks-todo.yaml"])
	assert.NotContains(t, files, "marks-todo-2.yaml")
}

func TestAStubThatTheTutorUsesIsKept(t *testing.T) {
	for _, passed := range []bool{false, true} {
		dir := t.TempDir()
		path, mine := filepath.Join(dir, "marks-todo.yaml"), writeAll(t, dir, smallClass(), nil, Options{})["marks-todo.yaml"]
		var told string
		o := Options{Locale: msg.German, Notify: func(m msg.Message) { told += m.String() }}
		if passed {
			o.MarksFile = path
		} else {
			mine += "# begun\n"
			require.NoError(t, os.WriteFile(path, []byte(mine), 0o666))
		}
		files := writeAll(t, dir, smallClass(), nil, o)
		assert.Equal(t, mine, files["marks-todo.yaml"])
		assert.Contains(t, files["marks-todo-2.yaml"], "# Bewertungen für Sheet 7")
		assert.Contains(t, told, "marks-todo-2.yaml")
	}
}

func TestWorkbook(t *testing.T) {
	r := smallClass()
	r.Students[1].Name, r.Students[1].ID = "=1+1", "0011"
	book, err := excelize.OpenReader(strings.NewReader(writeAll(t, t.TempDir(), r, nil, Options{})["grades.xlsx"]))
	require.NoError(t, err)
	rows, err := book.GetRows("Marks")
	require.NoError(t, err)
	assert.Equal(t, []string{"0011", "=1+1", "2.5", "0", "", "2.5", "12", "late", "3a"}, rows[2])
	for name, want := range map[string]excelize.CellType{"A3": excelize.CellTypeSharedString, "B3": excelize.CellTypeSharedString, "C3": excelize.CellTypeUnset} {
		got, err := book.GetCellType("Marks", name)
		require.NoError(t, err)
		assert.Equal(t, want, got, "%s; a cell without a type is a number", name)
	}
	rows, err = book.GetRows("Tasks")
	require.NoError(t, err)
	assert.Equal(t, []string{"1a", "write-grammar", "4", "3", "2.5", "75", "1", "2", "0", "0", "0", "0"}, rows[1])
}

func between(text, from, to string) string {
	_, text, _ = strings.Cut(text, from)
	text, _, _ = strings.Cut(text, to)
	return text
}

func TestClassPage(t *testing.T) {
	r := smallClass()
	r.Students[3].ID = "</script><!--<script>#"
	r.Students[2].Results[0].Answer.Line, r.Students[2].Results[0].Findings[1].Line = 20, 21
	files := writeAll(t, t.TempDir(), r, nil, Options{})
	page := files["index.html"]
	assert.Equal(t, 2, strings.Count(page, "</script"))
	assert.NotRegexp(t, `<!--|https?:|src=`, page)
	assert.Less(t, strings.Index(page, "Awaiting your review (2)"), strings.Index(page, "<table"))
	assert.Contains(t, page, "2×</span><span>The word <code>ε</code> is missing.")
	sum := sha256.Sum256([]byte(page[strings.LastIndex(page, "<script>")+len("<script>") : strings.LastIndex(page, "</script>")]))
	assert.Contains(t, html.UnescapeString(page), "script-src 'sha256-"+base64.StdEncoding.EncodeToString(sum[:]))

	var data classData
	require.NoError(t, json.Unmarshal([]byte(between(page, `id="data">`, "</script>")), &data))
	assert.Equal(t, r.Students[3].ID, data.Students[3].ID)
	assert.Equal(t, data.Students[1].Answers[0].Result, data.Students[2].Answers[0].Result, "equal answers are stored once")
	assert.Contains(t, data.Fragments[data.Students[1].Answers[1].Result], "This cell lacks S.")
	assert.True(t, slices.ContainsFunc(data.Lists, func(l dataList) bool { return l.Key == "missing-word ε" && slices.Equal(l.Members, []int{1, 2}) }))
}

func TestChartsCountEveryStudent(t *testing.T) {
	for _, limit := range []exercises.Points{0, 1, 1000, 2500, 7300, 10000, 11000, 99000, 999999999000} {
		bars := Options{}.chart(sample{0, limit / 3, max(limit-1, 0), limit}, limit).Bars
		count := 0
		for _, b := range bars {
			count += b.Count
		}
		assert.Equal(t, 4, count)
		assert.LessOrEqual(t, len(bars), 11)
		if limit > 0 {
			assert.Equal(t, 1, bars[len(bars)-1].Count, "full marks stand alone")
		}
	}
}

func BenchmarkWriteDir(b *testing.B) {
	r, dir := largeClass(1000, 10), b.TempDir()
	for b.Loop() {
		require.NoError(b, WriteDir(dir, r, nil, Options{}))
	}
}
