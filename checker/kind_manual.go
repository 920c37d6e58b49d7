package checker

import (
	"grade/exercises"
	"grade/internal/msg"
)

var manualKind = kind{
	Kind: exercises.Kind{Name: "manual"},
	pose: func(p *poser) problem {
		p.question, p.input = msg.AskManual.With(), Input{Help: msg.HelpManual.With()}
		p.wantText()
		return forTutor{msg.CheckManual}
	},
}

// wantText warns of a task that has nothing to show but the author's statement, and lacks that.
func (p *poser) wantText() {
	if p.Text == "" {
		p.warn("text", "no-statement", msg.PoseNoStatement.With())
	}
}

// forTutor is a task whose answers a person marks, for the reason given.
type forTutor struct{ why *msg.Template }

func (forTutor) solve() (Solution, error) { return Solution{}, errNoModel }

func (t forTutor) check(j *judgement, _ string) error {
	j.undecided("manual", t.why.With())
	return nil
}
