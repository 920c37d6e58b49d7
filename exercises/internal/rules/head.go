package rules

import (
	"strings"

	"grade/exercises/internal/lexicon"
	"grade/exercises/internal/typed"
)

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
	return len(strings.TrimPrefix(text, "-")) // a bullet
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
