package grammar

import "slices"

// A numbering gives the nonterminals of a grammar their places in [Grammar.Nonterminals]. The start is 0.
type numbering struct {
	names []Nonterminal
	of    map[Nonterminal]int
}

func (g *Grammar) numbering() numbering {
	n := numbering{names: g.Nonterminals()}
	n.of = make(map[Nonterminal]int, len(n.names))
	for i, name := range n.names {
		n.of[name] = i
	}
	return n
}

// An arc leads from the head of a rule to the nonterminal at one place of its body.
type arc struct{ from, to, rule, place int }

// A graph has the nonterminals of a grammar as nodes.
type graph struct {
	numbering
	arcs [][]arc // by their origin
	// component numbers the strongly connected components so that no arc leads to a higher one.
	component []int
}

// graph has an arc for each nonterminal among the first span(r) symbols of each rule r.
func (g *Grammar) graph(span func(Rule) int) *graph {
	gr := &graph{numbering: g.numbering()}
	gr.arcs = make([][]arc, len(gr.names))
	for i, r := range g.Rules {
		from := gr.of[r.Head]
		for place, s := range r.Body[:span(r)] {
			if !s.terminal {
				gr.arcs[from] = append(gr.arcs[from], arc{from, gr.of[s.Nonterminal()], i, place})
			}
		}
	}
	gr.findComponents()
	return gr
}

// Spans for [Grammar.graph].
func wholeBody(r Rule) int   { return len(r.Body) }
func firstSymbol(r Rule) int { return min(len(r.Body), 1) }
func unitBody(r Rule) int {
	if r.IsUnit() {
		return 1
	}
	return 0
}

// findComponents is Tarjan's algorithm, with a stack of its own since chains of rules can be long.
func (gr *graph) findComponents() {
	n := len(gr.names)
	gr.component = slices.Repeat([]int{-1}, n)
	order, low, next := make([]int, n), make([]int, n), make([]int, n)
	var path, open []int
	visited, components := 0, 0
	for root := range n {
		if order[root] == 0 {
			path = append(path, root)
		}
		for len(path) > 0 {
			v := path[len(path)-1]
			if order[v] == 0 {
				visited++
				order[v], low[v], open = visited, visited, append(open, v)
			}
			if next[v] < len(gr.arcs[v]) {
				w := gr.arcs[v][next[v]].to
				if order[w] == 0 {
					path = append(path, w) // The arc is looked at again once w is done.
					continue
				}
				if gr.component[w] < 0 {
					low[v] = min(low[v], low[w])
				}
				next[v]++
				continue
			}
			path = path[:len(path)-1]
			if low[v] == order[v] {
				for gr.component[v] < 0 {
					gr.component[open[len(open)-1]], open = components, open[:len(open)-1]
				}
				components++
			}
		}
	}
}

// onCycle reports whether a path leads back along the arc.
func (gr *graph) onCycle(a arc) bool { return gr.component[a.from] == gr.component[a.to] }

// componentOf gives the component of a symbol, and -1 if it is no node.
func (gr *graph) componentOf(s Symbol) int {
	if node, found := gr.of[s.Nonterminal()]; found && !s.terminal {
		return gr.component[node]
	}
	return -1
}

// together reports whether a symbol is in the component of a head.
func (gr *graph) together(head Nonterminal, s Symbol) bool {
	return gr.componentOf(head.Symbol()) == gr.componentOf(s)
}

// bottomUp lists the nodes so that arcs lead only to earlier ones, or within a component.
func (gr *graph) bottomUp() []int {
	nodes := make([]int, len(gr.names))
	for i := range nodes {
		nodes[i] = i
	}
	slices.SortStableFunc(nodes, func(a, b int) int { return gr.component[a] - gr.component[b] })
	return nodes
}

// search lists the nodes that the arcs which pass follow lead to from origin, nearest first and so
// beginning with origin. via holds the last arc of a shortest path to each of the others.
func (gr *graph) search(origin int, follow func(arc) bool) (nodes []int, via map[int]arc) {
	nodes, via = []int{origin}, map[int]arc{}
	for next := 0; next < len(nodes); next++ {
		for _, a := range gr.arcs[nodes[next]] {
			if _, seen := via[a.to]; !seen && a.to != origin && follow(a) {
				via[a.to] = a
				nodes = append(nodes, a.to)
			}
		}
	}
	return nodes, via
}

func everyArc(arc) bool { return true }

// path gives a shortest path between two nodes, of which the first must lead to the second.
func (gr *graph) path(from, to int) []arc {
	if from == to {
		return nil
	}
	_, via := gr.search(from, everyArc)
	var path []arc
	for ; to != from; to = via[to].from {
		path = append(path, via[to])
	}
	slices.Reverse(path)
	return path
}
