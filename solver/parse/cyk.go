package parse

import (
	"slices"

	"grade/solver/grammar"
)

// A Table is the triangle of the CYK algorithm. Table[l-1][i-1] holds the nonterminals that derive
// the l letters from the i-th on. The table of ε has no rows.
type Table [][][]grammar.Nonterminal

// CYK fills the table of w for a grammar in Chomsky normal form, ignoring rules of other shapes.
// A cell is in the order of [grammar.Grammar.Nonterminals]. The time is that of the textbook, cubic
// in the length of w: this is for tables that people read, and [Recognizer] is for membership.
func CYK(g *grammar.Grammar, w grammar.Word) Table {
	names := g.Nonterminals()
	numbers := make(map[grammar.Symbol]symbol, len(names))
	for i, name := range names {
		numbers[name.Symbol()] = symbol(i)
	}
	var pairs []production
	for _, r := range g.Rules {
		if isPair(r) {
			pairs = append(pairs, production{numbers[r.Head.Symbol()], numbers[r.Body[0]], numbers[r.Body[1]]})
		}
	}
	table, rows := make(Table, len(w)), make([][]bool, len(w))
	cell := func(start, length int) []bool { return rows[length-1][start*len(names):][:len(names)] }
	for length := 1; length <= len(w); length++ {
		table[length-1] = make([][]grammar.Nonterminal, len(w)-length+1)
		rows[length-1] = make([]bool, len(table[length-1])*len(names))
		for start := range table[length-1] {
			here := cell(start, length)
			if length == 1 {
				for _, split := range table.Splits(g, w, start+1, 1) {
					here[numbers[split.Rule.Head.Symbol()]] = true
				}
			}
			for left := 1; left < length; left++ {
				combine(here, cell(start, left), cell(start+left, length-left), pairs)
			}
			table[length-1][start] = members(here, names)
		}
	}
	return table
}

func isPair(r grammar.Rule) bool {
	return len(r.Body) == 2 && !r.Body[0].IsTerminal() && !r.Body[1].IsTerminal()
}

func combine(cell, left, right []bool, pairs []production) {
	for _, p := range pairs {
		if left[p.left] && right[p.right] {
			cell[p.head] = true
		}
	}
}

func members(cell []bool, names []grammar.Nonterminal) []grammar.Nonterminal {
	var list []grammar.Nonterminal
	for i, in := range cell {
		if in {
			list = append(list, names[i])
		}
	}
	return list
}

// A Split is a reason for the head of a rule to be in a cell.
type Split struct {
	Rule grammar.Rule
	Left int // the length of the left part; 0 for a rule A → a
}

// Splits gives every way to put a symbol into the cell for length letters from start (counted from 1),
// by the length of the left part and then in the order of the rules. It trusts t's own shorter cells,
// so it tells what follows in a table with mistakes. Cells that t lacks count as empty.
func (t Table) Splits(g *grammar.Grammar, w grammar.Word, start, length int) []Split {
	if start < 1 || start+length-1 > len(w) {
		return nil
	}
	var splits []Split
	if length == 1 {
		for _, r := range g.Rules {
			if len(r.Body) == 1 && r.Body[0] == w[start-1].Symbol() {
				splits = append(splits, Split{Rule: r})
			}
		}
	}
	for left := 1; left < length; left++ {
		first, second := t.cell(start, left), t.cell(start+left, length-left)
		for _, r := range g.Rules {
			if isPair(r) && slices.Contains(first, r.Body[0].Nonterminal()) && slices.Contains(second, r.Body[1].Nonterminal()) {
				splits = append(splits, Split{r, left})
			}
		}
	}
	return splits
}

func (t Table) cell(start, length int) []grammar.Nonterminal {
	if length > len(t) || start > len(t[length-1]) {
		return nil
	}
	return t[length-1][start-1]
}
