// Package regex reads and prints regular expressions as the textbooks write them.
package regex

import (
	"slices"
	"strings"
	"unicode"

	"grade/exercises/internal/note"
	"grade/exercises/internal/typed"
	"grade/internal/msg"
	"grade/solver/automaton"
	"grade/solver/grammar"
)

const (
	// MaxSize bounds the letters and operators of an expression with its powers written out. Its
	// automaton has about as many states.
	MaxSize = 10_000
	// MaxDepth bounds the nesting of brackets, and so the recursion of the parser.
	MaxDepth = 500
	// maxText bounds the text in bytes, with room for markup and sentences around the expression.
	maxText = 20 * MaxSize
)

// Read reads an expression. The alphabet tells long letters and what Σ is. For an author, a lone e is
// a letter and no words in front of the expression are passed over.
func Read(text string, alphabet grammar.Alphabet, author bool) (*automaton.Regex, *typed.Fault) {
	if len(text) > maxText {
		return nil, tooLarge(0)
	}
	line, err := expressionIn(typed.Lines(text, alphabet), alphabet, author)
	if err != nil {
		return nil, err
	}
	tokens, err := (&lexer{line: line, alphabet: alphabet, author: author}).tokens()
	if err != nil {
		return nil, err
	}
	resolvePluses(tokens)
	p := &parser{line: line, tokens: tokens}
	r := p.union(0)
	if t := p.tokens[0]; t.kind != end {
		p.fail(t, msg.RegexUnopened.With(msg.Formal(t.text)))
	}
	if p.fault != nil {
		return nil, p.fault
	}
	return r.Regex, nil
}

// LoneE notes the first e of an author's expression that is a whole alternative, as ε would be.
func LoneE(text string, alphabet grammar.Alphabet) []typed.Note {
	if len(text) > maxText || alphabet.Has("e") {
		return nil
	}
	line, _ := expressionIn(typed.Lines(text, alphabet), alphabet, true)
	tokens, _ := (&lexer{line: line, alphabet: alphabet, author: true}).tokens()
	for i, t := range tokens {
		if t.text == "e" && (i == 0 || slices.Contains([]tokenKind{opening, bar, plus}, tokens[i-1].kind)) &&
			slices.Contains([]tokenKind{end, closing, bar, plus}, tokens[i+1].kind) {
			return []typed.Note{line.From(t.offset).Note(note.LoneE, msg.ReadLoneE.With())}
		}
	}
	return nil
}

func fail(line typed.Line, offset int, message msg.Message) *typed.Fault {
	return &typed.Fault{Note: line.From(offset).Note(note.Syntax, message)}
}

func tooLarge(line int) *typed.Fault {
	return note.Fail(note.TooLarge, line, msg.RegexTooLarge.With(msg.Int(MaxSize), msg.Int(MaxDepth)))
}

// expressionIn finds the expression among sentences. It goes on in the next line at a sign of union.
func expressionIn(lines []typed.Line, alphabet grammar.Alphabet, author bool) (typed.Line, *typed.Fault) {
	var found typed.Line
	var parts []string
	for _, line := range lines {
		line = withoutLeadIn(line, alphabet, author)
		switch {
		case line.Text == "", !author && len(alphabet) > 0 && isSentence(line.Text, alphabet):
		case len(parts) == 0:
			found, parts = line, []string{line.Text}
		case strings.IndexAny(line.Text, "+|∪") == 0 || strings.TrimRight(parts[len(parts)-1], "+|∪·(") != parts[len(parts)-1]:
			parts = append(parts, line.Text)
		default:
			return found, fail(line, 0, msg.RegexSeveral.With())
		}
	}
	if len(parts) == 0 {
		return found, note.Fail(note.Syntax, 0, msg.RegexMissing.With())
	}
	if len(parts) > 1 {
		found = typed.Line{Text: strings.Join(parts, " "), Number: found.Number}
	}
	return found, nil
}

// isSentence reports whether a text has a word of prose that cannot be spelt with the alphabet.
func isSentence(text string, alphabet grammar.Alphabet) bool {
	foreign := func(r rune) bool {
		return !strings.ContainsRune("ελΣ", r) && !slices.ContainsFunc(alphabet, func(t grammar.Terminal) bool { return strings.ContainsRune(string(t), r) })
	}
	for text != "" {
		word := text[:len(text)-len(strings.TrimLeftFunc(text, unicode.IsLetter))]
		if typed.IsWord(word, alphabet) && strings.ContainsFunc(word, foreign) {
			return true
		}
		text = text[max(len(word), typed.QuotedLength(text), 1):]
	}
	return false
}

// withoutLeadIn takes off "L(G) =", "regex:", the L of L(a*b) and, in an answer, "The language is".
func withoutLeadIn(line typed.Line, alphabet grammar.Alphabet, author bool) typed.Line {
	for {
		at := strings.IndexAny(line.Text, `=:"{*+|^`)
		if at <= 0 || !strings.ContainsAny(line.Text[at:at+1], "=:") || alphabet.Has(grammar.Terminal(line.Text[at:at+1])) {
			break
		}
		line = line.From(at + 1 + len(line.Text[at+1:]) - len(strings.TrimPrefix(line.Text[at+1:], "="))).Trim()
	}
	if !author && len(alphabet) > 0 {
		for _, verb := range [...]string{" is ", " ist ", " lautet "} {
			if before, after, found := strings.Cut(line.Text, verb); found && !isSentence(after, alphabet) && !strings.ContainsAny(before, "{*+|") {
				line = line.From(len(before) + len(verb)).Trim()
			}
		}
	}
	if strings.HasPrefix(line.Text, "L(") && !alphabet.Has("L") && (len(alphabet) > 0 || strings.HasSuffix(line.Text, ")")) {
		return line.From(1)
	}
	return line
}

// resolvePluses decides what each + means. It is a union, unless no operand follows. Then it is
// one-or-more, and so is every other + that clings to its operand within the same brackets, as in a+b+.
func resolvePluses(tokens []token) {
	type level struct {
		pluses  []int
		postfix bool
	}
	levels := []level{{}}
	for i, t := range tokens {
		top := &levels[len(levels)-1]
		switch t.kind {
		case opening:
			levels = append(levels, level{})
		case plus:
			if next := tokens[i+1].kind; !t.spaced {
				top.pluses = append(top.pluses, i)
				top.postfix = top.postfix || next != atom && next != opening
			}
		case closing, end:
			for k, j := range top.pluses {
				// The second sign of a++b is the union.
				if top.postfix && (k == 0 || top.pluses[k-1] != j-1) {
					tokens[j].kind = oneOrMore
				}
			}
			levels = levels[:max(len(levels)-1, 1)]
		}
	}
}

// A sized expression knows its letters and operators, with shared operands counted each time.
type sized struct {
	*automaton.Regex
	size int
}

// A parser descends recursively. After a fault it stands at the end.
type parser struct {
	line    typed.Line
	tokens  []token
	fault   *typed.Fault
	written int // the copies that powers have made
}

func (p *parser) stop(e *typed.Fault) {
	if p.fault == nil {
		p.fault = e
	}
	p.tokens = p.tokens[len(p.tokens)-1:]
}

func (p *parser) fail(t token, message msg.Message) { p.stop(fail(p.line, t.offset, message)) }

func (p *parser) take(kinds ...tokenKind) (token, bool) {
	t := p.tokens[0]
	if !slices.Contains(kinds, t.kind) {
		return t, false
	}
	p.tokens = p.tokens[1:]
	return t, true
}

func (p *parser) combine(operator automaton.Operator, operands ...sized) sized {
	if len(operands) == 1 && (operator == automaton.Union || operator == automaton.Concat) {
		return operands[0]
	}
	whole := sized{&automaton.Regex{Operator: operator}, 1}
	for _, operand := range operands {
		whole.Operands = append(whole.Operands, operand.Regex)
		whole.size += operand.size
	}
	if whole.size > MaxSize {
		p.stop(tooLarge(p.line.Number))
	}
	return whole
}

func (p *parser) union(depth int) sized {
	var operands []sized
	for more := true; more; _, more = p.take(bar, plus) {
		operands = append(operands, p.concatenation(depth))
	}
	return p.combine(automaton.Union, operands...)
}

func (p *parser) concatenation(depth int) sized {
	operands := []sized{p.repetition(depth)}
	for {
		if _, dotted := p.take(dot); !dotted && p.tokens[0].kind != atom && p.tokens[0].kind != opening {
			return p.combine(automaton.Concat, operands...)
		}
		operands = append(operands, p.repetition(depth))
	}
}

func (p *parser) repetition(depth int) sized {
	r := p.primary(depth)
	for {
		t, ok := p.take(star, oneOrMore, optional, power)
		switch {
		case !ok:
			return r
		case t.kind == star:
			r = p.combine(automaton.Star, r)
		case t.kind == oneOrMore:
			r = p.combine(automaton.Plus, r)
		case t.kind == optional:
			r = p.combine(automaton.Union, r, sized{epsilon(), 1})
		default:
			r = p.combine(automaton.Concat, slices.Repeat([]sized{r}, t.times)...)
			if p.written += t.times; p.written > MaxSize {
				p.stop(tooLarge(p.line.Number))
			}
		}
	}
}

func (p *parser) primary(depth int) sized {
	t, ok := p.take(atom, opening)
	switch {
	case !ok && t.kind == end:
		p.fail(t, msg.RegexEndsEarly.With())
	case !ok:
		p.fail(t, msg.RegexNoOperand.With(msg.Formal(t.text)))
	case t.kind == atom:
		return sized{t.atom, 1 + len(t.atom.Operands)}
	case depth == MaxDepth:
		p.stop(tooLarge(p.line.Number))
	default:
		inner := p.union(depth + 1)
		if last, closed := p.take(closing); !closed || !slices.Contains([]string{"()", "[]", "{}"}, t.text+last.text) {
			p.fail(t, msg.RegexUnclosed.With(msg.Formal(t.text)))
		}
		return inner
	}
	return sized{epsilon(), 1}
}
