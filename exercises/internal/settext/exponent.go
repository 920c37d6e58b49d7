package settext

import (
	"strings"
	"unicode"

	"grade/solver/set/syntax"
)

// exponent reads what follows ^ in a word.
func (p *parser) exponent() *node {
	head := p.head
	p.head = nil // here a name is a number, even if it is a letter elsewhere
	above, below := p.fraction(p.try(p.looseExponent))
	if p.head = head; below == 1 {
		return above
	}
	return p.apply(syntax.Divide, above, number(below))
}

// looseExponent reads an exponent in brackets, or one like 2n+1 that only a space or a letter ends.
func (p *parser) looseExponent() *node {
	if strings.ContainsRune("({|#⌊⌈", p.peek()) {
		return p.factorials(p.primary())
	}
	n := p.looseProduct()
	for n != nil && p.isTight() {
		next := p.try(func() *node {
			op, ok := p.additive()
			if !ok || !p.isTight() || !p.seesLooseNumber() && !p.seesLooseVariable() {
				return nil
			}
			return p.apply(op, n, p.looseProduct())
		})
		if next == nil {
			break
		}
		n = next
	}
	return n
}

// seesLooseNumber reports whether digits come next that are not the base of a power or a star.
func (p *parser) seesLooseNumber() bool {
	return p.digits() != "" && (len(p.digits()) > 1 || !p.seesRepeatedDigit())
}

func (p *parser) seesRepeatedDigit() bool {
	digits := p.digits()
	after := p.rest()[len(digits):]
	return (strings.HasPrefix(after, "^") || strings.HasPrefix(after, "*")) &&
		(p.isLetter(digits[len(digits)-1:]) || p.Alphabet == nil && strings.ContainsAny(digits[len(digits)-1:], "01"))
}

// seesLooseVariable reports whether the name that comes next belongs to an exponent without brackets.
func (p *parser) seesLooseVariable() bool {
	r := p.peek()
	if !isNameLetter(r) || p.seesLetter() || p.seesProse() {
		return false
	}
	if strings.ContainsRune("ijklmnpqN", r) {
		return true
	}
	// Any other name is a number if it is also an exponent by itself.
	return strings.Contains(p.text, "^"+string(r)) && !unicode.IsUpper(r)
}

func (p *parser) looseProduct() *node {
	var n *node
	digitsAreLetters := p.Alphabet == nil || p.isLetter("1") || p.isLetter("2")
	if digits := p.digits(); digits == "" {
		n = p.variable(digitsAreLetters)
	} else {
		if len(digits) > 1 && p.seesRepeatedDigit() {
			digits = digits[:len(digits)-1]
		}
		n = p.number(digits)
	}
	for n = p.factorials(n); n != nil && p.isTight(); {
		at := p.at
		if p.accept("*", "·"); p.isTight() && p.seesLooseVariable() {
			n = p.apply(syntax.Multiply, n, p.factorials(p.variable(digitsAreLetters)))
			continue
		}
		if p.at = at; !p.sees("^ *", "^ +", "^ R") && p.accept("^") {
			return p.apply(syntax.Raise, n, p.try(p.looseExponent))
		}
		if p.accept("/") && p.isTight() && p.digits() != "" {
			return p.apply(syntax.Divide, n, p.number(p.digits()))
		}
		p.at = at
		break
	}
	return n
}
