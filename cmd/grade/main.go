// Grade solves and grades exercises on context-free languages.
//
// Run "grade help" for its commands. The exit status is 0 if all is fine, 1 if check, verify or
// compare found something wrong, and 2 if the call or the sheet is unusable.
package main

import (
	"errors"
	"os"
	"runtime/debug"

	"github.com/spf13/cobra"

	"grade/exercises"
	"grade/internal/msg"
	"grade/internal/plain"
	"grade/reports"
)

// version is set by the release script.
var version string

// errFound ends a command that worked and found something wrong, which it has printed.
var errFound = errors.New("found something wrong")

func main() { os.Exit(execute(os.Args[1:])) }

func execute(args []string) int {
	a := &app{stdout: os.Stdout, stderr: plain.Log(os.Stderr), chosenLocale: localeOf(args)}
	root := a.root()
	root.SetArgs(args)
	command, err := root.ExecuteC()
	switch {
	case err == nil:
		return 0
	case errors.Is(err, errFound):
		return 1
	case a.started:
		a.tell(a.explain(err))
	default:
		a.tell(msg.CommandMisused.With(msg.Cause(err), msg.Text(command.UseLine()), msg.Text(command.CommandPath())))
	}
	return 2
}

// start notes that the command line is accepted, and guards the formats that end up in CI logs.
func (a *app) start(command *cobra.Command) {
	a.started = true
	format, _ := command.Flags().GetString("format") // empty for help and completion
	switch reports.Format(format) {
	case reports.FormatJSON, reports.FormatGradescope:
		a.stdout = plain.JSONLog(a.stdout)
	case reports.FormatTable, reports.FormatMarkdown, reports.FormatCSV, reports.FormatJUnit:
		a.stdout = plain.Log(a.stdout)
	}
}

// explain words the error of a command.
func (a *app) explain(err error) msg.Message {
	if faults, ok := errors.AsType[exercises.Faults](err); ok {
		return msg.Of(msg.Text(faults.In(a.locale())))
	}
	return msg.CommandFailed.With(msg.Cause(err))
}

func (a *app) root() *cobra.Command {
	root := &cobra.Command{
		Use:   "grade COMMAND",
		Short: a.say(msg.AboutRoot),
		Long:  a.say(msg.AboutRootLong),
		Example: `  grade init demo
  grade run demo/sheet.yaml demo/submissions`,
		Version:          currentVersion(),
		Args:             knownCommand,
		RunE:             func(command *cobra.Command, _ []string) error { return command.Help() },
		SilenceErrors:    true,
		SilenceUsage:     true,
		PersistentPreRun: func(command *cobra.Command, _ []string) { a.start(command) },
	}
	root.SetOut(a.stdout)
	root.SetErr(a.stderr)
	choiceFlag(root, root.PersistentFlags(), &a.chosenLocale, "locale", a.say(msg.FlagLocale), msg.English, msg.German)
	root.AddCommand(a.run(), a.total(), a.check(), a.template(), a.serve(), a.solve(), a.verify(), a.handout(), a.generate(), a.compare(), a.init())
	a.explainUsage(root)
	return root
}

func currentVersion() string {
	if info, ok := debug.ReadBuildInfo(); version == "" && ok && info.Main.Version != "" {
		return info.Main.Version
	}
	return version
}
