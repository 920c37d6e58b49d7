// Package parse decides whether a grammar derives a word, and finds the trees by which it does.
//
// [Recognizer], [Trees] and [Derives] take any grammar as it is written. They need cubic time in the
// length of the word at worst, with 64 positions to a machine word, and far less on most grammars.
// [CYK] is the textbook's table for grammars in Chomsky normal form.
//
// The package uses none of the normal forms of package grammar, so it can confirm what they yield.
package parse

import (
	"slices"

	"grade/solver/grammar"
	"grade/solver/work"
)

// A symbol numbers a symbol of the grammar or a prefix of a rule's body.
type symbol int32

const (
	absent symbol = -1
	goal   symbol = 0 // its one production is the form that the input is to be derived from
)

// A production is a rule of at most two symbols. A unit rule has only left, an ε-rule neither.
type production struct{ head, left, right symbol }

// A role is everything that the parser knows about one symbol.
type role struct {
	name        grammar.Symbol
	named       bool // it is a symbol of the grammar; any other has one production
	nullable    bool
	productions []production // those with this head
	continued   []production // those of two symbols with this one on the left
	parents     []symbol     // the heads that derive this symbol alone by one production
}

// A Recognizer decides membership for one grammar. It is safe for concurrent use.
type Recognizer struct {
	numbers map[grammar.Symbol]symbol
	roles   []role
}

// NewRecognizer prepares a grammar, in linear time.
func NewRecognizer(g *grammar.Grammar) *Recognizer {
	return newRecognizer(g, grammar.Sentential{g.Start.Symbol()})
}

// Accepts reports whether the grammar derives w.
func (r *Recognizer) Accepts(w grammar.Word, b *work.Budget) (bool, error) {
	c, err := r.parse(w.Sentential(), b)
	return c != nil, err
}

// Derives reports whether from ⇒* to. Both forms may hold nonterminals.
func Derives(g *grammar.Grammar, from, to grammar.Sentential, b *work.Budget) (bool, error) {
	if !b.Spend(len(g.Rules) + len(from)) {
		return false, work.ErrSpent
	}
	c, err := newRecognizer(g, from).parse(to, b)
	return c != nil, err
}

// newRecognizer splits long bodies from the left, sharing equal prefixes. Unit rules and ε-rules
// stay, so the trees of the productions correspond one to one to those of the grammar.
func newRecognizer(g *grammar.Grammar, from grammar.Sentential) *Recognizer {
	r := &Recognizer{numbers: map[grammar.Symbol]symbol{}, roles: make([]role, 1, 2*len(g.Rules)+2)}
	prefixes := map[[2]symbol]symbol{}
	r.addRule(goal, from, prefixes)
	for _, rule := range g.Rules {
		r.addRule(r.number(rule.Head.Symbol()), rule.Body, prefixes)
	}
	r.markNullable()
	for s := range r.roles {
		for _, p := range r.roles[s].productions {
			r.index(p)
		}
	}
	return r
}

func (r *Recognizer) number(name grammar.Symbol) symbol {
	s, known := r.numbers[name]
	if !known {
		s = symbol(len(r.roles))
		r.numbers[name] = s
		r.roles = append(r.roles, role{name: name, named: true})
	}
	return s
}

func (r *Recognizer) addRule(head symbol, body grammar.Sentential, prefixes map[[2]symbol]symbol) {
	left, right := absent, absent
	for i, name := range body {
		if i == 0 {
			left = r.number(name)
			continue
		}
		if i > 1 {
			prefix, known := prefixes[[2]symbol{left, right}]
			if !known {
				prefix = symbol(len(r.roles))
				prefixes[[2]symbol{left, right}] = prefix
				r.roles = append(r.roles, role{productions: []production{{prefix, left, right}}})
			}
			left = prefix
		}
		right = r.number(name)
	}
	r.roles[head].productions = append(r.roles[head].productions, production{head, left, right})
}

// vanishes reports whether a place in a production can stand for ε.
func (r *Recognizer) vanishes(s symbol) bool { return s == absent || r.roles[s].nullable }

func (r *Recognizer) markNullable() {
	var agenda []production
	for s := range r.roles {
		if slices.Contains(r.roles[s].productions, production{symbol(s), absent, absent}) {
			agenda = append(agenda, production{symbol(s), absent, absent})
		}
	}
	if agenda == nil {
		return
	}
	uses := make([][]production, len(r.roles))
	for s := range r.roles {
		for _, p := range r.roles[s].productions {
			for _, child := range [2]symbol{p.left, p.right} {
				if child != absent {
					uses[child] = append(uses[child], p)
				}
			}
		}
	}
	for next := 0; next < len(agenda); next++ {
		if p := agenda[next]; !r.roles[p.head].nullable && r.vanishes(p.left) && r.vanishes(p.right) {
			r.roles[p.head].nullable = true
			agenda = append(agenda, uses[p.head]...)
		}
	}
}

// index files a production under the symbols of its body.
func (r *Recognizer) index(p production) {
	if p.left == absent {
		return
	}
	left := &r.roles[p.left]
	if r.vanishes(p.right) {
		left.parents = append(left.parents, p.head)
	}
	if p.right == absent {
		return
	}
	left.continued = append(left.continued, p)
	if left.nullable {
		r.roles[p.right].parents = append(r.roles[p.right].parents, p.head)
	}
}
