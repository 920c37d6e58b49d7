package prove

// Complements of bounded languages, such as that of aⁿbⁿcⁿ. The short words that the larger grammar
// lacks suggest an order of the letters. Words with their letters in that order are compared as a
// bounded language. All other words have two neighbours in the wrong order, and the larger grammar
// is shown to derive every one of them: by automata, by induction, or as an automaton would do it,
// which reads up to the first such pair and then accepts whatever follows.
//
// Soundness: each word of the smaller grammar is of one of the two sorts, whatever the order is. A
// word of the second sort is a fault, that is an ordered word and one letter too early, and then any word.

import (
	"grade/solver/internal/prove/cfg"
	"grade/solver/work"
)

// maxOrdered is the most letters for which an order is guessed. With more, short words say too little.
const maxOrdered = 5

func coBounded(c inclusion, b *work.Budget) bool {
	if c.Letters > maxOrdered {
		return false
	}
	order, ok := guessOrder(c.Letters, c.NonMembers(c.Reachable(c.super), b)[c.super])
	if !ok {
		return false
	}
	g := c.Clone()
	anything := addAnything(g)
	rest := inclusion{g, addDisordered(g, order, anything), c.super}
	return withinBound(c, order, b) &&
		(regular(rest, b) || acceptsAfterFault(g, c.super, anything, order, b) || byInduction(rest, b))
}

// guessOrder orders the letters so that all the words respect the order, if that can be done.
func guessOrder(letters int, words []cfg.Form) (bound, bool) {
	var before [maxOrdered]uint // the set of the letters that stand before each
	for _, w := range words {
		for i := 1; i < len(w); i++ {
			before[w[i]] |= 1 << w[i-1] &^ (1 << w[i])
		}
	}
	var order bound
	var placed uint
	for range letters {
		for letter := range cfg.Symbol(letters) {
			if placed>>letter&1 == 0 && before[letter]&^placed == 0 {
				order, placed = append(order, cfg.Form{letter}), placed|1<<letter
				break
			}
		}
	}
	return order, letters > 1 && len(order) == letters
}

// addAnything adds a nonterminal for all words but ε.
func addAnything(g *cfg.Grammar) cfg.Symbol {
	anything := g.Add()
	for letter := range cfg.Symbol(g.Letters) {
		g.Rules[anything] = append(g.Rules[anything], cfg.Form{letter}, cfg.Form{letter, anything})
	}
	return anything
}

// addDisordered adds a nonterminal for the words in which some letter follows a later one.
func addDisordered(g *cfg.Grammar, order bound, anything cfg.Symbol) cfg.Symbol {
	var bodies []cfg.Form
	for i, letter := range order {
		for _, later := range order[i+1:] {
			x, y := later[0], letter[0]
			bodies = append(bodies, cfg.Form{x, y}, cfg.Form{anything, x, y}, cfg.Form{x, y, anything}, cfg.Form{anything, x, y, anything})
		}
	}
	return g.Add(bodies...)
}

// addFaults adds a nonterminal for the words whose last letter is the first one out of order.
func addFaults(g *cfg.Grammar, order bound) cfg.Symbol {
	var faults []cfg.Form
	var ordered []cfg.Symbol // by their last letter
	for i, letter := range order {
		words := g.Add(letter)
		ordered = append(ordered, words)
		for _, shorter := range ordered {
			g.Rules[words] = append(g.Rules[words], cfg.Form{shorter, letter[0]})
		}
		for _, earlier := range order[:i] {
			faults = append(faults, cfg.Form{words, earlier[0]})
		}
	}
	return g.Add(faults...)
}

// acceptsAfterFault shows that root derives each fault, alone and with any word after it. For the
// second it gives each nonterminal A a twin that derives only words u with all of uΣ⁺ in A: what
// stands before a last symbol that derives anything, or before the twin of the last symbol.
func acceptsAfterFault(given *cfg.Grammar, root, anything cfg.Symbol, order bound, b *work.Budget) bool {
	g := given.Clone()
	faults := addFaults(g, order)
	if !bounded(inclusion{g, faults, root}, b) {
		return false
	}
	nonterminals, twin := g.Reachable(root), map[cfg.Symbol]cfg.Symbol{}
	for _, s := range nonterminals {
		twin[s] = g.Add()
	}
	for _, s := range nonterminals {
		if b.Err() == nil && regular(inclusion{given, anything, s}, b) {
			g.Rules[twin[s]] = []cfg.Form{{}, {anything}}
			continue
		}
		for _, body := range g.Rules[s] {
			if last := len(body) - 1; !g.IsLetter(body[last]) {
				g.Rules[twin[s]] = append(g.Rules[twin[s]], body.Replace(last, last+1, cfg.Form{twin[body[last]]}))
			}
		}
	}
	p := &cfg.Pair{Grammar: g, Start: [2]cfg.Symbol{faults, twin[root]}}
	return p.Clean(b) && bounded(inclusion{p.Grammar, p.Start[0], p.Start[1]}, b)
}
