package typed

import (
	"strings"
	"unicode"
)

// inlineMarks is what a line's paired marks mean.
type inlineMarks struct {
	math   bool   // dollars enclose formulas
	primes bool   // backticks are primes
	stress string // the emphasis that is open
	until  int    // offset of its closing mark
}

func (s *scanner) marksOf(line string) inlineMarks {
	var marks inlineMarks
	if i := strings.IndexByte(line, '`'); i > 0 {
		before := LastRune(line[:i])
		marks.primes = unicode.IsUpper(before) || unicode.IsDigit(before)
	}
	if strings.Contains(line, "$") {
		marks.math = s.enclosesMath(strings.TrimSpace(line))
	}
	return marks
}

// enclosesMath tells the dollars of LaTeX from a dollar that is a letter or a stack symbol.
func (s *scanner) enclosesMath(line string) bool {
	letter := s.isLetter('$')
	if !letter && (strings.HasPrefix(line, "$$") || strings.HasSuffix(line, "$$") && s.latex) {
		return true
	}
	pieces := strings.Split(strings.ReplaceAll(withoutQuotations(line), `\$`, "__"), "$")
	if len(pieces)%2 == 0 {
		return !letter && s.latex && (s.Closed || pieces[0] == "")
	}
	if len(pieces) == 1 || pieces[1] == "" {
		return false
	}
	before, inside := pieces[0], pieces[1]
	switch {
	case inside[0] == '\\', before == "" && (!letter || holdsRule(inside) || usesLaTeX(inside)):
		return true
	case letter, strings.ContainsRune(",])", rune(inside[0])), strings.ContainsRune("_,", LastRune(before)):
		return false
	case s.Closed:
		return strings.Trim(inside, " |") != "" && (inside[0] != ' ' || s.latex)
	}
	opens := strings.HasSuffix(before, " ") && !strings.ContainsRune(" ,;)]|/", rune(inside[0]))
	return opens && (strings.ContainsAny(inside, `\^_=`) || holdsRule(inside) || strings.HasSuffix(before, ": "))
}

func withoutQuotations(line string) string {
	kept := make([]byte, 0, len(line))
	for i := 0; i < len(line); i += max(QuotedLength(line[i:]), 1) {
		kept = append(kept, line[i])
	}
	return string(kept)
}

func (s *scanner) dollar() bool { return s.inline.math && s.replace(1, "") }

func (s *scanner) backtick() bool {
	switch {
	case s.isLetter('`'):
		return false
	case s.inline.primes:
		return s.replace(1, "'")
	}
	return s.replace(1, "")
}

// isFence reports whether a line only opens or closes a block of code.
func isFence(line string) bool {
	line = strings.TrimSpace(line)
	if !strings.HasPrefix(line, "```") && !strings.HasPrefix(line, "~~~") {
		return false
	}
	language := strings.TrimLeft(line, "`~ ")
	return !strings.ContainsFunc(language, func(r rune) bool { return !unicode.IsLetter(r) })
}

// struckOut consumes text that is ~~crossed out~~.
func (s *scanner) struckOut() bool {
	const mark = "~~"
	rest, opens := strings.CutPrefix(near(s.rest()), mark)
	inside, _, closed := strings.Cut(rest, mark)
	apart := s.at == 0 || s.line[s.at-1] == ' '
	return opens && closed && apart && inside != "" && inside == strings.Trim(inside, " ~,") && s.replace(len(inside)+2*len(mark), "")
}

// emphasis consumes the marks of bold and italic text.
func (s *scanner) emphasis() bool {
	if s.inline.stress != "" {
		if s.at < s.inline.until {
			return false
		}
		mark := s.inline.stress
		s.inline.stress = ""
		return strings.HasPrefix(s.rest(), mark) && s.replace(len(mark), "")
	}
	rest, sign := near(s.rest()), s.line[s.at]
	mark := rest[:len(rest)-len(strings.TrimLeft(rest, string(sign)))]
	inside, after, closed := strings.Cut(rest[len(mark):], mark)
	if !closed || inside == "" || inside != strings.TrimSpace(inside) || !s.isEmphasis(mark, inside, after) {
		return false
	}
	s.inline.stress, s.inline.until = mark, s.at+len(mark)+len(inside)
	return s.replace(len(mark), "")
}

func (s *scanner) isEmphasis(mark, inside, after string) bool {
	before := s.line[:s.at]
	apart := (before == "" || strings.ContainsRune(" \t|>", LastRune(before))) &&
		(after == "" || strings.ContainsRune(" \t|,.:;<", FirstRune(after)))
	switch sign := rune(mark[0]); {
	case s.isLetter(sign):
		return before == "" && after == "" && holdsRule(inside)
	case sign == '*' && s.Closed:
		// A star after an arrow counts steps, and one after a name may be Kleene's.
		opens := !strings.HasSuffix(before, "^") && !strings.HasSuffix(before, "{") && !endsInArrow(before)
		return opens && (apart || len(mark) > 1)
	case len(mark) > 1:
		return apart || before == "" && sign == '*'
	}
	isName := !strings.ContainsFunc(inside, func(r rune) bool { return !unicode.IsLetter(r) })
	return apart && (before == "" && (after == "" || isName) || isName && (s.Closed || EmptyWord(inside) >= Likely))
}

func endsInArrow(s string) bool {
	return strings.HasSuffix(s, "=>") || strings.HasSuffix(s, "->") || strings.HasSuffix(s, "⇒") || strings.HasSuffix(s, "→")
}

// withoutMarkers takes the marks of quotations and lists off the front of a line.
func (o Options) withoutMarkers(line Line) Line {
	for {
		n, sign := markerAt(line.Text)
		rest := line.From(n).Trim()
		if n == 0 || (o.isLetter(sign) || sign == '(' && !o.Closed) && !beginsRule(rest.Text) {
			return line
		}
		line = rest
	}
}

// markerAt gives the length of the list marker that s begins with, or 0, and its punctuation.
func markerAt(s string) (int, rune) {
	first := FirstRune(s)
	n := len(string(first))
	switch first {
	case '>', '•':
		return n, first
	case '-', '*', '+', '·':
		if arrow, _ := ArrowAt(s); arrow == NoArrow && strings.HasPrefix(s[n:], " ") {
			return n, first
		}
		return 0, 0
	}
	count := strings.TrimPrefix(s, "(")
	after := strings.TrimLeft(count, "0123456789")
	digits := len(count) - len(after)
	if digits == 0 {
		if after = strings.TrimLeft(count, "ivx"); after == count && count != "" && count[0] >= 'a' && count[0] <= 'h' {
			after = count[1:]
		}
	}
	if len(after) == len(count) || len(count)-len(after) > len("viii") {
		return 0, 0
	}
	for _, end := range []string{".)", ")", "."} {
		rest, found := strings.CutPrefix(after, end)
		if !found || first == '(' && end != ")" || !strings.HasPrefix(rest, " ") && (digits == 0 || !beginsRule(rest)) {
			continue
		}
		if first == '(' {
			return len(s) - len(rest), first
		}
		return len(s) - len(rest), rune(end[0])
	}
	return 0, 0
}

// isRuler reports whether a line is only drawn across the page.
func (o Options) isRuler(s string) bool {
	const signs = "-=_*~─═"
	return len(s) >= 3 && strings.Trim(s, signs) == "" && !o.isLetter(FirstRune(s))
}

// unquoted takes the quotes off a line that is a rule in quotes.
func unquoted(line Line) Line {
	s := strings.TrimRight(line.Text, ",")
	if len(s) < 2 || s[0] != '"' && s[0] != '\'' || s[len(s)-1] != s[0] {
		return line
	}
	if inside := s[1 : len(s)-1]; holdsRule(inside) && !strings.Contains(inside, `"`) {
		return line.Slice(1, len(s)-1).Trim()
	}
	return line
}
