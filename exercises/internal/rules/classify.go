package rules

import (
	"slices"
	"strings"
	"unicode"

	"grade/exercises/internal/lexicon"
	"grade/exercises/internal/typed"
	"grade/internal/msg"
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
	r.makeLexicon()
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

// takeDeclaration takes "start: S" and "nonterminals: S, A".
func (c *classifier) takeDeclaration(s statement) bool {
	if s.arrow != weakArrow && c.at(s.sign) != ":=" {
		return false
	}
	word := c.at(span{s.whole.from, s.head.to})
	switch value := c.value(s.body); {
	case startLabels.Has(word) && c.isName(c.at(value)):
		c.start = value
	case len(word) > len("v_n") && nonterminalLabels.Has(word):
		c.named = append(c.named, s.body)
	case (len(word) > len("v_n") || word == "Σ") && terminalLabels.Has(word) && !strings.Contains(c.at(s.body), "|"):
		c.terminals = append(c.terminals, s.body)
	case ruleLabels.Has(word) && c.at(value) == "∅":
		c.blocks = append(c.blocks, span{s.body.to, s.body.to})
	default:
		return false
	}
	return true
}

// value takes the punctuation off a declared name.
func (r *reader) value(s span) span {
	if text := r.at(s); len(text) > 1 && strings.ContainsAny(text[len(text)-1:], ".,;") && text[len(text)-2] != '_' {
		s.to--
	}
	if text := r.at(s); len(text) > 2 && (text[0] == '{' && text[len(text)-1] == '}' || text[0] == '"' && text[len(text)-1] == '"') {
		s = span{s.from + 1, s.to - 1}
	}
	return r.trim(s)
}

// makeLexicon starts with the alphabet, to which an author may add by declaring terminals.
func (r *reader) makeLexicon() {
	if r.Author {
		var letters []grammar.Terminal
		for _, set := range r.terminals {
			for _, item := range r.items(set) {
				if typed.QuotedLength(item) == len(item) && len(item) > len(`""`) {
					letters = append(letters, grammar.Terminal(typed.Unquote(item)))
				} else if r.isTerminalName(item) {
					letters = append(letters, grammar.Terminal(item))
				}
			}
		}
		r.Alphabet = r.Alphabet.Union(letters)
	}
	r.lex = lexicon.New(r.Alphabet, r.Author)
}

func (r *reader) isTerminalName(item string) bool {
	plain := !strings.ContainsFunc(item, func(c rune) bool { return !unicode.IsLower(c) && !unicode.IsDigit(c) })
	return plain && len(item) <= lexicon.MaxName && typed.EmptyWord(item) != typed.Sure &&
		(len(r.terminals) > 8 || !strings.Contains(r.text, "\n"+item+" -"))
}

// declareListed adds the nonterminals that are declared but may have no rule.
func (r *reader) declareListed() {
	for i, set := range slices.Concat(r.named, r.declared) {
		for _, item := range r.items(set) {
			if r.isName(item) && !r.isLetter(item) && (i < len(r.named) && len(item) > len("and") || !unicode.IsLower([]rune(item)[0])) {
				r.lex.Declare(item, true)
			}
		}
	}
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
	return strings.ContainsAny(last[len(last)-1:], ":=") || strings.Trim(prefix, ",;") == "" ||
		introductions.Has(last) && !c.isLetter(last) && (len(words) == 1 || !c.lex.IsProse(c.at(s.body))) ||
		number == "" && strings.ContainsAny(prefix, "0123456789") && !c.isLetter(last[len(last)-1:])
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
		!mentionsAside(c.at(s.prefix)) && !c.lex.IsProse(c.at(s.body))
}

// isWeakRule tells S = aSb from S = S, w = aabb and T: as many a as b.
func (c *classifier) isWeakRule(s statement) bool {
	name, body := c.at(s.head), c.at(s.body)
	if s.arrow != weakArrow || c.at(s.prefix) != "" || body == name {
		return false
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
	case long && !known && !c.isUsed(name), c.strong[head] && c.at(s.sign) == ":", name == "S" && !known && isStart:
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

// assemble goes through the statements in order and joins continued lines to their rules.
func (c *classifier) assemble() error {
	quotes := !c.Author && (strings.Contains(c.text, ` "`) || strings.Contains(c.text, " '"))
	open := false // the statement before was part of a rule
	for i, s := range c.statements {
		switch {
		case c.roles[i] == isRule:
			head, _ := c.lex.Lookup(c.at(s.head))
			c.rules = append(c.rules, rule{head: head, at: s.whole, lines: []span{s.body}, ebnf: quotes && c.at(s.sign) == "="})
			if s.prefix.from < s.prefix.to {
				c.remarks = append(c.remarks, s.prefix)
			}
			open = true
		case c.roles[i] == isDeclaration:
			open = false
		case open && c.continues(s):
		default:
			open = false
			if err := c.passOver(s); err != nil {
				return err
			}
		}
	}
	for _, rule := range c.rules {
		for _, line := range rule.lines {
			c.hasBars = c.hasBars || strings.Contains(c.at(line), "|")
		}
	}
	return nil
}

// continues adds a statement to the last rule if it begins with a bar or an arrow, or if that rule
// ends with one.
func (c *classifier) continues(s statement) bool {
	last := &c.rules[len(c.rules)-1]
	text, before := c.at(s.whole), c.at(last.lines[len(last.lines)-1])
	switch {
	case s.arrow == strongArrow && s.whole.from == s.sign.from && !c.lex.IsProse(text):
		c.rules = append(c.rules, rule{head: last.head, at: s.whole, lines: []span{s.body}})
		return true
	case s.arrow >= strongArrow:
		return false
	case text[0] == '|' || strings.HasPrefix(text, "/ ") && !c.mayBeLetter("/"):
	case before != "" && !strings.HasSuffix(before, "|"), !strings.ContainsFunc(text, isSymbolic), c.lex.IsProse(text),
		c.describesLanguage(text), s.arrow == weakArrow && !c.isLetter(c.at(s.sign)), c.beginsWithRulelessName(text):
		return false
	}
	last.lines = append(last.lines, s.whole)
	return true
}

func isSymbolic(r rune) bool { return !strings.ContainsRune(" .,;", r) }

func (c *classifier) beginsWithRulelessName(text string) bool {
	first, _, spaced := strings.Cut(text, " ")
	head, _ := c.lex.Lookup(first)
	_, hasRules := c.strong[head]
	tokens := c.lex.Scan(first, nil)
	return spaced && !hasRules && len(tokens) == 1 && !tokens[0].Symbol.IsTerminal() && tokens[0].Kind != lexicon.Empty
}

// passOver notes a statement that is no rule, or fails if it seems meant as one.
func (c *classifier) passOver(s statement) error {
	line := c.line(s.whole)
	if !strings.ContainsFunc(line.Text, isSymbolic) {
		return nil
	}
	if s.arrow == weakArrow && c.at(s.head) == "S" && c.at(s.prefix) == "" && c.start == (span{}) {
		if _, known := c.lex.Lookup(c.at(c.value(s.body))); known {
			c.start = c.value(s.body)
			return nil
		}
	}
	if err := c.brokenRule(s, line); err != nil {
		return err
	}
	c.remarks = append(c.remarks, s.whole)
	if word := strings.Trim(line.Text, " ,.:="); !introductions.Has(word) && !ruleLabels.Has(word) {
		c.notes.Add(line.Note("line-skipped", msg.GrammarLineSkipped.With(line.Excerpt())))
	}
	return nil
}

// brokenRule gives the error for a statement that is neither a rule nor prose.
func (c *classifier) brokenRule(s statement, line typed.Line) error {
	left := c.line(c.trim(span{s.whole.from, max(s.sign.from, s.whole.from)}))
	head, _ := c.lex.Lookup(c.at(s.head))
	_, hasRules := c.strong[head]
	switch {
	case s.arrow == chain && (hasRules || left.Text == ""), mentionsAside(line.Text):
		return nil
	case s.arrow == strongArrow && !c.isProse(left.Text) && (!c.isProse(c.at(s.body)) || strings.Contains(line.Text, "|")):
		if left.Text == "" {
			return line.Fault("bad-head", msg.GrammarNoHead.With(line.Excerpt()))
		}
		return left.Fault("bad-head", msg.GrammarBadHead.With(left.Excerpt()))
	case c.isProse(line.Text), strings.HasSuffix(line.Text, ":"), c.describesLanguage(c.at(s.body)), c.describesLanguage(line.Text):
		return nil
	case s.arrow == chain:
		return line.Fault("two-arrows", msg.GrammarTwoArrows.With(line.Excerpt()))
	case s.arrow == weakArrow && !strings.Contains(line.Text, "|"):
		return nil
	case s.arrow == weakArrow && left.Text != "" && !strings.Contains(left.Text, "|"):
		return left.Fault("bad-head", msg.GrammarBadHead.With(left.Excerpt()))
	case strings.Contains(line.Text, "|") || c.isStringOfSymbols(line.Text):
		return line.Fault("no-arrow", msg.GrammarNoArrow.With(line.Excerpt()))
	}
	return nil
}

// isProse is like the lexicon's test, but a word that rules use as a symbol is none.
func (c *classifier) isProse(text string) bool {
	words := c.lex.Words(text)
	return len(words) > 2 || slices.ContainsFunc(words, func(word string) bool { return !c.isUsed(word) || word == strings.ToLower(word) })
}

// isStringOfSymbols recognises a rule without its arrow, and a right side without its rule.
func (c *classifier) isStringOfSymbols(text string) bool {
	tokens := c.lex.Scan(text, nil)
	telling, undefined := false, 0
	for i, t := range tokens {
		switch {
		case i == 1 && t.Kind == lexicon.Foreign && t.Symbol.String() > "←" && t.Symbol.String() < "∀": // some other arrow
		case t.Kind == lexicon.Foreign && !c.Author && !strings.Contains("<->~_.,;", t.Symbol.String()) &&
			(i < len(tokens)-1 || typed.EmptyWord(t.Symbol.String()) == typed.Never):
			return false
		case t.Kind == lexicon.Undefined && (i > 0 || len(tokens) == 1 || !strings.ContainsAny(text[t.To:t.To+1], " <->~")):
			undefined++
		case t.Kind == lexicon.Empty, !t.Symbol.IsTerminal() && len(tokens) > 1:
			telling = true
		}
	}
	return telling && undefined <= 1 && len(c.rules)+len(c.strong) > 0
}
