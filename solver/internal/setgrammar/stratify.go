package setgrammar

import (
	"cmp"
	"slices"

	"grade/solver/internal/diophantine"
)

// A vector holds an exponent for each block.
type vector []int

// A linearSet is a base plus any sum of periods.
type linearSet struct {
	base    vector
	periods []vector
}

// maxMultiple bounds the multiples of periods that are tried to rewrite them by others.
const maxMultiple = 6

func (v vector) plus(times int, other vector) vector {
	return vector(diophantine.Form(v).Plus(times, diophantine.Form(other)))
}

// support lists the blocks in which v is not 0.
func (v vector) support() []int {
	var blocks []int
	for i, x := range v {
		if x != 0 {
			blocks = append(blocks, i)
		}
	}
	return blocks
}

func without(vectors []vector, left ...vector) []vector {
	return slices.DeleteFunc(slices.Clone(vectors), func(v vector) bool {
		return slices.ContainsFunc(left, func(other vector) bool { return slices.Equal(v, other) })
	})
}

// isSum reports whether v is a sum of periods, none of which is zero. It may miss that once the
// budget is spent.
func (c *constructor) isSum(v vector, periods []vector) bool {
	if !slices.ContainsFunc(v, func(x int) bool { return x != 0 }) {
		return true
	}
	if len(periods) == 0 {
		return false
	}
	for ; slices.Min(v) >= 0 && c.spend(1+len(v)/4); v = v.plus(-1, periods[0]) {
		if c.isSum(v, periods[1:]) {
			return true
		}
	}
	return false
}

// linearSets gives stratified linear sets whose union is the bases plus the sums of the periods.
func (c *constructor) linearSets(bases, periods []vector) []linearSet {
	periods = slices.DeleteFunc(periods, func(v vector) bool { return v.support() == nil })
	slices.SortFunc(periods, slices.Compare)
	periods = slices.CompactFunc(periods, slices.Equal)
	for _, p := range slices.Clone(periods) {
		if others := without(periods, p); c.isSum(p, others) {
			periods = others
		}
	}
	// In this order a base comes after those that it can be reached from.
	slices.SortFunc(bases, slices.Compare)
	var kept []vector
	var sets []linearSet
	for _, base := range bases {
		if !slices.ContainsFunc(kept, func(other vector) bool { return c.isSum(base.plus(-1, other), periods) }) {
			kept = append(kept, base)
			sets = append(sets, c.stratify(linearSet{base, periods})...)
		}
	}
	return sets
}

// conflicts reports whether a period, or two, keep a set from being stratified: a period with more
// than two blocks, or two whose blocks cross as in a^m b^n c^m d^n.
func conflicts(p, q vector) bool {
	a, b := p.support(), q.support()
	return len(a) > 2 || len(a) == 2 && len(b) == 2 && a[0] < b[0] && b[0] < a[1] && a[1] < b[1]
}

// stratify splits a set until no periods conflict. If αp + βq is a sum of the other periods, then
// every element can be written with fewer than α times p, or with fewer than β times q.
func (c *constructor) stratify(set linearSet) []linearSet {
	stratified := true
	for _, p := range set.periods {
		for _, q := range set.periods {
			if !conflicts(p, q) {
				continue
			}
			stratified = false
			if alpha, beta, ok := c.rewriting(p, q, without(set.periods, p, q)); ok {
				return append(c.withFew(set, p, alpha), c.withFew(set, q, beta)...)
			}
		}
	}
	if !stratified {
		c.fail()
		return nil
	}
	return []linearSet{set}
}

// rewriting finds small α ≥ 1 and β such that αp + βq is a sum of the others.
func (c *constructor) rewriting(p, q vector, others []vector) (alpha, beta int, ok bool) {
	for total := 1; total <= maxMultiple; total++ {
		for alpha := 1; alpha <= total; alpha++ {
			if beta := total - alpha; (beta == 0 || !slices.Equal(p, q)) && c.isSum(vector{}.plus(alpha, p).plus(beta, q), others) {
				return alpha, beta, true
			}
		}
	}
	return 0, 0, false
}

// withFew gives the part of a set in which a period is used fewer than limit times.
func (c *constructor) withFew(set linearSet, period vector, limit int) []linearSet {
	var sets []linearSet
	for i := 0; i < limit && c.spend(16); i++ {
		sets = append(sets, c.stratify(linearSet{set.base.plus(i, period), without(set.periods, period)})...)
	}
	return sets
}

// nested gives the form of a stratified set. The periods that join the same two blocks make one
// nonterminal A → X^p A Y^q, and these nest like brackets. The base and the periods of one block go
// as far inside as they can, which gives S → aSb | ab for n ≥ 1.
func (c *constructor) nested(blocks []block, set linearSet) form {
	type bracket struct {
		head, outside form
		end           int
	}
	var open []bracket
	var current form
	for i, b := range blocks {
		opening := slices.DeleteFunc(slices.Clone(set.periods), func(p vector) bool { return len(p.support()) < 2 || p.support()[0] != i })
		slices.SortStableFunc(opening, func(p, q vector) int { return cmp.Compare(q.support()[1], p.support()[1]) })
		core := c.core(b.base, i, set)
		if len(opening) == 0 {
			current = slices.Concat(current, core)
		}
		for ; len(open) > 0 && open[len(open)-1].end == i; open = open[:len(open)-1] {
			last := open[len(open)-1]
			c.add(last.head, current)
			current = slices.Concat(last.outside, last.head)
		}
		for j, p := range opening {
			end := p.support()[1]
			if j == 0 || end != opening[j-1].support()[1] {
				open, current = append(open, bracket{c.fresh(), current, end}), nil
			}
			head := open[len(open)-1].head
			c.add(head, c.times(b.base, p[i]), head, c.times(blocks[end].base, p[end]))
		}
		if len(opening) > 0 {
			current = core
		}
	}
	return current
}

// core gives the part of a block that is tied to no other block.
func (c *constructor) core(base form, block int, set linearSet) form {
	head := c.fresh()
	for _, p := range set.periods {
		if slices.Equal(p.support(), []int{block}) {
			c.add(head, c.times(base, p[block]), head)
		}
	}
	c.add(head, c.times(base, set.base[block]))
	return head
}
