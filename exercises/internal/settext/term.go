package settext

import (
	"slices"
	"strconv"
	"strings"

	"grade/internal/msg"
	"grade/solver/set/syntax"
)

var modSigns = []string{"mod", "modulo", "%"}

// term reads arithmetic. mod takes the whole sum before it, back to the previous mod.
func (p *parser) term() *node {
	n := p.remainder()
	for n != nil {
		op, ok := p.additive()
		if !ok {
			break
		}
		n = p.apply(op, n, p.remainder())
	}
	return n
}

func (p *parser) additive() (syntax.Op, bool) {
	if p.accept("+") {
		return syntax.Add, true
	}
	return syntax.Subtract, !p.sees("->") && p.accept("-")
}

func (p *parser) remainder() *node {
	n := p.sum()
	for n != nil && p.accept(modSigns...) {
		n = p.apply(syntax.Mod, n, p.try(p.power))
	}
	return n
}

func (p *parser) sum() *node {
	n := number(0)
	if !p.sees("-") {
		n = p.product()
	}
	for n != nil {
		op, ok := p.additive()
		if !ok {
			break
		}
		n = p.apply(op, n, p.product())
	}
	return n
}

func (p *parser) product() *node {
	n := p.try(p.power)
	for n != nil {
		switch {
		case p.accept("*", "·"):
			n = p.apply(syntax.Multiply, n, p.try(p.power))
		case !p.sees(`/\`, "/=") && p.accept("/"):
			n = p.apply(syntax.Divide, n, p.try(p.power))
		default:
			factor := p.impliedFactor(n)
			if factor == nil {
				return n
			}
			n = p.apply(syntax.Multiply, n, factor)
		}
	}
	return nil
}

// impliedFactor reads the n of 2n. A space may come between only after a number.
func (p *parser) impliedFactor(left *node) *node {
	r := p.peek()
	if !p.isTight() && left.Op != syntax.Number && r != '#' || p.sees("( mod", "v ", "s.t.") || p.seesProse() ||
		p.seesMakeshiftElement() || !isNameLetter(r) && !strings.ContainsRune("(|#", r) {
		return nil
	}
	return p.try(p.power)
}

func (p *parser) power() *node {
	n := p.factorials(p.primary())
	if n != nil && !p.seesCaretAsAnd() && p.accept("^", "**") {
		return p.apply(syntax.Raise, n, p.try(p.power))
	}
	return n
}

// factorials reads the ! after a term. n!=m is n ≠ m, and n! = m a factorial.
func (p *parser) factorials(n *node) *node {
	for n != nil && p.isTight() && !p.sees("!=") && p.accept("!") {
		n = p.apply(syntax.Factorial, n)
	}
	return n
}

func (p *parser) primary() *node {
	if p.digits() != "" {
		return p.number(p.digits())
	}
	if n := p.measure(); n != nil {
		return n
	}
	switch {
	case p.accept("("):
		return p.enclosed(p.closedBy(")", p.term()))
	case p.accept("{"):
		return p.enclosed(p.closedBy("}", p.term()))
	case p.accept("|"):
		inner := p.closedBy("|", p.sum())
		return p.apply(syntax.Max, inner, p.apply(syntax.Subtract, number(0), inner))
	case p.sees("max (", "min (", "max {", "min {"):
		return p.extremum()
	case p.accept("⌊", `\lfloor`, "floor ("):
		return p.rounded(false)
	case p.accept("⌈", `\lceil`, "ceil ("):
		return p.rounded(true)
	case p.accept(`\frac`):
		return p.apply(syntax.Divide, p.try(p.primary), p.try(p.primary))
	case p.seesProse():
		return p.expected(msg.SetWantTerm)
	}
	return p.variable(false)
}

// enclosed notes that a term was in brackets.
func (p *parser) enclosed(n *node) *node {
	if n != nil && n.Op == syntax.Mod {
		p.braced[n] = true
	}
	return n
}

func (p *parser) number(digits string) *node {
	at := p.skip()
	value, err := strconv.Atoi(digits)
	p.at += len(digits)
	if err != nil || value > maxNumber {
		p.at = at
		return p.expected(msg.SetWantSmallNumber)
	}
	return number(value)
}

func (p *parser) variable(digitsAreLetters bool) *node {
	at := p.skip()
	name, ok := p.indexedName(digitsAreLetters)
	if !ok || slices.Contains(p.wordNames, name) && p.head != nil {
		p.at = at
		return p.expected(msg.SetWantTerm)
	}
	n := &node{Op: syntax.NumberVariable, Name: name}
	p.places[n] = at
	return n
}

// extremum reads max(i, j, ...) or min(i, j, ...).
func (p *parser) extremum() *node {
	isMax := p.accept("max")
	end := "}"
	if p.accept("min"); p.accept("(") {
		end = ")"
	} else {
		p.accept("{")
	}
	n := p.term()
	for n != nil && p.accept(",") {
		next := p.term()
		if larger := p.apply(syntax.Max, n, next); isMax {
			n = larger
		} else {
			n = p.apply(syntax.Subtract, p.apply(syntax.Add, n, next), larger)
		}
	}
	return p.closedBy(end, n)
}

// rounded reads the rest of ⌊n/2⌋ or ⌈n/2⌉.
func (p *parser) rounded(up bool) *node {
	inner := p.term()
	if inner == nil {
		return nil
	}
	if !p.accept("⌋", `\rfloor`, "⌉", `\rceil`, ")") {
		return p.expected(msg.SetWantParenthesis)
	}
	above, below := p.fraction(inner)
	if up {
		above = p.apply(syntax.Add, above, number(below-1))
	}
	return p.apply(syntax.Divide, p.apply(syntax.Subtract, above, p.apply(syntax.Mod, above, number(below))), number(below))
}

// fraction puts a term over one denominator, so that i ≤ j/2 is not bound to an even j.
func (p *parser) fraction(n *node) (above *node, below int) {
	if n == nil || (n.Op < syntax.Add || n.Op > syntax.Divide) && n.Op != syntax.Max {
		return n, 1
	}
	left, leftBelow := p.fraction(n.Args[0])
	right, rightBelow := p.fraction(n.Args[1])
	switch {
	case left == nil || right == nil:
		return nil, 1
	case n.Op == syntax.Divide && (right.Op != syntax.Number || right.Value == 0):
		return p.refuse(p.at, msg.SetDivisor.With()), 1
	case n.Op == syntax.Divide:
		above, below = p.scaled(left, rightBelow), leftBelow*right.Value
	case n.Op == syntax.Multiply:
		above, below = p.apply(n.Op, left, right), leftBelow*rightBelow
	default:
		above, below = p.apply(n.Op, p.scaled(left, rightBelow), p.scaled(right, leftBelow)), leftBelow*rightBelow
	}
	if below > maxNumber {
		return p.refuse(p.at, msg.SetTooComplex.With()), 1
	}
	return above, below
}

func (p *parser) scaled(n *node, factor int) *node {
	if factor == 1 {
		return n
	}
	if n != nil && n.Op == syntax.Number && n.Value*factor <= maxNumber {
		return number(n.Value * factor)
	}
	return p.apply(syntax.Multiply, number(factor), n)
}
