// Package jflap reads and writes the .jff files of JFLAP 4 to 7, with the meaning that JFLAP gives
// them: every character is one symbol, the empty word is an empty element, and a stack starts as Z.
//
// What such a file cannot say, the writers put in comments, which the readers understand: the mode of
// acceptance, and the long letters that single characters stand for.
package jflap

import (
	"encoding/xml"
	"errors"
	"io"
	"strconv"
	"strings"

	"grade/exercises/internal/note"
	"grade/exercises/internal/typed"
	"grade/internal/msg"
	"grade/solver/automaton"
	"grade/solver/grammar"
)

const (
	// MaxSize bounds a file in bytes. A transition takes about 150 of them.
	MaxSize = 2 << 20
	// MaxDepth bounds the nesting of elements. JFLAP's own files have 4 levels, or a few more with blocks.
	MaxDepth = 32
)

// A Type is what a file holds.
type Type string

// The types that can be read.
const (
	GrammarType Type = "grammar"
	PDAType     Type = "pda"
	NFAType     Type = "fa"
)

// The comments of the writers begin with these words.
const (
	acceptComment = "accept: "
	letterComment = "letter: "
)

// An element is a node of the XML tree.
type element struct {
	name       string
	attributes []xml.Attr
	text       []byte
	children   []*element
	line       int
}

func (e *element) all(name string) []*element {
	var found []*element
	for _, child := range e.children {
		if child.name == name {
			found = append(found, child)
		}
	}
	return found
}

// value gives the text of a child as it stands, or "" if there is none.
func (e *element) value(name string) string {
	if found := e.all(name); len(found) > 0 {
		return string(found[0].text)
	}
	return ""
}

func (e *element) attribute(name string) string {
	for _, a := range e.attributes {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}

// A File is a parsed JFLAP file of one of the types that can be read.
type File struct {
	Type Type

	root    *element
	accept  automaton.Acceptance
	letters map[rune]grammar.Terminal
}

// Is reports whether a text is meant as a JFLAP file, and not as notation.
func Is(text string) bool {
	text = strings.TrimLeft(text, "\ufeff \t\r\n")
	if strings.HasPrefix(text, "<!--") || strings.HasPrefix(text, "<!DOCTYPE") {
		return strings.Contains(text, "<structure")
	}
	// A grammar may have a nonterminal <structure>.
	rest, isRoot := strings.CutPrefix(text, "<structure")
	return strings.HasPrefix(text, "<?xml") ||
		isRoot && (strings.HasPrefix(rest, " type=") || strings.HasPrefix(strings.TrimLeft(strings.ReplaceAll(rest[:min(len(rest), 64)], "&#13;", ""), "> \t\r\n"), "<"))
}

// Parse reads a file whose text is already decoded, whichever encoding it declares. It expands no
// entities but those that XML itself defines.
func Parse(text string) (*File, *typed.Fault) {
	if len(text) > MaxSize {
		return nil, note.Fail(note.TooLarge, 0, msg.AutomatonTooLong.With())
	}
	f := &File{letters: map[rune]grammar.Terminal{}}
	if err := f.parseXML(strings.TrimPrefix(text, "\ufeff")); err != nil {
		return nil, err
	}
	kind := strings.TrimSpace(f.root.value("type"))
	switch f.Type = Type(kind); {
	case f.root.name == "structure" && f.root.attribute("type") != "":
		return nil, note.Fail(note.WrongFile, 0, msg.JFLAPVersion8.With())
	case f.root.name != "structure" || kind == "":
		return nil, note.Fail(note.WrongFile, 0, msg.JFLAPOtherXML.With())
	case f.Type != GrammarType && f.Type != PDAType && f.Type != NFAType:
		return nil, note.Fail(note.WrongFile, 0, msg.JFLAPOtherType.With(describe(f.Type)))
	}
	return f, nil
}

func describe(t Type) msg.Message {
	known := map[Type]*msg.Template{
		GrammarType: msg.JFLAPGrammar, PDAType: msg.JFLAPPushdown, NFAType: msg.JFLAPFinite,
		"turing": msg.JFLAPTuring, "turingbb": msg.JFLAPTuring, "mealy": msg.JFLAPTransducer, "moore": msg.JFLAPTransducer, "re": msg.JFLAPRegex,
	}
	if template := known[t]; template != nil {
		return template.With()
	}
	return msg.JFLAPUnknown.With(note.Excerpt(string(t)))
}

func (f *File) expect(t Type) *typed.Fault {
	if f.Type != t {
		return note.Fail(note.WrongFile, 0, msg.JFLAPWrongType.With(describe(f.Type), describe(t)))
	}
	return nil
}

func (f *File) parseXML(text string) *typed.Fault {
	decoder := xml.NewDecoder(strings.NewReader(text))
	decoder.CharsetReader = func(_ string, decoded io.Reader) (io.Reader, error) { return decoded, nil }
	document := &element{}
	for open := []*element{document}; ; {
		token, err := decoder.Token()
		line, _ := decoder.InputPos()
		switch {
		case errors.Is(err, io.EOF) && len(document.children) == 1:
			f.root = document.children[0]
			return nil
		case err != nil:
			return note.Fail(note.Syntax, line, msg.JFLAPDamaged.With())
		case len(open) > MaxDepth:
			return note.Fail(note.TooLarge, line, msg.JFLAPTooDeep.With(msg.Int(MaxDepth)))
		}
		switch parent := open[len(open)-1]; token := token.(type) {
		case xml.StartElement:
			child := &element{name: token.Name.Local, attributes: token.Attr, line: line}
			parent.children, open = append(parent.children, child), append(open, child)
		case xml.EndElement:
			open = open[:len(open)-1]
		case xml.CharData:
			parent.text = append(parent.text, token...)
		case xml.Comment:
			f.readComment(strings.TrimSpace(string(token)))
		}
	}
}

func (f *File) readComment(text string) {
	if mode, _ := strings.CutPrefix(text, acceptComment); mode == string(automaton.FinalState) || mode == string(automaton.EmptyStack) {
		f.accept = automaton.Acceptance(mode)
	}
	if legend, found := strings.CutPrefix(text, letterComment); found {
		short, quoted, _ := strings.Cut(legend, " = ")
		if name, err := strconv.Unquote(quoted); err == nil && name != "" && len([]rune(short)) == 1 {
			f.letters[[]rune(short)[0]] = grammar.Terminal(strings.ToValidUTF8(name, "?"))
		}
	}
}
