package setgrammar

import (
	"slices"

	"grade/solver/internal/seteval"
	"grade/solver/set/syntax"
)

const (
	// maxCases bounds the cases of a builder, which multiply with each "or".
	maxCases = 256
	// A word variable is replaced by its values if they are among so few short words.
	maxValues = 64
	// maxFactors bounds a pattern in which constant powers are written out.
	maxFactors = 64
)

// A builderCase is a pattern, as its factors, and a conjunction.
type builderCase struct{ factors, conditions []*node }

func (c *constructor) builder(n *node) form {
	var open []builderCase
	for _, k := range c.program.Simplify(n) {
		open = append(open, builderCase{k.Pattern.Factors(), k.Conditions})
	}
	head := c.fresh()
	for count := 0; len(open) > 0; count++ {
		next := open[0]
		if count > 4*maxCases || len(open) > maxCases || len(next.factors) > maxFactors || !c.spend(16) {
			return c.fail()
		}
		cases, wasSplit := c.split(next)
		open = append(cases, open[1:]...)
		if !wasSplit && c.restIsSatisfiable(next) {
			c.add(head, c.sequence(next.factors, next.conditions))
		}
	}
	return head
}

// replaced gives a list with one node replaced by others.
func replaced(list []*node, i int, by ...*node) []*node {
	return slices.Concat(list[:i], by, list[i+1:])
}

// split takes one step towards a case without alternatives, and reports whether there was one to take.
func (c *constructor) split(k builderCase) (cases []builderCase, wasSplit bool) {
	for i, n := range k.conditions {
		if n.Op == syntax.And || n.Op == syntax.Exists && !n.Negated {
			return []builderCase{{k.factors, replaced(k.conditions, i, n.Args...)}}, true
		}
		if n.Op == syntax.Or {
			for _, arg := range n.Args {
				cases = append(cases, builderCase{k.factors, replaced(k.conditions, i, arg)})
			}
			return cases, true
		}
	}
	for i, n := range k.factors {
		switch {
		case n.Free == 0:
		case n.Op == syntax.Concat:
			return []builderCase{{replaced(k.factors, i, n.Args...), k.conditions}}, true
		case n.Op == syntax.Union:
			for _, arg := range n.Args {
				cases = append(cases, builderCase{replaced(k.factors, i, arg), k.conditions})
			}
			return cases, true
		case n.Op == syntax.Power && n.Args[1].Op == syntax.Number && n.Args[1].Value <= maxFactors:
			return []builderCase{{replaced(k.factors, i, slices.Repeat(n.Args[:1], n.Args[1].Value)...), k.conditions}}, true
		}
	}
	return c.splitByValues(k)
}

// splitByValues gives a case for each value of a word variable that has few, as x has in x w x.
func (c *constructor) splitByValues(k builderCase) (cases []builderCase, wasSplit bool) {
	for _, n := range k.conditions {
		if !n.IsAbout() || n.Args[1].Free != 0 || !c.isShared(n.Args[0], k) {
			continue
		}
		words, ok := c.shortWords(n.Args[1].Max)
		if !ok {
			continue
		}
		for _, word := range words {
			if inside, err := c.m.Contains(n.Args[1], word); err != nil {
				c.fail()
			} else if inside {
				cases = append(cases, k.substituted(n.Args[0].Value, seteval.Spell(word)))
			}
		}
		return cases, true
	}
	return nil, false
}

// isShared reports whether a word variable occurs anywhere but in its domain and as one factor.
func (c *constructor) isShared(w *node, k builderCase) bool {
	uses := 0
	for _, n := range slices.Concat(k.factors, k.conditions) {
		if n.Free&w.Free != 0 {
			uses++
		}
	}
	return uses != 2 || !slices.ContainsFunc(k.factors, func(n *node) bool { return n.Op == syntax.WordVariable && n.Value == w.Value })
}

// shortWords lists all words up to a length, if they are few.
func (c *constructor) shortWords(limit int) ([][]byte, bool) {
	words := [][]byte{{}}
	for i := 0; i < len(words) && len(words[i]) < limit; i++ {
		for letter := range c.program.Alphabet {
			words = append(words, append(slices.Clip(words[i]), byte(letter)))
		}
		if len(words) > maxValues {
			return nil, false
		}
	}
	return words, true
}

func (k builderCase) substituted(slot int, value *node) builderCase {
	each := func(list []*node) []*node {
		changed := make([]*node, len(list))
		for i, n := range list {
			changed[i] = n.Substitute(slot, value)
		}
		return changed
	}
	return builderCase{each(k.factors), each(k.conditions)}
}

func freeIn(nodes []*node) seteval.Variables {
	var free seteval.Variables
	for _, n := range nodes {
		free |= n.Free
	}
	return free
}

// linked closes a set of variables under occurring together in one of the nodes.
func linked(variables seteval.Variables, nodes []*node) seteval.Variables {
	for before := seteval.Variables(0); variables != before; {
		before = variables
		variables |= freeIn(having(variables, nodes))
	}
	return variables
}

// having lists the nodes in which one of the variables occurs.
func having(variables seteval.Variables, nodes []*node) []*node {
	return slices.DeleteFunc(slices.Clone(nodes), func(n *node) bool { return n.Free&variables == 0 })
}

// restIsSatisfiable decides the conditions that have no bearing on the pattern's variables.
func (c *constructor) restIsSatisfiable(k builderCase) bool {
	used := linked(freeIn(k.factors), k.conditions)
	rest := slices.DeleteFunc(slices.Clone(k.conditions), func(n *node) bool { return n.Free&used != 0 })
	satisfiable, err := c.m.Satisfiable(seteval.List(syntax.And, rest...))
	if err != nil {
		c.fail()
	}
	return satisfiable
}

// sequence gives the concatenation of factors whose variables occur in no other factor of the pattern.
func (c *constructor) sequence(factors, conditions []*node) form {
	var whole form
	for len(factors) > 0 && c.spend(len(factors)) {
		length := 1
		if factors[0].Free == 0 {
			whole = append(whole, c.language(factors[0])...)
		} else {
			var variables seteval.Variables
			variables, length = extent(factors, conditions)
			whole = append(whole, c.part(factors[:length], conditions, variables)...)
		}
		if factors = factors[length:]; len(whole) > maxSymbols {
			return c.fail()
		}
	}
	return whole
}

// extent gives the variables that must be dealt with together with those of the first factor, and
// how many factors they span. Any other variable in that span lies between two of their factors.
func extent(factors, conditions []*node) (seteval.Variables, int) {
	all := slices.Concat(factors, conditions)
	span := func(variables seteval.Variables) (from, to int) {
		has := func(n *node) bool { return n.Free&variables != 0 }
		from, to = slices.IndexFunc(factors, has), len(factors)
		for !has(factors[to-1]) {
			to--
		}
		return from, to
	}
	own := linked(factors[0].Free, all)
	_, length := span(own)
	for i := 1; i < length; i++ {
		if other := linked(factors[i].Free, all); other&^own != 0 {
			if from, to := span(other); len(having(own, factors[from:to])) > 0 {
				own |= other
				_, length = span(own)
				i = 0
			}
		}
	}
	return own, length
}

// An item of a part is a factor with the part's variables, or else the form of what lies between two.
type item struct {
	factor *node
	form   form
}

func (c *constructor) part(factors, conditions []*node, variables seteval.Variables) form {
	var items []item
	for len(factors) > 0 {
		gap := slices.IndexFunc(factors, func(n *node) bool { return n.Free&variables != 0 })
		items = append(items, item{form: c.sequence(factors[:gap], conditions)}, item{factor: factors[gap]})
		factors = factors[gap+1:]
	}
	items, conditions = items[1:], having(variables, conditions)
	first, last := items[0].factor, items[len(items)-1].factor
	switch {
	case first.Op != syntax.WordVariable || first.Free != variables&c.program.Words || last.Free != first.Free:
	case len(items) == 1:
		return c.word(first, conditions)
	case len(items) == 3 && last.Op == syntax.WordVariable && last.Reversed != first.Reversed:
		return c.mirrored(first, items[1].form, conditions)
	}
	return c.bounded(items, conditions)
}
