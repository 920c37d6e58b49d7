package induction

import (
	"slices"

	"grade/solver/internal/binary"
)

// A trend says how a length changes from a goal to a premise.
type trend int8

const (
	stays trend = iota
	falls
	mayGrow
)

// inPlaceOf makes a premise of g, whose left side has replaced the symbols from one place to another
// of a form of the given size. The trend is that of the replaced symbols, if they were at an end.
func inPlaceOf(g *goal, from, to, size int, t trend) premise {
	q := premise{goal: g}
	if from == 0 {
		q.ends[front] = t
	}
	if to == size {
		q.ends[back] = t
	}
	return q
}

// circular reports whether giving g this step would make a cycle on which no length has to fall.
// Only the component of g can change, among the premises that are not shorter.
func (p *prover) circular(g *goal, s *step) bool {
	before := g.step
	g.step = s
	defer func() { g.step = before }()
	if !p.walk(g) {
		return false
	}
	components := p.components(func(_ *goal, _ premise) bool { return true })
	inside := make([]bool, len(p.walked))
	// A component comes after those that it reaches, and g reaches all.
	for _, place := range components[len(components)-1] {
		inside[place] = true
	}
	return !p.descends(inside, front) && !p.descends(inside, back)
}

// walk lists the goals that g reaches by premises that are not shorter, and reports whether it comes back.
func (p *prover) walk(g *goal) (returns bool) {
	p.walked, g.place = append(p.walked[:0], g), 0
	for i := 0; i < len(p.walked); i++ {
		p.budget.Spend(1)
		for _, q := range p.walked[i].step.premises {
			if q.shorter || q.step == nil {
				continue
			}
			returns = returns || q.goal == g
			if q.place >= len(p.walked) || p.walked[q.place] != q.goal {
				q.place = len(p.walked)
				p.walked = append(p.walked, q.goal)
			}
		}
	}
	return returns
}

// components gives the strongly connected components of the walked goals under some of the premises.
func (p *prover) components(counts func(from *goal, q premise) bool) [][]binary.Symbol {
	edges := make([][]binary.Symbol, len(p.walked))
	for i, g := range p.walked {
		p.budget.Spend(2 + len(g.step.premises)/2)
		for _, q := range g.step.premises {
			if !q.shorter && q.step != nil && counts(g, q) {
				edges[i] = append(edges[i], binary.Symbol(q.place))
			}
		}
	}
	return binary.Components(edges)
}

// descends reports whether the length at one side never grows inside a component, and falls on each cycle.
func (p *prover) descends(inside []bool, s side) bool {
	spoilt := false
	level := p.components(func(from *goal, q premise) bool {
		if !inside[from.place] || !inside[q.place] || q.ends[s] == falls {
			return false
		}
		spoilt = spoilt || q.ends[s] == mayGrow || q.goal == from
		return true
	})
	return !spoilt && !slices.ContainsFunc(level, func(c []binary.Symbol) bool { return len(c) > 1 })
}
