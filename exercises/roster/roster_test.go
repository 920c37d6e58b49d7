package roster

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"grade/exercises/submission"
)

const (
	english = "\ufeffIdentifier,\"Full name\",\"Email address\",Status,Grade,\"Maximum Grade\",\"Last modified (grade)\"\n" +
		"\"Participant 31\",\"Jürg Roth\",jr@example.org,\"Submitted for grading - 2 hours late\",,10.00,-\n" +
		"\"Participant 32\",\"Ida Wolf\",iw@example.org,\"No submission\",,10.00,-\n"
	german = "ID,Vollständiger Name,Status,Bewertung,Bestwertung,Zuletzt geändert (Bewertung)\n" +
		"Teilnehmer/in31,Jürg Roth,Zur Bewertung abgegeben - 2 Stunden zu spät,,\"10,00\",-\n" +
		"Teilnehmer/in32,Ida Wolf,Keine Abgabe,,\"10,00\",-\n"
	groups = "Identifier,Full name,Status,Group,Grade,Last modified (grade)\n" +
		"Participant 7,Ida,,Team_A,,-\nParticipant 8,Jo,,Team_A,,-\nParticipant 9,Kim,,Team B,,-\nParticipant 10,Lu,,Default group,,-\n"
)

func TestEveryFormGivesTheSamePeople(t *testing.T) {
	for text, platform := range map[string]submission.Platform{
		english: submission.Moodle,
		german:  submission.Moodle,
		"ID;Vollst\xe4ndiger Name;Bestwertung;Zuletzt ge\xe4ndert (Bewertung);;\r\nTeilnehmer/in31;J\xfcrg Roth;10,00;-;;\r\nTeilnehmer/in32;Ida Wolf\r\n;;;\r\n": submission.Moodle,
		"\"Identifier,\"\"Full name\"\"\"\n\"Participant 31,\"\"Jürg Roth\"\"\"\n\"Participant 32,Ida Wolf\"\n":                                                   submission.Moodle,
		"Student,ID,Section,S (1)\n,,,Manual Posting\n    Points Possible,,,10\nJürg Roth,31,,\nIda Wolf,32,,\n":                                                  submission.Canvas,
		"LastName,FirstName,ID,Section\nPoints Possible,,,\nRoth,Jürg,31,\nWolf,Ida,32,\n":                                                                        submission.Canvas,
		"id,name\n31,Jürg Roth\n32,Ida Wolf\n32,Ida Wolf":                                                                                                         "",
		"31, Jürg Roth\n32, \"Ida Wolf\"":                                                "",
		"31\tJürg\u00a0Roth\n32\tIda Wolf\n---":                                          "",
		"numéro;nom\n31;Jürg Roth\n32.0;Ida Wolf":                                        "",
		"sep=;\nTutorial 2, winter\n\nName;Vorname;Matr.-Nr.\nRoth;Jürg;31\nWolf;Ida;32": "",
	} {
		r, err := parse([]byte(text))
		require.NoError(t, err, text)
		var people []string
		for _, p := range r.People {
			people = append(people, p.ID+" "+p.Name)
		}
		assert.Equal(t, []string{"31 Jürg Roth", "32 Ida Wolf"}, people, text)
		assert.Equal(t, platform, r.Platform, text)
	}
}

func TestFaults(t *testing.T) {
	for text, want := range map[string]string{
		"":                                       "lists nobody",
		"PK\x03\x04":                             "not a CSV file",
		"name,group\nIda,A":                      "Line 1 names no column of ids",
		"id,name\n1,Ida\n,Jo":                    "Line 3 has no id",
		"id,name\n1,Ida\n1,Jo":                   "Lines 2 and 3 give the id 1 to two people",
		"id;name\n1,2346E+11;Ida":                "In line 2 a spreadsheet has rounded",
		"id,name\n1,\"Ida\n2,Jo\n3,Lu":           "quotation mark in line 2",
		english + "Participant 33,Roth,Jo,,,,,-": "Line 4 has 8 cells",
		"id,name\n1" + strings.Repeat(",", maxColumns): "passes the limit",
	} {
		path := filepath.Join(t.TempDir(), "list.csv")
		require.NoError(t, os.WriteFile(path, []byte(text), 0o644))
		_, err := Read(path)
		assert.ErrorContains(t, err, want)
		assert.ErrorContains(t, err, "list.csv")
	}
	_, err := Read(filepath.Join(t.TempDir(), "none.csv"))
	assert.ErrorContains(t, err, "none.csv cannot be read")
}

func moodle(id, name string) submission.Submission {
	return submission.Submission{ID: id, Name: name, Platform: submission.Moodle}
}

func TestApply(t *testing.T) {
	type class = []submission.Submission
	for _, c := range []struct {
		name, roster string
		class        class
		want         string // id, name, group, <whose answers, flags and warnings
	}{
		{"English", english, class{moodle("31", "Jurg"), moodle("99", "Ida Wolf")}, "31 Jürg Roth <31 late | 32 Ida Wolf absent | 99 Ida Wolf <99 +not-on-roster"},
		{"German", german, class{moodle("31", "")}, "31 Jürg Roth <31 late | 32 Ida Wolf absent"},
		{"another assignment's", english, class{moodle("5", "Jo")}, "31 Jürg Roth absent +not-downloaded | 32 Ida Wolf absent | 5 Jo <5 +not-on-roster | +wrong-roster"},
		{"by mail", english, class{{ID: "IW"}, {ID: "jr@example.org"}, moodle("31", "")}, "31 Jürg Roth <31 late | 32 Ida Wolf <IW | jr@example.org <jr@example.org +not-on-roster"},
		{"a group whose id is somebody's", groups, class{moodle("9", "Team A"), moodle("Default group", "Default group")},
			"10 Lu Default group <Default group | 7 Ida Team_A <9 | 8 Jo Team_A <9 | 9 Kim absent"},
		{"an unknown group whose id is somebody's", groups, class{moodle("9", "Team C")},
			"10 Lu absent | 7 Ida absent | 8 Jo absent | 9 Kim absent | 9 (Team C) Team C <9 +not-on-roster | +wrong-roster"},
		{"a copy for each member", groups, class{moodle("7", "Team A-Ida"), moodle("8", "Team A-Jo")}, "10 Lu absent | 7 Ida Team_A <7 | 8 Jo Team_A <8 | 9 Kim absent"},
		{"tutorials are no teams", "id,name,group\n007,Ida,Mon\n8,Jo,Mon", class{{ID: "7", Name: "Mon"}}, "007 Ida <7 | 8 Jo absent"},
		{"an entry named after a group", "id,name,group\n7,Ida,T 1\n8,Jo,T 1", class{{ID: "t1"}, {ID: "8"}}, "7 Ida T 1 <t1 | 8 Jo <8"},
		{"a Canvas group", "id,name,group\n7,Ida,T 1\n8,Jo,T 1", class{{ID: "7", Name: "t1", Platform: submission.Canvas}}, "7 Ida T 1 <7 | 8 Jo T 1 <7"},
		{"an ILIAS team", "id,name,team\n7,Ida,Team 3\n8,Jo,Team 3", class{{ID: "7", Group: "Team 3", Platform: submission.ILIAS}}, "7 Ida Team 3 <7 | 8 Jo Team 3 <7"},
		{"a draft", "Identifier,Full name,Status\nParticipant 7,?ukasz,Draft (not submitted)", class{moodle("7", "Łukasz")}, "7 Łukasz <7 +draft"},
	} {
		r, err := parse([]byte(c.roster))
		require.NoError(t, err)
		for i, s := range c.class {
			c.class[i].Answers = map[string]submission.Answer{"1": {Text: "<" + s.ID}}
		}
		batch := &submission.Batch{Submissions: c.class}
		r.Apply(batch)
		assert.Equal(t, c.want, summary(batch), c.name)
	}
}

func summary(b *submission.Batch) string {
	var parts []string
	for _, s := range b.Submissions {
		text := fmt.Sprintln(s.ID, s.Name, s.Group, s.Answers["1"].Text)
		if s.Late {
			text += " late"
		}
		if s.Absent {
			text += " absent"
		}
		for _, w := range s.Warnings {
			text += " +" + w.Code
		}
		parts = append(parts, strings.Join(strings.Fields(text), " "))
	}
	for _, w := range b.Warnings {
		parts = append(parts, "+"+w.Code)
	}
	return strings.Join(parts, " | ")
}

func FuzzParse(f *testing.F) {
	for _, seed := range []string{english, german, groups, "Student,ID,Section\nPoints Possible\nA,7,", "7;Ida"} {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		r, err := parse(data)
		if err != nil {
			return
		}
		for _, p := range r.People {
			require.True(t, r.Titles == nil || len(p.Cells) == len(r.Titles))
		}
		batch := &submission.Batch{Submissions: []submission.Submission{moodle("7", "Team A"), {ID: "31"}}}
		r.Apply(batch)
		require.GreaterOrEqual(t, len(batch.Submissions), len(r.People))
		for i, s := range batch.Submissions {
			require.True(t, s.ID != "" && (i == 0 || batch.Submissions[i-1].ID < s.ID), "ids are sorted and distinct")
		}
	})
}
