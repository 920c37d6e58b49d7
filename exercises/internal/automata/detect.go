package automata

import (
	"slices"
	"strings"

	"grade/exercises/internal/typed"
)

// A Sort is what a text seems to describe.
type Sort int

// The sorts of text.
const (
	Other Sort = iota
	Pushdown
	Finite
)

// Detect tells automata from each other and from other text, even if some of their lines are faulty.
func Detect(text string) Sort {
	if len(text) > MaxText {
		return Other
	}
	asPDA := draftOfPDA(text, Options{})
	final, bottom := asPDA.isLabelled(finalRole), asPDA.isLabelled(bottomRole)
	switch {
	case !final && !bottom && holdsMostlyRules(text):
		return Other
	case len(asPDA.moves) > 0 && len(asPDA.moves) >= asPDA.faults, bottom && asPDA.fault == nil && asPDA.isLabelled(startRole):
		return Pushdown
	}
	asNFA := read(text, finite, Options{}, nil)
	// A rule such as E -> T : E looks like an edge with its label.
	sure := len(asNFA.values(finalRole)) > 0 || slices.ContainsFunc(asNFA.moves, func(m rawMove) bool { return !m.onEdge })
	if sure && len(asNFA.moves) >= asNFA.faults {
		return Finite
	}
	return Other
}

// isLabelled reports whether a label such as "final:" declares a role.
func (d *draft) isLabelled(r role) bool {
	return slices.ContainsFunc(d.declarations, func(decl declaration) bool {
		return decl.effectiveRole() == r && !decl.tuple && !decl.prose
	})
}

// holdsMostlyRules reports whether half of the lines with arrows begin like the rules of a grammar:
// with a capital and an arrow, and without the colon that an edge has before its label.
func holdsMostlyRules(text string) bool {
	arrows, rules := 0, 0
	for _, line := range typed.Lines(text, nil) {
		if !hasArrow(line.Text) {
			continue
		}
		arrows++
		_, n := stateAt(line.Text, false)
		rest := skipSpaces(line.Text[n:])
		if first := line.Text[0]; n > 0 && (first >= 'A' && first <= '[' || first == '<') && arrowLength(rest) > 0 && !strings.Contains(rest, ":") {
			rules++
		}
	}
	return rules > 0 && 2*rules >= arrows
}
