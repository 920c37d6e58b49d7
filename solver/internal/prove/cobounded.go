package prove

// Complements of bounded languages, such as that of aⁿbⁿcⁿ. The short words that the larger grammar
// lacks suggest an order of the letters. Words with their letters in that order are compared as a
// bounded language. All other words have two neighbours in the wrong order, and the larger grammar
// is shown to derive every one of them.
//
// Soundness: each word of the smaller grammar is of one of the two sorts, whatever the order is.

import (
	"slices"

	"grade/solver/internal/prove/cfg"
	"grade/solver/work"
)

// maxOrdered is the most letters for which an order is guessed. With more, short words say too little.
const maxOrdered = 5

func coBounded(c inclusion, b *work.Budget) bool {
	if c.Letters > maxOrdered {
		return false
	}
	order, ok := guessOrder(c.Letters, c.NonMembers(c.Reachable(c.super), b)[c.super])
	if !ok {
		return false
	}
	g := c.Clone()
	rest := inclusion{g, addDisordered(g, order), c.super}
	return withinBound(c, order, b) && (regular(rest, b) || byInduction(rest, b))
}

// guessOrder orders the letters so that all the words respect the order, if that can be done.
func guessOrder(letters int, words []cfg.Form) (bound, bool) {
	var before [maxOrdered]uint // the set of the letters that stand before each
	for _, w := range words {
		for i := 1; i < len(w); i++ {
			before[w[i]] |= 1 << w[i-1] &^ (1 << w[i])
		}
	}
	var order bound
	var placed uint
	for range letters {
		for letter := range cfg.Symbol(letters) {
			if placed>>letter&1 == 0 && before[letter]&^placed == 0 {
				order, placed = append(order, cfg.Form{letter}), placed|1<<letter
				break
			}
		}
	}
	return order, letters > 1 && len(order) == letters
}

// addDisordered adds a nonterminal for the words in which some letter follows a later one.
func addDisordered(g *cfg.Grammar, order bound) cfg.Symbol {
	anything := cfg.Form{g.Add()}
	var bodies []cfg.Form
	for i, letter := range order {
		g.Rules[anything[0]] = append(g.Rules[anything[0]], letter, slices.Concat(letter, anything))
		for _, later := range order[i+1:] {
			pair := slices.Concat(later, letter)
			bodies = append(bodies, pair, slices.Concat(anything, pair), slices.Concat(pair, anything), slices.Concat(anything, pair, anything))
		}
	}
	return g.Add(bodies...)
}
