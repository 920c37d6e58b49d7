package checker

import (
	"slices"

	"grade/exercises"
	"grade/exercises/notation"
	"grade/internal/document"
	"grade/internal/msg"
	"grade/solver/grammar"
)

const treeExample = "S(x S(x S(ε) y) y)"

var parseTreeKind = kind{
	Kind: exercises.Kind{Name: "parse-tree", Language: exercises.GrammarOnly, Keys: []exercises.Key{wordKey}},
	pose: func(p *poser) problem {
		p.question, p.input = msg.AskTree.With(), Input{Help: msg.HelpTree.With(), Example: treeExample}
		return parseTree{poseDerivation(p, grammar.Leftmost)}
	},
}

type parseTree struct{ *derivation }

func (t parseTree) solve() (Solution, error) {
	return Solution{Answer: notation.FormatTree(t.tree), Steps: []document.Block{document.Tree{Tree: t.tree}}}, nil
}

func (t parseTree) check(j *judgement, text string) error {
	tree, good, bad, err := t.readTree(j, text)
	if err != nil {
		return err
	}
	expected := len(t.model) - 1
	if yield := tree.Yield(); !slices.Equal(yield, t.letters) {
		j.mistake(Finding{Code: "wrong-word", Word: t.witness(yield), Message: msg.TreeWrongYield.With(t.word(yield), t.word(t.letters))})
		j.keepCount(good, max(good+bad, expected), false, msg.ScoreNodes)
		j.keep(quarter, "partial-credit", msg.ScoreOtherWord.With())
	} else if bad > 0 {
		j.keepCount(good, max(good+bad, expected), bad == 1 && 2*good >= expected, msg.ScoreNodes)
	}
	return nil
}

// readTree reads and shows a tree, and counts the inner nodes that are rules of the given grammar and
// those that are not. A root other than the start symbol counts as one of the latter.
func (s setting) readTree(j *judgement, text string) (tree *grammar.Tree, good, bad int, err error) {
	reading, err := notation.ReadTree(text, s.context)
	if err != nil {
		return nil, 0, 0, err
	}
	g, tree := s.context.Given, reading.Value
	j.notes(reading.Notes)
	if j.identity = notation.FormatTree(tree); len(drawn(tree)) > 0 {
		j.show(drawn(tree)...)
	} else {
		j.show(document.Verbatim{Text: j.identity})
	}
	if tree.Symbol != g.Start.Symbol() {
		bad++
		j.mistake(Finding{Code: "bad-step", Line: 1, Message: msg.TreeWrongRoot.With(formal(string(g.Start)), formal(tree.Symbol.String()))})
	}
	rules := g.ByHead()
	for _, node := range nodesOf(tree) {
		if node.Symbol.IsTerminal() && len(node.Children) == 0 {
			continue
		}
		used := grammar.Rule{Head: node.Symbol.Nonterminal(), Body: convert(node.Children, func(t *grammar.Tree) grammar.Symbol { return t.Symbol })}
		if !node.Symbol.IsTerminal() && slices.ContainsFunc(rules[used.Head], used.Equal) {
			good++
		} else if bad++; bad <= maxBadSteps {
			j.mistake(Finding{Code: "bad-step", Message: msg.TreeNoRule.With(treeOf(node), ruleOf(g, used))})
		}
	}
	return tree, good, bad, nil
}
