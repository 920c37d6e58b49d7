package main

import (
	"github.com/spf13/cobra"

	"grade/internal/msg"
	"grade/reports"
)

func (a *app) template() *cobra.Command {
	var (
		format  reports.Format
		student string
	)
	command := &cobra.Command{
		Use:     "template SHEET",
		Short:   a.say(msg.AboutTemplate),
		Long:    a.say(msg.AboutTemplateLong),
		Example: "  grade template sheet.yaml > answers.yaml",
		Args:    asInUsage,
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
	a.formatFlag(command, &format, formatYAML, reports.FormatJSON, reports.FormatTable) // YAML is what a terminal gets
	a.studentFlag(command, &student)
	return command
}
