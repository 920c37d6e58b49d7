package derive

import (
	"slices"
	"strings"

	"grade/exercises/internal/lexicon"
	"grade/exercises/internal/typed"
)

// formColumn gives the forms of a derivation that is laid out as a table with bars. They are in the
// column of the first cell that is a nonterminal. Any other text stays as it is.
func formColumn(lines []typed.Line, l *lexicon.Lexicon) []typed.Line {
	isRow := func(line typed.Line) bool {
		return strings.HasPrefix(line.Text, "|") && strings.HasSuffix(line.Text, "|")
	}
	if l.IsLetter("|") {
		return lines
	}
	var forms []typed.Line
	column := -1
	for _, line := range lines {
		if !isRow(line) {
			continue
		}
		cells := cellsOf(line)
		if column < 0 {
			column = slices.IndexFunc(cells, func(cell typed.Line) bool { _, known := l.Lookup(cell.Text); return known })
		}
		if column >= 0 && column < len(cells) && !strings.HasPrefix(cells[column].Text, "--") {
			forms = append(forms, cells[column])
		}
	}
	if len(forms) < 2 {
		return lines
	}
	return forms
}

func cellsOf(row typed.Line) []typed.Line {
	var cells []typed.Line
	for row = row.From(1); row.Text != ""; {
		end := strings.IndexByte(row.Text, '|')
		cells, row = append(cells, row.Slice(0, end).Trim()), row.From(end+1)
	}
	return cells
}
