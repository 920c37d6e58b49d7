package solver

import (
	"slices"
	"sync"

	"grade/solver/automaton"
	"grade/solver/grammar"
	"grade/solver/internal/binary"
	"grade/solver/internal/setwords"
	"grade/solver/internal/wordset"
	"grade/solver/parse"
	"grade/solver/set"
	"grade/solver/work"
)

// OfGrammar gives the language that g generates.
func OfGrammar(g *grammar.Grammar) *Language { return &Language{newGrammarSource(g)} }

// OfPDA gives the language that p accepts.
func OfPDA(p *automaton.PDA) *Language {
	s := pdaSource{p: p}
	s.parser = parserOf(s)
	return &Language{s}
}

// OfNFA gives the language that n accepts.
func OfNFA(n *automaton.NFA) *Language { return &Language{nfaSource{n}} }

// OfSet gives the language that s describes.
func OfSet(s *set.Set) *Language { return &Language{setSource{s}} }

type grammarSource struct {
	g          *grammar.Grammar
	recognizer func() *parse.Recognizer
	binary     func() *binary.Grammar
}

func newGrammarSource(g *grammar.Grammar) *grammarSource {
	return &grammarSource{
		g:          g,
		recognizer: sync.OnceValue(func() *parse.Recognizer { return parse.NewRecognizer(g) }),
		binary:     sync.OnceValue(func() *binary.Grammar { return binary.New(g) }),
	}
}

func (s *grammarSource) alphabet() grammar.Alphabet { return s.g.Alphabet() }

func (s *grammarSource) contains(w grammar.Word, b *work.Budget) (bool, error) {
	return s.recognizer().Accepts(w, b)
}

func (s *grammarSource) wordSets(store *wordset.Store) wordSets {
	g := s.binary()
	table := wordset.NewBinaryTable(store, g, g.Start)
	return func(length int) (wordset.Set, error) { return table.SymbolWords(g.Start, length) }
}

func (s *grammarSource) grammar(*work.Budget) (*grammar.Grammar, error) { return s.g, nil }

func (s *grammarSource) nfa(*work.Budget) (*automaton.NFA, error) { return linearNFA(s.g) }

// linearNFA gives the automaton of a grammar whose useful rules are all right-linear or all left-linear.
func linearNFA(g *grammar.Grammar) (*automaton.NFA, error) {
	g = g.Trim()
	if n, ok := rightLinearNFA(g); ok {
		return n, nil
	}
	if n, ok := rightLinearNFA(g.Reverse()); ok {
		return n.Reverse(), nil
	}
	return nil, ErrNoConstruction
}

// rightLinearNFA makes a state of each nonterminal, and adds a final one.
func rightLinearNFA(g *grammar.Grammar) (*automaton.NFA, bool) {
	final := grammar.Nonterminal("qf")
	for names := g.Nonterminals(); slices.Contains(names, final); {
		final += "'"
	}
	n := &automaton.NFA{Start: automaton.State(g.Start), Final: []automaton.State{automaton.State(final)}}
	for _, r := range g.Rules {
		body, to := r.Body, final
		if last := len(body) - 1; last >= 0 && !body[last].IsTerminal() {
			body, to = body[:last], body[last].Nonterminal()
		}
		read, ok := body.Word()
		if !ok {
			return nil, false
		}
		n.Transitions = append(n.Transitions, automaton.Transition{From: automaton.State(r.Head), Read: read, To: automaton.State(to)})
	}
	return n, true
}

type pdaSource struct {
	p      *automaton.PDA
	parser func() *grammarSource
}

// maxRunWord is the longest word on which a PDA is run. For more, its grammar's parser is far cheaper.
const maxRunWord = 200

func (s pdaSource) alphabet() grammar.Alphabet { return s.p.Alphabet() }

func (s pdaSource) contains(w grammar.Word, b *work.Budget) (bool, error) {
	if len(w) > maxRunWord && s.parser() != nil {
		return s.parser().contains(w, b)
	}
	run, err := s.p.Run(w, b)
	return run != nil, err
}

// wordSets go through the triple construction. Where that is too large, running the PDA on every word
// still gives the shortest ones.
func (s pdaSource) wordSets(store *wordset.Store) wordSets {
	var g *grammar.Grammar
	var err error
	withShare(store.Budget(), 2, func(b *work.Budget) { g, err = s.p.Grammar(b) })
	if err == nil {
		return newGrammarSource(g).wordSets(store)
	}
	alphabet := s.alphabet()
	return inOrder(store, func(length int, _ []wordset.Set) (wordset.Set, error) {
		words := wordset.Empty
		for w := range store.Words(store.All(alphabet, length)) {
			store.Budget().Spend(len(s.p.Moves))
			in, err := s.contains(w, store.Budget())
			if err != nil {
				return wordset.Empty, err
			}
			if in {
				words = store.Union(words, store.Word(w))
			}
		}
		return words, nil
	})
}

func (s pdaSource) grammar(b *work.Budget) (*grammar.Grammar, error) { return s.p.Grammar(b) }

func (s pdaSource) pda(*work.Budget) (*automaton.PDA, error) { return s.p, nil }

func (pdaSource) nfa(*work.Budget) (*automaton.NFA, error) { return nil, ErrNoConstruction }

type nfaSource struct{ n *automaton.NFA }

func (s nfaSource) alphabet() grammar.Alphabet { return s.n.Alphabet() }

func (s nfaSource) contains(w grammar.Word, b *work.Budget) (bool, error) {
	if !b.Spend(len(s.n.Transitions) + len(w)*(1+len(s.n.Transitions)/8)) {
		return false, work.ErrSpent
	}
	return s.n.Accepts(w), nil
}

func (s nfaSource) wordSets(store *wordset.Store) wordSets {
	return newGrammarSource(s.n.Grammar()).wordSets(store)
}

func (s nfaSource) grammar(*work.Budget) (*grammar.Grammar, error) { return s.n.Grammar(), nil }

func (s nfaSource) pda(*work.Budget) (*automaton.PDA, error) { return s.n.PDA(), nil }

func (s nfaSource) nfa(*work.Budget) (*automaton.NFA, error) { return s.n, nil }

type setSource struct{ s *set.Set }

func (s setSource) alphabet() grammar.Alphabet { return s.s.Alphabet() }

func (s setSource) contains(w grammar.Word, b *work.Budget) (bool, error) { return s.s.Contains(w, b) }

func (s setSource) wordSets(store *wordset.Store) wordSets {
	return inOrder(store, func(length int, _ []wordset.Set) (wordset.Set, error) {
		return setwords.Words(s.s, store, length, store.Budget())
	})
}

func (s setSource) grammar(b *work.Budget) (*grammar.Grammar, error) {
	if g, ok := s.s.Grammar(b); ok {
		return g, nil
	}
	if err := b.Err(); err != nil {
		return nil, err
	}
	return nil, ErrNoConstruction
}

func (s setSource) nfa(b *work.Budget) (*automaton.NFA, error) {
	g, err := s.grammar(b)
	if err != nil {
		return nil, err
	}
	return linearNFA(g)
}
