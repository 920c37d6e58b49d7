package answerfile

import (
	"slices"
	"strings"
	"unicode"

	"grade/exercises/submission/internal/taskid"
	"grade/internal/typo"
)

// An entry is a key with the lines that follow it.
type entry struct {
	task, label string
	indent      int
	head        line // what follows the colon
	body        []line
	depth       int  // indentation of the body's first line; -1 while there is none
	flush       bool // the body is not indented under its key
	list        bool // the body starts with a dash
	unsure      int
}

// An outline gathers the keys of a YAML file line by line.
type outline struct {
	ids      *taskid.Index
	declared bool // the file has an "answers:" key
	top      int  // the indentation of that key; -1 before it
	level    int  // indentation of the first task's key; -1 before it
	entries  []entry
}

func readYAML(lines []line, declared bool, ids *taskid.Index) File {
	o := outline{ids: ids, declared: declared, top: -1}
	o.restart()
	for _, l := range unfold(lines) {
		o.add(l)
	}
	var file File
	for i := range o.entries {
		o.emit(&file, &o.entries[i])
	}
	o.findBuried(&file)
	return file
}

// alignTabbedKeys moves a task's key that was indented with a tab to the depth of those indented with
// spaces, since a tab may stand for any number of them. lines are those of text with spaces only.
func alignTabbedKeys(lines []line, text string, ids *taskid.Index) {
	if !strings.Contains(text, "\n\t") {
		return
	}
	typed := split(text)
	task := func(l line) string {
		label, _, _ := cutKey(l.content())
		if !isSimpleLabel(label) || isPartLabel(label) {
			return ""
		}
		return ids.Match(label)
	}
	level, spaced := -1, map[string]bool{"": true}
	for _, l := range typed {
		if id := task(l); id != "" && l.text[0] == ' ' && (level < 0 || l.indent() == level) {
			level, spaced[id] = l.indent(), true
		}
	}
	for i, l := range typed {
		isRow := taskid.IsNumber(task(l)) && strings.Count(l.text, "{") > 1
		if level > 0 && strings.HasPrefix(l.text, "\t") && !strings.HasPrefix(l.text, "\t\t") && !spaced[task(l)] && !isRow {
			lines[i].text = strings.Repeat(" ", level) + lines[i].content()
		}
	}
}

// restart begins a document or its answers. The entry without a label takes what is under no key.
func (o *outline) restart() {
	o.level = -1
	o.entries = append(o.entries, entry{indent: -1, depth: -1})
}

func (o *outline) add(l line) {
	open := &o.entries[len(o.entries)-1]
	content, indent := l.content(), l.indent()
	outside := open.label == "" || indent <= open.indent
	switch {
	case content == "":
	case content[0] == '#' && (outside || indent < open.depth && isRemark(content)):
		return
	case indent == 0 && isDocumentMark(content, open):
		o.restart()
		return
	case o.begins(l, open):
		return
	case open.depth < 0:
		open.depth, open.flush, open.list = indent, outside, isItem(line{text: content})
		if stated := indentation(open.head.text); stated > 0 {
			open.depth = min(indent, open.indent+stated)
		}
	}
	open.body = append(open.body, l)
}

func isDocumentMark(content string, open *entry) bool {
	word, rest, _ := strings.Cut(content, " ")
	if word == "%YAML" || strings.HasPrefix(word, "```") && !open.flush && (open.label == "" || open.depth >= 0 || open.head.text != "") {
		return true
	}
	return (word == "---" || word == "...") && (rest == "" || rest[0] == '#') && (!open.flush || open.label == "")
}

// begins starts a new entry if l holds its key.
func (o *outline) begins(l line, open *entry) bool {
	content, indent := l.content(), l.indent()
	outside := open.label == "" || indent <= max(open.indent, o.level) && (open.depth < 0 || open.flush || indent < open.depth)
	// A key that is indented too far still shows if it does not fit into the answer above.
	astray := indent < open.depth || open.depth < 0 && isComplete(open.head.text)
	if !outside && !astray {
		return false
	}
	if item, isItem := strings.CutPrefix(content, "- "); isItem && (open.label == "" || indent < open.indent) {
		item = strings.TrimLeft(item, " ")
		content, indent = item, indent+len(content)-len(item)
	}
	label, rest, spaced := cutKey(content)
	if label == "" {
		label, rest = o.keyWithoutColon(content, outside)
	}
	if label == "" {
		return false
	}
	next := entry{task: o.taskOf(label), label: label, indent: indent, head: line{l.number, rest}, depth: -1}
	opens := outside && opensAnswers(line{text: content})
	if o.declared && (o.top < 0 || indent <= o.top) && (opens || isPersonal(label)) {
		next.task = "" // beside the answers, these keys keep their meaning even if a task has such an id
	}
	switch {
	case next.task != "" && (outside || !mayLabelContent(label) || isPersonal(open.label)):
		if open.flush && open.task != "" && isPartLabel(label) && !open.body[len(open.body)-1].isBlank() && !open.list {
			open.unsure, next.unsure = l.number, l.number
		}
		if o.level < 0 {
			o.level = indent
		}
	case opens:
		o.restart()
		o.top = indent
		return true
	case !outside || !spaced || open.takesLabel(label):
		return false
	}
	o.entries = append(o.entries, next)
	return true
}

func (o *outline) taskOf(label string) string {
	if hasArrow(label) || strings.ContainsAny(label, ",{|") && !slices.Contains(o.ids.IDs, label) {
		return ""
	}
	return o.ids.MatchShort(label)
}

// keyWithoutColon recognises "1a |" and "1a) text" where a key is due.
func (o *outline) keyWithoutColon(content string, outside bool) (label, rest string) {
	label, rest, _ = strings.Cut(content, " ")
	rest = strings.TrimSpace(rest)
	bare := strings.TrimRight(label, ").;")
	if !outside || o.level < 0 || o.ids.Match(bare) == "" || !isSimpleLabel(bare) {
		return "", ""
	}
	if isBlockHeader(rest) || taskid.Group(bare) != "" && !taskid.IsNumber(bare) && unicode.IsDigit(rune(bare[0])) {
		return label, rest
	}
	return "", ""
}

// takesLabel reports whether a line with an unknown key, at the depth of keys, is a line of this
// answer that lost its indentation.
func (e *entry) takesLabel(label string) bool {
	if hasArrow(label) || strings.ContainsAny(label, ",{") {
		return true
	}
	return e.task != "" && (isPartLabel(label) || e.flush && !e.list && taskid.Group(label) == "" && !isPersonal(label))
}

func isComplete(head string) bool { return head != "" && !isBlockHeader(head) && head[0] != '#' }

func opensAnswers(l line) bool {
	content := strings.TrimLeft(l.content(), "{ ")
	if content == "" || !strings.ContainsRune(`aAlLsS"'`, rune(content[0])) {
		return false
	}
	label, rest, _ := cutKey(content)
	// The singular labels a part of an answer.
	isMeant := func(key string) bool { return len(label) >= len(key) && typo.Within(1, label, key) }
	return slices.ContainsFunc([]string{"answers", "antworten", "lösungen", "solutions"}, isMeant) &&
		(!isComplete(rest) || rest[0] == '{' || rest == "[]")
}

func (o *outline) emit(file *File, e *entry) {
	switch {
	case e.task == "" && strings.EqualFold(e.label, "name") && len(trim(e.body)) == 0:
		name, _ := join(value(e.head, nil, 0, 0))
		name, _, _ = strings.Cut(name, " #")
		file.Name = strings.Join(strings.Fields(name), " ")
	case e.task == "" && isPersonal(e.label) && !slices.ContainsFunc(prepend(e.head, e.body), func(l line) bool { return hasArrow(l.text) }):
	case e.task == "" && o.emitParts(file, e):
	default:
		s := section(e.task, e.label, value(e.head, e.body, e.indent, 0))
		s.Link, s.Unsure = linkOf(e.head, e.body), e.unsure
		if s.Text != "" || s.Task != "" {
			file.Sections = append(file.Sections, s)
		}
	}
}

// emitParts reads the keys below "1:" as 1a and 1b, and those below any other unknown key as they are.
// It reports whether one of them names a task.
func (o *outline) emitParts(file *File, e *entry) bool {
	if e.label == "" || e.head.text != "" {
		return false
	}
	var parts []Section
	for body := trim(e.body); len(body) > 0; {
		first, size := body[0], 1+deeper(body[1:], body[0].indent())
		label, rest, _ := cutKey(first.content())
		if label == "" && !first.isVoid() {
			return false
		}
		task := o.ids.MatchShort(e.label + " " + label)
		if task == "" && !o.ids.IsGroup(e.label) && !mayLabelContent(label) {
			task = o.taskOf(label)
		}
		if head := (line{first.number, rest}); label != "" {
			parts = append(parts, section(task, e.label+" "+label, value(head, body[1:size], first.indent(), 0)))
			parts[len(parts)-1].Link = linkOf(head, body[1:size])
		}
		body = body[size:]
	}
	found := File{Sections: parts}.namesTask("")
	if found {
		file.Sections = append(file.Sections, parts...)
	}
	return found
}

// findBuried looks for the key of an unmentioned task inside another task's answer.
func (o *outline) findBuried(file *File) {
	mentioned := map[string]bool{"": true}
	for _, s := range file.Sections {
		mentioned[s.Task] = true
	}
	for i := 0; i < len(file.Sections) && len(mentioned) <= len(o.ids.IDs); i++ {
		s := file.Sections[i]
		if s.Task == "" || s.Unsure != 0 || !strings.Contains(s.Text, ":") {
			continue
		}
		for _, l := range splitAt(s.Text, s.Line) {
			label, _, _ := cutKey(l.content())
			if task := o.ids.Match(label); !mentioned[task] && isSimpleLabel(label) && !mayLabelContent(label) {
				mentioned[task], file.Sections[i].Unsure = true, l.number
				file.Sections = append(file.Sections, Section{Task: task, Label: label, Text: s.Text, Line: s.Line, Unsure: l.number})
			}
		}
	}
}
