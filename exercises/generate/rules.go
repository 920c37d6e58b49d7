package generate

import (
	"cmp"
	"slices"
	"strings"

	"grade/solver/grammar"
)

// A rule is written with one byte a symbol. Capitals are the nonterminals.
type rule struct{ head, body string }

// Rules are a grammar with the start symbol S.
type rules []rule

const (
	start = "S"
	// names are the nonterminals in the order in which they are used and printed.
	names = "SABCDEFGH"
)

func isNonterminal(symbol rune) bool { return 'A' <= symbol && symbol <= 'Z' }

// nonterminalsIn gives the nonterminals of a body, each as often as it occurs.
func nonterminalsIn(body string) string {
	return strings.Map(func(symbol rune) rune {
		if isNonterminal(symbol) {
			return symbol
		}
		return -1
	}, body)
}

// leading gives the nonterminal with which the body begins, if it does.
func (r rule) leading() string { return nonterminalsIn(r.body[:min(1, len(r.body))]) }

func (r rule) isUnit() bool { return len(r.body) == 1 && r.leading() != "" }

func (r rule) isLong() bool { return len(r.body) > 2 }

func (r rule) isMixed() bool { return within(len(nonterminalsIn(r.body)), 1, len(r.body)-1) }

func (r rule) isLeftRecursive() bool { return r.leading() == r.head }

func (rs rules) count(such func(rule) bool) int {
	n := 0
	for _, r := range rs {
		if such(r) {
			n++
		}
	}
	return n
}

func (rs rules) bodies(head string) []string {
	var bodies []string
	for _, r := range rs {
		if r.head == head {
			bodies = append(bodies, r.body)
		}
	}
	return bodies
}

// heads gives the nonterminals that have rules, in the order of their names.
func (rs rules) heads() string {
	return keep(names, func(name string) bool { return slices.ContainsFunc(rs, func(r rule) bool { return r.head == name }) })
}

// keep gives those of the symbols that pass a test.
func keep(symbols string, such func(symbol string) bool) string {
	var kept strings.Builder
	for i := range len(symbols) {
		if such(symbols[i : i+1]) {
			kept.WriteByte(symbols[i])
		}
	}
	return kept.String()
}

// with adds a rule, unless it is there.
func (rs rules) with(r rule) rules {
	if slices.Contains(rs, r) {
		return rs
	}
	return append(rs, r)
}

// neat reports whether a person could have written the rules: they use all the letters, and none is
// there twice, is A → A, or has a symbol three times in a row.
func (rs rules) neat(letters string) bool {
	for i, r := range rs {
		if r.body == r.head || slices.Contains(rs[:i], r) || stutters(r.body, 3) {
			return false
		}
	}
	return letters == keep(letters, func(letter string) bool {
		return slices.ContainsFunc(rs, func(r rule) bool { return strings.Contains(r.body, letter) })
	})
}

// stutters reports whether the text has one symbol n times in a row.
func stutters(text string, n int) bool {
	run := 0
	for i := range len(text) {
		if i > 0 && text[i] != text[i-1] {
			run = 0
		}
		if run++; run == n {
			return true
		}
	}
	return false
}

// grammar gives the rules to the solver.
func (rs rules) grammar() *grammar.Grammar {
	converted := make([]grammar.Rule, len(rs))
	for i, r := range rs {
		converted[i] = grammar.Rule{Head: grammar.Nonterminal(r.head), Body: make(grammar.Sentential, len(r.body))}
		for j, symbol := range r.body {
			if name := r.body[j : j+1]; isNonterminal(symbol) {
				converted[i].Body[j] = grammar.Nonterminal(name).Symbol()
			} else {
				converted[i].Body[j] = grammar.Terminal(name).Symbol()
			}
		}
	}
	return grammar.New(start, converted)
}

// connected reports whether the start leads to every head.
func (rs rules) connected() bool { return len(rs.reachable()) == len(rs.heads()) }

func (rs rules) reachable() string {
	reached := start
	for i := 0; i < len(reached); i++ {
		for _, r := range rs {
			if r.head == reached[i:i+1] {
				reached = union(reached, nonterminalsIn(r.body))
			}
		}
	}
	return reached
}

// union appends those of more symbols that are new.
func union(symbols, more string) string {
	for _, symbol := range more {
		if !strings.ContainsRune(symbols, symbol) {
			symbols += string(symbol)
		}
	}
	return symbols
}

// String prints one head a line. The order of the bodies does not tell how they were drawn.
func (rs rules) String() string {
	var text strings.Builder
	for _, head := range rs.heads() {
		bodies := rs.bodies(string(head))
		slices.SortFunc(bodies, func(a, b string) int { return cmp.Or(len(b)-len(a), strings.Compare(a, b)) })
		for i := range bodies {
			bodies[i] = orEpsilon(bodies[i])
		}
		text.WriteString(string(head) + " -> " + strings.Join(bodies, " | ") + "\n")
	}
	return text.String()
}

func orEpsilon(symbols string) string { return cmp.Or(symbols, "ε") }
