package solver

import (
	"grade/solver/grammar"
	"grade/solver/work"
)

// Effort scales the work budgets, in per cent of the defaults. 0 stands for 100.
type Effort int

// maxEffort keeps the numbers of word sets within 32 bits. More effort counts as this much.
const maxEffort Effort = 10_000

// The default budgets. A step takes some 20 ns in a parser. Where large word sets are built it takes
// up to 100 ns, and keeps about 15 bytes.
const (
	// operationSteps is for one parse or construction that a caller asks for: about a second.
	operationSteps = 30_000_000
	// constructionSteps is for turning one side of a comparison into a grammar.
	constructionSteps = 4_000_000
	// exhaustionSteps is for one side's word sets: about 100 MB.
	exhaustionSteps = 7_000_000
	// shallowSteps is for the first look, which every right answer pays for.
	shallowSteps = 12_000
	// quickProofSteps is enough for most proofs, and quickDeeperSteps for most faults.
	quickProofSteps, quickDeeperSteps = 100_000, 120_000
	// deeperSteps is for the lengths past usualDepth.
	deeperSteps = 150_000
	// sparseSteps comes on top for an unproved language with few words. It about doubles the depth.
	sparseSteps = 1_200_000
	// deeperAmbiguitySteps is less, since no proof spares an unambiguous answer these lengths.
	deeperAmbiguitySteps = 30_000
	// pursuitSteps is for the second witness, which most wrong answers do not have.
	pursuitSteps = 400_000
	// proofSteps lets every method of package prove run to its own limit.
	proofSteps = 3_000_000
	// regularSteps is for the exact comparison with a regular language.
	regularSteps = 3_000_000
	// probeSteps is for the long words of an ordinary grammar. Each letter past usualDepth that it takes
	// to reach the deepest rule adds probeStepsPerLetter, up to maxProbeSteps in all.
	probeSteps, probeStepsPerLetter, maxProbeSteps = 600_000, 150_000, 24_000_000
	// sweepSteps is for going round each loop every number of times. Only unproved answers pay for it.
	sweepSteps = 6_000_000
	// mendSteps is for trying changes; the long words for the few that pass come on top.
	mendSteps = 400_000
	// mendPDASteps is more, since each change to a PDA is tried by running it.
	mendPDASteps = 1_600_000
)

// The lengths that matter to exhaustion.
const (
	// shallowDepth bounds the first look. Nearly every wrong answer is wrong on a shorter word.
	shallowDepth = 14
	// usualDepth is the length for which the whole budget may be spent.
	usualDepth = 20
	// sparseDepth is reached on deeperSteps only by a language with few words, which may get much further.
	sparseDepth = 64
	// maxDepth ends the exhaustion of a language with few words. Long words are cheaper from there on.
	maxDepth = 200
	// pursuitLengths is how far past the first witness the second is looked for.
	pursuitLengths = 12
	// agreementDepth is the last length that counts for [Comparison.Agreement].
	agreementDepth = 12
)

// floor gives the least depth at which finding no difference counts for something.
func floor(alphabet grammar.Alphabet) int {
	if len(alphabet) > 3 {
		return 8
	}
	return 12
}

// Budget gives a budget for one ordinary operation, such as a parse or a construction: about a
// second's work at 100.
func (e Effort) Budget() *work.Budget { return e.budget(operationSteps) }

func (e Effort) budget(steps int64) *work.Budget { return work.NewBudget(e.scale(steps)) }

// probeBudget is for the long words of grammars whose deepest rule takes so many letters to reach.
func (e Effort) probeBudget(reach int) *work.Budget {
	return e.budget(min(probeSteps+probeStepsPerLetter*int64(max(reach-usualDepth, 0)), maxProbeSteps))
}

func (e Effort) scale(steps int64) int64 {
	if e <= 0 {
		return steps
	}
	return steps * int64(min(e, maxEffort)) / 100
}

// withShare runs a task that may fail on one part in so many of a budget, so that the rest is safe.
func withShare(b *work.Budget, parts int64, task func(*work.Budget)) {
	steps := b.Left() / parts
	share := work.NewBudget(steps)
	task(share)
	b.Spend(int(steps - share.Left()))
}
