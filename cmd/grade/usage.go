package main

import (
	"errors"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"grade/internal/msg"
)

// localeOf looks ahead for --locale, since the help and the faults of a command line are worded
// before all of it is parsed.
func localeOf(args []string) (locale msg.Locale) {
	for i, arg := range args {
		value, found := strings.CutPrefix(arg, "--locale=")
		switch {
		case arg == "--":
			return locale
		case arg == "--locale" && i+1 < len(args):
			locale = msg.Locale(strings.ToLower(args[i+1]))
		case found:
			locale = msg.Locale(strings.ToLower(value))
		}
	}
	return locale
}

// explainUsage puts the catalogue's words in place of the command-line library's.
func (a *app) explainUsage(root *cobra.Command) {
	root.SetFlagErrorFunc(flagFault)
	root.PersistentFlags().Lookup("locale").DefValue = "" // what localeOf found is no default
	root.SetUsageFunc(a.printUsage)
	root.PersistentFlags().BoolP("help", "h", false, a.say(msg.FlagHelp))
	root.Flags().BoolP("version", "v", false, a.say(msg.FlagVersion))
	root.SetHelpCommand(&cobra.Command{
		Use:       "help [COMMAND]",
		Short:     a.say(msg.AboutHelp),
		Example:   "  grade help run",
		ValidArgs: commandNames(root),
		RunE: func(_ *cobra.Command, args []string) error {
			command, rest, err := root.Find(args)
			if err != nil || command == root && len(rest) > 0 {
				return knownCommand(root, args)
			}
			return command.Help()
		},
	})
	root.InitDefaultCompletionCmd()
	for _, command := range root.Commands() {
		if command.Name() == "completion" {
			command.Short, command.Example = a.say(msg.AboutCompletion), "  source <(grade completion bash)"
		}
	}
}

// printUsage prints what follows the description on a help page.
func (a *app) printUsage(command *cobra.Command) error {
	var sections []string
	section := func(heading *msg.Template, body string) {
		if body != "" {
			sections = append(sections, a.say(heading)+"\n"+strings.TrimRight(body, "\n")+"\n")
		}
	}
	var commands strings.Builder
	for _, below := range command.Commands() {
		if !below.Hidden {
			commands.WriteString("  " + below.Name() + strings.Repeat(" ", below.NamePadding()+1-len(below.Name())) + below.Short + "\n")
		}
	}
	const width = 100
	section(msg.AboutUsage, "  "+command.UseLine())
	section(msg.AboutExamples, command.Example)
	section(msg.AboutCommands, commands.String())
	section(msg.AboutFlags, command.LocalFlags().FlagUsagesWrapped(width))
	section(msg.AboutGlobalFlags, command.InheritedFlags().FlagUsagesWrapped(width))
	if !command.HasParent() {
		sections = append(sections, a.say(msg.AboutMore)+"\n")
	}
	return a.print(strings.Join(sections, "\n"))
}

func commandNames(root *cobra.Command) (names []string) {
	for _, command := range root.Commands() {
		if command.IsAvailableCommand() {
			names = append(names, command.Name())
		}
	}
	return names
}

// knownCommand refuses an argument of the root, which is a command that does not exist.
func knownCommand(root *cobra.Command, args []string) error {
	if len(args) == 0 {
		return nil
	}
	return msg.UsageNoCommand.With(msg.Formal(args[0]), msg.Formals(commandNames(root))).Err()
}

// asInUsage holds the arguments against the command's usage line, where [X] is optional and X...
// may be repeated.
func asInUsage(command *cobra.Command, args []string) error {
	names := strings.Fields(command.Use)[1:]
	if len(args) > len(names) && !strings.Contains(command.Use, "...") {
		return msg.UsageSurplus.With(msg.Formal(args[len(names)])).Err()
	}
	var missing []string
	for _, name := range names[min(len(args), len(names)):] {
		if !strings.HasPrefix(name, "[") {
			missing = append(missing, strings.TrimSuffix(name, "..."))
		}
	}
	if len(missing) > 0 {
		return msg.UsageMissing.With(msg.Formals(missing), msg.Int(len(missing))).Err()
	}
	return nil
}

func flagFault(command *cobra.Command, err error) error {
	if unknown, ok := errors.AsType[*pflag.NotExistError](err); ok {
		name := "--" + unknown.GetSpecifiedName()
		if letters := unknown.GetSpecifiedShortnames(); letters != "" {
			name = "-" + letters
		}
		var known []string
		command.Flags().VisitAll(func(flag *pflag.Flag) { known = append(known, "--"+flag.Name) })
		slices.Sort(known)
		return msg.UsageNoFlag.With(msg.Formal(name), msg.Formals(known)).Err()
	}
	if bare, ok := errors.AsType[*pflag.ValueRequiredError](err); ok {
		return msg.UsageNoValue.With(msg.Formal("--" + bare.GetFlag().Name)).Err()
	}
	if bad, ok := errors.AsType[*pflag.InvalidValueError](err); ok && bad.GetFlag().Value.Type() == "int" {
		return msg.UsageBadNumber.With(msg.Formal("--"+bad.GetFlag().Name), msg.Formal(bad.GetValue())).Err()
	}
	return err
}
