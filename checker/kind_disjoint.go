package checker

import (
	"errors"

	"grade/exercises"
	"grade/exercises/notation"
	"grade/internal/document"
	"grade/internal/msg"
	"grade/solver/automaton"
	"grade/solver/work"
)

var disjointKind = kind{
	Kind: exercises.Kind{Name: "disjoint", Language: exercises.AnyLanguage, Keys: []exercises.Key{
		{Name: "with", Type: exercises.Language, About: "The regular language.", Required: true},
		witnessKey,
	}},
	pose: poseDisjoint,
}

// maxShownMoves is the size of a product automaton that is still worth printing.
const maxShownMoves = 80

func poseDisjoint(p *poser) problem {
	s, with := p.setting(), p.Fields.Source("with")
	first, second := named{p.showLanguage(), p.Source}, named{p.show(with, "R"), with}
	nfa, err := with.Language.NFA(s.budget())
	if err != nil && !errors.Is(err, work.ErrSpent) {
		return p.fail("with", "not-regular", msg.PoseNotRegular.With())
	}
	g, err2 := p.Source.Language.Grammar(s.budget())
	if err = errors.Join(err, err2); err == nil {
		g, err = automaton.Intersect(g, nfa, s.budget())
	}
	if err != nil {
		return p.giveUp(err)
	}
	q := &question{topic: notation.Disjoint, truth: g.IsEmpty(), reason: msg.WhyDisjoint.With()}
	if pda, err := p.Source.Language.PDA(s.budget()); err == nil && len(pda.Moves)*len(nfa.Transitions) <= maxShownMoves*maxShownMoves {
		if product := pda.Product(nfa); len(product.Moves) <= maxShownMoves {
			if p.Source.PDA == nil {
				q.figures = append(q.figures, say(msg.SolvePDAFor, first.name), document.PDA{PDA: pda})
			}
			if with.By != exercises.ByNFA {
				q.figures = append(q.figures, say(msg.SolveNFAFor, second.name), document.NFA{NFA: nfa})
			}
			q.figures = append(q.figures, say(msg.SolveProduct), document.PDA{PDA: product})
		}
	}
	if !q.truth {
		q.reason = msg.WhyOverlap.With()
		if !p.witnessWord(q, g, msg.WhyCommonWord, first, second) {
			return nil
		}
	}
	return p.ask(q, msg.AskDisjoint.With(first.name, second.name), msg.AskWitnessCommon.With(), labelled("answer", "no", "witness", "xxy"))
}
