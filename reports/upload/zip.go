package upload

import (
	"archive/zip"
	"bytes"
	"cmp"
	"strings"
	"time"
	"unicode"

	"grade/checker"
	"grade/internal/plain"
)

// A feedback is a student's page and the folder in which the platform looks for it.
type feedback struct {
	folder  string
	student *checker.Student
}

// writeZip writes no file if there are no pages.
func (w *writer) writeZip(name string, pages []feedback) error {
	if len(pages) == 0 {
		return nil
	}
	fixed := time.Date(2000, time.January, 1, 0, 0, 0, 0, time.UTC)
	var data bytes.Buffer
	archive := zip.NewWriter(&data)
	for _, p := range pages {
		page, err := w.page(p.student)
		if err != nil {
			return err
		}
		file, err := archive.CreateHeader(&zip.FileHeader{Name: p.folder + "/feedback.html", Method: zip.Deflate, Modified: fixed})
		if err != nil {
			return err
		}
		if _, err := file.Write(page); err != nil {
			return err
		}
	}
	if err := archive.Close(); err != nil {
		return err
	}
	w.files = append(w.files, File{name, data.Bytes()})
	return nil
}

// fileName makes one part of a path of a name. The platforms skip names that start with . or ~.
func fileName(name string) string {
	const longest = 60
	name = strings.Map(func(r rune) rune {
		if !unicode.IsPrint(r) || strings.ContainsRune(`/\:*?"<>|`, r) {
			return -1
		}
		return r
	}, name)
	return cmp.Or(plain.Cut(strings.TrimLeft(name, ".~ "), longest), "x")
}
