package automata

import (
	"cmp"
	"slices"
	"strings"

	"grade/exercises/internal/typed"
)

// A tableRow is the cells of one line of a table.
type tableRow struct {
	cells  []string
	number int
}

// lines cleans a text, and puts in place of each table the clauses that say the same.
func (d *draft) lines(text string) []typed.Line {
	options := typed.Options{Alphabet: d.Alphabet}
	lines, _ := typed.Clean(text, options)
	if !strings.ContainsAny(text, "|\t&│┃") && !strings.Contains(text, "<td") {
		return lines
	}
	options.Table = true
	raw, _ := typed.Clean(text, options)
	var rewritten []typed.Line
	replaced := map[int]bool{}
	for len(raw) > 0 {
		rows, n := leadingTable(raw)
		if clauses := d.tableClauses(rows); len(clauses) > 0 {
			rewritten = append(rewritten, clauses...)
			for _, line := range raw[:n] {
				replaced[line.Number] = true
			}
		}
		raw = raw[n:]
	}
	lines = slices.DeleteFunc(lines, func(l typed.Line) bool { return replaced[l.Number] || isTableRule(l.Text) })
	lines = append(lines, rewritten...)
	slices.SortStableFunc(lines, func(a, b typed.Line) int { return cmp.Compare(a.Number, b.Number) })
	return lines
}

// isTableRule reports whether a line is only drawn between the rows of a table.
func isTableRule(text string) bool {
	return strings.ContainsAny(text, "-─═=") && len(text) > 2 && !strings.ContainsFunc(text, func(r rune) bool {
		return !strings.ContainsRune("-+|:= \t", r) && (r < '─' || r > '╿')
	})
}

// leadingTable gives the rows of the table that the lines begin with, and how many lines it takes, at least 1.
func leadingTable(lines []typed.Line) (rows []tableRow, n int) {
	at := strings.IndexAny(trim(lines[0].Text), "|&")
	delimiter := "\t"
	if at >= 0 {
		delimiter = trim(lines[0].Text)[at : at+1]
	}
	framed := at == 0 && delimiter == "|"
	for ; n < len(lines); n++ {
		text := lines[n].Text
		blank := trim(text) == "" && (delimiter == "&" || n > 0 && lines[n-1].Number == lines[n].Number)
		if n > 0 && (blank || isTableRule(text) && (strings.Contains(text, "--") || len(rows) == 1 || strings.ContainsAny(text, "─═="))) {
			continue
		}
		if !strings.Contains(text, delimiter) || n == 0 && !strings.Contains(trim(text), delimiter) {
			break
		}
		if framed {
			text = strings.TrimSuffix(strings.TrimPrefix(trim(text), "|"), "|")
		}
		cells := strings.Split(text, delimiter)
		for i := range cells {
			cells[i] = trim(strings.ReplaceAll(cells[i], "\t", " "))
		}
		rows = append(rows, tableRow{cells, lines[n].Number})
	}
	return rows, max(n, 1)
}

// tableClauses gives nothing if the rows are no table of moves.
func (d *draft) tableClauses(rows []tableRow) []typed.Line {
	if len(rows) == 0 || len(rows[0].cells) < 2 || len(rows[0].cells) > MaxStates || slices.ContainsFunc(rows[0].cells, isClause) {
		return nil
	}
	if d.kind == run {
		return runClauses(rows)
	}
	if columns := d.headedColumns(rows[0].cells); columns != "" {
		return listClauses(rows[1:], columns)
	}
	if clauses := d.matrixClauses(rows); clauses != nil {
		return clauses
	}
	columns := map[int]string{5: "PAXQY", 4: "PAXT"}[len(rows[0].cells)]
	if d.kind == finite {
		columns = map[int]string{3: "PAT"}[len(rows[0].cells)]
	}
	if _, n := stateAt(rows[0].cells[0], true); columns == "" || n != len(rows[0].cells[0]) {
		return nil
	}
	if typed.IsProse(strings.Join(rows[0].cells[1:3], " "), d.Alphabet) {
		rows = rows[1:]
	}
	return listClauses(rows, columns)
}

// runClauses rewrites a table with the columns state, input and stack.
func runClauses(rows []tableRow) []typed.Line {
	var columns []byte
	for _, cell := range rows[0].cells {
		columns = append(columns, headingOf(strings.ToLower(cell)))
	}
	order := []int{slices.Index(columns, 'P'), slices.Index(columns, 'A'), slices.Index(columns, 'X')}
	if !slices.Contains(order, -1) {
		rows = rows[1:]
	} else if order = []int{0, 1, 2}; len(columns) != len(order) || strings.Contains(rows[0].cells[0], ",") {
		return nil
	}
	var lines []typed.Line
	for _, row := range rows {
		var parts []string
		for _, i := range order {
			if i < len(row.cells) {
				parts = append(parts, row.cells[i])
			}
		}
		lines = append(lines, typed.Line{Text: "(" + strings.Join(parts, ", ") + ")", Number: row.number})
	}
	return lines
}

// isClause reports whether a cell shows that its line is no row, but a clause with bars or tabs in it.
func isClause(cell string) bool {
	return len(cell) > maxName || hasArrow(cell) || strings.ContainsAny(cell, `=:∋"`)
}

func hasArrow(text string) bool {
	at, _ := typed.FindArrow(text, typed.Single, typed.Double)
	return at >= 0
}

// headings gives, in the order of trying, parts of the headings of each column. The columns are named
// as in a [template]; T holds targets, and - is of no interest.
var headings = [...]struct {
	column byte
	parts  string
}{
	{'-', "nr no. number comment kommentar remark bemerkung erklärung meaning note"},
	{'Y', "push write schreib replace ersetz"},
	{'X', "pop top oberst"},
	{'T', "move δ delta result ergebnis übergang transition"},
	{'A', "input read eingabe lesen lies gelesen letter rest remaining word wort"},
	{'X', "stack keller stapel"},
	{'A', "symbol zeichen"},
	{'P', "state zustand from von source"},
	{'Q', "to nach target ziel next"},
}

// headedColumns names the columns by their headings, or gives "" unless these make a move.
func (d *draft) headedColumns(cells []string) string {
	var columns []byte
	for _, cell := range cells {
		column := headingOf(strings.ToLower(cell))
		if slices.Contains(columns, column) || strings.Contains(strings.ToLower(cell), "folge") {
			column = map[byte]byte{'P': 'Q', 'X': 'Y', '-': '-'}[column]
		}
		columns = append(columns, column)
	}
	complete := []string{"APQXY", "APTX"}
	if d.kind == finite {
		complete = []string{"APQ", "APT"}
	}
	if !slices.Contains(complete, strings.TrimLeft(string(slices.Sorted(slices.Values(columns))), "-")) {
		return ""
	}
	return string(columns)
}

func headingOf(cell string) byte {
	if cell == "" || cell == "#" || cell == "no" {
		return '-'
	}
	for _, h := range headings {
		if slices.ContainsFunc(strings.Fields(h.parts), func(part string) bool { return strings.Contains(cell, part) }) {
			return h.column
		}
	}
	return 0
}

// listClauses rewrites a table with one move a row. An empty state is that of the row above.
func listClauses(rows []tableRow, columns string) []typed.Line {
	var lines []typed.Line
	state := ""
	for _, row := range rows {
		if len(row.cells) != len(columns) {
			lines = append(lines, typed.Line{Text: "| " + strings.Join(row.cells, " | ") + " |", Number: row.number})
			continue
		}
		cell := map[byte]string{}
		for i, text := range row.cells {
			cell[columns[i]] = text
		}
		state = cmp.Or(cell['P'], state)
		source, target := []string{state, cell['A']}, cell['T']+cell['Q']
		if strings.Contains(columns, "X") {
			source = append(source, cell['X'])
		}
		if strings.Contains(columns, "Y") {
			target = "(" + target + ", " + cmp.Or(cell['Y'], "ε") + ")"
		}
		lines = append(lines, clauseOf(source, target, row.number))
	}
	return lines
}

func clauseOf(source []string, targets string, number int) typed.Line {
	return typed.Line{Text: "δ(" + strings.Join(source, ", ") + ") = " + cmp.Or(targets, "∅"), Number: number}
}
