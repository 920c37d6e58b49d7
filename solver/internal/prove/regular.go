package prove

// By automata. The rules of the larger grammar that are not self-embedding give a finite automaton
// for a part of its language, and for all of it if that is finite or the grammar is right-linear or
// left-linear. Whether a context-free language is within a regular one is decidable.
//
// Soundness: every path of the automaton spells a derivation, and the product of the smaller grammar
// with the automaton's complement is empty only if the automaton accepts all its words.

import (
	"grade/solver/internal/prove/finite"
	"grade/solver/work"
)

func regular(c inclusion, b *work.Budget) bool {
	return !finite.Part(c.Grammar, c.super, b).Complement(c.Letters, b).Meets(c.Grammar, c.sub, b)
}
