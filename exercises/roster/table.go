package roster

import (
	"encoding/csv"
	"errors"
	"io"
	"strings"

	"grade/internal/msg"
)

// maxRows and maxColumns are far beyond any class, and bound the cells that short rows are padded to.
const (
	maxRows    = 50_000
	maxColumns = 1000
)

type row struct {
	line  int
	cells []string
}

// width counts the cells up to the last that holds something.
func (r row) width() int {
	width := len(r.cells)
	for width > 0 && strings.TrimSpace(r.cells[width-1]) == "" {
		width--
	}
	return width
}

// readTable gives the rows that are not empty. The separator is the one under which the first rows
// make the most sense.
func readTable(text string) ([]row, error) {
	if first, _, _ := strings.Cut(text, "\n"); strings.HasPrefix(strings.ToLower(strings.Trim(first, `"`)), "sep=") {
		text = text[len(first):]
	}
	best, most := ',', 0
	for _, separator := range ";\t,|" {
		sample, _ := readRows(text, separator, maxPreamble+1) // a fault shows again below
		if score := sense(sample); score > most {
			best, most = separator, score
		}
	}
	rows, err := readRows(text, best, maxRows+1)
	if err == nil && len(rows) > maxRows {
		err = msg.RosterTooManyCells.With(msg.Int(maxRows), msg.Int(maxColumns)).Err()
	}
	if err != nil {
		return nil, err
	}
	if titleRow(rows) < 0 {
		if inner := unpacked(rows, best); titleRow(inner) >= 0 {
			return inner, nil
		}
	}
	return rows, nil
}

// sense scores a reading: by its known titles, or else by its rows of several cells.
func sense(rows []row) int {
	if at := titleRow(rows); at >= 0 {
		return len(rows) + maxPreamble + len(columnsOf(rows[at].cells))
	}
	score := 0
	for _, r := range rows {
		if len(r.cells) > 1 {
			score++
		}
	}
	return score
}

// readRows reads up to limit rows. With an error it gives those before it.
func readRows(text string, separator rune, limit int) ([]row, error) {
	reader := csv.NewReader(strings.NewReader(text))
	reader.Comma, reader.FieldsPerRecord, reader.LazyQuotes, reader.TrimLeadingSpace = separator, -1, true, separator != '\t'
	var rows []row
	for len(rows) < limit {
		from := reader.InputOffset()
		cells, err := reader.Read()
		if errors.Is(err, io.EOF) {
			break
		} else if err != nil {
			return rows, err
		}
		line, _ := reader.FieldPos(0)
		// A quote that is left open would swallow the rows below it.
		if raw := strings.TrimSpace(text[from:reader.InputOffset()]); strings.Contains(raw, "\n") && !isWellQuoted(raw, separator) {
			return rows, msg.RosterOpenQuote.With(msg.Int(line)).Err()
		}
		if len(cells) > maxColumns {
			return rows, msg.RosterTooManyCells.With(msg.Int(maxRows), msg.Int(maxColumns)).Err()
		}
		if r := (row{line, cells}); r.width() > 0 {
			rows = append(rows, r)
		}
	}
	return rows, nil
}

func isWellQuoted(record string, separator rune) bool {
	strict := csv.NewReader(strings.NewReader(record))
	strict.Comma, strict.TrimLeadingSpace = separator, separator != '\t'
	_, err := strict.Read()
	return err == nil
}

// unpacked undoes what a spreadsheet does that expects semicolons: it takes a line with commas for
// one cell and saves it in quotes.
func unpacked(rows []row, separator rune) []row {
	var inner []row
	for _, r := range rows {
		cells, err := readRows(strings.Join(r.cells[:r.width()], string(separator)), ',', 1)
		if err != nil || len(cells) == 0 {
			return nil
		}
		inner = append(inner, row{r.line, cells[0].cells})
	}
	return inner
}
