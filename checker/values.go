package checker

import (
	"strconv"
	"strings"

	"grade/exercises"
	"grade/exercises/notation"
	"grade/internal/document"
	"grade/internal/msg"
	"grade/internal/plain"
	"grade/solver/grammar"
)

// This file turns the solver's values into the values of messages.

const (
	maxSpelledWord = 24  // letters; in longer words, runs of one letter are written as powers
	maxShownText   = 400 // characters of one value in a message
	maxListed      = 12  // items of a list in a message
)

func formal(text string) msg.Formal { return msg.Formal(plain.Cut(text, maxShownText)) }

func (s setting) word(w grammar.Word) msg.Formal {
	text := notation.FormatWord(w, s.context.Alphabet)
	if len(w) > maxSpelledWord {
		if short := s.powers(w); len(short) < len(text) {
			text = short
		}
	}
	return formal(text)
}

// powers writes aaaab as a^4 b.
func (s setting) powers(w grammar.Word) string {
	var runs []string
	for start, end := 0, 1; start < len(w); end++ {
		if end < len(w) && w[end] == w[start] {
			continue
		}
		run := notation.FormatWord(w[start:start+1], s.context.Alphabet)
		if end-start > 1 {
			run += "^" + strconv.Itoa(end-start)
		}
		runs, start = append(runs, run), end
	}
	return strings.Join(runs, " ")
}

// witness gives the word as results print it.
func (s setting) witness(w grammar.Word) *string {
	var text string
	if len(w) > 0 {
		separator := ""
		for _, letter := range s.context.Alphabet.Union(grammar.NewAlphabet(w...)) {
			if len([]rune(letter)) > 1 {
				separator = " "
			}
		}
		text = join(w, separator)
	}
	return &text
}

// wordList writes words so that notation.ReadWords reads them back.
func (s setting) wordList(words []grammar.Word) string {
	texts := convert(words, func(w grammar.Word) string { return notation.FormatWord(w, s.context.Alphabet) })
	return "{" + strings.Join(texts, ", ") + "}"
}

func join[S ~string](items []S, separator string) string {
	return strings.Join(convert(items, func(item S) string { return string(item) }), separator)
}

func convert[From, To any](items []From, f func(From) To) []To {
	converted := make([]To, len(items))
	for i, item := range items {
		converted[i] = f(item)
	}
	return converted
}

// some lists the first items, and an ellipsis if there are more.
func some[S ~string](items []S) msg.List {
	if len(items) <= maxListed {
		return msg.Formals(items)
	}
	return append(msg.Formals(items[:maxListed]), msg.Text("…"))
}

func ruleOf(g *grammar.Grammar, r grammar.Rule) msg.Formal { return formal(notation.FormatRule(g, r)) }

func formOf(g *grammar.Grammar, f grammar.Sentential) msg.Formal {
	return formal(notation.FormatSentential(g, f))
}

func symbolsOf(symbols []grammar.Nonterminal) msg.Formal {
	return formal(notation.FormatSymbols(symbols))
}

func alphabetOf(a grammar.Alphabet) msg.Formal { return formal("Σ = {" + join(a, ", ") + "}") }

func pointsOf(p exercises.Points) msg.Decimal { return msg.Decimal(p.String()) }

// maxShownSteps is the length of a derivation or a run beyond which its middle is left out.
const maxShownSteps = 16

// chainOf writes a derivation or a run, of a long one the first steps and the last.
func chainOf[Chain ~[]Step, Step any](steps Chain, arrow string, format func(Chain) string) msg.Formal {
	if len(steps) <= maxShownSteps {
		return msg.Formal(plain.Cut(format(steps), maxShownSteps*maxShownText/4))
	}
	return formal(format(steps[:maxShownSteps/2])) + msg.Formal(arrow+"…"+arrow) + formal(format(steps[len(steps)-2:]))
}

func derivationOf(g *grammar.Grammar, d grammar.Derivation) msg.Formal {
	return chainOf(d, " ⇒ ", func(d grammar.Derivation) string {
		return strings.ReplaceAll(notation.FormatDerivation(g, d), " => ", " ⇒ ")
	})
}

func say(t *msg.Template, values ...msg.Value) document.Paragraph {
	return document.Paragraph{Text: t.With(values...)}
}

func subheading(text msg.Message) document.Heading { return document.Heading{Level: 3, Text: text} }

// labelled writes an answer with several parts from labels and texts in turn.
func labelled(labelsAndTexts ...string) string {
	var lines []string
	for i := 0; i < len(labelsAndTexts); i += 2 {
		text, separator := strings.TrimRight(labelsAndTexts[i+1], "\n"), ": "
		if strings.Contains(text, "\n") {
			separator = ":\n"
		}
		lines = append(lines, strings.TrimRight(labelsAndTexts[i]+separator+text, " "))
	}
	return strings.Join(lines, "\n")
}

// blankParts writes labels without texts.
func blankParts(labels ...string) string { return strings.Join(labels, ":\n") + ":" }

func treeOf(t *grammar.Tree) msg.Formal { return formal(notation.FormatTree(t)) }
