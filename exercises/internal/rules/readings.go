package rules

import (
	"cmp"
	"slices"

	"grade/exercises/internal/lexicon"
	"grade/exercises/internal/typed"
	"grade/internal/msg"
	"grade/solver/grammar"
)

// maxReadings bounds how often one answer is judged.
const maxReadings = 8

// A choice settles what the text leaves open. The zero choice is the plainest.
type choice struct {
	splits     map[int]bool // the forks, by offset, at which the other name is taken
	gapIsEmpty bool         // there is an ε between two bars that only a line break or nothing separates
}

// A fork is a place where names of two lengths make sense.
type fork struct {
	token lexicon.Token
	in    alternative
}

// collectForks leaves out an alternative whose writer put spaces between all symbols.
func (b *builder) collectForks(a alternative) {
	spaced := len(a.tokens) > 1
	for i := 1; i < len(a.tokens); i++ {
		spaced = spaced && a.tokens[i-1].To < a.tokens[i].From
	}
	for _, t := range a.tokens {
		if t.Fork && (!spaced || b.splits[t.From]) {
			b.forks = append(b.forks, fork{t, a})
		}
	}
}

func (r *reader) build(c choice) (*builder, error) {
	b := &builder{reader: r, choice: c, notes: slices.Clone(r.notes), remarks: slices.Clone(r.remarks)}
	b.out = make([]grammar.Rule, 0, 2*len(r.rules))
	for _, rule := range r.rules {
		if err := b.addRule(rule); err != nil {
			return nil, err
		}
	}
	b.noteForks()
	return b, nil
}

func (r *reader) readings() ([]Reading, error) {
	plain, err := r.build(choice{})
	if err != nil {
		return nil, err
	}
	if plain.first == "" && r.start == (span{}) && len(r.blocks) == 0 {
		return nil, &typed.Fault{Note: typed.Note{
			Code: "no-rules", Line: r.line(span{}).Number, Message: msg.GrammarNoRules.With(),
		}}
	}
	readings := plain.withStarts(nil)
	if r.Author {
		return readings[:1], nil
	}
	for _, c := range plain.otherChoices() {
		if len(readings) >= maxReadings {
			break
		}
		if other, err := r.build(c); err == nil {
			readings = other.withStarts(readings)
		}
	}
	return readings[:min(len(readings), maxReadings)], nil
}

// otherChoices lists the ways to depart from the plainest reading, the most uniform first.
func (b *builder) otherChoices() []choice {
	var choices []choice
	if b.gaps {
		choices = append(choices, choice{gapIsEmpty: true})
	}
	seen := map[string]bool{}
	add := func(takes func(i int, f fork) bool) {
		splits, key := map[int]bool{}, make([]byte, len(b.forks))
		for i, f := range b.forks {
			if takes(i, f) {
				splits[f.token.From], key[i] = true, 1
			}
		}
		if len(splits) > 0 && !seen[string(key)] && len(choices) < maxReadings {
			seen[string(key)] = true
			choices = append(choices, choice{splits: splits})
		}
	}
	add(func(int, fork) bool { return true })
	add(func(_ int, f fork) bool { return len(f.in.tokens) > 1 })
	add(func(_ int, f fork) bool { return len(f.in.tokens) > 1 && f.token.To == f.in.at.to })
	few := b.forks[:min(len(b.forks), maxReadings)]
	for _, one := range few {
		add(func(_ int, f fork) bool { return f.token.Symbol == one.token.Symbol })
	}
	for one := range few {
		add(func(i int, _ fork) bool { return i == one })
		add(func(i int, _ fork) bool { return i != one })
	}
	return choices
}

func (b *builder) noteForks() {
	done := -1
	for _, f := range b.forks {
		if f.in.at.from == done {
			continue
		}
		done = f.in.at.from
		form, _ := b.lex.Form(f.in.tokens)
		line := b.line(f.in.at)
		b.notes.Add(line.Note("symbols-assumed", msg.ReadAsSymbols.With(line.Excerpt(), typed.Line{Text: form.String()}.Excerpt())))
	}
	if b.gapIsEmpty {
		b.notes.Add(typed.Note{Code: "empty-word-assumed", Message: msg.GrammarGapIsEmpty.With()})
	}
}

// withStarts appends a reading for each start symbol that may be meant.
func (b *builder) withStarts(readings []Reading) []Reading {
	start, declared := b.declaredStart()
	g := grammar.New(start, b.out)
	b.noteRuleless(g)
	readings = append(readings, Reading{g, b.notes})
	if declared || b.Author {
		return readings
	}
	for _, other := range otherStarts(g, b.Given) {
		notes := slices.Clone(b.notes)
		notes.Add(typed.Note{Code: "start-assumed", Message: msg.GrammarStartAssumed.With(msg.Formal(other), msg.Formal(start))})
		readings = append(readings, Reading{&grammar.Grammar{Start: other, Rules: g.Rules}, notes})
	}
	return readings
}

// declaredStart gives the start symbol that the text names, or else the first head.
func (b *builder) declaredStart() (grammar.Nonterminal, bool) {
	if b.start != (span{}) {
		return b.lex.Declare(b.at(b.start), true), true
	}
	// In (V, Σ, P, S) and (V, Σ, S, P) a nonterminal may be named like the set of rules.
	for _, likeRules := range [...]bool{false, true} {
		for _, name := range slices.Backward(b.tuple) {
			n, known := b.lex.Lookup(name)
			if known && ruleLabels.Has(name) == likeRules && (!likeRules || !slices.Contains(b.tuple, "S")) {
				return n, true
			}
		}
	}
	for _, remark := range b.remarks {
		if name, found := b.startInProse(remark); found {
			return b.lex.Declare(name, true), true
		}
	}
	if b.marked != "" || b.first == "" {
		return cmp.Or(b.marked, "S"), true
	}
	return b.first, false
}

func (b *builder) noteRuleless(g *grammar.Grammar) {
	heads := make(map[grammar.Nonterminal]bool, len(b.rules))
	for _, r := range b.rules {
		heads[r.head] = true
	}
	note := func(n grammar.Nonterminal, line int) {
		if !heads[n] {
			heads[n] = true
			b.notes.Add(typed.Note{Code: "no-rule", Line: line, Message: msg.GrammarNoRuleFor.With(msg.Formal(n))})
		}
	}
	if len(g.Rules) > 0 {
		note(g.Start, b.line(b.start).Number)
	}
	for _, r := range g.Rules {
		for _, s := range r.Body {
			if !s.IsTerminal() {
				note(s.Nonterminal(), r.Line)
			}
		}
	}
}
