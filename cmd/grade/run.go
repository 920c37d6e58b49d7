package main

import (
	"cmp"
	"os"
	"slices"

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
	notices                       []msg.Message
}

func (a *app) run() *cobra.Command {
	c := &runCommand{app: a}
	command := &cobra.Command{
		Use:   "run SHEET SUBMISSIONS...",
		Short: a.say(msg.AboutRun),
		Long:  a.say(msg.AboutRunLong),
		Example: `  grade run sheet.yaml submissions/
  grade run sheet.yaml download.zip --roster worksheet.csv --marks marks.yaml --out reports/`,
		Args: asInUsage,
		RunE: func(_ *cobra.Command, args []string) error { return c.execute(args[0], args[1:]) },
	}
	a.formatFlag(command, &c.format, reports.FormatTable, reports.FormatJSON, reports.FormatCSV, reports.FormatMarkdown, reports.FormatGradescope)
	feedbackFlag(command, &c.level, a.say(msg.FlagRunFeedback))
	flags := command.Flags()
	flags.StringVar(&c.outDir, "out", "", a.say(msg.FlagOut))
	flags.StringVar(&c.rosterFile, "roster", "", a.say(msg.FlagRoster))
	flags.StringVar(&c.marksFile, "marks", "", a.say(msg.FlagMarks))
	flags.BoolVar(&c.solutions, "solutions", false, a.say(msg.FlagSolutions))
	return command
}

func (c *runCommand) execute(sheetFile string, paths []string) error {
	sheet, err := c.loadBefore(sheetFile, paths)
	if err != nil {
		return err
	}
	if paths, err = c.checkPlaces(sheetFile, paths); err != nil {
		return err
	}
	c.warn(sheet.Warnings)
	if sheet.Handout {
		c.note(msg.CommandWarning.With(msg.CommandGradingCopy.With(msg.Text(sheetFile))))
	}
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
	// The files come first, since a pipe that is closed early, as by head, ends the program.
	var notWritten error
	if c.outDir != "" {
		notWritten = c.writeReports(sheet, results, class)
	}
	err = reports.Write(c.stdout, results.At(cmp.Or(c.level, exercises.Full)), c.format, options)
	for _, notice := range c.notices {
		c.tell(notice)
	}
	return cmp.Or(notWritten, err)
}

// checkPlaces keeps the tutor's own files apart from the students'. It gives the paths without
// those files, which a pattern such as *.yaml takes in too.
func (c *runCommand) checkPlaces(sheetFile string, paths []string) ([]string, error) {
	own := []string{sheetFile, c.rosterFile, c.marksFile}
	paths = slices.DeleteFunc(slices.Clone(paths), func(path string) bool {
		return slices.ContainsFunc(own, func(file string) bool { return sameFile(file, path) })
	})
	if len(paths) == 0 {
		return nil, msg.UsageMissing.With(msg.Formal("SUBMISSIONS"), msg.Int(1)).Err()
	}
	if c.solutions && c.outDir == "" {
		return nil, msg.UsageSolutionsNeedOut.With().Err()
	}
	if info, err := os.Stat(c.outDir); err == nil && !info.IsDir() {
		return nil, msg.UsageOutIsFile.With(msg.Text(c.outDir)).Err()
	}
	if folder, found := folderAround(c.outDir, paths); found {
		return nil, msg.UsageOutAmongAnswers.With(msg.Text(c.outDir), msg.Text(folder)).Err()
	}
	c.warnIfAmong(paths, own...)
	return paths, nil
}

// note keeps a message until the table has been printed, which would push it off the screen.
func (c *runCommand) note(notice msg.Message) { c.notices = append(c.notices, notice) }

func (c *runCommand) writeReports(sheet *checker.Sheet, results *checker.Results, class *roster.Roster) error {
	options := reports.Options{Locale: c.locale(), MarksFile: c.marksFile, Notify: c.note, Keys: class.Keys()}
	marksForgotten := c.marksFile == "" && reports.MarkedByHand(c.outDir)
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
	c.notices = append(c.notices, notices...)
	if marksForgotten {
		c.note(msg.CommandWarning.With(msg.CommandMarksDropped.With(msg.Text(c.outDir))))
	}
	c.note(msg.CommandReportsWritten.With(msg.Text(c.outDir)))
	return nil
}
