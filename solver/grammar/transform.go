package grammar

import (
	"errors"
	"slices"

	"grade/solver/work"
)

// ErrNoConstruction tells that no way is known to give the grammar the forms. There may still be one.
var ErrNoConstruction = errors.New("no construction is known for the form")

// A Step is one stage of a conversion, with what was found on the way.
type Step struct {
	Form      Form
	Result    *Grammar
	Nullable  []Nonterminal // before ε-rules were removed
	UnitPairs []Pair        // before unit rules were removed, without the pairs (A, A)
	Removed   []Nonterminal // the useless ones
}

// Transform gives the steps to a grammar that has all the forms at once, in an order of its own choice.
// The language stays the same, except that [Drop] removes ε if a form is CNF, GNF or NoEpsilon. Where
// such a form keeps ε, the start is in no body. A step may have nothing to do.
//
// Every result has polynomial size, except for RightLinear. One of more than 2^20 symbols gives
// [work.ErrSpent]. [ErrNoConstruction] is given for Unambiguous, for forms that exclude each other, and
// for RightLinear unless each set of mutually recursive nonterminals is left-linear or right-linear.
func (g *Grammar) Transform(forms []Form, e EpsilonRule, b *work.Budget) ([]Step, error) {
	c := newConversion(g, forms, e, b)
	c.reach(forms)
	if c.err != nil {
		return nil, c.err
	}
	return c.steps, nil
}

// Convert is [Grammar.Transform] in a given order, with exactly one step for each form. Each result has
// its form and all earlier ones: what a step undoes, it also repairs.
func (g *Grammar) Convert(steps []Form, e EpsilonRule, b *work.Budget) ([]Step, error) {
	var converted []Step
	current := g
	for i, form := range steps {
		c := newConversion(g, steps[:i+1], e, b)
		c.current = current
		c.reach(steps[i : i+1])
		if c.err == nil && !c.hasAll(steps[:i]) {
			c.reach(steps[:i+1])
		}
		if c.err != nil {
			return nil, c.err
		}
		current = c.current
		converted = append(converted, merge(form, c.steps))
	}
	return converted, nil
}

// merge makes one step of several. It keeps the first findings of each sort.
func merge(form Form, steps []Step) Step {
	merged := Step{Form: form, Result: steps[len(steps)-1].Result}
	for _, s := range slices.Backward(steps) {
		switch s.Form {
		case NoEpsilon:
			merged.Nullable = s.Nullable
		case NoUnit:
			merged.UnitPairs = s.UnitPairs
		case NoUseless:
			merged.Removed = s.Removed
		}
	}
	return merged
}

// Undoes reports whether the step to the later form destroys the earlier one, so that a course cannot
// teach them in that order. It is lenient: a step that merely leaves useless symbols can drop them too.
func Undoes(later, earlier Form) bool {
	switch earlier {
	case NoUnit:
		return later == NoEpsilon
	case CNF, SeparateTerminals, ShortRules:
		return later == GNF || later == NoLeftRecursion && earlier != SeparateTerminals || later == RightLinear
	case GNF:
		return later == CNF || later == SeparateTerminals || later == ShortRules
	case RightLinear:
		return later == CNF || later == SeparateTerminals
	}
	return false
}

// A conversion is a grammar on its way to some forms. After an error its methods do nothing.
type conversion struct {
	given, current *Grammar
	epsilon        EpsilonRule
	budget         *work.Budget
	steps          []Step
	err            error
}

func newConversion(g *Grammar, forms []Form, e EpsilonRule, b *work.Budget) *conversion {
	if !containsAny(forms, CNF, GNF, NoEpsilon) {
		e = Either // ε-rules may go as a means to another form, but then ε must stay.
	}
	return &conversion{given: g, current: g, epsilon: e, budget: b}
}

func containsAny(forms []Form, wanted ...Form) bool {
	return slices.ContainsFunc(forms, func(f Form) bool { return slices.Contains(wanted, f) })
}

// reach takes the steps in an order in which none undoes an earlier one that is wanted.
func (c *conversion) reach(forms []Form) {
	known := []Form{CNF, GNF, NoEpsilon, NoUnit, SeparateTerminals, ShortRules, NoUseless, NoLeftRecursion, RightLinear}
	if slices.ContainsFunc(forms, func(f Form) bool { return !slices.Contains(known, f) }) {
		c.err = ErrNoConstruction
	}
	greibach := containsAny(forms, GNF)
	// A grammar in GNF has short rules exactly if it is right-linear.
	regular := greibach && containsAny(forms, ShortRules, RightLinear)
	for _, stage := range []struct {
		form   Form
		wanted bool
	}{
		{RightLinear, containsAny(forms, RightLinear) || regular},
		{NoLeftRecursion, containsAny(forms, NoLeftRecursion) && !greibach},
		{SeparateTerminals, containsAny(forms, SeparateTerminals, CNF)},
		{ShortRules, containsAny(forms, ShortRules, CNF) || regular},
		{NoEpsilon, containsAny(forms, NoEpsilon, CNF)},
		{NoUnit, containsAny(forms, NoUnit, CNF)},
		{GNF, greibach},
		{NoUseless, containsAny(forms, NoUseless)},
	} {
		taken := slices.ContainsFunc(c.steps, func(s Step) bool { return s.Form == stage.form })
		if stage.wanted && (!taken || !c.current.has(stage.form, c.epsilon)) {
			c.take(stage.form)
		}
	}
	if c.err == nil && !c.hasAll(forms) {
		c.err = ErrNoConstruction
	}
}

func (c *conversion) hasAll(forms []Form) bool {
	return !slices.ContainsFunc(forms, func(f Form) bool { return !c.current.has(f, c.epsilon) })
}

// draft begins a grammar whose new names clash with none in the given, the current or the other grammars.
func (c *conversion) draft(room int, others ...*Grammar) *draft {
	return &draft{namer: newNamer(append(others, c.given, c.current)...), room: min(room, maxSize), budget: c.budget}
}

// record makes a step's result the current grammar. A step has none if its draft filled up.
func (c *conversion) record(s Step) {
	if c.err == nil && (s.Result == nil || c.budget.Err() != nil) {
		c.err = work.ErrSpent
	}
	if c.err == nil {
		c.current, c.steps = s.Result, append(c.steps, s)
	}
}

// take takes the step to a form, after those that it needs.
func (c *conversion) take(form Form) {
	if c.err != nil {
		return
	}
	g := c.current
	switch form {
	case SeparateTerminals:
		c.record(Step{Form: form, Result: c.draft(maxSize).separateTerminals(g, 0)})
	case ShortRules:
		c.record(Step{Form: form, Result: c.draft(maxSize).shorten(g, everyRule)})
	case NoEpsilon:
		if slices.ContainsFunc(g.Rules, g.crowded(maxOptional)) {
			c.take(ShortRules)
		}
		result := c.draft(maxSize).removeEpsilon(c.current, c.epsilon)
		c.record(Step{Form: form, Result: result, Nullable: c.current.listed(c.current.Nullable())})
	case NoUnit:
		step := Step{Form: form, Result: c.draft(maxSize).removeUnits(g)}
		if step.Result != nil { // The draft has paid for each pair.
			step.UnitPairs = g.unitPairs()
		}
		c.record(step)
	case NoUseless:
		c.budget.Spend(stepsPerSymbol * g.size())
		c.record(Step{Form: form, Result: g.Trim(), Removed: g.useless()})
	case NoLeftRecursion:
		c.removeLeftRecursion()
	case GNF:
		c.greibach()
	case RightLinear:
		c.rightLinear()
	}
}

// clean removes ε-rules, unit rules and useless symbols, in the steps that have something to do.
func (c *conversion) clean() {
	startVanishes := c.current.Nullable()[c.current.Start]
	if !c.current.has(NoEpsilon, c.epsilon) || startVanishes && !c.current.has(NoEpsilon, FreshStart) {
		c.take(NoEpsilon)
	}
	for _, form := range []Form{NoUnit, NoUseless} {
		if !c.current.has(form, c.epsilon) {
			c.take(form)
		}
	}
}

// textbookRoom is how far a method that may be exponential is followed.
func (c *conversion) textbookRoom() int { return 10_000 + 16*c.current.size() }

// smaller gives the result of the textbook's method, which a reader knows, unless that of the polynomial
// one is less than half its size. Either method gives nil if it fails or lacks room.
func (c *conversion) smaller(textbook, polynomial func(room int) *Grammar) *Grammar {
	first := textbook(c.textbookRoom())
	if first == nil {
		return polynomial(maxSize)
	}
	if second := polynomial(c.textbookRoom()); second != nil && 2*second.size() < first.size() {
		return second
	}
	return first
}

// withoutLeftRecursion gives nil if ε-rules or unit rules are in the way, or if room is lacking.
func (c *conversion) withoutLeftRecursion(style tailStyle) *Grammar {
	g := c.current
	if g.has(NoLeftRecursion, c.epsilon) {
		return g
	}
	checked := func(result *Grammar) *Grammar {
		if result == nil || !result.has(NoLeftRecursion, c.epsilon) {
			return nil
		}
		return result
	}
	return c.smaller(
		func(room int) *Grammar { return checked(c.draft(room).substituteAndUnroll(g, style)) },
		func(room int) *Grammar {
			return checked(c.draft(room).leftCorners(g, g.graph(firstSymbol).together, style))
		})
}

// removeLeftRecursion leaves ε-rules and unit rules alone unless they hide recursion.
func (c *conversion) removeLeftRecursion() {
	result := c.withoutLeftRecursion(emptyTails)
	if result == nil {
		if c.clean(); c.err != nil {
			return
		}
		result = c.withoutLeftRecursion(emptyTails)
	}
	c.record(Step{Form: NoLeftRecursion, Result: result})
}

// greibach substitutes first symbols in a grammar without left recursion. That can double the size at
// each level of first symbols, but the left-corner transformation of all of them leaves only one level.
func (c *conversion) greibach() {
	if c.clean(); c.err != nil {
		return
	}
	g := c.current
	sources := map[*Grammar]*Grammar{}
	finish := func(source *Grammar, room int) *Grammar {
		if source == nil {
			return nil
		}
		result := c.draft(room, source).leadWithTerminals(source)
		sources[result] = source
		return result
	}
	result := c.smaller(
		func(room int) *Grammar { return finish(c.withoutLeftRecursion(solidTails), room) },
		func(room int) *Grammar {
			return finish(c.draft(room).leftCorners(g, func(Nonterminal, Symbol) bool { return true }, solidTails), room)
		})
	if result != nil && sources[result] != g {
		c.record(Step{Form: NoLeftRecursion, Result: sources[result]})
	}
	c.record(Step{Form: GNF, Result: result})
}
