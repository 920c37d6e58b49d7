package checker

import (
	"slices"

	"grade/exercises"
	"grade/internal/document"
	"grade/internal/msg"
	"grade/solver"
	"grade/solver/grammar"
)

var writeGrammarKind = kind{
	Kind: exercises.Kind{Name: "write-grammar", Language: exercises.LanguageOrSolution, Keys: []exercises.Key{
		formsKey("require", "The forms that the answer must have.", false),
	}},
	authorFirst: true,
	pose: func(p *poser) problem {
		forms := p.forms("require")
		p.question = msg.AskGrammar.With(p.showLanguage())
		if len(forms) > 0 {
			p.conditions = append(p.conditions, msg.AskForms.With(msg.List(convert(forms, nameOf))))
		}
		p.tellEpsilon(forms)
		p.input = grammarInput
		s := p.setting()
		if given := s.context.Given; given != nil && hasForms(given, forms, p.Epsilon) && !slices.Contains(forms, grammar.Unambiguous) {
			p.warn("grammar", codePointless, msg.PoseGrammarIsAnswer.With())
		}
		g := s.goal(p.Source.Language, s.context.Given, forms, p.Epsilon)
		for _, source := range shownIn(p.Source) {
			if source.Grammar != nil && source != p.Source {
				g.copies = append(g.copies, solver.Fingerprint(source.Grammar))
			}
		}
		return grammarWriting{goal: g, source: p.Source}
	},
}

type grammarWriting struct {
	*goal
	source *exercises.Source
}

func (w grammarWriting) solve() (Solution, error) {
	g, err := w.source.Language.Grammar(w.budget())
	if slices.Contains(w.forms, grammar.RightLinear) || slices.Contains(w.forms, grammar.Unambiguous) {
		// The grammar of a deterministic automaton has both forms.
		if nfa, err := w.source.Language.NFA(w.budget()); err == nil {
			if dfa, err := nfa.Deterministic(w.context.Alphabet, w.budget()); err == nil && slices.Contains(w.forms, grammar.Unambiguous) {
				nfa = dfa
			}
			g = nfa.Grammar().Trim()
		}
	}
	if err != nil {
		return Solution{}, err
	}
	solution, err := w.transform(g)
	solution.Steps = slices.Concat(construction(w.source, grammarConstructions), []document.Block{document.Grammar{Grammar: g}}, solution.Steps)
	return solution, err
}

var grammarConstructions = map[exercises.By]*msg.Template{
	exercises.ByPDA: msg.SolveTriples, exercises.ByNFA: msg.SolveGrammarOfNFA, exercises.ByRegex: msg.SolveGrammarOfRegex,
	exercises.ByUnion: msg.SolveUnion, exercises.ByConcat: msg.SolveConcat, exercises.ByStar: msg.SolveStar,
	exercises.ByReverse: msg.SolveReverse, exercises.ByIntersect: msg.SolveIntersect, exercises.ByComplement: msg.SolveComplement,
}

// construction names the method by which an answer is built from the source, if there is one.
func construction(source *exercises.Source, methods map[exercises.By]*msg.Template) []document.Block {
	if method := methods[source.By]; method != nil {
		return []document.Block{say(method)}
	}
	return nil
}
