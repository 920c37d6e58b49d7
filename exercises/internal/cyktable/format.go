package cyktable

import (
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"grade/exercises/internal/lexicon"
	"grade/solver/grammar"
	"grade/solver/parse"
)

// outside fills the places of a matrix that are not cells.
const outside = "·"

// arrange gives the rows of a table for n letters, with the text of each cell.
func arrange(n int, layout Layout, text func(length, start int) string) [][]string {
	s := shapes[max(slices.IndexFunc(shapes[:], func(s shape) bool { return s.layout == layout }), 0)]
	rows := make([][]string, n)
	for r := range rows {
		if s.right {
			rows[r] = slices.Repeat([]string{outside}, r)
		}
		for i := range s.width(n, r) {
			rows[r] = append(rows[r], text(s.cell(n, r, i)))
		}
	}
	return rows
}

// pad makes the texts of each column equally wide.
func pad(rows [][]string) {
	var widths []int
	for _, row := range rows {
		for i, text := range row {
			if i == len(widths) {
				widths = append(widths, 0)
			}
			widths[i] = max(widths[i], utf8.RuneCountInString(text))
		}
	}
	for _, row := range rows {
		for i, text := range row {
			row[i] += strings.Repeat(" ", widths[i]-utf8.RuneCountInString(text))
		}
	}
}

// Format prints a table with its cells in braces, top-down unless another layout is named.
func Format(t parse.Table, layout Layout) string {
	speller := lexicon.NewSpeller(slices.Concat(slices.Concat(t...)...), nil)
	rows := arrange(len(t), layout, func(length, start int) string {
		names := make([]string, len(t[length][start]))
		for i, n := range t[length][start] {
			names[i] = speller.Name(n)
		}
		return "{" + strings.Join(names, ",") + "}"
	})
	pad(rows)
	lines := make([]string, len(rows))
	for i, row := range rows {
		lines[i] = strings.TrimRight(strings.Join(row, " "), " ")
	}
	return strings.Join(lines, "\n")
}

// Grid prints a Markdown table to fill in, under the word. Its rows are numbered by length, or by
// start in a matrix.
func Grid(word grammar.Word, layout Layout) string {
	const room = "     "
	speller := lexicon.NewSpeller(nil, grammar.NewAlphabet(word...))
	heading := []string{""}
	for _, letter := range word {
		heading = append(heading, speller.Symbol(letter.Symbol()))
	}
	rows := [][]string{heading, slices.Repeat([]string{"---"}, len(heading))}
	for i, cells := range arrange(len(word), layout, func(int, int) string { return room }) {
		number := i + 1
		if layout == BottomUp {
			number = len(word) - i
		}
		rows = append(rows, append([]string{strconv.Itoa(number)}, cells...))
	}
	pad(rows)
	lines := make([]string, len(rows))
	for i, row := range rows {
		lines[i] = "| " + strings.Join(row, " | ") + " |"
	}
	return strings.Join(lines, "\n")
}

// IsBlankGrid reports whether cleaned lines are a heading, a ruler and rows with only their numbers.
func IsBlankGrid(lines []string) bool {
	if len(lines) > 1 && isRuler(lines[1]) && strings.HasPrefix(strings.TrimLeft(lines[0][1:], " "), "|") {
		lines = lines[2:]
	}
	return !slices.ContainsFunc(lines, func(line string) bool { return !isRuler(line) && strings.Trim(line, "| 0123456789"+outside) != "" })
}
