package folder

import (
	"crypto/sha256"
	"encoding/hex"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/cases"
	"golang.org/x/text/unicode/norm"
)

// maxStemBytes keeps a name well within the 255 bytes of common file systems, and its path
// within the 260 characters of Windows.
const maxStemBytes = 100

// Names gives a file name for each of the ids, which are distinct. The names are safe on every
// system, and distinct also where letter case and Unicode normalisation are ignored. An id that
// cannot be its own name gets a suffix made from it, so no name passes to another student later.
func Names(ids []string, extension string) []string {
	stems, count := make([]string, len(ids)), map[string]int{}
	for i, id := range ids {
		stems[i] = stem(id)
		count[fold(stems[i])]++
	}
	for i, id := range ids {
		if stems[i] != id || count[fold(id)] > 1 {
			// No stem holds a tilde, so this is not the name of another id.
			sum := sha256.Sum256([]byte(id))
			stems[i] += "~" + hex.EncodeToString(sum[:8])
		}
		stems[i] += extension
	}
	return stems
}

func stem(id string) string {
	var safe strings.Builder
	for _, r := range id {
		if safe.Len() >= maxStemBytes {
			break
		}
		if !unicode.In(r, unicode.L, unicode.Nd) && (safe.Len() == 0 || !unicode.IsMark(r) && !strings.ContainsRune("._- ", r)) {
			r = '_'
		}
		safe.WriteRune(r)
	}
	if isDevice(safe.String()) || id == "" {
		return "_" + safe.String()
	}
	return safe.String()
}

// isDevice reports whether Windows keeps the name for a device, as it does with any extension.
func isDevice(name string) bool {
	name, _, _ = strings.Cut(strings.ToLower(name), ".")
	name = strings.TrimRight(name, " ")
	numbered := len(name) == 4 && unicode.IsDigit(rune(name[3])) && (name[:3] == "com" || name[:3] == "lpt")
	return numbered || slices.Contains([]string{"con", "prn", "aux", "nul"}, name)
}

// fold is equal for names that some file system takes for the same.
func fold(name string) string { return norm.NFC.String(cases.Fold().String(strings.ToUpper(name))) }
