package checker

import (
	"slices"

	"grade/exercises"
	"grade/exercises/notation"
	"grade/internal/document"
	"grade/internal/msg"
	"grade/solver/grammar"
	"grade/solver/work"
)

var finiteKind = kind{
	Kind:        exercises.Kind{Name: "finite", Language: exercises.AnyLanguage, Keys: []exercises.Key{witnessKey}},
	emptyIsFair: true,
	pose:        poseFinite,
}

// maxShownRules is the size of a grammar whose graph is still worth printing.
const maxShownRules = 40

func poseFinite(p *poser) problem {
	s, name := p.setting(), p.showLanguage()
	if p.Fields.Flag("witness") && p.Source.Grammar == nil {
		return p.fail("witness", "bad-value", msg.PoseWitnessNeeds.With(msg.Formal("grammar")))
	}
	g, err := p.Source.Language.Grammar(s.budget())
	if err != nil {
		return p.giveUp(err)
	}
	q := &question{topic: notation.Finite, truth: g.IsFinite()}
	if p.Source.Grammar != nil && len(g.Rules) <= maxShownRules {
		q.figures = []document.Block{say(msg.SolveFinitenessGraph, symbolsOf(g.Useful()), formal(notation.FormatPairs(g.Trim().Edges())))}
	}
	if q.truth {
		err = s.explainFinite(q, g)
	} else {
		err = s.explainInfinite(q, g)
	}
	if err != nil && p.Fields.Flag("witness") {
		return p.fail("witness", "too-large", msg.PoseWitnessTooLarge.With(msg.Int(maxWordList)))
	}
	return p.ask(q, msg.AskFinite.With(name), msg.AskWitnessFinite.With(), labelled("answer", "no", "witness", "T => xTZ => xTy"))
}

// wordsBudget is the part of a budget spent on words that merely illustrate an answer.
func (s setting) wordsBudget() *work.Budget { return work.NewBudget(s.budget().Left() / 10) }

func (s setting) explainFinite(q *question, g *grammar.Grammar) error {
	q.reason = msg.WhyFinite.With()
	words, err := g.Words(-1, maxWordList+1, s.wordsBudget())
	if err != nil || len(words) > maxWordList {
		return work.ErrSpent
	}
	q.reason = msg.WhyFiniteWords.With(q.reason, formal(s.wordList(words)))
	q.witnessEmpty = len(words) == 0
	q.model, q.checkWitness = s.wordList(words), wordList{setting: s, words: words}.check
	return nil
}

func (s setting) explainInfinite(q *question, g *grammar.Grammar) error {
	q.reason = msg.WhyInfinite.With()
	loop, err := g.Loop(s.budget())
	if err != nil {
		return err
	}
	pumped := convert([]int{0, 1, 2}, func(i int) msg.Value {
		return s.word(slices.Concat(loop.U, slices.Repeat(loop.V, i), loop.W, slices.Repeat(loop.X, i), loop.Y))
	})
	if s.context.Given == nil {
		q.reason = msg.WhyPumps.With(msg.List(pumped))
		return nil
	}
	q.reason = msg.WhyLoop.With(formal(string(loop.Symbol)), derivationOf(g, loop.Derivation), msg.List(pumped))
	q.model, q.checkWitness = notation.FormatDerivation(g, loop.Derivation), s.checkLoop
	return nil
}

// checkLoop judges a derivation that shows the given grammar's language to be infinite.
func (s setting) checkLoop(j *judgement, text string) error {
	g := s.context.Given
	reading, err := notation.ReadDerivation(text, s.context)
	if err != nil {
		return err
	}
	j.notes(reading.Notes)
	lines := reading.Value
	forms := formsOf(lines)
	j.show(document.Derivation{Forms: forms})
	if bad, err := s.checkSteps(j, lines, grammar.AnyOrder, true); err != nil || len(bad) > 0 {
		j.share = nothing
		return err
	}
	switch found, err := hasLoop(g, forms, s.budget()); {
	case err != nil:
		return err
	case !found:
		why := msg.WitnessNoLoop.With()
		used := slices.DeleteFunc(slices.Concat(forms...), grammar.Symbol.IsTerminal)
		if useless := without(convert(used, grammar.Symbol.Nonterminal), g.Useful()); len(useless) > 0 {
			why = msg.WitnessUseless.With(why, some(useless))
		}
		j.wrong(Finding{Code: "bad-witness", Line: 1, Message: why})
	}
	return nil
}
