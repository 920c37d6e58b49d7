package typeset

import (
	"strings"

	"github.com/clipperhouse/displaywidth"
)

// A Color is a style of terminal text, as the parameters of its ANSI code.
type Color string

// The colours.
const (
	Bold    Color = "1"
	Faint   Color = "2"
	Red     Color = "1;31"
	Green   Color = "32"
	Yellow  Color = "33"
	Blue    Color = "1;34"
	Magenta Color = "35"
	Cyan    Color = "36"
)

// Paint wraps text in the colour's codes.
func (c Color) Paint(text string) string {
	if c == "" || text == "" {
		return text
	}
	return "\x1b[" + string(c) + "m" + text + "\x1b[0m"
}

var measure = displaywidth.Options{ControlSequences: true}

// Width counts the columns that a line takes in a terminal. Colour codes take none.
func Width(line string) int { return measure.String(line) }

// Cut shortens a line without colour codes to a width, and marks the cut.
func Cut(line string, width int) string { return displaywidth.TruncateString(line, width, "…") }

func blank(width int) string { return strings.Repeat(" ", max(width, 0)) }

func padded(text string, width int) string { return text + blank(width-Width(text)) }

// Fill puts as many of the pieces on each line as fit. A piece is never split.
func Fill(pieces []string, separator string, width int) []string {
	var lines []string
	start, used := 0, 0
	for i, piece := range pieces {
		needed := Width(piece)
		if i > start && used+needed > width {
			lines = append(lines, strings.Join(pieces[start:i], separator))
			start, used = i, 0
		}
		used += needed + Width(separator)
	}
	return append(lines, strings.Join(pieces[start:], separator))
}

// Indent puts first before the first line and as much space before the others, and ends each line.
func Indent(first string, lines []string) string {
	var text strings.Builder
	rest := blank(Width(first))
	for _, line := range lines {
		text.WriteString(strings.TrimRight(first+line, " "))
		text.WriteByte('\n')
		first = rest
	}
	return text.String()
}

func linesOf(text string) []string { return strings.Split(strings.Trim(text, "\n"), "\n") }

// ruleLines sets a grammar with its arrows in one column.
func ruleLines(groups []ruleGroup, width int) []string {
	const maxAligned = 16 // one long head must not push all rules to the right
	column := 0
	for _, group := range groups {
		column = max(column, min(Width(group.head), maxAligned))
	}
	var lines []string
	for _, group := range groups {
		for i, line := range Fill(group.bodies, " | ", width-column-3) {
			if i == 0 {
				lines = append(lines, padded(group.head, column)+" → "+line)
			} else {
				lines = append(lines, blank(column)+" | "+line)
			}
		}
	}
	return lines
}

// chainLines breaks a derivation or a run before a sign.
func chainLines(sign string, links []string, width int) []string {
	lines := Fill(links, " "+sign+" ", width-4)
	for i := 1; i < len(lines); i++ {
		lines[i] = "  " + sign + " " + lines[i]
	}
	return lines
}
