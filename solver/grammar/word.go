package grammar

import (
	"cmp"
	"slices"
)

// A Terminal is a letter of an alphabet. Its name is not empty and may have several characters.
type Terminal string

// A Word is a string of terminals. The empty one is ε.
type Word []Terminal

// Compare orders words by length, then letter by letter by code point.
func (w Word) Compare(other Word) int {
	return cmp.Or(cmp.Compare(len(w), len(other)), slices.Compare(w, other))
}

// Sentential gives the word as a string of symbols.
func (w Word) Sentential() Sentential {
	form := make(Sentential, len(w))
	for i, t := range w {
		form[i] = t.Symbol()
	}
	return form
}

// String separates the letters by spaces. What users read is printed by package notation.
func (w Word) String() string { return w.Sentential().String() }

// An Alphabet is a set of terminals, sorted by code point.
type Alphabet []Terminal

// NewAlphabet makes an alphabet of the terminals.
func NewAlphabet(terminals ...Terminal) Alphabet {
	sorted := slices.Clone(terminals)
	slices.Sort(sorted)
	return slices.Compact(sorted)
}

// Has reports whether t is a letter of the alphabet.
func (a Alphabet) Has(t Terminal) bool {
	_, found := slices.BinarySearch(a, t)
	return found
}

// Union gives the letters of both alphabets.
func (a Alphabet) Union(other Alphabet) Alphabet { return NewAlphabet(slices.Concat(a, other)...) }
