package web

import (
	"html/template"
	"slices"
	"strconv"
	"strings"

	"grade/checker"
	"grade/exercises/notation"
	"grade/internal/document"
	"grade/internal/msg"
	"grade/reports"
	"grade/solver/grammar"
)

// A taskView is a task as the page shows it. It is built from the statement and the input alone,
// so that no template can reach a secret.
type taskView struct {
	checker.Input
	checker.Shape
	ID, Anchor string
	Statement  template.HTML
	Grid       *grid
	Symbols    []string
	Practice   bool
}

func viewOf(task *checker.Task, index int, practice bool, locale msg.Locale) taskView {
	v := taskView{Input: task.Input(), Shape: task.Shape(), ID: task.ID, Anchor: "task-" + strconv.Itoa(index+1), Practice: practice}
	blocks := slices.DeleteFunc(slices.Clone(task.Statement()), func(block document.Block) bool {
		_, isList := block.(document.List)
		return isList && v.Options != nil // the options stand beside their boxes
	})
	if !practice {
		blocks = slices.Concat([]document.Block{task.Heading()}, blocks)
	}
	v.Statement, v.Symbols = reports.HTML(blocks, locale), symbolsFor(v.Example)
	if v.Word != nil {
		v.Grid, v.Blank = gridOf(v.Word, v.Layout, locale), ""
	}
	return v
}

// HasFields reports whether the answer is given in a grid or by ticks.
func (v taskView) HasFields() bool { return v.Grid != nil || v.YesNo || v.Options != nil }

// IsShort reports whether the answer usually takes one line.
func (v taskView) IsShort() bool { return v.Example != "" && !strings.Contains(v.Example, "\n") }

// Choices pairs each option with its number.
func (v taskView) Choices() []option {
	choices := make([]option, len(v.Options))
	for i, text := range v.Options {
		choices[i] = option{Value: strconv.Itoa(i + 1), Name: text}
	}
	return choices
}

// symbolButtons offers the symbols of a notation where its example has a telling sign. They are
// missing from keyboards, or hard to reach on a phone.
var symbolButtons = []struct {
	sign    string
	symbols []string
}{
	{"->", []string{"→", "ε"}},
	{"=>", []string{"⇒", "ε"}},
	{"|-", []string{"⊢", "ε"}},
	{"ε", []string{"ε"}},
	{" | ", []string{"|"}},
	{"(", []string{"(", ")"}},
	{"{", []string{"{", "}", "∅"}},
	{"^", []string{"^"}},
	{">=", []string{"ε", "∈", "≤", "≥", "≠"}},
}

func symbolsFor(example string) []string {
	var symbols []string
	for _, button := range symbolButtons {
		for _, symbol := range button.symbols {
			if strings.Contains(example, button.sign) && !slices.Contains(symbols, symbol) {
				symbols = append(symbols, symbol)
			}
		}
	}
	return symbols
}

// A grid is an empty CYK table.
type grid struct {
	Corner    string
	Letters   []letter
	WordBelow bool
	Rows      []gridRow
}

type letter struct {
	Text     string
	Position int
}

type gridRow struct {
	Number, Indent int
	Cells          []gridCell
}

type gridCell struct {
	Start, End int
	Label      string
}

func gridOf(word grammar.Word, layout document.Layout, locale msg.Locale) *grid {
	g := &grid{Corner: msg.TypesetLength.With().In(locale), WordBelow: layout == document.BottomUp}
	if layout == document.Matrix {
		g.Corner = msg.TypesetFromTo.With().In(locale)
	}
	alphabet := grammar.NewAlphabet(word...)
	for r, terminal := range word {
		g.Letters = append(g.Letters, letter{string(terminal), r + 1})
		row := gridRow{Number: r + 1}
		for i := range len(word) - r {
			start, end := i+1, i+r+1
			if layout == document.Matrix {
				start, row.Indent = r+1, r
			}
			label := msg.WebCell.With(msg.Int(start), msg.Int(end), msg.Formal(notation.FormatWord(word[start-1:end], alphabet)))
			row.Cells = append(row.Cells, gridCell{start, end, label.In(locale)})
		}
		g.Rows = append(g.Rows, row)
	}
	if g.WordBelow {
		slices.Reverse(g.Rows)
	}
	return g
}
