// Package grammar holds context-free grammars, their analyses, normal forms and derivations.
//
// Grammars are values: no function changes its argument, and results may share rules with it.
// Every result has a fixed order, which follows the order of the rules.
package grammar

import (
	"slices"
	"strings"
)

// A Nonterminal is a variable of a grammar, identified by its name.
type Nonterminal string

// A Symbol is a terminal or a nonterminal. Symbols can be compared with ==.
type Symbol struct {
	name     string
	terminal bool
}

// Symbol gives the terminal as a symbol.
func (t Terminal) Symbol() Symbol { return Symbol{name: string(t), terminal: true} }

// Symbol gives the nonterminal as a symbol.
func (n Nonterminal) Symbol() Symbol { return Symbol{name: string(n)} }

// IsTerminal tells terminals from nonterminals.
func (s Symbol) IsTerminal() bool { return s.terminal }

// Terminal gives the terminal that s is. It has a meaning only if s is one.
func (s Symbol) Terminal() Terminal { return Terminal(s.name) }

// Nonterminal gives the nonterminal that s is. It has a meaning only if s is one.
func (s Symbol) Nonterminal() Nonterminal { return Nonterminal(s.name) }

// String gives the symbol's name.
func (s Symbol) String() string { return s.name }

// A Sentential form is a string of symbols. The empty one is ε.
type Sentential []Symbol

// Word gives the form as a word, if it has only terminals.
func (f Sentential) Word() (Word, bool) {
	word := make(Word, len(f))
	for i, s := range f {
		if !s.terminal {
			return nil, false
		}
		word[i] = s.Terminal()
	}
	return word, true
}

// String separates the symbols by spaces. What users read is printed by package notation.
func (f Sentential) String() string {
	if len(f) == 0 {
		return "ε"
	}
	names := make([]string, len(f))
	for i, s := range f {
		names[i] = s.name
	}
	return strings.Join(names, " ")
}

// A Rule is a production Head → Body.
type Rule struct {
	Head Nonterminal
	Body Sentential
	Line int // of the text that the rule was read from, from 1; 0 for a constructed rule
}

// Equal reports whether two rules are the same, wherever they were read.
func (r Rule) Equal(other Rule) bool {
	return r.Head == other.Head && slices.Equal(r.Body, other.Body)
}

// IsUnit reports whether the rule is A → B.
func (r Rule) IsUnit() bool { return len(r.Body) == 1 && !r.Body[0].terminal }

func (r Rule) String() string { return string(r.Head) + " -> " + r.Body.String() }

// appendKey appends bytes that are the same exactly for equal rules.
func (r Rule) appendKey(key []byte) []byte {
	key = append(key, r.Head...)
	for _, s := range r.Body {
		// Neither byte occurs in UTF-8.
		separator := byte(0xfe)
		if s.terminal {
			separator = 0xff
		}
		key = append(append(key, separator), s.name...)
	}
	return key
}

// A Grammar is a start symbol and rules, no two of them equal. A nonterminal without rules derives
// no word; that may be the start symbol too.
type Grammar struct {
	Start Nonterminal
	Rules []Rule
}

// New makes a grammar of the rules, keeping the first of those that are equal.
func New(start Nonterminal, rules []Rule) *Grammar {
	g := &Grammar{Start: start, Rules: make([]Rule, 0, len(rules))}
	seen := make(map[string]bool, len(rules))
	var key []byte
	for _, r := range rules {
		key = r.appendKey(key[:0])
		if !seen[string(key)] {
			seen[string(key)] = true
			g.Rules = append(g.Rules, r)
		}
	}
	return g
}

// Nonterminals lists the start symbol, then the heads, then the nonterminals without rules.
func (g *Grammar) Nonterminals() []Nonterminal {
	var list []Nonterminal
	seen := map[Nonterminal]bool{}
	add := func(n Nonterminal) {
		if !seen[n] {
			seen[n] = true
			list = append(list, n)
		}
	}
	add(g.Start)
	for _, r := range g.Rules {
		add(r.Head)
	}
	for _, r := range g.Rules {
		for _, s := range r.Body {
			if !s.terminal {
				add(s.Nonterminal())
			}
		}
	}
	return list
}

// Alphabet gives the terminals that occur in the rules.
func (g *Grammar) Alphabet() Alphabet {
	var terminals []Terminal
	for _, r := range g.Rules {
		for _, s := range r.Body {
			if s.terminal {
				terminals = append(terminals, s.Terminal())
			}
		}
	}
	return NewAlphabet(terminals...)
}

// ByHead groups the rules by their heads.
func (g *Grammar) ByHead() map[Nonterminal][]Rule {
	groups := map[Nonterminal][]Rule{}
	for _, r := range g.Rules {
		groups[r.Head] = append(groups[r.Head], r)
	}
	return groups
}

func (g *Grammar) String() string {
	lines := []string{"start: " + string(g.Start)}
	for _, r := range g.Rules {
		lines = append(lines, r.String())
	}
	return strings.Join(lines, "\n")
}
