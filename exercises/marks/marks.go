// Package marks reads the file in which a tutor sets points and comments by hand.
//
// A mark is tied to the answers it was given for by their digests, which depend on nothing but the
// typed text. So a file stays valid when the sheet is graded again, also by a later release.
package marks

import (
	"crypto/sha256"
	"encoding/hex"
	"strings"

	"grade/exercises"
	"grade/exercises/submission"
)

// A File is a tutor's marks for one sheet.
type File struct {
	Path  string
	Marks []Mark // without the entries that set neither points nor a comment
}

// A Mark gives points, a comment or both to one student's answer or to a group of answers.
type Mark struct {
	Line  int
	Task  string
	Group string // the key of the group; empty for one student's answer
	// Members is the one student, or those of the group whom the mark was given for. If a group's
	// mark lists none, it is for whoever is in the group.
	Members []Member
	Points  *exercises.Points // nil keeps the automatic points
	Comment string
}

// A Member is an answer that a mark was given for.
type Member struct {
	Line    int
	Student string
	Digest  string // empty for whatever the student handed in
}

// digestLength is in hexadecimal digits. It tells an answer from its earlier versions with ease.
const digestLength = 12

// Digest identifies an answer by its lines, without empty ones and the space around each. An
// answer without text, such as a scan, is identified by its file's name and its stamp.
//
// Tutors' files hold these digests: the function must never change.
func Digest(answer submission.Answer) string {
	var content []byte
	for line := range strings.Lines(answer.Text) {
		if line = strings.Trim(line, " \t\r\n"); line != "" {
			content = append(append(content, line...), '\n')
		}
	}
	if len(content) == 0 && answer.Obstacle != nil {
		content = []byte(answer.File)
	}
	if answer.Obstacle != nil {
		content = append(content, answer.Obstacle.Stamp...)
	}
	sum := sha256.Sum256(content)
	return hex.EncodeToString(sum[:digestLength/2])
}
