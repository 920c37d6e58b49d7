package charset

import (
	"regexp"
	"strings"
)

// ParseIndented calls parse with YAML whose indentation is spaces, until it succeeds. The keys of a
// list's item line up with the one behind its dash only at the editor's own tab width, so the usual
// widths are tried. The error is that of the first call.
func ParseIndented(text string, parse func(string) error) error {
	err := parse(SpaceIndent(text))
	for _, width := range []int{2, 4} {
		if err != nil && strings.Contains(text, "\t") && parse(SpaceIndent(expandTabs(text, width))) == nil {
			return nil
		}
	}
	return err
}

var tabbedIndent = regexp.MustCompile(`(?m)^[\t -]*\t`)

func expandTabs(text string, width int) string {
	return tabbedIndent.ReplaceAllStringFunc(text, func(indent string) string {
		var expanded strings.Builder
		for before := range strings.SplitSeq(strings.TrimSuffix(indent, "\t"), "\t") {
			expanded.WriteString(before + strings.Repeat(" ", width-len(before)%width))
		}
		return expanded.String()
	})
}
