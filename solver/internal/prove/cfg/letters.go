package cfg

import (
	"slices"

	"grade/solver/work"
)

// MergeLetters keeps one of each set of letters that are interchangeable, such as the digits: where
// one of them stands in a rule, there is the same rule with each of the others. Then every language
// of the grammar is closed under exchanging them, so inclusions can be decided on the words that
// have only the letters kept. It fails only if the budget is spent.
func (p *Pair) MergeLetters(b *work.Budget) bool {
	type hole struct{ before, after int32 } // the head and the symbols before a place, and those after it
	var strings Numbering[Symbol]
	var sets Numbering[int32]
	numbers, holes := map[hole]int32{}, make([][]int32, p.Letters)
	for head, bodies := range p.Rules {
		for _, body := range bodies {
			after := make([]int32, len(body))
			for i := len(body) - 1; i > 0; i-- {
				after[i-1] = strings.Append(after[i], body[i])
			}
			before := strings.Append(0, Symbol(head))
			for i, s := range body {
				if h := (hole{before, after[i]}); p.IsLetter(s) {
					if numbers[h] == 0 {
						numbers[h] = int32(len(numbers) + 1)
					}
					holes[s] = append(holes[s], numbers[h])
				}
				before = strings.Append(before, s)
			}
		}
	}
	names, named := make([]Symbol, len(p.Rules)), map[int32]Symbol{}
	for letter, set := range holes {
		slices.Sort(set)
		number := sets.Of(set)
		if _, ok := named[number]; !ok {
			named[number] = Symbol(len(named))
		}
		names[letter] = named[number]
	}
	if len(named) == p.Letters {
		return b.Spend(p.Size())
	}
	var kept []Symbol
	for s := p.Letters; s < len(p.Rules); s++ {
		names[s], kept = Symbol(len(named)+len(kept)), append(kept, Symbol(s))
	}
	p.Letters = len(named)
	p.rename(kept, names)
	return p.Clean(b)
}
