package settext

import (
	"maps"
	"slices"

	"grade/internal/msg"
	"grade/solver/grammar"
	"grade/solver/set/syntax"
)

// names is a set of names.
type names map[string]bool

// resolve tells the word variables from the letters, and lets builders bind all variables. Braces
// without a bar that stand in no builder bind their own: { a^n b^n } ∪ { c^n }.
func (p *parser) resolve(n *node) *node {
	switch {
	case n.Op == syntax.Builder:
		return p.resolveIn(n, p.wordVariables(n), false)
	case p.braced[n] || !p.isClosedOutsideBraces(n):
		builder := p.resolve(syntax.Apply(syntax.Builder, n, syntax.Apply(syntax.And)))
		if builder != nil && len(variablesIn(builder.Args[0])) == 0 {
			return builder.Args[0]
		}
		return builder
	}
	return p.rebuild(n, p.resolve)
}

func (p *parser) isClosedOutsideBraces(n *node) bool {
	_, bare := p.places[n]
	if n.Op == syntax.NumberVariable || bare && p.isUsualWordName(n.Name) {
		return false
	}
	return p.braced[n] || n.Op == syntax.Builder || !slices.ContainsFunc(n.Args, func(arg *node) bool { return !p.isClosedOutsideBraces(arg) })
}

// rebuild copies a node with changed arguments.
func (p *parser) rebuild(n *node, change func(*node) *node) *node {
	if len(n.Args) == 0 {
		return n
	}
	args := make([]*node, len(n.Args))
	for i, arg := range n.Args {
		args[i] = change(arg)
	}
	if n.Op == syntax.Union || n.Op == syntax.Concat {
		return p.join(n.Op, args...)
	}
	return p.apply(n.Op, args...)
}

// variablesIn lists the variables of n, not looking into builders and leaving out quantified ones.
func variablesIn(n *node) []*node {
	switch n.Op {
	case syntax.WordVariable, syntax.NumberVariable:
		return []*node{n}
	case syntax.Builder:
		return nil
	case syntax.Exists:
		return slices.DeleteFunc(variablesIn(n.Args[1]), n.Args[0].Equal)
	}
	var found []*node
	for _, arg := range n.Args {
		for _, v := range variablesIn(arg) {
			if !slices.ContainsFunc(found, v.Equal) {
				found = append(found, v)
			}
		}
	}
	return found
}

// wordVariables finds the names in a builder that stand for words: those declared with ∈ or a
// quantifier, and those outside the alphabet that are used as only words are.
func (p *parser) wordVariables(builder *node) names {
	found := names{}
	note := func(n *node, declared bool) {
		if _, bare := p.places[n]; bare && n.Op == syntax.Letter && (declared || p.mayBeUndeclared(n.Name)) {
			p.doubts.Letters = p.doubts.Letters || p.isLetter(n.Name)
			found[n.Name] = !p.isLetter(n.Name) || !p.Otherwise.Letters
		}
	}
	builder.Walk(func(n *node) bool {
		switch n.Op {
		case syntax.In:
			note(n.Args[0], p.domains[n])
		case syntax.Exists:
			if mentions(n.Args[1], syntax.Letter, n.Args[0].Name) {
				note(n.Args[0], true)
			}
		case syntax.Letter:
			if p.Alphabet != nil && p.isUsualWordName(n.Name) {
				note(n, false)
			}
		}
		if n.Op == syntax.In || n.Op == syntax.Length || n.Op == syntax.Count || n.Op == syntax.Reverse {
			n.Args[0].Walk(func(part *node) bool {
				if part == n.Args[0] && n.Op != syntax.In || p.isUsualWordName(part.Name) {
					note(part, false)
				}
				return true
			})
		}
		return true
	})
	return found
}

// mayBeUndeclared reports whether a name may be a word variable that no ∈ declares.
func (p *parser) mayBeUndeclared(name string) bool {
	return p.isUsualWordName(name) || p.Alphabet != nil && !p.isLetter(name) && (len(name) > 1 || name > "h")
}

// resolveIn copies a part of a builder. In the set after ∈, a letter of the alphabet is that letter.
func (p *parser) resolveIn(n *node, variables names, inDomain bool) *node {
	inner := func(arg *node) *node { return p.resolveIn(arg, variables, inDomain) }
	at, bare := p.places[n]
	switch {
	case n.Op == syntax.Letter && bare && variables[n.Name] && (!inDomain || !p.isLetter(n.Name)):
		variable := &node{Op: syntax.WordVariable, Name: n.Name}
		p.places[variable] = at
		return variable
	case n.Op == syntax.Letter && bare && p.Alphabet != nil && !p.isLetter(n.Name) && !isLowerLetter(n.Name):
		return p.refuse(at, msg.SetUnknownName.With(msg.Formal(n.Name)))
	case n.Op == syntax.Count && variables[n.Args[1].Name] && !p.isLetter(n.Args[1].Name):
		return p.refuse(0, msg.SetCountedVariable.With(msg.Formal(n.Args[1].Name)))
	case p.domains[n]:
		return p.apply(syntax.In, inner(n.Args[0]), p.resolveIn(n.Args[1], variables, true))
	case n.Op == syntax.Exists:
		variable := &node{Op: syntax.NumberVariable, Name: n.Args[0].Name}
		if n.Args[0].Op == syntax.Letter && mentions(n.Args[1], syntax.Letter, variable.Name) {
			variable = inner(n.Args[0])
		}
		return p.apply(syntax.Exists, variable, p.withDomains(inner(n.Args[1]), []*node{variable}))
	case n.Op == syntax.Builder:
		return p.resolveBuilder(p.resolveIn(n.Args[0], variables, inDomain), p.resolveIn(n.Args[1], variables, false))
	}
	return p.rebuild(n, inner)
}

func isLowerLetter(name string) bool { return len(name) == 1 && 'a' <= name[0] && name[0] <= 'z' }

func (p *parser) resolveBuilder(pattern, condition *node) *node {
	builder := p.apply(syntax.Builder, pattern, condition)
	if builder == nil {
		return nil
	}
	// A name that is a number in one place and a letter or word in another is a slip, unless it is
	// an exponent and a letter of the alphabet.
	words := names{}
	builder.Walk(func(n *node) bool {
		if _, bare := p.places[n]; bare && n.Op != syntax.NumberVariable {
			words[n.Name] = words[n.Name] || n.Op == syntax.WordVariable || !p.isLetter(n.Name)
		}
		return n == builder || n.Op != syntax.Builder
	})
	all := variablesIn(syntax.Apply(syntax.And, pattern, condition))
	for _, v := range all {
		if v.Op == syntax.NumberVariable && words[v.Name] {
			return p.refuse(p.places[v], msg.SetNumberAndWord.With(msg.Formal(v.Name)))
		}
	}
	return p.apply(syntax.Builder, pattern, p.withDomains(condition, all))
}

// withDomains lets the word variables that a condition does not declare range over Σ*.
func (p *parser) withDomains(condition *node, variables []*node) *node {
	for _, v := range slices.Backward(variables) {
		switch {
		case condition == nil || v == nil:
			return nil
		case v.Op != syntax.WordVariable || ties(condition, v, p.Alphabet != nil):
		case p.Alphabet == nil:
			return p.refuse(p.places[v], msg.SetNoDomain.With(msg.Formal(v.Name)))
		default:
			condition = p.join(syntax.And, p.apply(syntax.In, v, p.anything()), condition)
		}
	}
	return condition
}

// ties reports whether a condition says what letters a variable may have. If strictly, it must do
// so without the help of other variables.
func ties(condition, v *node, strictly bool) bool {
	inner := func(arg *node) bool { return ties(arg, v, strictly) }
	switch condition.Op {
	case syntax.And:
		return slices.ContainsFunc(condition.Args, inner)
	case syntax.Or:
		return !slices.ContainsFunc(condition.Args, func(arg *node) bool { return !inner(arg) })
	case syntax.Exists:
		return inner(condition.Args[1])
	case syntax.In:
		left, right := mentions(condition.Args[0], v.Op, v.Name), mentions(condition.Args[1], v.Op, v.Name)
		if strictly {
			return condition.Args[0].Equal(v) && !slices.ContainsFunc(variablesIn(condition.Args[1]), isWordVariable)
		}
		return left != right
	}
	return false
}

func isWordVariable(n *node) bool { return n.Op == syntax.WordVariable }

// fillSigma gives Σ its letters: those of the alphabet or, where only a phrase such as "contains"
// stands for it, those of the text.
func (p *parser) fillSigma(root *node) bool {
	letters := p.Alphabet
	if letters == nil && p.sigmaAt >= 0 {
		p.refuse(p.sigmaAt, msg.SetNoAlphabet.With())
		return false
	}
	if letters == nil {
		variables, found := p.wordVariables(root), map[grammar.Terminal]bool{}
		root.Walk(func(n *node) bool {
			if n.Op == syntax.Letter && !variables[n.Name] {
				found[grammar.Terminal(n.Name)] = true
			}
			return true
		})
		letters = slices.Sorted(maps.Keys(found))
	}
	for _, t := range letters {
		p.sigma.Args = append(p.sigma.Args, letter(string(t)))
	}
	p.sizes[p.sigma] = 1 + len(letters)
	return true
}
