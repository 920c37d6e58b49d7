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
		Short: "Add up a term's sheets in one table",
		Long: `Add up the results of several sheets: each a results.json, or the folder into which "grade run --out"
wrote one. A student below the threshold is undecided while open reviews could change that.`,
		Example: `  grade total reports/sheet-*/ --pass 50%
  grade total one.json two.json --pass 42.5 --format csv`,
		Args: cobra.MinimumNArgs(1),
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
	formatFlag(command, &format, reports.FormatTable, reports.FormatJSON, reports.FormatCSV, reports.FormatMarkdown)
	command.Flags().StringVar(&pass, "pass", "", "`threshold` to pass: a share such as 50%, or points")
	return command
}
