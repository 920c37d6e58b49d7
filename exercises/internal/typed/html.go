package typed

import (
	"html"
	"strings"
)

// tags gives what the opening and the closing tag of an HTML element stand for.
var tags = map[string][2]string{
	"sub": {"_{", "}"}, "sup": {"^{", "}"},
	"p": {"", "\n"}, "div": {"", "\n"}, "li": {"", "\n"}, "tr": {"", "\n"}, "td": {"", "\t"}, "th": {"", "\t"},
	"h1": {"", "\n"}, "h2": {"", "\n"}, "h3": {"", "\n"}, "h4": {"", "\n"}, "h5": {"", "\n"}, "h6": {"", "\n"},
	"b": {}, "i": {}, "u": {}, "em": {}, "strong": {}, "code": {}, "pre": {}, "tt": {}, "var": {}, "kbd": {},
	"span": {}, "font": {}, "ul": {}, "ol": {}, "table": {}, "tbody": {}, "thead": {}, "blockquote": {},
	"html": {}, "body": {}, "center": {}, "o:p": {},
}

// tagAt gives the name and length of the tag that s begins with, and whether it closes an element.
func tagAt(s string) (name string, n int, closing bool) {
	end := strings.IndexByte(near(s), '>')
	if end < 0 {
		return "", 0, false
	}
	name, closing = strings.CutPrefix(s[1:end], "/")
	if i := strings.IndexAny(name, " /"); i >= 0 {
		name = name[:i]
	}
	if len(name) > 1 {
		name = strings.ToLower(name) // <B> and <P> are nonterminals
	}
	return name, end + 1, closing
}

// closedTags finds the elements that a text closes. A <b> that is never closed is a nonterminal.
func closedTags(text string) map[string]bool {
	var closed map[string]bool
	for i := strings.Index(text, "</"); i >= 0; i = strings.Index(text, "</") {
		name, _, _ := tagAt(text[i:])
		if _, known := tags[name]; known {
			if closed == nil {
				closed = map[string]bool{}
			}
			closed[name] = true
		}
		text = text[i+1:]
	}
	return closed
}

func (s *scanner) tag() bool {
	name, n, closing := tagAt(s.rest())
	text := tags[name][0]
	switch {
	case name == "br":
		text = "\n"
	case !s.closed[name] || s.isLetter('<') && s.isLetter('/'):
		return false
	case closing:
		text = tags[name][1]
	}
	if name == "tr" {
		s.inRow = !closing
	}
	switch {
	case text == "\n":
		s.breakLine()
		text = ""
	case text == "\t" && !s.Table:
		text = " "
	}
	return s.replace(n, text)
}

// longestEntity is the length of &DoubleLongRightArrow; and a little more.
const longestEntity = 26

func (s *scanner) entity() bool {
	rest := s.rest()
	n := strings.IndexByte(rest[:min(len(rest), longestEntity)], ';') + 1
	if n < len("&lt;") {
		return false
	}
	text := html.UnescapeString(rest[:n])
	if more := strings.IndexByte(rest[n:min(len(rest), longestEntity)], ';') + 1; text == "&" && more > 0 {
		if twice := html.UnescapeString("&" + rest[n:n+more]); len([]rune(twice)) == 1 {
			text, n = twice, n+more // it was escaped twice
		}
	}
	if len([]rune(text)) != 1 {
		return false
	}
	if r := FirstRune(text); !s.isLetter(r) || r == '\n' {
		text = plain(r)
	}
	return s.replace(n, text)
}
