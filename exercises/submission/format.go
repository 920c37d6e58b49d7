package submission

import (
	"fmt"
	"strconv"
	"strings"
	"unicode"
)

// An Entry is one answer of the file that [Format] writes.
type Entry struct {
	ID      string
	Comment string // stands above the answer; it may have several lines
	Text    string
}

// Format writes a YAML answer file. [Parse] reads each text back, apart from blank lines at its ends.
// An entry without text leaves a place to type in.
func Format(entries []Entry) string {
	var out strings.Builder
	out.WriteString("answers:\n")
	for i, e := range entries {
		if e.Comment != "" {
			if i > 0 {
				out.WriteString("\n")
			}
			writeLines(&out, "  # ", e.Comment)
		}
		fmt.Fprintf(&out, "  %s: |", formatKey(e.ID))
		text := withoutBlankEnds(e.Text)
		if text != strings.TrimLeftFunc(text, unicode.IsSpace) {
			out.WriteString("2") // YAML would take the first line's own spaces for indentation
		}
		out.WriteString("\n")
		writeLines(&out, "    ", text)
	}
	return out.String()
}

func formatKey(id string) string {
	for i, r := range id {
		if !unicode.IsLetter(r) && !unicode.IsDigit(r) && (i == 0 || !strings.ContainsRune("-_.", r)) {
			return strconv.Quote(id)
		}
	}
	return id
}

// lineBreaks are all that a reader of the file takes for the end of a line.
var lineBreaks = strings.NewReplacer("\r\n", "\n", "\r", "\n", "\v", "\n", "\u0085", "\n", "\u2028", "\n", "\u2029", "\n", "\x00", "\ufffd")

func writeLines(out *strings.Builder, prefix, text string) {
	for line := range strings.Lines(lineBreaks.Replace(text)) {
		if line = strings.TrimSuffix(line, "\n"); strings.TrimSpace(line) == "" {
			out.WriteString(strings.TrimRight(prefix, " ") + "\n")
		} else {
			out.WriteString(prefix + line + "\n")
		}
	}
}

func withoutBlankEnds(text string) string {
	start := len(text) - len(strings.TrimLeftFunc(text, unicode.IsSpace))
	if start == len(text) {
		return ""
	}
	return text[strings.LastIndexByte(text[:start], '\n')+1 : len(strings.TrimRight(text, "\r\n"))]
}
