package checker

import (
	"slices"

	"grade/exercises"
	"grade/exercises/notation"
	"grade/internal/document"
	"grade/internal/msg"
	"grade/solver/grammar"
)

var transformKind = kind{
	Kind: exercises.Kind{Name: "transform", Language: exercises.GrammarOnly, Keys: []exercises.Key{
		formsKey("into", "The forms that the answer must have.", true),
	}},
	pose: func(p *poser) problem {
		forms := p.forms("into")
		if len(forms) == 0 {
			return p.fail("into", "bad-value", msg.PoseNoForm.With())
		}
		p.question = msg.AskTransform.With(msg.List(convert(forms, nameOf)))
		return poseTransform(p, forms)
	},
}

var grammarInput = Input{Help: msg.HelpGrammar.With(), Example: "S -> xSy | T\nT -> zT | ε"}

type transformation struct{ *goal }

func poseTransform(p *poser, forms []grammar.Form) transformation {
	given := p.Source.Grammar
	p.showLanguage()
	p.tellEpsilon(forms)
	p.input = grammarInput
	if hasForms(given, forms, p.Epsilon) && !slices.Contains(forms, grammar.Unambiguous) {
		p.warn("grammar", codePointless, msg.PoseAlreadyInForm.With())
	}
	g := p.setting().goal(p.Source.Language, given, forms, p.Epsilon)
	g.converting = true
	return transformation{g}
}

func (t transformation) solve() (Solution, error) { return t.transform(t.given) }

// transform brings a grammar for the goal's language into its forms. Whether the result is
// unambiguous, where that is asked, the check of the model answer tells.
func (g *goal) transform(from *grammar.Grammar) (Solution, error) {
	forms := slices.DeleteFunc(slices.Clone(g.forms), func(f grammar.Form) bool { return f == grammar.Unambiguous })
	steps, err := from.Transform(forms, g.epsilon, g.budget())
	if err != nil {
		return Solution{}, err
	}
	result := from
	if len(steps) > 0 {
		result = steps[len(steps)-1].Result
	}
	return Solution{Answer: notation.FormatGrammar(result), Steps: workedSteps(from, steps)}, nil
}

// workedSteps shows what each step of a transformation finds and the grammar after it.
func workedSteps(before *grammar.Grammar, steps []grammar.Step) []document.Block {
	var blocks []document.Block
	for i, step := range steps {
		if len(steps) > 1 {
			blocks = append(blocks, subheading(msg.SolveStep.With(msg.Int(i+1), nameOf(step.Form))))
		}
		if step.Result.Start == before.Start && slices.EqualFunc(step.Result.Rules, before.Rules, grammar.Rule.Equal) {
			blocks = append(blocks, say(msg.SolveNothingToDo))
			continue
		}
		if how := stepMethods[step.Form]; how != nil {
			blocks = append(blocks, say(how))
		}
		if len(step.Nullable) > 0 {
			blocks = append(blocks, say(msg.SolveNullable, symbolsOf(step.Nullable)))
		}
		if len(step.UnitPairs) > 0 {
			blocks = append(blocks, say(msg.SolveUnitPairs, formal(notation.FormatPairs(step.UnitPairs))))
		}
		generating := before.Generating()
		unreachable := slices.DeleteFunc(slices.Clone(step.Removed), func(n grammar.Nonterminal) bool { return !generating[n] })
		switch barren := without(step.Removed, unreachable); {
		case step.Form == grammar.NoUseless:
			blocks = append(blocks, say(msg.SolveUseless, symbolsOf(barren), symbolsOf(unreachable)))
		case len(step.Removed) > 0:
			blocks = append(blocks, say(msg.SolveRemoved, symbolsOf(step.Removed)))
		}
		if step.Result.Start != before.Start {
			blocks = append(blocks, say(msg.SolveNewStart, formal(string(step.Result.Start))))
		}
		blocks = append(blocks, document.Grammar{Grammar: step.Result})
		before = step.Result
	}
	return blocks
}

var stepMethods = map[grammar.Form]*msg.Template{
	grammar.SeparateTerminals: msg.SolveHowSeparate, grammar.ShortRules: msg.SolveHowShorten,
	grammar.NoEpsilon: msg.SolveHowEpsilon, grammar.NoUnit: msg.SolveHowUnit, grammar.NoUseless: msg.SolveHowUseless,
	grammar.NoLeftRecursion: msg.SolveHowLeftRecursion, grammar.GNF: msg.SolveHowGNF,
}
