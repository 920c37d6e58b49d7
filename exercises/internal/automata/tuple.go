package automata

import (
	"slices"
	"strings"

	"grade/exercises/internal/typed"
)

// maxJoinedLines is how many lines a tuple or a set of states may be spread over.
const maxJoinedLines = 40

// joinOpenLines makes one line of a declaration that goes on in the next ones. Moves stay on their own
// lines, except inside a tuple.
func joinOpenLines(lines []typed.Line) []typed.Line {
	var joined []typed.Line
	keys := 0
	for i := 0; i < len(lines); i++ {
		line := lines[i]
		if _, n := keyAt(line.Text); n > 0 {
			if keys++; keys > maxOthers {
				return append(joined, lines[i:]...) // which is too long to be read
			}
		}
		if n := continuation(line.Text, lines[i+1:min(i+maxJoinedLines, len(lines))]); n > 0 {
			line = typed.Line{Text: line.Text, Number: line.Number}
			for _, next := range lines[i+1 : i+1+n] {
				line.Text += " " + next.Text
			}
			i += n
		}
		joined = append(joined, line)
	}
	return joined
}

// continuation counts the following lines that belong to a declaration.
func continuation(text string, following []typed.Line) int {
	decl, n := keyAt(text)
	if n == 0 || decl.role == movesRole || len(text) > maxField {
		return 0
	}
	value := trim(text[n:])
	if value == "" && decl.role != noRole {
		// The items of a list, whose markers are gone.
		return countWhile(following, func(next string) bool {
			_, key := keyAt(next)
			_, length := stateAt(next, true)
			return key == 0 && (length == len(next) && !typed.IsProse(next, nil) || len(next) == 1 || isSet(next) && !strings.Contains(next, "("))
		})
	}
	closed := func(s string) bool { _, end := tupleItems(s); return end > 0 }
	if strings.HasPrefix(value, "{") && (decl.role != noRole || customRoles[decl.name] != noRole) {
		closed = func(s string) bool { return strings.Contains(s, "}") }
	} else if !strings.HasPrefix(value, "(") || decl.role != noRole {
		return 0
	}
	for i := 0; len(value) <= maxField; i++ {
		if (i == 0 || strings.ContainsAny(following[i-1].Text, ")}")) && closed(value) {
			return i
		}
		if i == len(following) {
			break
		}
		value += " " + following[i].Text
	}
	return 0
}

func countWhile(lines []typed.Line, holds func(string) bool) int {
	if i := slices.IndexFunc(lines, func(l typed.Line) bool { return !holds(l.Text) }); i >= 0 {
		return i
	}
	return len(lines)
}

// tupleItems splits the tuple that a text begins with, and gives its length, or 0 if it is not closed.
// Round brackets inside a set are not counted, as they may be letters.
func tupleItems(text string) (items []string, length int) {
	braces, brackets, from := 0, 0, 1
	for i := 1; i < min(len(text), maxField); i += max(typed.QuotedLength(text[i:]), 1) {
		switch c := text[i]; {
		case c == '{':
			braces++
		case c == '}':
			braces--
		case braces > 0:
		case c == '(' || c == '[':
			brackets++
		case brackets > 0 && (c == ')' || c == ']'):
			brackets--
		case brackets == 0 && (c == ',' || c == ';'):
			items, from = append(items, trim(text[from:i])), i+1
		case c == ')' || c == '>' && text[0] == '<':
			return append(items, trim(text[from:i])), i + 1
		}
	}
	return nil, 0
}

// tuple reads M = (Q, Σ, Γ, δ, q0, Z0, F). The books agree on the order of the sets in front, and that
// the start comes before the bottom. The other items are told by their shape.
func (d *draft) tuple(line typed.Line) (string, bool) {
	text := line.Text
	if decl, n := keyAt(text); n > 0 && decl.role == noRole {
		text = skipSpaces(text[n:])
	}
	if prefixLength(text, "(", "<") == 0 {
		return "", false
	}
	items, end := tupleItems(text)
	if d.budget.Spend(min(len(text), maxField)); len(items) < 5 || len(items) > 7 ||
		len(text) == len(line.Text) && !isSet(items[1]) && customRoles[items[1]] != lettersRole {
		return "", false
	}
	d.open(context{})
	roles := []role{statesRole, lettersRole, symbolsRole}
	if d.kind == finite {
		roles = roles[:2]
	}
	singles := []role{startRole, bottomRole}
	for i, item := range items {
		r := finalRole
		last := i == len(items)-1
		switch {
		case i < len(roles):
			r = roles[i]
		case d.beginsMoves(item):
			d.readLine(typed.Line{Text: item, Number: line.Number})
			continue
		case slices.Contains([]string{"δ", "Δ", "∆", "∂", "delta", "Delta", "d"}, strings.TrimRight(strings.Split(item, "_")[0], "'0123456789")):
			continue
		case d.kind == finite && len(singles) == 2 && !last:
			r, singles = startRole, nil
		case isSet(item), len(singles) == 0, last && (len(items) == 7 || item != "" && customRoles[item[:1]] == finalRole):
		default:
			r, singles = singles[0], singles[1:]
		}
		d.declarations = append(d.declarations, declaration{role: r, value: item, line: line.Number, tuple: true})
	}
	return text[end:], true
}
