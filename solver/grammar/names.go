package grammar

import (
	"strconv"
	"strings"
)

// A namer invents nonterminals. Names that differ only in underscores count as the same, since X_1 and
// X1 look the same in print.
type namer struct {
	taken map[string]bool
	last  map[string]int // the number last used after a prefix
}

// newNamer makes a namer that avoids every symbol of the grammars.
func newNamer(grammars ...*Grammar) *namer {
	n := &namer{taken: map[string]bool{}, last: map[string]int{}}
	for _, g := range grammars {
		for _, name := range g.Nonterminals() {
			n.claim(string(name))
		}
		for _, t := range g.Alphabet() {
			n.claim(string(t))
		}
	}
	return n
}

// claim takes a name, and reports whether it was free.
func (n *namer) claim(name string) bool {
	key := strings.ReplaceAll(name, "_", "")
	free := !n.taken[key]
	n.taken[key] = true
	return free
}

// numbered gives the next free one of prefix1, prefix2, and so on.
func (n *namer) numbered(prefix string) Nonterminal {
	for {
		n.last[prefix]++
		if name := prefix + strconv.Itoa(n.last[prefix]); n.claim(name) {
			return Nonterminal(name)
		}
	}
}

// choose gives the first of the wishes that is free, or else a numbered name.
func (n *namer) choose(prefix string, wishes ...string) Nonterminal {
	for _, wish := range wishes {
		if n.claim(wish) {
			return Nonterminal(wish)
		}
	}
	return n.numbered(prefix)
}

// start names a new start symbol.
func (n *namer) start() Nonterminal { return n.choose("S", "S0", "S'") }

// primed names the symbol that takes over a's left recursion.
func (n *namer) primed(a Nonterminal) Nonterminal {
	if !isPlain(string(a)) {
		return n.numbered("Z")
	}
	return n.choose("Z", string(a)+"'")
}

// copyOf names one of several copies of a.
func (n *namer) copyOf(a Nonterminal) Nonterminal {
	stem := strings.TrimRight(string(a), "0123456789_'")
	if !isPlain(stem) {
		stem = "Z"
	}
	return n.numbered(stem)
}

// standIn names the nonterminal that derives just t.
func (n *namer) standIn(t Terminal) Nonterminal {
	label := string(t)
	if !isPlain(label) {
		label = signNames[t]
	}
	if label == "" {
		return n.numbered("T")
	}
	return n.choose("T", "X_"+label, "T_"+label, "U_"+label)
}

// isPlain reports whether a name is made of ASCII letters and digits, and so can be part of another
// in every notation.
func isPlain(name string) bool {
	return name != "" && !strings.ContainsFunc(name, func(r rune) bool {
		return (r < 'a' || r > 'z') && (r < 'A' || r > 'Z') && (r < '0' || r > '9')
	})
}

var signNames = map[Terminal]string{
	"+": "plus", "-": "minus", "*": "star", "/": "slash", "\\": "backslash", "^": "hat", "%": "percent",
	"(": "open", ")": "close", "[": "lbracket", "]": "rbracket", "{": "lbrace", "}": "rbrace",
	"<": "lt", ">": "gt", "=": "eq", "<=": "le", ">=": "ge", ":=": "assign",
	",": "comma", ".": "dot", ";": "semicolon", ":": "colon", "!": "bang", "?": "query",
	"#": "hash", "$": "dollar", "&": "amp", "|": "bar", "@": "at", "~": "tilde",
	"¬": "not", "∧": "and", "∨": "or", "×": "times", "·": "times",
}
