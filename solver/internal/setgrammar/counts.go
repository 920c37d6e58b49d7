package setgrammar

import (
	"slices"

	"grade/solver/automaton"
	"grade/solver/internal/diophantine"
	"grade/solver/internal/seteval"
	"grade/solver/set/syntax"
)

// A sign is what a constraint says about its form.
type sign int

const (
	zero sign = iota
	nonZero
	nonNegative
)

// A constraint is about the counts of the letters of one word. The unknown i+1 is the count of the
// ith of its letters, and the number variables come after these.
type constraint struct {
	form    diophantine.Form
	sign    sign
	modulus int // if it is not 0, the form is taken modulo it
}

// constraints turns comparisons into constraints without number variables.
func (c *constructor) constraints(letters []byte, comparisons []*node) []constraint {
	l := c.m.Linear()
	l.Leaf = func(n *node) (diophantine.Form, bool) {
		if n.Op == syntax.NumberVariable {
			return diophantine.Unknown(len(letters) + 1 + n.Value), true
		}
		counts := make(diophantine.Form, len(letters)+1)
		for i, letter := range letters {
			if n.Op == syntax.Length || int(letter) == n.Args[1].Value {
				counts[i+1] = 1
			}
		}
		return counts, n.Args[0].Op == syntax.WordVariable && (n.Op == syntax.Length || n.Args[1].Op == syntax.Letter)
	}
	var list []constraint
	for _, n := range comparisons {
		k, ok := constraintOf(l, n)
		if list = append(list, k); !ok {
			c.fail()
			return nil
		}
	}
	for slot := range (freeIn(comparisons) &^ c.program.Words).All() {
		list = c.eliminate(list, len(letters)+1+slot)
	}
	return slices.DeleteFunc(list, constraint.isEvident)
}

// isEvident reports whether a constraint holds for all values.
func (k constraint) isEvident() bool {
	return k.sign == nonNegative && !slices.ContainsFunc(k.form, func(x int) bool { return x < 0 }) ||
		k.sign == zero && (k.modulus == 1 || k.form.IsConstant() && k.form.At(0) == 0)
}

// isPlain reports whether a term needs no further unknowns.
func isPlain(term *node) bool {
	return term.Count(func(n *node) bool { return n.Op == syntax.Mod || n.Op == syntax.Divide || n.Op == syntax.Max }) == 0
}

func constraintOf(l *seteval.Linear, n *node) (constraint, bool) {
	k := constraint{sign: nonNegative}
	if n.Op == syntax.Equal {
		if k.sign = zero; n.Negated {
			k.sign = nonZero
		}
	}
	var ok bool
	if isPlain(n) {
		k.form, ok = l.Difference(n)
		return k, ok
	}
	if n.Op != syntax.Equal {
		return k, false
	}
	// s mod m = r and s mod m = t mod m are congruences.
	left, right := n.Args[0], n.Args[1]
	if left.Op != syntax.Mod {
		left, right = right, left
	}
	if left.Op != syntax.Mod || left.Args[1].Op != syntax.Number {
		return k, false
	}
	k.modulus = left.Args[1].Value
	if right.Op == syntax.Mod && right.Args[1].Op == syntax.Number && right.Args[1].Value == k.modulus {
		right = right.Args[0]
	} else if right.Op != syntax.Number || right.Value >= k.modulus {
		return k, false
	}
	leftForm, leftOK := l.Form(left.Args[0])
	rightForm, rightOK := l.Form(right)
	k.form = leftForm.Plus(-1, rightForm)
	return k, leftOK && rightOK && isPlain(left.Args[0]) && isPlain(right) && 0 < k.modulus && k.modulus <= maxStates
}

// eliminate removes a number variable k by an equation c·k = f. That has a solution exactly if f is
// a multiple of c and not negative; the other constraints are multiplied by c, with f for c·k.
func (c *constructor) eliminate(list []constraint, unknown int) []constraint {
	list = slices.DeleteFunc(list, constraint.isEvident)
	has := func(k constraint) bool { return k.form.At(unknown) != 0 }
	i := slices.IndexFunc(list, func(k constraint) bool { return has(k) && k.sign == zero && k.modulus == 0 })
	if i < 0 {
		if slices.ContainsFunc(list, has) {
			c.fail()
			return nil
		}
		return list
	}
	equation := list[i].form
	if equation[unknown] > 0 {
		equation = equation.Times(-1)
	}
	factor := -equation[unknown]
	value := equation.Plus(factor, diophantine.Unknown(unknown))
	list = slices.Delete(list, i, i+1)
	for j, k := range list {
		if has(k) {
			list[j] = constraint{k.form.Times(factor).Plus(k.form[unknown], equation), k.sign, k.modulus * factor}
		}
		if !list[j].form.IsSmall() || list[j].modulus > maxStates {
			c.fail()
			return nil
		}
	}
	return append(list, constraint{value, nonNegative, 0}, constraint{value, zero, factor})
}

func (k constraint) weight(letters []byte, letter byte) int {
	return k.form.At(slices.Index(letters, letter) + 1)
}

func (k constraint) holdsAt(value int) bool {
	return k.sign == zero && value == 0 || k.sign == nonZero && value != 0 || k.sign == nonNegative && value >= 0
}

// counting gives an automaton for a congruence, or for a constraint whose weights all have one sign.
// The latter counts only until the constant is passed.
func (c *constructor) counting(letters []byte, k constraint) (*automaton.NFA, bool) {
	if m := k.modulus; m > 0 {
		reduced := func(x int) int { return (x%m + m) % m }
		next := func(from int, letter byte) int { return reduced(from + k.weight(letters, letter)) }
		return c.counter(letters, m, reduced(k.form.At(0)), next, k.holdsAt), true
	}
	most, least := k.extremes(letters)
	if most > 0 && least < 0 {
		return nil, false
	}
	direction := 1
	if least < 0 {
		direction = -1
	}
	last := max(-direction*k.form.At(0)+1, 0)
	next := func(from int, letter byte) int { return min(from+direction*k.weight(letters, letter), last) }
	return c.counter(letters, last+1, 0, next, func(s int) bool { return k.holdsAt(k.form.At(0) + direction*s) }), true
}

// extremes gives the greatest and the least of 0 and the weights.
func (k constraint) extremes(letters []byte) (most, least int) {
	for _, letter := range letters {
		most, least = max(most, k.weight(letters, letter)), min(least, k.weight(letters, letter))
	}
	return most, least
}
