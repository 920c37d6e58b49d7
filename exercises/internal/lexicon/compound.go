package lexicon

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"grade/exercises/internal/typed"
	"grade/solver/grammar"
)

// compound finds a token of several characters that is told by its shape and not by a declaration.
// known says that a declared symbol begins at the same offset.
func (l *Lexicon) compound(text string, i int, known bool) (int, Kind, grammar.Symbol) {
	s := text[i:]
	switch r := typed.FirstRune(s); {
	case r == '<':
		return l.angled(s)
	case s[0] == l.triples:
		n := GroupLength(s)
		if strings.Count(s[:n], ",") >= 2 && !strings.ContainsAny(s[1:n], `|"`+s[:1]) && !l.has(s[:1]) {
			return n, Undefined, grammar.Nonterminal(tidy(s[:n])).Symbol()
		}
	case r == '^' && l.Powers && !l.has("^"):
		return l.power(s)
	case unicode.IsLetter(r):
		if n, kind, symbol := l.word(text, i, known); n > 0 {
			return n, kind, symbol
		}
		if unicode.IsUpper(r) {
			return l.decorated(s)
		}
	}
	return 0, Known, grammar.Symbol{}
}

func (l *Lexicon) angled(s string) (int, Kind, grammar.Symbol) {
	n := angleLength(s)
	if n == 0 || !l.bnf && s[1] != '"' && (l.IsLetter("<") || strings.Contains(s[:n], ",")) {
		return 0, Known, grammar.Symbol{}
	}
	if name, known := l.Lookup(s[:n]); known {
		return n, Known, name.Symbol()
	}
	if typed.EmptyWord(s[:n]) == typed.Sure {
		return n, Empty, grammar.Symbol{}
	}
	inside, _ := betweenAngles(s[:n])
	if len(inside) > 1 && s[1] != '"' && l.has(inside) && !l.Open {
		return n, Known, grammar.Terminal(inside).Symbol() // <id>
	}
	return n, Undefined, grammar.Nonterminal(inside).Symbol()
}

// power finds ^3, ^{3} or ^(3). The token's symbol is the digits.
func (l *Lexicon) power(s string) (int, Kind, grammar.Symbol) {
	n := digitsLength(s[1:])
	digits := s[1 : 1+n]
	if n > 1 && strings.HasPrefix(s[1+n:], "^") && l.has(digits[n-1:]) {
		n--
		digits = digits[:n] // 0^21^2
	}
	if n == 0 {
		if n = GroupLength(s[1:]); n > 0 {
			digits = strings.TrimSpace(s[2:n])
		}
	}
	if digits == "" || digitsLength(digits) < len(digits) {
		return 0, Known, grammar.Symbol{}
	}
	return 1 + n, Power, grammar.Terminal(digits).Symbol()
}

// word finds a run of letters that is one symbol though it is not declared: epsilon, else, Tail.
func (l *Lexicon) word(text string, i int, known bool) (int, Kind, grammar.Symbol) {
	if unicode.IsLetter(typed.LastRune(text[:i])) {
		return 0, Known, grammar.Symbol{}
	}
	s := text[i:min(len(text), i+MaxName)]
	word := s[:len(s)-len(strings.TrimLeftFunc(s, unicode.IsLetter))]
	capital := unicode.IsUpper(typed.FirstRune(word))
	switch {
	case utf8.RuneCountInString(word) < 2:
	case typed.EmptyWord(word) == typed.Sure:
		return len(word), Empty, grammar.Symbol{}
	case capital && !known && !l.Open && l.has(strings.ToLower(word)):
		return len(word), Known, grammar.Terminal(strings.ToLower(word)).Symbol() // ID
	case l.Open && (known || !capital) || !typed.IsWord(word, l.Alphabet):
	case capital:
		n := len(word) + decorationLength(s[len(word):])
		return n, Undefined, grammar.Nonterminal(tidy(s[:n])).Symbol()
	default:
		return len(word), Foreign, grammar.Terminal(word).Symbol()
	}
	return 0, Known, grammar.Symbol{}
}

// decorated finds a capital with an index or primes. A bare digit belongs to it if it is no letter.
func (l *Lexicon) decorated(s string) (int, Kind, grammar.Symbol) {
	_, capital := utf8.DecodeRuneInString(s)
	n := capital
	for range digitsLength(s[capital:]) {
		if l.has(s[n : n+1]) {
			break
		}
		n++
	}
	if rest := s[n:]; !strings.HasPrefix(rest, "^") && !strings.HasPrefix(rest, `"`) {
		n += decorationLength(rest)
	}
	if n == capital {
		return 0, Known, grammar.Symbol{}
	}
	return n, Undefined, grammar.Nonterminal(tidy(s[:n])).Symbol()
}
