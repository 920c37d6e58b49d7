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

// MendPDA is [Reference.Mend] for a PDA. It tries to drop a move, to change a move's states or one of
// its symbols, to make one state final or not, and to add a move that pushes what another pushes.
// Only changes count after which the PDA fits; that may be nil.
//
// Each candidate must first get right all the words that have told earlier ones from the reference,
// so few are compared in full.
func (r *Reference) MendPDA(p *automaton.PDA, fits func(*automaton.PDA) bool) (PDAChange, bool) {
	c := r.Compare(OfPDA(p))
	if c.Verdict != Different {
		return PDAChange{}, false
	}
	tests, judge, b := testsOf(c.Missing, c.Extra), r.mendJudge(), r.effort.budget(mendPDASteps)
	suspect := func(m *automaton.Move) bool {
		return c.Extra == nil || passes(PDAChange{Old: m}.applied(p), testsOf(nil, c.Extra), b)
	}
	for change := range pdaChanges(p, r.alphabet(), c.Missing != nil, c.Extra != nil, suspect) {
		changed := change.applied(p)
		if !b.Spend(mendStepsPerRule + len(changed.Moves)) {
			break
		}
		if !passes(changed, tests, b) || fits != nil && !fits(changed) {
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
// A move is changed only if it is suspect: without it, the extra word is gone.
func pdaChanges(p *automaton.PDA, alphabet grammar.Alphabet, missing, extra bool, suspect func(*automaton.Move) bool) iter.Seq[PDAChange] {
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
			if !suspect(&p.Moves[i]) {
				continue
			}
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

// variants gives the moves that differ from m in a state, the letter, one stack symbol, or the end
// of a string that is on top.
func (parts pdaParts) variants(m automaton.Move) []automaton.Move {
	var moves []automaton.Move
	with := func(change func(*automaton.Move)) {
		variant := m
		change(&variant)
		if !variant.Equal(m) {
			moves = append(moves, variant)
		}
	}
	for _, state := range parts.states {
		with(func(v *automaton.Move) { v.From = state })
		with(func(v *automaton.Move) { v.To = state })
	}
	for _, read := range parts.reads {
		with(func(v *automaton.Move) { v.Read = read })
	}
	with(func(v *automaton.Move) { v.Pop = nil })
	with(func(v *automaton.Move) { v.Pop = turned(m.Pop) })
	with(func(v *automaton.Move) { v.Push = turned(m.Push) })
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

func turned(s automaton.Stack) automaton.Stack {
	s = slices.Clone(s)
	slices.Reverse(s)
	return s
}

// moves lists the plain moves: those that take what they see off the stack, keep it, or put one more
// symbol on it. What they see is the top, or nothing.
func (parts pdaParts) moves(yield func(automaton.Move) bool) {
	for i := range len(parts.symbols) + 1 {
		top := slices.Clip(parts.symbols[i:min(i+1, len(parts.symbols))])
		pushes := slices.CompactFunc([]automaton.Stack{nil, top}, slices.Equal)
		for _, symbol := range parts.symbols {
			pushes = append(pushes, slices.Concat(automaton.Stack{symbol}, top))
		}
		for _, from := range parts.states {
			for _, to := range parts.states {
				for _, read := range parts.reads {
					for _, push := range pushes {
						if !yield(automaton.Move{From: from, Read: read, Pop: top, To: to, Push: push}) {
							return
						}
					}
				}
			}
		}
	}
}
