package rules

import (
	"slices"
	"strings"
	"unicode"

	"grade/exercises/internal/lexicon"
	"grade/exercises/internal/typed"
	"grade/solver/grammar"
)

// takeDeclaration takes "start: S" and "nonterminals: S, A".
func (c *classifier) takeDeclaration(s statement) bool {
	if s.arrow != weakArrow && c.at(s.sign) != ":=" {
		return false
	}
	word := c.at(span{s.whole.from, s.head.to})
	switch value := c.value(s.body); {
	case startLabels.Has(word) && c.isName(c.at(value)):
		c.start = value
	case len(word) > len("v_n") && nonterminalLabels.Has(word):
		c.named = append(c.named, s.body)
	case (len(word) > len("v_n") || word == "Σ") && terminalLabels.Has(word) && !strings.Contains(c.at(s.body), "|"):
		c.terminals = append(c.terminals, s.body)
	case ruleLabels.Has(word) && c.at(value) == "∅":
		c.blocks = append(c.blocks, span{s.body.to, s.body.to})
	default:
		return false
	}
	return true
}

// value takes the punctuation off a declared name.
func (r *reader) value(s span) span {
	if text := r.at(s); len(text) > 1 && strings.ContainsAny(text[len(text)-1:], ".,;") && text[len(text)-2] != '_' {
		s.to--
	}
	if text := r.at(s); len(text) > 2 && (text[0] == '{' && text[len(text)-1] == '}' || text[0] == '"' && text[len(text)-1] == '"') {
		s = span{s.from + 1, s.to - 1}
	}
	return r.trim(s)
}

// makeLexicon starts with the alphabet, to which an author may add by declaring terminals.
func (c *classifier) makeLexicon() {
	if c.Author && len(c.terminals) > 0 {
		heads := map[string]bool{}
		for _, s := range c.statements {
			heads[c.at(s.head)] = true
		}
		var letters []grammar.Terminal
		for _, set := range c.terminals {
			for _, item := range c.items(set) {
				if typed.QuotedLength(item) == len(item) && len(item) > len(`""`) {
					letters = append(letters, grammar.Terminal(typed.Unquote(item)))
				} else if !heads[item] && isTerminalName(item) {
					letters = append(letters, grammar.Terminal(item))
				}
			}
		}
		c.Alphabet = c.Alphabet.Union(letters)
	}
	c.lex = lexicon.New(c.Alphabet, c.Author)
}

func isTerminalName(item string) bool {
	plain := !strings.ContainsFunc(item, func(c rune) bool { return !unicode.IsLower(c) && !unicode.IsDigit(c) })
	return plain && len(item) <= lexicon.MaxName && typed.EmptyWord(item) != typed.Sure
}

// declareListed adds the nonterminals that are declared but may have no rule.
func (r *reader) declareListed() {
	for i, set := range slices.Concat(r.named, r.declared) {
		for _, item := range r.items(set) {
			if r.isName(item) && !r.isLetter(item) && (i < len(r.named) && len(item) > len("and") || !unicode.IsLower([]rune(item)[0])) {
				r.lex.Declare(item, true)
			}
		}
	}
}
