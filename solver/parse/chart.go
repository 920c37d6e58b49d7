package parse

// This file is CYK with bit vectors. The chart has a column for each end position, which holds for
// each symbol the start positions of the stretches that it derives. When C is found from k to j, a
// production A → B C gives A all the starts that B has in column k, 64 at a time.
//
// Two things keep it far below the textbook's cost. Only entries that exist are visited. And, as in
// Earley's parser, a symbol is entered only at starts where the input before can be followed by it,
// which spares most of a grammar of triples and ends the parse at the first hopeless letter.

import (
	"cmp"
	"iter"
	"math/bits"
	"slices"

	"grade/solver/grammar"
	"grade/solver/work"
)

// maxChartWords bounds a chart to 128 MB, whatever the budget, since answers are judged side by
// side. A symbol that derives every stretch of 10,000 letters takes 7 MB.
const maxChartWords = 1 << 24

// entryWords is the size of an entry in machine words, and wordsPerStep how many of those are
// combined in the time of one step of the budget.
const (
	entryWords   = 4
	wordsPerStep = 16
)

// A stretch of a bit vector: its words from first on, kept at bits[from:to] of the chart.
type stretch struct{ first, from, to int32 }

// An entry of a column says where a symbol starts. An entry of a waiting list says that once the
// symbol is found, head is found from those starts.
type entry struct {
	symbol, head symbol
	starts       stretch
}

// An item is a symbol found from a start to the current column.
type item struct {
	symbol symbol
	start  int32
}

type chart struct {
	*Recognizer
	input   []symbol
	width   int       // of a whole bit vector, in words
	columns [][]entry // by end position, sorted by symbol
	waiting [][]entry // by position, sorted by symbol
	bits    []uint64
	size    int // in words

	expected []uint64 // for each symbol, the starts where it is of use
	current  []uint64 // for each symbol, its starts in the column being filled
	found    []symbol // the symbols that have such a start
	isFound  []bool
	agenda   []item
	stack    []symbol
}

// parse gives the chart of an input that is derived, and nil for any other.
func (r *Recognizer) parse(input grammar.Sentential, b *work.Budget) (*chart, error) {
	n := len(input)
	c := &chart{Recognizer: r, input: make([]symbol, n), width: n/64 + 1}
	for i, name := range input {
		s, known := r.numbers[name]
		if !known {
			return nil, nil
		}
		c.input[i] = s
	}
	if int64(len(r.roles))*int64(c.width) > maxChartWords/2 || !b.Spend(1+n+len(r.roles)*c.width/wordsPerStep) {
		return nil, work.ErrSpent
	}
	c.size = 2 * len(r.roles) * c.width
	c.expected, c.current = make([]uint64, c.size/2), make([]uint64, c.size/2)
	c.isFound = make([]bool, len(r.roles))
	c.columns, c.waiting = make([][]entry, n+1), make([][]entry, n+1)
	b.Spend(c.expect(goal, 0))
	for end := 1; end <= n; end++ {
		if !c.isExpected(c.input[end-1], end-1) {
			return nil, nil
		}
		if !c.fill(end, b) || !b.Spend(c.store(end)) || !b.Spend(c.lookAhead(end)) || c.size > maxChartWords {
			return nil, work.ErrSpent
		}
	}
	if !c.derives(goal, 0, n) {
		return nil, nil
	}
	return c, nil
}

func (c *chart) vector(all []uint64, s symbol) []uint64 { return all[int(s)*c.width:][:c.width] }

func (c *chart) isExpected(s symbol, at int) bool {
	return c.expected[int(s)*c.width+at/64]>>(at%64)&1 != 0
}

// expect marks s and all that it can begin with as being of use at a position. It gives its steps.
func (c *chart) expect(s symbol, at int) (steps int) {
	c.stack = append(c.stack[:0], s)
	stack := c.stack
	for ; len(stack) > 0; steps++ {
		s, stack = stack[len(stack)-1], stack[:len(stack)-1]
		if s == absent || c.isExpected(s, at) {
			continue
		}
		c.vector(c.expected, s)[at/64] |= 1 << (at % 64)
		for _, p := range c.roles[s].productions {
			stack = append(stack, p.left)
			if c.vanishes(p.left) {
				stack = append(stack, p.right)
			}
		}
	}
	c.stack = stack
	return steps / 2
}

// fill finds all the items that end at a position, and reports whether the budget held.
func (c *chart) fill(end int, b *work.Budget) bool {
	c.addOne(c.input[end-1], int32(end-1))
	for len(c.agenda) > 0 {
		it := c.agenda[len(c.agenda)-1]
		c.agenda = c.agenda[:len(c.agenda)-1]
		parents := c.roles[it.symbol].parents
		for _, parent := range parents {
			c.addOne(parent, it.start)
		}
		steps := 1 + len(parents)/2
		for _, e := range from(c.waiting[it.start], it.symbol) {
			if e.symbol != it.symbol {
				break
			}
			c.add(e.head, e.starts.first, c.bits[e.starts.from:e.starts.to])
			steps += 1 + int(e.starts.to-e.starts.from)/wordsPerStep
		}
		if !b.Spend(steps) {
			return false
		}
	}
	return true
}

func (c *chart) addOne(s symbol, start int32) { c.add(s, start/64, []uint64{1 << (start % 64)}) }

// add gives s those of the starts where it is of use, and puts the new ones on the agenda.
func (c *chart) add(s symbol, first int32, starts []uint64) {
	offset := int(s)*c.width + int(first)
	current, expected := c.current[offset:][:len(starts)], c.expected[offset:][:len(starts)]
	for i, word := range starts {
		fresh := word & expected[i] &^ current[i]
		if fresh == 0 {
			continue
		}
		current[i] |= fresh
		if !c.isFound[s] {
			c.isFound[s] = true
			c.found = append(c.found, s)
		}
		for ; fresh != 0; fresh &= fresh - 1 {
			c.agenda = append(c.agenda, item{s, (first+int32(i))*64 + int32(bits.TrailingZeros64(fresh))})
		}
	}
}

// store moves the current vectors into a column, without the zeros at their ends. It gives its steps.
func (c *chart) store(end int) (steps int) {
	slices.Sort(c.found)
	column := make([]entry, len(c.found))
	for i, s := range c.found {
		vector := c.vector(c.current, s)
		first, last := 0, end/64
		for vector[first] == 0 {
			first++
		}
		for vector[last] == 0 {
			last--
		}
		kept := vector[first : last+1]
		column[i] = entry{symbol: s, starts: stretch{int32(first), int32(len(c.bits)), int32(len(c.bits) + len(kept))}}
		c.bits = append(c.bits, kept...)
		c.size += entryWords + len(kept)
		clear(kept)
		c.isFound[s] = false
	}
	c.columns[end], c.found = column, c.found[:0]
	return len(column) * (2 + end/64/wordsPerStep)
}

// lookAhead notes which symbols would continue those of a column. It gives its steps.
func (c *chart) lookAhead(end int) (steps int) {
	var waiting []entry
	for _, e := range c.columns[end] {
		starts := c.bits[e.starts.from:e.starts.to]
		for _, p := range c.roles[e.symbol].continued {
			steps += 1 + len(starts)/wordsPerStep
			if overlap(starts, c.vector(c.expected, p.head)[e.starts.first:]) {
				waiting = append(waiting, entry{p.right, p.head, e.starts})
				steps += 2 + c.expect(p.right, end)
			}
		}
	}
	slices.SortFunc(waiting, func(a, b entry) int { return cmp.Or(cmp.Compare(a.symbol, b.symbol), cmp.Compare(a.head, b.head)) })
	c.waiting[end] = waiting
	c.size += entryWords * len(waiting)
	return steps
}

func overlap(a, b []uint64) bool {
	for i, word := range a {
		if word&b[i] != 0 {
			return true
		}
	}
	return false
}

// from drops the entries before those of s.
func from(entries []entry, s symbol) []entry {
	low, high := 0, len(entries)
	for low < high {
		if middle := (low + high) / 2; entries[middle].symbol < s {
			low = middle + 1
		} else {
			high = middle
		}
	}
	return entries[low:]
}

// starts gives the vector of s in a column, from its word number first on.
func (c *chart) starts(s symbol, end int) (first int, words []uint64) {
	entries := from(c.columns[end], s)
	if len(entries) == 0 || entries[0].symbol != s {
		return 0, nil
	}
	kept := entries[0].starts
	return int(kept.first), c.bits[kept.from:kept.to]
}

// middles gives the positions after start from which s derives letters up to end.
func (c *chart) middles(s symbol, start, end int) iter.Seq[int] {
	return func(yield func(int) bool) {
		first, words := c.starts(s, end)
		for i := max(start/64-first, 0); i < len(words); i++ {
			for word := words[i]; word != 0; word &= word - 1 {
				if middle := (first+i)*64 + bits.TrailingZeros64(word); middle > start && !yield(middle) {
					return
				}
			}
		}
	}
}

// derives reports whether s derives the input from start to end. It may deny that where s is of no use.
func (c *chart) derives(s symbol, start, end int) bool {
	if start == end || s == absent {
		return start == end && c.vanishes(s)
	}
	first, words := c.starts(s, end)
	i := start/64 - first
	return i >= 0 && i < len(words) && words[i]>>(start%64)&1 != 0
}
