package setwords

import (
	"math"
	"slices"

	"grade/solver/internal/seteval"
	"grade/solver/internal/wordset"
	"grade/solver/set/syntax"
)

// A tracker follows one part of the condition with a number as its state.
type tracker struct {
	start    int
	required bool // the condition is false once it has failed
}

// failed is the state of a tracker whose word is known not to be in its language.
const failed = math.MinInt

// maxFactor bounds the weight of a count, so that sums cannot overflow.
const maxFactor = 1 << 20

// An action changes the state of a tracker.
type action struct {
	tracker int
	next    func(state int) int
}

// A place in a word of the condition is a cell, or -1 minus a fixed letter.
type place int

func (f *filling) letterAt(p place) byte {
	if p < 0 {
		return byte(-1 - p)
	}
	return f.chosen[p]
}

func (f *filling) newTracker(start int, required bool) int {
	f.trackers = append(f.trackers, tracker{start, required})
	return len(f.trackers) - 1
}

// schedule has an action done as soon as its places are known, but not before the step earliest.
// It gives the step, which is -1 if the action could be done at once.
func (f *filling) schedule(a action, earliest int, places ...place) int {
	at := max(earliest, int(slices.Max(places)), -1)
	if at < 0 {
		if t := &f.trackers[a.tracker]; t.start != failed {
			t.start = a.next(t.start)
		}
		return at
	}
	for _, p := range places {
		if p >= 0 && int(p) < at {
			f.holds = append(f.holds, hold{int(p), at, a.tracker})
		}
	}
	f.steps[at].actions = append(f.steps[at].actions, a)
	return at
}

// places spells a word out, if its exponents are known and its variables are in the shape.
func (f *filling) places(n *seteval.Node) ([]place, bool) {
	var places []place
	switch n.Op {
	case syntax.Letter:
		return []place{place(-1 - n.Value)}, true
	case syntax.WordVariable:
		for _, cell := range f.cells[n.Value] {
			places = append(places, place(cell))
		}
		if n.Reversed {
			slices.Reverse(places)
		}
		return places, f.variables&n.Free != 0
	case syntax.Power:
		base, ok := f.places(n.Args[0])
		times, known := f.m.Value(n.Args[1])
		if !ok || !known || times < 0 || times > maxLength || times*len(base) > maxLength {
			return nil, false
		}
		return slices.Repeat(base, times), true
	}
	for _, arg := range n.Args {
		part, ok := f.places(arg)
		if places = append(places, part...); !ok || len(places) > maxLength {
			return nil, false
		}
	}
	return places, true
}

// keep remembers to the end all the letters that n depends on. That is right for any n, and slow.
func (f *filling) keep(n *seteval.Node) {
	for slot := range (n.Free & f.variables).All() {
		for _, cell := range f.cells[slot] {
			f.holds = append(f.holds, hold{cell, len(f.steps), always})
		}
	}
}

// track adds the trackers that settle a condition. It is required if it is a conjunct of the whole.
func (f *filling) track(n *seteval.Node, required bool) {
	switch {
	case n.Free&f.variables == 0:
	case n.Op == syntax.In:
		if !f.trackMembership(n.Args[0], n.Args[1], required && !n.Negated) {
			f.keep(n)
		}
	case n.IsComparison():
		difference := f.newSum(0)
		f.add(difference, n.Args[0], 1)
		f.add(difference, n.Args[1], -1)
	case n.Op == syntax.Prime:
		f.add(f.newSum(0), n.Args[0], 1)
	default:
		for _, arg := range n.Args {
			f.track(arg, false)
		}
	}
}

// trackExponents follows the counts in the exponents of a pattern.
func (f *filling) trackExponents(n *seteval.Node) {
	switch n.Op {
	case syntax.Power:
		f.add(f.newSum(0), n.Args[1], 1)
		f.trackExponents(n.Args[0])
	case syntax.Concat, syntax.Union, syntax.Star:
		for _, arg := range n.Args {
			f.trackExponents(arg)
		}
	}
}

func (f *filling) trackMembership(word, language *seteval.Node, required bool) bool {
	places, ok := f.places(word)
	switch {
	case !ok:
		return false
	case language.IsWord:
		others, ok := f.places(language)
		if ok && len(others) == len(places) {
			t := f.newTracker(0, required)
			for i, p := range places {
				f.demand(t, func() bool { return f.letterAt(p) == f.letterAt(others[i]) }, p, others[i])
			}
		}
		return ok
	case language.StarClass() != nil:
		t := f.newTracker(0, required)
		for _, p := range places {
			f.demand(t, func() bool { return slices.Contains(language.StarClass(), f.letterAt(p)) }, p)
		}
	case f.m.Knows(language):
		f.walk(f.words(f.m, language, len(places)), places, required)
	default:
		return false
	}
	return true
}

// demand lets a tracker fail unless the letters at some places pass a test.
func (f *filling) demand(t int, test func() bool, places ...place) {
	f.schedule(action{t, func(state int) int {
		if test() {
			return state
		}
		return failed
	}}, -1, places...)
}

// walk reads a word into a set of words, whose rest is the state.
func (f *filling) walk(words wordset.Set, places []place, required bool) {
	stateOf := func(rest wordset.Set) int {
		if rest == wordset.Empty {
			return failed
		}
		return int(rest)
	}
	t, at := f.newTracker(stateOf(words), required), -1
	for _, p := range places {
		at = f.schedule(action{t, func(state int) int {
			return stateOf(f.store.Quotient(wordset.Set(state), f.letters[f.letterAt(p)]))
		}}, at, p)
	}
}

// A sum is a tracker that adds up weighted counts, modulo a number unless that is 0.
type sum struct{ tracker, modulus int }

func (f *filling) newSum(modulus int) sum { return sum{f.newTracker(0, false), modulus} }

// add adds the counts in which a term is linear to a sum, and gives the others sums of their own.
func (f *filling) add(s sum, term *seteval.Node, factor int) {
	if term.Free&f.variables == 0 {
		return
	}
	switch term.Op {
	case syntax.Length, syntax.Count:
		f.addCount(s, term, factor)
		return
	case syntax.Add, syntax.Subtract:
		f.add(s, term.Args[0], factor)
		if term.Op == syntax.Subtract {
			factor = -factor
		}
		f.add(s, term.Args[1], factor)
		return
	}
	for i, arg := range term.Args {
		other, known := f.m.Value(term.Args[len(term.Args)-1-i])
		switch small := known && 0 < other && other <= maxFactor; {
		case small && term.Op == syntax.Multiply && max(factor, -factor) <= maxFactor/other:
			f.add(s, arg, factor*other)
		case small && term.Op == syntax.Mod && i == 0:
			f.add(f.newSum(other), arg, 1)
		default:
			f.add(f.newSum(0), arg, 1)
		}
	}
}

func (f *filling) addCount(s sum, term *seteval.Node, factor int) {
	places, ok := f.places(term.Args[0])
	if !ok {
		f.keep(term)
	}
	if !ok || term.Op == syntax.Length {
		return
	}
	sought, _ := f.places(term.Args[1])
	for i := 0; i+len(sought) <= len(places); i++ {
		window := places[i : i+len(sought)]
		f.schedule(action{s.tracker, func(state int) int {
			if slices.EqualFunc(window, sought, func(p, q place) bool { return f.letterAt(p) == f.letterAt(q) }) {
				state += factor
			}
			if s.modulus > 0 {
				return (state%s.modulus + s.modulus) % s.modulus
			}
			return state
		}}, -1, window...)
	}
}
