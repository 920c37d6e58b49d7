package solver

import (
	"crypto/sha256"
	"fmt"
	"slices"

	"grade/solver/grammar"
	"grade/solver/internal/canon"
	"grade/solver/internal/mend"
	"grade/solver/work"
)

// A ChangeKind says what a [Change] does.
type ChangeKind int

// The kinds of change.
const (
	AddRule     ChangeKind = iota + 1 // adds New
	DropRule                          // drops Old
	ChangeRule                        // puts New for Old: one symbol of the body is changed, inserted or deleted
	ChangeStart                       // makes Start the start symbol
)

// A Change is one small change to a grammar, in the grammar's own names. Old keeps its line.
type Change struct {
	Kind     ChangeKind
	Old, New grammar.Rule
	Start    grammar.Nonterminal
	// Conforms tells that the changed grammar has all the forms that were asked for.
	Conforms bool
}

const (
	// maxMendClimbs bounds the changes that get more than the first look. The first is nearly always right.
	maxMendClimbs = 4
	// mendStepsPerRule is what it costs to prepare a changed grammar for the first look.
	mendStepsPerRule = 100
)

// Mend searches for one small change after which a wrong grammar is right: proved or bounded.
// It gives false if g is not known to be wrong, or if it finds none within its budget.
// No change is made that lets more rules break the forms, under the convention on ε, and one after
// which none does comes first.
func (r *Reference) Mend(g *grammar.Grammar, epsilon grammar.EpsilonRule, forms ...grammar.Form) (Change, bool) {
	form := canon.Of(g)
	key := sha256.Sum256(fmt.Append(nil, form.Key, epsilon, forms))
	found := r.changes.get(key, func() (*Change, int) { return r.mendForm(form, epsilon, forms), 0 })
	if found == nil {
		return Change{}, false
	}
	change := Change{Kind: found.Kind, Conforms: found.Conforms}
	if found.Kind == ChangeStart {
		change.Start = form.Original(found.Start)
	}
	if found.Kind == AddRule || found.Kind == ChangeRule {
		change.New = form.OriginalRule(found.New)
	}
	if found.Kind == DropRule || found.Kind == ChangeRule {
		change.Old = g.Rules[slices.IndexFunc(g.Rules, form.OriginalRule(found.Old).Equal)]
	}
	return change, true
}

// mendForm gives a change in the names of the canonical grammar, or nil.
func (r *Reference) mendForm(form *canon.Form, epsilon grammar.EpsilonRule, forms []grammar.Form) *Change {
	c := r.compareForm(form)
	if c.Verdict != Different {
		return nil
	}
	offences := func(g *grammar.Grammar) (count int) {
		for _, f := range forms {
			count += len(g.Violations(f, epsilon))
		}
		return count
	}
	g := form.Grammar()
	for _, allowed := range slices.Compact([]int{0, offences(g)}) {
		var changed *grammar.Grammar
		judge := r.mendJudge()
		keepingForms := func(candidate *grammar.Grammar, b *work.Budget) (bool, []mend.Test) {
			if changed = candidate; !b.Spend(len(changed.Rules)) || offences(changed) > allowed {
				return false, nil
			}
			return judge(changed, b)
		}
		if found, ok := mend.Search(g, r.alphabet().Union(g.Alphabet()), testsOf(c.Missing, c.Extra), keepingForms, r.effort.budget(mendSteps)); ok {
			change := changeOf(found)
			change.Conforms = offences(changed) == 0
			if change.Conforms && slices.Contains(forms, grammar.Unambiguous) {
				word, _, _ := Ambiguity(changed, r.effort)
				change.Conforms = word == nil
			}
			return change
		}
	}
	return nil
}

func changeOf(found mend.Change) *Change {
	switch {
	case found.Drop != nil && found.Add != nil:
		return &Change{Kind: ChangeRule, Old: *found.Drop, New: *found.Add}
	case found.Drop != nil:
		return &Change{Kind: DropRule, Old: *found.Drop}
	case found.Add != nil:
		return &Change{Kind: AddRule, New: *found.Add}
	}
	return &Change{Kind: ChangeStart, Start: found.Start}
}

// mendJudge gives a judge for one search.
func (r *Reference) mendJudge() mend.Judge {
	climbs := 0
	return func(g *grammar.Grammar, b *work.Budget) (bool, []mend.Test) {
		l := r.begin(sideOf(g))
		b.Spend(mendStepsPerRule*len(g.Rules) + int(r.effort.scale(exhaustionSteps)-l.store.Budget().Left()))
		if l.missing != nil || l.extra != nil {
			return false, testsOf(l.missing, l.extra)
		}
		if climbs++; climbs == maxMendClimbs {
			b.Spend(int(b.Left()) + 1)
		}
		c := l.finish(quickRung, mendRung)
		return c.Verdict == Proved || c.Verdict == Bounded, testsOf(c.Missing, c.Extra)
	}
}

func testsOf(missing, extra *grammar.Word) []mend.Test {
	var tests []mend.Test
	if missing != nil {
		tests = append(tests, mend.Test{Word: *missing, In: true})
	}
	if extra != nil {
		tests = append(tests, mend.Test{Word: *extra})
	}
	return tests
}
