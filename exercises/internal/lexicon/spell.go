package lexicon

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"grade/exercises/internal/typed"
	"grade/solver/grammar"
)

// A Speller prints the symbols of one grammar so that they read back, with or without its alphabet.
// It writes aSb where every name is one character, and spaces and quotes where they are needed.
type Speller struct {
	alphabet grammar.Alphabet
	names    []grammar.Nonterminal
	spelling map[grammar.Nonterminal]string
	compact  bool
	readers  []*Lexicon // made when a spelling is first in doubt
}

// NewSpeller makes a speller for the symbols, which may repeat.
func NewSpeller(names []grammar.Nonterminal, alphabet grammar.Alphabet) *Speller {
	s := &Speller{alphabet: alphabet, spelling: make(map[grammar.Nonterminal]string, len(names)), compact: true}
	keys := make(map[string]bool, len(names))
	for _, n := range names {
		if _, seen := s.spelling[n]; seen {
			continue
		}
		name, key := string(n), looseKey(string(n))
		switch {
		case !keys[key] && isBare(name, alphabet) && !alphabet.Has(grammar.Terminal(n)):
			s.spelling[n] = name
		case !keys[key] && fitsAngles(name):
			s.spelling[n] = "<" + name + ">"
		default:
			s.spelling[n] = "<" + typed.Quote(name) + ">"
		}
		keys[key] = true
		s.names = append(s.names, n)
		s.compact = s.compact && utf8.RuneCountInString(strings.TrimRight(s.spelling[n], "'")) == 1
	}
	for _, t := range alphabet {
		s.compact = s.compact && utf8.RuneCountInString(string(t)) == 1
	}
	return s
}

// isBare reports whether a name can be printed without angle brackets.
func isBare(name string, alphabet grammar.Alphabet) bool {
	if len(name) == 1 {
		return name[0] >= 'A' && name[0] <= 'Z'
	}
	first := typed.FirstRune(name)
	if !IsName(name, alphabet) || !IsName(name, nil) || first == '<' || name != tidy(name) ||
		typed.EmptyWord(name) == typed.Sure ||
		unicode.IsLower(first) && len(name) < len("expr") {
		return false
	}
	if isIdentifier(name) {
		return true
	}
	if first == '[' || first == '(' {
		return strings.Contains(name, ",") && !strings.ContainsAny(name, `|"\&*<>`) && survives(name, alphabet)
	}
	return !strings.ContainsAny(name, `|"\&<>=:;^`) && strings.Count(name, "{") == strings.Count(name, "}") && survives(name, alphabet)
}

// isIdentifier reports whether a name is ASCII letters and digits with underscores between them.
func isIdentifier(name string) bool {
	for part := range strings.SplitSeq(strings.TrimRight(name, "'"), "_") {
		if part == "" || strings.ContainsFunc(part, func(r rune) bool { return r >= utf8.RuneSelf || !typed.IsAlphanumeric(r) }) {
			return false
		}
	}
	return true
}

func fitsAngles(name string) bool {
	inside, ok := betweenAngles("<" + name + ">")
	odd := func(r rune) bool { return !typed.IsAlphanumeric(r) && !strings.ContainsRune(" _-',", r) }
	return ok && inside == name && typed.IsAlphanumeric(typed.FirstRune(name)) && !strings.ContainsFunc(name, odd) && survives("<"+name+">", nil)
}

// survives reports whether cleaning leaves a text alone in a rule, and finds no arrow in it.
func survives(text string, alphabet grammar.Alphabet) bool {
	if i, _ := typed.FindArrow(text+" >", typed.Single, typed.Double, typed.Defines); i >= 0 && i+1 < len(text) ||
		strings.ContainsAny(text, "→⇒⊢") || strings.Contains(text, "/*") || strings.Contains(text, "(*") {
		return false
	}
	rule := "S -> " + text + " " + text + " Word | " + text + " Word"
	for _, o := range []typed.Options{{}, {Alphabet: alphabet, Closed: true}} {
		if lines, _ := typed.Clean(rule, o); len(lines) != 1 || lines[0].Text != rule {
			return false
		}
	}
	return true
}

// Name spells a nonterminal.
func (s *Speller) Name(n grammar.Nonterminal) string { return s.spelling[n] }

// Empty spells the empty word.
func (s *Speller) Empty() string {
	if s.alphabet.Has("ε") {
		return `""`
	}
	return "ε"
}

// Symbol spells a symbol that stands between spaces or punctuation.
func (s *Speller) Symbol(symbol grammar.Symbol) string {
	if !symbol.IsTerminal() {
		return s.Name(symbol.Nonterminal())
	}
	if name := symbol.String(); isPlainLetter(name) {
		return name
	}
	return typed.Quote(symbol.String())
}

func isPlainLetter(name string) bool {
	return len(name) == 1 && (name[0] >= 'a' && name[0] <= 'z' || name[0] >= '0' && name[0] <= '9')
}

// isSign reports whether a terminal is one character that may do without quotes.
func isSign(name string) bool {
	r, n := utf8.DecodeRuneInString(name)
	if r < utf8.RuneSelf {
		return n == len(name) && strings.ContainsRune("+-*/()[]{},;.:=#!?%@", r)
	}
	return n == len(name) && unicode.IsGraphic(r) && !unicode.IsSpace(r) && !unicode.IsUpper(r) && !unicode.IsMark(r) &&
		r != utf8.RuneError && !strings.ContainsRune("ελ∅", r)
}

// Form spells a right side or a sentential form.
func (s *Speller) Form(form grammar.Sentential) string {
	if len(form) == 0 {
		return s.Empty()
	}
	parts := make([]string, len(form))
	signs, letters := false, 0
	for i, symbol := range form {
		parts[i] = s.Symbol(symbol)
		if symbol.IsTerminal() && isSign(symbol.String()) {
			parts[i], signs = symbol.String(), true
		} else if symbol.IsTerminal() && (parts[i] < "0" || parts[i] > "d") {
			letters++
		}
	}
	if text := strings.Join(parts, ""); s.compact && !strings.Contains(text, `"`) && (!signs && letters == 0 || s.readsBack(text, form)) {
		return text
	}
	if text := strings.Join(parts, " "); !signs && text != "e" || s.readsBack(text, form) {
		return text
	}
	for i, symbol := range form {
		if parts[i] = s.Symbol(symbol); len(form) == 1 && parts[i] == "e" {
			return `"e"`
		}
	}
	return strings.Join(parts, " ")
}

func (s *Speller) readsBack(text string, form grammar.Sentential) bool {
	if text == "e" || typed.EmptyWord(text) == typed.Sure || strings.Contains(text, "..") || strings.Contains(text, "**") ||
		typed.IsProse(text, nil) || !survives(text, s.alphabet) {
		return false
	}
	if s.readers == nil {
		s.readers = []*Lexicon{New(nil, true), New(s.alphabet, false)}
		for _, l := range s.readers {
			for _, n := range s.names {
				l.Declare(s.spelling[n], true)
			}
		}
	}
	for _, l := range s.readers {
		if read, ok := l.Form(l.Scan(text, nil)); !ok || !slices.Equal(read, form) {
			return false
		}
	}
	return true
}

// Names spells nonterminals for a list or a table.
func Names(symbols []grammar.Nonterminal) []string {
	speller := NewSpeller(symbols, nil)
	names := make([]string, len(symbols))
	for i, n := range symbols {
		names[i] = speller.Name(n)
	}
	return names
}
