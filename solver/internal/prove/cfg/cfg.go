// Package cfg holds two grammars side by side in the shape that the proof methods share: symbols
// are numbers, and there is no ε-rule, no unit rule and no useless symbol.
package cfg

import (
	"slices"

	"grade/solver/internal/binary"
)

// A Symbol is a letter or a nonterminal. The letters come first.
type Symbol = binary.Symbol

// A Form is a string of symbols. Forms are shared and never changed.
type Form []Symbol

// Replace gives the form with f[from:to] replaced by part.
func (f Form) Replace(from, to int, part Form) Form { return slices.Concat(f[:from], part, f[to:]) }

// A Grammar is a set of rules without a start symbol.
type Grammar struct {
	Letters int      // the symbols below this number are letters
	Rules   [][]Form // the bodies of each symbol; none for a letter
}

// IsLetter tells letters from nonterminals.
func (g *Grammar) IsLetter(s Symbol) bool { return int(s) < g.Letters }

// Add gives a new nonterminal with these bodies.
func (g *Grammar) Add(bodies ...Form) Symbol {
	g.Rules = append(g.Rules, bodies)
	return Symbol(len(g.Rules) - 1)
}

// Clone gives a grammar to which symbols can be added without changing g.
func (g *Grammar) Clone() *Grammar { return &Grammar{Letters: g.Letters, Rules: slices.Clone(g.Rules)} }

// Size counts the symbols and their occurrences in bodies.
func (g *Grammar) Size() int {
	size := len(g.Rules)
	for _, bodies := range g.Rules {
		for _, body := range bodies {
			size += len(body)
		}
	}
	return size
}

// Reachable lists the nonterminals that the roots reach, the roots first.
func (g *Grammar) Reachable(roots ...Symbol) []Symbol {
	seen := make([]bool, len(g.Rules))
	var list []Symbol
	visit := func(f Form) {
		for _, s := range f {
			if !g.IsLetter(s) && !seen[s] {
				seen[s] = true
				list = append(list, s)
			}
		}
	}
	visit(roots)
	for i := 0; i < len(list); i++ {
		for _, body := range g.Rules[list[i]] {
			visit(body)
		}
	}
	return list
}

// Components gives the classes of mutually recursive nonterminals that the roots reach, each after
// those that it uses, and for each symbol the number of its class, or -1.
func (g *Grammar) Components(roots ...Symbol) (classes [][]Symbol, of []int) {
	edges := make([][]Symbol, len(g.Rules))
	for _, head := range g.Reachable(roots...) {
		// The loop tells the symbols that were reached from the others.
		edges[head] = append(slices.Concat(g.Rules[head]...), head)
	}
	classes = slices.DeleteFunc(binary.Components(edges), func(c []Symbol) bool { return edges[c[0]] == nil })
	of = slices.Repeat([]int{-1}, len(g.Rules))
	for i, class := range classes {
		for _, s := range class {
			of[s] = i
		}
	}
	return classes, of
}

// distinct sorts the forms in place and drops repetitions.
func distinct(forms []Form) []Form {
	slices.SortFunc(forms, slices.Compare)
	return slices.CompactFunc(forms, slices.Equal)
}
