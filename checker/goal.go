package checker

import (
	"slices"
	"sync"

	"grade/exercises/notation"
	"grade/internal/document"
	"grade/internal/msg"
	"grade/solver"
	"grade/solver/grammar"
	"grade/solver/parse"
)

// A goal is what a grammar that is handed in must achieve: a language, and forms.
type goal struct {
	target
	forms   []grammar.Form
	epsilon grammar.EpsilonRule // the course's convention; it governs some forms only
	// given is the grammar that students start from, if any.
	given *grammar.Grammar
	// givenAmbiguous gives the first word that has two trees in the task's own grammar, or nil.
	givenAmbiguous func() *grammar.Word
	// copies are the fingerprints of the grammars that the task shows.
	copies []string
	// excused are the forms that a slip in an earlier step broke, and that are not charged again.
	excused []grammar.Form
	// converting is set if the task is to bring the given grammar into the forms, so that credit for
	// the forms is by progress.
	converting bool
	// epsilonMayGo is set for a step that need not remove ε-rules yet, but may do so ahead of time.
	epsilonMayGo bool
}

func (s setting) goal(l *solver.Language, given *grammar.Grammar, forms []grammar.Form, epsilon grammar.EpsilonRule) *goal {
	g := &goal{target: s.target(l), forms: forms, epsilon: epsilon, given: given}
	if given != nil {
		g.copies = []string{solver.Fingerprint(given)}
		g.givenAmbiguous = sync.OnceValue(func() *grammar.Word {
			word, _, _ := solver.Ambiguity(given, s.effort)
			return word
		})
	}
	return g
}

// forbidsEpsilon reports whether the convention on ε governs one of the forms.
func forbidsEpsilon(forms []grammar.Form) bool {
	return slices.ContainsFunc(forms, func(f grammar.Form) bool {
		return f == grammar.CNF || f == grammar.GNF || f == grammar.NoEpsilon
	})
}

func (g *goal) referenceFor(answer *grammar.Grammar) *solver.Reference {
	rule := grammar.KeepStart
	switch {
	case slices.Contains(g.excused, grammar.NoEpsilon) && g.epsilon == grammar.Drop:
		rule = grammar.Either
	case forbidsEpsilon(g.forms):
		rule = g.epsilon
	case g.epsilonMayGo && len(answer.Violations(grammar.NoEpsilon, grammar.Drop)) == 0:
		rule = grammar.Drop
	}
	return g.under(rule, answer.Nullable()[answer.Start])
}

func (g *goal) check(j *judgement, text string) error {
	readings, err := notation.ReadGrammar(text, g.context)
	if err != nil {
		return err
	}
	return best(j, readings, func(j *judgement, answer *grammar.Grammar) error {
		g.judge(j, answer)
		return nil
	})
}

// An attempt tells how a grammar stands to a goal.
type attempt struct {
	grammar       *grammar.Grammar
	rightLanguage bool
	noWork        bool
	farOff        bool // the language is wrong by more than a slip
	// slipped are the forms that a single slip has broken, here or in a step that this one builds on.
	slipped []grammar.Form
}

func (g *goal) judge(j *judgement, answer *grammar.Grammar) attempt {
	j.show(document.Grammar{Grammar: answer})
	j.identity = solver.Fingerprint(answer)
	reference := g.referenceFor(answer)
	comparison := reference.Compare(solver.OfGrammar(answer))
	g.compared(j, comparison, wording{missing: msg.GrammarMisses, extra: msg.GrammarHasExtra, explain: g.derivationIn(answer)})
	different := comparison.Verdict == solver.Different
	flaws := g.checkForms(j, answer)
	outcome := attempt{grammar: answer, rightLanguage: !different}
	// One slip can show in language and form, as a rule S → ε does that the convention forbids.
	oneSlip := comparison.OnlyEpsilon && flaws.onlyStart
	switch {
	case !different && flaws.count == 0:
		return outcome
	case g.isCopy(answer, j.identity):
		j.noWork(msg.ScoreCopied.With())
		outcome.noWork = true
		return outcome
	case different:
		if comparison.Trivial && comparison.OnlyEpsilon && (g.converting || comparison.Missing != nil) {
			// The language asked for has every word itself, so an answer that has them too is no guess.
			comparison.Trivial = answer.WithoutEpsilon().IsEmpty()
		}
		scoreDifference(j, comparison, func() (Finding, bool) {
			change, ok := reference.Mend(answer, g.epsilon, g.demanded()...)
			if !ok {
				return Finding{}, false
			}
			oneSlip = oneSlip || change.Conforms
			return mendFinding(answer, change), true
		})
		outcome.noWork, outcome.farOff = comparison.Trivial, !j.nearMiss
	}
	if flaws.count > 0 && !outcome.noWork && !oneSlip {
		g.scoreForms(j, answer, flaws, !different)
	}
	if flaws.count > 0 && (oneSlip || flaws.count == 1 || flaws.onlyStart) && !j.share.isNothing() {
		outcome.slipped = inParts(g.forms)
	}
	return outcome
}

// isCopy reports whether the answer is a grammar that the task shows. Useless rules make no
// difference to that, unless removing them is work.
func (g *goal) isCopy(answer *grammar.Grammar, fingerprint string) bool {
	if slices.Contains(g.copies, fingerprint) {
		return true
	}
	return g.given != nil && !g.converting && !slices.Contains(g.forms, grammar.NoUseless) &&
		solver.Fingerprint(answer.Trim()) == solver.Fingerprint(g.given.Trim())
}

// demanded gives the forms that are not excused.
func (g *goal) demanded() []grammar.Form {
	if len(g.excused) == 0 {
		return g.forms
	}
	return without(inParts(g.forms), g.excused)
}

// derivationIn shows how the answer derives a word. Where that takes too long the word must do.
func (g *goal) derivationIn(answer *grammar.Grammar) func(*Finding, grammar.Word) {
	return func(f *Finding, word grammar.Word) {
		trees, err := parse.Trees(answer, word, 1, g.budget())
		if err != nil || len(trees) == 0 {
			return
		}
		f.Message = msg.GrammarDerives.With(f.Message, derivationOf(answer, trees[0].Derivation(grammar.Leftmost)))
		f.Evidence = drawn(trees[0])
	}
}

// maxDrawnNodes is the size of a tree that still fits on a page.
const maxDrawnNodes = 80

// drawn gives those of the trees that are small enough to be looked at.
func drawn(trees ...*grammar.Tree) []document.Block {
	var blocks []document.Block
	for _, tree := range trees {
		if len(nodesOf(tree)) <= maxDrawnNodes {
			blocks = append(blocks, document.Tree{Tree: tree})
		}
	}
	return blocks
}

// nodesOf lists the nodes of a tree, level by level.
func nodesOf(tree *grammar.Tree) []*grammar.Tree {
	nodes := []*grammar.Tree{tree}
	for i := 0; i < len(nodes); i++ {
		nodes = append(nodes, nodes[i].Children...)
	}
	return nodes
}

// mendFinding tells of the small change that gives the answer the right language.
func mendFinding(answer *grammar.Grammar, change solver.Change) Finding {
	before, after := ruleOf(answer, change.Old), ruleOf(answer, change.New)
	switch change.Kind {
	case solver.AddRule:
		f := Finding{Message: msg.MendAdd.With(after), Hint: msg.MendAddHint.With(formal(string(change.New.Head)))}
		if rules := answer.ByHead()[change.New.Head]; len(rules) > 0 {
			f.Line = rules[0].Line
		}
		return f
	case solver.DropRule:
		return Finding{Line: change.Old.Line, Message: msg.MendDrop.With(before), Hint: msg.MendRuleHint.With(before)}
	case solver.ChangeRule:
		return Finding{Line: change.Old.Line, Message: msg.MendChange.With(before, after), Hint: msg.MendRuleHint.With(before)}
	}
	return Finding{Message: msg.MendStart.With(formal(string(change.Start))), Hint: msg.MendStartHint.With(formal(string(answer.Start)))}
}

// grammarRead gives the grammar that a judgement by a goal is about.
func grammarRead(j *judgement) *grammar.Grammar { return j.read[0].(document.Grammar).Grammar }
