package automata

import (
	"strings"
	"unicode"

	"grade/exercises/internal/typed"
)

// endsClause reports whether the text after a clause begins another clause or a remark.
func (m *matcher) endsClause(text string) bool {
	rest := skipSpaces(text)
	switch {
	case rest == "", rest[0] == ',':
		return true
	case rest == ".", strings.ContainsAny(rest[:1], ";|}"):
		return !m.isSymbol(rest[:1]) || len(rest) < len(text) && rest[0] == '}' && !m.alphabet.Has("}")
	case beginsTuple(rest[functionName(rest):]):
		return !m.isSymbol("(") || len(rest) < len(text)
	}
	return len(rest) < len(text) && (glueWord(rest) > 0 || m.beginsRemark(rest))
}

// beginsTuple reports whether a text begins with a bracket, a name and a comma.
func beginsTuple(text string) bool {
	inside := strings.TrimLeft(head(text), "( ")
	n := max(nameLength(inside, false), typed.QuotedLength(inside))
	return strings.HasPrefix(text, "(") && n > 0 && strings.HasPrefix(skipSpaces(inside[n:]), ",")
}

// beginsRemark reports whether a text that follows a space is a comment or a sentence.
func (m *matcher) beginsRemark(text string) bool {
	if strings.ContainsAny(text[:1], "#%") && !m.isSymbol(text[:1]) || strings.HasPrefix(text, "//") {
		return len(text) > 1
	}
	if after, marked := strings.CutPrefix(head(text), "# "); marked {
		// The sign is a symbol, but a short word such as "pop" after it is none.
		word := after[:nameLength(after, false)]
		return len(word) > 1 && isLetters(word) && word[1:] == strings.ToLower(word[1:]) && !m.isSymbol(word) && !m.isSpelt(word)
	}
	if text[0] == '(' && !m.isSymbol("(") {
		return m.isProse(head(text))
	}
	text = strings.TrimLeft(head(text), "(-<←. ")
	word := text[:nameLength(text, false)]
	return !m.isSymbol(word) && typed.IsWord(word, m.alphabet) && !strings.ContainsAny(word, "0123456789_'") && !m.isProseName(text)
}

// isProseName reports whether a text begins with a capitalised word and nothing else that is prose.
// That is more often a stack symbol such as Term than a remark.
func (m *matcher) isProseName(text string) bool {
	first, rest, _ := strings.Cut(text, " ")
	return unicode.IsUpper(typed.FirstRune(first)) && !m.isProse(rest)
}

// glueWord gives the length of a word that only joins two clauses.
func glueWord(text string) int {
	return prefixLength(text, "and ", "or ", "und ", "oder ", "sowie ", "with ", "mit ", "where ", "wobei ",
		"vs. ", "vs ", "versus ", "clashes with ", "conflicts with ", "kollidiert mit ", "∪")
}
