package typed

import (
	"strings"
	"unicode"

	"grade/solver/grammar"
)

// commentMarks begin a comment that runs to the end of the line.
var commentMarks = [...]string{"//", "#", "%", "--", "<--", "<-", "←"}

func commentMarkAt(s string) string {
	if s == "" || strings.IndexByte("/#%-<\xe2", s[0]) < 0 {
		return ""
	}
	if arrow, _ := ArrowAt(near(s)); arrow != NoArrow {
		return ""
	}
	for _, mark := range commentMarks {
		if strings.HasPrefix(s, mark) {
			return mark
		}
	}
	return ""
}

// commentLine gives the text of a line that is only a comment.
func (o Options) commentLine(line Line) (Line, bool) {
	mark := commentMarkAt(line.Text)
	if mark == "" || mark == "--" && (o.Table || !strings.HasPrefix(line.Text, "-- ")) {
		return line, false
	}
	sign := FirstRune(mark)
	after := strings.TrimLeft(line.Text, mark)
	text := line.From(len(line.Text) - len(after)).Trim()
	switch {
	case IsProse(after, o.Alphabet):
		return text, true
	case o.isLetter(sign):
		return text, strings.HasPrefix(after, " ") && beginsRule(text.Text)
	case o.Table && sign == '#' && strings.ContainsRune("|\t;,&", FirstRune(strings.TrimLeft(after, " "))):
		return line, false // the heading of a column of numbers
	}
	return text, o.Closed || mark == "//" || after == "" || after[0] == ' ' || beginsRule(after)
}

// commentStart gives the offset of the comment that ends a line, or else the line's length.
func (o Options) commentStart(s string) int {
	for i := 1; i < len(s); i++ {
		if s[i-1] == '"' {
			i += max(QuotedLength(s[i-1:])-1, 0)
		}
		if mark := commentMarkAt(s[i:]); mark != "" && o.isComment(s[:i], mark, s[i+len(mark):]) {
			return i
		}
	}
	return len(s)
}

func (o Options) isComment(before, mark, after string) bool {
	sign := FirstRune(mark)
	spaced := strings.HasSuffix(before, " ") || strings.HasSuffix(before, "\t")
	text := strings.TrimLeft(near(after), " ")
	switch {
	case mark == "//" && !o.isLetter(sign):
		return o.Closed || spaced && !strings.HasPrefix(text, "|") && text != "" || IsProse(text, o.Alphabet)
	case o.isFree(sign) && spaced && sign != '<' && (sign != '←' || holdsRule(near(before))) && (sign != '-' || strings.HasPrefix(after, " ") && holdsRule(near(before))):
		return text != "" && !strings.ContainsRune("|,])", rune(text[0]))
	case !spaced && (!o.isFree(sign) || sign == '←'), !unicode.IsLetter(FirstRune(text)):
		return false
	}
	// The mark may be a symbol. It is one where an operand is due or another alternative follows.
	operand := strings.TrimRight(before[max(len(before)-reach, 0):], " \t")
	if !o.isFree(sign) && (strings.ContainsRune(":=,|({", LastRune(operand)) || endsInArrow(operand)) {
		return false
	}
	return !strings.ContainsAny(text, `|"`) && IsProse(text, o.Alphabet)
}

// shortWords are common words of English and German with too few letters to be told by their shape.
var shortWords = wordSet("the and for set are not non one two all any can has its our new use see but did was " +
	"is of to or in it as if so we my on by no " +
	"der die das und ist mit ein aus von für bei nur wir ich sei zum zur den dem des als um zu es im " +
	"then that else test dann wenn alle")

func wordSet(words string) map[string]bool {
	set := map[string]bool{}
	for word := range strings.FieldsSeq(words) {
		set[word] = true
	}
	return set
}

// IsProse reports whether a text holds a word of English or German, as opposed to strings of
// symbols such as aSb, abba, q0 and epsilon.
func IsProse(text string, alphabet grammar.Alphabet) bool {
	for word := range strings.FieldsFuncSeq(text, func(r rune) bool { return !unicode.IsLetter(r) }) {
		if IsWord(word, alphabet) {
			return true
		}
	}
	return false
}

// IsWord reports whether a run of letters looks like a word of English or German.
func IsWord(word string, alphabet grammar.Alphabet) bool {
	const distinctLetters = 4 // abcabc has fewer
	if len(word) < 2 || len(word) > reach || alphabet.Has(grammar.Terminal(word)) {
		return false
	}
	lower := strings.ToLower(word)
	tail := word[len(string(FirstRune(word))):]
	if tail != strings.ToLower(tail) || EmptyWord(lower) == Sure {
		return false
	}
	distinct, foreign := 0, false
	for i, r := range lower {
		if !strings.ContainsRune(lower[:i], r) {
			distinct++
		}
		foreign = foreign || !alphabet.Has(grammar.Terminal(string(r)))
	}
	return foreign && (shortWords[lower] ||
		distinct >= distinctLetters && strings.ContainsAny(lower, "aeiouyäöü") && strings.Trim(lower, "abcde") != "")
}
