package main

import (
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"grade/exercises"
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
	value   *T
	allowed []string
}

func (c choice[T]) String() string { return string(*c.value) }
func (c choice[T]) Type() string   { return "string" }

func (c choice[T]) Set(text string) error {
	if text = strings.ToLower(text); !slices.Contains(c.allowed, text) {
		return fmt.Errorf("choose from %s", strings.Join(c.allowed, ", "))
	}
	*c.value = T(text)
	return nil
}

// choiceFlag declares a flag that the shell can complete.
func choiceFlag[T ~string](command *cobra.Command, flags *pflag.FlagSet, value *T, name, usage string, allowed ...T) {
	c := choice[T]{value: value}
	for _, word := range allowed {
		c.allowed = append(c.allowed, string(word))
	}
	flags.Var(c, name, usage+": "+strings.Join(c.allowed, ", "))
	cobra.CheckErr(command.RegisterFlagCompletionFunc(name, cobra.FixedCompletions(c.allowed, cobra.ShellCompDirectiveNoFileComp)))
}

// formatFlag declares --format, with the first of the formats as its default.
func formatFlag(command *cobra.Command, format *reports.Format, formats ...reports.Format) {
	*format = formats[0]
	choiceFlag(command, command.Flags(), format, "format", "form of the output", formats...)
}

func feedbackFlag(command *cobra.Command, level *exercises.Level, usage string) {
	choiceFlag(command, command.Flags(), level, "feedback", usage, exercises.Verdict, exercises.Hint, exercises.Full)
}

func studentFlag(command *cobra.Command, student *string) {
	command.Flags().StringVar(student, "student", "", "`id` of the student, for tasks that are generated for each")
}
