package setwords

import (
	"slices"

	"grade/solver/internal/seteval"
	"grade/solver/internal/wordset"
	"grade/solver/set/syntax"
)

// A piece of a shape is a set of words, or an occurrence of a word variable whose length is known.
type piece struct {
	words    wordset.Set
	variable *seteval.Node
}

// A layout goes through the shapes of a builder. Its methods follow those of matching in package
// seteval: they lay a node from a position to an end within a range, and go on with each way to do
// so. They return true to stop.
type layout struct {
	*enumerator
	m                  *seteval.Machine
	pattern, condition *seteval.Node
	pieces             []piece
	depth              int
}

// A reach is the positions at which something may end.
type reach struct{ lo, hi int }

func (e *enumerator) builder(m *seteval.Machine, n *seteval.Node, length int) wordset.Set {
	words := wordset.Empty
	for _, k := range e.program.Simplify(n) {
		l := &layout{enumerator: e, m: m, pattern: k.Pattern, condition: seteval.List(syntax.And, k.Conditions...)}
		stopped := l.lay(k.Pattern, 0, reach{length, length}, func(int) bool {
			words = e.store.Union(words, l.fill())
			return e.err != nil
		})
		if stopped {
			return e.wordByWord(m, n, nil, length)
		}
	}
	return words
}

func (l *layout) lay(n *seteval.Node, from int, ends reach, then func(end int) bool) bool {
	ends = reach{max(ends.lo, from+n.Min), min(ends.hi, from+n.Max)}
	if !l.spend(2) || l.depth > maxLength {
		return true
	}
	if ends.lo > ends.hi {
		return false
	}
	l.depth++
	defer func() { l.depth-- }()
	switch {
	case l.m.Knows(n):
		return l.layEach(from, ends, func(length int) wordset.Set { return l.words(l.m, n, length) }, then)
	case n.Op == syntax.WordVariable:
		return l.layVariable(n, from, ends, then)
	case n.Op == syntax.Concat:
		return l.layConcat(n.Args, from, ends, then)
	case n.Op == syntax.Union:
		return slices.ContainsFunc(n.Args, func(arg *seteval.Node) bool { return l.lay(arg, from, ends, then) })
	case n.Op == syntax.Star || n.Op == syntax.Power:
		return l.repeat(n, 0, from, ends, then)
	}
	return true // intersections, differences and builders with open variables have no shapes
}

func (l *layout) place(p piece, then func() bool) bool {
	l.pieces = append(l.pieces, p)
	stop := then()
	l.pieces = l.pieces[:len(l.pieces)-1]
	return stop
}

// layEach lays a set of words of each length that has one.
func (l *layout) layEach(from int, ends reach, of func(length int) wordset.Set, then func(int) bool) bool {
	for end := max(ends.lo, from); end <= ends.hi; end++ {
		words := of(end - from)
		if !l.spend(1) || words != wordset.Empty && l.place(piece{words: words}, func() bool { return then(end) }) {
			return true
		}
	}
	return false
}

func (l *layout) layVariable(n *seteval.Node, from int, ends reach, then func(int) bool) bool {
	for end := ends.lo; end <= ends.hi; end++ {
		if !l.spend(1) || l.m.Assign(n.Value, end-from, func() bool {
			return !l.m.Refutes(l.condition) && l.place(piece{variable: n}, func() bool { return then(end) })
		}) {
			return true
		}
	}
	return false
}

func (l *layout) layConcat(parts []*seteval.Node, from int, ends reach, then func(int) bool) bool {
	if len(parts) == 0 {
		return then(from)
	}
	first := ends
	for _, part := range parts[1:] {
		first = reach{max(first.lo-part.Max, 0), max(first.hi-part.Min, -1)}
	}
	return l.lay(parts[0], from, first, func(end int) bool { return l.layConcat(parts[1:], end, ends, then) })
}

// repeat goes on with a star or a power after count repetitions, none of them empty.
func (l *layout) repeat(n *seteval.Node, count, from int, ends reach, then func(int) bool) bool {
	stop := func(end, lo, hi int) bool {
		if n.Op == syntax.Star {
			return then(end)
		}
		return l.m.Require(n.Args[1], lo, hi, func() bool { return !l.m.Refutes(l.condition) && then(end) })
	}
	base := n.Args[0]
	if l.m.Knows(base) {
		return l.repeatKnown(base, count, from, ends, stop)
	}
	if from >= ends.lo && (stop(from, count, count) || n.Op == syntax.Power &&
		l.lay(base, from, reach{from, from}, func(int) bool { return stop(from, count+1, seteval.Unbounded) })) {
		return true
	}
	return l.lay(base, from, reach{from + 1, ends.hi}, func(end int) bool { return l.repeat(n, count+1, end, ends, then) })
}

// repeatKnown lays each power of a known base. With more repetitions than letters some are empty,
// and any larger exponent gives the same words.
func (l *layout) repeatKnown(base *seteval.Node, count, from int, ends reach, stop func(end, lo, hi int) bool) bool {
	room, longest := ends.hi-from, min(base.Max, maxLength+1)
	first := max(ends.lo-from, 0) / max(longest, 1)
	for more := first; more <= room+1 && more*min(base.Min, maxLength+1) <= room; more++ {
		most := count + more
		if more > room {
			most = seteval.Unbounded
		}
		within := reach{max(ends.lo, from+more*min(base.Min, maxLength+1)), min(ends.hi, from+more*longest)}
		if l.layEach(from, within,
			func(length int) wordset.Set { return l.power(l.m, base, more, length) },
			func(end int) bool { return stop(end, count+more, most) }) {
			return true
		}
	}
	return false
}
