package generate

import (
	"fmt"
	"slices"
	"strings"

	"grade/solver/automaton"
)

// A machine is a PDA with the start state 0. A move reads at most one letter and pops at most one
// symbol, and each symbol is one byte.
type machine struct {
	moves  []move
	bottom string
	final  int // the last state; 0 if the machine accepts by empty stack only
}

type move struct {
	from int
	action
	to int
}

type action struct{ read, pop, push string }

// clashes counts the pairs of moves that could both apply.
func (m machine) clashes() int {
	overlap := func(a, b string) bool { return a == b || a == "" || b == "" }
	n := 0
	for i, a := range m.moves {
		for _, b := range m.moves[:i] {
			if a.from == b.from && overlap(a.read, b.read) && overlap(a.pop, b.pop) {
				n++
			}
		}
	}
	return n
}

// text prints the machine for a mode of acceptance; for none, as it is.
func (m machine) text(accept automaton.Acceptance) string {
	var text strings.Builder
	fmt.Fprintf(&text, "start: q0\nbottom: %s\n", m.bottom)
	if accept == automaton.EmptyStack || m.final == 0 {
		text.WriteString("accept: empty-stack\n")
	} else {
		fmt.Fprintf(&text, "final: q%d\n", m.final)
	}
	for _, v := range slices.SortedStableFunc(slices.Values(m.moves), func(a, b move) int { return a.from - b.from }) {
		fmt.Fprintf(&text, "q%d, %s, %s -> q%d, %s\n", v.from, orEpsilon(v.read), orEpsilon(v.pop), v.to, orEpsilon(v.push))
	}
	return text.String()
}

// renumbered numbers the states in the order in which the moves lead to them.
func (m machine) renumbered() machine {
	order := []int{0}
	number := func(state int) int {
		if !slices.Contains(order, state) {
			order = append(order, state)
		}
		return slices.Index(order, state)
	}
	for _, v := range m.moves {
		number(v.to)
	}
	moves := make([]move, len(m.moves))
	for i, v := range m.moves {
		moves[i] = move{number(v.from), v.action, number(v.to)}
	}
	return machine{moves: moves, bottom: m.bottom, final: number(m.final)}
}

// spelledOut gives the machine with a move for each top of the stack in place of one that pops
// nothing, which every textbook allows.
func (m machine) spelledOut() machine {
	tops := m.tops()
	var moves []move
	for _, v := range m.moves {
		moves = append(moves, m.instances(v, tops[v.from])...)
	}
	m.moves = moves
	return m
}

// pruned drops the moves that no accepting run can use, as far as the top of the stack tells.
func (m machine) pruned() machine {
	tops := m.tops()
	m.moves = slices.DeleteFunc(slices.Clone(m.moves), func(v move) bool { return len(m.instances(v, tops[v.from])) == 0 })
	return m
}

// instances gives the move for each of the tops on which it works, unless the top then stays for ever.
func (m machine) instances(v move, tops string) []move {
	var moves []move
	for _, top := range strings.Split(tops, "") {
		if v.pop == top {
			moves = append(moves, v)
		} else if v.pop == "" && m.canRemove(v.to, top) {
			moves = append(moves, move{v.from, action{v.read, top, v.push + top}, v.to})
		}
	}
	return moves
}

func (m machine) canRemove(state int, symbol string) bool {
	for reached, i := []int{state}, 0; i < len(reached); i++ {
		for _, v := range m.moves {
			switch {
			case v.from != reached[i]:
			case v.pop == symbol && v.push == "":
				return true
			case !slices.Contains(reached, v.to):
				reached = append(reached, v.to)
			}
		}
	}
	return false
}

// tops gives for each state the symbols that may be on top there, and perhaps a few more.
func (m machine) tops() map[int]string {
	tops, below := map[int]string{0: m.bottom}, map[byte]string{}
	for changed := true; changed; {
		changed = false
		grown := func(set, more string) string {
			all := union(set, more)
			changed = changed || all != set
			return all
		}
		for _, general := range m.moves {
			for _, v := range m.instances(general, tops[general.from]) {
				under := below[v.pop[0]]
				for i := len(v.push) - 1; i >= 0; i-- {
					below[v.push[i]], under = grown(below[v.push[i]], under), v.push[i:i+1]
				}
				tops[v.to] = grown(tops[v.to], under)
			}
		}
	}
	return tops
}
