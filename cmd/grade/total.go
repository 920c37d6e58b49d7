package main

import (
	"github.com/spf13/cobra"

	"grade/internal/msg"
	"grade/reports"
)

func (a *app) total() *cobra.Command {
	var (
		format reports.Format
		pass   string
	)
	command := &cobra.Command{
		Use:   "total RESULTS...",
		Short: a.say(msg.AboutTotal),
		Long:  a.say(msg.AboutTotalLong),
		Example: `  grade total reports/sheet-*/ --pass 50%
  grade total one.json two.json --pass 42.5 --format csv`,
		Args: asInUsage,
		RunE: func(_ *cobra.Command, args []string) error {
			threshold, err := reports.ParseThreshold(pass)
			if err != nil {
				return err
			}
			totals, err := reports.ReadTotals(args)
			if err != nil {
				return err
			}
			if err := totals.Write(a.stdout, threshold, format, a.options()); err != nil {
				return err
			}
			for _, warning := range totals.Warnings {
				a.tell(msg.CommandWarning.With(warning))
			}
			return nil
		},
	}
	a.formatFlag(command, &format, reports.FormatTable, reports.FormatJSON, reports.FormatCSV, reports.FormatMarkdown)
	command.Flags().StringVar(&pass, "pass", "", a.say(msg.FlagPass))
	return command
}
