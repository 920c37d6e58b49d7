package typeset

import (
	"strings"

	"grade/internal/document"
	"grade/internal/fixture"
	"grade/internal/msg"
	"grade/solver/automaton"
	"grade/solver/grammar"
)

func said(s string) msg.Message { return msg.Of(msg.Text(s)) }

func formal(s string) msg.Message { return msg.Of(msg.Formal(s)) }

func inner(name string, children ...*grammar.Tree) *grammar.Tree {
	return &grammar.Tree{Symbol: grammar.Nonterminal(name).Symbol(), Children: children}
}

func leaf(name string) *grammar.Tree { return &grammar.Tree{Symbol: grammar.Terminal(name).Symbol()} }

func stackOf(names string) automaton.Stack {
	var stack automaton.Stack
	for _, name := range fixture.Word(names) {
		stack = append(stack, automaton.StackSymbol(name))
	}
	return stack
}

// pda reads moves such as "p a Z q AZ", separated by semicolons.
func pda(final automaton.State, moves string) document.PDA {
	p := &automaton.PDA{Bottom: stackOf("Z"), Final: []automaton.State{final}, Accept: automaton.FinalState}
	for move := range strings.SplitSeq(moves, ";") {
		f := strings.Fields(move)
		p.Moves = append(p.Moves, automaton.Move{From: automaton.State(f[0]), Read: fixture.Word(f[1]), Pop: stackOf(f[2]), To: automaton.State(f[3]), Push: stackOf(f[4])})
	}
	p.Start = p.Moves[0].From
	return document.PDA{PDA: p}
}

// nfa reads transitions such as "p a q", separated by semicolons.
func nfa(final automaton.State, transitions string) document.NFA {
	n := &automaton.NFA{Final: []automaton.State{final}}
	for transition := range strings.SplitSeq(transitions, ";") {
		f := strings.Fields(transition)
		n.Transitions = append(n.Transitions, automaton.Transition{From: automaton.State(f[0]), Read: fixture.Word(f[1]), To: automaton.State(f[2])})
	}
	n.Start = n.Transitions[0].From
	return document.NFA{NFA: n}
}

func smallCYK(layout document.Layout) document.CYK {
	cell := func(mark document.Mark, symbols ...grammar.Nonterminal) document.Cell {
		return document.Cell{Symbols: symbols, Mark: mark}
	}
	return document.CYK{Word: fixture.Word("abb"), Layout: layout, Rows: [][]document.Cell{
		{cell("", "A"), cell("", "B", "C"), cell("", "B")},
		{cell(document.Wrong, "S"), cell("")},
		{cell(document.FollowThrough, "T")},
	}}
}

// everyBlock has each type of block, with the given text wherever a user's text can stand.
func everyBlock(user string) []document.Block {
	name, letter, state := grammar.Nonterminal(user), grammar.Terminal(user), automaton.State(user)
	form := grammar.Sentential{letter.Symbol(), name.Symbol()}
	stack := automaton.Stack{automaton.StackSymbol(user)}
	return []document.Block{
		document.Heading{Level: 2, Text: said(user)},
		document.Heading{Level: 3, Text: formal(user)},
		document.Paragraph{Text: said(user)},
		document.Paragraph{Text: formal(user)},
		document.List{Items: []msg.Message{said(user), formal(user)}},
		document.Verbatim{Text: user},
		document.Table{Header: []msg.Message{said(user), formal(user)}, Rows: [][]msg.Message{{said(user), formal(user)}, {formal(user)}}},
		document.Grammar{Grammar: grammar.New(name, []grammar.Rule{{Head: name, Body: form}})},
		document.PDA{PDA: &automaton.PDA{Start: state, Bottom: stack, Moves: []automaton.Move{{From: state, Read: grammar.Word{letter}, Pop: stack, To: state}}}},
		document.NFA{NFA: &automaton.NFA{Start: state, Final: []automaton.State{state}}},
		document.Tree{Tree: inner(user, leaf(user))},
		document.Derivation{Forms: grammar.Derivation{form, form}},
		document.Run{Run: automaton.Run{{State: state, Input: grammar.Word{letter}, Stack: stack}}},
		document.CYK{Word: grammar.Word{letter}, Rows: [][]document.Cell{{{Symbols: []grammar.Nonterminal{name}, Mark: document.Wrong}}}},
	}
}
