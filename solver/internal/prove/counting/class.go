package counting

import (
	"math"
	"slices"

	"grade/solver/internal/prove/cfg"
	"grade/solver/work"
)

const (
	// maxBound is the largest bound that is kept. Beyond it a height counts as unbounded.
	maxBound = 12
	// far stands for no bound. Sums of a few of them do not overflow.
	far = math.MaxInt32 / 8
)

// An interval is the numbers from low to high. Either may be far.
type interval struct{ low, high int }

func (i interval) within(j interval) bool { return j.low <= i.low && i.high <= j.high }

func (i interval) hull(j interval) interval { return interval{min(i.low, j.low), max(i.high, j.high)} }

// plus gives an interval that has all sums.
func (i interval) plus(j interval) interval {
	sum := interval{min(i.low+j.low, maxBound), max(i.high+j.high, -maxBound)}
	if sum.low < -maxBound {
		sum.low = -far
	}
	if sum.high > maxBound {
		sum.high = far
	}
	return sum
}

// A class is all words, other than ε, with certain letters and heights.
type class struct {
	end                  interval // the height of the whole word
	inside               interval // the heights of its other prefixes, without ε
	first, last, letters uint64   // bit n: the letter n may stand there
}

// none is an interval without numbers.
var none = interval{maxBound, -maxBound}

func (c class) hull(d class) class {
	return class{c.end.hull(d.end), c.inside.hull(d.inside), c.first | d.first, c.last | d.last, c.letters | d.letters}
}

// then gives a class that has each word of c followed by one of d.
func (c class) then(d class) class {
	inside := c.inside.hull(c.end)
	if d.inside != none {
		inside = inside.hull(c.end.plus(d.inside))
	}
	return class{c.end.plus(d.end), inside, c.first, d.last, c.letters | d.letters}
}

// has reports whether a word is in the class.
func (c class) has(w cfg.Form, weights []int) bool {
	height := 0
	for i, letter := range w {
		if c.letters>>letter&1 == 0 || i > 0 && !(interval{height, height}).within(c.inside) {
			return false
		}
		height += weights[letter]
	}
	return c.first>>w[0]&(c.last>>w[len(w)-1])&1 != 0 && interval{height, height}.within(c.end)
}

// classes holds for each symbol a class that has all its words.
type classes []class

func (all classes) of(f cfg.Form) class {
	c := all[f[0]]
	for _, s := range f[1:] {
		c = c.then(all[s])
	}
	return c
}

// lettersOnly gives the classes of the letters, and to each nonterminal one without words.
func lettersOnly(g *cfg.Grammar, weights []int) classes {
	all := make(classes, len(g.Rules))
	for letter, weight := range weights {
		bit := uint64(1) << letter
		all[letter] = class{interval{weight, weight}, none, bit, bit, bit}
	}
	return all
}

// widen makes the class of each nonterminal take in those of its bodies, and reports whether any
// has grown. Once none grows, each has all the words of its nonterminal.
func (all classes) widen(g *cfg.Grammar, nonterminals []cfg.Symbol, b *work.Budget) (grown bool) {
	for _, head := range slices.Backward(nonterminals) {
		for _, body := range g.Rules[head] {
			if b.Spend(len(body)); all.anyEmpty(body) {
				continue
			}
			wider := all.of(body)
			if all[head].letters != 0 {
				wider = wider.hull(all[head])
			}
			all[head], grown = wider, grown || wider != all[head]
		}
	}
	return grown && b.Err() == nil
}

func (all classes) anyEmpty(f cfg.Form) bool {
	return slices.ContainsFunc(f, func(s cfg.Symbol) bool { return all[s].letters == 0 })
}
