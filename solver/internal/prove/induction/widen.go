package induction

import (
	"slices"

	"grade/solver/internal/prove/cfg"
)

// listTranslation replaces all symbols of the left side by their partners. The search then goes on
// with that goal alone, which spares it every mixture of the two grammars' symbols.
func (p *prover) listTranslation(g *goal) {
	if g.left.rest == nil {
		return
	}
	symbols := g.left.spell()
	var premises []premise
	for i, s := range symbols {
		if symbols[i] = p.partner(s); symbols[i] != s {
			premises = append(premises, p.part(p.single(s), p.single(symbols[i])))
		}
	}
	if g.translated = len(premises) > 0; g.translated {
		g.add(0, append(premises, premise{goal: p.goal(p.prepend(symbols, nil), g.right...)})...)
	}
}

// partner gives a symbol of the larger grammar that seems to have the same words as s, or else s.
func (p *prover) partner(s cfg.Symbol) cfg.Symbol {
	partner, ok := p.partners[s]
	if ok {
		return partner
	}
	partner = s
	if !p.IsLetter(s) && p.budget.Spend(len(p.larger)/4) && !slices.Contains(p.larger, s) {
		same := func(a cfg.Symbol) bool {
			return p.within(p.single(s), p.single(a)) && p.within(p.single(a), p.single(s))
		}
		if at := slices.IndexFunc(p.larger, same); at >= 0 {
			partner = p.larger[at]
		}
	}
	p.partners[s] = partner
	return partner
}

// listWidenings replaces a part of the left side by nonterminals of the larger grammar.
func (p *prover) listWidenings(g *goal) {
	symbols := g.left.spell()
	for from, s := range symbols {
		for to := from + 1; to <= len(symbols) && p.budget.Spend(len(p.larger)/4); to++ {
			if to-from > 1 || !p.IsLetter(s) && !slices.Contains(p.larger, s) {
				p.listWidening(g, symbols, from, to)
			}
		}
	}
}

// listWidening tries each nonterminal that has all the words of the part. If none fits and the part is
// one symbol, it tries several that have them together.
func (p *prover) listWidening(g *goal, symbols cfg.Form, from, to int) {
	part, t := p.prepend(symbols[from:to], nil), stays
	if part.size > 1 {
		t = mayGrow
	}
	fits := func(by *form) bool { return p.within(p.replace(symbols, from, to, by), g.right...) }
	add := func(by ...*form) {
		premises := []premise{{goal: p.goal(part, by...), shorter: part != g.left}}
		for _, f := range by {
			premises = append(premises, inPlaceOf(p.goal(p.replace(symbols, from, to, f), g.right...), from, to, len(symbols), t))
		}
		g.add(len(by)-1, premises...)
	}
	known := len(g.steps)
	var pieces []*form
	for _, s := range p.larger {
		if by := p.single(s); !p.within(part, by) {
			pieces = append(pieces, by)
		} else if fits(by) {
			add(by)
		}
	}
	if len(g.steps) == known && part.size == 1 && part != g.left {
		if by := p.cover(part, slices.DeleteFunc(pieces, func(f *form) bool { return !fits(f) })); len(by) > 0 {
			add(by...)
		}
	}
}
