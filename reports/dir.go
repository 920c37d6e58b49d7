package reports

import (
	"bytes"
	"cmp"
	"fmt"
	"path/filepath"
	"sync/atomic"

	"grade/checker"
	"grade/internal/msg"
	"grade/internal/parallel"
	"grade/reports/internal/folder"
)

// A File is a further file for [WriteDir], such as an upload for a learning platform.
type File struct {
	Name string // within the folder, with forward slashes
	Data []byte
}

const (
	feedbackFolder = "feedback"
	resultsName    = "results.json"
)

// WriteDir writes all reports into a folder: index.html, feedback/ID.html, grades.csv, grades.xlsx,
// results.json, marks-todo.yaml and the extra files.
//
// Earlier reports are replaced only once all new ones are complete, and those that have no
// successor are removed. No file is lost that WriteDir did not write or that was changed since.
func WriteDir(dir string, r *checker.Results, extra []File, o Options) error {
	update, err := folder.Begin(dir, o.MarksFile)
	if err != nil {
		return err
	}
	defer update.Close()
	ids := make([]string, len(r.Students))
	for i := range r.Students {
		ids[i] = r.Students[i].ID
	}
	pages := folder.Names(ids, ".html")
	formatted := func(f Format) ([]byte, error) {
		var out bytes.Buffer
		err := Write(&out, r, f, o)
		return out.Bytes(), err
	}
	jobs := []job{
		{"index.html", func() ([]byte, error) { return classHTML(r, pages, o) }},
		{"grades.xlsx", func() ([]byte, error) { return workbook(r, o) }},
		{"grades.csv", func() ([]byte, error) { return formatted(FormatCSV) }},
		{resultsName, func() ([]byte, error) { return formatted(FormatJSON) }},
	}
	for i, name := range pages {
		jobs = append(jobs, job{feedbackFolder + "/" + name, func() ([]byte, error) { return Page(r, &r.Students[i], o) }})
	}
	stub, notices := placeStub(dir, update, r, o)
	for _, file := range append(stub, extra...) {
		jobs = append(jobs, job{file.Name, func() ([]byte, error) { return file.Data, nil }})
	}
	if err := stage(update, jobs); err != nil {
		return err
	}
	told, err := update.Commit()
	if err == nil {
		told = append(told, notices...)
	}
	if o.Notify != nil {
		for _, notice := range told {
			o.Notify(notice)
		}
	}
	return err
}

// placeStub names the stub so that it replaces no file that has become the tutor's.
func placeStub(dir string, update *folder.Update, r *checker.Results, o Options) ([]File, []msg.Message) {
	const usual = "marks-todo.yaml"
	text, entries := marksStub(r, o)
	if update.Free(usual) {
		return []File{{usual, text}}, nil
	}
	if entries == 0 {
		return nil, nil
	}
	for n := 2; ; n++ {
		if name := fmt.Sprintf("marks-todo-%d.yaml", n); update.Free(name) {
			notice := msg.FolderStubMoved.With(msg.Text(filepath.Join(dir, usual)), msg.Text(filepath.Join(dir, name)))
			return []File{{name, text}}, []msg.Message{notice}
		}
	}
}

// A job makes one file.
type job struct {
	name    string
	content func() ([]byte, error)
}

// stage does the jobs on all cores, until one fails.
func stage(update *folder.Update, jobs []job) error {
	var failed atomic.Bool
	failures := make([]error, len(jobs))
	parallel.For(len(jobs), func(i int) {
		if failed.Load() {
			return
		}
		data, err := jobs[i].content()
		if err == nil {
			err = update.Add(jobs[i].name, data)
		}
		if failures[i] = err; err != nil {
			failed.Store(true)
		}
	})
	return cmp.Or(failures...)
}
