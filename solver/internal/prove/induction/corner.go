package induction

import (
	"slices"

	"grade/solver/internal/prove/cfg"
)

// A side is the end of a form at which it is taken apart.
type side int

const (
	front side = iota
	back
)

// peel gives the symbol at this side of f and the rest.
func (s side) peel(f cfg.Form) (cfg.Symbol, cfg.Form) {
	if s == front {
		return f[0], f[1:]
	}
	return f[len(f)-1], f[:len(f)-1]
}

// join gives the two parts in a row, with outer at this side.
func (s side) join(outer, inner cfg.Form) cfg.Form {
	if s == front {
		return slices.Concat(outer, inner)
	}
	return slices.Concat(inner, outer)
}

// A corner describes a nonterminal A without its recursion at one side, say the front. This is the
// left-corner transformation. Let C be the nonterminals on the cycles of first symbols through A,
// and for B in C let R(B) derive each v with A ⇒⁺ Bv along such a cycle. Reading the leftmost path
// of a tree from the bottom up shows that
//
//	A    = the union of β R(B), and of β if B = A, over the rules B → β that do not begin in C
//	R(B) = the union of α R(D), and of α if D = A, over the rules D → Bα
type corner struct {
	bodies []*form // together they have exactly the words of A
	loops  []*form // B R(B) for each B: they have only words of A
}

func (l *language) corner(a cfg.Symbol, s side) *corner {
	if l.symbols[a].corners[s] == nil {
		c := &corner{bodies: l.symbols[a].bodies}
		if cycle := l.cycle(a, s); len(cycle) == 1 || len(cycle) > 0 && int(a) < l.given {
			c = l.transform(cycle, s)
		}
		l.symbols[a].corners[s] = c
	}
	return l.symbols[a].corners[s]
}

// cycle lists the nonterminals on the cycles through a, with a first, or none if there is no cycle.
func (l *language) cycle(a cfg.Symbol, s side) []cfg.Symbol {
	above := map[cfg.Symbol][]cfg.Symbol{}
	for queue := []cfg.Symbol{a}; len(queue) > 0; queue = queue[1:] {
		for _, body := range l.Rules[queue[0]] {
			l.budget.Spend(2)
			below, _ := s.peel(body)
			if len(above[below]) == 0 && below != a {
				queue = append(queue, below)
			}
			above[below] = append(above[below], queue[0])
		}
	}
	if len(above[a]) == 0 {
		return nil
	}
	cycle, seen := []cfg.Symbol{a}, map[cfg.Symbol]bool{a: true}
	for i := 0; i < len(cycle); i++ {
		for _, d := range above[cycle[i]] {
			if !seen[d] {
				seen[d], cycle = true, append(cycle, d)
			}
		}
	}
	return cycle
}

func (l *language) transform(cycle []cfg.Symbol, s side) *corner {
	a := cycle[0]
	rests := l.rests(cycle, s)
	c := &corner{}
	for _, b := range cycle {
		c.loops = append(c.loops, l.prepend(s.join(cfg.Form{b}, cfg.Form{rests[b]}), nil))
		for _, body := range l.Rules[b] {
			if outer, _ := s.peel(body); rests[outer] == 0 {
				c.bodies = append(c.bodies, l.prepend(s.join(body, cfg.Form{rests[b]}), nil))
				if b == a {
					c.bodies = append(c.bodies, l.prepend(body, nil))
				}
			}
		}
	}
	return c
}

// rests gives R(B) for each B of the cycle. Where it can it takes a symbol that exists.
func (l *language) rests(cycle []cfg.Symbol, s side) map[cfg.Symbol]cfg.Symbol {
	a := cycle[0]
	if len(cycle) == 1 {
		loops, _ := l.loops(a, s)
		key := l.setNumber(loops)
		if known, ok := l.repeats[key]; ok {
			return map[cfg.Symbol]cfg.Symbol{a: known}
		}
		l.repeats[key] = cfg.Symbol(len(l.Rules))
	}
	rests := map[cfg.Symbol]cfg.Symbol{}
	for _, b := range cycle {
		rests[b] = l.Add()
	}
	for _, d := range cycle {
		for _, body := range l.Rules[d] {
			b, inner := s.peel(body)
			if r, ok := rests[b]; ok {
				l.Rules[r] = append(l.Rules[r], s.join(inner, cfg.Form{rests[d]}))
				if d == a {
					l.Rules[r] = append(l.Rules[r], inner)
				}
			}
		}
	}
	l.admit()
	return rests
}

// loops gives each α with a → aα (or its mirror image), and the other bodies of a.
func (l *language) loops(a cfg.Symbol, s side) (loops, exits []*form) {
	for i, body := range l.Rules[a] {
		if outer, inner := s.peel(body); outer == a {
			loops = append(loops, l.prepend(inner, nil))
		} else {
			exits = append(exits, l.symbols[a].bodies[i])
		}
	}
	return sorted(loops), sorted(exits)
}

func (l *language) findRepeats() {
	l.repeats = map[int32]cfg.Symbol{}
	for a := l.Letters; a < len(l.Rules); a++ {
		l.findRepeat(cfg.Symbol(a))
	}
}

// findRepeat notes if a derives exactly the repetitions of its loops α. That is so if its other
// bodies are the loops again. It is also so if a itself is a loop and every other loop is a body,
// for then aa and all the loops are within a.
func (l *language) findRepeat(a cfg.Symbol) {
	for _, s := range []side{front, back} {
		loops, exits := l.loops(a, s)
		if !l.budget.Spend(len(loops) * len(exits) / 8) {
			return
		}
		foreign := func(f *form) bool { return f != l.single(a) && !slices.Contains(exits, f) }
		if slices.Equal(loops, exits) || slices.Contains(loops, l.single(a)) && !slices.ContainsFunc(loops, foreign) {
			l.repeats[l.setNumber(loops)] = a
		}
	}
}

func (l *language) setNumber(set []*form) int32 {
	var number int32
	for _, f := range set {
		number = l.sets.Append(number, f.number)
	}
	return number
}
