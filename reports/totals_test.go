package reports

import (
	"fmt"
	"io"
	"os"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"grade/checker"
	"grade/exercises"
	"grade/exercises/submission"
)

// saved writes the results of a sheet of 4 points into the working directory. A student is
// "id/name/key=points", with ? for a review and - for no submission; numbers are Moodle's ids.
func saved(t *testing.T, file, title string, students ...string) string {
	var all []checker.Student
	keys := map[string]string{}
	for _, s := range students {
		who, mark, _ := strings.Cut(s, "=")
		parts := strings.Split(who+"//", "/")
		points, _ := exercises.ParsePoints(mark)
		one := student(parts[0], checker.Result{Status: checker.Partial, Points: points})
		if one.Name, keys[one.ID], one.Absent = parts[1], parts[2], mark == "-"; mark == "?" {
			one.Results[0].Status = checker.Review
		}
		if one.ID[0] <= '9' {
			one.Platform = submission.Moodle
		}
		all = append(all, one)
	}
	r := class(all...)
	r.Title = title
	require.NoError(t, os.WriteFile(file, []byte(written(t, r, FormatJSON, Options{Keys: keys})), 0o666))
	return file
}

func totalled(t *testing.T, threshold string, f Format, paths ...string) (text, warnings string) {
	totals, err := ReadTotals(paths)
	require.NoError(t, err)
	pass, err := ParseThreshold(threshold)
	require.NoError(t, err)
	var out strings.Builder
	require.NoError(t, totals.Write(&out, pass, f, Options{}))
	return out.String(), fmt.Sprint(totals.Warnings)
}

func TestTotals(t *testing.T) {
	t.Chdir(t.TempDir())
	paths := []string{
		saved(t, "1.json", "One", "ada=0.1", "bo=3.999", "cy=?", "di=?"),
		saved(t, "2.json", "Two", "ada=3.9", "bo=-", "cy=0", "di=4", "ed/Ed=1"),
	}
	table, warnings := totalled(t, "50%", FormatTable, paths...)
	assert.Equal(t, `Student     #1   #2  Total  Share  Outcome
───────  ─────  ───  ─────  ─────  ────────────
ada        0.1  3.9      4    50%  ✓ passed
bo       3.999    -  3.999  49.9%  ✗ not passed
cy         0+?    0    0+?     0%  ? undecided
di         0+?    4    4+?    50%  ✓ passed
ed (Ed)      -    1      1  12.5%  ✗ not passed

  • #1 One, 4 points (1.json)
  • #2 Two, 4 points (2.json)
  • A hyphen stands for no submission, and +? for points that a review may add.

5 students, 2 sheets, 8 points in all.

With 4 points needed: 2 passed, 2 not passed, 1 undecided.
`, table)
	assert.Equal(t, "[]", warnings)
	text, _ := totalled(t, "4,001", FormatCSV, paths...)
	assert.Contains(t, text, "id,name,One,Two,total,max,percent,open,unmatched,outcome\n")
	assert.Contains(t, text, "\ncy,,0,0,0,8,0,4,,failed\n", "the review cannot change the outcome")
	text, _ = totalled(t, "", FormatJSON, paths...)
	assert.Contains(t, strings.Join(strings.Fields(text), ""), `{"id":"bo","sheets":[3.999,null],"points":3.999,"percent":49.9,"open":0}`)
	text, _ = totalled(t, "", FormatMarkdown, paths...)
	assert.Contains(t, text, "| ada | 0.1 | 3.9 | 4 | 50% |\n")
}

func TestMatchingStudents(t *testing.T) {
	for name, c := range map[string]struct {
		first, second []string
		rows          []string // without max, percent and open
		warning       string
	}{
		"Moodle's ids by key": {
			[]string{"1/Ada/a=1", "2/Ada/b=2"}, []string{"1/Ada/b=3", "2/Ada/a=0"},
			[]string{"a,Ada,1,0,1,,failed", "b,Ada,2,3,5,,passed"}, "[]",
		},
		"by name": {
			[]string{"1/Al O'Neil=1", "2/Bo=2"}, []string{"1/Bo=3", "2/Al ONeil=0"},
			[]string{`,"Al O'Neil",1,0,1,,failed`, ",Bo,2,3,5,,passed"}, "2 students were matched by name",
		},
		"a roster for one sheet only": {
			[]string{"1/Ada/a=1"}, []string{"7/Ada=3"}, []string{"a,Ada,1,3,4,,passed"}, "1 student was matched by name",
		},
		"two of one name": {
			[]string{"1/Ada=1", "2/Ada=4"}, []string{"3/Ada=3"},
			[]string{"1,Ada,1,,1,yes,undecided", "2,Ada,4,,4,yes,passed", "3,Ada,,3,3,yes,undecided"}, "“Ada” does not tell one person",
		},
		"anonymous": {
			[]string{"1/Participant=1"}, []string{"1/Participant=3"},
			[]string{"1,Participant,1,,1,yes,undecided", "1,Participant,,3,3,yes,undecided"}, "does not tell one person",
		},
		"a changed key": {
			[]string{"1/Ada/a=1"}, []string{"2/Ada/b=3"},
			[]string{"a,Ada,1,,1,yes,undecided", "b,Ada,,3,3,yes,undecided"}, "have one name and no sheet in common",
		},
		"one id, two names":       {[]string{"s1/Ada=1"}, []string{"s1/Bo=3"}, []string{"s1,Ada,1,3,4,,passed"}, "check that this is one person"},
		"one name, two spellings": {[]string{"s1/musterada=1"}, []string{"s1/Ada Muster=3"}, []string{"s1,musterada,1,3,4,,passed"}, "[]"},
		"two platforms": {
			[]string{"1/Ada=1"}, []string{"bo=3"}, []string{",Ada,1,,1,,failed", "bo,,,3,3,,failed"}, "Some results come from Moodle",
		},
	} {
		t.Chdir(t.TempDir())
		text, warnings := totalled(t, "50%", FormatCSV, saved(t, "1.json", "One", c.first...), saved(t, "2.json", "Two", c.second...))
		var rows []string
		for _, row := range strings.Split(strings.TrimSpace(text), "\n")[1:] {
			cells := strings.Split(row, ",")
			rows = append(rows, strings.Join(append(cells[:5], cells[8:]...), ","))
		}
		assert.Equal(t, c.rows, rows, name)
		assert.Contains(t, warnings, c.warning, name)
	}
}

func TestASheetCountsOnce(t *testing.T) {
	t.Chdir(t.TempDir())
	monday := saved(t, "monday.json", "One", "ada=1", "bo=-")
	_, err := ReadTotals([]string{monday, "./" + monday})
	assert.ErrorContains(t, err, "hold the same results")
	_, err = ReadTotals([]string{monday, saved(t, "regraded.json", "One", "ada=2")})
	assert.ErrorContains(t, err, "monday.json and regraded.json both hold marks of ada")
	text, warnings := totalled(t, "", FormatCSV, monday, saved(t, "friday.json", "One", "ada=-", "bo=2"))
	assert.Contains(t, text, "\nada,,1,1,4,25,0,,\nbo,,2,2,4,50,0,,\n")
	assert.Contains(t, warnings, "count as one sheet")
}

func TestFilesThatAreNoResults(t *testing.T) {
	t.Chdir(t.TempDir())
	for text, want := range map[string]string{
		"title: Sheet 7":                      "holds no results of grade",
		`{"students":[]}`:                     `"format": 1 is missing`,
		`{"format":1}`:                        `"students" is missing`,
		`{"format":1,"students":[{}]}`:        `"id" is missing`,
		`{"format":2,"students":{}}`:          "is in format 2",
		`{"format":1,"max":-1,"students":[]}`: "-1 is no number of points",
		"\ufeff" + `{"format":1,"students":[{"id":"a"},{"id":"a"}]}`: "the id a occurs twice",
	} {
		require.NoError(t, os.WriteFile(resultsName, []byte(text), 0o666))
		_, err := ReadTotals([]string{"."})
		assert.ErrorContains(t, err, want)
	}
	_, err := ReadTotals([]string{"none.json"})
	assert.ErrorContains(t, err, "none.json cannot be read")
}

func TestThresholds(t *testing.T) {
	for text, want := range map[string]exercises.Points{"50%": 5001, "33,333 %": 3334, "100%": 10001, "0%": 0, "7.5": 7500} {
		pass, err := ParseThreshold(text)
		require.NoError(t, err)
		assert.Equal(t, want, pass.points(10001), text)
	}
	for _, text := range []string{"half", "101%", "-1", "%"} {
		_, err := ParseThreshold(text)
		assert.ErrorContains(t, err, "is no threshold")
	}
	pass, err := ParseThreshold("50")
	require.NoError(t, err)
	assert.ErrorContains(t, (&Totals{max: 8000}).Write(io.Discard, pass, FormatTable, Options{}), "write a per cent sign")
}
