// Package automata reads and prints pushdown automata, finite automata and runs as text.
//
// Reading has three stages. The lines are cut into clauses, each of which fits a template: a move,
// a part of one, or a declaration. Brackets cannot simply be paired, since they are letters and stack
// symbols in many exercises. Then the lines that fit nothing are judged to be prose or faults. Last,
// when all names are known, words and stacks are split into symbols and what is missing is assumed.
package automata

import (
	"slices"
	"strings"

	"grade/exercises/internal/note"
	"grade/exercises/internal/typed"
	"grade/internal/msg"
	"grade/solver/automaton"
	"grade/solver/grammar"
	"grade/solver/work"
)

// The limits lie a hundred times above what an exercise needs, and keep reading under a second.
const (
	// MaxText is the size of a text in bytes.
	MaxText = 1_000_000
	// MaxMoves is the number of moves or transitions.
	MaxMoves = 10_000
	// MaxStates is the number of states.
	MaxStates = 2_000
	// MaxSymbols is the number of letters and stack symbols in all moves or configurations together.
	MaxSymbols = 1 << 20

	maxField   = 10_000     // bytes of one word or stack
	maxName    = 200        // bytes of the name of a state or stack symbol, which also bounds its nesting
	maxSteps   = 20_000_000 // characters looked at, and parts of templates tried
	maxOthers  = 1_000      // declarations, and lines that fit no clause
	partCost   = 3          // the steps that it takes to try a part of a template
	entryCost  = 30         // and to look a label up
	maxRemarks = 5          // notes of one kind; more would bury the feedback
)

// Options are what a task tells about a text.
type Options struct {
	Alphabet grammar.Alphabet
	Author   bool // nothing is guessed, and there is one reading
}

// A kind is what a text is read as.
type kind int

const (
	pushdown kind = iota
	finite
	someMoves // of a PDA that is known
	run       // likewise
)

// A rawMove is a move whose word and stacks are not yet split into symbols.
type rawMove struct {
	fields
	line    int
	ranges  []variable
	partial bool // it has only its left side
}

// A draft is what the clauses of a text have said so far.
type draft struct {
	matcher
	Options
	kind    kind
	grammar *clauses

	moves        []rawMove
	context      context
	ranges       []variable // of the line being read
	declarations []declaration
	leftovers    []leftover
	notes        []typed.Note
	fault        *typed.Fault // the first one
	faults       int
}

func newDraft(text string, k kind, o Options) (*draft, []typed.Line) {
	d := &draft{Options: o, kind: k, grammar: &pdaClauses}
	if k == finite {
		d.grammar = &nfaClauses
	}
	if len(text) > MaxText {
		d.fail(note.Fail(note.TooLarge, 0, msg.AutomatonTooLong.With()))
		text = ""
	}
	lines := d.lines(text)
	d.matcher = matcher{alphabet: o.Alphabet, alone: standingAlone(lines), budget: work.NewBudget(maxSteps)}
	return d, lines
}

// read makes the draft of a text with the given clauses, or with the usual ones if they are nil.
func read(text string, k kind, o Options, with *clauses) *draft {
	d, lines := newDraft(text, k, o)
	if with != nil {
		d.grammar = with
	}
	for _, line := range joinOpenLines(lines) {
		d.readLine(line)
		if d.isSpent() {
			d.fault = note.Fail(note.TooLarge, line.Number, msg.AutomatonTooLong.With())
			return d
		}
		if len(d.moves) > MaxMoves {
			d.fault = note.Fail(note.TooLarge, line.Number, msg.AutomatonTooManyMoves.With(msg.Int(MaxMoves)))
			return d
		}
	}
	d.closeContext()
	d.foldCapitals()
	d.judgeLeftovers()
	if len(d.moves) == 0 && len(d.values(startRole)) == 0 && d.fault == nil {
		d.fail(note.Fail(note.Syntax, 0, msg.AutomatonNoMoves.With(d.example())))
	}
	return d
}

func (d *draft) isSpent() bool {
	return d.budget.Err() != nil || len(d.declarations)+len(d.leftovers) > maxOthers
}

func (d *draft) example() msg.Formal {
	if d.kind == finite {
		return "q0, a -> q1"
	}
	return "q0, a, Z -> q1, AZ"
}

// fail keeps the fault that stands first in the text.
func (d *draft) fail(e *typed.Fault) {
	d.faults++
	if d.fault == nil || e.Line > 0 && e.Line < d.fault.Line {
		d.fault = e
	}
}

func (d *draft) note(code string, line int, message msg.Message) {
	same := 0
	for _, n := range d.notes {
		if n.Code == code {
			same++
		}
	}
	if same == maxRemarks || slices.ContainsFunc(d.notes, func(n typed.Note) bool { return n.Code == code && n.Message.String() == message.String() }) {
		return
	}
	d.notes = append(d.notes, typed.Note{Code: code, Line: line, Message: message})
}

// states gives the states that the moves name.
func (d *draft) states() map[automaton.State]bool {
	states := map[automaton.State]bool{}
	for _, m := range d.moves {
		states[m.from], states[m.to] = true, true
	}
	return states
}

// foldCapitals takes Q0 for q0 if no move leads to the one and none leaves the other, as phones and word
// processors capitalise the start of a line.
func (d *draft) foldCapitals() {
	targets, onlyTargets := map[automaton.State]bool{}, d.states()
	for _, m := range d.moves {
		targets[m.to] = true
		delete(onlyTargets, m.from)
	}
	for i, m := range d.moves {
		if !targets[m.from] && d.kind != someMoves {
			d.moves[i].from = d.inSmallLetters(m.from, onlyTargets, m.line)
		}
	}
}

// inSmallLetters gives the known state q1 for an answer's Q1, and any other state as it is.
func (d *draft) inSmallLetters(q automaton.State, known map[automaton.State]bool, line int) automaton.State {
	small := automaton.State(strings.ToLower(string(q)))
	if d.Author || small == q || !known[small] || !strings.ContainsAny(string(q), "0123456789_") {
		return q
	}
	d.note(note.ReadAs, line, msg.AutomatonStateCase.With(msg.Formal(q), msg.Formal(small)))
	return small
}

// startAndFinal gives the declared start states, or else the first move's, and the final states.
func (d *draft) startAndFinal() (start, final []automaton.State) {
	known := d.states()
	if len(known) > MaxStates {
		d.fail(note.Fail(note.TooLarge, 0, msg.AutomatonTooManyStates.With(msg.Int(MaxStates))))
	}
	start, final = d.declaredStates(startRole, known), d.declaredStates(finalRole, known)
	switch {
	case len(start) > 0:
	case len(d.moves) == 0:
		d.fail(note.Fail(note.Syntax, 0, msg.AutomatonNoMoves.With(d.example())))
	default:
		start = append(start, d.moves[0].from)
		d.note(note.AssumedStart, 0, msg.AutomatonAssumedStart.With(msg.Formal(start[0])))
	}
	return start, final
}
