// Package binary holds grammars in a numbered form in which no rule has more than two symbols.
//
// Rules of one head that begin alike share their beginning: A → xB | xC becomes A → xR, R → B | C.
// That keeps the language of every nonterminal and the number of its trees for every word, and the
// result is never larger than the grammar.
package binary

import "grade/solver/grammar"

// A Symbol is a number: [Epsilon], then the terminals, then the nonterminals, then rests of rules.
type Symbol int32

// Epsilon derives the empty word and nothing else. It fills up rules of fewer than two symbols.
const Epsilon Symbol = 0

// A Pair is the body of a rule. Left is [Epsilon] only if Right is.
type Pair struct{ Left, Right Symbol }

// A Grammar has rules of exactly two symbols.
type Grammar struct {
	Alphabet grammar.Alphabet // terminal i is symbol i+1
	Start    Symbol
	Rules    [][]Pair // by head; none for Epsilon and the terminals
	Shortest []int64  // the length of each symbol's shortest word: at most Huge, or Never

	numbers map[grammar.Symbol]Symbol
	best    []Pair // the rule that each symbol's shortest word begins with
}

// New converts g in about linear time.
func New(g *grammar.Grammar) *Grammar {
	bg := &Grammar{Alphabet: g.Alphabet(), Rules: [][]Pair{nil}, numbers: map[grammar.Symbol]Symbol{}}
	for _, t := range bg.Alphabet {
		bg.number(t.Symbol())
	}
	bg.Start = bg.number(g.Start.Symbol())
	var queue []group
	groupOf := map[Symbol]int{}
	for _, r := range g.Rules {
		head, body := bg.number(r.Head.Symbol()), make([]Symbol, len(r.Body))
		for i, s := range r.Body {
			body[i] = bg.number(s)
		}
		if _, ok := groupOf[head]; !ok {
			groupOf[head], queue = len(queue), append(queue, group{head: head})
		}
		queue[groupOf[head]].bodies = append(queue[groupOf[head]].bodies, body)
	}
	tails := map[Pair]Symbol{}
	for i := 0; i < len(queue); i++ {
		queue = append(queue, bg.factor(queue[i], tails)...)
	}
	bg.findShortest()
	return bg
}

// A group is the bodies of one head that are still to be converted.
type group struct {
	head   Symbol
	bodies [][]Symbol
}

// factor gives the head one rule for each first symbol, and returns the groups of the rests.
func (g *Grammar) factor(all group, tails map[Pair]Symbol) (open []group) {
	var firsts []Symbol
	rests := map[Symbol][][]Symbol{}
	for _, body := range all.bodies {
		if len(body) == 0 {
			g.Rules[all.head] = append(g.Rules[all.head], Pair{})
			continue
		}
		if rests[body[0]] == nil {
			firsts = append(firsts, body[0])
		}
		rests[body[0]] = append(rests[body[0]], body[1:])
	}
	for _, first := range firsts {
		var rest Symbol
		if bodies := rests[first]; len(bodies) == 1 {
			rest = g.chain(bodies[0], tails)
		} else {
			rest = g.fresh()
			open = append(open, group{rest, bodies})
		}
		g.Rules[all.head] = append(g.Rules[all.head], Pair{first, rest})
	}
	return open
}

// chain gives a symbol that derives the body alone. Equal ends of bodies share their symbols.
func (g *Grammar) chain(body []Symbol, tails map[Pair]Symbol) Symbol {
	if len(body) == 0 {
		return Epsilon
	}
	rest := body[len(body)-1]
	for i := len(body) - 2; i >= 0; i-- {
		pair := Pair{body[i], rest}
		if rest = tails[pair]; rest == Epsilon {
			rest = g.fresh()
			tails[pair], g.Rules[rest] = rest, []Pair{pair}
		}
	}
	return rest
}

func (g *Grammar) fresh() Symbol {
	g.Rules = append(g.Rules, nil)
	return Symbol(len(g.Rules) - 1)
}

func (g *Grammar) number(s grammar.Symbol) Symbol {
	n, ok := g.numbers[s]
	if !ok {
		n = g.fresh()
		g.numbers[s] = n
	}
	return n
}

// Number gives the number of a symbol, if it occurs in the grammar.
func (g *Grammar) Number(s grammar.Symbol) (Symbol, bool) {
	n, ok := g.numbers[s]
	return n, ok
}

// IsNonterminal reports whether s is a nonterminal of the grammar that was converted.
func (g *Grammar) IsNonterminal(s Symbol) bool {
	return int(s) > len(g.Alphabet) && int(s) <= len(g.numbers)
}

// Terminal gives the terminal that s is, if it is one.
func (g *Grammar) Terminal(s Symbol) (grammar.Terminal, bool) {
	if s == Epsilon || int(s) > len(g.Alphabet) {
		return "", false
	}
	return g.Alphabet[s-1], true
}

// Length gives the length of the shortest word that a body derives: at most Huge, or Never.
func (g *Grammar) Length(p Pair) int64 { return Add(g.Shortest[p.Left], g.Shortest[p.Right]) }
