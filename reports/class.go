package reports

import (
	"bytes"
	"crypto/sha256"
	"encoding/base64"
	"fmt"
	"html/template"
	"net/url"
	"strconv"
	"strings"

	"grade/checker"
	"grade/internal/msg"
	"grade/internal/plain"
)

// A classPage is the tutor's page. Its tables and lists are plain HTML; the answers travel as
// data, from which a script shows one at a time.
type classPage struct {
	frame
	Words           map[string]string
	Sheet, Headline string
	Chart           *chart
	Concerns        []concernSection
	WarningsHeading string
	Warnings        []template.HTML
	Legend          []string
	Batch           int // rows that are shown at first, and added on scrolling
	Rows            []classRow
	Tasks           []taskCard
	Data, Script    template.JS
}

const rowsAtOnce = 100

type concernSection struct {
	Heading string
	Groups  foldedGroups
}

type classRow struct {
	Name, Standing, Page string
	Cells                template.HTML
}

type taskCard struct {
	ID, Heading, Kind, Mean string
	Chart                   *chart
	Counts                  []template.HTML
	Mistakes, Same          foldedGroups
}

var classWords = map[string]*msg.Template{
	"Marks": msg.ClassMarks, "Student": msg.ReportStudent, "Total": msg.ReportTotal, "Tasks": msg.ReportTasks,
	"Filter": msg.ClassFilter, "Mistakes": msg.ClassMistakes, "NoMistakes": msg.ClassNoMistakes, "Same": msg.ClassSame,
	"Previous": msg.ClassPrevious, "Next": msg.ClassNext, "Close": msg.ClassClose, "Copy": msg.ClassCopy, "Copied": msg.ClassCopied,
	"MarkAnswer": msg.ClassMarkAnswer, "MarkGroup": msg.ClassMarkGroup, "Statement": msg.FeedbackStatement,
	"FeedbackPage": msg.ClassFeedbackPage, "NoScript": msg.ClassNoScript,
}

// classHTML gives the tutor's page. pages has the name of each student's file in the feedback folder.
func classHTML(r *checker.Results, pages []string, o Options) ([]byte, error) {
	data := newClassData(r, o)
	page := classPage{
		frame: o.frame(r.Title + " · " + o.say(msg.ClassReport)), Words: o.words(classWords),
		Sheet: plain.Line(r.Title), Headline: headline(r).In(o.Locale), Chart: o.chart(classPoints(r), r.Max),
		Warnings: o.inlines(warnings(r)), Legend: o.legend(), Batch: rowsAtOnce, Script: template.JS(classScript),
	}
	page.WarningsHeading = o.say(msg.ReportWarningsHead, msg.Int(len(page.Warnings)))
	page.Style += template.CSS(classStyleSheet)
	sum := sha256.Sum256([]byte(classScript))
	page.Policy += "; script-src 'sha256-" + base64.StdEncoding.EncodeToString(sum[:]) + "'"
	for _, sort := range unjudged {
		if list, count := concerns(r, sort.status); count > 0 {
			page.Concerns = append(page.Concerns, concernSection{o.say(sort.heading, msg.Int(count)), data.concernGroups(list, sort.status)})
		}
	}
	for i := range r.Students {
		s := &r.Students[i]
		page.Rows = append(page.Rows, classRow{
			Name: plain.Line(fullName(s.ID, s.Name)), Standing: o.standing(s),
			Page: feedbackFolder + "/" + url.PathEscape(pages[i]), Cells: o.classCells(s, i),
		})
	}
	for t, task := range statistics(r) {
		card := o.taskCard(task)
		card.Mistakes, card.Same = data.taskGroups(t)
		page.Tasks = append(page.Tasks, card)
	}
	var err error
	if page.Data, err = data.script(); err != nil {
		return nil, err
	}
	var out bytes.Buffer
	err = templates().ExecuteTemplate(&out, "class", page)
	return out.Bytes(), err
}

// classCells gives a student's marks, each with the value that it sorts by. They hold no user's text.
func (o Options) classCells(s *checker.Student, index int) template.HTML {
	var out strings.Builder
	for t := range s.Results {
		result := &s.Results[t]
		value := result.Points
		switch result.Status {
		case checker.Missing:
			value = -1
		case checker.Review:
			value = -2
		}
		fmt.Fprintf(&out, `<td class="%s" data-v="%d"><a href="#answer-%d-%d">%s</a></td>`, result.Status, int64(value), index, t, o.mark(result))
	}
	fmt.Fprintf(&out, `<td class="sum" data-v="%d">%s</td>`, int64(s.Points()), o.total(s))
	return template.HTML(out.String())
}

func (o Options) taskCard(task taskStatistics) taskCard {
	id := plain.Line(task.ID)
	card := taskCard{ID: id, Heading: o.say(msg.FeedbackTask, msg.Text(id)), Kind: task.Kind, Chart: o.chart(task.points, task.Max)}
	if len(task.points) > 0 {
		card.Mean = o.say(msg.ClassMeanOf, decimal(task.points.mean()), decimal(task.Max), msg.ReportPercent.With(msg.Int(task.points.percent(task.Max))))
	}
	for _, status := range statuses {
		if n := task.count[status]; n > 0 {
			card.Counts = append(card.Counts, badge(status, strconv.Itoa(n)+" "+o.say(looks[status].name)))
		}
	}
	return card
}
