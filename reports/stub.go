package reports

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"sync"

	"grade/checker"
	"grade/exercises/marks"
	"grade/internal/msg"
	"grade/internal/plain"
	"grade/reports/internal/typeset"
)

// marksStub gives a marks file with an empty entry for each answer that awaits review, and says
// how many entries it has. Answers that are the same share one.
func marksStub(r *checker.Results, o Options) (text []byte, entries int) {
	var out strings.Builder
	o.comment(&out, "", msg.MarksStubTitle.With(msg.Text(r.Title)))
	o.comment(&out, "", msg.MarksStubHelp.With())
	out.WriteString("format: 1\nmarks:\n")
	for t := range r.Tasks {
		groupOf := map[int]checker.Group{}
		for _, group := range r.Groups(t) {
			if group.Mistakes == nil && len(group.Members) > 1 {
				for _, student := range group.Members {
					groupOf[student] = group
				}
			}
		}
		for i := range r.Students {
			group, shared := groupOf[i]
			if r.Students[i].Results[t].Status != checker.Review || shared && group.Members[0] != i {
				continue
			}
			entries++
			o.stubEntry(&out, &r.Students[i].Results[t])
			if !shared {
				fmt.Fprintf(&out, "    student: %s\n    digest: %s\n", yamlText(r.Students[i].ID), marks.Digest(r.Students[i].Results[t].Answer))
				continue
			}
			fmt.Fprintf(&out, "    group: %s\n    members:\n", yamlText(group.Key))
			for _, member := range group.Members {
				fmt.Fprintf(&out, "      %s: %s\n", yamlText(r.Students[member].ID), marks.Digest(r.Students[member].Results[t].Answer))
			}
		}
	}
	if entries == 0 {
		o.comment(&out, "  ", msg.MarksStubNone.With())
	}
	return []byte(out.String()), entries
}

// stubEntry writes why an answer awaits review, the answer, and the lines to fill in.
func (o Options) stubEntry(out *strings.Builder, result *checker.Result) {
	const shownLines, width = 30, 100 // the class page has the whole answer
	out.WriteString("\n")
	o.comment(out, "  ", reason(result))
	var lines []string
	for line := range strings.Lines(strings.TrimSpace(result.Answer.Text)) {
		lines = append(lines, typeset.Fill(strings.Split(plain.Line(strings.TrimRight(line, "\n")), " "), " ", width)...)
	}
	if rest := len(lines) - shownLines; rest > 1 {
		lines = append(lines[:shownLines], o.say(msg.FeedbackMoreLines, msg.Int(rest)))
	}
	for _, line := range lines {
		commentLine(out, "  #   ", line)
	}
	fmt.Fprintf(out, "  - task: %s\n    points:   # %s\n    comment:\n", yamlText(result.Task), o.say(msg.MarksStubRange, decimal(result.Max)))
}

func (o Options) comment(out *strings.Builder, indent string, m msg.Message) {
	for _, line := range (typeset.Terminal{Locale: o.Locale, Width: defaultWidth - len(indent) - 2}).Lines(m) {
		commentLine(out, indent+"# ", line)
	}
}

// nonCharacters are those that YAML refuses even in a comment, besides control characters.
var nonCharacters = strings.NewReplacer("\ufffe", "\ufffd", "\uffff", "\ufffd")

func commentLine(out *strings.Builder, prefix, line string) {
	out.WriteString(strings.TrimRight(prefix+nonCharacters.Replace(line), " ") + "\n")
}

var bareYAML = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^[A-Za-z0-9][\w.-]*$`) })

// yamlText quotes all but the plainest text. YAML knows all of Go's escapes.
func yamlText(text string) string {
	if bareYAML().MatchString(text) {
		return text
	}
	return strconv.Quote(text)
}
