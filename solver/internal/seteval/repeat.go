package seteval

import (
	"bytes"
	"maps"
	"slices"

	"grade/solver/set/syntax"
)

// A repetition is the match of a star or a power. It counts the repetitions that are not empty.
type repetition struct {
	m    *Machine
	node *Node
	word []byte
	ends span
	then func(end int) bool
}

// from goes on after count repetitions that end at a position.
func (r repetition) from(at, count int) bool {
	base := r.node.Args[0]
	if base.Class != nil {
		end := at
		for end < r.ends.hi && slices.Contains(base.Class, r.word[end]) {
			end++
		}
		return r.evenly(at, end, 1, count)
	}
	if base.IsWord {
		if unit, _ := r.m.Word(base); len(unit) > 0 {
			end := at
			for bytes.HasPrefix(r.word[end:r.ends.hi], unit) {
				end += len(unit)
			}
			return r.evenly(at, end, len(unit), count)
		}
	}
	if r.m.Knows(base) {
		return r.byPositions(at, count)
	}
	return r.finish(at, count) || r.padded(at, count) ||
		r.m.match(base, r.word, at, span{at + 1, r.ends.hi}, func(end int) bool { return r.from(end, count+1) })
}

// stop ends the repetition at a position, with an exponent from lo to hi.
func (r repetition) stop(at, lo, hi int) bool {
	if at < r.ends.lo || !r.m.budget.Spend(1) {
		return false
	}
	if r.node.Op == syntax.Star {
		return r.then(at)
	}
	return r.m.Require(r.node.Args[1], lo, hi, func() bool { return r.then(at) })
}

func (r repetition) finish(at, count int) bool { return r.stop(at, count, count) }

// padded ends a power with empty repetitions.
func (r repetition) padded(at, count int) bool {
	return r.node.Op == syntax.Power && at >= r.ends.lo &&
		r.m.match(r.node.Args[0], r.word, at, point(at), func(int) bool { return r.stop(at, count+1, Unbounded) })
}

// evenly tries the repetitions of one size that fit between at and end, the most first.
func (r repetition) evenly(at, end, size, count int) bool {
	r.m.budget.Spend((end - at) / lettersPerStep)
	more := span{0, (end - at) / size}
	if r.node.Op == syntax.Power {
		exponents, _ := r.m.value(r.node.Args[1])
		more = more.meet(exponents.plus(point(-count)))
	}
	for i := more.hi; i >= more.lo && at+i*size >= r.ends.lo && r.m.budget.Err() == nil; i-- {
		if r.finish(at+i*size, count+i) {
			return true
		}
	}
	return false
}

// byPositions repeats a base whose variables are bound, keeping the set of positions reached.
func (r repetition) byPositions(at, count int) bool {
	seen := map[int]bool{at: true}
	for reached := []int{at}; len(reached) > 0 && r.m.budget.Spend(4); count++ {
		next := map[int]bool{}
		for _, position := range reached {
			if r.finish(position, count) || r.padded(position, count) {
				return true
			}
			for _, end := range r.m.ends(r.node.Args[0], r.word, position, span{position + 1, r.ends.hi}) {
				if r.node.Op == syntax.Power || !seen[end] {
					next[end], seen[end] = true, true
				}
			}
		}
		reached = slices.Sorted(maps.Keys(next))
	}
	return false
}
