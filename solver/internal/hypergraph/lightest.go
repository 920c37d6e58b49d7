// Package hypergraph finds lightest derivations by Knuth's generalisation of Dijkstra's algorithm.
// Shortest words and smallest parse trees are both such derivations.
package hypergraph

// An Edge derives its head from all its tails. Nodes are numbers from 0.
type Edge struct {
	Head  int
	Tails []int
}

// None stands for the edge of a node that has no derivation.
const None = -1

// Huge is where [Add] saturates. Sixty rules can describe a word of 2^60 letters.
const Huge = 1 << 30

// Add adds two sizes of at most [Huge], and gives no more than that.
func Add(a, b int) int { return min(a, Huge-b) + b }

// Lightest gives each node's least weight and the first edge that attains it. These edges form no
// cycle. weigh gives an edge's weight from those of its tails, and must not fall below any of them.
// It is called at most once an edge.
func Lightest[W any](nodes int, edges []Edge, weigh func(edge int, weights []W) W, compare func(a, b W) int) (weights []W, via []int) {
	weights, via = make([]W, nodes), make([]int, nodes)
	for n := range via {
		via[n] = None
	}
	offers := queue[W]{compare: compare}
	open, uses := make([]int, len(edges)), make([][]int, nodes)
	for i, e := range edges {
		open[i] = len(e.Tails)
		for _, tail := range e.Tails {
			uses[tail] = append(uses[tail], i)
		}
		if open[i] == 0 {
			offers.push(offer[W]{i, weigh(i, weights)})
		}
	}
	for len(offers.heap) > 0 {
		best := offers.pop()
		head := edges[best.edge].Head
		if via[head] != None {
			continue
		}
		weights[head], via[head] = best.weight, best.edge
		for _, i := range uses[head] {
			if open[i]--; open[i] == 0 && via[edges[i].Head] == None {
				offers.push(offer[W]{i, weigh(i, weights)})
			}
		}
	}
	return weights, via
}

// Smallest is [Lightest] where an edge weighs its own size plus the weights of its tails.
func Smallest(nodes int, edges []Edge, size func(edge int) int) (sizes, via []int) {
	weigh := func(edge int, sizes []int) int { return edges[edge].Sum(size(edge), sizes) }
	return Lightest(nodes, edges, weigh, func(a, b int) int { return a - b })
}

// Sum adds the sizes of the edge's tails to its own.
func (e Edge) Sum(own int, sizes []int) int {
	for _, tail := range e.Tails {
		own = Add(own, sizes[tail])
	}
	return own
}

type offer[W any] struct {
	edge   int
	weight W
}

// A queue is a binary heap. Unlike container/heap, it does not box what it holds.
type queue[W any] struct {
	heap    []offer[W]
	compare func(a, b W) int
}

func (q *queue[W]) less(i, j int) bool {
	order := q.compare(q.heap[i].weight, q.heap[j].weight)
	return order < 0 || order == 0 && q.heap[i].edge < q.heap[j].edge
}

func (q *queue[W]) push(o offer[W]) {
	q.heap = append(q.heap, o)
	for i := len(q.heap) - 1; i > 0 && q.less(i, (i-1)/2); i = (i - 1) / 2 {
		q.heap[i], q.heap[(i-1)/2] = q.heap[(i-1)/2], q.heap[i]
	}
}

func (q *queue[W]) pop() offer[W] {
	top, last := q.heap[0], len(q.heap)-1
	q.heap[0], q.heap = q.heap[last], q.heap[:last]
	for i, child := 0, 1; child < last; i, child = child, 2*child+1 {
		if child+1 < last && q.less(child+1, child) {
			child++
		}
		if !q.less(child, i) {
			break
		}
		q.heap[i], q.heap[child] = q.heap[child], q.heap[i]
	}
	return top
}
