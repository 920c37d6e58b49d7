package solver

import (
	"iter"
	"slices"

	"grade/solver/automaton"
	"grade/solver/grammar"
	"grade/solver/internal/mend"
	"grade/solver/work"
)

// A PDAChange is one small change to a PDA: it drops the move Old, adds the move New, or both.
// If it does neither, Final replaces the final states.
type PDAChange struct {
	Old, New *automaton.Move
	Final    []automaton.State
}

// MendPDA is [Reference.Mend] for a PDA. It tries to drop a move, to change a move's target or one of
// its symbols, to make one state final or not, and to add a move that pushes what another pushes.
//
// Each candidate must first get right all the words that have told earlier ones from the reference,
// so few are compared in full.
func (r *Reference) MendPDA(p *automaton.PDA) (PDAChange, bool) {
	c := r.Compare(OfPDA(p))
	if c.Verdict != Different {
		return PDAChange{}, false
	}
	tests, judge, b := testsOf(c.Missing, c.Extra), r.mendJudge(), r.effort.budget(mendSteps)
	for change := range pdaChanges(p, r.alphabet(), c.Missing != nil, c.Extra != nil) {
		changed := change.applied(p)
		if !b.Spend(mendStepsPerRule + len(changed.Moves)) {
			break
		}
		if !passes(changed, tests, b) {
			continue
		}
		g, err := changed.Grammar(b)
		if err != nil {
			break
		}
		right, more := judge(g, b)
		if right {
			return change, true
		}
		tests = append(more, tests...)
	}
	return PDAChange{}, false
}

func passes(p *automaton.PDA, tests []mend.Test, b *work.Budget) bool {
	return !slices.ContainsFunc(tests, func(test mend.Test) bool {
		run, err := p.Run(test.Word, b)
		return err != nil || (run != nil) != test.In
	})
}

func (c PDAChange) applied(p *automaton.PDA) *automaton.PDA {
	changed := *p
	changed.Moves = make([]automaton.Move, 0, len(p.Moves)+1)
	for i := range p.Moves {
		if &p.Moves[i] != c.Old {
			changed.Moves = append(changed.Moves, p.Moves[i])
		}
	}
	if c.New != nil {
		changed.Moves = append(changed.Moves, *c.New)
	} else if c.Old == nil {
		changed.Final = c.Final
	}
	return &changed
}

// pdaChanges lists the candidates. Adding cannot take an extra word away, nor dropping supply a missing one.
func pdaChanges(p *automaton.PDA, alphabet grammar.Alphabet, missing, extra bool) iter.Seq[PDAChange] {
	parts := partsOf(p, alphabet)
	return func(yield func(PDAChange) bool) {
		for _, state := range parts.states {
			final := slices.DeleteFunc(slices.Clone(p.Final), func(s automaton.State) bool { return s == state })
			if len(final) == len(p.Final) {
				final = append(final, state)
			}
			if p.Accept == automaton.FinalState && !yield(PDAChange{Final: final}) {
				return
			}
		}
		for i := range p.Moves {
			if !missing && !yield(PDAChange{Old: &p.Moves[i]}) {
				return
			}
		}
		for i := range p.Moves {
			for _, variant := range parts.variants(p.Moves[i]) {
				if !extra && !yield(PDAChange{New: &variant}) || !yield(PDAChange{Old: &p.Moves[i], New: &variant}) {
					return
				}
			}
		}
		for m := range parts.moves {
			if extra || !yield(PDAChange{New: &m}) {
				return
			}
		}
	}
}

// pdaParts is what the moves of a changed PDA are made of.
type pdaParts struct {
	states  []automaton.State
	reads   []grammar.Word
	symbols automaton.Stack
}

func partsOf(p *automaton.PDA, alphabet grammar.Alphabet) pdaParts {
	parts := pdaParts{states: p.States(), reads: []grammar.Word{nil}, symbols: slices.Clone(p.Bottom)}
	for _, letter := range alphabet {
		parts.reads = append(parts.reads, grammar.Word{letter})
	}
	for _, m := range p.Moves {
		parts.symbols = append(append(parts.symbols, m.Pop...), m.Push...)
	}
	slices.Sort(parts.symbols)
	parts.symbols = slices.Compact(parts.symbols)
	return parts
}

// maxEditedStack keeps the variants of one move few. Nobody slips in a longer push by hand.
const maxEditedStack = 8

// variants gives the moves that differ from m in the target, the letter or one stack symbol.
func (parts pdaParts) variants(m automaton.Move) []automaton.Move {
	var moves []automaton.Move
	with := func(change func(*automaton.Move)) {
		variant := m
		change(&variant)
		moves = append(moves, variant)
	}
	for _, state := range parts.states {
		with(func(v *automaton.Move) { v.To = state })
	}
	for _, read := range parts.reads {
		with(func(v *automaton.Move) { v.Read = read })
	}
	for _, symbol := range parts.symbols {
		with(func(v *automaton.Move) { v.Pop = automaton.Stack{symbol} })
	}
	for at := 0; at <= len(m.Push) && len(m.Push) <= maxEditedStack; at++ {
		before, rest := m.Push[:at], m.Push[min(at+1, len(m.Push)):]
		with(func(v *automaton.Move) { v.Push = slices.Concat(before, rest) })
		for _, symbol := range parts.symbols {
			with(func(v *automaton.Move) { v.Push = slices.Concat(before, automaton.Stack{symbol}, rest) })
			with(func(v *automaton.Move) { v.Push = slices.Concat(before, automaton.Stack{symbol}, m.Push[at:]) })
		}
	}
	return moves
}

// moves lists the plain moves: those that pop a symbol, keep it, or put one more on it.
func (parts pdaParts) moves(yield func(automaton.Move) bool) {
	for _, top := range parts.symbols {
		pushes := []automaton.Stack{nil, {top}}
		for _, symbol := range parts.symbols {
			pushes = append(pushes, automaton.Stack{symbol, top})
		}
		for _, from := range parts.states {
			for _, to := range parts.states {
				for _, read := range parts.reads {
					for _, push := range pushes {
						if !yield(automaton.Move{From: from, Read: read, Pop: automaton.Stack{top}, To: to, Push: push}) {
							return
						}
					}
				}
			}
		}
	}
}
