package answerfile

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"grade/exercises/internal/charset"
	"grade/exercises/submission/internal/taskid"
)

// readHeadings cuts a text at its headings.
func readHeadings(lines []line, isYAML bool, owner string, ids *taskid.Index) File {
	cuts := chooseCuts(candidates(lines, ids), lines, owner, ids)
	if owner == "" && !slices.ContainsFunc(cuts, func(c cut) bool { return c.task != "" }) {
		if framed := framedCuts(lines, ids); framed != nil {
			cuts = framed
		}
	}
	var file File
	end := len(lines)
	if len(cuts) > 0 {
		end = cuts[0].at
	}
	file.addPreamble(lines[:end], len(cuts) > 0, isYAML, owner)
	for i, c := range cuts {
		end = len(lines)
		if i+1 < len(cuts) {
			end = cuts[i+1].at
		}
		// What stands between "Aufgabe 1" and "a)" introduces the parts.
		introduces := c.task == "" && ids.IsGroup(c.label) && i+1 < len(cuts) && taskid.Group(cuts[i+1].task) == taskid.Group(c.label)
		s := c.section(lines[c.at].number, lines[c.at+1:end])
		if s.Task != "" || s.Text != "" && (!introduces || hasArrow(s.Text)) {
			file.Sections = append(file.Sections, s)
		}
	}
	return file
}

// addPreamble takes the lines before the first heading. Above headings they matter only if they look
// like an answer.
func (f *File) addPreamble(lines []line, headed, isYAML bool, owner string) {
	var kept []line
	for _, l := range lines {
		label, rest, _ := cutKey(l.content())
		if strings.EqualFold(label, "name") && f.Name == "" {
			f.Name = scalar(rest)
		}
		if label == "" || strings.EqualFold(label, "id") || !isPersonal(label) || hasArrow(rest) {
			kept = append(kept, l)
		}
	}
	if isYAML && !slices.ContainsFunc(kept, func(l line) bool { return !l.isVoid() && l.content() != "---" }) {
		return
	}
	if isYAML {
		kept = value(line{}, kept, 0, 0)
	}
	if s := section(owner, "", kept); s.Text != "" && (!headed || hasArrow(s.Text)) {
		f.Sections = append(f.Sections, s)
	}
}

// A cut is a heading that was accepted.
type cut struct {
	heading
	unsure int
}

func (c cut) section(number int, body []line) Section {
	body = withoutRules(body)
	head := line{number, c.rest}
	link := linkOf(head, body)
	switch {
	case c.titled && len(body) > 0:
	case c.style == ":" && (c.rest != "" || margin(body) > c.indent):
		// "1a: |" is YAML, whatever the file is called.
		body = value(head, splitAt(charset.SpaceIndent(textOf(body)), firstNumber(body)), c.indent, 0)
	default:
		body = prepend(head, body)
	}
	s := section(c.task, c.label, body)
	s.Link, s.Unsure = link, c.unsure
	if s.Text == "" {
		s.Line = number
	}
	return s
}

func textOf(lines []line) string {
	text, _ := join(lines)
	return text
}

func firstNumber(lines []line) int {
	if len(lines) == 0 {
		return 0
	}
	return lines[0].number
}

// withoutRules drops a heading's underline and the line that sets the next heading off.
func withoutRules(body []line) []line {
	isRule := func(l line) bool {
		c := l.content()
		return len(c) >= 3 && strings.ContainsAny(c[:1], "-=_*") && strings.Trim(c, c[:1]) == ""
	}
	if len(body) > 0 && isRule(body[0]) {
		body = body[1:]
	}
	if body = trim(body); len(body) > 0 && isRule(body[len(body)-1]) {
		body = trim(body[:len(body)-1])
	}
	return body
}

// candidates finds all lines that look like headings, except in the code fences of an answer.
func candidates(lines []line, ids *taskid.Index) []heading {
	var found []heading
	group, next, started := "", -1, false
	for at := 0; at < len(lines); at++ {
		if started && isFence(lines[at]) {
			if size := slices.IndexFunc(lines[at+1:], isFence); size >= 0 && !hasSureHeading(lines[at+1:at+1+size], ids) {
				at += size + 1
				continue
			}
		}
		h, ok := readHeading(lines[at], group, ids)
		if !ok {
			continue
		}
		h.at = at
		if n, err := strconv.Atoi(h.label); err == nil && h.isWeak() {
			restarts := n == 1 && started
			h.counting = restarts || n == next
			if next = -1; h.counting {
				next = n + 1
			}
		} else if h.task != "" && !h.isWeak() {
			next = -1
		}
		if !h.counting && (h.task != "" || ids.IsGroup(h.label)) {
			group, started = taskid.Group(cmp.Or(h.task, h.label)), true
		}
		found = append(found, h)
	}
	return found
}

func isFence(l line) bool {
	return strings.HasPrefix(l.content(), "```") && strings.Count(l.text, "```") == 1
}

// hasSureHeading tells a fence that was left open from one that holds comments and numbered rules.
func hasSureHeading(lines []line, ids *taskid.Index) bool {
	return slices.ContainsFunc(lines, func(l line) bool {
		h, ok := readHeading(l, "", ids)
		return ok && h.task != "" && h.standsOut()
	})
}
