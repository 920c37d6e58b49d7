package rules

import (
	"slices"
	"strings"
	"unicode"

	"grade/exercises/internal/lexicon"
	"grade/exercises/internal/typed"
	"grade/internal/msg"
	"grade/solver/grammar"
)

// withoutRemark takes the prose off the end of a student's right side. isProse says that there is
// nothing else.
func (b *builder) withoutRemark(tokens []lexicon.Token, line span, head grammar.Nonterminal) (rest []lexicon.Token, isProse bool) {
	from := b.remarkAt(tokens, line)
	if from < 0 {
		return tokens, false
	}
	if from > 0 {
		at := span{tokens[from].From, line.to}
		remark := b.line(at)
		if b.remarks = append(b.remarks, at); startLabels.Has(strings.Trim(remark.Text, " ()[]<-←.,;")) && b.marked == "" {
			b.marked = head
		}
		b.notes.Add(remark.Note("remark-skipped", msg.GrammarRemarkSkipped.With(remark.Excerpt())))
	}
	return tokens[:from], from == 0
}

// remarkAt gives the index of the token at which a remark begins, or -1.
func (b *builder) remarkAt(tokens []lexicon.Token, line span) int {
	isStray := func(t lexicon.Token) bool {
		return t.Kind == lexicon.Undefined || t.Kind == lexicon.Foreign && !t.Is("|")
	}
	if b.Author || !slices.ContainsFunc(tokens, isStray) {
		return -1
	}
	from := b.bracketedRemark(tokens)
	if from < 0 {
		from = b.sentence(tokens, line)
	}
	if from < 0 {
		from = b.formula(tokens)
	}
	return from
}

// bracketedRemark gives the index of the token that opens "(for the pairs)" or "(2)", or -1.
func (b *builder) bracketedRemark(tokens []lexicon.Token) int {
	last := len(tokens) - 1
	if last > 0 && (tokens[last].Is(".") || tokens[last].Is(",")) {
		last--
	}
	kind := strings.Index(")]}", b.at(span{tokens[last].From, tokens[last].To}))
	if kind < 0 || tokens[last].To-tokens[last].From > 1 {
		return -1
	}
	open := groupStart(b.text[tokens[0].From:tokens[last].To], "([{"[kind]) + tokens[0].From
	from := slices.IndexFunc(tokens, func(t lexicon.Token) bool { return t.From == open })
	if from < 1 || b.text[open-1] != ' ' {
		return -1
	}
	inside := b.text[open+1 : tokens[last].From]
	shouted := strings.Contains(inside, " ") && b.lex.IsProse(strings.ToLower(inside)) &&
		slices.ContainsFunc(tokens[from:], func(t lexicon.Token) bool { return t.Kind == lexicon.Undefined })
	_, spelled := b.lex.Letters(inside)
	afterBar, digits := tokens[from-1].Is("|"), inside != "" && strings.Trim(inside, "0123456789") == ""
	if afterBar && (b.lex.MeansEmpty(inside) != typed.Never || spelled && b.text[open-2] != ' ') {
		return -1
	}
	if tokens[from].Kind == lexicon.Known {
		if words := b.countWords(inside); words > 1 || words > 0 && tokens[from-1].Kind == lexicon.Empty ||
			digits && !spelled && !afterBar || shouted && len(inside) > len("ABC DEF") {
			return from
		}
		return -1
	}
	number := digits && (!b.isLetter(inside) || b.text[open-2] == ' ')
	setOff := tokens[from-1].Kind == lexicon.Empty
	if number || shouted || setOff || b.lex.IsProse(inside) || strings.ContainsAny(inside, "^=≥≤>→⇒") || b.lex.MeansEmpty(inside) == typed.Sure {
		return from
	}
	return -1
}

// formula gives the index of the punctuation before a closing "a^n b^n" or "n >= 0", or -1.
func (b *builder) formula(tokens []lexicon.Token) int {
	telling := false
	for i, t := range slices.Backward(tokens) {
		switch {
		case t.Is("|"):
			return -1
		case telling && i > 0 && (t.Is(";") || t.Is(",") || t.Is(":") || t.Is("-") || t.Is("←")) && b.text[t.To] == ' ':
			return i
		}
		telling = telling || t.Is("^") || t.Is("=") || t.Is("≥") || t.Is("≤")
	}
	return -1
}

// sentence gives the index of the token at which words begin to follow the last alternative, or -1.
// One word alone is a symbol that the student made up, unless punctuation sets it off.
func (b *builder) sentence(tokens []lexicon.Token, line span) int {
	first := len(tokens)
	for first > 0 && !tokens[first-1].Is("|") {
		first--
	}
	from := slices.IndexFunc(tokens[first:], func(t lexicon.Token) bool {
		word := t.Symbol.String()
		return t.Kind != lexicon.Known && !t.Quoted && !b.isBar(t) && typed.IsWord(word, b.Alphabet) && word != "Null"
	})
	if from < 0 || b.lex.MeansEmpty(strings.TrimRight(b.text[tokens[first].From:line.to], ".,;")) != typed.Never {
		return -1
	}
	from += first
	words := b.countWords(b.text[tokens[from].From:line.to])
	// The sentence may begin with a name or a short word: "S -> ε, S is the start".
	// After a dash it may begin with several.
	for i := from - 1; i > first && i >= from-12; i-- {
		if t := tokens[i]; (i >= from-4 || t.Is("-") && b.spaced(t)) && t.Kind == lexicon.Foreign && typed.IsOneOf(t.Symbol.String(), ",;-:.<←") && isSpace(b.text[t.To]) {
			for i > first+1 && tokens[i-1].Kind == lexicon.Foreign && tokens[i-1].To == tokens[i].From && !isAlphanumeric(tokens[i-1]) {
				i--
			}
			return i
		}
	}
	if !isSpace(b.text[tokens[from].From-1]) && from > 0 {
		return -1
	}
	setOff := from > first && (tokens[from-1].Kind == lexicon.Empty || tokens[from].From-tokens[from-1].To > 2)
	if setOff || words > 1 && (from == 0 || from > first) && (!b.hasKeywords() || words > 3) {
		return from
	}
	return -1
}

func isAlphanumeric(t lexicon.Token) bool {
	return strings.ContainsFunc(t.Symbol.String(), func(r rune) bool { return unicode.IsLetter(r) || r == '^' || r == '_' })
}

// countWords counts the words of prose; none if all are capitalised, as long names are.
func (b *builder) countWords(text string) int {
	words := b.lex.Words(text)
	if !slices.ContainsFunc(words, func(word string) bool { return word == strings.ToLower(word) }) {
		return 0
	}
	return len(words)
}

// hasKeywords reports whether some terminal is a word, so that stray words are likely terminals too.
func (r *reader) hasKeywords() bool {
	for _, t := range r.Alphabet {
		if len([]rune(t)) > 1 {
			return true
		}
	}
	return false
}

// startInProse finds the head in "the start symbol is X" and "X ist das Startsymbol".
func (r *reader) startInProse(remark span) (string, bool) {
	const fillers typed.Vocabulary = "is,the,our,my,new,as,being,be,ist,sei,das,die,der,als,neue,neues,unser,mein"
	words := strings.FieldsFunc(r.at(remark), func(c rune) bool { return strings.ContainsRune(" ,;:=.()", c) })
	for i, word := range words {
		after := i + 1
		if after < len(words) && startLabels.Has(word+" "+words[after]) {
			after++
		} else if !startLabels.Has(word) || len(word) <= len("initial") && len(words) > 3 {
			continue
		}
		before := i - 1
		for after < len(words) && fillers.Has(words[after]) {
			after++
		}
		for before >= 0 && fillers.Has(words[before]) {
			before--
		}
		for _, at := range [...]int{after, before} {
			if at < 0 || at >= len(words) {
				continue
			}
			if _, known := r.lex.Lookup(words[at]); known {
				return words[at], true
			}
		}
	}
	return "", false
}
