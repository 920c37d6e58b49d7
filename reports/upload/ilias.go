package upload

import (
	"strings"

	"grade/checker"
	"grade/exercises/submission"
)

// writeILIASFeedback writes paths of exactly three parts, of which the second ends in the user's id.
func (w *writer) writeILIASFeedback() error {
	top := "multi_feedback_" + strings.ReplaceAll(fileName(w.results.Title), " ", "_")
	var pages []feedback
	for _, s := range w.filter(func(s *checker.Student) bool { return s.Platform == submission.ILIAS && isFinished(s) }) {
		folder := s.Entry
		if folder == "" { // a team's member whom only the roster names
			folder = strings.ReplaceAll(s.Name, " ", "_") + "_" + s.ID
		}
		at := max(0, strings.LastIndexByte(folder, '_'))
		pages = append(pages, feedback{top + "/" + fileName(folder[:at]) + "_" + fileName(strings.TrimPrefix(folder[at:], "_")), s})
	}
	return w.writeZip(iliasFeedback, pages)
}
