// Package cyktable reads and prints the table of the CYK algorithm.
//
// A text is cut into rows of cells in each way that its delimiters allow (rows.go), and the rows are
// laid on each triangle that a table can form (shape.go), until one fits. A list of single cells is
// read apart from that (entries.go).
package cyktable

import (
	"slices"
	"strings"

	"grade/exercises/internal/lexicon"
	"grade/exercises/internal/typed"
	"grade/internal/msg"
	"grade/solver/grammar"
	"grade/solver/parse"
)

// Layout is the arrangement of a table's cells.
type Layout string

// The layouts. Any other value leaves the choice to the text.
const (
	TopDown  Layout = "top-down"
	BottomUp Layout = "bottom-up"
	Matrix   Layout = "matrix"
)

func (l Layout) isFixed() bool { return l == TopDown || l == BottomUp || l == Matrix }

// maxLetters is the length of the longest word whose table is read. Its table has 125,250 cells.
const maxLetters = 500

// A Table is one reading of a text.
type Table struct {
	Cells   parse.Table
	Lines   [][]int
	Layout  Layout
	Closing string
	Notes   typed.Notes
}

func newTable(n int, layout Layout) Table {
	t := Table{Cells: make(parse.Table, n), Lines: make([][]int, n), Layout: layout}
	for l := range n {
		t.Cells[l], t.Lines[l] = make([][]grammar.Nonterminal, n-l), make([]int, n-l)
	}
	return t
}

func (t Table) sameCells(u Table) bool {
	return slices.EqualFunc(t.Cells, u.Cells, func(a, b [][]grammar.Nonterminal) bool { return slices.EqualFunc(a, b, slices.Equal) })
}

type reader struct {
	lex    *lexicon.Lexicon
	given  *grammar.Grammar
	word   grammar.Word
	layout Layout
}

// Read gives the readings of a table for a word, or a [*typed.Fault]. The grammar may be nil.
func Read(text string, word grammar.Word, layout Layout, l *lexicon.Lexicon, given *grammar.Grammar) ([]Table, error) {
	if len(word) > maxLetters {
		return nil, typed.Line{}.Fault("too-large", msg.ReadTooLong.With(msg.Int(maxLetters)))
	}
	r := reader{lex: l, given: given, word: word, layout: layout}
	if len(word) == 0 {
		return []Table{{Layout: r.shown(), Closing: text}}, nil
	}
	lines, _ := typed.Clean(text, typed.Options{Alphabet: l.Alphabet, Closed: true, Table: true})
	tables, err := r.grid(lines)
	if err != nil {
		if inList, listErr := r.grid(unlisted(lines)); listErr == nil {
			return inList, nil
		}
		if listed, listErr := r.entries(lines); listed != nil || listErr != nil {
			return listed, listErr
		}
	}
	return tables, err
}

// unlisted takes the dashes and the square brackets off rows that are all written as items or lists.
func unlisted(lines []typed.Line) []typed.Line {
	var rows []typed.Line
	for _, line := range lines {
		line = line.Trim()
		row := line.From(len(line.Text) - len(strings.TrimPrefix(line.Text, "- ")))
		if text := strings.TrimSuffix(row.Text, ","); strings.HasPrefix(text, "[") && strings.HasSuffix(text, "]") {
			row = row.Slice(1, len(text)-1)
		}
		if row.Text == line.Text && line.Text != "" && !typed.IsProse(line.Text, nil) {
			return nil
		}
		rows = append(rows, row)
	}
	return rows
}

// shown gives the layout in which to show a table that was not typed in any.
func (r *reader) shown() Layout {
	if r.layout.isFixed() {
		return r.layout
	}
	return TopDown
}

// surround notes the text before a table, and keeps the text after it.
func surround(tables []Table, before, after []typed.Line) []Table {
	var closing []string
	for _, line := range after {
		closing = append(closing, line.Trim().Text)
	}
	for i := range tables {
		tables[i].Closing = strings.TrimSpace(strings.Join(closing, "\n"))
		for _, line := range before {
			if line = line.Trim(); line.Text != "" {
				tables[i].Notes.Add(line.Note("line-skipped", msg.ReadTextSkipped.With(line.Excerpt())))
			}
		}
	}
	return tables
}

// agreement counts the cells of length 1 that are right. It tells a table from its transpose.
func (r *reader) agreement(t Table) int {
	if r.given == nil {
		return 0
	}
	heads := map[grammar.Symbol][]grammar.Nonterminal{}
	for _, rule := range r.given.Rules {
		if len(rule.Body) == 1 {
			heads[rule.Body[0]] = append(heads[rule.Body[0]], rule.Head)
		}
	}
	count := 0
	for i, letter := range r.word {
		if slices.Equal(slices.Sorted(slices.Values(t.Cells[0][i])), slices.Sorted(slices.Values(heads[letter.Symbol()]))) {
			count++
		}
	}
	return count
}

// plausible keeps the first reading, and those others whose cells of length 1 are mostly right and
// no worse than its.
func (r *reader) plausible(tables []Table) []Table {
	if len(tables) < 2 {
		return tables
	}
	kept, least := tables[:1], max(r.agreement(tables[0]), len(r.word)/2+1)
	for _, t := range tables[1:] {
		if r.agreement(t) >= least && !slices.ContainsFunc(kept, t.sameCells) {
			kept = append(kept, t)
		}
	}
	return kept
}
