package automaton

import (
	"encoding/binary"
	"slices"
	"strconv"
	"strings"

	"grade/solver/grammar"
	"grade/solver/work"
)

// maxSubsetSize bounds the transitions of a subset construction, with the members of its subsets
// counted by the sixteen, to about 50 MB.
const maxSubsetSize = 1 << 18

// States lists the start state, the states of the transitions, then the other final states.
func (n *NFA) States() []State {
	var states numbering[State]
	states.add(n.Start)
	for _, t := range n.Transitions {
		states.add(t.From, t.To)
	}
	states.add(n.Final...)
	return states.values
}

// Alphabet gives the letters that the transitions read.
func (n *NFA) Alphabet() grammar.Alphabet {
	var letters []grammar.Terminal
	for _, t := range n.Transitions {
		letters = append(letters, t.Read...)
	}
	return grammar.NewAlphabet(letters...)
}

// Accepts reports whether w is in the language of n.
func (n *NFA) Accepts(w grammar.Word) bool {
	t := newTable(n)
	return t.accepts(t.after([]int{0}, w))
}

// Grammar gives a right-linear grammar for the language of n, without useless symbols. The state q1
// becomes the nonterminal Q1.
func (n *NFA) Grammar() *grammar.Grammar {
	names := nonterminalNamer(n.Alphabet())
	nameOf := map[State]grammar.Nonterminal{}
	for i, q := range n.States() {
		wish := strings.ToUpper(string(q))
		if stem := strings.TrimRight(wish, "0123456789"); len(stem) != 1 || stem < "A" || stem > "Z" {
			wish = "Q" + strconv.Itoa(i)
		}
		nameOf[q] = names.fresh(grammar.Nonterminal(wish))
	}
	bodies := map[State][]grammar.Sentential{}
	for _, t := range n.Transitions {
		bodies[t.From] = append(bodies[t.From], append(t.Read.Sentential(), nameOf[t.To].Symbol()))
	}
	for _, q := range n.Final {
		bodies[q] = append(bodies[q], nil)
	}
	var rules []grammar.Rule
	for _, q := range n.States() {
		for _, body := range bodies[q] {
			rules = append(rules, grammar.Rule{Head: nameOf[q], Body: body})
		}
	}
	return grammar.New(nameOf[n.Start], rules).Trim()
}

// PDA gives n as a PDA that accepts by final state and leaves its stack as it is.
func (n *NFA) PDA() *PDA {
	bottom := Stack{"Z"}
	p := &PDA{Start: n.Start, Bottom: bottom, Final: n.Final, Accept: FinalState}
	for _, t := range n.Transitions {
		p.Moves = append(p.Moves, Move{From: t.From, Read: t.Read, Pop: bottom, To: t.To, Push: bottom, Line: t.Line})
	}
	return p
}

// Deterministic gives an automaton for the words of n over the alphabet, by the subset construction.
// Each of its states q0, q1, ... has exactly one transition for each letter.
func (n *NFA) Deterministic(alphabet grammar.Alphabet, b *work.Budget) (*NFA, error) {
	return n.subsets(alphabet, true, b)
}

// Complement gives a deterministic automaton for the words over the alphabet that n does not accept.
func (n *NFA) Complement(alphabet grammar.Alphabet, b *work.Budget) (*NFA, error) {
	return n.subsets(alphabet, false, b)
}

func (n *NFA) subsets(alphabet grammar.Alphabet, accepting bool, b *work.Budget) (*NFA, error) {
	t := newTable(n)
	var keys numbering[string]
	var sets [][]int
	size := 0
	name := func(set []int) State {
		set = t.closure(set)
		slices.Sort(set)
		var key []byte
		for _, q := range set {
			key = binary.AppendUvarint(key, uint64(q))
		}
		i := keys.of(string(key))
		if i == len(sets) {
			sets = append(sets, set)
			size += len(set) / 16
		}
		return numberedState(i)
	}
	result := &NFA{Start: name([]int{0})}
	for i := 0; i < len(sets); i++ {
		from := numberedState(i)
		if t.accepts(sets[i]) == accepting {
			result.Final = append(result.Final, from)
		}
		for _, letter := range alphabet {
			read := grammar.Word{letter}
			result.Transitions = append(result.Transitions, Transition{From: from, Read: read, To: name(t.after(sets[i], read))})
			if size++; !b.Spend(entryCost+t.takeSteps()) || size > maxSubsetSize {
				return nil, work.ErrSpent
			}
		}
	}
	return result, nil
}
