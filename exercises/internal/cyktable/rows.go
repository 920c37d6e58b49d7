package cyktable

import (
	"slices"
	"strings"

	"grade/exercises/internal/typed"
	"grade/internal/msg"
)

// A delimiter is what separates the cells of a row.
type delimiter string

const (
	spaces     delimiter = " "  // a comma joins: "A, C" is one cell
	wideSpaces delimiter = "  " // "A C" is one cell
	commas     delimiter = ","
	aligned    delimiter = "" // spaces, where an empty cell is a gap below the cells of the longest row
)

// signs are the delimiters that show an empty cell by themselves.
var signs = [...]delimiter{"|", "&", "\t", ";"}

type row struct {
	cells []cell
	line  typed.Line
}

func (w row) count(kinds ...cellKind) int {
	n := 0
	for _, c := range w.cells {
		if slices.Contains(kinds, c.kind) {
			n++
		}
	}
	return n
}

// grid tries the delimiters in turn. If none fits, the error is that of the first.
func (r *reader) grid(lines []typed.Line) ([]Table, error) {
	before, body, after := r.body(lines)
	if len(body) == 0 {
		return nil, typed.Join(lines).Line(0, 0).Fault("no-table", msg.TableMissing.With())
	}
	var firstErr error
	for _, d := range delimitersOf(body) {
		for _, rows := range r.variants(r.rows(body, d), d) {
			tables, err := r.fit(rows, d)
			if err == nil {
				return surround(tables, before, after), nil
			}
			if firstErr == nil {
				firstErr = err
			}
		}
	}
	return nil, firstErr
}

// body finds the lines of the table, without its rulers, between the text before and after it.
func (r *reader) body(lines []typed.Line) (before, body, after []typed.Line) {
	isText := func(line typed.Line) bool { return r.isText(line.Trim()) || strings.Trim(line.Text, " ") == "" }
	from := 0
	for from < len(lines) && isText(lines[from]) {
		from++
	}
	to := len(lines)
	for to > from && isText(lines[to-1]) {
		to--
	}
	for _, line := range lines[from:to] {
		if !isRuler(line.Text) && strings.Trim(line.Text, " ") != "" {
			body = append(body, line)
		}
	}
	return lines[:from], body, lines[to:]
}

// isText tells a sentence or a single cell from a row, which may begin with a label like "length 1".
func (r *reader) isText(line typed.Line) bool {
	text := line.Text
	if _, found := entryAt(text, 0); found || strings.ContainsAny(text, "∈∉") && !strings.Contains(text, `<"`) || typed.Vocabulary("yes,ja,true,false,wahr,cyk,cyk:").Has(strings.Trim(text, ".!")) {
		return true
	}
	if strings.ContainsAny(text, "|\t&") || !r.lex.IsProse(text) {
		return false
	}
	words := strings.Fields(withoutRowLabel(line).Text)
	if len(words) > 1 && strings.Trim(words[1], "0123456789") == "" {
		words = words[1:]
	}
	return slices.ContainsFunc(words, func(word string) bool { return !emptyMarks.Has(word) && r.lex.IsProse(word) })
}

// withoutRowLabel takes "3:" or "length 3:" off a row.
func withoutRowLabel(line typed.Line) typed.Line {
	const longest = 20
	colon := strings.IndexByte(line.Text[:min(len(line.Text), longest)], ':')
	if colon < 0 || !strings.ContainsAny(line.Text[:colon], "0123456789") || strings.ContainsAny(line.Text[:colon], `{|"`) {
		return line
	}
	return line.From(colon + 1)
}

func isRuler(text string) bool {
	drawn := strings.ContainsAny(text, "─━═") || strings.Contains(text, "-+") || strings.Contains(text, "+-") ||
		strings.Contains(text, "---") || strings.Contains(text, "==") || strings.Contains(text, ":-") || strings.Contains(text, "___")
	return drawn && !strings.ContainsFunc(text, func(c rune) bool { return !strings.ContainsRune("-=+|:_ \t", c) && (c < '─' || c > '╿') })
}

func delimitersOf(lines []typed.Line) []delimiter {
	var found []delimiter
	for _, d := range signs {
		if slices.ContainsFunc(lines, func(line typed.Line) bool { return len(cut(line, d)) > 1 }) {
			found = append(found, d)
		}
	}
	return append(found, spaces, wideSpaces, commas, aligned)
}

func (r *reader) rows(lines []typed.Line, d delimiter) []row {
	framed := d == "|" && !slices.ContainsFunc(lines, func(line typed.Line) bool {
		text := line.Trim().Text
		return strings.Contains(text, "|") && text[0] != '|' && !strings.HasPrefix(text, "║")
	})
	rows := make([]row, len(lines))
	for i, line := range lines {
		rest := withoutRowLabel(line)
		var pieces []typed.Line
		switch d {
		case spaces, aligned:
			pieces = words(rest)
		case wideSpaces:
			pieces = slices.DeleteFunc(cut(rest, d), func(piece typed.Line) bool { return piece.Trim().Text == "" })
		default:
			pieces = cut(rest, d)
		}
		if framed && len(pieces) > 1 {
			if pieces = pieces[1:]; pieces[len(pieces)-1].Trim().Text == "" {
				pieces = pieces[:len(pieces)-1]
			}
		}
		rows[i] = row{line: line.Trim(), cells: make([]cell, len(pieces))}
		for j, piece := range pieces {
			rows[i].cells[j] = r.cell(piece)
		}
	}
	if d == aligned {
		align(rows)
	}
	return rows
}

// align puts blank cells into the gaps of rows whose cells all begin below cells of the longest row.
func align(rows []row) {
	longest := slices.MaxFunc(rows, func(a, b row) int { return a.count(filled, mark) - b.count(filled, mark) })
	place := map[int]int{}
	for i, c := range longest.cells {
		place[c.at.Column(0)] = i
	}
	for i, w := range rows {
		if len(longest.cells) > 2*maxLetters || len(rows) > 2*maxLetters {
			return
		}
		cells := make([]cell, len(longest.cells))
		for j := range cells {
			cells[j].at = w.line.Slice(0, 0)
		}
		for _, c := range w.cells {
			j, found := place[c.at.Column(0)]
			if !found || c.kind == mark { // who marks empty cells leaves no gaps
				cells = w.cells
				break
			}
			cells[j] = c
		}
		rows[i].cells = cells
	}
}

// variants gives the rows without their headings, in the ways that doubtful pieces allow.
func (r *reader) variants(rows []row, d delimiter) [][]row {
	variants := [][]row{r.withoutHeadings(rows)}
	if d == "|" && len(rows) > 1 && strings.Trim(rows[1].line.Text, "|- ") == "" && rows[1].count(blank) == 0 {
		// The short ruler of a Markdown table looks like a row of empty cells.
		ruled := r.withoutHeadings(slices.Delete(slices.Clone(rows), 1, 2))
		if variants = append(variants, ruled); rows[0].count(filled, mark) == 0 {
			variants = variants[1:]
		}
	}
	if slices.ContainsFunc(rows, func(w row) bool { return strings.Contains(w.line.Text, "0") }) {
		zeroed := slices.Clone(variants[0])
		for i, w := range zeroed {
			zeroed[i].cells = slices.Clone(w.cells)
			for j, c := range w.cells {
				if c.at.Text == "0" {
					zeroed[i].cells[j].kind = mark
				}
			}
		}
		variants = append(variants, zeroed)
	}
	return variants
}

// withoutHeadings drops the rows at either end that hold the word or numbers.
func (r *reader) withoutHeadings(rows []row) []row {
	n := len(r.word)
	isHeading := func(w row) bool {
		labels, others := w.count(label), w.count(filled, mark)
		if r.spellsWord(w) {
			return len(rows) > n || labels > 2
		}
		if others == 1 && w.cells[0].kind != label && labels >= max(n, 2) { // a corner such as V
			return true
		}
		return others == 0 && labels > 0 && (labels > 2 || len(rows) > n && (labels >= n || len(w.cells) == labels))
	}
	for len(rows) > 0 && (isHeading(rows[0]) || len(rows) > n && rows[0].count(blank) == len(rows[0].cells) && len(rows[0].cells) >= n) {
		rows = rows[1:]
	}
	for len(rows) > 0 && isHeading(rows[len(rows)-1]) {
		rows = rows[:len(rows)-1]
	}
	return rows
}

// spellsWord reports whether a row ends with the word, whose letters may look like empty cells.
func (r *reader) spellsWord(w row) bool {
	var text, word strings.Builder
	for _, c := range w.cells {
		if typed.QuotedLength(c.at.Text) == len(c.at.Text) && c.at.Text != "" {
			text.WriteString(typed.Unquote(c.at.Text))
		} else {
			text.WriteString(strings.ReplaceAll(c.at.Text, " ", ""))
		}
	}
	for _, letter := range r.word {
		word.WriteString(string(letter))
	}
	return strings.HasSuffix(text.String(), word.String()) && (w.count(filled) == 0 || text.Len() == word.Len())
}
