package upload

import (
	"archive/zip"
	"bytes"
	"errors"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"grade/checker"
	"grade/exercises"
	"grade/exercises/roster"
	"grade/exercises/submission"
	"grade/internal/msg"
)

func student(p submission.Platform, id, entry string, status checker.Status, findings ...checker.Finding) checker.Student {
	return checker.Student{
		Submission: submission.Submission{ID: id, Name: "N" + id, Platform: p, Entry: entry, Absent: status == checker.Missing},
		Results:    []checker.Result{{Task: "1", Status: status, Points: 2500, Max: 3 * exercises.Point, Findings: findings}},
	}
}

func page(s *checker.Student) ([]byte, error) { return []byte("page of " + s.Name), nil }

// run gives the text of every file, that of a zip as "name=content" lines, and the notices.
func run(t *testing.T, title, list string, students ...checker.Student) (texts map[string]string, notices string) {
	var r *roster.Roster
	if list != "" {
		path := filepath.Join(t.TempDir(), "roster.csv")
		require.NoError(t, os.WriteFile(path, []byte(list), 0o644))
		var err error
		r, err = roster.Read(path)
		require.NoError(t, err)
	}
	results := &checker.Results{Title: title, Max: 3 * exercises.Point, Students: students}
	files, told, err := Files(results, r, page, msg.English)
	require.NoError(t, err)
	again, _, err := Files(results, r, page, msg.English)
	require.NoError(t, err)
	require.Equal(t, files, again)
	texts = map[string]string{}
	for _, f := range files {
		require.Contains(t, []string{moodleWorksheet, moodleFeedback, canvasGradebook, iliasFeedback}, f.Name)
		if texts[f.Name] = string(f.Data); strings.HasSuffix(f.Name, ".zip") {
			texts[f.Name] = unzip(t, f.Data)
		}
	}
	for _, m := range told {
		notices += m.String() + "\n"
	}
	return texts, notices
}

func unzip(t *testing.T, data []byte) (listing string) {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	require.NoError(t, err)
	for _, f := range archive.File {
		content, err := f.Open()
		require.NoError(t, err)
		text, err := io.ReadAll(content)
		require.NoError(t, err)
		listing += f.Name + "=" + string(text) + "\n"
	}
	return listing
}

func TestMoodle(t *testing.T) {
	const titles = "ID;Vollständiger Name;Bewertung;Bestwertung;Bewertung kann geändert werden;Zuletzt geändert (Bewertung);Feedback als Kommentar\n"
	mistake := checker.Finding{Role: checker.Mistake, Message: msg.Of(msg.Formal("S -> <a>\n\"\\"))}
	secret := checker.Finding{Role: checker.Mistake, Secret: true, Message: msg.Of(msg.Text("solution")), Hint: msg.Of(msg.Text("hint"))}
	texts, notices := run(t, "Sheet", titles+
		"Teilnehmer/in1;=Jü\\;1;3,00;Ja;-;old\nTeilnehmer/in2;B;;3,00;Ja;-;keep\nTeilnehmer/in3;C;;3,00;Nein;-;\nTeilnehmer/in4;D;;3,00;Ja;-;\n",
		student(submission.Moodle, "1", "../J_ü_1", checker.Partial, mistake, secret, checker.Finding{Code: checker.CommentCode, Message: msg.Of(msg.Text("well"))}),
		student(submission.Moodle, "2", "B_2", checker.Review),
		student(submission.Moodle, "3", "C_3", checker.Partial),
		student(submission.Moodle, "4", "", checker.Missing),
		student("", "x", "", checker.Partial))
	assert.Equal(t, map[string]string{
		moodleWorksheet: "\ufeff" + `ID,"Vollständiger Name",Bewertung,Bestwertung,"Bewertung kann geändert werden","Zuletzt geändert (Bewertung)","Feedback als Kommentar"` + "\n" +
			`Teilnehmer/in1,"'=Jü&#92;",2.5,"3,00",Ja,-,"<p>2.5 of 3 points</p><p>1: 2.5/3<br>S -&gt; &lt;a&gt; &#34;&#92;<br>hint<br>well</p>"` + "\n",
		moodleFeedback: "J ü_1_assignsubmission_file_/feedback.html=page of N1\nC_3_assignsubmission_file_/feedback.html=page of N3\n",
	}, texts)
	for _, want := range []string{"in review and is left out of the upload: N2 (2)", "handed in nothing and is left out of the upload: N4", "uploaded: Nx", "left out of the worksheet: N3", "has in Moodle: N1"} {
		assert.Contains(t, notices, want)
	}
}

func TestWorksheetsThatNeedANotice(t *testing.T) {
	for _, c := range []struct{ list, row, notice string }{
		{"", "", "name it with --roster"},
		{"Identifier,Grade\nParticipant 1,", "", "lacks the column"},
		{"Identifier,Grade,Maximum grade,Last modified (grade)\nParticipant 1,,100.00,-", `"Participant 1",83.33,100.00,-`, "scaled"},
		{"Identifier,Grade,Scale,Last modified (grade)\nParticipant 1,,good,-", `"Participant 1",,good,-`, "on a scale"},
	} {
		texts, notices := run(t, "Sheet", c.list, student(submission.Moodle, "1", "A_1", checker.Partial))
		_, rows, _ := strings.Cut(texts[moodleWorksheet], "\n")
		assert.Equal(t, c.row, strings.TrimSpace(rows))
		assert.Contains(t, notices, c.notice)
	}
}

func TestMoodleGroups(t *testing.T) {
	var class []checker.Student
	for i, entry := range []string{"Team A_88", "Team A_88", "Team B_89", "Team B_89", "Team C_90", "Team C_90", "Default group"} {
		s := student(submission.Moodle, string(rune('1'+i)), entry, checker.Partial)
		s.Group, _, _ = strings.Cut(entry, "_")
		class = append(class, s)
	}
	class[3].Results[0].Points = 0
	class[5].Results[0].Status = checker.Review
	texts, notices := run(t, "Sheet", "", class...)
	assert.Equal(t, "Team A_88_assignsubmission_file_/feedback.html=page of Team A\n", texts[moodleFeedback])
	assert.Contains(t, notices, "differ: N3 (3), N4 (4)")
	assert.Contains(t, notices, "cannot get a feedback file from Moodle: N7")
}

func TestCanvas(t *testing.T) {
	texts, notices := run(t, "Sheet 1", "Student,ID,SIS Login ID,Section,Sheet 10 (70),Sheet 1 (71),Final Score\n"+
		"    Points Possible,,,,5,6.00,(read only)\n\"Roth, Ida\",1,ir,T,4,1.00,\nB,2,,T,,3,\nC,3,,T,,EX,\n",
		student(submission.Canvas, "1", "", checker.Partial), student(submission.Canvas, "2", "", checker.Review), student(submission.Canvas, "3", "", checker.Partial))
	assert.Equal(t, map[string]string{
		canvasGradebook: "Student,ID,\"SIS Login ID\",Section,\"Sheet 1 (71)\"\n\"    Points Possible\",,,,6\n\"Roth, Ida\",1,ir,T,5\n",
	}, texts)
	for _, want := range []string{"scaled", "left out of the gradebook: N3", "has in Canvas: N1"} {
		assert.Contains(t, notices, want)
	}
}

func TestChoosingTheCanvasColumn(t *testing.T) {
	for _, c := range []struct{ title, columns, want string }{
		{"Sheet 7: Grammars", "Sheet 6 (1),Sheet 07 (2)", "Sheet 07 (2)"},
		{"Sheet 7", "Homework 7 (1)", "Homework 7 (1)"},
		{"Grammars", "Homework (1)", "Homework (1)"},
		{"Sheet 7", "Sheet 6 (1)", ""},
		{"Sheet 7", "Sheet 7 (1),Sheet 7 (2)", ""},
		{"Grammars", "Sheet 6 (1),Sheet 7 (2)", ""},
		{"Sheet 7", "Final Score", ""},
	} {
		texts, notices := run(t, c.title, "Student,ID,Section,"+c.columns+"\nA,1,", student(submission.Canvas, "1", "", checker.Partial))
		if c.want == "" {
			assert.Empty(t, texts, c.columns)
			assert.Contains(t, notices, "No Canvas gradebook was written")
		} else {
			assert.Equal(t, "Student,ID,Section,\""+c.want+"\"\nA,1,,2.5\n", texts[canvasGradebook])
			assert.Contains(t, notices, c.want)
		}
	}
}

func TestCanvasWithoutARoster(t *testing.T) {
	texts, notices := run(t, "Sheet", "", student(submission.Canvas, "1", "", checker.Partial), student(submission.Canvas, "Xk3", "", checker.Partial))
	assert.Equal(t, "Student,ID,Section,Sheet\nN1,1,,2.5\n", texts[canvasGradebook])
	assert.Contains(t, notices, "an assignment called “Sheet”")
	assert.Contains(t, notices, "anonymous")
}

func TestILIAS(t *testing.T) {
	texts, _ := run(t, "Blatt 1/2", "", student(submission.ILIAS, "71", "Roth_Ida_ir_71", checker.Partial),
		student(submission.ILIAS, "72", "", checker.Partial), student(submission.ILIAS, "73", "A_B_c_73", checker.Review))
	assert.Equal(t, map[string]string{
		iliasFeedback: "multi_feedback_Blatt_12/Roth_Ida_ir_71/feedback.html=page of N71\nmulti_feedback_Blatt_12/N72_72/feedback.html=page of N72\n",
	}, texts)
}

func TestAPlainClassHasNoUploads(t *testing.T) {
	texts, notices := run(t, "Sheet", "id\na", student("", "a", "", checker.Review))
	assert.Empty(t, texts)
	assert.Empty(t, notices)
}

func TestAFailingPageStopsTheUpload(t *testing.T) {
	fault := errors.New("no page")
	results := &checker.Results{Students: []checker.Student{student(submission.ILIAS, "1", "A_B_c_1", checker.Correct)}}
	_, _, err := Files(results, nil, func(*checker.Student) ([]byte, error) { return nil, fault }, msg.English)
	assert.ErrorIs(t, err, fault)
}
