// Package typed turns what people type or paste into plain lines that remember their places.
//
// It undoes LaTeX, HTML and Markdown, gives the many Unicode variants of a sign one spelling, and
// takes off comments and list markers. What may be a symbol (# $ ^ _ * / and braces) stays unless it
// is clearly markup, and so do the letters of the alphabet and whatever stands in double quotes.
//
// In a cleaned line
//   - every space is U+0020, every dash is -, every prime ', every double quote ", every bar |;
//   - every epsilon is ε, every lambda λ, every empty set ∅, an ellipsis is three dots;
//   - Unicode arrows are →, ⇒ or ⊢, and ASCII arrows are as typed: [ArrowAt] knows both;
//   - subscripts and superscripts of Unicode and HTML are _{…} and ^{…}: [Name] gives q₀, q_0 and q0
//     one spelling;
//   - a LaTeX command is its Unicode sign (\leq is ≤, \in is ∈, \delta is δ), and \{ is {.
//
// Cleaning takes linear time and cannot fail.
package typed

import (
	"strings"
	"unicode/utf8"

	"grade/solver/grammar"
)

// A Line is a piece of cleaned text without a line break.
type Line struct {
	Text string
	// Number is the line of the original text, from 1. Lines that <br> or \\ separated share it.
	Number int

	columns []int32 // of each byte of Text in the original line, and of the place after it
}

// Column gives the original column, from 1 and in characters, of the byte at an offset of Text.
func (l Line) Column(offset int) int {
	if len(l.columns) == 0 {
		return 0
	}
	return int(l.columns[min(max(offset, 0), len(l.columns)-1)])
}

// Slice gives the bytes from one offset up to another, with their places.
func (l Line) Slice(from, to int) Line {
	part := Line{Text: l.Text[from:to], Number: l.Number}
	if len(l.columns) > 0 {
		part.columns = l.columns[from : to+1]
	}
	return part
}

// From gives the rest of the line from an offset on.
func (l Line) From(offset int) Line { return l.Slice(offset, len(l.Text)) }

// Trim takes the spaces and tabs off both ends.
func (l Line) Trim() Line {
	end := len(strings.TrimRight(l.Text, " \t"))
	return l.Slice(end-len(strings.TrimLeft(l.Text[:end], " \t")), end)
}

// Options tell what is known about a text. The zero value leaves the most alone.
type Options struct {
	// Alphabet is letters that are never taken for markup.
	Alphabet grammar.Alphabet
	// Closed says that the text has no symbols but the alphabet and names, so that any other
	// punctuation may be markup. It does not hold for stack symbols or an unknown alphabet.
	Closed bool
	// Table keeps what lays a table out: tabs, &, empty lines, indentation and list markers.
	// The cells of an HTML table are separated by tabs.
	Table bool
}

// Lines cleans a text with the most cautious options and drops its comments.
func Lines(text string, alphabet grammar.Alphabet) []Line {
	lines, _ := Clean(text, Options{Alphabet: alphabet})
	return lines
}

// Clean gives the lines of a text that are not empty, trimmed, and apart from them the comments
// that fill a whole line, without their marks. Markdown headings count as comments.
func Clean(text string, o Options) (lines, comments []Line) {
	all := scan(text, o)
	lines = all[:0]
	for _, line := range all {
		if !o.Table {
			line = o.withoutMarkers(line.Trim())
		}
		if comment, ok := o.commentLine(line.Trim()); ok {
			comments = append(comments, comment)
			continue
		}
		line = line.Slice(0, o.commentStart(line.Text))
		if !o.Table {
			line = unquoted(line.Trim())
		}
		if o.Table || line.Text != "" && !o.isRuler(line.Text) {
			lines = append(lines, line)
		}
	}
	return lines, comments
}

// isLetter reports whether a character occurs in a letter of the alphabet.
func (o Options) isLetter(r rune) bool {
	for _, letter := range o.Alphabet {
		if strings.ContainsRune(string(letter), r) {
			return true
		}
	}
	return false
}

// isFree reports whether a character is known to be no symbol.
func (o Options) isFree(r rune) bool { return o.Closed && !o.isLetter(r) }

// reach is how many bytes ahead the end of a tag, a quotation or an emphasis is looked for. The
// bound keeps cleaning linear; real ones are far shorter.
const reach = 256

func near(s string) string { return s[:min(len(s), reach)] }

// FirstRune gives the first character of s, or [utf8.RuneError] if it has none.
func FirstRune(s string) rune {
	r, _ := utf8.DecodeRuneInString(s)
	return r
}

// LastRune gives the last character of s, or [utf8.RuneError] if it has none.
func LastRune(s string) rune {
	r, _ := utf8.DecodeLastRuneInString(s)
	return r
}

// SplitLines cuts a text at every kind of line break, as [Line.Number] counts them.
func SplitLines(text string) []string {
	lines := make([]string, 0, strings.Count(text, "\n")+1)
	from := 0
	for i, r := range text {
		switch r {
		case '\n', '\r', '\v', '\f', '\u0085', '\u2028', '\u2029':
			if i >= from && (r != '\n' || i == 0 || text[i-1] != '\r') {
				lines = append(lines, text[from:i])
			}
			from = i + utf8.RuneLen(r)
		}
	}
	return append(lines, text[from:])
}
