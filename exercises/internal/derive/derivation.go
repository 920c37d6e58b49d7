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
	symbols int
}

func clean(text string, l *lexicon.Lexicon) []typed.Line {
	lines, _ := typed.Clean(text, typed.Options{Alphabet: l.Alphabet, Closed: !l.Open})
	return lines
}

// Derivation reads forms that arrows, line breaks or commas separate.
func Derivation(text string, l *lexicon.Lexicon) ([]Step, typed.Notes, error) {
	lines := clean(text, l)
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
	if i < 0 && r.arrows != nil && strings.Contains(line.Text, "->") && !r.lex.IsLetter(">") {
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

// separator finds the next arrow with what is written on it, and tells if that makes it many steps.
func (r *derivationReader) separator(text string) (at, length int, many bool) {
	if r.arrows == nil {
		if i := strings.IndexAny(text, ",;"); i >= 0 && !r.lex.IsLetter(text[i:i+1]) {
			return i, 1, false
		}
		return len(text), 0, false
	}
	depth := 0 // of the brackets around a remark
	for at = 0; at < len(text); at += max(typed.QuotedLength(text[at:]), 1) {
		if c := text[at : at+1]; strings.Contains("([", c) && !r.lex.IsLetter(c) && lexicon.GroupLength(text[at:]) > 0 {
			depth++
		} else if strings.Contains(")]", c) && depth > 0 {
			depth--
		}
		if kind, n := typed.ArrowAt(text[at:]); depth == 0 && slices.Contains(r.arrows, kind) {
			marks, many := r.marksAfter(text[at+n:])
			before := marksBefore(text[:at], r.lex)
			return at - len(before), len(before) + n + marks, many || strings.Contains(before, "*")
		}
	}
	return len(text), 0, false
}

// marksBefore gives the start of the arrows =*=>, *=> and -(1)->.
func marksBefore(text string, l *lexicon.Lexicon) string {
	if last := text[strings.LastIndexByte(text, ' ')+1:]; strings.HasPrefix(last, "-") && !l.IsLetter("-") {
		return last
	}
	for _, marks := range [...]string{"=*", "-*", " *"} {
		if strings.HasSuffix(text, marks) && (marks == "=*" || !l.IsLetter("*")) {
			return marks
		}
	}
	return ""
}

// marksAfter measures the scripts of an arrow, as in ⇒*, ⇒^3, ⇒_G and ⇒_{lm}^+.
func (r *derivationReader) marksAfter(text string) (length int, many bool) {
	for length < len(text) {
		rest := text[length:]
		switch c := rest[:1]; {
		case (c == "*" || c == "+") && (!r.lex.IsLetter(c) || strings.HasPrefix(rest[1:], " ") && length == 0):
			length, many = length+1, true
		case (c == "^" || c == "_") && len(rest) > 1 && rest[1] != ' ' && !r.lex.Alphabet.Has(grammar.Terminal(c)):
			n := lexicon.GroupLength(rest[1:])
			if n == 0 {
				if n = strings.IndexAny(rest[1:min(len(rest), len("_left "))], " ^_"); n <= 0 {
					n = len(string([]rune(rest[1:min(len(rest), 5)])[:1]))
				}
			}
			script := strings.Trim(rest[1:min(1+n, len(rest))], "{}")
			many = many || c == "^" && script != "1" && strings.Trim(script, "*+nk0123456789") == ""
			length = min(length+1+n, len(text))
		case c == "(" && !r.lex.IsLetter("(") && lexicon.GroupLength(rest) > 0 && !strings.HasPrefix(rest[lexicon.GroupLength(rest):], "^"):
			length += lexicon.GroupLength(rest)
		case length == 0 && (strings.HasPrefix(rest, "lm ") || strings.HasPrefix(rest, "rm ")) && !r.lex.IsLetter("m"):
			length = len("lm")
		default:
			return length, many
		}
	}
	return length, many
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
	if r.lex.MeansEmpty(piece.Text) == typed.Never {
		var fits bool
		if step.Form, fits = r.lex.Form(unmarked(r.lex.Scan(piece.Text, nil))); !fits {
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
	if remark := piece.From(end); end == 0 && remark.Text != "" || r.lex.IsProse(remark.Text) && !strings.ContainsAny(remark.Text, "(["+">→") {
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
	case strings.Contains(",;=|∈✓✔□∎", name), name == "." && !strings.HasPrefix(text, ".."):
		return true
	}
	return spaced && typed.IsWord(name, r.lex.Alphabet)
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
		first, _, listed := strings.Cut(lines[0].Text, ",")
		return listed && unicode.IsUpper([]rune(first + " ")[0]) && lexicon.IsName(first, nil) && !strings.ContainsAny(first, "([{<_")
	}
	for i, line := range lines[:len(lines)-1] {
		if !typed.IsProse(line.Text, nil) {
			return !strings.ContainsAny(line.Text, "([") && !strings.ContainsAny(lines[i+1].Text[:1], "([")
		}
	}
	return false
}
