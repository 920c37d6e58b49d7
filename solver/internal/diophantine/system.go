// Package diophantine solves systems of linear equations over the natural numbers.
package diophantine

import "slices"

// A Form is a linear form: its constant, then the coefficients of the unknowns 1, 2, ....
// What is left off at the end is 0. Forms are not changed once they are made.
type Form []int

// maxCoefficient keeps all products and sums of the search within 64 bits.
const maxCoefficient = 1 << 20

// Constant gives the form without unknowns.
func Constant(c int) Form { return Form{c} }

// Unknown gives the form that is the unknown i.
func Unknown(i int) Form { return append(make(Form, i, i+1), 1) }

// At gives the coefficient of the unknown i, or the constant for i = 0.
func (f Form) At(i int) int {
	if i < len(f) {
		return f[i]
	}
	return 0
}

// Plus gives f + times·g.
func (f Form) Plus(times int, g Form) Form {
	sum := make(Form, max(len(f), len(g)))
	for i := range sum {
		sum[i] = f.At(i) + times*g.At(i)
	}
	return sum
}

// Times gives times·f.
func (f Form) Times(times int) Form { return Form{}.Plus(times, f) }

// IsConstant reports whether no unknown occurs in f.
func (f Form) IsConstant() bool {
	return len(f) == 0 || !slices.ContainsFunc(f[1:], func(c int) bool { return c != 0 })
}

// IsSmall reports whether f may be multiplied by a number of another small form without overflow.
func (f Form) IsSmall() bool {
	return !slices.ContainsFunc(f, func(c int) bool { return c > maxCoefficient || c < -maxCoefficient })
}

// Of gives the value of f at a solution or, leaving out the constant, its change along a period.
func (f Form) Of(v Vector) int {
	sum := 0
	for i, c := range f {
		sum += c * v[i]
	}
	return sum
}

// A Vector holds the values of the unknowns, led by 1 for a solution and by 0 for a period.
type Vector []int

// A System is a conjunction of linear constraints. A copy can be extended independently.
type System struct {
	unknowns int
	zeros    []Form
}

// Fresh adds an unknown.
func (s *System) Fresh() Form {
	s.unknowns++
	return Unknown(s.unknowns)
}

// Zero demands f = 0.
func (s *System) Zero(f Form) { s.zeros = append(slices.Clip(s.zeros), f) }

// NonNegative demands f ≥ 0.
func (s *System) NonNegative(f Form) {
	if slices.ContainsFunc(f, func(c int) bool { return c < 0 }) {
		s.Zero(f.Plus(-1, s.Fresh()))
	}
}

// Mod gives a form that equals f modulo k, for k ≥ 1.
func (s *System) Mod(f Form, k int) Form {
	reduced := make(Form, len(f))
	for i, c := range f {
		reduced[i] = (c%k + k) % k
	}
	rest := s.Fresh()
	s.Zero(reduced.Plus(-k, s.Fresh()).Plus(-1, rest))
	s.NonNegative(Constant(k-1).Plus(-1, rest))
	return rest
}

// Divide demands that k ≥ 1 divides f, and gives a form that equals the quotient.
func (s *System) Divide(f Form, k int) Form {
	quotient := s.Fresh().Plus(-1, s.Fresh())
	s.Zero(f.Plus(-k, quotient))
	return quotient
}
