package answerfile

import (
	"slices"
	"strings"
	"unicode"
)

// maxNesting bounds the lists and mappings within one answer. No answer needs more than three;
// deeper ones stay as typed.
const maxNesting = 6

const emptyWord = "ε"

// value gives the text of a YAML value. head is what follows the key or dash, which is indented by
// indent, and body holds the further lines. nesting is 0 for a whole answer.
func value(head line, body []line, indent, nesting int) []line {
	body = trim(body)
	head.text = withoutProperty(head.text)
	switch {
	case nesting > maxNesting:
	case isBlockHeader(head.text):
		return dedent(body, blockMargin(head.text, body, indent))
	case len(body) > 0 && (head.text == "" || isRemark(head.text)):
		return nested(dedent(body, margin(body)), nesting)
	case strings.HasPrefix(head.text, "| ") && hasArrow(head.text) && nesting == 0:
		head.text = head.text[2:] // the first rule slipped onto the line of the bar
	default:
		if lines, ok := delimited(prepend(head, body), nesting); ok {
			return lines
		}
	}
	return prepend(head, dedent(body, margin(body)))
}

// withoutProperty drops an anchor or tag where it cannot be the answer's own text.
func withoutProperty(head string) string {
	property, rest, _ := strings.Cut(head, " ")
	if property == "!!str" || len(property) > 1 && property[0] == '&' && rest != "" && (isBlockHeader(rest) || rest[0] == '"') {
		return rest
	}
	return head
}

func isBlockHeader(head string) bool {
	if head == "" || head[0] != '|' && head[0] != '>' {
		return false
	}
	rest := strings.TrimLeft(head[1:], "+-123456789")
	return len(head)-len(rest) <= 3 && (rest == "" || isRemark(strings.TrimLeft(rest, " ")))
}

func blockMargin(header string, body []line, indent int) int {
	if stated := indentation(header); stated > 0 {
		return min(margin(body), indent+stated)
	}
	return margin(body)
}

// indentation gives the number in a block header such as "|2", or 0.
func indentation(header string) int {
	if at := strings.IndexAny(header[:min(3, len(header))], "123456789"); at >= 0 && isBlockHeader(header) {
		return int(header[at] - '0')
	}
	return 0
}

// nested reads the lines under a key: a list, a mapping or plain lines.
func nested(lines []line, nesting int) []line {
	if text, ok := delimited(lines, nesting); ok {
		return text
	}
	if first := lines[0]; len(lines) > 1 && isBlockHeader(first.content()) {
		return value(line{first.number, first.content()}, lines[1:], 0, nesting+1)
	}
	list := isList(lines)
	var out []line
	for len(lines) > 0 {
		first, size := lines[0], 1
		label, rest, spaced := cutKey(first.text)
		switch {
		case list && isItem(first):
			size += deeper(lines[1:], 0)
			out = append(out, item(line{first.number, strings.TrimSpace(first.text[1:])}, lines[1:size], nesting)...)
		case spaced && isSimpleLabel(label):
			size += deeper(lines[1:], 0)
			for rest == "" && size < len(lines) && isItem(lines[size]) {
				size += 1 + deeper(lines[size+1:], 0)
			}
			out = append(out, labelled(label, first.number, value(line{first.number, rest}, lines[1:size], 0, nesting+1))...)
		default:
			out = append(out, first)
		}
		lines = lines[size:]
	}
	return out
}

func item(head line, body []line, nesting int) []line {
	if label, _, spaced := cutKey(head.text); spaced && isSimpleLabel(label) && nesting < maxNesting {
		return nested(prepend(head, dedent(body, 2)), nesting+1)
	}
	return value(head, body, 0, nesting+1)
}

// labelled puts a label that stands on the line number before a value.
func labelled(label string, number int, lines []line) []line {
	head := line{number, label + ":"}
	lines = trim(lines)
	if len(lines) > 0 && lines[0].number == number && (len(lines) == 1 || lines[1].number > number) {
		head.text, lines = head.text+" "+lines[0].text, lines[1:]
	}
	out := []line{head}
	for _, l := range lines {
		out = append(out, line{l.number, "  " + l.text})
	}
	return out
}

func isItem(l line) bool { return l.text == "-" || strings.HasPrefix(l.text, "- ") }

// isList reports whether every outermost line starts with a dash. In a table only some rows do.
func isList(lines []line) bool {
	width := margin(lines)
	return !slices.ContainsFunc(lines, func(l line) bool {
		return !l.isVoid() && l.indent() == width && !isItem(line{text: l.text[width:]})
	})
}

// cutKey splits "key: rest". spaced says that a space or the line's end follows the colon, as YAML
// demands. The label is empty if there is no key.
func cutKey(content string) (label, rest string, spaced bool) {
	const longest = 200
	from := 0
	if content != "" && isQuote(content[0]) {
		from = max(0, closingQuote(content[:min(len(content), longest)]))
	}
	at := strings.IndexByte(content[from:min(len(content), longest)], ':')
	if at < 0 || strings.HasPrefix(content[from+at:], "::") || strings.HasPrefix(content[from+at:], ":=") {
		return "", "", false
	}
	label, rest = strings.TrimRight(content[:from+at], " "), content[from+at+1:]
	if from > 0 && from == len(label)-1 {
		label = unquote(label)
	}
	return label, strings.TrimSpace(rest), rest == "" || rest[0] == ' ' || rest[0] == '\t'
}

func isSimpleLabel(label string) bool {
	return label != "" && label[0] != ' ' && label[0] != '-' && !strings.ContainsFunc(label, func(r rune) bool {
		return !unicode.IsLetter(r) && !unicode.IsDigit(r) && !strings.ContainsRune(" _-.", r)
	})
}

// linkOf gives the name in a value that is {file: NAME}, in braces or on a line of its own.
func linkOf(head line, body []line) string {
	lines := trim(prepend(head, body))
	if len(lines) != 1 {
		return ""
	}
	text := lines[0].content()
	if text[0] == '{' {
		text, _, _ = strings.Cut(text[1:], "}")
	}
	label, name, _ := cutKey(strings.TrimSpace(text))
	if !strings.EqualFold(label, "file") && !strings.EqualFold(label, "datei") {
		return ""
	}
	return scalar(name)
}
