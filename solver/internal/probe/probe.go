// Package probe looks for a long word that is in one of two languages and not in the other.
//
// It takes over where exhaustion ends. Each strategy makes words of one language that are likely to
// show a fault, and the other language is asked about them. Finding nothing proves nothing.
package probe

import (
	"iter"

	"grade/solver/grammar"
	"grade/solver/internal/binary"
	"grade/solver/work"
)

const (
	// MaxLength bounds a witness. Parsing a longer one to confirm it would take seconds.
	MaxLength = 8192

	// minHorizon is the length to which even the smallest grammars are probed.
	minHorizon = 256
)

// A Side is one of the two languages.
type Side struct {
	contains Test
	examples []grammar.Word // where there is no grammar

	grammar  *binary.Grammar
	rules    int              // how many
	contexts []binary.Context // from the start symbol
	longest  []int64
	lengths  *binary.Lengths
}

// A Test tells whether a word is in a language.
type Test func(grammar.Word, *work.Budget) (bool, error)

// OfGrammar gives the language of a grammar, for which contains is the test.
func OfGrammar(contains Test, g *binary.Grammar) *Side {
	s := &Side{contains: contains, grammar: g, contexts: g.Contexts(g.Start), longest: g.Longest(), lengths: binary.NewLengths(g)}
	for _, bodies := range g.Rules {
		s.rules += len(bodies)
	}
	return s
}

// OfExamples gives a language that is known by a test and some short words, none of them ε.
func OfExamples(contains Test, examples []grammar.Word) *Side {
	return &Side{contains: contains, examples: examples}
}

// Reach estimates how long a word must be to show every part of the grammar: through each symbol
// goes a word no longer than this, with the symbol's longest word if it has one. Symbols that
// only words past MaxLength go through do not count.
func (s *Side) Reach() int {
	var reach int64
	for symbol, context := range s.contexts {
		for _, inner := range [...]int64{s.grammar.Shortest[symbol], s.longest[symbol]} {
			if length := binary.Add(context.Length, inner); length <= MaxLength {
				reach = max(reach, length)
			}
		}
	}
	return int(reach)
}

// An Outcome is what a search found.
type Outcome struct {
	Differ  bool         // the languages are certainly different
	Witness grammar.Word // nil if there is none of at most MaxLength letters to show for it
	InFirst bool         // which language has the witness
}

// A search is the state that the strategies share.
type search struct {
	depth   int // the languages agree on the words up to this length
	horizon int // pumped words and the sets of lengths go so far
	tried   map[string]bool
	budget  *work.Budget // the current strategy's share
}

// A strategy yields words of own that other may lack.
type strategy func(s *search, own, other *Side) iter.Seq[grammar.Word]

// strategies are those that need a grammar, the surest first.
var strategies = []strategy{beyondLongest, throughRules, byLength, pumped, transplanted, throughPairs, sampled}

// Search compares two languages on words of more than depth letters.
func Search(first, second *Side, depth int, b *work.Budget) Outcome {
	horizon := min(max(minHorizon, 2*depth, 2*max(first.Reach(), second.Reach())+16), MaxLength)
	s := &search{depth: depth, horizon: horizon, tried: map[string]bool{}}
	var turns []turn
	for _, pair := range [...][2]*Side{{second, first}, {first, second}} {
		if pair[0].grammar == nil {
			turns = append(turns, turn{stretched, pair[0], pair[1]})
		}
	}
	for _, strategy := range strategies {
		for _, pair := range [...][2]*Side{{second, first}, {first, second}} {
			if pair[0].grammar != nil {
				turns = append(turns, turn{strategy, pair[0], pair[1]})
			}
		}
	}
	outcome := s.take(turns, first, b)
	outcome.Differ = outcome.Differ || boundsDiffer(first, second)
	return outcome
}

// A turn is a strategy's go at one side.
type turn struct {
	strategy   strategy
	own, other *Side
}

// take runs the turns until one has a witness.
func (s *search) take(turns []turn, first *Side, b *work.Budget) Outcome {
	for i, t := range turns {
		// What a turn leaves goes to the later ones. The early ones are the surest, and get more.
		share := b.Left() / int64(min(len(turns)-i, 4))
		s.budget = work.NewBudget(share)
		witness := s.firstLacking(t.strategy(s, t.own, t.other), t.other)
		b.Spend(int(share - s.budget.Left()))
		if witness != nil {
			return Outcome{Differ: true, Witness: witness, InFirst: t.own == first}
		}
	}
	return Outcome{}
}

// firstLacking gives the first of the words that the language does not have.
func (s *search) firstLacking(words iter.Seq[grammar.Word], language *Side) grammar.Word {
	var key []byte
	for w := range words {
		if !s.budget.Spend(1 + len(w)/4) {
			break
		}
		key = key[:0]
		for _, t := range w {
			key = append(append(key, t...), 0xff)
		}
		if !s.wants(int64(len(w))) || s.tried[string(key)] {
			continue
		}
		in, err := language.contains(w, s.budget)
		if err == nil && !in {
			return w
		}
		s.tried[string(key)] = err == nil
	}
	return nil
}

// wants reports whether words of a length are worth trying.
func (s *search) wants(length int64) bool { return int64(s.depth) < length && length <= MaxLength }

// boundsDiffer reports whether the longest words differ in length, as they do if only one language
// is finite, or the shortest ones, ε aside.
func boundsDiffer(a, b *Side) bool {
	if a.grammar == nil || b.grammar == nil {
		return false
	}
	x, y := a.grammar.Shortest[a.grammar.Start], b.grammar.Shortest[b.grammar.Start]
	return a.longest[a.grammar.Start] != b.longest[b.grammar.Start] || x != y && x > 0 && y > 0
}
