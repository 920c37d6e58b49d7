package derive

import (
	"slices"
	"strings"

	"grade/exercises/internal/lexicon"
	"grade/exercises/internal/typed"
	"grade/solver/grammar"
)

// separator finds the next arrow with what is written on it, and tells if that makes it many steps.
func (r *derivationReader) separator(text string) (at, length int, many bool) {
	if r.arrows == nil {
		if i := strings.IndexAny(text, ",;>="); i >= 0 && !r.lex.IsLetter(text[i:i+1]) && !strings.ContainsAny(text[:i], `<[{("`) {
			return i, 1, false
		}
		return len(text), 0, false
	}
	depth := 0 // of the brackets around a remark
	for at = 0; at < len(text); at += max(typed.QuotedLength(text[at:]), 1) {
		if c := text[at : at+1]; typed.IsOneOf(c, "([") && !r.lex.IsLetter(c) && lexicon.GroupLength(text[at:]) > 0 {
			depth++
		} else if typed.IsOneOf(c, ")]") && depth > 0 {
			depth--
		}
		if kind, n := typed.ArrowAt(text[at:]); depth == 0 && slices.Contains(r.arrows, kind) {
			marks, many := r.marksAfter(text[at+n:])
			before := marksBefore(text[:at], r.lex)
			return at - len(before), len(before) + n + marks, many || strings.Contains(before, "*")
		}
	}
	return len(text), 0, false
}

// marksBefore gives the start of the arrows =*=>, *=> and -(1)->.
func marksBefore(text string, l *lexicon.Lexicon) string {
	if last := text[strings.LastIndexByte(text, ' ')+1:]; strings.HasPrefix(last, "-") && !l.IsLetter("-") {
		return last
	}
	for _, marks := range [...]string{"=*", "-*", " *"} {
		if strings.HasSuffix(text, marks) && (marks == "=*" || !l.IsLetter("*")) {
			return marks
		}
	}
	return ""
}

// marksAfter measures the scripts of an arrow, as in ⇒*, ⇒^3, ⇒_G and ⇒_{lm}^+.
func (r *derivationReader) marksAfter(text string) (length int, many bool) {
	for length < len(text) {
		rest := text[length:]
		switch c := rest[:1]; {
		case (c == "*" || c == "+") && (!r.lex.IsLetter(c) || strings.HasPrefix(rest[1:], " ") && length == 0):
			length, many = length+1, true
		case (c == "^" || c == "_") && len(rest) > 1 && rest[1] != ' ' && !r.lex.Alphabet.Has(grammar.Terminal(c)):
			n := lexicon.GroupLength(rest[1:])
			if n == 0 {
				if n = strings.IndexAny(rest[1:min(len(rest), len("_left "))], " ^_"); n <= 0 {
					n = len(string([]rune(rest[1:min(len(rest), 5)])[:1]))
				}
			}
			script := strings.Trim(rest[1:min(1+n, len(rest))], "{}")
			many = many || c == "^" && script != "1" && strings.Trim(script, "*+nk0123456789") == ""
			length = min(length+1+n, len(text))
		case c == "(" && !r.lex.IsLetter("(") && lexicon.GroupLength(rest) > 0 && !strings.HasPrefix(rest[lexicon.GroupLength(rest):], "^"):
			length += lexicon.GroupLength(rest)
		case length == 0 && r.tagLength(rest) > 0:
			length = r.tagLength(rest)
		default:
			return length, many
		}
	}
	return length, many
}

// tagLength measures an index that lost its underscore, as in "⇒G aSb" and "=>lm aSb".
func (r *derivationReader) tagLength(text string) int {
	tag, form, _ := strings.Cut(text[:min(len(text), len("lm  x"))], " ")
	if form == "" || r.lex.Open || !typed.Vocabulary("l,r,lm,rm,g,1,2,3,4,5,6,7,8,9").Has(tag) ||
		slices.ContainsFunc(r.lex.Scan(tag, nil), func(t lexicon.Token) bool { return t.Kind == lexicon.Known }) {
		return 0
	}
	return len(tag)
}
