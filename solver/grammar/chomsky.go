package grammar

// The four steps to Chomsky normal form. Each writes into an empty draft, and gives nil if that fills up.

import "slices"

// separateTerminals replaces the terminals of bodies longer than 1, from the place from on, by
// nonterminals that derive just them. It keeps the language and every form but GNF and RightLinear.
func (d *draft) separateTerminals(g *Grammar, from int) *Grammar {
	standIns := map[Terminal]Nonterminal{}
	var replaced []Terminal
	for _, r := range g.Rules {
		d.add(r.Head, r.Body)
		body := d.rules[len(d.rules)-1].Body
		for i := from; i < len(body) && len(body) > 1; i++ {
			if t := body[i].Terminal(); body[i].terminal {
				if standIns[t] == "" {
					standIns[t] = d.standIn(t)
					replaced = append(replaced, t)
				}
				body[i] = standIns[t].Symbol()
			}
		}
	}
	for _, t := range NewAlphabet(replaced...) {
		d.add(standIns[t], Sentential{t.Symbol()})
	}
	return d.grammar(g.Start)
}

// A tail is an end of a body, of two symbols or more. Bodies that end alike share their tails.
type tail struct {
	first Symbol
	rest  *tail  // nil if the tail has two symbols
	last  Symbol // of a tail of two symbols
}

// shorten turns the chosen rules A → X₁X₂…Xₖ, k > 2, into A → X₁Y₁, Y₁ → X₂Y₂, and so on. It keeps
// the language, the number of trees and every form but GNF.
func (d *draft) shorten(g *Grammar, chosen func(Rule) bool) *Grammar {
	tails, names := map[tail]*tail{}, map[*tail]Nonterminal{}
	var named []*tail
	body := func(t *tail) Sentential {
		if t.rest == nil {
			return Sentential{t.first, t.last}
		}
		return Sentential{t.first, names[t.rest].Symbol()}
	}
	for _, r := range g.Rules {
		if len(r.Body) <= 2 || !chosen(r) {
			d.add(r.Head, r.Body)
			continue
		}
		whole := tail{first: r.Body[len(r.Body)-2], last: r.Body[len(r.Body)-1]}
		for _, s := range slices.Backward(r.Body[:len(r.Body)-2]) {
			if tails[whole] == nil {
				kept := whole
				tails[whole] = &kept
			}
			whole = tail{first: s, rest: tails[whole]}
		}
		for t := whole.rest; t != nil && names[t] == ""; t = t.rest {
			names[t], named = d.numbered("Y"), append(named, t)
		}
		d.add(r.Head, body(&whole))
	}
	for _, t := range named {
		d.add(names[t], body(t))
	}
	return d.grammar(g.Start)
}

func everyRule(Rule) bool { return true }

// maxOptional is how many nullable symbols a body may have when ε-rules are removed, which makes 2^k
// bodies of one with k. Exercises have up to four or five; a body with more is shortened first.
const maxOptional = 5

// crowded tells the rules that have more than limit nullable symbols.
func (g *Grammar) crowded(limit int) func(Rule) bool {
	nullable := g.Nullable()
	return func(r Rule) bool {
		count := 0
		for _, s := range r.Body {
			if s.in(nullable) {
				count++
			}
		}
		return count > limit
	}
}

// removeEpsilon adds each body with any of its nullable symbols left out, and drops the ε-rules, the
// rules A → A and the symbols that derive nothing but ε. No rule of g may be crowded. If ε is kept, it
// is by Start → ε for a start that is in no body. The step may make unit rules.
func (d *draft) removeEpsilon(g *Grammar, e EpsilonRule) *Grammar {
	nullable := g.Nullable()
	for _, r := range g.withoutBlanks().Rules {
		for _, body := range r.Body.variants(nullable) {
			if len(body) > 0 && !slices.Equal(body, r.Head.alone()) {
				d.add(r.Head, body)
			}
		}
		if d.full() {
			return nil
		}
	}
	start, keep := g.Start, nullable[g.Start] && e != Drop
	inBody := slices.ContainsFunc(d.rules, func(r Rule) bool { return slices.Contains(r.Body, g.Start.Symbol()) })
	if inBody && (keep || e == FreshStart) {
		start = d.start()
		d.add(start, g.Start.alone())
	}
	if keep {
		d.add(start)
	}
	return d.grammar(start)
}

// variants gives the form with each choice of its optional symbols left out, the whole form first.
func (f Sentential) variants(optional map[Nonterminal]bool) []Sentential {
	variants := []Sentential{nil}
	for _, s := range f {
		before := len(variants)
		if s.in(optional) {
			for _, v := range variants[:before] {
				variants = append(variants, slices.Clone(v))
			}
		}
		for i := range before {
			variants[i] = append(variants[i], s)
		}
	}
	return variants
}

// withoutBlanks erases the nonterminals whose only word is ε from all bodies, and drops their rules.
// It keeps the language, unless that is {ε}. The result may hold a rule twice.
func (g *Grammar) withoutBlanks() *Grammar {
	blank := g.Nullable()
	for n := range g.solid() {
		delete(blank, n)
	}
	kept := g.filter(func(r Rule) bool { return !blank[r.Head] })
	for i, r := range kept.Rules {
		kept.Rules[i].Body = slices.DeleteFunc(slices.Clone(r.Body), func(s Symbol) bool { return s.in(blank) })
	}
	return kept
}

// removeUnits puts the other rules of B in the place of each A → B. It keeps the language of every
// nonterminal, so some may become unreachable.
func (d *draft) removeUnits(g *Grammar) *Grammar {
	rules := g.ByHead()
	for _, head := range g.Nonterminals() {
		seen := map[Nonterminal]bool{head: true}
		for stack := [][]Rule{rules[head]}; len(stack) > 0 && !d.full(); {
			top := &stack[len(stack)-1]
			if len(*top) == 0 {
				stack = stack[:len(stack)-1]
				continue
			}
			r := (*top)[0]
			*top = (*top)[1:]
			if !r.IsUnit() {
				d.add(head, r.Body)
				continue
			}
			d.pay(1)
			if next := r.Body[0].Nonterminal(); !seen[next] {
				seen[next] = true
				stack = append(stack, rules[next])
			}
		}
	}
	return d.grammar(g.Start)
}

// WithoutEpsilon gives a grammar for the language without ε, of linear size. It is g itself if ε is
// not in the language.
func (g *Grammar) WithoutEpsilon() *Grammar {
	if !g.Nullable()[g.Start] {
		return g
	}
	return g.epsilonFree(g.crowded(2))
}

// epsilonFree shortens the chosen rules, among which must be the crowded ones, and drops ε.
func (g *Grammar) epsilonFree(chosen func(Rule) bool) *Grammar {
	names := newNamer(g)
	return unboundedDraft(names).removeEpsilon(unboundedDraft(names).shorten(g, chosen), Drop)
}
