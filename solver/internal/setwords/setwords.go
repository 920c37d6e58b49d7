// Package setwords gives all the words of one length of a language in set notation.
//
// Operations on languages are those on word sets. A builder is the union of its shapes: the ways to
// share the length among the parts of its pattern. A shape without word variables needs one look at
// the condition. Any other is filled in letter by letter, and prefixes that the condition cannot
// tell apart share their work. What has no shapes is tried word by word.
package setwords

import (
	"encoding/binary"
	"slices"

	"grade/solver/grammar"
	"grade/solver/internal/seteval"
	"grade/solver/internal/wordset"
	"grade/solver/set"
	"grade/solver/set/syntax"
	"grade/solver/work"
)

// maxLength bounds the recursion, which is as deep as the words are long.
const maxLength = 4096

// Words gives the words of s that have the length and are over the store's alphabet. The store's own
// budget pays for its operations, and b for all else. Every error is or wraps [work.ErrSpent].
func Words(s *set.Set, store *wordset.Store, length int, b *work.Budget) (wordset.Set, error) {
	if length > maxLength {
		return wordset.Empty, work.ErrSpent
	}
	if slices.ContainsFunc(s.Alphabet(), func(t grammar.Terminal) bool { return !store.Alphabet().Has(t) }) {
		// A condition may need letters that no word has.
		own := wordset.New(s.Alphabet(), b)
		words, err := Words(s, own, length, b)
		if err != nil {
			return wordset.Empty, err
		}
		return store.NewImporter().Import(&own.View, words), store.Err()
	}
	program, err := seteval.Compile(s.Syntax())
	if err != nil {
		return wordset.Empty, err
	}
	e := &enumerator{program: program, store: store, budget: b, known: map[request]wordset.Set{}}
	for _, t := range program.Alphabet {
		letter, _ := store.Letter(t)
		e.letters = append(e.letters, letter)
	}
	words := e.words(seteval.NewMachine(program, b), program.Root, length)
	if !e.spend(0) {
		return wordset.Empty, e.err
	}
	return words, nil
}

type enumerator struct {
	program *seteval.Program
	store   *wordset.Store
	letters []wordset.Letter // by their numbers in the program
	budget  *work.Budget
	known   map[request]wordset.Set
	err     error // once it is set, results mean nothing
}

// A request is for the words of a node, of a concatenation from one part on, or of a power of a node.
type request struct {
	node           *seteval.Node
	values         string // of its free variables
	length         int
	part, exponent int
}

// spend reports whether the work can go on.
func (e *enumerator) spend(steps int) bool {
	if e.err == nil && (!e.budget.Spend(steps) || e.store.Err() != nil) {
		e.err = work.ErrSpent
	}
	return e.err == nil
}

// check keeps the first error, and gives the answer.
func (e *enumerator) check(answer bool, err error) bool {
	if e.err == nil {
		e.err = err
	}
	return answer
}

func (e *enumerator) remember(m *seteval.Machine, r request, compute func() wordset.Set) wordset.Set {
	var values []byte
	for slot := range r.node.Free.All() {
		value, _ := m.Known(slot)
		values = binary.AppendUvarint(values, uint64(value))
	}
	r.values = string(values)
	words, ok := e.known[r]
	if e.spend(2) && !ok {
		words = compute()
		e.known[r] = words
	}
	return words
}

// words gives the words of a language whose free variables are numbers that m knows.
func (e *enumerator) words(m *seteval.Machine, n *seteval.Node, length int) wordset.Set {
	switch {
	case length < n.Min || length > n.Max:
		return wordset.Empty
	case n.Op == syntax.Letter:
		return e.store.Prefix(e.letters[n.Value], wordset.Epsilon)
	case n.Op == syntax.Concat:
		return e.concatenation(m, n, 0, length)
	case n.Op == syntax.Power:
		return e.knownPower(m, n, length)
	}
	return e.remember(m, request{node: n, length: length}, func() wordset.Set {
		words := wordset.Empty
		switch n.Op {
		case syntax.Union:
			for _, arg := range n.Args {
				words = e.store.Union(words, e.words(m, arg, length))
			}
		case syntax.Intersect:
			words = e.store.Intersect(e.words(m, n.Args[0], length), e.words(m, n.Args[1], length))
		case syntax.Minus:
			words = e.store.Minus(e.words(m, n.Args[0], length), e.words(m, n.Args[1], length))
		case syntax.Builder:
			words = e.builder(m.Fork(n.Free), n, length)
		case syntax.Star:
			if words = wordset.Epsilon; length > 0 {
				words = e.followed(m, n.Args[0], 1, length, func(rest int) wordset.Set { return e.words(m, n, rest) })
			}
		}
		return words
	})
}

// followed gives the words that begin with one of first, of at least some letters, and go on with
// the rest.
func (e *enumerator) followed(m *seteval.Machine, first *seteval.Node, least, length int, rest func(length int) wordset.Set) wordset.Set {
	words := wordset.Empty
	for l := max(least, first.Min); l <= min(length, first.Max) && e.spend(1); l++ {
		if tail := rest(length - l); tail != wordset.Empty {
			words = e.store.Union(words, e.store.Concat(e.words(m, first, l), tail))
		}
	}
	return words
}

func (e *enumerator) concatenation(m *seteval.Machine, n *seteval.Node, part, length int) wordset.Set {
	if part == len(n.Args) {
		return nothingLeft(length)
	}
	return e.remember(m, request{node: n, length: length, part: part}, func() wordset.Set {
		return e.followed(m, n.Args[part], 0, length, func(rest int) wordset.Set { return e.concatenation(m, n, part+1, rest) })
	})
}

func nothingLeft(length int) wordset.Set {
	if length == 0 {
		return wordset.Epsilon
	}
	return wordset.Empty
}

// knownPower lets the machine say whether the exponent is this or that, as it may be too large for
// a number. Past the length, further repetitions can only be empty.
func (e *enumerator) knownPower(m *seteval.Machine, n *seteval.Node, length int) wordset.Set {
	exponent, ok := m.Value(n.Args[1])
	if !ok {
		fork := m.Fork(n.Free)
		exponent = -1
		if fork.Require(n.Args[1], 0, seteval.Unbounded, func() bool { return e.check(fork.Satisfiable(seteval.List(syntax.And))) }) {
			if exponent = length + 1; fork.Require(n.Args[1], 0, length, func() bool { return true }) {
				e.check(false, seteval.ErrUndecided)
			}
		}
	}
	if exponent < 0 {
		return wordset.Empty
	}
	return e.power(m, n.Args[0], min(exponent, length+1), length)
}

func (e *enumerator) power(m *seteval.Machine, base *seteval.Node, exponent, length int) wordset.Set {
	if exponent == 0 {
		return nothingLeft(length)
	}
	if length/exponent < base.Min || (length+exponent-1)/exponent > base.Max {
		return wordset.Empty
	}
	return e.remember(m, request{node: base, length: length, exponent: exponent}, func() wordset.Set {
		return e.followed(m, base, 0, length, func(rest int) wordset.Set { return e.power(m, base, exponent-1, rest) })
	})
}

// wordByWord tries every word that begins with a prefix.
func (e *enumerator) wordByWord(m *seteval.Machine, n *seteval.Node, prefix []byte, length int) wordset.Set {
	if !e.spend(4) {
		return wordset.Empty
	}
	if len(prefix) == length {
		if e.check(m.Contains(n, prefix)) {
			return wordset.Epsilon
		}
		return wordset.Empty
	}
	edges := make([]wordset.Edge, len(e.letters))
	for i, letter := range e.letters {
		edges[i] = wordset.Edge{Letter: letter, Rest: e.wordByWord(m, n, append(prefix, byte(i)), length)}
	}
	return e.store.Node(edges)
}
