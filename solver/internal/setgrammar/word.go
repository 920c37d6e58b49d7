package setgrammar

import (
	"slices"

	"grade/solver/automaton"
	"grade/solver/set/syntax"
)

// A description is the language of one word variable: the words of some letters that are in any
// number of regular languages, and in at most one that is not known to be regular.
type description struct {
	letters []byte
	regular []*automaton.NFA
	other   []form
}

// word gives the form of a word variable that occurs once.
func (c *constructor) word(w *node, conditions []*node) form {
	if only := conditions; len(only) == 1 && only[0].IsAbout() && only[0].Args[1].Free == 0 {
		if w.Reversed {
			return c.language(only[0].Args[1].Mirror())
		}
		return c.language(only[0].Args[1])
	}
	var f form
	switch d := c.describe(w.Value, conditions); {
	case len(d.other) == 0:
		f = c.regular(c.allOf(d))
	case len(d.other) > 1:
		return c.fail()
	case len(d.regular) == 0:
		f = d.other[0]
	default:
		f = c.intersect(d.other[0], c.allOf(d))
	}
	if w.Reversed {
		return c.embed(c.grammar(f), reversed)
	}
	return f
}

// mirrored gives w middle w^R for a regular language of w. Each rule A → uB of a right-linear
// grammar becomes A → u B u^R, and A → u becomes A → u middle u^R.
func (c *constructor) mirrored(w *node, middle form, conditions []*node) form {
	d := c.describe(w.Value, conditions)
	if len(d.other) > 0 {
		return c.fail()
	}
	a := c.allOf(d)
	if w.Reversed {
		a = a.Reverse()
	}
	return c.embed(c.reduce(a).Grammar(), func(body form) form {
		if last := len(body) - 1; last >= 0 && !body[last].IsTerminal() {
			return slices.Concat(body, reversed(body[:last]))
		}
		return slices.Concat(body, middle, reversed(body))
	})
}

func (c *constructor) allOf(d description) *automaton.NFA {
	a := c.everything(d.letters)
	for _, other := range d.regular {
		a = c.both(a, other)
	}
	return a
}

func (c *constructor) describe(slot int, conditions []*node) description {
	letters, conditions := c.domains(conditions)
	d := description{letters: letters(slot)}
	var comparisons []*node
	for _, n := range conditions {
		if n.Op == syntax.In {
			c.describeMembership(&d, n)
		} else {
			comparisons = append(comparisons, n)
		}
	}
	for _, k := range c.constraints(d.letters, comparisons) {
		if a, ok := c.counting(d.letters, k); ok {
			d.regular = append(d.regular, a)
		} else {
			d.other = append(d.other, c.balanced(d.letters, k))
		}
	}
	return d
}

func (c *constructor) describeMembership(d *description, n *node) {
	w, language := n.Args[0], n.Args[1]
	if w.Op != syntax.WordVariable && language.IsWord {
		w, language = language, w
	}
	if w.Op != syntax.WordVariable {
		c.fail()
		return
	}
	if w.Reversed {
		language = language.Mirror()
	}
	a, isRegular := c.automaton(language)
	switch {
	case language.Op == syntax.WordVariable && language.Reversed:
		d.other = append(d.other, c.palindromes(d.letters, n.Negated))
	case isRegular && n.Negated:
		d.regular = append(d.regular, c.complement(a))
	case isRegular:
		d.regular = append(d.regular, a)
	case n.Negated:
		c.fail()
	default:
		d.other = append(d.other, c.language(language))
		if len(d.letters) < len(c.program.Alphabet) {
			d.regular = append(d.regular, c.everything(d.letters))
		}
	}
}

// palindromes gives these or, if negated, the words whose outermost unequal pair encloses anything.
func (c *constructor) palindromes(letters []byte, negated bool) form {
	head, anything := c.fresh(), c.anyOf(letters)
	for _, x := range letters {
		c.add(head, c.letter(x), head, c.letter(x))
	}
	for _, x := range letters {
		if !negated {
			c.add(head, c.letter(x))
		}
		for _, y := range letters {
			if negated && x != y {
				c.add(head, c.letter(x), anything, c.letter(y))
			}
		}
	}
	if !negated {
		c.add(head)
	}
	return head
}
