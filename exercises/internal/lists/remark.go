package lists

import (
	"regexp"
	"slices"
	"strings"
	"sync"
	"unicode"

	"grade/exercises/internal/lexicon"
	"grade/exercises/internal/typed"
)

// membership is what may follow each word of a list.
var membership = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^ ?[∈∉] ?L(?:\(\pL\))?`) })

// withoutRemarks takes "(n = 2)" and "∈ L" out of a line, after whichever word they stand.
func withoutRemarks(line typed.Line, l *lexicon.Lexicon) typed.Line {
	var kept []typed.Line
	from := 0
	for i := 1; i < len(line.Text); i++ {
		if n := remarkLength(line.Text[i:], l); n > 0 {
			kept, from = append(kept, line.Slice(from, i)), i+n
			i = from - 1
		}
	}
	return typed.Concat(append(kept, line.From(from)))
}

func remarkLength(text string, l *lexicon.Lexicon) int {
	if strings.HasPrefix(text, " (") {
		n := lexicon.GroupLength(text[1:])
		if n == 0 && !strings.Contains(text[1:], " (") && strings.HasSuffix(strings.TrimRight(text, "."), ")") && !l.IsLetter("(") {
			n = len(text) - 1 // a long one that ends the line
		}
		if remark := text[:1+n]; l.IsProse(remark) || !l.IsLetter("(") && strings.ContainsAny(remark, "=>⇒→") {
			return 1 + n
		}
	}
	if sign := strings.TrimPrefix(text, " "); strings.HasPrefix(sign, "∈") || strings.HasPrefix(sign, "∉") {
		return len(membership().FindString(text))
	}
	return 0
}

func wordsOf(text string) []string {
	return strings.FieldsFunc(text, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
}

// negates reports whether a text tells what does not belong to a set.
func negates(text string) bool {
	const negations typed.Vocabulary = "not,non,except,but,without,nicht,außer,ohne,aber"
	words := wordsOf(text)
	for i, word := range words {
		if negations.Has(word) && (i+1 == len(words) || !strings.HasPrefix(strings.ToLower(words[i+1]), "terminal")) {
			return true
		}
	}
	return strings.Contains(text, "n't")
}

// addsTo reports whether a sentence may add a member to the list before it: "and B", "ba too".
func addsTo(text string) bool {
	const additions typed.Vocabulary = "too,maybe,perhaps,plus,auch,ebenfalls,außerdem,vielleicht"
	words := wordsOf(text)
	return len(words) > 0 && !negates(text) && (conjunctions.Has(words[0]) || slices.ContainsFunc(words, additions.Has))
}

// saysNone finds "there are none" and "keine löschbaren Symbole", but not "no idea".
var saysNone = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`(?i)^(?:there (?:are|is) |es gibt )?(?:none|keine|(?:no|keine?) (?:\pL+ )?` +
		`(?:symbols?|non-?terminals?|variables?|pairs?|symbole?|nichtterminale?|variablen|paare?)(?: (?:is|are|ist|sind) \pL+)?)$`)
})
