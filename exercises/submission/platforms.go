package submission

import (
	"slices"

	"grade/exercises/submission/internal/filetree"
	"grade/exercises/submission/internal/platform"
)

// recogniser gives the function that makes an entry of a platform's node, and nil of any other.
// Moodle's names are unmistakable; those of Canvas and ILIAS count only among their like.
func recogniser(nodes []*filetree.Node) func(*filetree.Node) *entry {
	canvas, ilias := isCanvas(nodes), isILIAS(nodes)
	return func(n *filetree.Node) *entry {
		if named, ok := platform.Moodle(n.Name); ok {
			return platformEntry(Moodle, named, n)
		}
		if named, ok := platform.Canvas(n.Name); ok && canvas && n.Kind != filetree.Folder {
			return platformEntry(Canvas, named, n)
		}
		if !ilias || n.Kind != filetree.Folder {
			return nil
		}
		if named, ok := platform.ILIAS(n.Name); ok {
			return platformEntry(ILIAS, named, n)
		}
		return teamEntry(n)
	}
}

func platformEntry(p Platform, named platform.Entry, n *filetree.Node) *entry {
	owner := Submission{ID: named.ID, Name: named.Name, Platform: p, Entry: named.Prefix, Late: named.Late}
	return &entry{owners: []Submission{owner}, sources: []source{{n, named.File}}}
}

// teamEntry gives all members of an ILIAS team the files that any of them uploaded.
func teamEntry(n *filetree.Node) *entry {
	if !platform.IsTeam(n.Name) {
		return nil
	}
	members, err := n.Children(studentAllowance())
	if err != nil {
		return nil
	}
	e := &entry{sources: []source{{n, ""}}}
	for _, member := range members {
		if named, ok := platform.ILIAS(member.Name); ok && member.Kind == filetree.Folder {
			e.owners = append(e.owners, Submission{ID: named.ID, Name: named.Name, Platform: ILIAS, Entry: named.Prefix, Group: n.Name})
		}
	}
	if len(e.owners) == 0 {
		return nil
	}
	return e
}

// isCanvas reports whether most nodes have Canvas's names, and no id comes with two names.
func isCanvas(nodes []*filetree.Node) bool {
	names, count := map[string]string{}, 0
	for _, n := range nodes {
		if named, ok := platform.Canvas(n.Name); ok && n.Kind != filetree.Folder {
			if name, seen := names[named.ID]; seen && name != named.Name {
				return false
			}
			names[named.ID] = named.Name
			count++
		}
	}
	return 2*count >= len(nodes) && count > 0
}

// isILIAS reports whether most folders are those of teams or of people with different ids.
func isILIAS(nodes []*filetree.Node) bool {
	ids, count, others := map[string]bool{}, 0, 0
	for _, n := range nodes {
		named, ok := platform.ILIAS(n.Name)
		switch {
		case n.Kind != filetree.Folder:
			if !isAdministrative(n) {
				others++
			}
		case ok && ids[named.ID]:
			return false
		case ok || teamEntry(n) != nil:
			ids[named.ID] = true
			count++
		default:
			others++
		}
	}
	return count > 0 && count >= others
}

func isPlatformEntry(n *filetree.Node) bool { return recogniser([]*filetree.Node{n})(n) != nil }

// holdsDownload reports whether a platform's entries are among nodes or below their only folder.
func holdsDownload(nodes []*filetree.Node, allowance *filetree.Allowance) bool {
	for range maxDepth {
		if recognise := recogniser(nodes); slices.ContainsFunc(nodes, func(n *filetree.Node) bool { return recognise(n) != nil }) {
			return true
		}
		nodes = slices.DeleteFunc(slices.Clone(nodes), isAdministrative)
		if len(nodes) != 1 || nodes[0].Kind != filetree.Folder {
			break
		}
		nodes, _ = nodes[0].Children(allowance)
	}
	return false
}
