// Package submission reads what students hand in: files, folders, zips and the downloads of
// learning platforms. It finds each task's answer as text and leaves its meaning to the checker.
package submission

import (
	"cmp"

	"grade/internal/msg"
)

// Platform is a learning platform whose downloads are recognised.
type Platform string

// The platforms. The zero Platform stands for a plain folder or zip.
const (
	Moodle Platform = "moodle"
	Canvas Platform = "canvas"
	ILIAS  Platform = "ilias"
)

// A Submission is what one student or one group handed in.
type Submission struct {
	ID       string // the entry's name or the platform's id in it; unique within a batch
	EntryID  string // what ID was before a roster changed it
	Name     string // for display only
	Platform Platform
	Entry    string // the entry's name in the platform's download, which uploads repeat
	Group    string // the group that handed it in, if any
	Late     bool
	Absent   bool              // on the roster, but nothing was handed in
	Answers  map[string]Answer // by task id, spelled as in the sheet; a missing answer has no key
	Warnings []Warning
}

// HandedInAs gives the id that fixes the student's generated tasks. It is the same with and without a roster.
func (s *Submission) HandedInAs() string { return cmp.Or(s.EntryID, s.ID) }

// An Answer is the text handed in for one task.
type Answer struct {
	// Text is as typed, in UTF-8 with line feeds. The parts of a YAML mapping are labelled lines,
	// the items of a list are lines, and a JFLAP file is its XML.
	Text string
	// File is the path of the file that holds the text, within the entry.
	File string
	// Line is the line of File, from 1, on which Text begins; its further lines follow in step
	// wherever the file's form allows.
	Line int
	// Obstacle, if set, keeps the answer from being judged.
	Obstacle *Obstacle
}

// An Obstacle is a reason why an answer cannot be judged, such as a limit or a second answer.
type Obstacle struct {
	Code    string // stable, in lower case with hyphens
	Message msg.Message
	Review  bool // a person can still mark it; otherwise it is unreadable
	// Stamp is a checksum of the entry's files that have no text, such as scans, if there are any.
	Stamp string
}

// A Warning tells the tutor of something that belongs to no task.
type Warning struct {
	Code    string // stable, in lower case with hyphens
	File    string
	Line    int // 0 where the warning has no line
	Message msg.Message
}

// A Batch is the submissions to one sheet.
type Batch struct {
	Submissions []Submission // sorted by ID
	Warnings    []Warning    // those that belong to no submission
}
