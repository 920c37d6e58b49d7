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

// bounds make a number an estimate.
const bounds typed.Vocabulary = "than,about,roughly,approximately,over,under,als,etwa,ungefähr,ca,circa,über,unter"

// numerals are the numbers from 0 on in words.
const numerals = "zero,null one,eins two,zwei three,drei four,vier five,fünf six,sechs seven,sieben eight,acht " +
	"nine,neun ten,zehn eleven,elf twelve,zwölf"

// Number reads a whole number, which a calculation may precede and a unit or a reason may follow.
func Number(text string) (int64, error) {
	// "9. Because …" begins with the answer and not with a list marker.
	lines, _ := typed.Clean(text, typed.Options{Table: true, Closed: true})
	source := typed.Join(slices.DeleteFunc(lines, func(line typed.Line) bool { return line.Trim().Text == "" }))
	first := source.Line(0, len(source.Text))
	stated := statedNumber(strings.ToLower(withoutReason(strings.TrimLeft(source.Text, " \t"))))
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
		case strings.ContainsAny(word, "0123456789<>≤≥+*^?") || word == "-" || hedges.Has(word) || negations.Has(word) || bounds.Has(word):
			return 0, first.Fault("not-a-number", msg.VerdictNoNumber.With())
		}
	}
	if len(found) != 1 {
		return 0, first.Fault("not-a-number", msg.VerdictNoNumber.With())
	}
	return found[0], nil
}

// statedNumber narrows a text down to the part that states the result.
func statedNumber(text string) string {
	for _, end := range [...]string{"\n", ". ", ", ", ": ", "; "} {
		lead, rest, _ := strings.Cut(text, end)
		next, _, _ := strings.Cut(strings.TrimSpace(rest), " ")
		if isNumber(lead) && typed.IsProse(rest, nil) && !hedges.Has(next) && !isCorrected(rest) && !typed.Vocabulary("answer:,antwort:").Has(next) {
			return lead
		}
	}
	sides := strings.Split(text[strings.LastIndexByte(text, ':')+1:], "=")
	last := len(sides) - 1
	if last == 0 || isNumber(sides[0]) && strings.ContainsAny(sides[last], "+-*·×^") {
		return sides[0]
	}
	// In "9 steps for n = 5" the equation is not the result.
	if before := strings.Fields(sides[last-1]); len(before) > 1 && typed.IsOneOf(before[len(before)-1], "nkmw") && slices.ContainsFunc(before, isNumber) {
		return text
	}
	return sides[last]
}

// isCorrected reports whether a text names another number after a word such as "edit".
func isCorrected(text string) bool {
	words := strings.FieldsFunc(text, func(r rune) bool { return !typed.IsAlphanumeric(r) })
	at := slices.IndexFunc(words, corrections.Has)
	return at >= 0 && slices.ContainsFunc(words[at:min(at+4, len(words))], isNumber)
}

func isNumber(text string) bool {
	_, err := strconv.ParseInt(strings.Trim(text, " .\n"), 10, 64)
	return err == nil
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
