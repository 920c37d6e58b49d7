package counting

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"grade/internal/fixture"
	"grade/solver/grammar"
	"grade/solver/internal/prove/cfg"
	"grade/solver/internal/prove/finite"
	"grade/solver/parse"
	"grade/solver/work"
)

// walkOf accepts the walk of one word.
func (a *attempt) walkOf(w grammar.Word) *finite.NFA {
	type state struct{ read, height int }
	return finite.Explore(state{}, func(from state, edge func(cfg.Symbol, state)) bool {
		if from.read == len(w) {
			return true
		}
		letter := cfg.Symbol(w[from.read][0] - 'a')
		to := state{from.read + 1, from.height + a.weights[letter]}
		edge(a.code(stride{letter, level(min(max(to.height, -a.window-1), a.window+1))}), to)
		return false
	}, a.budget).NFA
}

// The inner nonterminals of these grammars are full, and the window is so small that it hides much.
func TestWalksFitOnlyWordsOfTheRuleAndAllWordsOfTheClass(t *testing.T) {
	for _, text := range []string{
		"S -> aaTbb | aT | bbbT; T -> aTbT | ε",
		"S -> TaaT | bTb; T -> aTbT | bTaT | aT | ε",
		"S -> aaaT | TbT | bbTa; T -> TT | ab | ba",
	} {
		g, budget := fixture.Grammar(text), work.NewBudget(1<<40)
		p, ok := cfg.NewPair(g, g, budget)
		require.True(t, ok)
		start, weights := p.Start[0], []int{1, -1}
		a := &attempt{Grammar: p.Grammar, budget: budget, weights: weights, classes: lettersOnly(p.Grammar, weights), window: 1}
		for grown := true; grown; {
			grown = a.classes.widen(p.Grammar, p.Reachable(start), budget)
		}
		a.full = make([]bool, len(p.Rules))
		for _, s := range p.Reachable(start)[1:] {
			a.full[s] = true
		}
		fitting, class, recognizer, fitted := a.fitting(start), a.walks(a.classes[start]), parse.NewRecognizer(g), 0
		for _, w := range fixture.AllWords(g.Alphabet(), 10)[1:] {
			derived, err := recognizer.Accepts(w, budget)
			require.NoError(t, err)
			if a.walkOf(w).Within(fitting, budget) {
				fitted++
				require.True(t, derived, "%s: %v", text, w)
			}
			if derived {
				require.True(t, a.walkOf(w).Within(class, budget), "%s: %v", text, w)
			}
		}
		assert.Greater(t, fitted, 10, text)
	}
}
