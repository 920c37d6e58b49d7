package checker

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"grade/exercises"
	"grade/exercises/marks"
	"grade/exercises/submission"
)

// classToMark has one task of 4 points. ada and bo gave the same answer up to names, cy shares
// their mistake and has another, di awaits review and ed gave no answer.
func classToMark() *Results {
	lacksEpsilon := []Finding{{Code: "missing-word", Role: Mistake, Word: new("")}, {Code: "near-miss", Role: Scoring}}
	r := &Results{Max: 4000, Tasks: []Column{{ID: "1a", Max: 4000}}}
	add := func(id, text string, result Result) {
		result.Task, result.Max, result.Answer.Text = "1a", 4000, text
		r.Students = append(r.Students, Student{Submission: submission.Submission{ID: id}, Results: []Result{result}})
	}
	add("ada", "S -> aS | a", Result{Status: Partial, Points: 2000, Certainty: Proved, Fingerprint: "plus", Findings: lacksEpsilon})
	add("bo", "T -> aT | a", Result{Status: Partial, Points: 2000, Certainty: Proved, Fingerprint: "plus", Findings: lacksEpsilon})
	add("cy", "S -> b", Result{Status: Wrong, Fingerprint: "b", Findings: []Finding{lacksEpsilon[0], {Code: "extra-word", Role: Mistake, Word: new("b")}}})
	add("di", "By induction.", Result{Status: Review, Fingerprint: "prose", Findings: []Finding{{Code: "manual", Role: Mistake}}})
	add("ed", "", Result{Status: Missing})
	return r
}

func pinned(student, text string) marks.Member {
	return marks.Member{Student: student, Digest: marks.Digest(submission.Answer{Text: text})}
}

func markOf(group string, points exercises.Points, members ...marks.Member) marks.Mark {
	return marks.Mark{Task: "1a", Group: group, Points: &points, Members: members}
}

func TestGroupsHaveStableKeys(t *testing.T) {
	var groups []string
	for _, group := range classToMark().Groups(0) {
		groups = append(groups, fmt.Sprint(group.Key, " ", group.Members))
	}
	ada := pinned("ada", "S -> aS | a").Digest
	assert.Equal(t, []string{"missing-word ε [0 1 2]", "same-as " + ada + " [0 1]", "extra-word b [2]"}, groups[:3])
	assert.Equal(t, "wrong-cell 1,3", mistakeKey(Finding{Code: "wrong-cell", Cell: &[2]int{1, 3}}))
	assert.Equal(t, "extra-word in no-unit id + id", mistakeKey(Finding{Code: "extra-word", Part: "no-unit", Word: new("id + id")}))
}

func TestApplyMarks(t *testing.T) {
	ada, bo, cy := pinned("ada", "S -> aS | a"), pinned("bo", "\n  T -> aT | a \n"), pinned("cy", "S -> b")
	const epsilon = "missing-word ε"
	for name, c := range map[string]struct {
		marks    []marks.Mark
		points   string
		warnings []string
	}{
		"one answer":              {[]marks.Mark{markOf("", 3500, ada)}, "*3.5 2 0 0 0", nil},
		"without a digest":        {[]marks.Mark{markOf("", 1000, marks.Member{Student: "ed"})}, "2 2 0 0 *1", nil},
		"changed answer":          {[]marks.Mark{markOf("", 4000, pinned("ada", "S -> a"))}, "2 2 0 0 0", []string{"mark-changed-answer"}},
		"changed and marked anew": {[]marks.Mark{markOf("", 4000, pinned("ada", "S -> a")), markOf("", 1000, ada)}, "*1 2 0 0 0", nil},
		"group":                   {[]marks.Mark{markOf(epsilon, 3000, ada, bo, cy)}, "*3 *3 *3 0 0", nil},
		"group without members":   {[]marks.Mark{markOf(epsilon, 3000)}, "*3 *3 *3 0 0", nil},
		"newcomer":                {[]marks.Mark{markOf(epsilon, 3000, ada, bo)}, "*3 *3 0 0 0", []string{"mark-newcomer"}},
		"changed member":          {[]marks.Mark{markOf(epsilon, 3000, ada, bo, pinned("cy", "S -> c"))}, "*3 *3 0 0 0", []string{"mark-changed-answer"}},
		"group in two entries":    {[]marks.Mark{markOf(epsilon, 3000, ada, bo), markOf(epsilon, 1000, cy)}, "*3 *3 *1 0 0", nil},
		"group of old":            {[]marks.Mark{markOf("renamed-since", 3000, ada)}, "*3 2 0 0 0", []string{"mark-left-group"}},
		"equal answers":           {[]marks.Mark{markOf("same-as "+bo.Digest, 3000)}, "*3 *3 0 0 0", nil},
		"own mark beats group":    {[]marks.Mark{markOf("", 500, cy), markOf(epsilon, 3000)}, "*3 *3 *0.5 0 0", nil},
		"groups disagree":         {[]marks.Mark{markOf(epsilon, 3000), markOf("extra-word b", 1000)}, "*3 *3 0 0 0", []string{"mark-conflict"}},
		"too many points":         {[]marks.Mark{markOf("", 4001, ada)}, "2 2 0 0 0", []string{"mark-too-high"}},
		"unknown student":         {[]marks.Mark{markOf("", 1000, pinned("zoe", ""))}, "2 2 0 0 0", []string{"mark-unknown-student"}},
		"unknown group":           {[]marks.Mark{markOf("extra-word c", 1000)}, "2 2 0 0 0", []string{"mark-unknown-group"}},
		"unknown task":            {[]marks.Mark{{Task: "1b", Comment: "Fine.", Members: []marks.Member{ada}}}, "2 2 0 0 0", []string{"mark-unknown-task"}},
	} {
		r := classToMark()
		r.ApplyMarks(&marks.File{Path: "marks.yaml", Marks: c.marks})
		points := ""
		for _, s := range r.Students {
			points += map[bool]string{true: " *", false: " "}[s.Results[0].ByHand] + s.Points().String()
		}
		var warnings []string
		for _, w := range r.Warnings {
			warnings = append(warnings, w.Code)
			assert.Equal(t, "marks.yaml", w.File)
		}
		assert.Equal(t, c.points, points[1:], name)
		assert.Equal(t, c.warnings, warnings, name)
	}
}

func TestStatusFollowsAMarksPoints(t *testing.T) {
	for points, want := range map[exercises.Points]Status{0: Wrong, 1: Partial, 4000: Correct} {
		r := classToMark()
		r.ApplyMarks(&marks.File{Marks: []marks.Mark{markOf("", points, marks.Member{Student: "di"})}})
		result := r.Students[3].Results[0]
		assert.Equal(t, want, result.Status)
		require.Len(t, result.Findings, 1, "the call for a review is gone")
		assert.Equal(t, "The tutor set these points.", result.Findings[0].Message.String())
	}
}

func TestAMarkChangesOnlyItsOwnFindings(t *testing.T) {
	r := classToMark()
	own := markOf("", 3000, marks.Member{Student: "ada"})
	own.Comment = "Nearly."
	r.ApplyMarks(&marks.File{Marks: []marks.Mark{own, {Task: "1a", Group: "missing-word ε", Comment: "Mind ε."}}})
	told := func(student int) (lines []string) {
		for _, f := range r.Students[student].Results[0].Findings {
			lines = append(lines, f.Code+" "+f.Message.String())
		}
		return lines
	}
	assert.Equal(t, []string{"missing-word ", "by-hand The tutor set these points; the automatic check gave 2.", "comment Nearly."}, told(0))
	assert.Equal(t, []string{"missing-word ", "near-miss ", "comment Mind ε."}, told(1))
	assert.Empty(t, r.Students[0].Results[0].Certainty)
	assert.False(t, r.Students[1].Results[0].ByHand)
}
