// Package setgrammar constructs grammars for languages in set notation.
//
// Every construction is exact, with its argument beside it; nothing is guessed from samples. A
// builder is split into cases without "or", and each pattern into parts that share no variables. A
// part is a bounded language with linear conditions, one word with conditions, or a word and its
// mirror image.
package setgrammar

import (
	"slices"
	"strconv"

	"grade/solver/automaton"
	"grade/solver/grammar"
	"grade/solver/internal/seteval"
	"grade/solver/set/syntax"
	"grade/solver/work"
)

// maxSymbols bounds the size of a grammar. A larger one would be no use as a model answer, and
// too slow for proofs.
const maxSymbols = 20000

type (
	node = seteval.Node
	form = grammar.Sentential
)

// A constructor collects rules. Its methods give a sentential form for a language.
type constructor struct {
	program *seteval.Program
	m       *seteval.Machine // knows no variable
	budget  *work.Budget
	rules   []grammar.Rule
	names   int
	symbols int
	failed  bool // once it is set, results mean nothing
}

// Of gives a grammar for a program without free variables, if a construction is known.
func Of(p *seteval.Program, b *work.Budget) (*grammar.Grammar, bool) {
	c := &constructor{program: p, m: seteval.NewMachine(p, b), budget: b}
	g := c.grammar(c.language(p.Root))
	if !c.spend(0) {
		return nil, false
	}
	return tidy(g, b), true
}

// spend reports whether the construction can go on.
func (c *constructor) spend(steps int) bool {
	c.failed = c.failed || !c.budget.Spend(steps) || c.symbols > maxSymbols
	return !c.failed
}

func (c *constructor) fail() form {
	c.failed = true
	return nil
}

// fresh gives a new nonterminal with the given rules.
func (c *constructor) fresh(bodies ...form) form {
	c.names++
	head := form{grammar.Nonterminal(strconv.Itoa(c.names)).Symbol()}
	for _, body := range bodies {
		c.add(head, body)
	}
	return head
}

// add gives the nonterminal head a rule.
func (c *constructor) add(head form, parts ...form) {
	body := slices.Concat(parts...)
	if c.symbols += 1 + len(body); c.spend(1 + len(body)) {
		c.rules = append(c.rules, grammar.Rule{Head: head[0].Nonterminal(), Body: body})
	}
}

func (c *constructor) grammar(start form) *grammar.Grammar {
	head := c.fresh(start)
	c.spend(4 * len(c.rules))
	return grammar.New(head[0].Nonterminal(), c.rules).Trim()
}

// embed takes over a grammar under new names, with each body changed.
func (c *constructor) embed(g *grammar.Grammar, change func(body form) form) form {
	heads := map[grammar.Nonterminal]form{}
	for _, n := range g.Nonterminals() {
		heads[n] = c.fresh()
	}
	for _, r := range g.Rules {
		body := slices.Clone(r.Body)
		for i, s := range body {
			if !s.IsTerminal() {
				body[i] = heads[s.Nonterminal()][0]
			}
		}
		c.add(heads[r.Head], change(body))
	}
	return heads[g.Start]
}

func unchanged(body form) form { return body }

func reversed(body form) form {
	body = slices.Clone(body)
	slices.Reverse(body)
	return body
}

func (c *constructor) letter(index byte) form { return form{c.program.Alphabet[index].Symbol()} }

// oneOf gives a form for any one of the letters.
func (c *constructor) oneOf(letters []byte) form {
	if len(letters) == 1 {
		return c.letter(letters[0])
	}
	head := c.fresh()
	for _, letter := range letters {
		c.add(head, c.letter(letter))
	}
	return head
}

// anyOf gives a form for all words of the letters.
func (c *constructor) anyOf(letters []byte) form {
	head := c.fresh()
	for _, letter := range letters {
		c.add(head, c.letter(letter), head)
	}
	c.add(head)
	return head
}

func (c *constructor) times(f form, count int) form {
	if count > maxSymbols || count*len(f) > maxSymbols {
		return c.fail()
	}
	return slices.Repeat(f, count)
}

// language gives the form of a language without free variables.
func (c *constructor) language(n *node) form {
	if !c.spend(1) || n.Free != 0 {
		return c.fail()
	}
	switch n.Op {
	case syntax.Letter:
		return c.letter(byte(n.Value))
	case syntax.Concat:
		return c.sequence(n.Args, nil)
	case syntax.Union:
		head := c.fresh()
		for _, arg := range n.Args {
			c.add(head, c.language(arg))
		}
		return head
	case syntax.Star:
		if letters := n.StarClass(); letters != nil {
			return c.anyOf(letters)
		}
		head := c.fresh()
		c.add(head, c.language(n.Args[0]), head)
		c.add(head)
		return head
	case syntax.Power:
		return c.power(n)
	case syntax.Builder:
		return c.builder(n)
	}
	return c.restricted(n)
}

func (c *constructor) power(n *node) form {
	count, ok := c.m.Value(n.Args[1])
	switch {
	case !ok:
		return c.fail()
	case count < 0:
		return c.fresh()
	}
	return c.times(c.language(n.Args[0]), count)
}

// restricted gives an intersection or a difference of which the second part is regular, or either
// part of an intersection.
func (c *constructor) restricted(n *node) form {
	if a, ok := c.automaton(n); ok {
		return c.regular(a)
	}
	free, filter := n.Args[0], n.Args[1]
	if _, ok := c.automaton(filter); !ok && n.Op == syntax.Intersect {
		free, filter = filter, free
	}
	a, ok := c.automaton(filter)
	if !ok {
		return c.fail()
	}
	if n.Op == syntax.Minus {
		a = c.complement(a)
	}
	return c.intersect(c.language(free), a)
}

func (c *constructor) intersect(f form, a *automaton.NFA) form {
	if a = c.reduce(a); !c.spend(0) {
		return nil
	}
	g, err := automaton.Intersect(tidy(c.grammar(f), c.budget), a, c.budget)
	if err != nil {
		return c.fail()
	}
	return c.embed(g, unchanged)
}
