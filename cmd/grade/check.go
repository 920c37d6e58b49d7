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
		Short: a.say(msg.AboutCheck),
		Long:  a.say(msg.AboutCheckLong),
		Example: `  grade check sheet.yaml answers.yaml
  grade check sheet.yaml answers.yaml --task 1a --watch`,
		Args: asInUsage,
		RunE: func(command *cobra.Command, args []string) error {
			once := func() error { return c.execute(args[0], args[1]) }
			if c.watch {
				return c.repeatOnSave(command.Context(), args, once)
			}
			return once()
		},
	}
	a.formatFlag(command, &c.format, reports.FormatTable, reports.FormatJSON, reports.FormatGradescope)
	feedbackFlag(command, &c.level, a.say(msg.FlagCheckFeedback))
	a.studentFlag(command, &c.student)
	command.Flags().StringSliceVar(&c.tasks, "task", nil, a.say(msg.FlagTask))
	command.Flags().BoolVar(&c.watch, "watch", false, a.say(msg.FlagWatch))
	return command
}

func (c *checkCommand) execute(sheetFile, answers string) error {
	sheet, err := c.loadBefore(sheetFile, []string{answers})
	if err != nil {
		return err
	}
	if sameFile(sheetFile, answers) {
		return msg.UsageSheetTwice.With(msg.Text(answers)).Err()
	}
	c.warnIfAmong([]string{answers}, sheetFile)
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
