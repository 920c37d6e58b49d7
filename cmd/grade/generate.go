package main

import (
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"grade/exercises"
	"grade/exercises/generate"
	"grade/reports"
)

func (a *app) generate() *cobra.Command {
	var (
		format     reports.Format
		seed       string
		count      int
		difficulty = "medium"
	)
	command := &cobra.Command{
		Use:   "generate KIND",
		Short: "Print a sheet of new tasks",
		Long: `Print a sheet of new tasks of one kind. A seed gives the same tasks on every machine and in every
release; another seed gives others.

Kinds: ` + strings.Join(generate.Kinds(), ", "),
		Example: `  grade generate cyk --seed 7 --count 3 > practice.yaml
  grade generate write-pda --difficulty hard --seed exam-a --locale de`,
		Args:      cobra.ExactArgs(1),
		ValidArgs: generate.Kinds(),
		RunE: func(_ *cobra.Command, args []string) error {
			write := generate.Sheet
			if format == reports.FormatJSON {
				write = generate.JSON
			}
			text, err := write(strings.ToLower(args[0]), difficulty, seed, count, a.locale())
			if err != nil {
				return err
			}
			return a.print(text)
		},
	}
	formatFlag(command, &format, formatYAML, reports.FormatJSON)
	flags := command.Flags()
	choiceFlag(command, flags, &difficulty, "difficulty", "how hard the tasks are", exercises.Difficulties...)
	flags.StringVar(&seed, "seed", "1", "a number or any `text` that fixes the tasks")
	flags.IntVar(&count, "count", 1, fmt.Sprintf("`number` of tasks, at most %d", generate.MaxCount))
	return command
}
