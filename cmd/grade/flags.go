package main

import (
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"grade/exercises"
	"grade/internal/msg"
	"grade/reports"
)

// The formats that commands print themselves.
const (
	formatYAML    reports.Format = "yaml"
	formatAnswers reports.Format = "answers"
	formatDOT     reports.Format = "dot"
	formatJFLAP   reports.Format = "jflap"
)

// A choice is the value of a flag that takes one of a few words.
type choice[T ~string] struct {
	flag    string
	value   *T
	allowed []string
}

func (c choice[T]) String() string { return string(*c.value) }
func (c choice[T]) Type() string   { return "string" }

func (c choice[T]) Set(text string) error {
	word := strings.ToLower(text)
	if !slices.Contains(c.allowed, word) {
		return msg.UsageBadChoice.With(msg.Formal("--"+c.flag), msg.Formal(text), msg.Formals(c.allowed)).Err()
	}
	*c.value = T(word)
	return nil
}

// choiceFlag declares a flag that the shell can complete.
func choiceFlag[T ~string](command *cobra.Command, flags *pflag.FlagSet, value *T, name, usage string, allowed ...T) {
	c := choice[T]{flag: name, value: value}
	for _, word := range allowed {
		c.allowed = append(c.allowed, string(word))
	}
	flags.Var(c, name, usage+": "+strings.Join(c.allowed, ", "))
	cobra.CheckErr(command.RegisterFlagCompletionFunc(name, cobra.FixedCompletions(c.allowed, cobra.ShellCompDirectiveNoFileComp)))
}

// formatFlag declares --format, with the first of the formats as its default.
func (a *app) formatFlag(command *cobra.Command, format *reports.Format, formats ...reports.Format) {
	*format = formats[0]
	choiceFlag(command, command.Flags(), format, "format", a.say(msg.FlagFormat), formats...)
}

func feedbackFlag(command *cobra.Command, level *exercises.Level, usage string) {
	choiceFlag(command, command.Flags(), level, "feedback", usage, exercises.Verdict, exercises.Hint, exercises.Full)
}

func (a *app) studentFlag(command *cobra.Command, student *string) {
	command.Flags().StringVar(student, "student", "", a.say(msg.FlagStudent))
}
