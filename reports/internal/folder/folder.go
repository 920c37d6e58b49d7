// Package folder replaces a set of files in a folder that may also hold a user's own.
//
// New files are written to a hidden folder inside it, and renamed into place when all are
// complete. A ledger has the checksum of each file that was written, which tells the files that
// may be replaced or removed from those that a user made or changed.
package folder

import (
	"cmp"
	"errors"
	"io/fs"
	"maps"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"sync"

	"grade/internal/msg"
)

const stagingPrefix = ".grade-staging-"

// An Update is one replacement of the files. Names are relative and have forward slashes.
type Update struct {
	dir, staging string
	protected    fs.FileInfo // nil if there is no such file
	old          ledger
	rename       func(from, to string) error

	mutex  sync.Mutex
	staged map[string]stagedFile

	undo    []func() error // for each step of the commit so far
	notices []msg.Message
}

type stagedFile struct{ path, sum string }

// Begin starts an update of dir, which it creates if need be. The file at the path protected, if
// there is one, counts as the user's whatever it holds. The caller must call [Update.Close].
func Begin(dir, protected string) (*Update, error) {
	u := &Update{dir: dir, staged: map[string]stagedFile{}, rename: os.Rename}
	u.protected, _ = os.Stat(protected)
	if err := os.MkdirAll(dir, 0o777); err != nil {
		return nil, u.failure(err)
	}
	entries, err := os.ReadDir(dir)
	for _, entry := range entries {
		if strings.HasPrefix(entry.Name(), stagingPrefix) { // of a run that was interrupted
			err = cmp.Or(err, os.RemoveAll(u.path(entry.Name())))
		}
	}
	if err == nil {
		u.old, err = readLedger(u.path(ledgerName))
	}
	if err == nil {
		u.staging, err = os.MkdirTemp(dir, stagingPrefix)
	}
	if err != nil {
		return nil, u.failure(err)
	}
	return u, nil
}

// Close clears away what was not committed. If that fails, the next update does it.
func (u *Update) Close() { _ = os.RemoveAll(u.staging) }

func (u *Update) path(name string) string { return filepath.Join(u.dir, filepath.FromSlash(name)) }

func (u *Update) failure(err error) error {
	if named, ok := errors.AsType[*fs.PathError](err); ok && strings.Contains(named.Path, stagingPrefix) {
		err = named.Err // the hidden file's name would not help
	}
	return msg.FolderCannotWrite.With(msg.Text(u.dir), msg.Cause(err)).Err()
}

// Add stages a file. It may be called from several goroutines.
func (u *Update) Add(name string, data []byte) error {
	file := stagedFile{sum: checksum(data)}
	u.mutex.Lock()
	_, twice := u.staged[name]
	file.path = filepath.Join(u.staging, strconv.Itoa(len(u.staged)))
	u.staged[name] = file
	u.mutex.Unlock()
	if twice || !isLocal(name) {
		return u.failure(&fs.PathError{Op: "write", Path: name, Err: fs.ErrInvalid})
	}
	if err := os.WriteFile(file.path, data, 0o666); err != nil {
		return u.failure(err)
	}
	return nil
}

// An owner says whose file stands under a name.
type owner int

const (
	nobody  owner = iota // there is no file
	ours                 // as it was written
	changed              // written by an update, and changed since
	user
)

func (u *Update) owner(name string) owner {
	info, err := os.Lstat(u.path(name))
	switch {
	case err != nil: // if that hides a file, renaming fails as well
		return nobody
	case !info.Mode().IsRegular() || u.protected != nil && os.SameFile(info, u.protected):
		return user
	}
	sums := u.old.sums[fold(name)]
	data, err := os.ReadFile(u.path(name))
	switch {
	case err == nil && (slices.Contains(sums, checksum(data)) || checksum(data) == u.staged[name].sum):
		return ours
	case len(sums) > 0:
		return changed
	}
	return user
}

// Free reports whether a file of this name would replace nothing that a user made or changed. It
// must not run at the same time as [Update.Add].
func (u *Update) Free(name string) bool { return u.owner(name) <= ours }

// Commit puts the staged files in place and removes the earlier ones that have no successor. A
// file that was changed since it was written is kept under another name, which the notices tell.
// If a file cannot be put in place, those before it are taken back.
func (u *Update) Commit() (notices []msg.Message, err error) {
	names := slices.Sorted(maps.Keys(u.staged))
	owners := map[string]owner{}
	var fresh []entry
	for _, name := range names {
		if owners[name] = u.owner(name); owners[name] == user {
			return nil, msg.FolderForeign.With(msg.Text(u.path(name))).Err()
		}
		fresh = append(fresh, entry{u.staged[name].sum, name})
	}
	// Until the end the ledger holds both sets, so that a later update knows either.
	during, after := filepath.Join(u.staging, "during"), filepath.Join(u.staging, "after")
	if err := cmp.Or(writeLedger(during, slices.Concat(u.old.entries, fresh)), writeLedger(after, fresh)); err != nil {
		return nil, u.failure(err)
	}
	if err := u.rename(during, u.path(ledgerName)); err != nil {
		return nil, u.failure(err)
	}
	for _, name := range names {
		if err := u.install(name, owners[name]); err != nil {
			for _, back := range slices.Backward(u.undo) {
				_ = back() // there is nothing further to fall back on
			}
			return nil, u.failure(err)
		}
	}
	if err = u.removeStale(); err == nil {
		err = u.rename(after, u.path(ledgerName))
	}
	if err != nil {
		return u.notices, msg.FolderLeftover.With(msg.Cause(err)).Err()
	}
	return u.notices, nil
}

// install renames a staged file into place, and records the way back.
func (u *Update) install(name string, present owner) (err error) {
	target, staged := u.path(name), u.staged[name].path
	back := func() error { return os.Remove(target) }
	switch present {
	case nobody:
		err = os.MkdirAll(filepath.Dir(target), 0o777)
	case changed:
		kept := u.asideName(name)
		if err = u.rename(target, kept); err == nil {
			u.undo = append(u.undo, func() error { return os.Rename(kept, target) })
			u.notices = append(u.notices, msg.FolderSetAside.With(msg.Text(target), msg.Text(kept)))
		}
	default:
		// A second link keeps the old file without a moment in which its name is missing.
		backup := staged + ".old"
		if os.Link(target, backup) != nil {
			err = copyFile(target, backup)
		}
		back = func() error { return os.Rename(backup, target) }
	}
	if err != nil {
		return err
	}
	if err = u.rename(staged, target); err == nil {
		u.undo = append(u.undo, back)
	}
	return err
}

func copyFile(from, to string) error {
	data, err := os.ReadFile(from)
	if err != nil {
		return err
	}
	return os.WriteFile(to, data, 0o666)
}

// asideName gives an unused path for a file that the user changed.
func (u *Update) asideName(name string) string {
	extension := path.Ext(name)
	for n := 1; ; n++ {
		kept := u.path(strings.TrimSuffix(name, extension) + "~edited-" + strconv.Itoa(n) + extension)
		if _, err := os.Lstat(kept); err != nil {
			return kept
		}
	}
}

// removeStale removes the earlier files that have no successor and are still as they were written.
func (u *Update) removeStale() (err error) {
	successors := map[string]string{}
	for name := range u.staged {
		successors[fold(name)] = name
	}
	for _, old := range u.old.entries {
		if _, replaced := u.staged[old.name]; replaced || u.owner(old.name) != ours {
			continue
		}
		// Where case is ignored, the old name may now lead to a new file.
		if name, alike := successors[fold(old.name)]; alike && sameFile(u.path(name), u.path(old.name)) {
			continue
		}
		err = cmp.Or(err, os.Remove(u.path(old.name)))
	}
	return err
}

func sameFile(a, b string) bool {
	first, err := os.Stat(a)
	second, otherErr := os.Stat(b)
	return err == nil && otherErr == nil && os.SameFile(first, second)
}
