package cyktable

import (
	"strings"

	"grade/exercises/internal/lexicon"
	"grade/exercises/internal/typed"
)

// protectedLength gives the length of the quotation or group at the start of a text, or 0.
func protectedLength(text string) int {
	switch text[0] {
	case '"':
		return typed.QuotedLength(text)
	case '{':
		if n := lexicon.GroupLength(text); n > 0 {
			return n
		}
		const longestCell = 2_000 // bytes
		return strings.IndexByte(text[:min(len(text), longestCell)], '}') + 1
	}
	return lexicon.GroupLength(text)
}

// cut splits a line at a sign that is not in quotes or brackets.
func cut(line typed.Line, d delimiter) []typed.Line {
	var pieces []typed.Line
	from := 0
	for i := 0; i < len(line.Text); {
		n := 0
		if strings.HasPrefix(line.Text[i:], string(d)) {
			n = len(d)
		} else if d == "|" && strings.HasPrefix(line.Text[i:], "║") {
			n = len("║")
		}
		switch {
		case n > 0:
			pieces, from = append(pieces, line.Slice(from, i)), i+n
		case d == "|" && line.Text[i] != '"', d == "\t": // a bracket may be a letter of the word
		default:
			n = protectedLength(line.Text[i:])
		}
		i += max(n, 1)
	}
	return append(pieces, line.From(from))
}

// words splits a line into sets in brackets and runs of other characters. A comma keeps a run going.
func words(line typed.Line) []typed.Line {
	var pieces []typed.Line
	text := line.Text
	isGap := func(i int) bool { return strings.IndexByte(" \t|;&", text[i]) >= 0 }
	for i := 0; i < len(text); {
		if isGap(i) || text[i] == ',' {
			i++
			continue
		}
		from := i
		for i < len(text) && !isGap(i) {
			opens := text[i] == '{' && (i == 0 || text[i-1] != '_') || strings.HasPrefix(text[i:], "∅")
			if opens && i > from {
				break
			}
			n := max(protectedLength(text[i:]), len(string([]rune(text[i:min(len(text), i+4)])[:1])))
			if i = min(i+n, len(text)); opens {
				break
			}
			if text[i-1] == ',' && i+1 < len(text) && text[i] == ' ' && !isGap(i+1) && text[from] != '-' {
				i++
			}
		}
		pieces = append(pieces, line.Slice(from, from+len(strings.TrimRight(text[from:i], ", "))))
	}
	return pieces
}
