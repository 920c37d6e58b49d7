package submission

import (
	"errors"
	"io/fs"
	"path/filepath"
	"slices"
	"strings"

	"grade/exercises/submission/internal/filetree"
	"grade/exercises/submission/internal/taskid"
	"grade/internal/msg"
	"grade/internal/parallel"
)

// Read reads a class. Each path is one student's file, a folder or zip with an entry a student, or a
// platform's download; a folder or zip whose files are named after tasks is one student's.
// The error is about a path itself: whatever is wrong within one is told in the batch.
func Read(paths []string, taskIDs []string) (*Batch, error) {
	c := class{ids: taskid.New(taskIDs), several: len(paths) > 1}
	seen := map[string]bool{}
	for _, path := range paths {
		root, err := open(path)
		if err != nil {
			return nil, err
		}
		defer root.Close()
		absolute, err := filepath.Abs(path)
		if err != nil {
			return nil, pathError(path, err)
		}
		if seen[absolute] {
			continue
		}
		seen[absolute] = true
		if err := c.addPath(root, absolute); err != nil {
			return nil, pathError(path, err)
		}
	}
	batch := &Batch{Submissions: readAll(distinct(c.entries), c.ids), Warnings: c.warnings}
	slices.SortFunc(batch.Submissions, func(a, b Submission) int { return strings.Compare(a.ID, b.ID) })
	return batch, nil
}

// ReadOne reads one student's file, folder or zip.
func ReadOne(path string, taskIDs []string) (Submission, error) {
	root, err := open(path)
	if err != nil {
		return Submission{}, err
	}
	defer root.Close()
	return loneEntry(root).read(taskid.New(taskIDs))[0], nil
}

// Parse reads one student's file or zip from memory. The name says what kind of file it is.
func Parse(name string, data []byte, taskIDs []string) Submission {
	return loneEntry(filetree.OfBytes(name, data)).read(taskid.New(taskIDs))[0]
}

func open(path string) (*filetree.Node, error) {
	root, err := filetree.Open(path)
	if err != nil {
		return nil, pathError(path, err)
	}
	if root.Kind == filetree.Special {
		return nil, msg.SubmissionNotAFile.With(msg.Text(path)).Err()
	}
	return root, nil
}

func pathError(path string, err error) error {
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return msg.SubmissionNoSuchPath.With(msg.Text(path)).Err()
	case errors.Is(err, filetree.ErrTooMany):
		return msg.SubmissionClassTooLarge.With(msg.Text(path), msg.Int(maxClassEntries)).Err()
	}
	return msg.SubmissionCannotOpen.With(msg.Text(path), cause(err)).Err()
}

// cause words an error without this machine's paths.
func cause(err error) msg.Message {
	if errors.Is(err, filetree.ErrEncrypted) {
		return msg.SubmissionEncrypted.With()
	}
	if inner, ok := errors.AsType[*fs.PathError](err); ok {
		err = inner.Err
	}
	return msg.Cause(err)
}

// readAll reads the entries on all cores and keeps their order.
func readAll(entries []*entry, ids *taskid.Index) []Submission {
	read := make([][]Submission, len(entries))
	parallel.For(len(entries), func(i int) { read[i] = entries[i].read(ids) })
	return slices.Concat(read...)
}
