package typeset

import (
	"fmt"
	"html"
	"html/template"
	"strings"

	"grade/internal/document"
	"grade/internal/msg"
)

// HTML sets documents as fragments of a page, which hold no style attributes, scripts or ids.
type HTML struct{ Locale msg.Locale }

// Set gives the title, unless it is empty, and the blocks.
func (h HTML) Set(title string, blocks []document.Block) template.HTML {
	var p htmlPrinter
	set(&p, title, blocks, h.Locale)
	return template.HTML(p.out.String())
}

// Inline gives a message with its notation set apart.
func (h HTML) Inline(m msg.Message) template.HTML {
	var p htmlPrinter
	p.inline(proseOf(m, h.Locale))
	return template.HTML(p.out.String())
}

func escapeHTML(text string) string { return html.EscapeString(text) }

type htmlPrinter struct{ out strings.Builder }

func (p *htmlPrinter) markup(pieces ...string) {
	for _, piece := range pieces {
		p.out.WriteString(piece)
	}
}

func (p *htmlPrinter) inline(text prose) {
	for _, span := range text {
		if span.Formal {
			p.markup("<code>", escapeHTML(span.Text), "</code>")
		} else {
			p.markup(escapeHTML(span.Text))
		}
	}
}

func (p *htmlPrinter) elements(tag string, texts ...prose) {
	for _, text := range texts {
		p.markup("<", tag, ">")
		p.inline(text)
		p.markup("</", tag, ">")
	}
}

func (p *htmlPrinter) heading(level int, text prose) { p.elements(fmt.Sprint("h", level), text) }

// paragraph sets the definition of a language as mathematics. All other notation may be typed
// again in an answer, and stays as it is.
func (p *htmlPrinter) paragraph(text prose) {
	p.markup("<p>")
	defining := false
	for i, span := range text {
		if defining = defining || span.Formal && definesLanguage(span.Text); defining && span.Formal {
			p.markup(formulaOf(span.Text, nil).html())
		} else {
			p.inline(text[i : i+1])
		}
	}
	p.markup("</p>")
}

func (f formula) html() string {
	var p htmlPrinter
	p.markup(`<span class="math">`)
	p.atoms(f)
	return p.out.String() + "</span>"
}

func (p *htmlPrinter) atoms(f formula) {
	for _, a := range f {
		switch a.kind {
		case sign, upright:
			p.markup(escapeHTML(a.text))
		case variable:
			p.markup("<var>", a.text, "</var>")
		case space:
			p.markup(" ")
		case raised:
			p.script("sup", "^", "(", ")", a.inner)
		case lowered:
			p.script("sub", "_", "{", "}", a.inner)
		case overlined:
			p.markup(`<span class="overlined">`)
			p.atoms(a.inner)
			p.markup("</span>")
		}
	}
}

// script keeps the signs of the typed notation unseen, so that a copy of the formula reads back.
func (p *htmlPrinter) script(tag, mark, opening, closing string, inner formula) {
	if len(inner) == 1 && (len(inner[0].text) == 1 || inner[0].kind == upright) {
		opening, closing = "", ""
	}
	p.markup("<", tag, `><span class="unseen">`, mark, opening, "</span>")
	p.atoms(inner)
	if closing != "" {
		p.markup(`<span class="unseen">`, closing, "</span>")
	}
	p.markup("</", tag, ">")
}

func (p *htmlPrinter) list(items []prose) {
	p.markup("<ul>")
	p.elements("li", items...)
	p.markup("</ul>")
}

func (p *htmlPrinter) numbered(numbers []string, items []prose) {
	p.markup(`<ul class="numbered">`)
	for i, item := range items {
		p.markup("<li><span>", numbers[i], "</span> ")
		p.inline(item)
		p.markup("</li>")
	}
	p.markup("</ul>")
}

func (p *htmlPrinter) markdown(source string) {
	p.markup(`<div class="prose">`)
	if err := commonMark().Convert([]byte(source), &p.out); err != nil {
		p.verbatim(source)
	}
	p.markup("</div>")
}

func (p *htmlPrinter) verbatim(text string) {
	p.markup("<pre>", escapeHTML(strings.Trim(text, "\n")), "</pre>")
}

func (p *htmlPrinter) table(header []prose, rows [][]prose) {
	p.markup(`<div class="figure"><table class="data"><thead><tr>`)
	p.elements("th", header...)
	p.markup("</tr></thead><tbody>")
	for _, row := range rows {
		p.markup("<tr>")
		p.elements("td", row...)
		p.markup("</tr>")
	}
	p.markup("</tbody></table></div>")
}

// linked writes texts with a sign between them, so that lines break only before a sign.
func (p *htmlPrinter) linked(sign string, texts []string) {
	for i, text := range texts {
		if i == 0 {
			p.markup("<span>", escapeHTML(text), "</span>")
		} else {
			p.markup(" <span><i>", sign, "</i> ", escapeHTML(text), "</span>")
		}
	}
}

func (p *htmlPrinter) rules(groups []ruleGroup) {
	p.markup(`<table class="rules">`)
	for _, group := range groups {
		p.markup("<tr><td>", escapeHTML(group.head), " <i>→</i> </td><td>")
		p.linked("|", group.bodies)
		p.markup("</td></tr>")
	}
	p.markup("</table>")
}

func (p *htmlPrinter) chain(sign string, links []string) {
	p.markup(`<p class="chain">`)
	p.linked(sign, links)
	p.markup("</p>")
}

func (p *htmlPrinter) tree(t *tree) {
	if d := t.drawing(); d != nil {
		d.writeSVG(&p.out)
	} else {
		p.verbatim(t.brackets)
	}
}

func (p *htmlPrinter) diagram(d *drawing) { d.writeSVG(&p.out) }

func (p *htmlPrinter) cyk(b *board) {
	p.markup(`<div class="figure"><table class="cyk">`)
	if !b.wordBelow {
		p.cykWord(b)
	}
	for _, row := range b.rows {
		p.markup(`<tr><th scope="row">`, row.label, "</th>")
		if row.offset > 0 {
			fmt.Fprintf(&p.out, `<td class="void" colspan="%d"></td>`, row.offset)
		}
		for _, cell := range row.cells {
			p.cykCell(cell)
		}
		p.markup("</tr>")
	}
	if b.wordBelow {
		p.cykWord(b)
	}
	p.markup("</table></div>")
	if len(b.legend) > 0 {
		p.markup(`<p class="legend">`)
		for _, entry := range b.legend {
			p.markup(`<span><b class="cell-`, string(entry.mark), `">`, markSigns[entry.mark], "</b> ", entry.meaning, "</span> ")
		}
		p.markup("</p>")
	}
}

func (p *htmlPrinter) cykWord(b *board) {
	p.markup(`<tr><th scope="row">`, escapeHTML(b.corner), "</th>")
	for i, letter := range b.letters {
		fmt.Fprintf(&p.out, `<th scope="col">%s<sub>%d</sub></th>`, escapeHTML(letter), i+1)
	}
	p.markup("</tr>")
}

func (p *htmlPrinter) cykCell(cell boardCell) {
	switch {
	case markSigns[cell.mark] != "":
		fmt.Fprintf(&p.out, `<td class="cell-%s" title="[%d,%d]">%s <b>%s</b></td>`,
			cell.mark, cell.start, cell.end, escapeHTML(cell.symbols), markSigns[cell.mark])
	case cell.symbols == "∅":
		p.markup(`<td class="none">∅</td>`)
	default:
		p.markup("<td>", escapeHTML(cell.symbols), "</td>")
	}
}
