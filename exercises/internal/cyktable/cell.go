package cyktable

import (
	"slices"
	"strings"
	"unicode"

	"grade/exercises/internal/lexicon"
	"grade/exercises/internal/typed"
	"grade/solver/grammar"
)

// A cellKind is what a piece of a row holds.
type cellKind int

const (
	blank  cellKind = iota // nothing, or a filler for a place outside the table
	label                  // a number, a letter of the word, a heading
	mark                   // a sign for the empty set
	filled                 // symbols
)

type cell struct {
	kind    cellKind
	symbols []grammar.Nonterminal
	at      typed.Line
	crossed bool // an X that is no nonterminal, which may cross out a place outside the table
}

const (
	emptyMarks typed.Vocabulary = `∅,{},{ },{∅},{-},-,--,---,/,\,_,[],[ ],(),empty,leer,none,nil,null,\o`
	fillers    typed.Vocabulary = `·,.,...,•,*,x,×,"",#,n/a`
)

func (r *reader) cell(at typed.Line) cell {
	at = at.Trim()
	if n := len(at.Text); n > len(`""`) && typed.QuotedLength(at.Text) == n && !r.lex.Alphabet.Has(grammar.Terminal(typed.Unquote(at.Text))) {
		at = at.Slice(1, n-1).Trim() // a field of a CSV file
	}
	text := at.Text
	_, isName := r.lex.Lookup(text)
	switch {
	case isName:
	case text == "", fillers.Has(text) && text != "X" && !r.lex.IsLetter(text):
		return cell{kind: blank, at: at}
	case emptyMarks.Has(text), r.lex.MeansEmpty(text) == typed.Sure:
		return cell{kind: mark, at: at}
	case text[0] != '{' && r.isLabel(text):
		return cell{kind: label, at: at}
	}
	c := cell{kind: filled, symbols: r.symbols(text), at: at, crossed: text == "X" && !isName}
	if len(c.symbols) == 0 {
		c.kind = mark
	}
	return c
}

// isLabel reports whether a text without braces is a heading or has no nonterminal.
func (r *reader) isLabel(text string) bool {
	if r.lex.IsProse(text) || strings.ContainsAny(text, `=\`) && !strings.ContainsAny(text, "{>") {
		return true
	}
	return !slices.ContainsFunc(r.lex.Scan(text, nil), func(t lexicon.Token) bool { return t.Kind <= lexicon.Undefined && !t.Symbol.IsTerminal() })
}

// symbols gives the members of a cell. It passes over what tells their origin: S (A,B) and S -> AB.
func (r *reader) symbols(text string) []grammar.Nonterminal {
	if i := strings.LastIndex(text, "= "); i >= 0 && !strings.Contains(text, `"`) {
		text = text[i+1:]
	}
	braced := strings.Contains(text, "{")
	var symbols []grammar.Nonterminal
	seen := map[grammar.Symbol]bool{}
	skipTo, inBody := 0, false
	for _, t := range r.lex.Scan(text, nil) {
		name := t.Symbol.String()
		arrow, _ := typed.ArrowAt(text[t.From:])
		switch {
		case t.From < skipTo, t.Kind > lexicon.Foreign:
		case !t.Symbol.IsTerminal() && !inBody && !seen[t.Symbol]:
			symbols, seen[t.Symbol] = append(symbols, t.Symbol.Nonterminal()), true
		case name == "(" && len(symbols) > 0:
			skipTo = t.From + lexicon.GroupLength(text[t.From:])
		case arrow == typed.Single, name == "," || name == ";":
			inBody = arrow == typed.Single
		case inBody, seen[t.Symbol], t.Symbol.IsTerminal() && (!braced || !strings.ContainsFunc(name, unicode.IsLetter)):
		default:
			symbols, seen[t.Symbol] = append(symbols, grammar.Nonterminal(name)), true
		}
	}
	return symbols
}
