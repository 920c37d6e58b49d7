package solver

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"grade/internal/fixture"
	"grade/solver/automaton"
)

func TestMendPDAUndoesOneSlip(t *testing.T) {
	move := func(from automaton.State, read string, pop automaton.StackSymbol, to automaton.State, push ...automaton.StackSymbol) automaton.Move {
		return automaton.Move{From: from, Read: fixture.Word(read), Pop: automaton.Stack{pop}, To: to, Push: push}
	}
	right := automaton.PDA{Start: "p", Bottom: automaton.Stack{"Z"}, Final: []automaton.State{"f"}, Accept: automaton.FinalState, Moves: []automaton.Move{
		move("p", "a", "Z", "p", "A", "Z"), move("p", "a", "A", "p", "A", "A"), move("p", "b", "A", "q"), move("q", "b", "A", "q"), move("q", "", "Z", "f", "Z"),
	}}
	language := fixture.Grammar("S -> aSb | ab")
	reference := NewReference(OfGrammar(language), language.Alphabet(), 0)
	slipped := func(slip func(*automaton.PDA)) *automaton.PDA {
		p := right
		p.Moves = slices.Clone(p.Moves)
		slip(&p)
		return &p
	}
	for name, slip := range map[string]func(*automaton.PDA){
		"a move is missing":   func(p *automaton.PDA) { p.Moves = slices.Delete(p.Moves, 3, 4) },
		"a move too many":     func(p *automaton.PDA) { p.Moves = append(p.Moves, move("q", "a", "A", "p", "A", "A")) },
		"a push is short":     func(p *automaton.PDA) { p.Moves[1] = move("p", "a", "A", "p", "A") },
		"a push upside down":  func(p *automaton.PDA) { p.Moves[0] = move("p", "a", "Z", "p", "Z", "A") },
		"a wrong first state": func(p *automaton.PDA) { p.Moves[4].From = "p" },
		"a wrong letter":      func(p *automaton.PDA) { p.Moves[3] = move("q", "a", "A", "q") },
		"a wrong final state": func(p *automaton.PDA) { p.Final = []automaton.State{"f", "q"} },
	} {
		wrong := slipped(slip)
		change, ok := reference.MendPDA(wrong, nil)
		require.True(t, ok, name)
		mended, err := change.applied(wrong).Grammar(Effort(0).Budget())
		require.NoError(t, err)
		assert.Equal(t, fixture.Words(language, 10), fixture.Words(mended, 10), name)
	}
	_, ok := reference.MendPDA(fixture.PDA("Z", "p b A q ε; q b A q ε; q ε Z f Z", "f"), nil)
	assert.True(t, ok, "a move that pops nothing is missing")
	_, ok = reference.MendPDA(slipped(func(p *automaton.PDA) { p.Moves = p.Moves[:2] }), nil)
	assert.False(t, ok, "three moves are missing")
	_, ok = reference.MendPDA(&right, nil)
	assert.False(t, ok, "nothing is wrong")
}
