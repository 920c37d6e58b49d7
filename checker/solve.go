package checker

import (
	"strings"

	"grade/exercises/submission"
	"grade/internal/document"
	"grade/internal/msg"
)

// A Solution is a model answer with the way to it.
type Solution struct {
	Origin Origin
	Answer string // written as a student would; empty if there is none
	Steps  []document.Block
}

// Origin says where a model answer comes from.
type Origin string

// The origins.
const (
	Computed Origin = "computed"
	Authored Origin = "author"
	None     Origin = "none"
)

// Solve gives a worked solution. Where none can be computed, it gives the author's, or says that
// there is none. A computed answer has passed the same check as a student's.
func (t *Task) Solve() Solution { return t.solution() }

// besides shows a right answer of the author's that adds to the computed one: it goes another way,
// or, where there is nothing to compute, it may give the reason.
func (t *Task) besides(computed, authored Result) []document.Block {
	switch {
	case authored.Status != Correct:
	case authored.Fingerprint != computed.Fingerprint:
		return append([]document.Block{say(msg.SolveAuthoredToo)}, authored.Read...)
	case t.Source == nil && strings.TrimSpace(authored.Answer.Text) != computed.Answer.Text:
		return []document.Block{say(msg.SolveAuthoredToo), document.Markdown{Source: authored.Answer.Text}}
	}
	return nil
}

func (t *Task) solve() Solution {
	var authored Result
	if t.Solution != nil {
		authored = t.Check(submission.Answer{Text: t.Solution.Value})
	}
	if !t.kind.authorFirst || authored.Status != Correct {
		if solution, err := t.problem.solve(); err == nil {
			if own := t.Check(submission.Answer{Text: solution.Answer}); own.Status == Correct || own.Status == Review {
				solution.Origin, solution.Answer = Computed, strings.TrimRight(solution.Answer, "\n")
				solution.Steps = append(solution.Steps, t.besides(own, authored)...)
				return solution
			}
		}
	}
	if t.Solution == nil {
		return Solution{Origin: None, Steps: []document.Block{say(msg.SolveNone)}}
	}
	solution := Solution{Origin: Authored, Answer: strings.TrimRight(t.Solution.Value, "\n")}
	switch {
	case t.Kind == manualKind.Name:
		solution.Steps = []document.Block{document.Markdown{Source: solution.Answer}}
	case authored.Status == Correct:
		solution.Steps = append([]document.Block{say(msg.SolveAuthored)}, authored.Read...)
	default:
		solution.Steps = []document.Block{say(msg.SolveAuthoredUnconfirmed), document.Verbatim{Text: solution.Answer}}
	}
	return solution
}
