package reports

import (
	"strconv"
	"strings"

	"grade/checker"
	"grade/exercises"
	"grade/exercises/submission"
	"grade/internal/msg"
	"grade/reports/internal/typeset"
)

// A look is how a status is shown: by a sign and a word, so never by colour alone.
type look struct {
	sign  string
	name  *msg.Template
	color typeset.Color
}

var statuses = []checker.Status{checker.Correct, checker.Partial, checker.Wrong, checker.Missing, checker.Unreadable, checker.Review}

var looks = map[checker.Status]look{
	checker.Correct:    {"✓", msg.ReportCorrect, typeset.Green},
	checker.Partial:    {"~", msg.ReportPartial, typeset.Yellow},
	checker.Wrong:      {"✗", msg.ReportWrong, typeset.Red},
	checker.Missing:    {"-", msg.ReportMissing, typeset.Faint},
	checker.Unreadable: {"!", msg.ReportUnreadable, typeset.Magenta},
	checker.Review:     {"?", msg.ReportReview, typeset.Cyan},
}

// byHandSign stands before points that the tutor set.
const byHandSign = "*"

func decimal(p exercises.Points) msg.Decimal { return msg.Decimal(p.String()) }

// number prints points as the locale writes them.
func (o Options) number(p exercises.Points) string { return msg.Of(decimal(p)).In(o.Locale) }

// paint colours terminal text, if colour is wanted.
func (o Options) paint(c typeset.Color, text string) string {
	if !o.Color {
		return text
	}
	return c.Paint(text)
}

// mark is a result in a few characters. An answer that was not judged shows no points.
func (o Options) mark(result *checker.Result) string {
	sign := looks[result.Status].sign
	switch {
	case result.ByHand:
		return byHandSign + o.number(result.Points) + " " + sign
	case result.Status == checker.Review || result.Status == checker.Missing:
		return sign
	}
	return o.number(result.Points) + " " + sign
}

// legend explains the signs of [Options.mark].
func (o Options) legend() []string {
	var entries []string
	for _, status := range statuses {
		entries = append(entries, looks[status].sign+" "+o.say(looks[status].name))
	}
	return append(entries, byHandSign+" "+o.say(msg.ReportByHand))
}

// standing says that a submission is late or absent, if it is.
func (o Options) standing(s *checker.Student) string {
	switch {
	case s.Absent:
		return o.say(msg.ReportAbsent)
	case s.Late:
		return o.say(msg.ReportLate)
	}
	return ""
}

// fullName gives a student's id, and the name if it says more.
func fullName(id, name string) string {
	if name == "" || name == id {
		return id
	}
	return id + " (" + name + ")"
}

// place gives file:line:column, as far as they are known.
func place(file string, line, column int) string {
	var parts []string
	if file != "" {
		parts = append(parts, file)
	}
	if line > 0 {
		parts = append(parts, strconv.Itoa(line))
		if column > 0 {
			parts = append(parts, strconv.Itoa(column))
		}
	}
	return strings.Join(parts, ":")
}

// labelled puts a label before a message, unless it is empty.
func labelled(label string, m msg.Message) msg.Message {
	if label == "" {
		return m
	}
	return msg.ReportLabelled.With(msg.Text(label), m)
}

// placed puts a warning's place before it, as far as its message does not tell that.
func placed(w submission.Warning) msg.Message {
	switch {
	case w.File == "" || !strings.Contains(w.Message.String(), w.File):
		return labelled(place(w.File, w.Line, 0), w.Message)
	case w.Line > 0:
		return msg.ReportLabelled.With(msg.FeedbackLine.With(msg.Int(w.Line)), w.Message)
	}
	return w.Message
}
