package typeset

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"grade/internal/document"
	"grade/internal/msg"
	"grade/internal/plain"
)

// A board is a CYK table in its layout. A column belongs to a letter of the word.
type board struct {
	corner    string // says what the labels of the rows count
	letters   []string
	rows      []boardRow
	wordBelow bool
	legend    []legendEntry // of the marks that occur
}

type boardRow struct {
	label  string
	offset int // the empty columns before the cells
	cells  []boardCell
}

type boardCell struct {
	start, end int
	symbols    string // ∅ if there are none
	mark       document.Mark
}

type legendEntry struct {
	mark    document.Mark
	meaning string
}

var (
	markSigns  = map[document.Mark]string{document.Wrong: "✗", document.FollowThrough: "↳"}
	markColors = map[document.Mark]Color{document.Wrong: Red, document.FollowThrough: Yellow}
)

func boardOf(t document.CYK, locale msg.Locale) *board {
	b := &board{corner: msg.TypesetLength.With().In(locale), wordBelow: t.Layout == document.BottomUp}
	if t.Layout == document.Matrix {
		b.corner = msg.TypesetFromTo.With().In(locale)
	}
	marked := map[document.Mark]bool{}
	for r, letter := range t.Word {
		b.letters = append(b.letters, plain.Line(string(letter)))
		row := boardRow{label: strconv.Itoa(r + 1)}
		for c := range len(t.Word) - r {
			start, length := c+1, r+1
			if t.Layout == document.Matrix {
				start, length, row.offset = r+1, c+1, r
			}
			cell := cellOf(t, start, length)
			row.cells, marked[cell.mark] = append(row.cells, cell), true
		}
		b.rows = append(b.rows, row)
	}
	if b.wordBelow {
		slices.Reverse(b.rows)
	}
	b.legend = slices.DeleteFunc([]legendEntry{
		{document.Wrong, msg.TypesetWrongCell.With().In(locale)},
		{document.FollowThrough, msg.TypesetFollowsCell.With().In(locale)},
	}, func(e legendEntry) bool { return !marked[e.mark] })
	return b
}

// cellOf takes a cell that the table lacks as empty.
func cellOf(t document.CYK, start, length int) boardCell {
	cell := boardCell{start: start, end: start + length - 1, symbols: "∅"}
	if length <= len(t.Rows) && start <= len(t.Rows[length-1]) {
		given := t.Rows[length-1][start-1]
		if len(given.Symbols) > 0 {
			cell.symbols = join(given.Symbols, ",")
		}
		cell.mark = given.Mark
	}
	return cell
}

// signed puts the sign of the cell's mark after a text.
func (c boardCell) signed(text string) string {
	return strings.TrimSpace(text + " " + markSigns[c.mark])
}

// columnWidths measures the columns of the letters, in characters.
func (b *board) columnWidths() (widths []int, total int) {
	for i, letter := range b.letters {
		widths = append(widths, max(Width(letter), len(strconv.Itoa(i+1))))
	}
	for _, row := range b.rows {
		for c, cell := range row.cells {
			widths[row.offset+c] = max(widths[row.offset+c], Width(cell.signed(cell.symbols)))
		}
	}
	total = Width(b.corner) + 2
	for _, width := range widths {
		total += width + 3
	}
	return widths, total
}

// entries names the cells one by one, a list for each row, for a table that is too wide to draw.
func (b *board) entries(paint func(Color, string) string) [][]string {
	rows := make([][]string, len(b.rows))
	for r, row := range b.rows {
		for _, cell := range row.cells {
			entry := fmt.Sprintf("V[%d,%d] = {%s}", cell.start, cell.end, strings.TrimPrefix(cell.symbols, "∅"))
			rows[r] = append(rows[r], paint(markColors[cell.mark], cell.signed(entry)))
		}
	}
	return rows
}

func unpainted(_ Color, text string) string { return text }

// lines draws the table as text.
func (b *board) lines(width int, paint func(Color, string) string) []string {
	var lines []string
	if widths, total := b.columnWidths(); total <= width {
		lines = b.gridLines(widths, paint)
	} else {
		for _, row := range b.entries(paint) {
			lines = append(lines, Fill(row, "   ", width)...)
		}
	}
	var legend []string
	for _, entry := range b.legend {
		legend = append(legend, paint(markColors[entry.mark], markSigns[entry.mark])+" "+entry.meaning)
	}
	if len(legend) > 0 {
		lines = append(lines, strings.Join(legend, "   "))
	}
	return lines
}

func (b *board) gridLines(widths []int, paint func(Color, string) string) []string {
	margin := Width(b.corner)
	positions, word := blank(margin), paint(Faint, b.corner)
	for i, letter := range b.letters {
		positions += "   " + padded(paint(Faint, strconv.Itoa(i+1)), widths[i])
		word += "   " + padded(paint(Bold, letter), widths[i])
	}
	var lines []string
	for _, row := range b.rows {
		line := blank(margin-len(row.label)) + paint(Faint, row.label)
		for _, width := range widths[:row.offset] {
			line += blank(width + 3)
		}
		for c, cell := range row.cells {
			line += " │ " + padded(paint(markColors[cell.mark], cell.signed(cell.symbols)), widths[row.offset+c])
		}
		lines = append(lines, line+" │")
	}
	if b.wordBelow {
		return append(lines, word, positions)
	}
	return append([]string{positions, word}, lines...)
}
