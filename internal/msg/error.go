package msg

import (
	"errors"
	"io/fs"
	"syscall"
)

// Error is an error that can be told in either language.
type Error struct{ Message Message }

// Error gives the English wording.
func (e *Error) Error() string { return e.Message.String() }

// Err makes an error of the message.
func (m Message) Err() error { return &Error{m} }

// Cause gives the message of an [Error] in err's chain, or else err's own text, with the
// common faults of files put into words.
func Cause(err error) Message {
	if told, ok := errors.AsType[*Error](err); ok {
		return told.Message
	}
	for _, known := range []struct {
		err  error
		text *Template
	}{
		{fs.ErrNotExist, systemNotFound}, {fs.ErrPermission, systemDenied}, {syscall.EISDIR, systemIsFolder},
		{syscall.ENOTDIR, systemNotFolder}, {syscall.ENOSPC, systemFull}, {syscall.EROFS, systemReadOnly},
	} {
		if !errors.Is(err, known.err) {
			continue
		}
		if named, ok := errors.AsType[*fs.PathError](err); ok {
			return systemAt.With(Text(named.Path), known.text.With())
		}
		return known.text.With()
	}
	return Of(Text(err.Error()))
}

// What the operating system says of a file, to stand within a sentence.
var (
	systemAt        = define("{path}: {cause}", "{path}: {cause}")
	systemNotFound  = define("no such file or folder", "Datei oder Ordner nicht gefunden")
	systemDenied    = define("permission denied", "keine Berechtigung")
	systemIsFolder  = define("it is a folder, not a file", "Ordner statt einer Datei")
	systemNotFolder = define("a file stands where a folder is needed", "Datei statt eines Ordners")
	systemFull      = define("no space left on the disk", "kein Speicherplatz mehr frei")
	systemReadOnly  = define("the disk is read-only", "schreibgeschützter Datenträger")
)
