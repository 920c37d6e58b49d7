package main

import (
	"io/fs"
	"os"
	"path/filepath"

	"github.com/spf13/cobra"

	"grade/exercises"
	"grade/internal/msg"
	"grade/reports"
)

func (a *app) init() *cobra.Command {
	var format reports.Format
	command := &cobra.Command{
		Use:   "init DIR",
		Short: a.say(msg.AboutInit),
		Long:  a.say(msg.AboutInitLong),
		Example: `  grade init demo
  grade run demo/sheet.yaml demo/submissions`,
		Args: asInUsage,
		RunE: func(_ *cobra.Command, args []string) error {
			files, err := writeDemo(args[0])
			if err != nil {
				return err
			}
			if format == reports.FormatJSON {
				return printJSON(a, struct {
					Format int      `json:"format"`
					Files  []string `json:"files"`
				}{1, files})
			}
			next := msg.CommandDemoWritten.With(msg.Text(args[0]), msg.Text(filepath.Join(args[0], "sheet.yaml")), msg.Text(filepath.Join(args[0], "submissions")))
			return a.print(next.In(a.locale()) + "\n")
		},
	}
	a.formatFlag(command, &format, reports.FormatTable, reports.FormatJSON)
	return command
}

// writeDemo gives the paths of the files that it wrote.
func writeDemo(dir string) (files []string, err error) {
	demo, err := exercises.Demo()
	if err != nil {
		return nil, err
	}
	err = fs.WalkDir(demo, ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		path := filepath.Join(dir, filepath.FromSlash(name))
		if _, err := os.Lstat(path); err == nil {
			return msg.CommandWouldOverwrite.With(msg.Text(path)).Err()
		}
		files = append(files, path)
		return nil
	})
	if err != nil {
		return nil, err
	}
	return files, os.CopyFS(dir, demo)
}
