package plain

import (
	"io"
	"unicode"
	"unicode/utf8"
)

// A logWriter keeps text from being obeyed by a CI system. GitHub takes a line that begins with ::
// for a command, and ##[ anywhere in a line; Azure does the same for ##vso[.
type logWriter struct {
	out     io.Writer
	bracket string // what stands for the [ of a command
	begun   bool   // the line has more than white space
	colon   bool   // the line so far is white space and one colon
	recent  [5]byte
}

// Log gives a writer that breaks CI commands by a space, however the text is cut into writes.
func Log(w io.Writer) io.Writer { return &logWriter{out: w, bracket: " ["} }

// JSONLog is [Log] for JSON, whose value it does not change.
func JSONLog(w io.Writer) io.Writer { return &logWriter{out: w, bracket: `\u005b`} }

func (l *logWriter) Write(text []byte) (int, error) {
	safe := make([]byte, 0, len(text))
	for i, b := range text {
		switch {
		case b == '[' && (string(l.recent[3:]) == "##" || string(l.recent[:]) == "##vso"):
			safe = append(safe, l.bracket...)
		case b == ':' && l.colon:
			safe = append(safe, " :"...)
		default:
			safe = append(safe, b)
		}
		l.colon = b == ':' && !l.begun
		l.begun = b != '\n' && b != '\r' && (l.begun || isVisible(text[i:]))
		l.recent = [5]byte{l.recent[1], l.recent[2], l.recent[3], l.recent[4], b}
	}
	if _, err := l.out.Write(safe); err != nil {
		return 0, err
	}
	return len(text), nil
}

// isVisible reports whether text begins with a whole character that takes up ink.
func isVisible(text []byte) bool {
	r, _ := utf8.DecodeRune(text)
	return r != utf8.RuneError && unicode.IsGraphic(r) && !unicode.IsSpace(r)
}
