package wordset

import "grade/solver/internal/binary"

// Ambiguous holds, for each symbol and length, the words that have two trees or more.
//
// It counts trees as far as two, for all words at once. A word has two trees if it comes about in two
// ways (by two rules, or one rule split at two places), if a part of it has two trees, or if its
// symbol derives itself, which gives infinitely many.
type Ambiguous struct {
	table *Table
	twice [][]Set // by symbol and length
	level int
}

// NewAmbiguous prepares to find the ambiguous words of g's start symbol.
func NewAmbiguous(store *Store, g *binary.Grammar) *Ambiguous {
	a := &Ambiguous{table: NewBinaryTable(store, g, g.Start), twice: make([][]Set, len(g.Rules))}
	for s, twice := range emptyTwice(g) {
		a.twice[s] = []Set{Empty}
		if twice {
			a.twice[s][0] = Epsilon
		}
	}
	return a
}

// emptyTwice tells which symbols have two trees for ε: those that have two rules for it, and those
// that use such a symbol in one. A cycle needs a way out, so it has a symbol of the first sort.
func emptyTwice(g *binary.Grammar) []bool {
	twice, users := make([]bool, len(g.Rules)), make([][]binary.Symbol, len(g.Rules))
	var queue []binary.Symbol
	for head, bodies := range g.Rules {
		ways := 0
		for _, p := range bodies {
			if g.Length(p) == 0 {
				ways++
				users[p.Left] = append(users[p.Left], binary.Symbol(head))
				users[p.Right] = append(users[p.Right], binary.Symbol(head))
			}
		}
		if ways > 1 {
			queue = append(queue, binary.Symbol(head))
		}
	}
	for ; len(queue) > 0; queue = queue[1:] {
		if s := queue[0]; !twice[s] {
			twice[s], queue = true, append(queue, users[s]...)
		}
	}
	return twice
}

// Words gives the start symbol's ambiguous words of one length. After an error it must not be
// called again.
func (a *Ambiguous) Words(length int) (Set, error) {
	t := a.table
	for ; a.level < length; a.level++ {
		if err := t.advance(); err != nil {
			return Empty, err
		}
		for _, g := range t.groups {
			for _, s := range g.symbols {
				n := len(a.twice[s])
				switch {
				case n == len(t.sets[s]):
				case len(g.symbols) > 1:
					a.twice[s] = append(a.twice[s], t.at(s, n))
				default:
					a.twice[s] = append(a.twice[s], a.collect(s, n))
				}
			}
		}
	}
	return a.at(t.grammar.Start, length), t.store.Err()
}

// collect goes through the ways in which s derives words of the length. A way that leads back to s
// overlaps all the others, as it should.
func (a *Ambiguous) collect(s binary.Symbol, length int) Set {
	t, store := a.table, a.table.store
	seen, twice := Empty, Empty
	add := func(p binary.Pair, i int) {
		left, right := t.at(p.Left, i), t.at(p.Right, length-i)
		words := store.Concat(left, right)
		twice = store.Union(twice, store.Intersect(seen, words))
		twice = store.Union(twice, store.Concat(a.at(p.Left, i), right))
		twice = store.Union(twice, store.Concat(left, a.at(p.Right, length-i)))
		seen = store.Union(seen, words)
	}
	store.budget.Spend(len(t.grammar.Rules[s]))
	for _, p := range t.grammar.Rules[s] {
		for i := range t.splits(p, length) {
			add(p, i)
		}
	}
	for _, p := range t.grammar.Rules[s] {
		add(p, 0)
		add(p, length)
	}
	return twice
}

func (a *Ambiguous) at(s binary.Symbol, length int) Set {
	if length < len(a.twice[s]) {
		return a.twice[s][length]
	}
	return Empty
}
