package answerfile

import (
	"regexp"
	"slices"
	"strings"
	"sync"
	"unicode"

	"grade/exercises/internal/charset"
	"grade/exercises/internal/typed"
	"grade/exercises/submission/internal/taskid"
)

// A style is the look of a heading: its ornament ("##", "**"), or else the sign after its id (")", ":").
type style string

const (
	keywordStyle style = "keyword" // "Aufgabe 1a", whatever surrounds it
	spacedStyle  style = " "       // "1a S -> a"
	answerStyle  style = "answer"  // "Answer 2", which may as well be the answer to a choice
)

// A heading is a line that may start an answer.
type heading struct {
	at       int // index of the line
	indent   int
	style    style
	ornate   bool   // set off by an ornament or a keyword
	keyword  string // in lower case
	label    string // the id as typed
	task     string // empty if the sheet has no such id
	rest     string
	titled   bool // rest is more likely a title than the answer
	running  bool // it may be a sentence: "Task 2 is similar"
	counting bool // its number goes on from that of the line before, or starts at 1 within an answer
}

var (
	latexHeading = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`^\\(?:(?:sub)*section|paragraph|textbf)\*?\{([^{}]*)\}(.*)$`)
	})
	pointsNote = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`(?i)^[(\[]\s*[\d.,+ ]+\s*(?:p|pt|pts|pkt|points?|punkte?|marks?)\.?\s*[)\]]\s*:?\s*`)
	})
)

// cutOrnament removes the marks of Markdown, LaTeX or a banner from a line.
func cutOrnament(content string) (text string, ornament style) {
	switch c := content[:1]; {
	case c == "#":
		text = strings.TrimLeft(content, "#")
		ornament = style(content[:len(content)-len(text)])
		content = strings.TrimSpace(strings.TrimSuffix(text, " "+string(ornament)))
	case c == `\`:
		if match := latexHeading().FindStringSubmatch(content); match != nil {
			return match[1] + match[2], `\`
		}
	case strings.ContainsAny(c, "=-/%") && strings.HasPrefix(content, c+c):
		return strings.Trim(content, c+" "), style(c + c)
	}
	for _, mark := range []string{"**", "__"} {
		if strings.HasPrefix(content, mark) && strings.Contains(content[2:], mark) {
			content = strings.Replace(content[2:], mark, "", 1)
			if ornament == "" {
				ornament = "**"
			}
		}
	}
	return content, ornament
}

// readHeading tells whether l looks like a heading. group is the number of the exercise at hand, under
// which "b)" may stand for a task.
func readHeading(l line, group string, ids *taskid.Index) (heading, bool) {
	content := l.content()
	if content == "" {
		return heading{}, false
	}
	h := heading{indent: charset.Width(strings.TrimSuffix(l.text, strings.TrimLeftFunc(l.text, charset.IsBlank)))}
	content, h.style = cutOrnament(content)
	if rest, found := taskid.CutKeyword(content); found && (h.style != "" || taskid.Group(rest) != "" || content[0] < 'a' || content[0] > 'z') {
		if named := (heading{indent: h.indent, style: keywordStyle, ornate: true}); named.findLabel(rest, "", ids) {
			named.keyword = strings.ToLower(strings.TrimSpace(content[:len(content)-len(rest)]))
			if h.style == "" {
				named.running, named.titled = named.titled && named.rest != "", false
				if named.keyword == "answer" || named.keyword == "antwort" {
					named.style = answerStyle
				}
			}
			return named, true
		}
	}
	h.ornate = h.style != ""
	if bullet := content[:min(2, len(content))]; !h.ornate && (bullet == "- " || bullet == "* ") {
		found := h.findLabel(content[2:], group, ids) && h.style != "" && h.style != spacedStyle
		h.style = style(bullet) + h.style
		return h, found
	}
	if h.findLabel(content, group, ids) {
		return h, true
	}
	h.label = content
	return h, strings.HasPrefix(string(h.style), "#") && content != ""
}

// findLabel looks for the longest start of text that names a task, or failing that looks like an id.
func (h *heading) findLabel(text, group string, ids *taskid.Index) bool {
	ends := labelEnds(text)
	for _, known := range []bool{true, false} {
		for _, end := range slices.Backward(ends) {
			label := strings.TrimLeft(text[:end], "([")
			task := h.taskOf(label, group, ids)
			if known && task == "" || !known && !looksLikeID(label) {
				continue
			}
			if h.takeRest(label, text[end:], text[0]) {
				h.label, h.task = label, task
				return true
			}
		}
	}
	return false
}

func (h *heading) taskOf(label, group string, ids *taskid.Index) string {
	task := ids.Match(label)
	if task == "" && h.ornate {
		task = ids.MatchShort(label)
	}
	// Capitals are left to the rules of a grammar.
	if task == "" && group != "" && (len(label) == 1 && unicode.IsLower(rune(label[0])) || slices.Contains([]string{"ii", "iii", "iv"}, label)) {
		task = ids.Match(group + " " + label)
	}
	return task
}

// labelEnds gives the places at which a word ends, as far as text could be an id.
func labelEnds(text string) []int {
	const mostWords, longest = 6, 120
	var ends []int
	inWord := false
	for at, r := range text {
		wordy := unicode.IsLetter(r) || unicode.IsDigit(r)
		if inWord && !wordy {
			ends = append(ends, at)
		}
		inWord = wordy
		separates := strings.ContainsRune("._-([", r) || at > 0 && (r == ')' || charset.IsBlank(r))
		if !wordy && !separates || len(ends) == mostWords || at > longest {
			return ends
		}
	}
	if inWord {
		ends = append(ends, len(text))
	}
	return ends
}

var idShape = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`^[1-9]\d?(?:\.\d\d?)?(?:[ .]?\(?[a-z])?$`)
})

func looksLikeID(label string) bool { return label[0] <= '9' && idShape().MatchString(label) }

// takeRest checks that what follows a label closes a heading, and notes the heading's style.
func (h *heading) takeRest(label, after string, opening byte) bool {
	rest := strings.TrimLeft(after, ")].:")
	if rest == after && strings.HasPrefix(strings.TrimLeft(after, " "), ":") {
		rest = strings.TrimLeft(after, " ")[1:]
	}
	sign := strings.TrimSpace(after[:len(after)-len(rest)])
	glued := rest != "" && !charset.IsBlank(typed.FirstRune(rest))
	rest = strings.TrimFunc(rest, charset.IsBlank)
	if strings.HasPrefix(rest, "(") || strings.HasPrefix(rest, "[") {
		rest = pointsNote().ReplaceAllString(rest, "")
	}
	switch {
	case glued && (sign == "" || sign == "." || strings.HasPrefix(rest, "=")), strings.Contains(sign, "::"), strings.Contains(sign, ".."):
		return false
	case sign == "" && rest != "" && !h.ornate && (label[0] > '9' || strings.Contains(label, " ")):
		return false
	case sign == "" && rest != "" && taskid.Group(label) == "" && !strings.ContainsRune("(-–—", typed.FirstRune(rest)):
		return false
	case strings.Contains(label, ") ") && (rest != "" || sign == ""), sign == "" && startsWithArrow(rest):
		return false // in "1) a, b" the a is a word
	}
	if sign == "" {
		for _, dash := range []string{"- ", "– ", "— "} {
			rest = strings.TrimPrefix(rest, dash)
		}
	}
	if !h.ornate {
		if h.style = style(sign); sign == "" && rest != "" {
			h.style = spacedStyle
		}
		if opening == '(' || opening == '[' {
			h.style = style(opening) + h.style
		}
	}
	h.rest = rest
	h.titled = h.ornate && !hasArrow(rest) && (sign == "" || strings.HasSuffix(rest, "?"))
	return true
}

func startsWithArrow(text string) bool {
	return slices.ContainsFunc(arrows, func(a string) bool { return strings.HasPrefix(text, a) })
}

// isBare reports whether nothing marks the id as one.
func (h heading) isBare() bool { return h.style == "" || h.style == spacedStyle }

// standsOut reports whether no line of an answer would look like this heading. One # also starts a comment.
func (h heading) standsOut() bool { return h.ornate && h.style != "#" && h.style != answerStyle }

// isWeak reports whether the heading could as well number a rule or label a part of an answer.
func (h heading) isWeak() bool {
	return !h.standsOut() && mayLabelContent(h.label) && !h.isPart()
}

// isPart reports whether the heading is a letter that stands for a task of the exercise at hand.
func (h heading) isPart() bool {
	return h.task != "" && taskid.Group(h.task) != "" && taskid.Group(h.label) == "" && h.style != "" && h.style != ":"
}
