package wordset

import (
	"cmp"
	"iter"
	"slices"

	"grade/solver/grammar"
	"grade/solver/internal/binary"
)

// A Table holds the words of a grammar's nonterminals, by length, and computes them on demand.
//
// A word of A → BC is a shorter word of B and a shorter word of C, or a whole word of one of them
// while the other derives ε. The first sort is known from earlier lengths. The second sort makes a
// graph, whose strongly connected components share their words and are settled in topological order.
// So ε-rules and unit cycles need no normal form and no iteration.
type Table struct {
	store   *Store
	grammar *binary.Grammar
	units   [][]binary.Symbol
	groups  []group
	sets    [][]Set           // by symbol and length
	spectra []binary.Spectrum // by symbol
	level   int               // the roots' sets are known up to this length
}

// A group is symbols that derive each other. Where a root has a word of length n, the group has at
// most n-lag letters of it, so its sets are computed lag levels late: the longest sets cost most.
type group struct {
	symbols []binary.Symbol
	lag     int64
}

// NewTable prepares the sets of the given nonterminals of g or, if none is given, of all. Words with
// letters that the store does not have are left out.
func NewTable(store *Store, g *grammar.Grammar, roots ...grammar.Nonterminal) *Table {
	if len(roots) == 0 {
		roots = g.Nonterminals()
	}
	bg := binary.New(g)
	var numbers []binary.Symbol
	for _, root := range roots {
		if n, ok := bg.Number(root.Symbol()); ok {
			numbers = append(numbers, n)
		}
	}
	return NewBinaryTable(store, bg, numbers...)
}

// NewBinaryTable prepares the sets of the given symbols of g.
func NewBinaryTable(store *Store, g *binary.Grammar, roots ...binary.Symbol) *Table {
	t := &Table{store: store, grammar: g, units: g.UnitEdges()}
	t.sets, t.spectra = make([][]Set, len(g.Rules)), make([]binary.Spectrum, len(g.Rules))
	for s := range t.sets {
		t.sets[s] = append(make([]Set, 0, 16), Empty)
		if g.Shortest[s] == 0 {
			t.sets[s][0] = Epsilon
		}
		t.spectra[s].Append(g.Shortest[s] == 0)
	}
	contexts := g.Contexts(roots...)
	for _, symbols := range binary.Components(t.units) {
		if s := symbols[0]; contexts[s].Length < binary.Huge && s != binary.Epsilon {
			t.groups = append(t.groups, group{symbols, contexts[s].Length})
		}
	}
	// Within a level, shorter sets come first.
	slices.SortStableFunc(t.groups, func(a, b group) int { return cmp.Compare(b.lag, a.lag) })
	return t
}

// Words gives the words of one length that a root derives.
func (t *Table) Words(root grammar.Nonterminal, length int) (Set, error) {
	s, ok := t.grammar.Number(root.Symbol())
	if !ok {
		return Empty, nil
	}
	return t.SymbolWords(s, length)
}

// SymbolWords is [Table.Words] for a numbered symbol.
func (t *Table) SymbolWords(root binary.Symbol, length int) (Set, error) {
	for t.level < length {
		if err := t.advance(); err != nil {
			return Empty, err
		}
	}
	return t.at(root, length), nil
}

// advance computes one more level. After a spent budget it can be called again.
func (t *Table) advance() error {
	t.store.budget.Spend(1 + len(t.groups)/2)
	for _, g := range t.groups {
		length := int(int64(t.level) + 1 - g.lag)
		if length < len(t.sets[g.symbols[0]]) {
			continue
		}
		words := Empty
		for _, s := range g.symbols {
			words = t.store.Union(words, t.collect(s, length))
		}
		if err := t.store.Err(); err != nil {
			return err
		}
		for _, s := range g.symbols {
			t.sets[s] = append(t.sets[s], words)
			t.spectra[s].Append(words != Empty)
		}
	}
	if err := t.store.Err(); err != nil {
		return err
	}
	t.level++
	return nil
}

// collect gives the words of s but for those that come from its own group.
func (t *Table) collect(s binary.Symbol, length int) Set {
	if int64(length) < t.grammar.Shortest[s] {
		return Empty
	}
	if terminal, ok := t.grammar.Terminal(s); ok && length == 1 {
		return t.store.Word(grammar.Word{terminal})
	}
	words := Empty
	t.store.budget.Spend(len(t.grammar.Rules[s]))
	for _, p := range t.grammar.Rules[s] {
		for i := range t.splits(p, length) {
			words = t.store.Union(words, t.store.Concat(t.at(p.Left, i), t.at(p.Right, length-i)))
		}
	}
	for _, unit := range t.units[s] {
		words = t.store.Union(words, t.at(unit, length))
	}
	return words
}

func (t *Table) splits(p binary.Pair, length int) iter.Seq[int] {
	return binary.Splits(&t.spectra[p.Left], &t.spectra[p.Right], length, t.store.budget)
}

// at gives a set that is already computed, else Empty.
func (t *Table) at(s binary.Symbol, length int) Set {
	if length < len(t.sets[s]) {
		return t.sets[s][length]
	}
	return Empty
}
