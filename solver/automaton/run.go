package automaton

import (
	"grade/solver/grammar"
	"grade/solver/work"
)

// maxRunSize bounds the configurations of a run, and the stack symbols in them, to about 70 MB.
const maxRunSize = 1 << 22

// Run gives a shortest accepting run of p on w, or nil if there is none. It does not simulate, so it
// is exact even if p can push for ever. The work is at most cubic in the length of w.
func (p *PDA) Run(w grammar.Word, b *work.Budget) (Run, error) {
	s := newSaturation(newMachine(p), b)
	s.input, s.hasInput = w, true
	for {
		t, err := s.next()
		if t == noTriple {
			return nil, err
		}
		if found := s.triples[t]; found.goal == 0 && int(found.to.read) == len(w) {
			return s.replay(p, t)
		}
	}
}

// replay carries out the moves of a triple's run.
func (s *saturation) replay(p *PDA, whole tripleID) (Run, error) {
	const configurationSize = 4 // in stack symbols
	run := Run{p.Initial(s.input)}
	size := 0
	for todo := []tripleID{whole}; len(todo) > 0; {
		id := todo[len(todo)-1]
		todo = todo[:len(todo)-1]
		if s.lengthOf(id) == 0 {
			continue
		}
		t := s.triples[id]
		todo = append(todo, t.second, t.first)
		if t.move == noMove {
			continue
		}
		c, _ := p.Moves[t.move].Apply(run[len(run)-1])
		run = append(run, c)
		size += configurationSize + len(c.Stack)
		if !s.budget.Spend(configurationSize+len(c.Stack)/configurationSize) || size > maxRunSize {
			return nil, work.ErrSpent
		}
	}
	return run, nil
}
