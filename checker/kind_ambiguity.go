package checker

import (
	"slices"

	"grade/exercises"
	"grade/exercises/notation"
	"grade/internal/document"
	"grade/internal/msg"
	"grade/solver"
	"grade/solver/grammar"
	"grade/solver/parse"
)

var ambiguityKind = kind{
	Kind: exercises.Kind{Name: "ambiguity", Language: exercises.GrammarOnly},
	pose: func(p *poser) problem {
		p.showLanguage()
		p.question = msg.AskAmbiguity.With()
		p.input = Input{Help: msg.HelpAmbiguity.With(), Blank: blankParts("first", "second"),
			Example: labelled("first", "S => SS => xS => xx", "second", "S(x S(x))")}
		word, depth, _ := solver.Ambiguity(p.Source.Grammar, p.Effort)
		if word == nil && p.Solution == nil && !p.sheet.Handout {
			return p.fail("grammar", codeNoAnswer, msg.PoseNotAmbiguous.With(msg.Int(max(depth, 0))))
		}
		return ambiguity{setting: p.setting(), shortest: word}
	},
}

type ambiguity struct {
	setting
	shortest *grammar.Word // nil if it lies beyond the search
}

func (a ambiguity) solve() (Solution, error) {
	if a.shortest == nil {
		return Solution{}, errNoModel
	}
	trees, err := parse.Trees(a.context.Given, *a.shortest, 2, a.budget())
	if err != nil || len(trees) < 2 {
		return Solution{}, errNoModel
	}
	return Solution{
		Answer: labelled("first", notation.FormatTree(trees[0]), "second", notation.FormatTree(trees[1])),
		Steps:  []document.Block{say(msg.SolveAmbiguous, a.word(*a.shortest)), document.Tree{Tree: trees[0]}, document.Tree{Tree: trees[1]}},
	}, nil
}

func (a ambiguity) check(j *judgement, text string) error {
	parts, err := a.readParts(text, "first", "second")
	if err != nil {
		return err
	}
	if delete(parts, ""); len(parts) == 0 {
		return errNoLabels("first", "second")
	}
	var sides [][]*grammar.Tree // of each valid part, the trees that it may stand for
	var identities []string
	for _, label := range []string{"first", "second"} {
		if _, ok := parts[label]; !ok {
			j.missingPart(label)
			continue
		}
		judged, err := j.part(parts[label], func(j *judgement, text string) error {
			trees, err := a.treesOf(j, text)
			if len(trees) > 0 {
				sides = append(sides, trees)
			}
			return err
		})
		if err != nil {
			return err
		}
		identities = append(identities, judged.identity)
	}
	if len(sides) == 2 {
		switch first, second := sides[0][0].Yield(), sides[1][0].Yield(); {
		case !slices.Equal(first, second):
			j.mistake(Finding{Code: "different-words", Message: msg.AmbiguityTwoWords.With(a.word(first), a.word(second))})
		case identities[0] == identities[1] || len(sides[0]) == 1 && len(sides[1]) == 1 && sides[0][0].Equal(sides[1][0]):
			j.mistake(Finding{Code: "same-tree", Message: msg.AmbiguitySameTree.With(), Evidence: drawn(sides[0][0])})
		default:
			return nil
		}
	}
	return a.score(j, sides)
}

// treesOf gives up to two trees that a part may stand for, and none if it has a mistake.
func (a ambiguity) treesOf(j *judgement, text string) ([]*grammar.Tree, error) {
	g := a.context.Given
	if !notation.IsDerivation(text) {
		tree, _, bad, err := a.readTree(j, text)
		if err != nil || bad > 0 {
			return nil, err
		}
		return []*grammar.Tree{tree}, nil
	}
	lines, fromStart, err := a.readDerivation(j, text)
	if err != nil {
		return nil, err
	}
	if bad, err := a.checkSteps(j, lines, grammar.AnyOrder, false); err != nil || len(bad) > 0 || !fromStart {
		return nil, err
	}
	end := lines[len(lines)-1]
	if _, ok := end.Form.Word(); !ok {
		j.mistake(Finding{Code: "wrong-word", Line: end.Line, Message: msg.DerivationUnfinished.With(formOf(g, end.Form))})
		return nil, nil
	}
	// The forms alone can leave open which symbol a step replaces, as in SS ⇒ SSS. A derivation
	// that keeps to one order is taken for that, or the two orders of one tree would pass for two trees.
	var trees []*grammar.Tree
	for _, order := range []grammar.Order{grammar.Leftmost, grammar.Rightmost} {
		if tree := treeInOrder(g, formsOf(lines), order); tree != nil && !slices.ContainsFunc(trees, tree.Equal) {
			trees = append(trees, tree)
		}
	}
	if len(trees) == 0 {
		trees = g.Trees(formsOf(lines), 2)
	}
	return trees, nil
}

// treeInOrder gives the tree of a complete derivation if each step can be read in the order, else nil.
func treeInOrder(g *grammar.Grammar, d grammar.Derivation, order grammar.Order) *grammar.Tree {
	root := &grammar.Tree{Symbol: d[0][0]}
	row := []*grammar.Tree{root}
	for i, from := range d[:len(d)-1] {
		applications := g.Applications(from, d[i+1])
		k := slices.IndexFunc(applications, func(a grammar.Application) bool { return inOrder(from, a.At, order) })
		if k < 0 {
			return nil
		}
		at := applications[k].At
		row[at].Children = convert(applications[k].Rule.Body, func(s grammar.Symbol) *grammar.Tree { return &grammar.Tree{Symbol: s} })
		row = slices.Replace(row, at, at+1, row[at].Children...)
	}
	return root
}

// score gives half for one right tree of a word that has two.
func (a ambiguity) score(j *judgement, sides [][]*grammar.Tree) error {
	for _, trees := range sides {
		both, err := parse.Trees(a.context.Given, trees[0].Yield(), 2, a.budget())
		if err != nil {
			return err
		}
		if len(both) == 2 {
			j.keep(half, "partial-credit", msg.ScoreOneTree.With())
			j.nearMiss = true
			return nil
		}
	}
	j.keep(nothing, "partial-credit", msg.ScoreNoTree.With())
	return nil
}
