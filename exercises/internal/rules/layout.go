package rules

import (
	"strings"

	"grade/exercises/internal/typed"
)

// takeRow takes a row of a table that has the heads in its first column: | S | aSb | or | S | -> | aSb |.
func (c *cutter) takeRow(line span) bool {
	text, wasRow := c.at(line), c.inTable
	c.inTable = false
	if last := len(c.list) - 1; len(text) < len("|-|") || text[0] != '|' || text[len(text)-1] != '|' || c.isLetter("|") ||
		!wasRow && (c.hasRules || last >= 0 && c.list[last].arrow != noArrow) {
		return false
	}
	first, rest, _ := strings.Cut(text[1:len(text)-1], "|")
	if isTableRuler(text) || !wasRow && isColumnHeading(first, rest) {
		c.inTable = true
		return true
	}
	head := c.trim(span{line.from + 1, line.from + 1 + len(first)})
	sign := span{line.from + 1 + len(first), line.from + 2 + len(first)}
	if second, _, more := strings.Cut(rest, "|"); more && isArrow(strings.TrimSpace(second)) {
		sign.to += len(second) + 1
	}
	if i, _ := findArrow(c.text[sign.to:line.to]); i >= 0 || rest == "" || !c.isName(c.at(head)) {
		return false
	}
	c.list = append(c.list, statement{whole: span{head.from, line.to}, head: head, sign: sign, body: c.trim(span{sign.to, line.to - 1}), arrow: strongArrow})
	c.inTable = true
	return true
}

func isTableRuler(text string) bool {
	return strings.Contains(text, "--") && strings.Trim(text, "|-: ") == ""
}

func isColumnHeading(first, rest string) bool {
	const heads typed.Vocabulary = "head,left,left side,lhs,from,symbol,variable,kopf,links,linke seite,von,nichtterminal"
	first = strings.TrimSpace(first)
	return heads.Has(first) || len(first) > len("v_n") && (nonterminalLabels.Has(first) || rest == "" && ruleLabels.Has(first))
}

func isArrow(text string) bool {
	i, n := findArrow(text)
	return i == 0 && n == len(text)
}

// takeStacked takes a line as one right side of a head that has none on its own line, as in a YAML list.
func (c *cutter) takeStacked(line span) bool {
	if len(c.list) == 0 {
		return false
	}
	s, text := &c.list[len(c.list)-1], c.at(line)
	stacked := s.arrow != noArrow && (s.body.from == s.body.to || strings.Contains(c.text[s.sign.to:s.body.from], "\n"))
	if !stacked || s.arrow == weakArrow && !c.arrowless || s.arrow == chain || s.prefix.from < s.prefix.to || strings.ContainsAny(text, "|=:") ||
		!strings.ContainsFunc(text, isSymbolic) || !c.isShortName(c.at(s.head)) {
		return false
	}
	if i, _ := findArrow(text); i >= 0 || typed.IsProse(text, c.Alphabet) || strings.HasPrefix(strings.TrimLeft(c.text[line.to:], "\n "), "->") {
		return false
	}
	if s.body.from == s.body.to {
		s.body, s.whole.to = line, line.to
	} else {
		s.below = append(s.below, line)
	}
	return true
}

// isShortName tells S and X1 from the labels Rules and P.
func (r *reader) isShortName(text string) bool {
	return r.isName(text) && !typed.IsProse(text, r.Alphabet) && !ruleLabels.Has(text)
}
