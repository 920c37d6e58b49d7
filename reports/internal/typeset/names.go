package typeset

import (
	"strings"

	"grade/internal/document"
	"grade/solver/grammar"
)

// A nameSet holds the names of nonterminals, states and stack symbols. The text alone cannot tell
// the nonterminal S1, whose 1 is an index, from an S before the terminal 1.
type nameSet map[string]bool

// has reports whether a run of letters and digits is a letter with an index, such as Y1, q0 or qf.
func (s nameSet) has(run string) bool {
	numbered := len(run) > 1 && strings.Trim(run[1:], "0123456789") == ""
	return run[0] == 'q' && (numbered || len(run) == 2 && s[run]) || numbered && s[run]
}

// add takes apart a name such as [p,Z0,q].
func (s nameSet) add(names ...string) {
	for _, name := range names {
		for run := range strings.FieldsFuncSeq(name, func(r rune) bool { return !isAlphanumeric(r) }) {
			s[run] = true
		}
	}
}

func (s nameSet) addForm(form grammar.Sentential) {
	for _, symbol := range form {
		if !symbol.IsTerminal() {
			s.add(symbol.String())
		}
	}
}

// namesIn is empty for prose, which names only what the blocks around it show.
func namesIn(blocks ...document.Block) nameSet {
	s := nameSet{}
	for _, block := range blocks {
		s.addBlock(block)
	}
	return s
}

func (s nameSet) addBlock(block document.Block) {
	switch b := block.(type) {
	case document.Grammar:
		for _, rule := range b.Grammar.Rules {
			s.add(string(rule.Head))
			s.addForm(rule.Body)
		}
	case document.Derivation:
		for _, form := range b.Forms {
			s.addForm(form)
		}
	case document.PDA:
		s.add(string(b.PDA.Start), join(b.PDA.Bottom, " "))
		for _, move := range b.PDA.Moves {
			s.add(string(move.From), string(move.To), join(move.Pop, " "), join(move.Push, " "))
		}
	case document.NFA:
		for _, t := range b.NFA.Transitions {
			s.add(string(t.From), string(t.To))
		}
	case document.Tree:
		budget := maxDrawnNodes
		nodeOf(b.Tree, &budget).visit(0, func(n *node, _ int) {
			if !n.leaf {
				s.add(n.label)
			}
		})
	}
}

// sections splits a document before each task.
func sections(blocks []document.Block) (all [][]document.Block) {
	start := 0
	for i, block := range blocks {
		if heading, ok := block.(document.Heading); ok && heading.Level <= 2 {
			all, start = append(all, blocks[start:i]), i
		}
	}
	return append(all, blocks[start:])
}
