package seteval

import (
	"slices"

	"grade/solver/internal/diophantine"
	"grade/solver/set/syntax"
)

// maxChoices bounds the cases of a conjunction, which double with each ≠ and each maximum.
const maxChoices = 8

// A Linear turns terms and comparisons into a system of linear constraints.
type Linear struct {
	System diophantine.System
	// Leaf gives the form of a variable, a length or a count, if it has one.
	Leaf func(*Node) (diophantine.Form, bool)

	machine *Machine
	choices [][2]diophantine.Form // of each pair, one is not negative
}

// Linear gives an empty system, in which the terms whose values m knows are constants.
func (m *Machine) Linear() *Linear { return &Linear{machine: m} }

// Form gives the form of a term, if it is linear, and demands that the term has a value.
func (l *Linear) Form(n *Node) (diophantine.Form, bool) {
	form, ok := l.form(n)
	return form, ok && form.IsSmall() && len(l.choices) <= maxChoices
}

func (l *Linear) form(n *Node) (diophantine.Form, bool) {
	if value, ok := l.machine.Value(n); ok {
		return diophantine.Constant(value), true
	}
	switch n.Op {
	case syntax.NumberVariable, syntax.Length, syntax.Count:
		return l.Leaf(n)
	case syntax.Raise, syntax.Factorial:
		return nil, false
	}
	left, leftOK := l.Form(n.Args[0])
	right, rightOK := l.Form(n.Args[1])
	switch {
	case !leftOK || !rightOK:
		return nil, false
	case n.Op == syntax.Add:
		return left.Plus(1, right), true
	case n.Op == syntax.Subtract:
		return left.Plus(-1, right), true
	case n.Op == syntax.Max:
		above, below := l.System.Fresh(), l.System.Fresh()
		l.System.Zero(left.Plus(1, above).Plus(-1, right).Plus(-1, below))
		l.choices = append(l.choices, [2]diophantine.Form{above.Times(-1), below.Times(-1)})
		return left.Plus(1, above), true
	case n.Op == syntax.Multiply && left.IsConstant():
		return right.Times(left.At(0)), true
	case !right.IsConstant():
		return nil, false
	case n.Op == syntax.Multiply:
		return left.Times(right.At(0)), true
	case right.At(0) < 1:
		return nil, false
	case n.Op == syntax.Mod:
		return l.System.Mod(left, right.At(0)), true
	}
	return l.System.Divide(left, right.At(0)), true
}

// IsComparison reports whether n compares two terms.
func (n *Node) IsComparison() bool {
	return n.Op == syntax.Equal || n.Op == syntax.Less || n.Op == syntax.LessEqual
}

// Difference gives a form that is 0 exactly if an equation holds, or is not negative exactly if an
// inequality holds. The negation of an inequality is taken into account, that of an equation is not.
func (l *Linear) Difference(n *Node) (diophantine.Form, bool) {
	// A negated comparison also holds where a quotient has no value.
	if !n.IsComparison() || n.Negated && divides(n) {
		return nil, false
	}
	left, leftOK := l.Form(n.Args[0])
	right, rightOK := l.Form(n.Args[1])
	if !leftOK || !rightOK {
		return nil, false
	}
	difference, one := right.Plus(-1, left), diophantine.Constant(1)
	if n.Op == syntax.Less {
		difference = difference.Plus(-1, one)
	}
	if n.Negated && n.Op != syntax.Equal {
		difference = difference.Plus(1, one).Times(-1)
	}
	return difference, true
}

func divides(n *Node) bool { return n.Op == syntax.Divide || slices.ContainsFunc(n.Args, divides) }

// Demand adds a condition, and reports whether it is a linear comparison.
func (l *Linear) Demand(n *Node) bool {
	difference, ok := l.Difference(n)
	switch {
	case !ok:
		return false
	case n.Op != syntax.Equal:
		l.System.NonNegative(difference)
	case n.Negated:
		minusOne := diophantine.Constant(-1)
		l.choices = append(l.choices, [2]diophantine.Form{minusOne.Plus(1, difference), minusOne.Plus(-1, difference)})
	default:
		l.System.Zero(difference)
	}
	return len(l.choices) <= maxChoices
}

// Cases gives systems whose solutions together are those of all that was demanded.
func (l *Linear) Cases() []diophantine.System {
	cases := []diophantine.System{l.System}
	for _, choice := range l.choices {
		var split []diophantine.System
		for _, system := range cases {
			for _, form := range choice {
				part := system
				part.NonNegative(form)
				split = append(split, part)
			}
		}
		cases = split
	}
	return cases
}

// linearly decides goals that are linear in the unbound number variables.
func (m *Machine) linearly(open []goal) truth {
	l := m.Linear()
	within := func(form diophantine.Form, bounds span) {
		if bounds.isPoint() {
			l.System.Zero(form.Plus(-1, diophantine.Constant(bounds.lo)))
			return
		}
		l.System.NonNegative(form.Plus(-1, diophantine.Constant(bounds.lo)))
		if bounds.hi < Unbounded {
			l.System.NonNegative(diophantine.Constant(bounds.hi).Plus(-1, form))
		}
	}
	unknowns := map[int]diophantine.Form{}
	l.Leaf = func(n *Node) (diophantine.Form, bool) {
		if n.Op == syntax.NumberVariable && unknowns[n.Value] == nil {
			unknowns[n.Value] = l.System.Fresh()
			within(unknowns[n.Value], m.values[n.Value])
		}
		return unknowns[n.Value], n.Op == syntax.NumberVariable
	}
	for _, g := range open {
		if g.node.Op >= syntax.And {
			if !l.Demand(g.node) {
				return maybe
			}
		} else if form, ok := l.Form(g.node); ok {
			within(form, g.within)
		} else {
			return maybe
		}
	}
	for _, system := range l.Cases() {
		if solvable, err := system.Solvable(m.budget); err != nil {
			return maybe
		} else if solvable {
			return yes
		}
	}
	return no
}
