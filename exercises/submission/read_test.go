package submission

import (
	"fmt"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestAClassReadsTheSameZippedAndUnpacked(t *testing.T) {
	for _, c := range []struct {
		name  string
		files tree
		want  string
	}{
		{"entries of every form", tree{
			"ida.roth.YAML.txt": "answers:\n  1a: x", "jo/1a.txt": "y", "jo/deep/Task 2.jff": "z", "kim.zip": tree{"w/sheet1.md": "## 2\nw"}.zip(t), "lu/": "", "mo.v2": "2) v",
		}, "ida.roth: 1a=x | jo: 1a=y 2=z | kim: 2=w | lu: | mo.v2: 2=v"},
		{"stray files", tree{".DS_Store": "\x00", "__MACOSX/._a": "\x00", "a/Thumbs.db": "\x00", "a/~$1a.docx": "\x00", "a/1a.txt~": "old", "a/1a.txt": "x", "b.txt": "", "README.md": "hi"}, "a: 1a=x | b: | +passed-over"},
		{"a wrapping folder", tree{"week/a.yaml": "2: x", "week/b.yaml": "2: y"}, "a: 2=x | b: 2=y"},
		{"a wrapping zip", tree{"all.zip": tree{"a.yaml": "2: x", "b/2.txt": "y"}.zip(t)}, "a: 2=x | b: 2=y"},
		{"one student with a file a task", tree{"a/1a.txt": "x", "a/2.txt": "y"}, "a: 1a=x 2=y"},
		{"one student with an answer file", tree{"a/sheet1/answers.yaml": "2: x"}, "a: 2=x"},
		{"one student in a wrapper", tree{"submissions/a.yaml": "2: x"}, "a: 2=x"},
		{"one student's own folder", tree{"1a.txt": "x", "2.txt": "y", "photo.jpg": "\xff\xd8\xff"}, "class: 1a=x 1b!not-text 2=y +not-text"},
		{"numbered students", tree{"2.yaml": "1a: x\n2: y", "3.yaml": "2: z"}, "2: 1a=x 2=y | 3: 2=z"},
		{"numbered folders", tree{"2/1a.txt": "x", "3/2.txt": "z"}, "2: 1a=x | 3: 2=z"},
		{"a student named like a task", tree{"2.txt": "x", "a.txt": "2) y", "b.txt": "2) z"}, "2: 1a!unplaced-text 1b!unplaced-text 2!unplaced-text +unplaced-text | a: 2=y | b: 2=z"},
		{"one name twice", tree{"a.yaml": "1a: x\n2: y", "a.txt": "1b) z\n2) w"}, "a: 1a=x 1b=z 2!two-answers +joined-entries"},
		{"nothing", tree{".keep": ""}, "+no-submissions"},
		{"Moodle in folders", tree{
			"Ida Roth_31_assignsubmission_file_/1a.txt": "x", "Ida Roth_31_assignsubmission_onlinetext_/onlinetext.html": "<p>2)</p><p>S -&gt; a</p>",
			"Ida Roth_32_assignsubmission_file/s.zip": tree{"s.yaml": "2: y"}.zip(t),
		}, "31: 1a=x 2=S -> a | 32: 2=y"},
		{"Moodle without folders", tree{"I_31_assignsubmission_file_1a.txt": "x", "I_31_assignsubmission_file_2.txt": "y", "by-mail.yaml": "2: z"}, "31: 1a=x 2=y | by-mail: 2=z"},
		{"Moodle with one student", tree{"dl/I_31_assignsubmission_file/1a.txt": "x"}, "31: 1a=x"},
		{"Canvas", tree{
			"a_51_901_sheet1.yaml": "1a: x\n2: y", "a_51_902_sheet1-1.yaml": "1a:  x\n2: z", "b_LATE_52_903_2-1.txt": "w",
			"c_53_text.html": "<h1>2: C</h1><div><p>1b) no</p></div>", "d_54_link.html": "<a href=x>x</a>",
		}, "51: 1a=x 2!two-answers | 52: 2=w | 53: 1b=no | 54: 1a!not-text 1b!not-text 2!not-text +not-text"},
		{"not Canvas", tree{"ida_2024_101_a.yaml": "2: x", "jo_2024_101_a.yaml": "2: y"}, "ida_2024_101_a: 2=x | jo_2024_101_a: 2=y"},
		{"ILIAS", tree{
			"Blatt 1/Blatt 1.xlsx": "PK", "Blatt 1/Abgaben/Roth_Ida_ir_71/Verspaetete Abgabe - 2.txt": "x",
			"Blatt 1/Abgaben/Team 7/A_B_ab_72/1a.txt": "y", "Blatt 1/Abgaben/Team 7/C_D_cd_73/2.txt": "z",
		}, "71: 2=x | 72: 1a=y 2=z | 73: 1a=y 2=z | +passed-over"},
		{"a name inside changes nothing", tree{"a.zip": tree{"B_9_assignsubmission_file/2.txt": "x"}.zip(t), "b.yaml": "id: a\nstudent: a\n2: y"}, "a: 2=x | b: 2=y"},
	} {
		assert.Equal(t, c.want, summaries(read(t, c.files.write(t))), c.name)
		assert.Equal(t, c.want, summaries(read(t, c.files.writeZip(t))), c.name+", zipped")
	}
}

func TestTheFilesOfOneStudent(t *testing.T) {
	const all = "1a: x\n1b: y\n2: z"
	for _, c := range []struct {
		name  string
		files tree
		want  string
	}{
		{"a scan beside all answers", tree{"a.yaml": all, "scan.pdf": "%PDF-"}, "1a=x 1b=y 2=z +not-text"},
		{"a scan of one task", tree{"1a.txt": "x", "Aufgabe 2.PNG": ""}, "1a=x 2!not-text +not-text"},
		{"numbered pages", tree{"2.jpg": ""}, "1a!not-text 1b!not-text 2!not-text +not-text"},
		{"an answer that points to a scan", tree{"a.yaml": "1a: siehe PDF\n1b: no\n2: z", "s.pdf": ""}, "1a!not-text 1b=no 2=z +not-text"},
		{"a Word file by another name", tree{"1a.txt": "PK\x03\x04", "2.txt": `{\rtf1 x}`}, "1a!not-text 2!not-text +not-text +not-text"},
		{"an unknown id", tree{"a.yaml": "1a: x\n1c: y\n2: z"}, "1a=x 1b!unknown-task 2=z +unknown-task"},
		{"an unknown id and no gap", tree{"a.yaml": all + "\n3: w"}, "1a=x 1b=y 2=z +unknown-task"},
		{"a file of an unknown task", tree{"1a.txt": "x", "1c.txt": "y", "2.txt": "z"}, "1a=x 1b!unplaced-text 2=z +unplaced-text"},
		{"empty answers", tree{"a.yaml": "answers:\n  1a: |\n  1b: ''\n  2:", "1a.txt": " \n"}, ""},
		{"an empty answer beside a real one", tree{"a.yaml": "1a:\n2: z", "1a.txt": "x"}, "1a=x 2=z"},
		{"an untouched template beside a real answer", tree{"a.yaml": "1a: |\n  u:\n  v:\n2: z", "1a.txt": "x"}, "1a=x 2=z"},
		{"longer names", tree{"ida_1a_grammar.txt": "x", "Aufgabe 1b/answer.txt": "y", "2/g.txt": "z"}, "1a=x 1b=y 2=z"},
		{"a folder for an exercise", tree{"Aufgabe 1/a.txt": "x", "1/b.txt": "y"}, "1a=x 1b=y"},
		{"name and heading disagree", tree{"1a.txt": "## 1b\nx"}, "1a!unclear-heading 1b=x +unclear-heading"},
		{"links", tree{"s/a.yaml": "1a: {file: G.jff}\n1b: {file: ../p.pdf}\n2: {file: none}", "s/g.jff": "x", "p.pdf": ""}, "1a=x 1b!not-text 2!missing-file"},
		{"links out of the entry", tree{"a.yaml": "1a: {file: ../other.txt}\n1b: {file: /other.txt}\n2: {file: a.yaml}"}, "1a!missing-file 1b!missing-file 2!missing-file"},
		{"a broken zip", tree{"1a.txt": "x", "2.txt": "z", "rest.zip": "PK"}, "1a=x 1b!unreadable-file 2=z +unreadable-file"},
		{"a picture in online text", tree{"o.html": "<p>1a) x</p><p>1b) y</p><p>2)</p><img src=a>"}, "1a=x 1b=y 2!not-text +not-text"},
	} {
		class := tree{"other.txt": "1a) secret"}
		for name, content := range c.files {
			class["ida/"+name] = content
		}
		root := class.write(t)
		want := strings.TrimSpace("ida: " + c.want)
		assert.Equal(t, want, summary(read(t, root).Submissions[0]), c.name)
		alone, err := ReadOne(filepath.Join(root, "ida"), tasks)
		require.NoError(t, err)
		assert.Equal(t, want, summary(alone), c.name)
	}
}

func TestMessagesShowWhatWasFound(t *testing.T) {
	s := Parse("a.yaml", []byte("answers:\n  1a: no\n  1a: yes\n  1bb: x\n"), tasks)
	assert.Equal(t, "There are different answers to this task: no (a.yaml, line 2), yes (a.yaml, line 3). Only one can count.", s.Answers["1a"].Obstacle.Message.String())
	assert.True(t, s.Answers["1a"].Obstacle.Review)
	require.Len(t, s.Warnings, 1)
	assert.Equal(t, "There is an answer under 1bb, but the sheet has no such task. The nearest id is 1b.", s.Warnings[0].Message.String())
	assert.Equal(t, 4, s.Warnings[0].Line)
	assert.Equal(t, "x", s.Answers["1b"].Text)
}

func TestASheetWithOneTask(t *testing.T) {
	batch, err := Read([]string{tree{"1.txt": "1. S -> A\n2. A -> a", "2.jff": "<structure/>", "c/any.txt": "x", "d.yaml": "u: ''"}.write(t)}, []string{"1"})
	require.NoError(t, err)
	assert.Equal(t, "1: 1=1. S -> A\n2. A -> a | 2: 1=<structure/> | c: 1=x | d: 1=u: ε", summaries(batch))
}

func TestANumberThatMayBeTheSheets(t *testing.T) {
	for want, files := range map[string]tree{
		"1=S -> a 2=no":                       {"exercise1.txt": "1) S -> a\n2) no"},
		"1!unclear-heading 2!unclear-heading": {"1.txt": "1) S -> a\n2) S -> b"},
		"1=1) S -> a\n2) S -> b 2=no":         {"1.txt": "1) S -> a\n2) S -> b", "2.txt": "no"},
		"1=x 2=y":                             {"uebung1/1.txt": "x", "uebung1/2.txt": "y"},
		"2=y":                                 {"uebung1.yaml": "answers:\n  2: y"},
		"1!not-text 2!not-text +not-text":     {"uebung1.pdf": ""},
	} {
		assert.Equal(t, "a: "+want, summary(Parse("a.zip", []byte(files.zip(t)), []string{"1", "2"})))
	}
}

func TestSeveralPaths(t *testing.T) {
	root := tree{"mon/a.yaml": "2: x", "mon/b.yaml": "2: y", "tue/a.yaml": "2: z", "c/answers.yaml": "2: w", "tcs_winter_sheet_3/e.yaml": "2: u", "d.zip": tree{"sheet1.yaml": "2: v"}.zip(t)}.write(t)
	in := func(names ...string) string {
		for i := range names {
			names[i] = filepath.Join(root, names[i])
		}
		return summaries(read(t, names...))
	}
	assert.Equal(t, "a: 2=x | b: 2=y", in("mon/b.yaml", "mon/a.yaml", "mon/a.yaml"))
	assert.Equal(t, "a (mon): 2=x +same-id | a (tue): 2=z +same-id | b: 2=y", in("mon", "tue"))
	assert.Equal(t, "e: 2=u", in("tcs_winter_sheet_3"))
	assert.Equal(t, "c: 2=w | d: 2=v", in("c", "d.zip"))
}

func TestWhatPlatformsTell(t *testing.T) {
	type facts struct {
		ID, Name, Entry, Group string
		Platform               Platform
		Late                   bool
	}
	for path, want := range map[string]facts{
		"J\x81rg_31_assignsubmission_file/a.yaml":          {"31", "Jürg", "Jürg_31", "", Moodle, false},
		"J\xfcrg_31_assignsubmission_file\\a.yaml":         {"31", "Jürg", "Jürg_31", "", Moodle, false},
		"Ju\u0308rg_31_assignsubmission_file_a.yaml":       {"31", "Jürg", "Jürg_31", "", Moodle, false},
		"jo_LATE_52_903_a.yaml":                            {"52", "jo", "jo_LATE_52", "", Canvas, true},
		"S/Team 7/Roth_Ida_ir_71/Late Submission - a.yaml": {"71", "Ida Roth", "Roth_Ida_ir_71", "Team 7", ILIAS, true},
	} {
		s := read(t, tree{path: "name: Else\n2: x"}.writeZip(t)).Submissions[0]
		assert.Equal(t, want, facts{s.ID, s.Name, s.Entry, s.Group, s.Platform, s.Late})
		assert.Equal(t, Answer{Text: "x", File: s.Answers["2"].File, Line: 2}, s.Answers["2"])
	}
}

func TestAnUnusablePath(t *testing.T) {
	root := tree{"cut.zip": "PK\x03\x04"}.write(t)
	_, err := Read([]string{filepath.Join(root, "none")}, tasks)
	assert.ErrorContains(t, err, "none does not exist")
	_, err = Read([]string{filepath.Join(root, "cut.zip")}, tasks)
	assert.ErrorContains(t, err, "cut.zip cannot be read")
}

func BenchmarkRead10000(b *testing.B) {
	var ids []string
	var entries []Entry
	for i := range 10 {
		ids = append(ids, fmt.Sprint(i+1))
		entries = append(entries, Entry{ID: ids[i], Text: "S -> aSb | AB | ε\nA -> aA | a\nB -> bB | b"})
	}
	class := tree{}
	for i := range 10_000 {
		class[fmt.Sprintf("s%05d.yaml", i)] = Format(entries)
	}
	root := class.write(b)
	for b.Loop() {
		batch, err := Read([]string{root}, ids)
		require.NoError(b, err)
		require.Len(b, batch.Submissions[9999].Answers, 10)
	}
}
