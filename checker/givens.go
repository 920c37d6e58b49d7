package checker

import (
	"slices"
	"strings"

	"grade/exercises"
	"grade/internal/document"
	"grade/internal/msg"
)

// showLanguage adds the task's language to the givens, and gives the name to call it by.
func (p *poser) showLanguage() msg.Formal { return p.show(p.Source, "L") }

// show adds a language to the givens. A grammar or an automaton lends it its name; any other
// language is called by the one given.
func (p *poser) show(source *exercises.Source, name string) msg.Formal {
	if source.Secret {
		if p.Text == "" {
			p.warn(string(source.By), "no-statement", msg.PoseNoStatement.With())
		}
		return msg.Formal(name)
	}
	if len(source.Operands) == 0 {
		return msg.Formal(p.showLeaf(source, name))
	}
	term := p.showTerm(source)
	p.givens = append(p.givens, document.Paragraph{Text: msg.GivenTerm.With(msg.Formal(name+" = "+term), alphabetOf(p.Alphabet))})
	return msg.Formal(name)
}

func (p *poser) showTerm(source *exercises.Source) string {
	if len(source.Operands) == 0 {
		return p.showLeaf(source, "K")
	}
	terms := make([]string, len(source.Operands))
	for i, operand := range source.Operands {
		if terms[i] = p.showTerm(operand); len(operand.Operands) > 0 {
			terms[i] = "(" + terms[i] + ")"
		}
	}
	switch source.By {
	case exercises.ByUnion:
		return strings.Join(terms, " ∪ ")
	case exercises.ByIntersect:
		return strings.Join(terms, " ∩ ")
	case exercises.ByStar:
		return terms[0] + "*"
	case exercises.ByReverse:
		return terms[0] + "^R"
	case exercises.ByComplement:
		return `Σ* \ ` + terms[0]
	}
	return strings.Join(terms, " · ")
}

func (p *poser) showLeaf(source *exercises.Source, name string) string {
	introduce := func(what *msg.Template, letter string, block document.Block) string {
		letter = p.freshName(letter)
		p.givens = append(p.givens, document.Paragraph{Text: what.With(msg.Formal(letter))}, block)
		return "L(" + letter + ")"
	}
	typed := strings.TrimSpace(source.Text.Value)
	switch source.By {
	case exercises.ByGrammar:
		return introduce(msg.GivenGrammar, "G", document.Grammar{Grammar: source.Grammar})
	case exercises.ByPDA:
		return introduce(msg.GivenPDA, "M", document.PDA{PDA: source.PDA})
	case exercises.ByNFA:
		return introduce(msg.GivenNFA, "N", document.NFA{NFA: source.NFA})
	case exercises.ByRegex:
		return introduce(msg.GivenRegex, "r", document.Verbatim{Text: typed})
	}
	if source.By == exercises.BySet {
		name = p.freshName(name)
		p.givens = append(p.givens, document.Paragraph{Text: msg.Of(msg.Formal(name + " = " + strings.TrimPrefix(typed, "L = ")))})
	}
	return name
}

// freshName gives the letter, with primes if the statement has used it before.
func (p *poser) freshName(letter string) string {
	for slices.Contains(p.names, letter) {
		letter += "′"
	}
	p.names = append(p.names, letter)
	return letter
}

// shownIn lists the languages that the statement shows: the source and its operands, at any depth.
func shownIn(source *exercises.Source) []*exercises.Source {
	if source.Secret {
		return nil
	}
	shown := []*exercises.Source{source}
	for _, operand := range source.Operands {
		shown = append(shown, shownIn(operand)...)
	}
	return shown
}
