package prove

import (
	"fmt"
	"math/rand/v2"
	"slices"

	"grade/internal/fixture"
	"grade/solver/automaton"
	"grade/solver/grammar"
	"grade/solver/work"
)

func plenty() *work.Budget { return work.NewBudget(1 << 26) }

func pick[T any](r *rand.Rand, list []T) T { return list[r.IntN(len(list))] }

// randomGrammar draws a grammar of the size of an exercise, with infinitely many words.
func randomGrammar(r *rand.Rand) *grammar.Grammar {
	for {
		heads := fixture.Sentential("SABC")[:2+r.IntN(3)]
		symbols := slices.Concat(heads, fixture.Sentential("aabb"))
		var rules []grammar.Rule
		for _, head := range heads {
			for range 2 + r.IntN(2) {
				body := make(grammar.Sentential, pick(r, []int{0, 1, 1, 2, 2, 2, 3, 3, 3, 4}))
				for i := range body {
					body[i] = pick(r, symbols)
				}
				rules = append(rules, grammar.Rule{Head: head.Nonterminal(), Body: body})
			}
		}
		if g := grammar.New("S", rules).Trim(); !g.IsFinite() {
			return g
		}
	}
}

// A rewriting gives another grammar for the same language, or nil if that would be too large.
type rewriting struct {
	name  string
	apply func(*rand.Rand, *grammar.Grammar) *grammar.Grammar
}

var rewritings = []rewriting{
	{"cnf", converting(grammar.NoEpsilon, grammar.NoUnit, grammar.SeparateTerminals, grammar.ShortRules)},
	{"cnf-short-first", converting(grammar.SeparateTerminals, grammar.ShortRules, grammar.NoEpsilon, grammar.NoUnit)},
	{"no-left-recursion", converting(grammar.NoLeftRecursion)},
	{"gnf", converting(grammar.GNF)},
	{"unfolded", unfolded},
	{"unfolded-twice", func(r *rand.Rand, g *grammar.Grammar) *grammar.Grammar { return unfolded(r, unfolded(r, g)) }},
	{"grouped", func(r *rand.Rand, g *grammar.Grammar) *grammar.Grammar { return grouped(r, grouped(r, grouped(r, g))) }},
	{"pda", func(_ *rand.Rand, g *grammar.Grammar) *grammar.Grammar {
		triples, _ := automaton.FromGrammar(g).Accepting(automaton.FinalState).Grammar(plenty())
		return triples
	}},
}

func converting(forms ...grammar.Form) func(*rand.Rand, *grammar.Grammar) *grammar.Grammar {
	const maxRules = 150
	return func(_ *rand.Rand, g *grammar.Grammar) *grammar.Grammar {
		steps, err := g.Convert(forms, grammar.KeepStart, plenty())
		if err != nil || len(steps[len(steps)-1].Result.Rules) > maxRules {
			return nil
		}
		return steps[len(steps)-1].Result
	}
}

// unfolded replaces one nonterminal in one body by each of its bodies.
func unfolded(r *rand.Rand, g *grammar.Grammar) *grammar.Grammar {
	for range 20 {
		i := r.IntN(len(g.Rules))
		rule := g.Rules[i]
		at := r.IntN(len(rule.Body) + 1)
		if at == len(rule.Body) || rule.Body[at].IsTerminal() || rule.IsUnit() {
			continue
		}
		rules := slices.Delete(slices.Clone(g.Rules), i, i+1)
		for _, inner := range g.ByHead()[rule.Body[at].Nonterminal()] {
			rules = append(rules, grammar.Rule{Head: rule.Head, Body: slices.Concat(rule.Body[:at], inner.Body, rule.Body[at+1:])})
		}
		return grammar.New(g.Start, rules)
	}
	return g
}

// grouped takes two neighbours AB in some body and gives them a nonterminal of their own, with the
// rule N → αB for each rule A → α. It keeps a simple grammar simple.
func grouped(r *rand.Rand, g *grammar.Grammar) *grammar.Grammar {
	var pairs []grammar.Sentential
	for _, rule := range g.Rules {
		for i := 1; i+1 < len(rule.Body); i++ {
			if !rule.Body[i].IsTerminal() {
				pairs = append(pairs, rule.Body[i:i+2])
			}
		}
	}
	if len(pairs) == 0 {
		return g
	}
	pair, name := pick(r, pairs), grammar.Nonterminal(fmt.Sprint("N", len(g.Rules)))
	rules := slices.Clone(g.Rules)
	for _, rule := range g.ByHead()[pair[0].Nonterminal()] {
		rules = append(rules, grammar.Rule{Head: name, Body: slices.Concat(rule.Body, pair[1:])})
	}
	for i, rule := range rules {
		for at := 1; at+1 < len(rule.Body); at++ {
			if slices.Equal(rule.Body[at:at+2], pair) {
				rules[i].Body = slices.Concat(rule.Body[:at], grammar.Sentential{name.Symbol()}, rule.Body[at+2:])
				break
			}
		}
	}
	return grammar.New(g.Start, rules)
}

// simpleGrammar draws a grammar in which the bodies of a nonterminal begin with different letters.
func simpleGrammar(r *rand.Rand) *grammar.Grammar {
	for {
		heads := fixture.Sentential("SABC")
		var rules []grammar.Rule
		for _, head := range heads {
			for _, letter := range fixture.Sentential("abc")[:2+r.IntN(2)] {
				body := grammar.Sentential{letter}
				for range r.IntN(4) {
					body = append(body, pick(r, heads))
				}
				rules = append(rules, grammar.Rule{Head: head.Nonterminal(), Body: body})
			}
		}
		if g := grammar.New("S", rules).Trim(); !g.IsFinite() {
			return g
		}
	}
}

// layered gives each depth of a derivation tree its own copy of the rules. Without a last layer the
// trees end at the given height. With one, that layer has the other rules, and the first one follows it.
func layered(g *grammar.Grammar, height int, last *grammar.Grammar) *grammar.Grammar {
	name := func(n grammar.Nonterminal, depth int) grammar.Nonterminal {
		return grammar.Nonterminal(fmt.Sprint(n, "/", depth%(height+1)))
	}
	layers := slices.Repeat([]*grammar.Grammar{g}, height)
	if last != nil {
		layers = append(layers, last)
	}
	var rules []grammar.Rule
	for depth, layer := range layers {
		for _, rule := range layer.Rules {
			body := slices.Clone(rule.Body)
			for i, s := range body {
				if !s.IsTerminal() {
					body[i] = name(s.Nonterminal(), depth+1).Symbol()
				}
			}
			rules = append(rules, grammar.Rule{Head: name(rule.Head, depth), Body: body})
		}
	}
	return grammar.New(name(g.Start, 0), rules)
}
