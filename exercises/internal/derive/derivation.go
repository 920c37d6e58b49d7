// Package derive reads derivations and parse trees.
package derive

import (
	"slices"
	"strings"
	"unicode"

	"grade/exercises/internal/lexicon"
	"grade/exercises/internal/typed"
	"grade/internal/msg"
	"grade/solver/grammar"
)

// Limits on a derivation. That of a word of 500 letters in Chomsky normal form is within them.
const (
	maxSteps   = 5_000
	maxSymbols = 1_000_000 // in all forms together, powers written out
)

// A Step is one sentential form of a derivation.
type Step struct {
	Form grammar.Sentential
	Line int
	Many bool
}

type derivationReader struct {
	lex     *lexicon.Lexicon
	arrows  []typed.Arrow // those that separate forms; none if commas or line breaks do
	steps   []Step
	notes   typed.Notes
	many    bool // the next form is reached in any number of steps
	padded  bool // the last form has an ε in it, which the next may only tidy away
	symbols int
}

func clean(text string, l *lexicon.Lexicon) []typed.Line {
	lines, _ := typed.Clean(text, typed.Options{Alphabet: l.Alphabet, Closed: !l.Open})
	return lines
}

// Derivation reads forms that arrows, line breaks or commas separate.
func Derivation(text string, l *lexicon.Lexicon) ([]Step, typed.Notes, error) {
	lines := formColumn(clean(text, l), l)
	r := derivationReader{lex: l}
	// Beside =>, a single arrow is that of a rule which explains a step.
	for _, kind := range [...]typed.Arrow{typed.Double, typed.Single, typed.Turnstile} {
		if r.arrows == nil && slices.ContainsFunc(lines, func(line typed.Line) bool { i, _ := typed.FindArrow(line.Text, kind); return i >= 0 }) {
			r.arrows = []typed.Arrow{kind}
		}
	}
	if slices.Contains(r.arrows, typed.Double) && !slices.ContainsFunc(lines, r.explainsByRule) {
		r.arrows = append(r.arrows, typed.Single)
	}
	for _, line := range lines {
		if err := r.line(line); err != nil {
			return nil, nil, err
		}
	}
	if len(r.steps) == 0 {
		return nil, nil, typed.Join(lines).Line(0, 0).Fault("no-derivation", msg.DeriveNoDerivation.With())
	}
	return r.steps, r.notes, nil
}

// explainsByRule reports whether a single arrow of a line belongs to a rule or is spelled in letters.
func (r *derivationReader) explainsByRule(line typed.Line) bool {
	i, _ := typed.FindArrow(line.Text, typed.Single)
	if i < 0 {
		return false
	}
	before := line.Text[:i]
	if double := strings.LastIndexAny(before, ">⇒"); double >= 0 {
		before = before[double:]
	}
	return r.lex.Alphabet.Has(">") || r.lex.Alphabet.Has("->") || r.lex.Alphabet.Has("→") ||
		strings.ContainsAny(before, "([{,|") || strings.Contains(before, "  ") || r.lex.IsProse(before)
}

func (r *derivationReader) line(line typed.Line) error {
	i, _ := typed.FindArrow(line.Text, r.arrows...)
	if i < 0 && r.arrows != nil && r.isAside(line.Text) || i > 0 && r.sumsUp(line, i) {
		r.skip(line)
		return nil
	}
	line = r.withoutLead(line, i)
	for first := true; ; first = false {
		at, n, many := r.separator(line.Text)
		if err := r.form(line.Slice(0, at).Trim(), first && n > 0); err != nil || n == 0 {
			return err
		}
		r.many = r.many || many
		line = line.From(at + n)
	}
}

// isAside recognises a rule or "w = ab" on a line of its own.
func (r *derivationReader) isAside(text string) bool {
	return strings.Contains(text, "->") && !r.lex.IsLetter(">") || strings.Contains(text, "=") && !r.lex.IsLetter("=") && len(r.steps) == 0
}

// sumsUp recognises a closing "So S =>* ab", which begins again with the first form.
func (r *derivationReader) sumsUp(line typed.Line, arrow int) bool {
	if len(r.steps) < 2 {
		return false
	}
	rest := r.withoutLead(line, arrow)
	at, n, many := r.separator(rest.Text)
	form, _ := r.lex.Form(r.lex.Scan(rest.Text[:at], nil))
	_, more, _ := r.separator(rest.Text[at+n:])
	return many && more == 0 && slices.Equal(form, r.steps[0].Form) && !slices.Equal(form, r.steps[len(r.steps)-1].Form)
}

// withoutLead takes a label or the start of a sentence off the first form of a line.
func (r *derivationReader) withoutLead(line typed.Line, arrow int) typed.Line {
	first := line.Text
	if arrow >= 0 {
		first = first[:arrow]
	}
	if colon := strings.LastIndexByte(first, ':'); colon >= 0 && !strings.Contains(first, `"`) && (!r.lex.IsLetter(":") || r.lex.IsProse(first[:colon])) &&
		(arrow >= 0 || !strings.Contains(first, "(")) {
		return line.From(colon + 1)
	}
	if words := strings.Fields(first); arrow >= 0 && len(words) > 1 && r.lex.IsProse(first) {
		return line.From(strings.LastIndex(first, words[len(words)-1]))
	}
	return line
}

// form adds one form. repeats says that it may only repeat the end of the line before.
func (r *derivationReader) form(piece typed.Line, repeats bool) error {
	piece = r.withoutRemark(piece)
	if piece.Text == "" {
		return nil
	}
	if strings.HasPrefix(piece.Text, "..") && strings.Trim(piece.Text, ".") == "" && !r.lex.Alphabet.Has(".") {
		r.many = true
		return nil
	}
	step := Step{Line: piece.Number, Many: r.many && len(r.steps) > 0}
	repeats, r.padded = repeats || r.padded, false
	if r.lex.MeansEmpty(piece.Text) == typed.Never {
		tokens := unmarked(r.lex.Scan(piece.Text, nil))
		r.padded = slices.ContainsFunc(tokens, func(t lexicon.Token) bool { return t.Kind == lexicon.Empty })
		var fits bool
		if step.Form, fits = r.lex.Form(tokens); !fits {
			return piece.Fault("too-large", msg.ReadTooLong.With(msg.Int(lexicon.MaxLength)))
		}
	}
	if last := len(r.steps) - 1; repeats && last >= 0 && slices.Equal(r.steps[last].Form, step.Form) {
		return nil
	}
	if r.symbols += len(step.Form); r.symbols > maxSymbols || len(r.steps) > maxSteps {
		return piece.Fault("too-large", msg.DeriveTooLong.With(msg.Int(maxSteps), msg.Int(maxSymbols)))
	}
	r.steps, r.many = append(r.steps, step), false
	return nil
}

// unmarked drops the brackets that mark the nonterminal to be replaced next: a[S]b.
func unmarked(tokens []lexicon.Token) []lexicon.Token {
	kept := tokens[:0]
	for i := 0; i < len(tokens); i++ {
		if i+2 < len(tokens) && tokens[i+1].Kind == lexicon.Known && !tokens[i+1].Symbol.IsTerminal() &&
			(tokens[i].Is("[") && tokens[i+2].Is("]") || tokens[i].Is("_") && tokens[i+2].Is("_")) {
			kept = append(kept, tokens[i+1])
			i += 2
		} else {
			kept = append(kept, tokens[i])
		}
	}
	return kept
}

func (r *derivationReader) skip(line typed.Line) {
	r.notes.Add(line.Note("line-skipped", msg.ReadTextSkipped.With(line.Excerpt())))
}

// IsDerivation tells a derivation from a tree: it has arrows, or is forms below one another.
func IsDerivation(text string) bool {
	lines := typed.Lines(text, nil)
	for _, line := range lines {
		if i, _ := typed.FindArrow(line.Text, typed.Single, typed.Double); i >= 0 || strings.Contains(line.Text, "⊢") {
			return true
		}
	}
	if len(lines) == 0 || isOutline(outlineOf(text, typed.Options{})) {
		return false
	}
	if len(lines) == 1 {
		first, _, listed := strings.Cut(strings.Replace(lines[0].Text, " > ", ",", 1), ",")
		return listed && unicode.IsUpper([]rune(first + " ")[0]) && lexicon.IsName(first, nil) && !strings.ContainsAny(first, "([{<_")
	}
	for i, line := range lines[:len(lines)-1] {
		if !typed.IsProse(line.Text, nil) {
			return !strings.ContainsAny(line.Text, "([") && !strings.ContainsAny(lines[i+1].Text[:1], "([")
		}
	}
	return false
}
