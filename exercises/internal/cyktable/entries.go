package cyktable

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"

	"grade/exercises/internal/typed"
	"grade/internal/msg"
	"grade/solver/grammar"
)

// entryPattern matches V[1,2] =, V_{1,2} =, T(1, 2):, V[1][2] =, V12 = and (1,2):.
var entryPattern = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`^([A-Za-z]?)(?:_? ?[\[({]? ?(\d{1,4}) ?(?:[,;]|\.\.\.?|\]\[|\},_\{) ?_?(\d{1,4}) ?[\])}]?|_?[\[({]?(\d)(\d)[\])}]?) *(?::?=|:|->|→)`)
})

// An entry is one cell with its indices.
type entry struct {
	name          string
	first, second int
	length        int // of the text up to the cell's content
	at            typed.Line
	symbols       []grammar.Nonterminal
}

func entryAt(text string, at int) (entry, bool) {
	const longest = 24
	near := text[at:min(len(text), at+longest)]
	if !strings.ContainsAny(near[:min(len(near), len("V_{ 1"))], "0123456789") {
		return entry{}, false
	}
	m := entryPattern().FindStringSubmatch(near)
	if m == nil || m[1] == "" && m[4] != "" {
		return entry{}, false
	}
	first, _ := strconv.Atoi(m[2] + m[4])
	second, _ := strconv.Atoi(m[3] + m[5])
	return entry{name: strings.ToUpper(m[1]), first: first, second: second, length: len(m[0])}, true
}

// entriesOf finds the entries of a line. In V[1,1] = V[4,4] = {B} both get the content.
func (r *reader) entriesOf(line typed.Line) []entry {
	var entries []entry
	var starts []int
	for i := 0; i < len(line.Text); i++ {
		if i > 0 && strings.IndexByte(" \t|;&,=", line.Text[i-1]) < 0 {
			continue
		}
		if e, found := entryAt(line.Text, i); found && line.Text[i] != ' ' && (e.name != "" || i == 0 || line.Text[i] > '9' || line.Text[i] == '(') {
			e.at = line.From(i)
			entries, starts = append(entries, e), append(starts, i)
			i += e.length - 1
		}
	}
	end := len(line.Text)
	for i := range slices.Backward(entries) {
		content := strings.Trim(line.Text[starts[i]+entries[i].length:end], " \t|&")
		if content == "" && end < len(line.Text) {
			entries[i].symbols = entries[i+1].symbols
		} else {
			entries[i].symbols = r.cell(typed.Line{Text: r.result(content)}).symbols
		}
		end = starts[i]
	}
	return entries
}

// result takes the calculation before a cell's content and the remark after it away.
func (r *reader) result(content string) string {
	words := strings.Fields(content)
	if i := slices.IndexFunc(words, func(word string) bool { return r.lex.IsProse(word) }); i > 0 {
		content = strings.Join(words[:i], " ")
	}
	if i := strings.LastIndex(content, "="); i >= 0 && !strings.Contains(content, `"`) && !strings.HasSuffix(content[:i], "_") {
		content = content[i+1:]
	}
	return strings.Trim(content, " ,;.")
}

// A numbering is a meaning of the two indices. It gives length and start from 1.
type numbering func(first, second int) (length, start int)

func startEnd(i, j int) (int, int)    { return j - i + 1, i }
func startLength(i, j int) (int, int) { return j, i }
func lengthStart(i, j int) (int, int) { return i, j }

// entries reads a table given cell by cell. It gives neither tables nor an error if there is no entry.
func (r *reader) entries(lines []typed.Line) ([]Table, error) {
	var entries []entry
	var before, after []typed.Line
	others := 0 // lines that are rows of a grid
	for _, line := range lines {
		line = line.Trim()
		found := r.entriesOf(line)
		if len(found) > 0 && r.isSentence(line, found[0]) {
			found = nil
		}
		switch {
		case len(found) > 0:
			entries, before, after = append(entries, found...), append(before, after...), nil
		case line.Text != "" && !isRuler(line.Text):
			if after = append(after, line); strings.ContainsAny(line.Text, "{|") && !r.isText(line) {
				others++
			}
		}
	}
	if len(entries) <= others {
		return nil, nil
	}
	tables, err := r.numbered(entries)
	return surround(tables, before, after), err
}

// isSentence recognises "S ∈ V[1,5] = {S, A}, so w is in L".
func (r *reader) isSentence(line typed.Line, first entry) bool {
	lead := line.Text[:len(line.Text)-len(first.at.Text)]
	return strings.ContainsAny(lead, "∈∉") || r.lex.IsProse(lead) && !strings.Contains(lead, ":")
}

// numbered tries the meanings that the indices can have, first the one that their letter stands for.
func (r *reader) numbered(entries []entry) ([]Table, error) {
	name := entries[0].name
	numberings := []numbering{startEnd, startLength, lengthStart}
	if name == "U" {
		numberings = []numbering{startLength, lengthStart, startEnd}
	}
	var tables []Table
	var firstErr error
	for i, meaning := range numberings {
		t, err := r.fill(entries, meaning)
		if i == 0 {
			firstErr = err
		}
		// Another meaning than the letter's own must be borne out by the cells.
		if err == nil && (i == 0 || r.agreement(t) > len(r.word)/2 || r.given == nil) {
			if i > 0 {
				t.Notes.Add(entries[0].at.Note("indices-assumed", msg.TableIndicesAssumed.With()))
			}
			tables = append(tables, t)
		}
		if len(tables) > 0 && i == 0 && typed.IsOneOf(name, "VTU") {
			break
		}
	}
	if tables == nil {
		return nil, firstErr
	}
	return r.plausible(tables), nil
}

func (r *reader) fill(entries []entry, meaning numbering) (Table, error) {
	n := len(r.word)
	var shiftFirst, shiftSecond int // for indices that count from 0
	for _, e := range entries {
		if e.first == 0 {
			shiftFirst = 1
		}
		if e.second == 0 {
			shiftSecond = 1
		}
	}
	t := newTable(n, r.shown())
	for _, e := range entries {
		length, start := meaning(e.first+shiftFirst, e.second+shiftSecond)
		name := e.at.Slice(0, len(strings.TrimRight(e.at.Text[:e.length], " :=->→")))
		if length < 1 || start < 1 || start+length-1 > n {
			return t, name.Fault("wrong-size", msg.TableNoSuchCell.With(msg.Int(n), name.Excerpt()))
		}
		cell, line := &t.Cells[length-1][start-1], &t.Lines[length-1][start-1]
		if *line != 0 && !slices.Equal(slices.Sorted(slices.Values(*cell)), slices.Sorted(slices.Values(e.symbols))) {
			return t, name.Fault("cell-twice", msg.TableCellTwice.With(name.Excerpt()))
		}
		*cell, *line = e.symbols, e.at.Number
	}
	return t, nil
}
