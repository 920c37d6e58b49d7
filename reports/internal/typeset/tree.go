package typeset

import (
	"strings"

	"grade/internal/msg"
	"grade/internal/plain"
	"grade/solver/grammar"
)

// Larger trees help no reader. The limits also bound the recursion, and the time for a tree that
// shares its subtrees.
const (
	maxDrawnNodes   = 300
	maxBracketBytes = 4000
)

// A tree is a parse tree, laid out in columns of one character.
type tree struct {
	brackets    string // the tree in one line
	description string // for those who cannot see the drawing
	root        *node  // nil if the tree is too large to draw
	width       int
}

type node struct {
	label    string
	leaf     bool
	x        int // the column of the label's middle
	children []*node
}

func layOutTree(t *grammar.Tree, locale msg.Locale) *tree {
	var text strings.Builder
	writeBrackets(&text, t)
	laid := &tree{brackets: plain.Cut(plain.Line(text.String()), maxBracketBytes)}
	laid.description = msg.TypesetTree.With(msg.Formal(laid.brackets)).In(locale)
	budget := maxDrawnNodes
	if root := nodeOf(t, &budget); budget >= 0 {
		laid.root, laid.width = root, root.place(0)
	}
	return laid
}

func writeBrackets(text *strings.Builder, t *grammar.Tree) {
	text.WriteString(t.Symbol.String())
	if t.Symbol.IsTerminal() {
		return
	}
	text.WriteByte('(')
	if len(t.Children) == 0 {
		text.WriteString("ε")
	}
	for i, child := range t.Children {
		if text.Len() > maxBracketBytes {
			text.WriteString("…")
			break
		}
		if i > 0 {
			text.WriteByte(' ')
		}
		writeBrackets(text, child)
	}
	text.WriteByte(')')
}

// nodeOf copies a tree and gives each ε-rule its leaf. It stops when the budget falls below zero.
func nodeOf(t *grammar.Tree, budget *int) *node {
	n := &node{label: plain.Line(t.Symbol.String()), leaf: t.Symbol.IsTerminal()}
	if !n.leaf && len(t.Children) == 0 {
		n.children = []*node{{label: "ε", leaf: true}}
	}
	for _, child := range t.Children {
		if *budget--; *budget < 0 {
			break
		}
		n.children = append(n.children, nodeOf(child, budget))
	}
	return n
}

// place gives the subtree the columns from left on, and returns the first that it does not need.
// Subtrees share no column, so the leaves spell the word from left to right.
func (n *node) place(left int) (right int) {
	const gap = 2
	width := max(Width(n.label), 1)
	n.x, right = left+width/2, left
	if len(n.children) == 0 {
		return left + width
	}
	for _, child := range n.children {
		right = child.place(right) + gap
	}
	count := len(n.children)
	middle := (n.children[(count-1)/2].x + n.children[count/2].x) / 2
	shift := max(n.x-middle, 0)
	n.visit(0, func(m *node, _ int) { m.x += shift })
	n.x = middle + shift
	return max(right-gap+shift, n.x-width/2+width)
}

// visit calls f for the nodes in preorder, so for those of one depth from left to right.
func (n *node) visit(depth int, f func(n *node, depth int)) {
	f(n, depth)
	for _, child := range n.children {
		child.visit(depth+1, f)
	}
}

// lines draws the tree with box characters, or gives its brackets if it is too wide.
func (t *tree) lines(width int) []string {
	if t.root == nil || t.width > width {
		return Fill(strings.Split(t.brackets, " "), " ", width)
	}
	var lines []string
	put := func(row, column int, text string) {
		if row == len(lines) {
			lines = append(lines, "")
		}
		lines[row] = padded(lines[row], column) + text
	}
	t.root.visit(0, func(n *node, depth int) {
		put(2*depth, n.x-Width(n.label)/2, n.label)
		if len(n.children) > 0 {
			put(2*depth+1, n.children[0].x, n.fork())
		}
	})
	return lines
}

// fork draws the lines from a node to its children.
func (n *node) fork() string {
	if len(n.children) == 1 {
		return "│"
	}
	first, last := n.children[0].x, n.children[len(n.children)-1].x
	line := []rune(strings.Repeat("─", last-first+1))
	line[n.x-first] = '┴'
	for _, child := range n.children {
		line[child.x-first] = '┬'
		if child.x == n.x {
			line[child.x-first] = '┼'
		}
	}
	line[0], line[last-first] = '┌', '┐'
	return string(line)
}

// drawing is nil if the tree is too large.
func (t *tree) drawing() *drawing {
	if t.root == nil {
		return nil
	}
	const column, level, margin = 11, 42, 12
	d := &drawing{description: t.description, width: t.width*column + 2*margin}
	at := func(n *node, depth int) point { return point{margin + n.x*column + column/2, margin + depth*level} }
	t.root.visit(0, func(n *node, depth int) {
		from := at(n, depth)
		d.height = max(d.height, from.y+margin)
		d.labels = append(d.labels, label{at: from, text: n.label, accent: n.leaf})
		for _, child := range n.children {
			d.strokes = append(d.strokes, stroke{points: []point{from.plus(0, 10), at(child, depth+1).plus(0, -11)}})
		}
	})
	return d
}
