// Package mend searches for one small change that makes a grammar right.
//
// Every candidate is a base (the grammar, less one rule at most) and one new rule at most. Candidates
// must pass the tests known so far, which are words that are or are not in the language. That takes
// about a microsecond. One that passes goes to the judge, who either accepts it or adds a test that
// it fails, and which mostly stops its likes too.
package mend

import (
	"slices"

	"grade/solver/grammar"
	"grade/solver/parse"
	"grade/solver/work"
)

// A Test is a word and whether a right grammar derives it.
type Test struct {
	Word grammar.Word
	In   bool
}

// A Judge tells whether a grammar is right. If not, it gives tests that the grammar fails, if it can.
type Judge func(*grammar.Grammar, *work.Budget) (right bool, failed []Test)

// A Change drops a rule, adds one, does both, or picks another start symbol.
type Change struct {
	Drop, Add *grammar.Rule
	Start     grammar.Nonterminal
}

// A test is a Test with the work that was done on it.
type test struct {
	Test
	letters []symbol
	charts  map[int]*chart // by base; none for a long word
	derived map[int]bool   // by base, for a long word
}

type search struct {
	grammar *grammar.Grammar
	symbols []grammar.Symbol
	start   symbol // the first nonterminal
	rules   []rule
	judge   Judge
	budget  *work.Budget

	tests    []*test // the one that last stopped a candidate comes first
	hopeless []bool  // by base: it derives a word that it must not, and no new rule will help that
	scratch  chart
	buffer   []rule
}

// A candidate's base is the number of the rule that it drops, or the number of rules for none.
type candidate struct {
	base  int
	add   *rule // valid only until the next candidate is made
	start symbol
}

// Search gives the most natural change that it finds within the budget. The alphabet has all letters
// of g and of the tests, of which g fails at least one.
func Search(g *grammar.Grammar, alphabet grammar.Alphabet, tests []Test, judge Judge, b *work.Budget) (Change, bool) {
	s := newSearch(g, alphabet, judge, b)
	s.learn(tests)
	for c := range s.candidates {
		if !b.Spend(1) {
			break
		}
		if !s.passes(c) || b.Err() != nil {
			continue
		}
		right, failed := judge(s.apply(c), b)
		if right {
			return s.change(c), true
		}
		s.learn(failed)
	}
	return Change{}, false
}

func newSearch(g *grammar.Grammar, alphabet grammar.Alphabet, judge Judge, b *work.Budget) *search {
	s := &search{grammar: g, start: symbol(len(alphabet)), judge: judge, budget: b, hopeless: make([]bool, len(g.Rules)+1)}
	s.symbols = grammar.Word(alphabet).Sentential()
	for _, n := range g.Nonterminals() {
		s.symbols = append(s.symbols, n.Symbol())
	}
	numbers := make(map[grammar.Symbol]symbol, len(s.symbols))
	for i, name := range s.symbols {
		numbers[name] = symbol(i)
	}
	for _, r := range g.Rules {
		body := make([]symbol, len(r.Body))
		for i, name := range r.Body {
			body[i] = numbers[name]
		}
		s.rules = append(s.rules, rule{numbers[r.Head.Symbol()], body})
	}
	return s
}

func (s *search) learn(tests []Test) {
	for _, t := range tests {
		letters := make([]symbol, len(t.Word))
		for i, letter := range t.Word {
			letters[i] = symbol(slices.Index(s.symbols[:s.start], letter.Symbol()))
		}
		s.tests = slices.Insert(s.tests, 0, &test{Test: t, letters: letters, charts: map[int]*chart{}, derived: map[int]bool{}})
	}
}

// passes runs the tests, the long ones last.
func (s *search) passes(c candidate) bool {
	for _, long := range [...]bool{false, true} {
		for i, t := range s.tests {
			if len(t.Word) > maxChartWord != long || s.derives(c, t) == t.In {
				continue
			}
			copy(s.tests[1:], s.tests[:i])
			s.tests[0] = t
			return false
		}
	}
	return true
}

// derives reports whether a candidate derives a test's word.
func (s *search) derives(c candidate, t *test) bool {
	if c.start != s.start {
		if len(t.Word) > maxChartWord {
			return s.parses(c, t)
		}
		return s.chartOf(c.base, t).derivesWord(c.start)
	}
	if s.baseDerives(c.base, t) {
		s.hopeless[c.base] = s.hopeless[c.base] || !t.In
		return true
	}
	if c.add == nil {
		return false
	}
	if len(t.Word) > maxChartWord {
		return s.parses(c, t)
	}
	base := s.chartOf(c.base, t)
	from := base.lastNews(*c.add)
	if !base.pay(s.budget) || from < 0 {
		return false
	}
	s.scratch.copyFrom(base)
	s.scratch.close(append(s.rulesOf(c.base), *c.add), from, s.budget)
	return s.scratch.derivesWord(s.start)
}

func (s *search) baseDerives(base int, t *test) bool {
	if len(t.Word) <= maxChartWord {
		return s.chartOf(base, t).derivesWord(s.start)
	}
	derived, known := t.derived[base]
	if !known {
		derived = s.parses(candidate{base: base, start: s.start}, t)
		t.derived[base] = derived
	}
	return derived
}

func (s *search) chartOf(base int, t *test) *chart {
	c := t.charts[base]
	if c == nil {
		c = newChart(t.letters, len(s.symbols))
		c.close(s.rulesOf(base), len(t.letters), s.budget)
		t.charts[base] = c
	}
	return c
}

// stepsPerRule is what it costs to prepare a grammar for the parser.
const stepsPerRule = 20

func (s *search) parses(c candidate, t *test) bool {
	s.budget.Spend(stepsPerRule * len(s.rules))
	derived, _ := parse.NewRecognizer(s.apply(c)).Accepts(t.Word, s.budget) // a spent budget ends the search
	return derived
}

// rulesOf lists the rules of a base, in a buffer that the next call reuses.
func (s *search) rulesOf(base int) []rule {
	s.buffer = append(slices.Grow(s.buffer[:0], len(s.rules)+1), s.rules[:base]...)
	return append(s.buffer, s.rules[min(base+1, len(s.rules)):]...)
}

func (s *search) change(c candidate) Change {
	change := Change{Start: s.symbols[c.start].Nonterminal()}
	if c.base < len(s.rules) {
		change.Drop = &s.grammar.Rules[c.base]
	}
	if c.add != nil {
		change.Add = &grammar.Rule{Head: s.symbols[c.add.head].Nonterminal()}
		for _, number := range c.add.body {
			change.Add.Body = append(change.Add.Body, s.symbols[number])
		}
	}
	return change
}

func (s *search) apply(c candidate) *grammar.Grammar {
	change, rules := s.change(c), slices.Clone(s.grammar.Rules)
	if change.Drop != nil {
		rules = slices.Delete(rules, c.base, c.base+1)
	}
	if change.Add != nil && !slices.ContainsFunc(rules, change.Add.Equal) {
		rules = append(rules, *change.Add)
	}
	return &grammar.Grammar{Start: change.Start, Rules: rules}
}
