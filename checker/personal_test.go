package checker

import (
	"fmt"
	"slices"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"grade/exercises"
	"grade/exercises/marks"
	"grade/exercises/submission"
)

func personalSheet(t *testing.T, text string) *Sheet {
	t.Helper()
	sheet, err := Parse("sheet.yaml", text)
	require.NoError(t, err)
	return sheet
}

func TestAnInstanceFollowsSeedTaskAndStudent(t *testing.T) {
	const tasks = "tasks: [{id: a, kind: cnf, generate: easy, points: 3}, {id: b, kind: cnf, generate: easy}, {id: c, kind: empty, grammar: S -> a}]"
	sheet := personalSheet(t, "seed: one\n"+tasks)
	givens := func(s *Sheet, student string, task int) string { return s.TasksFor(student)[task].Source.Text.Value }
	own := givens(sheet, "jürgen", 0)
	assert.Equal(t, own, givens(personalSheet(t, "seed: one\n"+tasks), " Ju\u0308rgen", 0))
	assert.Equal(t, givens(sheet, "jürgen", 1), givens(sheet.Only([]int{1}), "jürgen", 0))
	assert.NotEqual(t, own, givens(sheet, "ada", 0))
	assert.NotEqual(t, own, givens(sheet, "jürgen", 1))
	assert.NotEqual(t, own, givens(personalSheet(t, "seed: two\n"+tasks), "jürgen", 0))
	assert.Equal(t, 3*exercises.Point, sheet.TasksFor("ada")[0].Points)
	assert.Same(t, sheet.TasksFor("ada")[2], sheet.TasksFor("bo")[2])
	assert.True(t, sheet.Personal())
	assert.False(t, sheet.Only([]int{2}).Personal())
}

func TestSpellingsOfGenerate(t *testing.T) {
	for value, difficulty := range map[string]string{
		"Hard": "hard", "true": "medium", "": "medium", "~": "medium", "{}": "medium", "{difficulty: easy}": "easy",
	} {
		sheet := personalSheet(t, "tasks:\n- id: 1\n  kind: cyk\n  generate: "+value+"\n  points: 2")
		assert.Equal(t, difficulty, sheet.Tasks[0].Generate, value)
	}
}

func TestWhatCannotBeGeneratedIsRefused(t *testing.T) {
	for keys, says := range map[string]string{
		"kind: cyk\n  generate: tough":                                                   "4: task 1: .*easy, medium, hard",
		"kind: cyk\n  generate: {level: hard}":                                           "4: task 1: .*difficulty",
		"kind: cyk\n  generate: easy\n  word: ab":                                        "5: task 1: .*word",
		"kind: number\n  generate: easy":                                                 "4: task 1: .*Remove the key generate",
		"kind: disjoint\n  generate: easy":                                               "4: task 1: .*Write the givens",
		"kind: symbols\n  generate: easy":                                                "2: task 1: .*find",
		"kind: symbols\n  generate: easy\n  find: useful\n  rounds: true":                "6: task 1: .*useful",
		"kind: cnf\n  generate: easy\n  steps: [no-epsilon, no-unit]":                    "5: task 1: .*separate-terminals",
		"kind: transform\n  generate: easy\n  into: [cnf, gnf]":                          "5: task 1: .*Drop one",
		"kind: write-grammar\n  generate: easy\n  require: [right-linear, cnf]":          "5: task 1: .*Drop one",
		"kind: write-pda\n  generate: easy\n  require: one-state\n  accept: final-state": "5: task 1: .*accept: empty-stack",
		"kind: words\n  generate: easy\n  up-to: 30":                                     "5: task 1: .*from 3 to 8",
	} {
		_, err := Parse("sheet.yaml", "tasks:\n- id: 1\n  "+keys)
		require.Error(t, err, keys)
		assert.Regexp(t, "^sheet.yaml:"+says+".*$", err.Error())
	}
}

func TestFewVariantsAreKept(t *testing.T) {
	sheet := personalSheet(t, "tasks: [{id: 1, kind: empty, generate: easy}]")
	first := sheet.TasksFor("first")[0]
	assert.Same(t, first, sheet.TasksFor("first")[0])
	var students sync.WaitGroup
	for i := range 4 * maxKeptVariants {
		students.Go(func() { sheet.TasksFor(fmt.Sprint(i / 2)) })
	}
	students.Wait()
	assert.Len(t, sheet.tasks[0].variants.kept, maxKeptVariants)
	assert.Equal(t, first.Statement(), sheet.TasksFor("first")[0].Statement())
}

func TestGroupsKeepInstancesApart(t *testing.T) {
	sheet := personalSheet(t, "tasks: [{id: 1, kind: empty, generate: easy}]")
	batch, yes := &submission.Batch{}, map[string]submission.Answer{"1": {Text: "yes"}}
	for i := range 12 {
		batch.Submissions = append(batch.Submissions, submission.Submission{ID: fmt.Sprint("s", i), Answers: yes})
	}
	// The roster has given the answer of s0 to a partner.
	batch.Submissions = append(batch.Submissions, submission.Submission{ID: "partner", EntryID: "s0", Answers: yes})
	results := sheet.Grade(batch, nil)
	fingerprints := map[string]bool{}
	for _, student := range results.Students {
		empty := sheet.TasksFor(student.HandedInAs())[0].Source.Grammar.IsEmpty()
		assert.Equal(t, empty, student.Results[0].Status == Correct)
		assert.Equal(t, student.ID == "partner", len(student.Warnings) == 1)
		fingerprints[student.Results[0].Fingerprint] = true
	}
	assert.Len(t, fingerprints, 12)
	groups := results.Groups(0)
	for _, group := range groups {
		assert.True(t, len(group.Members) == 1 || slices.Equal(group.Members, []int{0, 12}), group)
	}

	shared := groups[slices.IndexFunc(groups, func(g Group) bool { return g.Mistakes == nil })]
	results.ApplyMarks(&marks.File{Marks: []marks.Mark{{Task: "1", Group: shared.Key, Points: new(exercises.Point / 2)}}})
	for i, student := range results.Students {
		assert.Equal(t, i%12 == 0, student.Results[0].ByHand, student.ID)
	}
}

func TestAnInstanceThatCannotBePosedGoesToReview(t *testing.T) {
	sheet := personalSheet(t, "tasks: [{id: 1, kind: pda-run, generate: hard}]")
	sheet.Tasks[0].Kind = "manual" // no sheet that loads is known to fail for a single student
	task := sheet.TasksFor("ada")[0]
	assert.Equal(t, Review, task.Check(submission.Answer{Text: "(q0, ε, Z)"}).Status)
	assert.Equal(t, None, task.Solve().Origin)
}
