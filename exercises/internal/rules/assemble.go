package rules

import (
	"slices"
	"strings"

	"grade/exercises/internal/lexicon"
	"grade/exercises/internal/typed"
	"grade/internal/msg"
)

// assemble goes through the statements in order and joins continued lines to their rules.
func (c *classifier) assemble() error {
	quotes := !c.Author && (strings.Contains(c.text, ` "`) || strings.Contains(c.text, " '"))
	open := false // the statement before was part of a rule
	for i, s := range c.statements {
		switch {
		case c.roles[i] == isRule:
			head, _ := c.lex.Lookup(c.at(s.head))
			c.rules = append(c.rules, rule{
				head: head, sign: c.at(s.sign), at: s.whole, lines: []span{s.body},
				barred: s.barred, listed: c.at(s.sign) == ":", ebnf: quotes && c.at(s.sign) == "=",
			})
			for _, body := range s.below {
				c.rules = append(c.rules, rule{head: head, at: body, lines: []span{body}})
			}
			if s.prefix.from < s.prefix.to {
				c.remarks = append(c.remarks, s.prefix)
			}
			open = true
		case c.roles[i] == isDeclaration:
			open = false
		case open && c.continues(s):
		case open && c.isStrayWord(s):
			line := c.line(s.whole)
			return line.Fault("no-arrow", msg.GrammarNoArrow.With(line.Excerpt()))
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
	case s.arrow >= strongArrow, isTableRuler(text) && !c.mayBeLetter("-"):
		return false
	case text[0] == '|' || strings.HasPrefix(text, "/ ") && !c.mayBeLetter("/"):
	case !c.Author && (strings.HasPrefix(text, "or ") || strings.HasPrefix(text, "oder ")) && len(c.lex.Words(text)) == 1:
	case before != "" && !strings.HasSuffix(before, "|") && (!strings.HasSuffix(before, ",") || c.mayBeLetter(",")), !strings.ContainsFunc(text, isSymbolic), c.lex.IsProse(text),
		c.describesLanguage(text), s.arrow == weakArrow && !c.isLetter(c.at(s.sign)), c.beginsWithRulelessName(text):
		return false
	}
	last.lines = append(last.lines, s.whole)
	return true
}

// isStrayWord recognises letters on the line directly under a rule, which may be an alternative.
func (c *classifier) isStrayWord(s statement) bool {
	above := c.rules[len(c.rules)-1].lines
	_, spelled := c.lex.Letters(c.at(s.whole))
	return spelled && s.arrow == noArrow && c.line(s.whole).Number == c.line(above[len(above)-1]).Number+1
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
	if word := strings.Trim(line.Text, " ,.:="); !introductions.Has(word) && !ruleLabels.Has(word) && !resultLabels.Has(word) {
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
	case s.arrow == chain && strings.Contains(line.Text, "|") && !c.lex.IsProse(left.Text) && !c.isLetter("|"):
		return line.Fault("two-arrows", msg.GrammarTwoArrows.With(line.Excerpt()))
	case s.arrow == chain && (hasRules || left.Text == ""), mentionsAside(line.Text):
		return nil
	case s.arrow == strongArrow && !c.isProse(left.Text) && (!c.isProse(c.at(s.body)) || strings.Contains(line.Text, "|")):
		if left.Text == "" {
			return line.Fault("bad-head", msg.GrammarNoHead.With(line.Excerpt()))
		}
		return left.Fault("bad-head", msg.GrammarBadHead.With(left.Excerpt()))
	case c.isProse(line.Text), strings.HasSuffix(line.Text, ":"), c.describesLanguage(c.at(s.body)), c.describesLanguage(line.Text):
		return nil
	case hasReversedArrow(line.Text):
		return line.Fault("no-arrow", msg.GrammarReversedArrow.With(line.Excerpt()))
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

func hasReversedArrow(text string) bool {
	i, n := findSign(text, []string{"<-", "←"})
	return i > 0 && i+n < len(text)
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
		case t.Kind == lexicon.Foreign && !c.Author && !typed.IsOneOf(t.Symbol.String(), "<->~_.,;") &&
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
