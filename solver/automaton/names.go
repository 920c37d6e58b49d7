package automaton

import (
	"slices"
	"strconv"
	"strings"
)

// maxPrimes is as many primes as a reader can count. Further namesakes are numbered.
const maxPrimes = 2

// A namer hands out names that differ from each other and from those it was made with.
type namer[S ~string] struct {
	taken map[S]bool
	next  map[S]int // the last number given to a stem
}

func newNamer[S ~string](taken ...S) *namer[S] {
	return &namer[S]{taken: setOf(taken), next: map[S]int{}}
}

// fresh gives the wish if it is free, else the wish with primes or a number.
func (n *namer[S]) fresh(wish S) S {
	for primes := range maxPrimes + 1 {
		if name := wish + S(strings.Repeat("'", primes)); n.claim(name) {
			return name
		}
	}
	return n.numbered(wish + "_")
}

// numbered gives the stem with the next free number, from 1.
func (n *namer[S]) numbered(stem S) S {
	for {
		n.next[stem]++
		if name := stem + S(strconv.Itoa(n.next[stem])); n.claim(name) {
			return name
		}
	}
}

func (n *namer[S]) claim(name S) bool {
	free := !n.taken[name]
	n.taken[name] = true
	return free
}

// newBottom names a symbol to put under a stack.
func newBottom(symbols *namer[StackSymbol]) StackSymbol {
	for _, name := range []StackSymbol{"Z", "X", "Y"} {
		if symbols.claim(name) {
			return name
		}
	}
	return symbols.fresh("X0")
}

func numberedState(i int) State { return State("q" + strconv.Itoa(i)) }

// A numbering gives values the numbers 0, 1, ... in the order in which they are met. A loop over
// its values by index is a breadth-first search.
type numbering[T comparable] struct {
	values  []T
	numbers map[T]int
}

func (n *numbering[T]) of(value T) int {
	number, known := n.numbers[value]
	if !known {
		if n.numbers == nil {
			n.numbers = map[T]int{}
		}
		number = len(n.values)
		n.numbers[value] = number
		n.values = append(n.values, value)
	}
	return number
}

func (n *numbering[T]) add(values ...T) {
	for _, value := range values {
		n.of(value)
	}
}

func setOf[T comparable](values []T) map[T]bool {
	set := make(map[T]bool, len(values))
	for _, value := range values {
		set[value] = true
	}
	return set
}

func hasPrefix[S ~[]E, E comparable](s, prefix S) bool {
	return len(prefix) <= len(s) && slices.Equal(s[:len(prefix)], prefix)
}

func join[S ~string](names []S, separator string) string {
	var text strings.Builder
	for i, name := range names {
		if i > 0 {
			text.WriteString(separator)
		}
		text.WriteString(string(name))
	}
	return text.String()
}
