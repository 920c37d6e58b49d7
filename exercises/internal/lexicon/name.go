package lexicon

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"grade/exercises/internal/typed"
	"grade/solver/grammar"
)

// MaxName is the most bytes in the name of a symbol. It bounds the work at each place of a text, and
// leaves room for the triples of a product automaton.
const MaxName = 200

// IsName reports whether a text can be the name of one nonterminal: S, S', X_+, Expr, if-stmt,
// <any thing>, [p,A,q]. A string of symbols such as aS or ab is none.
func IsName(text string, alphabet grammar.Alphabet) bool {
	if _, ok := betweenAngles(text); ok {
		return true
	}
	if text == "" || len(text) > MaxName {
		return false
	}
	first := typed.FirstRune(text)
	switch {
	case first == '[' || first == '(':
		n := GroupLength(text)
		return n > len("[]") && n+decorationLength(text[n:]) == len(text) && (first == '[' || strings.Contains(text, ","))
	case !unicode.IsLetter(first) || first == 'ε' || first == 'λ' || nameLength(text) < len(text):
		return false
	}
	return unicode.IsUpper(first) || isLowerName(text, alphabet)
}

// isLowerName tells expr, s and ifStmt from a, ab and aSb.
func isLowerName(text string, alphabet grammar.Alphabet) bool {
	base, _, indexed := strings.Cut(text, "_")
	foreign := func(r rune) bool { return !alphabet.Has(grammar.Terminal(string(r))) }
	if alphabet.Has(grammar.Terminal(text)) || !indexed && !strings.ContainsFunc(text, foreign) {
		return false
	}
	for i, r := range base {
		if !unicode.IsUpper(r) {
			continue
		}
		after := base[i+utf8.RuneLen(r):]
		tail := after[:len(after)-len(strings.TrimLeftFunc(after, unicode.IsLower))]
		if len(tail) < 2 || !strings.ContainsFunc(tail, foreign) || strings.Trim(tail, "abc") == "" {
			return false
		}
	}
	return true
}

// nameLength gives the length of the letters, digits, subscripts and primes that s begins with.
func nameLength(s string) int {
	i := 0
	for i < len(s) {
		r, n := utf8.DecodeRuneInString(s[i:])
		switch d := decorationLength(s[i:]); {
		case d > 0:
			n = d
		case r == '[' || r == '(' && strings.Contains(s[i:i+GroupLength(s[i:])], ","):
			if n = GroupLength(s[i:]); n == 0 {
				return i
			}
		case r == '-' && unicode.IsLower(typed.FirstRune(s[i+1:])) && i > 1:
		case !unicode.IsLetter(r) && !unicode.IsDigit(r):
			return i + oddEnding(s[i:], i)
		}
		i += n
	}
	return i
}

// oddEnding gives the length of the sign that ends a name like X+ or S*.
func oddEnding(s string, before int) int {
	if before <= 2 && typed.IsOneOf(s, "+*()[]#~") {
		return 1
	}
	return 0
}

// decorationLength gives the length of the primes, accents, subscripts and superscripts that s
// begins with. A script without braces is a number or one character.
func decorationLength(s string) int {
	i := 0
	for i < len(s) && i < MaxName {
		r, n := utf8.DecodeRuneInString(s[i:])
		switch {
		case r == '_' || r == '^':
			script := scriptLength(s[i+1:])
			if script == 0 {
				return i
			}
			n += script
		case r == '"' && i+1 == len(s):
		case r != '\'' && (r < utf8.RuneSelf || !unicode.IsMark(r)):
			return i
		}
		i += n
	}
	return i
}

func scriptLength(s string) int {
	if s == "" || s[0] == ' ' {
		return 0
	}
	if n := GroupLength(s); n > len("{}") && s[0] == '{' && s[1] != ' ' {
		return n
	}
	_, n := utf8.DecodeRuneInString(s)
	return max(n, digitsLength(s))
}

func digitsLength(s string) int {
	n := 0
	for n < len(s) && n < MaxName && s[n] >= '0' && s[n] <= '9' {
		n++
	}
	return n
}

// GroupLength gives the length of the group in brackets that s begins with, or 0. It looks no
// further than a name can be long.
func GroupLength(s string) int {
	kind := -1
	if s != "" {
		kind = strings.IndexByte("([{<", s[0])
	}
	if kind < 0 {
		return 0
	}
	depth := 0
	for i := 0; i < min(len(s), MaxName) && s[i] != '\n'; i++ {
		if s[i] == '"' && s[i-1] == '<' {
			i += max(typed.QuotedLength(s[i:])-1, 0)
		}
		switch s[i] {
		case s[0]:
			depth++
		case ")]}>"[kind]:
			if depth--; depth == 0 {
				return i + 1
			}
		}
	}
	return 0
}

// angleLength gives the length of the <name> or <"name"> that s begins with, or 0.
func angleLength(s string) int {
	if !strings.HasPrefix(s, "<") {
		return 0
	}
	if n := typed.QuotedLength(s[1:]); n > len(`""`) && strings.HasPrefix(s[1+n:], ">") {
		return n + len("<>")
	}
	n := GroupLength(s)
	if n <= len("<>") || strings.ContainsAny(s[1:n-1], `<|"`) || !strings.ContainsFunc(s[:n], typed.IsAlphanumeric) {
		return 0
	}
	return n
}

// betweenAngles gives the name that stands in angle brackets, if text is that and nothing else.
func betweenAngles(text string) (string, bool) {
	if text == "" || angleLength(text) != len(text) {
		return "", false
	}
	inside := text[1 : len(text)-1]
	if inside[0] == '"' {
		return typed.Unquote(inside), true
	}
	return strings.ReplaceAll(strings.Join(strings.Fields(inside), " "), ", ", ","), true
}

// tidy gives the spelling under which a name is kept: E_{1} is E_1, [p, A, q] is [p,A,q].
func tidy(name string) string {
	if !strings.ContainsAny(name, ` {^"`) {
		return name
	}
	var out strings.Builder
	name = strings.NewReplacer(" ", "", "^{'}", "'", "^{''}", "''", "^'", "'", `"`, "''").Replace(name)
	for i := 0; i < len(name); i++ {
		out.WriteByte(name[i])
		if n := GroupLength(name[i+1:]); name[i] == '_' && n > len("{}") && name[i+1] == '{' {
			script := name[i+2 : i+n]
			if scriptLength(script) == len(script) && !strings.ContainsAny(script, "{}") && digitsLength(name[i+1+n:]) == 0 {
				out.WriteString(script)
				i += n
			}
		}
	}
	return out.String()
}

// A looseReader reads a name without the marks in which its spellings differ: the underscore after
// a letter, the braces of scripts, and spaces between brackets.
type looseReader struct {
	text        string
	at          int
	scripts     int // open braces of scripts
	brackets    int
	subscripted bool
}

// next gives the next byte that counts.
func (r *looseReader) next() (byte, bool) {
	for r.at < len(r.text) && r.at < 2*MaxName {
		c, before := r.text[r.at], r.text[:r.at]
		r.at++
		after := r.text[r.at:]
		script := strings.HasSuffix(before, "_") || strings.HasSuffix(before, "^")
		switch {
		case c == '_' && unicode.IsLetter(typed.LastRune(before)) && scriptLength(after) > 0:
			r.subscripted = true
		case c == '^' && (strings.HasPrefix(after, "'") || strings.HasPrefix(after, "{'")):
		case c == '{' && script && scriptLength(r.text[r.at-1:]) > 1:
			r.scripts++
		case c == '}' && r.scripts > 0:
			r.scripts--
		case c == ' ' && r.scripts+r.brackets > 0:
		default:
			if (c == '[' || c == '(') && !script {
				r.brackets++
			} else if (c == ']' || c == ')') && r.brackets > 0 {
				r.brackets--
			}
			return c, true
		}
	}
	return 0, false
}

// end gives the offset at which a name that has been read so far ends, if it can end here.
func (r *looseReader) end() (int, bool) {
	end := r.at + r.scripts
	return end, end <= len(r.text) && strings.Trim(r.text[r.at:end], "}") == ""
}

func looseKey(name string) string {
	if !strings.ContainsAny(name, `_^ "`) {
		return name
	}
	key := make([]byte, 0, len(name))
	r := looseReader{text: strings.ReplaceAll(name, `"`, "''")}
	for c, ok := r.next(); ok; c, ok = r.next() {
		key = append(key, c)
	}
	return string(key)
}
