package settext

import (
	"slices"
	"strings"
	"unicode"

	"grade/internal/msg"
	"grade/solver/set/syntax"
)

// measure reads the length of a word or a count of its letters, if one comes next.
func (p *parser) measure() *node {
	return p.try(func() *node {
		switch {
		case p.accept("|"):
			return p.barred()
		case p.accept("len (", "length (", "länge ("):
			return p.apply(syntax.Length, p.closedBy(")", p.word()))
		case p.accept("# (", "count (", "anzahl ("):
			return p.countOfPair()
		case p.accept("the number of", "number of", "die anzahl der", "anzahl der", "anzahl von", "anzahl an", "anzahl"):
			return p.countInWords()
		case p.accept("#"):
			p.accept("_")
			return p.countIn(p.factor(), true)
		case strings.HasPrefix(strings.ToLower(p.rest()), "n_"):
			p.at = p.skip() + len("n_")
			return p.countIn(p.factor(), false)
		}
		return nil
	})
}

// word reads a language that is a word by its form.
func (p *parser) word() *node {
	at := p.skip()
	n := p.concatenation()
	if n != nil && !n.IsWord() {
		p.at = at
		return p.expected(msg.SetWantWord)
	}
	return n
}

// barred reads the rest of |w| or |w|_a.
func (p *parser) barred() *node {
	word := p.closedBy("|", p.word())
	if word == nil || slices.ContainsFunc(p.namesIn(word), p.isNumberName) {
		return nil
	}
	if p.isTight() && (p.accept("_") || p.seesLetter() && !p.seesProse()) {
		return p.apply(syntax.Count, word, p.factor())
	}
	return p.apply(syntax.Length, word)
}

// isNumberName reports whether the pattern has a name as an exponent only.
func (p *parser) isNumberName(name string) bool {
	return p.head != nil && mentions(p.head, syntax.NumberVariable, name) && !slices.Contains(p.wordNames, name)
}

// factor reads the letters that are counted: one, a run of them, or any in braces.
func (p *parser) factor() *node {
	braced := p.accept("{")
	var letters []*node
	for len(letters) == 0 || braced && !p.sees("}") || !braced && p.isTight() && p.seesFactorLetter() {
		n := p.factorLetter()
		if n == nil {
			return p.expected(msg.SetWantLetter)
		}
		letters = append(letters, n)
	}
	if braced {
		p.accept("}")
	}
	return p.join(syntax.Concat, letters...)
}

func (p *parser) seesFactorLetter() bool {
	r := p.peek()
	return p.seesLetter() && r != '(' && r != ')' || p.Alphabet == nil && (unicode.IsDigit(r) || 'a' <= r && r <= 'h')
}

func (p *parser) factorLetter() *node {
	name := p.alphabetLetter()
	if r := p.peek(); name == "" && (unicode.IsDigit(r) || isNameLetter(r) || strings.ContainsRune("#$@[]()", r)) {
		name = string(r)
	} else if r == '"' {
		if n := p.try(p.operand); n != nil && n.Op == syntax.Letter {
			return n
		}
	}
	if name == "" {
		return nil
	}
	p.at = p.skip() + len(name)
	return letter(name)
}

// countIn reads the (w) of #a(w). If it may be left out, the word is the builder's pattern.
func (p *parser) countIn(factor *node, optional bool) *node {
	switch {
	case factor == nil:
		return nil
	case p.accept("("):
		return p.apply(syntax.Count, p.closedBy(")", p.word()), factor)
	case !optional:
		return nil
	case p.accept("in") || p.isUsualWordName(p.run()) && len(p.run()) == 1:
		return p.apply(syntax.Count, p.word(), factor)
	case p.head != nil && p.head.IsWord():
		return p.apply(syntax.Count, p.head, factor)
	}
	return p.expected(msg.SetWantParenthesis)
}

// countOfPair reads the rest of #(a, w) or #(w, a).
func (p *parser) countOfPair() *node {
	if n := p.try(func() *node {
		if slices.Contains(p.wordNames, p.run()) && !p.seesLetter() && p.isUsualWordName(p.run()) {
			return nil
		}
		if factor := p.factor(); p.accept(",", "in") {
			return p.apply(syntax.Count, p.closedBy(")", p.word()), factor)
		}
		return nil
	}); n != nil {
		return n
	}
	if word := p.word(); p.accept(",") {
		return p.apply(syntax.Count, word, p.closedBy(")", p.factor()))
	}
	return nil
}

// countInWords reads the rest of "number of a's in w".
func (p *parser) countInWords() *node {
	p.accept("_")
	factor := p.factor()
	for _, plural := range []string{"'s", "s"} {
		if strings.HasPrefix(p.text[p.at:], plural) {
			p.at += len(plural)
		}
	}
	return p.countIn(factor, true)
}
