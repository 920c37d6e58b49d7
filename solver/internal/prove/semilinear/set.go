// Package semilinear computes the Parikh images of grammars and compares them.
package semilinear

import (
	"slices"

	"grade/solver/work"
)

const (
	// Dimensions is the most letters that a grammar may have. Exercises have two to four.
	Dimensions = 12
	// maxEntry is the largest entry of a vector. It keeps sums far from overflow.
	maxEntry = 1 << 20
	// spanTries bounds the search for one vector among sums of others. Giving up only leaves a set unsimplified.
	spanTries = 200
)

type vector [Dimensions]int32

func (v vector) plus(w vector) vector {
	for i := range v {
		v[i] += w[i]
	}
	return v
}

// minus gives v - w, and reports whether it has no negative entry.
func (v vector) minus(w vector) (vector, bool) {
	for i := range v {
		if v[i] -= w[i]; v[i] < 0 {
			return v, false
		}
	}
	return v, true
}

// A linear set is a base plus any number of each period. No period is zero.
type linear struct {
	base    vector
	periods []vector
}

// A set is a union of linear sets.
type set []linear

// one is the image of ε.
func one() set { return set{{}} }

// An algebra does exact arithmetic on sets, until it fails.
type algebra struct {
	budget   *work.Budget
	overflow bool
}

func (a *algebra) failed() bool { return a.overflow || a.budget.Err() != nil }

// spans reports whether v is found to be a sum of periods.
func (a *algebra) spans(periods []vector, v vector) bool {
	tries := spanTries
	var search func(periods []vector, v vector) bool
	search = func(periods []vector, v vector) bool {
		if v == (vector{}) {
			return true
		}
		for i, p := range periods {
			if rest, ok := v.minus(p); ok && tries > 0 {
				if tries--; search(periods[i:], rest) {
					return true
				}
			}
		}
		return false
	}
	found := slices.Contains(periods, v) || search(periods, v)
	a.budget.Spend(1 + spanTries - tries)
	return found
}

func (a *algebra) spansAll(periods, vectors []vector) bool {
	return !slices.ContainsFunc(vectors, func(v vector) bool { return !a.spans(periods, v) })
}

// subsumes reports whether small is plainly within large.
func (a *algebra) subsumes(large, small linear) bool {
	gap, ok := small.base.minus(large.base)
	return ok && a.spans(large.periods, gap) && a.spansAll(large.periods, small.periods)
}

// covers reports whether l is plainly within one linear set of s.
func (a *algebra) covers(s set, l linear) bool {
	a.budget.Spend(1 + len(s)/2)
	return slices.ContainsFunc(s, func(large linear) bool { return a.subsumes(large, l) })
}

// join writes the union of (b; P) and (b+p; P and p) as (b; P and p), if low and high are such sets.
func (a *algebra) join(low, high linear) (linear, bool) {
	gap, ok := high.base.minus(low.base)
	at := slices.Index(high.periods, gap)
	ok = ok && at >= 0 && a.spansAll(high.periods, low.periods) &&
		a.spansAll(low.periods, high.periods[:at]) && a.spansAll(low.periods, high.periods[at+1:])
	return linear{low.base, high.periods}, ok
}

// with gives the union of s and l. It may change s.
func (a *algebra) with(s set, l linear) set {
	if a.failed() || a.covers(s, l) {
		return s
	}
	for joined := true; joined; {
		joined = false
		a.budget.Spend(len(s))
		s = slices.DeleteFunc(s, func(other linear) bool {
			for _, pair := range [][2]linear{{l, other}, {other, l}} {
				if both, ok := a.join(pair[0], pair[1]); ok {
					l, joined = both, true
					return true
				}
			}
			return a.subsumes(l, other)
		})
	}
	return append(s, l)
}

func (a *algebra) union(s, t set) set {
	if len(s) == 0 {
		return t
	}
	s = slices.Clone(s)
	for _, l := range t {
		s = a.with(s, l)
	}
	return s
}

// sum gives the image of a concatenation.
func (a *algebra) sum(s, t set) set {
	var sums set
	for _, l := range s {
		for _, m := range t {
			base := l.base.plus(m.base)
			if a.overflow = a.overflow || slices.Max(base[:]) > maxEntry; a.failed() {
				return nil
			}
			sums = a.with(sums, linear{base, a.periods(l.periods, m.periods)})
		}
	}
	return sums
}

// periods gives vectors with the same sums as those of both lists together.
func (a *algebra) periods(p, q []vector) []vector {
	if a.spansAll(p, q) {
		return p
	}
	all := slices.Concat(p, q)
	for i := len(all) - 1; i >= 0; i-- {
		if others := slices.Delete(slices.Clone(all), i, i+1); a.spans(others, all[i]) {
			all = others
		}
	}
	return all
}

// star gives the image of any number of words in a row. Their order does not matter, so the star of
// a union is the sum of the stars.
func (a *algebra) star(s set) set {
	all := one()
	for _, l := range s {
		some := linear{l.base, a.periods(l.periods, []vector{l.base})}
		all = a.sum(all, a.with(one(), some))
	}
	return all
}
