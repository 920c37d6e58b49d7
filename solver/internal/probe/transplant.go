package probe

import (
	"iter"
	"slices"

	"grade/solver/grammar"
)

// maxFillings bounds the words that are put into each context; a course's grammars have fewer.
const maxFillings = 12

// transplanted puts the shortest word of each of own's rules into the deep contexts of the other
// grammar, and yields the results that own has. It finds a rule that is missing deep down.
func transplanted(s *search, own, other *Side) iter.Seq[grammar.Word] {
	return func(yield func(grammar.Word) bool) {
		if other.grammar == nil {
			return
		}
		fillings := s.fillings(own)
		visited := make([]bool, len(other.contexts))
		for _, u := range other.suspects(s.uses(other.grammar, other.contexts)) {
			if visited[u.head] || !other.grammar.IsNonterminal(u.head) {
				continue
			}
			visited[u.head] = true
			f := s.frameOf(other.grammar, other.contexts, u.head)
			for _, filling := range fillings {
				if !s.offer(f.around(filling), own, yield) {
					return
				}
			}
		}
	}
}

// fillings gives the shortest words of the bodies of the rules, as they were written.
func (s *search) fillings(own *Side) []grammar.Word {
	var words []grammar.Word
	g := own.grammar
	for _, u := range s.uses(g, own.contexts) {
		if u.length <= int64(s.depth) && (g.IsNonterminal(u.head) || len(g.Rules[u.head]) > 1) {
			words = append(words, s.frameUpTo(g, own.contexts, u.head, g.IsNonterminal).around(s.shortest(g, u.Left, u.Right)))
		}
	}
	slices.SortFunc(words, grammar.Word.Compare)
	words = slices.CompactFunc(words, slices.Equal)
	return words[:min(len(words), maxFillings)]
}

// offer yields a word if the language has it, and reports whether to go on.
func (s *search) offer(w grammar.Word, own *Side, yield func(grammar.Word) bool) bool {
	if !s.wants(int64(len(w))) {
		return s.budget.Spend(1)
	}
	in, _ := own.contains(w, s.budget) // an error leaves in false
	return s.budget.Spend(1) && (!in || yield(w))
}
