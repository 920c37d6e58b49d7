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
	"grade/solver/pumping"
)

var splitLabels = []string{"u", "v", "w", "x", "y"}

var pumpingSplitKind = kind{
	Kind: exercises.Kind{Name: "pumping-split", Language: exercises.AnyLanguage, Keys: []exercises.Key{
		wordKey,
		{Name: "n", Type: exercises.Number, About: "The most letters that vwx may have.", Min: 1, Max: maxDerivedWord},
	}},
	pose: poseSplit,
}

type splitting struct {
	setting
	name     msg.Formal
	language *solver.Language
	letters  grammar.Word
	bound    int // on the length of vwx; 0 for none
	model    pumping.Split
}

func poseSplit(p *poser) problem {
	s := &splitting{setting: p.setting(), name: p.showLanguage(), language: p.Source.Language, bound: p.Fields.Number("n")}
	var ok bool
	if s.letters, ok = p.word("z", maxDerivedWord); !ok {
		return nil
	}
	in, err := s.language.Contains(s.letters, s.budget())
	if err == nil && !in {
		return p.fail("word", codeNoAnswer, msg.PoseWordOutside.With(s.word(s.letters)))
	}
	if s.model, ok, err = pumping.FindSplit(s.letters, s.bound, s.language.Contains, s.budget()); err != nil {
		return p.giveUp(err)
	} else if !ok {
		return p.fail("word", codeNoAnswer, msg.PoseNoSplit.With())
	}
	p.question = msg.AskSplit.With(s.name)
	if s.bound > 0 {
		p.conditions = append(p.conditions, msg.AskSplitBound.With(msg.Int(s.bound)))
	}
	p.input = Input{Help: msg.HelpSplit.With(), Example: labelled("u", "ε", "v", "0", "w", "2", "x", "1", "y", "ε"), Blank: blankParts(splitLabels...)}
	return s
}

func piecesOf(s *pumping.Split) []*grammar.Word { return []*grammar.Word{&s.U, &s.V, &s.W, &s.X, &s.Y} }

// splitOf names the pieces of a split. The regular lemma has three, and calls the last one w.
func (s setting) splitOf(split pumping.Split, lemma pumping.Lemma) msg.List {
	pieces := piecesOf(&split)
	if lemma == pumping.Regular {
		pieces = []*grammar.Word{&split.U, &split.V, &split.Y}
	}
	var list msg.List
	for i, piece := range pieces {
		list = append(list, msg.Formal(splitLabels[i]+" = ")+s.word(*piece))
	}
	return list
}

func (s *splitting) solve() (Solution, error) {
	var parts []string
	for i, piece := range piecesOf(&s.model) {
		parts = append(parts, splitLabels[i], notation.FormatWord(*piece, s.context.Alphabet))
	}
	pumped := convert([]int{0, 2, 3}, func(i int) msg.Value { return s.word(s.model.Pump(i)) })
	return Solution{Answer: labelled(parts...), Steps: []document.Block{say(msg.SolveSplit, s.splitOf(s.model, pumping.ContextFree), msg.List(pumped))}}, nil
}

// read takes a piece that is blank or left out for ε; that the pieces make the word is checked later.
func (s *splitting) read(text string) (split pumping.Split, err error) {
	parts, err := notation.ReadParts(text, splitLabels...)
	if err != nil {
		return split, err
	}
	if delete(parts, ""); len(parts) == 0 {
		return split, errNoLabels(splitLabels...)
	}
	for i, piece := range piecesOf(&split) {
		part := parts[splitLabels[i]]
		if *piece, err = notation.ReadWord(part.Text, s.context); err != nil {
			return split, inPart(part, err)
		}
	}
	return split, nil
}

func (s *splitting) check(j *judgement, text string) error {
	split, err := s.read(text)
	if err != nil {
		return err
	}
	j.showText(msg.Of(s.splitOf(split, pumping.ContextFree)).String())
	switch {
	case !slices.Equal(split.Word(), s.letters):
		j.wrong(Finding{Code: "wrong-word", Message: msg.SplitOtherWord.With(s.word(split.Word()), s.word(s.letters))})
		return nil
	case len(split.V)+len(split.X) == 0:
		j.wrong(Finding{Code: "bad-split", Message: msg.SplitPumpsNothing.With()})
		return nil
	case !s.followsLoop(split):
		exponent, breaks, tried, err := pumping.Breaks(split, s.language.Contains, s.budget())
		if err != nil {
			return err
		}
		if breaks {
			word := split.Pump(exponent)
			j.wrong(Finding{Code: "bad-split", Word: s.witness(word), Message: msg.SplitBreaks.With(msg.Int(exponent), s.word(word), s.name)})
			return nil
		}
		j.boundedBy(len(split.Pump(tried)))
		j.remark("played", msg.SplitTried.With(msg.Int(tried)))
	}
	if length := len(split.V) + len(split.W) + len(split.X); s.bound > 0 && length > s.bound {
		j.mistake(Finding{Code: "bad-split", Message: msg.SplitTooLong.With(msg.Int(length), msg.Int(s.bound))})
		j.keep(half, "partial-credit", msg.ScoreSplitTooLong.With())
		j.nearMiss = true
	}
	return nil
}

// followsLoop reports whether S ⇒* uAy, A ⇒* vAx and A ⇒* w for some A of the given grammar, which
// proves the split for every exponent.
func (s *splitting) followsLoop(split pumping.Split) bool {
	g, budget := s.context.Given, s.budget()
	if g == nil {
		return false
	}
	derives := func(from grammar.Nonterminal, to ...grammar.Sentential) bool {
		ok, err := parse.Derives(g, grammar.Sentential{from.Symbol()}, slices.Concat(to...), budget)
		return ok && err == nil
	}
	return slices.ContainsFunc(g.Nonterminals(), func(n grammar.Nonterminal) bool {
		a := grammar.Sentential{n.Symbol()}
		return derives(n, split.V.Sentential(), a, split.X.Sentential()) && derives(n, split.W.Sentential()) &&
			derives(g.Start, split.U.Sentential(), a, split.Y.Sentential())
	})
}
