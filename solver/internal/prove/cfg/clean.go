package cfg

import (
	"slices"

	"grade/solver/grammar"
	"grade/solver/work"
)

const (
	// maxOptional is the most nullable symbols that are left out of one body in every way. A body
	// with more is cut in two first, which keeps the result linear in size.
	maxOptional = 4
	// maxInlined is the longest body that inlining makes: a chain of doubling rules would explode.
	maxInlined = 24
)

// A Pair is two grammars with their rules in one table. Nonterminals that are alike are one symbol.
// Only a start symbol can be without rules.
type Pair struct {
	*Grammar
	Start   [2]Symbol // each derives its grammar's language without ε
	Epsilon [2]bool   // whether ε is in the language
}

// NewPair cleans two grammars. It fails only if the budget is spent.
func NewPair(a, b *grammar.Grammar, budget *work.Budget) (*Pair, bool) {
	alphabet := a.Alphabet().Union(b.Alphabet())
	p := &Pair{Grammar: &Grammar{Letters: len(alphabet), Rules: make([][]Form, len(alphabet))}}
	p.Start = [2]Symbol{p.read(a, alphabet), p.read(b, alphabet)}
	return p, p.Clean(budget)
}

func (g *Grammar) read(from *grammar.Grammar, alphabet grammar.Alphabet) Symbol {
	numbers := map[grammar.Symbol]Symbol{}
	for i, t := range alphabet {
		numbers[t.Symbol()] = Symbol(i)
	}
	number := func(s grammar.Symbol) Symbol {
		n, ok := numbers[s]
		if !ok {
			n = g.Add()
			numbers[s] = n
		}
		return n
	}
	for _, r := range from.Rules {
		head, body := number(r.Head.Symbol()), make(Form, len(r.Body))
		for i, s := range r.Body {
			body[i] = number(s)
		}
		g.Rules[head] = append(g.Rules[head], body)
	}
	return number(from.Start.Symbol())
}

// Clean brings any rules into the shape of a Pair, and notes ε in Epsilon. Each step is a textbook
// construction that keeps the language of every remaining symbol, but for ε. Clean fails only if
// the budget is spent, and then leaves nothing of use.
func (p *Pair) Clean(b *work.Budget) bool {
	if !b.Spend(4 * p.Size()) {
		return false
	}
	p.trim()
	if !p.dropEpsilon(b) {
		return false
	}
	p.trim()
	if !b.Spend(p.Size()) || !p.dropUnits(b) {
		return false
	}
	p.trim()
	for before := 0; before != len(p.Rules); {
		before = len(p.Rules)
		p.inline()
		p.trim()
		if !p.merge(b) {
			return false
		}
	}
	return true
}

// deriving finds the symbols that derive a word, with or without letters, in linear time.
func (g *Grammar) deriving(letters bool) []bool {
	type rule struct {
		head Symbol
		open int // the symbols of the body that are not yet found
	}
	var rules []rule
	var queue []Symbol
	found := make([]bool, len(g.Rules))
	uses := make([][]int32, len(g.Rules))
	add := func(s Symbol) {
		if !found[s] {
			found[s] = true
			queue = append(queue, s)
		}
	}
	for head, bodies := range g.Rules {
		if letters && head < g.Letters {
			add(Symbol(head))
		}
		for _, body := range bodies {
			for _, s := range body {
				uses[s] = append(uses[s], int32(len(rules)))
			}
			rules = append(rules, rule{Symbol(head), len(body)})
			if len(body) == 0 {
				add(Symbol(head))
			}
		}
	}
	for i := 0; i < len(queue); i++ {
		for _, r := range uses[queue[i]] {
			if rules[r].open--; rules[r].open == 0 {
				add(rules[r].head)
			}
		}
	}
	return found
}

// trim drops the useless symbols and numbers the others anew.
func (p *Pair) trim() {
	generating := p.deriving(true)
	barren := func(f Form) bool { return slices.ContainsFunc(f, func(s Symbol) bool { return !generating[s] }) }
	for head, bodies := range p.Rules {
		if slices.ContainsFunc(bodies, barren) {
			p.Rules[head] = slices.DeleteFunc(slices.Clone(bodies), barren)
		}
	}
	kept := p.Reachable(p.Start[:]...)
	if p.Letters+len(kept) == len(p.Rules) {
		return
	}
	names := make([]Symbol, len(p.Rules))
	for s := range p.Letters {
		names[s] = Symbol(s)
	}
	for i, s := range kept {
		names[s] = Symbol(p.Letters + i)
	}
	p.rename(kept, names)
}

// rename keeps the rules of the listed nonterminals and gives every symbol its new name.
func (p *Pair) rename(kept, names []Symbol) {
	rules := make([][]Form, p.Letters+len(kept))
	symbols := make(Form, 0, p.Size())
	for _, head := range kept {
		bodies := make([]Form, len(p.Rules[head]))
		for i, body := range p.Rules[head] {
			from := len(symbols)
			for _, s := range body {
				symbols = append(symbols, names[s])
			}
			bodies[i] = slices.Clip(symbols[from:])
		}
		rules[names[head]] = distinct(bodies)
	}
	p.Rules, p.Start = rules, [2]Symbol{names[p.Start[0]], names[p.Start[1]]}
}

func (p *Pair) dropEpsilon(b *work.Budget) bool {
	nullable := p.deriving(false)
	for i, start := range p.Start {
		p.Epsilon[i] = p.Epsilon[i] || nullable[start]
	}
	for head := 0; head < len(p.Rules); head++ {
		var bodies []Form
		for _, body := range p.Rules[head] {
			if !b.Spend(len(body)) {
				return false
			}
			variants, optional := []Form{body}, 0
			for i := len(body) - 1; i >= 0; i-- {
				if !nullable[body[i]] {
					continue
				}
				if optional++; optional > maxOptional {
					// A new symbol stands for the rest, and has its turn later.
					front := body[:i+1]
					name := p.Add(front)
					nullable = append(nullable, !slices.ContainsFunc(front, func(s Symbol) bool { return !nullable[s] }))
					variants = withFront(variants, len(front), name, nullable[name])
					break
				}
				for _, v := range variants {
					variants = append(variants, v.Replace(i, i+1, nil))
				}
			}
			bodies = append(bodies, variants...)
		}
		p.Rules[head] = slices.DeleteFunc(bodies, func(f Form) bool { return len(f) == 0 })
	}
	return true
}

// withFront replaces the first n symbols of each form by front, and also by nothing if that is optional.
func withFront(forms []Form, n int, front Symbol, optional bool) []Form {
	var result []Form
	for _, f := range forms {
		result = append(result, f.Replace(0, n, Form{front}))
		if optional {
			result = append(result, f[n:])
		}
	}
	return result
}

func (g *Grammar) dropUnits(b *work.Budget) bool {
	rules := make([][]Form, len(g.Rules))
	seenBy := make([]int, len(g.Rules))
	for head := g.Letters; head < len(g.Rules); head++ {
		seenBy[head] = head + 1
		for queue := []Symbol{Symbol(head)}; len(queue) > 0; queue = queue[1:] {
			for _, body := range g.Rules[queue[0]] {
				if !b.Spend(len(body)) {
					return false
				}
				if s := body[0]; len(body) > 1 || g.IsLetter(s) {
					rules[head] = append(rules[head], body)
				} else if seenBy[s] != head+1 {
					seenBy[s] = head + 1
					queue = append(queue, s)
				}
			}
		}
		rules[head] = distinct(rules[head])
	}
	g.Rules = rules
	return true
}

// inline replaces each nonterminal that has one rule by that rule's body. This undoes the helpers
// of a normal form. It ends, for a cycle of such nonterminals would derive nothing.
func (g *Grammar) inline() {
	for head, bodies := range g.Rules {
		bodies = slices.Clone(bodies)
		for i, body := range bodies {
			for at := 0; at < len(body); {
				if only := g.Rules[body[at]]; len(only) == 1 && len(body)+len(only[0])-1 <= maxInlined {
					body = body.Replace(at, at+1, only[0])
				} else {
					at++
				}
			}
			bodies[i] = body
		}
		g.Rules[head] = bodies
	}
}
