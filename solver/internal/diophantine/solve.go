package diophantine

import (
	"encoding/binary"
	"slices"

	"grade/solver/work"
)

// maxLevel bounds the sum of a vector's entries, and with maxCoefficient all scalar products.
const maxLevel = 1 << 14

// Solve gives the minimal solutions and the minimal periods: the solutions are exactly the sums of
// one base and any number of periods.
func (s *System) Solve(b *work.Budget) (bases, periods []Vector, err error) {
	found, err := s.minimal(b, func(Vector) bool { return false })
	for _, v := range found {
		if v.isSolution() {
			bases = append(bases, v)
		} else {
			periods = append(periods, v)
		}
	}
	return bases, periods, err
}

// Solvable reports whether there is a solution.
func (s *System) Solvable(b *work.Budget) (bool, error) {
	smaller := System{s.unknowns, slices.Clone(s.zeros)}
	for smaller.dropDefinition() {
		b.Spend(len(s.zeros) * s.unknowns)
	}
	found, err := smaller.minimal(b, Vector.isSolution)
	return slices.ContainsFunc(found, Vector.isSolution), err
}

// dropDefinition puts f for x everywhere, if there is an equation x = f in which f has no negative
// number. That spares the search from counting up to a constant such as that of x > 1000.
func (s *System) dropDefinition() bool {
	if slices.ContainsFunc(s.zeros, func(f Form) bool { return !f.IsSmall() }) {
		return false
	}
	for i, f := range s.zeros {
		for _, f := range []Form{f, f.Times(-1)} {
			x := slices.Index(f, -1)
			if x < 1 || slices.Min(f.Plus(1, Unknown(x))) < 0 {
				continue
			}
			s.zeros = slices.Delete(s.zeros, i, i+1)
			for j, other := range s.zeros {
				s.zeros[j] = other.Plus(other.At(x), f)
			}
			return true
		}
	}
	return false
}

func (v Vector) isSolution() bool { return v[0] == 1 }

// minimal finds the minimal solutions and periods, small ones first, until one is enough.
//
// This is the algorithm of Contejean and Devie, with the constants as the coefficients of one more
// unknown that is kept below 2. A vector grows by one in a direction that leads its defect back
// towards zero, until it is a solution or lies above one.
func (s *System) minimal(b *work.Budget, enough func(Vector) bool) ([]Vector, error) {
	if slices.ContainsFunc(s.zeros, func(f Form) bool { return !f.IsSmall() }) {
		return nil, work.ErrSpent
	}
	var found, level []Vector
	for i := range s.unknowns + 1 {
		level = append(level, make(Vector, s.unknowns+1))
		level[i][i] = 1
	}
	for sum := 1; len(level) > 0; sum++ {
		level = slices.DeleteFunc(level, func(v Vector) bool {
			solves := !slices.ContainsFunc(s.zeros, func(f Form) bool { return f.Of(v) != 0 })
			if solves {
				found = append(found, v)
			}
			return solves
		})
		if slices.ContainsFunc(found, enough) {
			break
		}
		if level = s.grow(level, found, b); b.Err() != nil || sum > maxLevel {
			return nil, work.ErrSpent
		}
	}
	return found, nil
}

func (s *System) grow(level, found []Vector, b *work.Budget) []Vector {
	var next []Vector
	var key []byte
	seen := map[string]bool{}
	for _, v := range level {
		if !b.Spend(len(v) * (2 + (len(s.zeros)+len(found))/4)) {
			return nil
		}
		for i, slope := range s.gradient(v) {
			if slope >= 0 || i == 0 && v[0] == 1 {
				continue
			}
			v[i]++
			key = key[:0]
			for _, x := range v {
				key = binary.AppendUvarint(key, uint64(x))
			}
			if !seen[string(key)] && !slices.ContainsFunc(found, v.Covers) {
				seen[string(key)] = true
				next = append(next, slices.Clone(v))
			}
			v[i]--
		}
	}
	return next
}

// gradient gives, for each unknown, the scalar product of its column with the defect of v.
func (s *System) gradient(v Vector) []int {
	slopes := make([]int, len(v))
	for _, f := range s.zeros {
		defect := f.Of(v)
		for i, c := range f {
			slopes[i] += c * defect
		}
	}
	return slopes
}

// Covers reports whether no entry of v is less than that of other.
func (v Vector) Covers(other Vector) bool {
	for i, x := range other {
		if v[i] < x {
			return false
		}
	}
	return true
}
