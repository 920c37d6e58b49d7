package solver

import (
	"grade/solver/grammar"
	"grade/solver/internal/binary"
	"grade/solver/internal/canon"
	"grade/solver/internal/wordset"
	"grade/solver/parse"
)

// Ambiguity looks for the shortest, then first, word that has two trees in g; a parser has confirmed
// the one that it gives. depth is the length up to which every word was checked, and enough tells
// whether that reaches the floor at which finding none counts for something.
func Ambiguity(g *grammar.Grammar, e Effort) (word *grammar.Word, depth int, enough bool) {
	g = canon.Of(g.Trim()).Grammar()
	alphabet, b := g.Alphabet(), e.budget(exhaustionSteps)
	store := wordset.New(alphabet, b)
	ambiguous := wordset.NewAmbiguous(store, binary.New(g))
	var reserve int64
	for depth = -1; depth < maxDepth && b.Left() >= reserve; depth++ {
		words, err := ambiguous.Words(depth + 1)
		if err != nil {
			break
		}
		if w, found := store.First(words); found {
			if trees, err := parse.Trees(g, w, 2, max(e, 100).Budget()); err != nil || len(trees) < 2 {
				return nil, depth, false
			}
			return &w, len(w), len(w) >= floor(alphabet)
		}
		if depth+1 == usualDepth {
			reserve = b.Left() - e.scale(deeperAmbiguitySteps)
		}
	}
	return nil, depth, depth >= floor(alphabet)
}
