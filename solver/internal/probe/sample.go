package probe

import (
	"iter"
	"math/rand/v2"

	"grade/solver/grammar"
	"grade/solver/internal/binary"
)

// beyondLongest yields a word of own that is longer than every word of other, if other is finite.
func beyondLongest(s *search, own, other *Side) iter.Seq[grammar.Word] {
	return func(yield func(grammar.Word) bool) {
		if other.grammar == nil {
			return
		}
		from, to := other.longest[other.grammar.Start]+1, min(own.longest[own.grammar.Start], MaxLength)
		for n := from; n <= to && own.lengths.Grow(int(n), s.budget); n++ {
			if own.hasLength(int(n)) {
				yield(s.sample(own, int(n), rand.NewPCG(0, 0)))
				return
			}
		}
	}
}

// byLength yields a word of the first length that own has and other lacks. Up to the horizon that is
// exact. It finds a counter that wraps round or skips a number.
func byLength(s *search, own, other *Side) iter.Seq[grammar.Word] {
	return func(yield func(grammar.Word) bool) {
		if other.grammar == nil {
			return
		}
		for n := s.depth + 1; n <= s.horizon && own.lengths.Grow(n, s.budget) && other.lengths.Grow(n, s.budget); n++ {
			if own.hasLength(n) && !other.hasLength(n) {
				yield(s.sample(own, n, rand.NewPCG(0, 0)))
				return
			}
		}
	}
}

func (s *Side) hasLength(n int) bool { return s.lengths.Of[s.grammar.Start].Has(n) }

// maxSamples ends the sampling of a language that has few words of each length.
const maxSamples = 400

// sampled yields random words, most of them little longer than the depth: those are the cheapest to
// parse. The seed is fixed.
func sampled(s *search, own, _ *Side) iter.Seq[grammar.Word] {
	return func(yield func(grammar.Word) bool) {
		random := rand.NewPCG(1, 2)
		for i := range maxSamples {
			spread := [...]int{8, 16, 8, 32, 8, 16, 64, s.horizon - s.depth}[i%8]
			n := s.depth + 1 + below(random, max(spread, 1))
			for n <= s.horizon && own.lengths.Grow(n, s.budget) && !own.hasLength(n) {
				n++
			}
			if !s.budget.Spend(1+n/8) || own.hasLength(n) && !yield(s.sample(own, n, random)) {
				return
			}
		}
	}
}

func below(random *rand.PCG, n int) int { return int(random.Uint64() % uint64(n)) }

// A goal is a symbol that is to derive so many letters.
type goal struct {
	symbol binary.Symbol
	length int
}

// sample derives a random word of a length that the language has. Each word has its own liking for
// each rule and for where to split, so that deep and lopsided trees come up as well as bushy ones.
// The word is meaningless if the budget is spent.
func (s *search) sample(own *Side, length int, random *rand.PCG) grammar.Word {
	word, taste := make(grammar.Word, 0, length), random.Uint64()
	for stack := []goal{{own.grammar.Start, length}}; len(stack) > 0 && s.budget.Spend(1); {
		top := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		if t, ok := own.grammar.Terminal(top.symbol); ok {
			word = append(word, t)
		} else if top.length > 0 {
			p, i := s.choose(own, top, taste, random)
			stack = append(stack, goal{p.Right, top.length - i}, goal{p.Left, i})
		}
	}
	return word
}

// choose picks a rule for a goal, and the number of letters for its left symbol.
func (s *search) choose(own *Side, g goal, taste uint64, random *rand.PCG) (body binary.Pair, split int) {
	// The longest left part, the shortest, or any. Now and then it is any, which leaves a cycle.
	total, place := 0, taste%4
	if below(random, 8) == 0 {
		place = 2
	}
	for k, p := range own.grammar.Rules[g.symbol] {
		left, right := &own.lengths.Of[p.Left], &own.lengths.Of[p.Right]
		ways, at := 0, 0
		consider := func(i int) {
			if ways++; ways == 1 || place == 1 || place > 1 && below(random, ways) == 0 {
				at = i
			}
		}
		if left.Has(g.length) && right.Has(0) {
			consider(g.length)
		}
		for i := range binary.Splits(left, right, g.length, s.budget) {
			consider(i)
		}
		if left.Has(0) && right.Has(g.length) {
			consider(0)
		}
		if s.budget.Spend(1 + ways/4); ways == 0 {
			continue
		}
		weight := 1 << (3 * (rand.NewPCG(taste, uint64(g.symbol)<<20+uint64(k)).Uint64() % 3))
		if total += weight; below(random, total) < weight {
			body, split = p, at
		}
	}
	return body, split
}
