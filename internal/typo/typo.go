// Package typo finds what a misspelled name was meant to be.
package typo

import (
	"strings"
	"unicode/utf8"
)

// maxRunes is how much of a name is compared, which keeps the quadratic distance cheap.
const maxRunes = 64

// Nearest gives the first of the known names that the fewest edits turn name into, letter case
// aside. It gives "" if none is known.
func Nearest(name string, known []string) string {
	best, least := "", maxRunes+1
	for _, candidate := range known {
		if d := distance(runes(name), runes(candidate)); d < least {
			best, least = candidate, d
		}
	}
	return best
}

// Likely is [Nearest], if that is near enough to have been meant: up to one edit in three characters.
func Likely(name string, known []string) (meant string, ok bool) {
	meant = Nearest(name, known)
	return meant, meant != "" && Within(max(len(runes(name)), len(runes(meant)), 3)/3, name, meant)
}

// Within reports whether at most so many edits turn one name into another, letter case aside.
func Within(edits int, a, b string) bool {
	// An edit changes the length by one character at most.
	if gap := utf8.RuneCountInString(a) - utf8.RuneCountInString(b); gap > edits || -gap > edits {
		return false
	}
	return distance(runes(a), runes(b)) <= edits
}

func runes(name string) []rune {
	r := []rune(strings.ToLower(name))
	return r[:min(len(r), maxRunes)]
}

// distance counts insertions, deletions, replacements and swaps of neighbours.
func distance(a, b []rune) int {
	d, cells := make([][]int, len(a)+1), make([]int, (len(a)+1)*(len(b)+1))
	for i := range d {
		d[i] = cells[i*(len(b)+1):][:len(b)+1]
		for j := range d[i] {
			switch {
			case i == 0 || j == 0:
				d[i][j] = i + j
			case a[i-1] == b[j-1]:
				d[i][j] = d[i-1][j-1]
			case i > 1 && j > 1 && a[i-1] == b[j-2] && a[i-2] == b[j-1]:
				d[i][j] = 1 + min(d[i-2][j-2], d[i-1][j], d[i][j-1])
			default:
				d[i][j] = 1 + min(d[i-1][j-1], d[i-1][j], d[i][j-1])
			}
		}
	}
	return d[len(a)][len(b)]
}
