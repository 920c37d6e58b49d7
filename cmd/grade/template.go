package main

import (
	"github.com/spf13/cobra"

	"grade/reports"
)

func (a *app) template() *cobra.Command {
	var (
		format  reports.Format
		student string
	)
	command := &cobra.Command{
		Use:     "template SHEET",
		Short:   "Print an answer file to fill in",
		Long:    "Print an answer file with each task's statement and an example of its notation in comments.",
		Example: "  grade template sheet.yaml > answers.yaml",
		Args:    cobra.ExactArgs(1),
		RunE: func(_ *cobra.Command, args []string) error {
			sheet, tasks, err := a.loadFor(args[0], student)
			if err != nil {
				return err
			}
			if format == reports.FormatJSON {
				return reports.StatementsJSON(a.stdout, titleFor(sheet, student), tasks, a.locale())
			}
			text, err := reports.Template(titleFor(sheet, student), tasks, a.locale())
			if err != nil {
				return err
			}
			return a.print(text)
		},
	}
	formatFlag(command, &format, formatYAML, reports.FormatJSON)
	studentFlag(command, &student)
	return command
}
