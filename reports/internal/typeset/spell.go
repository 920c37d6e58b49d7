package typeset

import (
	"strings"

	"grade/exercises/notation"
	"grade/internal/msg"
	"grade/internal/plain"
	"grade/solver/automaton"
	"grade/solver/grammar"
)

// A ruleGroup is the rules of one head.
type ruleGroup struct {
	head   string
	bodies []string
}

// setGrammar shows a grammar in the spelling that reads back, after what it has to declare.
func setGrammar(p printer, g *grammar.Grammar, locale msg.Locale) {
	var groups []ruleGroup
	for _, line := range linesOf(plain.Text(notation.FormatGrammar(g))) {
		if head, bodies, isRule := strings.Cut(line, " -> "); isRule {
			groups = append(groups, ruleGroup{head, strings.Split(bodies, " | ")})
		} else {
			p.verbatim(line)
		}
	}
	if len(groups) == 0 {
		p.paragraph(proseOf(msg.TypesetNoRules.With(), locale))
	} else {
		p.rules(groups)
	}
}

func spellForms(forms grammar.Derivation) []string {
	return strings.Split(plain.Line(notation.FormatDerivation(nil, forms)), " => ")
}

func spellRun(run automaton.Run) []string {
	var letters, symbols spacing
	for _, c := range run {
		letters, symbols = letters || spacingOf(c.Input), symbols || spacingOf(c.Stack)
	}
	links := make([]string, len(run))
	for i, c := range run {
		links[i] = "(" + plain.Line(string(c.State)) + ", " + spell(c.Input, letters) + ", " + spell(c.Stack, symbols) + ")"
	}
	return links
}

// spacing is set where names have to be kept apart by spaces.
type spacing bool

func spacingOf[Name ~string](names []Name) spacing {
	for _, name := range names {
		if len([]rune(name)) > 1 {
			return true
		}
	}
	return false
}

// spell writes a word or a stack.
func spell[Name ~string](names []Name, spaced spacing) string {
	if len(names) == 0 {
		return "ε"
	}
	if spaced {
		return join(names, " ")
	}
	return join(names, "")
}

func join[Name ~string](names []Name, separator string) string {
	texts := make([]string, len(names))
	for i, name := range names {
		texts[i] = string(name)
	}
	return plain.Line(strings.Join(texts, separator))
}
