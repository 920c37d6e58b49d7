package probe

import (
	"cmp"
	"iter"
	"slices"

	"grade/solver/grammar"
	"grade/solver/internal/binary"
)

// A frame is the letters on both sides of a hole.
type frame struct{ before, after grammar.Word }

func (f frame) around(w grammar.Word) grammar.Word { return slices.Concat(f.before, w, f.after) }

// nest puts another frame into the hole, a number of times over.
func (f frame) nest(inner frame, times int) frame {
	return frame{
		slices.Concat(f.before, slices.Repeat(inner.before, times)),
		slices.Concat(slices.Repeat(inner.after, times), f.after),
	}
}

// shortest spells the shortest word that the symbols derive. The caller has checked its length.
func (s *search) shortest(g *binary.Grammar, symbols ...binary.Symbol) grammar.Word {
	word, stack := grammar.Word{}, slices.Clone(symbols)
	slices.Reverse(stack)
	for len(stack) > 0 && s.budget.Spend(1) {
		top := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		if t, ok := g.Terminal(top); ok {
			word = append(word, t)
		} else if g.Shortest[top] > 0 {
			stack = append(stack, g.Best(top).Right, g.Best(top).Left)
		}
	}
	return word
}

// frameOf spells the shortest context of a symbol.
func (s *search) frameOf(g *binary.Grammar, contexts []binary.Context, symbol binary.Symbol) frame {
	return s.frameUpTo(g, contexts, symbol, func(binary.Symbol) bool { return false })
}

// frameUpTo spells the part of that context below the first symbol on the way up that is a top.
func (s *search) frameUpTo(g *binary.Grammar, contexts []binary.Context, symbol binary.Symbol, top func(binary.Symbol) bool) frame {
	var before, after []binary.Symbol
	for c := contexts[symbol]; c.Parent != binary.Epsilon && !top(symbol); symbol, c = c.Parent, contexts[c.Parent] {
		if c.Body.Left == symbol {
			after = append(after, c.Body.Right)
		} else {
			before = append(before, c.Body.Left)
		}
	}
	slices.Reverse(before)
	return frame{s.shortest(g, before...), s.shortest(g, after...)}
}

type rule struct {
	head binary.Symbol
	binary.Pair
}

// A use is a rule, with the length of the shortest word whose derivation has it.
type use struct {
	rule
	length int64
}

// uses lists the rules that some word of at most MaxLength letters uses, the shortest words first.
func (s *search) uses(g *binary.Grammar, contexts []binary.Context) []use {
	var list []use
	for head, bodies := range g.Rules {
		s.budget.Spend(1 + 2*len(bodies))
		for _, p := range bodies {
			if length := binary.Add(contexts[head].Length, g.Length(p)); length <= MaxLength {
				list = append(list, use{rule{binary.Symbol(head), p}, length})
			}
		}
	}
	slices.SortStableFunc(list, func(a, b use) int { return cmp.Compare(a.length, b.length) })
	return list
}

func (s *search) through(g *binary.Grammar, contexts []binary.Context, r rule) grammar.Word {
	return s.frameOf(g, contexts, r.head).around(s.shortest(g, r.Left, r.Right))
}

// choices keeps the uses of rules that have a rival, and the very first. The word through any other
// rule is the word through one of these.
func choices(g *binary.Grammar, uses []use) []use {
	first := uses[:min(1, len(uses))]
	return append(first, slices.DeleteFunc(uses[len(first):], func(u use) bool { return len(g.Rules[u.head]) == 1 })...)
}

// throughRules yields the shortest word through each rule. It finds a long word that was added.
func throughRules(s *search, own, _ *Side) iter.Seq[grammar.Word] {
	return func(yield func(grammar.Word) bool) {
		g := own.grammar
		for _, u := range own.suspects(s.rivals(own)) {
			if s.wants(u.length) && !yield(s.through(g, own.contexts, u.rule)) {
				return
			}
		}
	}
}

// A descent leads from the start symbol through a rule to one of the rule's nonterminals.
type descent struct {
	head     binary.Symbol
	outer    frame            // of the head
	step     frame            // what the rule puts beside the nonterminal
	contexts []binary.Context // from the nonterminal on
}

// rivals gives the uses of the rules that have a rival.
func (s *search) rivals(own *Side) []use {
	return choices(own.grammar, s.uses(own.grammar, own.contexts))
}

// descents yields the descents through some rules, until the budget is spent.
func (s *search) descents(own *Side, uses []use) iter.Seq[descent] {
	return func(yield func(descent) bool) {
		g := own.grammar
		for _, u := range own.suspects(uses) {
			for side, child := range [...]binary.Symbol{u.Left, u.Right} {
				if len(g.Rules[child]) == 0 {
					continue
				}
				d := descent{head: u.head, outer: s.frameOf(g, own.contexts, u.head), contexts: g.Contexts(child)}
				if side == 0 {
					d.step.after = s.shortest(g, u.Right)
				} else {
					d.step.before = s.shortest(g, u.Left)
				}
				if !s.budget.Spend(2*len(g.Rules)+own.rules) || !yield(d) {
					return
				}
			}
		}
	}
}

// throughPairs yields the shortest word through each rule and each rule below it.
func throughPairs(s *search, own, _ *Side) iter.Seq[grammar.Word] {
	return func(yield func(grammar.Word) bool) {
		g := own.grammar
		for d := range s.descents(own, s.rivals(own)) {
			f := d.outer.nest(d.step, 1)
			for _, u := range choices(g, s.uses(g, d.contexts)) {
				if s.wants(int64(len(f.before)+len(f.after))+u.length) && !yield(f.around(s.through(g, d.contexts, u.rule))) {
					return
				}
			}
		}
	}
}
