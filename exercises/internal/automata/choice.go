package automata

import (
	"strings"

	"grade/exercises/internal/typed"
)

const oneSymbol = `[^\s,;|/(){}]{1,8}`

var (
	// choiceOfSymbols finds a|b or {a, b} as what a move reads or pops.
	choiceOfSymbols = typed.LazyRegexp(`^(?:[^=>→]*?,|[^,:]*:(?:[^=>→]*?,)?) *(\{` + oneSymbol + `(?:, *` + oneSymbol + `)+\}|` +
		oneSymbol + `(?:(?: *[|/] *| or | oder )` + oneSymbol + `)+?) *(?:[,)]|-+>|→)`)
	betweenChoices = typed.LazyRegexp(` *[|/,] *| or | oder `)
	// sharedTargets finds δ(p,a,Z) = δ(p,b,Z) = ….
	sharedTargets = typed.LazyRegexp(`^((?:δ|delta) ?\([^=]*\) *= *)((?:δ|delta) ?\(.*\) *= *)([^=]+)$`)
)

// spelledOut gives the lines that a line with several left sides stands for, or nil.
func (d *draft) spelledOut(text string) []string {
	if d.kind == someMoves || len(text) > maxName || !d.budget.Spend(len(text)*regexpCost) {
		return nil
	}
	if match := sharedTargets().FindStringSubmatch(text); match != nil {
		var lines []string
		for left := range strings.SplitSeq(strings.TrimRight(match[1]+match[2], "= "), "=") {
			lines = append(lines, left+"= "+match[3])
		}
		return lines
	}
	at := choiceOfSymbols().FindStringSubmatchIndex(text)
	if at == nil || strings.ContainsFunc(text[at[2]:at[3]], func(r rune) bool { return strings.ContainsRune("|/{", r) && d.isSymbol(string(r)) }) {
		return nil
	}
	var lines []string
	for _, symbol := range betweenChoices().Split(strings.Trim(text[at[2]:at[3]], "{}"), -1) {
		lines = append(lines, text[:at[2]]+symbol+text[at[3]:])
	}
	return lines
}

// A checkpoint is how far a draft has got, so that an attempt can be taken back.
type checkpoint struct {
	moves, declarations, faults int
	context                     context
	fault                       *typed.Fault
}

func (d *draft) checkpoint() checkpoint {
	return checkpoint{len(d.moves), len(d.declarations), d.faults, d.context, d.fault}
}

func (d *draft) backTo(c checkpoint) {
	d.moves, d.declarations = d.moves[:c.moves], d.declarations[:c.declarations]
	d.context, d.fault, d.faults = c.context, c.fault, c.faults
}

// readWithChoices is readClauses, and spells out a line that does not fit as it stands.
func (d *draft) readWithChoices(line typed.Line) (rest typed.Line) {
	start := d.checkpoint()
	if rest = d.readClauses(line); rest.Text == "" {
		return rest
	}
	variants := d.spelledOut(line.Text)
	if variants == nil {
		return rest
	}
	d.backTo(start)
	for _, text := range variants {
		before := len(d.moves)
		if d.readClauses(typed.Line{Text: text, Number: line.Number}).Text != "" || len(d.moves) == before {
			d.backTo(start)
			return d.readClauses(line)
		}
	}
	return typed.Line{}
}
