// Package pumping plays the adversary of the pumping lemmas.
package pumping

import (
	"slices"

	"grade/solver/grammar"
	"grade/solver/work"
)

// Member reports whether a word is in the language. It must not keep or change the word.
type Member func(grammar.Word, *work.Budget) (bool, error)

// A Split cuts a word into uvwxy. For the regular lemma W and X are empty.
type Split struct{ U, V, W, X, Y grammar.Word }

// Pump gives u vⁱ w xⁱ y.
func (s Split) Pump(i int) grammar.Word {
	return append(grammar.Word{}, slices.Concat(s.U, slices.Repeat(s.V, i), s.W, slices.Repeat(s.X, i), s.Y)...)
}

// Word gives the word that was split.
func (s Split) Word() grammar.Word { return s.Pump(1) }

// A split is pumped with every exponent up to minExponent, and on to maxExponent while the budget
// lasts. Twelve passes the multiples of the moduli that exercises use.
const (
	minExponent = 12
	maxExponent = 32
)

// Breaks looks for the least exponent that pumps s out of the language. If it finds none, it has
// tried all from 0 to checkedUpTo. The error is that of in, if it comes before the exponent 12.
func Breaks(s Split, in Member, b *work.Budget) (exponent int, found bool, checkedUpTo int, err error) {
	for checkedUpTo = -1; checkedUpTo < maxExponent; checkedUpTo++ {
		i, inside := checkedUpTo+1, false
		if err = work.ErrSpent; b.Spend(1 + (len(s.U)+len(s.W)+len(s.Y)+i*(len(s.V)+len(s.X)))/lettersPerStep) {
			inside, err = in(s.Pump(i), b)
		}
		if err != nil {
			break
		}
		if !inside {
			return i, true, i, nil
		}
	}
	if checkedUpTo >= minExponent {
		err = nil
	}
	return 0, false, checkedUpTo, err
}

// FindSplit gives a simplest split of w for the context-free lemma in which [Breaks] finds no fault.
// vwx has at most n letters, or any number if n is 0.
func FindSplit(w grammar.Word, n int, in Member, b *work.Budget) (Split, bool, error) {
	if n == 0 {
		n = len(w)
	}
	round, err := newRound(w, ContextFree, n, nil, in, b)
	if err != nil {
		return Split{}, false, err
	}
	exponents := []int{0}
	for i := 2; i <= maxExponent; i++ {
		exponents = append(exponents, i)
	}
	return round.survivor(exponents)
}
