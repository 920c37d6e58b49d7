package jflap

import (
	"bytes"
	"encoding/xml"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"grade/internal/msg"
	"grade/solver/automaton"
	"grade/solver/grammar"
)

// The distances between states, in JFLAP's pixels. They leave room for a few labels on each edge.
const (
	margin      = 120
	columnWidth = 200
	rowHeight   = 180
)

// lastCharacter is the last one that Java holds in a single char, below the surrogates.
const lastCharacter = 0xd7ff

// shorten gives each name a character that fits: its own, else its first letter, else the next free
// one. The names of fixed have theirs already.
func shorten[S ~string](names []S, fixed map[S]rune, fits func(rune) bool) (map[S]rune, error) {
	short, taken := map[S]rune{}, map[rune]bool{}
	give := func(name S, c rune) bool {
		// λ and ε, in all their shapes, would be read as the empty word.
		ok := short[name] == 0 && !taken[c] && c <= lastCharacter && unicode.IsGraphic(c) && !unicode.IsSpace(c) && !isEpsilon(c) && fits(c)
		if ok {
			short[name], taken[c] = c, true
		}
		return ok
	}
	for name, c := range fixed {
		short[name], taken[c] = c, true
	}
	for _, name := range names {
		if own := []rune(string(name)); len(own) == 1 {
			give(name, own[0])
		}
	}
	next := 'A'
	for _, name := range names {
		if at := strings.IndexFunc(string(name), unicode.IsLetter); at >= 0 {
			first := []rune(string(name[at:]))[0]
			_ = give(name, first) || give(name, unicode.ToUpper(first)) || give(name, unicode.ToLower(first))
		}
		for ; short[name] == 0; next++ {
			if next > lastCharacter {
				return nil, msg.JFLAPTooManySymbols.With().Err()
			}
			if unicode.IsLetter(next) {
				give(name, next)
			}
		}
	}
	return short, nil
}

func spell[S ~[]E, E ~string](symbols S, short map[E]rune) string {
	var text []rune
	for _, x := range symbols {
		text = append(text, short[x])
	}
	return string(text)
}

type writer struct {
	bytes.Buffer
	legend []string // what the comments say, for a note that JFLAP shows
}

func newWriter(t Type) *writer {
	w := &writer{}
	w.WriteString(xml.Header + "<structure>\n\t<type>" + string(t) + "</type>\n")
	return w
}

func (w *writer) printf(format string, values ...any) { fmt.Fprintf(&w.Buffer, format, values...) }

func (w *writer) comment(text string) {
	w.legend = append(w.legend, text)
	// XML forbids two hyphens in a comment.
	w.printf("\t<!-- %s -->\n", strings.ReplaceAll(text, "--", `-\x2d`))
}

// explain says which names the characters stand for.
func explain[S ~string](w *writer, prefix string, names []S, short map[S]rune) {
	for _, name := range names {
		if string(short[name]) != string(name) {
			w.comment(prefix + string(short[name]) + " = " + strconv.Quote(string(name)))
		}
	}
}

func escaped(text string) string {
	var out strings.Builder
	_ = xml.EscapeText(&out, []byte(text)) // a Builder takes everything
	return out.String()
}

func tag(name, text string) string {
	if text == "" {
		return "<" + name + "/>"
	}
	return "<" + name + ">" + escaped(text) + "</" + name + ">"
}

// OfGrammar writes a grammar, with the rules of its start symbol first.
func OfGrammar(g *grammar.Grammar) ([]byte, error) {
	letters, err := shorten(g.Alphabet(), nil, func(c rune) bool { return !unicode.IsUpper(c) })
	if err != nil {
		return nil, err
	}
	variables, err := shorten(g.Nonterminals(), nil, unicode.IsUpper)
	if err != nil {
		return nil, err
	}
	w := newWriter(GrammarType)
	explain(w, letterComment, g.Alphabet(), letters)
	explain(w, "variable: ", g.Nonterminals(), variables)
	rules := g.ByHead()
	if len(rules[g.Start]) == 0 {
		// Only a rule can say which symbol is the start. This one adds no word.
		rules[g.Start] = []grammar.Rule{{Head: g.Start, Body: grammar.Sentential{g.Start.Symbol()}}}
	}
	for _, head := range g.Nonterminals() {
		for _, r := range rules[head] {
			var body []rune
			for _, s := range r.Body {
				if s.IsTerminal() {
					body = append(body, letters[s.Terminal()])
				} else {
					body = append(body, variables[s.Nonterminal()])
				}
			}
			w.printf("\t<production>%s%s</production>\n", tag("left", string(variables[head])), tag("right", string(body)))
		}
	}
	w.WriteString("</structure>\n")
	return w.Bytes(), nil
}

// OfPDA writes a PDA. Its bottom becomes Z; if it is not one symbol, a new start state sets it up.
func OfPDA(p *automaton.PDA) ([]byte, error) {
	if len(p.Bottom) != 1 {
		start := automaton.State("start")
		for states := p.States(); slices.Contains(states, start); {
			start += "'"
		}
		first := automaton.Move{From: start, Pop: automaton.Stack{"Z"}, To: p.Start, Push: p.Bottom}
		p = &automaton.PDA{Start: start, Bottom: first.Pop, Final: p.Final, Accept: p.Accept, Moves: append([]automaton.Move{first}, p.Moves...)}
	}
	anything := func(rune) bool { return true }
	letters, err := shorten(p.Alphabet(), nil, anything)
	if err != nil {
		return nil, err
	}
	symbols, err := shorten(p.StackSymbols(), map[automaton.StackSymbol]rune{p.Bottom[0]: 'Z'}, anything)
	if err != nil {
		return nil, err
	}
	w := newWriter(PDAType)
	w.comment(acceptComment + string(p.Accept))
	explain(w, letterComment, p.Alphabet(), letters)
	explain(w, "stack symbol: ", p.StackSymbols(), symbols)
	return w.automaton(p, func(m automaton.Move) string {
		return tag("read", spell(m.Read, letters)) + tag("pop", spell(m.Pop, symbols)) + tag("push", spell(m.Push, symbols))
	}), nil
}

// OfNFA writes a finite automaton.
func OfNFA(n *automaton.NFA) ([]byte, error) {
	letters, err := shorten(n.Alphabet(), nil, func(c rune) bool { return c != '[' }) // which would begin a range
	if err != nil {
		return nil, err
	}
	w := newWriter(NFAType)
	explain(w, letterComment, n.Alphabet(), letters)
	return w.automaton(n.PDA(), func(m automaton.Move) string { return tag("read", spell(m.Read, letters)) }), nil
}

func (w *writer) automaton(p *automaton.PDA, label func(automaton.Move) string) []byte {
	w.WriteString("\t<automaton>\n")
	ids, places := map[automaton.State]int{}, layOut(p)
	lowest := 0
	for id, q := range p.States() {
		ids[q], lowest = id, max(lowest, places[q].y)
		marks := ""
		if q == p.Start {
			marks = "<initial/>"
		}
		if slices.Contains(p.Final, q) {
			marks += "<final/>"
		}
		w.printf("\t\t<state id=\"%d\" name=\"%s\"><x>%d.0</x><y>%d.0</y>%s</state>\n", id, escaped(string(q)), places[q].x, places[q].y, marks)
	}
	for _, m := range p.Moves {
		w.printf("\t\t<transition><from>%d</from><to>%d</to>%s</transition>\n", ids[m.From], ids[m.To], label(m))
	}
	if len(w.legend) > 0 {
		w.printf("\t\t<note>%s<x>%d.0</x><y>%d.0</y></note>\n", tag("text", strings.Join(w.legend, "\n")), margin/2, lowest+margin)
	}
	w.WriteString("\t</automaton>\n</structure>\n")
	return w.Bytes()
}

type place struct{ x, y int }

// layOut puts the states in columns by their distance from the start, and unreachable ones after
// these. The columns are staggered, so that an edge which skips one misses its states.
func layOut(p *automaton.PDA) map[automaton.State]place {
	next := map[automaton.State][]automaton.State{}
	for _, m := range p.Moves {
		next[m.From] = append(next[m.From], m.To)
	}
	places := map[automaton.State]place{}
	column := 0
	for _, root := range p.States() {
		for candidates := []automaton.State{root}; len(candidates) > 0; {
			var following []automaton.State
			row := 0
			for _, q := range candidates {
				if _, placed := places[q]; !placed {
					places[q] = place{margin + column*columnWidth, margin + row*rowHeight + column%2*rowHeight/2}
					following = append(following, next[q]...)
					row++
				}
			}
			candidates, column = following, column+min(row, 1)
		}
	}
	return places
}
