package notation

import (
	"grade/exercises/internal/jflap"
	"grade/solver/automaton"
	"grade/solver/grammar"
)

func isJFLAP(text string) bool { return jflap.Is(text) }

func readJFLAPGrammar(text string, c Context) ([]Reading[*grammar.Grammar], error) {
	file, e := jflap.Parse(text)
	if e != nil {
		return nil, errorOfNote(e)
	}
	return readingsOfNotes(file.Grammar(c.Alphabet, !c.Author))
}

// JFLAPOfGrammar gives a file for JFLAP 7. As JFLAP knows only symbols of one character, longer ones
// are renamed, and comments in the file say how. It fails if there are not enough capitals.
func JFLAPOfGrammar(g *grammar.Grammar) ([]byte, error) { return jflap.OfGrammar(g) }

// JFLAPOfPDA is as [JFLAPOfGrammar]. The bottom becomes Z, and a note names the mode of acceptance.
func JFLAPOfPDA(p *automaton.PDA) ([]byte, error) { return jflap.OfPDA(p) }

// JFLAPOfNFA is as [JFLAPOfGrammar].
func JFLAPOfNFA(n *automaton.NFA) ([]byte, error) { return jflap.OfNFA(n) }
