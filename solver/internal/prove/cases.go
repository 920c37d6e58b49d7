package prove

// Induction, case by case. The start rules of a grammar are often separate cases, and some of them
// can be decided: those within the regular part of the larger grammar, and the bounded ones. Package
// induction takes these as known and proves the rest.
//
// Soundness: that of the three methods.

import (
	"slices"

	"grade/solver/internal/prove/cfg"
	"grade/solver/internal/prove/finite"
	"grade/solver/internal/prove/induction"
	"grade/solver/work"
)

// caseSteps bounds the work on all bodies together.
const caseSteps = 100_000

func byInduction(c inclusion, b *work.Budget) bool {
	return induction.Includes(c.Grammar, c.sub, c.super, nil, b)
}

func byCases(c inclusion, b *work.Budget) bool {
	var known []cfg.Form
	within(b, caseSteps, func(b *work.Budget) bool {
		known = decidedBodies(c, b)
		return true
	})
	return induction.Includes(c.Grammar, c.sub, c.super, known, b)
}

// decidedBodies lists bodies of the smaller start symbol that are within the larger one.
func decidedBodies(c inclusion, b *work.Budget) []cfg.Form {
	outside := finite.Part(c.Grammar, c.super, b).Complement(c.Letters, b)
	g := c.Clone()
	one := inclusion{g, g.Add(), c.super}
	var known []cfg.Form
	for _, body := range c.Rules[c.sub] {
		if !b.Spend(len(c.Rules[c.super])) {
			break
		}
		if slices.ContainsFunc(c.Rules[c.super], func(f cfg.Form) bool { return slices.Equal(f, body) }) {
			continue
		}
		g.Rules[one.sub] = []cfg.Form{body}
		if (!outside.Meets(g, one.sub, b) || bounded(one, b)) && b.Err() == nil {
			known = append(known, body)
		}
	}
	return known
}
