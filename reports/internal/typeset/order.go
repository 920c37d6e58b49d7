package typeset

import "slices"

// untangled gives the machine with its states in the order that draws best. The start state stays
// first. It tries every order, which maxDrawnStates keeps to 720.
func (m *machine) untangled() *machine {
	places := make([]int, len(m.states))
	for i := range places {
		places[i] = i
	}
	best, least := slices.Clone(places), tangle(m.edgesAt(places))
	var permute func(from int)
	permute = func(from int) {
		if from >= len(places) {
			if cost := tangle(m.edgesAt(places)); cost < least {
				best, least = slices.Clone(places), cost
			}
		}
		for i := from; i < len(places) && least > 0; i++ {
			places[from], places[i] = places[i], places[from]
			permute(from + 1)
			places[from], places[i] = places[i], places[from]
		}
	}
	permute(1)
	ordered := &machine{states: slices.Clone(m.states), final: m.final, edges: m.edgesAt(best)}
	for state, place := range best {
		ordered.states[place] = m.states[state]
	}
	return ordered
}

// edgesAt gives the edges between the places of their states.
func (m *machine) edgesAt(places []int) []edge {
	edges := make([]edge, len(m.edges))
	for i, e := range m.edges {
		edges[i] = edge{places[e.from], places[e.to], e.labels}
	}
	return edges
}

// tangle measures how hard the edges are to follow: above all by crossings, then by detours.
func tangle(edges []edge) (cost int) {
	const perCrossing, perDetour = 10, 2
	for _, e := range edges {
		if !e.isDetour() {
			continue
		}
		cost += perDetour + e.right() - e.left()
		for _, other := range edges {
			if e.left() < other.left() && other.left() < e.right() && e.right() < other.right() {
				cost += perCrossing
			}
		}
	}
	return cost
}
