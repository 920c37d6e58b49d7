package settext

import (
	"slices"
	"strings"
	"unicode/utf8"

	"grade/internal/msg"
	"grade/solver/set/syntax"
)

var (
	suchThat = []string{
		"such that", "so that", "s.t.", "where", "with", "so dass", "sodass", "so daß", "wobei", "mit", "für die gilt",
	}
	bars      = slices.Concat([]string{"|", ":", ";", "/"}, suchThat)
	elementOf = []string{"∈", "in", "aus", "is in", "ist in", "element of", "element von", "element", "elem", "€"}
)

// seesMakeshiftElement reports whether an ε, e or E comes next between a variable and a set, where it
// is typed for ∈.
func (p *parser) seesMakeshiftElement() bool {
	r, size := utf8.DecodeRuneInString(p.rest())
	before, _ := utf8.DecodeLastRuneInString(strings.TrimRight(p.text[:p.at], " "))
	after, _ := utf8.DecodeRuneInString(strings.TrimLeft(p.rest()[size:], " "))
	return (r == 'ε' || (r == 'e' || r == 'E') && !p.seesLetter() && !p.isTight() && p.Alphabet != nil) &&
		isNameLetter(before) && before > 'h' && !p.isLetter(string(before)) && strings.ContainsRune("{ΣℕN", after)
}

func (p *parser) seesElementOf() bool { return p.sees(elementOf...) || p.seesMakeshiftElement() }

func (p *parser) acceptElementOf() bool {
	if p.seesMakeshiftElement() {
		p.at = p.skip() + utf8.RuneLen(p.peek())
		return true
	}
	return p.accept(elementOf...)
}

// braces reads a list of elements or a builder, after its opening brace.
func (p *parser) braces() *node {
	if p.accept("}") {
		return p.apply(syntax.Union)
	}
	var items []*node
	for barred, hasVariable := false, false; ; { // in {a|b} the bar has been used up
		items = append(items, p.language(false))
		list := p.apply(syntax.Union, items...)
		if list == nil {
			return nil
		}
		if p.accept("}") {
			p.braced[list] = true
			return list
		}
		hasVariable = hasVariable || p.mayHaveVariable(items[len(items)-1])
		if !barred && (hasVariable || !p.sees(",")) {
			if n := p.try(func() *node { return p.closedBy("}", p.builder(p.join(syntax.Union, items...))) }); n != nil {
				return n
			}
		}
		if barred = barred || p.sees("|"); !p.accept(",", "|", ";") {
			return p.expected(msg.SetWantBar)
		}
	}
}

func (p *parser) mayHaveVariable(n *node) bool {
	return len(variablesIn(n)) > 0 || slices.ContainsFunc(p.namesIn(n), p.mayBeUndeclared)
}

// builder reads what follows a pattern: perhaps its domain, then a bar and the condition.
func (p *parser) builder(pattern *node) *node {
	if pattern == nil {
		return nil
	}
	head, wordNames := p.head, p.wordNames
	defer func() { p.head, p.wordNames = head, wordNames }()
	p.head = pattern
	p.noteWords(pattern)
	var conditions []*node
	if at := p.nextAt(); p.acceptElementOf() {
		if conditions = append(conditions, p.membership(at, pattern)); conditions[0] == nil || p.sees("}") {
			return p.apply(syntax.Builder, pattern, conditions[0])
		}
	}
	separated := p.accept(",")
	if !p.accept(bars...) && !separated && !p.sees(forAll...) && !p.accept("for", "für") {
		return p.expected(msg.SetWantBar)
	}
	return p.apply(syntax.Builder, pattern, p.join(syntax.And, append(conditions, p.conditions())...))
}

// noteWords remembers that the names in n stand for words or letters, unless n also has them as numbers.
func (p *parser) noteWords(n *node) {
	for _, name := range p.namesIn(n) {
		if !mentions(n, syntax.NumberVariable, name) && !p.isNumberName(name) && !slices.Contains(p.wordNames, name) {
			p.wordNames = append(slices.Clip(p.wordNames), name)
		}
	}
}

func mentions(n *node, op syntax.Op, name string) bool {
	return n.Op == op && n.Name == name || slices.ContainsFunc(n.Args, func(arg *node) bool { return mentions(arg, op, name) })
}

// membership reads the language after word ∈.
func (p *parser) membership(at int, words ...*node) *node {
	domain := p.language(false)
	if domain == nil {
		return nil
	}
	if _, bare := p.places[domain]; bare {
		return p.refuse(p.places[domain], msg.SetUnknownDomain.With(msg.Formal(domain.Name)))
	}
	p.noteWords(domain)
	var conditions []*node
	for _, word := range words {
		if !word.IsWord() {
			return p.refuse(at, msg.SetNotAWord.With())
		}
		in := p.apply(syntax.In, word, domain)
		p.domains[in] = true
		p.noteWords(word)
		conditions = append(conditions, in)
	}
	return p.join(syntax.And, conditions...)
}
