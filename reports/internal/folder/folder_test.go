package folder

import (
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"syscall"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	_ "grade/internal/fixture/seed"
)

type files = map[string]string

func staged(t *testing.T, dir, protected string, content files) *Update {
	u, err := Begin(dir, protected)
	require.NoError(t, err)
	for name, text := range content {
		require.NoError(t, u.Add(name, []byte(text)))
	}
	return u
}

func replace(t *testing.T, dir string, content files) {
	u := staged(t, dir, "", content)
	defer u.Close()
	_, err := u.Commit()
	require.NoError(t, err)
}

// contents gives every file in a folder but the ledger.
func contents(t *testing.T, dir string) files {
	found := files{}
	require.NoError(t, fs.WalkDir(os.DirFS(dir), ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() || name == ledgerName {
			return err
		}
		data, err := os.ReadFile(filepath.Join(dir, name))
		found[name] = string(data)
		return err
	}))
	return found
}

func edit(t *testing.T, dir, name, text string) {
	require.NoError(t, os.WriteFile(filepath.Join(dir, name), []byte(text), 0o666))
}

var (
	first  = files{"index": "1", "feedback/ada": "1", "feedback/bo": "1", "upload.zip": "1"}
	second = files{"index": "2", "feedback/ada": "2", "feedback/cy": "2"}
)

func TestStaleFilesGoAndTheUsersStay(t *testing.T) {
	dir := filepath.Join(t.TempDir(), "new", "out")
	replace(t, dir, first)
	edit(t, dir, "feedback/notes", "mine")
	edit(t, dir, "upload.zip", "edited")
	replace(t, dir, second)
	want := maps.Clone(second)
	want["feedback/notes"], want["upload.zip"] = "mine", "edited"
	assert.Equal(t, want, contents(t, dir))
}

func TestAnEditedFileIsSetAside(t *testing.T) {
	dir := t.TempDir()
	replace(t, dir, files{"grades.csv": "1"})
	for _, text := range []string{"once", "twice"} {
		edit(t, dir, "grades.csv", text)
		u := staged(t, dir, "", files{"grades.csv": "2"})
		notices, err := u.Commit()
		u.Close()
		require.NoError(t, err)
		require.Len(t, notices, 1)
		assert.Contains(t, notices[0].String(), "grades~edited-")
	}
	assert.Equal(t, files{"grades.csv": "2", "grades~edited-1.csv": "once", "grades~edited-2.csv": "twice"}, contents(t, dir))
}

func TestAUsersFileIsNeverReplaced(t *testing.T) {
	dir := t.TempDir()
	edit(t, dir, "index", "my home page")
	u := staged(t, dir, "", first)
	_, err := u.Commit()
	u.Close()
	assert.ErrorContains(t, err, "was not written by grade")
	assert.Equal(t, files{"index": "my home page"}, contents(t, dir))
}

func TestTheProtectedFileStaysEvenIfUnchanged(t *testing.T) {
	dir := t.TempDir()
	replace(t, dir, files{"stub": "1", "other": "1"})
	u := staged(t, dir, filepath.Join(dir, "stub"), nil)
	assert.False(t, u.Free("stub"))
	assert.True(t, u.Free("other"))
	_, err := u.Commit()
	u.Close()
	require.NoError(t, err)
	assert.Equal(t, files{"stub": "1"}, contents(t, dir))
}

// failing makes the rename with the given number call fail.
func failing(u *Update, number int, fail func() error) {
	u.rename = func(from, to string) error {
		if number--; number == -1 {
			return fail()
		}
		return os.Rename(from, to)
	}
}

func TestAFailureAtAnyStepLeavesTheEarlierFiles(t *testing.T) {
	for step := range 2 + len(second) {
		dir := t.TempDir()
		replace(t, dir, first)
		edit(t, dir, "feedback/ada", "edited")
		before := contents(t, dir)
		u := staged(t, dir, "", second)
		failing(u, step, func() error { return syscall.ENOSPC })
		_, err := u.Commit()
		u.Close()
		assert.ErrorContains(t, err, "Earlier reports there are unchanged")
		assert.Equal(t, before, contents(t, dir), "step %d", step)
	}
}

func TestTheNextUpdateMendsAnInterruptionAtAnyStep(t *testing.T) {
	for step := range 2 + len(second) {
		dir := t.TempDir()
		replace(t, dir, first)
		u := staged(t, dir, "", second)
		failing(u, step, func() error { panic("interrupted") })
		assert.Panics(t, func() { _, _ = u.Commit() })
		for _, name := range []string{"index", "feedback/ada"} {
			assert.Contains(t, []string{"1", "2"}, contents(t, dir)[name], "step %d", step)
		}
		replace(t, dir, files{"index": "3"})
		assert.Equal(t, files{"index": "3"}, contents(t, dir), "step %d", step)
	}
}

func TestNothingOutsideTheFolderIsTouched(t *testing.T) {
	parent := t.TempDir()
	dir := filepath.Join(parent, "out")
	replace(t, dir, nil)
	edit(t, parent, "thesis", "mine")
	edit(t, dir, ledgerName, checksum([]byte("mine"))+"  ../thesis\n")
	u := staged(t, dir, "", nil)
	defer u.Close()
	assert.Error(t, u.Add("../thesis", nil))
	replace(t, dir, nil)
	assert.Equal(t, "mine", contents(t, parent)["thesis"])
}

func TestAFileInPlaceOfTheFolderIsReported(t *testing.T) {
	dir := t.TempDir()
	edit(t, dir, "out", "")
	_, err := Begin(filepath.Join(dir, "out"), "")
	assert.ErrorContains(t, err, "could not be written")
}

func TestNames(t *testing.T) {
	names := Names([]string{"s01", "anna.meier", "Jörg Weiß", "../x", "CON", "bo", "Bo"}, ".html")
	assert.Equal(t, []string{"s01.html", "anna.meier.html", "Jörg Weiß.html"}, names[:3])
	for i, stem := range []string{"_._x", "_CON", "bo", "Bo"} {
		assert.Regexp(t, "^"+stem+`~[0-9a-f]{16}\.html$`, names[3+i])
	}
}

func TestNamesAreSafeAndDistinctEverywhere(t *testing.T) {
	pieces := []string{"a", "A", "ä", "a\u0308", "ß", "SS", "ı", "I", ".", " ", "/", `\`, ":", "~", "_", "nul", "\n", "\xff", strings.Repeat("漢", 90)}
	ids := rapid.Map(rapid.SliceOfN(rapid.SampledFrom(pieces), 0, 3), func(p []string) string { return strings.Join(p, "") })
	rapid.Check(t, func(t *rapid.T) {
		var folded []string
		for _, name := range Names(rapid.SliceOfDistinct(ids, rapid.ID).Draw(t, "ids"), ".html") {
			assert.Regexp(t, `^[^./\\:\s-][^/\\:\n]*$`, name)
			assert.Less(t, len(name), 130)
			assert.False(t, isDevice(name) || slices.Contains(folded, fold(name)), name)
			folded = append(folded, fold(name))
		}
	})
}
