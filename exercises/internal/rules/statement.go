package rules

import (
	"strings"

	"grade/exercises/internal/typed"
)

// An arrowKind is how clearly a statement is a rule.
type arrowKind int

const (
	noArrow     arrowKind = iota
	weakArrow             // = or :, which also declare and explain
	strongArrow           // ->, =>, ::=
	chain                 // S => aSb => ab
)

// A statement is a line, or one of several rules on a line: prefix head arrow body.
type statement struct {
	whole, prefix, head, sign, body span
	arrow                           arrowKind
	below                           []span // further right sides, one a line
	barred                          bool   // the bar at its end stands before another rule
}

// weakArrows are signs that are arrows only where a rule is to be expected. The last three are what
// an arrow in a word processor's symbol font turns into.
var weakArrows = [...]string{"=", ":", " à ", " è ", " ® "}

// lastResorts are arrows only in a text that has no proper one. The last is an arrow that was lost
// in saving.
var lastResorts = [...]string{">>", " > ", " - ", " -- ", "<-", "←", "?"}

// A cutter collects the statements of a text.
type cutter struct {
	*reader
	list      []statement
	heads     map[string]bool // of the lines before
	arrowless bool
	hasRules  bool // a line before has a proper arrow
	inTable   bool // the last line was a row of a table
}

func (r *reader) statements() []statement {
	first, _ := findArrow(r.text)
	c := cutter{reader: r, list: make([]statement, 0, 8), heads: map[string]bool{}, arrowless: first < 0}
	for from := 0; from < len(r.text); {
		to := from + strings.IndexByte(r.text[from:], '\n')
		if line := r.trim(span{from, to}); line.from < line.to {
			done := len(c.list)
			if !c.takeRow(line) && !c.takeStacked(line) {
				c.cutLine(c.unframed(line))
			}
			for _, s := range c.list[min(done, len(c.list)):] {
				c.heads[r.at(s.head)] = true
				c.hasRules = c.hasRules || s.arrow == strongArrow
			}
		}
		from = to + 1
	}
	return append(c.list, r.pairs...)
}

// unframed takes off the bars of a table around a rule, and an arrow that points at the first rule.
func (c *cutter) unframed(line span) span {
	text := c.at(line)
	_, n := typed.ArrowAt(text)
	inside := span{line.from + n, line.to}
	if len(text) > 2 && text[0] == '|' && text[len(text)-1] == '|' {
		inside = span{line.from + 1, line.to - 1}
	} else if n == 0 || len(c.list) > 0 && c.list[len(c.list)-1].arrow >= strongArrow {
		return line
	}
	if i, _ := findArrow(c.at(inside)); i > 0 && c.isName(strings.Trim(c.at(inside)[:i], " ")) {
		return c.trim(inside)
	}
	return line
}

// cutLine cuts a line before each head that follows a right side.
func (c *cutter) cutLine(line span) {
	find, kind := findArrow, strongArrow
	i, n := find(c.at(line))
	if i < 0 {
		find, kind = c.weakArrowFinder(c.at(line)), weakArrow
		if i, n = find(c.at(line)); i < 0 {
			c.list = append(c.list, statement{whole: line})
			return
		}
	}
	s := c.statementAt(line.from, span{line.from + i, line.from + i + n}, kind)
	if last := len(c.list) - 1; i == 0 && last >= 0 && c.list[last].arrow == noArrow && c.isName(c.at(c.list[last].whole)) {
		// The head stands alone on the line before.
		s.head, s.whole.from, c.list = c.list[last].whole, c.list[last].whole.from, c.list[:last]
	} else if i == 0 && last >= 0 {
		c.takeWrappedHead(&c.list[last], &s)
	}
	for at := s.sign.to; ; {
		if i, n = find(c.text[at:line.to]); i < 0 || c.opensRemark(c.text[at:at+i]) {
			break
		}
		next := c.statementAt(at, span{at + i, at + i + n}, kind)
		at = next.sign.to
		if end, follows := c.endOfBody(s, next); follows {
			s.body, s.whole.to = c.trim(span{s.sign.to, end}), end
			s.barred = !c.Author && strings.HasSuffix(c.at(s.body), " |")
			c.list = append(c.list, s)
			s = next
			s.whole.from, s.prefix = s.head.from, span{}
		} else if !c.Author && s.arrow != chain && typed.IsProse(c.at(next.prefix), c.Alphabet) && !strings.Contains(c.text[at:line.to], "|") {
			break
		} else if kind == strongArrow && !c.spellsLetters(c.at(next.sign)) {
			s.arrow = chain
		}
	}
	s.body, s.whole.to = c.trim(span{s.sign.to, line.to}), line.to
	if kind == strongArrow && c.countsSteps(c.text[s.sign.to:line.to]) {
		s.arrow = chain
	}
	c.list = append(c.list, s)
}

// takeWrappedHead moves the name after a last semicolon to the rule whose arrow begins the next line,
// since a wrapped line can break there.
func (c *cutter) takeWrappedHead(above, s *statement) {
	end := above.body.from + strings.LastIndexByte(c.at(above.body), ';')
	if end < above.body.from || c.mayBeLetter(";") {
		return
	}
	if head := c.trim(span{end + 1, above.body.to}); head.from < head.to && c.isName(c.at(head)) {
		s.head, s.whole.from = head, head.from
		above.body, above.whole.to = c.trim(span{above.body.from, end}), end
	}
}

// opensRemark reports whether a text leaves a parenthesis open that is no letter.
func (c *cutter) opensRemark(text string) bool {
	open := strings.LastIndex(text, " (")
	return open >= 0 && !c.mayBeLetter("(") && !strings.Contains(text[open:], ")")
}

// countsSteps reports whether what follows an arrow makes it that of a derivation: =>* or =>^{3}.
func (c *cutter) countsSteps(after string) bool {
	return strings.HasPrefix(after, "^{") || strings.HasPrefix(after, "^*") || strings.HasPrefix(after, "^+") ||
		strings.HasPrefix(after, "* ") && !c.mayBeLetter("*")
}

// weakArrowFinder chooses the signs once for a whole line, so that each search ends at the next one.
func (c *cutter) weakArrowFinder(line string) func(text string) (offset, length int) {
	if i, _ := findSign(line, weakArrows[:]); i >= 0 || !c.arrowless {
		return func(text string) (int, int) { return findSign(text, weakArrows[:]) }
	}
	return func(text string) (int, int) {
		if i, n := findSign(text, lastResorts[:]); i >= 0 && !c.mayBeLetter(strings.TrimSpace(text[i:])[:1]) {
			return i, n
		}
		return -1, 0
	}
}

func findSign(text string, signs []string) (offset, length int) {
	for i := 0; i < len(text); i += max(typed.QuotedLength(text[i:]), 1) {
		for _, sign := range signs {
			if strings.HasPrefix(text[i:], sign) {
				return i, len(sign)
			}
		}
	}
	return -1, 0
}

// spellsLetters reports whether an arrow can be written with the alphabet, as in F -> F->F.
func (r *reader) spellsLetters(arrow string) bool {
	if r.isLetter(arrow) {
		return true
	}
	return !strings.ContainsFunc(arrow, func(c rune) bool { return c != ' ' && !r.isLetter(string(c)) })
}

func (r *reader) statementAt(from int, sign span, kind arrowKind) statement {
	left := r.trim(span{from, sign.from})
	head := span{left.to - headLength(r.at(left)), left.to}
	return statement{whole: span{from, sign.to}, prefix: r.trim(span{left.from, head.from}), head: head, sign: sign, arrow: kind}
}

// endOfBody decides whether next is a rule that follows s on its line, and where s then ends.
func (c *cutter) endOfBody(s, next statement) (end int, follows bool) {
	between := c.at(next.prefix)
	if !c.isName(c.at(next.head)) || between == "" || s.arrow == chain {
		return 0, false
	}
	end = next.prefix.to
	if last := between[strings.LastIndexByte(between, ' ')+1:]; len(last) < len(between) && c.joinsRules(last) {
		end = c.trim(span{next.prefix.from, end - len(last)}).to
		between = c.text[next.prefix.from:end]
	}
	if sign := between[len(between)-1:]; (sign == "," || sign == ";") && !strings.HasSuffix(between, "_"+sign) {
		// A separator that is all of an alternative is a letter, if it can be one.
		if rest := strings.TrimRight(between[:len(between)-1], " "); !c.mayBeLetter(sign) || rest != "" && !strings.HasSuffix(rest, "|") {
			return end - 1, true
		}
	}
	sameArrow := c.at(s.sign) == c.at(next.sign)
	return end, end < next.prefix.to || sameArrow && !c.spellsLetters(c.at(next.sign)) && !c.continuesDerivation(s, next)
}

// joinsRules reports whether a word between two rules of a line is a conjunction, a sign or a number.
func (c *cutter) joinsRules(word string) bool {
	if number := strings.TrimLeft(word, "(0123456789"); len(number) < len(word) && (number == "." || number == ")") && word != "()" {
		return !c.mayBeLetter(number)
	}
	return typed.Vocabulary("and,und,sowie,where,wobei,with,mit").Has(word) && !c.isLetter(word) ||
		typed.Vocabulary(`/,//,\,∪,∧,&,•`).Has(word) && !c.mayBeLetter(word[:1]) && !c.isLetter(word)
}

// continuesDerivation tells S => A B => a B from two rules with only a space between them.
func (c *cutter) continuesDerivation(s, next statement) bool {
	kind, _ := typed.ArrowAt(c.at(s.sign))
	hasRules := c.heads[c.at(s.head)] && c.heads[c.at(next.head)] && c.at(s.head) != c.at(next.head)
	isProse := !c.Author && c.heads[c.at(next.head)] && typed.IsProse(c.at(next.prefix), c.Alphabet)
	return isProse || (kind == typed.Double || hasRules) && next.head.from-next.prefix.to < 2 && !strings.Contains(c.at(next.prefix), "|")
}
