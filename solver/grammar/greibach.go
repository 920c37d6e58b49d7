package grammar

// Two ways to remove left recursion, and the substitution that then gives Greibach normal form.
//
// The textbook's way (Paull's algorithm) gives what a reader expects, but may be exponential. The
// left-corner transformation is at most quadratic. Both keep the language of any grammar. They are
// sure to remove all left recursion only from one without ε-rules and unit rules.

import "slices"

// A tailStyle says how a new symbol A′ for "any number of α" ends.
type tailStyle bool

const (
	emptyTails tailStyle = true  // A → βA′ and A′ → αA′ | ε
	solidTails tailStyle = false // A → β | βA′ and A′ → α | αA′
)

// substituteAndUnroll is Paull's algorithm, within each component of the graph of first symbols.
func (d *draft) substituteAndUnroll(g *Grammar, style tailStyle) *Grammar {
	corners, rules := g.graph(firstSymbol), g.ByHead()
	for i, head := range corners.names {
		earlier := func(s Symbol) bool {
			return corners.componentOf(s) == corners.component[i] && corners.of[s.Nonterminal()] < i
		}
		own := rules[head]
		// An ε-rule can bring an earlier symbol to the front again and again, so the rounds are counted.
		for round, changed := 0, true; changed && round < i && !d.full(); round++ {
			own, changed = d.substitute(own, rules, earlier)
		}
		if d.full() {
			return nil
		}
		before := len(d.rules)
		d.unroll(head, own, style)
		rules[head] = slices.DeleteFunc(slices.Clone(d.rules[before:]), func(r Rule) bool { return r.Head != head })
	}
	return d.grammar(g.Start)
}

// substitute replaces the first symbol of each rule, if it is chosen, by each of its bodies.
func (d *draft) substitute(own []Rule, rules map[Nonterminal][]Rule, chosen func(Symbol) bool) (result []Rule, changed bool) {
	for _, r := range own {
		if len(r.Body) == 0 || !chosen(r.Body[0]) {
			d.budget.Spend(1)
			result = append(result, r)
			continue
		}
		changed = true
		for _, inner := range rules[r.Body[0].Nonterminal()] {
			if d.full() {
				return nil, false
			}
			result = append(result, d.rule(r.Head, inner.Body, r.Body[1:]))
		}
	}
	return result, changed
}

// unroll adds the rules A → Aα | β of one head with their recursion moved to the right.
func (d *draft) unroll(head Nonterminal, own []Rule, style tailStyle) {
	var alphas, betas []Sentential
	for _, r := range own {
		if len(r.Body) == 0 || r.Body[0] != head.Symbol() {
			betas = append(betas, r.Body)
		} else if len(r.Body) > 1 {
			alphas = append(alphas, r.Body[1:])
		}
	}
	if len(alphas) == 0 || len(betas) == 0 {
		for _, beta := range betas {
			d.add(head, beta)
		}
		return
	}
	rest := d.primed(head)
	for _, beta := range betas {
		d.addWithTail(head, beta, rest, style)
	}
	for _, alpha := range alphas {
		d.addWithTail(rest, alpha, rest, style)
	}
	if style == emptyTails {
		d.add(rest)
	}
}

// addWithTail adds a rule whose body may be followed by what rest derives.
func (d *draft) addWithTail(head Nonterminal, body Sentential, rest Nonterminal, style tailStyle) {
	if style == solidTails {
		d.add(head, body)
	}
	d.add(head, body, rest.alone())
}

// leftCorners rewrites the rules of each head so that they begin below all the chosen arcs of a graph of
// first symbols. With A/B for "what is left of an A once a B is read", it makes
//
//	A → β A/B    of B → β, where no chosen arc leads into β
//	A/C → α A/B  of B → Cα, where a chosen arc leads to C
//	A/A → ε
//
// for each B to which chosen arcs lead from A. It does so for the heads that are still reachable.
func (d *draft) leftCorners(g *Grammar, chosen func(head Nonterminal, first Symbol) bool, style tailStyle) *Grammar {
	rules := g.ByHead()
	heads, seen := []Nonterminal{g.Start}, map[Nonterminal]bool{g.Start: true}
	for next := 0; next < len(heads) && !d.full(); next++ {
		before := len(d.rules)
		d.addCorners(heads[next], rules, chosen, style)
		for _, r := range d.rules[before:] {
			for _, s := range r.Body {
				if n := s.Nonterminal(); !s.terminal && !seen[n] && rules[n] != nil {
					seen[n], heads = true, append(heads, n)
				}
			}
		}
	}
	return d.grammar(g.Start)
}

func (d *draft) addCorners(head Nonterminal, rules map[Nonterminal][]Rule, chosen func(Nonterminal, Symbol) bool, style tailStyle) {
	descends := func(r Rule) bool { return len(r.Body) > 0 && !r.Body[0].terminal && chosen(r.Head, r.Body[0]) }
	corners, rests := []Nonterminal{head}, map[Nonterminal]Nonterminal{}
	for next := 0; next < len(corners); next++ {
		for _, r := range rules[corners[next]] {
			if !descends(r) || rests[r.Body[0].Nonterminal()] != "" {
				continue
			}
			if c := r.Body[0].Nonterminal(); c == head {
				rests[c] = d.primed(head)
			} else {
				rests[c], corners = d.numbered("Z"), append(corners, c)
			}
		}
	}
	for _, corner := range corners {
		for _, r := range rules[corner] {
			target, body := head, r.Body
			if descends(r) {
				target, body = rests[r.Body[0].Nonterminal()], r.Body[1:]
			}
			switch {
			case corner != head:
				d.add(target, body, rests[corner].alone())
			case rests[head] != "":
				d.addWithTail(target, body, rests[head], style)
			default:
				d.add(target, body)
			}
		}
	}
	if style == emptyTails && rests[head] != "" {
		d.add(rests[head])
	}
}

// leadWithTerminals substitutes first symbols until they are terminals, and drops what that makes
// useless. g has no left recursion, and no nullable symbol in a body.
func (d *draft) leadWithTerminals(g *Grammar) *Grammar {
	corners, rules := g.graph(firstSymbol), g.ByHead()
	for _, i := range corners.bottomUp() {
		head := corners.names[i]
		own, _ := d.substitute(rules[head], rules, func(s Symbol) bool { return !s.terminal })
		rules[head] = New(head, own).Rules
	}
	if d.full() {
		return nil
	}
	leading := &Grammar{Start: g.Start}
	for _, head := range corners.names {
		leading.Rules = append(leading.Rules, rules[head]...)
	}
	return d.separateTerminals(leading.Trim(), 1)
}
