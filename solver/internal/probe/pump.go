package probe

import (
	"iter"
	"slices"

	"grade/solver/grammar"
	"grade/solver/work"
)

// A pump stands for the words u vⁱ w xⁱ y.
type pump struct {
	outer, loop frame
	inner       grammar.Word
}

// reaching gives the pump's first word of at least a length, or its last before MaxLength.
func (p pump) reaching(length int) grammar.Word {
	base, step := len(p.outer.around(p.inner)), len(p.loop.before)+len(p.loop.after)
	times := min((length-base+step-1)/step, (MaxLength-base)/step)
	return p.outer.nest(p.loop, max(times, 1)).around(p.inner)
}

// targets yields the lengths that words are pumped to: doubling, from the depth to the horizon.
func (s *search) targets(yield func(int) bool) {
	length := s.depth + 1
	for ; length < s.horizon; length = 2*length + 1 {
		if !yield(length) {
			return
		}
	}
	yield(s.horizon)
}

// pumps gives the shortest loop through each of some rules, as far as half of the budget goes.
func (s *search) pumps(own *Side, uses []use) []pump {
	g := own.grammar
	var pumps []pump
	half := s.budget.Left() / 2
	for d := range s.descents(own, uses) {
		if s.budget.Left() < half {
			break
		}
		if d.contexts[d.head].Length > MaxLength {
			continue
		}
		loop := d.step.nest(s.frameOf(g, d.contexts, d.head), 1)
		if len(loop.before)+len(loop.after) > 0 {
			pumps = append(pumps, pump{d.outer, loop, s.shortest(g, d.head)})
		}
	}
	return pumps
}

// Sweep goes round the loops of either grammar every number of times, up to the least horizon. That is
// dearer than [Search], and finds counters that fail only when several of them wrap round together.
func Sweep(first, second *Side, depth int, b *work.Budget) Outcome {
	s := &search{depth: depth, horizon: minHorizon, tried: map[string]bool{}}
	if first.grammar == nil || second.grammar == nil {
		return Outcome{}
	}
	return s.take([]turn{{swept, first, second}, {swept, second, first}}, first, b)
}

func swept(s *search, own, _ *Side) iter.Seq[grammar.Word] {
	return func(yield func(grammar.Word) bool) {
		// Rules without a rival count too: they tell apart the loops through each place of a long body.
		pumps := s.pumps(own, s.uses(own.grammar, own.contexts))
		for length := s.depth + 1; length <= s.horizon; length++ {
			for _, p := range pumps {
				if w := p.reaching(length); !s.budget.Spend(1+len(w)/8) || len(w) == length && !yield(w) {
					return
				}
			}
		}
	}
}

// pumped goes round each loop more and more often. It finds a
// recursion that was unrolled to a finite depth.
func pumped(s *search, own, _ *Side) iter.Seq[grammar.Word] {
	return func(yield func(grammar.Word) bool) {
		pumps := s.pumps(own, s.rivals(own))
		for length := range s.targets {
			for _, p := range pumps {
				if !yield(p.reaching(length)) {
					return
				}
			}
		}
	}
}

// maxFactor bounds the length of v and of x in the pumps that are guessed.
const maxFactor = 2

// stretched makes long words of a language without a grammar. It repeats each letter of an example,
// and pumps the example wherever the language lets it be pumped twice.
func stretched(s *search, own, _ *Side) iter.Seq[grammar.Word] {
	return func(yield func(grammar.Word) bool) {
		var pumps []pump
		half := s.budget.Left() / 2
		for _, w := range own.examples {
			for p := range splits(w) {
				if s.budget.Left() > half && s.survives(p, own) {
					pumps = append(pumps, p)
					break
				}
			}
		}
		for length := range s.targets {
			for _, p := range pumps {
				if !s.offer(p.reaching(length), own, yield) {
					return
				}
			}
			for _, w := range own.examples {
				var long grammar.Word
				for i := range w {
					long = append(long, slices.Repeat(w[i:i+1], length/len(w)+1)...)
				}
				if !s.offer(long, own, yield) {
					return
				}
			}
		}
	}
}

func (s *search) survives(p pump, language *Side) bool {
	for times := 2; times <= 3; times++ {
		w := p.outer.nest(p.loop, times).around(p.inner)
		if in, _ := language.contains(w, s.budget); !s.budget.Spend(len(w)) || !in {
			return false
		}
	}
	return true
}

// splits yields the ways to read w as u v w x y with short v and x, v not empty, the widest first.
func splits(w grammar.Word) iter.Seq[pump] {
	return func(yield func(pump) bool) {
		for from := range w {
			for to := len(w); to > from; to-- {
				for v := min(maxFactor, to-from); v > 0; v-- {
					for x := min(maxFactor, to-from-v); x >= 0; x-- {
						loop := frame{w[from : from+v], w[to-x : to]}
						if !yield(pump{frame{w[:from], w[to:]}, loop, w[from+v : to-x]}) {
							return
						}
					}
				}
			}
		}
	}
}
