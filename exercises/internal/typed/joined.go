package typed

import "sort"

// Joined is lines as one text, for notations that run over several of them.
type Joined struct {
	Text   string // the lines, each followed by a line feed
	lines  []Line
	starts []int
}

// Join puts lines together.
func Join(lines []Line) Joined {
	j := Joined{lines: lines, starts: make([]int, len(lines))}
	size := 0
	for i, line := range lines {
		j.starts[i] = size
		size += len(line.Text) + 1
	}
	text := make([]byte, 0, size)
	for _, line := range lines {
		text = append(append(text, line.Text...), '\n')
	}
	j.Text = string(text)
	return j
}

// Line gives the text between two offsets with its places, as far as it is on one line.
func (j Joined) Line(from, to int) Line {
	i := sort.SearchInts(j.starts, from+1) - 1
	if i < 0 {
		return Line{}
	}
	line := j.lines[i]
	return line.Slice(min(from-j.starts[i], len(line.Text)), min(to-j.starts[i], len(line.Text)))
}

// Glue makes one line of several, with spaces between them. It has the place of the first.
func Glue(lines []Line) Line { return glue(lines, " ") }

// Concat is [Glue] without the spaces, for pieces of one line.
func Concat(pieces []Line) Line { return glue(pieces, "") }

func glue(lines []Line, between string) Line {
	if len(lines) == 1 {
		return lines[0]
	}
	var glued Line
	var text []byte
	for i, line := range lines {
		if i == 0 {
			glued.Number = line.Number
		}
		text = append(append(text, line.Text...), between...)
		for offset := range len(line.Text) + len(between) {
			glued.columns = append(glued.columns, int32(line.Column(offset)))
		}
	}
	if between == "" && len(glued.columns) > 0 {
		glued.columns = append(glued.columns, glued.columns[len(glued.columns)-1]+1)
	}
	glued.Text = string(text[:max(len(text)-len(between), 0)])
	return glued
}
