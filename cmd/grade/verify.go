package main

import (
	"cmp"
	"errors"
	"os"
	"slices"

	"github.com/spf13/cobra"

	"grade/checker"
	"grade/exercises"
	"grade/internal/msg"
	"grade/reports"
)

func (a *app) verify() *cobra.Command {
	var (
		format reports.Format
		found  reports.Verifications
	)
	command := &cobra.Command{
		Use:   "verify PATH...",
		Short: a.say(msg.AboutVerify),
		Long:  a.say(msg.AboutVerifyLong),
		Example: `  grade verify sheets/
  grade verify sheets/ --strict --format github`,
		Args: asInUsage,
		RunE: func(_ *cobra.Command, args []string) error {
			paths, err := findSheets(args)
			if err != nil {
				return err
			}
			for _, path := range paths {
				found.Sheets = append(found.Sheets, checker.Verify(path))
			}
			a.sheetLocale = commonLocale(found.Sheets)
			err = found.Write(a.stdout, format, a.locale())
			if summary := os.Getenv("GITHUB_STEP_SUMMARY"); err == nil && format == reports.FormatGitHub && summary != "" {
				err = appendSummary(summary, found, a.locale())
			}
			if err == nil && !found.Passed() {
				return errFound
			}
			return err
		},
	}
	a.formatFlag(command, &format, reports.FormatTable, reports.FormatJSON, reports.FormatJUnit, reports.FormatGitHub, reports.FormatMarkdown)
	command.Flags().BoolVar(&found.Strict, "strict", false, a.say(msg.FlagStrict))
	return command
}

// findSheets refuses a folder without sheets: a check of nothing must not pass.
func findSheets(args []string) ([]string, error) {
	var paths []string
	for _, arg := range args {
		found, err := exercises.Find(arg)
		if err == nil && len(found) == 0 {
			err = msg.VerifyNoSheets.With(msg.Text(arg)).Err()
		}
		if err != nil {
			return nil, err
		}
		paths = append(paths, found...)
	}
	slices.Sort(paths)
	return slices.Compact(paths), nil
}

func commonLocale(sheets []checker.Verification) msg.Locale {
	if slices.ContainsFunc(sheets, func(v checker.Verification) bool { return v.Locale != sheets[0].Locale }) {
		return msg.English
	}
	return cmp.Or(sheets[0].Locale, msg.English)
}

func appendSummary(path string, found reports.Verifications, locale msg.Locale) error {
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_APPEND|os.O_CREATE, 0o644)
	if err != nil {
		return err
	}
	return errors.Join(found.Write(file, reports.FormatMarkdown, locale), file.Close())
}
