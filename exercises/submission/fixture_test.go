package submission

import (
	"archive/zip"
	"bytes"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
)

var tasks = []string{"1a", "1b", "2"}

// A tree maps paths to contents. A path that ends in a slash is an empty folder.
type tree map[string]string

// write puts the tree into a new folder called "class".
func (files tree) write(t testing.TB) string {
	root := filepath.Join(t.TempDir(), "class")
	require.NoError(t, os.Mkdir(root, 0o755))
	for name, content := range files {
		folder, file := filepath.Split(name)
		require.NoError(t, os.MkdirAll(filepath.Join(root, folder), 0o755))
		if file != "" {
			require.NoError(t, os.WriteFile(filepath.Join(root, name), []byte(content), 0o644))
		}
	}
	return root
}

func (files tree) zip(t testing.TB) string {
	var data bytes.Buffer
	archive := zip.NewWriter(&data)
	for _, name := range slices.Sorted(maps.Keys(files)) {
		file, err := archive.Create(name)
		require.NoError(t, err)
		_, err = file.Write([]byte(files[name]))
		require.NoError(t, err)
	}
	require.NoError(t, archive.Close())
	return data.String()
}

func (files tree) writeZip(t testing.TB) string {
	return filepath.Join(tree{"class.zip": files.zip(t)}.write(t), "class.zip")
}

// summary gives "id: task=text task!obstacle +warning".
func summary(s Submission) string {
	parts := []string{s.ID + ":"}
	for _, task := range slices.Sorted(maps.Keys(s.Answers)) {
		if a := s.Answers[task]; a.Obstacle != nil {
			parts = append(parts, task+"!"+a.Obstacle.Code)
		} else {
			parts = append(parts, task+"="+a.Text)
		}
	}
	for _, w := range s.Warnings {
		parts = append(parts, "+"+w.Code)
	}
	return strings.Join(parts, " ")
}

func read(t testing.TB, paths ...string) *Batch {
	batch, err := Read(paths, tasks)
	require.NoError(t, err)
	return batch
}

func summaries(b *Batch) string {
	var parts []string
	for _, s := range b.Submissions {
		parts = append(parts, summary(s))
	}
	for _, w := range b.Warnings {
		parts = append(parts, "+"+w.Code)
	}
	return strings.Join(parts, " | ")
}
