package seteval

import (
	"bytes"
	"slices"

	"grade/solver/set/syntax"
)

// Value gives the value of a term, if that is known and within ±Unbounded.
func (m *Machine) Value(term *Node) (int, bool) {
	values, total := m.value(term)
	return values.lo, total && values.isPoint()
}

// IsNoWord reports whether an exponent of a word is known to be negative or to have no value.
func (m *Machine) IsNoWord(word *Node) bool {
	length, _ := m.measure(word, nil)
	return length.isEmpty()
}

// value encloses the values of a term, and tells whether it is sure to have one.
func (m *Machine) value(n *Node) (values span, total bool) {
	switch n.Op {
	case syntax.Number:
		return point(n.Value), true
	case syntax.NumberVariable:
		return m.values[n.Value], true
	case syntax.Length:
		return m.measure(n.Args[0], nil)
	case syntax.Count:
		return m.count(n.Args[0], n.Args[1])
	}
	m.budget.Spend(1)
	left, total := m.value(n.Args[0])
	if n.Op == syntax.Factorial {
		if left.meet(naturals).isEmpty() {
			return nothing, false
		}
		return span{factorial(left.lo), factorial(left.hi)}, total && left.lo >= 0
	}
	right, rightTotal := m.value(n.Args[1])
	if left.isEmpty() || right.isEmpty() {
		return nothing, false
	}
	values, defined := operate(n.Op, left, right)
	return values, total && rightTotal && defined
}

func operate(op syntax.Op, left, right span) (values span, total bool) {
	switch op {
	case syntax.Add:
		return left.plus(right), true
	case syntax.Subtract:
		return left.plus(right.negated()), true
	case syntax.Multiply:
		return left.times(right), true
	case syntax.Max:
		return span{max(left.lo, right.lo), max(left.hi, right.hi)}, true
	case syntax.Divide:
		return left.over(right)
	case syntax.Mod:
		if right.hi >= 1 {
			return left.modulo(right.meet(span{1, Unbounded})), right.lo >= 1
		}
	case syntax.Raise:
		if right.hi >= 0 {
			return left.raised(right.meet(naturals)), right.lo >= 0
		}
	}
	return nothing, false
}

// Size gives how many letters of a word are among the given ones, or how many it has if these are
// nil, without building it. The result is at most Unbounded. It is false if there is no such word.
func (m *Machine) Size(word *Node, letters []byte) (int, bool) {
	size, total := m.measure(word, letters)
	return size.lo, total && size.lo == size.hi
}

func (m *Machine) measure(n *Node, letters []byte) (size span, total bool) {
	switch n.Op {
	case syntax.Letter:
		if letters != nil && !slices.Contains(letters, byte(n.Value)) {
			return point(0), true
		}
		return point(1), true
	case syntax.WordVariable:
		return m.measureVariable(n.Value, letters), true
	case syntax.Power:
		times, total := m.value(n.Args[1])
		base, baseTotal := m.measure(n.Args[0], letters)
		if base.isEmpty() { // only its 0th power is a word
			base, times, total = point(0), times.meet(point(0)), total && times == point(0)
		}
		if times.meet(naturals).isEmpty() {
			return nothing, false
		}
		return base.times(times.meet(naturals)), total && times.lo >= 0 && (baseTotal || times.hi == 0)
	}
	size, total = point(0), true
	m.budget.Spend(len(n.Args))
	for _, arg := range n.Args {
		part, partTotal := m.measure(arg, letters)
		if part.isEmpty() {
			return nothing, false
		}
		size, total = size.plus(part), total && partTotal
	}
	return size, total
}

func (m *Machine) measureVariable(slot int, letters []byte) span {
	if letters == nil {
		return m.values[slot]
	}
	if m.bound&Only(slot) == 0 {
		return span{0, m.values[slot].hi}
	}
	count := 0
	for i := range letters {
		m.budget.Spend(1 + len(m.words[slot])/(8*lettersPerStep))
		count += bytes.Count(m.words[slot], letters[i:i+1])
	}
	return point(count)
}

// count counts the occurrences of a factor, overlapping ones too.
func (m *Machine) count(n, factor *Node) (span, bool) {
	if factor.Op == syntax.Letter {
		return m.measure(n, factor.Class)
	}
	word, known := m.Word(n)
	if !known {
		length, total := m.measure(n, nil)
		if length.isEmpty() {
			return nothing, false
		}
		return span{0, length.hi}, total
	}
	sought, _ := m.Word(factor)
	m.budget.Spend(len(word) / 4)
	count := 0
	for i := range word {
		if bytes.HasPrefix(word[i:], sought) {
			count++
		}
	}
	return point(count), true
}

// Word builds a word, if it exists, is known and has at most MaxWord letters. The result must not
// be changed.
func (m *Machine) Word(n *Node) ([]byte, bool) {
	if !m.Knows(n) {
		return nil, false
	}
	if n.Op == syntax.WordVariable && !n.Reversed {
		return m.words[n.Value], true
	}
	if n.Op == syntax.Letter {
		return n.Class, true
	}
	length, ok := m.Size(n, nil)
	if !ok || length > MaxWord || !m.budget.Spend(2+length/lettersPerStep) {
		return nil, false
	}
	return m.appendWord(make([]byte, 0, length), n), true
}

func (m *Machine) appendWord(word []byte, n *Node) []byte {
	start := len(word)
	switch n.Op {
	case syntax.Letter:
		return append(word, byte(n.Value))
	case syntax.WordVariable:
		if word = append(word, m.words[n.Value]...); n.Reversed {
			slices.Reverse(word[start:])
		}
	case syntax.Power:
		if length, _ := m.Size(n, nil); length > 0 {
			for word = m.appendWord(word, n.Args[0]); len(word) < start+length; {
				word = append(word, word[start:start+min(len(word)-start, start+length-len(word))]...)
			}
		}
	default:
		for _, arg := range n.Args {
			word = m.appendWord(word, arg)
		}
	}
	return word
}
