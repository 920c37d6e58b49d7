package checker

import (
	"grade/exercises"
	"grade/exercises/notation"
	"grade/internal/document"
	"grade/internal/msg"
	"grade/solver/grammar"
	"grade/solver/parse"
)

// maxWord is the longest word that a task may give; a parse of it takes a fraction of a second.
const maxWord = 2000

var memberKind = kind{
	Kind: exercises.Kind{Name: "member", Language: exercises.AnyLanguage, Keys: []exercises.Key{wordKey, witnessKey}},
	pose: poseMember,
}

func poseMember(p *poser) problem {
	s, name := p.setting(), p.showLanguage()
	word, ok := p.word("w", maxWord)
	if !ok {
		return nil
	}
	in, err := p.Source.Language.Contains(word, s.budget())
	if err != nil {
		return p.giveUp(err)
	}
	q := &question{topic: notation.Member, truth: in, reason: msg.WhyNotMember.With(s.word(word), name)}
	if in {
		q.reason = msg.WhyMember.With(s.word(word), name)
	}
	witnessIs, example := msg.AskWitnessDerivation, "S => xSy => xy"
	switch g, pda := p.Source.Grammar, p.Source.PDA; {
	case g != nil && in:
		d := &derivation{setting: s, grammar: g, letters: word, order: grammar.AnyOrder}
		if err = d.prepare(); err == nil {
			q.reason = msg.WhyDerived.With(derivationOf(g, d.model))
			q.model, q.checkWitness, q.figures = notation.FormatDerivation(g, d.model), d.checkEither, drawn(d.tree)
		}
	case g != nil:
		q.figures = rejectingTable(s, g, word)
	case pda != nil:
		witnessIs, example = msg.AskWitnessRun, runExample
		r := &run{setting: s, pda: pda, letters: word}
		if in {
			r.model, err = pda.Run(word, s.budget())
		}
		if r.model != nil {
			q.model, q.checkWitness, q.figures = notation.FormatRun(pda, r.model), r.check, []document.Block{document.Run{Run: r.model}}
		}
	case p.Fields.Flag("witness"):
		return p.fail("witness", "bad-value", msg.PoseWitnessNeeds.With(msg.Formals([]string{"grammar", "pda"})))
	}
	if err != nil && p.Fields.Flag("witness") {
		return p.giveUp(err)
	}
	return p.ask(q, msg.AskMember.With(name), witnessIs.With(), labelled("answer", "yes", "witness", example))
}

// rejectingTable shows by a CYK table that a grammar does not derive a word, if both are small.
func rejectingTable(s setting, g *grammar.Grammar, word grammar.Word) []document.Block {
	const maxLetters, maxRules = 10, 30
	if len(word) == 0 || len(word) > maxLetters || len(g.Rules) > maxRules {
		return nil
	}
	var blocks []document.Block
	if len(g.Violations(grammar.CNF, grammar.Drop)) > 0 {
		steps, err := g.Transform([]grammar.Form{grammar.CNF}, grammar.Drop, s.budget())
		if err != nil || len(steps[len(steps)-1].Result.Rules) > 2*maxRules {
			return nil
		}
		g = steps[len(steps)-1].Result
		blocks = []document.Block{say(msg.SolveInCNF), document.Grammar{Grammar: g}}
	}
	table := cyk{letters: word}
	return append(blocks, table.figure(parse.CYK(g, word), ""), say(msg.SolveCYKNo, formal(string(g.Start))))
}
