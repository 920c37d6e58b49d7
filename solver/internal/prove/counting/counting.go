// Package counting proves inclusions in languages that count letters: as many a's as b's, twice as
// many, more, balanced brackets of one kind.
//
// Each letter gets a weight, and the height of a word is the sum of its weights. The rules give each
// symbol a class: bounds on the height of its words and their prefixes, and the letters that they
// may have. A nonterminal is full if it derives every word of its class. The smaller grammar is
// within the larger one if the classes of its start rules are.
//
// A word is read as a walk through heights, where all heights above a window count as one, and all
// below. The walks of a class form a regular language. So do the walks that can be cut to fit a
// rule, with a word of its class for each full nonterminal, and the others unfolded.
//
// Soundness: the first automaton accepts the walk of every word of the class. The second accepts the
// walk of a word only if each piece is certain to be in its class, whatever the hidden heights are.
// Let every nonterminal of some set pass this test, with just those of the set taken as full. Then
// all are full, by induction on the length of the word: there are no unit rules and no ε-rules, so
// the pieces are shorter.
package counting

import (
	"slices"

	"grade/solver/internal/prove/cfg"
	"grade/solver/work"
)

// An attempt is the search for a proof under one choice of weights.
type attempt struct {
	*cfg.Grammar
	budget  *work.Budget
	weights []int
	classes classes
	full    []bool
	window  int // the heights from -window to window are told apart
}

// Includes tries to prove that every word of sub is a word of super.
func Includes(g *cfg.Grammar, sub, super cfg.Symbol, b *work.Budget) bool {
	if g.Letters >= len(maxWeight) {
		return false
	}
	smaller, larger := g.Reachable(sub), g.Reachable(super)
	outside := g.NonMembers(larger, b)
	for weights := range weightings(g.Letters) {
		if !b.Spend(1 + len(g.Rules)/4) {
			return false
		}
		a := &attempt{Grammar: g, budget: b, weights: weights, classes: lettersOnly(g, weights)}
		if wanted, ok := a.wanted(smaller, outside[super]); ok && a.prove(wanted, larger, outside) {
			return true
		}
	}
	return false
}

// wanted gives classes that together have the words of the smaller grammar. It gives up as soon as
// they have a word that is known to be outside the larger one, as they do for most weights.
func (a *attempt) wanted(smaller []cfg.Symbol, outside []cfg.Form) ([]class, bool) {
	for {
		grown := a.classes.widen(a.Grammar, smaller, a.budget)
		wanted := a.classesOfBodies(smaller[0])
		if slices.ContainsFunc(wanted, func(c class) bool { return a.hasAny(c, outside) }) {
			return nil, false
		}
		if !grown {
			return wanted, a.budget.Err() == nil
		}
	}
}

// classesOfBodies gives classes that together have the words of s.
func (a *attempt) classesOfBodies(s cfg.Symbol) []class {
	var list []class
	for _, body := range a.Rules[s] {
		if a.classes.anyEmpty(body) {
			continue
		}
		c := a.classes.of(body)
		if a.budget.Spend(len(list)) && !slices.ContainsFunc(list, func(d class) bool { return d.hull(c) == d }) {
			list = append(slices.DeleteFunc(list, func(d class) bool { return c.hull(d) == c }), c)
		}
	}
	return list
}

func (a *attempt) hasAny(c class, words []cfg.Form) bool {
	at := slices.IndexFunc(words, func(w cfg.Form) bool { return c.has(w, a.weights) })
	if at < 0 {
		a.budget.Spend(len(words) / 4)
		return false
	}
	a.budget.Spend(at / 4)
	return true
}

// prove starts from all nonterminals that look full and drops those that fail the test.
func (a *attempt) prove(wanted []class, larger []cfg.Symbol, outside [][]cfg.Form) bool {
	for grown := true; grown; {
		grown = a.classes.widen(a.Grammar, larger, a.budget)
	}
	super := larger[0]
	a.full = make([]bool, len(a.Rules))
	for _, s := range larger {
		// Unfolding says more than the class of a finite language does.
		a.full[s] = a.classes[s].inside != none && !a.hasAny(a.classes[s], outside[s])
	}
	a.window = max(slices.Max(a.weights), -slices.Min(a.weights)) + margin
	for dropped := true; dropped; {
		dropped = false
		if slices.ContainsFunc(wanted, func(c class) bool { return !a.settled(c, super) && !a.covers(super, c) }) {
			return false
		}
		for _, s := range larger {
			if a.full[s] && !a.covers(s, a.classes[s]) {
				a.full[s], dropped = false, true
			}
		}
	}
	return a.budget.Err() == nil
}

// settled reports whether c is within the class of a symbol that is taken as full.
func (a *attempt) settled(c class, s cfg.Symbol) bool {
	return a.full[s] && a.classes[s].hull(c) == a.classes[s]
}

// covers reports whether each word of the class can be cut to fit a rule of s.
func (a *attempt) covers(s cfg.Symbol, c class) bool {
	return a.walks(c).Within(a.fitting(s), a.budget)
}
