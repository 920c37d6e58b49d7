package generate

import (
	"slices"
	"strings"
)

// A language is given three times: as a set for the statement, and as the patterns from which a
// tidy grammar and a tidy PDA follow.
type language struct {
	set       string
	cases     []pattern // the language is their union
	ambiguous bool      // its grammar may be
}

// A pattern is a concatenation.
type pattern []part

// A part is a word, a nest or a balance.
type part struct {
	word string

	// A nest wraps any number of its pairs around the inner pattern, and least of them or more.
	pairs []pair
	least int // 0 or 1
	inner pattern

	// A balance is the words with surplus more of the first letter than of the second. A third letter
	// is not counted.
	balanced string
	surplus  int
}

type pair struct{ left, right string }

func literal(word string) part { return part{word: word} }

// nest is leftⁿ inner rightⁿ for n ≥ least.
func nest(left, right string, least int, inner ...part) part {
	return part{pairs: []pair{{left, right}}, least: least, inner: inner}
}

// repeat is wordⁿ for n ≥ least.
func repeat(word string, least int) part { return nest(word, "", least) }

// mirror is w inner wᴿ for the words w of at least least letters.
func mirror(letters string, least int, inner ...part) part {
	p := part{least: least, inner: inner}
	for _, letter := range strings.Split(letters, "") {
		p.pairs = append(p.pairs, pair{letter, letter})
	}
	return p
}

func (p part) isWord() bool { return p.pairs == nil && p.balanced == "" }

func (p part) equal(q part) bool {
	return p.word == q.word && p.least == q.least && p.balanced == q.balanced && slices.Equal(p.pairs, q.pairs) && slices.EqualFunc(p.inner, q.inner, part.equal)
}

func only(set string, parts ...part) language { return language{set: set, cases: []pattern{parts}} }

// rules gives a grammar with one nonterminal for each nest and balance.
func (l language) rules() rules {
	var w ruleWriter
	parts := slices.DeleteFunc(slices.Clone(l.cases[0]), func(p part) bool { return p.isWord() && p.word == "" })
	if len(l.cases) == 1 && len(parts) == 1 && !parts[0].isWord() && parts[0].surplus == 0 {
		w.body(parts) // the part's nonterminal is the start
		return w.rules
	}
	w.named = []part{{}} // the start stands for no part
	for _, p := range l.cases {
		w.add(start, w.body(p))
	}
	return w.rules
}

type ruleWriter struct {
	rules
	named []part // in the order of their names
}

func (w *ruleWriter) add(head string, bodies ...string) {
	for _, body := range bodies {
		w.rules = append(w.rules, rule{head, body})
	}
}

// body gives the symbols that derive a pattern.
func (w *ruleWriter) body(parts pattern) string {
	var body strings.Builder
	for _, p := range parts {
		if p.isWord() {
			body.WriteString(p.word)
			continue
		}
		head := w.head(p)
		if body.WriteString(head); p.surplus > 0 {
			body.WriteString(strings.Repeat(p.balanced[:1]+head, p.surplus))
		}
	}
	return body.String()
}

// head gives the nonterminal of a nest, or of a balance without its surplus. Equal parts share one.
func (w *ruleWriter) head(p part) string {
	if at := slices.IndexFunc(w.named, p.equal); at >= 0 {
		return names[at : at+1]
	}
	head := names[len(w.named):][:1]
	if w.named = append(w.named, p); p.balanced == "" {
		w.nest(head, p)
		return head
	}
	a, b := p.balanced[:1], p.balanced[1:2]
	w.add(head, a+head+b+head, b+head+a+head, "")
	if neutral := p.balanced[2:]; neutral != "" {
		w.add(head, neutral+head)
	}
	return head
}

func (w *ruleWriter) nest(head string, p part) {
	inner := w.body(p.inner)
	for _, pair := range p.pairs {
		if w.add(head, pair.left+head+pair.right); p.least > 0 {
			w.add(head, pair.left+inner+pair.right)
		}
	}
	if p.least == 0 {
		w.add(head, inner)
	}
}
