package reports

import (
	"fmt"
	"slices"

	"grade/checker"
	"grade/internal/document"
	"grade/internal/msg"
)

// A summary has to fit on a screen or two; the class page has the whole lists.
const (
	maxConcerns = 20 // of one sort
	maxNamed    = 6  // students or tasks in one line
)

// unjudged are the statuses that need the tutor's eye.
var unjudged = []struct {
	status  checker.Status
	heading *msg.Template
}{{checker.Review, msg.ReportReviewHead}, {checker.Unreadable, msg.ReportUnreadHead}}

// A concern is the answers to one task that were not judged for one reason.
type concern struct {
	task     int
	reason   msg.Message
	students []int
}

func (c concern) summary(r *checker.Results) msg.Message {
	return msg.ReportConcern.With(msg.Text(r.Tasks[c.task].ID), someIDs(r, c.students), c.reason)
}

// summaries gives one line for the concerns that differ only in their task, as those about a scan do.
func summaries(r *checker.Results, list []concern) []msg.Message {
	var (
		firsts []concern
		tasks  [][]string
	)
	seen := map[string]int{}
	for _, c := range list {
		key := fmt.Sprint(c.students, c.reason)
		at, known := seen[key]
		if !known {
			at, seen[key] = len(firsts), len(firsts)
			firsts, tasks = append(firsts, c), append(tasks, nil)
		}
		tasks[at] = append(tasks[at], r.Tasks[c.task].ID)
	}
	lines := make([]msg.Message, len(firsts))
	for i, c := range firsts {
		switch len(tasks[i]) {
		case 1:
			lines[i] = c.summary(r)
		case len(r.Tasks):
			lines[i] = msg.ReportConcernAll.With(someIDs(r, c.students), c.reason)
		default:
			lines[i] = msg.ReportConcernSeveral.With(firstFew(tasks[i], func(id string) string { return id }), someIDs(r, c.students), c.reason)
		}
	}
	return lines
}

// concerns lists the answers with a status, by task and reason, and counts them.
func concerns(r *checker.Results, status checker.Status) (list []concern, answers int) {
	for t := range r.Tasks {
		byReason := map[string]int{}
		for i := range r.Students {
			result := &r.Students[i].Results[t]
			if result.Status != status {
				continue
			}
			why := reason(result)
			at, known := byReason[why.String()]
			if !known {
				at, byReason[why.String()] = len(list), len(list)
				list = append(list, concern{task: t, reason: why})
			}
			list[at].students = append(list[at].students, i)
			answers++
		}
	}
	return list, answers
}

// reason gives the finding that best explains a status.
func reason(result *checker.Result) msg.Message {
	if len(result.Findings) == 0 {
		return looks[result.Status].name.With()
	}
	first := slices.IndexFunc(result.Findings, func(f checker.Finding) bool { return f.Role == checker.Mistake })
	return result.Findings[max(first, 0)].Message
}

// warnings lists those of the batch and then those of each student.
func warnings(r *checker.Results) []msg.Message {
	var list []msg.Message
	for _, w := range r.Warnings {
		list = append(list, placed(w))
	}
	for i := range r.Students {
		for _, w := range r.Students[i].Warnings {
			list = append(list, labelled(r.Students[i].ID, placed(w)))
		}
	}
	return list
}

// attention tells what needs the tutor's eye.
func attention(r *checker.Results) []document.Block {
	var blocks []document.Block
	section := func(head *msg.Template, count int, items []msg.Message) {
		if count == 0 {
			return
		}
		if rest := len(items) - maxConcerns; rest > 1 {
			items = append(items[:maxConcerns], msg.ReportMoreLines.With(msg.Int(rest)))
		}
		blocks = append(blocks, document.Heading{Level: 3, Text: head.With(msg.Int(count))}, document.List{Items: items})
	}
	for _, sort := range unjudged {
		list, count := concerns(r, sort.status)
		section(sort.heading, count, summaries(r, list))
	}
	warned := warnings(r)
	section(msg.ReportWarningsHead, len(warned), warned)
	if len(blocks) == 0 {
		return []document.Block{document.Paragraph{Text: msg.ReportAllClear.With()}}
	}
	return blocks
}

// someIDs names the first few of the students.
func someIDs(r *checker.Results, students []int) msg.List {
	return firstFew(students, func(i int) string { return r.Students[i].ID })
}

func firstFew[T int | string](items []T, name func(T) string) msg.List {
	var list msg.List
	for _, item := range items[:min(len(items), maxNamed)] {
		list = append(list, msg.Text(name(item)))
	}
	if rest := len(items) - maxNamed; rest > 0 {
		list = append(list, msg.ReportMore.With(msg.Int(rest)))
	}
	return list
}

// headline sums up a class in one line.
func headline(r *checker.Results) msg.Message {
	totals := classPoints(r)
	if len(totals) == 0 {
		return msg.ReportNobody.With()
	}
	return msg.ReportClass.With(msg.Int(len(totals)), decimal(totals.mean()), decimal(r.Max))
}
