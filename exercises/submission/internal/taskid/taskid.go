// Package taskid tells which task is meant by a key, a heading or a file's name.
package taskid

import (
	"slices"
	"strings"
	"unicode"

	"grade/internal/typo"
)

// An Index holds the task ids of a sheet. It is safe for concurrent use.
type Index struct {
	IDs []string
	// Each map leads from a spelling to an id, or to "" if several ids share the spelling.
	exact, folded, keyed map[string]string
	groups               map[string]bool // "1" if there are 1a and 1b
}

// New indexes ids.
func New(ids []string) *Index {
	x := &Index{IDs: ids, exact: map[string]string{}, folded: map[string]string{}, keyed: map[string]string{}, groups: map[string]bool{}}
	note := func(m map[string]string, spelling, id string) {
		if other, taken := m[spelling]; taken && other != id || spelling == "" {
			id = ""
		}
		m[spelling] = id
	}
	for _, id := range ids {
		note(x.exact, id, id)
		note(x.folded, strings.ToLower(id), id)
		note(x.keyed, key(id), id)
		if group := Group(id); group != "" {
			x.groups[group] = true
		}
	}
	for _, id := range ids {
		if short := abbreviated(id); x.exact[short] == "" {
			note(x.keyed, short, id)
		}
	}
	return x
}

// Match gives the id that label spells, in any letter case and punctuation, perhaps after a word such
// as "Aufgabe". It gives "" if there is none.
func (x *Index) Match(label string) string {
	if id := x.spelled(label); id != "" {
		return id
	}
	if rest, found := CutKeyword(label); found {
		return x.spelled(rest)
	}
	return ""
}

// MatchShort is [Index.Match] for places where "A1" and "q1" cannot be a symbol or a state.
func (x *Index) MatchShort(label string) string {
	if id := x.Match(label); id != "" {
		return id
	}
	return x.keyed[abbreviated(label)]
}

func (x *Index) spelled(label string) string {
	if id := x.exact[label]; id != "" {
		return id
	}
	if id := x.folded[strings.ToLower(label)]; id != "" {
		return id
	}
	return x.keyed[key(label)]
}

// IsGroup reports whether label is the number of an exercise whose parts are tasks.
func (x *Index) IsGroup(label string) bool { return x.groups[abbreviated(label)] }

// Group gives the number with which a label such as "Aufgabe 1b" or "1.2" starts, or "".
func Group(label string) string {
	short := abbreviated(label)
	return short[:len(short)-len(strings.TrimLeftFunc(short, unicode.IsDigit))]
}

// IsNumber reports whether label consists of digits.
func IsNumber(label string) bool {
	return label != "" && strings.TrimLeft(label, "0123456789") == ""
}

// key keeps of a label its letters in lower case and its numbers, with a point between two numbers.
func key(label string) string {
	var out []rune
	inNumber := false
	for _, r := range label {
		last := len(out) - 1
		switch digit := unicode.IsDigit(r); {
		case digit && inNumber && out[last] == '0' && (last == 0 || !unicode.IsDigit(out[last-1])):
			out[last] = r
		case digit && !inNumber && last >= 0 && unicode.IsDigit(out[last]):
			out = append(out, '.', r)
		case digit || unicode.IsLetter(r):
			out = append(out, unicode.ToLower(r))
		}
		inNumber = unicode.IsDigit(r)
	}
	return string(out)
}

// abbreviated gives the key of label without a keyword or its initial.
func abbreviated(label string) string {
	label, _ = CutKeyword(label)
	short := key(label)
	if len(short) > 1 && strings.ContainsRune("aeqtph", rune(short[0])) && IsNumber(short[1:2]) {
		return short[1:]
	}
	return short
}

var keywords = []string{
	"aufgabe", "aufg", "teilaufgabe", "hausaufgabe", "übungsaufgabe", "übung", "uebung", "frage", "nr", "nummer", "lösung", "loesung", "antwort", "zu",
	"task", "exercise", "ex", "problem", "question", "solution", "answer", "to", "for",
}

// CutKeyword removes words such as "Task" or "Lösung zu Aufgabe" from the start of text.
func CutKeyword(text string) (rest string, found bool) {
	for range 4 {
		after := strings.TrimLeftFunc(text, unicode.IsLetter)
		word := strings.ToLower(text[:len(text)-len(after)])
		after = strings.TrimLeft(after, " \t\u00a0._-#")
		if after == "" || after[0] == ':' || !slices.Contains(keywords, word) || !found && (word == "to" || word == "for") {
			break
		}
		text, found = after, true
	}
	return text, found
}

// Nearest gives the id that is most like label.
func (x *Index) Nearest(label string) string {
	label, _ = CutKeyword(label)
	return typo.Nearest(label, x.IDs)
}
