package roster

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"grade/exercises/submission"
	"grade/internal/msg"
)

// Apply brings a batch in line with the roster. A submission gets its person's id, name and lateness,
// a group's goes to each member, and whoever handed in nothing is added as absent. A submission that
// matches no one stays, with a warning.
func (r *Roster) Apply(b *submission.Batch) {
	m := newMatcher(r)
	var rest []submission.Submission
	// The surest matches come first, so that a looser one never takes their place.
	for _, match := range []func(submission.Submission) []int{m.byID, m.byGroup, m.byOtherID} {
		rest = nil
		for _, s := range b.Submissions {
			if people := match(s); !m.give(s, people) {
				rest = append(rest, s)
			}
		}
		b.Submissions = rest
	}
	m.shareWithinGroups()
	if len(m.given) == 0 && len(rest) > 0 {
		b.Warnings = append(b.Warnings, submission.Warning{Code: "wrong-roster", File: r.file, Message: msg.RosterMatchesNone.With(msg.Text(r.file))})
	}
	b.Submissions = nil
	for i, p := range r.People {
		s, found := m.given[i]
		if !found {
			s = r.absentee(p)
		}
		b.Submissions = append(b.Submissions, s)
	}
	for _, s := range rest {
		s.Warnings = append(slices.Clip(s.Warnings), submission.Warning{Code: "not-on-roster", File: r.file, Message: msg.RosterUnmatched.With(msg.Text(s.ID), msg.Text(r.file))})
		for m.hasID(s.ID) {
			s.EntryID = s.HandedInAs()
			s.ID += " (" + cmp.Or(s.Name, "?") + ")"
		}
		b.Submissions = append(b.Submissions, s)
	}
	slices.SortFunc(b.Submissions, func(a, b submission.Submission) int { return strings.Compare(a.ID, b.ID) })
}

// A matcher finds people by their place in the roster.
type matcher struct {
	*Roster
	ids    map[string]int
	others map[string][]int // by student number, login and e-mail address, and by id in any letter case
	groups map[string][]int // by the letters of the group's name
	given  map[int]submission.Submission
}

func newMatcher(r *Roster) *matcher {
	m := &matcher{Roster: r, ids: map[string]int{}, others: map[string][]int{}, groups: map[string][]int{}, given: map[int]submission.Submission{}}
	for i, p := range r.People {
		m.ids[p.ID] = i
		mailbox, _, _ := strings.Cut(r.Cell(p, email), "@")
		for _, id := range []string{p.ID, r.Cell(p, studentNumber), r.Cell(p, login), r.Cell(p, email), mailbox} {
			if id = loosely(id); id != "" && !slices.Contains(m.others[id], i) {
				m.others[id] = append(m.others[id], i)
			}
		}
		if name := letters(r.Cell(p, group)); name != "" {
			m.groups[name] = append(m.groups[name], i)
		}
	}
	return m
}

// loosely drops the letter case of an id, and the leading zeros that a spreadsheet drops too.
func loosely(id string) string {
	if isNumber(id) {
		return strings.TrimLeft(id, "0")
	}
	return strings.ToLower(id)
}

func (m *matcher) hasID(id string) bool { _, found := m.ids[id]; return found }

func (m *matcher) byID(s submission.Submission) []int {
	i, found := m.ids[s.ID]
	if !found || s.Platform != "" && m.Platform != "" && s.Platform != m.Platform {
		return nil
	}
	// Moodle numbers groups and participants separately, so a group's id can be somebody's. A member's
	// own entry is called "Team A-Ada Muster".
	if s.Platform == submission.Moodle && len(m.groups) > 0 {
		own := letters(m.Cell(m.People[i], group))
		name := letters(s.Name)
		if m.groups[name] != nil || m.Platform == submission.Moodle && !strings.HasPrefix(name, own) && name != letters(m.People[i].Name) && !isParticipant(s.Name) {
			return nil
		}
	}
	return []int{i}
}

// byGroup matches an entry that is named after a group. A name inside a file does not count.
func (m *matcher) byGroup(s submission.Submission) []int {
	name := s.Name
	if s.Platform == "" {
		name = s.ID
	}
	members := m.groups[letters(name)]
	if slices.ContainsFunc(members, func(i int) bool { return m.Cell(m.People[i], group) != m.Cell(m.People[members[0]], group) }) {
		// "Team 1-1" and "Team 11" have the same letters.
		return slices.DeleteFunc(slices.Clone(members), func(i int) bool { return m.Cell(m.People[i], group) != name })
	}
	return members
}

// byOtherID matches an entry that is named by a student number, a login or an e-mail address.
func (m *matcher) byOtherID(s submission.Submission) []int {
	if people := m.others[loosely(s.ID)]; s.Platform == "" && len(people) == 1 {
		return people
	}
	return nil
}

// give hands s to those of people who have no submission yet, and reports whether there was one.
func (m *matcher) give(s submission.Submission, people []int) bool {
	given := false
	for _, i := range people {
		if _, has := m.given[i]; !has {
			m.given[i], given = m.personal(s, m.People[i]), true
		}
	}
	return given
}

// shareWithinGroups gives a group's submission to the members who did not upload it. The platform must
// have named the group, since a roster's groups may as well be tutorials.
func (m *matcher) shareWithinGroups() {
	for _, i := range slices.Sorted(maps.Keys(m.given)) {
		if s := m.given[i]; s.Group != "" && s.Platform != "" && s.Platform != submission.Moodle {
			s.Entry = ""
			m.give(s, m.groups[letters(s.Group)])
		}
	}
}

func (r *Roster) personal(s submission.Submission, p Person) submission.Submission {
	if name := r.Cell(p, group); name != "" && (r.Platform == submission.Moodle || s.Platform != "" && letters(name) == letters(s.Name) || letters(name) == letters(s.ID)) {
		s.Group, s.Name = name, ""
	}
	// A spreadsheet writes ? for the letters that its code page lacks.
	if p.Name != "" && (s.Name == "" || s.Platform == "" || !strings.Contains(p.Name, "?")) {
		s.Name = p.Name
	}
	if s.ID != p.ID {
		s.EntryID = s.HandedInAs()
	}
	s.ID, s.Answers = p.ID, maps.Clone(s.Answers)
	s.Late = s.Late || r.statusHas(p, " late", "zu spät", "später")
	if r.statusHas(p, "draft", "entwurf") {
		s.Warnings = append(slices.Clip(s.Warnings), submission.Warning{Code: "draft", File: r.file, Line: p.line, Message: msg.RosterDraft.With()})
	}
	return s
}

func (r *Roster) absentee(p Person) submission.Submission {
	s := submission.Submission{ID: p.ID, Name: p.Name, Platform: r.Platform, Absent: true}
	if r.statusHas(p, "submitted for grading", "zur bewertung abgegeben") {
		s.Warnings = []submission.Warning{{Code: "not-downloaded", File: r.file, Line: p.line, Message: msg.RosterNotDownloaded.With()}}
	}
	return s
}

func (r *Roster) statusHas(p Person, phrases ...string) bool {
	text := strings.ToLower(r.Cell(p, status))
	return r.Platform == submission.Moodle && slices.ContainsFunc(phrases, func(phrase string) bool { return strings.Contains(text, phrase) })
}
