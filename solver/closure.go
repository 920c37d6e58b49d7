package solver

// This file has the operations under which the context-free languages are closed. Word sets compose
// directly, so the operands need not be context-free.

import (
	"slices"

	"grade/solver/automaton"
	"grade/solver/grammar"
	"grade/solver/internal/wordset"
	"grade/solver/work"
)

// Union gives the words of any of the languages.
func Union(ls ...*Language) *Language {
	if len(ls) == 0 {
		return OfNFA(&automaton.NFA{Start: "q0"})
	}
	return &Language{union{slices.Clone(ls)}}
}

// Concat gives the words that are a word of each language, in order.
func Concat(ls ...*Language) *Language {
	if len(ls) == 0 {
		return OfNFA(&automaton.NFA{Start: "q0", Final: []automaton.State{"q0"}})
	}
	c := &concatenation{operands: slices.Clone(ls)}
	c.parser = parserOf(c)
	return &Language{c}
}

// Star gives the words that are any number of words of l.
func Star(l *Language) *Language {
	s := &star{Language: l}
	s.parser = parserOf(s)
	return &Language{s}
}

// Reverse gives the words of l, read backwards.
func Reverse(l *Language) *Language { return &Language{reversal{l}} }

// WithoutEpsilon gives the words of l but ε.
func WithoutEpsilon(l *Language) *Language { return &Language{nonEmpty{l}} }

type union struct{ operands }

func (u union) contains(w grammar.Word, b *work.Budget) (bool, error) {
	for _, l := range u.operands {
		if in, err := l.Contains(w, b); in || err != nil {
			return in, err
		}
	}
	return false, nil
}

func (u union) wordSets(store *wordset.Store) wordSets { return u.combine(store, store.Union) }

func (u union) grammar(b *work.Budget) (*grammar.Grammar, error) {
	return construct(u.operands, (*Language).Grammar, grammar.Union, b)
}

func (u union) nfa(b *work.Budget) (*automaton.NFA, error) {
	return construct(u.operands, (*Language).NFA, automaton.UnionNFA, b)
}

type concatenation struct {
	operands
	parser func() *grammarSource
}

func (c *concatenation) contains(w grammar.Word, b *work.Budget) (bool, error) {
	if parser := c.parser(); parser != nil {
		return parser.contains(w, b)
	}
	reached := make([]bool, len(w)+1)
	reached[0] = true
	for _, l := range c.operands {
		next := make([]bool, len(w)+1)
		if err := extend(l, w, reached, next, b); err != nil {
			return false, err
		}
		reached = next
	}
	return reached[len(w)], nil
}

// extend marks in next each position of w that a word of l leads to from a position marked in reached.
// If the two are one slice, that makes any number of words.
func extend(l *Language, w grammar.Word, reached, next []bool, b *work.Budget) error {
	for from := range reached {
		for to := from; to <= len(w) && reached[from]; to++ {
			if !b.Spend(1) {
				return work.ErrSpent
			}
			if !next[to] {
				var err error
				if next[to], err = l.Contains(w[from:to], b); err != nil {
					return err
				}
			}
		}
	}
	return nil
}

func (c *concatenation) wordSets(store *wordset.Store) wordSets {
	sets := c.operands[len(c.operands)-1].source.wordSets(store)
	for _, l := range slices.Backward(c.operands[:len(c.operands)-1]) {
		left, right := l.source.wordSets(store), sets
		sets = inOrder(store, func(length int, _ []wordset.Set) (wordset.Set, error) {
			return convolve(store, left, right, 0, length)
		})
	}
	return sets
}

// convolve gives the words of a length that are a left word of at least shortest letters and a right word.
func convolve(store *wordset.Store, left, right wordSets, shortest, length int) (wordset.Set, error) {
	words := wordset.Empty
	store.Budget().Spend(length / 2)
	for i := length; i >= shortest; i-- {
		first, err := left(i)
		if err != nil {
			return wordset.Empty, err
		}
		second, err := right(length - i)
		if err != nil {
			return wordset.Empty, err
		}
		words = store.Union(words, store.Concat(first, second))
	}
	return words, nil
}

func (c *concatenation) grammar(b *work.Budget) (*grammar.Grammar, error) {
	return construct(c.operands, (*Language).Grammar, grammar.Concat, b)
}

func (c *concatenation) nfa(b *work.Budget) (*automaton.NFA, error) {
	return construct(c.operands, (*Language).NFA, automaton.ConcatNFA, b)
}

type star struct {
	*Language
	parser func() *grammarSource
}

func (s *star) alphabet() grammar.Alphabet { return s.Alphabet() }

func (s *star) contains(w grammar.Word, b *work.Budget) (bool, error) {
	if parser := s.parser(); parser != nil {
		return parser.contains(w, b)
	}
	reached := make([]bool, len(w)+1)
	reached[0] = true
	err := extend(s.Language, w, reached, reached, b)
	return err == nil && reached[len(w)], err
}

func (s *star) wordSets(store *wordset.Store) wordSets {
	once := s.source.wordSets(store)
	return inOrder(store, func(length int, shorter []wordset.Set) (wordset.Set, error) {
		if length == 0 {
			return wordset.Epsilon, nil
		}
		return convolve(store, once, func(n int) (wordset.Set, error) { return shorter[n], nil }, 1, length)
	})
}

func (s *star) grammar(b *work.Budget) (*grammar.Grammar, error) {
	return derive(s.Grammar, (*grammar.Grammar).Star, b)
}

func (s *star) nfa(b *work.Budget) (*automaton.NFA, error) {
	return derive(s.NFA, (*automaton.NFA).Star, b)
}

type reversal struct{ *Language }

func (r reversal) alphabet() grammar.Alphabet { return r.Alphabet() }

func (r reversal) contains(w grammar.Word, b *work.Budget) (bool, error) {
	reversed := slices.Clone(w)
	slices.Reverse(reversed)
	return r.Contains(reversed, b)
}

func (r reversal) wordSets(store *wordset.Store) wordSets {
	if parser := parserOf(r)(); parser != nil {
		return parser.wordSets(store) // far cheaper than turning each set round
	}
	return mapSets(store, r.Language, func(words wordset.Set, _ int) wordset.Set { return store.Reverse(words) })
}

func (r reversal) grammar(b *work.Budget) (*grammar.Grammar, error) {
	return derive(r.Grammar, (*grammar.Grammar).Reverse, b)
}

func (r reversal) nfa(b *work.Budget) (*automaton.NFA, error) {
	return derive(r.NFA, (*automaton.NFA).Reverse, b)
}

type nonEmpty struct{ *Language }

func (n nonEmpty) alphabet() grammar.Alphabet { return n.Alphabet() }

func (n nonEmpty) contains(w grammar.Word, b *work.Budget) (bool, error) {
	if len(w) == 0 {
		return false, nil
	}
	return n.Contains(w, b)
}

func (n nonEmpty) wordSets(store *wordset.Store) wordSets {
	return mapSets(store, n.Language, func(words wordset.Set, _ int) wordset.Set { return store.Minus(words, wordset.Epsilon) })
}

func (n nonEmpty) grammar(b *work.Budget) (*grammar.Grammar, error) {
	return derive(n.Grammar, withoutEpsilon, b)
}

// withoutEpsilon leaves a grammar that has no ε as it is, which keeps it easy to prove things about.
func withoutEpsilon(g *grammar.Grammar) *grammar.Grammar {
	if g.Nullable()[g.Start] {
		return g.WithoutEpsilon()
	}
	return g
}

func (n nonEmpty) nfa(b *work.Budget) (*automaton.NFA, error) {
	plus := &automaton.NFA{Start: "0", Final: []automaton.State{"1"}}
	for _, t := range n.Alphabet() {
		for _, from := range []automaton.State{"0", "1"} {
			plus.Transitions = append(plus.Transitions, automaton.Transition{From: from, Read: grammar.Word{t}, To: "1"})
		}
	}
	return derive(n.NFA, func(all *automaton.NFA) *automaton.NFA { return automaton.IntersectNFA(all, plus) }, b)
}
