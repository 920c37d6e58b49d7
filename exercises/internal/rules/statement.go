package rules

import (
	"strings"

	"grade/exercises/internal/lexicon"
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
}

// weakArrows are signs that are arrows only where a rule is to be expected. The last three are what
// an arrow in a word processor's symbol font turns into.
var weakArrows = [...]string{"=", ":", " à ", " è ", " ® "}

func (r *reader) statements() []statement {
	list := make([]statement, 0, min(strings.Count(r.text, "\n"), 64))
	for from := 0; from < len(r.text); {
		to := from + strings.IndexByte(r.text[from:], '\n')
		if line := r.trim(span{from, to}); line.from < line.to {
			list = r.appendLine(list, line)
		}
		from = to + 1
	}
	return list
}

// appendLine cuts a line before each head that follows a right side.
func (r *reader) appendLine(list []statement, line span) []statement {
	find, kind := findArrow, strongArrow
	i, n := find(r.at(line))
	if i < 0 {
		find, kind = findWeakArrow, weakArrow
		if i, n = find(r.at(line)); i < 0 {
			return append(list, statement{whole: line})
		}
	}
	s := r.statementAt(line.from, span{line.from + i, line.from + i + n}, kind)
	if last := len(list) - 1; i == 0 && last >= 0 && list[last].arrow == noArrow && r.isName(r.at(list[last].whole)) {
		// The head stands alone on the line before.
		s.head, s.whole.from, list = list[last].whole, list[last].whole.from, list[:last]
	}
	for at := s.sign.to; ; {
		if i, n = find(r.text[at:line.to]); i < 0 {
			break
		}
		next := r.statementAt(at, span{at + i, at + i + n}, kind)
		at = next.sign.to
		end, follows := r.endOfBody(s, next)
		switch {
		case follows:
			s.body, s.whole.to = r.trim(span{s.sign.to, end}), end
			list = append(list, s)
			s = next
			s.whole.from, s.prefix = s.head.from, span{}
		case kind == strongArrow && !r.spellsLetters(r.at(next.sign)):
			s.arrow = chain
		}
	}
	s.body, s.whole.to = r.trim(span{s.sign.to, line.to}), line.to
	if body := r.at(s.body); kind == strongArrow && (strings.HasPrefix(body, "^") && len(body) > 1 && strings.Contains("{*+", body[1:2]) ||
		strings.HasPrefix(r.text[s.sign.to:], "* ") && !r.mayBeLetter("*")) {
		s.arrow = chain
	}
	return append(list, s)
}

func findWeakArrow(text string) (offset, length int) {
	for i := 0; i < len(text); i += max(typed.QuotedLength(text[i:]), 1) {
		for _, sign := range weakArrows {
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

// headLength gives the length of what may be a name at the end of a text.
func headLength(text string) int {
	const reach = lexicon.MaxName + 64
	text = text[max(len(text)-reach, 0):]
	for i := 0; i < len(text) && strings.HasSuffix(text, `">`); i += max(typed.QuotedLength(text[i:]), 1) {
		if text[i] == '<' && i+typed.QuotedLength(text[i+1:])+len("<>") == len(text) {
			return len(text) - i
		}
	}
	i := len(text)
	for i > 0 {
		c := text[i-1]
		switch closer := strings.IndexByte(")]}>", c); {
		case c != ' ' && i > 1 && text[i-2] == '_' && (c != ']' || !strings.Contains(text, "[")):
			i--
		case closer >= 0:
			open := groupStart(text[:i], "([{<"[closer])
			if open < 0 && i < len(text) {
				return len(text) - i
			}
			if open >= 0 {
				i = open + 1
			}
		case strings.IndexByte(" ,;:=|{", c) >= 0:
			return len(text) - i
		}
		i--
	}
	return len(text)
}

// groupStart gives the offset of the bracket that the last character of a text closes, or -1.
func groupStart(text string, open byte) int {
	depth := 0
	for i := len(text) - 1; i >= 0; i-- {
		switch text[i] {
		case text[len(text)-1]:
			depth++
		case open:
			if depth--; depth == 0 {
				return i
			}
		}
	}
	return -1
}

// endOfBody decides whether next is a rule that follows s on its line, and where s then ends.
func (r *reader) endOfBody(s, next statement) (end int, follows bool) {
	between := r.at(next.prefix)
	if !r.isName(r.at(next.head)) || between == "" || s.arrow == chain {
		return 0, false
	}
	end = next.prefix.to
	last := between[strings.LastIndexByte(between, ' ')+1:]
	if len(last) < len(between) && typed.Vocabulary("and,und,sowie,where,wobei,with,mit").Has(last) && !r.isLetter(last) {
		end = r.trim(span{next.prefix.from, end - len(last)}).to
		between = r.text[next.prefix.from:end]
	}
	if sign := between[len(between)-1:]; (sign == "," || sign == ";") && !strings.HasSuffix(between, "_"+sign) {
		// A separator that is all of an alternative is a letter, if it can be one.
		if rest := strings.TrimRight(between[:len(between)-1], " "); !r.mayBeLetter(sign) || rest != "" && !strings.HasSuffix(rest, "|") {
			return end - 1, true
		}
	}
	sameArrow := r.at(s.sign) == r.at(next.sign)
	return end, end < next.prefix.to || sameArrow && !r.spellsLetters(r.at(next.sign)) && !r.continuesDerivation(s, next)
}

// continuesDerivation tells S => A B => a B from S => A  B => a, by the space before the name.
func (r *reader) continuesDerivation(s, next statement) bool {
	kind, _ := typed.ArrowAt(r.at(s.sign))
	return kind == typed.Double && next.head.from-next.prefix.to < 2 && !strings.Contains(r.at(next.prefix), "|")
}
