package induction

import "slices"

// solve looks for a proof of g in which the goals under way may be taken for granted.
func (p *prover) solve(g *goal, depth int) bool {
	if g.step != nil {
		g.used = true
		return true
	}
	if p.failed(g) || depth > maxDepth {
		return false
	}
	mark := len(p.accepted)
	p.accepted, g.used = append(p.accepted, g), false
	var tried []int
	for p.budget.Spend(1) && !p.paused() {
		i := p.choose(g, tried)
		if i < 0 {
			break
		}
		tried, g.step = append(tried, i), &g.steps[i]
		if p.solveAll(g.step.premises, depth) {
			return true
		}
	}
	if g.step = nil; !p.paused() {
		g.failedAt[p.tactic] = p.level
	}
	// The first goal may be taken for granted for good: without it there is no proof anyway.
	if g.used && depth > 0 {
		p.retract(mark)
	}
	return false
}

// solveAll stops at the first premise that fails. For the first goal it goes on, so that the easy
// premises are proved at low levels, where there is little to try.
func (p *prover) solveAll(premises []premise, depth int) bool {
	all := true
	for _, q := range premises {
		if all = p.solve(q.goal, depth+1) && all; !all && depth > 0 {
			break
		}
	}
	return all
}

func (p *prover) failed(g *goal) bool { return g.refuted || g.failedAt[p.tactic] == p.level }

func (p *prover) paused() bool { return p.budget.Left() <= p.pause }

// retract forgets the proofs that were begun since the mark.
func (p *prover) retract(mark int) {
	for _, g := range p.accepted[mark:] {
		g.step = nil
	}
	p.accepted = p.accepted[:mark]
}

// choose gives the untried step that leaves the least to prove, or -1. It lists further kinds of
// steps only when the earlier ones are used up.
func (p *prover) choose(g *goal, tried []int) int {
	for from := 0; !g.refuted; {
		best, least := -1, 0
		for i := from; i < len(g.steps); i++ {
			cost, ok := p.cost(&g.steps[i])
			if ok && (best < 0 || cost < least) && !slices.Contains(tried, i) && !p.circular(g, &g.steps[i]) {
				best, least = i, cost
			}
		}
		if from = len(g.steps); best >= 0 || !p.listMore(g) {
			return best
		}
	}
	return -1
}

// cost estimates the work that a step leaves, and reports whether the step can succeed at all.
func (p *prover) cost(s *step) (int, bool) {
	p.budget.Spend(1 + len(s.premises)/4)
	if s.level > p.level || p.tactic == plain && !s.plain {
		return 0, false
	}
	cost := 0
	for _, q := range s.premises {
		if q.step != nil {
			continue
		}
		if p.failed(q.goal) {
			return 0, false
		}
		if !slices.Contains(q.right, q.left) {
			size := q.left.size + longest(q.right) + len(q.right)
			cost += size * size
		}
	}
	return cost, true
}
