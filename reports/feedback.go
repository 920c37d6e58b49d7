package reports

import (
	"bufio"
	"io"
	"slices"
	"strconv"
	"strings"

	"grade/checker"
	"grade/exercises"
	"grade/exercises/submission"
	"grade/internal/document"
	"grade/internal/msg"
	"grade/internal/plain"
	"grade/reports/internal/typeset"
)

// Feedback prints one student's results for a terminal, as a compiler would: each finding with its
// place, the student's line and the evidence.
func Feedback(w io.Writer, title string, s *checker.Student, o Options) error {
	return buffered(w, func(w *bufio.Writer) error {
		if title != "" {
			emit(w, o.terminal().Set(title, nil), "\n")
		}
		if len(s.Warnings) > 0 {
			emit(w, o.warningsText(s.Warnings), "\n")
		}
		for i := range s.Results {
			text := o.resultText(&s.Results[i])
			emit(w, text)
			// Tasks of one line each form a list.
			if strings.Count(text, "\n") > 1 || i+1 == len(s.Results) || !isOneLine(&s.Results[i+1]) {
				emit(w, "\n")
			}
		}
		emit(w, o.totalText(s))
		return nil
	})
}

func isOneLine(result *checker.Result) bool {
	return len(result.Findings) == 0 && result.Certainty != checker.Bounded
}

// detail is the indentation of what belongs to a task.
const detail = "  "

func (o Options) resultText(result *checker.Result) string {
	look := looks[result.Status]
	var text strings.Builder
	text.WriteString(o.paint(look.color, look.sign) + " " + o.paint(typeset.Bold, plain.Line(o.say(msg.FeedbackTask, msg.Text(result.Task)))+":") +
		" " + o.paint(look.color, o.verdict(result)) + ", " + score(result).In(o.Locale) + "\n")
	if limit := bound(result); !limit.IsZero() {
		text.WriteString(typeset.Indent(detail, o.terminal().Narrowed(len(detail)).Lines(limit)))
	}
	quoted := checker.Finding{}
	for i, f := range result.Findings {
		if i == 0 || f.Role != checker.Scoring || quoted.Role != checker.Scoring {
			text.WriteString("\n")
		}
		text.WriteString(o.findingText(result, f, f.Line != quoted.Line || f.Column != quoted.Column))
		quoted = f
	}
	if worthReading(result) {
		text.WriteString("\n" + detail + o.paint(typeset.Faint, o.say(msg.FeedbackRead)+":") + "\n" + o.blocksText(result.Read))
	}
	return text.String()
}

// verdict names the status, and says so if a right answer is proved or the tutor marked it.
func (o Options) verdict(result *checker.Result) string {
	name := o.say(looks[result.Status].name)
	switch {
	case result.ByHand:
		return name + " (" + o.say(msg.ReportByHand) + ")"
	case result.Status == checker.Correct && result.Certainty == checker.Proved:
		return name + " (" + o.say(msg.FeedbackProved) + ")"
	}
	return name
}

func score(result *checker.Result) msg.Message {
	if result.Status == checker.Review {
		return msg.FeedbackUpTo.With(decimal(result.Max))
	}
	return msg.ReportOfPoints.With(decimal(result.Points), decimal(result.Max))
}

// bound says how far a right answer was checked, if it is not proved.
func bound(result *checker.Result) msg.Message {
	// The pumping game counts other things than lengths, and tells its bound itself.
	played := slices.ContainsFunc(result.Findings, func(f checker.Finding) bool { return f.Code == "played" })
	if result.Certainty != checker.Bounded || result.Status != checker.Correct || played {
		return msg.Message{}
	}
	return msg.FeedbackBounded.With(msg.Int(result.CheckedUpTo))
}

// worthReading reports whether the answer as it was read helps to understand the findings.
func worthReading(result *checker.Result) bool {
	return len(result.Read) > 0 && slices.ContainsFunc(result.Findings, func(f checker.Finding) bool { return f.Role != checker.Scoring })
}

// A findingStyle is how a finding is labelled in text and on pages.
type findingStyle struct {
	name  *msg.Template
	color typeset.Color
	class string
}

func styleOf(status checker.Status, f checker.Finding) findingStyle {
	switch {
	case f.Code == checker.CommentCode:
		return findingStyle{msg.FeedbackComment, typeset.Magenta, "comment"}
	case f.Role == checker.Scoring:
		return findingStyle{msg.FeedbackScoring, typeset.Faint, "scoring"}
	case f.Role == checker.Remark || status == checker.Review: // nothing is held against the answer yet
		return findingStyle{msg.FeedbackRemark, typeset.Blue, "remark"}
	case f.Code == "follow-through":
		return findingStyle{msg.FeedbackFollows, typeset.Yellow, "warning"}
	case f.Code == "mend":
		return findingStyle{msg.FeedbackHelp, typeset.Green, "help"}
	}
	return findingStyle{msg.FeedbackMistake, typeset.Red, "mistake"}
}

func (o Options) findingText(result *checker.Result, f checker.Finding, quote bool) string {
	answer, style := result.Answer, styleOf(result.Status, f)
	label := o.paint(style.color, o.say(style.name)+":") + " "
	text := typeset.Indent(detail+label, o.terminal().Narrowed(len(detail)+typeset.Width(label)).Lines(f.Message))
	if f.Line > 0 && quote {
		text = detail + o.paint(typeset.Bold, plain.Line(place(answer.File, f.Line, f.Column))+":") + "\n" + o.quote(answer, f, style.color) + text
	}
	if len(f.Evidence) > 0 {
		text += "\n" + o.blocksText(f.Evidence)
	}
	return text
}

func (o Options) blocksText(blocks []document.Block) string {
	text := o.terminal().Narrowed(len(detail)).Set("", blocks)
	return typeset.Indent(detail, strings.Split(strings.TrimRight(text, "\n"), "\n"))
}

// quote shows the student's line with a mark under the finding's place.
func (o Options) quote(answer submission.Answer, f checker.Finding, color typeset.Color) string {
	lines := strings.Split(answer.Text, "\n")
	at := f.Line - max(answer.Line, 1)
	if at < 0 || at >= len(lines) || strings.TrimSpace(lines[at]) == "" {
		return ""
	}
	number := strconv.Itoa(f.Line)
	gutter := detail + detail + strings.Repeat(" ", len(number)) + " │ "
	before, marked, after := excerpt(lines[at], f.Column, o.width()-typeset.Width(gutter))
	return o.paint(typeset.Faint, detail+detail+number+" │ ") + before + marked + after + "\n" +
		o.paint(typeset.Faint, gutter) + strings.Repeat(" ", typeset.Width(before)) +
		o.paint(color, strings.Repeat("^", max(typeset.Width(marked), 1))) + "\n"
}

// excerpt splits a line around the character in a column, or around all of it if the column is 0,
// and shortens it to a width.
func excerpt(line string, column, width int) (before, marked, after string) {
	runes := []rune(strings.TrimRight(plain.Line(line), " "))
	if column <= 0 {
		return "", typeset.Cut(strings.TrimSpace(string(runes)), width), ""
	}
	from, to := min(column-1, len(runes)), min(column, len(runes))
	before, marked = strings.TrimLeft(string(runes[:from]), " "), string(runes[from:to])
	if typeset.Width(string(runes)) >= width && typeset.Width(before) > width*2/3 {
		before = "…" + string(runes[max(from-width/3, 0):from])
	}
	return before, marked, typeset.Cut(string(runes[to:]), width-typeset.Width(before+marked))
}

func (o Options) warningsText(warnings []submission.Warning) string {
	var text strings.Builder
	label := o.paint(typeset.Yellow, o.say(msg.FeedbackWarning)+":") + " "
	for _, w := range warnings {
		text.WriteString(typeset.Indent(label, o.terminal().Narrowed(typeset.Width(label)).Lines(placed(w))))
	}
	return text.String()
}

func maxPoints(s *checker.Student) exercises.Points {
	var sum exercises.Points
	for i := range s.Results {
		sum += s.Results[i].Max
	}
	return sum
}

// openNotice says that the total is not final, if it is not.
func openNotice(s *checker.Student) msg.Message {
	answers, points := openPoints(s)
	if answers == 0 {
		return msg.Message{}
	}
	return msg.FeedbackOpen.With(msg.Int(answers), decimal(points))
}

func (o Options) totalText(s *checker.Student) string {
	text := o.paint(typeset.Bold, o.say(msg.ReportTotal)+": "+o.say(msg.ReportOfPoints, decimal(s.Points()), decimal(maxPoints(s)))) + "\n"
	if notice := openNotice(s); !notice.IsZero() {
		text += typeset.Indent("", o.terminal().Lines(notice))
	}
	return text
}
