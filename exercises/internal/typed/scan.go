package typed

import (
	"strings"
	"unicode/utf8"
)

// A scanner copies a text from left to right and undoes its markup on the way.
type scanner struct {
	Options
	text   string
	latex  bool            // the text uses a LaTeX command
	closed map[string]bool // the HTML tags that the text closes

	line   string // the original line being read
	number int
	at     int   // offset in line
	column int32 // of at
	inline inlineMarks

	groups       []string // for each open brace, what its closing brace stands for
	inRow        bool     // of an HTML table, which is one line however it is typed
	commentEnd   string   // the mark that ends the block comment being skipped
	commentsLeft map[string]int

	out     []byte
	columns []int32
	ends    []lineEnd
}

type lineEnd struct{ offset, number int }

func scan(text string, o Options) []Line {
	s := scanner{
		Options: o, text: text, latex: usesLaTeX(text), closed: closedTags(text),
		out: make([]byte, 0, len(text)+8), columns: make([]int32, 0, len(text)+8),
	}
	for i, line := range SplitLines(text) {
		s.line, s.number, s.at, s.column = line, i+1, 0, 1
		s.scanLine()
	}
	if s.inRow {
		s.breakLine()
	}
	out, from := string(s.out), 0
	lines := make([]Line, len(s.ends))
	for i, end := range s.ends {
		lines[i] = Line{Text: out[from:end.offset], Number: end.number, columns: s.columns[from : end.offset+1]}
		from = end.offset + 1
	}
	return lines
}

func (s *scanner) scanLine() {
	if isFence(s.line) {
		return
	}
	s.inline, s.groups = s.marksOf(s.line), s.groups[:0]
	for s.at < len(s.line) {
		if s.commentEnd != "" {
			s.skipComment()
		} else if !s.markup() {
			s.character()
		}
	}
	if !s.inRow {
		s.breakLine()
	}
}

// markup consumes the markup at the current place, if there is any.
func (s *scanner) markup() bool {
	switch s.line[s.at] {
	case '"':
		return s.quotation()
	case '\\':
		return s.command()
	case '{', '}':
		return s.brace()
	case '&':
		return s.entity() || s.alignment()
	case '~':
		return !s.isLetter('~') && (s.struckOut() || s.latex && s.replace(1, " "))
	case '<':
		return s.blockComment("<!--", "-->") || s.tag()
	case '/':
		return s.blockComment("/*", "*/")
	case '(':
		return s.blockComment("(*", "*)")
	case '$':
		return s.dollar()
	case '`':
		return s.backtick()
	case '*', '_':
		return s.emphasis()
	}
	return false
}

// quotation copies a string in double quotes as it is, unless it holds a whole rule.
func (s *scanner) quotation() bool {
	n := QuotedLength(s.rest())
	if n == 0 || s.at == 0 && holdsRule(s.line[1:n-1]) {
		return false
	}
	for _, r := range s.rest()[:n] {
		s.emit(string(r))
		s.column++
	}
	s.at += n
	return true
}

func (s *scanner) rest() string { return s.line[s.at:] }

func (s *scanner) emit(text string) {
	s.out = append(s.out, text...)
	for range len(text) {
		s.columns = append(s.columns, s.column)
	}
}

// replace writes text for the next n bytes. It returns true, so that it can end a condition.
func (s *scanner) replace(n int, text string) bool {
	s.emit(text)
	s.column += int32(utf8.RuneCountInString(s.line[s.at : s.at+n]))
	s.at += n
	return true
}

func (s *scanner) breakLine() {
	s.ends = append(s.ends, lineEnd{len(s.out), s.number})
	s.emit("\n")
}

// blockComment opens a comment that is closed later in the text. Where its marks may be symbols, a
// space must follow the opening one.
func (s *scanner) blockComment(open, end string) bool {
	after, found := strings.CutPrefix(s.rest(), open)
	if !found {
		return false
	}
	spaced := after == "" || after[0] == ' ' || after[0] == '*'
	first, second := rune(open[0]), rune(open[1])
	if s.isLetter(first) && s.isLetter(second) && !IsProse(near(after), s.Alphabet) ||
		!spaced && !s.isFree(first) && !s.isFree(second) && first != '<' {
		return false
	}
	if s.commentsLeft == nil {
		s.commentsLeft = map[string]int{}
	}
	if _, counted := s.commentsLeft[end]; !counted {
		s.commentsLeft[end] = lastLineWith(s.text, end)
	}
	if s.commentsLeft[end] <= s.number && !strings.Contains(near(after), end) {
		return false
	}
	s.commentEnd = end
	return s.replace(len(open), " ")
}

func lastLineWith(text, mark string) int {
	return len(SplitLines(text[:strings.LastIndex(text, mark)+1]))
}

func (s *scanner) skipComment() {
	n := strings.Index(s.rest(), s.commentEnd)
	if n < 0 {
		s.replace(len(s.rest()), "")
		return
	}
	s.replace(n+len(s.commentEnd), "")
	s.commentEnd = ""
}
