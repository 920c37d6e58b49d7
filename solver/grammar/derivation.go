package grammar

import (
	"encoding/binary"
	"slices"
)

// A Derivation is sentential forms, each of which follows from the one before by one rule.
type Derivation []Sentential

// An Order says which nonterminal a derivation replaces next.
type Order string

// The orders.
const (
	AnyOrder  Order = "any"
	Leftmost  Order = "leftmost"
	Rightmost Order = "rightmost"
)

// An Application is a rule applied to the symbol with index At of a form.
type Application struct {
	At   int
	Rule Rule
}

// Applications gives every way to get from one form to the other in a single step, from left to right.
func (g *Grammar) Applications(from, to Sentential) []Application {
	length, shorter := len(to)-len(from)+1, min(len(from), len(to))
	prefix, suffix := 0, 0
	for prefix < shorter && from[prefix] == to[prefix] {
		prefix++
	}
	for suffix < shorter && from[len(from)-1-suffix] == to[len(to)-1-suffix] {
		suffix++
	}
	var applications []Application
	for at := max(len(from)-1-suffix, 0); length >= 0 && at <= min(prefix, len(from)-1); at++ {
		if from[at].terminal {
			continue
		}
		needed := Rule{Head: from[at].Nonterminal(), Body: to[at : at+length]}
		if i := slices.IndexFunc(g.Rules, needed.Equal); i >= 0 {
			applications = append(applications, Application{at, g.Rules[i]})
		}
	}
	return applications
}

// Trees gives up to limit different trees that a derivation may stand for: SS ⇒ SSS does not say which
// S was replaced. It gives none unless d leads from one symbol to a word by g's rules.
//
// It works backwards, with the rows of subtrees that may hang under each form. Undoing a step turns
// different rows into different rows, so it is enough to keep limit of them.
func (g *Grammar) Trees(d Derivation, limit int) []*Tree {
	if len(d) == 0 || len(d[0]) != 1 || limit < 1 {
		return nil
	}
	word, complete := d[len(d)-1].Word()
	if !complete {
		return nil
	}
	pool := treePool{numbers: map[string]int{}}
	rows := [][]int{make([]int, len(word))}
	for i, t := range word {
		rows[0][i] = pool.number(t.Symbol(), nil)
	}
	for i := len(d) - 1; i > 0; i-- {
		rows = pool.undo(rows, g.Applications(d[i-1], d[i]), limit)
	}
	var trees []*Tree
	for _, row := range rows {
		trees = append(trees, pool.trees[row[0]])
	}
	return trees
}

// A treePool gives equal trees the same number.
type treePool struct {
	trees   []*Tree
	numbers map[string]int
}

func (p *treePool) number(root Symbol, children []int) int {
	key := Rule{Body: Sentential{root}}.appendKey(binary.AppendUvarint(nil, uint64(len(root.name))))
	for _, child := range children {
		key = binary.AppendUvarint(key, uint64(child))
	}
	n, known := p.numbers[string(key)]
	if !known {
		tree := &Tree{Symbol: root}
		for _, child := range children {
			tree.Children = append(tree.Children, p.trees[child])
		}
		n = len(p.trees)
		p.numbers[string(key)], p.trees = n, append(p.trees, tree)
	}
	return n
}

// undo gives up to limit different rows for the form before a step.
func (p *treePool) undo(rows [][]int, applications []Application, limit int) [][]int {
	var earlier [][]int
	for _, a := range applications {
		for _, row := range rows {
			end := a.At + len(a.Rule.Body)
			joined := slices.Concat(row[:a.At], []int{p.number(a.Rule.Head.Symbol(), row[a.At:end])}, row[end:])
			if !slices.ContainsFunc(earlier, func(other []int) bool { return slices.Equal(other, joined) }) {
				earlier = append(earlier, joined)
			}
			if len(earlier) == limit {
				return earlier
			}
		}
	}
	return earlier
}
