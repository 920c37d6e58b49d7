package rules

import (
	"slices"
	"strings"
	"unicode"

	"grade/exercises/internal/lexicon"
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
	case line.Text == "∅" && !b.isLetter("∅"), (line.Text == "{}" || line.Text == "{ }") && !b.mayBeLetter("{"):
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
