package notation

import (
	"grade/exercises/internal/cyktable"
	"grade/exercises/internal/typed"
	"grade/internal/msg"
	"grade/solver/grammar"
	"grade/solver/parse"
)

// A CYKTable is a table of the CYK algorithm as someone filled it in.
type CYKTable struct {
	// Cells has the shape that the word asks for. A symbol that the grammar lacks stays in its cell.
	Cells parse.Table
	// Lines has the same shape and gives the line of each cell, or 0 for one that was not listed.
	Lines [][]int
	// Layout is top-down, bottom-up or matrix. For a list of cells it is the one asked for, or top-down.
	Layout string
	// Closing is the text after the table, which may say whether the word is in the language.
	Closing string
}

// ReadCYK reads the table for a word. The layout is auto, top-down, bottom-up or matrix. There are
// several readings only if the shape fits several layouts, and the cells of length 1 do not tell.
func ReadCYK(text string, word grammar.Word, layout string, c Context) ([]Reading[CYKTable], error) {
	return readChecked(text, func() ([]Reading[CYKTable], error) {
		c.Alphabet, c.Author = c.Alphabet.Union(grammar.NewAlphabet(word...)), false
		l := c.givenLexicon()
		mended, capitalised := l.Capitalised(text)
		tables, err := cyktable.Read(mended, word, cyktable.Layout(layout), l, c.Given)
		readings := make([]Reading[CYKTable], len(tables))
		for i, t := range tables {
			if capitalised {
				t.Notes = append(t.Notes, typed.Note{Code: "symbols-assumed", Message: msg.ReadAsCapitals.With()})
			}
			table := CYKTable{Cells: t.Cells, Lines: t.Lines, Layout: string(t.Layout), Closing: t.Closing}
			readings[i] = Reading[CYKTable]{Value: table, Notes: publicNotes(t.Notes)}
		}
		return readings, err
	})
}

// FormatCYK prints a table one row a line, top-down unless the layout is bottom-up or matrix.
func FormatCYK(t parse.Table, layout string) string {
	return cyktable.Format(t, cyktable.Layout(layout))
}

// FormatGrid prints an empty table to fill in. [IsBlank] holds for it until a cell is filled.
func FormatGrid(word grammar.Word, layout string) string {
	return cyktable.Grid(word, cyktable.Layout(layout))
}
