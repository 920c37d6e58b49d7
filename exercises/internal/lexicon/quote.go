package lexicon

import (
	"strings"
	"unicode"

	"grade/exercises/internal/typed"
	"grade/solver/grammar"
)

// doubleQuotes pairs the double quotes of a text from the left, and gives the length of the
// quotation at each offset where one opens. A quote may also be a letter, or two primes.
func (l *Lexicon) doubleQuotes(text string) map[int]int {
	var quotes map[int]int
	for i := 0; i < len(text); i++ {
		n := typed.QuotedLength(text[i:])
		if n == 0 {
			continue
		}
		_, isPrimes := l.exact.find(text[max(i-1, 0) : i+1])
		name := typed.Unquote(text[i : i+n])
		if i > 0 && text[i-1] == '<' || l.has(name) || name == "" || !isPrimes && !l.has(`"`) {
			if quotes == nil {
				quotes = map[int]int{}
			}
			quotes[i] = n
			i += n - 1
		}
	}
	return quotes
}

// singleQuoted gives the length of the 'x' at an offset, or 0. A single quote after a name is a prime.
func (l *Lexicon) singleQuoted(text string, i int) int {
	if text[i] != '\'' || l.has("'") {
		return 0
	}
	before, s := text[:i], text[i:]
	end := strings.IndexByte(s[1:min(len(s), MaxName)], '\'')
	if end > 0 && !l.Open && l.has(s[1:1+end]) && strings.Count(before[max(i-MaxName, 0):], "'")%2 == 0 && strings.Contains(before[max(i-MaxName, 0):], "'") {
		return end + len("''") // the second quotation of 'a'S'b'
	}
	if typed.IsAlphanumeric(typed.LastRune(before)) || strings.HasSuffix(before, "'") && unicode.IsUpper(typed.LastRune(before[:i-1])) {
		return 0
	}
	n := end + len("''")
	if n < len("''") || n > len("' '") && strings.ContainsAny(s[:n], " ,|") {
		return 0
	}
	return n
}

func (l *Lexicon) quoted(name string, at, length int) candidate {
	c := candidate{Token: Token{Symbol: grammar.Terminal(name).Symbol(), From: at, To: at + length, Quoted: true}}
	if l.has(name) {
		return c
	}
	if n, known := l.Lookup(name); known && l.quotedNames {
		c.Symbol = n.Symbol()
		return c
	}
	if c.Kind = Foreign; !l.Open && name != "" {
		c.cost = unknown
	}
	return c
}

// appendQuoted adds what stands in quotes: a letter, several letters, or the empty word.
func (l *Lexicon) appendQuoted(tokens []Token, t Token) []Token {
	name := t.Symbol.String()
	if t.Kind == Known {
		return append(tokens, t)
	}
	if name == "" || !l.Open && typed.EmptyWord(name) == typed.Sure {
		t.Kind = Empty
		return append(tokens, t)
	}
	letters, ok := l.Letters(name)
	if !ok {
		return append(tokens, t)
	}
	for _, letter := range letters {
		t.Kind, t.Symbol = Known, letter.Symbol()
		tokens = append(tokens, t)
	}
	return tokens
}
