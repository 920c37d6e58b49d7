package typeset

import (
	"fmt"
	"strings"

	"grade/internal/document"
	"grade/internal/plain"
	"grade/solver/grammar"
)

// maxDOTNodes ends a tree that Graphviz would take minutes over.
const maxDOTNodes = 10000

// DOT gives a Graphviz graph for each automaton and each tree among the blocks.
func DOT(blocks []document.Block) string {
	var graphs []string
	for _, block := range blocks {
		switch b := block.(type) {
		case document.PDA:
			graphs = append(graphs, machineOfPDA(b.PDA).dot())
		case document.NFA:
			graphs = append(graphs, machineOfNFA(b.NFA).dot())
		case document.Tree:
			graphs = append(graphs, treeDOT(b.Tree))
		}
	}
	return strings.Join(graphs, "\n")
}

var dotEscapes = strings.NewReplacer(`\`, `\\`, `"`, `\"`, "&", "&amp;", "\n", `\n`)

func dotString(text string) string { return `"` + dotEscapes.Replace(plain.Text(text)) + `"` }

func (m *machine) dot() string {
	var out strings.Builder
	out.WriteString("digraph automaton {\n  rankdir=LR;\n  node [shape=circle];\n  start [shape=none, label=\"\", width=0];\n")
	for i := range m.states {
		shape := ""
		if m.isFinal(i) {
			shape = ", shape=doublecircle"
		}
		fmt.Fprintf(&out, "  s%d [label=%s%s];\n", i, dotString(m.name(i)), shape)
	}
	out.WriteString("  start -> s0;\n")
	for _, e := range m.edges {
		fmt.Fprintf(&out, "  s%d -> s%d [label=%s];\n", e.from, e.to, dotString(strings.Join(e.labels, "\n")))
	}
	return out.String() + "}\n"
}

func treeDOT(t *grammar.Tree) string {
	var out strings.Builder
	out.WriteString("digraph tree {\n  ordering=out;\n  node [shape=plaintext, width=0.3, height=0.3];\n  edge [arrowhead=none];\n")
	budget := maxDOTNodes
	root := nodeOf(t, &budget)
	if budget < 0 {
		out.WriteString("  label=\"…\";\n")
	}
	var path []int // the numbers of a node's ancestors
	count := 0
	root.visit(0, func(n *node, depth int) {
		fmt.Fprintf(&out, "  n%d [label=%s];\n", count, dotString(n.label))
		if depth > 0 {
			fmt.Fprintf(&out, "  n%d -> n%d;\n", path[depth-1], count)
		}
		path = append(path[:depth], count)
		count++
	})
	return out.String() + "}\n"
}
