package generate

// The kinds that ask for a normal form.

import (
	"slices"
	"strings"

	"grade/solver/grammar"
)

func drawCNF(d *dice, t *task) (givens, bool) {
	return drawFlawed(d, t.level, append(slices.Clone(t.steps), grammar.CNF)...)
}

func varyForms(d *dice, t *task) {
	type forms = []grammar.Form
	t.Into = pick(d, []forms{
		{grammar.NoEpsilon}, {grammar.NoUnit}, {grammar.NoUseless}, {grammar.NoLeftRecursion},
		{grammar.GNF}, {grammar.NoEpsilon, grammar.NoUnit},
	}[:by(t.level, 4, 6, 6)]...)
}

// Flaws are what a grammar is to have, so that a transformation has work to do.
type flaws struct{ epsilon, unit, mixed, long, useless, leftRecursion, leading bool }

func flawsFor(forms []grammar.Form) flaws {
	asks := func(f grammar.Form) bool { return slices.Contains(forms, f) }
	cnf := asks(grammar.CNF)
	return flaws{
		epsilon: cnf || asks(grammar.NoEpsilon), unit: cnf || asks(grammar.NoUnit),
		mixed: cnf || asks(grammar.SeparateTerminals) || asks(grammar.GNF), long: cnf || asks(grammar.ShortRules),
		useless: asks(grammar.NoUseless), leftRecursion: asks(grammar.NoLeftRecursion), leading: asks(grammar.GNF),
	}
}

// drawTransform takes a grammar from a family for the forms that most languages cannot have.
func drawTransform(d *dice, t *task) (givens, bool) {
	switch {
	case slices.Contains(t.Into, grammar.RightLinear):
		rs := regular(newSketch(d), t.level).rules()
		return givens{Grammar: rs.String(), Solution: t.model(rs)}, true
	case slices.Contains(t.Into, grammar.Unambiguous):
		rs, untangled, ok := tangled(newSketch(d), t.level)
		return givens{Grammar: rs.String(), Solution: t.model(untangled.rules())}, ok
	}
	return drawFlawed(d, t.level, t.Into...)
}

// drawFlawed wants a grammar that lacks each of the forms, in its useful part too, and whose result
// fits on a page.
func drawFlawed(d *dice, l level, forms ...grammar.Form) (givens, bool) {
	f := flawsFor(forms)
	s := f.shape(d, l)
	rs, ok := s.draw(d)
	if !ok || !f.inBodies(rs, l) || !f.atLeftEdge(rs, l) {
		return givens{}, false
	}
	g := rs.grammar()
	if g.IsFinite() || f.epsilon && !vanishesWell(rs, g, l) || f.unit && !f.chainsWell(g, l) {
		return givens{}, false
	}
	if rs.withoutEpsilon().withoutUnits().binarySize() > by(l, 18, 28, 40) {
		return givens{}, false
	}
	switch {
	case f.useless && l == easy:
		rs, _ = rs.withBarren(d, s.letters)
		rs, _ = rs.withStray(d, s.letters)
	case f.useless:
		rs = rs.withHidden(d, s.letters)
	}
	if f == (flaws{useless: true}) && l == hard {
		rs, _ = rs.withBarren(d, s.letters)
	}
	if f.useless {
		rs = rs.renamed(d)
	}
	return givens{Grammar: rs.String()}, rs.neat(s.letters)
}

func (f flaws) shape(d *dice, l level) shape {
	s := shape{nonterminals: by(l, 3, 3, 4), extra: by(l, 0, 1, 1), letters: pick(d, "ab", "abc"), longest: by(l, 3, 4, 4)}
	if f.epsilon {
		s.epsilons = by(l, 1, d.between(1, 2), 2)
	}
	switch {
	case f.unit && f.epsilon:
		s.extra, s.units = 0, by(l, 1, d.between(1, 2), 2)
	case f.unit:
		s.nonterminals, s.extra, s.units = by(l, 3, 4, 4), 0, by(l, 2, 3, 4)
	}
	if f.leading || f.leftRecursion {
		// Substitution at the left edge multiplies rules.
		s.nonterminals, s.longest, s.epsilons, s.units = 3, 3, min(s.epsilons, 1), min(s.units, 1)
	}
	if f.leading {
		s.extra = 0
	}
	return s
}

func (f flaws) inBodies(rs rules, l level) bool {
	return (!f.mixed || rs.count(rule.isMixed) >= 2) && (!f.long || rs.count(rule.isLong) >= by(l, 1, 2, 2))
}

// atLeftEdge grades left recursion: one direct case, two, or a cycle through several nonterminals.
// For the Greibach form alone there is none on easy, and else one direct case.
func (f flaws) atLeftEdge(rs rules, l level) bool {
	if !f.leftRecursion && !f.leading {
		return true
	}
	direct, leading := rs.count(rule.isLeftRecursive), rs.count(func(r rule) bool { return r.leading() != "" })
	if leading > 4 {
		return false
	}
	indirect := len(rs.grammar().Violations(grammar.NoLeftRecursion, grammar.Either)) - direct
	if f.leading {
		return indirect == 0 && (direct == 1) == (l > easy || f.leftRecursion) && direct <= 1 && leading == by(l, 2, 2, 3)+min(rs.count(rule.isUnit), 1)
	}
	if f.epsilon || f.unit {
		l = min(l, medium) // on top of those steps, a longer cycle fills more than a page
	}
	return by(l, direct == 1 && indirect == 0, direct == 2 && indirect == 0, direct <= 1 && indirect == 2)
}

// vanishesWell wants a nullable symbol inside a longer body, and none that derives ε only. On easy
// the language lacks ε; on hard some symbol is nullable through others.
func vanishesWell(rs rules, g *grammar.Grammar, l level) bool {
	least, solid := rs.leastLengths(), rs.withoutEpsilon()
	if len(solid) < len(rs)+by(l, 0, 1, 2) || solid.leastLengths().of(rs.heads()) >= endless {
		return false
	}
	return by(l, least.of(start) > 0, true, len(g.NullableRounds()) > 1)
}

// chainsWell wants unit rules in a chain, where there are several. A cycle of them is for hard.
func (f flaws) chainsWell(g *grammar.Grammar, l level) bool {
	switch cycle := hasUnitCycle(g); {
	case f.leading || f.leftRecursion:
		return true
	case f.epsilon:
		return l == hard || !cycle
	default:
		return len(g.UnitPairRounds()) > 1 && cycle == (l == hard)
	}
}

// withoutEpsilon is the textbook step. It is here, like withoutUnits, to measure a task by a rule
// that stays the same when the solver learns to give smaller results.
func (rs rules) withoutEpsilon() rules {
	least := rs.leastLengths()
	var solid rules
	for _, r := range rs {
		bodies := []string{""}
		for _, symbol := range r.body {
			var longer []string
			for _, body := range bodies {
				if longer = append(longer, body+string(symbol)); least[symbol] == 0 {
					longer = append(longer, body)
				}
			}
			bodies = longer
		}
		for _, body := range bodies {
			if body != "" && body != r.head {
				solid = solid.with(rule{r.head, body})
			}
		}
	}
	return solid
}

func (rs rules) withoutUnits() rules {
	var direct rules
	for _, head := range rs.heads() {
		for reached, i := string(head), 0; i < len(reached); i++ {
			for _, body := range rs.bodies(reached[i : i+1]) {
				if r := (rule{string(head), body}); !r.isUnit() {
					direct = direct.with(r)
				} else if !strings.Contains(reached, body) {
					reached += body
				}
			}
		}
	}
	return direct
}

// binarySize counts the rules once all bodies are cut into pairs, with nothing shared.
func (rs rules) binarySize() int {
	size := 0
	for _, r := range rs {
		size += max(len(r.body)-1, 1)
	}
	return size
}
