package checker

import (
	"grade/internal/msg"
	"grade/solver"
	"grade/solver/grammar"
)

// A target is the language that an answer must have. Forms without ε-rules may, or must, lose ε.
type target struct {
	setting
	whole, withoutEpsilon *solver.Reference
}

func (s setting) target(l *solver.Language) target {
	return target{setting: s, whole: s.reference(l), withoutEpsilon: s.reference(solver.WithoutEpsilon(l))}
}

// depth gives the length up to which answers can be compared at best, if that is shallow.
func (t target) depth() int { return t.whole.Depth(shallow) }

// under gives the reference for an answer that has ε or not, under a convention.
func (t target) under(rule grammar.EpsilonRule, hasEpsilon bool) *solver.Reference {
	if rule == grammar.Drop || rule == grammar.Either && !hasEpsilon {
		return t.withoutEpsilon
	}
	return t.whole
}

// wording is how the witnesses against one sort of answer are told.
type wording struct {
	missing, extra *msg.Template
	// explain adds to the finding of an extra word how the answer produces it. It may be nil.
	explain func(*Finding, grammar.Word)
}

// compared records the outcome of a comparison, all but what it costs.
func (s setting) compared(j *judgement, c solver.Comparison, words wording) {
	switch c.Verdict {
	case solver.Proved:
		j.method = string(c.Method)
	case solver.Bounded:
		j.boundedBy(c.Depth)
	case solver.Undecided:
		j.undecided("undecided", msg.LanguageUndecided.With(msg.Int(max(c.Depth, 0))))
	case solver.Different:
		if c.Missing != nil {
			j.mistake(Finding{Code: "missing-word", Word: s.witness(*c.Missing), Message: words.missing.With(s.word(*c.Missing))})
		}
		if c.Extra != nil {
			f := Finding{Code: "extra-word", Word: s.witness(*c.Extra), Message: words.extra.With(s.word(*c.Extra))}
			if words.explain != nil {
				words.explain(&f, *c.Extra)
			}
			j.mistake(f)
		}
	}
}

const codeMend = "mend"

// scoreDifference charges for a wrong language. mend, which may be nil, looks for one small change
// that makes the answer right, and gives the finding that tells of it.
func scoreDifference(j *judgement, c solver.Comparison, mend func() (Finding, bool)) {
	if c.Trivial {
		j.noWork(msg.ScoreTrivial.With())
		return
	}
	var change Finding
	if mend != nil {
		if change, j.nearMiss = mend(); j.nearMiss {
			change.Code, change.Role, change.Secret = codeMend, Remark, true
			j.findings = append(j.findings, change)
		}
	}
	switch {
	case c.OnlyEpsilon:
		j.nearMiss = true
		j.keep(threeQuarters, "near-miss", msg.ScoreOnlyEpsilon.With())
	case j.nearMiss:
		j.keep(half, "near-miss", msg.ScoreOneChange.With())
	default:
		agreement := share{c.Agreement}
		j.keep(half.times(agreement), "partial-credit", msg.ScoreAgreement.With(agreement.percent()))
	}
}
