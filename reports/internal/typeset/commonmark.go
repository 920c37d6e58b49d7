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
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"
)

// commonMark reads what authors write: CommonMark with tables. It has no parsers for raw HTML,
// so a nonterminal such as <expr> stays text.
var commonMark = sync.OnceValue(func() goldmark.Markdown {
	blocks := slices.DeleteFunc(parser.DefaultBlockParsers(), func(p util.PrioritizedValue) bool { return p.Value == parser.NewHTMLBlockParser() })
	inlines := slices.DeleteFunc(parser.DefaultInlineParsers(), func(p util.PrioritizedValue) bool { return p.Value == parser.NewRawHTMLParser() })
	return goldmark.New(
		goldmark.WithParser(parser.NewParser(
			parser.WithBlockParsers(blocks...),
			parser.WithInlineParsers(inlines...),
			parser.WithParagraphTransformers(parser.DefaultParagraphTransformers()...),
			parser.WithASTTransformers(util.Prioritized(tamer{}, 1000)))),
		goldmark.WithExtensions(extension.NewTable(extension.WithTableCellAlignMethod(extension.TableCellAlignAttribute))))
})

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
