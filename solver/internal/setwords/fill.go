package setwords

import (
	"encoding/binary"
	"slices"

	"grade/solver/internal/seteval"
	"grade/solver/internal/wordset"
)

// A step of filling in a shape writes a set of words, or else the letter of a cell. A cell is one
// letter of a word variable, and is numbered by the step that first writes it.
type step struct {
	words   wordset.Set
	cell    int
	actions []action // that can be done once the cell is chosen
}

// A filling chooses the letters of a shape's word variables from left to right.
//
// Trackers sum up what the condition can learn about the letters so far. Two prefixes with the same
// tracker states, and the same letters in the cells that are still needed, have the same
// continuations. So the condition itself is asked only once for each such class, about its first word.
type filling struct {
	*layout
	steps     []step
	cells     map[int][]int // of each word variable in the shape, by its slot
	variables seteval.Variables
	trackers  []tracker
	holds     []hold

	chosen []byte // the letter of each cell
	known  map[string]wordset.Set
	key    []byte
}

// A hold keeps a cell's letter in the memory up to a step, unless its tracker has failed.
type hold struct{ cell, until, tracker int }

// always is the tracker of a hold that depends on none.
const always = -1

// fill gives the words of the current shape that meet the condition.
func (l *layout) fill() wordset.Set {
	if !slices.ContainsFunc(l.pieces, func(p piece) bool { return p.variable != nil }) {
		words := wordset.Epsilon
		if !l.check(l.m.Satisfiable(l.condition)) {
			return wordset.Empty
		}
		for _, p := range slices.Backward(l.pieces) {
			words = l.store.Concat(p.words, words)
		}
		return words
	}
	f := &filling{layout: l, cells: map[int][]int{}, known: map[string]wordset.Set{}}
	for _, p := range l.pieces {
		f.addSteps(p)
	}
	f.chosen = make([]byte, len(f.steps))
	for _, c := range l.condition.Conjuncts() {
		f.track(c, true)
	}
	f.trackExponents(l.pattern)
	states := make([]int, len(f.trackers))
	for i, t := range f.trackers {
		if states[i] = t.start; t.required && t.start == failed {
			return wordset.Empty
		}
	}
	l.spend(16 + len(f.steps)*(1+len(f.trackers)))
	return f.from(0, states)
}

func (f *filling) addSteps(p piece) {
	if p.variable == nil {
		f.steps = append(f.steps, step{words: p.words})
		return
	}
	slot := p.variable.Value
	length, _ := f.m.Known(slot)
	isNew := f.variables&p.variable.Free == 0
	if isNew {
		f.cells[slot] = make([]int, length)
		f.variables |= p.variable.Free
	}
	for i := range length {
		if p.variable.Reversed {
			i = length - 1 - i
		}
		if isNew {
			f.cells[slot][i] = len(f.steps)
		} else {
			f.holds = append(f.holds, hold{f.cells[slot][i], len(f.steps), always})
		}
		f.steps = append(f.steps, step{cell: f.cells[slot][i]})
	}
}

// from gives the words that the steps from one on can write.
func (f *filling) from(at int, states []int) wordset.Set {
	if !f.spend(3 + len(states)/2 + len(f.holds)/4) {
		return wordset.Empty
	}
	if at < len(f.steps) {
		switch s := f.steps[at]; {
		case s.words != wordset.Empty:
			return f.store.Concat(s.words, f.from(at+1, states))
		case s.cell != at:
			return f.store.Prefix(f.letters[f.chosen[s.cell]], f.from(at+1, states))
		}
	}
	f.summarise(at, states)
	if words, ok := f.known[string(f.key)]; ok {
		return words
	}
	key, words := string(f.key), wordset.Empty
	if at < len(f.steps) {
		words = f.choose(at, states)
	} else if f.holdsFor(f.variables) {
		words = wordset.Epsilon
	}
	f.known[key] = words
	return words
}

// summarise puts into key all that the rest of the filling depends on.
func (f *filling) summarise(at int, states []int) {
	f.key = binary.AppendUvarint(f.key[:0], uint64(at))
	for _, state := range states {
		f.key = binary.AppendVarint(f.key, int64(state))
	}
	for _, h := range f.holds {
		if h.cell < at && at <= h.until && (h.tracker == always || states[h.tracker] != failed) {
			f.key = append(f.key, f.chosen[h.cell])
		}
	}
}

func (f *filling) choose(at int, states []int) wordset.Set {
	edges := make([]wordset.Edge, 0, len(f.letters))
	next := make([]int, len(states))
	for i, letter := range f.letters {
		f.chosen[at] = byte(i)
		copy(next, states)
		if f.act(f.steps[at].actions, next) {
			edges = append(edges, wordset.Edge{Letter: letter, Rest: f.from(at+1, next)})
		}
	}
	return f.store.Node(edges)
}

// act updates the trackers, and reports whether all the required ones can still hold.
func (f *filling) act(actions []action, states []int) bool {
	f.spend(1 + len(actions)/4)
	for _, a := range actions {
		if states[a.tracker] != failed {
			states[a.tracker] = a.next(states[a.tracker])
		}
		if states[a.tracker] == failed && f.trackers[a.tracker].required {
			return false
		}
	}
	return true
}

// holdsFor gives the variables their chosen words, and asks the condition.
func (f *filling) holdsFor(unbound seteval.Variables) bool {
	for slot := range unbound.All() {
		word := make([]byte, len(f.cells[slot]))
		for i, cell := range f.cells[slot] {
			word[i] = f.chosen[cell]
		}
		return f.m.Bind(slot, word, func() bool { return f.holdsFor(unbound &^ seteval.Only(slot)) })
	}
	return f.check(f.m.Satisfiable(f.condition))
}
