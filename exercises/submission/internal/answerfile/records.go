package answerfile

import (
	"slices"
	"strings"

	"grade/exercises/submission/internal/taskid"
)

// The keys of a record, which is an item of a list such as "- id: 1a" with "answer: …" below it.
var (
	idKeys     = []string{"id", "task", "exercise", "question", "problem", "aufgabe", "nr"}
	answerKeys = []string{"answer", "solution", "antwort", "lösung"}
	listKeys   = []string{"answers", "solutions", "tasks", "exercises", "antworten", "lösungen", "aufgaben"}
)

// A field is a key of a record with its value.
type field struct {
	key  string // in lower case
	head line   // what follows the colon
	body []line
}

// keyRecords rewrites a list of records, in YAML or JSON, as a key a task under "answers:". Other
// files stay as they are.
func keyRecords(lines []line, ids *taskid.Index) []line {
	typed := lines
	lines = withoutOuterBraces(lines)
	from := slices.IndexFunc(lines, func(l line) bool {
		label, _, _ := cutKey(l.content())
		return slices.Contains(listKeys, strings.ToLower(label)) || isItem(line{text: l.content()}) || strings.HasPrefix(l.text, "[")
	})
	if from < 0 {
		return typed
	}
	records, rest := recordsOf(lines[from:])
	if !slices.ContainsFunc(records, func(r []field) bool { return len(r) > 1 && ids.MatchShort(idOf(r).text) != "" }) ||
		slices.ContainsFunc(records, func(r []field) bool { return idOf(r).text == "" }) {
		return typed
	}
	out := append(slices.Clone(lines[:from]), line{lines[from].number, "answers:"})
	for _, record := range records {
		out = append(out, keyed(record)...)
	}
	return append(out, rest...)
}

// withoutOuterBraces gives the members of a file that is one JSON object, each from a new line.
func withoutOuterBraces(lines []line) []line {
	if body := trim(lines); len(body) == 0 || !strings.HasPrefix(body[0].text, "{") {
		return lines
	}
	items, rest, ok := flowItems(join(lines))
	if !ok || !onlyComments(rest) {
		return lines
	}
	var out []line
	for _, it := range items {
		out = append(out, splitAt(it.text, it.number)...)
	}
	return out
}

// recordsOf reads the list that lines begin with, perhaps under its key, and gives the lines after it.
func recordsOf(lines []line) (records [][]field, rest []line) {
	head := line{lines[0].number, lines[0].content()}
	if !isItem(head) {
		lines = lines[1:]
	}
	if !isItem(head) && head.text[0] != '[' {
		_, head.text, _ = cutKey(head.text)
	}
	if strings.HasPrefix(head.text, "[") {
		text, number := join(prepend(head, lines))
		items, after, _ := flowItems(text, number)
		for _, it := range items {
			records = append(records, flowFields(it))
		}
		return records, splitAt(after, number+strings.Count(text[:len(text)-len(after)], "\n"))
	}
	for len(lines) > 0 && (lines[0].isVoid() || isItem(line{text: lines[0].content()})) {
		size := 1
		if first := lines[0]; !first.isVoid() {
			size += deeper(lines[1:], first.indent())
			records = append(records, blockFields(prepend(line{first.number, strings.Replace(first.text, "-", " ", 1)}, lines[1:size])))
		}
		lines = lines[size:]
	}
	return records, lines
}

func flowFields(record line) []field {
	if !strings.HasPrefix(record.text, "{") {
		return nil
	}
	items, _, _ := flowItems(record.text, record.number)
	var fields []field
	for _, it := range items {
		key, rest, _ := cutKey(it.text)
		value := splitAt(rest, it.number)
		fields = append(fields, field{strings.ToLower(key), value[0], value[1:]})
	}
	return fields
}

func blockFields(lines []line) []field {
	if lines = trim(lines); len(lines) > 0 && strings.HasPrefix(lines[0].content(), "{") {
		text, number := join(lines)
		return flowFields(line{number, strings.TrimSpace(text)})
	}
	var fields []field
	for _, l := range lines {
		key, rest, _ := cutKey(l.content())
		switch {
		case isSimpleLabel(key) && l.indent() <= lines[0].indent():
			fields = append(fields, field{key: strings.ToLower(key), head: line{l.number, rest}})
		case len(fields) == 0:
			return nil
		default:
			fields[len(fields)-1].body = append(fields[len(fields)-1].body, l)
		}
	}
	return fields
}

func idOf(record []field) line {
	for _, f := range record {
		if slices.Contains(idKeys, f.key) && len(trim(f.body)) == 0 {
			id, _, _ := strings.Cut(f.head.text, " #")
			return line{f.head.number, scalar(strings.TrimSpace(id))}
		}
	}
	return line{}
}

// keyed gives a record as its id with its answer, or with all its parts below it. Of a task that was
// copied from the sheet, only the answer and its witness count.
func keyed(record []field) []line {
	id := idOf(record)
	copied := slices.ContainsFunc(record, func(f field) bool { return f.key == "kind" })
	record = slices.DeleteFunc(slices.Clone(record), func(f field) bool {
		isWitness := f.key == "witness" && f.head.text != "true" && f.head.text != "false"
		return slices.Contains(idKeys, f.key) || copied && !slices.Contains(answerKeys, f.key) && !isWitness
	})
	var out []line
	alone := len(record) == 1 && slices.Contains(answerKeys, record[0].key)
	if !alone {
		out = append(out, line{id.number, "  " + id.text + ":"})
	}
	for _, f := range record {
		key := "    " + f.key
		if alone {
			key = "  " + id.text
		}
		out = append(out, line{f.head.number, key + ": " + f.head.text})
		for _, l := range dedent(f.body, margin(f.body)) {
			out = append(out, line{l.number, "      " + l.text})
		}
	}
	return out
}
