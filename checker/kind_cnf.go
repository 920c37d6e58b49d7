package checker

import (
	"slices"

	"grade/exercises"
	"grade/exercises/notation"
	"grade/internal/msg"
	"grade/solver"
	"grade/solver/grammar"
)

var cnfKind = kind{
	Kind: exercises.Kind{Name: "cnf", Language: exercises.GrammarOnly, Keys: []exercises.Key{{
		Name: "steps", Type: exercises.SomeOf, About: "The forms to pass through, in the order the course teaches.",
		Values: convert(append([]grammar.Form{grammar.NoUseless, grammar.CNF}, cnfParts...), func(f grammar.Form) string { return string(f) }),
	}}},
	pose: func(p *poser) problem {
		p.question = msg.AskCNF.With()
		whole := poseTransform(p, []grammar.Form{grammar.CNF})
		if steps := p.forms("steps"); len(steps) > 0 {
			return poseSteps(p, whole.goal, steps)
		}
		return whole
	},
}

// A conversion is the way to CNF in steps. Each step is held against the student's previous one,
// so that a slip costs once.
type conversion struct {
	whole  *goal
	steps  []grammar.Form
	labels []string
	model  []grammar.Step
}

func poseSteps(p *poser, whole *goal, steps []grammar.Form) problem {
	for i, later := range steps {
		for _, earlier := range steps[:i] {
			if later == earlier {
				return p.fail("steps", "bad-steps", msg.PoseStepTwice.With(msg.Formal(later)))
			}
			if grammar.Undoes(later, earlier) {
				return p.fail("steps", "bad-steps", msg.PoseStepUndoes.With(msg.Formal(later), msg.Formal(earlier)))
			}
		}
	}
	model, err := whole.given.Convert(steps, p.Epsilon, whole.budget())
	if err != nil {
		return p.giveUp(err)
	}
	for _, form := range cnfParts {
		if len(model[len(model)-1].Result.Violations(form, p.Epsilon)) > 0 {
			return p.fail("steps", "bad-steps", msg.PoseStepLacking.With(msg.Formal(form)))
		}
	}
	labels := p.Fields.List("steps")
	p.conditions = append(p.conditions, msg.AskSteps.With(msg.List(convert(steps, nameOf))))
	p.input = Input{Help: msg.HelpSteps.With(), Example: labelled(labels[0], "S -> XSY | z\nX -> x\nY -> y"), Blank: blankParts(labels...)}
	return &conversion{whole: whole, steps: steps, labels: labels, model: model}
}

func (c *conversion) depth() int { return c.whole.depth() }

func (c *conversion) solve() (Solution, error) {
	var parts []string
	for i, step := range c.model {
		parts = append(parts, c.labels[i], notation.FormatGrammar(step.Result))
	}
	return Solution{Answer: labelled(parts...), Steps: workedSteps(c.whole.given, c.model)}, nil
}

func (c *conversion) check(j *judgement, text string) error {
	parts, err := c.whole.readParts(text, c.labels...)
	if err != nil {
		return err
	}
	if bare, ok := parts[""]; ok && len(parts) == 1 {
		// One grammar without a label is the result, and the steps to it are missing.
		bare.Label = c.labels[len(c.labels)-1]
		parts[bare.Label] = bare
	}
	previous := attempt{grammar: c.whole.given, rightLanguage: true}
	shares := make([]share, len(c.steps))
	for i, label := range c.labels {
		shares[i] = nothing
		if _, ok := parts[label]; !ok {
			j.missingPart(label)
			continue
		}
		step, err := j.part(parts[label], func(j *judgement, text string) (err error) {
			previous, err = c.checkStep(j, text, i, previous)
			return err
		})
		if err != nil {
			return err
		}
		shares[i] = step.share
	}
	if total := mean(shares); !total.isAll() {
		j.keep(total, "partial-credit", msg.ScoreSteps.With(msg.List(convert(shares, func(s share) msg.Value { return msg.Percent.With(s.percent()) }))))
		j.nearMiss = !total.less(half)
	}
	return nil
}

// checkStep judges step i and gives the state of the conversion after it: the student's grammar,
// and whether it, or one that it builds on, was wrong.
func (c *conversion) checkStep(j *judgement, text string, i int, previous attempt) (attempt, error) {
	context := c.whole.context
	context.Given = previous.grammar
	readings, err := notation.ReadGrammar(text, context)
	if err != nil && notation.SaysUnchanged(text) {
		readings = []notation.Reading[*grammar.Grammar]{{Value: withoutLines(previous.grammar)}}
	} else if err != nil {
		return previous, err
	}
	g := c.goalOf(i, previous)
	states := map[*grammar.Grammar]attempt{}
	err = best(j, readings, func(j *judgement, answer *grammar.Grammar) error {
		state := c.judgeStep(j, g, answer, previous)
		kept := func(forms []grammar.Form) []grammar.Form {
			return slices.DeleteFunc(slices.Clone(forms), func(f grammar.Form) bool { return len(answer.Violations(f, g.epsilon)) == 0 })
		}
		if len(kept(g.excused)) > 0 && previous.rightLanguage {
			j.remark("follow-through", msg.StepFollows.With())
		}
		state.slipped = kept(slices.Concat(g.excused, state.slipped))
		states[answer] = state
		return nil
	})
	return states[grammarRead(j)], err
}

// withoutLines copies a grammar that was read elsewhere, so that findings do not point there.
func withoutLines(g *grammar.Grammar) *grammar.Grammar {
	return grammar.New(g.Start, convert(g.Rules, func(r grammar.Rule) grammar.Rule { return grammar.Rule{Head: r.Head, Body: r.Body} }))
}

func (c *conversion) goalOf(i int, previous attempt) *goal {
	g := *c.whole
	g.forms = slices.Clone(c.steps[:i+1])
	if i == len(c.steps)-1 && !slices.Contains(g.forms, grammar.CNF) {
		g.forms = append(g.forms, grammar.CNF)
	}
	g.epsilonMayGo = g.epsilon == grammar.Either || g.epsilon == grammar.Drop
	g.given, g.copies, g.excused = previous.grammar, []string{solver.Fingerprint(previous.grammar)}, previous.slipped
	return &g
}

// judgeStep holds a step against the task's language and, after a slip, against the previous step.
func (c *conversion) judgeStep(j *judgement, g *goal, answer *grammar.Grammar, previous attempt) attempt {
	if previous.rightLanguage || g.referenceFor(answer).Compare(solver.OfGrammar(answer)).Verdict != solver.Different {
		state := g.judge(j, answer)
		// A step that was skipped has cost its own points, and the language is still there to build on.
		state.noWork = state.noWork && !state.rightLanguage || state.farOff && isSketch(answer, previous.grammar)
		return state
	}
	own := *g
	own.target = g.setting.target(solver.OfGrammar(previous.grammar))
	state := own.judge(j, answer)
	j.remark("follow-through", msg.StepFollows.With())
	if previous.noWork || previous.farOff && hasForms(previous.grammar, g.forms, g.epsilon) {
		j.noWork(msg.ScoreBuildsOnNothing.With())
	}
	return attempt{grammar: answer, slipped: state.slipped, noWork: previous.noWork || state.noWork && !state.rightLanguage, farOff: previous.farOff || state.farOff}
}

// isSketch reports whether a step has thrown most of the grammar away.
func isSketch(step, previous *grammar.Grammar) bool {
	return 2*len(step.Rules) < len(previous.Trim().Rules)
}
