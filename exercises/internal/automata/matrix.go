package automata

import (
	"slices"
	"strings"

	"grade/exercises/internal/typed"
)

// matrixClauses rewrites a table whose cells are targets. The arguments of δ stand at the head of the
// row and of the column; the state may also stand in the corner, as in δ(q0, ·, ·).
func (d *draft) matrixClauses(rows []tableRow) []typed.Line {
	corner, heads := rows[0].cells[0], rows[0].cells[1:]
	state, n := stateAt(skipSpaces(strings.TrimPrefix(corner[functionName(corner):], "(")), true)
	named := functionName(corner) > 0 || n == len(corner) && strings.ContainsAny(corner, "0123456789")
	if len(rows) < 2 || !d.isMatrix(rows) {
		return nil
	}
	var lines []typed.Line
	for _, row := range rows[1:] {
		if len(row.cells) > len(heads)+1 || len(lines) > MaxText/len("∅") {
			return nil
		}
		name, marks := withoutMarks(row.cells[0])
		for _, label := range marks {
			lines = append(lines, typed.Line{Text: label + name, Number: row.number})
		}
		for i, cell := range row.cells[1:] {
			source := []string{unbracketed(name), unbracketed(heads[i])}
			switch {
			case d.kind == finite:
				source[0] = name
			case named && !strings.Contains(source[0]+source[1], ","):
				source = []string{string(state), heads[i], name}
			case strings.Contains(source[0], ",") && !strings.Contains(source[1], ",") && !readsFirst(rows):
				q, top, _ := strings.Cut(source[0], ",")
				source = []string{q, heads[i], top}
			case strings.Contains(source[1], ","):
				source[0] = name
			}
			if cell != "" && noTarget(cell) != len(cell) {
				lines = append(lines, clauseOf(source, cell, row.number))
			}
		}
	}
	return lines
}

// isMatrix tells a matrix from a list of moves, by its corner and its heads.
func (d *draft) isMatrix(rows []tableRow) bool {
	corner, heads := rows[0].cells[0], rows[0].cells[1:]
	titled := corner == "" || customRoles[corner] == statesRole || headingOf(strings.ToLower(corner)) == 'P' ||
		strings.ContainsAny(corner, `δΔ\/`) && !strings.Contains(corner, "(")
	if d.kind == finite {
		return titled
	}
	isTarget := func(cell string) bool { return beginsTuple(strings.TrimLeft(cell, "{ ")) }
	return (titled || !slices.ContainsFunc(heads, isTarget)) && !typed.IsProse(strings.Join(heads, " "), d.Alphabet) &&
		slices.ContainsFunc(rows[1:], func(row tableRow) bool { return slices.ContainsFunc(row.cells[1:], isTarget) })
}

// readsFirst reports whether the rows are headed by a state and a letter, as the columns are not letters.
func readsFirst(rows []tableRow) bool {
	return slices.ContainsFunc(rows[0].cells[1:], func(cell string) bool {
		return cell != strings.ToLower(cell) && typed.EmptyWord(cell) == typed.Never
	})
}

func unbracketed(text string) string {
	if len(text) > len("(,)") && text[0] == '(' && strings.HasSuffix(text, ")") {
		return text[1 : len(text)-1]
	}
	return text
}

// withoutMarks takes the arrow of a start state and the star of a final one off a row's head, and
// gives the labels that they stand for.
func withoutMarks(cell string) (name string, labels []string) {
	for len(cell) > 1 {
		if n := max(arrowLength(cell), prefixLength(cell, ">")); n > 0 {
			cell, labels = trim(cell[n:]), append(labels, "start: ")
		} else if cell[0] == '*' || strings.HasSuffix(cell, "*") {
			cell, labels = trim(strings.Trim(cell, "*")), append(labels, "final: ")
		} else {
			break
		}
	}
	return cell, slices.Compact(labels[:min(len(labels), 2)])
}
