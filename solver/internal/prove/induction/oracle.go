package induction

import (
	"cmp"
	"fmt"
	"iter"
	"math/bits"
	"slices"

	"grade/solver/grammar"
	"grade/solver/internal/prove/cfg"
	"grade/solver/internal/wordset"
	"grade/solver/work"
)

const (
	// surveySteps is the work that decides how long the words may be by which inclusions are guessed.
	surveySteps = 3000
	// maxHorizon bounds their length where words are so few that work does not.
	maxHorizon = 30
	// probes is the number of lengths at which a guess is tested.
	probes = 6
	// overhang is how far past the horizon the shortest words of a form are still looked at.
	overhang = 6
)

// An oracle guesses inclusions from short words. Its no is right, unless the budget is spent.
type oracle struct {
	store   *wordset.Store
	horizon int
}

func newOracle(letters int, b *work.Budget) oracle {
	alphabet := make(grammar.Alphabet, letters)
	for i := range alphabet {
		alphabet[i] = grammar.Terminal(fmt.Sprintf("%09d", i))
	}
	return oracle{store: wordset.New(alphabet, b)}
}

// survey sets the horizon to the length that the words of both forms reach with little work.
func (l *language) survey(a, b *form) {
	for before := l.budget.Left(); l.horizon < maxHorizon && before-l.budget.Left() < surveySteps; {
		l.horizon++
		l.words(a, l.horizon)
		l.words(b, l.horizon)
	}
}

// unknown marks a set of words that has not been computed.
const unknown = ^wordset.Set(0)

// words gives the words of f that have length n.
func (l *language) words(f *form, n int) wordset.Set {
	if f.sketch.Lengths>>n&1 == 0 {
		return wordset.Empty
	}
	i := bits.OnesCount64(f.sketch.Lengths & (1<<n - 1))
	for len(f.words) <= i {
		f.words = append(f.words, unknown)
	}
	if f.words[i] == unknown {
		set := l.compose(f, n)
		f.words[i] = set
	}
	return f.words[i]
}

func (l *language) compose(f *form, n int) wordset.Set {
	switch {
	case !l.budget.Spend(1):
		return wordset.Empty
	case f.rest == nil && l.IsLetter(f.first):
		return l.store.Prefix(wordset.Letter(f.first), wordset.Epsilon)
	case f.rest == nil:
		return l.union(l.symbols[f.first].bodies, n)
	}
	set, first := wordset.Empty, l.single(f.first)
	for k := 1; k < n; k++ {
		if first.sketch.Lengths>>k&(f.rest.sketch.Lengths>>(n-k))&1 != 0 {
			set = l.store.Union(set, l.store.Concat(l.words(first, k), l.words(f.rest, n-k)))
		}
	}
	return set
}

func (l *language) union(forms []*form, n int) wordset.Set {
	set := wordset.Empty
	if !l.budget.Spend(len(forms) / 4) {
		return set
	}
	for _, f := range forms {
		set = l.store.Union(set, l.words(f, n))
	}
	return set
}

// probed yields the lengths at which guesses about f are tested.
func (l *language) probed(f *form) iter.Seq[int] {
	return func(yield func(int) bool) {
		limit := l.horizon + overhang
		for i, lengths := 0, f.sketch.Lengths; i < probes; i, lengths = i+1, lengths&(lengths-1) {
			if n := bits.TrailingZeros64(lengths); n > limit || !yield(n) {
				return
			}
			if i > 0 {
				limit = l.horizon
			}
		}
	}
}

// within guesses whether every word of f is a word of one of the forms.
func (l *language) within(f *form, forms ...*form) bool {
	var sketch cfg.Sketch
	for _, other := range forms {
		if other == f {
			return true
		}
		sketch = sketch.Or(other.sketch)
	}
	if !f.sketch.Within(sketch) {
		return false
	}
	for n := range l.probed(f) {
		if l.store.Minus(l.words(f, n), l.union(forms, n)) != wordset.Empty {
			return false
		}
	}
	return true
}

// cover guesses a small set of the forms, short ones if it can, that has all the words of f.
// It gives nil if all of them together do not.
func (l *language) cover(f *form, forms []*form) []*form {
	forms = sorted(forms)
	if !l.within(f, forms...) {
		return nil
	}
	slices.SortStableFunc(forms, func(a, b *form) int { return cmp.Compare(a.size, b.size) })
	var needed []*form
	for n := range l.probed(f) {
		open := l.store.Minus(l.words(f, n), l.union(needed, n))
		for _, other := range forms {
			if open == wordset.Empty {
				break
			}
			if rest := l.store.Minus(open, l.words(other, n)); rest != open {
				open, needed = rest, append(needed, other)
			}
		}
	}
	for i := len(needed) - 1; i >= 0 && len(needed) > 1 && l.budget.Spend(len(needed)); i-- {
		if others := slices.Delete(slices.Clone(needed), i, i+1); l.within(f, others...) {
			needed = others
		}
	}
	if !l.within(f, needed...) {
		return forms
	}
	return needed
}
