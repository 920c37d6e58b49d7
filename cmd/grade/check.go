package main

import (
	"cmp"
	"slices"

	"github.com/spf13/cobra"

	"grade/checker"
	"grade/exercises"
	"grade/exercises/submission"
	"grade/internal/msg"
	"grade/reports"
)

type checkCommand struct {
	*app
	format  reports.Format
	level   exercises.Level
	tasks   []string
	student string
	watch   bool
}

func (a *app) check() *cobra.Command {
	c := &checkCommand{app: a}
	command := &cobra.Command{
		Use:   "check SHEET ANSWERS",
		Short: "Give feedback on one submission",
		Long: `Check one student's file, folder or zip. The exit status is 1 if an answer is wrong, missing or
unreadable.`,
		Example: `  grade check sheet.yaml answers.yaml
  grade check sheet.yaml answers.yaml --task 1a --watch`,
		Args: cobra.ExactArgs(2),
		RunE: func(command *cobra.Command, args []string) error {
			once := func() error { return c.execute(args[0], args[1]) }
			if c.watch {
				return c.repeatOnSave(command.Context(), args, once)
			}
			return once()
		},
	}
	formatFlag(command, &c.format, reports.FormatTable, reports.FormatJSON, reports.FormatGradescope)
	feedbackFlag(command, &c.level, "how much to tell, if not the sheet's level")
	studentFlag(command, &c.student)
	command.Flags().StringSliceVar(&c.tasks, "task", nil, "check only the tasks with these `ids`")
	command.Flags().BoolVar(&c.watch, "watch", false, "check again whenever a file is saved")
	return command
}

func (c *checkCommand) execute(sheetFile, answers string) error {
	sheet, err := c.load(sheetFile)
	if err != nil {
		return err
	}
	picked, err := pick(sheet, c.tasks)
	if err != nil {
		return err
	}
	handedIn, err := submission.ReadOne(answers, sheet.IDs())
	if err != nil {
		return err
	}
	if c.student == "" && sheet.Only(picked).Personal() {
		c.tell(msg.GenerateCheckedAs.With(msg.Formal(handedIn.ID)))
	}
	handedIn.ID = cmp.Or(c.student, handedIn.ID)
	results := sheet.Only(picked).Grade(&submission.Batch{Submissions: []submission.Submission{handedIn}}, nil).At(cmp.Or(c.level, sheet.Feedback))
	student := &results.Students[0]
	if c.format != reports.FormatTable {
		err = reports.Write(c.stdout, results, c.format, c.options())
	} else {
		err = reports.Feedback(c.stdout, sheet.Title, student, c.options())
	}
	if err == nil && slices.ContainsFunc(student.Results, needsWork) {
		return errFound
	}
	return err
}

// needsWork reports whether the student can do something about a result. An answer that merely
// waits for a tutor is not wrong.
func needsWork(r checker.Result) bool {
	return r.Status != checker.Correct && (r.Status != checker.Review || r.Answer.Obstacle != nil)
}
