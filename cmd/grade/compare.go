package main

import (
	"strings"

	"github.com/spf13/cobra"

	"grade/checker"
	"grade/exercises"
	"grade/internal/msg"
	"grade/reports"
	"grade/solver"
)

// maxUpTo bounds --up-to: the work grows at least with the square of the length.
const maxUpTo = 10000

type compareCommand struct {
	*app
	format       reports.Format
	upTo, budget int
}

func (a *app) compare() *cobra.Command {
	c := &compareCommand{app: a}
	command := &cobra.Command{
		Use:   "compare A B",
		Short: a.say(msg.AboutCompare),
		Long:  a.say(msg.AboutCompareLong),
		Example: `  grade compare solution.txt answer.jff
  grade compare a.txt b.txt --up-to 60`,
		Args: asInUsage,
		RunE: func(command *cobra.Command, args []string) error {
			exhaustive := command.Flags().Changed("up-to")
			switch {
			case c.upTo < 0 || c.upTo > maxUpTo:
				return msg.CommandOutOfRange.With(msg.Formal("--up-to"), msg.Int(0), msg.Int(maxUpTo)).Err()
			case c.budget < 1 || c.budget > exercises.MaxBudget:
				return msg.CommandOutOfRange.With(msg.Formal("--budget"), msg.Int(1), msg.Int(exercises.MaxBudget)).Err()
			case !exhaustive:
				c.upTo = -1
			case !command.Flags().Changed("budget"):
				c.budget = exercises.MaxBudget / 2 // whoever names a length is willing to wait for it
			}
			return c.execute(args[0], args[1])
		},
	}
	a.formatFlag(command, &c.format, reports.FormatTable, reports.FormatJSON)
	command.Flags().IntVar(&c.upTo, "up-to", 0, a.say(msg.FlagUpTo))
	command.Flags().IntVar(&c.budget, "budget", 100, a.say(msg.FlagBudget))
	return command
}

func (c *compareCommand) execute(first, second string) error {
	a, faults := c.source(first)
	b, more := c.source(second)
	if faults = append(faults, more...); len(faults) > 0 {
		return faults
	}
	result := checker.Compare(a, b, c.upTo, solver.Effort(c.budget))
	var err error
	if c.format == reports.FormatJSON {
		err = printJSON(c.app, c.document(result))
	} else {
		lines := []string{result.Message.In(c.locale())}
		for _, f := range result.Findings {
			lines = append(lines, f.Message.In(c.locale()))
		}
		err = c.print(strings.Join(lines, "\n") + "\n")
	}
	if err == nil && result.Status != checker.Correct {
		return errFound
	}
	return err
}

func (c *compareCommand) source(path string) (*exercises.Source, exercises.Faults) {
	source, warnings, faults := exercises.LoadSource(path)
	c.warn(warnings)
	return source, faults
}

type comparisonJSON struct {
	Format      int               `json:"format"`
	Verdict     string            `json:"verdict"`
	Certainty   checker.Certainty `json:"certainty,omitempty"`
	CheckedUpTo *int              `json:"checked_up_to,omitempty"`
	Method      string            `json:"method,omitempty"`
	Message     string            `json:"message"`
	Findings    []witnessJSON     `json:"findings"`
}

type witnessJSON struct {
	Code    string `json:"code"`
	Word    string `json:"word"`
	Message string `json:"message"`
}

func (c *compareCommand) document(result checker.Comparison) comparisonJSON {
	verdicts := map[checker.Status]string{checker.Correct: "equal", checker.Wrong: "different", checker.Review: "undecided"}
	document := comparisonJSON{Format: 1, Verdict: verdicts[result.Status], Certainty: result.Certainty, Method: result.Method,
		Message: result.Message.In(c.locale()), Findings: []witnessJSON{}}
	if result.Certainty != checker.Proved {
		document.CheckedUpTo = &result.CheckedUpTo
	}
	for _, f := range result.Findings {
		document.Findings = append(document.Findings, witnessJSON{f.Code, *f.Word, f.Message.In(c.locale())})
	}
	return document
}
