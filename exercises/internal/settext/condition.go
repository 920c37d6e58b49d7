package settext

import (
	"slices"

	"grade/internal/msg"
	"grade/solver/set/syntax"
)

var (
	ands    = []string{"and", "und", "∧", "&&", "&", `/\`, "but", "aber", "sowie"}
	ors     = []string{"or", "oder", "∨", "||", `\/`}
	nots    = []string{"not", "nicht", "¬", "!", "~"}
	implies = []string{"⇒", "→", "=>", "->", "implies"}
	forAll  = []string{"∀", "for all", "forall", "for every", "for each", "for any", "für alle", "für jedes", "für jeden"}
	forSome = []string{"for some", "für ein", "für eine", "für einen", "für gewisse", "für geeignete", "for an"}
	exists  = []string{
		"∃", "there exists", "there exist", "there is", "there are", "exists", "es gibt", "es existiert", "es existieren",
	}
)

// conditions reads a list whose commas mean "and" and bind most loosely. A quantifier after an item
// reaches back to the first item that has its variable.
func (p *parser) conditions() *node {
	items := []*node{p.try(p.implication)}
	for last := 0; items[last] != nil; last = len(items) - 1 {
		at := p.at
		separated := p.accept(",", ";")
		switch {
		case p.sees(forSome...) || p.sees(forAll...) && !separated:
			items = p.quantifyBack(items)
		case !separated && p.accept(ors...):
			items[last] = p.join(syntax.Or, items[last], p.try(p.implication))
		case separated && p.sees(ors...):
			// "A, B, or C" may be a list of alternatives or not.
			if p.accept(ors...); last > 0 {
				return p.refuse(at, msg.SetCommaOr.With())
			}
			items[last] = p.join(syntax.Or, items[last], p.try(p.implication))
		case p.accept(ands...) || p.accept(suchThat...) || p.accept("for", "für") || separated && !p.sees("}"):
			items = append(items, p.try(p.implication))
		default:
			return p.join(syntax.And, items...)
		}
	}
	return nil
}

func (p *parser) implication() *node {
	conditional := p.accept("if", "wenn", "falls")
	n := p.disjunction()
	if n != nil && (conditional && p.accept("then", ", then", "dann", ", dann") || p.accept(implies...)) {
		return p.join(syntax.Or, p.apply(syntax.Not, n), p.try(p.implication))
	}
	if conditional && n != nil {
		return p.expected(msg.SetWantCondition)
	}
	return n
}

func (p *parser) disjunction() *node {
	n := p.conjunction()
	for n != nil && (p.accept(ors...) || p.acceptOrLetter()) {
		n = p.join(syntax.Or, n, p.conjunction())
	}
	return n
}

// acceptOrLetter passes over a v between spaces, typed for ∨.
func (p *parser) acceptOrLetter() bool {
	return !p.isTight() && !slices.Contains(p.wordNames, "v") && p.accept("v", "V")
}

func (p *parser) conjunction() *node {
	n := p.try(p.negation)
	for n != nil && (p.accept(ands...) || p.seesCaretAsAnd() && p.accept("^")) {
		n = p.join(syntax.And, n, p.try(p.negation))
	}
	return n
}

func (p *parser) negation() *node {
	switch {
	case p.accept("∄", "there is no", "es gibt kein"):
		return p.apply(syntax.Not, p.quantified(false))
	case p.accept(nots...):
		return p.apply(syntax.Not, p.try(p.negation))
	case p.accept(exists...), p.accept(forSome...):
		return p.quantified(false)
	case p.accept(forAll...):
		return p.quantified(true)
	case p.accept("true"):
		return p.apply(syntax.And)
	case p.accept("false"):
		return p.apply(syntax.Or)
	}
	if n := p.try(p.numberAtom); n != nil {
		return n
	}
	if n := p.try(p.wordAtom); n != nil {
		return n
	}
	if p.accept("(") {
		return p.closedBy(")", p.conditions())
	}
	return p.expected(msg.SetWantCondition)
}

// A binder is what follows a quantifier: variables, and perhaps a restriction such as k ≥ 1.
type binder struct {
	variables   []*node
	restriction *node
}

func (p *parser) binder() (binder, bool) {
	p.accept("an", "ein", "eine", "some")
	prefixes := p.accept("prefixes", "prefix", "präfixe", "präfix")
	start := p.skip()
	b := binder{restriction: p.apply(syntax.And)}
	for more := true; more; more = p.accept(",") && !p.seesProse() {
		at := p.skip()
		name, ok := p.indexedName(false)
		if !ok {
			p.expected(msg.SetWantTerm)
			return b, false
		}
		b.variables = append(b.variables, p.bareName(name, at))
		if at = p.at; p.accept(",") && !p.seesLoneName() {
			p.at = at
			break
		}
		p.at = at
	}
	if prefixes && p.accept("of", "von") {
		p.noteWords(b.variables[0])
		b.restriction = p.apply(syntax.In, p.word(), p.join(syntax.Concat, b.variables[0], p.anything()))
		return b, b.restriction != nil
	}
	if _, related := p.seesRelation(); related || p.seesElementOf() {
		p.at = start
		if b.restriction = p.try(p.numberAtom); b.restriction == nil {
			b.restriction = p.try(p.wordAtom)
		}
	}
	return b, b.restriction != nil
}

func (p *parser) seesLoneName() bool { return len([]rune(p.run())) == 1 }

// quantified reads the rest of a condition that begins with a quantifier. It reaches to the end.
func (p *parser) quantified(universal bool) *node {
	b, ok := p.binder()
	if !ok {
		return nil
	}
	if p.sees("}") {
		return p.quantify(b, universal, p.apply(syntax.And))
	}
	p.accept(",")
	p.accept(suchThat...)
	p.accept("gilt", "holds")
	p.accept(":", ".")
	if p.sees("(") {
		// In (∃k (n = 2k)) or m = 1 the brackets end the reach.
		if body := p.try(func() *node { p.accept("("); return p.closedBy(")", p.conditions()) }); body != nil {
			return p.quantify(b, universal, body)
		}
	}
	return p.quantify(b, universal, p.conditions())
}

// quantifyBack reads a quantifier that follows its condition.
func (p *parser) quantifyBack(items []*node) []*node {
	universal := p.accept(forAll...)
	p.accept(forSome...)
	b, ok := p.binder()
	if !ok {
		return []*node{nil}
	}
	all := p.join(syntax.And, items...)
	if all == nil {
		return []*node{nil}
	}
	if items = []*node{all}; all.Op == syntax.And && len(all.Args) > 0 {
		items = all.Args
	}
	first := slices.IndexFunc(items[:len(items)-1], func(item *node) bool {
		return slices.ContainsFunc(b.variables, func(v *node) bool { return hasName(item, v.Name) })
	})
	if first < 0 {
		first = len(items) - 1
	}
	return append(items[:first:first], p.quantify(b, universal, p.join(syntax.And, items[first:]...)))
}

func hasName(n *node, name string) bool {
	return mentions(n, syntax.Letter, name) || mentions(n, syntax.NumberVariable, name)
}

// quantify binds the variables. One that the pattern has stays the pattern's: { a^n | for all n ≥ 1 }
// only says what n ranges over.
func (p *parser) quantify(b binder, universal bool, body *node) *node {
	own := slices.DeleteFunc(slices.Clone(b.variables), func(v *node) bool { return hasName(p.head, v.Name) })
	universal = universal && len(own) > 0
	if universal {
		body = p.apply(syntax.Not, body)
	}
	n := p.join(syntax.And, b.restriction, body)
	for _, v := range slices.Backward(own) {
		n = p.apply(syntax.Exists, v, n)
	}
	if universal {
		return p.apply(syntax.Not, n)
	}
	return n
}
