package reports

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"grade/checker"
	"grade/exercises"
	"grade/internal/msg"
)

// Totals are the points of a class over several sheets.
type Totals struct {
	// Warnings tell how students and sheets were matched where that is not certain.
	Warnings []msg.Message

	sheets []termSheet
	people []*person // sorted by what they are called
	max    exercises.Points
}

// A termSheet is the results of one sheet, which tutors may have graded in parts.
type termSheet struct {
	jsonSheet
	files []string
}

// A record is one student's line in a results file.
type record struct {
	jsonStudent
	Tasks []struct {
		Status      checker.Status
		Points, Max exercises.Points
	} `json:"tasks"`

	file   int
	person *person
}

// open gives the points that reviews may yet add.
func (r *record) open() (points exercises.Points) {
	for _, task := range r.Tasks {
		if task.Status == checker.Review {
			points += task.Max - task.Points
		}
	}
	return points
}

type resultsFile struct {
	jsonSheet
	Students []record `json:"students"`

	path string
	data []byte
}

// ReadTotals reads the results of a term's sheets: each path is a results.json or the folder that
// holds one. It refuses results that would count twice.
func ReadTotals(paths []string) (*Totals, error) {
	var files []*resultsFile
	var records []*record
	for _, path := range paths {
		file, err := readResults(path)
		if err != nil {
			return nil, err
		}
		if twin := slices.IndexFunc(files, func(f *resultsFile) bool { return bytes.Equal(f.data, file.data) }); twin >= 0 {
			return nil, msg.TotalFileTwice.With(msg.Text(files[twin].path), msg.Text(file.path)).Err()
		}
		for i := range file.Students {
			file.Students[i].file = len(files)
			records = append(records, &file.Students[i])
		}
		files = append(files, file)
	}
	t := &Totals{}
	t.people, t.Warnings = identify(records)
	for _, file := range files {
		if err := t.add(file, files); err != nil {
			return nil, err
		}
	}
	t.Warnings = append(t.Warnings, namesakes(t.people)...)
	return t, nil
}

// MarkedByHand reports whether the folder holds results with a mark that a tutor has set.
func MarkedByHand(dir string) bool {
	data, err := os.ReadFile(filepath.Join(dir, resultsName))
	return err == nil && bytes.Contains(data, []byte(`"by_hand":true`)) // within a text, quotes are escaped
}

func readResults(path string) (*resultsFile, error) {
	if info, err := os.Stat(path); err == nil && info.IsDir() {
		path = filepath.Join(path, resultsName)
	}
	data, err := os.ReadFile(path)
	if named, ok := errors.AsType[*fs.PathError](err); ok {
		return nil, msg.TotalUnreadable.With(msg.Text(path), msg.Cause(named.Err)).Err()
	}
	file := &resultsFile{path: path, data: data}
	if err == nil {
		err = file.decode()
	}
	switch {
	case file.Format > resultsFormat:
		return nil, msg.TotalLaterFormat.With(msg.Text(path), msg.Int(file.Format)).Err()
	case err != nil:
		return nil, msg.TotalNotResults.With(msg.Text(path), msg.Cause(err)).Err()
	}
	return file, nil
}

// decode also takes what a Windows shell makes of redirected output: UTF-16, or a byte-order mark.
func (f *resultsFile) decode() error {
	text, _, err := transform.Bytes(unicode.BOMOverride(transform.Nop), f.data)
	if err = cmp.Or(err, json.Unmarshal(text, f)); err != nil {
		return err
	}
	if f.Format != resultsFormat {
		return msg.TotalNoField.With(msg.Formal(`"format": 1`)).Err()
	}
	if f.Students == nil {
		return msg.TotalNoField.With(msg.Formal(`"students"`)).Err()
	}
	seen := map[string]bool{}
	for _, s := range f.Students {
		if s.ID == "" {
			return msg.TotalNoField.With(msg.Formal(`"id"`)).Err()
		}
		if seen[s.ID] {
			return msg.TotalIDTwice.With(msg.Formal(s.ID)).Err()
		}
		seen[s.ID] = true
	}
	return nil
}

// add enters a file's points under its sheet. Files are of one sheet if their titles and task ids agree.
func (t *Totals) add(file *resultsFile, files []*resultsFile) error {
	sheet := slices.IndexFunc(t.sheets, func(s termSheet) bool {
		return s.Title == file.Title && slices.EqualFunc(s.Tasks, file.Tasks, func(a, b jsonColumn) bool { return a.ID == b.ID && a.Kind == b.Kind })
	})
	if sheet < 0 {
		sheet, t.max = len(t.sheets), t.max+file.Max
		t.sheets = append(t.sheets, termSheet{jsonSheet: file.jsonSheet})
	} else {
		t.Warnings = append(t.Warnings, msg.TotalJoined.With(msg.Text(t.sheets[sheet].files[0]), msg.Text(file.path), msg.Text(file.Title)))
	}
	for i := range file.Students {
		r := &file.Students[i]
		// With one roster, each part of a sheet lists the students of the other parts as absent.
		switch earlier := r.person.records[sheet]; {
		case earlier == nil || earlier.isEmpty():
			r.person.records[sheet] = r
		case !r.isEmpty():
			return msg.TotalSheetTwice.With(msg.Text(files[earlier.file].path), msg.Text(file.path), msg.Text(r.person.called()), msg.Text(file.Title)).Err()
		}
	}
	if s := t.sheets[sheet]; s.Max != file.Max {
		return msg.TotalMaxDiffers.With(msg.Text(s.files[0]), msg.Text(file.path), msg.Text(file.Title)).Err()
	}
	t.sheets[sheet].files = append(t.sheets[sheet].files, file.path)
	return nil
}

func (r *record) isEmpty() bool { return r.Absent && r.Points == 0 }
