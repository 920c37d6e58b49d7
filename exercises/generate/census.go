package generate

import (
	"maps"
	"slices"
	"strings"
)

// A census is all the leftmost derivations of the words up to a length.
type census map[string]derivations

// Derivations sums up those of one word.
type derivations struct {
	trees int
	// The rest describes the first one.
	steps    int
	used     uint64 // the rules, by their positions
	branches bool   // some form has two nonterminals, so that the order of the steps matters
}

// maxForms bounds the sentential forms of a census. A grammar that has more is too tangled to be
// worked by hand; one with a cycle A ⇒⁺ A has infinitely many.
const maxForms = 3000

// census fails for a grammar with more than maxForms leftmost forms that may end within the length.
func (rs rules) census(length int) (census, bool) {
	c := counter{rules: rs, length: length, least: rs.leastLengths(), words: census{}}
	c.derive(start, c.least[start[0]], derivations{})
	return c.words, c.forms <= maxForms
}

type counter struct {
	rules
	length int
	least  *lengths
	forms  int
	words  census
}

// derive follows all derivations from a form whose shortest word has the given length.
func (c *counter) derive(form string, shortest int, so derivations) {
	if c.forms++; c.forms > maxForms {
		return
	}
	at := strings.IndexFunc(form, isNonterminal)
	if at < 0 {
		if known, seen := c.words[form]; seen {
			so = known
		}
		so.trees++
		c.words[form] = so
		return
	}
	branches := so.branches || strings.ContainsFunc(form[at+1:], isNonterminal)
	for i, r := range c.rules {
		if r.head[0] != form[at] {
			continue
		}
		if next := shortest - c.least[form[at]] + c.least.of(r.body); next <= c.length {
			c.derive(form[:at]+r.body+form[at+1:], next, derivations{steps: so.steps + 1, used: so.used | 1<<i, branches: branches})
		}
	}
}

// Lengths has the length of the shortest word for each symbol.
type lengths [128]int

// endless stands for the length of no word.
const endless = 1 << 20

func (l *lengths) of(body string) int {
	sum := 0
	for i := range len(body) {
		sum += l[body[i]]
	}
	return sum
}

func (rs rules) leastLengths() *lengths {
	var least lengths
	for symbol := range least {
		if least[symbol] = 1; isNonterminal(rune(symbol)) {
			least[symbol] = endless
		}
	}
	for changed := true; changed; {
		changed = false
		for _, r := range rs {
			if length := least.of(r.body); length < least[r.head[0]] {
				least[r.head[0]], changed = length, true
			}
		}
	}
	return &least
}

// such gives the words that pass a test, in alphabetical order.
func (c census) such(test func(word string, how derivations) bool) []string {
	return slices.DeleteFunc(slices.Sorted(maps.Keys(c)), func(word string) bool { return !test(word, c[word]) })
}

func (c census) has(word string) bool { return c[word].trees > 0 }
