package rules

import (
	"strings"
	"unicode"

	"grade/exercises/internal/lexicon"
	"grade/exercises/internal/typed"
	"grade/solver/grammar"
)

// A role is what a statement turns out to be.
type role int

const (
	undecided role = iota
	isRule
	isDeclaration
)

// A classifier decides the clear statements first, because they tell the names that decide the rest.
type classifier struct {
	*reader
	statements []statement
	roles      []role
	strong     map[grammar.Nonterminal]bool // heads of rules with a proper arrow
	used       map[string]bool              // see isUsed
}

func (r *reader) classify(statements []statement) error {
	c := classifier{reader: r, statements: statements, roles: make([]role, len(statements)), strong: map[grammar.Nonterminal]bool{}}
	for i, s := range statements {
		if c.takeDeclaration(s) {
			c.roles[i] = isDeclaration
		}
	}
	c.makeLexicon()
	for _, test := range [...]func(statement) bool{c.isPlainRule, c.isRuleInSentence, c.isWeakRule} {
		var found []int
		for i, s := range statements {
			if c.roles[i] == undecided && s.arrow != noArrow && r.isName(r.at(s.head)) && test(s) {
				found = append(found, i)
			}
		}
		for _, i := range found {
			c.declareHead(i, i == found[0])
		}
	}
	r.declareListed()
	if r.start != (span{}) {
		r.lex.Declare(r.at(r.start), true)
	}
	return c.assemble()
}

func (c *classifier) declareHead(i int, first bool) {
	s := c.statements[i]
	name := c.at(s.head)
	head := c.lex.Declare(name, strings.Contains(name, "_") && (first || c.isUsed("_")))
	c.roles[i] = isRule
	c.strong[head] = c.strong[head] || s.arrow == strongArrow
}

// isUsed reports whether a run of letters, or the underscore, occurs on a right side.
func (c *classifier) isUsed(word string) bool {
	if c.used == nil {
		c.used = map[string]bool{}
		for _, s := range c.statements {
			body := c.at(s.body)
			c.used["_"] = c.used["_"] || strings.Contains(body, "_")
			for word := range strings.FieldsFuncSeq(body, func(r rune) bool { return !unicode.IsLetter(r) }) {
				c.used[word] = true
			}
		}
	}
	return c.used[word]
}

// isPlainRule accepts a rule that stands alone or after a label or a number.
func (c *classifier) isPlainRule(s statement) bool {
	prefix := c.at(s.prefix)
	if s.arrow != strongArrow || prefix == "" {
		return s.arrow == strongArrow
	}
	if mentionsAside(prefix) {
		return false
	}
	words := strings.Fields(prefix)
	last := words[len(words)-1]
	number := strings.Trim(strings.TrimLeft(prefix, "rRpP_([{"), "0123456789.)]}")
	if marker := strings.TrimRight(prefix, ".)"); !c.mayBeLetter(last[len(last)-1:]) &&
		(prefix == "o" || len(marker) < len(prefix) && (len(marker) == 1 || strings.Trim(marker, "IVX") == "")) {
		return true
	}
	if kind, _ := typed.ArrowAt(c.at(s.sign)); kind == typed.Single && len(words) <= 2 && additions.Has(last) && !c.isLetter(last) && c.isFormal(s.body) {
		return true
	}
	return strings.ContainsAny(last[len(last)-1:], ":=") || strings.Trim(prefix, ",;-") == "" ||
		introductions.Has(last) && !c.isLetter(last) && (len(words) == 1 || c.isFormal(s.body)) ||
		number == "" && strings.ContainsAny(prefix, "0123456789") && !c.isLetter(last[len(last)-1:])
}

// isFormal reports whether a right side has no prose, or none before its first bar.
func (c *classifier) isFormal(body span) bool {
	first, _, _ := strings.Cut(c.at(body), "|")
	return !c.lex.IsProse(first)
}

func mentionsAside(text string) bool {
	for word := range strings.FieldsSeq(text) {
		if asides.Has(strings.Trim(word, ".,:;()")) {
			return true
		}
	}
	return false
}

// isRuleInSentence accepts a rule at the end of a sentence if its head has no other.
func (c *classifier) isRuleInSentence(s statement) bool {
	_, hasRules := c.lex.Lookup(c.at(s.head))
	return s.arrow == strongArrow && !hasRules && !c.lex.IsWord(c.at(s.head)) && c.lex.IsProse(c.at(s.prefix)) &&
		!mentionsAside(c.at(s.prefix)) && c.isFormal(s.body)
}

// isWeakRule tells S = aSb from S = S, w = aabb and T: as many a as b.
func (c *classifier) isWeakRule(s statement) bool {
	name, body := c.at(s.head), c.at(s.body)
	if s.arrow != weakArrow || c.at(s.prefix) != "" || body == name {
		return false
	}
	if len(c.strong) > 0 && c.lex.MeansEmpty(name) != typed.Never && c.lex.MeansEmpty(body) == typed.Sure && name != "E" {
		return false // e = epsilon
	}
	long := len(name) > 2 && (c.lex.IsWord(name) || name == "CFG" || name == "CNF") || unicode.IsLower([]rune(name)[0])
	if body == "" {
		return c.at(s.sign) == "=" && len(c.strong) == 0 && !long && !ruleLabels.Has(name) || c.isUsed(name) && len(c.strong) == 0
	}
	barred := strings.Contains(body, "|") && !strings.HasPrefix(body, "{")
	if len(c.strong) == 0 {
		return barred || !long && !c.describesLanguage(body) || long && (c.isUsed(name) || c.namesOnly(body))
	}
	head, known := c.lex.Lookup(name)
	_, isStart := c.lex.Lookup(c.at(c.value(s.body)))
	switch {
	case barred && !c.lex.IsProse(body):
		return true
		// "X: ab" may only explain X. As a rule it then adds no word, but it would spoil a normal form.
	case long && !known && !c.isUsed(name), c.strong[head] && c.at(s.sign) == ":" && c.Given != nil, name == "S" && !known && isStart:
		return false
	}
	for _, t := range c.lex.Scan(body, nil) {
		if t.Kind == lexicon.Foreign && !c.Author && c.lex.MeansEmpty(body) == typed.Never {
			return false
		}
	}
	return !c.lex.IsProse(body) && !c.describesLanguage(body)
}

// describesLanguage recognises a^n b^n and { w | … }.
func (c *classifier) describesLanguage(body string) bool {
	return strings.HasPrefix(body, "{") && strings.ContainsAny(body, "|^∈") && !c.isLetter("{") ||
		strings.Contains(body, "^n") && !c.isLetter("^")
}

// namesOnly reports whether a text consists of the heads of statements, as the first rule's often does.
func (c *classifier) namesOnly(body string) bool {
	const looked = 50 // statements: enough for a grammar typed by hand, and it keeps reading linear
	for word := range strings.FieldsSeq(body) {
		found := !c.lex.IsProse(word)
		for _, s := range c.statements[:min(len(c.statements), looked)] {
			found = found || c.at(s.head) == word
		}
		if !found {
			return false
		}
	}
	return strings.ContainsFunc(body, unicode.IsUpper) || strings.Contains(body, " ") && !c.describesLanguage(body)
}
