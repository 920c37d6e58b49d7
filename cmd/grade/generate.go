package main

import (
	"strings"

	"github.com/spf13/cobra"

	"grade/exercises"
	"grade/exercises/generate"
	"grade/internal/msg"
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
		Short: a.say(msg.AboutGenerate),
		Long:  msg.AboutGenerateLong.With(msg.Text(strings.Join(generate.Kinds(), ", "))).In(a.locale()),
		Example: `  grade generate cyk --seed 7 --count 3 > practice.yaml
  grade generate write-pda --difficulty hard --seed exam-a --locale de`,
		Args:      asInUsage,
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
	a.formatFlag(command, &format, formatYAML, reports.FormatJSON, reports.FormatTable) // YAML is what a terminal gets
	flags := command.Flags()
	choiceFlag(command, flags, &difficulty, "difficulty", a.say(msg.FlagDifficulty), exercises.Difficulties...)
	flags.StringVar(&seed, "seed", "1", a.say(msg.FlagSeed))
	flags.IntVar(&count, "count", 1, msg.FlagCount.With(msg.Int(generate.MaxCount)).In(a.locale()))
	return command
}
