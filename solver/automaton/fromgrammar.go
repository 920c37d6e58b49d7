package automaton

import "grade/solver/grammar"

// onlyState is the state of the PDAs that are made from grammars.
const onlyState State = "q"

// FromGrammar gives the PDA that expands nonterminals and matches terminals on its stack. It has one
// state and accepts by empty stack.
func FromGrammar(g *grammar.Grammar) *PDA { return topDown(g, false) }

// FromGreibach gives a PDA with one state that accepts by empty stack, and reads the leading terminal
// of a rule as it applies the rule. For a grammar in Greibach form it has no ε-moves, but for a rule
// Start → ε. It has the language of any other grammar too.
func FromGreibach(g *grammar.Grammar) *PDA { return topDown(g, true) }

func topDown(g *grammar.Grammar, readFirst bool) *PDA {
	names := stackNames(g)
	p := &PDA{Start: onlyState, Bottom: Stack{names[g.Start.Symbol()]}, Accept: EmptyStack}
	var pushed []grammar.Terminal
	for _, r := range g.Rules {
		m := Move{From: onlyState, Pop: Stack{names[r.Head.Symbol()]}, To: onlyState}
		body := r.Body
		if readFirst && len(body) > 0 && body[0].IsTerminal() {
			m.Read, body = grammar.Word{body[0].Terminal()}, body[1:]
		}
		for _, s := range body {
			m.Push = append(m.Push, names[s])
			if s.IsTerminal() {
				pushed = append(pushed, s.Terminal())
			}
		}
		p.Moves = append(p.Moves, m)
	}
	for _, t := range grammar.NewAlphabet(pushed...) {
		p.Moves = append(p.Moves, Move{From: onlyState, Read: grammar.Word{t}, Pop: Stack{StackSymbol(t)}, To: onlyState})
	}
	return p
}

// stackNames lets every symbol keep its name, except a nonterminal that is named like a terminal.
func stackNames(g *grammar.Grammar) map[grammar.Symbol]StackSymbol {
	names := map[grammar.Symbol]StackSymbol{}
	taken := newNamer[StackSymbol]()
	for _, t := range g.Alphabet() {
		names[t.Symbol()] = taken.fresh(StackSymbol(t))
	}
	var namesakes []grammar.Nonterminal
	for _, n := range g.Nonterminals() {
		names[n.Symbol()] = StackSymbol(n)
		if !taken.claim(StackSymbol(n)) {
			namesakes = append(namesakes, n)
		}
	}
	for _, n := range namesakes {
		names[n.Symbol()] = taken.fresh(StackSymbol(n))
	}
	return names
}
