package answerfile

import (
	"slices"
	"strings"
)

// delimited reads lines that are one quoted scalar, one list in brackets or one mapping in braces.
// It declines whatever is more likely the answer's own notation, such as a set or a tree.
func delimited(lines []line, nesting int) ([]line, bool) {
	if first := lines[0].content(); first == "" || !strings.ContainsAny(first[:1], `"'[{`) {
		return nil, false
	}
	text, number := join(prepend(line{lines[0].number, lines[0].content()}, dedent(lines[1:], margin(lines[1:]))))
	if inside, opens := strings.CutPrefix(text, `"""`); opens && strings.HasSuffix(inside, `"""`) { // as in Python
		return splitAt(strings.TrimSuffix(inside, `"""`), number), true
	}
	if isQuote(text[0]) {
		end := closingQuote(text)
		if end < 0 || !onlyComments(text[end+1:]) {
			return nil, false
		}
		return spread(unquote(text[:end+1]), number, strings.Contains(text[:end], "\n"), nesting), true
	}
	items, rest, ok := flowItems(text, number)
	if !ok || !onlyComments(rest) || len(items) == 0 {
		return nil, false
	}
	if text[0] == '{' {
		return flowMapping(items, nesting)
	}
	return flowList(items, number, nesting)
}

// spread makes lines of a scalar's text. Within a list or under a label, "" is the empty word.
func spread(text string, number int, inStep bool, nesting int) []line {
	if text == "" && nesting > 0 {
		text = emptyWord
	}
	lines := splitAt(text, number)
	for i := 0; !inStep && i < len(lines); i++ {
		lines[i].number = number
	}
	return lines
}

func onlyComments(text string) bool {
	for part := range strings.Lines(text) {
		if part = strings.TrimSpace(part); part != "" && part[0] != '#' {
			return false
		}
	}
	return true
}

// flowItems splits the bracket that text starts with at its own commas, and gives what follows it.
func flowItems(text string, number int) (items []line, rest string, ok bool) {
	depth, start, last := 0, 1, byte(0)
	for i := 0; i < len(text); i++ {
		c := text[i]
		switch {
		case isQuote(c) && strings.IndexByte("[{,:", last) >= 0:
			end := closingQuote(text[i:])
			if end < 0 {
				return nil, "", false
			}
			i += end
		case c == '[' || c == '{' || c == '(':
			depth++
		case c == ']' || c == '}' || c == ')':
			depth--
		}
		if depth == 0 || depth == 1 && c == ',' {
			raw := text[start:i]
			content := strings.TrimLeft(raw, " \t\n")
			if content != "" || depth > 0 {
				items = append(items, line{number + strings.Count(raw[:len(raw)-len(content)], "\n"), strings.TrimSpace(content)})
			}
			number, start = number+strings.Count(raw, "\n"), i+1
		}
		if depth == 0 {
			return items, text[i+1:], c == text[0]+2 // ] and } lie two places after [ and {
		}
		if c != ' ' && c != '\n' {
			last = c
		}
	}
	return nil, "", false
}

func flowMapping(items []line, nesting int) ([]line, bool) {
	var out []line
	for _, it := range items {
		label, rest, spaced := cutKey(it.text)
		// {w: w = w^R} is a set.
		if !isSimpleLabel(label) || !isQuote(it.text[0]) && (!spaced || !isPartLabel(label) || len(items) == 1 && len(label) == 1) {
			return nil, false
		}
		lines := splitAt(rest, it.number)
		out = append(out, labelled(label, it.number, value(lines[0], lines[1:], 0, nesting+1))...)
	}
	return out, true
}

// flowList gives the items of a whole answer as lines, and those of a part or a row on one line.
func flowList(items []line, number, nesting int) ([]line, bool) {
	ofLists := !slices.ContainsFunc(items, func(it line) bool { return !strings.HasPrefix(it.text, "[") })
	isWord := nesting == 0 && len(items) == 1 && !strings.ContainsAny(items[0].text, `,"'`) // [[]]
	if ofLists && isWord || !ofLists && slices.ContainsFunc(items, isOwnNotation) {
		return nil, false
	}
	var out []line
	for _, it := range items {
		lines := splitAt(it.text, it.number)
		if ofLists || isQuoted(it.text) {
			lines = value(lines[0], lines[1:], 0, nesting+1)
		}
		if ofLists && nesting > 0 && len(lines) == 1 { // a cell of a row
			lines[0].text = "{" + strings.TrimPrefix(lines[0].text, "[]") + "}"
		}
		out = append(out, lines...)
	}
	if nesting == 0 || slices.ContainsFunc(out, needsOwnLine) {
		return out, true
	}
	texts := make([]string, len(out))
	for i, l := range out {
		texts[i] = l.text
	}
	return []line{{number, strings.Join(texts, ", ")}}, true
}

// needsOwnLine reports whether commas around an item would be confused with its own.
func needsOwnLine(it line) bool {
	return hasArrow(it.text) || strings.Contains(it.text, ",") && it.text[0] != '{' && it.text[0] != '('
}

// isOwnNotation reports whether the brackets around an item are likely those of a tree or a word.
func isOwnNotation(it line) bool {
	if it.text == "" {
		return true
	}
	if isQuoted(it.text) || hasArrow(it.text) || it.text[0] == '(' || it.text[0] == '{' {
		return false
	}
	return strings.ContainsAny(it.text, " \n[(")
}

// unfold rewrites a file in JSON, or with all its answers in one pair of braces, as a key a line.
func unfold(lines []line) []line {
	if body := trim(lines); len(body) > 0 && strings.HasPrefix(body[0].content(), "{") {
		lines = unfoldBraces(body, "")
	}
	if i := slices.IndexFunc(lines, opensAnswers); i >= 0 {
		l := lines[i]
		if _, rest, _ := cutKey(l.content()); strings.HasPrefix(rest, "{") {
			inner := unfoldBraces(prepend(line{l.number, rest}, lines[i+1:]), "  ")
			return slices.Concat(lines[:i], []line{{l.number, "answers:"}}, inner)
		}
	}
	return lines
}

func unfoldBraces(lines []line, indent string) []line {
	text, number := join(prepend(line{lines[0].number, lines[0].content()}, lines[1:]))
	items, rest, ok := flowItems(text, number)
	if !ok {
		return lines
	}
	var out []line
	for _, it := range items {
		out = append(out, line{it.number, indent + strings.ReplaceAll(it.text, "\n", " ")})
		if parts := splitAt(it.text, it.number); indent == "" && opensAnswers(parts[0]) {
			out = append(out[:len(out)-1], parts...)
		}
	}
	return append(out, splitAt(rest, number+strings.Count(text[:len(text)-len(rest)], "\n"))...)
}
