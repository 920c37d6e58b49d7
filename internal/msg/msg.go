// Package msg is the one place where the product's words live.
//
// Other packages build a [Message], which is a template and its values, and leave the choice of
// language and markup to whoever prints it. The other files of this package are the catalogue, one
// file a topic, with English and German side by side.
//
// A template names its values in braces. They are bound in the order in which they first appear in
// the English text; the German text may use them in any order. {n|word|words} stands for "word" if
// the [Int] n is 1 and for "words" otherwise. Braces around anything but a lower-case name are text.
package msg

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"sync"
)

// Locale is a language that the product speaks.
type Locale string

// The locales. The zero Locale speaks English.
const (
	English Locale = "en"
	German  Locale = "de"
)

// A Template is one entry of the catalogue.
type Template struct {
	english, german string

	// Templates are parsed on first use, to keep the catalogue out of the start-up time.
	once  sync.Once
	names []string
	parts map[Locale][]part
}

// A part is literal text, a value, or a choice between singular and plural.
type part struct {
	text      string
	value     int // index into the values; -1 for literal text
	one, many string
}

var placeholder = regexp.MustCompile(`\{([a-z]{2,}|n)(?:\|([^|{}]*)\|([^|{}]*))?\}`)

func define(english, german string) *Template {
	return &Template{english: english, german: german}
}

func (t *Template) parse() {
	t.once.Do(func() {
		t.parts = map[Locale][]part{}
		t.parts[English] = t.split(t.english)
		t.parts[German] = t.split(t.german)
	})
}

func (t *Template) split(text string) []part {
	var parts []part
	done := 0
	for _, at := range placeholder.FindAllStringSubmatchIndex(text, -1) {
		name := text[at[2]:at[3]]
		if !slices.Contains(t.names, name) {
			t.names = append(t.names, name)
		}
		p := part{value: slices.Index(t.names, name)}
		if at[4] >= 0 {
			p.one, p.many = text[at[4]:at[5]], text[at[6]:at[7]]
		}
		parts = append(parts, part{text: text[done:at[0]], value: -1}, p)
		done = at[1]
	}
	return append(parts, part{text: text[done:], value: -1})
}

// With binds the template's values. It panics if their number is wrong, which is a fault in the
// calling code; a test checks the calls in the whole module.
func (t *Template) With(values ...Value) Message {
	t.parse()
	if len(values) != len(t.names) {
		panic(fmt.Sprintf("msg: %d values for %q", len(values), t.english))
	}
	return Message{template: t, values: values}
}

// A Message is a template with its values. The zero Message is empty. A Message is also a [Value].
type Message struct {
	template *Template
	values   []Value
}

// A Span is a piece of a message. It holds users' text as it came: the printer escapes it.
type Span struct {
	Text   string
	Formal bool // a word, a rule or other notation, as opposed to prose
}

// IsZero reports whether the message is empty.
func (m Message) IsZero() bool { return m.template == nil }

// Is reports whether the message was made from t.
func (m Message) Is(t *Template) bool { return m.template == t }

// Spans puts the message into words, for printers that set notation apart from prose.
func (m Message) Spans(locale Locale) []Span { return m.appendSpans(nil, locale) }

// In puts the message into words.
func (m Message) In(locale Locale) string {
	var text strings.Builder
	for _, span := range m.Spans(locale) {
		text.WriteString(span.Text)
	}
	return text.String()
}

// String gives the English wording.
func (m Message) String() string { return m.In(English) }

func (m Message) appendSpans(spans []Span, locale Locale) []Span {
	if m.IsZero() {
		return spans
	}
	if locale != German {
		locale = English
	}
	for _, p := range m.template.parts[locale] {
		switch {
		case p.value < 0:
			spans = Text(p.text).appendSpans(spans, locale)
		case p.one == "" && p.many == "":
			spans = m.values[p.value].appendSpans(spans, locale)
		case isOne(m.values[p.value]):
			spans = Text(p.one).appendSpans(spans, locale)
		default:
			spans = Text(p.many).appendSpans(spans, locale)
		}
	}
	return spans
}
