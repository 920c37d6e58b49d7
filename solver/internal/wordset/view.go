package wordset

import (
	"iter"
	"slices"

	"grade/solver/grammar"
)

// A View reads the sets of a store. A copy of a store's View holds the sets made so far, and other
// goroutines may read it while the store grows.
type View struct {
	alphabet grammar.Alphabet
	first    []uint32 // the edges of set i are edges[first[i]:first[i+1]]
	edges    []Edge
}

// Alphabet gives the terminals that the letters stand for.
func (v *View) Alphabet() grammar.Alphabet { return v.alphabet }

// Letter gives the number of a terminal, if it is in the alphabet.
func (v *View) Letter(t grammar.Terminal) (Letter, bool) {
	i, ok := slices.BinarySearch(v.alphabet, t)
	return Letter(i), ok
}

// Size gives the number of sets. They are numbered from 0, each after the sets that its edges lead to.
func (v *View) Size() int { return len(v.first) - 1 }

// Edges gives a's edges by ascending letter. None leads to [Empty]. The caller must not change them.
func (v *View) Edges(a Set) []Edge { return v.edges[v.first[a]:v.first[a+1]] }

// Quotient gives the words w such that the letter followed by w is in a.
func (v *View) Quotient(a Set, letter Letter) Set {
	for _, e := range v.Edges(a) {
		if e.Letter == letter {
			return e.Rest
		}
	}
	return Empty
}

// After gives the words w such that the prefix followed by w is in a.
func (v *View) After(a Set, prefix grammar.Word) Set {
	for _, t := range prefix {
		letter, ok := v.Letter(t)
		if !ok {
			return Empty
		}
		a = v.Quotient(a, letter)
	}
	return a
}

// Contains reports whether w is in a.
func (v *View) Contains(a Set, w grammar.Word) bool { return v.After(a, w) == Epsilon }

// First gives the first word of a by code point, and false if a is empty.
func (v *View) First(a Set) (grammar.Word, bool) {
	return v.Pick(a, func(int) int { return 0 })
}

// Pick gives the word of a that is spelt by choosing one of n edges at each state, and false if a
// is empty.
func (v *View) Pick(a Set, choose func(n int) int) (grammar.Word, bool) {
	word := grammar.Word{}
	for a > Epsilon {
		edges := v.Edges(a)
		e := edges[choose(len(edges))]
		word, a = append(word, v.alphabet[e.Letter]), e.Rest
	}
	return word, a == Epsilon
}

// Words yields the words of a in order, each in time linear in its length. The caller may keep them.
func (v *View) Words(a Set) iter.Seq[grammar.Word] {
	return func(yield func(grammar.Word) bool) { v.walk(a, grammar.Word{}, yield) }
}

func (v *View) walk(a Set, prefix grammar.Word, yield func(grammar.Word) bool) bool {
	if a == Epsilon {
		return yield(slices.Clone(prefix))
	}
	for _, e := range v.Edges(a) {
		if !v.walk(e.Rest, append(prefix, v.alphabet[e.Letter]), yield) {
			return false
		}
	}
	return true
}
