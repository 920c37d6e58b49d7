package verdict

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"

	"grade/exercises/internal/typed"
	"grade/internal/msg"
)

var (
	// grouped is 1,000 or 1.000 or 1 000; whole is 9.0.
	grouped = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`\b[1-9]\d{0,2}(?:[,.' ]\d{3})+\b`) })
	whole   = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`(\d)[.,]00?\b`) })
)

// numerals are the numbers from 0 on in words.
const numerals = "zero,null one,eins two,zwei three,drei four,vier five,fünf six,sechs seven,sieben eight,acht " +
	"nine,neun ten,zehn eleven,elf twelve,zwölf"

// Number reads a whole number, which a calculation may precede and a unit or a reason may follow.
func Number(text string) (int64, error) {
	source := typed.Join(typed.Lines(text, nil))
	first := source.Line(0, len(source.Text))
	stated := strings.ToLower(withoutReason(source.Text))
	for line := range strings.Lines(stated) {
		if strings.ContainsAny(line, "0123456789") {
			if _, err := strconv.ParseInt(strings.Trim(line, " .\n"), 10, 64); err == nil && !holdsOtherNumber(stated, line) {
				stated = line
			}
			break
		}
	}
	stated = result(stated[strings.LastIndexByte(stated, ':')+1:])
	stated = grouped().ReplaceAllStringFunc(stated, func(digits string) string {
		return strings.NewReplacer(",", "", ".", "", "'", "", " ", "").Replace(digits)
	})
	var found []int64
	for word := range strings.FieldsSeq(whole().ReplaceAllString(stated, "$1")) {
		word = strings.Trim(word, `.,;!"()`)
		n, err := strconv.ParseInt(word, 10, 64)
		inWords := slices.IndexFunc(strings.Fields(numerals), func(v string) bool { return typed.Vocabulary(v).Has(word) })
		switch {
		case err == nil:
			found = append(found, n)
		case inWords >= 0 && !strings.ContainsAny(stated, "0123456789"):
			found = append(found, int64(inWords))
		case strings.ContainsAny(word, "0123456789<>≤≥+*^?") || word == "-" || hedges.Has(word) || negations.Has(word):
			return 0, first.Fault("not-a-number", msg.VerdictNoNumber.With())
		}
	}
	if len(found) != 1 {
		return 0, first.Fault("not-a-number", msg.VerdictNoNumber.With())
	}
	return found[0], nil
}

// result gives the last side of an equation, or the first if only that is a plain number.
func result(text string) string {
	sides := strings.Split(text, "=")
	last := sides[len(sides)-1]
	if _, err := strconv.ParseInt(strings.TrimSpace(sides[0]), 10, 64); err == nil && strings.ContainsAny(last, "+-*·×") {
		return sides[0]
	}
	return last
}

// holdsOtherNumber reports whether a second line is a number and nothing else.
func holdsOtherNumber(text, first string) bool {
	for line := range strings.Lines(text) {
		if _, err := strconv.ParseInt(strings.Trim(line, " .\n"), 10, 64); err == nil && line != first {
			return true
		}
	}
	return false
}

// withoutReason cuts a text where a reason or a remark in parentheses follows the answer.
func withoutReason(text string) string {
	for _, mark := range [...]string{" because ", " since ", ", as ", " weil ", " denn ", ", da ", " da "} {
		if i := strings.Index(text, mark); i > 0 {
			text = text[:i] + "\n"
		}
	}
	trimmed := strings.TrimRight(text, " .\n")
	if i := strings.Index(trimmed, " ("); i > 0 && strings.HasSuffix(trimmed, ")") && strings.Count(trimmed, "(") == 1 {
		return text[:i] + "\n"
	}
	return text
}
