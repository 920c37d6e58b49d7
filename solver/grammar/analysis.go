package grammar

// The fixed-point iterations as a course shows them. Each gives its growing sets, the last one not
// repeated. There is always a first round, though it may be empty. A round lists the members of the
// one before and then its own, and shares their memory.

import (
	"slices"
)

// A Pair is two nonterminals in a relation.
type Pair struct{ From, To Nonterminal }

// NullableRounds begins with the heads of ε-rules and ends with all nonterminals that derive ε.
func (g *Grammar) NullableRounds() [][]Nonterminal { return g.rounds(g.deriving(false)) }

// GeneratingRounds begins with the heads of rules without nonterminals and ends with all
// nonterminals that derive a word.
func (g *Grammar) GeneratingRounds() [][]Nonterminal { return g.rounds(g.deriving(true)) }

// ReachableRounds begins with the start and ends with all nonterminals that it leads to.
func (g *Grammar) ReachableRounds() [][]Nonterminal { return g.rounds(g.reaching()) }

// rounds takes the round, from 1, in which each nonterminal is found.
func (g *Grammar) rounds(found map[Nonterminal]int) [][]Nonterminal {
	members := slices.DeleteFunc(g.Nonterminals(), func(n Nonterminal) bool { return found[n] == 0 })
	return growing(members, found)
}

func growing[T comparable](members []T, round map[T]int) [][]T {
	slices.SortStableFunc(members, func(a, b T) int { return round[a] - round[b] })
	var rounds [][]T
	for i := 1; i < len(members); i++ {
		if round[members[i]] != round[members[i-1]] {
			rounds = append(rounds, members[:i:i])
		}
	}
	return append(rounds, slices.Clip(members))
}

// UnitPairRounds gives in round k the pairs of different nonterminals with A ⇒* B by at most k unit rules.
func (g *Grammar) UnitPairRounds() [][]Pair { return growing(g.unitDistances()) }

func (g *Grammar) unitPairs() []Pair {
	pairs, _ := g.unitDistances()
	return pairs
}

func (g *Grammar) unitDistances() (pairs []Pair, distance map[Pair]int) {
	units := g.graph(unitBody)
	distance = map[Pair]int{}
	for from, name := range units.names {
		nodes, via := units.search(from, everyArc)
		for _, to := range nodes[1:] {
			pair := Pair{name, units.names[to]}
			pairs, distance[pair] = append(pairs, pair), 1+distance[Pair{name, units.names[via[to].from]}]
		}
	}
	return pairs, distance
}

// Edges gives the graph of the finiteness test: (A, B) if B is in a rule of A made of generating symbols.
func (g *Grammar) Edges() []Pair {
	var edges []Pair
	seen := map[Pair]bool{}
	for _, r := range g.generatingRules().Rules {
		for _, s := range r.Body {
			if edge := (Pair{r.Head, s.Nonterminal()}); !s.terminal && !seen[edge] {
				seen[edge], edges = true, append(edges, edge)
			}
		}
	}
	return edges
}

// Useful lists the nonterminals that occur in the derivation of some word.
func (g *Grammar) Useful() []Nonterminal { return g.listed(g.useful()) }

func (g *Grammar) useful() map[Nonterminal]bool {
	useful := map[Nonterminal]bool{}
	for _, r := range g.Trim().Rules {
		useful[r.Head] = true
	}
	return useful
}

func (g *Grammar) useless() []Nonterminal {
	useful := g.useful()
	return slices.DeleteFunc(g.Nonterminals(), func(n Nonterminal) bool { return useful[n] })
}

// listed gives a set in the order of [Grammar.Nonterminals].
func (g *Grammar) listed(set map[Nonterminal]bool) []Nonterminal {
	return slices.DeleteFunc(g.Nonterminals(), func(n Nonterminal) bool { return !set[n] })
}

// IsEmpty reports whether the grammar derives no word, in linear time.
func (g *Grammar) IsEmpty() bool { return !g.Generating()[g.Start] }
