package msg

import (
	"strconv"
	"strings"
)

// A Value fills a placeholder.
type Value interface {
	appendSpans([]Span, Locale) []Span
}

// Text is prose that is not translated, such as a name or a path.
type Text string

// Formal is notation: a word, a symbol, a rule, a key of a sheet.
type Formal string

// Int is a whole number. It also chooses between singular and plural.
type Int int

// Decimal is a number written with a decimal point, which German turns into a comma.
type Decimal string

// List is values separated by commas.
type List []Value

// Formals makes a [List] of notation.
func Formals[S ~string](items []S) List {
	list := make(List, len(items))
	for i, item := range items {
		list[i] = Formal(item)
	}
	return list
}

var bare = define("{value}", "{value}")

// Of makes a message that consists of one value.
func Of(value Value) Message { return bare.With(value) }

func isOne(v Value) bool {
	switch v := v.(type) {
	case Int:
		return v == 1
	case Decimal:
		return v == "1"
	case List:
		return len(v) == 1
	}
	return false
}

func (t Text) appendSpans(spans []Span, _ Locale) []Span {
	if t == "" {
		return spans
	}
	return append(spans, Span{Text: string(t)})
}

func (f Formal) appendSpans(spans []Span, _ Locale) []Span {
	return append(spans, Span{Text: string(f), Formal: true})
}

func (n Int) appendSpans(spans []Span, _ Locale) []Span {
	return append(spans, Span{Text: strconv.Itoa(int(n))})
}

func (d Decimal) appendSpans(spans []Span, locale Locale) []Span {
	text := string(d)
	if locale == German {
		text = strings.ReplaceAll(text, ".", ",")
	}
	return append(spans, Span{Text: text})
}

func (l List) appendSpans(spans []Span, locale Locale) []Span {
	for i, v := range l {
		if i > 0 {
			spans = append(spans, Span{Text: ", "})
		}
		spans = v.appendSpans(spans, locale)
	}
	return spans
}
