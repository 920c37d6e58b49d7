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

// addRange adds the letters that the dots in 0 | 1 | ... | 9 stand for.
func (b *builder) addRange(head grammar.Nonterminal, alternatives []alternative, i int) bool {
	if i == 0 || i == len(alternatives)-1 || b.at(alternatives[i].at) != "..." || b.isLetter(".") {
		return false
	}
	low, high := b.at(alternatives[i-1].at), b.at(alternatives[i+1].at)
	if len(low) != 1 || len(high) != 1 || low > high || (low < "0" || high > "9") && (low < "a" || high > "z") {
		return false
	}
	for c := low[0] + 1; c < high[0]; c++ {
		body := grammar.Sentential{grammar.Terminal(string(rune(c))).Symbol()}
		b.out = append(b.out, grammar.Rule{Head: head, Body: body, Line: b.line(alternatives[i].at).Number})
	}
	return true
}

func (b *builder) addAlternative(head grammar.Nonterminal, a alternative) error {
	line := b.line(a.at)
	rule := grammar.Rule{Head: head, Line: line.Number}
	switch {
	case line.Text == "∅" && !b.isLetter("∅"), line.Text == "{}" && !b.mayBeLetter("{"):
		b.notes.Add(line.Note("empty-set", msg.GrammarEmptySet.With(line.Excerpt())))
		return nil
	case !b.isEmptyWord(line):
		var fits bool
		if rule.Body, fits = b.lex.Form(a.tokens); !fits {
			return line.Fault("too-large", msg.ReadTooLong.With(msg.Int(lexicon.MaxLength)))
		}
		b.noteSymbols(a, rule.Body)
		b.collectForks(a)
	}
	if len(rule.Body) == 0 {
		rule.Body = nil
	}
	if b.symbols += len(rule.Body); b.symbols > maxSymbols || len(b.out) >= maxRules {
		return line.Fault("too-large", msg.GrammarTooLarge.With(msg.Int(maxRules), msg.Int(maxSymbols)))
	}
	b.out = append(b.out, rule)
	return nil
}

// isEmptyWord reports whether a whole alternative is ε, and notes it if that is a guess.
func (b *builder) isEmptyWord(line typed.Line) bool {
	confidence := b.lex.MeansEmpty(line.Text)
	if confidence == typed.Never && b.enclosesEmptyWord(line.Text) {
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
func (b *builder) loneCapitalE() bool {
	if b.capital == 0 {
		b.capital = 1
		if b.Given != nil && slices.Contains(b.Given.Nonterminals(), "E") {
			b.capital = -1
		}
		for _, r := range b.rules {
			for _, line := range r.lines {
				for _, a := range b.split(b.withoutTerminator(b.scan(line), line), line, r.head, false) {
					isE := func(t lexicon.Token) bool { return t.Symbol == grammar.Nonterminal("E").Symbol() }
					if len(a.tokens) > 1 && slices.ContainsFunc(a.tokens, isE) {
						b.capital = -1
					}
				}
			}
		}
	}
	return b.capital > 0
}

// once reports whether a symbol has had no note yet.
func (b *builder) once(s grammar.Symbol) bool {
	if b.noted == nil {
		b.noted = map[grammar.Symbol]bool{}
	}
	first := !b.noted[s]
	b.noted[s] = true
	return first
}

// noteSymbols notes the terminals outside the alphabet, and an author's words that fell into letters.
func (b *builder) noteSymbols(a alternative, body grammar.Sentential) {
	if b.Author && len(b.Alphabet) == 0 {
		if text := b.at(a.at); !strings.Contains(text, `"`) && strings.Contains(text, " ") {
			for word := range strings.FieldsSeq(text) {
				if !strings.ContainsFunc(word, func(r rune) bool { return !unicode.IsLower(r) }) && b.lex.IsWord(word) {
					b.notes.Add(b.line(a.at).Note("split-word", msg.GrammarSplitWord.With(msg.Formal(word))))
				}
			}
		}
		return
	}
	for _, t := range a.tokens {
		if t.Kind != lexicon.Foreign || len(b.Alphabet) == 0 || b.noted[t.Symbol] || (t.Is("(") || t.Is(")") || t.Is("·")) && !slices.Contains(body, t.Symbol) {
			continue
		}
		b.once(t.Symbol)
		message := msg.ReadForeignLetter.With(msg.Formal(t.Symbol.String()), msg.Formals(b.Alphabet))
		if t.Is("*") || t.Is("?") || t.Is("^") {
			message = msg.GrammarOperator.With(msg.Formal(t.Symbol.String()))
		}
		b.notes.Add(b.line(span{t.From, t.To}).Note("foreign-terminal", message))
	}
}
