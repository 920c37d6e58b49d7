package typeset

import (
	"fmt"
	"strings"

	"github.com/yuin/goldmark/ast"
	tables "github.com/yuin/goldmark/extension/ast"
	"github.com/yuin/goldmark/text"

	"grade/internal/msg"
	"grade/internal/plain"
)

// maxNesting is how deep LaTeX nests lists. What lies deeper is set at that depth.
const maxNesting = 4

// A converter turns the tree of a Markdown text into LaTeX.
type converter struct {
	*latexPrinter
	source []byte
}

func (p *latexPrinter) markdown(source string) {
	c := converter{p, []byte(source)}
	c.blocks(commonMark().Parser().Parse(text.NewReader(c.source)), 0)
}

func (c converter) blocks(parent ast.Node, depth int) {
	for node := parent.FirstChild(); node != nil; node = node.NextSibling() {
		switch n := node.(type) {
		case *ast.Heading:
			c.line("\n", `\textbf{`, c.inlines(n, 0), `}\par\nopagebreak`)
		case *ast.Paragraph, *ast.TextBlock:
			c.line("\n", c.inlines(n, 0))
		case *ast.CodeBlock, *ast.FencedCodeBlock:
			c.code(string(n.Lines().Value(c.source)))
		case *ast.ThematicBreak:
			c.line("\n", `\mbox{}\hrulefill`)
		case *ast.Blockquote:
			c.nested("quote", depth, func(item string) {
				c.line(item)
				c.blocks(n, depth+1)
			})
		case *ast.List:
			c.nested("itemize", depth, func(item string) { c.items(n, item, depth) })
		case *tables.Table:
			c.pipeTable(n)
		}
	}
}

// nested calls body inside a list environment, if there is room for one, with what opens an item.
func (c converter) nested(environment string, depth int, body func(item string)) {
	if depth >= maxNesting {
		body(`\par`)
		return
	}
	c.line(`\begin{`, environment, `}\tight`)
	body(`\item`)
	c.line(`\end{`, environment, `}\par`)
}

func (c converter) items(list *ast.List, opening string, depth int) {
	number := list.Start
	for item := list.FirstChild(); item != nil; item = item.NextSibling() {
		if list.IsOrdered() {
			c.line(opening, fmt.Sprintf("[%d%c]", number, list.Marker))
			number++
		} else {
			c.line(opening, "{}")
		}
		c.blocks(item, depth+1)
	}
}

func (c converter) pipeTable(table *tables.Table) {
	var rows [][]string
	widths := make([]int, len(table.Alignments))
	for row := table.FirstChild(); row != nil; row = row.NextSibling() {
		var cells []string
		for cell := row.FirstChild(); cell != nil && len(cells) < len(widths); cell = cell.NextSibling() {
			widths[len(cells)] = max(widths[len(cells)], Width(string(cell.Lines().Value(c.source))))
			cells = append(cells, c.inlines(cell, 0))
		}
		rows = append(rows, cells)
	}
	c.tabulate(rows, widths)
}

func (c converter) inlines(parent ast.Node, depth int) string {
	var out strings.Builder
	for node := parent.FirstChild(); node != nil; node = node.NextSibling() {
		out.WriteString(c.inline(node, depth))
	}
	return out.String()
}

// curled gives a piece of the source with the locale's quotation marks for the straight ones.
func (c converter) curled(piece text.Segment) (out []byte) {
	opening, closing := "“", "”"
	if c.locale == msg.German {
		opening, closing = "„", "“"
	}
	for at := piece.Start; at < piece.Stop; at++ {
		switch {
		case c.source[at] != '"' || at > 0 && c.source[at-1] == '\\':
			out = append(out, c.source[at])
		case at == 0 || strings.IndexByte(" \n([", c.source[at-1]) >= 0:
			out = append(out, opening...)
		default:
			out = append(out, closing...)
		}
	}
	return out
}

func (c converter) inline(node ast.Node, depth int) string {
	switch n := node.(type) {
	case *ast.Text:
		text := latexText(plain.Line(unescaped(c.curled(n.Segment))))
		if n.HardLineBreak() {
			return text + `\mbox{}\newline{}`
		} else if n.SoftLineBreak() {
			return text + "{}\n{}"
		}
		return text
	case *mathNode:
		return n.formula.latex()
	case *ast.String:
		return latexText(string(n.Value))
	case *ast.CodeSpan:
		var code []byte
		for child := n.FirstChild(); child != nil; child = child.NextSibling() {
			if piece, ok := child.(*ast.Text); ok {
				code = append(code, piece.Segment.Value(c.source)...)
			}
		}
		return latexCode(plain.Line(string(code)))
	case *ast.Emphasis:
		if depth < maxNesting {
			return []string{`\emph{`, `\textbf{`}[min(n.Level, 2)-1] + c.inlines(n, depth+1) + "}"
		}
	case *ast.Link:
		return c.inlines(n, depth) + " (" + latexCode(plain.Line(unescaped(n.Destination))) + ")"
	case *ast.AutoLink:
		return latexCode(string(n.Label(c.source)))
	}
	return c.inlines(node, depth)
}
