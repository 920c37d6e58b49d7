package rules

import (
	"slices"
	"strings"

	"grade/exercises/internal/lexicon"
	"grade/exercises/internal/typed"
	"grade/internal/msg"
	"grade/solver/grammar"
)

// A builder makes the rules of one reading. The offsets of its tokens are those of the joined text.
type builder struct {
	*reader
	choice
	notes   typed.Notes
	remarks []span
	out     []grammar.Rule
	first   grammar.Nonterminal // the first head
	marked  grammar.Nonterminal // the head that a remark calls the start
	symbols int
	forks   []fork
	gaps    bool // the text has a gap between bars that may be ε
	noted   map[grammar.Symbol]bool
	usage   *signUsage // made when it is first needed
}

// An alternative is one right side.
type alternative struct {
	tokens []lexicon.Token
	at     span
}

// otherBars separate alternatives if they are no symbols and the rule has no proper bar. The second
// kind do so only between spaces, and in a text without any proper bar.
var (
	otherBars  = [...]string{"/", ",", ";"}
	spacedBars = [...]string{"+", "∪", "∨", `\`, "I", "l", "!"}
)

func (b *builder) addRule(r rule) error {
	var alternatives []alternative
	for i, line := range r.lines {
		tokens, isProse := b.withoutRemark(b.scan(line), line, r.head)
		if r.ebnf {
			tokens = slices.DeleteFunc(tokens, func(t lexicon.Token) bool { return t.Is(",") })
		}
		if isProse && len(r.lines) == 1 {
			whole := b.line(r.at)
			b.notes.Add(whole.Note("line-skipped", msg.GrammarLineSkipped.With(whole.Excerpt())))
			return nil
		}
		next := b.split(b.unwrapped(b.withoutTerminator(tokens, line), r.listed), line, r.head, i > 0)
		alternatives = b.join(alternatives, next)
	}
	if last := len(alternatives) - 1; r.barred && last > 0 && len(alternatives[last].tokens) == 0 {
		if b.gaps = true; !b.gapIsEmpty {
			alternatives = alternatives[:last]
		}
	}
	if b.first == "" {
		b.first = r.head
	}
	for i, a := range alternatives {
		if b.addRange(r.head, alternatives, i) {
			continue
		}
		if err := b.addAlternative(r.head, a); err != nil {
			return err
		}
	}
	return nil
}

func (b *builder) scan(line span) []lexicon.Token {
	var split func(int) bool
	if b.splits != nil {
		split = func(offset int) bool { return b.splits[line.from+offset] }
	}
	tokens := b.lex.Scan(b.at(line), split)
	for i := range tokens {
		tokens[i].From += line.from
		tokens[i].To += line.from
	}
	return tokens
}

// join appends the alternatives of a continued line. The bar at the break only joins, though an
// empty first line before a bar is how some tools write ε.
func (b *builder) join(before, next []alternative) []alternative {
	if len(before) == 0 {
		return next
	}
	leadingBar := len(next) > 1 && len(next[0].tokens) == 0
	if leadingBar {
		next = next[1:]
	}
	if last := len(before) - 1; len(before[last].tokens) == 0 {
		b.gaps = b.gaps || leadingBar
		if !leadingBar || !b.gapIsEmpty {
			before = before[:last]
		}
	}
	return append(before, next...)
}

// withoutTerminator takes off the comma, semicolon or full stop that ends a rule.
func (b *builder) withoutTerminator(tokens []lexicon.Token, line span) []lexicon.Token {
	if len(tokens) == 1 && tokens[0].Is(";") && !b.Author {
		return nil
	}
	if n := len(tokens) - len("..."); n > 0 && tokens[n-1].Is("|") && b.text[tokens[n].From:tokens[len(tokens)-1].To] == "..." {
		return tokens // alternatives that were left out, and no empty one
	}
	for len(tokens) > 1 {
		last := tokens[len(tokens)-1]
		sign := b.at(span{last.From, last.To})
		if !typed.IsOneOf(sign, `,;.\✓✔✅`) || b.mayBeLetter(sign) && !b.endsItem(tokens, line) {
			break
		}
		if tokens = tokens[:len(tokens)-1]; b.mayBeLetter(sign) {
			break
		}
	}
	return tokens
}

// endsItem reports whether a line's last sign separates the members of a set of rules.
func (b *builder) endsItem(tokens []lexicon.Token, line span) bool {
	i, _ := slices.BinarySearchFunc(b.blocks, line.to, func(block span, end int) int { return block.to - end })
	last := tokens[len(tokens)-1]
	return i < len(b.blocks) && b.blocks[i].from <= line.from && b.trim(b.blocks[i]).to > line.to &&
		b.text[line.to] == '\n' && strings.IndexByte(",;", b.text[last.From]) >= 0 && !tokens[len(tokens)-2].Is("|")
}

// unwrapped takes the brackets off {aSb, ε} and (aSb | ε).
func (b *builder) unwrapped(tokens []lexicon.Token, listed bool) []lexicon.Token {
	last := len(tokens) - 1
	if b.Author || last < 2 {
		return tokens
	}
	listed = listed && tokens[0].Is("[") && tokens[last].Is("]")
	braces := listed || tokens[0].Is("{") && tokens[last].Is("}")
	if !braces && (!tokens[0].Is("(") || !tokens[last].Is(")")) {
		return tokens
	}
	inside, list := tokens[1:last], listed
	for _, t := range inside {
		if t.Symbol == tokens[0].Symbol {
			return tokens
		}
		list = list || t.Is("|") || braces && t.Is(",")
	}
	if list {
		return inside
	}
	return tokens
}

func (b *builder) spaced(t lexicon.Token) bool {
	return (t.From == 0 || isSpace(b.text[t.From-1])) && isSpace(b.text[t.To])
}

// isBar reports whether a token is a proper bar. If | is a letter, a bar has spaces around it, unless
// the letter is put in quotes.
func (b *builder) isBar(t lexicon.Token) bool {
	switch b.at(span{t.From, t.To}) {
	case "|":
		return t.Kind == lexicon.Foreign || b.spaced(t) || b.quotesBar
	case "or", "oder":
		return t.Kind == lexicon.Foreign
	}
	return false
}

// split cuts a line at its bars or, failing that, at another sign that can serve as one.
func (b *builder) split(tokens []lexicon.Token, line span, head grammar.Nonterminal, continued bool) []alternative {
	alternatives := b.cut(tokens, line, b.isBar)
	if len(alternatives) > 1 || b.Author {
		return alternatives
	}
	signs := otherBars[:]
	if !b.hasBars {
		signs = append(signs, spacedBars[:]...)
	}
	for i, sign := range signs {
		isBar := func(t lexicon.Token) bool {
			return t.Kind != lexicon.Known && !t.Quoted && t.Symbol.String() == sign && (i < len(otherBars) || b.spaced(t))
		}
		if !slices.ContainsFunc(tokens, isBar) {
			continue
		}
		// In E -> E/E and O -> / the sign is a terminal that the alphabet lacks.
		other := b.cut(tokens, line, isBar)
		if !slices.ContainsFunc(other, func(a alternative) bool { return len(a.tokens) == 1 && a.tokens[0].Symbol == head.Symbol() }) &&
			(len(other[0].tokens) > 0 || continued) && (i < len(otherBars) || len(other[len(other)-1].tokens) > 0) {
			return other
		}
	}
	return alternatives
}

func (b *builder) cut(tokens []lexicon.Token, line span, isBar func(lexicon.Token) bool) []alternative {
	alternatives := make([]alternative, 0, 4)
	from := 0
	for i := 0; i <= len(tokens); i++ {
		if i < len(tokens) && !isBar(tokens[i]) {
			continue
		}
		a := alternative{tokens: tokens[from:i], at: span{line.to, line.to}}
		switch {
		case from < i:
			a.at = span{tokens[from].From, tokens[i-1].To}
		case i < len(tokens):
			a.at = span{tokens[i].From, tokens[i].From}
		}
		doubled := from == i && i > 0 && i < len(tokens) && tokens[i-1].To == tokens[i].From
		if b.gaps = b.gaps || doubled; !doubled || b.gapIsEmpty {
			alternatives = append(alternatives, a)
		}
		from = i + 1
	}
	return alternatives
}
