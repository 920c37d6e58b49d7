package typeset

import (
	"strings"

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

// setGrammar shows one head a line, the start symbol first.
func setGrammar(p printer, g *grammar.Grammar, locale msg.Locale) {
	byHead := g.ByHead()
	if len(byHead[g.Start]) == 0 {
		p.paragraph(proseOf(msg.TypesetStart.With(msg.Formal(g.Start)), locale))
	}
	if len(g.Rules) == 0 {
		p.paragraph(proseOf(msg.TypesetNoRules.With(), locale))
		return
	}
	var groups []ruleGroup
	for _, head := range g.Nonterminals() {
		group := ruleGroup{head: plain.Line(string(head))}
		for _, rule := range byHead[head] {
			group.bodies = append(group.bodies, plain.Line(rule.Body.String()))
		}
		if len(group.bodies) > 0 {
			groups = append(groups, group)
		}
	}
	p.rules(groups)
}

func spellForms(forms grammar.Derivation) []string {
	links := make([]string, len(forms))
	for i, form := range forms {
		links[i] = plain.Line(form.String())
	}
	return links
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
