package counting

import (
	"slices"

	"grade/solver/internal/prove/cfg"
	"grade/solver/internal/prove/finite"
)

const (
	// margin is how far the window reaches past the largest weight.
	margin = 2
	// maxPending is the longest form that unfolding may leave to be read.
	maxPending = 10
)

// A level is a height in the window, or one more than that for all above, or one less for all below.
type level int

// heights gives the heights that a level stands for.
func (a *attempt) heights(l level) interval {
	i := interval{int(l), int(l)}
	if i.low < -a.window {
		i.low = -far
	}
	if i.high > a.window {
		i.high = far
	}
	return i
}

// A stride is a letter of a walk: a letter of the word and the level after it.
type stride struct {
	letter cfg.Symbol
	to     level
}

func (a *attempt) code(s stride) cfg.Symbol {
	return cfg.Symbol((int(s.to)+a.window+1)*a.Letters) + s.letter
}

// strides lists every way to go on from a level.
func (a *attempt) strides(from level) []stride {
	var list []stride
	clip := func(height int) level { return level(min(max(height, -a.window-1), a.window+1)) }
	for letter, weight := range a.weights {
		h := a.heights(from)
		for to := clip(h.low + weight); to <= clip(h.high+weight); to++ {
			list = append(list, stride{cfg.Symbol(letter), to})
		}
	}
	return list
}

// walks accepts the walk of every word of the class, and perhaps others.
func (a *attempt) walks(c class) *finite.NFA {
	type state struct {
		at           level
		begun, ended bool
	}
	possible := func(l level, i interval) bool { return a.heights(l).low <= i.high && i.low <= a.heights(l).high }
	return finite.Explore(state{}, func(from state, edge func(cfg.Symbol, state)) bool {
		if from.ended {
			return true
		}
		for _, s := range a.strides(from.at) {
			if c.letters>>s.letter&1 == 0 || !from.begun && c.first>>s.letter&1 == 0 {
				continue
			}
			if possible(s.to, c.inside) {
				edge(a.code(s), state{at: s.to, begun: true})
			}
			if possible(s.to, c.end) && c.last>>s.letter&1 != 0 {
				edge(a.code(s), state{ended: true})
			}
		}
		return false
	}, a.budget).NFA
}

// certain reports whether going from one level to another surely changes the height by a number in i.
func (a *attempt) certain(from, to level, i interval) bool {
	start, end := a.heights(from), a.heights(to)
	change := interval{end.low - start.high, end.high - start.low}
	if change.low < -far/2 {
		change.low = -far
	}
	if change.high > far/2 {
		change.high = far
	}
	return change.within(i)
}

// A cutter is a state of the automaton that cuts a walk to fit a form.
type cutter struct {
	pending int32 // the form that is left, by its number
	at      level
	inside  bool  // whether a piece for the first symbol, which is full, has begun
	from    level // where it has
}

// A fitter makes that automaton.
type fitter struct {
	*attempt
	numbers cfg.Numbering[cfg.Symbol]
	forms   map[int32]cfg.Form
	opened  map[int32][]int32
}

// fitting accepts walks that can be cut to fit a rule of s.
func (a *attempt) fitting(s cfg.Symbol) *finite.NFA {
	f := &fitter{attempt: a, forms: map[int32]cfg.Form{}, opened: map[int32][]int32{}}
	const start = -1
	f.opened[start] = f.open(a.Rules[s])
	return finite.Explore(cutter{pending: start}, func(from cutter, edge func(cfg.Symbol, cutter)) bool {
		switch {
		case from.pending == 0:
			return true
		case from.inside:
			f.moves(from, edge)
		default:
			if _, ok := f.opened[from.pending]; !ok {
				f.opened[from.pending] = f.open([]cfg.Form{f.forms[from.pending]})
			}
			for _, pending := range f.opened[from.pending] {
				f.moves(cutter{pending: pending, at: from.at, from: from.at}, edge)
			}
		}
		return false
	}, a.budget).NFA
}

func (f *fitter) number(form cfg.Form) int32 {
	f.budget.Spend(1 + len(form))
	number := f.numbers.Of(form)
	f.forms[number] = form
	return number
}

// open unfolds the first symbols of the forms until they are letters or full.
func (f *fitter) open(forms []cfg.Form) []int32 {
	var opened []int32
	seen := map[int32]bool{}
	for queue := slices.Clone(forms); len(queue) > 0 && f.budget.Err() == nil; queue = queue[1:] {
		form, number := queue[0], f.number(queue[0])
		if seen[number] {
			continue
		}
		seen[number] = true
		if f.IsLetter(form[0]) || f.full[form[0]] {
			opened = append(opened, number)
			continue
		}
		for _, body := range f.Rules[form[0]] {
			if len(body)+len(form)-1 <= maxPending {
				queue = append(queue, form.Replace(0, 1, body))
			}
		}
	}
	return opened
}

// moves reads one stride as a part of the piece for the first symbol. A letter is its own class.
func (f *fitter) moves(c cutter, edge func(cfg.Symbol, cutter)) {
	form := f.forms[c.pending]
	piece, rest := f.classes[form[0]], f.number(form[1:])
	for _, s := range f.strides(c.at) {
		if piece.letters>>s.letter&1 == 0 || !c.inside && piece.first>>s.letter&1 == 0 {
			continue
		}
		if f.certain(c.from, s.to, piece.inside) {
			edge(f.code(s), cutter{c.pending, s.to, true, c.from})
		}
		alone := !c.inside && interval{f.weights[s.letter], f.weights[s.letter]}.within(piece.end)
		if piece.last>>s.letter&1 != 0 && (alone || f.certain(c.from, s.to, piece.end)) {
			edge(f.code(s), cutter{pending: rest, at: s.to})
		}
	}
}
