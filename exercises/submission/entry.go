package submission

import (
	"cmp"
	"fmt"
	"maps"
	"path/filepath"
	"slices"

	"grade/exercises/submission/internal/filetree"
	"grade/exercises/submission/internal/taskid"
	"grade/internal/msg"
)

// An entry is the files of one student, or of one team, before they are read.
type entry struct {
	owners  []Submission // without answers
	sources []source
	place   string // the folder that holds an entry of no platform
}

// A source is a file, folder or zip of an entry.
type source struct {
	node *filetree.Node
	name string // what the student called it; empty if its name is the student's
}

func plainEntry(n *filetree.Node) *entry {
	return &entry{owners: []Submission{{ID: stemOf(n)}}, sources: []source{{n, ""}}}
}

// loneEntry is for a student's own call, in which a file may be named after its task.
func loneEntry(n *filetree.Node) *entry {
	if e := recogniser([]*filetree.Node{n})(n); e != nil {
		return e
	}
	e := plainEntry(n)
	if !isContainer(n) {
		e.sources[0].name = n.Name
	}
	return e
}

// read gives a submission for each owner.
func (e *entry) read(ids *taskid.Index) []Submission {
	c := collector{ids: ids, platform: e.owners[0].Platform, allowance: studentAllowance(), textLeft: maxText}
	for _, s := range e.sources {
		defer s.node.Close()
		c.list(s, len(e.sources) > 1)
	}
	c.readFiles()
	answers := c.settle()
	c.stamp(answers)
	submissions := slices.Clone(e.owners)
	for i := range submissions {
		s := &submissions[i]
		s.Name, s.Late = cmp.Or(s.Name, c.name), s.Late || c.late
		s.Answers, s.Warnings = answers, slices.Concat(s.Warnings, c.warnings)
		if i > 0 {
			s.Answers = maps.Clone(answers)
		}
	}
	return submissions
}

// distinct joins the entries that are one student's, and gives the others different ids. One name in
// one folder is one student, as is one id of a platform.
func distinct(entries []*entry) []*entry {
	type identity struct {
		platform  Platform
		place, id string
	}
	var joined []*entry
	known, uses := map[identity]*entry{}, map[string]int{}
	for _, e := range entries {
		who := identity{e.owners[0].Platform, e.place, e.owners[0].ID}
		if first := known[who]; first != nil && len(e.owners) == 1 && len(first.owners) == 1 {
			first.join(e)
			continue
		}
		known[who], joined = e, append(joined, e)
		for _, owner := range e.owners {
			uses[owner.ID]++
		}
	}
	kept := map[string]bool{} // uploads need a platform's id unchanged, so its first holder keeps it
	for _, e := range joined {
		for i := range e.owners {
			if owner := &e.owners[i]; owner.Platform != "" && !kept[owner.ID] {
				kept[owner.ID] = true
			} else if uses[owner.ID] > 1 {
				e.rename(owner, uses)
			}
		}
	}
	return joined
}

func (e *entry) join(other *entry) {
	owner := &e.owners[0]
	owner.Late = owner.Late || other.owners[0].Late
	if owner.Platform == "" {
		first, second := e.sources[0].node.Name, other.sources[0].node.Name
		owner.Warnings = append(owner.Warnings, Warning{Code: "joined-entries", File: second, Message: msg.SubmissionJoined.With(msg.Text(first), msg.Text(second))})
	}
	e.sources = append(e.sources, other.sources...)
}

// rename adds to an id that is taken the folder that the entry came from.
func (e *entry) rename(owner *Submission, uses map[string]int) {
	from := cmp.Or(owner.Group, string(owner.Platform), filepath.Base(e.place))
	id := fmt.Sprintf("%s (%s)", owner.ID, from)
	for n := 2; uses[id] > 0; n++ {
		id = fmt.Sprintf("%s (%s %d)", owner.ID, from, n)
	}
	uses[id]++
	owner.Warnings = append(owner.Warnings, Warning{Code: "same-id", File: e.sources[0].node.Name, Message: msg.SubmissionSameID.With(msg.Text(owner.ID), msg.Text(id))})
	owner.ID = id
}
