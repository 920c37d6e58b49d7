package exercises

import (
	"grade/internal/msg"
	"grade/solver"
	"grade/solver/automaton"
	"grade/solver/grammar"
)

// A Sheet is the tasks that a course poses at one time.
type Sheet struct {
	Path     string
	Title    string
	Locale   msg.Locale
	Feedback Level
	Seed     string // of the tasks that are generated for each student
	Handout  bool   // the students' copy, which lacks the secret keys
	Tasks    []*Task
	Warnings Faults // what is odd but does not keep the sheet from being used

	fields Fields
}

// Level is how much a student is told about an answer.
type Level string

// The levels of feedback.
const (
	Verdict Level = "verdict"
	Hint    Level = "hint"
	Full    Level = "full"
)

// A Task is one exercise, with the sheet's settings applied.
type Task struct {
	ID, Kind string
	Line     int
	Points   Points
	Settings
	Text     string  // the author's statement, in Markdown
	Source   *Source // the task's language, if it has one
	Alphabet grammar.Alphabet
	Solution *Text
	Tests    []Test
	// Generate is the difficulty of a task whose givens are made for each student, and else empty.
	Generate string
	// Fields hold the keys that the task's kind declares.
	Fields Fields
}

// Settings stand on the sheet for all tasks, or on one task.
type Settings struct {
	AllOrNothing bool
	Round        Points // the step to which partial points are rounded down
	Effort       solver.Effort
	Epsilon      grammar.EpsilonRule
	Accept       automaton.Acceptance // empty if the sheet leaves it open
	CYKLayout    string
}

// A Test is an answer with the outcome that the author expects.
type Test struct {
	Line   int
	Answer Text
	Status string  // empty if any will do
	Points *Points // nil if any will do
}

// A Text is a value of a sheet, or the content of a file that it names.
type Text struct {
	Value string
	File  string
	Line  int // on which Value begins
}

// A Kind declares what the tasks of one kind consist of.
type Kind struct {
	Name     string
	Language Need
	Keys     []Key
}

// Need says how the tasks of a kind give their language.
type Need int

// The needs.
const (
	NoLanguage         Need = iota
	AnyLanguage             // by any of the keys for languages
	GrammarOnly             // by the key grammar
	PDAOnly                 // by the key pda
	LanguageOrSolution      // by any of the keys, or else by the solution
)
