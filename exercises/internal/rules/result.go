package rules

import (
	"slices"
	"strings"

	"grade/exercises/internal/typed"
	"grade/internal/msg"
)

// readResult reads only what stands under the last heading such as "Result:", if there are rules above
// it too. It gives nothing if there is no such heading or no grammar under it.
func readResult(lines, comments []typed.Line, c Context) []Reading {
	var heading typed.Line
	for _, some := range [...][]typed.Line{lines, comments} {
		for _, line := range some {
			if label, _, _ := strings.Cut(line.Text, ":"); line.Number > heading.Number && resultLabels.Has(strings.TrimSpace(label)) {
				heading = line.Slice(0, len(label))
			}
		}
	}
	at := slices.IndexFunc(lines, func(line typed.Line) bool { return line.Number >= heading.Number })
	if at < 0 || !slices.ContainsFunc(lines[:at], func(line typed.Line) bool { i, _ := findArrow(line.Text); return i > 0 }) {
		return nil
	}
	readings, err := read(lines[at:], nil, c)
	if err != nil {
		return nil
	}
	for i, r := range readings {
		readings[i].Notes = slices.Concat(typed.Notes{heading.Note("line-skipped", msg.GrammarResultOnly.With(heading.Excerpt()))}, r.Notes)
	}
	return readings[:min(len(readings), maxReadings/2)]
}
