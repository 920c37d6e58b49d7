package typed

import (
	"regexp"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"
)

// A Vocabulary is words or phrases in lower case, separated by commas. Being a constant, it costs
// nothing at start-up.
type Vocabulary string

// Has reports whether a word, in any letter case, is in the vocabulary.
func (v Vocabulary) Has(word string) bool {
	if word == "" || len(word) > len(v) || strings.Contains(word, ",") {
		return false
	}
	word = strings.ToLower(word)
	for from := 0; ; from++ {
		i := strings.Index(string(v[from:]), word)
		if i < 0 {
			return false
		}
		from += i
		if to := from + len(word); (from == 0 || v[from-1] == ',') && (to == len(v) || v[to] == ',') {
			return true
		}
	}
}

// IsOneOf reports whether a text is a single character out of some.
func IsOneOf(text, characters string) bool {
	return utf8.RuneCountInString(text) == 1 && strings.ContainsAny(text, characters)
}

// IsAlphanumeric reports whether r is a letter or a digit of any script.
func IsAlphanumeric(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }

// LazyRegexp compiles a pattern on first use, which keeps it out of the start-up time.
func LazyRegexp(pattern string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(pattern) })
}
