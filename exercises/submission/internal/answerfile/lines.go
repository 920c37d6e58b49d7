package answerfile

import (
	"slices"
	"strings"

	"grade/exercises/internal/charset"
)

// A line remembers its place in the file.
type line struct {
	number int
	text   string
}

func split(text string) []line { return splitAt(text, 1) }

func splitAt(text string, number int) []line {
	lines := make([]line, 0, strings.Count(text, "\n")+1)
	for part := range strings.SplitSeq(text, "\n") {
		lines = append(lines, line{number + len(lines), part})
	}
	return lines
}

// join gives the text of lines and the number of the first. Lines that were left out come back
// empty, so that the others stay in step with the file.
func join(lines []line) (text string, first int) {
	lines = trim(lines)
	if len(lines) == 0 {
		return "", 0
	}
	var out strings.Builder
	at := lines[0].number
	for i, l := range lines {
		if i > 0 {
			breaks := max(1, l.number-at)
			out.WriteString(strings.Repeat("\n", breaks))
			at += breaks
		}
		out.WriteString(l.text)
	}
	return out.String(), lines[0].number
}

// trim drops the blank lines at both ends.
func trim(lines []line) []line {
	for len(lines) > 0 && lines[0].isBlank() {
		lines = lines[1:]
	}
	for len(lines) > 0 && lines[len(lines)-1].isBlank() {
		lines = lines[:len(lines)-1]
	}
	return lines
}

func (l line) isBlank() bool { return l.content() == "" }

func (l line) content() string { return strings.TrimFunc(l.text, charset.IsBlank) }

func (l line) indent() int { return len(l.text) - len(strings.TrimLeft(l.text, " ")) }

// isRemark reports whether text is surely a comment, and not a word that starts with #.
func isRemark(text string) bool { return strings.HasPrefix(text, "# ") && len(text) > 2 }

func (l line) isVoid() bool { return l.isBlank() || isRemark(l.content()) }

// margin gives the least indentation of lines.
func margin(lines []line) int {
	least := -1
	for _, l := range lines {
		if !l.isBlank() && (least < 0 || l.indent() < least) {
			least = l.indent()
		}
	}
	return max(least, 0)
}

// dedent gives a copy of lines without their first width spaces.
func dedent(lines []line, width int) []line {
	lines = slices.Clone(lines)
	for i, l := range lines {
		lines[i].text = l.text[min(width, l.indent()):]
	}
	return lines
}

// deeper counts the lines at the start that are blank or indented by more than indent.
func deeper(lines []line, indent int) int {
	count := 0
	for count < len(lines) && (lines[count].isBlank() || lines[count].indent() > indent) {
		count++
	}
	return count
}

func prepend(first line, rest []line) []line { return append([]line{first}, rest...) }
