package automata

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"grade/exercises/internal/note"
	"grade/exercises/internal/typed"
	"grade/internal/msg"
	"grade/solver/automaton"
	"grade/solver/grammar"
)

// A PDAReading is one way to understand the text of a PDA.
type PDAReading = note.Reading[*automaton.PDA]

// ReadPDA gives the plainest reading of a PDA first, then the others that make sense. The mode of
// acceptance applies unless the text names its own; it may be empty.
func ReadPDA(text string, o Options, accept automaton.Acceptance) ([]PDAReading, *typed.Fault) {
	d := draftOfPDA(text, o)
	if d.fault != nil {
		return nil, d.fault
	}
	shape := d.shape(accept)
	s := newSplitter(d)
	doubtful := s.learnSymbols()
	readings := s.readings(shape)
	if d.fault != nil {
		return nil, d.fault
	}
	if o.Author {
		return readings[:1], nil
	}
	if len(doubtful) > 0 {
		for _, name := range doubtful {
			delete(s.symbols.known, name)
		}
		d.note(note.ReadAs, 0, msg.AutomatonReadAsSeveral.With(msg.Formals(doubtful[:min(len(doubtful), maxRemarks)])))
		readings[0].Notes = append(readings[0].Notes, typed.Note{Code: note.ReadAs, Message: msg.AutomatonReadAsOne.With(msg.Formal(doubtful[0]))})
		if others := s.readings(shape); d.fault == nil {
			readings = append(readings, others[0])
		}
	}
	return readings, nil
}

// draftOfPDA reads the parts of the moves in the usual order, unless only another makes sense.
func draftOfPDA(text string, o Options) *draft {
	d := read(text, pushdown, o, nil)
	if (d.fault == nil || d.fault.Code == note.Syntax) && d.linked() == 0 {
		if other := read(text, pushdown, o, &stateLastClauses); other.fault == nil && other.linked() > 0 {
			d = other
			d.note(note.ReadAs, 0, msg.AutomatonStateLast.With())
		}
	}
	isLetter := func(s string) bool { return o.Alphabet.Has(grammar.Terminal(s)) }
	misfits := func(read, pop string) bool {
		return strings.Contains(read, `"`) || read != "" && (isLetter(read) || d.isSpelt(strings.ReplaceAll(read, " ", ""))) ||
			!isLetter(pop) && typed.EmptyWord(pop) < typed.Likely
	}
	if !o.Author && !slices.ContainsFunc(d.moves, func(m rawMove) bool { return misfits(m.read, m.pop) }) &&
		slices.ContainsFunc(d.moves, func(m rawMove) bool { return isLetter(m.pop) && typed.EmptyWord(m.read) < typed.Likely }) {
		for i, m := range d.moves {
			d.moves[i].read, d.moves[i].pop = m.pop, m.read
		}
		d.note(note.ReadAs, 0, msg.AutomatonPopFirst.With())
	}
	return d
}

// linked counts the moves that lead to a state which some move leaves.
func (d *draft) linked() int {
	left := map[automaton.State]bool{}
	for _, m := range d.moves {
		left[m.from] = true
	}
	count := 0
	for _, m := range d.moves {
		if left[m.to] {
			count++
		}
	}
	return count
}

// shape gives a PDA with its start, its final states and its mode.
func (d *draft) shape(accept automaton.Acceptance) automaton.PDA {
	start, final := d.startAndFinal()
	if len(start) > 1 {
		declared := d.values(startRole)
		d.fail(note.Fail(note.Syntax, declared[len(declared)-1].line, msg.AutomatonSeveralStarts.With(msg.Formal(start[0]), msg.Formal(start[1]))))
	}
	var own automaton.Acceptance
	for _, decl := range d.values(acceptRole) {
		mode := modeIn(decl.value)
		if mode == "" || own != "" && own != mode {
			d.fail(note.Fail(note.Syntax, decl.line, msg.AutomatonBothModes.With()))
		}
		own = mode
	}
	p := automaton.PDA{Final: final, Accept: cmp.Or(own, accept)}
	if len(start) > 0 {
		p.Start = start[0]
	}
	if p.Accept == "" {
		p.Accept = automaton.FinalState
		if len(final) == 0 {
			p.Accept = automaton.EmptyStack
			d.note(note.AssumedAcceptance, 0, msg.AutomatonAssumedEmptyStack.With())
		}
	}
	return p
}

// learnSymbols takes what is popped, or lies at the bottom, for one symbol if it has the shape of one.
// It gives those names that could also be several known symbols, as S1 could where S and 1 are popped.
func (s *splitter) learnSymbols() (doubtful []string) {
	var stacks []string
	for _, decl := range s.values(bottomRole) {
		stacks = append(stacks, s.bottomText(decl))
	}
	for _, m := range s.moves {
		stacks = append(stacks, m.pop)
	}
	guessed := map[string]bool{}
	for _, text := range stacks {
		if s.isEmpty(text, &s.symbols, 0) {
			continue
		}
		pieces, certain := s.pieces(text)
		for i, piece := range pieces {
			if !s.symbols.known[piece] && (certain[i] || s.isName(piece)) && (typed.EmptyWord(piece) != typed.Sure || strings.Contains(text, `"`)) {
				s.symbols.add(piece)
				guessed[piece] = !certain[i]
			}
		}
	}
	for _, name := range slices.Sorted(maps.Keys(guessed)) {
		if guessed[name] && !strings.ContainsFunc(name, func(r rune) bool { return !s.symbols.known[string(r)] }) {
			doubtful = append(doubtful, name)
		}
	}
	return doubtful
}

// bottomText takes the brackets off a bottom that is written as a set or a list, and the remark after it.
func (s *splitter) bottomText(decl declaration) string {
	text := decl.value
	if first, rest, _ := strings.Cut(text, " "); rest != "" && s.beginsRemark(skipSpaces(rest)) && typed.QuotedLength(text) <= len(first) {
		text = first
	}
	switch {
	case s.budget.Spend(len(s.moves)) && slices.ContainsFunc(s.moves, func(m rawMove) bool { return m.pop == text }):
	case isNothing(text) && !s.alphabet.Has(grammar.Terminal(text)):
		return ""
	case prefixLength(text, "{", "[") > 0 && groupLength(text) == len(text) && !s.isSymbol(text[:1]) && !isTriple(text):
		return trim(text[1 : len(text)-1])
	}
	return text
}

// push reads what a move pushes. An answer may also name the operation: pop, push A, or nop.
func (s *splitter) push(m rawMove, pop automaton.Stack) automaton.Stack {
	operation, operand, _ := strings.Cut(m.push, " ")
	var push automaton.Stack
	switch operation = strings.ToLower(operation); {
	case s.Author || s.isSpelt(operation) || s.symbols.known[m.push[:min(len(operation), len(m.push))]]:
		return s.stack(m.push, m.line)
	case operation == "pop":
	case operation == "push" && operand != "":
		push = slices.Concat(s.stack(operand, m.line), pop)
	case operand == "" && slices.Contains([]string{"nop", "noop", "keep", "skip"}, operation):
		push = pop
	default:
		return s.stack(m.push, m.line)
	}
	s.note(note.ReadAs, m.line, msg.AutomatonOperations.With())
	return push
}

// readings gives the PDA with each bottom that it may have.
func (s *splitter) readings(p automaton.PDA) []PDAReading {
	s.size = 0
	declared := s.values(bottomRole)
	for i, decl := range declared {
		bottom := s.stack(s.bottomText(decl), decl.line)
		if i > 0 && !slices.Equal(bottom, p.Bottom) || strings.Contains(decl.value, ",") && slices.Contains(bottom, ",") && !s.alphabet.Has(",") && !strings.Contains(decl.value, `"`) {
			s.fail(note.Fail(note.Syntax, decl.line, msg.AutomatonSeveralBottoms.With()))
		}
		p.Bottom = bottom
	}
	p.Moves = s.splitMoves(p.Bottom)
	bottoms := []automaton.Stack{p.Bottom}
	if len(declared) == 0 {
		bottoms = likelyBottoms(&p)
	}
	var readings []PDAReading
	for _, bottom := range bottoms {
		reading := p
		reading.Bottom = bottom
		notes := slices.Clone(s.notes)
		if len(declared) == 0 {
			shown := msg.Formal(newSpeller(&reading).stack(bottom))
			notes = append(notes, typed.Note{Code: note.AssumedBottom, Message: msg.AutomatonAssumedBottom.With(shown)})
		}
		readings = append(readings, PDAReading{Value: &reading, Notes: append(notes, neverPushed(&reading)...)})
	}
	return readings
}

func (s *splitter) move(m rawMove) automaton.Move {
	pop := s.stack(m.pop, m.line)
	return automaton.Move{From: m.from, Read: s.word(m.read, m.line), Pop: pop, To: m.to, Push: s.push(m, pop), Line: m.line}
}

// splitMoves gives the moves without repetitions.
func (s *splitter) splitMoves(bottom automaton.Stack) []automaton.Move {
	split := make([]automaton.Move, len(s.moves))
	symbols := maps.Clone(s.declared)
	for _, x := range bottom {
		symbols[string(x)] = true
	}
	for i, m := range s.moves {
		split[i] = s.move(m)
		for _, x := range slices.Concat(split[i].Pop, split[i].Push) {
			if !slices.ContainsFunc(m.ranges, func(v variable) bool { return v.name == string(x) }) {
				symbols[string(x)] = true
			}
		}
	}
	all := slices.Sorted(maps.Keys(symbols))
	var moves []automaton.Move
	seen := map[string]bool{}
	for i, scheme := range split {
		for _, m := range s.instances(scheme, s.moves[i].ranges, all) {
			if key := fmt.Sprintf("%q%q%q%q%q", m.From, []grammar.Terminal(m.Read), m.Pop, m.To, m.Push); !seen[key] {
				seen[key], moves = true, append(moves, m)
			}
		}
		if len(moves) > MaxMoves {
			s.fail(note.Fail(note.TooLarge, scheme.Line, msg.AutomatonTooManyMoves.With(msg.Int(MaxMoves))))
		}
		if s.fault != nil {
			break
		}
	}
	return moves
}
