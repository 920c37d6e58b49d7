package automata

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"grade/exercises/internal/typed"
	"grade/solver/automaton"
)

// nameLength gives the length of the letters, digits, indices and primes that a text begins with.
// If signs is set, the name may also hold those of q+, q# and q-end.
func nameLength(text string, signs bool) int {
	text = head(text)
	n := 0
	for n < len(text) {
		r, size := utf8.DecodeRuneInString(text[n:])
		switch {
		case (r == '_' || r == '^') && groupLength(text[n+1:]) > 0:
			size += groupLength(text[n+1:])
		case typed.IsAlphanumeric(r), r == '_', r == '\'', unicode.IsMark(r):
		case signs && n > 0 && strings.ContainsRune("+-#$*^", r) && arrowLength(text[n:]) == 0:
		default:
			return n
		}
		n += size
	}
	return n
}

// groupLength gives the length of the balanced brackets that a text begins with, or 0.
func groupLength(text string) int {
	if text == "" || !strings.ContainsAny(text[:1], "([{<") {
		return 0
	}
	return typed.GroupLength(head(text), text[0], ")]}>"[strings.IndexByte("([{<", text[0])])
}

// state offers the states that a text may begin with, the longest first.
func (m *matcher) state(text string, short, sets bool, accept func(q automaton.State, rest string) bool) bool {
	if short {
		n := m.unitLength(text)
		if n > 0 && n == utf8.RuneLen(typed.FirstRune(text)) && n < len(text) && unicode.IsDigit(rune(text[n])) {
			n++
		}
		name := typed.Name(text[:n])
		return unicode.IsLetter(typed.FirstRune(text)) && utf8.RuneCountInString(name) > 1 && accept(automaton.State(name), text[n:])
	}
	if !sets && strings.HasPrefix(text, "{") {
		return false
	}
	long, n := stateAt(text, true)
	if m.budget.Spend(n + groupCost(text)); n > 0 && accept(long, text[n:]) {
		return true
	}
	plain, k := stateAt(text, false)
	return k > 0 && k < n && accept(plain, text[k:])
}

// groupCost is the steps that it takes to find that a bracket is not closed.
func groupCost(text string) int {
	if prefixLength(text, "(", "[", "{", "<") > 0 {
		return len(head(text)) / 8
	}
	return 0
}

// stateAt gives the state that a text begins with, in its one spelling, and its length. A state is a
// name, a string in quotes, or states in brackets.
func stateAt(text string, signs bool) (automaton.State, int) {
	if n := typed.QuotedLength(text); n > len(`""`) {
		return automaton.State(typed.Unquote(text[:n])), n
	}
	group := groupLength(text)
	if group == 0 {
		n := nameLength(text, signs)
		if n >= maxName || typed.FirstRune(text) == '\'' {
			return "", 0
		}
		return automaton.State(typed.Name(text[:n])), n
	}
	var members []string
	for rest := text[1 : group-1]; ; {
		rest = skipSpaces(rest)
		member, n := stateAt(rest, true)
		if n == 0 {
			return "", 0
		}
		members = append(members, string(member))
		var more bool
		if rest, more = strings.CutPrefix(skipSpaces(rest[n:]), ","); !more {
			if rest != "" {
				return "", 0
			}
			break
		}
	}
	suffix := ""
	if prefixLength(text[group:], "'", "_") > 0 {
		suffix = text[group:][:nameLength(text[group:], false)]
	}
	return automaton.State(text[:1] + strings.Join(members, ",") + text[group-1:group] + suffix), group + len(suffix)
}

// unitLength gives the length of the smallest piece that a word or a stack can be split into: a
// string in quotes, or a character or a triple, with its index, primes and exponent.
func (m *matcher) unitLength(text string) int {
	n := m.baseLength(text)
	for n > 0 && n < min(len(text), maxName) && text[0] != ' ' {
		r, size := utf8.DecodeRuneInString(text[n:])
		index := r == '_' && !m.alphabet.Has("_") && typed.IsAlphanumeric(typed.FirstRune(text))
		switch after := text[n+size:]; {
		case (index || r == '^' && !m.alphabet.Has("^")) && strings.HasPrefix(after, "{") && groupLength(after) > 0:
			size += groupLength(after)
		case index && typed.IsAlphanumeric(typed.FirstRune(after)):
			size += utf8.RuneLen(typed.FirstRune(after))
		case r == '^' && !m.alphabet.Has("^") && exponentLength(after) > 0:
			size += exponentLength(after)
		case r == '\'' && !m.alphabet.Has("'") && !strings.Contains(separators, text[:1]), unicode.IsMark(r):
		default:
			return n
		}
		n += size
	}
	return n
}

func (m *matcher) baseLength(text string) int {
	if n := typed.QuotedLength(text); n > 0 {
		return n
	}
	if strings.HasPrefix(text, "[") {
		triple := text[:groupLength(text)]
		arrow, _ := typed.FindArrow(triple, typed.Single, typed.Double)
		first := typed.FirstRune(text[1:])
		if strings.Contains(triple, ",") && arrow < 0 && (typed.IsAlphanumeric(first) || first == '(') &&
			(!m.isSymbol("[") || strings.Count(triple, ",") == 2 && !strings.Contains(triple, " ")) {
			return len(triple)
		}
	}
	_, n := utf8.DecodeRuneInString(text)
	return n
}

// exponentLength counts the digits of an exponent. In 0^21^2, the 1 is the next letter.
func exponentLength(text string) int {
	n := len(head(text)) - len(strings.TrimLeft(head(text), "0123456789"))
	if n > 1 && strings.HasPrefix(text[n:], "^") {
		return n - 1
	}
	return n
}
