package grammar

import (
	"cmp"
	"slices"

	"grade/solver/internal/hypergraph"
	"grade/solver/work"
)

// maxWitnessNodes bounds the trees that are given as examples. Sixty rules can have a shortest word of
// 2^60 letters, and the derivation of a tree takes up to the square of its size.
const maxWitnessNodes = 1 << 12

// A ruleGraph has an edge for each rule, from the nonterminals of its body to its head.
type ruleGraph struct {
	numbering
	rules []Rule
	edges []hypergraph.Edge
}

func (g *Grammar) ruleGraph() *ruleGraph {
	rg := &ruleGraph{numbering: g.numbering(), rules: g.Rules, edges: make([]hypergraph.Edge, len(g.Rules))}
	for i, r := range g.Rules {
		rg.edges[i].Head = rg.of[r.Head]
		for _, s := range r.Body {
			if !s.terminal {
				rg.edges[i].Tails = append(rg.edges[i].Tails, rg.of[s.Nonterminal()])
			}
		}
	}
	return rg
}

// letters counts the terminals of a rule.
func (rg *ruleGraph) letters(rule int) int {
	return len(rg.rules[rule].Body) - len(rg.edges[rule].Tails)
}

// lengths gives the length of each nonterminal's shortest word, up to [hypergraph.Huge].
func (rg *ruleGraph) lengths() []int {
	lengths, _ := hypergraph.Smallest(len(rg.names), rg.edges, rg.letters)
	return lengths
}

// A specimen is a word and the size of a tree for it.
type specimen struct {
	length, nodes int
	word          Word // left out if it is too long, or not the shortest of its head
}

func (s specimen) compare(other specimen) int {
	return cmp.Or(cmp.Compare(s.length, other.length), slices.Compare(s.word, other.word), cmp.Compare(s.nodes, other.nodes))
}

// specimens knows for each generating nonterminal the smallest tree of its shortest, then first, word.
type specimens struct {
	*ruleGraph
	best []specimen
	via  []int
}

// specimens takes a grammar whose nonterminals are all generating.
func (g *Grammar) specimens(b *work.Budget) (*specimens, error) {
	rg := g.ruleGraph()
	lengths := rg.lengths()
	weigh := func(rule int, best []specimen) specimen {
		e := rg.edges[rule]
		s := specimen{length: e.Sum(rg.letters(rule), lengths), nodes: 1 + rg.letters(rule)}
		for _, tail := range e.Tails {
			s.nodes = hypergraph.Add(s.nodes, best[tail].nodes)
		}
		if s.length > min(lengths[e.Head], maxWitnessNodes) || !b.Spend(s.length) {
			return s
		}
		for _, symbol := range rg.rules[rule].Body {
			if symbol.terminal {
				s.word = append(s.word, symbol.Terminal())
			} else {
				s.word = append(s.word, best[rg.of[symbol.Nonterminal()]].word...)
			}
		}
		return s
	}
	b.Spend(stepsPerSymbol * g.size())
	best, via := hypergraph.Lightest(len(rg.names), rg.edges, weigh, specimen.compare)
	return &specimens{rg, best, via}, b.Err()
}

// A nursery grows trees until they have [maxWitnessNodes] nodes in all. After that it gives stumps.
type nursery struct {
	*specimens
	nodes int
}

func (n *nursery) node(s Symbol) *Tree {
	n.nodes++
	return &Tree{Symbol: s}
}

func (n *nursery) full() bool { return n.nodes > maxWitnessNodes }

// shortest grows the tree of a symbol's shortest word.
func (n *nursery) shortest(s Symbol) *Tree {
	tree := n.node(s)
	if !s.terminal && !n.full() {
		for _, child := range n.rules[n.via[n.of[s.Nonterminal()]]].Body {
			tree.Children = append(tree.Children, n.shortest(child))
		}
	}
	return tree
}

// ShortestTree gives the smallest tree of the shortest, then first, word, and nil if there is no word.
// A tree of more than 4,096 nodes gives [work.ErrSpent].
func (g *Grammar) ShortestTree(b *work.Budget) (*Tree, error) {
	if g = g.Trim(); len(g.Rules) == 0 {
		return nil, nil
	}
	s, err := g.specimens(b)
	if err != nil {
		return nil, err
	}
	n := &nursery{specimens: s}
	if tree := n.shortest(g.Start.Symbol()); !n.full() {
		return tree, nil
	}
	return nil, work.ErrSpent
}
