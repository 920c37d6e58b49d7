package reports

import (
	"fmt"
	"html"
	"html/template"
	"strings"

	"grade/checker"
	"grade/internal/msg"
	"grade/internal/plain"
)

// ResultHTML gives the verdict on an answer, its findings, and the answer as it was typed and as it
// was read. Like [HTML], it is a fragment for a page with the [StyleSheet]. A finding with a place
// has it in the attributes data-line or data-cell.
func ResultHTML(result *checker.Result, locale msg.Locale) template.HTML {
	return Options{Locale: locale}.resultHTML(result, max(result.Answer.Line, 1))
}

// resultHTML numbers the answer's lines from first. It is written without a template, since a
// class has tens of thousands of these.
func (o Options) resultHTML(result *checker.Result, first int) template.HTML {
	var out strings.Builder
	fmt.Fprintf(&out, `<div class="result"><p class="verdict">%s <span class="score">%s</span></p>`,
		badge(result.Status, o.verdict(result)), o.html().Inline(score(result)))
	if limit := bound(result); !limit.IsZero() {
		fmt.Fprintf(&out, `<p class="aside">%s</p>`, o.html().Inline(limit))
	}
	shift := first - max(result.Answer.Line, 1)
	flagged := map[int]bool{}
	for _, f := range result.Findings {
		if f.Line > 0 {
			f.Line += shift
			flagged[f.Line] = flagged[f.Line] || f.Role == checker.Mistake
		}
		o.writeFinding(&out, result.Status, f)
	}
	out.WriteString(`<div class="answer">`)
	if strings.TrimSpace(result.Answer.Text) != "" && result.Status != checker.Missing {
		o.writeTyped(&out, result, first, flagged)
	}
	if len(result.Read) > 0 {
		fmt.Fprintf(&out, `<div><p class="caption">%s</p>%s</div>`, o.say(msg.FeedbackRead), o.html().Set("", result.Read))
	}
	out.WriteString("</div></div>")
	return template.HTML(out.String())
}

func badge(status checker.Status, text string) template.HTML {
	return template.HTML(fmt.Sprintf(`<span class="badge %s">%s %s</span>`,
		html.EscapeString(string(status)), looks[status].sign, html.EscapeString(text)))
}

func (o Options) writeFinding(out *strings.Builder, status checker.Status, f checker.Finding) {
	style := styleOf(status, f)
	fmt.Fprintf(out, `<div class="finding %s"`, style.class)
	label := o.say(style.name)
	if f.Line > 0 {
		fmt.Fprintf(out, ` data-line="%d"`, f.Line)
		label += ", " + o.say(msg.FeedbackLine, msg.Int(f.Line))
	}
	if f.Cell != nil {
		fmt.Fprintf(out, ` data-cell="%d,%d"`, f.Cell[0], f.Cell[1])
	}
	text := string(o.html().Inline(f.Message))
	if f.Code == checker.CommentCode {
		text = strings.ReplaceAll(html.EscapeString(plain.Text(f.Message.In(o.Locale))), "\n", "<br>")
	}
	fmt.Fprintf(out, `><p><b>%s:</b> %s</p>%s</div>`, label, text, o.html().Set("", f.Evidence))
}

// writeTyped lists the answer's lines, and points at those with a mistake.
func (o Options) writeTyped(out *strings.Builder, result *checker.Result, first int, flagged map[int]bool) {
	const unfolded = 40 // a longer text that was understood, such as JFLAP's XML, opens on a click
	lines := strings.Split(strings.TrimRight(plain.Text(result.Answer.Text), "\n"), "\n")
	box, caption := "div", "p"
	if len(lines) > unfolded && len(result.Read) > 0 && result.Status != checker.Review {
		box, caption = "details", "summary"
	}
	fmt.Fprintf(out, `<%s><%s class="caption">%s</%[2]s><pre class="typed">`, box, caption, o.say(msg.FeedbackTyped))
	for i, line := range lines {
		class := ""
		if flagged[first+i] {
			class = ` class="flagged"`
		}
		fmt.Fprintf(out, "<span data-n=\"%d\"%s>%s\n</span>", first+i, class, html.EscapeString(line))
	}
	fmt.Fprintf(out, "</pre></%s>", box)
}
