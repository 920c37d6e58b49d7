package automata

import (
	"slices"
	"strings"
	"unicode/utf8"

	"grade/exercises/internal/note"
	"grade/exercises/internal/typed"
	"grade/internal/msg"
	"grade/solver/automaton"
)

// configurations are the templates of a configuration. The last one needs a line or a turnstile before it.
var configurations = []template{"(P,A,X).", "(P,A,X)␣", "[P,A,X].", "P,A,X."}

// splitterFor gives a splitter that knows the symbols of p.
func splitterFor(d *draft, p *automaton.PDA) *splitter {
	s := newSplitter(d)
	for _, x := range p.StackSymbols() {
		s.declare(string(x))
	}
	return s
}

// ReadMoves reads some moves of p. A left side alone stands for all the moves that p has for it.
func ReadMoves(text string, p *automaton.PDA, o Options) ([]automaton.Move, *typed.Fault) {
	o.Alphabet = o.Alphabet.Union(p.Alphabet())
	d := read(text, someMoves, o, nil)
	if d.fault != nil {
		return nil, d.fault
	}
	s := splitterFor(d, p)
	var moves []automaton.Move
	for _, raw := range d.moves {
		m := s.move(raw)
		if !raw.partial {
			moves = append(moves, m)
			continue
		}
		before := len(moves)
		for _, own := range p.Moves {
			if own.From == m.From && slices.Equal(own.Read, m.Read) && slices.Equal(own.Pop, m.Pop) {
				own.Line = raw.line
				moves = append(moves, own)
			}
		}
		if len(moves) == before {
			return nil, note.Fail(note.Syntax, raw.line, msg.AutomatonNoSuchMove.With(note.Excerpt(string(raw.from)+", "+raw.read+", "+raw.pop)))
		}
		if len(moves) > MaxMoves {
			return nil, note.Fail(note.TooLarge, raw.line, msg.AutomatonTooManyMoves.With(msg.Int(MaxMoves)))
		}
	}
	return moves, d.fault
}

// A runReader collects configurations.
type runReader struct {
	*splitter
	states  map[automaton.State]bool
	run     automaton.Run
	numbers []int
	stepped bool // there has been a turnstile since the last configuration
}

// ReadRun reads configurations of p, and gives the line of each. It does not check the steps.
func ReadRun(text string, p *automaton.PDA, o Options) (note.Reading[automaton.Run], []int, *typed.Fault) {
	o.Alphabet = o.Alphabet.Union(p.Alphabet())
	d, lines := newDraft(text, run, o)
	r := &runReader{splitter: splitterFor(d, p), states: map[automaton.State]bool{}}
	for _, x := range p.StackSymbols() {
		d.alone[string(x)] = true
	}
	for _, q := range p.States() {
		r.states[q] = true
	}
	for _, line := range lines {
		for line.Text != "" && d.fault == nil {
			if !d.budget.Spend(entryCost) {
				d.fail(note.Fail(note.TooLarge, line.Number, msg.AutomatonTooLong.With()))
			}
			at, n := nextTurnstile(line.Text)
			r.readStretch(line.Slice(0, at).Trim())
			line = line.From(at + n)
			if n > 0 {
				r.stepped = true
				line = line.From(r.decoration(line))
			}
		}
	}
	if len(r.run) == 0 && d.fault == nil {
		d.fail(note.Fail(note.Syntax, 0, msg.AutomatonNoRun.With()))
	}
	if d.fault != nil {
		return note.Reading[automaton.Run]{}, nil, d.fault
	}
	return note.Reading[automaton.Run]{Value: r.run, Notes: d.notes}, r.numbers, nil
}

func nextTurnstile(text string) (at, length int) {
	for i := 0; i < len(text); i += max(typed.QuotedLength(text[i:]), 1) {
		// Other signs count only between brackets, as they may be stack symbols.
		if n := prefixLength(text[i:], "|=", "⊨", ">", "-"); n > 0 && strings.HasSuffix(text[:i], ") ") && beginsTuple(skipSpaces(head(text[i+n:]))) {
			return i, n
		}
		if arrow, n := typed.ArrowAt(text[i:]); arrow != typed.NoArrow && arrow != typed.Defines {
			return i, n + prefixLength(text[i+n:], ">")
		}
	}
	return len(text), 0
}

// decoration gives the length of the index and the star of a turnstile.
func (r *runReader) decoration(line typed.Line) int {
	text, n := line.Text, 0
	for n < len(text) && strings.ContainsAny(text[n:n+1], "_^*+") {
		size := 1
		if text[n] == '_' || text[n] == '^' {
			_, next := utf8.DecodeRuneInString(text[n+1:])
			size += max(groupLength(text[n+1:]), next)
		}
		n += size
	}
	if strings.ContainsAny(text[:n], "*+") {
		r.note(note.ReadAs, line.Number, msg.AutomatonSingleSteps.With())
	}
	return n
}

// readStretch reads the text between two turnstiles.
func (r *runReader) readStretch(line typed.Line) {
	text := line.Text
	skipped := 0 // where the text begins that is in no configuration
	for i := 0; i < len(text) && r.fault == nil; {
		if prefixLength(text[i:], "δ", "delta(") > 0 && !r.states["δ"] {
			break // the move that justifies the step
		}
		templates := configurations
		if i > 0 && !strings.HasSuffix(text[:i], ": ") {
			templates = templates[:len(templates)-1]
		}
		f, rest, ok := r.first(templates, text[i:], fields{})
		switch {
		case r.budget.Err() != nil:
			r.fail(note.Fail(note.TooLarge, line.Number, msg.AutomatonTooLong.With()))
		case ok && (r.states[f.from] || !r.isProse(string(f.from)+" "+f.pop)):
			r.passOver(line.Slice(skipped, i))
			r.addConfiguration(f, line.Number)
			i = len(text) - len(rest)
			skipped = i
		default:
			i++
		}
	}
	r.passOver(line.From(skipped))
}

// addConfiguration drops a configuration that only repeats the end of the line before.
func (r *runReader) addConfiguration(f fields, line int) {
	c := automaton.Configuration{State: f.from, Input: r.word(f.read, line), Stack: r.stack(f.pop, line)}
	if n := len(r.run); n == 0 || r.stepped || !c.Equal(r.run[n-1]) {
		r.run, r.numbers = append(r.run, c), append(r.numbers, line)
	}
	r.stepped = false
}

// passOver fails on text that may be a faulty configuration.
func (r *runReader) passOver(line typed.Line) {
	text := strings.Trim(line.Text, " ,;.|")
	prose := r.isProse(head(text))
	switch at := strings.IndexByte(text, '('); {
	case strings.Contains(text, "δ") || strings.Contains(text, "="):
		r.note(note.IgnoredText, line.Number, msg.AutomatonIgnored.With(note.Excerpt(text)))
	case at >= 0 && beginsTuple(text[at:]) && (!prose || mentionsState(head(text[at:]), r.states)),
		!prose && strings.Contains(text, ",") && mentionsState(text, r.states):
		r.failAt(line.Trim(), msg.AutomatonBadConfiguration.With(note.Excerpt(text)))
	case prose || mentionsState(text, r.states):
		r.note(note.IgnoredText, line.Number, msg.AutomatonIgnored.With(note.Excerpt(text)))
	}
}
