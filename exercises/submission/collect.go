package submission

import (
	"cmp"
	"fmt"
	"path"
	"slices"
	"strings"

	"grade/exercises/submission/internal/answerfile"
	"grade/exercises/submission/internal/filetree"
	"grade/exercises/submission/internal/htmltext"
	"grade/exercises/submission/internal/taskid"
	"grade/internal/msg"
	"grade/internal/plain"
)

// The codes of obstacles. Warnings of the same cause have the same code.
const (
	codeTwoAnswers     = "two-answers"
	codeUnclearHeading = "unclear-heading"
	codeUnknownTask    = "unknown-task"
	codeUnplacedText   = "unplaced-text"
	codeNotText        = "not-text"
	codeUnreadableFile = "unreadable-file"
	codeMissingFile    = "missing-file"
	codeReaderFault    = "reader-fault"
	codeTooLarge       = "too-large"
)

// The lengths to which a student's text is cut in a name and in a message.
const (
	longestLabel   = 80
	longestExcerpt = 300
)

// A collector gathers the answers in the files of one entry.
type collector struct {
	ids       *taskid.Index
	platform  Platform
	allowance *filetree.Allowance
	textLeft  int64
	listed    int
	sections  int

	files    []*file
	byPath   map[string]*file // also in lower case
	name     string
	late     bool
	found    map[string][]Answer
	doubts   []doubt
	warnings []Warning
}

// A doubt is something that may hold an answer and was not read as one. Its obstacle is set.
type doubt struct {
	task    string // the one that it may answer; empty if any
	nearest string // the task whose id is most like its own
	Answer
}

func (c *collector) readFiles() {
	c.found = map[string][]Answer{}
	defer func() {
		// A fault in reading one submission must not cost the class its marks.
		if fault := recover(); fault != nil {
			c.found, c.doubts = nil, nil
			c.doubt("", "", refusal(codeReaderFault, msg.SubmissionReaderFault.With(msg.Text(fmt.Sprint(fault)))))
		}
	}()
	parsed := make([]answerfile.File, len(c.files))
	for i, f := range c.files {
		parsed[i] = c.parse(f)
		for _, s := range parsed[i].Sections {
			if target := c.resolve(f, s.Link); target != nil {
				target.linked = true
			}
		}
	}
	for i, f := range c.files {
		switch {
		case f.linked && !slices.ContainsFunc(parsed[i].Sections, func(s answerfile.Section) bool { return s.Link != "" }):
		case f.fault != nil:
			c.doubt(f.task, f.path, f.fault)
		default:
			c.take(f, parsed[i])
		}
	}
}

func (c *collector) parse(f *file) answerfile.File {
	if c.load(f); f.fault != nil {
		return answerfile.File{}
	}
	if f.medium == webPage {
		var pictures bool
		if f.text, pictures = htmltext.Text(f.text, c.platform == Canvas); pictures {
			c.doubt(f.task, f.path, refusal(codeNotText, msg.SubmissionPictures.With(msg.Text(f.path))))
		}
		if f.gap.after > 0 || c.platform == Canvas && f.path == "link.html" {
			f.fault = refusal(codeNotText, msg.SubmissionNotText.With(msg.Text(f.path)))
			return answerfile.File{}
		}
	}
	owner := f.task
	if len(c.ids.IDs) == 1 {
		owner = c.ids.IDs[0]
	}
	parsed := answerfile.Parse(f.text, f.medium == yamlText, owner, c.ids)
	if len(parsed.Sections) == 1 && c.mayBeWholeSheet(f) {
		if whole, ok := answerfile.ParseNumbered(f.text, f.medium == yamlText, c.ids); ok {
			parsed = whole
		}
	}
	if c.sections+len(parsed.Sections) > len(c.ids.IDs)+maxSections {
		f.fault = refusal(codeTooLarge, msg.SubmissionTooManyHeadings.With(msg.Text(f.path), msg.Int(maxSections)))
		return answerfile.File{}
	}
	c.sections += len(parsed.Sections)
	if s := parsed.Sections; len(s) == 1 && s[0].Task == "" && s[0].Label == "" {
		s[0].Task = c.taskOfHeadless(f)
	}
	return parsed
}

// taskOfHeadless reads more into the name of a file that does not say what it answers: "anna_1a.txt",
// or "2/grammar.txt".
func (c *collector) taskOfHeadless(f *file) string {
	if task := c.ids.InFile(f.stem); task != "" {
		return task
	}
	folder := path.Base(path.Dir(f.path))
	return cmp.Or(c.ids.Match(folder), c.ids.Match(folder+" "+f.stem))
}

// mayBeWholeSheet reports whether the number in a name such as "exercise1.txt" may be the sheet's,
// because no file is named after another task.
func (c *collector) mayBeWholeSheet(f *file) bool {
	return taskid.IsNumber(f.task) && len(c.ids.IDs) > 1 &&
		!slices.ContainsFunc(c.files, func(other *file) bool { return other.task != "" && other.task != f.task })
}

func (c *collector) take(f *file, parsed answerfile.File) {
	c.name = cmp.Or(c.name, plain.Cut(plain.Line(parsed.Name), longestLabel))
	if f.gap.after > 0 {
		c.doubt(f.task, f.path, refusal(codeTooLarge, msg.SubmissionGap.With(msg.Text(f.path), msg.Int(maxWhole/megabyte), msg.Int(maxLines))))
	}
	for _, s := range parsed.Sections {
		answer := Answer{Text: s.Text, File: f.path, Line: f.gap.line(s.Line)}
		if s.Link != "" && s.Task != "" {
			answer = c.follow(f, s.Link, answer)
		}
		if len(answer.Text) > maxAnswer || strings.Contains(answer.Text, gapMark) {
			answer.Text = excerpt(strings.ReplaceAll(answer.Text[:min(len(answer.Text), 4*longestExcerpt)], gapMark, ""))
			answer.Obstacle = &Obstacle{Code: codeTooLarge, Message: msg.SubmissionAnswerTooLarge.With(msg.Int(maxAnswer/megabyte), msg.Int(maxLines/2))}
		} else if s.Unsure != 0 {
			answer.Obstacle = refusal(codeUnclearHeading, msg.SubmissionUnclearHeading.With(msg.Int(f.gap.line(s.Unsure)), msg.Text(f.path)))
		}
		if len(f.text) > maxAnswer {
			answer.Text = strings.Clone(answer.Text) // so that the rest of the file can be freed
		}
		if s.Task == "" {
			c.unplaced(s.Label, answer)
		} else if answer.Text != "" || answer.Obstacle != nil {
			c.found[s.Task] = append(c.found[s.Task], answer)
		}
	}
	// The name and the headings of a file disagree.
	if f.task != "" && !c.mayBeWholeSheet(f) && len(parsed.Sections) > 0 &&
		!slices.ContainsFunc(parsed.Sections, func(s answerfile.Section) bool { return s.Task == f.task || s.Task == "" }) {
		c.doubt(f.task, f.path, refusal(codeUnclearHeading, msg.SubmissionOtherHeading.With(msg.Text(f.path), msg.Formal(f.task))))
	}
}

// unplaced notes text that stands under an unknown id or under none.
func (c *collector) unplaced(label string, a Answer) {
	a.Obstacle = refusal(codeUnplacedText, msg.SubmissionUnplaced.With(msg.Text(a.File), msg.Formal(excerpt(a.Text))))
	nearest := ""
	if label != "" {
		nearest = c.ids.Nearest(label)
		a.Obstacle = refusal(codeUnknownTask, msg.SubmissionUnknownTask.With(msg.Formal(plain.Cut(label, longestLabel)), msg.Formal(nearest)))
	}
	c.note(doubt{nearest: nearest, Answer: a})
}

func (c *collector) doubt(task, file string, o *Obstacle) {
	if len(c.files) == 1 && o.Code == codeNotText && c.mayBeWholeSheet(c.files[0]) {
		task = ""
	}
	c.note(doubt{task: task, Answer: Answer{File: file, Obstacle: o}})
}

func (c *collector) note(d doubt) {
	c.doubts = append(c.doubts, d)
	switch {
	case len(c.warnings) < maxWarnings:
		c.warnings = append(c.warnings, Warning{Code: d.Obstacle.Code, File: d.File, Line: d.Line, Message: d.Obstacle.Message})
	case len(c.warnings) == maxWarnings:
		c.warnings = append(c.warnings, Warning{Code: "more-warnings", Message: msg.SubmissionMoreWarnings.With(msg.Int(maxWarnings))})
	}
}

// excerpt gives the start of a text on one line.
func excerpt(text string) string {
	return strings.Clone(plain.Cut(strings.ReplaceAll(plain.Cut(strings.ToValidUTF8(text, ""), 2*longestExcerpt), "\n", " ⏎ "), longestExcerpt))
}
