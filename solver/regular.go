package solver

// This file has the exact comparisons. Whether a context-free language lies within a regular one is
// decidable, and two regular languages are compared both ways at once.

import (
	"slices"

	"grade/solver/automaton"
	"grade/solver/grammar"
	"grade/solver/work"
)

// A regularOutcome has the shortest, then first, witnesses other than ε, as far as they could be found.
type regularOutcome struct {
	missing, extra grammar.Word
	equal          bool // but for ε
}

func compareRegular(sides [2]side, alphabet grammar.Alphabet, b *work.Budget) regularOutcome {
	var outside [2]*automaton.NFA // deterministic; nil where none is known
	for i, s := range sides {
		withShare(b, 2, func(b *work.Budget) {
			if n, err := s.language.NFA(b); err == nil {
				outside[i], _ = n.Complement(alphabet, b) // nil if it is too large
			}
		})
	}
	switch {
	case outside[0] != nil && outside[1] != nil:
		return compareDFAs(newDFA(outside[0], alphabet), newDFA(outside[1], alphabet), alphabet, b)
	case outside[0] != nil:
		return regularOutcome{extra: firstCommon(sides[1], outside[0], b)}
	case outside[1] != nil:
		return regularOutcome{missing: firstCommon(sides[0], outside[1], b)}
	}
	return regularOutcome{}
}

// firstCommon gives the first word but ε of both a side and n, and nil if none is found.
func firstCommon(s side, n *automaton.NFA, b *work.Budget) grammar.Word {
	if s.grammar == nil {
		return nil
	}
	common, err := automaton.Intersect(s.grammar.g, n, b)
	if err != nil {
		return nil
	}
	if words, _ := withoutEpsilon(common).Words(-1, 1, b); len(words) > 0 {
		return words[0]
	}
	return nil
}

// A dfa is a complete deterministic automaton that starts in state 0.
type dfa struct {
	next  []int // by state and letter
	final []bool
}

func newDFA(n *automaton.NFA, alphabet grammar.Alphabet) dfa {
	numbers := map[automaton.State]int{}
	for i, state := range n.States() {
		numbers[state] = i
	}
	d := dfa{make([]int, len(numbers)*len(alphabet)), make([]bool, len(numbers))}
	for _, t := range n.Transitions {
		letter, _ := slices.BinarySearch(alphabet, t.Read[0])
		d.next[numbers[t.From]*len(alphabet)+letter] = numbers[t.To]
	}
	for _, state := range n.Final {
		d.final[numbers[state]] = true
	}
	return d
}

// compareDFAs searches the product of the automata for the two complements, breadth first.
func compareDFAs(notReference, notAnswer dfa, alphabet grammar.Alphabet, b *work.Budget) regularOutcome {
	type visit struct {
		states         [2]int
		parent, letter int
	}
	queue, seen := []visit{{}}, map[[2]int]bool{}
	word := func(i int) (w grammar.Word) {
		for ; i > 0; i = queue[i].parent {
			w = append(w, alphabet[queue[i].letter])
		}
		slices.Reverse(w)
		return w
	}
	var found regularOutcome
	for i := 0; i < len(queue) && (found.missing == nil || found.extra == nil); i++ {
		if !b.Spend(4 + 2*len(alphabet)) {
			return found
		}
		p, q := queue[i].states[0], queue[i].states[1]
		switch {
		case found.missing == nil && !notReference.final[p] && notAnswer.final[q]:
			found.missing = word(i) // nil for ε
		case found.extra == nil && notReference.final[p] && !notAnswer.final[q]:
			found.extra = word(i)
		}
		for letter := range alphabet {
			next := [2]int{notReference.next[p*len(alphabet)+letter], notAnswer.next[q*len(alphabet)+letter]}
			if !seen[next] {
				seen[next], queue = true, append(queue, visit{next, i, letter})
			}
		}
	}
	found.equal = found.missing == nil && found.extra == nil
	return found
}
