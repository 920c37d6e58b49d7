package automaton

import (
	"maps"
	"slices"

	"grade/solver/work"
)

// maxRegexSize bounds the letters and operators of an expression made from an automaton, which can
// be exponentially many. A longer one is of no use to a reader.
const maxRegexSize = 5000

// A label is an expression with its size. The zero label is no edge.
type label struct {
	*Regex
	size int
}

// A labelled graph has an expression on each edge.
type labelled struct {
	out []map[int]label
	in  []map[int]bool
}

// Regex gives an expression for the language of n by eliminating states, those with the fewest paths
// through them first.
func (n *NFA) Regex(b *work.Budget) (*Regex, error) {
	g, inner := newLabelled(n)
	source, sink := len(g.out)-2, len(g.out)-1
	for len(inner) > 0 {
		paths := func(q int) int { return len(g.in[q]) * len(g.out[q]) }
		q := slices.MinFunc(inner, func(p, q int) int { return paths(p) - paths(q) })
		if !b.Spend(len(inner)+paths(q)*entryCost) || paths(q) > maxRegexSize || !g.eliminate(q) {
			return nil, work.ErrSpent
		}
		inner = slices.DeleteFunc(inner, func(p int) bool { return p == q })
	}
	if whole := g.out[source][sink]; whole.Regex != nil {
		return whole.Regex, nil
	}
	return &Regex{Operator: Union}, nil
}

// newLabelled gives the useful part of n, with a source and a sink as its last two nodes, and lists
// the other nodes.
func newLabelled(n *NFA) (*labelled, []int) {
	useful := n.Grammar()
	var nodes numbering[string]
	var inner []int
	for _, name := range useful.Nonterminals() {
		inner = append(inner, nodes.of(string(name)))
	}
	source, sink := len(inner), len(inner)+1
	g := &labelled{}
	for range sink + 1 {
		g.out, g.in = append(g.out, map[int]label{}), append(g.in, map[int]bool{})
	}
	g.connect(source, 0, sequence())
	for _, r := range useful.Rules {
		to := sink
		var letters []label
		for _, s := range r.Body {
			if s.IsTerminal() {
				letters = append(letters, label{&Regex{Operator: Letter, Letter: s.Terminal()}, 1})
			} else {
				to = nodes.of(s.String())
			}
		}
		g.connect(nodes.of(string(r.Head)), to, sequence(letters...))
	}
	return g, inner
}

func (g *labelled) connect(from, to int, l label) {
	if old := g.out[from][to]; old.Regex != nil {
		if old.isEpsilon() && l.isEpsilon() {
			return
		}
		l = combine(Union, old, l)
	}
	g.out[from][to], g.in[to][from] = l, true
}

// eliminate replaces the paths through q by edges, and reports whether these are short enough.
func (g *labelled) eliminate(q int) bool {
	loop := sequence()
	if l := g.out[q][q]; l.Regex != nil && !l.isEpsilon() {
		loop = label{&Regex{Operator: Star, Operands: []*Regex{l.Regex}}, l.size + 1}
	}
	delete(g.out[q], q)
	delete(g.in[q], q)
	targets := slices.Sorted(maps.Keys(g.out[q]))
	for _, from := range slices.Sorted(maps.Keys(g.in[q])) {
		for _, to := range targets {
			g.connect(from, to, sequence(g.out[from][q], loop, g.out[q][to]))
			if g.out[from][to].size > maxRegexSize {
				return false
			}
		}
		delete(g.out[from], q)
	}
	for _, to := range targets {
		delete(g.in[to], q)
	}
	return true
}

func (r *Regex) isEpsilon() bool { return r.Operator == Concat && len(r.Operands) == 0 }

func sequence(parts ...label) label { return combine(Concat, parts...) }

// combine makes a union or a concatenation, taking in the operands of those of the same kind.
func combine(operator Operator, parts ...label) label {
	whole := label{&Regex{Operator: operator}, 1}
	for _, part := range parts {
		if part.Operator == operator {
			whole.Operands = append(whole.Operands, part.Operands...)
			whole.size += part.size - 1
		} else {
			whole.Operands = append(whole.Operands, part.Regex)
			whole.size += part.size
		}
	}
	if len(whole.Operands) == 1 {
		return label{whole.Operands[0], whole.size - 1}
	}
	return whole
}
