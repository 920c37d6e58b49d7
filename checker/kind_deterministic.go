package checker

import (
	"slices"

	"grade/exercises"
	"grade/exercises/notation"
	"grade/internal/msg"
	"grade/solver/automaton"
)

var deterministicKind = kind{
	Kind:        exercises.Kind{Name: "deterministic", Language: exercises.PDAOnly, Keys: []exercises.Key{witnessKey}},
	emptyIsFair: true,
	pose: func(p *poser) problem {
		s, pda := p.setting(), p.Source.PDA
		p.showLanguage()
		clashes := pda.Clashes()
		q := &question{topic: notation.Deterministic, truth: len(clashes) == 0, reason: msg.WhyDeterministic.With()}
		if !q.truth {
			a, b := clashes[0][0], clashes[0][1]
			q.reason = msg.WhyClash.With(moveOf(pda, a), moveOf(pda, b))
			q.model = notation.FormatMove(pda, a) + "\n" + notation.FormatMove(pda, b)
			q.checkWitness = func(j *judgement, text string) error { return s.checkClash(j, pda, text) }
		}
		example := labelled("answer", "no", "witness", "p, x, Z -> p, XZ\np, ε, Z -> q, Z")
		return p.ask(q, msg.AskDeterministic.With(), msg.AskWitnessClash.With(), example)
	},
}

func moveOf(p *automaton.PDA, m automaton.Move) msg.Formal { return formal(notation.FormatMove(p, m)) }

// checkClash judges moves of the PDA among which two are to clash.
func (s setting) checkClash(j *judgement, pda *automaton.PDA, text string) error {
	moves, err := notation.ReadMoves(text, pda, s.context)
	if err != nil {
		return err
	}
	for _, m := range moves {
		j.showText(notation.FormatMove(pda, m))
		if !slices.ContainsFunc(pda.Moves, m.Equal) {
			j.wrong(Finding{Code: "bad-witness", Line: m.Line, Message: msg.WitnessNoSuchMove.With(moveOf(pda, m))})
			return nil
		}
	}
	// Every move must take part in a clash, or a copy of the automaton would do.
	alone := slices.ContainsFunc(moves, func(a automaton.Move) bool {
		return !slices.ContainsFunc(moves, func(b automaton.Move) bool { return !a.Equal(b) && automaton.Clash(a, b) })
	})
	if alone || len(moves) == 0 {
		j.wrong(Finding{Code: "bad-witness", Line: 1, Message: msg.WitnessNoClash.With()})
	}
	return nil
}
