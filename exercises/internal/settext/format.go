package settext

import (
	"slices"
	"strconv"
	"strings"

	"grade/exercises/internal/typed"
	"grade/solver/set/syntax"
)

// Format prints a language or a term so that it reads back with the same meaning.
func Format(n *node) string {
	f := formatter{variables: names{}}
	n.Walk(func(n *node) bool {
		if n.Op == syntax.WordVariable || n.Op == syntax.NumberVariable {
			f.variables[n.Name] = true
		}
		return true
	})
	if n.Op >= syntax.Number {
		return f.term(n, loosest)
	}
	text := f.language(n, loosest)
	if typed.QuotedLength(text) == len(text) && looksLikeFormula(text) {
		return "(" + text + ")"
	}
	return text
}

type formatter struct {
	variables names
	quoteAll  bool
}

// A level is how tightly an operator binds. Each sort of node has its own scale.
type level int

const (
	loosest level = iota
	loose
	tight
	tighter
	tightest
)

func bracketed(text string, own, needed level) string {
	if own < needed {
		return "(" + text + ")"
	}
	return text
}

func joined(args []*node, separator string, at level, format func(*node, level) string) string {
	texts := make([]string, len(args))
	for i, arg := range args {
		texts[i] = format(arg, at)
	}
	return strings.Join(texts, separator)
}

// letter quotes whatever might be taken for a variable or a sign.
func (f formatter) letter(name string) string {
	if isOneOf(name, "0123456789abcdfgh") && !f.variables[name] && !f.quoteAll {
		return name
	}
	return typed.Quote(name)
}

func isPlainLetter(n *node) bool {
	return n.Op == syntax.Letter && isOneOf(n.Name, "0123456789abc")
}

func (f formatter) language(n *node, needed level) string {
	switch n.Op {
	case syntax.Letter:
		return f.letter(n.Name)
	case syntax.WordVariable:
		return n.Name
	case syntax.Concat:
		return f.concatenation(n, needed)
	case syntax.Union:
		return f.union(n, needed)
	case syntax.Minus:
		return bracketed(joined(n.Args, " ∖ ", loose, f.language), loosest, needed)
	case syntax.Intersect:
		return bracketed(joined(n.Args, " ∩ ", tight, f.language), loose, needed)
	case syntax.Builder:
		return f.builder(n.Args[0], n.Args[1])
	}
	mark := "*"
	switch {
	case n.Op == syntax.Reverse:
		mark = "^R"
	case n.Op == syntax.Power && len(f.term(n.Args[1], loosest)) == 1 && !strings.ContainsAny(n.Args[1].Name, "rcRTC"):
		mark = "^" + f.term(n.Args[1], loosest)
	case n.Op == syntax.Power && strings.ContainsAny(n.Args[1].Name, "rRT"):
		mark = "^(1·" + n.Args[1].Name + ")"
	case n.Op == syntax.Power:
		mark = "^(" + f.term(n.Args[1], loosest) + ")"
	}
	return bracketed(f.language(n.Args[0], tightest)+mark, tighter, needed)
}

func (f formatter) concatenation(n *node, needed level) string {
	if len(n.Args) == 0 {
		return "ε"
	}
	var text strings.Builder
	for i, arg := range n.Args {
		if i > 0 && (!isPlainLetter(arg) || !isPlainLetter(n.Args[i-1])) {
			text.WriteString(" ")
		}
		text.WriteString(f.language(arg, tighter))
	}
	return bracketed(text.String(), tight, needed)
}

func (f formatter) union(n *node, needed level) string {
	switch {
	case len(n.Args) == 0:
		return "∅"
	case slices.ContainsFunc(n.Args, func(arg *node) bool { return !arg.IsWord() }):
		return bracketed(joined(n.Args, " ∪ ", loose, func(arg *node, at level) string {
			if arg.IsWord() {
				return "{" + f.language(arg, loosest) + "}"
			}
			return f.language(arg, at)
		}), loosest, needed)
	}
	return "{" + joined(n.Args, ", ", loosest, f.language) + "}"
}

func (f formatter) builder(pattern, condition *node) string {
	conditions := []*node{condition}
	if condition.Op == syntax.And {
		conditions = condition.Args
	}
	if variables := variablesIn(pattern); len(conditions) == 0 && len(variables) > 0 && !isWordVariable(variables[0]) {
		conditions = []*node{syntax.Apply(syntax.LessEqual, number(0), variables[0])}
	}
	head := f.language(pattern, loosest)
	if len(conditions) > 1 && conditions[0].Op == syntax.In && conditions[0].Args[0].Equal(pattern) && !conditions[0].Args[1].IsWord() {
		head, conditions = f.condition(conditions[0], loosest), conditions[1:]
	}
	if len(conditions) == 1 {
		return "{ " + head + " | " + f.condition(conditions[0], loosest) + " }"
	}
	return "{ " + head + " | " + f.condition(syntax.Apply(syntax.And, conditions...), loosest) + " }"
}

func (f formatter) condition(n *node, needed level) string {
	switch {
	case n.Op == syntax.And && len(n.Args) == 0:
		return "true"
	case n.Op == syntax.Or && len(n.Args) == 0:
		return "false"
	case n.Op == syntax.And:
		return bracketed(joined(n.Args, " ∧ ", tight, f.condition), loose, needed)
	case n.Op == syntax.Or:
		return bracketed(joined(n.Args, " ∨ ", tight, f.condition), loosest, needed)
	case n.Op == syntax.Exists:
		return "∃" + n.Args[0].Name + ": (" + f.condition(n.Args[1], loosest) + ")"
	case n.Op == syntax.Prime:
		return f.term(n.Args[0], loosest) + " prime"
	case n.Op != syntax.Not:
		return f.relation(n, false)
	case n.Args[0].Op == syntax.Equal || n.Args[0].Op == syntax.In:
		return f.relation(n.Args[0], true)
	}
	return "¬(" + f.condition(n.Args[0], loosest) + ")"
}

func (f formatter) relation(n *node, negated bool) string {
	left, right := n.Args[0], n.Args[1]
	signs := map[syntax.Op][2]string{syntax.Equal: {" = ", " ≠ "}, syntax.Less: {" < ", " > "}, syntax.LessEqual: {" ≤ ", " ≥ "}}[n.Op]
	if n.Op == syntax.In {
		signs = [2]string{" ∈ ", " ∉ "}
		if right.IsWord() && isWordVariable(left) && !isUsualName(left.Name) { // only ∈ declares such a name
			right = syntax.Apply(syntax.Union, right)
		} else if right.IsWord() {
			signs = [2]string{" = ", " ≠ "}
		}
	}
	sign := signs[0]
	if negated {
		sign = signs[1]
	}
	if n.Op == syntax.In {
		// Without a word variable, a bare name would be declared one or be taken for a number.
		careful := formatter{f.variables, !slices.ContainsFunc(variablesIn(left), isWordVariable)}
		return careful.language(left, loosest) + sign + f.language(right, tight)
	}
	if n.Op != syntax.Equal && left.Op == syntax.Number && right.Op != syntax.Number {
		left, right, sign = right, left, signs[1]
	}
	// A bare mod on the right would read as a congruence.
	return f.term(left, loosest) + sign + f.term(right, loose)
}

func (f formatter) term(n *node, needed level) string {
	infix := func(sign string, own, left, right level) string {
		return bracketed(f.term(n.Args[0], left)+sign+f.term(n.Args[1], right), own, needed)
	}
	switch n.Op {
	case syntax.Number:
		return strconv.Itoa(n.Value)
	case syntax.NumberVariable:
		return n.Name
	case syntax.Add:
		return infix(" + ", loose, loose, tight)
	case syntax.Subtract:
		return infix(" - ", loose, loose, tight)
	case syntax.Multiply:
		if n.Args[0].Op == syntax.Number && n.Args[1].Op == syntax.NumberVariable {
			return infix("", tight, tight, tighter)
		}
		return infix("·", tight, tight, tighter)
	case syntax.Divide:
		return infix("/", tight, tight, tighter)
	case syntax.Mod:
		return infix(" mod ", loosest, tight, tighter)
	case syntax.Raise:
		return infix("^", tighter, tightest, tightest)
	case syntax.Max:
		return "max(" + joined(n.Args, ", ", loosest, f.term) + ")"
	case syntax.Factorial:
		return bracketed(f.term(n.Args[0], tightest)+"!", tighter, needed)
	case syntax.Length:
		return "|" + f.language(n.Args[0], loosest) + "|"
	}
	counted := f.language(n.Args[1], loosest)
	if n.Args[1].Op != syntax.Letter {
		counted = "_{" + counted + "}"
	}
	return "#" + counted + "(" + f.language(n.Args[0], loosest) + ")"
}
