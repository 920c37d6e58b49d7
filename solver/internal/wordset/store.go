// Package wordset holds sets of words of one length as hash-consed acyclic automata.
//
// A set is a state of a minimal deterministic automaton that all sets of a [Store] share, so two
// sets are equal exactly if their numbers are. Operations are memoised and cost about the number of
// states that they visit, however many words the sets have. They recurse once for each letter of a word.
//
// Every operation draws on the store's budget. Once that is spent, results are meaningless (but
// harmless) and [Store.Err] says so: check it before believing a result. Nothing meaningless is
// memoised, so the store can go on with a new budget.
package wordset

import (
	"slices"

	"grade/solver/grammar"
	"grade/solver/work"
)

// A Set is a set of words that all have the same length. It has a meaning only in its [Store].
type Set uint32

// The two sets that every store has.
const (
	Empty   Set = 0 // no word, of whatever length
	Epsilon Set = 1 // the empty word alone
)

// A Letter is the position of a terminal in the store's alphabet.
type Letter uint32

// An Edge stands for the words that are its letter followed by a word of Rest.
type Edge struct {
	Letter Letter
	Rest   Set
}

// A Store holds sets of words over one alphabet. It belongs to one goroutine; see [Store.View].
type Store struct {
	View
	budget  *work.Budget
	unique  []uniqueSlot // open addressing; finds a state by its edges
	pending []Edge       // a stack of the edges of the states under construction
	counts  []uint64     // of each set's words, as far as asked for; see [Store.Count]

	unions, concats, intersections, differences, reversals, quotients memo
}

type uniqueSlot struct {
	hash uint32
	set  Set
}

// New makes a store for words over the alphabet.
func New(alphabet grammar.Alphabet, b *work.Budget) *Store {
	return &Store{
		View:   View{alphabet: alphabet, first: make([]uint32, 3, initialSlots)},
		budget: b,
		unique: make([]uniqueSlot, initialSlots),
	}
}

// SetBudget makes further operations draw on b.
func (s *Store) SetBudget(b *work.Budget) { s.budget = b }

// Budget gives the budget that operations draw on.
func (s *Store) Budget() *work.Budget { return s.budget }

// Err gives [work.ErrSpent] if an operation has run out of budget.
func (s *Store) Err() error { return s.budget.Err() }

// Node gives the set with these edges, whose letters must ascend. Edges to [Empty] are left out.
func (s *Store) Node(edges []Edge) Set {
	base := len(s.pending)
	for _, e := range edges {
		s.push(e.Letter, e.Rest)
	}
	return s.finish(base)
}

// Prefix gives the words of rest with the letter before them.
func (s *Store) Prefix(letter Letter, rest Set) Set { return s.Node([]Edge{{letter, rest}}) }

// Word gives the set of one word, which is empty if the word is not over the alphabet.
func (s *Store) Word(w grammar.Word) Set {
	set := Epsilon
	for _, t := range slices.Backward(w) {
		letter, ok := s.Letter(t)
		if !ok {
			return Empty
		}
		set = s.Prefix(letter, set)
	}
	return set
}

// All gives every word of a length over those of the letters that are in the store's alphabet.
func (s *Store) All(letters grammar.Alphabet, length int) Set {
	set := Epsilon
	for ; length > 0 && set != Empty; length-- {
		base := len(s.pending)
		for _, t := range letters {
			if letter, ok := s.Letter(t); ok {
				s.push(letter, set)
			}
		}
		set = s.finish(base)
	}
	return set
}

func (s *Store) push(letter Letter, rest Set) {
	if rest != Empty {
		s.pending = append(s.pending, Edge{letter, rest})
	}
}

// finish pops the pending edges from base on and gives the state that has them. Wide states cost
// more, so that the budget bounds memory too: no step keeps more than about 40 bytes.
func (s *Store) finish(base int) Set {
	edges := s.pending[base:]
	s.pending = s.pending[:base]
	if len(edges) == 0 || !s.budget.Spend(1+len(edges)/4) {
		return Empty
	}
	var sum uint64
	for _, e := range edges {
		sum = mix(sum + (uint64(e.Letter)<<32 | uint64(e.Rest)))
	}
	hash, mask := uint32(sum), uint32(len(s.unique)-1)
	i := hash & mask
	for ; s.unique[i].set != Empty; i = (i + 1) & mask {
		if slot := s.unique[i]; slot.hash == hash && slices.Equal(s.Edges(slot.set), edges) {
			return slot.set
		}
	}
	set := Set(s.Size())
	s.edges = append(reserve(s.edges, len(edges)), edges...)
	s.first = append(reserve(s.first, 1), uint32(len(s.edges)))
	s.unique[i] = uniqueSlot{hash, set}
	if crowded(s.Size(), len(s.unique)) {
		s.growUnique()
	}
	return set
}

// finishAs is finish for a result that is often one of two operands, which saves looking it up.
func (s *Store) finishAs(base int, a, b Set) Set {
	for _, operand := range [...]Set{a, b} {
		if edges := s.pending[base:]; len(edges) > 0 && slices.Equal(edges, s.Edges(operand)) {
			s.pending = s.pending[:base]
			s.budget.Spend(len(edges) / 4)
			return operand
		}
	}
	return s.finish(base)
}

func (s *Store) growUnique() {
	old := s.unique
	s.unique = make([]uniqueSlot, 2*len(old))
	mask := uint32(len(s.unique) - 1)
	for _, slot := range old {
		if slot.set != Empty {
			i := slot.hash & mask
			for s.unique[i].set != Empty {
				i = (i + 1) & mask
			}
			s.unique[i] = slot
		}
	}
}

// reserve makes room for n more elements by doubling, which copies far less than append does.
func reserve[T Edge | uint32](list []T, n int) []T {
	if len(list)+n <= cap(list) {
		return list
	}
	return slices.Grow(list, max(n, len(list), initialSlots))
}
