package checker

import (
	"strings"

	"grade/exercises/notation"
	"grade/internal/msg"
	"grade/solver"
	"grade/solver/automaton"
	"grade/solver/grammar"
)

// pdaFingerprint is equal for PDAs that are the same up to names and order, whatever their mode of
// acceptance. It writes the PDA as a grammar whose nonterminals are the states and stack symbols.
func pdaFingerprint(p *automaton.PDA) string {
	state := func(s automaton.State) grammar.Nonterminal { return "q" + grammar.Nonterminal(s) }
	// No letter begins with a control character.
	mark := func(name string) grammar.Symbol { return grammar.Terminal("\x00" + name).Symbol() }
	stack := func(body grammar.Sentential, s automaton.Stack) grammar.Sentential {
		for _, symbol := range s {
			body = append(body, ("Z" + grammar.Nonterminal(symbol)).Symbol())
		}
		return body
	}
	rules := []grammar.Rule{{Head: state(p.Start), Body: stack(grammar.Sentential{mark("bottom")}, p.Bottom)}}
	for _, final := range p.Final {
		rules = append(rules, grammar.Rule{Head: state(final), Body: grammar.Sentential{mark("final")}})
	}
	for _, m := range p.Moves {
		body := append(stack(m.Read.Sentential(), m.Pop), mark("to"), state(m.To).Symbol())
		rules = append(rules, grammar.Rule{Head: state(m.From), Body: stack(body, m.Push)})
	}
	return solver.Fingerprint(grammar.New(state(p.Start), rules))
}

// mendPDA tells of one small change that gives the answer the right language, and after which it fits.
func mendPDA(reference *solver.Reference, answer *automaton.PDA, fits func(*automaton.PDA) bool) (Finding, bool) {
	change, ok := reference.MendPDA(answer, fits)
	switch {
	case !ok:
		return Finding{}, false
	case change.Old != nil:
		before := moveOf(answer, *change.Old)
		f := Finding{Line: change.Old.Line, Message: msg.MendDrop.With(before), Hint: msg.MendRuleHint.With(before)}
		if change.New != nil {
			f.Message = msg.MendChange.With(before, moveOf(answer, *change.New))
		}
		return f, true
	case change.New != nil:
		return Finding{Message: msg.MendAddMove.With(moveOf(answer, *change.New)), Hint: msg.MendAddMoveHint.With(formal(string(change.New.From)))}, true
	}
	return Finding{Message: msg.MendFinal.With(formal("{" + join(change.Final, ", ") + "}")), Hint: msg.MendFinalHint.With()}, true
}

func configurationOf(p *automaton.PDA, c automaton.Configuration) msg.Formal {
	return formal(notation.FormatConfiguration(p, c))
}

func runOf(p *automaton.PDA, r automaton.Run) msg.Formal {
	return chainOf(r, " ⊢ ", func(r automaton.Run) string {
		return strings.Join(convert(r, func(c automaton.Configuration) string { return notation.FormatConfiguration(p, c) }), " ⊢ ")
	})
}
