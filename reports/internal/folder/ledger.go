package folder

import (
	"cmp"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
)

const ledgerName = ".grade-files"

// A ledger lists the files that updates wrote, in the format of sha256sum. After an interrupted
// update, a name has several entries.
type ledger struct {
	entries []entry
	sums    map[string][]string // by folded name
}

type entry struct{ sum, name string }

func checksum(data []byte) string {
	sum := sha256.Sum256(data)
	return hex.EncodeToString(sum[:])
}

// isLocal reports whether a name stays inside the folder and fits on a line of the ledger.
func isLocal(name string) bool {
	return filepath.IsLocal(filepath.FromSlash(name)) && !strings.ContainsAny(name, "\r\n")
}

// readLedger passes over a line that it does not understand, which makes that file the user's.
func readLedger(path string) (ledger, error) {
	l := ledger{sums: map[string][]string{}}
	data, err := os.ReadFile(path)
	if errors.Is(err, fs.ErrNotExist) {
		return l, nil
	}
	for line := range strings.Lines(string(data)) {
		if sum, name, ok := strings.Cut(strings.TrimRight(line, "\r\n"), "  "); ok && isLocal(name) {
			l.entries = append(l.entries, entry{sum, name})
			l.sums[fold(name)] = append(l.sums[fold(name)], sum)
		}
	}
	return l, err
}

func writeLedger(path string, entries []entry) error {
	var text strings.Builder
	for _, e := range entries {
		text.WriteString(e.sum + "  " + e.name + "\n")
	}
	file, err := os.Create(path)
	if err != nil {
		return err
	}
	_, err = file.WriteString(text.String())
	return cmp.Or(err, file.Sync(), file.Close())
}
