// Package platform reads the names that learning platforms give to the entries of a download.
package platform

import (
	"regexp"
	"slices"
	"strings"

	"grade/exercises/submission/internal/taskid"
)

// An Entry is what a name tells about a submission.
type Entry struct {
	ID, Name string
	Prefix   string // the part of the name that is the same for all of a student's files
	File     string // the student's own name for the file; empty for a folder
	Late     bool
}

var moodleName = regexp.MustCompile(`^((.*?)(?:_(\d+))?)_assignsubmission_[a-z]+(?:_(.*))?$`)

// Moodle reads "Ada Muster_4711_assignsubmission_file_", with or without a file's name after it. The
// default group has no id and goes by its name.
func Moodle(name string) (Entry, bool) {
	if !strings.Contains(name, "_assignsubmission_") {
		return Entry{}, false
	}
	match := moodleName.FindStringSubmatch(name)
	if match == nil || match[1] == "" {
		return Entry{}, false
	}
	e := Entry{Prefix: match[1], Name: match[2], ID: match[3], File: match[4]}
	if e.ID == "" {
		e.ID = e.Name
	}
	return e, true
}

// Canvas reads "musterada_LATE_5012_880341_sheet1.yaml", "musterada_5012_text.html" and their
// anonymous forms.
func Canvas(name string) (Entry, bool) {
	fields := strings.Split(name, "_")
	isLate := func(field string) bool { return strings.EqualFold(field, "late") }
	for i := 1; i+1 < len(fields); i++ {
		before, after := fields[:i], fields[i+1:]
		anonymous := before[i-1] == "anon" && (i == 1 || i == 2 && isLate(before[0]))
		if !anonymous && !taskid.IsNumber(fields[i]) || fields[i] == "" {
			continue
		}
		e := Entry{ID: fields[i], Late: anonymous && i == 2}
		switch {
		case len(after) == 1 && (after[0] == "text.html" || after[0] == "link.html"):
			e.File = after[0]
		case len(after) < 2 || !taskid.IsNumber(after[0]) || len(after[0]) < 3:
			continue
		case len(e.ID) < 3 && len(after) > 2 && taskid.IsNumber(after[1]) && len(after[1]) > 2:
			continue // the number ends a name such as team_1
		default:
			e.File = strings.Join(after[1:], "_")
		}
		e.Prefix = strings.Join(fields[:i+1], "_")
		if i > 1 && isLate(before[i-1]) {
			e.Late, before = true, before[:i-1]
		}
		if !anonymous {
			e.Name = strings.Join(before, "_")
		}
		return e, e.Name == strings.ToLower(e.Name) && !strings.ContainsAny(e.Name, " .") && !taskid.IsGeneric(e.Name)
	}
	return Entry{}, false
}

// ILIAS reads the folder "Muster_Ada_amuster_3051". Names may hold underscores, so only the id is sure.
func ILIAS(name string) (Entry, bool) {
	fields := strings.Split(name, "_")
	last := len(fields) - 1
	if last < 3 || !taskid.IsNumber(fields[last]) {
		return Entry{}, false
	}
	person := append([]string{fields[last-2]}, fields[:last-2]...)
	return Entry{ID: fields[last], Name: strings.Join(strings.Fields(strings.Join(person, " ")), " "), Prefix: name}, true
}

// IsTeam reports whether name is that of an ILIAS team's folder.
func IsTeam(name string) bool {
	number, found := strings.CutPrefix(name, "Team")
	return found && taskid.IsNumber(strings.TrimLeft(number, " _"))
}

var lateMarks = []string{"late submission", "verspaetete abgabe", "verspätete abgabe"}

// CutLate removes the words with which ILIAS marks a late file.
func CutLate(name string) (rest string, late bool) {
	if mark, rest, found := strings.Cut(name, " - "); found && slices.Contains(lateMarks, strings.ToLower(mark)) {
		return rest, true
	}
	return name, false
}
