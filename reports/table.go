package reports

import (
	"bufio"
	"slices"
	"strconv"
	"strings"

	"grade/checker"
	"grade/exercises"
	"grade/internal/document"
	"grade/internal/msg"
	"grade/internal/plain"
	"grade/reports/internal/typeset"
)

// maxHead is the widest task id that heads a column of marks when the table has to be split.
// Longer ones would leave most of each line empty.
const maxHead = 8

// writeTable prints the marks, each task's statistics, and what needs the tutor's eye.
func writeTable(w *bufio.Writer, r *checker.Results, o Options) error {
	emit(w, o.terminal().Set(r.Title, []document.Block{document.Paragraph{Text: headline(r)}}), "\n")
	if len(r.Students) > 0 {
		marks, numbered := o.fitMarks(r)
		if numbered {
			emit(w, o.say(msg.ReportNumbered), "\n\n")
		}
		if err := marks.writePanels(w, o.width()); err != nil {
			return err
		}
		emit(w, o.paint(typeset.Faint, strings.Join(typeset.Fill(o.legend(), "   ", o.width()), "\n")), "\n\n")
		if err := o.taskGrid(r, numbered).fitted(o.width()).writePanels(w, o.width()); err != nil {
			return err
		}
	}
	emit(w, o.terminal().Set("", attention(r)))
	return nil
}

func (o Options) terminal() typeset.Terminal {
	return typeset.Terminal{Locale: o.Locale, Width: o.width(), Color: o.Color}
}

// fitMarks arranges the marks for the terminal: a line a student if that fits, else a line a task
// if that fits, else a line a student in several panels, whose columns may be numbered.
func (o Options) fitMarks(r *checker.Results) (marks grid, numbered bool) {
	marks = o.markGrid(r).fitted(o.width())
	if marks.width() <= o.width() {
		return marks, false
	}
	if len(r.Students) < len(r.Tasks) {
		turned := marks.transposed()
		turned.rows[0][0] = o.say(msg.ReportTask)
		if turned.width() <= o.width() {
			return turned, false
		}
	}
	numbered = slices.ContainsFunc(r.Tasks, func(task checker.Column) bool { return typeset.Width(task.ID) > maxHead })
	if numbered {
		for t := range r.Tasks {
			marks.rows[0][1+t] = columnNumber(t)
		}
	}
	return marks, numbered
}

func columnNumber(index int) string { return "#" + strconv.Itoa(index+1) }

// markGrid has a row for each student and a column for each task.
func (o Options) markGrid(r *checker.Results) grid {
	noted := slices.ContainsFunc(r.Students, func(s checker.Student) bool { return s.Late || s.Absent })
	row := func(first string, marks []string, total, note string) []string {
		cells := slices.Concat([]string{first}, marks, []string{total})
		if noted {
			return append(cells, note)
		}
		return cells
	}
	marks := make([]string, len(r.Tasks))
	for t, task := range r.Tasks {
		marks[t] = plain.Line(task.ID)
	}
	g := grid{labels: 1, noted: noted, rows: [][]string{row(o.say(msg.ReportStudent), marks, o.say(msg.ReportTotal), o.say(msg.ReportNotes))}}
	for i := range r.Students {
		s := &r.Students[i]
		for t := range s.Results {
			marks[t] = o.paint(looks[s.Results[t].Status].color, o.mark(&s.Results[t]))
		}
		g.rows = append(g.rows, row(plain.Line(fullName(s.ID, s.Name)), marks, o.total(s), o.standing(s)))
	}
	return g
}

func (o Options) total(s *checker.Student) string {
	answers, _ := openPoints(s)
	return o.openNumber(s.Points(), answers > 0)
}

// openNumber gives points, with "+?" while a review may add to them.
func (o Options) openNumber(p exercises.Points, open bool) string {
	if open {
		return o.number(p) + "+?"
	}
	return o.number(p)
}

// taskGrid has a row for each task, with its mean and how often each status occurs.
func (o Options) taskGrid(r *checker.Results, numbered bool) grid {
	header := []string{o.say(msg.ReportTask), o.say(msg.ReportKind), o.say(msg.ReportMean), o.say(msg.ReportMax), o.say(msg.ReportShare)}
	for _, status := range statuses {
		header = append(header, looks[status].sign)
	}
	g := grid{labels: 2, rows: [][]string{header}}
	for t, task := range statistics(r) {
		row := []string{plain.Line(task.ID), task.Kind, "", o.number(task.Max), ""}
		if numbered {
			row[0] = columnNumber(t) + " " + row[0]
		}
		if len(task.points) > 0 {
			row[2], row[4] = o.number(task.points.mean()), o.say(msg.ReportPercent, msg.Int(task.points.percent(task.Max)))
		}
		for _, status := range statuses {
			count := "·"
			if n := task.count[status]; n > 0 {
				count = strconv.Itoa(n)
			}
			row = append(row, count)
		}
		g.rows = append(g.rows, row)
	}
	return g
}

// writeMarkdown prints what [writeTable] does, without a limit on the width.
func writeMarkdown(w *bufio.Writer, r *checker.Results, o Options) {
	o.Color = false
	markdown := typeset.Markdown{Locale: o.Locale}
	emit(w, markdown.Set(r.Title, []document.Block{document.Paragraph{Text: headline(r)}}), "\n")
	if len(r.Students) > 0 {
		o.markGrid(r).writeMarkdown(w)
		emit(w, typeset.EscapeMarkdown(strings.Join(o.legend(), " · ")), "\n\n")
		o.taskGrid(r, false).writeMarkdown(w)
	}
	emit(w, markdown.Set("", attention(r)))
}
