package submission

import (
	"errors"
	"path"
	"strings"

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
