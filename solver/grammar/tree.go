package grammar

import (
	"iter"
	"slices"
)

// A Tree is a parse tree. A nonterminal without children stands for a rule A → ε.
// Trees are values: equal subtrees may be shared.
type Tree struct {
	Symbol   Symbol
	Children []*Tree
}

// nodes visits each node before its children, from left to right.
func (t *Tree) nodes() iter.Seq[*Tree] {
	return func(yield func(*Tree) bool) {
		for stack := []*Tree{t}; len(stack) > 0; {
			node := stack[len(stack)-1]
			if stack = stack[:len(stack)-1]; !yield(node) {
				return
			}
			for _, child := range slices.Backward(node.Children) {
				stack = append(stack, child)
			}
		}
	}
}

// Yield gives the terminals at the leaves, from left to right.
func (t *Tree) Yield() Word {
	word := Word{}
	for node := range t.nodes() {
		if node.Symbol.terminal {
			word = append(word, node.Symbol.Terminal())
		}
	}
	return word
}

// Size counts the nodes.
func (t *Tree) Size() int {
	size := 0
	for range t.nodes() {
		size++
	}
	return size
}

// Equal reports whether two trees have the same shape and symbols.
func (t *Tree) Equal(u *Tree) bool {
	return slices.EqualFunc(slices.Collect(t.nodes()), slices.Collect(u.nodes()), func(a, b *Tree) bool {
		return a.Symbol == b.Symbol && len(a.Children) == len(b.Children)
	})
}

// Derivation gives the derivation from the root to the yield: the rightmost for [Rightmost], else the
// leftmost. It has a form for each nonterminal, so its memory is up to the square of [Tree.Size].
func (t *Tree) Derivation(o Order) Derivation { return t.derivation(o, nil) }

// derivation leaves the node hole as it is.
func (t *Tree) derivation(o Order, hole *Tree) Derivation {
	open := func(node *Tree) bool { return !node.Symbol.terminal && node != hole }
	var d Derivation
	for frontier := []*Tree{t}; ; {
		form, next := make(Sentential, len(frontier)), -1
		for i, node := range frontier {
			form[i] = node.Symbol
			if open(node) && (next < 0 || o == Rightmost) {
				next = i
			}
		}
		if d = append(d, form); next < 0 {
			return d
		}
		frontier = slices.Replace(frontier, next, next+1, frontier[next].Children...)
	}
}
