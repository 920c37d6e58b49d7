package checker

import (
	"errors"
	"slices"

	"grade/exercises"
	"grade/internal/document"
	"grade/internal/msg"
)

// A kind is all there is to one kind of task.
type kind struct {
	exercises.Kind
	// pose prepares a task, or reports to p why it cannot be posed. It says what is asked through p.
	pose func(p *poser) problem
	// authorFirst is set where a person's answer is likely to be tidier than a constructed one.
	authorFirst bool
	// emptyIsFair is set where an empty language makes a task like any other.
	emptyIsFair bool
}

// A problem is a task that has been posed. It is used by many goroutines at once.
type problem interface {
	// solve computes an answer, or returns errNoModel.
	solve() (Solution, error)
	// check judges an answer that is not blank. An error from package notation makes the answer
	// unreadable; any other sends it to review.
	check(j *judgement, text string) error
}

var errNoModel = errors.New("no model answer can be computed")

// kinds lists every kind, in the order of the manual.
func kinds() []kind {
	return []kind{
		cnfKind, transformKind, cykKind, memberKind, emptyKind, finiteKind, disjointKind, deterministicKind,
		symbolsKind, wordsKind, derivationKind, parseTreeKind, ambiguityKind,
		writeGrammarKind, describeKind, writePDAKind, pdaRunKind,
		pumpingSplitKind, pumpingProofKind, choiceKind, numberKind, manualKind,
	}
}

func kindNamed(name string) kind {
	all := kinds()
	return all[slices.IndexFunc(all, func(k kind) bool { return k.Name == name })]
}

// Kinds declares the kinds of task that sheets can pose.
func Kinds() []exercises.Kind {
	var declared []exercises.Kind
	for _, k := range kinds() {
		declared = append(declared, k.Kind)
	}
	return declared
}

// An Input tells how the answer to a task is written.
type Input struct {
	Help    msg.Message
	Example string // in the notation, but for another task
	Blank   string // labels or an empty table to fill in; as it stands it is no answer
}

// A statement is what a task asks.
type statement struct {
	question   msg.Message // the author's text takes its place
	givens     []document.Block
	conditions []msg.Message
	input      Input
}
