package automaton

// Saturation finds the triples of a machine: from which place it can take which string off the stack
// and at which place it then arrives. It starts from the bottom of the stack and asks only what a run
// could ask, as Earley's parser does. A long string is taken apart one symbol at a time, so the work is
// cubic in the places. Triples are settled cheapest first (Knuth's generalisation of Dijkstra's
// algorithm), which gives each a shortest run.

import (
	"container/heap"

	"grade/solver/grammar"
	"grade/solver/work"
)

const (
	// maxEntries bounds the goals, triples and waiters of one search to about 100 MB in all.
	maxEntries = 1 << 20
	// entryCost is the steps that it takes to store one of them.
	entryCost = 12
	// maxLength stands for every length of a run from there on. Runs can be exponentially long.
	maxLength = 1 << 29
)

type (
	goalID   int32
	tripleID int32
)

const noTriple tripleID = -1

// A place is a state and the number of letters read. Without an input word, that number stays 0.
type place struct {
	state stateID
	read  int32
}

// A question asks where the machine can be once it has taken a string off the stack.
type question struct {
	from place
	pop  stringID
}

type goal struct {
	question
	settled []tripleID
	waiters []waiter
}

// A waiter passes the answers of one goal on to another.
type waiter struct {
	goal  goalID
	move  int32    // the move that led from that goal to this one, or noMove
	first tripleID // the triple that did, or noTriple
	upper bool     // this goal is the upper part of that one, whose lowest symbol is still to go
}

type answer struct {
	goal goalID
	to   place
}

// A triple is an answer with the shortest run known for it: a move, then two triples' runs.
type triple struct {
	answer
	length, move  int32
	first, second tripleID
	settled       bool
}

type saturation struct {
	*machine
	input    grammar.Word
	hasInput bool
	budget   *work.Budget
	entries  int

	goals    []goal
	goalOf   map[question]goalID
	expanded int // the goals before this one have been taken apart
	triples  []triple
	tripleOf map[answer]tripleID
	agenda   agenda
}

// newSaturation starts with one goal, number 0: to take the bottom off the stack.
func newSaturation(m *machine, b *work.Budget) *saturation {
	s := &saturation{machine: m, budget: b, goalOf: map[question]goalID{}, tripleOf: map[answer]tripleID{}}
	s.ask(question{place{state: m.start}, m.bottom})
	return s
}

// next settles one more triple, and gives noTriple when there is none left.
func (s *saturation) next() (tripleID, error) {
	for {
		switch {
		case s.entries > maxEntries || s.budget.Err() != nil:
			return noTriple, work.ErrSpent
		case s.expanded < len(s.goals):
			s.expand(goalID(s.expanded))
			s.expanded++
		case len(s.agenda) == 0:
			return noTriple, nil
		default:
			if t := heap.Pop(&s.agenda).(candidate).triple; !s.triples[t].settled {
				s.settle(t)
				return t, nil
			}
		}
	}
}

func (s *saturation) store() {
	s.entries++
	s.budget.Spend(entryCost)
}

func (s *saturation) ask(q question) goalID {
	g, known := s.goalOf[q]
	if !known {
		s.store()
		g = goalID(len(s.goals))
		s.goalOf[q] = g
		s.goals = append(s.goals, goal{question: q})
	}
	return g
}

func (s *saturation) expand(g goalID) {
	q := s.goals[g].question
	l := s.strings.values[q.pop]
	if l.upper != emptyString {
		s.await(question{q.from, l.upper}, waiter{goal: g, upper: true})
		return
	}
	steps := s.stepsAt(mode{q.from.state, l.lowest})
	s.budget.Spend(len(steps))
	for _, st := range steps {
		to, ok := s.after(q.from, st)
		w := waiter{goal: g, move: int32(st.move), first: noTriple}
		switch {
		case !ok:
		case st.push == emptyString:
			s.offer(w, to, noTriple)
		default:
			s.await(question{to, st.push}, w)
		}
	}
}

// after gives the place that a step leads to, if the input allows the step.
func (s *saturation) after(from place, st step) (place, bool) {
	if !s.hasInput {
		return place{state: st.to}, true
	}
	rest := s.input[from.read:]
	return place{st.to, from.read + int32(len(st.read))}, hasPrefix(rest, st.read) && (st.to != s.drain || len(rest) == 0)
}

func (s *saturation) await(q question, w waiter) {
	g := s.ask(q)
	s.store()
	s.goals[g].waiters = append(s.goals[g].waiters, w)
	for _, t := range s.goals[g].settled {
		s.tell(w, t)
	}
}

func (s *saturation) settle(t tripleID) {
	s.triples[t].settled = true
	g := &s.goals[s.triples[t].goal]
	g.settled = append(g.settled, t)
	for _, w := range g.waiters {
		s.tell(w, t)
	}
}

func (s *saturation) tell(w waiter, t tripleID) {
	if !s.budget.Spend(2) || s.entries > maxEntries {
		return
	}
	to := s.triples[t].to
	if !w.upper {
		s.offer(w, to, t)
		return
	}
	lowest := s.strings.values[s.goals[w.goal].pop].lowest
	s.await(question{to, s.extend(emptyString, lowest)}, waiter{goal: w.goal, move: noMove, first: t})
}

// offer records that the waiter's goal can end at a place, unless a run as short is known.
func (s *saturation) offer(w waiter, to place, second tripleID) {
	found := triple{answer: answer{w.goal, to}, move: w.move, first: w.first, second: second}
	if w.move != noMove {
		found.length = 1
	}
	found.length = min(found.length+s.lengthOf(w.first)+s.lengthOf(second), maxLength)
	t, known := s.tripleOf[found.answer]
	switch {
	case !known:
		t = tripleID(len(s.triples))
		s.tripleOf[found.answer] = t
		s.triples = append(s.triples, found)
	case s.triples[t].settled || s.triples[t].length <= found.length:
		return
	default:
		s.triples[t] = found
	}
	s.store()
	heap.Push(&s.agenda, candidate{found.length, t})
}

func (s *saturation) lengthOf(t tripleID) int32 {
	if t == noTriple {
		return 0
	}
	return s.triples[t].length
}

type candidate struct {
	length int32
	triple tripleID
}

// An agenda is a heap of the triples that are not yet settled, the shortest and then oldest first.
type agenda []candidate

func (a agenda) Len() int      { return len(a) }
func (a agenda) Swap(i, j int) { a[i], a[j] = a[j], a[i] }
func (a agenda) Less(i, j int) bool {
	return a[i].length < a[j].length || a[i].length == a[j].length && a[i].triple < a[j].triple
}
func (a *agenda) Push(c any) { *a = append(*a, c.(candidate)) }
func (a *agenda) Pop() any {
	last := (*a)[len(*a)-1]
	*a = (*a)[:len(*a)-1]
	return last
}
