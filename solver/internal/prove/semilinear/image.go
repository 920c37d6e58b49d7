package semilinear

import (
	"slices"

	"grade/solver/internal/prove/cfg"
	"grade/solver/work"
)

// ImageWithin reports whether it has shown that for each word of sub, some word of super has the
// same number of each letter. The grammar has at most [Dimensions] letters.
func ImageWithin(g *cfg.Grammar, sub, super cfg.Symbol, b *work.Budget) bool {
	s := newImages(g, b, sub, super)
	return !s.failed() && s.within(s.of[sub], s.of[super]) && !s.failed()
}

// images holds the Parikh image of each symbol.
type images struct {
	*cfg.Grammar
	algebra
	of []set
}

func newImages(g *cfg.Grammar, b *work.Budget, roots ...cfg.Symbol) *images {
	s := &images{Grammar: g, algebra: algebra{budget: b}, of: make([]set, len(g.Rules))}
	for letter := range g.Letters {
		s.of[letter] = one()
		s.of[letter][0].base[letter] = 1
	}
	classes, _ := g.Components(roots...)
	for _, class := range classes {
		s.solve(class)
	}
	return s
}

// solve finds the images of mutually recursive nonterminals by Newton's method. Each round allows
// one more level of branching within the class. Where order does not matter, n+1 rounds reach the
// whole image of n nonterminals (Hopkins and Kozen; Esparza, Kiefer and Luttenberger). If no body
// branches, one round does.
func (s *images) solve(class []cfg.Symbol) {
	for range len(class) + 1 {
		if !s.budget.Spend(len(class) * len(class)) {
			return
		}
		system, branches := s.linearise(class)
		s.eliminate(system)
		grown := false
		for i, head := range class {
			image := system[i][len(class)]
			grown = grown || slices.ContainsFunc(image, func(l linear) bool { return !s.covers(s.of[head], l) })
			s.of[head] = image
		}
		if !grown || !branches {
			return
		}
	}
}

// linearise gives a row for each member: what stands beside each member in its bodies, and last the
// bodies themselves, with the present images for all other symbols.
func (s *images) linearise(class []cfg.Symbol) (system [][]set, branches bool) {
	n := len(class)
	for _, head := range class {
		row := make([]set, n+1)
		for _, body := range s.Rules[head] {
			row[n] = s.union(row[n], s.ofForm(body))
			members := 0
			for at, symbol := range body {
				if j := slices.Index(class, symbol); j >= 0 && !s.failed() {
					row[j] = s.union(row[j], s.ofForm(body.Replace(at, at+1, nil)))
					members++
				}
			}
			branches = branches || members > 1
		}
		system = append(system, row)
	}
	return system, branches
}

func (s *images) ofForm(f cfg.Form) set {
	s.budget.Spend(len(f))
	image := one()
	for _, symbol := range f {
		image = s.sum(image, s.of[symbol])
	}
	return image
}

// eliminate solves a linear system by Arden's rule, and leaves the least solution in the last column.
func (a *algebra) eliminate(system [][]set) {
	for k, pivot := range system {
		loops := a.star(pivot[k])
		pivot[k] = nil
		for j := range pivot {
			pivot[j] = a.sum(loops, pivot[j])
		}
		for _, row := range system {
			if factor := row[k]; len(factor) > 0 && a.budget.Spend(len(row)) {
				row[k] = nil
				for j := range row {
					row[j] = a.union(row[j], a.sum(factor, pivot[j]))
				}
			}
		}
	}
}
