// Package lexicon splits cleaned text into symbols by the names that are known, and spells symbols
// so that they are split the same way again.
//
// Spaces always separate symbols. Within a run of characters the split with the fewest unknown
// symbols wins, and among those the one that takes the longest name first.
package lexicon

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"grade/exercises/internal/typed"
	"grade/solver/grammar"
)

// A Lexicon is the terminals and nonterminals that a text may use.
type Lexicon struct {
	Alphabet grammar.Alphabet
	// Open says that the alphabet is not complete: any character may be a letter.
	Open bool
	// Powers says that a^3 is aaa, provided that ^ is no letter of the alphabet.
	Powers bool

	exact, loose trie
	bracketed    map[string]grammar.Nonterminal // by what stands between < and >
	beyondASCII  bool                           // some symbol has a character that an ASCII one may look like
	quotedNames  bool                           // "S" is the nonterminal, as in a list copied from a program
	bnf          bool                           // some name was declared in angle brackets
	triples      byte                           // the bracket of a name that was declared like [p,A,q]
}

// New makes a lexicon of the letters.
func New(alphabet grammar.Alphabet, open bool) *Lexicon {
	l := &Lexicon{Alphabet: alphabet, Open: open, Powers: !open}
	for _, t := range alphabet {
		// Spaces separate symbols, so a letter that ends in one has to be quoted.
		if name := string(t); name == strings.TrimSpace(name) {
			l.exact.add(name, entry{symbol: t.Symbol()})
		}
		l.beyondASCII = l.beyondASCII || typed.FirstRune(string(t)) >= utf8.RuneSelf
	}
	return l
}

// Of makes the lexicon for the sentential forms of a grammar, which may be nil.
func Of(g *grammar.Grammar, alphabet grammar.Alphabet, open bool) *Lexicon {
	if g == nil {
		return New(alphabet, open)
	}
	l := New(alphabet.Union(g.Alphabet()), open)
	l.quotedNames = true
	for _, n := range g.Nonterminals() {
		l.bracket(string(n), n)
		bare := isBare(string(n), nil)
		if bare {
			l.add(string(n), n, true)
		}
		l.bnf = l.bnf || !bare || l.has(string(n)) || !IsName(string(n), l.Alphabet)
	}
	l.triples = 0 // all names are known
	return l
}

// Declare adds the nonterminal that a name stands for, which [IsName] accepts. Spellings that differ
// in their subscripts only are one nonterminal, named by the first. If strict is set, X1 is taken for
// the name X_1 only where it cannot be X and the letter 1.
func (l *Lexicon) Declare(name string, strict bool) grammar.Nonterminal {
	if n, known := l.Lookup(name); known {
		if inside, ok := betweenAngles(name); ok {
			l.bnf = true
			l.bracket(inside, n)
		} else {
			l.exact.add(name, entry{symbol: n.Symbol()})
		}
		return n
	}
	inside, ok := betweenAngles(name)
	if !ok {
		n := grammar.Nonterminal(tidy(name))
		l.add(name, n, strict)
		return n
	}
	l.bnf = true
	n := grammar.Nonterminal(inside)
	l.bracket(inside, n)
	if !strings.HasPrefix(name, `<"`) && !l.Alphabet.Has(grammar.Terminal(inside)) && isBare(inside, l.Alphabet) {
		l.add(inside, n, strict)
	}
	return n
}

func (l *Lexicon) add(name string, n grammar.Nonterminal, strict bool) {
	if name[0] == '[' || name[0] == '(' {
		l.triples = name[0]
	}
	l.exact.add(name, entry{symbol: n.Symbol()})
	l.beyondASCII = l.beyondASCII || name[0] >= utf8.RuneSelf
	if key := looseKey(name); len(key) > 1 {
		if _, taken := l.loose.find(key); !taken {
			l.loose.add(key, entry{symbol: n.Symbol(), strict: strict && strings.Contains(name, "_")})
		}
	}
}

func (l *Lexicon) bracket(inside string, n grammar.Nonterminal) {
	if l.bracketed == nil {
		l.bracketed = map[string]grammar.Nonterminal{}
	}
	l.bracketed[inside] = n
}

// Lookup gives the known nonterminal that a whole name stands for.
func (l *Lexicon) Lookup(name string) (grammar.Nonterminal, bool) {
	if inside, ok := betweenAngles(name); ok {
		if n, known := l.bracketed[inside]; known || strings.HasPrefix(name, `<"`) {
			return n, known
		}
		name = inside
	}
	e, known := l.exact.find(name)
	if (!known || e.symbol.IsTerminal()) && len(name) > 1 {
		e, known = l.loose.find(looseKey(name))
	}
	return e.symbol.Nonterminal(), known && !e.symbol.IsTerminal()
}

// IsLetter reports whether a text is, or in an open lexicon may be, a letter.
func (l *Lexicon) IsLetter(text string) bool { return l.Open || l.has(text) }

func (l *Lexicon) has(text string) bool { return l.Alphabet.Has(grammar.Terminal(text)) }

// MeansEmpty tells how surely a text that stands alone is the empty word here.
func (l *Lexicon) MeansEmpty(text string) typed.Confidence {
	confidence := typed.EmptyWord(text)
	if confidence == typed.Never || l.has(text) {
		return typed.Never
	}
	if _, isName := l.Lookup(text); isName {
		return typed.Never
	}
	if confidence < typed.Sure && (l.Open || l.spellsKnown(text)) {
		return typed.Never
	}
	return confidence
}

func (l *Lexicon) spellsKnown(text string) bool {
	for _, t := range l.Scan(text, nil) {
		if t.Kind != Known {
			return false
		}
	}
	return true
}

// IsProse reports whether a text holds a word of English or German that is no symbol here.
func (l *Lexicon) IsProse(text string) bool {
	return typed.IsProse(text, l.Alphabet) && len(l.Words(text)) > 0
}

// Words lists the words of English or German in a text that are neither symbols nor parts of one.
func (l *Lexicon) Words(text string) []string {
	var words []string
	tokens := l.Scan(text, nil)
	for from := 0; from < len(text); {
		from = len(text) - len(strings.TrimLeftFunc(text[from:], func(r rune) bool { return !unicode.IsLetter(r) }))
		to := len(text) - len(strings.TrimLeftFunc(text[from:], unicode.IsLetter))
		for len(tokens) > 0 && tokens[0].To <= from {
			tokens = tokens[1:]
		}
		for _, t := range tokens {
			if t.From >= to || !typed.IsWord(text[from:to], l.Alphabet) {
				break
			}
			if t.Kind != Known && !t.Quoted {
				words = append(words, text[from:to])
				break
			}
		}
		from = to
	}
	return words
}

// IsWord reports whether a run of letters is a word of English or German and no string of symbols.
func (l *Lexicon) IsWord(word string) bool {
	return typed.IsWord(word, l.Alphabet) && !l.spellsKnown(word)
}
