package checker

import (
	"slices"
	"strconv"
	"strings"

	"grade/exercises"
	"grade/exercises/marks"
	"grade/exercises/submission"
	"grade/internal/msg"
	"grade/internal/typo"
)

// CommentCode is the code of a finding that holds a tutor's comment.
const CommentCode = "comment"

// ApplyMarks gives the tutor the last word: it sets the points and adds the comments of a marks
// file. A student's own mark beats that of a group. What is not applied, such as a mark for an
// answer that has changed since, becomes one of the [Results.Warnings].
func (r *Results) ApplyMarks(file *marks.File) {
	m := marker{Results: r, path: file.Path, students: map[string]int{}, groups: map[int]map[string][]int{}, claims: map[answerAt][]*marks.Mark{}}
	for i := range r.Students {
		m.students[r.Students[i].ID] = i
	}
	for i := range file.Marks {
		m.claim(&file.Marks[i])
	}
	for _, d := range m.doubts {
		if !slices.ContainsFunc(m.claims[d.answer], d.settledBy) {
			m.warn(d.code, d.line, d.message)
		}
	}
	for i := range r.Students {
		for t := range r.Tasks {
			m.settle(answerAt{i, t})
		}
	}
	slices.SortStableFunc(m.warnings, func(a, b submission.Warning) int { return a.Line - b.Line })
	r.Warnings = slices.Concat(r.Warnings, m.warnings)
}

type answerAt struct{ student, task int }

// A marker first finds the answers that each mark is for, and changes results only then, so that
// the order of the marks has no effect on the groups.
type marker struct {
	*Results
	path     string
	students map[string]int
	groups   map[int]map[string][]int // for a task, the members by key
	claims   map[answerAt][]*marks.Mark
	doubts   []markDoubt
	warnings []submission.Warning
}

// A markDoubt is a warning about one answer, which another mark may make needless.
type markDoubt struct {
	answer    answerAt
	code      string
	line      int
	message   msg.Message
	settledBy func(*marks.Mark) bool
}

func (m *marker) warn(code string, line int, message msg.Message) {
	m.warnings = append(m.warnings, submission.Warning{Code: code, File: m.path, Line: line, Message: message})
}

func (m *marker) result(a answerAt) *Result { return &m.Students[a.student].Results[a.task] }

func setsOwnPoints(mark *marks.Mark) bool { return mark.Group == "" && mark.Points != nil }

// claim records the answers that a mark is for.
func (m *marker) claim(mark *marks.Mark) {
	task := slices.IndexFunc(m.Tasks, func(c Column) bool { return c.ID == mark.Task })
	if task < 0 {
		ids := make([]string, len(m.Tasks))
		for t, column := range m.Tasks {
			ids[t] = column.ID
		}
		m.warn("mark-unknown-task", mark.Line, msg.MarksUnknownTask.With(msg.Formal(mark.Task), msg.Formal(typo.Nearest(mark.Task, ids))))
		return
	}
	if limit := m.Tasks[task].Max; mark.Points != nil && *mark.Points > limit {
		m.warn("mark-too-high", mark.Line, msg.MarksTooMany.With(msg.Decimal(mark.Points.String()), msg.Decimal(limit.String()), msg.Text(mark.Task)))
		return
	}
	group := m.group(task, mark.Group)
	for _, member := range mark.Members {
		m.claimMember(mark, member, task, group)
	}
	if len(mark.Members) == 0 && len(group) == 0 {
		m.warn("mark-unknown-group", mark.Line, msg.MarksUnknownGroup.With(msg.Text(mark.Task), msg.Formal(mark.Group)))
	}
	listed := map[string]bool{}
	for _, member := range mark.Members {
		listed[member.Student] = true
	}
	for _, student := range group {
		answer, id := answerAt{student, task}, m.Students[student].ID
		if len(mark.Members) == 0 {
			m.claims[answer] = append(m.claims[answer], mark)
		} else if !listed[id] {
			entry := strconv.Quote(id) + ": " + marks.Digest(m.result(answer).Answer)
			m.doubt(mark, answer, "mark-newcomer", mark.Line, msg.MarksNewcomer.With(msg.Text(id), msg.Text(mark.Task), msg.Formal(entry)))
		}
	}
}

func (m *marker) claimMember(mark *marks.Mark, member marks.Member, task int, group []int) {
	student, known := m.students[member.Student]
	if !known {
		m.warn("mark-unknown-student", member.Line, msg.MarksUnknownStudent.With(msg.Formal(member.Student)))
		return
	}
	answer, who, id := answerAt{student, task}, msg.Text(member.Student), msg.Text(mark.Task)
	if now := marks.Digest(m.result(answer).Answer); member.Digest != "" && member.Digest != now {
		m.doubt(mark, answer, "mark-changed-answer", member.Line, msg.MarksChanged.With(who, id, msg.Formal(now)))
		return
	}
	m.claims[answer] = append(m.claims[answer], mark)
	// A mended sheet or a later release may judge the answer otherwise. Equal answers fall apart
	// as a group when the one that names it changes, which is told already.
	if _, inside := slices.BinarySearch(group, student); !inside && mark.Group != "" && !strings.HasPrefix(mark.Group, sameAs) {
		m.doubt(mark, answer, "mark-left-group", member.Line, msg.MarksLeftGroup.With(who, id, msg.Formal(mark.Group)))
	}
}

// doubt warns, unless the tutor has marked the answer anew: by itself, or under the same group.
func (m *marker) doubt(mark *marks.Mark, answer answerAt, code string, line int, message msg.Message) {
	m.doubts = append(m.doubts, markDoubt{answer, code, line, message, func(other *marks.Mark) bool {
		return other != mark && (setsOwnPoints(other) || mark.Group != "" && other.Group == mark.Group)
	}})
}

// group gives the members of a group. Equal answers go by the digest of any one of them.
func (m *marker) group(task int, key string) []int {
	if key == "" {
		return nil
	}
	if m.groups[task] == nil {
		byKey := map[string][]int{}
		for _, group := range m.Groups(task) {
			byKey[group.Key] = group.Members
			if group.Mistakes == nil {
				for _, student := range group.Members {
					byKey[m.result(answerAt{student, task}).sameKey()] = group.Members
				}
			}
		}
		m.groups[task] = byKey
	}
	return m.groups[task][key]
}

// settle applies the marks that claim an answer.
func (m *marker) settle(answer answerAt) {
	claims := m.claims[answer]
	if slices.ContainsFunc(claims, setsOwnPoints) {
		claims = slices.DeleteFunc(claims, func(mark *marks.Mark) bool { return mark.Group != "" })
	}
	var decisive *marks.Mark
	for _, mark := range claims {
		switch {
		case mark.Points == nil:
		case decisive == nil:
			decisive = mark
		case *mark.Points != *decisive.Points:
			m.warn("mark-conflict", mark.Line, msg.MarksConflict.With(msg.Int(decisive.Line), msg.Text(m.Students[answer.student].ID), msg.Text(mark.Task)))
			return
		}
	}
	result := m.result(answer)
	if decisive != nil {
		result.setByHand(*decisive.Points)
	}
	said := map[string]bool{"": true}
	for _, mark := range claims {
		if !said[mark.Comment] {
			said[mark.Comment] = true
			result.Findings = append(slices.Clip(result.Findings), Finding{Code: CommentCode, Role: Remark, Message: msg.Of(msg.Text(mark.Comment))})
		}
	}
}

// setByHand replaces the points, and with them the findings that explained the old ones.
func (r *Result) setByHand(points exercises.Points) {
	why := msg.MarksSet.With()
	if r.Status != Review && r.Points != points {
		why = msg.MarksOverruled.With(msg.Decimal(r.Points.String()))
	}
	r.Findings = slices.DeleteFunc(slices.Clone(r.Findings), func(f Finding) bool {
		callForReview := r.Status == Review && f.Role == Mistake && f.Line == 0 && f.Word == nil && f.Cell == nil
		return f.Role == Scoring || callForReview
	})
	r.Findings = append(r.Findings, Finding{Code: "by-hand", Role: Scoring, Message: why})
	switch {
	case points == r.Max:
		r.Status = Correct
	case points > 0:
		r.Status = Partial
	case r.Status != Missing:
		r.Status = Wrong
	}
	r.Points, r.ByHand, r.Certainty, r.CheckedUpTo, r.Method = points, true, "", 0, ""
}
