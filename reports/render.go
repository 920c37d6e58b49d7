package reports

import (
	"bufio"
	"html/template"
	"io"

	"grade/internal/document"
	"grade/internal/msg"
	"grade/reports/internal/typeset"
)

// Render prints a document, such as a sheet or its worked solutions, as table (text for a
// terminal), markdown, html (a page that needs no other file) or latex (a document for pdflatex).
// The title is its first heading, unless it is empty.
func Render(w io.Writer, title string, blocks []document.Block, f Format, o Options) error {
	return buffered(w, func(w *bufio.Writer) error {
		switch f {
		case FormatTable:
			emit(w, o.terminal().Set(title, blocks))
		case FormatMarkdown:
			emit(w, typeset.Markdown{Locale: o.Locale}.Set(title, blocks))
		case FormatLaTeX:
			emit(w, typeset.LaTeX{Locale: o.Locale}.Set(title, blocks))
		case FormatHTML:
			return templates().ExecuteTemplate(w, "document", struct {
				frame
				Body template.HTML
			}{o.frame(title), o.html().Set(title, blocks)})
		default:
			return unknownFormat(f, FormatTable, FormatMarkdown, FormatHTML, FormatLaTeX)
		}
		return nil
	})
}

// DOT gives a Graphviz graph for each automaton and each tree among the blocks, or "" if there is none.
func DOT(blocks []document.Block) string { return typeset.DOT(blocks) }

// HTML gives the blocks as a fragment of a page that has the [StyleSheet]. It holds no scripts,
// style attributes or ids.
func HTML(blocks []document.Block, locale msg.Locale) template.HTML {
	return typeset.HTML{Locale: locale}.Set("", blocks)
}
