package grammar

// A grammar whose recursion is all at the right end of its rules needs only a bounded stack. Its
// right-linear grammar has a nonterminal for each old one together with what is to follow it.
// Recursion at the left end is first moved to the right by the left-corner transformation.

import "slices"

// embedding gives the components in which some rule recurses before its last symbol.
func (g *Grammar) embedding() (*graph, map[int]bool) {
	uses, components := g.graph(wholeBody), map[int]bool{}
	for _, arcs := range uses.arcs {
		for _, a := range arcs {
			if uses.onCycle(a) && a.place < len(g.Rules[a.rule].Body)-1 {
				components[uses.component[a.from]] = true
			}
		}
	}
	return uses, components
}

// rightLinear succeeds if each set of mutually recursive useful nonterminals recurses only at the
// right or only at the left ends of its rules. That includes all grammars of finite languages.
func (c *conversion) rightLinear() {
	if c.current.has(RightLinear, c.epsilon) {
		c.record(Step{Form: RightLinear, Result: c.current})
		return
	}
	g := c.current.Trim().withoutBlanks()
	if len(g.Rules) == 0 && !c.current.IsEmpty() {
		g.Rules = []Rule{{Head: g.Start}}
	}
	if uses, embedding := g.embedding(); len(embedding) > 0 {
		g = c.draft(maxSize).leftCorners(g, func(head Nonterminal, first Symbol) bool {
			return embedding[uses.componentOf(first)] && uses.together(head, first)
		}, emptyTails)
	}
	if g != nil {
		if _, embedding := g.embedding(); len(embedding) > 0 {
			c.err = ErrNoConstruction
			return
		}
		g = c.draft(maxSize, g).threadContinuations(g)
	}
	c.record(Step{Form: RightLinear, Result: g})
}

// A call is a nonterminal and the right-linear body that is to follow it.
type call struct {
	name, callee Nonterminal
	then         Sentential
}

// threadContinuations makes g right-linear. It ends because g recurses only in last symbols, where
// what follows stays the same.
func (d *draft) threadContinuations(g *Grammar) *Grammar {
	rules := g.ByHead()
	var calls []call
	names := map[string]Nonterminal{}
	enter := func(callee Nonterminal, then Sentential) Nonterminal {
		key := string(Rule{Head: callee, Body: then}.appendKey(nil))
		d.pay(1 + len(then))
		if names[key] == "" {
			if names[key] = callee; len(then) > 0 {
				names[key] = d.copyOf(callee)
			}
			calls = append(calls, call{names[key], callee, then})
		}
		return names[key]
	}
	enter(g.Start, nil)
	for next := 0; next < len(calls); next++ {
		c := calls[next]
		for _, r := range rules[c.callee] {
			then, end := c.then, len(r.Body)
			for i, s := range slices.Backward(r.Body) {
				if !s.terminal {
					then, end = enter(s.Nonterminal(), slices.Concat(r.Body[i+1:end], then)).alone(), i
				}
			}
			if d.add(c.name, r.Body[:end], then); d.full() {
				return nil
			}
		}
	}
	return d.grammar(g.Start)
}
