package settext

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"grade/exercises/internal/typed"
	"grade/internal/msg"
	"grade/solver/set/syntax"
)

// language reads unions and differences. Only where barIsUnion is | one of their signs.
func (p *parser) language(barIsUnion bool) *node {
	n := p.intersection()
	for n != nil {
		switch {
		case p.accept("∪", "union", "vereinigt mit", "vereinigt") || p.acceptUnionLetter() || barIsUnion && p.accept("|"),
			p.head == nil && p.accept("or", "oder"):
			n = p.join(syntax.Union, n, p.intersection())
		case p.sees("+") && !p.seesLetter():
			if p.isTight() {
				p.plusAt[1] = p.at + 1
			}
			p.accept("+")
			n = p.join(syntax.Union, n, p.intersection())
		case !p.sees(`\/`, "->") && p.accept("∖", `\`, "-", "without", "ohne"):
			n = p.apply(syntax.Minus, n, p.intersection())
		default:
			return n
		}
	}
	return nil
}

// acceptUnionLetter passes over a U or u that stands between two sets.
func (p *parser) acceptUnionLetter() bool {
	if !p.seesUnionLetter() {
		return false
	}
	p.at = p.skip() + 1
	return true
}

func (p *parser) seesUnionLetter() bool {
	before, rest := strings.TrimRight(p.text[:p.at], "*+^ "), p.rest()
	return (p.run() == "U" || p.run() == "u" && p.head == nil) && !p.seesLetter() &&
		strings.HasSuffix(before, "}") && strings.HasPrefix(strings.TrimLeft(rest[1:], " \n"), "{")
}

func (p *parser) intersection() *node {
	n := p.concatenation()
	for n != nil && p.accept("∩") {
		n = p.apply(syntax.Intersect, n, p.concatenation())
	}
	return n
}

func (p *parser) concatenation() *node {
	items := []*node{p.try(p.repetition)}
	for items[len(items)-1] != nil {
		switch {
		case !p.seesLetter() && p.accept("·"), p.seesOperand():
			items = append(items, p.try(p.repetition))
		default:
			return p.join(syntax.Concat, items...)
		}
	}
	return nil
}

// seesOperand reports whether a concatenation goes on.
func (p *parser) seesOperand() bool {
	switch r := p.peek(); {
	case p.rest() == "" || p.seesUnionLetter() || p.seesMakeshiftElement() || p.depth == 0 && (p.seesDefinition() || p.seesNewLine()):
		return false
	case p.seesLetter() && !p.seesProse(), p.sees(emptyWords...), p.sees("sigma"), p.seesReversal():
		return true
	case isNameLetter(r):
		return !p.seesProse() && !p.sees(suchThat...)
	case r == '#':
		return p.Alphabet == nil
	case r == '(':
		return !p.sees("( mod")
	default:
		return unicode.IsDigit(r) || strings.ContainsRune(`{"εΣ∅$@[]`, r)
	}
}

func (p *parser) seesNewLine() bool {
	return strings.Contains(p.text[p.at:p.nextAt()], "\n")
}

// alphabetLetter gives the longest letter of the alphabet that comes next. Where a letter is also a
// sign of the notation, it is the sign, and the letter needs quotes.
func (p *parser) alphabetLetter() string {
	longest, rest := "", p.rest()
	for _, t := range p.Alphabet {
		if len(t) > len(longest) && strings.HasPrefix(rest, string(t)) && !isOneOf(string(t), `{}|,:^"=<>;`) {
			longest = string(t)
		}
	}
	if (longest == "(" || longest == ")") && !p.parenthesesAreLetters() {
		return ""
	}
	return longest
}

// parenthesesAreLetters reports whether the text has a parenthesis where no group can have one, as
// in (^n )^n.
func (p *parser) parenthesesAreLetters() bool {
	return p.isLetter("(") && (strings.Contains(p.text, "(^") || strings.Contains(p.text, "{(,") || strings.Contains(p.text, "()"))
}

func (p *parser) seesLetter() bool { return p.alphabetLetter() != "" }

// repetition reads an operand with its stars, powers and reversals.
func (p *parser) repetition() *node {
	n := p.operand()
	for n != nil {
		switch {
		case p.accept("^ *", "^ { * }", "^ ( * )"), (!p.seesLetter() || p.followsGroup()) && p.accept("*"):
			n = p.apply(syntax.Star, n)
		case p.accept("^ +", "^ { + }", "^ ( + )"), p.acceptOneOrMore():
			n = p.join(syntax.Concat, n, p.apply(syntax.Star, n))
		case p.isTight() && p.peek() == '?' && !p.seesLetter() && p.accept("?"):
			n = p.join(syntax.Union, n, p.apply(syntax.Concat))
		case p.acceptReversal(n):
			n = p.apply(syntax.Reverse, n)
		case (p.braced[n] || n.Op == syntax.Builder) && p.sees("^ c", "^ C", "^ { c }", "^ { C }"):
			return p.refuse(p.skip(), msg.SetComplement.With())
		case p.seesCaretAsAnd():
			return n
		case p.accept("^"):
			n = p.apply(syntax.Power, n, p.exponent())
		default:
			return n
		}
	}
	return nil
}

// followsGroup reports whether a bracket has just been closed. A * there is a star, even if the
// alphabet has that letter.
func (p *parser) followsGroup() bool {
	return p.isTight() && (p.text[p.at-1] == '}' || p.text[p.at-1] == ')' && !p.parenthesesAreLetters())
}

// seesCaretAsAnd reports whether a ^ between spaces comes next in a condition.
func (p *parser) seesCaretAsAnd() bool {
	return p.head != nil && !p.isTight() && strings.HasPrefix(p.rest(), "^ ")
}

// acceptOneOrMore passes over a + that clings to its operand and has none on its other side.
func (p *parser) acceptOneOrMore() bool {
	at := p.at
	if !p.isTight() || p.seesLetter() || !p.accept("+") {
		return false
	}
	if p.isTight() && p.seesOperand() {
		p.at = at
		return false
	}
	if p.text[at-1] != '}' && p.text[at-1] != ')' {
		p.plusAt[0] = at + 1
	}
	return true
}

// acceptReversal passes over ^R and its kin. ^r is a power unless it follows a word's name.
func (p *parser) acceptReversal(base *node) bool {
	if p.accept("^ rev", "^ { rev }", "^ ( rev )", "^ { R }", "^ ( R )", "^ { T }", "^ - 1", "^ { - 1 }", "^ ( - 1 )") {
		return true
	}
	marks := []string{"^R", "^T"}
	if slices.ContainsFunc(p.namesIn(base), p.isUsualWordName) {
		marks = append(marks, "^r", "^{r}", "^(r)")
		if !p.isLetter("R") && base.Op == syntax.Letter {
			marks = append(marks, "R")
		}
	}
	for _, mark := range marks {
		if strings.HasPrefix(p.text[p.at:], mark) {
			p.at += len(mark)
			return true
		}
	}
	return false
}

var (
	emptyWords = []string{"ε", "λ", "Λ", "epsilon", "eps", "lambda", `""`, "''"}
	reversals  = []string{"reverse (", "reversed (", "rev (", "mirror (", "spiegel (", "sp ("}
)

func (p *parser) seesReversal() bool { return p.sees(reversals...) }

func (p *parser) operand() *node {
	at := p.skip()
	name := p.alphabetLetter()
	switch {
	case len(p.run()) > len(name) && p.accept(emptyWords...):
		return p.apply(syntax.Concat)
	case p.accept(reversals...):
		return p.apply(syntax.Reverse, p.closedBy(")", p.language(true)))
	case name != "" && !p.seesProse():
		p.at += len(name)
		return p.bareName(name, at)
	case p.accept(emptyWords...) || p.acceptLoneE():
		return p.apply(syntax.Concat)
	case p.accept("∅", "emptyset", "empty set", "leere menge"):
		return p.apply(syntax.Union)
	case p.accept("Σ", "sigma"):
		if p.sigmaAt < 0 {
			p.sigmaAt = at
		}
		return p.sigma
	case p.accept("("):
		return p.closedBy(")", p.language(true))
	case p.accept("{"):
		return p.braces()
	case typed.QuotedLength(p.rest()) > 0:
		p.at += typed.QuotedLength(p.rest())
		return letter(typed.Unquote(p.text[at:p.at]))
	}
	return p.foreignName()
}

// acceptLoneE passes over an e that an answer has for ε, as a whole element or side.
func (p *parser) acceptLoneE() bool {
	before := strings.TrimRight(p.text[:p.skip()], " \n")
	last, _ := utf8.DecodeLastRuneInString(before)
	if p.Author || p.Alphabet == nil || before != "" && !strings.ContainsRune("{(,|=≠+", last) || p.sees("e ^") {
		return false
	}
	return p.accept("e", "€")
}

// foreignName reads what is not in the alphabet: a defined language, a variable, or another letter.
func (p *parser) foreignName() *node {
	at, r := p.skip(), p.peek()
	if unicode.IsDigit(r) || strings.ContainsRune("#$@[]", r) {
		p.at += utf8.RuneLen(r)
		return letter(string(r))
	}
	if !isNameLetter(r) || p.seesProse() {
		return p.expected(msg.SetWantWord)
	}
	if unicode.IsUpper(r) {
		if name, _ := p.indexedName(false); p.defined[name] != nil {
			return p.defined[name]
		}
		p.at = at
	}
	digitsAreLetters := p.isLetter("0") || p.isLetter("1") || !p.isUsualWordName(string(r))
	if p.Alphabet == nil && strings.Contains(p.text, "0") && strings.Contains(p.text, "1") {
		digitsAreLetters = true
	}
	name, _ := p.indexedName(digitsAreLetters)
	return p.bareName(name, at)
}

func (p *parser) bareName(name string, at int) *node {
	n := letter(name)
	if first, _ := utf8.DecodeRuneInString(name); isNameLetter(first) {
		p.places[n] = at
	}
	return n
}

// isUsualWordName reports whether a name is one that words commonly have, and is no letter.
func (p *parser) isUsualWordName(name string) bool { return isUsualName(name) && !p.isLetter(name) }

func isUsualName(name string) bool {
	first, _ := utf8.DecodeRuneInString(name)
	return strings.ContainsRune("stuvwxyzαβγωσ", first)
}

// namesIn lists the bare names that n has in words.
func (p *parser) namesIn(n *node) []string {
	var names []string
	n.Walk(func(n *node) bool {
		if _, bare := p.places[n]; bare && n.Op == syntax.Letter {
			names = append(names, n.Name)
		}
		return true
	})
	return names
}
