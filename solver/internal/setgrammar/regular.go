package setgrammar

import (
	"slices"
	"strconv"

	"grade/solver/automaton"
	"grade/solver/grammar"
	"grade/solver/set/syntax"
)

// maxStates bounds the automata, and so the constants that conditions on counts may have.
const maxStates = 256

func state(n int) automaton.State { return automaton.State("q" + strconv.Itoa(n)) }

// counter gives a deterministic automaton over some letters, with the states 0 to states-1.
func (c *constructor) counter(letters []byte, states, start int, next func(int, byte) int, final func(int) bool) *automaton.NFA {
	a := &automaton.NFA{Start: state(start)}
	if states > maxStates || !c.spend(states*len(letters)) {
		c.fail()
		return a
	}
	for from := range states {
		if final(from) {
			a.Final = append(a.Final, state(from))
		}
		for _, letter := range letters {
			read := grammar.Word{c.program.Alphabet[letter]}
			a.Transitions = append(a.Transitions, automaton.Transition{From: state(from), Read: read, To: state(next(from, letter))})
		}
	}
	return a
}

func (c *constructor) everything(letters []byte) *automaton.NFA {
	return c.counter(letters, 1, 0, func(int, byte) int { return 0 }, func(int) bool { return true })
}

// automaton gives one for a language that is regular by its form.
func (c *constructor) automaton(n *node) (*automaton.NFA, bool) {
	if n.Free != 0 || n.Count(func(n *node) bool { return n.Op == syntax.Builder }) > 0 {
		return nil, false
	}
	return c.compose(n), true
}

func (c *constructor) compose(n *node) *automaton.NFA {
	var parts []*automaton.NFA
	size := 1
	for i, arg := range n.Args {
		if n.Op != syntax.Power || i == 0 {
			parts = append(parts, c.compose(arg))
			size += len(parts[i].Transitions)
		}
	}
	if size > maxSymbols || !c.spend(8*size) {
		c.fail()
		return &automaton.NFA{Start: state(0)}
	}
	switch n.Op {
	case syntax.Letter:
		read := automaton.Transition{From: state(0), Read: grammar.Word{c.program.Alphabet[n.Value]}, To: state(1)}
		return &automaton.NFA{Start: state(0), Final: []automaton.State{state(1)}, Transitions: []automaton.Transition{read}}
	case syntax.Union:
		return automaton.UnionNFA(parts...)
	case syntax.Star:
		return parts[0].Star()
	case syntax.Intersect:
		return c.both(parts[0], parts[1])
	case syntax.Minus:
		return c.both(parts[0], c.complement(parts[1]))
	case syntax.Power:
		count, ok := c.m.Value(n.Args[1])
		if !ok || count > maxStates || count*size > maxSymbols {
			c.fail()
		}
		if c.failed || count < 0 {
			return &automaton.NFA{Start: state(0)}
		}
		parts = slices.Repeat(parts, count)
	}
	return automaton.ConcatNFA(parts...)
}

// checked gives the result of a construction, or a harmless automaton if it has failed or is too large.
func (c *constructor) checked(a *automaton.NFA, err error) *automaton.NFA {
	if err != nil || len(a.Transitions) > maxStates*max(len(c.program.Alphabet), 1) {
		c.fail()
		return &automaton.NFA{Start: state(0)}
	}
	return a
}

func (c *constructor) complement(a *automaton.NFA) *automaton.NFA {
	return c.checked(a.Complement(c.program.Alphabet, c.budget))
}

func (c *constructor) both(a, b *automaton.NFA) *automaton.NFA {
	if a, b = c.reduce(a), c.reduce(b); !c.spend(len(a.Transitions) * len(b.Transitions)) {
		return a
	}
	return automaton.IntersectNFA(a, b)
}

// reduce gives the minimal deterministic automaton, by Moore's refinement of the classes of states.
func (c *constructor) reduce(a *automaton.NFA) *automaton.NFA {
	a = c.checked(a.Deterministic(c.program.Alphabet, c.budget))
	states := a.States()
	class := map[automaton.State]int{}
	for _, s := range a.Final {
		class[s] = 1
	}
	moves := slices.SortedStableFunc(slices.Values(a.Transitions), func(s, t automaton.Transition) int { return s.Read.Compare(t.Read) })
	for before, classes := -1, 0; classes > before && c.spend(4*len(moves)); {
		signatures := map[automaton.State]string{}
		for _, t := range moves {
			signatures[t.From] += " " + strconv.Itoa(class[t.To])
		}
		class, before = classify(states, func(s automaton.State) string { return strconv.Itoa(class[s]) + signatures[s] }), classes
		for _, number := range class {
			classes = max(classes, number+1)
		}
	}
	first := map[int]automaton.State{}
	for _, s := range slices.Backward(states) {
		first[class[s]] = s
	}
	reduced := &automaton.NFA{Start: first[class[a.Start]]}
	reduced.Final = slices.DeleteFunc(slices.Clone(a.Final), func(s automaton.State) bool { return first[class[s]] != s })
	for _, t := range a.Transitions {
		if t.To = first[class[t.To]]; first[class[t.From]] == t.From {
			reduced.Transitions = append(reduced.Transitions, t)
		}
	}
	return reduced
}

// classify numbers the items from 0, with one number for those of the same signature.
func classify[T comparable](items []T, signature func(T) string) map[T]int {
	class, numbers := map[T]int{}, map[string]int{}
	for _, item := range items {
		key := signature(item)
		if _, ok := numbers[key]; !ok {
			numbers[key] = len(numbers)
		}
		class[item] = numbers[key]
	}
	return class
}

func (c *constructor) regular(a *automaton.NFA) form {
	return c.embed(c.reduce(a).Grammar(), unchanged)
}
