// Package answerfile cuts a file into its answers, by YAML keys or by headings.
//
// YAML is read by indentation and not by a YAML parser, because a parser gives up on a whole file for
// one fault and takes much of what students write (#, *, &, !, braces, backslashes, line breaks)
// for its own syntax. Here such text stays as typed.
package answerfile

import (
	"slices"
	"strings"

	"grade/exercises/internal/charset"
	"grade/exercises/submission/internal/taskid"
)

// A File is what was found in one file.
type File struct {
	Name     string // the student's, for display
	Sections []Section
}

// A Section is the text under one key or heading, or text under none.
type Section struct {
	Task  string // empty if the section belongs to no task
	Label string // the key or heading as typed; empty if there is none
	Text  string // without blank lines at either end
	Line  int    // of Text's first line
	Link  string // the name in {file: NAME}
	// Unsure, if not 0, is a line that may or may not be a heading, and so leaves the section's extent open.
	Unsure int
}

// Parse finds the answers in text. isYAML says that the file's name claims it to be YAML. owner is the
// task that gets text without a heading, or "".
func Parse(text string, isYAML bool, owner string, ids *taskid.Index) File {
	if isXML(text) {
		return File{Sections: []Section{section(owner, "", split(text))}}
	}
	text = strings.ReplaceAll(text, "：", ":") // as East Asian keyboards type it
	lines := split(charset.SpaceIndent(text))
	alignTabbedKeys(lines, text, ids)
	lines = keyRecords(lines, ids)
	opening := slices.IndexFunc(lines, opensAnswers)
	declared := opening >= 0
	if !isYAML && (!declared || isTitle(lines[opening:])) {
		return readHeadings(split(text), false, owner, ids)
	}
	keyed := readYAML(lines, declared, ids)
	if keyed.namesTask(owner) || declared && keyed.namesTask("") {
		return keyed
	}
	if headed := readHeadings(split(text), isYAML, owner, ids); !declared || keyed.isLoose() || len(keyed.Sections) > 0 && headed.hasHeading() {
		return headed
	}
	return keyed
}

// isTitle reports whether a line such as "Answers:" stands above text that is not indented under it.
func isTitle(lines []line) bool {
	next := slices.IndexFunc(lines[1:], func(l line) bool { return !l.isVoid() })
	return next >= 0 && !strings.Contains(lines[0].text, "{") && lines[1+next].indent() <= lines[0].indent()
}

func (f File) hasHeading() bool {
	return slices.ContainsFunc(f.Sections, func(s Section) bool { return s.Task != "" && s.Label != "" })
}

// ParseNumbered reads a text that is either one answer or a whole sheet, and reports whether its numbers
// name several tasks. If each stands before a single rule or row, both readings remain.
func ParseNumbered(text string, isYAML bool, ids *taskid.Index) (File, bool) {
	file := Parse(text, isYAML, "", ids)
	sections := slices.DeleteFunc(slices.Clone(file.Sections), func(s Section) bool { return s.Task == "" })
	if len(sections) < 2 {
		return File{}, false
	}
	if !slices.ContainsFunc(sections, func(s Section) bool {
		return strings.Contains(s.Text, "\n") || !hasArrow(s.Text) && !strings.Contains(s.Text, "{")
	}) {
		for i := range file.Sections {
			file.Sections[i].Unsure = sections[1].Line
		}
	}
	return file, true
}

func isXML(text string) bool {
	text = strings.TrimSpace(text)
	return strings.HasPrefix(text, "<?xml") || strings.HasPrefix(text, "<structure")
}

// isLoose reports whether the file has text under no key.
func (f File) isLoose() bool {
	return slices.ContainsFunc(f.Sections, func(s Section) bool { return s.Label == "" })
}

// namesTask reports whether a key names a task. In a file that has an owner, keys that may as well
// label rows or parts do not count.
func (f File) namesTask(owner string) bool {
	return slices.ContainsFunc(f.Sections, func(s Section) bool {
		return s.Task != "" && (owner == "" || s.Task == owner && !isPartLabel(s.Label) || !mayLabelContent(s.Label))
	})
}

// partLabels stand before the parts of an answer. A task may have the same id.
var partLabels = []string{
	"start", "bottom", "final", "accept", "states", "moves", "rules", "alphabet", "grammar", "table", "member", "answer", "witness",
	"inside", "outside", "first", "second", "word", "pump", "marked", "antwort", "wort", "zeuge",
	"cnf", "gnf", "no-epsilon", "no-unit", "separate-terminals", "short-rules", "no-useless", "no-left-recursion", "right-linear",
}

func isPartLabel(label string) bool {
	return len(label) == 1 && !taskid.IsNumber(label) || slices.Contains(partLabels, strings.ToLower(label))
}

// mayLabelContent reports whether label could also stand at the start of a line within an answer.
func mayLabelContent(label string) bool { return taskid.IsNumber(label) || isPartLabel(label) }

// personal are the keys that tell of the student or the sheet and hold no answer.
var personal = []string{
	"name", "names", "namen", "vorname", "nachname", "student", "students", "studentid", "studentnumber", "author", "autor", "id", "email", "mail",
	"matrikel", "matrikelnummer", "matrikelnr", "matrnr", "matnr", "group", "gruppe", "übungsgruppe", "team", "tutor", "tutorial", "tutorium",
	"sheet", "blatt", "title", "titel", "course", "kurs", "date", "datum", "format", "locale",
}

var punctuation = strings.NewReplacer(" ", "", "-", "", "_", "", ".", "")

func isPersonal(label string) bool {
	return slices.Contains(personal, punctuation.Replace(strings.ToLower(label)))
}

var arrows = []string{"->", "=>", "::=", "→", "⟶", "⇒", `\to`, `\rightarrow`, "|-", "⊢"}

func hasArrow(text string) bool {
	return slices.ContainsFunc(arrows, func(a string) bool { return strings.Contains(text, a) })
}

func section(task, label string, lines []line) Section {
	s := Section{Task: task, Label: label}
	s.Text, s.Line = join(lines)
	return s
}
