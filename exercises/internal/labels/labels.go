// Package labels cuts an answer into its labelled parts.
package labels

import (
	"slices"
	"strings"
	"unicode"

	"grade/exercises/internal/typed"
	"grade/internal/msg"
	"grade/internal/typo"
)

// synonyms gives other names for a label, in lower case and with spaces for hyphens.
var synonyms = map[string]typed.Vocabulary{
	"answer":  "antwort,result,ergebnis,verdict,decision,entscheidung",
	"witness": "zeuge,beleg,witness word,counterexample,gegenbeispiel",
	"member":  "membership,answer,antwort,verdict,decision,entscheidung,element,enthalten,mitglied",
	"table":   "tabelle,cyk table,cyk tabelle",
	"inside":  "in,in l,in l(g),∈ l,∈ l(g),in the language,members,accepted,innerhalb,enthalten,in der sprache,drin",
	"outside": "out,not in,not in l,not in l(g),∉ l,∉ l(g),not in the language,non members,rejected,außerhalb,ausserhalb," +
		"nicht enthalten,nicht in l,nicht in l(g),nicht in der sprache,draußen,nicht drin",
	"first": "1st,erste,erster,erstens,first tree,first derivation,tree 1,derivation 1,erster baum,erste ableitung,baum 1,ableitung 1",
	"second": "2nd,zweite,zweiter,zweitens,second tree,second derivation,tree 2,derivation 2,zweiter baum,zweite ableitung," +
		"baum 2,ableitung 2",
	"word":               "wort",
	"pump":               "pumpen,pumping,exponent,exponents,exponenten",
	"marked":             "mark,markiert,markierung",
	"no epsilon":         "no ε,no eps,no lambda,no λ,ε free,epsilon free,ε frei,ohne ε,ohne epsilon,ohne ε regeln,ε regeln,ε rules,del",
	"no unit":            "no units,no unit rules,unit free,unit rules,kettenregeln,ohne kettenregeln,keine kettenregeln",
	"separate terminals": "separated terminals,terminale trennen,terminale separieren,separiert",
	"short rules":        "shorten rules,kurze regeln,regeln kürzen,regeln verkürzen,bin",
	"no useless":         "no useless symbols,useless symbols,ohne nutzlose symbole,nutzlose symbole",
	"no left recursion":  "ohne linksrekursion,keine linksrekursion",
	"cnf":                "chomsky normal form,chomsky normalform",
	"gnf":                "greibach normal form,greibach normalform",
}

// standIns are names that are often content. One is a label only at the start of a line, once, and
// if the label has no better name in the text.
var standIns = map[string]typed.Vocabulary{
	"witness": "word,wort,words,wörter,example,beispiel,derivation,ableitung,proof,beweis",
	"member":  "result,ergebnis,w ∈ l,w ∈ l(g),w in l,w in l(g),in l",
	"word":    "z,w,s",
	"inside":  "yes,ja,positive,positiv",
	"outside": "no,nein,negative,negativ",
	"pump":    "i,k",
	"first":   "1,t1,1.,1),(1),a),(a)",
	"second":  "2,t2,2.,2),(2),b),(b)",
}

// longestLabel bounds the bytes before a colon that are looked at.
const longestLabel = 48

// A Part is the text under one label.
type Part struct {
	Label, Text string
	Line        int
}

// A mark is a label in a line.
type mark struct {
	label    string
	from, to int // of the label and its sign
}

// A row is a line of the original text.
type row struct {
	raw   string
	line  typed.Line // cleaned
	marks []mark
}

type finder struct {
	labels   []string
	keys     []string
	standIns bool
}

func newFinder(labels []string) finder {
	f := finder{labels: labels}
	for _, label := range labels {
		f.keys = append(f.keys, key(label))
	}
	return f
}

// Split gives the parts of a text by their labels, and under "" what stands before the first.
func Split(text string, labels []string) (map[string]Part, error) {
	if slices.Equal(labels, uvwxy) {
		if parts, ok := splitUVXYZ(text); ok {
			return parts, nil
		}
	}
	f, rows := newFinder(labels), rowsOf(text)
	found := map[string]bool{}
	for i := range rows {
		rows[i].marks = f.marks(rows[i])
		for _, m := range rows[i].marks {
			found[m.label] = true
		}
	}
	f.standIns = true
	for i := 0; i < len(rows) && len(found) < len(labels); i++ {
		if len(rows[i].marks) > 0 {
			continue
		}
		m, ok := f.markAt(rows[i].line.Text, 0)
		if number, _, _ := strings.Cut(strings.TrimSpace(rows[i].raw), " "); !ok && strings.ContainsAny(number, ".)") {
			m.label, ok = f.labelOf(number) // cleaning took it for a list marker
			if strings.HasPrefix(rows[i].line.Text, number) {
				m.to = len(number)
			}
		}
		if ok && !found[m.label] {
			rows[i].marks, found[m.label] = []mark{m}, true
		}
	}
	if len(found) < len(labels) {
		if parts := withoutLabels(rows, labels, len(found) == 0); parts != nil {
			return parts, nil
		}
	}
	return collect(rows)
}

func rowsOf(text string) []row {
	raw := typed.SplitLines(text)
	rows := make([]row, len(raw))
	for i := range rows {
		rows[i].raw = raw[i]
	}
	lines, comments := typed.Clean(text, typed.Options{})
	for _, comment := range comments {
		if r := &rows[comment.Number-1]; strings.HasPrefix(strings.TrimSpace(r.raw), "#") && !strings.Contains(strings.TrimRight(comment.Text, ": "), ":") ||
			strings.HasPrefix(strings.TrimSpace(r.raw), "##") {
			r.line = comment
		}
	}
	for len(lines) > 0 {
		n := 1
		for n < len(lines) && lines[n].Number == lines[0].Number {
			n++
		}
		rows[lines[0].Number-1].line, lines = typed.Glue(lines[:n]), lines[n:]
	}
	return rows
}

// key gives the spelling in which labels are compared.
func key(label string) string {
	words := strings.FieldsFunc(strings.ToLower(label), func(r rune) bool { return strings.ContainsRune(` -_"*`, r) })
	if len(words) > 1 && typed.Vocabulary("words,wörter,strings").Has(strings.TrimSuffix(words[0], ",")) {
		// "Wörter, die nicht in L liegen" is "nicht in L".
		words = slices.DeleteFunc(words[1:], typed.Vocabulary("that,which,are,die,liegen,sind").Has)
	}
	if len(words) > 2 && (words[0] == "step" || words[0] == "schritt") {
		words = words[2:]
		words[0], words[len(words)-1] = strings.TrimLeft(words[0], "("), strings.TrimRight(words[len(words)-1], ")")
	}
	return strings.Join(words, " ")
}

func (f finder) labelOf(text string) (string, bool) {
	k := key(text)
	if i := slices.Index(f.keys, k); i >= 0 {
		return f.labels[i], true
	}
	for i, own := range f.keys {
		if synonyms[own].Has(k) || f.standIns && (standIns[own].Has(k) || len(own) >= len("inside") && typo.Within(1, own, k)) {
			return f.labels[i], true
		}
	}
	return "", false
}

// markAt finds a label that begins at an offset and ends with a colon or an equals sign.
func (f finder) markAt(text string, from int) (mark, bool) {
	near := text[from:min(len(text), from+longestLabel)]
	for i := range len(near) {
		if near[i] != ':' && near[i] != '=' {
			continue
		}
		arrow, n := typed.ArrowAt(text[from+i:])
		if arrow == typed.Double || strings.HasPrefix(near[i:], "::=") {
			break
		}
		if !strings.HasPrefix(near[i:], ":=") {
			n = 1
		}
		if label, ok := f.labelOf(near[:i]); ok {
			return mark{label, from, from + i + n}, true
		}
		if !strings.HasPrefix(strings.ToLower(near), "step") && !strings.HasPrefix(strings.ToLower(near), "schritt") {
			break
		}
	}
	return mark{}, false
}

// marks finds the labels of a row: a heading, or one at its start and others after it.
func (f finder) marks(r row) []mark {
	text := r.line.Text
	if text == "" {
		return nil
	}
	if len(text) <= longestLabel && (len(text) > len("out") || strings.ContainsAny(r.raw, "#*")) {
		if label, ok := f.labelOf(text); ok && (key(text) == key(label) && label != "member" || strings.ContainsAny(r.raw, "#*") || strings.Contains(key(label), " ")) {
			return []mark{{label, 0, len(text)}}
		}
	}
	var marks []mark
	for i := 0; i < len(text); i += max(typed.QuotedLength(text[i:]), 1) {
		if i > 0 && !strings.ContainsRune(" ,;{(=", rune(text[i-1])) || text[i] == ' ' {
			continue
		}
		// The labels of a line share their sign, so "u: x=y" has one.
		if m, ok := f.markAt(text, i); ok && (len(marks) == 0 || text[m.to-1] == text[marks[0].to-1]) {
			marks, i = append(marks, m), m.to-1
		}
	}
	// A single label inside a line needs punctuation before it.
	if len(marks) == 1 && marks[0].from > 0 {
		if before := strings.TrimRight(text[:marks[0].from], " "); before == strings.TrimRight(before, ",;.") {
			return nil
		}
	}
	return marks
}

// content gives what stands after a mark of a row, as it was typed if that can be cut out safely.
func (r row) content(i int) string {
	m, text := r.marks[i], r.line.Text
	if i+1 < len(r.marks) {
		return strings.TrimSuffix(strings.TrimSuffix(trimSeparator(text[m.to:r.marks[i+1].from]), " and"), " und")
	}
	content := strings.TrimSpace(text[m.to:])
	raw := []rune(r.raw)
	cut := min(r.line.Column(m.to-1), len(raw))
	switch {
	case content == "|" || content == "|-" || content == ">" || content == "":
		return "" // YAML's marks for a block
	case strings.HasPrefix(text, "{") && m.from > 0 && strings.HasSuffix(content, "}"):
		return strings.TrimSpace(content[:len(content)-1])
	case len(r.marks) == 1 && m.to > 0 && !strings.ContainsAny(string(raw[:cut]), "$*`<\\&"):
		return strings.TrimSpace(string(raw[cut:]))
	}
	return content
}

func trimSeparator(text string) string {
	text = strings.TrimSpace(text)
	if strings.HasSuffix(text, ",") || strings.HasSuffix(text, ";") {
		text = strings.TrimSpace(text[:len(text)-1])
	}
	return text
}

// shares reports whether a mark takes its content from the next one, as v does in v = x = a.
func (r row) shares(i int) bool {
	text, m := r.line.Text, r.marks[i]
	if i+1 == len(r.marks) || text[m.to-1] != '=' {
		return false
	}
	gap := text[m.to:r.marks[i+1].from]
	return gap == "" || gap == " " && text[m.to-2] == ' '
}

func collect(rows []row) (map[string]Part, error) {
	parts := map[string]Part{}
	current, lines := Part{Line: 1}, []string(nil)
	finish := func() {
		for len(lines) > 1 && strings.TrimSpace(lines[0]) == "" {
			lines, current.Line = lines[1:], current.Line+1
		}
		current.Text = strings.TrimRightFunc(strings.Join(lines, "\n"), unicode.IsSpace)
		if current.Label != "" || current.Text != "" {
			parts[current.Label] = current
		}
	}
	for number, r := range rows {
		if len(r.marks) == 0 {
			lines = append(lines, r.raw)
			continue
		}
		if before := trimSeparator(r.line.Text[:r.marks[0].from]); before != "{" && before != "" {
			lines = append(lines, before)
		}
		contents := make([]string, len(r.marks))
		for i := range slices.Backward(r.marks) {
			if contents[i] = r.content(i); r.shares(i) {
				contents[i] = contents[i+1]
			}
		}
		for i, m := range r.marks {
			finish()
			if earlier, twice := parts[m.label]; twice && earlier.Text != "" {
				return nil, r.line.From(m.from).Fault("label-twice", msg.LabelTwice.With(msg.Formal(m.label+":")))
			}
			current, lines = Part{Label: m.label, Line: number + 1}, contents[i:i+1:i+1]
		}
	}
	finish()
	return parts, nil
}
