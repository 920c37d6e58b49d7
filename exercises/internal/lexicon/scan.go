package lexicon

import (
	"unicode"
	"unicode/utf8"

	"grade/exercises/internal/typed"
	"grade/solver/grammar"
)

// Kind is a kind of token.
type Kind int8

// The kinds of tokens.
const (
	Known     Kind = iota // a letter of the alphabet or a declared nonterminal
	Undefined             // looks like a nonterminal, but is not declared
	Foreign               // a terminal outside the alphabet, or punctuation
	Empty                 // ε
	Power                 // ^3
	space
)

// A Token is a symbol or a sign, with its offsets in the text.
type Token struct {
	Symbol   grammar.Symbol
	From, To int
	Kind     Kind
	Quoted   bool
	Fork     bool // a name of another length would do as well here
}

// Is reports whether the token is a sign that is neither a letter nor in quotes.
func (t Token) Is(sign string) bool {
	return t.Kind == Foreign && !t.Quoted && t.Symbol.String() == sign
}

// A cost counts unknown symbols, and far below them subscripts that were left out.
type cost int64

const (
	leftOut cost = 1
	unknown cost = 1 << 24
)

type candidate struct {
	Token
	cost cost
}

// Scan splits a text into tokens. At a fork it takes the best name, or the shortest other one if
// split, which may be nil, says so for the fork's offset.
func (l *Lexicon) Scan(text string, split func(offset int) bool) []Token {
	quotes := l.doubleQuotes(text)
	var buffer [8]candidate
	var small [64]cost
	rest := small[:] // rest[i] is the least cost of text[i:]
	if len(text) >= len(small) {
		rest = make([]cost, len(text)+1)
	}
	for i := len(text) - 1; i >= 0; i-- {
		rest[i] = unknown * cost(len(text)+1)
		for _, c := range l.candidates(buffer[:0], text, i, quotes) {
			rest[i] = min(rest[i], c.cost+rest[c.To])
		}
	}
	tokens := make([]Token, 0, min(len(text), len(small)))
	for i := 0; i < len(text); {
		token, other := choose(l.candidates(buffer[:0], text, i, quotes), rest)
		if token.Fork && split != nil && split(i) {
			token = other
		}
		switch {
		case token.Quoted:
			tokens = l.appendQuoted(tokens, token)
		case token.Kind != space:
			tokens = append(tokens, token)
		}
		i = token.To
	}
	return tokens
}

// choose gives the best candidate, and the shortest other one that leaves no more unknown symbols.
func choose(candidates []candidate, rest []cost) (best, other Token) {
	total := func(c candidate) cost { return c.cost + rest[c.To] }
	first := candidates[0]
	for _, c := range candidates[1:] {
		if total(c) < total(first) || total(c) == total(first) && c.To > first.To {
			first = c
		}
	}
	best = first.Token
	for _, c := range candidates {
		if first.Kind == Known && c.Kind == Known && c.To != first.To && total(c)/unknown == total(first)/unknown &&
			(!best.Fork || c.To < other.To) {
			best.Fork, other = true, c.Token
		}
	}
	other.Fork = best.Fork
	return best, other
}

// candidates lists the tokens that may begin at an offset. There is at least one.
func (l *Lexicon) candidates(list []candidate, text string, i int, quotes map[int]int) []candidate {
	s := text[i:]
	add := func(n int, kind Kind, symbol grammar.Symbol, c cost) {
		list = append(list, candidate{Token{Symbol: symbol, From: i, To: i + n, Kind: kind}, c})
	}
	if s[0] == ' ' || s[0] == '\n' || s[0] == '\t' {
		add(1, space, grammar.Symbol{}, 0)
		return list
	}
	if n := quotes[i]; n > 0 {
		return append(list, l.quoted(typed.Unquote(s[:n]), i, n))
	}
	if n := l.singleQuoted(text, i); n > 0 {
		list = append(list, l.quoted(s[1:n-1], i, n))
	}
	for at, n := l.exact.next(0, s[0]), 1; at != 0; n++ {
		if l.exact[at].final {
			add(n, Known, l.exact[at].symbol, 0)
		}
		if n == len(s) || n > MaxName {
			break
		}
		at = l.exact.next(at, s[n])
	}
	list = l.appendLoose(list, text, i)
	known := len(list) > 0
	if n, kind, symbol := l.compound(text, i, known); n > 0 {
		c := cost(0)
		if kind == Undefined || kind == Foreign {
			c = unknown
		}
		add(n, kind, symbol, c)
	}
	r, n := utf8.DecodeRuneInString(s)
	if known && list[0].To == i+n {
		return list
	}
	alike, isAlike := l.lookAlike(r)
	switch letter := s[:n]; {
	case r == 'ε' || r == 'λ' || r == 'Λ':
		add(n, Empty, grammar.Symbol{}, 0)
	case isAlike:
		add(n, Known, alike, 0)
	case unicode.IsUpper(r):
		add(n, Undefined, grammar.Nonterminal(letter).Symbol(), unknown)
	case r == '_' || r == '\'' || r == '"':
		add(n, Foreign, grammar.Terminal(letter).Symbol(), 2*unknown)
	case l.Open:
		add(n, Foreign, grammar.Terminal(letter).Symbol(), 0)
	default:
		add(n, Foreign, grammar.Terminal(letter).Symbol(), unknown)
	}
	return list
}

// appendLoose adds the names that stand at an offset in another spelling than they were declared in.
func (l *Lexicon) appendLoose(list []candidate, text string, i int) []candidate {
	if l.loose.next(0, text[i]) == 0 {
		return list
	}
	r := looseReader{text: text[i:]}
	at := int32(0)
	for c, ok := r.next(); ok; c, ok = r.next() {
		if at = l.loose.next(at, c); at == 0 {
			break
		}
		if n, ends := r.end(); ends && l.loose[at].final {
			found := candidate{Token: Token{Symbol: l.loose[at].symbol, From: i, To: i + n}}
			if l.loose[at].strict && !r.subscripted {
				found.cost = leftOut
			}
			list = append(list, found)
		}
	}
	return list
}

// Letters splits a text that consists of letters of the alphabet and spaces, longest letters first.
func (l *Lexicon) Letters(text string) (grammar.Word, bool) {
	next := make([]int32, len(text)+1) // the end of the letter at each offset from which the rest splits
	next[len(text)] = -1
	for i := len(text) - 1; i >= 0; i-- {
		if text[i] == ' ' {
			if next[i+1] != 0 {
				next[i] = int32(i + 1)
			}
			continue
		}
		for at, end := int32(0), i+1; end <= min(len(text), i+MaxName); end++ {
			if at = l.exact.next(at, text[end-1]); at == 0 {
				break
			}
			if l.exact[at].final && next[end] != 0 && l.has(text[i:end]) {
				next[i] = int32(end)
			}
		}
	}
	var word grammar.Word
	for i := 0; next[i] > 0; i = int(next[i]) {
		if text[i] != ' ' {
			word = append(word, grammar.Terminal(text[i:next[i]]))
		}
	}
	return word, len(word) > 0
}
