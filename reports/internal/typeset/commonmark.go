package typeset

import (
	"net/url"
	"slices"
	"strings"
	"sync"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/extension"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/renderer"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"
)

// commonMark reads what authors write: CommonMark with tables and formulas. It has no parsers for
// raw HTML, so a nonterminal such as <expr> stays text.
var commonMark = sync.OnceValue(func() goldmark.Markdown {
	blocks := slices.DeleteFunc(parser.DefaultBlockParsers(), func(p util.PrioritizedValue) bool { return p.Value == parser.NewHTMLBlockParser() })
	inlines := slices.DeleteFunc(parser.DefaultInlineParsers(), func(p util.PrioritizedValue) bool { return p.Value == parser.NewRawHTMLParser() })
	return goldmark.New(
		goldmark.WithParser(parser.NewParser(
			parser.WithBlockParsers(blocks...),
			parser.WithInlineParsers(inlines...),
			parser.WithInlineParsers(util.Prioritized(dollars{}, 150)),
			parser.WithParagraphTransformers(parser.DefaultParagraphTransformers()...),
			parser.WithASTTransformers(util.Prioritized(tamer{}, 1000)))),
		goldmark.WithRendererOptions(renderer.WithNodeRenderers(util.Prioritized(dollars{}, 500))),
		goldmark.WithExtensions(extension.NewTable(extension.WithTableCellAlignMethod(extension.TableCellAlignAttribute))))
})

// A mathNode is a formula between dollars.
type mathNode struct {
	ast.BaseInline
	formula formula
}

var mathKind = ast.NewNodeKind("Math")

func (*mathNode) Kind() ast.NodeKind { return mathKind }

func (n *mathNode) Dump(source []byte, level int) { ast.DumpHelper(n, source, level, nil, nil) }

// dollars reads formulas and renders them as HTML.
type dollars struct{}

func (dollars) Trigger() []byte { return []byte{'$'} }

func (dollars) Parse(_ ast.Node, block text.Reader, _ parser.Context) ast.Node {
	line, _ := block.PeekLine()
	f, length := dollarFormula(block.PrecendingCharacter(), string(line[:min(len(line), maxTeXBytes)]))
	if length == 0 {
		return nil
	}
	block.Advance(length)
	return &mathNode{formula: f}
}

func (dollars) RegisterFuncs(r renderer.NodeRendererFuncRegisterer) {
	r.Register(mathKind, func(w util.BufWriter, _ []byte, node ast.Node, entering bool) (ast.WalkStatus, error) {
		var err error
		if n, ok := node.(*mathNode); ok && entering {
			_, err = w.WriteString(n.formula.html())
		}
		return ast.WalkContinue, err
	})
}

// A tamer fits an author's text into a page that makes no requests: an image becomes a link to
// it, a link that could run code becomes text, and headings rank below those of the tasks.
type tamer struct{}

func (tamer) Transform(document *ast.Document, reader text.Reader, _ parser.Context) {
	var nodes []ast.Node
	_ = ast.Walk(document, func(n ast.Node, entering bool) (ast.WalkStatus, error) { // never fails
		if !entering {
			nodes = append(nodes, n)
		}
		return ast.WalkContinue, nil
	})
	for _, node := range nodes {
		switch n := node.(type) {
		case *ast.Heading:
			n.Level = min(n.Level+3, 6)
		case *ast.Image:
			relink(n, n.Destination)
		case *ast.Link:
			relink(n, n.Destination)
		case *ast.AutoLink:
			if !harmless(n.URL(reader.Source())) {
				n.Parent().ReplaceChild(n.Parent(), n, ast.NewString(n.Label(reader.Source())))
			}
		}
	}
}

// relink puts a plain link in a node's place, or just its children if the target is not harmless.
func relink(n ast.Node, target []byte) {
	parent := n.Parent()
	if !n.HasChildren() {
		n.AppendChild(n, ast.NewString(target))
	}
	link := ast.NewLink()
	link.Destination = target
	if harmless(target) {
		parent.InsertBefore(parent, n, link)
	}
	for child := n.FirstChild(); child != nil; child = n.FirstChild() {
		if link.Parent() != nil {
			link.AppendChild(link, child)
		} else {
			parent.InsertBefore(parent, n, child)
		}
	}
	parent.RemoveChild(parent, n)
}

func harmless(target []byte) bool {
	parsed, err := url.Parse(strings.TrimSpace(unescaped(target)))
	return err == nil && slices.Contains([]string{"", "http", "https", "mailto"}, parsed.Scheme)
}

// unescaped resolves Markdown's backslashes and entities.
func unescaped(source []byte) string {
	return string(util.ResolveEntityNames(util.ResolveNumericReferences(util.UnescapePunctuations(source))))
}
