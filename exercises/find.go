package exercises

import (
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"strings"

	"grade/internal/msg"
)

// Find gives the path itself if it is a file, and else the sheets in and below that folder, hidden
// folders aside.
//
// A sheet that is broken must be found too, so a YAML file counts by its looks: it is named sheet
// and has no answers, or it has a list item with an id or kind, and the key tasks or a language.
func Find(path string) ([]string, error) {
	info, err := os.Stat(path)
	if err != nil {
		return nil, Faults{{Code: "bad-file", File: path, Message: msg.NoSuchFile.With()}}
	}
	if !info.IsDir() {
		return []string{path}, nil
	}
	var (
		tasks   = regexp.MustCompile(`(?im)^[{\s]*"?tasks"?\s*:`)
		id      = regexp.MustCompile(`(?im)^\s*-[\s{]+"?(?:id|kind)"?\s*:|\[\s*\{\s*"?(?:id|kind)"?\s*:`)
		given   = regexp.MustCompile(`(?im)^[\s\pZ]+(?:grammar|pda|regex|solution|cnf-epsilon)\s*:`)
		answers = regexp.MustCompile(`(?im)^answers\s*:`)
		sheets  []string
	)
	err = fs.WalkDir(os.DirFS(path), ".", func(name string, entry fs.DirEntry, err error) error {
		extension := strings.ToLower(filepath.Ext(name))
		switch {
		case err != nil:
			return err
		case entry.IsDir() && name != "." && strings.HasPrefix(entry.Name(), "."):
			return fs.SkipDir
		case entry.IsDir() || extension != ".yaml" && extension != ".yml":
			return nil
		}
		file := filepath.Join(path, filepath.FromSlash(name))
		if info, err := os.Stat(file); err != nil || !info.Mode().IsRegular() {
			return nil //nolint:nilerr // A dead link is no sheet.
		}
		text, _ := readFile(file) // what cannot be read counts by its name
		text = strings.ReplaceAll(text, "\u00a0", " ")
		named := strings.EqualFold(entry.Name(), "sheet"+extension) && !answers.MatchString(text)
		if named || id.MatchString(text) && (tasks.MatchString(text) || given.MatchString(text)) {
			sheets = append(sheets, file)
		}
		return nil
	})
	return sheets, err
}
