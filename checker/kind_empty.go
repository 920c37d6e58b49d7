package checker

import (
	"grade/exercises"
	"grade/exercises/notation"
	"grade/internal/msg"
	"grade/solver/grammar"
)

var emptyKind = kind{
	Kind:        exercises.Kind{Name: "empty", Language: exercises.AnyLanguage, Keys: []exercises.Key{witnessKey}},
	emptyIsFair: true,
	pose:        poseEmpty,
}

func poseEmpty(p *poser) problem {
	s, name := p.setting(), p.showLanguage()
	g, err := p.Source.Language.Grammar(s.budget())
	if err != nil {
		return p.giveUp(err)
	}
	q := &question{topic: notation.Empty, truth: g.IsEmpty(), reason: msg.WhyEmpty.With(name)}
	if p.Source.Grammar != nil {
		q.reason = msg.WhyStartNotGenerating.With(formal(string(g.Start)))
		q.figures = roundsTable(msg.SolveHowGenerating, convert(g.GeneratingRounds(), notation.FormatSymbols))
	}
	if !q.truth {
		q.reason = msg.WhyStartGenerating.With()
		if !p.witnessWord(q, g, msg.WhyNotEmpty, named{name, p.Source}) {
			return nil
		}
	}
	return p.ask(q, msg.AskEmpty.With(name), msg.AskWitnessWord.With(), labelled("answer", "no", "witness", "xxy"))
}

// named is a language with the name that the statement gives it.
type named struct {
	name   msg.Formal
	source *exercises.Source
}

// witnessWord makes the shortest word of g, which is not empty, the question's witness, and accepts
// any word that is in all the languages. It reports false after a fault.
func (p *poser) witnessWord(q *question, g *grammar.Grammar, why *msg.Template, languages ...named) bool {
	s := p.setting()
	tree, err := g.ShortestTree(s.budget())
	if err != nil {
		// The shortest word can be too long to write down, and the question still be a fair one.
		if p.Fields.Flag("witness") {
			p.giveUp(err)
		}
		return !p.Fields.Flag("witness")
	}
	q.reason, q.model = why.With(s.word(tree.Yield())), notation.FormatWord(tree.Yield(), p.Alphabet)
	q.checkWitness = func(j *judgement, text string) error {
		word, err := s.readWitnessWord(text)
		if err != nil {
			return err
		}
		j.showText(string(s.word(word)))
		for _, l := range languages {
			in, err := l.source.Language.Contains(word, s.budget())
			if err != nil {
				return err
			}
			if !in {
				j.wrong(Finding{Code: "bad-witness", Line: 1, Word: s.witness(word), Message: msg.WhyNotMember.With(s.word(word), l.name)})
			}
		}
		return nil
	}
	return true
}

// readWitnessWord reads a word, which a student may give with its derivation.
func (s setting) readWitnessWord(text string) (grammar.Word, error) {
	if s.context.Given != nil && notation.IsDerivation(text) {
		if reading, err := notation.ReadDerivation(text, s.context); err == nil {
			if word, ok := reading.Value[len(reading.Value)-1].Form.Word(); ok {
				return word, nil
			}
		}
	}
	return notation.ReadWord(text, s.context)
}
