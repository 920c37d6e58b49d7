package derive

import (
	"strings"

	"grade/exercises/internal/lexicon"
	"grade/exercises/internal/typed"
	"grade/internal/msg"
	"grade/solver/grammar"
)

// An entry is a line of an outline: a symbol, whose parent is the last one that is indented less.
type entry struct {
	line   typed.Line
	indent int
}

func outlineOf(text string, o typed.Options) []entry {
	o.Table = true
	lines, _ := typed.Clean(text, o)
	var entries []entry
	for _, line := range lines {
		text := strings.TrimRight(line.Text, " \t")
		rest := strings.TrimLeft(text, " \t|├└─`+-*•\\")
		if rest == "" && strings.Trim(text, " \t|") != "" {
			rest = text[strings.LastIndexAny(text, " \t")+1:] // the letter + or -
		}
		if rest != "" {
			line = line.Slice(len(text)-len(rest), len(text))
			entries = append(entries, entry{line, line.Column(0)})
		}
	}
	return entries
}

func isOutline(entries []entry) bool {
	for len(entries) > 0 && strings.HasSuffix(entries[0].line.Text, ":") {
		entries = entries[1:]
	}
	for i, e := range entries {
		text := e.line.Text
		if strings.Contains(text, " ") && typed.QuotedLength(text) < len(text) || i > 0 && e.indent <= entries[0].indent ||
			len(text) > 1 && strings.ContainsAny(text[len(text)-1:], "([)") && !strings.Contains(text, "_") {
			return false
		}
	}
	return len(entries) > 1 && lexicon.IsName(entries[0].line.Text, nil)
}

func (r *treeReader) withoutProse(entries []entry) []entry {
	var kept []entry
	for _, e := range entries {
		if !r.isSentence(e.line) {
			kept = append(kept, e)
		}
	}
	return kept
}

func (r *treeReader) outline(entries []entry) error {
	var indents []int
	for i, e := range entries {
		for len(indents) > 0 && indents[len(indents)-1] >= e.indent {
			indents, r.stack = indents[:len(indents)-1], r.stack[:len(indents)-1]
		}
		tokens := r.lex.Scan(e.line.Text, nil)
		if i > 0 && len(r.stack) > 0 && r.lex.MeansEmpty(e.line.Text) != typed.Never {
			continue
		}
		if len(tokens) != 1 || tokens[0].Kind > lexicon.Foreign || i > 0 && (len(r.stack) == 0 || r.stack[len(r.stack)-1].node.Symbol.IsTerminal()) {
			return e.line.Fault("no-tree", msg.DeriveNoTree.With())
		}
		if len(r.stack) == maxDepth {
			return e.line.Fault("too-large", msg.DeriveTooDeep.With(msg.Int(maxDepth)))
		}
		node := &grammar.Tree{Symbol: tokens[0].Symbol}
		if i == 0 {
			r.root = node
		} else {
			r.adopt(node)
		}
		if !node.Symbol.IsTerminal() && (i+1 == len(entries) || entries[i+1].indent <= e.indent) {
			r.noteLeaf(e.line, node.Symbol)
		}
		indents, r.stack = append(indents, e.indent), append(r.stack, open{node: node})
	}
	return nil
}
