package solver

// This file has what the composed languages share.

import (
	"sync"

	"grade/solver/automaton"
	"grade/solver/grammar"
	"grade/solver/internal/wordset"
	"grade/solver/work"
)

type operands []*Language

func (ls operands) alphabet() grammar.Alphabet {
	var letters []grammar.Terminal
	for _, l := range ls {
		letters = append(letters, l.Alphabet()...)
	}
	return grammar.NewAlphabet(letters...)
}

// combine gives the word sets that an operation makes of the operands' sets of the same length.
func (ls operands) combine(store *wordset.Store, operation func(a, b wordset.Set) wordset.Set) wordSets {
	sets := make([]wordSets, len(ls))
	for i, l := range ls {
		sets[i] = l.source.wordSets(store)
	}
	return inOrder(store, func(length int, _ []wordset.Set) (wordset.Set, error) {
		words, err := sets[0](length)
		for i := 1; i < len(sets) && err == nil; i++ {
			var next wordset.Set
			next, err = sets[i](length)
			words = operation(words, next)
		}
		return words, err
	})
}

// construct converts each operand and joins the results.
func construct[T grammar.Grammar | automaton.NFA](
	ls operands, convert func(*Language, *work.Budget) (*T, error), join func(...*T) *T, b *work.Budget,
) (*T, error) {
	parts := make([]*T, len(ls))
	for i, l := range ls {
		var err error
		if parts[i], err = convert(l, b); err != nil {
			return nil, err
		}
	}
	return join(parts...), nil
}

// derive converts one operand and changes the result.
func derive[T grammar.Grammar | automaton.NFA](convert func(*work.Budget) (*T, error), change func(*T) *T, b *work.Budget) (*T, error) {
	part, err := convert(b)
	if err != nil {
		return nil, err
	}
	return change(part), nil
}

// parserOf finds a source's grammar, if it has one, on first use. No caller pays for that, so that
// what each pays does not depend on who came first.
func parserOf(s source) func() *grammarSource {
	return sync.OnceValue(func() *grammarSource {
		if g, err := s.grammar(work.NewBudget(constructionSteps)); err == nil {
			return newGrammarSource(g)
		}
		return nil
	})
}

// mapSets gives the word sets that a function makes of those of l, length by length.
func mapSets(store *wordset.Store, l *Language, change func(words wordset.Set, length int) wordset.Set) wordSets {
	sets := l.source.wordSets(store)
	return inOrder(store, func(length int, _ []wordset.Set) (wordset.Set, error) {
		words, err := sets(length)
		return change(words, length), err
	})
}
