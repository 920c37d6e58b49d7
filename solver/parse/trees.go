package parse

// The chart is unfolded from the top into a forest: a node for each symbol and stretch that occurs in
// a tree, an edge for each way to derive it. The smallest tree takes the lightest edge everywhere.
// The second smallest leaves it at a single node.

import (
	"slices"

	"grade/solver/grammar"
	"grade/solver/internal/hypergraph"
	"grade/solver/work"
)

const (
	// maxTreeNodes refuses trees that nobody could read, such as one of 2^60 nodes for ε. It also
	// bounds the depth of the recursion that builds a tree.
	maxTreeNodes = 1 << 16
	// A stretch of up to exactLength letters gets all its edges. A longer one gets only as many as it
	// takes to have enough trees, which keeps the forest from growing cubically.
	exactLength = 24
	// edgeSteps is the cost of an edge: two nodes looked up, and a turn in the priority queue.
	edgeSteps = 32
)

// Trees gives different parse trees of w in g's own rules: none if w is not in the language, two if
// there are several and limit is 2 or more, and one otherwise. A cycle of unit rules or of ε-rules
// makes a second tree. For words of up to 24 letters the trees are those with the fewest nodes,
// the smaller one first. A tree of more than 65,536 nodes gives [work.ErrSpent].
func Trees(g *grammar.Grammar, w grammar.Word, limit int, b *work.Budget) ([]*grammar.Tree, error) {
	c, err := NewRecognizer(g).parse(w.Sentential(), b)
	if c == nil {
		return nil, err
	}
	f := &forest{chart: c, numbers: map[node]int{}, enough: limit < 2}
	f.number(c.numbers[g.Start.Symbol()], 0, len(w))
	for n := 0; n < len(f.nodes); n++ {
		before := len(f.edges)
		if steps := f.unfold(n); !b.Spend(steps + edgeSteps*(len(f.edges)-before)) {
			return nil, work.ErrSpent
		}
		f.enough = f.enough || len(f.edges) > before+1
	}
	f.sizes, f.best = hypergraph.Smallest(len(f.nodes), f.edges, f.ownSize)
	detours := []detour{{}}
	if limit > 1 {
		if second, found := f.cheapestDetour(); found {
			detours = append(detours, second)
		}
	}
	var trees []*grammar.Tree
	for _, d := range detours {
		size := hypergraph.Add(f.sizes[0], d.extra)
		if size > maxTreeNodes || !b.Spend(size) {
			return nil, work.ErrSpent
		}
		trees = f.grow(trees, 0, d.path)
	}
	return trees, nil
}

// A node is a symbol over a stretch of the input. All empty stretches are the one from 0 to 0.
type node struct {
	symbol     symbol
	start, end int32
}

// A forest holds the trees of one word. Node 0 is their root.
type forest struct {
	*chart
	numbers map[node]int
	nodes   []node
	edges   []hypergraph.Edge
	enough  bool  // trees are there, or one is all that is wanted
	sizes   []int // of each node's smallest tree
	best    []int // the edge at the root of that tree
}

func (f *forest) number(s symbol, start, end int) int {
	if start == end {
		start, end = 0, 0
	}
	key := node{s, int32(start), int32(end)}
	n, known := f.numbers[key]
	if !known {
		n = len(f.nodes)
		f.numbers[key] = n
		f.nodes = append(f.nodes, key)
	}
	return n
}

// unfold adds the edges of a node, and gives the steps of the search for them.
func (f *forest) unfold(n int) (steps int) {
	s, start, end := f.nodes[n].symbol, int(f.nodes[n].start), int(f.nodes[n].end)
	before := len(f.edges)
	steps = len(f.roles[s].productions) * (3 + f.width/wordsPerStep)
	if f.roles[s].name.IsTerminal() {
		f.edges = append(f.edges, hypergraph.Edge{Head: n})
	}
	productions := f.roles[s].productions
	for _, p := range productions {
		for middle := range f.middles(p.right, start, end) {
			if steps++; f.split(n, p, start, middle, end) && end-start > exactLength && (f.enough || len(f.edges) > before+1) {
				return steps
			}
		}
	}
	// Edges with an empty side may form cycles, so none of them can stand for the others.
	for _, p := range productions {
		if f.split(n, p, start, end, end); start < end {
			f.split(n, p, start, start, end)
		}
	}
	return steps
}

// split adds the edge by which the two sides of p meet at middle, and reports whether they can.
func (f *forest) split(n int, p production, start, middle, end int) bool {
	if !f.derives(p.left, start, middle) || !f.derives(p.right, middle, end) {
		return false
	}
	tails := make([]int, 0, 2)
	if p.left != absent {
		tails = append(tails, f.number(p.left, start, middle))
	}
	if p.right != absent {
		tails = append(tails, f.number(p.right, middle, end))
	}
	f.edges = append(f.edges, hypergraph.Edge{Head: n, Tails: tails})
	return true
}

// ownSize counts an edge's head if it shows in the tree.
func (f *forest) ownSize(edge int) int {
	if f.roles[f.nodes[f.edges[edge].Head].symbol].named {
		return 1
	}
	return 0
}

// A detour changes the smallest tree at one place. Its path is the places of the tails that lead
// there from the root, and then the edge to take. An empty path changes nothing.
type detour struct {
	path  []int
	extra int // nodes
}

func (f *forest) cheapestDetour() (detour, bool) {
	type origin struct{ parent, place int }
	origins := map[int]origin{0: {}}
	for queue := []int{0}; len(queue) > 0; queue = queue[1:] {
		for place, tail := range f.edges[f.best[queue[0]]].Tails {
			if _, seen := origins[tail]; !seen {
				origins[tail] = origin{queue[0], place}
				queue = append(queue, tail)
			}
		}
	}
	var d detour
	for i, e := range f.edges {
		if _, inTree := origins[e.Head]; inTree && i != f.best[e.Head] {
			if extra := e.Sum(f.ownSize(i), f.sizes) - f.sizes[e.Head]; d.path == nil || extra < d.extra {
				d = detour{[]int{i}, extra}
			}
		}
	}
	if d.path == nil {
		return d, false
	}
	for n := f.edges[d.path[0]].Head; n != 0; n = origins[n].parent {
		d.path = append(d.path, origins[n].place)
	}
	slices.Reverse(d.path)
	return d, true
}

// grow appends the tree of a node, or the trees of its symbols if it stands for a prefix of a body.
func (f *forest) grow(trees []*grammar.Tree, n int, path []int) []*grammar.Tree {
	if r := &f.roles[f.nodes[n].symbol]; r.named {
		return append(trees, &grammar.Tree{Symbol: r.name, Children: f.growTails(nil, n, path)})
	}
	return f.growTails(trees, n, path)
}

func (f *forest) growTails(trees []*grammar.Tree, n int, path []int) []*grammar.Tree {
	edge := f.best[n]
	if len(path) == 1 {
		edge = path[0]
	}
	for place, tail := range f.edges[edge].Tails {
		var rest []int
		if len(path) > 1 && path[0] == place {
			rest = path[1:]
		}
		trees = f.grow(trees, tail, rest)
	}
	return trees
}
