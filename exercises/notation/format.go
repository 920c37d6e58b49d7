package notation

import (
	"slices"
	"strings"

	"grade/exercises/internal/lexicon"
	"grade/solver/grammar"
)

// spellerFor knows the symbols of a grammar, which may be nil, and of some forms.
func spellerFor(g *grammar.Grammar, forms ...grammar.Sentential) *lexicon.Speller {
	var names []grammar.Nonterminal
	var letters []grammar.Terminal
	if g != nil {
		names, letters = g.Nonterminals(), g.Alphabet()
	}
	for _, form := range forms {
		for _, s := range form {
			if s.IsTerminal() {
				letters = append(letters, s.Terminal())
			} else {
				names = append(names, s.Nonterminal())
			}
		}
	}
	return lexicon.NewSpeller(names, grammar.NewAlphabet(letters...))
}

// FormatGrammar prints one line for each head, the start symbol's first, without a final line
// break. It declares the start and the nonterminals only where the rules do not tell them.
func FormatGrammar(g *grammar.Grammar) string {
	speller, byHead := spellerFor(g), g.ByHead()
	var declarations, lines, names []string
	declare := false // a nonterminal without rules could be taken for something else, or A 1 for A1
	digits := slices.ContainsFunc(g.Alphabet(), func(t grammar.Terminal) bool { return t >= "0" && t <= "9" })
	for _, head := range g.Nonterminals() {
		name := speller.Name(head)
		names = append(names, name)
		if len(byHead[head]) == 0 {
			declare = declare || (len(name) > 1 || name == "E" || name == "I" || digits) && len(g.Rules) > 0
			continue
		}
		bodies := make([]string, len(byHead[head]))
		for i, r := range byHead[head] {
			bodies[i] = speller.Form(r.Body)
		}
		lines = append(lines, name+" -> "+strings.Join(bodies, " | "))
	}
	if len(byHead[g.Start]) == 0 {
		declarations = append(declarations, "start: "+speller.Name(g.Start))
	}
	if declare {
		declarations = append(declarations, "nonterminals: "+strings.Join(names, " "))
	}
	return strings.Join(append(declarations, lines...), "\n")
}

// FormatRule prints a rule, spaced like the rules of g, which may be nil.
func FormatRule(g *grammar.Grammar, r grammar.Rule) string {
	speller := spellerFor(g, grammar.Sentential{r.Head.Symbol()}, r.Body)
	return speller.Name(r.Head) + " -> " + speller.Form(r.Body)
}

// FormatSentential prints a sentential form, spaced like the rules of g, which may be nil.
func FormatSentential(g *grammar.Grammar, f grammar.Sentential) string {
	return spellerFor(g, f).Form(f)
}

// FormatDerivation prints S => aSb => ab, spaced like the rules of g, which may be nil.
func FormatDerivation(g *grammar.Grammar, d grammar.Derivation) string {
	speller := spellerFor(g, d...)
	forms := make([]string, len(d))
	for i, form := range d {
		forms[i] = speller.Form(form)
	}
	return strings.Join(forms, " => ")
}

// FormatTree prints S(a S(ε) b).
func FormatTree(t *grammar.Tree) string {
	var symbols grammar.Sentential
	for stack := []*grammar.Tree{t}; len(stack) > 0; {
		node := stack[len(stack)-1]
		symbols, stack = append(symbols, node.Symbol), append(stack[:len(stack)-1], node.Children...)
	}
	speller := spellerFor(nil, symbols)
	var text strings.Builder
	// A nil on the stack closes a node.
	for stack, first := []*grammar.Tree{t}, true; len(stack) > 0; {
		node := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		if node == nil {
			text.WriteByte(')')
			continue
		}
		if !first {
			text.WriteByte(' ')
		}
		text.WriteString(speller.Symbol(node.Symbol))
		switch first = len(node.Children) > 0; {
		case first:
			text.WriteByte('(')
			stack = append(append(stack, nil), node.Children...)
			slices.Reverse(stack[len(stack)-len(node.Children):])
		case !node.Symbol.IsTerminal():
			text.WriteString("(" + speller.Empty() + ")")
		}
	}
	return text.String()
}

// FormatSymbols prints {A, B}.
func FormatSymbols(symbols []grammar.Nonterminal) string {
	return "{" + strings.Join(lexicon.Names(symbols), ", ") + "}"
}

// FormatPairs prints {(A, B), (A, C)}.
func FormatPairs(pairs []grammar.Pair) string {
	var symbols []grammar.Nonterminal
	for _, p := range pairs {
		symbols = append(symbols, p.From, p.To)
	}
	var items []string
	for pair := range slices.Chunk(lexicon.Names(symbols), 2) {
		items = append(items, "("+pair[0]+", "+pair[1]+")")
	}
	return "{" + strings.Join(items, ", ") + "}"
}
