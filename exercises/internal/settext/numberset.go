package settext

import (
	"slices"
	"strings"

	"grade/internal/msg"
	"grade/solver/set/syntax"
)

// A numberSet gives the condition that a term is in it.
type numberSet func(term *node) *node

// atLeast gives the whole numbers from one on, so that n/2 ∈ ℕ says that n is even.
func (p *parser) atLeast(least int) numberSet {
	return func(term *node) *node {
		bound := p.compare(relation{op: syntax.LessEqual}, number(least), term)
		if above, below := p.fraction(term); below > 1 {
			return p.join(syntax.And, p.divisible(above, number(below)), bound)
		}
		return bound
	}
}

// numberSet reads the set after terms ∈, or gives nil.
func (p *parser) numberSet(terms []*node) numberSet {
	holds := p.naturals()
	if holds == nil && !slices.ContainsFunc(terms, p.mayBeWord) {
		holds = p.listedNumbers()
	}
	for holds != nil && !p.sees(`\/`) && p.accept("∖", `\`, "-", "∪", "ohne") {
		left, isUnion := holds, strings.HasSuffix(p.text[:p.at], "∪")
		right := p.listedNumbers()
		if right == nil {
			return nil
		}
		holds = func(term *node) *node {
			if isUnion {
				return p.join(syntax.Or, left(term), right(term))
			}
			return p.join(syntax.And, left(term), p.apply(syntax.Not, right(term)))
		}
	}
	return holds
}

// mayBeWord reports whether x ∈ {0,1} is about letters.
func (p *parser) mayBeWord(term *node) bool {
	return term.Op == syntax.NumberVariable && p.isUsualWordName(term.Name) && !p.isNumberName(term.Name)
}

// naturals reads ℕ and its kin.
func (p *parser) naturals() numberSet {
	at := p.at
	integers := p.accept("ℤ", "Z")
	if !integers && !p.accept("ℕ", "N", "IN", "|N", "nat", `\N`) {
		p.expected(msg.SetWantNumbers)
		return nil
	}
	switch {
	case p.acceptIndex("0", "≥ 0", ">= 0"):
		p.accept("^ +", "^ { + }")
		return p.atLeast(0)
	case p.acceptIndex("+", "> 0", "≥ 1", ">= 1", "1", "*"):
		if p.acceptIndex("0") {
			return p.atLeast(0)
		}
		return p.atLeast(1)
	case integers:
		p.at = at
		p.expected(msg.SetWantNumbers)
		return nil
	}
	if p.doubts.Naturals = true; p.Otherwise.Naturals {
		return p.atLeast(1)
	}
	return p.atLeast(0)
}

// acceptIndex passes over one of the marks as a subscript, a superscript, or right after a name.
func (p *parser) acceptIndex(marks ...string) bool {
	return p.isTight() && slices.ContainsFunc(marks, func(mark string) bool {
		return p.accept("_ { "+mark+" }", "^ { "+mark+" }", "_ "+mark, "^ "+mark, mark)
	})
}

// listedNumbers reads {1, 2, n}, {0, 2, 4, ...} or [1, n].
func (p *parser) listedNumbers() numberSet {
	var holds numberSet
	closed := p.try(func() *node {
		isInterval := p.sees("[")
		if !p.accept("{", "[") {
			return nil
		}
		terms := p.moreTerms(p.term(), ",")
		switch {
		case terms[0] == nil:
			return nil
		case !isInterval:
			holds = p.enumeration(terms)
		case len(terms) == 2:
			holds = func(term *node) *node {
				upTo := relation{op: syntax.LessEqual}
				return p.join(syntax.And, p.compare(upTo, terms[0], term), p.compare(upTo, term, terms[1]))
			}
		}
		if !p.accept("}", "]") || p.sees("*", "^", "+") && !p.seesCaretAsAnd() {
			return nil
		}
		return terms[0]
	})
	if closed == nil {
		return nil
	}
	return holds
}

// bareNumbers reads the rest of n = 1, 2, 3 or n = 0, 1, 2, ...; a single number is no list.
func (p *parser) bareNumbers() numberSet {
	at := p.at
	var numbers []*node
	for {
		next := p.try(func() *node {
			if len(numbers) > 0 && !p.accept(",") {
				return nil
			}
			n := p.term()
			if _, goesOn := p.seesRelation(); n == nil || n.Op != syntax.Number || goesOn || p.sees("|", "divides", "teilt") {
				return nil
			}
			return n
		})
		if next == nil {
			break
		}
		numbers = append(numbers, next)
	}
	if len(numbers) > 1 || len(numbers) == 1 && p.sees(dots...) {
		if holds := p.enumeration(numbers); holds != nil {
			return holds
		}
	}
	p.at = at
	return nil
}

var dots = []string{", ...", "...", ", ..", ".."}

// enumeration gives the set of some terms and, if dots follow, of those that come after them.
func (p *parser) enumeration(terms []*node) numberSet {
	if p.accept(dots...) {
		return p.progression(terms)
	}
	return func(term *node) *node {
		equations := make([]*node, len(terms))
		for i, value := range terms {
			equations[i] = p.compare(relation{op: syntax.Equal}, term, value)
		}
		return p.join(syntax.Or, equations...)
	}
}

// progression reads what follows the dots after evenly spaced numbers.
func (p *parser) progression(numbers []*node) numberSet {
	first, step := numbers[0].Value, 1
	if len(numbers) > 1 {
		step = numbers[1].Value - first
	}
	for i, n := range numbers {
		if step < 1 || n.Op != syntax.Number || n.Value != first+i*step {
			return nil
		}
	}
	last := p.try(func() *node {
		p.accept(",")
		if last := p.term(); p.sees("}", ",") {
			return last
		}
		return nil
	})
	return func(term *node) *node {
		conditions := []*node{p.atLeast(first)(term)}
		if step > 1 {
			conditions = append(conditions, p.apply(syntax.Equal, p.apply(syntax.Mod, term, number(step)), number(first%step)))
		}
		if last != nil {
			conditions = append(conditions, p.compare(relation{op: syntax.LessEqual}, term, last))
		}
		return p.join(syntax.And, conditions...)
	}
}
