// Package solver compares formal languages, however they are given.
//
// Whether two context-free grammars have one language is undecidable, so a [Comparison] says how much
// is known: a word that tells them apart, a proof, or the length up to which they agree. Every search
// is bounded by counted work, and gives the same result on every machine.
package solver

import (
	"errors"
	"slices"

	"grade/solver/automaton"
	"grade/solver/grammar"
	"grade/solver/internal/wordset"
	"grade/solver/work"
)

// ErrNoConstruction tells that no way is known to give a language in the form asked for. There may be
// none, as for the intersection of two context-free languages.
var ErrNoConstruction = errors.New("no construction is known for the language")

// A Language is a set of words. It is immutable and safe for concurrent use.
type Language struct {
	source source
}

// A source is one way to give a language.
type source interface {
	alphabet() grammar.Alphabet
	contains(w grammar.Word, b *work.Budget) (bool, error)
	// wordSets prepares to compute the words in a store, leaving out those with letters that it lacks.
	wordSets(store *wordset.Store) wordSets
	grammar(b *work.Budget) (*grammar.Grammar, error)
	nfa(b *work.Budget) (*automaton.NFA, error)
}

// A machineSource can give a PDA in a better way than through its grammar.
type machineSource interface {
	pda(b *work.Budget) (*automaton.PDA, error)
}

var _ = []machineSource{pdaSource{}, nfaSource{}, intersection{}, complement{}}

// wordSets gives a language's words of one length. Asking again for a length costs nothing.
type wordSets func(length int) (wordset.Set, error)

// inOrder makes wordSets of a function that is called once for each length, in ascending order.
func inOrder(store *wordset.Store, next func(length int, shorter []wordset.Set) (wordset.Set, error)) wordSets {
	var known []wordset.Set
	return func(length int) (wordset.Set, error) {
		for len(known) <= length {
			store.Budget().Spend(1)
			words, err := next(len(known), known)
			if err == nil {
				err = store.Err()
			}
			if err != nil {
				return wordset.Empty, err
			}
			known = append(known, words)
		}
		return known[length], nil
	}
}

// Alphabet gives the letters that l is described with. Its words have no others.
func (l *Language) Alphabet() grammar.Alphabet { return l.source.alphabet() }

// Contains reports whether w is in l.
func (l *Language) Contains(w grammar.Word, b *work.Budget) (bool, error) {
	return l.source.contains(w, b)
}

// Grammar gives a grammar for l by the textbook constructions, else [ErrNoConstruction].
func (l *Language) Grammar(b *work.Budget) (*grammar.Grammar, error) { return l.source.grammar(b) }

// NFA gives a finite automaton for l by the textbook constructions, else [ErrNoConstruction].
// A grammar has one if it is right-linear or left-linear.
func (l *Language) NFA(b *work.Budget) (*automaton.NFA, error) { return l.source.nfa(b) }

// PDA gives a pushdown automaton for l by the textbook constructions, else [ErrNoConstruction].
func (l *Language) PDA(b *work.Budget) (*automaton.PDA, error) {
	if machine, ok := l.source.(machineSource); ok {
		if p, err := machine.pda(b); !errors.Is(err, ErrNoConstruction) {
			return p, err
		}
	}
	g, err := l.Grammar(b)
	if err != nil {
		return nil, err
	}
	return automaton.FromGrammar(g), nil
}

// maxListedLength ends the search for further words of a language that may have none.
const maxListedLength = 1024

// Words gives the first maxCount words of at most maxLength letters, in the order of
// [grammar.Word.Compare]. A negative bound is no bound. With an error come the words found before it.
func (l *Language) Words(maxLength, maxCount int, b *work.Budget) ([]grammar.Word, error) {
	if s, ok := l.source.(*grammarSource); ok {
		return s.g.Words(maxLength, maxCount, b)
	}
	store := wordset.New(l.Alphabet(), b)
	sets := l.source.wordSets(store)
	var words []grammar.Word
	for length := 0; (maxLength < 0 || length <= maxLength) && len(words) != maxCount; length++ {
		if length == shallowDepth {
			// Only a grammar can tell that no more words will come, or skip a long gap.
			if g, err := l.Grammar(b); err == nil {
				return g.Words(maxLength, maxCount, b)
			}
		}
		if length > maxListedLength {
			return words, work.ErrSpent
		}
		set, err := sets(length)
		if err != nil {
			return words, err
		}
		for w := range store.Words(set) {
			if len(words) == maxCount {
				break
			}
			if !b.Spend(4 + 2*length) {
				return words, work.ErrSpent
			}
			words = append(words, w)
		}
	}
	return slices.Clip(words), nil
}
