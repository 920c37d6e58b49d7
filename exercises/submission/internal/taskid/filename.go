package taskid

import (
	"regexp"
	"slices"
	"strings"
	"unicode"
)

// copyMark is what platforms and file managers add to a name that is taken.
var copyMark = regexp.MustCompile(`(?i)(?:-\d{1,2}| ?\(\d{1,2}\)|[ _-]+(?:copy|kopie)(?: \d+)?)$`)

// generic are the words of names that say what a file is, but not whose it is.
var generic = []string{
	"sheet", "blatt", "übungsblatt", "uebungsblatt", "aufgabenblatt", "zettel", "serie", "homework", "hw", "assignment", "week", "woche",
	"answer", "answers", "antwort", "antworten", "solution", "solutions", "lösung", "loesung", "lösungen", "loesungen",
	"submission", "submissions", "abgabe", "abgaben", "onlinetext", "template", "vorlage", "readme", "notes", "scan", "img", "page", "seite",
	"part", "teil", "version", "v", "final", "copy", "kopie", "my", "meine",
}

// IsGeneric reports whether stem is a name such as "sheet1" or "Lösung (2)".
func IsGeneric(stem string) bool {
	words := strings.FieldsFunc(strings.ToLower(stem), func(r rune) bool { return !unicode.IsLetter(r) })
	return len(words) > 0 && !slices.ContainsFunc(words, func(w string) bool {
		return !slices.Contains(generic, w) && !slices.Contains(keywords, w)
	})
}

// OfFile gives the task after which a file is plainly named: "1a", "task1b", "1a (2)",
// "blatt3_aufgabe_2". The stem has no extension.
func (x *Index) OfFile(stem string) string {
	if id := x.MatchShort(stem); id != "" {
		return id
	}
	// "1-3" is more likely the third part of exercise 1 than the third copy of its answer.
	if first := copyMark.ReplaceAllString(stem, ""); first != stem && (!IsNumber(first) || stem == first+"-1" || stem[len(first)] != '-') {
		if id := x.MatchShort(first); id != "" {
			return id
		}
	}
	fields := fieldsOf(stem)
	for i := 1; i < len(fields); i++ {
		if rest, found := CutKeyword(strings.Join(fields[i:], " ")); found && x.Match(rest) != "" {
			return x.Match(rest)
		}
	}
	return ""
}

// InFile gives the only task that is named among the words of a stem, as in "anna_1a_grammar". A mere
// number does not count, as it may be that of the sheet.
func (x *Index) InFile(stem string) string {
	fields, only := fieldsOf(stem), ""
	for i := 0; i < len(fields); i++ {
		for end := len(fields); end > i; end-- {
			label := strings.Join(fields[i:end], " ")
			id := x.Match(label)
			if id == "" || IsNumber(label) {
				continue
			}
			if only != "" && only != id {
				return ""
			}
			only, i = id, end-1
			break
		}
	}
	return only
}

func fieldsOf(stem string) []string {
	const most = 16 // keeps the search through all runs of fields short
	fields := strings.FieldsFunc(stem, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
	return fields[max(0, len(fields)-most):]
}
