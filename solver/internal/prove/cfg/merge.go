package cfg

import (
	"slices"

	"grade/solver/work"
)

// merge makes one symbol of nonterminals that are alike: it finds the coarsest partition in which
// the members of a class have the same bodies, read as strings of classes. Such members derive the
// same words, by induction on the height of a derivation tree.
func (p *Pair) merge(b *work.Budget) bool {
	class := make([]Symbol, len(p.Rules))
	for s := range class {
		class[s] = Symbol(min(s, p.Letters))
	}
	size := p.Size()
	var leaders []Symbol
	for count := 1; ; count = len(leaders) {
		if !b.Spend(2 * size) {
			return false
		}
		if class, leaders = p.refine(class); len(leaders) == count || p.Letters+len(leaders) == len(class) {
			break
		}
	}
	p.rename(leaders, class)
	return true
}

// refine splits the classes by the bodies of their members, and lists the first member of each.
func (g *Grammar) refine(class []Symbol) (finer, leaders []Symbol) {
	var bodies Numbering[Symbol]
	var sets Numbering[int32]
	var set []int32
	finer = slices.Clone(class)
	named := map[int32]Symbol{}
	for head := g.Letters; head < len(g.Rules); head++ {
		set = set[:0]
		for _, body := range g.Rules[head] {
			var number int32
			for _, s := range body {
				number = bodies.Append(number, class[s])
			}
			set = append(set, number)
		}
		slices.Sort(set)
		signature := sets.Append(sets.Of(slices.Compact(set)), int32(class[head]))
		name, ok := named[signature]
		if !ok {
			name = Symbol(g.Letters + len(leaders))
			named[signature] = name
			leaders = append(leaders, Symbol(head))
		}
		finer[head] = name
	}
	return finer, leaders
}

// Identify makes y a name for x, which must derive the same words, and cleans the result. That keeps
// every language even if x uses y: the old languages solve the new equations, and without ε-rules and
// unit rules there is only one solution. It fails only if the budget is spent.
func (p *Pair) Identify(x, y Symbol, b *work.Budget) bool {
	names, kept := make([]Symbol, len(p.Rules)), p.Reachable(p.Start[:]...)
	kept = slices.DeleteFunc(kept, func(s Symbol) bool { return s == y })
	for letter := range Symbol(p.Letters) {
		names[letter] = letter
	}
	for i, s := range kept {
		names[s] = Symbol(p.Letters + i)
	}
	names[y] = names[x]
	p.rename(kept, names)
	return p.Clean(b)
}
