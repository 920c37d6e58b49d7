package notation

import (
	"strings"
	"unicode"

	"grade/exercises/internal/cyktable"
	"grade/exercises/internal/labels"
	"grade/exercises/internal/typed"
)

// A Part is what stands under one label of an answer.
type Part struct {
	Label, Text string
	Line        int // of Text's first line in the whole answer
}

// ReadParts cuts an answer at the given labels: "witness: aab", "u = a, v = b", or a heading above a
// block. It knows them in any letter case and by their usual English and German names. The key ""
// holds what stands before the first label, if anything does. A label that is filled in twice is an
// error.
func ReadParts(text string, names ...string) (map[string]Part, error) {
	return readChecked(text, func() (map[string]Part, error) {
		found, err := labels.Split(text, names)
		parts := make(map[string]Part, len(found))
		for label, part := range found {
			parts[label] = Part(part)
		}
		return parts, err
	})
}

// IsBlank reports whether a text has nothing but space, comments, labels without content and a grid
// that was not filled in.
func IsBlank(text string) bool {
	if len(text) > maxTextBytes {
		return strings.TrimSpace(text) == ""
	}
	var rest []string
	for _, line := range typed.Lines(text, nil) {
		if isBareLabel(line.Text) {
			continue
		}
		if !strings.HasPrefix(line.Text, "|") {
			return false
		}
		rest = append(rest, line.Text)
	}
	return len(rest) == 0 || cyktable.IsBlankGrid(rest)
}

func isBareLabel(line string) bool {
	label, found := strings.CutSuffix(strings.TrimSuffix(line, " |"), ":")
	if !found {
		// "S =" is a rule for ε.
		label, found = strings.CutSuffix(line, "=")
		found = found && label == strings.ToLower(label)
	}
	isOdd := func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) && r != '-' && r != '_' }
	label = strings.TrimSpace(label)
	return found && label != "" && !strings.ContainsFunc(label, isOdd)
}
