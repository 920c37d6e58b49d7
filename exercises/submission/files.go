package submission

import (
	"bytes"
	"errors"
	"io"
	"path"
	"strings"

	"grade/exercises/internal/charset"
	"grade/exercises/submission/internal/filetree"
	"grade/exercises/submission/internal/platform"
	"grade/exercises/submission/internal/taskid"
	"grade/internal/msg"
)

// A file is one file of an entry.
type file struct {
	node   *filetree.Node
	path   string // within the entry
	stem   string // of the student's own name for it, if it has one
	medium medium
	task   string // after which it, or its folder, is named
	linked bool   // an answer refers to it

	loaded bool
	text   string
	gap    gap
	fault  *Obstacle // why it has no text
}

// A gap is the middle of a file that is too large to be kept whole. In the text, gapMark stands for it.
type gap struct {
	after, lines int // it follows this line and holds so many
}

// gapMark cannot be typed, as a file with a NUL is not text.
const gapMark = "\x00"

// list notes the files of a source. qualify says that their paths need the source's name.
func (c *collector) list(s source, qualify bool) {
	switch {
	case !isContainer(s.node) && s.name == "":
		_, m := splitName(s.node.Name)
		c.files = append(c.files, &file{node: s.node, path: s.node.Name, medium: m})
	case s.name != "":
		c.visit(s.node, s.name, "", 0, 0)
	case qualify && c.platform == "":
		c.descend(s.node, s.node.Name, "", 0, 0)
	default:
		c.descend(s.node, "", "", 0, 0)
	}
}

// visit notes the node at a path. task is the one that its folder is named after.
func (c *collector) visit(n *filetree.Node, at, task string, depth, archives int) {
	name, late := platform.CutLate(path.Base(at))
	c.late = c.late || late && c.platform == ILIAS
	stem, m := splitName(name)
	// A folder or a scan called "1" may be the first sheet or the first page.
	if own := c.ids.OfFile(stem); own != "" && (!isNumbered(stem) || !isContainer(n) && m != document && (task == "" || taskid.IsNumber(task))) {
		task = own
	}
	if isContainer(n) {
		c.descend(n, at, task, depth, archives)
	} else {
		c.files = append(c.files, &file{node: n, path: at, stem: stem, medium: m, task: task})
	}
}

func isNumbered(stem string) bool { return strings.Trim(stem, "0123456789 ()") == "" }

func (c *collector) descend(n *filetree.Node, at, task string, depth, archives int) {
	shown := at
	if at == "" {
		shown = n.Name
	}
	if n.Kind == filetree.Archive {
		archives++
	}
	if depth >= maxDepth || archives > maxArchiveDepth {
		c.doubt(task, shown, refusal(codeTooLarge, msg.SubmissionTooDeep.With(msg.Text(shown), msg.Int(maxDepth), msg.Int(maxArchiveDepth))))
		return
	}
	children, err := n.Children(c.allowance)
	if c.listed += len(children); c.listed > maxFiles {
		c.listed, err = c.listed-len(children), filetree.ErrTooMany
	}
	if err != nil {
		c.doubt(task, shown, failure(shown, err))
		return
	}
	for _, child := range children {
		c.visit(child, path.Join(at, child.Name), task, depth+1, archives)
	}
}

func refusal(code string, m msg.Message) *Obstacle {
	return &Obstacle{Code: code, Message: m, Review: true}
}

var errFileTooLarge = errors.New("file too large")

func failure(name string, err error) *Obstacle {
	switch {
	case errors.Is(err, filetree.ErrTooMany):
		return refusal(codeTooLarge, msg.SubmissionTooManyFiles.With(msg.Text(name), msg.Int(maxFiles)))
	case errors.Is(err, filetree.ErrTooLarge):
		return refusal(codeTooLarge, msg.SubmissionTooMuch.With(msg.Text(name), msg.Int(maxUnpacked/megabyte), msg.Int(maxText/megabyte)))
	case errors.Is(err, errFileTooLarge):
		return refusal(codeTooLarge, msg.SubmissionFileTooLarge.With(msg.Text(name), msg.Int(maxFile/megabyte)))
	}
	return refusal(codeUnreadableFile, msg.SubmissionCannotOpen.With(msg.Text(name), cause(err)))
}

// load gives f its text or its fault.
func (c *collector) load(f *file) {
	if f.loaded {
		return
	}
	f.loaded = true
	forPeople := refusal(codeNotText, msg.SubmissionNotText.With(msg.Text(f.path)))
	switch {
	case f.node.Kind == filetree.Special:
		f.fault = refusal(codeUnreadableFile, msg.SubmissionNotAFile.With(msg.Text(f.path)))
		return
	case f.medium == document:
		f.fault = forPeople
		return
	}
	head, tail, skipped, err := c.readEnds(f.node)
	if err != nil {
		f.fault = failure(f.path, err)
		return
	}
	if f.text, err = charset.Decode(head); err != nil || strings.HasPrefix(f.text, `{\rtf`) {
		f.text, f.fault = "", forPeople
		return
	}
	if tail != nil {
		end, _ := charset.Decode(tail) // an end that is no text is part of the gap
		_, end, _ = strings.Cut(end, "\n")
		f.gap = gap{after: strings.Count(f.text, "\n") + 1, lines: skipped}
		f.text += gapMark + "\n" + end
	}
}

// readEnds reads a file whole into head. Of a large one it keeps both ends and counts the lines between.
func (c *collector) readEnds(n *filetree.Node) (head, tail []byte, skipped int, err error) {
	content, size, err := n.Read()
	if err != nil {
		return nil, nil, 0, err
	}
	defer func() { err = errors.Join(err, content.Close()) }()
	kept := min(size, maxWhole)
	switch {
	case size > maxFile:
		return nil, nil, 0, errFileTooLarge
	case size > c.allowance.Bytes || kept > c.textLeft:
		return nil, nil, 0, filetree.ErrTooLarge
	}
	c.allowance.Bytes, c.textLeft = c.allowance.Bytes-size, c.textLeft-kept
	// No more than size bytes are ever read, so a size that is declared too small gains nothing.
	data := make([]byte, kept)
	head = data
	var middle lineCounter
	if size > kept {
		head, tail = data[:kept/2], data[kept/2:]
	}
	if _, err = io.ReadFull(content, head); err == nil && tail != nil {
		if _, err = io.CopyN(&middle, content, size-kept); err == nil {
			_, err = io.ReadFull(content, tail)
		}
	}
	if err == nil {
		err = expectEnd(content)
	}
	return head, tail, int(middle), err
}

// expectEnd makes an archive check the entry's size and checksum.
func expectEnd(content io.Reader) error {
	n, err := content.Read(make([]byte, 1))
	if n > 0 {
		return io.ErrUnexpectedEOF
	}
	if errors.Is(err, io.EOF) {
		return nil
	}
	return err
}

type lineCounter int

func (c *lineCounter) Write(p []byte) (int, error) {
	*c += lineCounter(bytes.Count(p, []byte{'\n'}))
	return len(p), nil
}

// line gives the line of the file for a line of its text.
func (g gap) line(inText int) int {
	if inText > g.after {
		return inText + g.lines
	}
	return inText
}
