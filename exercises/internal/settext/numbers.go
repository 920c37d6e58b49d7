package settext

import (
	"slices"
	"strings"

	"grade/internal/msg"
	"grade/solver/set/syntax"
)

// A relation is a comparison by the operators of the syntax tree.
type relation struct {
	op                           syntax.Op
	swapped, negated, congruence bool
}

// relations holds the spellings of the comparisons, each before those that it begins with.
var relations = []struct {
	spellings []string
	relation
}{
	{[]string{"!=", "≠", "<>", "/=", "=/=", "=!", "not =", "=\u0338", "ungleich"}, relation{op: syntax.Equal, negated: true}},
	{[]string{"≢", "not ≡", "!≡"}, relation{op: syntax.Equal, negated: true, congruence: true}},
	{[]string{"≡"}, relation{op: syntax.Equal, congruence: true}},
	{[]string{"<=", "≤", "=<"}, relation{op: syntax.LessEqual}},
	{[]string{">=", "≥"}, relation{op: syntax.LessEqual, swapped: true}},
	{[]string{"<"}, relation{op: syntax.Less}},
	{[]string{">"}, relation{op: syntax.Less, swapped: true}},
	{[]string{"==", "=", "equals", "gleich"}, relation{op: syntax.Equal}},
}

func (p *parser) relation() (relation, bool) {
	for _, r := range relations {
		if !p.sees("=>") && p.accept(r.spellings...) {
			return r.relation, true
		}
	}
	return relation{}, false
}

func (p *parser) seesRelation() (relation, bool) {
	at := p.at
	r, ok := p.relation()
	p.at = at
	return r, ok
}

func (p *parser) compare(r relation, left, right *node) *node {
	if r.swapped {
		left, right = right, left
	}
	left, leftBelow := p.fraction(left)
	right, rightBelow := p.fraction(right)
	return p.negatedIf(r.negated, p.apply(r.op, p.scaled(left, rightBelow), p.scaled(right, leftBelow)))
}

func (p *parser) negatedIf(negated bool, n *node) *node {
	if negated {
		return p.apply(syntax.Not, n)
	}
	return n
}

// each demands something of every term of a list.
func (p *parser) each(terms []*node, demand func(*node) *node) *node {
	conditions := make([]*node, len(terms))
	for i, term := range terms {
		conditions[i] = demand(term)
	}
	return p.join(syntax.And, conditions...)
}

// moreTerms reads the rest of a list such as i, j, k.
func (p *parser) moreTerms(first *node, separators ...string) []*node {
	terms := []*node{first}
	for {
		next := p.try(func() *node {
			if !p.accept(separators...) {
				return nil
			}
			return p.term()
		})
		if next == nil {
			return terms
		}
		terms = append(terms, next)
	}
}

// numberAtom reads a statement about one term or about each of a list.
func (p *parser) numberAtom() *node {
	first := p.term()
	if first == nil {
		return nil
	}
	terms := p.moreTerms(first, ",", "and", "und")
	if _, ok := p.seesRelation(); ok {
		return p.chain(terms)
	}
	if len(terms) == 1 && !p.sees("||") || p.sees("| |") && first.Op == syntax.Number {
		if negated := p.accept("∤", "does not divide"); negated || p.accept("|", "divides", "teilt") {
			return p.negatedIf(negated, p.divisible(p.term(), first))
		}
	}
	p.accept("is", "ist", "are", "sind")
	negated := p.accept("not", "nicht", "keine", "kein")
	if p.accept("∉") {
		negated = true
	} else if !p.acceptElementOf() {
		return p.property(terms, negated)
	}
	holds := p.numberSet(terms)
	if holds == nil {
		return nil
	}
	return p.each(terms, func(term *node) *node { return p.negatedIf(negated, holds(term)) })
}

func (p *parser) divisible(term, by *node) *node {
	return p.apply(syntax.Equal, p.apply(syntax.Mod, term, by), number(0))
}

// property reads even, prime, divisible by 3 and the like.
func (p *parser) property(terms []*node, negated bool) *node {
	var holds func(*node) *node
	switch p.accept("both", "beide", "a", "eine", "ein"); {
	case p.accept("even", "gerade"):
		holds = func(term *node) *node { return p.divisible(term, number(2)) }
	case p.accept("odd", "ungerade"):
		holds = func(term *node) *node { return p.apply(syntax.Equal, p.apply(syntax.Mod, term, number(2)), number(1)) }
	case p.accept("prime number", "prime", "primzahl", "prim"):
		holds = func(term *node) *node { return p.apply(syntax.Prime, term) }
	case p.accept("arbitrary", "beliebig"):
		holds = p.atLeast(0)
	case p.accept("perfect square", "square", "quadratzahl"):
		root := &node{Op: syntax.NumberVariable, Name: "r_{root}"}
		holds = func(term *node) *node {
			return p.apply(syntax.Exists, root, p.compare(relation{op: syntax.Equal}, term, p.apply(syntax.Multiply, root, root)))
		}
	case p.accept("divisible by", "multiple of", "teilbar durch", "vielfaches von", "durch"):
		by := p.term()
		p.accept("teilbar")
		holds = func(term *node) *node { return p.divisible(term, by) }
	default:
		return p.expected(msg.SetWantRelation)
	}
	p.accept("ist", "sind")
	return p.each(terms, func(term *node) *node { return p.negatedIf(negated, holds(term)) })
}

// chain reads the comparisons that follow a list of terms.
func (p *parser) chain(left []*node) *node {
	var conditions []*node
	for {
		r, ok := p.relation()
		if !ok {
			return p.join(syntax.And, conditions...)
		}
		if r == (relation{op: syntax.Equal}) {
			if holds := p.bareNumbers(); holds != nil {
				return p.join(syntax.And, append(conditions, p.each(left, holds))...)
			}
		}
		at := p.skip()
		term := p.term()
		if term == nil {
			return nil
		}
		right := p.rightSide(left, r, term)
		compare := p.comparison(r, left[0], right, at)
		conditions = append(conditions, p.each(left, func(l *node) *node {
			return p.each(right, func(term *node) *node { return compare(l, term) })
		}))
		left = right
	}
}

// rightSide decides whether the comma after a term goes on with a list, as in 0 < i, j and in
// 0 ≤ i,j ≤ n, or begins the next condition, as in i < j, k > 0.
func (p *parser) rightSide(left []*node, r relation, first *node) []*node {
	at := p.at
	terms := p.moreTerms(first, ",")
	if len(terms) == 1 {
		return terms
	}
	next, goesOn := p.seesRelation()
	if !goesOn && (p.rest() == "" || p.sees("}", ")", ";") || p.sees(ands...) || p.sees(ors...)) {
		return terms
	}
	isBetween := goesOn && left[0].Op == syntax.Number && r.op != syntax.Equal && next.op != syntax.Equal &&
		r.swapped == next.swapped && !slices.ContainsFunc(terms[1:], first.Equal) &&
		!slices.ContainsFunc(terms, func(term *node) bool { return term.Op == syntax.Number })
	if isBetween && !strings.Contains(p.text[at:p.at], ", ") {
		return terms
	}
	if isBetween {
		p.refuse(at, msg.SetCommaInChain.With())
	}
	p.at = at
	return terms[:1]
}

// comparison reads a (mod k) that follows, and tells n = 1 mod 3 from n mod 3 = 1.
func (p *parser) comparison(r relation, left *node, right []*node, at int) func(left, right *node) *node {
	var modulus *node
	last := right[len(right)-1]
	switch {
	case r.op != syntax.Equal:
	case p.accept("( mod", "( modulo"):
		if modulus = p.closedBy(")", p.term()); modulus == nil {
			return func(_, _ *node) *node { return nil }
		}
	case last.Op == syntax.Mod && !p.braced[last] && left.Op != syntax.Mod && (left.Op != syntax.Number || r.congruence):
		if r.congruence || last.Args[0].Op == syntax.Number {
			right[len(right)-1], modulus = last.Args[0], last.Args[1]
		} else if !strings.Contains(p.text[at:p.at], "%") {
			p.refuse(at, msg.SetModulus.With())
		}
	}
	if modulus == nil {
		return func(left, right *node) *node { return p.compare(r, left, right) }
	}
	return func(left, right *node) *node {
		if right.Op == syntax.Number && modulus.Op == syntax.Number && right.Value < modulus.Value {
			return p.compare(r, p.apply(syntax.Mod, left, modulus), right)
		}
		return p.negatedIf(r.negated, p.divisible(p.apply(syntax.Subtract, left, right), modulus))
	}
}
