package induction

import (
	"slices"

	"grade/solver/internal/prove/cfg"
)

// stages lists the steps of a goal, kind by kind, from the level at which the kind is of use.
var stages = []struct {
	level func(*prover, *goal) int
	list  func(*prover, *goal)
}{
	{always, (*prover).listAxiom},
	{always, func(p *prover, g *goal) { p.listSplits(g, shallow) }},
	{always, func(p *prover, g *goal) { p.listSplits(g, fromFront, fromBack) }},
	{func(*prover, *goal) int { return 1 }, (*prover).listUnfoldings},
	{func(*prover, *goal) int { return 2 }, (*prover).listWidenings},
}

func always(*prover, *goal) int { return 0 }

// listMore lists the next kind of steps for g, and reports whether there was one.
func (p *prover) listMore(g *goal) bool {
	if g.stages == len(stages) || stages[g.stages].level(p, g) > p.level || p.budget.Err() != nil {
		return false
	}
	g.stages++
	stages[g.stages-1].list(p, g)
	return true
}

func (p *prover) listAxiom(g *goal) {
	for _, f := range g.right {
		if p.isBody(g.left, f) {
			g.steps = append(g.steps, step{})
			return
		}
	}
	g.refuted = !p.within(g.left, g.right...)
}

// isBody reports whether f is of, or a body of it, perhaps by way of unit rules. Only symbols made
// for corners have those, and they lead to older symbols.
func (p *prover) isBody(f, of *form) bool {
	if f == of || of.rest != nil {
		return f == of
	}
	bodies := p.symbols[of.first].bodies
	return p.budget.Spend(1+len(bodies)/8) && slices.ContainsFunc(bodies, func(body *form) bool { return p.isBody(f, body) })
}

func (p *prover) listSplits(g *goal, reaches ...reach) {
	if g.left.rest == nil {
		return
	}
	var cuts []cut
	for _, f := range g.right {
		for _, r := range reaches {
			cuts = append(cuts, p.cuts(f, r)...)
		}
	}
	for _, parts := range p.appendGaps(nil, g.left) {
		if !p.budget.Spend(len(cuts) / 2) {
			return
		}
		if !p.listPlainSplits(g, parts, cuts) && reaches[0] != shallow {
			p.listUnionSplit(g, parts, cuts, front)
			p.listUnionSplit(g, parts, cuts, back)
		}
	}
}

// listPlainSplits lists the splits that use one cut, and reports whether there are any.
func (p *prover) listPlainSplits(g *goal, parts cut, cuts []cut) bool {
	var found []cut
	for _, c := range cuts {
		if parts[0].sketch.Within(c[0].sketch) && parts[1].sketch.Within(c[1].sketch) &&
			!slices.Contains(found, c) && p.within(parts[0], c[0]) && p.within(parts[1], c[1]) {
			found = append(found, c)
			g.add(0, premise{p.goal(parts[0], c[0]), true}, premise{p.goal(parts[1], c[1]), true})
		}
	}
	return len(found) > 0
}

// listUnionSplit lists a split in which the part at side s is within each of several cuts, and the
// other part within their union.
func (p *prover) listUnionSplit(g *goal, parts cut, cuts []cut, s side) {
	outer, inner := parts[s], parts[1-s]
	partners := map[*form]*form{}
	var inners []*form
	for _, c := range cuts {
		known := partners[c[1-s]]
		if (known == nil || c[s] == outer) && p.within(outer, c[s]) {
			partners[c[1-s]], inners = c[s], append(inners, c[1-s])
		}
	}
	if inners = p.cover(inner, inners); len(inners) == 0 {
		return
	}
	var premises []premise
	for _, f := range inners {
		premises = append(premises, premise{p.goal(outer, partners[f]), true})
	}
	g.add(0, append(premises, premise{p.goal(inner, inners...), true})...)
}

func (p *prover) listUnfoldings(g *goal) {
	symbols := g.left.spell()
	level := max(len(symbols), longest(g.right)-p.longest)
	if level > maxLevel {
		return
	}
	unfold := func(at int, bodies []*form) {
		premises := make([]premise, len(bodies))
		for i, body := range bodies {
			premises[i] = premise{p.goal(p.replace(symbols, at, at+1, body), g.right...), false}
		}
		g.add(level, premises...)
	}
	for at, s := range symbols {
		if !p.IsLetter(s) {
			unfold(at, p.symbols[s].bodies)
		}
	}
	for s, at := range []int{front: 0, back: len(symbols) - 1} {
		if c := p.corner(symbols[at], side(s)); len(c.loops) > 0 {
			unfold(at, c.bodies)
		}
	}
}

// listWidenings replaces a part of the left side by a nonterminal of the larger grammar.
func (p *prover) listWidenings(g *goal) {
	symbols := g.left.spell()
	for from := range symbols {
		for to := from + 1; to <= len(symbols) && p.budget.Spend(len(p.larger)/4); to++ {
			if to-from == 1 && (p.IsLetter(symbols[from]) || slices.Contains(p.larger, symbols[from])) {
				continue
			}
			part := p.prepend(symbols[from:to], nil)
			for _, s := range p.larger {
				p.listWidening(g, symbols, from, to, part, p.single(s))
			}
		}
	}
}

func (p *prover) listWidening(g *goal, symbols cfg.Form, from, to int, part, by *form) {
	if !p.within(part, by) {
		return
	}
	if wider := p.replace(symbols, from, to, by); p.within(wider, g.right...) {
		g.add(0, premise{p.goal(part, by), part != g.left}, premise{p.goal(wider, g.right...), false})
	}
}

func (g *goal) add(level int, premises ...premise) { g.steps = append(g.steps, step{premises, level}) }
