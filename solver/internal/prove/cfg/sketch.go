package cfg

import (
	"math/bits"

	"grade/solver/work"
)

// A Sketch is a few facts about a language without ε. It rules inclusions out cheaply, and is only
// a guide: no proof rests on it.
type Sketch struct {
	Lengths     uint64 // bit n: some word has length n
	First, Last uint64 // bit n: some word begins or ends with a letter that is n modulo 64
	Letters     uint64 // the same for any place in a word
}

// Within reports whether the language of s may be a subset of that of t.
func (s Sketch) Within(t Sketch) bool { return s.Or(t) == t }

// Or gives the sketch of the union.
func (s Sketch) Or(t Sketch) Sketch {
	return Sketch{s.Lengths | t.Lengths, s.First | t.First, s.Last | t.Last, s.Letters | t.Letters}
}

// Then gives the sketch of the concatenation.
func (s Sketch) Then(t Sketch) Sketch {
	few, many := s.Lengths, t.Lengths
	if bits.OnesCount64(few) > bits.OnesCount64(many) {
		few, many = many, few
	}
	var sums uint64
	for ; few != 0; few &= few - 1 {
		sums |= many << bits.TrailingZeros64(few)
	}
	return Sketch{sums, s.First, t.Last, s.Letters | t.Letters}
}

// Sketches holds the sketch of each symbol.
type Sketches []Sketch

// Of gives the sketch of a form that is not empty.
func (all Sketches) Of(f Form) Sketch {
	sketch := all[f[0]]
	for _, s := range f[1:] {
		sketch = sketch.Then(all[s])
	}
	return sketch
}

// Sketches extends the sketches of the first symbols to all. If the budget is spent they are partial.
func (g *Grammar) Sketches(known Sketches, b *work.Budget) Sketches {
	all, from := known, len(known)
	for s := from; s < len(g.Rules); s++ {
		var sketch Sketch
		if letter := uint64(1) << (s % 64); s < g.Letters {
			sketch = Sketch{1 << 1, letter, letter, letter}
		}
		all = append(all, sketch)
	}
	for grown := true; grown && b.Err() == nil; {
		grown = false
		for head := len(all) - 1; head >= from; head-- {
			for _, body := range g.Rules[head] {
				b.Spend(len(body))
				if wider := all[head].Or(all.Of(body)); wider != all[head] {
					all[head], grown = wider, true
				}
			}
		}
	}
	return all
}
