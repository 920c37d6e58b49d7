package prove

// Bounded languages. If all words of the smaller grammar are in w₁*…wₖ*, a language L is represented
// by the vectors (n₁, …, nₖ) for which w₁^n₁…wₖ^nₖ is in L. They are the Parikh image of a product of
// its grammar with an automaton, hence a semilinear set, and inclusion of those is decidable
// (Ginsburg and Spanier). This covers every grammar over one letter. The larger language need not be bounded.
//
// Soundness: the words wᵢ are a guess, and an automaton confirms it. Then each word of the smaller
// grammar has a vector. If that is a vector of the larger grammar too, so is the word that it spells.

import (
	"grade/solver/internal/prove/cfg"
	"grade/solver/internal/prove/finite"
	"grade/solver/internal/prove/semilinear"
	"grade/solver/work"
)

func bounded(c inclusion, b *work.Budget) bool {
	words, ok := guessBound(c.Grammar, c.sub, b)
	if !ok {
		return false
	}
	n, _ := words.automaton(b)
	return !n.Complement(c.Letters, b).Meets(c.Grammar, c.sub, b) && withinBound(c, words, b)
}

// withinBound proves the inclusion for the words of a bound.
func withinBound(c inclusion, words bound, b *work.Budget) bool {
	n, output := words.automaton(b)
	p := &cfg.Pair{Grammar: &cfg.Grammar{Letters: len(words), Rules: make([][]cfg.Form, len(words))}}
	for i, root := range []cfg.Symbol{c.sub, c.super} {
		p.Start[i] = n.Translate(c.Grammar, root, output, p.Grammar, b)
	}
	if !p.Clean(b) {
		return false
	}
	return p.Start[0] == p.Start[1] || semilinear.ImageWithin(p.Grammar, p.Start[0], p.Start[1], b)
}

// automaton accepts w₁*…wₖ*. Its output has the letter i for each wᵢ.
func (words bound) automaton(b *work.Budget) (*finite.NFA, func(finite.Edge) cfg.Form) {
	type place struct{ word, read int }
	n := finite.Explore(place{}, func(from place, edge func(cfg.Symbol, place)) bool {
		for i := from.word; i < len(words) && (i == from.word || from.read == 0); i++ {
			edge(words[i][from.read], place{i, (from.read + 1) % len(words[i])})
		}
		return from.read == 0
	}, b)
	return n.NFA, func(e finite.Edge) cfg.Form {
		if to := n.Keys[e.To]; to.read == 0 {
			return cfg.Form{cfg.Symbol(to.word)}
		}
		return nil
	}
}
