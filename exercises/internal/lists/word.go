// Package lists reads words, lists of words, and sets of symbols or pairs.
package lists

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"grade/exercises/internal/lexicon"
	"grade/exercises/internal/typed"
	"grade/internal/msg"
	"grade/solver/grammar"
)

// Limits on a list of words, far above what can be typed or checked.
const (
	maxWords   = 10_000
	maxLetters = 1_000_000 // in all words together, powers written out
)

func clean(text string, l *lexicon.Lexicon) []typed.Line {
	lines, _ := typed.Clean(text, typed.Options{Alphabet: l.Alphabet, Closed: !l.Open})
	return lines
}

// Word reads one word.
func Word(text string, l *lexicon.Lexicon) (grammar.Word, error) {
	// What consists of letters is a word, however much it looks like markup.
	if bare := strings.TrimSpace(text); l.MeansEmpty(bare) == typed.Never && !l.Alphabet.Has(" ") {
		if word, ok := l.Letters(bare); ok && len(word) <= lexicon.MaxLength {
			return word, nil
		}
	}
	lines, _ := withoutSentences(clean(text, l), l)
	if len(lines) == 0 {
		return grammar.Word{}, nil
	}
	if len(lines) > 1 {
		return nil, lines[1].Fault("not-a-word", msg.WordSeveral.With())
	}
	line := value(lines[0], l)
	if inside, ok := unbraced(line, l); ok && inside.Text != "" {
		line = inside
	}
	return word(line, l)
}

// withoutSentences sets aside the lines that are only prose or a derivation, if others remain.
func withoutSentences(lines []typed.Line, l *lexicon.Lexicon) (kept, sentences []typed.Line) {
	for _, line := range lines {
		rest := value(line, l).Text
		switch {
		case rest == "":
		case l.IsProse(rest) && l.MeansEmpty(rest) == typed.Never && !strings.Contains(rest, `"`) && !isList(rest, l):
			sentences = append(sentences, line)
		default:
			kept = append(kept, line)
		}
	}
	if len(kept) == 0 {
		return lines, nil
	}
	return kept, sentences
}

// isList reports whether the only words of prose in a text join the items of a list.
func isList(text string, l *lexicon.Lexicon) bool {
	for word := range strings.FieldsFuncSeq(text, func(r rune) bool { return !unicode.IsLetter(r) }) {
		if l.IsWord(word) && !conjunctions.Has(word) && l.MeansEmpty(word) == typed.Never && !emptyWordParts.Has(word) {
			return false
		}
	}
	return true
}

const (
	conjunctions   typed.Vocabulary = "and,und,sowie"
	emptyWordParts typed.Vocabulary = "the,word,string,das,leere,leeres,wort"
	// leads stand directly before a value, and tails directly after it.
	leads typed.Vocabulary = "is,are,ist,sind,lautet,example,e.g.,z.b.,beispiel,beispielsweise,word,words,wort,wörter,take,namely,nämlich,etwa"
	tails typed.Vocabulary = "because,since,as,is,are,with,via,weil,da,denn,ist,sind,liegt,liegen,mit,∈,∉"
)

// value takes the label, the reason and the full stop off a line: "w = aab, since S => aab."
func value(line typed.Line, l *lexicon.Lexicon) typed.Line {
	if l.Open || strings.HasPrefix(line.Text, `"`) {
		return line
	}
	line = withoutRemarks(line, l)
	from, to, seen := 0, len(line.Text), false // seen: something that may be the value
	listed := false                            // and a comma after it
	for at := 0; at < to; {
		chunk, _, _ := strings.Cut(line.Text[at:], " ")
		word := strings.TrimRight(chunk, ",:")
		_, spelled := l.Letters(word)
		sign := strings.IndexFunc(chunk, func(r rune) bool { return (r == '=' || r == ':') && !l.IsLetter(string(r)) })
		switch {
		case listed && sign >= 0: // the label of a later item
		case spelled && sign < 0:
			seen = true
		case seen && tails.Has(word):
			to = at
		case sign >= 0 && !strings.HasPrefix(chunk[sign:], "=>") && !strings.Contains(chunk[:sign], `"`):
			from, seen = at+sign+1, sign+1 < len(chunk)
		case leads.Has(word) && l.MeansEmpty(strings.TrimRight(line.Text[from:], ".")) == typed.Never && !strings.HasSuffix(line.Text[:at], "empty "):
			from, seen = at+len(chunk), false
		default:
			seen = !l.IsProse(chunk) && strings.ContainsFunc(chunk, func(r rune) bool { return r == 'ε' || l.IsLetter(string(r)) })
		}
		listed = listed || seen && strings.HasSuffix(chunk, ",")
		at += len(chunk) + 1
	}
	line = line.Slice(from, to).Trim()
	for _, sign := range [...]string{".", ",", ";"} {
		if strings.HasSuffix(line.Text, sign) && !l.IsLetter(sign) && !strings.HasSuffix(line.Text, "..") {
			line = line.Slice(0, len(line.Text)-1).Trim()
		}
	}
	return line
}

// unbraced gives what stands between the brackets around a line, if they are not letters.
func unbraced(line typed.Line, l *lexicon.Lexicon) (typed.Line, bool) {
	for _, pair := range [...]string{"{}", "[]", "()"} {
		if len(line.Text) >= 2 && line.Text[0] == pair[0] && line.Text[len(line.Text)-1] == pair[1] && !l.IsLetter(pair[:1]) &&
			!strings.Contains(line.Text[1:], pair[:1]) {
			return line.Slice(1, len(line.Text)-1).Trim(), true
		}
	}
	return line, false
}

func word(line typed.Line, l *lexicon.Lexicon) (grammar.Word, error) {
	if l.MeansEmpty(line.Text) != typed.Never && line.Text != "E" {
		return grammar.Word{}, nil
	}
	form, fits := l.Form(l.Scan(line.Text, nil))
	if !fits {
		return nil, line.Fault("too-large", msg.ReadTooLong.With(msg.Int(lexicon.MaxLength)))
	}
	word := make(grammar.Word, 0, len(form))
	for _, s := range form {
		name := s.String()
		r, n := utf8.DecodeRuneInString(name)
		switch {
		case l.Alphabet.Has(grammar.Terminal(name)), l.Open && s.IsTerminal():
		case l.Open:
			for _, r := range name {
				word = append(word, grammar.Terminal(string(r)))
			}
			continue
		case !unicode.IsLetter(r) && !unicode.IsDigit(r), n < len(name) && !strings.Contains(line.Text, `"`) && !hasLongLetters(l):
			return nil, line.Fault("not-a-word", msg.WordUnreadable.With(line.Excerpt(), typed.Line{Text: name}.Excerpt()))
		}
		word = append(word, grammar.Terminal(name))
	}
	return word, nil
}

func hasLongLetters(l *lexicon.Lexicon) bool {
	return slices.ContainsFunc(l.Alphabet, func(t grammar.Terminal) bool { return utf8.RuneCountInString(string(t)) > 1 })
}

// nothing is how people say that a set or list has no members.
const nothing typed.Vocabulary = "∅,{},{ },none,no words,nothing,empty,empty set,the empty set,keine,keins,keines,nichts,leer,leere menge,die leere menge"

// Words reads a list of words.
func Words(text string, l *lexicon.Lexicon) ([]grammar.Word, typed.Notes, error) {
	lines, sentences := withoutSentences(clean(text, l), l)
	var notes typed.Notes
	for _, line := range sentences {
		if addsTo(line.Text) && slices.ContainsFunc(wordsOf(line.Text), func(w string) bool { _, spelled := l.Letters(w); return spelled && w != "a" }) {
			return nil, nil, line.Fault("not-a-word", msg.ListAfterthought.With(line.Excerpt()))
		}
		notes.Add(line.Note("line-skipped", msg.ReadTextSkipped.With(line.Excerpt())))
	}
	words, err := listedWords(lines, l)
	return words, notes, err
}

func listedWords(lines []typed.Line, l *lexicon.Lexicon) ([]grammar.Word, error) {
	for i := range lines {
		lines[i] = value(lines[i], l)
	}
	if len(lines) == 1 && nothing.Has(lines[0].Text) {
		if _, spelled := l.Letters(lines[0].Text); !spelled {
			return nil, nil
		}
	}
	var items []typed.Line
	for _, line := range withoutBraces(lines, l) {
		if inside, ok := unbraced(line, l); ok {
			line = inside
		}
		items = appendItems(items, line, l, len(lines) > 1)
	}
	var words []grammar.Word
	letters := 0
	for _, item := range items {
		if item = value(item, l); len(lines) > 1 && typed.Vocabulary("none,keine,keins,keines,∅").Has(item.Text) && !l.Alphabet.Has("∅") {
			continue // "length 1: none"
		}
		w, err := word(item, l)
		if err != nil {
			return nil, err
		}
		if letters += len(w); len(words) == maxWords || letters > maxLetters {
			return nil, item.Fault("too-large", msg.WordTooMany.With(msg.Int(maxWords), msg.Int(maxLetters)))
		}
		words = append(words, w)
	}
	return words, nil
}

// withoutBraces takes off the braces of a set that may run over several lines. If braces are
// letters, they must enclose all items, and there must be several.
func withoutBraces(lines []typed.Line, l *lexicon.Lexicon) []typed.Line {
	last := len(lines) - 1
	if last < 0 || !strings.HasPrefix(lines[0].Text, "{") || !strings.HasSuffix(lines[last].Text, "}") {
		return lines
	}
	text := typed.Join(lines).Text
	depth := 0
	for i := range len(text) - len("}\n") {
		if depth += strings.Count(text[i:i+1], "{") - strings.Count(text[i:i+1], "}"); depth == 0 {
			return lines
		}
	}
	if l.Alphabet.Has("{") && !strings.Contains(text, ", ") {
		return lines
	}
	lines[0] = lines[0].From(1).Trim()
	lines[last] = lines[last].Slice(0, len(lines[last].Text)-1).Trim()
	return lines
}

// appendItems cuts a line at its separators or, if it has none, at its spaces. A separator that is
// also a letter needs a space after it.
func appendItems(items []typed.Line, line typed.Line, l *lexicon.Lexicon, severalLines bool) []typed.Line {
	text, from, before := line.Text, 0, len(items)
	add := func(to int) {
		if item := line.Slice(from, to).Trim(); item.Text != "" {
			items = append(items, item)
		}
	}
	for i := 0; i < len(text); {
		n := separatorLength(text, i, l)
		if n > 0 {
			add(i)
			from = i + n
		}
		i += max(n, typed.QuotedLength(text[i:]), 1)
	}
	chunks := strings.Fields(text)
	spelledOut := severalLines && !slices.ContainsFunc(chunks, func(chunk string) bool { return !l.Alphabet.Has(grammar.Terminal(chunk)) })
	if len(items) == before && !spelledOut && !hasLongLetters(l) && !strings.Contains(text, "^") &&
		!strings.Contains(text, `" "`) && l.MeansEmpty(text) == typed.Never {
		for i := range len(text) {
			if text[i] == ' ' && i >= from {
				add(i)
				from = i
			}
		}
	}
	add(len(text))
	return items
}

func separatorLength(text string, i int, l *lexicon.Lexicon) int {
	switch sign := text[i : i+1]; sign {
	case ",", ";", "|", "/":
		if !l.Alphabet.Has(grammar.Terminal(sign)) && (!l.Open || sign == ",") ||
			sign == "," && strings.HasPrefix(text[i:], ", ") && i > 0 && text[i-1] != ' ' {
			return 1
		}
	case " ":
		next, _, _ := strings.Cut(text[i+1:min(len(text), i+len(" sowie "))], " ")
		if conjunctions.Has(next) && l.IsWord(next) {
			return 1 + len(next)
		}
	}
	return 0
}
