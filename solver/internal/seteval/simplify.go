package seteval

import (
	"slices"

	"grade/solver/set/syntax"
)

// A Case is a pattern with the conjuncts of its condition.
type Case struct {
	Pattern    *Node
	Conditions []*Node
}

// Simplify gives cases whose union is the language of a builder. It takes off ∃ and w ∈ Σ*, and
// moves definitions into the pattern: { w | w = a^n b^n or w = b^n } has the cases a^n b^n and b^n.
func (p *Program) Simplify(builder *Node) []Case {
	isDefinition := func(n *Node) bool { return n.IsAbout() && n.Args[1].Free&^n.Args[0].Free != 0 }
	conditions := p.conjuncts(builder.Args[1])
	i := slices.IndexFunc(conditions, func(c *Node) bool { return c.Op == syntax.Or && c.Count(isDefinition) > 0 })
	if i < 0 {
		return []Case{moveDefinitions(builder, conditions)}
	}
	var cases []Case
	for _, alternative := range conditions[i].Args {
		cases = append(cases, moveDefinitions(builder, slices.Concat(conditions[:i], p.conjuncts(alternative), conditions[i+1:])))
	}
	return cases
}

func (p *Program) conjuncts(condition *Node) []*Node {
	var conditions []*Node
	for open := slices.Clone(condition.Conjuncts()); len(open) > 0; open = open[1:] {
		switch c := open[0]; {
		case c.Op == syntax.Exists && !c.Negated:
			open = append(open, c.Args[0].Conjuncts()...)
		case !c.IsAbout() || len(c.Args[1].StarClass()) < max(len(p.Alphabet), 1):
			conditions = append(conditions, c)
		}
	}
	return conditions
}

func moveDefinitions(builder *Node, conditions []*Node) Case {
	pattern := builder.Args[0]
	// Few definitions are moved, as each may multiply the size of the tree.
	const maxMoved = 3
	for range maxMoved {
		i := slices.IndexFunc(conditions, func(c *Node) bool { return defines(c, pattern, conditions) })
		if i < 0 || builder.Free&conditions[i].Args[0].Free != 0 {
			break
		}
		slot, value := conditions[i].Args[0].Value, conditions[i].Args[1]
		pattern, conditions = pattern.Substitute(slot, value), slices.Delete(conditions, i, i+1)
		for j, c := range conditions {
			conditions[j] = c.Substitute(slot, value)
		}
	}
	return Case{pattern, conditions}
}

// IsAbout reports whether n is w ∈ L for a word variable w.
func (n *Node) IsAbout() bool {
	return n.Op == syntax.In && !n.Negated && n.Args[0].Op == syntax.WordVariable && !n.Args[0].Reversed
}

// defines reports whether c is w ∈ L, with variables in L, such that L can stand for w.
func defines(c, pattern *Node, conditions []*Node) bool {
	const maxUses, maxSize = 4, 50
	if !c.IsAbout() {
		return false
	}
	variable, value := c.Args[0], c.Args[1]
	isVariable := func(n *Node) bool { return n.Op == syntax.WordVariable && n.Value == variable.Value }
	waits := func(n *Node) bool { return n.Free != 0 && (n.Op == syntax.Builder || n.Op == syntax.Minus) }
	// The word must be a factor of the pattern, which then has no word where L has none.
	if value.Free == 0 || value.Free&variable.Free != 0 || value.Count(waits) > 0 ||
		value.Count(func(*Node) bool { return true }) > maxSize || !slices.ContainsFunc(pattern.Factors(), isVariable) {
		return false
	}
	uses := pattern.Count(isVariable) - 1
	for _, other := range conditions {
		uses += other.Count(isVariable)
	}
	return uses == 1 || value.IsWord && uses <= maxUses
}

// Factors lists the languages of which n is the concatenation.
func (n *Node) Factors() []*Node {
	if n.Op == syntax.Concat {
		return n.Args
	}
	return []*Node{n}
}

// Count counts the nodes of a tree that pass a test.
func (n *Node) Count(test func(*Node) bool) int {
	count := 0
	if test(n) {
		count++
	}
	for _, arg := range n.Args {
		count += arg.Count(test)
	}
	return count
}

// Substitute puts a language in the place of a word variable.
func (n *Node) Substitute(slot int, value *Node) *Node {
	switch {
	case n.Free&Only(slot) == 0:
		return n
	case n.Op == syntax.WordVariable && n.Reversed:
		return value.Mirror()
	case n.Op == syntax.WordVariable:
		return value
	}
	changed := &Node{Op: n.Op, Negated: n.Negated}
	for _, arg := range n.Args {
		changed.Args = append(changed.Args, arg.Substitute(slot, value))
	}
	if n.Op == syntax.Concat {
		return List(n.Op, changed.Args...)
	}
	changed.analyse()
	changed.Free = n.Free&^Only(slot) | value.Free
	return changed
}

// Spell gives the node of a word.
func Spell(word []byte) *Node {
	letters := make([]*Node, len(word))
	for i, letter := range word {
		letters[i] = &Node{Op: syntax.Letter, Value: int(letter)}
		letters[i].analyse()
	}
	return List(syntax.Concat, letters...)
}
