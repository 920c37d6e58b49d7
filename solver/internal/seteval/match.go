package seteval

import (
	"bytes"
	"slices"

	"grade/solver/set/syntax"
)

func (m *Machine) contains(language *Node, word []byte) truth {
	return m.apart(func() bool {
		return m.match(language, word, 0, point(len(word)), func(int) bool { return m.solve(m.pending) })
	})
}

// match goes on with each way in which a language holds word[from:end], for an end within ends.
func (m *Machine) match(n *Node, word []byte, from int, ends span, then func(end int) bool) bool {
	if ends = ends.meet(span{from + n.Min, from + n.Max}); ends.isEmpty() {
		return false
	}
	if !m.budget.Spend(1) || m.depth > maxDepth {
		return m.giveUp()
	}
	if n.Class != nil {
		return slices.Contains(n.Class, word[from]) && then(from+1)
	}
	m.depth++
	var found bool
	if ends.isPoint() || n.IsWord || !m.Knows(n) {
		found = m.matchNode(n, word, from, ends, then)
	} else { // many ways may lead to one end, and nothing else tells them apart
		found = slices.ContainsFunc(m.ends(n, word, from, ends), then)
	}
	m.depth--
	return found
}

// ends lists the ends of the matches of a language whose variables are bound.
func (m *Machine) ends(n *Node, word []byte, from int, ends span) []int {
	if ends = ends.meet(span{from + n.Min, from + n.Max}); ends.isEmpty() {
		return nil
	}
	var found []int
	pending := m.pending
	m.pending = pending[len(pending):]
	m.matchNode(n, word, from, ends, func(end int) bool {
		if m.solve(m.pending) {
			found = append(found, end)
		}
		return false
	})
	m.pending = pending
	m.budget.Spend(1 + len(found))
	slices.Sort(found)
	return slices.Compact(found)
}

func (m *Machine) matchNode(n *Node, word []byte, from int, ends span, then func(int) bool) bool {
	switch n.Op {
	case syntax.Letter:
		return word[from] == byte(n.Value) && then(from+1)
	case syntax.WordVariable:
		return m.matchVariable(n, word, from, ends, then)
	case syntax.Concat:
		return m.matchConcat(n, 0, word, from, ends, then)
	case syntax.Union:
		return slices.ContainsFunc(n.Args, func(arg *Node) bool { return m.match(arg, word, from, ends, then) })
	case syntax.Star, syntax.Power:
		return repetition{m, n, word, ends, then}.from(from, 0)
	case syntax.Intersect:
		return m.match(n.Args[0], word, from, ends, func(end int) bool {
			return m.match(n.Args[1], word, from, point(end), then)
		})
	case syntax.Minus:
		return m.match(n.Args[0], word, from, ends, func(end int) bool {
			if !m.Knows(n.Args[1]) {
				return m.giveUp()
			}
			return m.holds(yes-m.contains(n.Args[1], word[from:end])) && then(end)
		})
	}
	return m.matchBuilder(n, word, from, ends, then)
}

func (m *Machine) holds(t truth) bool { return t == yes || t == maybe && m.giveUp() }

// matchBuilder finds all ends before it goes on, so that the builder's variables are unbound again
// when it is matched a second time.
func (m *Machine) matchBuilder(n *Node, word []byte, from int, ends span, then func(int) bool) bool {
	if !m.Knows(n) {
		return m.giveUp()
	}
	var found []int
	outcome := m.apart(func() bool {
		return m.match(n.Args[0], word, from, ends, func(end int) bool {
			if !m.solve(append(m.pending, goal{node: n.Args[1]})) {
				return false
			}
			found = append(found, end)
			return ends.isPoint()
		})
	})
	m.unsure = m.unsure || outcome == maybe
	slices.Sort(found)
	return slices.ContainsFunc(slices.Compact(found), then)
}

func (m *Machine) matchConcat(n *Node, i int, word []byte, from int, ends span, then func(int) bool) bool {
	switch len(n.Args) - i {
	case 0:
		return then(from)
	case 1:
		return m.match(n.Args[i], word, from, ends, then)
	}
	own := ends.plus(n.rest[i].lengths.negated()).meet(span{from + n.Args[i].Min, from + n.Args[i].Max})
	// If the rest has letters, the first of them is one that it can begin with.
	least := own.lo
	for own.lo < min(own.hi+1, ends.lo) && n.rest[i].first&(1<<(word[own.lo]%64)) == 0 {
		own.lo++
	}
	m.budget.Spend((own.lo - least) / lettersPerStep)
	return m.match(n.Args[i], word, from, own, func(end int) bool {
		return m.matchConcat(n, i+1, word, end, ends, then)
	})
}

func (m *Machine) matchVariable(n *Node, word []byte, from int, ends span, then func(int) bool) bool {
	ends = ends.meet(m.values[n.Value].plus(point(from)))
	if ends.isEmpty() {
		return false
	}
	if m.Knows(n) {
		value, ok := m.Word(n)
		m.budget.Spend(len(value) / (4 * lettersPerStep))
		return (ok || m.giveUp()) && bytes.Equal(word[from:ends.lo], value) && then(ends.lo)
	}
	text := word[from:ends.hi]
	if n.Reversed {
		m.budget.Spend(len(text) / lettersPerStep)
		text = slices.Clone(text)
		slices.Reverse(text)
	}
	for end := ends.lo; end <= ends.hi && m.budget.Spend(1); end++ {
		value := text[:end-from]
		if n.Reversed {
			value = text[ends.hi-end:]
		}
		if m.Bind(n.Value, value, func() bool { return then(end) }) {
			return true
		}
	}
	return false
}
