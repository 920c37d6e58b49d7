package typeset

import (
	"strings"
	"unicode"

	"grade/internal/document"
	"grade/internal/msg"
	"grade/internal/plain"
)

// Markdown sets documents as GitHub-flavoured Markdown.
type Markdown struct{ Locale msg.Locale }

// Set gives the title, unless it is empty, and the blocks.
func (m Markdown) Set(title string, blocks []document.Block) string {
	var p markdownPrinter
	set(&p, title, blocks, m.Locale)
	if len(p.blocks) == 0 {
		return ""
	}
	return strings.Join(p.blocks, "\n\n") + "\n"
}

// EscapeMarkdown keeps text from being read as markup, a link or a mention, also in a table.
func EscapeMarkdown(text string) string {
	text = plain.Line(text)
	var out strings.Builder
	for at, r := range text {
		link := r == ':' && strings.HasPrefix(text[at:], "://") || r == '.' && strings.HasSuffix(text[:at], "www")
		if link || strings.ContainsRune("\\`*_[]<>|~&$#@", r) {
			out.WriteByte('\\')
		}
		out.WriteRune(r)
	}
	return out.String()
}

// Code blocks are not wrapped by their viewers, which show about this many columns.
const (
	codeWidth    = 88
	drawingWidth = 200 // a drawing is still better scrolled than given up
)

type markdownPrinter struct{ blocks []string }

func (p *markdownPrinter) add(lines ...string) {
	p.blocks = append(p.blocks, strings.Join(lines, "\n"))
}

// fence gives more backticks than stand together in the text.
func fence(text string, least int) string {
	run := 0
	for _, r := range text {
		if run++; r != '`' {
			run = 0
		}
		least = max(least, run+1)
	}
	return strings.Repeat("`", least)
}

func inlineMarkdown(text prose, inTable bool) string {
	var out strings.Builder
	for i := 0; i < len(text); i++ {
		if !text[i].Formal {
			out.WriteString(EscapeMarkdown(text[i].Text))
			continue
		}
		code := text[i].Text
		for ; i+1 < len(text) && text[i+1].Formal; i++ { // their backticks would run together
			code += text[i+1].Text
		}
		if inTable {
			code = strings.ReplaceAll(code, "|", `\|`)
		}
		if ticks := fence(code, 1); len(ticks) > 1 {
			out.WriteString(ticks + " " + code + " " + ticks)
		} else if code != "" {
			out.WriteString(ticks + code + ticks)
		}
	}
	return out.String()
}

// lineMarkdown also keeps the text from opening a list or a rule at the start of a line.
func lineMarkdown(text prose) string {
	line := strings.TrimSpace(inlineMarkdown(text, false))
	rest := strings.TrimLeftFunc(line, unicode.IsDigit)
	if rest == line && strings.IndexAny(rest, "-+=") == 0 || rest != line && strings.IndexAny(rest, ".)") == 0 {
		return line[:len(line)-len(rest)] + `\` + rest
	}
	return line
}

func (p *markdownPrinter) heading(level int, text prose) {
	p.add(strings.Repeat("#", level) + " " + inlineMarkdown(text, false))
}

func (p *markdownPrinter) paragraph(text prose) { p.add(lineMarkdown(text)) }

func (p *markdownPrinter) list(items []prose) {
	lines := make([]string, len(items))
	for i, item := range items {
		lines[i] = "- " + lineMarkdown(item)
	}
	p.add(lines...)
}

// numbered makes paragraphs, since a viewer would number the items of a list anew.
func (p *markdownPrinter) numbered(numbers []string, items []prose) {
	for i, item := range items {
		p.add(numbers[i] + " " + inlineMarkdown(item, false))
	}
}

func (p *markdownPrinter) markdown(source string) { p.add(strings.Trim(source, "\n")) }

func (p *markdownPrinter) code(lines []string) {
	text := Indent("", lines)
	ticks := fence(text, 3)
	p.add(ticks+"text", text+ticks)
}

func (p *markdownPrinter) verbatim(text string) { p.code(linesOf(text)) }

func (p *markdownPrinter) table(header []prose, rows [][]prose) {
	line := func(row []prose) string {
		text := "|"
		for _, cell := range row {
			text += " " + inlineMarkdown(cell, true) + " |"
		}
		return text
	}
	lines := []string{line(header), strings.Repeat("|---", len(header)) + "|"}
	for _, row := range rows {
		lines = append(lines, line(row))
	}
	p.add(lines...)
}

func (p *markdownPrinter) rules(groups []ruleGroup) { p.code(ruleLines(groups, codeWidth)) }

func (p *markdownPrinter) chain(sign string, links []string) {
	p.code(chainLines(sign, links, codeWidth))
}

func (p *markdownPrinter) tree(t *tree) { p.code(t.lines(drawingWidth)) }

func (p *markdownPrinter) diagram(*drawing) {}

func (p *markdownPrinter) cyk(b *board) { p.code(b.lines(drawingWidth, unpainted)) }
