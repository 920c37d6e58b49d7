package regex

import (
	"slices"
	"strings"
	"unicode/utf8"

	"grade/exercises/internal/typed"
	"grade/solver/automaton"
)

// A precedence is how tightly an operator binds.
type precedence int

const (
	ofUnion precedence = iota
	ofConcat
	ofRepetition
	ofAtom
)

// Format prints an expression with | for union, ^+ for one-or-more and as few brackets as will do.
func Format(r *automaton.Regex) string {
	out := &printer{quoteAll: hasLongLetter(r)}
	write(out, r, ofUnion)
	return out.String()
}

type printer struct {
	strings.Builder
	quoteAll bool // short letters might spell a long one
}

func hasLongLetter(r *automaton.Regex) bool {
	return utf8.RuneCountInString(string(r.Letter)) > 1 || slices.ContainsFunc(r.Operands, hasLongLetter)
}

func write(out *printer, r *automaton.Regex, least precedence) {
	switch {
	case r.Operator == automaton.Letter:
		// Letters must not spell a name of the empty word.
		if before := out.String(); r.Letter == "s" && strings.HasSuffix(before, "ep") || r.Letter == "a" && strings.HasSuffix(before, "lambd") {
			out.WriteByte(' ')
		}
		out.WriteString(out.letter(string(r.Letter)))
	case r.Operator == automaton.Star:
		writeOperands(out, r, least > ofRepetition, ofAtom, "", "*")
	case r.Operator == automaton.Plus:
		writeOperands(out, r, least > ofRepetition, ofAtom, "", "^+")
	case len(r.Operands) == 1:
		write(out, r.Operands[0], least)
	case len(r.Operands) == 0 && r.Operator == automaton.Union:
		out.WriteString("∅")
	case len(r.Operands) == 0:
		out.WriteString("ε")
	case r.Operator == automaton.Union:
		writeOperands(out, r, least > ofUnion, ofUnion, "|", "")
	default:
		writeOperands(out, r, least > ofConcat, ofConcat, "", "")
	}
}

func writeOperands(out *printer, r *automaton.Regex, bracketed bool, inner precedence, between, after string) {
	if bracketed {
		out.WriteByte('(')
		after += ")"
	}
	for i, operand := range r.Operands {
		if i > 0 {
			out.WriteString(between)
		}
		write(out, operand, inner)
	}
	out.WriteString(after)
}

func (p *printer) letter(name string) string {
	if !p.quoteAll && len(name) == 1 && typed.IsAlphanumeric(rune(name[0])) && name != "L" {
		return name
	}
	return typed.Quote(name)
}
