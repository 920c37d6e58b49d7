package automata

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"grade/exercises/internal/typed"
	"grade/solver/automaton"
	"grade/solver/grammar"
)

// A speller prints the parts of one automaton so that they read back, whatever the context: what
// could be split or taken for markup goes in quotes.
type speller struct {
	popped       map[automaton.StackSymbol]bool // alone, so that the reader knows them
	letters      grammar.Alphabet
	spacedWords  bool
	spacedStacks bool
}

func newSpeller(p *automaton.PDA) *speller {
	s := &speller{popped: map[automaton.StackSymbol]bool{}, letters: p.Alphabet()}
	for _, t := range s.letters {
		s.spacedWords = s.spacedWords || isLong(string(t))
	}
	if len(p.Bottom) == 1 {
		s.popped[p.Bottom[0]] = true
	}
	for _, m := range p.Moves {
		if len(m.Pop) == 1 {
			s.popped[m.Pop[0]] = true
		}
	}
	for _, x := range p.StackSymbols() {
		// A digit that is not known as a symbol would be taken for the index of the letter before it.
		s.spacedStacks = s.spacedStacks || isLong(string(x)) || unicode.IsDigit(typed.FirstRune(string(x))) && !s.popped[x]
	}
	return s
}

func isLong(name string) bool { return utf8.RuneCountInString(name) > 1 }

// survives reports whether cleaning leaves a name as it is.
func survives(name string) bool {
	if !strings.ContainsFunc(name, func(r rune) bool { return r >= utf8.RuneSelf || !typed.IsAlphanumeric(r) }) {
		return true
	}
	lines := typed.Lines("q, "+name+", q", nil)
	return len(lines) == 1 && lines[0].Text == "q, "+name+", q"
}

func formatState(q automaton.State) string {
	name := string(q)
	_, keyword := keywordAt(name)
	if read, n := stateAt(name, false); read != q || n != len(name) || n == 0 || !survives(name) || isNothing(name) ||
		strings.ContainsAny(name[:1], "{[<") || keyword == n || glueWord(name+" ") > 0 || typed.EmptyWord(name) == typed.Sure {
		return typed.Quote(name)
	}
	return name
}

// isPlain reports whether a symbol of one character can stand anywhere without quotes.
func isPlain(name string) bool {
	r := typed.FirstRune(name)
	return !isLong(name) && (typed.IsAlphanumeric(r) && !unicode.Is(unicode.Lm, r) || r == '⊥' || r == '+') &&
		typed.EmptyWord(name) != typed.Sure && survives(name)
}

func (s *speller) word(w grammar.Word) string {
	parts := make([]string, len(w))
	for i, t := range w {
		parts[i] = string(t)
		if !isPlain(parts[i]) && (len(w) > 1 || isLong(parts[i]) || !strings.ContainsAny(parts[i], "()[]#$*")) {
			parts[i] = typed.Quote(parts[i])
		}
	}
	return joinSymbols(parts, s.spacedWords)
}

func (s *speller) stack(stack automaton.Stack) string {
	parts := make([]string, len(stack))
	for i, x := range stack {
		if parts[i] = string(x); !s.standsBare(x, i == len(stack)-1, len(stack) == 1) {
			parts[i] = typed.Quote(parts[i])
		}
	}
	return joinSymbols(parts, s.spacedStacks)
}

// standsBare reports whether a symbol reads back without quotes, as the lowest or the only one of a stack.
func (s *speller) standsBare(x automaton.StackSymbol, lowest, only bool) bool {
	name := string(x)
	isLetter := s.letters.Has(grammar.Terminal(name))
	switch {
	case only && typed.EmptyWord(name) >= typed.Likely && !isLetter:
		return false
	case isLong(name):
		return s.popped[x] && survives(name) && respelled(name) == name && (isIndexed(name) || isTriple(name))
	case name == "$", name == "#" && s.popped[x]:
		return lowest
	case strings.ContainsAny(name, "()*"):
		return only && isLetter && s.popped[x]
	}
	return isPlain(name)
}

func isTriple(name string) bool {
	return name[0] == '[' && strings.Count(name, ",") == 2 && (&matcher{}).unitLength(name) == len(name) &&
		!strings.ContainsAny(name, `"#%$^`)
}

// joinSymbols also sets apart single letters that would spell a word together.
func joinSymbols(parts []string, spaced bool) string {
	text := strings.Join(parts, "")
	switch {
	case len(parts) == 0:
		return "ε"
	case spaced || len(parts) > 1 && (typed.IsProse(text, nil) || typed.EmptyWord(text) != typed.Never || isNothing(text)):
		return strings.Join(parts, " ")
	}
	return text
}

// pop sets apart the symbols of a string such as S1, which the reader would learn as one name.
func (s *speller) pop(stack automaton.Stack) string {
	spaced := *s
	if text := s.stack(stack); len(stack) < 2 || !isIndexed(text) {
		return text
	}
	spaced.spacedStacks = true
	return spaced.stack(stack)
}

func (s *speller) move(m automaton.Move) string {
	return formatState(m.From) + ", " + s.word(m.Read) + ", " + s.pop(m.Pop) + " -> " + formatState(m.To) + ", " + s.stack(m.Push)
}

func (s *speller) configuration(c automaton.Configuration) string {
	return "(" + formatState(c.State) + ", " + s.word(c.Input) + ", " + s.stack(c.Stack) + ")"
}

func formatFinal(states []automaton.State) string {
	if len(states) == 0 {
		return "final: ∅"
	}
	names := make([]string, len(states))
	for i, q := range states {
		names[i] = formatState(q)
	}
	return "final: " + strings.Join(names, ", ")
}

// FormatPDA prints the declarations, then one move a line.
func FormatPDA(p *automaton.PDA) string {
	s := newSpeller(p)
	lines := []string{"start: " + formatState(p.Start), "bottom: " + s.pop(p.Bottom)}
	if len(p.Final) > 0 {
		lines = append(lines, formatFinal(p.Final))
	}
	if p.Accept == automaton.EmptyStack {
		lines = append(lines, "accept: "+string(automaton.EmptyStack))
	} else {
		lines = append(lines, "accept: "+string(automaton.FinalState))
	}
	for _, m := range p.Moves {
		lines = append(lines, s.move(m))
	}
	return strings.Join(lines, "\n")
}

// FormatMove prints a move as [FormatPDA] does.
func FormatMove(p *automaton.PDA, m automaton.Move) string { return newSpeller(p).move(m) }

// FormatRun prints one configuration a line.
func FormatRun(p *automaton.PDA, r automaton.Run) string {
	s := newSpeller(p)
	lines := make([]string, len(r))
	for i, c := range r {
		lines[i] = s.configuration(c)
	}
	return strings.Join(lines, "\n⊢ ")
}

// FormatNFA prints the declarations, then one transition a line.
func FormatNFA(n *automaton.NFA) string {
	s := newSpeller(n.PDA())
	lines := []string{"start: " + formatState(n.Start), formatFinal(n.Final)}
	for _, t := range n.Transitions {
		lines = append(lines, formatState(t.From)+", "+s.word(t.Read)+" -> "+formatState(t.To))
	}
	return strings.Join(lines, "\n")
}
