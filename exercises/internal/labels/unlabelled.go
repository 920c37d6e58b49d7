package labels

import (
	"slices"
	"strings"

	"grade/exercises/internal/typed"
)

// The labels of answers that have customary forms without labels.
var (
	uvwxy       = []string{"u", "v", "w", "x", "y"}
	sides       = []string{"inside", "outside"}
	twoTrees    = []string{"first", "second"}
	pumpingGame = []string{"word", "pump"}
)

// withoutLabels finds the parts of an answer that tells them apart by place or by a sentence, or gives
// nil. bare says that the answer has no label at all.
func withoutLabels(rows []row, labels []string, bare bool) map[string]Part {
	rows = slices.DeleteFunc(slices.Clone(rows), func(r row) bool { return r.line.Text == "" })
	switch {
	case len(rows) == 0, len(rows) > maxUnlabelled:
		return nil
	case slices.Contains(labels, "pump"):
		return bySentence(rows)
	case !bare:
		return nil
	case strings.HasPrefix(rows[0].line.Text, "|"):
		return byColumn(rows, labels)
	case slices.Equal(labels, uvwxy):
		return byPlace(rows)
	case slices.Equal(labels, sides):
		return byMembership(rows)
	case slices.Equal(labels, twoTrees):
		return byRoot(rows)
	}
	return nil
}

// extend adds a line of text to a part.
func extend(parts map[string]Part, label, text string, line int) {
	part, begun := parts[label]
	if !begun {
		parts[label] = Part{Label: label, Text: text, Line: line}
		return
	}
	part.Text += "\n" + text
	parts[label] = part
}

// maxUnlabelled is the most lines that are sorted into parts without labels; each copies its part.
const maxUnlabelled = 500

// byColumn reads a table whose headings are the labels.
func byColumn(rows []row, labels []string) map[string]Part {
	cells := func(r row) []string { return strings.Split(strings.Trim(r.line.Text, "|"), "|") }
	f := newFinder(labels)
	var columns []string
	for _, heading := range cells(rows[0]) {
		label, ok := f.labelOf(heading)
		if !ok || slices.Contains(columns, label) {
			return nil
		}
		columns = append(columns, label)
	}
	parts := map[string]Part{}
	for i, r := range rows[1:] {
		if i == 0 && strings.Trim(r.line.Text, "|-: ") == "" {
			continue
		}
		if len(cells(r)) != len(columns) {
			return nil
		}
		for at, cell := range cells(r) {
			extend(parts, columns[at], strings.TrimSpace(cell), r.line.Number)
		}
	}
	return parts
}

var (
	namedTuple = typed.LazyRegexp(`^\(?u, ?v, ?(?:w, ?x, ?y|x, ?y, ?z)\)? ?[=:] ?`)
	// claimOnWords finds "ab, ba ∉ L", "ab is in L" and the "ba is not" that may follow.
	claimOnWords = typed.LazyRegexp(`(?i)^[,;. ]*(?:(?:and|but|und|aber) )?(.+?) ?(?:(∈|∉|\b(?:(?:is|are|ist|sind|liegt|liegen) )?(?:not |nicht )?in\b) ?` +
		`(?:L(?:\(\pL\))?|the language|der Sprache)|\b((?:is|are) not|nicht)(?:\.|$))[,;. ]*`)
	wordAndExponent = typed.LazyRegexp(`^(?:[\pL, ]+ )?[zws] ?:?= ?([^=]+?)(?:[,;.]| and| und) (?:[\pL ]+ )?([ik] ?= ?.+)$`)
)

// byPlace reads the five pieces of a split in their order: a|a|ε|b|b or (u,v,w,x,y) = (a,a,ε,b,b).
func byPlace(rows []row) map[string]Part {
	text := rows[0].line.Text
	named := len(namedTuple().FindString(text))
	if text = text[named:]; strings.HasPrefix(text, "(") && strings.Count(text, "(") == 1 && strings.HasSuffix(text, ")") {
		text = text[1 : len(text)-1]
	}
	for _, sign := range [...]string{",", "|"} {
		if pieces := strings.Split(text, sign); len(rows) == 1 && len(pieces) == len(uvwxy) {
			parts := map[string]Part{}
			for i, piece := range pieces {
				extend(parts, uvwxy[i], strings.TrimSpace(piece), rows[0].line.Number)
			}
			return parts
		}
	}
	return nil
}

// splitUVXYZ reads a split whose pieces are named u, v, x, y, z, as some books have them.
func splitUVXYZ(text string) (map[string]Part, bool) {
	names := []string{"u", "v", "x", "y", "z"}
	f, order := newFinder(append([]string{"w"}, names...)), ""
	for _, r := range rowsOf(text) {
		for _, m := range f.marks(r) {
			order = order[max(len(order)-len(names), 0):] + m.label
		}
	}
	if !strings.HasSuffix(order, "uvxyz") {
		return nil, false
	}
	found, err := Split(text, names)
	parts := map[string]Part{}
	for i, name := range names {
		parts[uvwxy[i]] = Part{Label: uvwxy[i], Text: found[name].Text, Line: found[name].Line}
	}
	return parts, err == nil
}

// byMembership reads an answer that consists of claims such as "ab, aabb ∈ L" and "ba ∉ L".
func byMembership(rows []row) map[string]Part {
	parts, claims := map[string]Part{}, 0
	for _, r := range rows {
		for rest := r.line.Text; rest != ""; claims++ {
			match := claimOnWords().FindStringSubmatch(rest)
			if match == nil || claims == maxUnlabelled {
				return nil
			}
			side := "inside"
			if claim := strings.ToLower(match[2] + match[3]); claim == "∉" || strings.Contains(claim, "not") || strings.Contains(claim, "nicht") {
				side = "outside"
			}
			extend(parts, side, match[1], r.line.Number)
			rest = rest[len(match[0]):]
		}
	}
	return parts
}

// byRoot reads two trees or derivations below one another: exactly two lines begin as the first does.
func byRoot(rows []row) map[string]Part {
	parts, root, count := map[string]Part{}, "", 0
	for _, r := range rows {
		text := r.line.Text
		arrow, _ := typed.FindArrow(text, typed.Single, typed.Double)
		if arrow < 0 && (typed.IsProse(text, nil) && !strings.ContainsAny(text, "([") || count == 0 && strings.Contains(text, "=")) {
			continue
		}
		opening := strings.TrimLeft(text, "([ ")
		if end := strings.IndexAny(opening, " ([-=→⇒"); end >= 0 {
			opening = opening[:end]
		}
		if count == 0 {
			root = opening
		}
		if opening == root && (count == 0 || strings.TrimLeft(r.raw, " \t") == r.raw) {
			count++
		}
		if count > len(twoTrees) {
			return nil
		}
		extend(parts, twoTrees[count-1], r.raw, r.line.Number)
	}
	if count < len(twoTrees) {
		return nil
	}
	return parts
}

// bySentence reads "Choose z = a^n b^n and pump with i = 2."
func bySentence(rows []row) map[string]Part {
	match := wordAndExponent().FindStringSubmatch(rows[0].line.Text)
	if match == nil || len(rows) > 1 {
		return nil
	}
	parts := map[string]Part{}
	for i, label := range pumpingGame {
		extend(parts, label, match[i+1], rows[0].line.Number)
	}
	return parts
}
