package settext

import (
	"grade/internal/msg"
	"grade/solver/set/syntax"
)

// wordAtom reads a statement about one word or about each of a list.
func (p *parser) wordAtom() *node {
	at := p.skip()
	words := []*node{p.word()}
	for words[len(words)-1] != nil && p.accept(",", "and", "und") {
		words = append(words, p.word())
	}
	if words[len(words)-1] == nil {
		return nil
	}
	if _, ok := p.seesRelation(); ok {
		return p.equations(words)
	}
	p.accept("is", "ist", "are", "sind", "does")
	negated := p.accept("not", "nicht", "kein", "no")
	if outside := p.accept("∉"); outside || p.acceptElementOf() {
		if !negated && !outside {
			return p.membership(at, words...)
		}
		return p.outside(p.membership(at, words...))
	}
	holds, denied := p.wordProperty()
	if holds == nil {
		return p.expected(msg.SetWantRelation)
	}
	return p.each(words, func(word *node) *node { return p.negatedIf(negated != denied, holds(word)) })
}

// outside turns u, v ∈ L into u, v ∉ L.
func (p *parser) outside(memberships *node) *node {
	if memberships == nil || memberships.Op != syntax.And {
		return p.apply(syntax.Not, memberships)
	}
	return p.each(memberships.Args, p.outside)
}

// equations reads the rest of u = v ≠ w.
func (p *parser) equations(left []*node) *node {
	var conditions []*node
	for {
		r, ok := p.seesRelation()
		if !ok {
			return p.join(syntax.And, conditions...)
		}
		if r.op != syntax.Equal || r.congruence {
			return p.expected(msg.SetWantEquation)
		}
		p.relation()
		right := p.concatenation()
		if right == nil {
			return nil
		}
		p.noteWords(right)
		conditions = append(conditions, p.each(left, func(word *node) *node {
			p.noteWords(word)
			return p.negatedIf(r.negated, p.apply(syntax.In, word, right))
		}))
		if left = []*node{right}; !right.IsWord() {
			return p.join(syntax.And, conditions...)
		}
	}
}

// anything gives Σ*.
func (p *parser) anything() *node {
	return p.apply(syntax.Star, p.sigma)
}

// wordProperty reads "a palindrome", "contains aa" and the like, and whether it is denied.
func (p *parser) wordProperty() (holds func(word *node) *node, denied bool) {
	var before, after []*node
	everything := []*node{p.anything()}
	switch p.accept("a", "ein"); {
	case p.accept("palindrome", "palindrom"):
		return func(word *node) *node { return p.apply(syntax.In, word, p.apply(syntax.Reverse, word)) }, false
	case p.accept("prefix of", "präfix von"):
		return p.partOf(nil, everything), false
	case p.accept("suffix of", "suffix von"):
		return p.partOf(everything, nil), false
	case p.accept("substring of", "factor of", "infix of", "teilwort von", "infix von"):
		return p.partOf(everything, everything), false
	case p.accept("contains", "contain", "enthält"):
		before, after = everything, everything
	case p.accept("starts with", "start with", "begins with", "begin with", "beginnt mit"):
		after = everything
	case p.accept("ends with", "end with", "ends in", "end in", "endet mit", "endet auf"):
		before = everything
	default:
		return nil, false
	}
	denied = p.accept("not", "no", "nicht", "kein")
	p.accept("the substring", "substring", "das teilwort", "teilwort")
	pattern := p.surrounded(before, p.word(), after)
	denied = denied != p.accept("nicht")
	return func(word *node) *node { return p.apply(syntax.In, word, pattern) }, denied
}

func (p *parser) partOf(before, after []*node) func(*node) *node {
	whole := p.word()
	return func(part *node) *node { return p.apply(syntax.In, whole, p.surrounded(before, part, after)) }
}

func (p *parser) surrounded(before []*node, n *node, after []*node) *node {
	return p.join(syntax.Concat, append(append(before[:len(before):len(before)], n), after...)...)
}
