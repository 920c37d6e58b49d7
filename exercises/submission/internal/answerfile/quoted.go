package answerfile

import (
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf16"
)

func isQuote(b byte) bool { return b == '"' || b == '\'' }

// closingQuote gives the place of the quote that closes text's first byte, or -1.
func closingQuote(text string) int {
	quote := text[0]
	for i := 1; i < len(text); i++ {
		switch {
		case quote == '"' && text[i] == '\\', quote == '\'' && strings.HasPrefix(text[i:], "''"):
			i++
		case text[i] == quote:
			return i
		}
	}
	return -1
}

func isQuoted(text string) bool {
	return text != "" && isQuote(text[0]) && closingQuote(text) == len(text)-1
}

// scalar gives text without its quotes, if it has any.
func scalar(text string) string {
	if isQuoted(text) {
		return unquote(text)
	}
	return text
}

// unquote resolves the escapes of a quoted scalar, but leaves LaTeX alone. Line breaks stay, unless
// the text writes its own as \n, in which case a program has wrapped it.
func unquote(quoted string) string {
	text := quoted[1 : len(quoted)-1]
	if quoted[0] == '\'' {
		return strings.ReplaceAll(text, "''", "'")
	}
	if !strings.Contains(text, `\`) {
		return text
	}
	latex, wrapped := survey(text)
	var out strings.Builder
	for text != "" {
		meaning, size := text[:1], 1
		switch {
		case text[0] == '\n' && wrapped:
			meaning, size = " ", len(text)-len(strings.TrimLeft(text, "\n "))
		case latex && strings.HasPrefix(text, `\\`):
			meaning, size = `\\`, 2
		case text[0] == '\\':
			meaning, size = escape(text)
		}
		out.WriteString(meaning)
		text = text[size:]
	}
	return out.String()
}

// survey tells whether text has backslashes that are no escapes, and whether it has a \n.
func survey(text string) (latex, newline bool) {
	for {
		at := strings.IndexByte(text, '\\')
		if at < 0 {
			return latex, newline
		}
		meaning, size := escape(text[at:])
		latex, newline = latex || size == 1, newline || meaning == "\n"
		text = text[at+size:]
	}
}

// commands are the LaTeX commands that start like the escapes \n and \t.
var commands = []string{
	"ne", "neq", "neg", "not", "notin", "newline", "nmid", "nleq", "ngeq", "nonumber", "noindent", "nrightarrow",
	"to", "top", "times", "tt", "tau", "tilde", "triangleright", "tfrac", "therefore",
}

// escape reads the backslash at text's start. If that is no escape, it stands for itself and has size 1.
func escape(text string) (meaning string, size int) {
	const longestCommand = 16
	name := text[1:min(len(text), longestCommand)]
	name = name[:len(name)-len(strings.TrimLeftFunc(name, unicode.IsLetter))]
	if len(text) < 2 || slices.Contains(commands, name) || strings.HasPrefix(name, "text") {
		return `\`, 1
	}
	switch text[1] {
	case '\\', '"', '/', ' ':
		return text[1:2], 2
	case 'n':
		return "\n", 2
	case 't':
		return "\t", 2
	case '\n':
		return "", len(text) - len(strings.TrimLeft(text[2:], " "))
	case 'r':
		if strings.HasPrefix(text, `\r\n`) {
			return "\n", 4
		}
	case 'x':
		return codePoint(text, 2)
	case 'u':
		return codePoint(text, 4)
	case 'U':
		return codePoint(text, 8)
	}
	return `\`, 1
}

func codePoint(text string, digits int) (meaning string, size int) {
	hex := func(from int) rune {
		code, err := strconv.ParseUint(text[min(len(text), from):min(len(text), from+digits)], 16, 31)
		if err != nil || len(text) < from+digits {
			return 0
		}
		return rune(code)
	}
	r, size := hex(2), 2+digits
	if r == 0 {
		return `\`, 1
	}
	if utf16.IsSurrogate(r) && strings.HasPrefix(text[size:], `\u`) && hex(size+2) != 0 {
		return string(utf16.DecodeRune(r, hex(size+2))), 2 * size
	}
	return string(r), size
}
