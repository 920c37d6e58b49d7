// Package finite holds finite automata whose states are made only when a search gets to them.
//
// Every automaton draws on a budget. Once that is spent an automaton may lack edges, so no result
// may be believed without asking the budget.
package finite

import (
	"cmp"
	"encoding/binary"
	"slices"

	"grade/solver/internal/prove/cfg"
	"grade/solver/work"
)

// A State is numbered from 0, the start.
type State int32

// An Edge reads a letter.
type Edge struct {
	Letter cfg.Symbol
	To     State
}

// An NFA is an automaton with one start state and no ε-moves.
type NFA struct {
	nodes  []node
	expand func(State) node
}

type node struct {
	edges        []Edge
	final, known bool
}

// Moves describes the states of an automaton: it reports each edge that leaves one, and whether it is final.
type Moves[K comparable] func(from K, edge func(letter cfg.Symbol, to K)) (final bool)

// A Keyed automaton knows what each state that has been made stands for.
type Keyed[K comparable] struct {
	*NFA
	Keys []K
}

// Explore gives the automaton of the states that the start reaches.
func Explore[K comparable](start K, moves Moves[K], b *work.Budget) *Keyed[K] {
	numbers := map[K]State{start: 0}
	n := &Keyed[K]{&NFA{nodes: make([]node, 1)}, []K{start}}
	n.expand = func(s State) node {
		var edges []Edge
		final := b.Spend(4) && moves(n.Keys[s], func(letter cfg.Symbol, to K) {
			b.Spend(2)
			number, ok := numbers[to]
			if !ok {
				number = State(len(n.Keys))
				numbers[to], n.Keys, n.nodes = number, append(n.Keys, to), append(n.nodes, node{})
			}
			edges = append(edges, Edge{letter, number})
		})
		slices.SortFunc(edges, func(a, b Edge) int { return cmp.Or(cmp.Compare(a.Letter, b.Letter), cmp.Compare(a.To, b.To)) })
		return node{slices.Compact(edges), final, true}
	}
	return n
}

func (n *NFA) node(s State) node {
	if !n.nodes[s].known {
		expanded := n.expand(s)
		n.nodes[s] = expanded
	}
	return n.nodes[s]
}

// Final reports whether s accepts.
func (n *NFA) Final(s State) bool { return n.node(s).final }

// on gives the edges from s that read the letter.
func (n *NFA) on(s State, letter cfg.Symbol) []Edge {
	edges := n.node(s).edges
	from, _ := slices.BinarySearchFunc(edges, letter, func(e Edge, l cfg.Symbol) int { return cmp.Compare(e.Letter, l) })
	to := from
	for to < len(edges) && edges[to].Letter == letter {
		to++
	}
	return edges[from:to]
}

// after gives the sorted set of the states that a letter leads to from a set.
func (n *NFA) after(set []State, letter cfg.Symbol, b *work.Budget) []State {
	var next []State
	for _, s := range set {
		for _, e := range n.on(s, letter) {
			next = append(next, e.To)
		}
	}
	b.Spend(1 + len(set) + len(next))
	slices.Sort(next)
	return slices.Compact(next)
}

// Complement gives the deterministic automaton for the other words over the first so many letters.
func (n *NFA) Complement(letters int, b *work.Budget) *NFA {
	sets := map[string][]State{}
	name := func(set []State) string {
		var key []byte
		for _, s := range set {
			key = binary.AppendUvarint(key, uint64(s))
		}
		sets[string(key)] = set
		return string(key)
	}
	return Explore(name([]State{0}), func(from string, edge func(cfg.Symbol, string)) bool {
		set := sets[from]
		for letter := range cfg.Symbol(letters) {
			edge(letter, name(n.after(set, letter, b)))
		}
		return !slices.ContainsFunc(set, n.Final)
	}, b).NFA
}

// Within reports whether other accepts every word of n. It follows n state by state and other set
// by set, and skips a set if a subset has been followed from the same state: whatever word the
// larger set rejects, the smaller one does.
func (n *NFA) Within(other *NFA, b *work.Budget) bool {
	type pair struct {
		state State
		set   []State
	}
	followed := map[State][][]State{0: {{0}}}
	for queue := []pair{{0, []State{0}}}; len(queue) > 0 && b.Spend(1); queue = queue[1:] {
		at := queue[0]
		if n.Final(at.state) && !slices.ContainsFunc(at.set, other.Final) {
			return false
		}
		for _, e := range n.node(at.state).edges {
			set := other.after(at.set, e.Letter, b)
			b.Spend(len(followed[e.To]) * (4 + len(set)) / 16)
			if !slices.ContainsFunc(followed[e.To], func(known []State) bool { return subset(known, set) }) {
				followed[e.To] = append(followed[e.To], set)
				queue = append(queue, pair{e.To, set})
			}
		}
	}
	return b.Err() == nil
}

func subset(small, large []State) bool {
	for _, s := range large {
		if len(small) == 0 || small[0] < s {
			break
		}
		if small[0] == s {
			small = small[1:]
		}
	}
	return len(small) == 0
}
