package automata

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"grade/exercises/internal/typed"
	"grade/solver/automaton"
	"grade/solver/grammar"
	"grade/solver/work"
)

// A template describes a clause, one character for each part. Spaces may stand between all parts.
//
//	P Q     the state before and after; % and & are the same in the form q0, to which a field may cling
//	A X Y   what is read, popped and pushed; a x y are the same without spaces; 1 is one letter read
//	W       what is pushed, with commas between the symbols
//	L       the labels inside an arrow
//	δ       the name of the transition function, or nothing
//	→ — =   an arrow, the shaft of one, and whatever may link two sides of a move
//	, ~ /   a comma or semicolon; one of these or a slash; one of those, a bar, a colon or an arrow
//	»       the word "to"
//	;       whatever may lead from an edge to its label
//	␣       at least one space
//	. $     the end of a clause, and that of the line
//
// Any other character stands for itself.
type template string

// fields are the parts of a move as they were typed.
type fields struct {
	from, to        automaton.State
	read, pop, push string
	labels          string
	onEdge          bool
}

// A matcher fits templates to text. It backtracks, and counts its steps.
type matcher struct {
	alphabet grammar.Alphabet
	alone    map[string]bool // the pieces of text that stand between commas somewhere
	budget   *work.Budget
}

// separators end a word or a stack, unless they are symbols.
const separators = ",;|=(){}/:"

// standingAlone collects what looks like a letter that is read or a symbol that is popped.
func standingAlone(lines []typed.Line) map[string]bool {
	alone := map[string]bool{}
	for _, line := range lines {
		for i, piece := range strings.Split(line.Text, ",") {
			_, label, labelled := strings.Cut(piece, ": ")
			if labelled {
				piece = label
			} else if i == 0 {
				continue
			}
			if at, _ := typed.FindArrow(piece, typed.Single, typed.Double); at >= 0 {
				piece = piece[:at]
			} else if piece = trim(piece); len(piece) > 1 {
				if at := strings.IndexAny(piece[1:], ")/"); at >= 0 {
					piece = piece[:at+1]
				}
			}
			alone[trim(piece)] = true
		}
	}
	return alone
}

func (m *matcher) isSymbol(s string) bool { return m.alone[s] || m.alphabet.Has(grammar.Terminal(s)) }

// match fits a template to the start of a text, and offers each fit to accept until that takes one.
func (m *matcher) match(t template, text string, f fields, accept func(f fields, rest string) bool) bool {
	if t == "" {
		return accept(f, text)
	}
	if !m.budget.Spend(partCost) {
		return false
	}
	part, size := utf8.DecodeRuneInString(string(t))
	t = t[size:]
	next := func(rest string) bool { return m.match(t, rest, f, accept) }
	switch part {
	case '␣':
		return strings.HasPrefix(text, " ") && next(text)
	case '.':
		return m.endsClause(text) && next(text)
	}
	spaced := strings.HasPrefix(text, " ")
	text = skipSpaces(text)
	switch part {
	case 'P', '%':
		return m.state(text, part == '%', true, func(q automaton.State, rest string) bool { f.from = q; return next(rest) })
	case 'Q', '&':
		sets := strings.HasPrefix(string(f.from), "{")
		return m.state(text, part == '&', sets, func(q automaton.State, rest string) bool { f.to = q; return next(rest) })
	case 'A', 'a', '1':
		return m.field(text, part, func(s, rest string) bool { f.read = s; return m.isRead(s, part) && next(rest) })
	case 'X', 'x':
		return m.field(text, part, func(s, rest string) bool { f.pop = s; return next(rest) })
	case 'Y', 'y':
		return m.field(text, part, func(s, rest string) bool { f.push = s; return (s != "" || len(t) > 1) && next(rest) })
	case 'W':
		return m.field(text, part, func(s, rest string) bool { f.push = strings.ReplaceAll(s, ",", " "); return s != "" && next(rest) })
	case 'L':
		for end := 1; end < min(len(text), maxField) && m.budget.Spend(1); end++ {
			if f.labels = trim(text[:end]); text[end] != ' ' && next(text[end:]) {
				return true
			}
		}
		return false
	case ';':
		n := edgeLink(text)
		return (n > 0 || spaced || text == "") && next(text[n:])
	}
	n, ok := literal(part, text)
	return ok && next(text[n:])
}

// literal gives the length of the text that a fixed part of a template stands for.
func literal(part rune, text string) (int, bool) {
	var n int
	switch part {
	case '$':
		return len(text), strings.Trim(text, " ,;.}") == ""
	case 'δ':
		return functionName(text), true
	case '→':
		n = arrowLength(text)
	case '—':
		n = len(text) - len(strings.TrimLeft(text, "-─="))
	case '=':
		_, n = typed.ArrowAt(text)
		n = max(n, prefixLength(text, "=", "∋", "⊇", ":", "contains ", "enthält "))
	case '»':
		n = prefixLength(text, "to ", "nach ", "zu ")
	case '∈':
		n = prefixLength(text, "∈", "in ")
	case ',':
		n = prefixLength(text, ",", ";")
	case '~':
		n = prefixLength(text, ",", ";", "/")
	case '/':
		n = max(arrowLength(text), prefixLength(text, "/", ";", "|", ":", ","))
	case '(':
		n = prefixLength(text, "(", "<")
	case ')':
		n = prefixLength(text, ")", ">")
	default:
		n = prefixLength(text, string(part))
	}
	return n, n > 0
}

func arrowLength(text string) int {
	if arrow, n := typed.ArrowAt(text); arrow == typed.Single || arrow == typed.Double {
		return n
	}
	return 0
}

func edgeLink(text string) int {
	return prefixLength(text, ":", ",", "|", "on ", "with ", "via ", "bei ", "mit ", "über ")
}

// functionName gives the length of δ, delta, Δ or d, with its index, if a bracket follows.
func functionName(text string) int {
	n := prefixLength(text, "δ", "Δ", "∆", "∂", "𝛿", "ẟ", "delta", "Delta", "DELTA", "d", "D", "σ", "t", "T", "f")
	if n > 0 {
		n += nameLength(text[n:], false)
	}
	if n > len("delta_{M'}") || !strings.HasPrefix(skipSpaces(text[n:]), "(") {
		return 0
	}
	return n
}

// field offers the prefixes of a text that may be a word or a stack, the shortest first.
func (m *matcher) field(text string, part rune, accept func(field, rest string) bool) bool {
	tight := !unicode.IsUpper(part)
	comma := m.alphabet.Has(",") && strings.HasPrefix(text, ",")
	if !tight && !comma && accept("", text) {
		return true
	}
	for end := 0; end < min(len(text), maxField) && m.budget.Spend(1); {
		n := m.unitLength(text[end:])
		unit := text[end : end+n]
		switch {
		case unit == " " && !tight:
			end++
			continue
		case unit == " ", arrowLength(text[end:]) > 0, unit == "," && part != 'W' && (!comma || end > 0):
			return false
		case n == 1 && unit != "," && strings.Contains(separators, unit) && !m.isSymbol(unit):
			return false
		}
		if end += n; tight && m.isProse(text[:end]) {
			return false
		}
		if accept(text[:end], text[end:]) {
			return true
		}
		if part == '1' {
			break
		}
	}
	return false
}

// isRead keeps sentences from being taken for moves. Without commas around it, a word must be short
// or consist of the task's letters.
func (m *matcher) isRead(s string, part rune) bool {
	if typed.EmptyWord(s) >= typed.Likely || len(s) > maxName {
		return true
	}
	if part == 'a' && m.unitLength(s) < len(s) && !m.alphabet.Has(grammar.Terminal(s)) {
		return m.isSpelt(s)
	}
	return !m.isProse(s)
}

// isSpelt reports whether each character of a text is a letter of the alphabet.
func (m *matcher) isSpelt(s string) bool {
	return !strings.ContainsFunc(s, func(r rune) bool { return !m.alphabet.Has(grammar.Terminal(r)) })
}

func (m *matcher) isProse(s string) bool {
	s, _, _ = strings.Cut(s, `"`)
	return len(s) > 1 && len(s) <= maxName && m.budget.Spend(len(s)) && typed.IsProse(s, m.alphabet)
}

func prefixLength(text string, prefixes ...string) int {
	for _, prefix := range prefixes {
		if strings.HasPrefix(text, prefix) {
			return len(prefix)
		}
	}
	return 0
}

// head gives as much of a text as a look ahead may cost.
func head(text string) string { return text[:min(len(text), maxName)] }

func skipSpaces(text string) string { return strings.TrimLeft(text, " ") }
func trim(text string) string       { return strings.Trim(text, " \t") }
