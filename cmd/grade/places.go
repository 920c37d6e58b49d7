package main

import (
	"os"
	"path/filepath"
	"strings"

	"grade/checker"
	"grade/internal/msg"
)

// loadBefore is [app.load] for a sheet that stands before submissions. It notices if the two have
// changed places.
func (a *app) loadBefore(path string, submissions []string) (*checker.Sheet, error) {
	sheet, err := a.load(path)
	if err == nil {
		return sheet, nil
	}
	last := submissions[len(submissions)-1]
	if meant, notSheet := checker.Load(last); notSheet == nil {
		a.sheetLocale = meant.Locale
		return nil, msg.UsageSheetFirst.With(msg.Text(last), msg.Text(path)).Err()
	}
	return nil, err
}

// warnIfAmong tells of those files that will be read as submissions.
func (a *app) warnIfAmong(submissions []string, files ...string) {
	for _, file := range files {
		if folder, found := folderAround(file, submissions); found {
			a.tell(msg.CommandWarning.With(msg.UsageReadAsAnswers.With(msg.Text(file), msg.Text(folder))))
		}
	}
}

// folderAround gives the folder that is the path, or holds it other than under a hidden name. The
// path need not exist yet.
func folderAround(path string, folders []string) (folder string, found bool) {
	at, err := filepath.Abs(path)
	if path == "" || err != nil {
		return "", false
	}
	for {
		if info, err := os.Stat(at); err == nil && info.IsDir() {
			for _, folder := range folders {
				if sameFile(at, folder) {
					return folder, true
				}
			}
		}
		parent := filepath.Dir(at)
		if parent == at || strings.HasPrefix(filepath.Base(at), ".") {
			return "", false
		}
		at = parent
	}
}

func sameFile(a, b string) bool {
	first, err := os.Stat(a)
	if err != nil {
		return false
	}
	second, err := os.Stat(b)
	return err == nil && os.SameFile(first, second)
}
