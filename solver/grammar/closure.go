package grammar

import "slices"

// Union gives a grammar for the words of any of the grammars: S → S₁ | S₂ | …
func Union(gs ...*Grammar) *Grammar {
	return join(gs, func(start Nonterminal, starts Sentential, d *draft) {
		for _, s := range starts {
			d.add(start, Sentential{s})
		}
	})
}

// Concat gives a grammar for a word of each of the grammars in a row: S → S₁S₂…
func Concat(gs ...*Grammar) *Grammar {
	return join(gs, func(start Nonterminal, starts Sentential, d *draft) { d.add(start, starts) })
}

// Star gives a grammar for any number of g's words in a row: S₀ → SS₀ | ε.
func (g *Grammar) Star() *Grammar {
	return join([]*Grammar{g}, func(start Nonterminal, starts Sentential, d *draft) {
		d.add(start, starts, start.alone())
		d.add(start)
	})
}

// Reverse gives a grammar for the mirror images of g's words.
func (g *Grammar) Reverse() *Grammar {
	mirror := &Grammar{Start: g.Start, Rules: make([]Rule, len(g.Rules))}
	for i, r := range g.Rules {
		mirror.Rules[i] = Rule{Head: r.Head, Body: slices.Clone(r.Body)}
		slices.Reverse(mirror.Rules[i].Body)
	}
	return mirror
}

// join puts the grammars under a new start, whose rules are added by connect. Nonterminals that occur in
// several of them get numbers.
func join(gs []*Grammar, connect func(start Nonterminal, starts Sentential, d *draft)) *Grammar {
	owners := map[Symbol]int{}
	for _, g := range gs {
		for _, n := range g.Nonterminals() {
			owners[n.Symbol()]++
		}
		for _, t := range g.Alphabet() {
			owners[Nonterminal(t).Symbol()] += 2 // In print, a nonterminal of this name would be mistaken for it.
		}
	}
	d := unboundedDraft(newNamer(gs...))
	var starts Sentential
	for _, g := range gs {
		names := map[Nonterminal]Nonterminal{}
		for _, n := range g.Nonterminals() {
			if names[n] = n; owners[n.Symbol()] > 1 {
				names[n] = d.copyOf(n)
			}
		}
		d.addRenamed(g, names)
		starts = append(starts, names[g.Start].Symbol())
	}
	start := Nonterminal("S")
	if owners[start.Symbol()] == 1 || slices.ContainsFunc(gs, func(g *Grammar) bool { return g.Alphabet().Has("S") }) {
		start = d.start()
	}
	connect(start, starts, d)
	return d.grammar(start)
}

func (d *draft) addRenamed(g *Grammar, names map[Nonterminal]Nonterminal) {
	for _, r := range g.Rules {
		body := slices.Clone(r.Body)
		for i, s := range body {
			if !s.terminal {
				body[i] = names[s.Nonterminal()].Symbol()
			}
		}
		d.add(names[r.Head], body)
	}
}
