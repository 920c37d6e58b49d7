package derive

import (
	"slices"
	"strings"
	"unicode"

	"grade/exercises/internal/lexicon"
	"grade/exercises/internal/typed"
)

// withoutRemark cuts "(by S -> aSb)", "= w" and the like off a form.
func (r *derivationReader) withoutRemark(piece typed.Line) typed.Line {
	if r.lex.MeansEmpty(piece.Text) != typed.Never || r.lex.Open && !r.lex.IsProse(piece.Text) {
		return piece
	}
	end := len(piece.Text)
	tokens := r.lex.Scan(piece.Text, nil)
	for i, t := range tokens {
		if r.beginsRemark(piece.Text, t, i) {
			end = t.From
			break
		}
	}
	if arrow, _ := typed.FindArrow(piece.Text[:end], typed.Single); arrow > 0 && !r.lex.IsLetter(">") && !r.lex.IsLetter("->") && !r.lex.IsLetter("→") {
		end = strings.LastIndexByte(strings.TrimRight(piece.Text[:arrow], " "), ' ') + 1
	}
	if remark := piece.From(end); end == 0 && remark.Text != "" || r.lex.IsProse(remark.Text) && !strings.ContainsAny(remark.Text, "([>→") {
		r.skip(remark)
	}
	if sentence := piece.Text[end:]; len(tokens) > 0 && strings.HasPrefix(sentence, "∈") && r.repeatsWord(piece.Slice(0, end)) {
		end = 0
	}
	return piece.Slice(0, end).Trim()
}

// repeatsWord reports whether the subject of "w ∈ L(G)" is a name or the word already derived.
func (r *derivationReader) repeatsWord(subject typed.Line) bool {
	form, _ := r.lex.Form(r.lex.Scan(subject.Text, nil))
	return subject.Trim().Text == "w" && !r.lex.IsLetter("w") || len(r.steps) > 0 && slices.Equal(r.steps[len(r.steps)-1].Form, form)
}

func (r *derivationReader) beginsRemark(text string, t lexicon.Token, index int) bool {
	name := t.Symbol.String()
	spaced := t.From == 0 || text[t.From-1] == ' '
	switch group := text[t.From : t.From+lexicon.GroupLength(text[t.From:])]; {
	case t.Quoted, t.Kind == lexicon.Empty:
		return false
	case group != "" && spaced && (name == "(" || name == "[" || name == "{"):
		arrow, _ := typed.FindArrow(group, typed.Single)
		_, marksName := r.lex.Lookup(group[1 : len(group)-1])
		isFactor := strings.HasPrefix(text[t.From+len(group):], "^")
		return arrow >= 0 && !r.lex.IsLetter(">") || r.lex.IsProse(group) || t.Kind == lexicon.Foreign && index > 0 && !marksName && !isFactor
	case t.Kind == lexicon.Known:
		word, _, _ := strings.Cut(text[t.From:min(len(text), t.From+lexicon.MaxName)], " ")
		return spaced && !strings.ContainsFunc(word, func(c rune) bool { return !unicode.IsLetter(c) }) && r.lex.IsWord(word)
	case typed.IsOneOf(name, ",;=|∈✓✔□∎"), name == "." && !strings.HasPrefix(text, ".."):
		return true
	}
	return spaced && (typed.IsWord(name, r.lex.Alphabet) || typed.Vocabulary("qed,q.e.d,q.e.d.").Has(text[t.From:]))
}
