package solver

import (
	"grade/solver/grammar"
	"grade/solver/internal/binary"
	"grade/solver/internal/canon"
	"grade/solver/internal/probe"
	"grade/solver/internal/wordset"
	"grade/solver/parse"
	"grade/solver/work"
)

// Ambiguity looks for the shortest, then first, word that has two trees in g; a parser has confirmed
// the one that it gives. depth is the length up to which every word was checked, and enough tells
// whether that reaches the floor at which finding none counts for something. A word past that depth need
// not be the shortest.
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
	return longAmbiguous(g, max(depth, 0), e), depth, depth >= floor(alphabet)
}

// longAmbiguous tries chosen words of more than depth letters, if g has rules that no shorter one uses.
func longAmbiguous(g *grammar.Grammar, depth int, e Effort) *grammar.Word {
	source := newGrammarSource(g)
	own := probe.OfGrammar(source.contains, source.binary())
	if own.Reach() <= depth {
		return nil
	}
	oneTree := func(w grammar.Word, b *work.Budget) (bool, error) {
		trees, err := parse.Trees(g, w, 2, b)
		return len(trees) < 2, err
	}
	if w := probe.Search(own, probe.OfExamples(oneTree, nil), depth, e.probeBudget(own.Reach())).Witness; w != nil {
		return &w
	}
	return nil
}
