package binary

import (
	"iter"

	"grade/solver/work"
)

// A Spectrum is the lengths at which a symbol has words, from 0 up to some length.
type Spectrum struct {
	has      []bool
	positive []int32 // the lengths above 0 that it has
}

// Append says whether there are words of the next length.
func (s *Spectrum) Append(has bool) {
	if has && len(s.has) > 0 {
		s.positive = append(s.positive, int32(len(s.has)))
	}
	s.has = append(s.has, has)
}

// Has reports whether there are known to be words of the length.
func (s *Spectrum) Has(length int) bool { return length < len(s.has) && s.has[length] }

// Splits yields each i from length-1 down to 1 such that left has i and right has length-i.
// It goes through the sparser of the two.
func Splits(left, right *Spectrum, length int, b *work.Budget) iter.Seq[int] {
	return func(yield func(int) bool) {
		count, tried := min(len(left.positive), len(right.positive)), 0
		for ; tried < count; tried++ {
			i := length - int(right.positive[tried])
			if count < len(right.positive) {
				i = int(left.positive[count-1-tried])
			}
			if 0 < i && i < length && left.Has(i) && right.Has(length-i) && !yield(i) {
				break
			}
		}
		b.Spend(tried / 8)
	}
}

// Lengths holds the spectrum of every symbol of a grammar.
type Lengths struct {
	Of []Spectrum // by symbol

	grammar    *Grammar
	units      [][]Symbol
	components [][]Symbol
}

// NewLengths gives the spectra of g as far as length 0.
func NewLengths(g *Grammar) *Lengths {
	l := &Lengths{Of: make([]Spectrum, len(g.Rules)), grammar: g, units: g.UnitEdges()}
	l.components = Components(l.units)
	for s := range l.Of {
		l.Of[s].Append(g.Shortest[s] == 0)
	}
	return l
}

// Grow extends the spectra to a length and reports whether the budget was enough for that.
func (l *Lengths) Grow(length int, b *work.Budget) bool {
	for n := len(l.Of[Epsilon].has); n <= length; n++ {
		if !b.Spend(1 + len(l.Of)/2) {
			return false
		}
		for _, symbols := range l.components {
			has := false
			for _, s := range symbols {
				has = has || l.derives(s, n, b)
			}
			for _, s := range symbols {
				l.Of[s].Append(has)
			}
		}
	}
	return true
}

// derives reports whether s has a word of the length that does not come from its own component.
func (l *Lengths) derives(s Symbol, length int, b *work.Budget) bool {
	if _, ok := l.grammar.Terminal(s); ok {
		return length == 1
	}
	b.Spend(len(l.grammar.Rules[s]) / 4)
	for _, unit := range l.units[s] {
		if l.Of[unit].Has(length) {
			return true
		}
	}
	for _, p := range l.grammar.Rules[s] {
		for range Splits(&l.Of[p.Left], &l.Of[p.Right], length, b) {
			return true
		}
	}
	return false
}

// Longest gives the length of each symbol's longest word: at most Huge, or Never if its words have
// no bound. It is 0 for a symbol without words.
func (g *Grammar) Longest() []int64 {
	live, edges := make([][]Pair, len(g.Rules)), make([][]Symbol, len(g.Rules))
	for head, bodies := range g.Rules {
		for _, p := range bodies {
			if g.Length(p) != Never {
				live[head], edges[head] = append(live[head], p), append(edges[head], p.Left, p.Right)
			}
		}
	}
	longest, settled := make([]int64, len(g.Rules)), make([]bool, len(g.Rules))
	for i := range g.Alphabet {
		longest[i+1] = 1
	}
	for _, symbols := range Components(edges) {
		length, doubles := longest[symbols[0]], false
		for _, s := range symbols {
			for _, p := range live[s] {
				sum := Add(longest[p.Left], longest[p.Right])
				if sum > 0 && (!settled[p.Left] || !settled[p.Right]) {
					sum = Never // a cycle with letters beside it
				}
				length, doubles = max(length, sum), doubles || !settled[p.Left] && !settled[p.Right]
			}
		}
		if doubles && length > 0 {
			length = Never
		}
		for _, s := range symbols {
			longest[s], settled[s] = length, true
		}
	}
	return longest
}
