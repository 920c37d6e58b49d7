package automaton

import (
	"grade/solver/grammar"
	"grade/solver/work"
)

// A pair is a state of some automaton and one of a table.
type pair struct {
	left  State
	right int
}

// pairs numbers and names the states of a product.
type pairs struct {
	numbering[pair]
	right *table
	names []State
	namer *namer[State]
}

func newPairs(right *table) *pairs { return &pairs{right: right, namer: newNamer[State]()} }

func (ps *pairs) name(p pair) State {
	i := ps.of(p)
	if i == len(ps.names) {
		ps.names = append(ps.names, ps.namer.fresh("("+p.left+","+ps.right.names[p.right]+")"))
	}
	return ps.names[i]
}

// Product gives a PDA for the words that both p and n accept. It accepts by final state, and its
// states are the pairs (p,q) that the start can reach. It has no ε-moves if p has none, and it is
// deterministic if both are. Its size can be the product of theirs, and nothing bounds it.
func (p *PDA) Product(n *NFA) *PDA {
	p = p.Accepting(FinalState)
	t := newTable(n)
	states := newPairs(t)
	moves, final := p.movesByState(), setOf(p.Final)
	result := &PDA{Start: states.name(pair{p.Start, 0}), Bottom: p.Bottom, Accept: FinalState}
	for i := 0; i < len(states.values); i++ {
		at, from := states.values[i], states.names[i]
		if final[at.left] && t.accepts([]int{at.right}) {
			result.Final = append(result.Final, from)
		}
		for _, m := range moves[at.left] {
			for _, q := range t.after([]int{at.right}, m.Read) {
				to := states.name(pair{m.To, q})
				result.Moves = append(result.Moves, Move{From: from, Read: m.Read, Pop: m.Pop, To: to, Push: m.Push})
			}
		}
	}
	return result
}

// IntersectNFA gives the product automaton, for the words that both a and b accept.
func IntersectNFA(a, b *NFA) *NFA {
	product := a.PDA().Product(b)
	result := &NFA{Start: product.Start, Final: product.Final}
	for _, m := range product.Moves {
		result.Transitions = append(result.Transitions, Transition{From: m.From, Read: m.Read, To: m.To})
	}
	return result
}

// Intersect gives a grammar for the words of g that n accepts, without useless symbols. [p,A,q]
// derives the words of A that lead n from p to q (the construction of Bar-Hillel, Perles and Shamir).
func Intersect(g *grammar.Grammar, n *NFA, b *work.Budget) (*grammar.Grammar, error) {
	t, topDown := newTable(n), FromGrammar(g)
	p := &PDA{Start: n.Start, Bottom: topDown.Bottom, Accept: EmptyStack}
	final := map[State]bool{}
	size := 0
	for q, from := range t.names {
		final[from] = t.accepts([]int{q})
		for _, m := range topDown.Moves {
			for _, to := range t.after([]int{q}, m.Read) {
				p.Moves = append(p.Moves, Move{From: from, Read: m.Read, Pop: m.Pop, To: t.names[to], Push: m.Push})
				size += 2 + len(m.Push)
			}
			if !b.Spend(entryCost+len(m.Push)+t.takeSteps()) || size > maxGrammarSize {
				return nil, work.ErrSpent
			}
		}
	}
	m := newMachine(p)
	w := &tripleWriter{saturation: newSaturation(m, b), letters: map[symbolID]grammar.Terminal{}}
	alphabet := g.Alphabet()
	for _, letter := range alphabet {
		w.letters[m.symbol(StackSymbol(letter))] = letter
	}
	return w.grammar(alphabet, func(q State) bool { return final[q] })
}
