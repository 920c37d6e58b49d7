package typeset

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"grade/internal/document"
	"grade/internal/msg"
)

// Terminal sets documents as text for a terminal.
type Terminal struct {
	Locale msg.Locale
	Width  int
	Color  bool
}

// Set gives the title, unless it is empty, and the blocks, with empty lines between them.
func (t Terminal) Set(title string, blocks []document.Block) string {
	p := terminalPrinter{Terminal: t}
	set(&p, title, blocks, t.Locale)
	return p.out.String()
}

// Lines breaks a message into lines of the terminal's width.
func (t Terminal) Lines(m msg.Message) []string { return t.wrap(proseOf(m, t.Locale), t.Width) }

// Narrowed gives the terminal that is left beside an indentation.
func (t Terminal) Narrowed(by int) Terminal {
	const narrowest = 20
	t.Width = max(t.Width-by, narrowest)
	return t
}

func (t Terminal) paint(c Color, text string) string {
	if !t.Color {
		return text
	}
	return c.Paint(text)
}

// wrap breaks prose at spaces, and notation only if it is longer than a line.
func (t Terminal) wrap(text prose, width int) []string {
	sentence := slices.ContainsFunc(text, func(s msg.Span) bool { return !s.Formal && strings.ContainsFunc(s.Text, unicode.IsLetter) })
	words := []string{""}
	for _, span := range text {
		if span.Formal && sentence && !t.Color && blendsIn(span.Text) {
			span.Text = "`" + span.Text + "`"
		}
		pieces := []string{span.Text}
		if !span.Formal || Width(span.Text) > width {
			pieces = strings.Split(span.Text, " ")
		}
		for i, piece := range pieces {
			if span.Formal {
				piece = t.paint(Cyan, piece)
			}
			if i > 0 {
				words = append(words, "")
			}
			words[len(words)-1] += piece
		}
	}
	return Fill(words, " ", width)
}

// blendsIn reports whether notation could be taken for a part of the sentence around it, as the
// word a could, but not ε, S or {A, B}.
func blendsIn(notation string) bool {
	if strings.HasPrefix(notation, "{") && strings.HasSuffix(notation, "}") {
		return false
	}
	first, _ := utf8.DecodeRuneInString(notation)
	return strings.Contains(notation, " ") || first < utf8.RuneSelf && !unicode.IsUpper(first)
}

type terminalPrinter struct {
	Terminal
	out   strings.Builder
	tight bool // the next block follows without an empty line
}

// inset is the indentation of everything that is not prose.
const inset = "    "

func (p *terminalPrinter) block(text string) {
	if p.out.Len() > 0 && !p.tight {
		p.out.WriteByte('\n')
	}
	p.out.WriteString(text)
	p.tight = false
}

func (p *terminalPrinter) display(lines []string) { p.block(Indent(inset, lines)) }

func (p *terminalPrinter) room() int { return p.Width - len(inset) }

func (p *terminalPrinter) heading(level int, text prose) {
	lines := Terminal{}.wrap(text, p.Width)
	width := 0
	for i, line := range lines {
		width, lines[i] = max(width, Width(line)), p.paint(Bold, line)
	}
	if level <= 2 {
		lines = append(lines, strings.Repeat([]string{"═", "─"}[level-1], width))
	}
	p.block(Indent("", lines))
	p.tight = level > 2
}

func (p *terminalPrinter) paragraph(text prose) { p.block(Indent("", p.wrap(text, p.Width))) }

func (p *terminalPrinter) list(items []prose) {
	var text strings.Builder
	for _, item := range items {
		text.WriteString(Indent("  • ", p.wrap(item, p.room())))
	}
	p.block(text.String())
}

func (p *terminalPrinter) numbered(numbers []string, items []prose) {
	var text strings.Builder
	for i, item := range items {
		label := "  " + numbers[i] + " "
		text.WriteString(Indent(label, p.wrap(item, p.Width-len(label))))
	}
	p.block(text.String())
}

// markdown keeps the author's lines, since Markdown is made to be read as it is.
func (p *terminalPrinter) markdown(source string) {
	var text strings.Builder
	for _, line := range linesOf(source) {
		words := strings.TrimLeft(line, " \t")
		margin := line[:len(line)-len(words)]
		text.WriteString(Indent(margin, Fill(strings.Split(words, " "), " ", p.Narrowed(len(margin)).Width)))
	}
	p.block(text.String())
}

func (p *terminalPrinter) verbatim(text string) { p.display(linesOf(text)) }

func (p *terminalPrinter) rules(groups []ruleGroup) { p.display(ruleLines(groups, p.room())) }

func (p *terminalPrinter) chain(sign string, links []string) {
	p.display(chainLines(sign, links, p.room()))
}

func (p *terminalPrinter) tree(t *tree) { p.display(t.lines(p.room())) }

func (p *terminalPrinter) diagram(*drawing) {}

func (p *terminalPrinter) cyk(b *board) { p.display(b.lines(p.room(), p.paint)) }

// table wraps the cells of the widest columns until it fits.
func (p *terminalPrinter) table(header []prose, rows [][]prose) {
	const gap = "  "
	rows = append([][]prose{header}, rows...)
	widths := fitted(columnWidths(rows), p.room()-len(gap)*(len(header)-1))
	cells := make([][][]string, len(rows))
	for r, row := range rows {
		for c, text := range row {
			cells[r] = append(cells[r], p.wrap(text, widths[c]))
		}
	}
	rule := make([][]string, len(widths))
	for c := range widths {
		widths[c] = 0
		for _, row := range cells {
			for _, line := range row[c] {
				widths[c] = max(widths[c], Width(line))
			}
		}
		rule[c] = []string{strings.Repeat("─", widths[c])}
	}
	var lines []string
	for _, row := range slices.Insert(cells, 1, rule) {
		lines = append(lines, sideBySide(row, widths, gap)...)
	}
	p.display(lines)
}

// sideBySide joins cells of several lines each into the lines of a row.
func sideBySide(cells [][]string, widths []int, gap string) []string {
	var lines []string
	offset := 0
	for c, cell := range cells {
		for i, line := range cell {
			if i == len(lines) {
				lines = append(lines, "")
			}
			lines[i] = padded(lines[i], offset) + line
		}
		offset += widths[c] + len(gap)
	}
	return lines
}

// columnWidths measures cells that are not wrapped, with room for marks around their notation.
func columnWidths(rows [][]prose) []int {
	widths := make([]int, len(rows[0]))
	for _, row := range rows {
		for c, text := range row {
			width := 0
			for _, span := range text {
				width += Width(span.Text)
				if span.Formal && len(text) > 1 {
					width += 2
				}
			}
			widths[c] = max(widths[c], width)
		}
	}
	return widths
}

// fitted caps the widths at the largest value that keeps their sum within the room.
func fitted(widths []int, room int) []int {
	const narrowest = 8
	capped := make([]int, len(widths))
	for limit := max(room, narrowest); ; limit-- {
		sum := 0
		for c, width := range widths {
			capped[c] = min(width, limit)
			sum += capped[c]
		}
		if sum <= room || limit == narrowest {
			return capped
		}
	}
}
