package reports

import (
	"encoding/csv"
	"encoding/json"
	"fmt"
	"io"
	"regexp"
	"strings"
	"syscall"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"grade/checker"
	"grade/exercises"
	"grade/internal/document"
	"grade/internal/msg"
	"grade/internal/plain"
	"grade/reports/internal/typeset"
)

var colourCodes = regexp.MustCompile("\x1b\\[[0-9;]*m")

func written(t *testing.T, r *checker.Results, f Format, o Options) string {
	var out strings.Builder
	require.NoError(t, Write(&out, r, f, o))
	return out.String()
}

func TestTable(t *testing.T) {
	assert.Equal(t, `Sheet 7
═══════

3 submissions, mean 5.67 of 12 points

Student              1a   2a    3a  Total  Notes
────────────────  ─────  ───  ────  ─────  ─────────────────
ada (Ada Muster)    4 ✓  4 ✓     ?    8+?
bo                2.5 ~  0 ✗     ?  2.5+?  late
cy                2.5 ~  0 !  *4 ✓    6.5
di                    -    -     -      0  handed in nothing

✓ correct   ~ partly right   ✗ wrong   - no answer   ! unreadable   ? awaits review
* marked by hand

Task  Kind           Mean  Max  Share  ✓  ~  ✗  -  !  ?
────  ─────────────  ────  ───  ─────  ─  ─  ─  ─  ─  ─
1a    write-grammar     3    4    75%  1  2  ·  ·  ·  ·
2a    write-grammar  1.33    4    33%  1  ·  1  ·  1  ·
3a    write-grammar     4    4   100%  1  ·  ·  ·  ·  2

Awaiting your review (2)
  • Task 3a (ada, bo): This was not judged.

Unreadable, with no points (1)
  • Task 2a (cy): This was not judged.

Warnings (1)
  • cy: scan.pdf: This file was not read.
`, written(t, smallClass(), FormatTable, Options{}))
	assert.Contains(t, written(t, smallClass(), FormatTable, Options{Locale: msg.German}), "2,5+?  verspätet")
}

func TestColourChangesNothingElse(t *testing.T) {
	coloured := written(t, smallClass(), FormatTable, Options{Color: true})
	assert.Contains(t, coloured, typeset.Red.Paint("0 ✗"))
	assert.Equal(t, written(t, smallClass(), FormatTable, Options{}), colourCodes.ReplaceAllString(coloured, ""))
}

func TestManyTasksFitTheTerminal(t *testing.T) {
	for _, students := range []int{1, 5, 40} {
		for _, width := range []int{60, 100} {
			r := largeClass(students, 60)
			for i := range r.Tasks {
				r.Tasks[i].ID = fmt.Sprintf("normal-form-with-steps-%d", i+1)
			}
			table := written(t, r, FormatTable, Options{Width: width})
			for line := range strings.Lines(table) {
				assert.LessOrEqual(t, typeset.Width(strings.TrimSuffix(line, "\n")), width, line)
			}
			marks, _, _ := strings.Cut(table, "✓ correct")
			assert.Equal(t, students*60, strings.Count(marks, " ✓")+strings.Count(marks, " ~")+strings.Count(marks, " ✗")+strings.Count(marks, " ?"))
			assert.Contains(t, table, "normal-form-with-steps-60"[:width/4-1])
		}
	}
}

func TestJSON(t *testing.T) {
	r := class(student("ada", nearMissResult(), boundedResult(), cykResult(), missingResult()))
	r.Students[0].Results[0].Findings = r.Students[0].Results[0].Findings[:1]
	column := `{"id":"%da","kind":"write-grammar","max":4}`
	assert.Equal(t, `{"format":1,"title":"Sheet 7","max":16,"tasks":[`+fmt.Sprintf(column+strings.Repeat(","+column, 3), 1, 2, 3, 4)+`],"warnings":[],"students":[
 {"id":"ada","key":"ada@example.org","points":6.5,"tasks":[
  {"id":"1a","status":"partial","points":2.5,"max":4,"certainty":"proved","file":"answers.yaml","line":3,"findings":[{"code":"missing-word","role":"mistake","word":"","message":"The word ε is missing."}]},
  {"id":"2a","status":"correct","points":4,"max":4,"certainty":"bounded","checked_up_to":24,"file":"answers.yaml","line":3,"findings":[]},
  {"id":"3a","status":"wrong","points":0,"max":4,"certainty":"proved","file":"answers.yaml","line":9,"findings":[{"code":"wrong-cell","role":"mistake","cell":[1,2],"line":10,"message":"This cell lacks S."}]},
  {"id":"4a","status":"missing","points":0,"max":4,"findings":[]}]}
]}
`, written(t, r, FormatJSON, Options{Keys: map[string]string{"ada": "ada@example.org"}}))
	assert.True(t, json.Valid([]byte(written(t, smallClass(), FormatJSON, Options{}))))
}

func TestNoStudents(t *testing.T) {
	r := smallClass()
	r.Students = nil
	assert.Contains(t, written(t, r, FormatTable, Options{}), "There are no submissions.")
	assert.Contains(t, written(t, r, FormatJSON, Options{}), "\"students\":[\n]}")
	assert.NoError(t, WriteDir(t.TempDir(), r, nil, Options{}))
}

func TestCSV(t *testing.T) {
	assert.Equal(t, `id,name,1a,2a,3a,total,max,late,absent,review,by_hand
ada,"Ada Muster",4,4,,8,12,,,3a,
bo,,2.5,0,,2.5,12,yes,,3a,
cy,,2.5,0,4,6.5,12,,,,3a
di,,,,,0,12,,yes,,
`, written(t, smallClass(), FormatCSV, Options{Locale: msg.German}))
}

func TestNamesAreNoFormulas(t *testing.T) {
	for name, want := range map[string]string{"=1+1": "'=1+1", "\u00a0@x": "'\u00a0@x", "－1": "'－1", `a";=1`: `a";=1`, "a\n=1": "a =1"} {
		r := class(student("ada", provedResult()))
		r.Students[0].Name = name
		text := written(t, r, FormatCSV, Options{})
		rows, err := csv.NewReader(strings.NewReader(text)).ReadAll()
		require.NoError(t, err)
		assert.Equal(t, want, rows[1][1])
		assert.Contains(t, text, `ada,"`)
	}
}

func TestNamesStayTextInTables(t *testing.T) {
	r := smallClass()
	r.Students[0].Name = "\x1b[2J|<b>\n#"
	table := written(t, r, FormatTable, Options{})
	assert.Equal(t, plain.Text(table), table)
	assert.Contains(t, written(t, r, FormatMarkdown, Options{Color: true}), "\n| ada (\ufffd\\[2J\\|\\<b\\> \\#) | 4 ✓ | 4 ✓ | ? | 8+? |  |\n")
}

func TestGradescope(t *testing.T) {
	r := class(student("ada", provedResult(), cykResult(), reviewResult("Trivial.")))
	var got gradescopeResults
	text := written(t, r, FormatGradescope, Options{Color: true})
	require.NoError(t, json.Unmarshal([]byte(text), &got))
	assert.Equal(t, 4*exercises.Point, got.Score)
	assert.Contains(t, got.Output, "1 answer awaits review")
	require.Len(t, got.Tests, 3)
	assert.Equal(t, []string{"passed", "failed"}, []string{got.Tests[0].Status, got.Tests[1].Status})
	assert.Contains(t, got.Tests[1].Output, "mistake: This cell lacks S.")
	assert.Contains(t, text, `"score": 0,`)
	assert.Equal(t, 4, strings.Count(text, `"output_format": "text"`))
	assert.ErrorContains(t, Write(io.Discard, smallClass(), FormatGradescope, Options{}), "but there are 4")
}

type fullDisk struct{}

func (fullDisk) Write([]byte) (int, error) { return 0, syscall.ENOSPC }

func TestWriteErrorsAreReturned(t *testing.T) {
	r := class(student("ada", provedResult()))
	for _, f := range []Format{FormatTable, FormatJSON, FormatCSV, FormatMarkdown, FormatGradescope} {
		assert.ErrorIs(t, Write(fullDisk{}, r, f, Options{}), syscall.ENOSPC, f)
	}
	for _, f := range []Format{FormatTable, FormatMarkdown, FormatHTML, FormatLaTeX} {
		assert.ErrorIs(t, Render(fullDisk{}, "Sheet", nil, f, Options{}), syscall.ENOSPC, f)
	}
	assert.ErrorIs(t, Feedback(fullDisk{}, "", &r.Students[0], Options{}), syscall.ENOSPC)
}

func TestUnknownFormats(t *testing.T) {
	assert.ErrorContains(t, Write(io.Discard, smallClass(), FormatLaTeX, Options{}), "Choose one of table, json, csv, markdown, gradescope.")
	assert.ErrorContains(t, Render(io.Discard, "", nil, FormatCSV, Options{}), "Choose one of table, markdown, html, latex.")
}

func TestRenderedPage(t *testing.T) {
	var out strings.Builder
	require.NoError(t, Render(&out, "Blatt <7>", []document.Block{document.Tree{Tree: nested(1)}}, FormatHTML, Options{Locale: msg.German}))
	for _, want := range []string{`<html lang="de">`, "<title>Blatt &lt;7&gt;</title>", "<h1>Blatt &lt;7&gt;</h1>", "Ableitungsbaum S(a S(ε) b)", StyleSheet()} {
		assert.Contains(t, out.String(), want)
	}
}

func BenchmarkJSON(b *testing.B) {
	r := largeClass(10000, 10)
	b.ReportAllocs()
	for b.Loop() {
		require.NoError(b, Write(io.Discard, r, FormatJSON, Options{}))
	}
}

func BenchmarkTable(b *testing.B) {
	r := largeClass(1000, 10)
	for b.Loop() {
		require.NoError(b, Write(io.Discard, r, FormatTable, Options{}))
	}
}
