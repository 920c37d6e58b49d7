package typeset

import (
	"encoding/xml"
	"errors"
	"io"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/extension"
	"github.com/yuin/goldmark/renderer/html"
	"pgregory.net/rapid"

	"grade/internal/document"
	"grade/internal/fixture"
	"grade/internal/msg"
	"grade/internal/plain"
	"grade/solver/automaton"
	"grade/solver/grammar"
)

func onTerminal(width int, blocks ...document.Block) string {
	return "\n" + strings.ReplaceAll(Terminal{Width: width}.Set("", blocks), "\n"+inset, "\n")[len(inset):]
}

func TestTerminalShapes(t *testing.T) {
	for name, c := range map[string]struct {
		block document.Block
		width int
		want  string
	}{
		"grammar": {document.Grammar{Grammar: fixture.Grammar("S -> aSb | aaaaaaaa | bbbbbbbb | ε; A -> a")}, 30, `
S → aSb | aaaaaaaa
  | bbbbbbbb | ε
A → a
`},
		"derivation": {document.Derivation{Forms: grammar.Derivation{fixture.Sentential("S"), fixture.Sentential("aSb"), fixture.Sentential("aaSbb"), fixture.Sentential("aabb")}}, 24, `
S ⇒ aSb ⇒ aaSbb
  ⇒ aabb
`},
		"run": {document.Run{Run: automaton.Run{{State: "p", Input: fixture.Word("a"), Stack: automaton.Stack{"A", "Z0"}}, {State: "q"}}}, 80, `
(p, a, A Z0) ⊢ (q, ε, ε)
`},
		"tree": {document.Tree{Tree: inner("S", leaf("a"), inner("Long", inner("A")), leaf("b"))}, 80, `
     S
┌────┼───┐
a  Long  b
     │
     A
     │
     ε
`},
		"wide tree": {document.Tree{Tree: inner("S", leaf("a"), leaf("b"), leaf("c"), leaf("d"), inner("A"))}, 16, `
S(a b c d
A(ε))
`},
		"top-down": {smallCYK(""), 80, `
         1     2     3
length   a     b     b
     1 │ A   │ B,C │ B │
     2 │ S ✗ │ ∅   │
     3 │ T ↳ │
✗ wrong   ↳ follows from an earlier mistake
`},
		"bottom-up": {smallCYK(document.BottomUp), 80, `
     3 │ T ↳ │
     2 │ S ✗ │ ∅   │
     1 │ A   │ B,C │ B │
length   a     b     b
         1     2     3
✗ wrong   ↳ follows from an earlier mistake
`},
		"matrix": {smallCYK(document.Matrix), 80, `
            1   2     3
from \ to   a   b     b
        1 │ A │ S ✗ │ T ↳ │
        2     │ B,C │ ∅   │
        3           │ B   │
✗ wrong   ↳ follows from an earlier mistake
`},
		"wide table of cells": {smallCYK(""), 24, `
V[1,1] = {A}
V[2,2] = {B,C}
V[3,3] = {B}
V[1,2] = {S} ✗
V[2,3] = {}
V[1,3] = {T} ↳
✗ wrong   ↳ follows from an earlier mistake
`},
		"table": {document.Table{Header: []msg.Message{said("Round"), said("Why")}, Rows: [][]msg.Message{{said("1"), said("a rule has only terminals")}}}, 26, `
Round  Why
─────  ───────────────
1      a rule has only
       terminals
`},
	} {
		assert.Equal(t, c.want, onTerminal(c.width, c.block), name)
	}
}

func TestNotationStandsOutInProse(t *testing.T) {
	missing := func(word string) msg.Message { return msg.ClassMissingWord.With(msg.Formal(word)) }
	assert.Equal(t, []string{"The word `a` is missing."}, Terminal{Width: 80}.Lines(missing("a")))
	assert.Equal(t, []string{"The word ε is missing."}, Terminal{Width: 80}.Lines(missing("ε")))
	assert.Equal(t, []string{"The word", "`id + id` is", "missing."}, Terminal{Width: 14}.Lines(missing("id + id")))
	assert.Equal(t, []string{"The word \x1b[36ma\x1b[0m is", "missing."}, Terminal{Width: 14, Color: true}.Lines(missing("a")))
}

func trees(depth int) *rapid.Generator[*grammar.Tree] {
	return rapid.Custom(func(t *rapid.T) *grammar.Tree {
		if depth == 0 || rapid.Bool().Draw(t, "leaf") {
			return leaf(rapid.StringMatching("[a-z]{1,5}").Draw(t, "terminal"))
		}
		return inner(rapid.StringMatching("[A-Z]{1,12}").Draw(t, "name"), rapid.SliceOfN(trees(depth-1), 1, 4).Draw(t, "children")...)
	})
}

func TestDrawnTreesKeepLabelsApartAndLeavesInOrder(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		tree := trees(3).Draw(t, "tree")
		laid := layOutTree(tree, msg.English)
		var levels [][]string
		var leaves []int
		laid.root.visit(0, func(n *node, depth int) {
			if depth == len(levels) {
				levels = append(levels, nil)
			}
			if levels[depth] = append(levels[depth], n.label); n.leaf {
				leaves = append(leaves, n.x)
			}
		})
		lines := laid.lines(laid.width)
		for depth, labels := range levels {
			assert.Equal(t, labels, strings.Fields(lines[2*depth]))
			assert.LessOrEqual(t, Width(lines[2*depth]), laid.width)
		}
		assert.True(t, slices.IsSorted(leaves))
		assert.Len(t, leaves, len(tree.Yield()))
	})
}

func TestHugeTreesAreCutShort(t *testing.T) {
	wide, deep := leaf("a"), leaf("a")
	for range 60 {
		wide = inner("S", wide, wide)
	}
	for range 100000 {
		deep = inner("S", deep)
	}
	for _, tree := range []*grammar.Tree{wide, deep} {
		blocks := []document.Block{document.Tree{Tree: tree}}
		for _, out := range []string{Terminal{Width: 80}.Set("", blocks), string(HTML{}.Set("", blocks)), DOT(blocks)} {
			assert.Contains(t, out, "…")
			assert.Less(t, len(out), 1<<20)
		}
	}
}

func TestDiagramLabelsDoNotOverlap(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		moves := rapid.SliceOfN(rapid.StringMatching("[pqrs] [ab] [AZ] [pqrs] A{1,4}"), 1, 10).Draw(t, "moves")
		d := machineOfPDA(pda("q", strings.Join(moves, ";")).PDA).drawing()
		if d == nil {
			t.Skip("too large")
		}
		for i, a := range d.labels {
			half := textWidth(a.text) / 2
			require.True(t, a.at.x >= half && a.at.x+half <= d.width && a.at.y >= lineHeight/2 && a.at.y+lineHeight/2 <= d.height, "%v is outside", a)
			for _, b := range d.labels[:i] {
				dx, dy := max(a.at.x-b.at.x, b.at.x-a.at.x), max(a.at.y-b.at.y, b.at.y-a.at.y)
				require.True(t, dx >= half+textWidth(b.text)/2 || dy >= lineHeight-2, "%v overlaps %v", a, b)
			}
		}
	})
}

func TestStatesAreOrderedAlongTheEdges(t *testing.T) {
	m := machineOfNFA(nfa("f", "p a f;p b r;p c q;q d r;r e f").NFA).untangled()
	assert.Equal(t, []automaton.State{"p", "q", "r", "f"}, m.states)
	var edges []string
	for _, e := range m.edges {
		edges = append(edges, m.name(e.from)+e.labels[0]+m.name(e.to))
	}
	assert.Equal(t, []string{"paf", "pbr", "pcq", "qdr", "ref"}, edges)
}

func TestNumberedItemsGetNoBullet(t *testing.T) {
	option := func(n int, text string) msg.Message { return msg.ChoiceOption.With(msg.Int(n), msg.Text(text)) }
	blocks := []document.Block{document.List{Items: []msg.Message{option(2, "union of two"), option(4, "a<b")}}}
	assert.Equal(t, "  (2) union of\n      two\n  (4) a<b\n", Terminal{Width: 15}.Set("", blocks))
	assert.Equal(t, "(2) union of two\n\n(4) a\\<b\n", Markdown{}.Set("", blocks))
	assert.Contains(t, HTML{}.Set("", blocks), `<ul class="numbered"><li><span>(2)</span> union of two</li><li><span>(4)</span> a&lt;b</li>`)
	assert.Contains(t, LaTeX{}.Set("", blocks), `\item[(2)] union of two`)
	mixed := []document.Block{document.List{Items: []msg.Message{option(1, "a"), said("(1<2) b")}}}
	assert.Equal(t, "- (1) a\n- (1\\<2) b\n", Markdown{}.Set("", mixed))
}

func TestLargeAutomataGetOnlyTheirTable(t *testing.T) {
	small := string(HTML{}.Set("", []document.Block{nfa("b", "a x b")}))
	large := string(HTML{}.Set("", []document.Block{nfa("h", "a x b;c x d;e x f;g x h")}))
	assert.Contains(t, small, "<svg")
	assert.NotContains(t, large, "<svg")
	assert.Equal(t, 5, strings.Count(large, "<tr>"))
}

func TestDOT(t *testing.T) {
	assert.Empty(t, DOT([]document.Block{document.Verbatim{Text: "a"}}))
	graph := DOT([]document.Block{pda(`q"`, `p a Z p AZ;p a A p AA;p ε Z q" ε`), document.Tree{Tree: inner("S", leaf("a"), inner("A"))}})
	for _, line := range []string{
		`s1 [label="q\"", shape=doublecircle];`, `start -> s0;`, `s0 -> s0 [label="a, Z → AZ\na, A → AA"];`,
		`s0 -> s1 [label="ε, Z → ε"];`, `n0 -> n2;`, `n3 [label="ε"];`, `n2 -> n3;`,
	} {
		assert.Contains(t, graph, "  "+line+"\n")
	}
}

// awkward draws text of the pieces that mean something in one of the formats.
var awkward = rapid.Custom(func(t *rapid.T) string {
	pieces := []string{
		"a", "1", " ", "\n", "<script>", "</pre>", "&amp;", `"`, "'", "`", "```", "*", "_", "#", "|", `\`, "[x](y)", "![", "-", "+", ".", ")",
		"=", "~~", ">", "$", "http://x.org", "www.x.org", "a@x.org", "\x1b[2J", "\u202e", "\xff", "ε", "漢",
	}
	return strings.Join(rapid.SliceOfN(rapid.SampledFrom(pieces), 1, 6).Draw(t, "pieces"), "")
})

// outline gives the elements and attributes of well-formed HTML, and its text.
func outline(t require.TestingT, markup string) (names []string, content string) {
	decoder := xml.NewDecoder(strings.NewReader(markup))
	for {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			slices.Sort(names)
			return slices.Compact(names), content
		}
		require.NoError(t, err, markup)
		switch token := token.(type) {
		case xml.StartElement:
			names = append(names, token.Name.Local)
			for _, attribute := range token.Attr {
				names = append(names, attribute.Name.Local)
			}
		case xml.CharData:
			content += string(token)
		}
	}
}

func TestUsersTextStaysText(t *testing.T) {
	viewer := goldmark.New(goldmark.WithExtensions(extension.GFM), goldmark.WithRendererOptions(html.WithUnsafe(), html.WithXHTML()))
	viewed := func(t require.TestingT, blocks ...document.Block) ([]string, string) {
		var out strings.Builder
		require.NoError(t, viewer.Convert([]byte(Markdown{}.Set("", blocks)), &out))
		return outline(t, out.String())
	}
	pageNames, _ := outline(t, string(HTML{}.Set("a", everyBlock("a"))))
	markdownNames, _ := viewed(t, everyBlock("a")...)
	assert.NotContains(t, pageNames, "style")
	assert.NotContains(t, pageNames, "id")
	rapid.Check(t, func(t *rapid.T) {
		user := awkward.Draw(t, "text")
		terminal := Terminal{Width: 60}.Set(user, everyBlock(user))
		assert.Equal(t, plain.Text(terminal), terminal)

		names, _ := outline(t, string(HTML{}.Set(user, everyBlock(user))))
		assert.Subset(t, pageNames, names)

		names, _ = viewed(t, everyBlock(user)...)
		assert.Subset(t, markdownNames, names)
		_, content := viewed(t, document.Paragraph{Text: said(user)})
		assert.Equal(t, strings.TrimSpace(plain.Line(user)), strings.TrimSpace(content))
	})
}

func TestAuthorsMarkdownMakesNoRequests(t *testing.T) {
	for source, want := range map[string]string{
		"Derive <expr> *now*":             "<p>Derive &lt;expr&gt; <em>now</em></p>",
		"<script>\nalert(1)\n</script>":   "<p>&lt;script&gt;\nalert(1)\n&lt;/script&gt;</p>",
		"![tree](https://example.org/t)":  `<p><a href="https://example.org/t">tree</a></p>`,
		"[a *b*](javascript:alert(1))":    "<p>a <em>b</em></p>",
		"[a](java&#115;cript:alert(1))":   "<p>a</p>",
		"<javascript:alert(1)> <a:b>":     "<p>javascript:alert(1) &lt;a:b&gt;</p>",
		"# Hint":                          "<h4>Hint</h4>",
		"| a |\n|--:|\n| [b](data:x,y) |": `<td align="right">b</td>`,
	} {
		assert.Contains(t, HTML{}.Set("", []document.Block{document.Markdown{Source: source}}), want)
	}
}
