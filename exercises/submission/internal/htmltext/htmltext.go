// Package htmltext gives the text that a platform's editor showed while a student typed.
package htmltext

import (
	"bytes"
	"strconv"
	"strings"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"
)

// Text gives a page as lines. Headings, numbered lists and tables come out as in Markdown, and
// subscripts and superscripts keep their tags. pictures says that the page shows some.
// With skipTitle, the first heading is left out.
func Text(page string, skipTitle bool) (text string, pictures bool) {
	w := writer{skipTitle: skipTitle}
	tokens := html.NewTokenizer(strings.NewReader(page))
	for {
		kind := tokens.Next()
		switch token := tokens.Token(); kind {
		case html.ErrorToken:
			return string(bytes.TrimRight(w.out, " \n")), w.pictures
		case html.TextToken:
			w.text(token.Data)
		case html.StartTagToken, html.SelfClosingTagToken:
			w.open(token)
		case html.EndTagToken:
			w.close(token.DataAtom)
		}
	}
}

type writer struct {
	out            []byte
	marked         int       // the length of out after a list number or heading mark, which stays on its line
	hidden         atom.Atom // the open element whose content is not shown
	skipTitle      bool
	pictures       bool
	pre, row, cell bool
	lists          []list
}

type list struct {
	count  int
	marker string // "1", "a", or "" for bullets
}

func (w *writer) text(text string) {
	if w.hidden != 0 || w.row && !w.cell && strings.TrimSpace(text) == "" {
		return
	}
	for _, r := range text {
		switch {
		case r == '\u00a0':
			w.out = append(w.out, ' ')
		case w.pre || r != ' ' && r != '\n' && r != '\t':
			w.out = append(w.out, string(r)...)
		case len(w.out) > 0 && !w.endsWith(' ') && !w.endsWith('\n'):
			w.out = append(w.out, ' ')
		}
	}
}

func (w *writer) endsWith(b byte) bool { return len(w.out) > 0 && w.out[len(w.out)-1] == b }

// endLine ends the line if it has text. Within a table's cell a space has to do.
func (w *writer) endLine() {
	switch {
	case w.cell:
		w.text(" ")
	case len(w.out) > w.marked && !w.endsWith('\n'):
		w.out = append(bytes.TrimRight(w.out, " "), '\n')
	}
}

func (w *writer) mark(mark string) {
	w.endLine()
	w.out = append(w.out, mark...)
	w.marked = len(w.out)
}

func (w *writer) open(token html.Token) {
	if w.hidden != 0 {
		return
	}
	switch a := token.DataAtom; a {
	case atom.Script, atom.Style, atom.Title, atom.S, atom.Del, atom.Strike:
		w.hidden = a
	case atom.H1, atom.H2, atom.H3, atom.H4, atom.H5, atom.H6:
		if w.skipTitle && a == atom.H1 {
			w.hidden, w.skipTitle = a, false
			return
		}
		w.mark("#" + strings.Repeat("#", int(token.Data[1]-'0')) + " ")
	case atom.Br:
		if w.endsWith('\n') {
			w.out = append(w.out, '\n')
		}
		w.endLine()
	case atom.Ol, atom.Ul:
		w.lists = append(w.lists, newList(token))
	case atom.Li:
		w.item()
	case atom.Td, atom.Th:
		if !w.row {
			w.mark("|")
		} else if w.cell {
			w.close(a)
		}
		w.out, w.row, w.cell = append(w.out, ' '), true, true
	case atom.Sub, atom.Sup:
		w.out = append(w.out, "<"+token.Data+">"...)
	case atom.Img:
		// Canvas draws a formula as a picture that carries its LaTeX.
		formula := attribute(token, "data-equation-content")
		w.text(formula)
		w.pictures = w.pictures || formula == ""
	default:
		w.pre = w.pre || a == atom.Pre
		w.block(a)
	}
}

func (w *writer) close(a atom.Atom) {
	switch {
	case w.hidden != 0:
		if a == w.hidden {
			w.hidden = 0
		}
	case a == atom.Sub || a == atom.Sup:
		w.out = append(w.out, "</"+a.String()+">"...)
	case a == atom.Td || a == atom.Th:
		w.text(" ")
		w.out, w.cell = append(w.out, '|'), false
	case (a == atom.Ol || a == atom.Ul) && len(w.lists) > 0:
		w.lists = w.lists[:len(w.lists)-1]
	default:
		w.pre = w.pre && a != atom.Pre
		w.marked = 0
		w.block(a)
	}
}

func (w *writer) block(a atom.Atom) {
	switch a {
	case atom.Tr, atom.Table:
		w.row, w.cell = false, false
		w.endLine()
	case atom.P, atom.Div, atom.Pre, atom.Li, atom.Blockquote, atom.Hr, atom.Dt, atom.Dd, atom.H1, atom.H2, atom.H3, atom.H4, atom.H5, atom.H6:
		w.endLine()
	}
}

func newList(token html.Token) list {
	if token.DataAtom == atom.Ul {
		return list{}
	}
	l := list{marker: "1"}
	if attribute(token, "type") == "a" || strings.Contains(attribute(token, "style"), "lower-alpha") {
		l.marker = "a"
	}
	if start, err := strconv.Atoi(attribute(token, "start")); err == nil && start > 0 {
		l.count = start - 1
	}
	return l
}

func (w *writer) item() {
	if len(w.lists) == 0 || w.lists[len(w.lists)-1].marker == "" {
		w.endLine()
		return
	}
	l := &w.lists[len(w.lists)-1]
	l.count++
	if l.marker == "a" && l.count > 0 && l.count <= 26 {
		w.mark(string(rune('a'+l.count-1)) + ") ")
	} else {
		w.mark(strconv.Itoa(l.count) + ". ")
	}
}

func attribute(token html.Token, key string) string {
	for _, a := range token.Attr {
		if a.Key == key {
			return a.Val
		}
	}
	return ""
}
