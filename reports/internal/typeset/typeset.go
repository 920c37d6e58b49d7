// Package typeset sets documents as terminal text, Markdown, HTML and LaTeX.
//
// One walk over the blocks decides what is shown, in terms of a few shapes such as tables, chains
// and drawings. A printer for each format knows only those shapes, and escapes all text.
package typeset

import (
	"slices"
	"strings"

	"grade/internal/document"
	"grade/internal/msg"
	"grade/internal/plain"
)

// prose is a message in words, with nothing in it that a terminal would obey.
type prose []msg.Span

func proseOf(m msg.Message, locale msg.Locale) prose {
	spans := m.Spans(locale)
	for i := range spans {
		spans[i].Text = plain.Line(spans[i].Text)
	}
	return spans
}

func allProse(messages []msg.Message, locale msg.Locale) []prose {
	all := make([]prose, len(messages))
	for i, m := range messages {
		all[i] = proseOf(m, locale)
	}
	return all
}

// A printer appends shapes to a document in one format.
type printer interface {
	heading(level int, text prose)
	paragraph(text prose)
	list(items []prose)
	numbered(numbers []string, items []prose)
	markdown(source string)
	verbatim(text string)
	table(header []prose, rows [][]prose)
	rules(groups []ruleGroup)
	chain(sign string, links []string)
	tree(t *tree)
	diagram(d *drawing) // may be left out: a table of the moves follows
	cyk(b *board)
}

// set prints the title, unless it is empty, and the blocks.
func set(p printer, title string, blocks []document.Block, locale msg.Locale) {
	if title != "" {
		p.heading(1, prose{{Text: plain.Line(title)}})
	}
	for _, block := range blocks {
		setBlock(p, block, locale)
	}
}

func setBlock(p printer, block document.Block, locale msg.Locale) {
	switch b := block.(type) {
	case document.Heading:
		p.heading(min(max(b.Level, 1), 4), proseOf(b.Text, locale))
	case document.Paragraph:
		p.paragraph(proseOf(b.Text, locale))
	case document.List:
		setList(p, allProse(b.Items, locale))
	case document.Markdown:
		p.markdown(plain.Text(b.Source))
	case document.Verbatim:
		p.verbatim(plain.Text(b.Text))
	case document.Table:
		setTable(p, b, locale)
	case document.Grammar:
		setGrammar(p, b.Grammar, locale)
	case document.PDA:
		setMachine(p, machineOfPDA(b.PDA), locale)
	case document.NFA:
		setMachine(p, machineOfNFA(b.NFA), locale)
	case document.Tree:
		p.tree(layOutTree(b.Tree, locale))
	case document.Derivation:
		p.chain("⇒", spellForms(b.Forms))
	case document.Run:
		p.chain("⊢", spellRun(b.Run))
	case document.CYK:
		p.cyk(boardOf(b, locale))
	}
}

func setList(p printer, items []prose) {
	if len(items) == 0 {
		return
	}
	if numbers, texts, ok := ownNumbers(items); ok {
		p.numbered(numbers, texts)
	} else {
		p.list(items)
	}
}

// ownNumbers parts the "(1) " from the items of a list. It fails unless all of them have one.
func ownNumbers(items []prose) (numbers []string, texts []prose, ok bool) {
	for _, item := range items {
		var opening strings.Builder
		for ; len(item) > 0 && !item[0].Formal; item = item[1:] {
			opening.WriteString(item[0].Text)
		}
		number, rest, _ := strings.Cut(opening.String(), " ")
		if digits := strings.Trim(number, "()"); digits == "" || number != "("+digits+")" || strings.TrimFunc(digits, isDigit) != "" {
			return nil, nil, false
		}
		numbers, texts = append(numbers, number), append(texts, slices.Concat(prose{{Text: rest}}, item))
	}
	return numbers, texts, true
}

func setTable(p printer, t document.Table, locale msg.Locale) {
	if len(t.Header) == 0 {
		return
	}
	rows := make([][]prose, len(t.Rows))
	for i, row := range t.Rows {
		rows[i] = make([]prose, len(t.Header))
		copy(rows[i], allProse(row, locale))
	}
	p.table(allProse(t.Header, locale), rows)
}
