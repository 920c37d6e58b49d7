package checker

import (
	"slices"

	"grade/exercises"
	"grade/internal/msg"
	"grade/solver"
	"grade/solver/grammar"
	"grade/solver/parse"
)

// formNames are the forms that a sheet can ask for, in the order of the manual.
var formNames = []struct {
	form grammar.Form
	name *msg.Template
}{
	{grammar.CNF, msg.FormCNF}, {grammar.GNF, msg.FormGNF},
	{grammar.NoEpsilon, msg.FormNoEpsilon}, {grammar.NoUnit, msg.FormNoUnit},
	{grammar.SeparateTerminals, msg.FormSeparateTerminals}, {grammar.ShortRules, msg.FormShortRules},
	{grammar.NoUseless, msg.FormNoUseless}, {grammar.NoLeftRecursion, msg.FormNoLeftRecursion},
	{grammar.RightLinear, msg.FormRightLinear}, {grammar.Unambiguous, msg.FormUnambiguous},
}

// cnfParts are the forms that together make CNF.
var cnfParts = []grammar.Form{grammar.SeparateTerminals, grammar.ShortRules, grammar.NoEpsilon, grammar.NoUnit}

func formsKey(name, about string, required bool) exercises.Key {
	key := exercises.Key{Name: name, Type: exercises.SomeOf, About: about, Required: required}
	for _, f := range formNames {
		key.Values = append(key.Values, string(f.form))
	}
	return key
}

func (p *poser) forms(key string) []grammar.Form {
	return convert(p.Fields.List(key), func(name string) grammar.Form { return grammar.Form(name) })
}

func nameOf(form grammar.Form) msg.Value {
	for _, f := range formNames {
		if f.form == form {
			return f.name.With()
		}
	}
	return msg.Formal(form)
}

// tellEpsilon adds the convention on ε to the statement, where it makes a difference.
func (p *poser) tellEpsilon(forms []grammar.Form) {
	if !forbidsEpsilon(forms) {
		return
	}
	if has, err := p.Source.Language.Contains(nil, p.Effort.Budget()); err == nil && !has && !p.Source.Secret {
		if p.Epsilon == grammar.FreshStart {
			p.conditions = append(p.conditions, msg.AskStartNotOnRight.With())
		}
		return
	}
	p.conditions = append(p.conditions, map[grammar.EpsilonRule]*msg.Template{
		grammar.Either: msg.AskEpsilonEither, grammar.KeepStart: msg.AskEpsilonStart,
		grammar.FreshStart: msg.AskEpsilonFresh, grammar.Drop: msg.AskEpsilonDrop,
	}[p.Epsilon].With())
}

// flaws sums up how a grammar falls short of its forms.
type flaws struct {
	count     int           // of offending rules; ambiguity counts as one
	onlyStart bool          // all are about the convention on the start symbol and ε
	ambiguous *grammar.Word // the shortest word with two trees
}

// maxFormFindings is how many offending rules are told one by one.
const maxFormFindings = 6

func (g *goal) checkForms(j *judgement, answer *grammar.Grammar) flaws {
	found := flaws{onlyStart: true}
	seen := map[string]bool{}
	for _, form := range g.demanded() {
		if form == grammar.Unambiguous {
			if word := g.checkUnambiguous(j, answer); word != nil {
				found = flaws{count: found.count + 1, ambiguous: word}
			}
		}
		for _, v := range answer.Violations(form, g.epsilon) {
			if seen[v.Rule.String()] {
				continue
			}
			seen[v.Rule.String()] = true
			found.onlyStart = found.onlyStart && (v.Reason == grammar.StartOnRight || v.Reason == grammar.EpsilonBody && v.Rule.Head == answer.Start)
			if found.count++; found.count <= maxFormFindings {
				j.mistake(Finding{Code: "wrong-form", Line: v.Rule.Line, Message: violation(answer, form, v)})
			}
		}
	}
	if more := found.count - maxFormFindings; more > 0 {
		j.mistake(Finding{Code: "wrong-form", Message: msg.FormMore.With(msg.Int(more))})
	}
	return found
}

func violation(g *grammar.Grammar, form grammar.Form, v grammar.Violation) msg.Message {
	var why msg.Message
	switch v.Reason {
	case grammar.EpsilonBody:
		why = msg.WhyEpsilonBody.With()
	case grammar.StartOnRight:
		why = msg.WhyStartOnRight.With(formal(string(g.Start)))
	case grammar.UnitBody:
		why = msg.WhyUnitBody.With()
	case grammar.MixedTerminal:
		why = msg.WhyMixedTerminal.With()
	case grammar.LongBody:
		why = msg.WhyLongBody.With(msg.Int(len(v.Rule.Body)))
	case grammar.NoLeadingTerminal:
		why = msg.WhyNoLeadingTerminal.With()
	case grammar.LaterTerminal:
		why = msg.WhyLaterTerminal.With()
	case grammar.NotGenerating:
		why = msg.WhyNotGenerating.With()
	case grammar.Unreachable:
		why = msg.WhyUnreachable.With(formal(string(v.Rule.Head)))
	case grammar.LeftRecursive:
		why = msg.WhyLeftRecursive.With(formal(string(v.Rule.Head)), some(v.Cycle))
	case grammar.NotRightLinear:
		why = msg.WhyNotRightLinear.With()
	}
	return msg.FormBroken.With(ruleOf(g, v.Rule), nameOf(form), why)
}

// checkUnambiguous gives a word with two trees, if it finds one.
func (g *goal) checkUnambiguous(j *judgement, answer *grammar.Grammar) *grammar.Word {
	word, depth, enough := solver.Ambiguity(answer, g.effort)
	switch {
	case word != nil:
		f := Finding{Code: "wrong-form", Word: g.witness(*word), Message: msg.FormAmbiguous.With(g.word(*word))}
		if trees, err := parse.Trees(answer, *word, 2, g.budget()); err == nil && len(trees) == 2 {
			f.Message = msg.FormTwoTrees.With(f.Message, treeOf(trees[0]), treeOf(trees[1]))
			f.Evidence = drawn(trees...)
		}
		j.mistake(f)
	case enough:
		j.boundedBy(depth)
	default:
		j.undecided("undecided", msg.FormAmbiguityUndecided.With(msg.Int(max(depth, 0))))
	}
	return word
}

// stillAmbiguous reports whether an answer whose first word with two trees is this one has come no
// further than the given grammar.
func (g *goal) stillAmbiguous(word grammar.Word) bool {
	before := g.givenAmbiguous()
	return before != nil && word.Compare(*before) <= 0
}

// scoreForms charges for missing the forms.
func (g *goal) scoreForms(j *judgement, answer *grammar.Grammar, found flaws, rightLanguage bool) {
	j.nearMiss = false
	if g.converting && found.ambiguous != nil && g.stillAmbiguous(*found.ambiguous) {
		j.noWork(msg.ScoreStillAmbiguous.With())
		return
	}
	if !g.converting || slices.Contains(g.forms, grammar.Unambiguous) {
		j.nearMiss = rightLanguage && found.count == 1
		j.keep(half, "partial-credit", msg.ScoreRequirement.With())
		return
	}
	progress := g.progress(answer)
	part := threeQuarters.times(progress)
	if j.nearMiss = rightLanguage && !progress.isNothing() && (found.count == 1 || found.onlyStart); j.nearMiss && part.less(half) {
		j.keep(half, "near-miss", msg.ScoreOneSlip.With())
		return
	}
	j.keep(part, "partial-credit", msg.ScoreProgress.With(progress.percent()))
}

// progress is the mean, over the forms that the given grammar or the answer lacks, of how much fewer
// the offending rules have become. CNF counts as its four parts.
//
// On the way to one form, a right step can bring new offenders, as when an ε-rule moves up. There a
// rule also counts as dealt with if it is gone and its head is still there.
func (g *goal) progress(answer *grammar.Grammar) share {
	var parts []share
	forms, rules := inParts(g.demanded()), answer.ByHead()
	for _, form := range forms {
		before, left := g.given.Violations(form, g.epsilon), len(answer.Violations(form, g.epsilon))
		gone := 0
		for _, v := range before {
			if own := rules[v.Rule.Head]; len(forms) == 1 && len(own) > 0 && !slices.ContainsFunc(own, v.Rule.Equal) {
				gone++
			}
		}
		if gone = max(gone, len(before)-left); gone+left > 0 {
			parts = append(parts, ratio(gone, gone+left))
		}
	}
	if len(parts) == 0 {
		return nothing
	}
	return mean(parts)
}

// inParts replaces CNF by its parts, and lists no form twice.
func inParts(forms []grammar.Form) []grammar.Form {
	var parts []grammar.Form
	for _, form := range forms {
		if form == grammar.CNF {
			parts = append(parts, cnfParts...)
		} else {
			parts = append(parts, form)
		}
	}
	slices.Sort(parts)
	return slices.Compact(parts)
}

// hasForms reports whether no rule of g breaks one of the forms.
func hasForms(g *grammar.Grammar, forms []grammar.Form, epsilon grammar.EpsilonRule) bool {
	return !slices.ContainsFunc(forms, func(f grammar.Form) bool { return len(g.Violations(f, epsilon)) > 0 })
}
