package upload

import (
	"bytes"
	"strings"
	"unicode"

	"grade/internal/plain"
)

// writeCSV also quotes cells with a semicolon or a space, at which a spreadsheet may be set to split.
// encoding/csv cannot be told to.
func writeCSV(rows [][]string) []byte {
	var out bytes.Buffer
	for _, row := range rows {
		for i, cell := range row {
			if i > 0 {
				out.WriteByte(',')
			}
			if strings.ContainsAny(cell, ",;\"' \t\n") {
				cell = `"` + strings.ReplaceAll(cell, `"`, `""`) + `"`
			}
			out.WriteString(cell)
		}
		out.WriteString("\n")
	}
	return out.Bytes()
}

// asText keeps a spreadsheet from taking a cell for a formula. A lone dash is Moodle's "no date".
func asText(cell string) string {
	cell = plain.Line(cell)
	if cell != "-" && strings.IndexAny(strings.TrimLeftFunc(cell, unicode.IsSpace), "=+-@＝＋－＠") == 0 {
		return "'" + cell
	}
	return cell
}
