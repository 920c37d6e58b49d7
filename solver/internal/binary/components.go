package binary

// Components gives the strongly connected components of a graph on the symbols, each after those
// that it has edges to. It is Tarjan's algorithm with a stack of its own.
func Components(edges [][]Symbol) [][]Symbol {
	type frame struct {
		at         Symbol
		next, rank int // the next edge to follow; the place in open, from 1
	}
	var components [][]Symbol
	var path []frame
	var open []Symbol
	closed := make([]Symbol, 0, len(edges))
	low, done := make([]int, len(edges)), len(edges)+1
	enter := func(s Symbol) {
		open = append(open, s)
		low[s], path = len(open), append(path, frame{at: s, rank: len(open)})
	}
	for root := range edges {
		if low[root] == 0 {
			enter(Symbol(root))
		}
		for len(path) > 0 {
			f := &path[len(path)-1]
			if f.next < len(edges[f.at]) {
				if to := edges[f.at][f.next]; low[to] == 0 {
					enter(to)
				} else {
					low[f.at] = min(low[f.at], low[to])
					f.next++
				}
				continue
			}
			if low[f.at] == f.rank {
				from := len(closed)
				closed, open = append(closed, open[f.rank-1:]...), open[:f.rank-1]
				for _, s := range closed[from:] {
					low[s] = done
				}
				components = append(components, closed[from:])
			}
			path = path[:len(path)-1]
		}
	}
	return components
}

// UnitEdges gives, for each symbol, the symbols that one of its rules derives with nothing beside
// them, because the rule's other symbol is nullable. An edge is listed once for each way.
func (g *Grammar) UnitEdges() [][]Symbol {
	edges := make([][]Symbol, len(g.Rules))
	for head, bodies := range g.Rules {
		for _, p := range bodies {
			if g.Shortest[p.Right] == 0 && p.Left != Epsilon {
				edges[head] = append(edges[head], p.Left)
			}
			if g.Shortest[p.Left] == 0 && p.Right != Epsilon {
				edges[head] = append(edges[head], p.Right)
			}
		}
	}
	return edges
}
