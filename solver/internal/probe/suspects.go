package probe

import (
	"cmp"
	"math/bits"
	"math/rand/v2"
	"slices"

	"grade/solver/internal/binary"
)

const (
	// rare is how many uses may have heads of one shape before they count as copies of each other.
	rare = 16
	// shapeDepth is how many symbols of each body count for a shape.
	shapeDepth = 8
)

// suspects puts uses, which ascend by length, into the order in which to try them if there are too
// many for the budget. In a long chain of copies the faulty one is likely to look odd, so those whose
// heads have a rare shape come first. Of the others the deepest does, and then ever finer halves.
func (s *Side) suspects(uses []use) []use {
	shapes, frequency := map[binary.Symbol]uint64{}, map[uint64]int{}
	for _, u := range uses {
		if _, ok := shapes[u.head]; !ok {
			shapes[u.head] = s.shape(u.head, shapeDepth)
		}
		frequency[shapes[u.head]]++
	}
	type ranked struct {
		use
		rank uint32
	}
	var odd []use
	var copies []ranked
	for _, u := range slices.Backward(uses) {
		if frequency[shapes[u.head]] <= rare {
			odd = append(odd, u)
		} else {
			copies = append(copies, ranked{u, bits.Reverse32(uint32(len(copies)))})
		}
	}
	slices.Reverse(odd)
	slices.SortFunc(copies, func(a, b ranked) int { return cmp.Compare(a.rank, b.rank) })
	for _, c := range copies {
		odd = append(odd, c.use)
	}
	return odd
}

// shape hashes the rules of a symbol, taking all nonterminals for the same.
func (s *Side) shape(symbol binary.Symbol, depth int) (hash uint64) {
	leaf := func(symbol binary.Symbol) uint64 {
		if len(s.grammar.Rules[symbol]) > 0 {
			return 0
		}
		return 1 + uint64(symbol)
	}
	for _, p := range s.grammar.Rules[symbol] {
		rest := leaf(p.Right)
		if depth > 0 && !s.grammar.IsNonterminal(p.Right) {
			rest += s.shape(p.Right, depth-1)
		}
		hash += rand.NewPCG(leaf(p.Left), rest).Uint64()
	}
	return hash
}
