package rules

import (
	"slices"

	"grade/solver/grammar"
)

// otherStarts lists the heads that may be meant as the start if none is declared and g starts with
// its first head: S and the given grammar's start if the first head cannot reach them, S if it
// reaches every nonterminal, and a symbol that alone does so.
func otherStarts(g, given *grammar.Grammar) []grammar.Nonterminal {
	uses := usesOf(g)
	if len(uses.names) == 1 {
		return nil
	}
	var starts []grammar.Nonterminal
	add := func(n grammar.Nonterminal) {
		if n != g.Start && !slices.Contains(starts, n) {
			starts = append(starts, n)
		}
	}
	usual := []grammar.Nonterminal{"S"}
	if given != nil {
		usual = append(usual, given.Start)
	}
	for _, n := range usual {
		i, occurs := uses.index[n]
		if !occurs || i == 0 || !uses.isHead[i] {
			continue
		}
		if !uses.reachedFrom(0)[i] || n == "S" && !slices.Contains(uses.reachedFrom(i), false) {
			add(n)
		}
	}
	// A symbol that alone reaches all others is used by none of them.
	if root := slices.Index(uses.isUsed, false); root > 0 && !slices.Contains(uses.reachedFrom(root), false) {
		add(uses.names[root])
	}
	return starts
}

// A usage is the graph that leads from each nonterminal to the others on its right sides.
type usage struct {
	names          []grammar.Nonterminal // the start first
	index          map[grammar.Nonterminal]int
	next           [][]int
	isHead, isUsed []bool
}

func usesOf(g *grammar.Grammar) usage {
	names := g.Nonterminals()
	u := usage{
		names: names, index: make(map[grammar.Nonterminal]int, len(names)), next: make([][]int, len(names)),
		isHead: make([]bool, len(names)), isUsed: make([]bool, len(names)),
	}
	for i, n := range names {
		u.index[n] = i
	}
	for _, r := range g.Rules {
		from := u.index[r.Head]
		u.isHead[from] = true
		for _, s := range r.Body {
			if !s.IsTerminal() && s.Nonterminal() != r.Head {
				to := u.index[s.Nonterminal()]
				u.next[from], u.isUsed[to] = append(u.next[from], to), true
			}
		}
	}
	return u
}

func (u usage) reachedFrom(start int) []bool {
	reached := make([]bool, len(u.names))
	reached[start] = true
	for queue := []int{start}; len(queue) > 0; queue = queue[1:] {
		for _, to := range u.next[queue[0]] {
			if !reached[to] {
				reached[to], queue = true, append(queue, to)
			}
		}
	}
	return reached
}
