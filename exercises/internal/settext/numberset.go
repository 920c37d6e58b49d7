package settext

import (
	"slices"
	"strings"

	"grade/internal/msg"
	"grade/solver/set/syntax"
)

// A numberSet gives the condition that a term is in it.
type numberSet func(term *node) *node

func (p *parser) atLeast(least int) numberSet {
	return func(term *node) *node { return p.apply(syntax.LessEqual, number(least), term) }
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
	if p.usedNaturals = true; p.FromOne {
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

func (p *parser) listedNumbers() numberSet {
	var holds numberSet
	p.try(func() *node {
		if !p.accept("{") {
			return nil
		}
		if holds = p.enumeration(false); holds == nil || !p.accept("}") || p.sees("*", "^", "+") && !p.seesCaretAsAnd() {
			holds = nil
			return nil
		}
		return number(0)
	})
	return holds
}

// enumeration reads 1, 2, 3 or 0, 2, 4, ... or 1, ..., n. Without braces it has only numbers, at
// least two, and is the end of its condition.
func (p *parser) enumeration(bare bool) numberSet {
	at := p.at
	var terms []*node
	if first := p.try(p.term); first != nil {
		terms = p.moreTerms(first, ",")
	}
	isNumber := func(term *node) bool { return term.Op == syntax.Number }
	numbers := len(terms) > 0 && !slices.ContainsFunc(terms, func(term *node) bool { return !isNumber(term) })
	if numbers && p.accept(", ...", "...", ", ..", "..") {
		if holds := p.progression(terms); holds != nil {
			return holds
		}
	} else if _, goesOn := p.seesRelation(); len(terms) > 0 && (!bare || numbers && len(terms) > 1 && !goesOn && !p.sees("|")) {
		return func(term *node) *node {
			equations := make([]*node, len(terms))
			for i, value := range terms {
				equations[i] = p.compare(relation{op: syntax.Equal}, term, value)
			}
			return p.join(syntax.Or, equations...)
		}
	}
	p.at = at
	return nil
}

// progression reads what follows the dots after evenly spaced numbers.
func (p *parser) progression(numbers []*node) numberSet {
	first, step := numbers[0].Value, 1
	if len(numbers) > 1 {
		step = numbers[1].Value - first
	}
	for i, n := range numbers {
		if step < 1 || n.Value != first+i*step {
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
