package set

import (
	"errors"
	"math/bits"

	"grade/solver/grammar"
	"grade/solver/internal/seteval"
	"grade/solver/set/syntax"
	"grade/solver/work"
)

// ErrNoValue tells that a term or an exponent is negative, or has no value, for the given n.
var ErrNoValue = errors.New("the term is no natural number")

// patternSteps is ample for the largest tree and the longest word.
const patternSteps = 1 << 30

// A Pattern is a word that depends on one number, such as a^n b^n.
type Pattern struct {
	tree    *syntax.Node
	program *seteval.Program
}

// NewPattern makes a pattern of a word with at most one variable, which is a number.
func NewPattern(tree *syntax.Node) (*Pattern, error) {
	program, err := seteval.Compile(tree)
	if err != nil {
		return nil, err
	}
	if !tree.IsWord() || program.Words != 0 || bits.OnesCount64(uint64(program.Root.Free)) > 1 {
		return nil, ErrMalformed
	}
	return &Pattern{tree, program}, nil
}

// Syntax gives the tree that p was made of.
func (p *Pattern) Syntax() *syntax.Node { return p.tree }

// Alphabet gives the letters that occur in p.
func (p *Pattern) Alphabet() grammar.Alphabet { return p.program.Alphabet }

// with calls use with a machine in which the variable, if there is one, is n.
func (p *Pattern) with(n int, use func(*seteval.Machine) bool) bool {
	m := seteval.NewMachine(p.program, work.NewBudget(patternSteps))
	if p.program.Root.Free == 0 {
		return use(m)
	}
	return m.Assign(0, n, func() bool { return use(m) })
}

// At gives the word for n. The error is [ErrNoValue], or [work.ErrSpent] past 2²⁰ letters.
func (p *Pattern) At(n int) (grammar.Word, error) {
	if _, err := p.Count(n, p.Alphabet()); err != nil {
		return nil, err
	}
	var letters []byte
	if !p.with(n, func(m *seteval.Machine) (ok bool) { letters, ok = m.Word(p.program.Root); return ok }) {
		return nil, work.ErrSpent
	}
	word := make(grammar.Word, len(letters))
	for i, letter := range letters {
		word[i] = p.program.Alphabet[letter]
	}
	return word, nil
}

// Count gives how many letters of the word for n are among the given ones, without building it.
// The error is [ErrNoValue], or [work.ErrSpent] from 2⁶⁰ on.
func (p *Pattern) Count(n int, among grammar.Alphabet) (int, error) {
	letters := []byte{}
	for i, t := range p.program.Alphabet {
		if among.Has(t) {
			letters = append(letters, byte(i))
		}
	}
	count, err := 0, ErrNoValue
	p.with(n, func(m *seteval.Machine) bool {
		if size, ok := m.Size(p.program.Root, letters); ok && size < seteval.Unbounded {
			count, err = size, nil
		} else if !m.IsNoWord(p.program.Root) {
			err = work.ErrSpent
		}
		return true
	})
	return count, err
}

// A Term is arithmetic in one number, such as n! + 1.
type Term struct {
	tree  *syntax.Node
	power *Pattern // of one letter, with the term as its exponent
}

// NewTerm makes a term of a tree with at most one variable, which is a number.
func NewTerm(tree *syntax.Node) (*Term, error) {
	power, err := NewPattern(syntax.Apply(syntax.Power, &syntax.Node{Op: syntax.Letter, Name: "1"}, tree))
	if err != nil {
		return nil, err
	}
	return &Term{tree, power}, nil
}

// Syntax gives the tree that t was made of.
func (t *Term) Syntax() *syntax.Node { return t.tree }

// At gives the value for n. The error is [ErrNoValue], or [work.ErrSpent] from 2⁶⁰ on.
func (t *Term) At(n int) (int, error) { return t.power.Count(n, t.power.Alphabet()) }
