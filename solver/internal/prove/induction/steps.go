package induction

import (
	"slices"
)

// kinds are the kinds of steps in the order in which they are tried.
var kinds = []struct {
	grows bool // whether such steps could go on for ever, so that only goals within the level take them
	plain bool
	list  func(*prover, *goal)
}{
	{false, true, (*prover).listAxiom},
	{false, true, func(p *prover, g *goal) { p.listSplits(g, shallow) }},
	{false, false, func(p *prover, g *goal) { p.listSplits(g, fromFront, fromBack) }},
	{false, false, (*prover).listUnionSplits},
	{false, true, (*prover).listTranslation},
	{true, true, (*prover).listUnfoldings},
	{true, false, (*prover).listCornerUnfoldings},
	{true, true, (*prover).listWidenings},
}

// listMore lists the next kind of steps that the search may use for g, and reports whether there was one.
func (p *prover) listMore(g *goal) bool {
	for n, kind := range kinds {
		if g.listed>>n&1 != 0 || p.tactic == plain && !kind.plain || kind.grows && (g.level > p.level || g.translated) {
			continue
		}
		g.listed |= 1 << n
		from := len(g.steps)
		kind.list(p, g)
		for i := from; i < len(g.steps); i++ {
			if g.steps[i].plain = kind.plain; kind.grows {
				g.steps[i].level = max(g.steps[i].level, g.level)
			}
		}
		return p.budget.Err() == nil
	}
	return false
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

// cutsOfRight lists the cuts of all the forms on the right side.
func (p *prover) cutsOfRight(g *goal, reaches ...reach) []cut {
	if g.left.rest == nil {
		return nil
	}
	var cuts []cut
	for _, f := range g.right {
		for _, r := range reaches {
			cuts = append(cuts, p.cuts(f, r)...)
		}
	}
	return cuts
}

// listSplits lists the splits that use one cut.
func (p *prover) listSplits(g *goal, reaches ...reach) {
	cuts := p.cutsOfRight(g, reaches...)
	for _, parts := range p.gaps(g.left) {
		if !p.budget.Spend(len(cuts) / 4) {
			return
		}
		var found []cut
		for _, c := range cuts {
			if parts[0].sketch.Within(c[0].sketch) && parts[1].sketch.Within(c[1].sketch) &&
				!slices.Contains(found, c) && p.within(parts[0], c[0]) && p.within(parts[1], c[1]) {
				found = append(found, c)
				g.add(0, p.part(parts[0], c[0]), p.part(parts[1], c[1]))
			}
		}
	}
}

// listUnionSplits splits the left side at the places where one cut is not enough.
func (p *prover) listUnionSplits(g *goal) {
	cuts := p.cutsOfRight(g, fromFront, fromBack)
	for _, parts := range p.gaps(g.left) {
		splitsHere := func(s step) bool {
			return len(s.premises) == 2 && s.premises[0].left == parts[0] && s.premises[1].shorter
		}
		if p.budget.Spend(len(cuts)/2) && !slices.ContainsFunc(g.steps, splitsHere) {
			p.listUnionSplit(g, parts, cuts, front)
			p.listUnionSplit(g, parts, cuts, back)
		}
	}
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
		if partners[f] != outer {
			premises = append(premises, p.part(outer, partners[f]))
		}
	}
	g.add(len(inners)/2, append(premises, p.part(inner, inners...))...)
}

func (p *prover) listUnfoldings(g *goal) {
	for at, s := range g.left.spell() {
		if !p.IsLetter(s) {
			p.listUnfolding(g, at, p.symbols[s].bodies)
		}
	}
}

func (p *prover) listCornerUnfoldings(g *goal) {
	symbols := g.left.spell()
	for s, at := range []int{front: 0, back: len(symbols) - 1} {
		if c := p.corner(symbols[at], side(s)); len(c.loops) > 0 {
			p.listUnfolding(g, at, c.bodies)
		}
	}
}

func (p *prover) listUnfolding(g *goal, at int, bodies []*form) {
	symbols, premises := g.left.spell(), make([]premise, len(bodies))
	for i, body := range bodies {
		t := falls
		if body.size == 1 {
			t = stays
		}
		premises[i] = inPlaceOf(p.goal(p.replace(symbols, at, at+1, body), g.right...), at, at+1, len(symbols), t)
	}
	g.add(0, premises...)
}

// part makes a premise about a proper part of a goal's left side.
func (p *prover) part(left *form, right ...*form) premise {
	return premise{goal: p.goal(left, right...), shorter: true}
}

func (g *goal) add(level int, premises ...premise) {
	g.steps = append(g.steps, step{premises: premises, level: level})
}
