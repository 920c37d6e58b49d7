package rules

import (
	"strings"

	"grade/exercises/internal/lexicon"
	"grade/exercises/internal/typed"
)

// beginsWithRule reports whether the text after a bracket is a name and an arrow.
func (f *framer) beginsWithRule(open int, closer byte) bool {
	text := f.text[open+1 : min(len(f.text), open+lexicon.MaxName)]
	i, _ := findArrow(text)
	return i > 0 && strings.IndexByte(text[:i], closer) < 0 && f.isName(strings.TrimSpace(text[:i]))
}

// takeWrapper takes the quotes or brackets that enclose all the rules.
func (f *framer) takeWrapper() {
	last := len(strings.TrimRight(f.text, ".\n")) - 1
	kind := strings.IndexByte(`)]"'`, f.text[max(last, 0)])
	arrow, _ := findArrow(f.text)
	if kind < 0 || arrow < 0 && f.text[0] != '"' {
		return
	}
	open := max(strings.LastIndexByte(f.text[:max(arrow, 0)], `(["'`[kind]), 0)
	lead := strings.TrimRight(f.text[:open], " ")
	if f.text[open] != `(["'`[kind] || open >= last || lead != "" && !strings.ContainsAny(lead[len(lead)-1:], "=:\n") || !f.beginsWithRule(open, f.text[last]) {
		return
	}
	if n := max(lexicon.GroupLength(f.text[open:]), typed.QuotedLength(f.text[open:])); n == 0 || open+n == last+1 {
		f.erase(open, open+1)
		f.erase(last, last+1)
		f.blocks = append(f.blocks, span{open + 1, last})
	}
}

// takeEnclosed takes the quotes or brackets around one rule of a list, and gives their end, or 0.
func (f *framer) takeEnclosed(from, open int) int {
	if open-from > len("), ") || strings.Trim(f.text[from:open], " ,;") != "" {
		return 0
	}
	n := max(lexicon.GroupLength(f.text[open:]), typed.QuotedLength(f.text[open:]))
	if n == 0 || !f.beginsWithRule(open, f.text[open+n-1]) || typed.IsProse(f.text[open:open+n], f.Alphabet) {
		return 0
	}
	f.erase(open, open+1)
	f.erase(open+n-1, open+n)
	return open + n
}

// takePairs takes rules that are written as pairs, as the definition has them: {(S, aSb), (S, ε)}.
func (f *framer) takePairs(inside span) bool {
	var pairs []statement
	for i := inside.from; i < inside.to; {
		if strings.IndexByte(", \n", f.text[i]) >= 0 {
			i++
			continue
		}
		end := i + lexicon.GroupLength(f.text[i:inside.to])
		comma := i + strings.IndexByte(f.text[i:end], ',')
		if f.text[i] != '(' || comma < i {
			return false
		}
		pairs = append(pairs, statement{
			whole: span{i + 1, end - 1}, head: f.trim(span{i + 1, comma}), sign: span{comma, comma + 1},
			body: f.trim(span{comma + 1, end - 1}), arrow: strongArrow,
		})
		i = end
	}
	f.pairs = append(f.pairs, pairs...)
	return true
}
