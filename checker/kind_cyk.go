package checker

import (
	"cmp"
	"slices"
	"strings"

	"grade/exercises"
	"grade/exercises/notation"
	"grade/internal/document"
	"grade/internal/msg"
	"grade/solver/grammar"
	"grade/solver/parse"
)

// maxCYKWord is the longest word of a table: its 820 cells are more than anybody fills in by hand.
const maxCYKWord = 40

var cykKind = kind{
	Kind: exercises.Kind{Name: "cyk", Language: exercises.GrammarOnly, Keys: []exercises.Key{
		wordKey,
		{Name: "decide", Type: exercises.Flag, About: "Also asks whether the word is in the language."},
	}},
	pose: poseCYK,
}

type cyk struct {
	setting
	grammar *grammar.Grammar
	letters grammar.Word
	table   parse.Table
	layout  string
	decide  bool
}

func poseCYK(p *poser) problem {
	g := p.Source.Grammar
	p.showLanguage()
	word, ok := p.word("w", maxCYKWord)
	// With S → ε and S on a right side, the table would miss derivations.
	rule := grammar.Drop
	if g.Nullable()[g.Start] {
		rule = grammar.FreshStart
	}
	if violations := g.Violations(grammar.CNF, rule); len(violations) > 0 {
		return p.failIn(violations[0].Rule.Line, "wrong-form", msg.PoseNotCNF.With(violation(g, grammar.CNF, violations[0])))
	}
	if !ok {
		return nil
	}
	if len(word) == 0 {
		return p.fail("word", "bad-value", msg.PoseCYKEmptyWord.With())
	}
	c := &cyk{setting: p.setting(), grammar: g, letters: word, table: parse.CYK(g, word), layout: p.CYKLayout, decide: p.Fields.Flag("decide")}
	p.question = msg.AskCYK.With()
	p.input = Input{Help: msg.HelpCYK.With(), Example: "{X} {X,Y} {Y}\n{S} {}\n{S,X}", Blank: notation.FormatGrid(word, c.layout)}
	if layout := cykLayouts[c.layout]; layout != nil {
		p.conditions = append(p.conditions, layout.With())
		p.input.Example = notation.FormatCYK(parse.Table{{{"X"}, {"X", "Y"}, {"Y"}}, {{"S"}, {}}, {{"S", "X"}}}, c.layout)
	}
	if c.decide {
		p.conditions = append(p.conditions, msg.AskDecide.With())
		p.input.Example = strings.TrimRight(p.input.Example, "\n") + "\nmember: yes"
		p.input.Blank = strings.TrimRight(p.input.Blank, "\n") + "\nmember:"
	}
	return c
}

var cykLayouts = map[string]*msg.Template{"top-down": msg.AskTopDown, "bottom-up": msg.AskBottomUp, "matrix": msg.AskMatrix}

func (c *cyk) accepts(t parse.Table) bool { return slices.Contains(t[len(t)-1][0], c.grammar.Start) }

func (c *cyk) figure(t parse.Table, layout string) document.CYK {
	return document.CYK{Word: c.letters, Layout: document.Layout(layout), Rows: convert(t, func(row [][]grammar.Nonterminal) []document.Cell {
		return convert(row, func(symbols []grammar.Nonterminal) document.Cell { return document.Cell{Symbols: symbols} })
	})}
}

func (c *cyk) solve() (Solution, error) {
	solution := Solution{Answer: notation.FormatCYK(c.table, c.layout), Steps: []document.Block{say(msg.SolveCYK), c.figure(c.table, c.layout)}}
	if c.decide {
		solution.Answer = strings.TrimRight(solution.Answer, "\n") + "\nmember: " + yesNo(c.accepts(c.table))
	}
	start := formal(string(c.grammar.Start))
	if !c.accepts(c.table) {
		solution.Steps = append(solution.Steps, say(msg.SolveCYKNo, start))
		return solution, nil
	}
	trees, err := parse.Trees(c.grammar, c.letters, 1, c.budget())
	solution.Steps = append(append(solution.Steps, say(msg.SolveCYKYes, start)), drawn(trees...)...)
	return solution, err
}

// splitCYK parts the table from the line member, which may stand before or after it.
func splitCYK(text string) (table, verdict notation.Part, err error) {
	parts, err := notation.ReadParts(text, "table", "member")
	table, verdict = cmp.Or(parts["table"], parts[""]), parts["member"]
	if first, rest, _ := strings.Cut(verdict.Text, "\n"); notation.IsBlank(table.Text) && !notation.IsBlank(rest) {
		verdict.Text, table = first, notation.Part{Text: rest, Line: verdict.Line + 1}
	}
	return table, verdict, err
}

func (c *cyk) check(j *judgement, text string) error {
	table, verdict, err := splitCYK(text)
	if err != nil {
		return err
	}
	readings, err := notation.ReadCYK(table.Text, c.letters, c.layout, c.context)
	if err != nil {
		return inPart(table, err)
	}
	return best(j, readings, func(j *judgement, answer notation.CYKTable) error {
		c.checkTable(j, answer, max(table.Line-1, 0))
		if c.decide && !j.share.isNothing() {
			said := verdict
			if notation.IsBlank(said.Text) {
				said = notation.Part{Text: answer.Closing}
			}
			c.checkVerdict(j, answer.Cells, said)
		}
		return nil
	})
}

// checkTable judges the cells. Only those count that are non-empty in the true table or the answer.
func (c *cyk) checkTable(j *judgement, answer notation.CYKTable, lineOffset int) {
	figure := c.figure(answer.Cells, answer.Layout)
	j.show(figure)
	var earned, counted, wrong, filled int
	for l, row := range answer.Cells {
		for i, symbols := range row {
			j.identity += join(sorted(symbols), ",") + ";"
			if len(symbols) > 0 {
				filled++
			} else if len(c.table[l][i]) == 0 {
				continue
			}
			counted++
			if sameSet(symbols, c.table[l][i]) {
				earned++
				continue
			}
			f, mark := c.explain(answer.Cells, cell{start: i + 1, length: l + 1})
			if figure.Rows[l][i].Mark = mark; mark == document.Wrong {
				if wrong++; wrong > 1 {
					f.Hint = msg.Message{}
				}
			} else if len(symbols) > 0 {
				earned++
			}
			if line := answer.Lines[l][i]; line > 0 {
				f.Line = line + lineOffset
			}
			j.mistake(f)
		}
	}
	switch {
	case wrong == 0:
	case filled == 0:
		j.noWork(msg.ScoreEmptyTable.With())
	default:
		j.keepCount(earned, counted, wrong == 1, msg.ScoreCells)
	}
}

// checkVerdict judges the line member, which is a quarter of the task. A verdict that follows from
// the student's own table earns it.
func (c *cyk) checkVerdict(j *judgement, own parse.Table, said notation.Part) {
	yes, err := notation.ReadYesNo(said.Text, notation.Member)
	earned := nothing
	switch {
	case notation.IsBlank(said.Text):
		j.missingPart("member")
	case err != nil:
		j.mistake(Finding{Code: "missing-part", Part: "member", Line: said.Line, Message: msg.Cause(err)})
	case yes == c.accepts(c.table) || yes == c.accepts(own):
		earned = all
	default:
		j.mistake(Finding{Code: "wrong-answer", Part: "member", Line: said.Line, Message: msg.CYKWrongVerdict.With(formal(string(c.grammar.Start)))})
	}
	if err == nil {
		j.showText("member: " + yesNo(yes))
	}
	if j.correct() && earned.isAll() {
		return
	}
	j.nearMiss = j.nearMiss && earned.isAll() || j.correct()
	j.share = threeQuarters.times(j.share).plus(quarter.times(earned))
	j.keep(all, "partial-credit", msg.ScoreDecide.With(j.share.percent()))
}
