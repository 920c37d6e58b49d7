package induction

import (
	"cmp"
	"slices"

	"grade/solver/internal/prove/cfg"
	"grade/solver/internal/wordset"
	"grade/solver/work"
)

// A form is a sentential form as a linked list. Equal forms are one pointer, and nil is ε.
type form struct {
	first  cfg.Symbol
	rest   *form
	number int32
	size   int
	sketch cfg.Sketch
	words  []wordset.Set // by length from the shortest on, as far as they were asked for
	gaps   []cut
	cuts   [reaches][]cut
}

// A language is a grammar with what has been found out about its forms.
type language struct {
	*cfg.Grammar
	budget   *work.Budget
	given    int // the number of symbols before any were added for corners
	sketches cfg.Sketches
	forms    map[uint64]*form
	symbols  []*symbol
	repeats  map[int32]cfg.Symbol // the symbol for (α₁|…|αₙ)⁺, by the number of the set of the αᵢ
	sets     cfg.Numbering[int32]
	oracle
}

// A symbol holds the forms that belong to a letter or nonterminal.
type symbol struct {
	alone   *form
	bodies  []*form
	corners [2]*corner // for each side
}

func newLanguage(g *cfg.Grammar, b *work.Budget) *language {
	l := &language{Grammar: g.Clone(), budget: b, given: len(g.Rules), forms: map[uint64]*form{}, oracle: newOracle(g.Letters, b)}
	l.admit()
	l.findRepeats()
	return l
}

// admit makes the forms of the symbols that have been added to the grammar.
func (l *language) admit() {
	l.sketches = l.Sketches(l.sketches, l.budget)
	for s := len(l.symbols); s < len(l.Rules); s++ {
		bodies := make([]*form, len(l.Rules[s]))
		for i, body := range l.Rules[s] {
			bodies[i] = l.prepend(body, nil)
		}
		l.symbols = append(l.symbols, &symbol{alone: l.cons(cfg.Symbol(s), nil), bodies: bodies})
	}
}

func (l *language) single(s cfg.Symbol) *form { return l.symbols[s].alone }

func (l *language) cons(first cfg.Symbol, rest *form) *form {
	l.budget.Spend(1)
	key := uint64(first) << 32
	if rest != nil {
		key |= uint64(rest.number)
	}
	f := l.forms[key]
	if f == nil {
		l.budget.Spend(8)
		f = &form{first: first, rest: rest, number: int32(len(l.forms) + 1), size: 1, sketch: l.sketches[first]}
		if rest != nil {
			f.size, f.sketch = rest.size+1, f.sketch.Then(rest.sketch)
		}
		l.forms[key] = f
	}
	return f
}

func (l *language) prepend(symbols cfg.Form, rest *form) *form {
	for _, s := range slices.Backward(symbols) {
		rest = l.cons(s, rest)
	}
	return rest
}

func (l *language) concat(a, b *form) *form {
	if b == nil {
		return a
	}
	var buffer [16]cfg.Symbol
	return l.prepend(a.appendTo(buffer[:0]), b)
}

// replace gives the form with the symbols from one place to another replaced by part.
func (l *language) replace(symbols cfg.Form, from, to int, part *form) *form {
	return l.prepend(symbols[:from], l.concat(part, l.prepend(symbols[to:], nil)))
}

func (f *form) appendTo(symbols cfg.Form) cfg.Form {
	for ; f != nil; f = f.rest {
		symbols = append(symbols, f.first)
	}
	return symbols
}

func (f *form) spell() cfg.Form { return f.appendTo(make(cfg.Form, 0, f.size)) }

// sorted gives the forms as a set, by ascending number.
func sorted(forms []*form) []*form {
	forms = slices.Clone(forms)
	slices.SortFunc(forms, func(a, b *form) int { return cmp.Compare(a.number, b.number) })
	return slices.Compact(forms)
}

func longest(forms []*form) int {
	size := 0
	for _, f := range forms {
		size = max(size, f.size)
	}
	return size
}
