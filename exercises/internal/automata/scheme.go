package automata

import (
	"slices"
	"strings"

	"grade/exercises/internal/note"
	"grade/exercises/internal/typed"
	"grade/internal/msg"
	"grade/solver/automaton"
	"grade/solver/grammar"
)

// A variable stands for each symbol of a set, as in "for all X ∈ {A, B}".
type variable struct {
	name string
	set  string
}

const (
	quantifier = `(?:(?:for|für|fuer)(?: all| each| every| any| alle| jedes| jeden)?|f\.\s?a\.|∀|where|with|mit|wobei|and|und)`
	setTerm    = `(?:\{[^{}]*\}|Σ|Γ|Sigma|Gamma)`
)

var (
	// rangeAtEnd finds the last "X ∈ {A, B}" of a line. The first group is the variables.
	rangeAtEnd = typed.LazyRegexp(`(?:[,;]\s*(?:` + quantifier + `\s*)?|[,;]?\s+\(?` + quantifier + `\s*|\s+\(?)` +
		`(\pL'?)\s*(?:∈| in )\s*(` + setTerm + `(?:\s*∪\s*` + setTerm + `)*)\)?\.?$`)
	setTerms = typed.LazyRegexp(setTerm)
)

// maxVariables is more than a move has places for letters and symbols.
const maxVariables = 4

// cutRanges takes the ranges of variables off the end of a line.
func (d *draft) cutRanges(line typed.Line) (typed.Line, []variable) {
	var variables []variable
	rest := line
	for d.kind != someMoves && len(variables) < maxVariables && len(rest.Text) < maxField &&
		(strings.Contains(rest.Text, "∈") || strings.Contains(rest.Text, " in ")) && d.budget.Spend(len(rest.Text)*regexpCost) {
		at := rangeAtEnd().FindStringSubmatchIndex(rest.Text)
		if at == nil {
			break
		}
		variables = append(variables, variable{rest.Text[at[2]:at[3]], rest.Text[at[4]:at[5]]})
		rest = rest.Slice(0, at[0])
	}
	return rest, variables
}

// instances gives the moves that a move with variables stands for.
func (s *splitter) instances(m automaton.Move, variables []variable, symbols []string) []automaton.Move {
	moves := []automaton.Move{m}
	for _, v := range variables {
		if !slices.Contains(m.Read, grammar.Terminal(v.name)) && !slices.Contains(slices.Concat(m.Pop, m.Push), automaton.StackSymbol(v.name)) {
			s.fail(note.Fail(note.Syntax, m.Line, msg.AutomatonScheme.With(note.Excerpt(v.name+" ∈ "+v.set))))
		}
		values := s.members(v.set, symbols)
		if len(values) == 0 {
			s.fail(note.Fail(note.Syntax, m.Line, msg.AutomatonScheme.With(note.Excerpt(v.name+" ∈ "+v.set))))
		}
		size := len(values) * len(moves)
		if s.size += size * (len(m.Read) + len(m.Pop) + len(m.Push)); size > MaxMoves || s.size > MaxSymbols {
			s.fail(note.Fail(note.TooLarge, m.Line, msg.AutomatonTooManyMoves.With(msg.Int(MaxMoves))))
			return nil
		}
		var next []automaton.Move
		for _, m := range moves {
			for _, value := range values {
				instance := m
				instance.Read, instance.Pop = substitute(m.Read, v.name, value), substitute(m.Pop, v.name, value)
				instance.Push = substitute(m.Push, v.name, value)
				next = append(next, instance)
			}
		}
		moves = next
	}
	return moves
}

// members lists a union of sets. The empty word is "".
func (s *splitter) members(set string, symbols []string) []string {
	var values []string
	for _, term := range setTerms().FindAllString(set, -1) {
		switch term {
		case "Σ", "Sigma":
			values = append(values, s.letterList...)
		case "Γ", "Gamma":
			values = append(values, symbols...)
		default:
			for _, item := range s.items(term) {
				if typed.EmptyWord(item) == typed.Sure {
					item = ""
				}
				values = append(values, item)
			}
		}
	}
	return values
}

func substitute[S ~[]E, E ~string](symbols S, name, value string) S {
	var result S
	for _, x := range symbols {
		switch {
		case string(x) != name:
			result = append(result, x)
		case value != "":
			result = append(result, E(value))
		}
	}
	return result
}
