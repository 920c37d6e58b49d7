package reports

import (
	"bufio"
	"slices"
	"strings"

	"github.com/olekukonko/tablewriter"
	"github.com/olekukonko/tablewriter/tw"

	"grade/reports/internal/typeset"
)

// A grid is a table of text that is safe to print. Its first row is the header.
type grid struct {
	rows   [][]string
	labels int  // this many columns on the left name the row; those after them hold numbers
	noted  bool // the last column is text again
}

// gap is the space between two columns.
const gap = "  "

func (g grid) isText(column int) bool {
	return column < g.labels || g.noted && column == len(g.rows[0])-1
}

func (g grid) columnWidths() []int {
	widths := make([]int, len(g.rows[0]))
	for _, row := range g.rows {
		for i, text := range row {
			widths[i] = max(widths[i], typeset.Width(text))
		}
	}
	return widths
}

func spanOf(widths []int) int {
	sum := len(gap) * (len(widths) - 1)
	for _, width := range widths {
		sum += width
	}
	return sum
}

func (g grid) width() int { return spanOf(g.columnWidths()) }

// fitted shortens the names in the first column, in place, if the grid is wider than the terminal.
// They keep two fifths of it at least.
func (g grid) fitted(width int) grid {
	widths := g.columnWidths()
	room := max(width-spanOf(widths)+widths[0], width*2/5)
	for _, row := range g.rows {
		row[0] = typeset.Cut(row[0], room)
	}
	return g
}

func (g grid) transposed() grid {
	turned := grid{labels: 1, rows: make([][]string, len(g.rows[0]))}
	for _, row := range g.rows {
		for i, text := range row {
			turned.rows[i] = append(turned.rows[i], text)
		}
	}
	return turned
}

// writePanels prints the grid as several tables if it is wider than the terminal. Each repeats the labels.
func (g grid) writePanels(w *bufio.Writer, width int) error {
	widths := g.columnWidths()
	for from := g.labels; from < len(widths); {
		to := from + 1
		for to < len(widths) && spanOf(slices.Concat(widths[:g.labels], widths[from:to+1])) <= width {
			to++
		}
		panel := grid{labels: g.labels, noted: g.noted && to == len(widths)}
		for _, row := range g.rows {
			panel.rows = append(panel.rows, slices.Concat(row[:g.labels], row[from:to]))
		}
		if err := panel.write(w); err != nil {
			return err
		}
		from = to
	}
	return nil
}

// write prints the grid as one table, and an empty line.
func (g grid) write(w *bufio.Writer) error {
	alignment := tw.CellAlignment{}
	for i := range g.rows[0] {
		align := tw.AlignRight
		if g.isText(i) {
			align = tw.AlignLeft
		}
		alignment.PerColumn = append(alignment.PerColumn, align)
	}
	var text strings.Builder
	table := tablewriter.NewTable(&text,
		tablewriter.WithHeaderAutoFormat(tw.Off),
		tablewriter.WithEastAsian(tw.Off),
		tablewriter.WithPadding(tw.PaddingNone),
		tablewriter.WithHeaderAlignmentConfig(alignment),
		tablewriter.WithRowAlignmentConfig(alignment),
		tablewriter.WithRendition(tw.Rendition{
			Borders: tw.BorderNone,
			Symbols: tw.NewSymbolCustom("gaps").WithRow("─").WithColumn(gap).WithCenter(gap),
		}))
	table.Header(g.rows[0])
	if err := table.Bulk(g.rows[1:]); err != nil {
		return err
	}
	if err := table.Render(); err != nil {
		return err
	}
	for line := range strings.Lines(text.String()) {
		emit(w, strings.TrimRight(line, " \n"), "\n")
	}
	emit(w, "\n")
	return nil
}

// writeMarkdown prints the grid as a pipe table, and an empty line.
func (g grid) writeMarkdown(w *bufio.Writer) {
	for r, row := range g.rows {
		for _, text := range row {
			emit(w, "| ", typeset.EscapeMarkdown(text), " ")
		}
		emit(w, "|\n")
		if r > 0 {
			continue
		}
		for i := range row {
			if g.isText(i) {
				emit(w, "|---")
			} else {
				emit(w, "|--:")
			}
		}
		emit(w, "|\n")
	}
	emit(w, "\n")
}
