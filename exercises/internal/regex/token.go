package regex

import (
	"strconv"
	"strings"
	"unicode/utf8"

	"grade/exercises/internal/note"
	"grade/exercises/internal/typed"
	"grade/internal/msg"
	"grade/solver/automaton"
	"grade/solver/grammar"
)

type tokenKind int

const (
	end     tokenKind = iota
	atom              // a letter, a class of letters, ε or ∅
	opening           // bracket
	closing
	bar // any sign of union but +
	plus
	dot
	star
	oneOrMore
	optional
	power
)

type token struct {
	kind   tokenKind
	text   string
	offset int
	atom   *automaton.Regex
	times  int  // of a power
	spaced bool // a space stands before it
}

// signs holds the spellings of the operators, each before those that it begins with.
var signs = [...]struct {
	text string
	kind tokenKind
}{
	{"(", opening}, {"{", opening}, {"[", opening}, {")", closing}, {"}", closing}, {"]", closing},
	{"|", bar}, {"∪", bar}, {"∨", bar}, {"+", plus}, {"·", dot}, {"⋅", dot}, {"∘", dot}, {"•", dot},
	{"*", star}, {"^*", star}, {"^{*}", star}, {"^+", oneOrMore}, {"^{+}", oneOrMore}, {"?", optional}, {"^?", optional},
}

type lexer struct {
	line     typed.Line
	alphabet grammar.Alphabet
	author   bool
	braces   int // how many are open
}

func (l *lexer) tokens() ([]token, *typed.Fault) {
	var tokens []token
	for at := 0; ; {
		rest := strings.TrimLeft(l.line.Text[at:], " ")
		offset := len(l.line.Text) - len(rest)
		t, ok := l.next(rest)
		t.offset, t.spaced = offset, offset > at
		if !ok {
			return nil, fail(l.line, offset, msg.RegexBadSign.With(note.Excerpt(t.text)))
		}
		if tokens = append(tokens, t); t.kind == end {
			return tokens, nil
		}
		at = offset + len(t.text)
	}
}

func letter(t grammar.Terminal) *automaton.Regex {
	return &automaton.Regex{Operator: automaton.Letter, Letter: t}
}

func epsilon() *automaton.Regex { return &automaton.Regex{Operator: automaton.Concat} }

func oneOf(letters []grammar.Terminal) *automaton.Regex {
	r := &automaton.Regex{Operator: automaton.Union}
	for _, t := range letters {
		r.Operands = append(r.Operands, letter(t))
	}
	return r
}

func (l *lexer) next(text string) (token, bool) {
	if text == "" || text == "." && !l.alphabet.Has(".") {
		return token{}, true
	}
	if t, ok := l.longAtom(text); ok {
		return t, true
	}
	for _, sign := range signs {
		if strings.HasPrefix(text, sign.text) {
			l.braces += strings.Count(sign.text, "{") - strings.Count(sign.text, "}")
			return token{kind: sign.kind, text: sign.text}, true
		}
	}
	if t, ok := exponent(text); ok {
		return t, true
	}
	return l.character(text)
}

// longAtom reads a quoted or long letter, a name of the empty word, {} or a class such as [a-c].
func (l *lexer) longAtom(text string) (token, bool) {
	if n := typed.QuotedLength(text); n > len(`""`) {
		return token{kind: atom, text: text[:n], atom: letter(grammar.Terminal(typed.Unquote(text[:n])))}, true
	}
	longest := ""
	for _, t := range l.alphabet {
		if len(t) > len(longest) && utf8.RuneCountInString(string(t)) > 1 && strings.HasPrefix(text, string(t)) {
			longest = string(t)
		}
	}
	// A letter that begins with a sign of the notation needs quotes.
	if first, _ := utf8.DecodeRuneInString(longest); longest != "" && !strings.ContainsRune("()|*^ε∅ ", first) {
		return token{kind: atom, text: longest, atom: letter(grammar.Terminal(longest))}, true
	}
	for _, name := range [...]string{`""`, "()", "epsilon", "eps", "lambda"} {
		if strings.HasPrefix(text, name) && (len(name) == 2 || !l.spells(name)) {
			return token{kind: atom, text: name, atom: epsilon()}, true
		}
	}
	if strings.HasPrefix(text, "{}") {
		return token{kind: atom, text: "{}", atom: oneOf(nil)}, true
	}
	return class(text)
}

func (l *lexer) spells(word string) bool {
	return !strings.ContainsFunc(word, func(r rune) bool { return !l.alphabet.Has(grammar.Terminal(r)) })
}

// class reads [abc] and [0-9]. Square brackets around anything else only group.
func class(text string) (token, bool) {
	const longest = 64 // bytes; a class has few ranges
	inside, _, closed := strings.Cut(text[:min(len(text), longest)], "]")
	if !closed || len(inside) < 2 || text[0] != '[' {
		return token{}, false
	}
	var letters []grammar.Terminal
	for rest := inside[1:]; rest != ""; rest = rest[1:] {
		first, last := rest[0], rest[0]
		if len(rest) > 2 && rest[1] == '-' {
			last, rest = rest[2], rest[2:]
		}
		if first > last || last >= utf8.RuneSelf || !typed.IsAlphanumeric(rune(first)) || !typed.IsAlphanumeric(rune(last)) {
			return token{}, false
		}
		for c := first; c <= last; c++ {
			letters = append(letters, grammar.Terminal(rune(c)))
		}
	}
	return token{kind: atom, text: inside + "]", atom: oneOf(letters)}, true
}

// exponent reads ^3 and ^{12}. In 0^21^2, the 1 is the next letter.
func exponent(text string) (token, bool) {
	rest, found := strings.CutPrefix(text, "^")
	rest, braced := strings.CutPrefix(rest, "{")
	after := strings.TrimLeft(rest, "0123456789")
	digits := rest[:len(rest)-len(after)]
	if !found || digits == "" || braced && !strings.HasPrefix(after, "}") {
		return token{}, false
	}
	n := len(text) - len(after)
	if braced {
		n++
	} else if len(digits) > 1 && (strings.HasPrefix(after, "^") || strings.HasPrefix(after, "*")) {
		digits, n = digits[:len(digits)-1], n-1
	}
	times, err := strconv.Atoi(digits)
	if err != nil {
		times = MaxSize + 1
	}
	return token{kind: power, text: text[:n], times: min(times, MaxSize+1)}, true
}

func (l *lexer) character(text string) (token, bool) {
	r, n := utf8.DecodeRuneInString(text)
	t := token{kind: atom, text: text[:n], atom: letter(grammar.Terminal(text[:n]))}
	// A foreign letter in braces is a variable of set notation.
	foreign := len(l.alphabet) > 0 && !l.author
	switch empty := typed.EmptyWord(t.text); {
	case r == ',' && l.braces > 0:
		t.kind = bar
	case r != 'ε' && l.alphabet.Has(t.atom.Letter):
	case empty == typed.Sure, empty == typed.Likely && foreign && r != '^' && r != '∈':
		t.atom = epsilon()
	case r == '∅':
		t.atom = oneOf(nil)
	case r == 'Σ' || r == '∑':
		t.atom = oneOf(l.alphabet)
		return t, len(l.alphabet) > 0
	case r == '.':
		t.kind = dot
	case r == 'U' && foreign:
		t.kind = bar
	case r == '^':
		_, next := utf8.DecodeRuneInString(text[n:])
		t.text = text[:n+next]
		return t, false
	default:
		return t, typed.IsAlphanumeric(r) && (!foreign || l.braces == 0) || !foreign && strings.ContainsRune("#$@!%&<>=-/;:⊥", r)
	}
	return t, true
}
