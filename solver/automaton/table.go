package automaton

import (
	"slices"

	"grade/solver/grammar"
)

// A table is an NFA whose edges read one letter or none, with its states numbered from the start, 0.
// Its methods take and give sets of states as sorted lists, and follow ε-edges before they read.
// It belongs to one goroutine.
type table struct {
	names   []State
	final   []bool
	edges   [][]edge
	epsilon [][]int

	visited []int // the last search that met each state
	search  int
	steps   int // the work done since takeSteps
}

type edge struct {
	letter grammar.Terminal
	to     int
}

func newTable(n *NFA) *table {
	var states numbering[State]
	states.add(n.States()...)
	names := newNamer(states.values...)
	size := len(states.values)
	for _, tr := range n.Transitions {
		size += max(len(tr.Read)-1, 0)
	}
	t := &table{final: make([]bool, size), edges: make([][]edge, size), epsilon: make([][]int, size), visited: make([]int, size)}
	for _, q := range n.Final {
		t.final[states.of(q)] = true
	}
	for _, tr := range n.Transitions {
		from := states.of(tr.From)
		if len(tr.Read) == 0 {
			t.epsilon[from] = append(t.epsilon[from], states.of(tr.To))
		}
		for i, letter := range tr.Read {
			next := tr.To
			if i < len(tr.Read)-1 {
				next = names.numbered(tr.From + "_")
			}
			to := states.of(next)
			t.edges[from] = append(t.edges[from], edge{letter, to})
			from = to
		}
	}
	t.names = states.values
	return t
}

// closure lists the states that ε-edges lead to from the set, in no particular order.
func (t *table) closure(set []int) []int {
	t.search++
	var closed []int
	visit := func(states []int) {
		t.steps += 1 + len(states)
		for _, q := range states {
			if t.visited[q] != t.search {
				t.visited[q] = t.search
				closed = append(closed, q)
			}
		}
	}
	visit(set)
	for i := 0; i < len(closed); i++ {
		visit(t.epsilon[closed[i]])
	}
	return closed
}

func (t *table) accepts(set []int) bool {
	return slices.ContainsFunc(t.closure(set), func(q int) bool { return t.final[q] })
}

// after gives the states that the last letter of w leads to.
func (t *table) after(set []int, w grammar.Word) []int {
	for _, letter := range w {
		var next []int
		for _, q := range t.closure(set) {
			t.steps += len(t.edges[q])
			for _, e := range t.edges[q] {
				if e.letter == letter {
					next = append(next, e.to)
				}
			}
		}
		slices.Sort(next)
		set = slices.Compact(next)
	}
	return set
}

// takeSteps gives the work done since it was last called.
func (t *table) takeSteps() int {
	steps := t.steps
	t.steps = 0
	return steps
}
