package seteval

import (
	"slices"

	"grade/solver/set/syntax"
)

const (
	// far is where a variable is tried to learn whether the goals bound it.
	far = 1 << 40
	// A variable that nothing bounds is tried below these values or lengths before the search gives up.
	maxTriedNumber = 64
	maxTriedLength = 8
)

// solve reports whether the unbound variables have values that meet all the goals.
func (m *Machine) solve(goals []goal) bool {
	var open []goal
	for _, g := range goals {
		if !m.collect(g, &open) {
			return false
		}
	}
	if len(open) == 0 {
		return true
	}
	if !m.budget.Spend(4*len(open)) || m.depth > maxDepth {
		return m.giveUp()
	}
	m.depth++
	found := m.search(open)
	m.depth--
	return found
}

// collect adds the parts of a goal that are still open, and reports whether none has failed.
func (m *Machine) collect(g goal, open *[]goal) bool {
	if g.node.Op == syntax.And || g.node.Op == syntax.Exists && !g.node.Negated {
		return !slices.ContainsFunc(g.node.Args, func(arg *Node) bool { return !m.collect(goal{node: arg}, open) })
	}
	status := m.status(g)
	if status == maybe {
		*open = append(*open, g)
	}
	return status != no
}

// search takes the cheapest step that is sure to make progress.
func (m *Machine) search(open []goal) bool {
	var unbound Variables
	for i, g := range open {
		if word, pattern, ok := m.matchable(g.node); ok {
			return m.matchGoal(word, pattern, slices.Delete(open, i, i+1))
		}
		unbound |= g.node.Free &^ m.bound
	}
	again := func() bool { return m.solve(open) }
	for slot := range (unbound &^ m.program.Words).All() {
		if m.isBounded(slot, open) {
			return m.bisect(slot, again)
		}
	}
	if i := slices.IndexFunc(open, func(g goal) bool { return g.node.Op == syntax.Or }); i >= 0 {
		return slices.ContainsFunc(open[i].node.Args, func(arg *Node) bool {
			open[i].node = arg
			return again()
		})
	}
	for slot := range (unbound & m.program.Words).All() {
		if m.isBounded(slot, open) {
			return m.bisect(slot, again)
		}
	}
	if t := m.linearly(open); t != maybe {
		return t == yes
	}
	return m.peel(unbound, again)
}

// matchable reports whether a condition is a known word in a pattern with unbound variables.
func (m *Machine) matchable(n *Node) (word []byte, pattern *Node, ok bool) {
	if n.Op != syntax.In || n.Negated || m.Knows(n) {
		return nil, nil, false
	}
	known, pattern := n.Args[0], n.Args[1]
	if pattern.IsWord && m.Knows(pattern) {
		known, pattern = pattern, known
	}
	if m.waits(pattern) {
		return nil, nil, false
	}
	word, ok = m.Word(known)
	return word, pattern, ok
}

// waits reports whether a pattern has a part that can be matched only once its variables are bound.
func (m *Machine) waits(n *Node) bool {
	return !m.Knows(n) && (n.Op == syntax.Builder || n.Op == syntax.Minus || slices.ContainsFunc(n.Args, m.waits))
}

func (m *Machine) matchGoal(word []byte, pattern *Node, others []goal) bool {
	pending := m.pending
	m.pending = others
	found := m.match(pattern, word, 0, point(len(word)), func(int) bool { return m.solve(m.pending) })
	m.pending = pending
	return found
}

func (m *Machine) isBounded(slot int, open []goal) bool {
	return m.values[slot].hi < Unbounded || m.values[slot].lo >= far ||
		m.narrow(slot, span{far, Unbounded}, func() bool {
			return slices.ContainsFunc(open, func(g goal) bool { return m.status(g) == no })
		})
}

// bisect splits the values of a bounded variable, with the small ones in the smaller part. A word
// variable whose length is known takes every word of that length.
func (m *Machine) bisect(slot int, then func() bool) bool {
	values := m.values[slot]
	if values.isPoint() {
		return m.everyWord(slot, values.lo, then)
	}
	if values.lo >= far {
		return m.giveUp()
	}
	if values.hi == Unbounded {
		values.hi = far - 1
	}
	middle := min((values.lo+values.hi)/2, 4*values.lo+15)
	return m.narrow(slot, span{values.lo, middle}, then) || m.narrow(slot, span{middle + 1, values.hi}, then)
}

func (m *Machine) everyWord(slot, length int, then func() bool) bool {
	letters := len(m.program.Alphabet)
	if letters == 0 && length > 0 {
		return false
	}
	if length > MaxWord {
		return m.giveUp()
	}
	for word := make([]byte, length); m.budget.Spend(1 + length/lettersPerStep); {
		if m.Bind(slot, word, then) {
			return true
		}
		if !NextWord(word, letters) {
			break
		}
	}
	return false
}

// NextWord changes a word into the next one of its length, and reports whether there is one.
func NextWord(word []byte, letters int) bool {
	for i := range slices.Backward(word) {
		if int(word[i])+1 < letters {
			word[i]++
			return true
		}
		word[i] = 0
	}
	return false
}

// peel sets the least value of a variable apart. That may find a solution, or bound the others, as
// m ≥ 1 does in m·n = 6.
func (m *Machine) peel(unbound Variables, then func() bool) bool {
	best := -1
	for slot := range unbound.All() {
		limit := maxTriedNumber
		if m.program.Words&Only(slot) != 0 {
			limit = maxTriedLength
		}
		if least := m.values[slot].lo; least < limit && (best < 0 || least < m.values[best].lo) {
			best = slot
		}
	}
	if best < 0 {
		return m.giveUp()
	}
	least := m.values[best].lo
	return m.narrow(best, point(least), then) || m.narrow(best, span{least + 1, Unbounded}, then)
}
