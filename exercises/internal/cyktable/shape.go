package cyktable

import (
	"slices"

	"grade/internal/msg"
)

// A shape is a triangle in which the rows of a text may stand, with the meaning of its places.
type shape struct {
	layout Layout
	grows  bool // the rows get longer
	right  bool // they are flush right
	// cell gives length and start, from 0, of the i-th cell of row r in a table for n letters.
	cell func(n, r, i int) (length, start int)
}

func byLength(_, r, i int) (int, int)      { return r, i }
func byLengthUp(n, r, i int) (int, int)    { return n - 1 - r, i }
func byStart(_, r, i int) (int, int)       { return i, r }
func byEnd(_, r, i int) (int, int)         { return r - i, i }
func byStartUpward(n, r, i int) (int, int) { return i, n - 1 - r }

// shapes lists for each triangle its usual meaning first.
var shapes = [...]shape{
	{TopDown, false, false, byLength},
	{BottomUp, true, false, byLengthUp},
	{Matrix, false, true, byStart},
	{BottomUp, true, true, byLengthUp},
	{Matrix, false, false, byStart},
	{TopDown, false, true, byLength},
	{Matrix, true, false, byEnd},
	{Matrix, true, true, byStartUpward},
}

func (s shape) width(n, r int) int {
	if s.grows {
		return r + 1
	}
	return n - r
}

// fit lays the rows on the shapes. Those that leave the fewest cells blank are preferred, since
// whoever marks empty cells leaves blank only what is outside the table.
func (r *reader) fit(rows []row, d delimiter) ([]Table, error) {
	n := len(r.word)
	if len(rows) != n {
		return nil, r.wrongHeight(rows)
	}
	var tables []Table
	for skip := labelColumns(rows); skip >= 0 && tables == nil; skip-- {
		tables = r.fitShapes(rows, func(s shape, w row, i int) ([]cell, bool) {
			return s.place(w.cells[min(skip, len(w.cells)):], n, i, d == "\t")
		})
	}
	if tables == nil {
		// A pyramid, or rows of which only some have a label.
		tables = r.fitShapes(rows, func(s shape, w row, i int) ([]cell, bool) {
			cells := slices.DeleteFunc(slices.Clone(w.cells), func(c cell) bool { return c.kind <= label })
			return cells, !s.right && len(cells) == s.width(n, i)
		})
	}
	if tables == nil {
		return nil, r.wrongWidth(rows)
	}
	if r.layout.isFixed() {
		found := tables[0]
		if tables = slices.DeleteFunc(tables, func(t Table) bool { return t.Layout != r.layout && n > 1 }); len(tables) == 0 ||
			r.agreement(found) > r.agreement(tables[0]) && r.agreement(found) == n && found.Layout != r.layout {
			return nil, rows[0].line.Fault("wrong-layout", msg.TableWrongLayout.With(layoutName(found.Layout), layoutName(r.layout)))
		}
		tables[0].Layout = r.layout
	}
	return r.plausible(tables), nil
}

func layoutName(l Layout) msg.Message {
	switch l {
	case BottomUp:
		return msg.TableBottomUp.With()
	case Matrix:
		return msg.TableMatrix.With()
	}
	return msg.TableTopDown.With()
}

func (r *reader) fitShapes(rows []row, place func(s shape, w row, i int) ([]cell, bool)) []Table {
	n := len(rows)
	marked := slices.ContainsFunc(rows, func(w row) bool { return w.count(mark) > 0 })
	var tables, gapped []Table
	for _, s := range shapes {
		placed := make([][]cell, 0, n)
		for i, w := range rows {
			cells, fits := place(s, w, i)
			if !fits {
				break
			}
			placed = append(placed, cells)
		}
		if len(placed) < n {
			continue
		}
		t, gaps := newTable(n, s.layout), false
		for i, cells := range placed {
			for j := range s.width(n, i) {
				length, start := s.cell(n, i, j)
				if t.Lines[length][start] = rows[i].line.Number; j < len(cells) {
					t.Cells[length][start] = cells[j].symbols
				}
				gaps = gaps || j >= len(cells) || cells[j].kind == blank
			}
		}
		if marked && gaps {
			gapped = append(gapped, t)
		} else {
			tables = append(tables, t)
		}
	}
	if tables == nil {
		return gapped
	}
	return tables
}

// labelColumns counts the columns on the left that hold no cell of the table.
func labelColumns(rows []row) int {
	const most = 3
	for column := range most {
		for _, w := range rows {
			if column < len(w.cells) && w.cells[column].kind > label {
				return column
			}
		}
	}
	return most
}

// place gives the cells of row i that lie in the triangle, if nothing but labels, blanks and marks
// lies outside it. trimmed says that blank cells at the end may have been lost.
func (s shape) place(cells []cell, n, i int, trimmed bool) ([]cell, bool) {
	from, width := 0, s.width(n, i)
	if s.right {
		from = n - width
	}
	if len(cells) < from+width && !trimmed {
		return nil, false
	}
	// Marks may fill the rest of a square, but a row that is only too long is a mistake.
	spare := mark
	if !s.right && (len(cells) < n || len(cells) > n && cells[n].kind == mark) {
		spare = label
	}
	for j, c := range cells {
		if inside := j >= from && j < from+width; inside && c.kind == label || !inside && c.kind > spare && !c.crossed {
			return nil, false
		}
	}
	return cells[min(from, len(cells)):min(from+width, len(cells))], true
}

func (r *reader) wrongHeight(rows []row) error {
	var first row
	if len(rows) > 0 {
		first = rows[0]
	}
	return first.line.Fault("wrong-size", msg.TableWrongHeight.With(msg.Int(len(rows)), msg.Int(len(r.word))))
}

// wrongWidth names the first row that departs from the triangle which the rows are nearest to.
func (r *reader) wrongWidth(rows []row) error {
	n := len(rows)
	size := func(w row) int {
		if w.count(mark) == 0 && w.count(blank) > 0 {
			return w.count(filled, blank)
		}
		return w.count(filled, mark)
	}
	s := shape{grows: size(rows[0]) < size(rows[n-1])}
	for i, w := range rows {
		for j, c := range w.cells {
			if c.kind == label && j > 0 && w.cells[j-1].kind > label && size(w) < s.width(n, i) {
				return c.at.Fault("bad-cell", msg.TableBadCell.With(c.at.Excerpt()))
			}
		}
	}
	wrong := 0
	for i, w := range slices.Backward(rows) {
		if size(w) != s.width(n, i) && (w.count(blank) == 0 || w.count(filled, mark) > s.width(n, i)) {
			wrong = i
		}
	}
	return rows[wrong].line.Fault("wrong-size", msg.TableWrongWidth.With(msg.Int(wrong+1), msg.Int(size(rows[wrong])), msg.Int(s.width(n, wrong))))
}
