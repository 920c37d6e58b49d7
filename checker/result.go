package checker

import (
	"grade/exercises"
	"grade/exercises/submission"
	"grade/internal/document"
	"grade/internal/msg"
)

// Status is the verdict on one answer.
type Status string

// The statuses. Only Correct earns all the points.
const (
	Correct    Status = "correct"
	Partial    Status = "partial" // wrong, but it earns some points
	Wrong      Status = "wrong"
	Missing    Status = "missing"
	Unreadable Status = "unreadable"
	Review     Status = "review" // a person has to decide
)

// Certainty says how far a verdict is known to hold. Answers that were not judged have none.
type Certainty string

// The certainties.
const (
	Proved  Certainty = "proved"
	Bounded Certainty = "bounded" // no fault up to [Result.CheckedUpTo]
)

// Results are the marks of a class on one sheet.
type Results struct {
	Title    string
	Max      exercises.Points
	Tasks    []Column
	Students []Student            // sorted by ID
	Warnings []submission.Warning // those that belong to no student
}

// A Column names a task in the results.
type Column struct {
	ID, Kind string
	Max      exercises.Points
}

// A Student is one submission with its marks.
type Student struct {
	submission.Submission
	Results []Result // in the order of [Results.Tasks]
}

// Points gives the sum of the student's points.
func (s *Student) Points() exercises.Points {
	var sum exercises.Points
	for i := range s.Results {
		sum += s.Results[i].Points
	}
	return sum
}

// A Result is the judgement of one answer. Results of equal answers share their slices: replace a
// slice rather than change it.
type Result struct {
	Task        string
	Status      Status
	Points, Max exercises.Points
	Certainty   Certainty
	CheckedUpTo int    // for Bounded: the length up to which every word was compared, or the largest n played
	Method      string // for a proved equality of languages: the name of the proof
	Findings    []Finding
	Answer      submission.Answer
	Statement   []document.Block // the task as this student got it
	Read        []document.Block // the answer as it was understood
	// Fingerprint is the same for two answers to one task that are the same up to names, order and
	// spelling, and answer the same instance. It is empty for a missing answer.
	Fingerprint string
	Instance    string // names the givens of a task that is generated for each student
	ByHand      bool   // the tutor set the points
}

// A Finding is one thing to be said about an answer.
type Finding struct {
	Code         string // stable, in lower case with hyphens
	Role         Role
	Line, Column int     // in the file that holds the answer, from 1; 0 where it has no place
	Word         *string // a witness as results print it: "" for ε
	Cell         *[2]int // start and end of a CYK cell, from 1
	Part         string  // the part of an answer with several, such as a step of a conversion
	Message      msg.Message
	Evidence     []document.Block // what is better seen than told, such as the tree of an extra word
	// Secret is set if Message gives the solution away. A student who gets hints sees Hint in its
	// place, or nothing if Hint is empty.
	Secret bool
	Hint   msg.Message
}

// Role says what a finding means for the mark.
type Role string

// The roles.
const (
	Mistake Role = "mistake" // something is wrong, or keeps the answer from being judged
	Remark  Role = "remark"  // how the answer was read or checked, or a comment
	Scoring Role = "scoring" // how the points come about
)
