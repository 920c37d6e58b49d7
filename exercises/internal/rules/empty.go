package rules

import (
	"regexp"
	"slices"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"grade/exercises/internal/lexicon"
	"grade/exercises/internal/typed"
	"grade/internal/msg"
	"grade/solver/grammar"
)

// isEmptyWord reports whether a whole alternative is ε, and notes it if that is a guess.
func (b *builder) isEmptyWord(line typed.Line) bool {
	confidence := b.lex.MeansEmpty(line.Text)
	if confidence == typed.Never && (b.enclosesEmptyWord(line.Text) || b.isOwnEmptyWord(line.Text)) {
		confidence = typed.Likely
	}
	switch {
	case line.Text == "":
		if b.once(grammar.Symbol{}) {
			b.notes.Add(line.Note("empty-word-assumed", msg.GrammarGapIsEmpty.With()))
		}
		return true
	case b.Author && line.Text == "e" && !b.isLetter("e"):
		if _, isName := b.lex.Lookup("e"); !isName && b.once(grammar.Terminal("e").Symbol()) {
			b.notes.Add(line.Note("lone-e", msg.ReadLoneE.With()))
		}
	case confidence == typed.Never, line.Text == "E" && !b.loneCapitalE():
	case confidence < typed.Sure:
		if b.once(grammar.Terminal(line.Text).Symbol()) {
			b.notes.Add(line.Note("empty-word-assumed", msg.ReadAsEmpty.With(line.Excerpt())))
		}
		return true
	default:
		return true
	}
	return false
}

// enclosesEmptyWord recognises {ε}, (empty), <empty string> and " ".
func (b *builder) enclosesEmptyWord(text string) bool {
	if len(text) < len("( )") || b.mayBeLetter(text[:1]) {
		return false
	}
	kind := strings.IndexByte(`{([<"'`, text[0])
	if kind < 0 || text[len(text)-1] != `})]>"'`[kind] {
		return false
	}
	inside := text[1 : len(text)-1]
	_, isName := b.lex.Lookup(text)
	return !isName && !b.isLetter(inside) && (inside == " " && kind >= len("{([<") || len(inside) > 1 && b.lex.MeansEmpty(inside) >= typed.Likely)
}

// loneCapitalE reports whether E is only ever a whole alternative, and no symbol of the given grammar.
func (b *builder) loneCapitalE() bool { return !b.signs().inBody["E"] }

// legend finds "x = epsilon" and "L ist das leere Wort".
var legend = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`(?:^|[\s(])(\S)(?: ?[=:] ?| (?:is|means|denotes|stands for|ist|sei|bezeichnet|steht für) )` +
		`(?i:(?:the |das )?(?:ε|epsilon|lambda|empty (?:word|string)|leeres? wort))`)
})

// isOwnEmptyWord reports whether a character that is no symbol is this student's sign for ε: either a
// legend says so, or it is a sign that only ever stands alone, in a grammar that has no other ε.
func (b *builder) isOwnEmptyWord(text string) bool {
	r, n := utf8.DecodeRuneInString(text)
	if b.Author || n == 0 || n < len(text) || len(b.Alphabet) == 0 || b.lex.Scan(text, nil)[0].Kind == lexicon.Known {
		return false
	}
	switch u := b.signs(); {
	case u.inBody[text]:
		return false
	case u.explained[text]:
		return true
	case u.hasEmpty, unicode.IsLetter(r), unicode.IsDigit(r):
		return false
	case r == '?':
		// An editor that cannot save ε and → writes ? for both. Otherwise it is a gap in the answer.
		return b.rules[0].sign == "?"
	}
	// Among operators, one more is a terminal that the alphabet lacks.
	return !slices.ContainsFunc(b.Alphabet, func(t grammar.Terminal) bool {
		return !unicode.IsLetter([]rune(t)[0]) && !unicode.IsDigit([]rune(t)[0])
	})
}

// A signUsage is how a text uses the characters that might stand for ε.
type signUsage struct {
	inBody    map[string]bool // beside other symbols
	explained map[string]bool // by a legend
	hasEmpty  bool            // some alternative is a usual spelling of ε
}

func (b *builder) signs() *signUsage {
	if b.usage != nil {
		return b.usage
	}
	u := &signUsage{inBody: map[string]bool{}, explained: map[string]bool{}}
	b.usage, u.inBody["E"] = u, b.Given != nil && slices.Contains(b.Given.Nonterminals(), "E")
	for _, match := range legend().FindAllStringSubmatch(b.source.Text, -1) {
		u.explained[match[1]] = true
	}
	for _, r := range b.rules {
		for _, line := range r.lines {
			tokens := b.scan(line)
			if remark := b.remarkAt(tokens, line); remark > 0 {
				tokens = tokens[:remark]
			}
			for _, a := range b.split(b.withoutTerminator(tokens, line), line, r.head, false) {
				u.hasEmpty = u.hasEmpty || b.lex.MeansEmpty(b.at(a.at)) == typed.Sure
				for i := 0; i < len(a.tokens) && len(a.tokens) > 1; i++ {
					u.inBody[a.tokens[i].Symbol.String()] = true
				}
			}
		}
	}
	return u
}
