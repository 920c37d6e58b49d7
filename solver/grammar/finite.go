package grammar

// A language is infinite exactly if, among the useful rules, a cycle of nonterminals passes a rule in
// which some other symbol derives letters. Cycles of unit rules and of ε-rules do not count.

import (
	"slices"

	"grade/solver/internal/hypergraph"
	"grade/solver/work"
)

// A Loop shows that a language is infinite: it holds u vⁱ w xⁱ y for every i ≥ 0, and vx is not empty.
type Loop struct {
	Symbol        Nonterminal // A, with S ⇒* uAy and A ⇒* w
	Derivation    Derivation  // A ⇒ … ⇒ vAx
	U, V, W, X, Y Word
}

// IsFinite reports whether the grammar has only finitely many words, in linear time.
func (g *Grammar) IsFinite() bool {
	g = g.Trim()
	_, found := g.growingArc(g.graph(wholeBody))
	return !found
}

// growingArc finds an arc of a trimmed grammar that lies on a cycle and leaves letters beside it. It
// takes one nearest to the start, and there prefers direct recursion and then a short rule.
func (g *Grammar) growingArc(uses *graph) (best arc, found bool) {
	solid, solids := g.solid(), make([]int, len(g.Rules))
	for i, r := range g.Rules {
		for _, s := range r.Body {
			if s.terminal || s.in(solid) {
				solids[i]++
			}
		}
	}
	effort := func(a arc) int {
		if a.from == a.to {
			return len(g.Rules[a.rule].Body)
		}
		return hypergraph.Huge + len(g.Rules[a.rule].Body)
	}
	nodes, _ := uses.search(0, everyArc)
	for _, node := range nodes {
		for _, a := range uses.arcs[node] {
			// If anything on a cycle derives letters, all of it does, so the arc's own symbol is counted.
			if uses.onCycle(a) && solids[a.rule] > 1 && (!found || effort(a) < effort(best)) {
				best, found = a, true
			}
		}
		if found {
			break
		}
	}
	return best, found
}

// Loop gives a short loop, and nil if the language is finite. If the trees of its parts have more than
// 4,096 nodes, it gives [work.ErrSpent].
func (g *Grammar) Loop(b *work.Budget) (*Loop, error) {
	g = g.Trim()
	uses := g.graph(wholeBody)
	growing, found := g.growingArc(uses)
	if !found {
		return nil, nil
	}
	s, err := g.specimens(b)
	if err != nil {
		return nil, err
	}
	n, symbol := &nursery{specimens: s}, uses.names[growing.from]
	hole := &Tree{Symbol: symbol.Symbol()}
	outer := n.around(uses.path(0, growing.from), hole)
	cycle := n.around(append([]arc{growing}, uses.path(growing.to, growing.from)...), hole)
	if v, x := cycle.beside(hole); len(v)+len(x) == 0 {
		n.thicken(cycle, growing, uses)
	}
	inner := n.shortest(symbol.Symbol())
	if n.full() || !b.Spend(n.nodes*n.nodes/stepsPerSymbol) {
		return nil, work.ErrSpent
	}
	loop := &Loop{Symbol: symbol, Derivation: cycle.derivation(Leftmost, hole), W: inner.Yield()}
	loop.U, loop.Y = outer.beside(hole)
	loop.V, loop.X = cycle.beside(hole)
	return loop, nil
}

// around grows the tree that follows a path down to a given subtree, with shortest words beside it.
func (n *nursery) around(path []arc, tree *Tree) *Tree {
	for _, a := range slices.Backward(path) {
		parent := n.node(n.rules[a.rule].Head.Symbol())
		for place, s := range n.rules[a.rule].Body {
			if place == a.place {
				parent.Children = append(parent.Children, tree)
			} else {
				parent.Children = append(parent.Children, n.shortest(s))
			}
		}
		tree = parent
	}
	return tree
}

// thicken is for a cycle whose shortest words are all ε. It gives letters to one of the children beside
// the growing arc, by way of the nearest rule that has a terminal.
func (n *nursery) thicken(cycle *Tree, growing arc, uses *graph) {
	lettered := map[int]int{}
	for i, r := range slices.Backward(n.rules) {
		if n.letters(i) > 0 {
			lettered[n.of[r.Head]] = i
		}
	}
	solid := (&Grammar{Rules: n.rules}).solid()
	for place, s := range n.rules[growing.rule].Body {
		if place == growing.place || !s.in(solid) {
			continue
		}
		nodes, _ := uses.search(n.of[s.Nonterminal()], everyArc)
		for _, node := range nodes {
			if rule, found := lettered[node]; found {
				path := append(uses.path(nodes[0], node), arc{rule: rule, place: -1})
				cycle.Children[place] = n.around(path, nil)
				return
			}
		}
	}
}

// beside gives the letters to the left and to the right of a node.
func (t *Tree) beside(hole *Tree) (left, right Word) {
	left, right = Word{}, Word{}
	side := &left
	for node := range t.nodes() {
		if node == hole {
			side = &right
		} else if node.Symbol.terminal {
			*side = append(*side, node.Symbol.Terminal())
		}
	}
	return left, right
}
