// Package plain keeps users' text from acting as anything but text on a terminal or in a log.
package plain

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// Text replaces what a terminal would obey by U+FFFD: control characters other than line feed and
// tab, the marks that reorder text, and invalid UTF-8.
func Text(text string) string {
	return strings.Map(func(r rune) rune {
		if r != '\n' && r != '\t' && (unicode.IsControl(r) || unicode.In(r, unicode.Bidi_Control, unicode.Zl, unicode.Zp)) {
			return utf8.RuneError
		}
		return r
	}, text)
}

var blanks = strings.NewReplacer("\n", " ", "\t", " ")

// Line is [Text] for a place that holds one line: line feeds and tabs become spaces.
func Line(text string) string { return Text(blanks.Replace(text)) }

// Cut shortens text to at most limit characters, the last of which is then an ellipsis.
func Cut(text string, limit int) string {
	count, last := 0, 0
	for at := range text {
		if count == limit {
			return text[:last] + "…"
		}
		count, last = count+1, at
	}
	return text
}
