package submission

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
	"sync"

	"grade/exercises/notation"
	"grade/internal/msg"
)

// settle gives each task its one answer, or the obstacle that keeps it from having one.
func (c *collector) settle() map[string]Answer {
	answers := make(map[string]Answer, len(c.found))
	if len(c.found) < len(c.ids.IDs) {
		c.doubtRunOns()
	}
	for _, task := range c.ids.IDs {
		found := c.found[task]
		if len(found) > 1 || len(c.doubts) > 0 {
			found = slices.DeleteFunc(found, func(a Answer) bool { return a.Obstacle == nil && isBlank(a.Text) })
		}
		switch d, doubted := c.doubtAbout(task); {
		case len(found) == 0 && doubted:
			d.Obstacle = refusal(d.Obstacle.Code, msg.SubmissionMayAnswer.With(d.Obstacle.Message))
			answers[task] = d.Answer
		case len(found) == 1 && doubted && d.Obstacle.Code == codeNotText && pointsElsewhere().MatchString(found[0].Text):
			found[0].Obstacle = d.Obstacle
			answers[task] = found[0]
		case len(found) > 0:
			answers[task] = agree(found)
		}
	}
	return answers
}

var runOnHeading = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`(?i)\s((?:aufgabe|task|exercise) \w{1,8})[:.)]|\s(\d\w{0,7})\)\s`)
})

// doubtRunOns notes the unanswered tasks whose heading seems to stand within a one-line answer, as
// when line breaks were lost in pasting.
func (c *collector) doubtRunOns() {
	for _, answered := range c.ids.IDs {
		for _, a := range c.found[answered] {
			if strings.Contains(a.Text, "\n") {
				continue
			}
			for _, at := range runOnHeading().FindAllStringSubmatchIndex(a.Text, len(c.ids.IDs)) {
				task := c.ids.Match(strings.Trim(a.Text[at[0]:at[1]], " :.)"))
				if before := a.Text[:at[0]]; task != "" && c.found[task] == nil && strings.Count(before, "(") <= strings.Count(before, ")") {
					a.Obstacle = refusal(codeUnclearHeading, msg.SubmissionUnclearHeading.With(msg.Int(a.Line), msg.Text(a.File)))
					c.note(doubt{task: task, Answer: a})
				}
			}
		}
	}
}

// pointsElsewhere matches a one-line answer such as "see the PDF".
var pointsElsewhere = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`(?i)^[^\n>→]{0,60}\b(?:see|siehe|pdf|scan|photo|foto|bild|picture|image|attached|attachment|anhang|jpe?g|png|docx)\b[^\n>→]{0,60}$`)
})

// doubtAbout gives the doubt that most likely hides the answer to a task.
func (c *collector) doubtAbout(task string) (doubt, bool) {
	for _, concerns := range []func(doubt) bool{
		func(d doubt) bool { return d.task == task },
		func(d doubt) bool { return d.task == "" && d.nearest == task },
		func(d doubt) bool { return d.task == "" },
	} {
		if i := slices.IndexFunc(c.doubts, concerns); i >= 0 {
			return c.doubts[i], true
		}
	}
	return doubt{}, false
}

// agree gives the one answer of several that differ at most in spacing, or else one that shows them all.
func agree(found []Answer) Answer {
	const mostShown = 4
	first := found[0]
	if len(found) == 1 {
		return first
	}
	var different []Answer
	typed, squeezed := map[string]bool{}, map[string]bool{}
	for _, a := range found {
		first.Obstacle = cmp.Or(first.Obstacle, a.Obstacle)
		if typed[a.Text] || len(different) == mostShown {
			continue
		}
		if text := squeeze(a.Text); !squeezed[text] {
			squeezed[text], different = true, append(different, a)
		}
		typed[a.Text] = true
	}
	if len(different) == 1 {
		return first
	}
	var shown msg.List
	var texts []string
	for _, a := range different {
		shown = append(shown, msg.SubmissionAnswerAt.With(msg.Formal(excerpt(a.Text)), msg.Text(a.File), msg.Int(max(a.Line, 1))))
		texts = append(texts, a.Text)
	}
	first.Text, first.Obstacle = strings.Join(texts, "\n\n"), refusal(codeTwoAnswers, msg.SubmissionTwoAnswers.With(shown))
	return first
}

// squeeze drops blank lines and the spaces that do not separate.
func squeeze(text string) string {
	var out strings.Builder
	for line := range strings.Lines(text) {
		if words := strings.Fields(line); len(words) > 0 {
			out.WriteString(strings.Join(words, " ") + "\n")
		}
	}
	return out.String()
}

// isBlank recognises a template's empty labels or grid, which are short.
func isBlank(text string) bool {
	const longest = 16 << 10
	return len(text) <= longest && notation.IsBlank(text)
}
