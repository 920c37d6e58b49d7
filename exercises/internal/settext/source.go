package settext

import (
	"regexp"
	"strings"
	"sync"
	"unicode/utf8"

	"grade/exercises/internal/typed"
	"grade/solver/grammar"
)

// A source is cleaned text in one piece, with a line break between its lines.
type source struct {
	text  string
	lines []typed.Line
}

// Stand-ins hide # and % from cleaning, which would take #b(w) and ... for a comment. Each is one
// character, so that columns stay right.
const (
	hiddenHash    = "\ue023"
	hiddenPercent = "\ue025"
	invisible     = "\u200b"
)

// signs gives each sign that has several spellings one of them.
var signs = sync.OnceValue(func() map[rune]string {
	return map[rune]string{
		'\ue023': "#", '\ue025': "%", '♯': "#", '∑': "Σ", 'Ʃ': "Σ", '⩽': "≤", '≦': "≤", '⩾': "≥", '≧': "≥",
		'⋅': "·", '∙': "·", '•': "·", '×': "·", '∘': "·", '⋃': "∪", '⋂': "∩", '⋀': "∧", '⋁': "∨",
		'\uf0a3': "≤", '\uf0b3': "≥", '\uf0b9': "≠", '\uf0c8': "∪", '\uf053': "Σ",
	}
})

func newSource(text string, alphabet grammar.Alphabet) source {
	var s source
	var joined []string
	if whole := strings.TrimSpace(text); typed.QuotedLength(whole) == len(whole) && looksLikeFormula(whole) {
		start := strings.Index(text, whole)
		text = text[:start] + " " + whole[1:len(whole)-1]
	}
	lines := typed.Lines(hideSigns(text, alphabet), alphabet)
	for i, line := range lines {
		if len(s.lines) == 0 && i < len(lines)-1 && isLeadIn(line.Text, alphabet) {
			continue
		}
		s.lines, joined = append(s.lines, line), append(joined, line.Text)
	}
	s.text = respell(strings.Join(joined, "\n"), alphabet)
	return s
}

// looksLikeFormula tells a whole answer in quotes from a letter in quotes.
func looksLikeFormula(text string) bool {
	return len(text) > len(`"^"`) && strings.ContainsAny(text, "{^")
}

// isLeadIn reports whether a line is a whole sentence without a formula.
func isLeadIn(line string, alphabet grammar.Alphabet) bool {
	return strings.ContainsAny(line[len(line)-1:], ".:!") && !strings.ContainsAny(line, "{^*∅=<>≤≥∈") &&
		typed.IsProse(line, alphabet)
}

// respell keeps every offset: a shorter spelling is followed by spaces. A # stays next to what
// follows it, as the spaces come first.
func respell(text string, alphabet grammar.Alphabet) string {
	var out strings.Builder
	for len(text) > 0 {
		r, size := utf8.DecodeRuneInString(text)
		sign, ok := signs()[r]
		if n := typed.QuotedLength(text); n > 0 {
			size, ok = n, false
		}
		if !ok || alphabet.Has(grammar.Terminal(text[:size])) {
			sign = text[:size]
		}
		out.WriteString(strings.Repeat(" ", size-len(sign)) + sign)
		text = text[size:]
	}
	return out.String()
}

var commentAfterSign = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^[#%]+ +\pL{2}`) })

// hideSigns hides every # and % but those that begin a comment: outside braces, before a space and a word.
func hideSigns(text string, alphabet grammar.Alphabet) string {
	var out strings.Builder
	depth := 0
	for len(text) > 0 {
		size := max(typed.QuotedLength(text), 1)
		piece := text[:size]
		if strings.HasPrefix(text, `\#`) || strings.HasPrefix(text, `\%`) {
			piece = invisible
		}
		switch piece {
		case "{":
			depth++
		case "}":
			depth--
		case "&": // an entity, such as &#949;
			if strings.HasPrefix(text, "&#") && strings.Contains(text[:min(len(text), len("&#x1d700;"))], ";") {
				piece, size = "&#", 2
			}
		case "#", "%":
			line, _, _ := strings.Cut(text, "\n")
			if depth <= 0 && commentAfterSign().MatchString(line) && typed.IsProse(line, alphabet) &&
				!alphabet.Has(grammar.Terminal(piece)) {
				piece, size = line, len(line)
			} else {
				piece = map[string]string{"#": hiddenHash, "%": hiddenPercent}[piece]
			}
		}
		out.WriteString(piece)
		text = text[size:]
	}
	return out.String()
}

// place gives the line and the column of an offset.
func (s source) place(offset int) (line, column int) {
	for i, l := range s.lines {
		if offset <= len(l.Text) || i == len(s.lines)-1 {
			return l.Number, l.Column(offset)
		}
		offset -= len(l.Text) + 1
	}
	return 1, 1
}
