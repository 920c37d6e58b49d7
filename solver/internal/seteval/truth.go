package seteval

import (
	"math/big"

	"grade/solver/set/syntax"
)

// A truth tells whether something holds for all the values that the variables may still take, for
// none, or neither as far as can be seen.
type truth int

const (
	no truth = iota
	maybe
	yes
)

func truthOf(holds bool) truth {
	if holds {
		return yes
	}
	return no
}

func (m *Machine) status(g goal) truth {
	if g.node.Op >= syntax.And {
		return m.truth(g.node)
	}
	values, total := m.value(g.node)
	return values.within(g.within, total)
}

func (s span) within(bounds span, total bool) truth {
	switch common := s.meet(bounds); {
	case common.isEmpty():
		return no
	case common == s && total:
		return yes
	}
	return maybe
}

func (m *Machine) truth(n *Node) truth {
	m.budget.Spend(1)
	var t truth
	switch n.Op {
	case syntax.And:
		t = yes
		for i := 0; i < len(n.Args) && t != no; i++ {
			t = min(t, m.truth(n.Args[i]))
		}
	case syntax.Or:
		for i := 0; i < len(n.Args) && t != yes; i++ {
			t = max(t, m.truth(n.Args[i]))
		}
	case syntax.Exists:
		if t = maybe; m.Knows(n) {
			t = m.apart(func() bool { return m.solve([]goal{{node: n.Args[0]}}) })
		}
	case syntax.In:
		t = m.membership(n)
	case syntax.Prime:
		t = m.primality(n.Args[0])
	default:
		t = m.comparison(n)
	}
	if n.Negated {
		return yes - t
	}
	return t
}

func (m *Machine) comparison(n *Node) truth {
	left, leftTotal := m.value(n.Args[0])
	right, rightTotal := m.value(n.Args[1])
	if left.isEmpty() || right.isEmpty() {
		return no
	}
	wanted := point(0)
	switch n.Op {
	case syntax.Less:
		wanted = span{1, Unbounded}
	case syntax.LessEqual:
		wanted = naturals
	}
	return right.plus(left.negated()).within(wanted, leftTotal && rightTotal)
}

func (m *Machine) primality(term *Node) truth {
	values, total := m.value(term)
	switch {
	case values.isEmpty() || values.hi < 2:
		return no
	case !values.isPoint() || !total:
		return maybe
	case values.lo >= 1<<24:
		m.budget.Spend(1000)
		return truthOf(big.NewInt(int64(values.lo)).ProbablyPrime(0)) // exact below 2⁶⁴
	}
	for divisor := 2; divisor*divisor <= values.lo; divisor++ {
		if m.budget.Spend(divisor % 2); values.lo%divisor == 0 {
			return no
		}
	}
	return yes
}

func (m *Machine) membership(n *Node) truth {
	length, total := m.measure(n.Args[0], nil)
	lengths := n.Args[1].lengths()
	if n.Args[1].IsWord {
		lengths, _ = m.measure(n.Args[1], nil)
	}
	switch {
	case length.meet(lengths).isEmpty():
		return no
	case total && len(n.Args[1].StarClass()) == len(m.program.Alphabet) && n.Args[1].StarClass() != nil:
		return yes
	case m.Knows(n):
		if word, ok := m.Word(n.Args[0]); ok {
			return m.contains(n.Args[1], word)
		}
	}
	return maybe
}
