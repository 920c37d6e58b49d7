package charset

import (
	"regexp"
	"strings"
	"unicode"
)

// tabStop is wide enough for a tab to lie deeper than the two or four spaces of the line above.
const tabStop = 8

var (
	blockHeader = regexp.MustCompile(`(?:^|[:-]\s+)[|>][-+]?([1-9]?)[-+]?\s*(?:#.*)?$`)
	// lineHead finds the dashes of list items and the key, with the spaces after them.
	lineHead = regexp.MustCompile(`^(?:-[\t\pZ]+)*(?:[^\s:#]+:[\t\pZ]+)?`)
)

// SpaceIndent turns the tabs and no-break spaces with which YAML is indented into spaces, as well as a
// no-break space after a key. Lines stay in their places. Inside a block scalar only the block's own
// indentation changes, so that a tab-separated table keeps its empty first cells.
func SpaceIndent(text string) string {
	if !strings.ContainsFunc(text, func(r rune) bool { return r != ' ' && IsBlank(r) }) {
		return text
	}
	var out strings.Builder
	parent, margin := -1, "" // the depth of the open block's header, and the block's indentation as typed
	for line := range strings.Lines(text) {
		body := strings.TrimLeftFunc(line, IsBlank)
		indent := line[:len(line)-len(body)]
		switch {
		case body == "" || body == "\n":
			out.WriteString(body)
			continue
		case parent >= 0 && Width(indent) > parent:
			if margin == "" {
				margin = blockMargin(indent, parent)
			}
			if strings.HasPrefix(indent, margin) {
				indent, body = margin, line[len(margin):]
			}
		default:
			body = lineHead.ReplaceAllStringFunc(body, plainSpaces)
			parent, margin = -1, ""
			if header := blockHeader.FindStringSubmatch(strings.TrimRightFunc(body, unicode.IsSpace)); header != nil {
				// The key of "- key: |" lies behind the dash.
				parent = Width(indent)
				if key := strings.TrimLeft(body, "- "); strings.Contains(key, ":") {
					parent += len(body) - len(key)
				}
				if digit := header[1]; digit != "" {
					margin = strings.Repeat(" ", parent+int(digit[0]-'0'))
				}
			}
		}
		out.WriteString(strings.Repeat(" ", Width(indent)))
		out.WriteString(body)
	}
	return out.String()
}

func plainSpaces(text string) string {
	return strings.Map(func(r rune) rune {
		if IsBlank(r) {
			return ' '
		}
		return r
	}, text)
}

// blockMargin gives the part of a block's first indentation that is not content.
func blockMargin(indent string, parent int) string {
	if spaces, _, found := strings.Cut(indent, "\t"); found && Width(spaces) > parent {
		return spaces
	}
	return indent
}

// IsBlank reports whether r is a tab or any kind of space within a line.
func IsBlank(r rune) bool {
	return r == ' ' || r == '\t' || r >= 0xa0 && unicode.Is(unicode.Zs, r)
}

// Width gives the number of columns that an indentation takes.
func Width(indent string) int {
	width := 0
	for _, r := range indent {
		if r == '\t' {
			width += tabStop - width%tabStop
		} else {
			width++
		}
	}
	return width
}
