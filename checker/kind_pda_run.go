package checker

import (
	"slices"

	"grade/exercises"
	"grade/exercises/notation"
	"grade/internal/document"
	"grade/internal/msg"
	"grade/solver/automaton"
	"grade/solver/grammar"
)

const runExample = "(p, xy, Z) |- (p, y, XZ) |- (q, ε, Z)"

var pdaRunKind = kind{
	Kind: exercises.Kind{Name: "pda-run", Language: exercises.PDAOnly, Keys: []exercises.Key{wordKey}},
	pose: func(p *poser) problem {
		p.showLanguage()
		p.question, p.input = msg.AskRun.With(), Input{Help: msg.HelpRun.With(), Example: runExample}
		word, ok := p.word("w", maxDerivedWord)
		if !ok {
			return nil
		}
		r := &run{setting: p.setting(), pda: p.Source.PDA, letters: word}
		var err error
		if r.model, err = r.pda.Run(word, r.budget()); err != nil {
			return p.giveUp(err)
		}
		if r.model == nil {
			return p.fail("word", codeNoAnswer, msg.PoseWordOutside.With(r.word(word)))
		}
		return r
	},
}

// A run asks how a PDA accepts a word.
type run struct {
	setting
	pda     *automaton.PDA
	letters grammar.Word
	model   automaton.Run
}

func (r *run) solve() (Solution, error) {
	table := document.Table{Header: []msg.Message{msg.SolveMove.With(), msg.SolveConfiguration.With()}}
	for i, c := range r.model {
		move := msg.SolveStart.With()
		if i > 0 {
			move = msg.Of(moveOf(r.pda, r.pda.Moves[r.moveBetween(r.model[i-1], c)]))
		}
		table.Rows = append(table.Rows, []msg.Message{move, msg.Of(configurationOf(r.pda, c))})
	}
	return Solution{Answer: notation.FormatRun(r.pda, r.model), Steps: []document.Block{table}}, nil
}

// moveBetween gives the index of a move that leads from one configuration to the other, or -1.
func (r *run) moveBetween(from, to automaton.Configuration) int {
	return slices.IndexFunc(r.pda.Moves, func(m automaton.Move) bool {
		next, ok := m.Apply(from)
		return ok && next.Equal(to)
	})
}

func (r *run) check(j *judgement, text string) error {
	reading, lines, err := notation.ReadRun(text, r.pda, r.context)
	if err != nil {
		return err
	}
	own := reading.Value
	j.notes(reading.Notes)
	j.show(document.Run{Run: own})
	j.identity = notation.FormatRun(r.pda, own)
	good, bad := 0, 0
	if initial := r.pda.Initial(r.letters); !own[0].Equal(initial) {
		bad++
		j.mistake(Finding{Code: "bad-step", Line: lines[0], Message: msg.RunWrongStart.With(configurationOf(r.pda, initial), configurationOf(r.pda, own[0]))})
	}
	for i := 1; i < len(own); i++ {
		if r.moveBetween(own[i-1], own[i]) >= 0 {
			good++
		} else if bad++; bad <= maxBadSteps {
			j.mistake(Finding{Code: "bad-step", Line: lines[i], Message: msg.RunBadStep.With(msg.Int(i), runOf(r.pda, own[i-1:i+1]), r.options(own[i-1]))})
		}
	}
	expected, end := len(r.model)-1, own[len(own)-1]
	switch {
	case !r.pda.Accepts(end) || !slices.Equal(own[0].Input, r.letters):
		if !r.pda.Accepts(end) {
			j.mistake(Finding{Code: "not-accepting", Line: lines[len(own)-1], Message: msg.RunNotAccepting.With(configurationOf(r.pda, end), r.lacks(end))})
		}
		j.keepCount(good, max(good+bad, expected, 1), false, msg.ScoreDerivation)
		j.keep(half, "partial-credit", msg.ScoreNotAccepting.With())
	case bad > 0:
		j.keepCount(good, max(good+bad, expected), bad == 1 && 2*good >= expected, msg.ScoreDerivation)
	}
	return nil
}

// options tells which moves apply in a configuration.
func (r *run) options(c automaton.Configuration) msg.Message {
	var moves []msg.Formal
	for _, m := range r.pda.Moves {
		if _, ok := m.Apply(c); ok {
			moves = append(moves, "("+moveOf(r.pda, m)+")")
		}
	}
	if len(moves) == 0 {
		return msg.RunStuck.With()
	}
	return msg.RunOptions.With(some(moves))
}

func (r *run) lacks(end automaton.Configuration) msg.Message {
	switch {
	case len(end.Input) > 0:
		return msg.RunInputLeft.With()
	case r.pda.Accept == automaton.EmptyStack:
		return msg.RunStackLeft.With()
	}
	return msg.RunNotFinal.With()
}
