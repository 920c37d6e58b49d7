package setgrammar

import (
	"slices"
	"strconv"
	"strings"

	"grade/solver/grammar"
	"grade/solver/work"
)

// tidy makes a trimmed grammar look as a person would write it, as far as the budget lasts. Every
// step keeps the language.
func tidy(g *grammar.Grammar, b *work.Budget) *grammar.Grammar {
	for before := len(g.Rules) + 1; len(g.Rules) < before && b.Left() > int64(64*len(g.Rules)); {
		before = len(g.Rules)
		b.Spend(16 * len(g.Rules))
		g = mergeTwins(inline(g)).Trim()
	}
	return rename(g)
}

// inline replaces the nonterminals that only get in the way: one with a single rule that is short or
// used once, and one without recursion that is used once, as a whole right side.
func inline(g *grammar.Grammar) *grammar.Grammar {
	const short = 2
	rules, uses, alone := g.ByHead(), map[grammar.Symbol]int{}, map[grammar.Symbol]bool{}
	for _, r := range g.Rules {
		for _, s := range r.Body {
			uses[s]++
			alone[s] = len(r.Body) == 1
		}
	}
	// What is put in stays as it is for this round, so that no replacement feeds another.
	chosen, kept := map[grammar.Symbol]bool{}, map[grammar.Symbol]bool{g.Start.Symbol(): true}
	for _, n := range g.Nonterminals() {
		s, own := n.Symbol(), rules[n]
		isFree := !kept[s] && !slices.ContainsFunc(own, func(r grammar.Rule) bool {
			return slices.ContainsFunc(r.Body, func(t grammar.Symbol) bool { return t == s || chosen[t] })
		})
		if isFree && (len(own) == 1 && (uses[s] == 1 || len(own[0].Body) <= short) || uses[s] == 1 && alone[s]) {
			chosen[s] = true
			for _, r := range own {
				for _, t := range r.Body {
					kept[t] = true
				}
			}
		}
	}
	start := g.Start
	if own := rules[start]; len(own) == 1 && own[0].IsUnit() && !chosen[own[0].Body[0]] {
		start = own[0].Body[0].Nonterminal()
	}
	var result []grammar.Rule
	for _, r := range g.Rules {
		if !chosen[r.Head.Symbol()] {
			result = append(result, expand(r, chosen, rules)...)
		}
	}
	return grammar.New(start, result)
}

func expand(r grammar.Rule, chosen map[grammar.Symbol]bool, rules map[grammar.Nonterminal][]grammar.Rule) []grammar.Rule {
	var expanded []grammar.Rule
	if r.IsUnit() && chosen[r.Body[0]] {
		for _, inner := range rules[r.Body[0].Nonterminal()] {
			expanded = append(expanded, grammar.Rule{Head: r.Head, Body: inner.Body})
		}
		return expanded
	}
	var body form
	for _, s := range r.Body {
		if chosen[s] {
			body = append(body, rules[s.Nonterminal()][0].Body...)
		} else {
			body = append(body, s)
		}
	}
	return []grammar.Rule{{Head: r.Head, Body: body}}
}

// mergeTwins merges the nonterminals whose rules are the same but for their own names.
func mergeTwins(g *grammar.Grammar) *grammar.Grammar {
	rules, nonterminals := g.ByHead(), g.Nonterminals()
	class := classify(nonterminals, func(n grammar.Nonterminal) string {
		var bodies []string
		for _, r := range rules[n] {
			var body strings.Builder
			for _, s := range r.Body {
				switch {
				case s.IsTerminal():
					body.WriteString(strconv.Quote(s.String()))
				case s.Nonterminal() == n:
					body.WriteString("*")
				default:
					body.WriteString("<" + s.String() + ">")
				}
			}
			bodies = append(bodies, body.String()+"|")
		}
		slices.Sort(bodies)
		return strings.Join(bodies, "")
	})
	return renamed(g, func(n grammar.Nonterminal) grammar.Nonterminal { return grammar.Nonterminal(strconv.Itoa(class[n])) })
}

// renamed also drops the rules A → A.
func renamed(g *grammar.Grammar, name func(grammar.Nonterminal) grammar.Nonterminal) *grammar.Grammar {
	var rules []grammar.Rule
	for _, r := range g.Rules {
		rule := grammar.Rule{Head: name(r.Head), Body: slices.Clone(r.Body)}
		for i, s := range rule.Body {
			if !s.IsTerminal() {
				rule.Body[i] = name(s.Nonterminal()).Symbol()
			}
		}
		if !rule.IsUnit() || rule.Body[0] != rule.Head.Symbol() {
			rules = append(rules, rule)
		}
	}
	return grammar.New(name(g.Start), rules)
}

// rename names the nonterminals S, A, B, ... and sorts the rules, both in the order of their first use.
func rename(g *grammar.Grammar) *grammar.Grammar {
	const capitals = "SABCDEFGHJKLMPQRTUVWXYZ"
	alphabet, byHead, tried := g.Alphabet(), g.ByHead(), 0
	names := map[grammar.Nonterminal]grammar.Nonterminal{}
	var order []grammar.Nonterminal
	meet := func(n grammar.Nonterminal) {
		if names[n] == "" {
			order = append(order, n)
		}
		for ; names[n] == "" || alphabet.Has(grammar.Terminal(names[n])); tried++ {
			if names[n] = grammar.Nonterminal("N" + strconv.Itoa(tried)); tried < len(capitals) {
				names[n] = grammar.Nonterminal(capitals[tried : tried+1])
			}
		}
	}
	meet(g.Start)
	sorted := &grammar.Grammar{Start: g.Start}
	for i := 0; i < len(order); i++ {
		for _, r := range byHead[order[i]] {
			sorted.Rules = append(sorted.Rules, r)
			for _, s := range r.Body {
				if !s.IsTerminal() {
					meet(s.Nonterminal())
				}
			}
		}
	}
	return renamed(sorted, func(n grammar.Nonterminal) grammar.Nonterminal { return names[n] })
}
