package checker

import (
	"slices"

	"grade/exercises/notation"
	"grade/internal/document"
	"grade/internal/msg"
)

// A judgement is a [Result] in the making, before points and places in files come in.
type judgement struct {
	share    share // of the points; all of them exactly if the answer is correct
	nearMiss bool  // rounding must not take the share below a half
	review   bool
	unread   bool // a part could not be read
	findings []Finding
	read     []document.Block
	identity string // equal for answers that mean the same; the typed text stands in if it is empty

	bounded     bool
	checkedUpTo int
	method      string
}

func newJudgement() *judgement { return &judgement{share: all} }

func (j *judgement) correct() bool { return !j.review && j.share.isAll() }

func (j *judgement) mistake(f Finding) {
	f.Role = Mistake
	j.findings = append(j.findings, f)
}

// wrong records a mistake that costs all the points.
func (j *judgement) wrong(f Finding) {
	j.mistake(f)
	j.share = nothing
}

func (j *judgement) remark(code string, message msg.Message) {
	j.findings = append(j.findings, Finding{Code: code, Role: Remark, Message: message})
}

func (j *judgement) notes(notes []notation.Note) {
	for _, note := range notes {
		j.findings = append(j.findings, findingOf(note, Remark))
	}
}

// keep cuts the share down to a part of what it was, and says why.
func (j *judgement) keep(part share, code string, why msg.Message) {
	j.share = j.share.times(part)
	j.findings = append(j.findings, Finding{Code: code, Role: Scoring, Message: why})
}

// keepCount keeps the part that is right of so many things; counted words it, with these two numbers.
// One slip is a near miss, provided that something is right.
func (j *judgement) keepCount(right, total int, oneSlip bool, counted *msg.Template) {
	part := ratio(right, total)
	j.keep(part, "partial-credit", counted.With(msg.Int(right), msg.Int(total)))
	if j.nearMiss = oneSlip && right > 0; j.nearMiss && part.less(half) {
		j.raiseToHalf()
	}
}

// raiseToHalf gives an answer with a single slip the half that it would otherwise miss.
func (j *judgement) raiseToHalf() {
	j.share, j.nearMiss = half, true
	j.keep(all, "near-miss", msg.ScoreOneSlip.With())
}

func (j *judgement) noWork(why msg.Message) {
	j.nearMiss = false
	j.keep(nothing, "no-work", why)
}

// undecided sends the answer to the tutor.
func (j *judgement) undecided(code string, message msg.Message) {
	j.review = true
	j.mistake(Finding{Code: code, Message: message})
}

// boundedBy records that something was checked up to a bound only.
func (j *judgement) boundedBy(bound int) {
	if !j.bounded || bound < j.checkedUpTo {
		j.bounded, j.checkedUpTo = true, bound
	}
}

func (j *judgement) show(blocks ...document.Block) { j.read = append(j.read, blocks...) }

// showText shows an answer that is told in a line, which also identifies it.
func (j *judgement) showText(text string) {
	j.show(document.Verbatim{Text: text})
	j.identity += text + "\n"
}

// rank orders verdicts: a person's look is better than any loss of points.
func (j *judgement) rank() int {
	switch {
	case j.correct():
		return 2
	case j.review:
		return 1
	}
	return 0
}

// best judges each reading of an answer and makes j the best judgement, the first of equal ones.
func best[T any](j *judgement, readings []notation.Reading[T], check func(*judgement, T) error) error {
	var top *judgement
	for _, reading := range readings {
		next := newJudgement()
		next.notes(reading.Notes)
		if err := check(next, reading.Value); err != nil {
			return err
		}
		if top == nil || next.rank() > top.rank() || next.rank() == top.rank() && top.share.less(next.share) {
			top = next
		}
		if top.correct() {
			break
		}
	}
	*j = *top
	return nil
}

func findingOf(note notation.Note, role Role) Finding {
	return Finding{Code: note.Code, Role: role, Line: note.Line, Column: note.Column, Message: note.Message}
}

// dropScoring forgets the reasons for the share, where it is not what the points depend on.
func (j *judgement) dropScoring() {
	j.findings = slices.DeleteFunc(j.findings, func(f Finding) bool { return f.Role == Scoring })
}
