package checker

import (
	"cmp"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"fmt"
	"slices"
	"strings"

	"grade/exercises/notation"
	"grade/exercises/submission"
	"grade/internal/msg"
	"grade/solver/work"
)

// Check judges one answer. It does not fail: what goes wrong on the way is a finding.
func (t *Task) Check(answer submission.Answer) Result { return t.checkWith(answer, t.judge) }

func (t *Task) checkWith(answer submission.Answer, judge func(text string) Result) Result {
	var result Result
	switch obstacle := answer.Obstacle; {
	case obstacle == nil:
		result = judge(answer.Text)
	case obstacle.Review:
		result = unjudged(Review, answer.Text, Finding{Code: obstacle.Code, Message: obstacle.Message})
	default:
		result = unjudged(Unreadable, answer.Text, Finding{Code: obstacle.Code, Message: obstacle.Message})
	}
	result.Task, result.Max, result.Answer, result.Statement = t.ID, t.Points, answer, t.statement
	if result.Instance = t.instance; t.instance != "" && result.Fingerprint != "" {
		result.Fingerprint = fingerprint(t.instance + result.Fingerprint)
	}
	if answer.Line > 1 {
		result.Findings = slices.Clone(result.Findings)
		for i := range result.Findings {
			if result.Findings[i].Line > 0 {
				result.Findings[i].Line += answer.Line - 1
			}
		}
	}
	return result
}

// judge gives the result for a text, with the lines counted within that text.
func (t *Task) judge(text string) (result Result) {
	defer func() {
		if cause := recover(); cause != nil {
			result = failed(text, fmt.Errorf("%v", cause))
		}
	}()
	if t.isBlank(text) {
		return Result{Status: Missing}
	}
	j := newJudgement()
	if err := t.problem.check(j, text); err != nil {
		return failed(text, err)
	}
	result = Result{Read: j.read, Fingerprint: fingerprint(cmp.Or(j.identity, text)), Certainty: Proved}
	switch {
	case j.review:
		result.Status, result.Certainty = Review, ""
		j.dropScoring()
	case j.unread && len(j.read) == 0:
		result.Status, result.Certainty = Unreadable, ""
		j.dropScoring()
	case !j.correct():
		if result.Status, result.Points = Wrong, j.points(t.Task); result.Points > 0 {
			result.Status = Partial
		}
	case j.bounded:
		result.Status, result.Points = Correct, t.Points
		result.Certainty, result.CheckedUpTo = Bounded, j.checkedUpTo
	default:
		result.Status, result.Points, result.Method = Correct, t.Points, j.method
	}
	result.Findings = j.findings
	return result
}

// isBlank reports whether the text is no answer. Free text is a person's to judge, even if it looks
// like a comment.
func (t *Task) isBlank(text string) bool {
	text = strings.TrimSpace(text)
	if text == "" || text == strings.TrimSpace(t.input.Blank) {
		return true
	}
	return t.Kind != manualKind.Name && isBlank(text, t.Alphabet)
}

// failed gives the result for a text that could not be judged.
func failed(text string, err error) Result {
	if unreadable, ok := errors.AsType[*notation.Error](err); ok {
		return unjudged(Unreadable, text, findingOf(unreadable.Note, Mistake))
	}
	if errors.Is(err, work.ErrSpent) {
		return unjudged(Review, text, Finding{Code: "budget-spent", Message: msg.CheckBudgetSpent.With()})
	}
	return unjudged(Review, text, Finding{Code: "grader-fault", Message: msg.CheckGraderFault.With(formal(err.Error()))})
}

func unjudged(status Status, text string, why Finding) Result {
	why.Role = Mistake
	result := Result{Status: status, Findings: []Finding{why}}
	// Without a text, as for a scanned page, there is nothing by which two answers could be the same.
	if text = strings.TrimSpace(text); text != "" {
		result.Fingerprint = fingerprint(text)
	}
	return result
}

func fingerprint(identity string) string {
	sum := sha256.Sum256([]byte(identity))
	return hex.EncodeToString(sum[:12])
}
