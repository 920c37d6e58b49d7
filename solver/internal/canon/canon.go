// Package canon names and orders a grammar's nonterminals and rules by their structure alone.
//
// Each nonterminal gets a colour, a hash of the colours in the rules that it occurs in, until no
// colour splits any more (colour refinement). Where several still share a colour, the one whose
// singling out gives the least outcome is singled out, and refinement goes on. The colours only
// choose an order: the key spells out every rule, so different grammars never share one. The converse
// is as hard as graph isomorphism. It can fail for highly regular grammars and past maxWork; then
// the same grammar under other names merely gets another key.
package canon

import (
	"cmp"
	"encoding/binary"
	"slices"
	"strconv"

	"grade/solver/grammar"
)

// A Form is a grammar in canonical order: the start symbol first, then outwards from it.
type Form struct {
	Key   string                // the whole grammar but for the names of its nonterminals
	Names []grammar.Nonterminal // the original name of each nonterminal, by its number

	alphabet grammar.Alphabet
	rules    []rule
}

// A rule is its head and then its body. Nonterminals count from 0 and terminals down from -1.
type rule []int32

// Of gives the canonical form of g.
func Of(g *grammar.Grammar) *Form {
	f := number(g)
	f.renumber(ranks(colour(f.rules, len(f.Names))))
	f.renumber(f.outwards())
	key := binary.AppendUvarint(make([]byte, 0, 8*len(f.rules)+16), uint64(len(f.alphabet)))
	for _, t := range f.alphabet {
		key = append(binary.AppendUvarint(key, uint64(len(t))), t...)
	}
	for _, r := range f.rules {
		key = binary.AppendUvarint(key, uint64(len(r)))
		for _, s := range r {
			key = binary.AppendVarint(key, int64(s))
		}
	}
	f.Key = string(key)
	return f
}

// number numbers the nonterminals as they occur, so the start symbol is 0.
func number(g *grammar.Grammar) *Form {
	f := &Form{alphabet: g.Alphabet(), rules: make([]rule, len(g.Rules))}
	numbers := map[grammar.Nonterminal]int32{}
	nonterminal := func(n grammar.Nonterminal) int32 {
		i, ok := numbers[n]
		if !ok {
			i = int32(len(f.Names))
			numbers[n], f.Names = i, append(f.Names, n)
		}
		return i
	}
	nonterminal(g.Start)
	for i, r := range g.Rules {
		f.rules[i] = append(make(rule, 0, 1+len(r.Body)), nonterminal(r.Head))
		for _, s := range r.Body {
			if s.IsTerminal() {
				letter, _ := slices.BinarySearch(f.alphabet, s.Terminal())
				f.rules[i] = append(f.rules[i], int32(-1-letter))
			} else {
				f.rules[i] = append(f.rules[i], nonterminal(s.Nonterminal()))
			}
		}
	}
	return f
}

// ranks numbers the nonterminals by their colours, except that the start symbol stays 0.
func ranks(colours []uint64) []int32 {
	order := make([]int32, len(colours))
	for i := range order {
		order[i] = int32(i)
	}
	slices.SortStableFunc(order[1:], func(a, b int32) int { return cmp.Compare(colours[a], colours[b]) })
	numbers := make([]int32, len(order))
	for rank, n := range order {
		numbers[n] = int32(rank)
	}
	return numbers
}

// outwards numbers the nonterminals breadth first. The rules must be sorted.
func (f *Form) outwards() []int32 {
	numbers := slices.Repeat([]int32{-1}, len(f.Names))
	order := make([]int32, 0, len(numbers))
	visit := func(s int32) {
		if s >= 0 && numbers[s] < 0 {
			numbers[s], order = int32(len(order)), append(order, s)
		}
	}
	for root, next := int32(0), 0; next < len(numbers); root++ {
		for visit(root); next < len(order); next++ {
			i, _ := slices.BinarySearchFunc(f.rules, order[next], func(r rule, head int32) int { return cmp.Compare(r[0], head) })
			for ; i < len(f.rules) && f.rules[i][0] == order[next]; i++ {
				for _, s := range f.rules[i] {
					visit(s)
				}
			}
		}
	}
	return numbers
}

// renumber gives each nonterminal its new number and sorts the rules.
func (f *Form) renumber(numbers []int32) {
	names := make([]grammar.Nonterminal, len(numbers))
	for old, n := range numbers {
		names[n] = f.Names[old]
	}
	f.Names = names
	for _, r := range f.rules {
		for i, s := range r {
			if s >= 0 {
				r[i] = numbers[s]
			}
		}
	}
	slices.SortFunc(f.rules, slices.Compare)
}

// Grammar gives the grammar in canonical order, with nonterminals named by their numbers.
func (f *Form) Grammar() *grammar.Grammar {
	names := make([]grammar.Nonterminal, len(f.Names))
	for i := range names {
		names[i] = grammar.Nonterminal("N" + strconv.Itoa(i))
	}
	g := &grammar.Grammar{Start: names[0], Rules: make([]grammar.Rule, len(f.rules))}
	for i, r := range f.rules {
		body := make(grammar.Sentential, len(r)-1)
		for j, s := range r[1:] {
			if s >= 0 {
				body[j] = names[s].Symbol()
			} else {
				body[j] = f.alphabet[-1-s].Symbol()
			}
		}
		g.Rules[i] = grammar.Rule{Head: names[r[0]], Body: body}
	}
	return g
}

// Original gives the original name of a nonterminal of [Form.Grammar].
func (f *Form) Original(n grammar.Nonterminal) grammar.Nonterminal {
	i, _ := strconv.Atoi(string(n[1:]))
	return f.Names[i]
}

// OriginalRule gives a rule over the nonterminals of [Form.Grammar] in the original names.
func (f *Form) OriginalRule(r grammar.Rule) grammar.Rule {
	body := slices.Clone(r.Body)
	for i, s := range body {
		if !s.IsTerminal() {
			body[i] = f.Original(s.Nonterminal()).Symbol()
		}
	}
	return grammar.Rule{Head: f.Original(r.Head), Body: body}
}
