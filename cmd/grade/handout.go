package main

import (
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"grade/checker"
	"grade/internal/document"
	"grade/internal/msg"
	"grade/reports"
)

func (a *app) handout() *cobra.Command {
	var (
		format  reports.Format
		student string
	)
	command := &cobra.Command{
		Use:   "handout SHEET",
		Short: a.say(msg.AboutHandout),
		Long:  a.say(msg.AboutHandoutLong),
		Example: `  grade handout sheet.yaml > students/sheet.yaml
  grade handout sheet.yaml --format latex > exercises.tex`,
		Args: asInUsage,
		RunE: func(_ *cobra.Command, args []string) error {
			sheet, err := a.load(args[0])
			if err != nil {
				return err
			}
			a.warn(sheet.Warnings)
			if format == formatYAML {
				return a.printCopy(sheet, student)
			}
			tasks, err := tasksFor(sheet, student)
			if err != nil {
				return err
			}
			if format == reports.FormatJSON {
				return reports.StatementsJSON(a.stdout, titleFor(sheet, student), tasks, a.locale())
			}
			var blocks []document.Block
			for _, task := range tasks {
				blocks = append(append(blocks, task.Heading()), task.Statement()...)
				if labels := labelsOf(task); len(labels) > 0 {
					blocks = append(blocks, document.Paragraph{Text: msg.HandoutLabels.With(msg.Formals(labels))})
				}
			}
			return reports.Render(a.stdout, titleFor(sheet, student), blocks, format, a.options())
		},
	}
	a.formatFlag(command, &format, formatYAML, reports.FormatTable, reports.FormatMarkdown, reports.FormatHTML, reports.FormatLaTeX, reports.FormatJSON)
	a.studentFlag(command, &student)
	return command
}

// labelsOf gives the labels of an answer's parts, as its blank form has them.
func labelsOf(task *checker.Task) []string {
	var labels []string
	for _, line := range strings.Fields(task.Input().Blank) {
		if strings.HasSuffix(line, ":") {
			labels = append(labels, line)
		}
	}
	return labels
}

// printCopy leaves generated tasks to be generated, unless the copy is for one student.
func (a *app) printCopy(sheet *checker.Sheet, student string) error {
	written := slices.Clone(sheet.Tasks)
	if student != "" {
		for i, task := range sheet.TasksFor(student) {
			written[i] = task.Task
		}
	}
	text, err := sheet.StudentCopy(written)
	if err != nil {
		return err
	}
	return a.print(string(text))
}
