package main

import (
	"github.com/spf13/cobra"

	"grade/checker"
	"grade/exercises"
	"grade/internal/document"
	"grade/reports"
)

func (a *app) handout() *cobra.Command {
	var (
		format  reports.Format
		student string
	)
	command := &cobra.Command{
		Use:   "handout SHEET",
		Short: "Print the sheet for students, without secrets",
		Long: `Print the students' copy of a sheet, with which they can run check, template and serve. It holds no
solutions, tests or keys. With another --format, print the exercises to be read.`,
		Example: `  grade handout sheet.yaml > students/sheet.yaml
  grade handout sheet.yaml --format latex > exercises.tex`,
		Args: cobra.ExactArgs(1),
		RunE: func(_ *cobra.Command, args []string) error {
			sheet, tasks, err := a.loadFor(args[0], student)
			if err != nil {
				return err
			}
			a.warn(sheet.Warnings)
			switch format {
			case formatYAML:
				return a.printCopy(sheet, tasks)
			case reports.FormatJSON:
				return reports.StatementsJSON(a.stdout, sheet.Title, tasks, a.locale())
			}
			var blocks []document.Block
			for _, task := range tasks {
				blocks = append(append(blocks, task.Heading()), task.Statement()...)
			}
			return reports.Render(a.stdout, sheet.Title, blocks, format, a.options())
		},
	}
	formatFlag(command, &format, formatYAML, reports.FormatTable, reports.FormatMarkdown, reports.FormatHTML, reports.FormatLaTeX, reports.FormatJSON)
	studentFlag(command, &student)
	return command
}

func (a *app) printCopy(sheet *checker.Sheet, tasks []*checker.Task) error {
	written := make([]*exercises.Task, len(tasks))
	for i, task := range tasks {
		written[i] = task.Task
	}
	text, err := sheet.StudentCopy(written)
	if err != nil {
		return err
	}
	return a.print(string(text))
}
