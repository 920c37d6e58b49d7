package checker

import (
	"cmp"
	"slices"

	"grade/exercises"
	"grade/exercises/notation"
	"grade/internal/document"
	"grade/internal/msg"
	"grade/solver/grammar"
	"grade/solver/parse"
)

var derivationKind = kind{
	Kind: exercises.Kind{Name: "derivation", Language: exercises.GrammarOnly, Keys: []exercises.Key{
		wordKey,
		{Name: "order", Type: exercises.OneOf, About: "Which nonterminal each step replaces.",
			Values: []string{string(grammar.AnyOrder), string(grammar.Leftmost), string(grammar.Rightmost)}},
	}},
	pose: func(p *poser) problem {
		order := cmp.Or(grammar.Order(p.Fields.Text("order").Value), grammar.AnyOrder)
		p.question = map[grammar.Order]*msg.Template{
			grammar.AnyOrder: msg.AskDerivation, grammar.Leftmost: msg.AskLeftmost, grammar.Rightmost: msg.AskRightmost,
		}[order].With()
		p.input = Input{Help: msg.HelpDerivation.With(), Example: "S => xSy => xxSyy => xxyy"}
		if d := poseDerivation(p, order); d != nil {
			return d
		}
		return nil
	},
}

// maxDerivedWord is the longest word to be derived by hand; a derivation grows with its square.
const maxDerivedWord = 200

// A derivation asks how a grammar derives a word.
type derivation struct {
	setting
	grammar *grammar.Grammar
	letters grammar.Word
	order   grammar.Order
	tree    *grammar.Tree // nil if the word is not derivable
	model   grammar.Derivation
}

// poseDerivation gives nil after a fault.
func poseDerivation(p *poser, order grammar.Order) *derivation {
	p.showLanguage()
	word, ok := p.word("w", maxDerivedWord)
	if !ok {
		return nil
	}
	d := &derivation{setting: p.setting(), grammar: p.Source.Grammar, letters: word, order: order}
	if err := d.prepare(); err != nil {
		p.giveUp(err)
		return nil
	}
	if d.tree == nil {
		p.fail("word", codeNoAnswer, msg.PoseWordOutside.With(d.word(word)))
		return nil
	}
	return d
}

func (d *derivation) prepare() error {
	trees, err := parse.Trees(d.grammar, d.letters, 1, d.budget())
	if err == nil && len(trees) > 0 {
		d.tree, d.model = trees[0], trees[0].Derivation(d.order)
	}
	return err
}

func (d *derivation) solve() (Solution, error) {
	steps := append([]document.Block{document.Derivation{Forms: d.model}}, drawn(d.tree)...)
	return Solution{Answer: notation.FormatDerivation(d.grammar, d.model), Steps: steps}, nil
}

func formsOf(lines []notation.Line) grammar.Derivation {
	return convert(lines, func(l notation.Line) grammar.Sentential { return l.Form })
}

// readDerivation reads and shows a derivation in the given grammar, and checks where it starts.
func (s setting) readDerivation(j *judgement, text string) (lines []notation.Line, fromStart bool, err error) {
	reading, err := notation.ReadDerivation(text, s.context)
	if err != nil {
		return nil, false, err
	}
	g, lines := s.context.Given, reading.Value
	j.notes(reading.Notes)
	j.show(document.Derivation{Forms: formsOf(lines)})
	j.identity = notation.FormatDerivation(g, formsOf(lines))
	if fromStart = slices.Equal(lines[0].Form, grammar.Sentential{g.Start.Symbol()}); !fromStart {
		j.mistake(Finding{Code: "bad-step", Line: lines[0].Line, Message: msg.DerivationWrongStart.With(formal(string(g.Start)), formOf(g, lines[0].Form))})
	}
	return lines, fromStart, nil
}

func (d *derivation) check(j *judgement, text string) error {
	lines, fromStart, err := d.readDerivation(j, text)
	if err != nil {
		return err
	}
	bad, err := d.checkSteps(j, lines, d.order, false)
	if err != nil {
		return err
	}
	steps, end := len(lines)-1, lines[len(lines)-1]
	good, slips := steps-len(bad), len(bad)
	if !fromStart {
		steps, slips = steps+1, slips+1
	}
	if !slices.Equal(end.Form, d.letters.Sentential()) {
		j.mistake(Finding{Code: "wrong-word", Line: end.Line, Message: msg.DerivationWrongEnd.With(formOf(d.grammar, end.Form), d.word(d.letters))})
		if good, err = d.stepsOnTheWay(j, lines, bad); err != nil {
			return err
		}
		steps, slips = max(steps, good+1), 2
	} else if fromStart && len(bad) > 0 {
		// Steps down a dead end do not become right by a jump from there to the word.
		onTheWay, err := d.stepsOnTheWay(j, lines, bad)
		if err != nil {
			return err
		}
		astray := bad[0] - 1 - onTheWay
		if good -= astray; astray > 1 {
			slips++
		}
	}
	if slips > 0 {
		j.keepCount(good, max(steps, len(d.model)-1), slips == 1 && 2*good >= len(d.model)-1, msg.ScoreDerivation)
	}
	return nil
}

// stepsOnTheWay counts the right steps before the first that is wrong or leads away from the word.
func (d *derivation) stepsOnTheWay(j *judgement, lines []notation.Line, bad []int) (int, error) {
	budget := d.budget()
	for i := 1; i < len(lines); i++ {
		if slices.Contains(bad, i) {
			return i - 1, nil
		}
		if open, err := parse.Derives(d.grammar, lines[i].Form, d.letters.Sentential(), budget); err != nil || !open {
			j.mistake(Finding{Code: "dead-end", Line: lines[i].Line, Message: msg.DerivationDeadEnd.With(msg.Int(i), formOf(d.grammar, lines[i].Form), d.word(d.letters))})
			return i - 1, err
		}
	}
	return len(lines) - 1, nil
}

// checkEither judges a derivation of the word, or its tree.
func (d *derivation) checkEither(j *judgement, text string) error {
	if notation.IsDerivation(text) {
		return d.check(j, text)
	}
	return parseTree{d}.check(j, text)
}

// maxBadSteps is how many wrong steps or nodes are told; the first is what matters.
const maxBadSteps = 3

// checkSteps gives the indices of the lines that do not follow from the one before in the given
// grammar. With shortcuts, ⇒* may stand for any number of steps.
func (s setting) checkSteps(j *judgement, lines []notation.Line, order grammar.Order, shortcuts bool) ([]int, error) {
	g, budget := s.context.Given, s.budget()
	var bad []int
	for i := 1; i < len(lines); i++ {
		from, to := lines[i-1].Form, lines[i].Form
		applications := g.Applications(from, to)
		if slices.ContainsFunc(applications, func(a grammar.Application) bool { return inOrder(from, a.At, order) }) {
			continue
		}
		why := map[grammar.Order]*msg.Template{grammar.Leftmost: msg.WhyNotLeftmost, grammar.Rightmost: msg.WhyNotRightmost}[order]
		if len(applications) == 0 {
			several, err := parse.Derives(g, from, to, budget)
			switch {
			case shortcuts && lines[i].Many && (several || err != nil):
				if err != nil {
					return nil, err
				}
				continue
			case several && !slices.Equal(from, to):
				why = msg.WhySeveralSteps
			default:
				why = msg.WhyNoRule
			}
		}
		if bad = append(bad, i); len(bad) <= maxBadSteps {
			j.mistake(Finding{Code: "bad-step", Line: lines[i].Line, Message: msg.DerivationBadStep.With(msg.Int(i), derivationOf(g, grammar.Derivation{from, to}), why.With())})
		}
	}
	return bad, nil
}

// inOrder reports whether the symbol at a position is the one that the order replaces next.
func inOrder(form grammar.Sentential, at int, order grammar.Order) bool {
	var passed grammar.Sentential
	switch order {
	case grammar.Leftmost:
		passed = form[:at]
	case grammar.Rightmost:
		passed = form[at+1:]
	}
	_, terminals := passed.Word()
	return terminals
}
