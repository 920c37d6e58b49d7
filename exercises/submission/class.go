package submission

import (
	"path/filepath"
	"slices"
	"strings"

	"grade/exercises/submission/internal/filetree"
	"grade/exercises/submission/internal/platform"
	"grade/exercises/submission/internal/taskid"
	"grade/internal/msg"
)

// A class gathers the students' entries from the paths that the tutor gave.
type class struct {
	ids      *taskid.Index
	several  bool // more than one path was given
	entries  []*entry
	warnings []Warning
}

// addPath finds the entries at a path, below any folders and zips that only wrap them.
func (c *class) addPath(root *filetree.Node, path string) error {
	allowance := classAllowance()
	if c.isOneStudent(root, allowance) {
		c.addEntries([]*filetree.Node{root}, filepath.Dir(path))
		return nil
	}
	children, err := root.Children(allowance)
	if err != nil {
		return err
	}
	before := len(c.entries)
	c.addEntries(c.unwrap(children, root.Kind == filetree.Archive, allowance), path)
	if len(c.entries) == before {
		c.warnings = append(c.warnings, Warning{Code: "no-submissions", File: root.Name, Message: msg.SubmissionNone.With(msg.Text(root.Name))})
	}
	return nil
}

// isOneStudent reports whether a path that the tutor gave is a student's own. Among several paths, a zip
// that does not open is taken for one, so that it does not stop the run.
func (c *class) isOneStudent(root *filetree.Node, allowance *filetree.Allowance) bool {
	if !isContainer(root) || c.several && isPlatformEntry(root) {
		return true
	}
	children, err := root.Children(allowance)
	if err != nil {
		return c.several
	}
	// A folder of a class may be named like one of ILIAS's, such as course_winter_sheet_3.
	_, isMoodle := platform.Moodle(root.Name)
	return isMoodle || c.isStudents(children, c.several || root.Kind == filetree.Archive)
}

// unwrap descends as long as there is only one entry and that is not a student's.
func (c *class) unwrap(children []*filetree.Node, packed bool, allowance *filetree.Allowance) []*filetree.Node {
	for range maxDepth {
		rest := slices.DeleteFunc(slices.Clone(children), isAdministrative)
		if len(rest) != 1 || !isContainer(rest[0]) || isPlatformEntry(rest[0]) {
			break
		}
		only := rest[0]
		inner, err := only.Children(allowance)
		if err != nil || !c.isWrapper(only, inner, packed, allowance) {
			break
		}
		for _, other := range children {
			if other != only {
				c.passOver(other)
			}
		}
		children, packed = inner, packed || only.Kind == filetree.Archive
	}
	return children
}

// isWrapper tells a folder around a class from the folder of a class's only student.
func (c *class) isWrapper(n *filetree.Node, inner []*filetree.Node, packed bool, allowance *filetree.Allowance) bool {
	switch {
	case holdsDownload(inner, allowance):
		return true
	case len(inner) == 0 || c.isStudents(inner, true):
		return false
	case len(inner) == 1:
		return stemOf(inner[0]) != stemOf(n) && (packed || taskid.IsGeneric(stemOf(n))) || isContainer(inner[0]) && stemOf(inner[0]) == stemOf(n)
	}
	return true
}

// isStudents reports whether children are one student's files rather than a class: they are named
// after tasks, or, if names that only say "answers" are to count, none is named after anything else.
func (c *class) isStudents(children []*filetree.Node, byGenericNames bool) bool {
	tasks, generic, others := 0, 0, 0
	for _, child := range children {
		stem := stemOf(child)
		switch task := c.ids.OfFile(stem); {
		case isPlatformEntry(child):
			return false
		case task != "" && child.Kind == filetree.File && !isDocument(child):
			if tasks++; tasks == 1 && c.answersOthers(child, task) {
				return false
			}
		case taskid.IsGeneric(stem) && (!isContainer(child) || len(children) == 1 && c.wrapsStudents(child)):
			generic++
		case taskid.IsNumber(stem) && len(c.ids.IDs) == 1:
			return false
		case !isDocument(child) || tasks == 0:
			others++
		}
	}
	return tasks > 0 && tasks >= others || byGenericNames && generic > 0 && others == 0
}

// wrapsStudents looks into a folder such as "sheet1" that is all there is in its parent.
func (c *class) wrapsStudents(n *filetree.Node) bool {
	for range maxDepth {
		inner, err := n.Children(studentAllowance())
		if err != nil {
			return false
		}
		if len(inner) != 1 || inner[0].Kind != filetree.Folder || !taskid.IsGeneric(inner[0].Name) {
			return !slices.ContainsFunc(inner, isContainer) && c.isStudents(inner, true)
		}
		n = inner[0]
	}
	return false
}

// answersOthers reports whether a file that is named like a task is a whole submission, as when
// students are numbered.
func (c *class) answersOthers(n *filetree.Node, task string) bool {
	for id, answer := range loneEntry(n).read(c.ids)[0].Answers {
		if id != task && answer.Obstacle == nil {
			return true
		}
	}
	return false
}

// addEntries takes each node as a student's. place tells equal names in different folders apart.
func (c *class) addEntries(nodes []*filetree.Node, place string) {
	recognise := recogniser(nodes)
	for _, n := range nodes {
		e := recognise(n)
		switch {
		case e != nil:
		case isAdministrative(n) && len(nodes) > 1 && isForStaff(n, nodes):
			c.passOver(n)
			continue
		default:
			e = plainEntry(n)
			e.place = place
		}
		c.entries = append(c.entries, e)
	}
}

// isAdministrative reports whether n may be a note or a list that lies beside the submissions.
func isAdministrative(n *filetree.Node) bool {
	return n.Kind == filetree.File && (strings.EqualFold(stemOf(n), "readme") || slices.Contains([]string{".xlsx", ".xls"}, filepath.Ext(n.Name)))
}

// isForStaff tells the spreadsheet of a download from a student's own.
func isForStaff(n *filetree.Node, siblings []*filetree.Node) bool {
	return !isDocument(n) || isILIAS(siblings)
}

func (c *class) passOver(n *filetree.Node) {
	c.warnings = append(c.warnings, Warning{Code: "passed-over", File: n.Name, Message: msg.SubmissionPassedOver.With(msg.Text(n.Name))})
}
