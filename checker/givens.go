package checker

import (
	"strconv"
	"strings"

	"grade/exercises"
	"grade/internal/document"
	"grade/internal/msg"
	"grade/solver/automaton"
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
		return msg.Formal(p.showLeaf(source, name, ""))
	}
	leaves := 0
	term := p.showTerm(source, name, &leaves)
	p.givens = append(p.givens, document.Paragraph{Text: msg.GivenTerm.With(msg.Formal(name+" = "+term), alphabetOf(p.Alphabet))})
	return msg.Formal(name)
}

func (p *poser) showTerm(source *exercises.Source, name string, leaves *int) string {
	if len(source.Operands) == 0 {
		*leaves++
		return p.showLeaf(source, name, subscript(*leaves))
	}
	terms := make([]string, len(source.Operands))
	for i, operand := range source.Operands {
		if terms[i] = p.showTerm(operand, name, leaves); len(operand.Operands) > 0 {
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

func (p *poser) showLeaf(source *exercises.Source, name, index string) string {
	if name != "L" { // a second language: keep its parts apart from those of the first
		index += "′"
	}
	introduce := func(what *msg.Template, letter string, block document.Block) string {
		p.givens = append(p.givens, document.Paragraph{Text: what.With(msg.Formal(letter + index))}, block)
		return "L(" + letter + index + ")"
	}
	typed := strings.TrimSpace(source.Text.Value)
	switch source.By {
	case exercises.ByGrammar:
		return introduce(msg.GivenGrammar, "G", document.Grammar{Grammar: source.Grammar})
	case exercises.ByPDA:
		what := map[automaton.Acceptance]*msg.Template{automaton.FinalState: msg.GivenPDAByFinalState, automaton.EmptyStack: msg.GivenPDAByEmptyStack}
		return introduce(what[source.PDA.Accept], "M", document.PDA{PDA: source.PDA})
	case exercises.ByNFA:
		return introduce(msg.GivenNFA, "N", document.NFA{NFA: source.NFA})
	case exercises.ByRegex:
		return introduce(msg.GivenRegex, "r", document.Verbatim{Text: typed})
	}
	name += strings.TrimSuffix(index, "′")
	if source.By == exercises.BySet {
		p.givens = append(p.givens, document.Paragraph{Text: msg.Of(msg.Formal(name + " = " + strings.TrimPrefix(typed, "L = ")))})
	}
	return name
}

func subscript(n int) string {
	return strings.Map(func(digit rune) rune { return '₀' + digit - '0' }, strconv.Itoa(n))
}
