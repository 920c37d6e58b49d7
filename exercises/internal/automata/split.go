package automata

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

// A unit is a piece of a word or a stack in its one spelling. A name is one unit or several.
type unit struct {
	text   string
	quoted bool
	times  int  // its exponent
	last   bool // before a space or the end
}

// names are the symbols that are known before a text is split.
type names struct {
	known   map[string]bool
	longest int
}

func (n *names) add(name string) {
	if n.known == nil {
		n.known = map[string]bool{}
	}
	if len(name) <= maxName {
		n.known[name], n.longest = true, max(n.longest, len(name))
	}
}

// A splitter cuts words into letters and stacks into symbols.
type splitter struct {
	*draft
	letters, symbols names
	letterList       []string
	declared         map[string]bool // the stack symbols that a declaration or the task names
	readsE           bool            // E is read like a letter but is none, so it is the text's ε
	size             int             // of all that has been split
}

func newSplitter(d *draft) *splitter {
	s := &splitter{draft: d, declared: map[string]bool{}}
	for _, t := range d.Alphabet {
		s.letterList = append(s.letterList, string(t))
	}
	for _, decl := range d.values(lettersRole) {
		s.letterList = append(s.letterList, s.items(decl.value)...)
	}
	s.letterList = slices.Compact(slices.Sorted(slices.Values(s.letterList)))
	for _, letter := range s.letterList {
		if typed.EmptyWord(letter) != typed.Sure || d.Alphabet.Has(grammar.Terminal(letter)) {
			s.letters.add(letter)
			s.symbols.add(letter)
		}
	}
	s.readsE = slices.ContainsFunc(d.moves, func(m rawMove) bool { return m.read == "E" })
	for _, decl := range d.values(symbolsRole) {
		for _, name := range s.items(decl.value) {
			if typed.EmptyWord(name) != typed.Sure {
				s.declare(name)
			}
		}
	}
	return s
}

func (s *splitter) declare(name string) {
	s.declared[name] = true
	s.symbols.add(name)
}

// isEmpty reports whether a word or a stack is the empty one.
func (s *splitter) isEmpty(text string, known *names, line int) bool {
	if text != "ε" && (s.letters.known[text] || s.declared[text] && known == &s.symbols) {
		return false
	}
	switch sure := typed.EmptyWord(text); {
	case text == "", sure == typed.Sure:
		return true
	case s.Author:
		if text == "e" {
			s.note(note.LoneE, line, msg.AutomatonLoneE.With())
		}
		return false
	case sure == typed.Likely, text == "-", text == "∅" && known == &s.symbols:
		return true
	case sure == typed.Possible && known == &s.letters && len(s.Alphabet) > 0:
		s.note(note.ReadAs, line, msg.AutomatonReadAsEpsilon.With(msg.Formal(text)))
		return true
	}
	return text == "E" && len(s.Alphabet) > 0 && s.readsE
}

func (s *splitter) word(text string, line int) grammar.Word {
	return splitInto[grammar.Word](s, text, &s.letters, line)
}

func (s *splitter) stack(text string, line int) automaton.Stack {
	if strings.HasPrefix(text, "[") && groupLength(text) == len(text) && !s.isSymbol("[") && !s.symbols.known[respelled(text)] {
		text = trim(strings.ReplaceAll(text[1:len(text)-1], ",", " ")) // a list of symbols
	}
	return splitInto[automaton.Stack](s, text, &s.symbols, line)
}

// splitInto takes the longest known name wherever the rest is made of known names too, or cannot be.
func splitInto[S ~[]E, E ~string](s *splitter, text string, known *names, line int) S {
	if s.size > MaxSymbols || s.isEmpty(text, known, line) {
		return nil
	}
	units := s.units(text)
	// ends[i] is where the name that begins with unit i ends; clean[i] tells that all from there is known.
	ends, clean := make([]int, len(units)), make([]bool, len(units)+1)
	clean[len(units)] = true
	for i := len(units) - 1; i >= 0; i-- {
		name := ""
		for j := i; j < len(units) && len(name) < known.longest && (j == i || !units[j].quoted); j++ {
			name += units[j].text
			if rest := clean[j+1] || units[j].last; known.known[name] && (rest || !clean[i]) {
				ends[i], clean[i] = j+1, rest
			}
			if units[j].last || units[j].quoted || units[j].times != 1 {
				break
			}
		}
	}
	var result S
	for i := 0; i < len(units); {
		end := max(ends[i], i+1)
		if known == &s.symbols && !clean[i] {
			end = s.unknownEnd(units, i, end)
		}
		name := spell(units[i:end])
		times := units[end-1].times
		if s.size += times; s.size > MaxSymbols {
			s.fail(note.Fail(note.TooLarge, line, msg.AutomatonTooManySymbols.With(msg.Int(MaxSymbols))))
			return nil
		}
		if units[i].quoted || known.known[name] || typed.EmptyWord(name) != typed.Sure && (len(units) == 1 || !isDot(name)) {
			result = append(result, slices.Repeat(S{E(name)}, times)...)
		}
		i = end
	}
	return result
}

// unknownEnd gives the end of a stack symbol that is not known: a word between spaces, or a letter
// with the digits after it that are no symbols themselves.
func (s *splitter) unknownEnd(units []unit, from, end int) int {
	if from == 0 || units[from-1].last {
		n := 1 + slices.IndexFunc(units[from:], func(u unit) bool { return u.last })
		if word := spell(units[from : from+min(max(n, 1), maxName)]); n > 0 && n < maxName && !isIndexed(word) && s.isName(word) &&
			!slices.ContainsFunc(units[from:from+n], func(u unit) bool { return u.quoted || u.times != 1 }) {
			return from + n
		}
	}
	for end < len(units) && end-from < maxName && unicode.IsLetter(typed.FirstRune(units[from].text)) {
		before, next := units[end-1], units[end]
		if before.last || before.quoted || before.times != 1 || next.quoted || !unicode.IsDigit(typed.FirstRune(next.text)) || s.symbols.known[next.text] {
			break
		}
		end++
	}
	return end
}

// isDot reports whether a unit is a sign of concatenation.
func isDot(name string) bool { return name == "." || name == "·" || name == "⋅" || name == "∘" }

func spell(units []unit) string {
	if len(units) == 1 {
		return units[0].text
	}
	var name strings.Builder
	for _, u := range units {
		name.WriteString(u.text)
	}
	return name.String()
}
