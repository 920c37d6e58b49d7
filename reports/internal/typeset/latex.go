package typeset

import (
	_ "embed"
	"fmt"
	"slices"
	"strings"

	"grade/internal/document"
	"grade/internal/msg"
)

//go:embed preamble.tex
var preamble string

// LaTeX sets whole documents for pdflatex.
type LaTeX struct{ Locale msg.Locale }

// Set gives a document with the title, unless it is empty, and the blocks.
func (l LaTeX) Set(title string, blocks []document.Block) string {
	p := latexPrinter{locale: l.Locale}
	p.line(preamble)
	if l.Locale == msg.German {
		p.line(`\IfFileExists{ngerman.ldf}{\usepackage[ngerman, shorthands=off]{babel}}{\hyphenpenalty=10000 \frenchspacing}`)
	}
	p.line(`\begin{document}`)
	set(&p, title, nil, l.Locale)
	for _, section := range sections(blocks) {
		around := namesIn(section...)
		for _, block := range section {
			if p.names = namesIn(block); len(p.names) == 0 {
				p.names = around
			}
			setBlock(&p, block, l.Locale)
		}
	}
	if title == "" && len(blocks) == 0 {
		p.line(`\mbox{}`) // or else there would be no page
	}
	p.line(`\end{document}`)
	return p.out.String()
}

// What is shrunk to fit the page has to stay legible, and within TeX's largest length.
const (
	pageColumns     = 84   // characters on a line
	maxShrunkChars  = 200  // across a CYK table
	maxShrunkPixels = 2400 // across or down a drawing
)

// maxUnbroken is the most lines of a table or a grammar that no page break parts.
const maxUnbroken = 16

type latexPrinter struct {
	out    strings.Builder
	locale msg.Locale
	names  nameSet // of the block being set
}

func (p *latexPrinter) formal(text string) string { return formulaOf(text, p.names).latex() }

func (p *latexPrinter) line(pieces ...string) {
	p.out.WriteString(strings.Join(pieces, "") + "\n")
}

func (p *latexPrinter) inline(text prose) string {
	var out strings.Builder
	for _, span := range text {
		switch {
		case !span.Formal:
			out.WriteString(latexText(span.Text))
		case isLabel(span.Text):
			out.WriteString(latexCode(span.Text))
		default:
			out.WriteString(p.formal(span.Text))
		}
	}
	return out.String()
}

func (p *latexPrinter) heading(level int, text prose) {
	p.line("\n", []string{`\sheettitle`, `\section*`, `\subsection*`, `\subsubsection*`}[level-1], "{", p.inline(text), "}")
}

func (p *latexPrinter) paragraph(text prose) {
	line := p.inline(text)
	if p.line("\n", line); strings.HasSuffix(line, ":") {
		p.line(`\par\nopagebreak`)
	}
}

func (p *latexPrinter) list(items []prose) {
	p.line(`\begin{itemize}\tight`)
	for _, item := range items {
		p.line(`\item{} `, p.inline(item))
	}
	p.line(`\end{itemize}\par`)
}

func (p *latexPrinter) numbered(numbers []string, items []prose) {
	p.line(`\begin{itemize}\tight`)
	for i, item := range items {
		p.line(`\item[`, numbers[i], "] ", p.inline(item))
	}
	p.line(`\end{itemize}\par`)
}

// display sets lines apart from the prose. One that is too long continues further to the right.
func (p *latexPrinter) display(lines []string) {
	p.line(`\begin{formal}`, together(len(lines)))
	for _, line := range lines {
		p.line(`\item{} `, line)
	}
	if len(lines) == 0 {
		p.line(`\item{}`)
	}
	p.line(`\end{formal}\par`)
}

// verbatim sets a set, or the labelled parts of an answer, as mathematics: nobody copies from paper.
func (p *latexPrinter) verbatim(text string) {
	lines := linesOf(text)
	for i, line := range lines {
		label, value, _ := strings.Cut(line, " ")
		switch {
		case definesLanguage(line):
			lines[i] = p.formal(line)
		case isLabel(label):
			lines[i] = latexCode(label) + " " + p.formal(value)
		default:
			p.code(text)
			return
		}
	}
	p.display(lines)
}

// isLabel reports whether a text is like "no-unit:", which opens a part of an answer.
func isLabel(text string) bool {
	name, found := strings.CutSuffix(text, ":")
	return found && name != "" && strings.Trim(name, "abcdefghijklmnopqrstuvwxyz-") == ""
}

func (p *latexPrinter) code(text string) {
	lines := linesOf(text)
	for i, line := range lines {
		lines[i] = `\mbox{}` + latexCode(line)
	}
	p.display(lines)
}

func (p *latexPrinter) table(header []prose, rows [][]prose) {
	rows = append([][]prose{header}, rows...)
	cells := make([][]string, len(rows))
	for r, row := range rows {
		for _, text := range row {
			cell := p.inline(text)
			if r > 0 && !slices.ContainsFunc(text, func(s msg.Span) bool { return s.Text != "" }) {
				cell = "–" // without rules between the columns, a gap looks like a shifted row
			}
			cells[r] = append(cells[r], cell)
		}
	}
	p.tabulate(cells, columnWidths(rows))
}

// tabulate sets a table whose first row is the header; widths are in characters. A long one may run
// over several pages, and has columns of fixed widths so that one run of pdflatex aligns them.
func (p *latexPrinter) tabulate(rows [][]string, widths []int) {
	long := len(rows) > maxUnbroken
	columns := ""
	for c, width := range fitted(widths, pageColumns-4*len(widths)) {
		if long || width < widths[c] {
			columns += fmt.Sprintf(`>{\raggedright\arraybackslash}p{%d\charwidth}`, width+1)
		} else {
			columns += "l"
		}
	}
	begin, head, end := `\fitted{\begin{tabular}`, "", `\end{tabular}}`
	if long {
		begin, head, end = `\begin{longtable}`, `\endhead`, `\end{longtable}`
	}
	p.line(begin, "{", columns, `}\toprule`)
	p.line("{}", strings.Join(rows[0], " & "), ` \\ \midrule`, head)
	for r, row := range rows[1:] {
		const fewest = 4 // rows of a long table on a page
		ending := ` \\`
		if long && (r < fewest-1 || r >= len(rows)-1-fewest) {
			ending += "*"
		}
		p.line("{}", strings.Join(row, " & "), ending)
	}
	p.line(`\bottomrule`, end)
}

// together keeps a few lines on one page.
func together(lines int) string {
	if lines > maxUnbroken {
		return ""
	}
	return `\together`
}

// linkedLaTeX lets lines break before each sign.
func (p *latexPrinter) linked(sign string, texts []string) string {
	links := make([]string, len(texts))
	for i, text := range texts {
		links[i] = p.formal(text)
	}
	return strings.Join(links, "\n\\link{"+mathSymbols()[[]rune(sign)[0]]+"}")
}

func (p *latexPrinter) rules(groups []ruleGroup) {
	widest := slices.MaxFunc(groups, func(a, b ruleGroup) int { return Width(a.head) - Width(b.head) })
	p.line(`\begin{rules}{`, p.formal(Cut(widest.head, 20)), "}", together(len(groups)))
	for _, group := range groups {
		p.line(`\item[{`, p.formal(Cut(group.head, pageColumns)), "}] ", p.linked("|", group.bodies))
	}
	p.line(`\end{rules}`)
}

func (p *latexPrinter) chain(sign string, links []string) {
	p.display([]string{p.linked(sign, links)})
}

func (p *latexPrinter) tree(t *tree) {
	if d := t.drawing(); d != nil && max(d.width, d.height) <= maxShrunkPixels {
		p.diagram(d)
	} else {
		p.display([]string{p.formal(t.brackets)})
	}
}

func (p *latexPrinter) diagram(d *drawing) {
	p.out.WriteString(`\fitted{`)
	d.writeTikZ(&p.out, p.formal)
	p.line("}")
}

func (p *latexPrinter) cyk(b *board) {
	if _, total := b.columnWidths(); total > maxShrunkChars {
		var lines []string
		for _, row := range b.entries(unpainted) {
			for i, entry := range row {
				row[i] = p.formal(entry)
			}
			lines = append(lines, strings.Join(row, "\n\\quad "))
		}
		p.display(lines)
	} else {
		p.cykGrid(b)
	}
	var legend []string
	for _, entry := range b.legend {
		legend = append(legend, latexText(markSigns[entry.mark]+" "+entry.meaning))
	}
	if len(legend) > 0 {
		p.line(`\centerline{\small `, strings.Join(legend, `\qquad `), "}")
	}
}

func (p *latexPrinter) cykGrid(b *board) {
	word := `\axis{` + latexText(b.corner) + "}"
	for i, letter := range b.letters {
		word += fmt.Sprintf(` & %s\textsubscript{\axis{%d}}`, p.formal(letter), i+1)
	}
	p.line(`\fitted{\renewcommand{\arraystretch}{1.35}\begin{tabular}{r`, strings.Repeat("c", len(b.letters)), "}")
	if !b.wordBelow {
		p.line(word, ` \\`)
	}
	for _, row := range b.rows {
		rule := fmt.Sprintf(`\cline{%d-%d}`, row.offset+2, row.offset+len(row.cells)+1)
		line := rule + ` \axis{` + row.label + "}" + strings.Repeat(" &", row.offset)
		frame := "|c|"
		for _, cell := range row.cells {
			text := p.formal(cell.symbols)
			if sign := markSigns[cell.mark]; sign != "" {
				text = `\marked{` + text + "}{" + latexText(sign) + "}"
			}
			line, frame = line+` & \multicolumn{1}{`+frame+`}{\cell{`+text+"}}", "c|"
		}
		p.line(line, ` \\ `, rule)
	}
	if b.wordBelow {
		p.line(word, ` \\`)
	}
	p.line(`\end{tabular}}`)
}
