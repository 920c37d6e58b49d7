package mend

import (
	"math/bits"
	"slices"

	"grade/solver/work"
)

// maxChartWord is the longest word whose positions fit into one machine word.
const maxChartWord = 63

// ticksPerStep is how many symbols are matched against a chart in one step of the budget.
const ticksPerStep = 6

// A symbol is a terminal's place in the alphabet, or a nonterminal's number counted on from there.
type symbol int32

type rule struct {
	head symbol
	body []symbol
}

// A chart tells, for one short word, where each symbol can end if it begins at a position.
// Adding a rule only adds to a chart, so the chart of a candidate is that of its base, carried on.
type chart struct {
	width int      // the number of positions
	ends  []uint64 // by symbol and position
	ticks int      // the work not yet paid for
}

func newChart(word []symbol, symbols int) *chart {
	c := &chart{width: len(word) + 1, ends: make([]uint64, symbols*(len(word)+1))}
	for i, letter := range word {
		c.ends[int(letter)*c.width+i] = 2 << i
	}
	c.ticks = 4 * len(c.ends)
	return c
}

func (c *chart) copyFrom(base *chart) {
	c.width, c.ends = base.width, append(c.ends[:0], base.ends...)
	c.ticks += len(c.ends) / 16
}

func (c *chart) pay(b *work.Budget) bool {
	steps := c.ticks / ticksPerStep
	c.ticks %= ticksPerStep
	return b.Spend(steps)
}

func (c *chart) derivesWord(s symbol) bool { return c.ends[int(s)*c.width]>>(c.width-1) != 0 }

// after gives where a string of symbols can end if it begins at one of the positions.
func (c *chart) after(positions uint64, body ...symbol) uint64 {
	for _, s := range body {
		row, next := c.ends[int(s)*c.width:], uint64(0)
		for ; positions != 0; positions &= positions - 1 {
			next |= row[bits.TrailingZeros64(positions)]
			c.ticks++
		}
		if positions = next; next == 0 {
			break
		}
	}
	return positions
}

// news gives the ends that a rule adds for its head at a position.
func (c *chart) news(r rule, at int) uint64 {
	return c.after(1<<at, r.body...) &^ c.ends[int(r.head)*c.width+at]
}

// lastNews gives the last position at which a rule adds something, or -1.
func (c *chart) lastNews(r rule) int {
	at := c.width - 1
	for at >= 0 && c.news(r, at) == 0 {
		at--
	}
	return at
}

// close applies the rules at each position from one back to the first, until they add nothing.
// Grammars mostly list a nonterminal before those that it uses, so it goes through them backwards.
func (c *chart) close(rules []rule, from int, b *work.Budget) {
	for at := from; at >= 0; at-- {
		for grown := true; grown && c.pay(b); {
			grown = false
			for _, r := range slices.Backward(rules) {
				if news := c.news(r, at); news != 0 {
					c.ends[int(r.head)*c.width+at] |= news
					grown = true
				}
			}
			c.ticks += len(rules) / 2
		}
	}
}
