package prove

import (
	"math/rand/v2"
	"slices"

	"grade/internal/fixture"
	"grade/solver/grammar"
	"grade/solver/internal/wordset"
	"grade/solver/parse"
	"grade/solver/work"
)

// A difference is two grammars and a word that only the first derives.
type difference struct {
	with, without *grammar.Grammar
	word          grammar.Word
}

// equalPair draws two grammars for one language.
func equalPair(r *rand.Rand) (a, b *grammar.Grammar) {
	if r.IntN(3) > 0 {
		e := pick(r, exercises)
		return fixture.Grammar(e.a), fixture.Grammar(e.b)
	}
	for b == nil || len(b.Rules) > 40 {
		a = randomGrammar(r)
		b = pick(r, rewritings).apply(r, a)
	}
	return a, b
}

// mutated drops, adds or changes one rule.
func mutated(r *rand.Rand, g *grammar.Grammar) *grammar.Grammar {
	rules, i := slices.Clone(g.Rules), r.IntN(len(g.Rules))
	if r.IntN(4) == 0 {
		return grammar.New(g.Start, slices.Delete(rules, i, i+1))
	}
	if r.IntN(2) == 0 {
		rules = append(rules, rules[i])
	}
	body, other := rules[i].Body, pick(r, rules).Body
	from := r.IntN(len(body) + 1)
	other = other[r.IntN(len(other)+1):]
	rules[i].Body = slices.Concat(body[:from], other[:min(len(other), r.IntN(3))], body[min(len(body), from+r.IntN(2)):])
	return grammar.New(g.Start, rules)
}

// firstDifference compares the words of both, length by length, as far as the budget goes.
func firstDifference(a, b *grammar.Grammar, limit int, budget *work.Budget) (difference, bool) {
	store := wordset.New(a.Alphabet().Union(b.Alphabet()), budget)
	tables := [2]*wordset.Table{wordset.NewTable(store, a, a.Start), wordset.NewTable(store, b, b.Start)}
	for n := 0; n <= limit; n++ {
		x, _ := tables[0].Words(a.Start, n)
		y, _ := tables[1].Words(b.Start, n)
		onlyA, onlyB := store.Minus(x, y), store.Minus(y, x)
		if store.Err() != nil {
			break
		}
		if w, ok := store.First(onlyA); ok {
			return difference{a, b, w}, true
		}
		if w, ok := store.First(onlyB); ok {
			return difference{b, a, w}, true
		}
	}
	return difference{}, false
}

// longWord pumps a word of g to between 30 and about 200 letters.
func longWord(r *rand.Rand, g *grammar.Grammar) grammar.Word {
	loop, err := g.Loop(plenty())
	if err != nil || loop == nil {
		return nil
	}
	times := (30+r.IntN(1+r.IntN(170)))/(len(loop.V)+len(loop.X)) + 1
	return slices.Concat(loop.U, slices.Repeat(loop.V, times), loop.W, slices.Repeat(loop.X, times), loop.Y)
}

func little() *work.Budget { return work.NewBudget(30_000) }

func derives(g *grammar.Grammar, w grammar.Word) bool {
	ok, err := parse.NewRecognizer(g).Accepts(w, work.NewBudget(1<<40))
	if err != nil {
		panic(err)
	}
	return ok
}

// faults spoil the second of two equal grammars, or try to.
var faults = []struct {
	name  string
	share int // of 20 attempts; the deep faults take long to make
	spoil func(r *rand.Rand, a, b *grammar.Grammar) (difference, bool)
}{
	{"one slip", 14, func(r *rand.Rand, a, b *grammar.Grammar) (difference, bool) {
		return firstDifference(a, mutated(r, b), 14, little())
	}},
	{"a long word too many", 1, func(r *rand.Rand, a, b *grammar.Grammar) (difference, bool) {
		w := longWord(r, a)
		if w == nil {
			return difference{}, false
		}
		at := r.IntN(len(w))
		w = slices.Concat(w[:at], grammar.Word{pick(r, w)}, w[at+r.IntN(2):])
		extra := grammar.New("S", []grammar.Rule{{Head: "S", Body: w.Sentential()}})
		return difference{grammar.Union(b, extra), a, w}, !derives(a, w)
	}},
	{"a long rule too many", 1, func(r *rand.Rand, a, b *grammar.Grammar) (difference, bool) {
		rule, times := pick(r, b.Rules), 15+r.IntN(30)
		letters := a.Alphabet()
		run := func(n int) grammar.Sentential { return slices.Repeat(grammar.Sentential{pick(r, letters).Symbol()}, n) }
		rule.Body = slices.Concat(run(times), grammar.Sentential{rule.Head.Symbol()}, run(times+r.IntN(2)))
		return firstDifference(a, grammar.New(b.Start, append(slices.Clone(b.Rules), rule)), 100, little())
	}},
	{"a recursion that ends", 1, func(r *rand.Rand, a, b *grammar.Grammar) (difference, bool) {
		return deepDifference(r, a, layered(b, 15+r.IntN(15), nil))
	}},
	{"a counter modulo k", 3, func(r *rand.Rand, a, b *grammar.Grammar) (difference, bool) {
		return deepDifference(r, a, layered(b, 8+r.IntN(24), mutated(r, b)))
	}},
}

func deepDifference(r *rand.Rand, a, b *grammar.Grammar) (difference, bool) {
	if d, ok := firstDifference(a, b, 100, little()); ok {
		return d, true
	}
	w := longWord(r, a)
	return difference{a, b, w}, w != nil && len(w) < 80 && !derives(b, w)
}

// drawDifference gives two grammars that are alike but for one fault, and the name of that.
func drawDifference(r *rand.Rand) (difference, string) {
	for {
		a, b := equalPair(r)
		if r.IntN(2) == 0 {
			a, b = b, a
		}
		lot := r.IntN(20)
		for _, fault := range faults {
			if lot -= fault.share; lot < 0 {
				if d, ok := fault.spoil(r, a, b); ok && len(d.word) > 0 {
					return d, fault.name
				}
				break
			}
		}
	}
}
