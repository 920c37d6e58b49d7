package checker

import (
	"cmp"
	"fmt"
	"slices"

	"grade/internal/document"
	"grade/internal/msg"
	"grade/solver/grammar"
	"grade/solver/parse"
)

// A cell of a CYK table covers length letters from position start, which counts from 1.
type cell struct{ start, length int }

func (c cell) end() int { return c.start + c.length - 1 }

func (c cell) name() msg.Formal { return msg.Formal(fmt.Sprintf("V[%d,%d]", c.start, c.end())) }

func (c cell) in(t parse.Table) []grammar.Nonterminal { return t[c.length-1][c.start-1] }

// explain tells why a cell of a student's table differs from the true one.
func (c *cyk) explain(own parse.Table, at cell) (Finding, document.Mark) {
	f := Finding{Code: "wrong-cell", Cell: &[2]int{at.start, at.end()}, Secret: true}
	has, truth := at.in(own), at.in(c.table)
	follows := convert(own.Splits(c.grammar, c.letters, at.start, at.length), func(s parse.Split) grammar.Nonterminal { return s.Rule.Head })
	if sameSet(has, follows) {
		f.Code, f.Message = "follow-through", msg.CYKFollowThrough.With(at.name(), symbolsOf(has), symbolsOf(truth))
		return f, document.FollowThrough
	}
	subword := c.word(c.letters[at.start-1 : at.end()])
	f.Hint = msg.CYKCellHint.With(at.name(), subword)
	f.Message = msg.CYKWrongCell.With(at.name(), subword, symbolsOf(truth), symbolsOf(has), c.reason(has, at))
	return f, document.Wrong
}

// reason gives the split and rule for the first symbol that a cell lacks, or else tells of the first
// that it has too many.
func (c *cyk) reason(has []grammar.Nonterminal, at cell) msg.Message {
	for _, split := range c.table.Splits(c.grammar, c.letters, at.start, at.length) {
		if slices.Contains(has, split.Rule.Head) {
			continue
		}
		head, rule := formal(string(split.Rule.Head)), ruleOf(c.grammar, split.Rule)
		if at.length == 1 {
			return msg.CYKLacksByLetter.With(head, rule)
		}
		left, right := cell{at.start, split.Left}, cell{at.start + split.Left, at.length - split.Left}
		return msg.CYKLacksBySplit.With(head, rule, formal(split.Rule.Body[0].String()), left.name(), formal(split.Rule.Body[1].String()), right.name())
	}
	extra := without(has, at.in(c.table))[0]
	switch name := formal(string(extra)); {
	case !slices.Contains(c.grammar.Nonterminals(), extra):
		return msg.CYKUnknownSymbol.With(name)
	case at.length == 1:
		return msg.CYKNoLetterRule.With(ruleOf(c.grammar, grammar.Rule{Head: extra, Body: c.letters[at.start-1 : at.start].Sentential()}))
	default:
		return msg.CYKNoSplit.With(name)
	}
}

func sorted[T cmp.Ordered](items []T) []T { return slices.Compact(slices.Sorted(slices.Values(items))) }

func sameSet[T cmp.Ordered](a, b []T) bool { return slices.Equal(sorted(a), sorted(b)) }

// without gives the items of a that b lacks, each once, in their order.
func without[T comparable](a, b []T) []T {
	seen := make(map[T]bool, len(b))
	for _, item := range b {
		seen[item] = true
	}
	var rest []T
	for _, item := range a {
		if !seen[item] {
			seen[item] = true
			rest = append(rest, item)
		}
	}
	return rest
}
