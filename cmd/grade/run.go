package main

import (
	"cmp"

	"github.com/spf13/cobra"

	"grade/checker"
	"grade/exercises"
	"grade/exercises/marks"
	"grade/exercises/roster"
	"grade/exercises/submission"
	"grade/internal/document"
	"grade/internal/msg"
	"grade/reports"
	"grade/reports/upload"
)

type runCommand struct {
	*app
	format                        reports.Format
	level                         exercises.Level
	outDir, rosterFile, marksFile string
	solutions                     bool
}

func (a *app) run() *cobra.Command {
	c := &runCommand{app: a}
	command := &cobra.Command{
		Use:   "run SHEET SUBMISSIONS...",
		Short: "Grade a class and print the table of marks",
		Long: `Grade folders, files, zips, or a download from Moodle, Canvas or ILIAS. The exit status is 0 whatever
the students wrote.`,
		Example: `  grade run sheet.yaml submissions/
  grade run sheet.yaml download.zip --roster worksheet.csv --marks marks.yaml --out reports/`,
		Args: cobra.MinimumNArgs(2),
		RunE: func(_ *cobra.Command, args []string) error { return c.execute(args[0], args[1:]) },
	}
	formatFlag(command, &c.format, reports.FormatTable, reports.FormatJSON, reports.FormatCSV, reports.FormatMarkdown, reports.FormatGradescope)
	feedbackFlag(command, &c.level, "how much the printed findings tell, if not all (for gradescope: if not the sheet's level)")
	flags := command.Flags()
	flags.StringVar(&c.outDir, "out", "", "write all reports and uploads into this `folder`")
	flags.StringVar(&c.rosterFile, "roster", "", "CSV `file` that names the class")
	flags.StringVar(&c.marksFile, "marks", "", "YAML `file` with the tutor's own marks")
	flags.BoolVar(&c.solutions, "solutions", false, "put model solutions on the feedback pages")
	return command
}

func (c *runCommand) execute(sheetFile string, paths []string) error {
	sheet, err := c.load(sheetFile)
	if err != nil {
		return err
	}
	c.warn(sheet.Warnings)
	var (
		class    *roster.Roster
		ownMarks *marks.File
	)
	if c.rosterFile != "" {
		if class, err = roster.Read(c.rosterFile); err != nil {
			return err
		}
	}
	if c.marksFile != "" {
		if ownMarks, err = marks.Read(c.marksFile); err != nil {
			return err
		}
	}
	batch, err := submission.Read(paths, sheet.IDs())
	if err != nil {
		return err
	}
	if class != nil {
		class.Apply(batch)
	}
	bar := c.progress(len(batch.Submissions))
	results := sheet.Grade(batch, bar.step)
	bar.finish()
	if ownMarks != nil {
		results.ApplyMarks(ownMarks)
	}
	if c.format == reports.FormatGradescope {
		c.level = cmp.Or(c.level, sheet.Feedback)
	}
	options := c.options()
	options.Keys = class.Keys()
	if err := reports.Write(c.stdout, results.At(cmp.Or(c.level, exercises.Full)), c.format, options); err != nil || c.outDir == "" {
		return err
	}
	return c.writeReports(sheet, results, class)
}

func (c *runCommand) writeReports(sheet *checker.Sheet, results *checker.Results, class *roster.Roster) error {
	options := reports.Options{Locale: c.locale(), MarksFile: c.marksFile, Notify: c.tell, Keys: class.Keys()}
	if c.solutions {
		options.Solutions = func(s *checker.Student) map[string][]document.Block {
			solutions := map[string][]document.Block{}
			for _, task := range sheet.TasksFor(s.HandedInAs()) {
				solutions[task.ID] = task.Solve().Steps
			}
			return solutions
		}
	}
	page := func(s *checker.Student) ([]byte, error) { return reports.Page(results, s, options) }
	uploads, notices, err := upload.Files(results, class, page, c.locale())
	if err != nil {
		return err
	}
	files := make([]reports.File, len(uploads))
	for i, file := range uploads {
		files[i] = reports.File(file)
	}
	if err := reports.WriteDir(c.outDir, results, files, options); err != nil {
		return err
	}
	for _, notice := range notices {
		c.tell(notice)
	}
	c.tell(msg.CommandReportsWritten.With(msg.Text(c.outDir)))
	return nil
}
