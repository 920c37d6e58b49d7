package answerfile

import (
	"slices"
	"strings"

	"grade/exercises/submission/internal/taskid"
)

// A chooser decides which candidates are headings. A file keeps to the style of its first heading.
type chooser struct {
	ids    *taskid.Index
	lines  []line
	first  heading
	headed map[string]int // for each task, the headings in the file's style or beyond doubt
	cuts   []cut
}

func chooseCuts(found []heading, lines []line, owner string, ids *taskid.Index) []cut {
	found = withoutTitle(found)
	start := firstHeading(found, ids)
	if start < 0 || owner != "" && !overrules(found[start:], lines, owner) {
		return nil
	}
	// Unknown ids before the first known one are headings if they have its style.
	c := chooser{ids: ids, lines: lines, first: found[start], headed: map[string]int{}}
	for _, h := range found[start:] {
		if c.inStyle(h) && !h.counting && !h.running {
			c.headed[h.task]++
		}
	}
	for i, h := range found {
		if i >= start || h.task == "" && c.inStyle(h) && looksLikeID(h.label) {
			c.consider(h)
		}
	}
	return c.cuts
}

// withoutTitle drops a first heading such as "Übung 3" that names the sheet: the next one is worded
// differently, and it names no task or one that comes again.
func withoutTitle(found []heading) []heading {
	if len(found) < 2 || found[0].style != keywordStyle || hasArrow(found[0].rest) || found[1].isPart() || found[1].counting ||
		slices.ContainsFunc(found[1:], func(h heading) bool { return h.keyword == found[0].keyword }) {
		return found
	}
	if first, next := found[0], found[1]; next.task != "" && (first.task == "" || first.task == next.task && next.standsOut()) {
		return found[1:]
	}
	return found
}

// firstHeading passes over a title such as "1. Übungsblatt" above headings of a surer style.
func firstHeading(found []heading, ids *taskid.Index) int {
	sure := map[string]bool{}
	for _, h := range found {
		if h.task != "" && h.ornate && !h.isWeak() {
			sure[h.task], sure[taskid.Group(h.task)] = true, true
		}
	}
	return slices.IndexFunc(found, func(h heading) bool {
		if h.task == "" {
			return h.style == keywordStyle || ids.IsGroup(h.label) && (h.ornate || h.rest == "")
		}
		return h.ornate || !h.isWeak() || !sure[h.task] && h.style != spacedStyle
	})
}

// overrules reports whether a file that is one task's answer is to be cut at headings nevertheless.
// Numbers and labels within it are the answer's own.
func overrules(found []heading, lines []line, owner string) bool {
	if slices.ContainsFunc(found, func(h heading) bool { return h.task != "" && !h.isWeak() }) {
		return true
	}
	first := found[0]
	alone := !slices.ContainsFunc(found[1:], func(h heading) bool { return h.style == first.style })
	return first.task == owner && len(trim(lines[:first.at])) == 0 && (first.ornate || alone && taskid.IsNumber(first.label) && !first.isBare())
}

func (c *chooser) inStyle(h heading) bool {
	if h.style == keywordStyle || h.isPart() || h.task != "" && h.standsOut() {
		return true
	}
	return h.style == c.first.style && (h.ornate || h.indent <= c.first.indent+1)
}

func (c *chooser) consider(h heading) {
	switch {
	case h.running && c.headed[h.task] > 0:
	case h.task == "":
		if c.isUnknownHeading(h) {
			c.cut(h, h.isWeak() && c.goesOn(h) || c.mayBeSubheading(h))
		}
	case !c.inStyle(h):
		c.considerOutOfStyle(h)
	case h.counting:
		if c.headed[h.task] == 0 {
			c.cut(h, true)
		}
	case h.isWeak() && !h.ornate:
		c.cut(h, c.headed[h.task] > 1 || c.goesOn(h))
	default:
		c.cut(h, false)
	}
}

func (c *chooser) considerOutOfStyle(h heading) {
	unmistakable := taskid.Group(h.label) != "" && looksLikeID(h.label) && !h.isWeak() && h.style != "" && (h.style != spacedStyle || c.headed[h.task] == 0)
	switch {
	case unmistakable:
		c.cut(h, false)
	case c.headed[h.task] > 0 || h.counting || c.isOpen(h.task):
	case isPartLabel(h.label) && (h.style == ":" || len(h.label) == 1):
	case h.isBare() && h.isWeak() && !c.lines[h.at-1].isBlank():
	case h.isBare() && len(c.cuts) > 0 && c.isEmptyUpTo(h):
	default:
		c.cut(h, true)
	}
}

func (c *chooser) isUnknownHeading(h heading) bool {
	if h.counting || h.isBare() {
		return false
	}
	if c.ids.IsGroup(h.label) && (h.ornate || h.rest == "") || c.inStyle(h) && (h.style == keywordStyle || looksLikeID(h.label)) {
		return true
	}
	if !c.inStyle(h) || isPartLabel(h.label) {
		return false
	}
	// One # also starts a comment, so it takes a word that begins like an id.
	const alike = 3
	return h.style != "#" || len(h.label) > alike && !strings.Contains(h.label, " ") &&
		slices.ContainsFunc(c.ids.IDs, func(id string) bool { return len(id) >= alike && strings.EqualFold(id[:alike], h.label[:alike]) })
}

// cut accepts h. If unsure, h may instead be a line of the answer above, and both are in doubt.
func (c *chooser) cut(h heading, unsure bool) {
	next := cut{heading: h}
	if unsure && len(c.cuts) > 0 {
		next.unsure = c.lines[h.at].number
		if above := &c.cuts[len(c.cuts)-1]; above.unsure == 0 {
			above.unsure = next.unsure
		}
	}
	c.cuts = append(c.cuts, next)
}

func (c *chooser) isOpen(task string) bool {
	return len(c.cuts) > 0 && c.cuts[len(c.cuts)-1].task == task
}

// isEmptyUpTo reports whether h is the first line of the answer above.
func (c *chooser) isEmptyUpTo(h heading) bool {
	above := c.cuts[len(c.cuts)-1]
	return above.rest == "" && c.lastText(h.at) == above.at
}

// lastText gives the index of the last line before at that is not blank, or -1.
func (c *chooser) lastText(at int) int {
	for at--; at >= 0 && c.lines[at].isBlank(); {
		at--
	}
	return at
}

// mayBeSubheading reports whether a heading in words, among numbered ones, stands above more rules.
func (c *chooser) mayBeSubheading(h heading) bool {
	next := slices.IndexFunc(c.lines[h.at+1:], func(l line) bool { return !l.isBlank() })
	return next >= 0 && hasArrow(c.lines[h.at+1+next].text) && taskid.Group(h.label) == "" && taskid.Group(c.first.label) != ""
}

// goesOn reports whether the line of h reads as the next line of the answer above: a row of a table,
// a part, or a rule for a symbol that the answer uses and does not define.
func (c *chooser) goesOn(h heading) bool {
	if len(c.cuts) == 0 || h.rest == "" || c.lines[h.at-1].isBlank() {
		return false
	}
	above := c.cuts[len(c.cuts)-1]
	if isPartLabel(h.label) {
		return h.style == ":" && above.rest == ""
	}
	head := headOf(h.rest)
	if head == "" {
		return strings.Count(h.rest, "{") > 1 && (c.isEmptyUpTo(h) || above.unsure != 0)
	}
	used := false
	for _, l := range prepend(line{text: above.rest}, c.lines[above.at+1:h.at]) {
		if headOf(l.content()) == head {
			return false
		}
		used = used || hasArrow(l.text) && strings.Contains(l.text, head)
	}
	return used
}

// headOf gives the left side of a rule, or "" if text is none.
func headOf(text string) string {
	for _, arrow := range arrows {
		if head, _, found := strings.Cut(text, arrow); found {
			if fields := strings.Fields(head); len(fields) > 0 && !strings.Contains(head, ",") {
				return fields[len(fields)-1]
			}
		}
	}
	return ""
}
