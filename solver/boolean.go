package solver

// This file has intersection and complement, under which the context-free languages are not closed.
// Membership and word sets are always there; grammars and automata only where a construction is known.

import (
	"errors"
	"slices"

	"grade/solver/automaton"
	"grade/solver/grammar"
	"grade/solver/internal/wordset"
	"grade/solver/work"
)

// Intersect gives the words of all the languages. It has a grammar if all but one of them are regular.
// With no language there is no letter, and the result is {ε}.
func Intersect(ls ...*Language) *Language {
	if len(ls) == 0 {
		return Concat()
	}
	return &Language{intersection{slices.Clone(ls)}}
}

// Complement gives the words over the alphabet that are not in l. It has a grammar if l is regular or
// has a deterministic PDA.
func Complement(l *Language, alphabet grammar.Alphabet) *Language {
	return &Language{complement{l, alphabet}}
}

type intersection struct{ operands }

func (x intersection) contains(w grammar.Word, b *work.Budget) (bool, error) {
	for _, l := range x.operands {
		if in, err := l.Contains(w, b); !in || err != nil {
			return false, err
		}
	}
	return true, nil
}

func (x intersection) wordSets(store *wordset.Store) wordSets {
	return x.combine(store, store.Intersect)
}

// split gives the one operand that is not regular and the product of the others. Either may be nil.
func (x intersection) split(b *work.Budget) (other *Language, product *automaton.NFA, err error) {
	for _, l := range x.operands {
		n, err := l.NFA(b)
		switch {
		case errors.Is(err, ErrNoConstruction) && other == nil:
			other = l
		case err != nil:
			return nil, nil, err
		case product == nil:
			product = n
		case !b.Spend(productSteps(len(product.Transitions), n)):
			return nil, nil, work.ErrSpent
		default:
			product = automaton.IntersectNFA(product, n)
		}
	}
	return other, product, nil
}

// productSteps bounds the work for the product of n and an automaton of so many moves.
func productSteps(moves int, n *automaton.NFA) int { return 4 * (1 + moves) * (1 + len(n.Transitions)) }

func (x intersection) grammar(b *work.Budget) (*grammar.Grammar, error) {
	other, product, err := x.split(b)
	switch {
	case err != nil:
		return nil, err
	case other == nil:
		return product.Grammar(), nil
	}
	g, err := other.Grammar(b)
	if err != nil || product == nil {
		return g, err
	}
	return automaton.Intersect(g, product, b)
}

func (x intersection) pda(b *work.Budget) (*automaton.PDA, error) {
	other, product, err := x.split(b)
	switch {
	case err != nil:
		return nil, err
	case other == nil:
		return product.PDA(), nil
	}
	p, err := other.PDA(b)
	if err != nil || product == nil {
		return p, err
	}
	if !b.Spend(productSteps(len(p.Moves), product)) {
		return nil, work.ErrSpent
	}
	return p.Product(product), nil
}

func (x intersection) nfa(b *work.Budget) (*automaton.NFA, error) {
	other, product, err := x.split(b)
	if other != nil {
		return nil, ErrNoConstruction
	}
	return product, err
}

type complement struct {
	of      *Language
	letters grammar.Alphabet
}

func (c complement) alphabet() grammar.Alphabet { return c.letters }

func (c complement) contains(w grammar.Word, b *work.Budget) (bool, error) {
	if slices.ContainsFunc(w, func(t grammar.Terminal) bool { return !c.letters.Has(t) }) {
		return false, nil
	}
	in, err := c.of.Contains(w, b)
	return !in && err == nil, err
}

func (c complement) wordSets(store *wordset.Store) wordSets {
	return mapSets(store, c.of, func(words wordset.Set, length int) wordset.Set {
		return store.Minus(store.All(c.letters, length), words)
	})
}

func (c complement) grammar(b *work.Budget) (*grammar.Grammar, error) {
	if g, err := c.viaNFA(b); !errors.Is(err, ErrNoConstruction) {
		return g, err
	}
	p, err := c.viaPDA(b)
	if err != nil {
		return nil, err
	}
	return p.Grammar(b)
}

func (c complement) viaNFA(b *work.Budget) (*grammar.Grammar, error) {
	n, err := c.nfa(b)
	if err != nil {
		return nil, err
	}
	return n.Grammar(), nil
}

func (c complement) pda(b *work.Budget) (*automaton.PDA, error) {
	n, err := c.nfa(b)
	switch {
	case errors.Is(err, ErrNoConstruction):
		return c.viaPDA(b)
	case err != nil:
		return nil, err
	}
	return n.PDA(), nil
}

func (c complement) viaPDA(b *work.Budget) (*automaton.PDA, error) {
	machine, ok := c.of.source.(machineSource)
	if !ok {
		return nil, ErrNoConstruction
	}
	p, err := machine.pda(b)
	if err != nil {
		return nil, err
	}
	if !p.IsDeterministic() {
		return nil, ErrNoConstruction
	}
	return p.Complement(c.letters, b)
}

func (c complement) nfa(b *work.Budget) (*automaton.NFA, error) {
	n, err := c.of.NFA(b)
	if err != nil {
		return nil, err
	}
	return n.Complement(c.letters, b)
}
