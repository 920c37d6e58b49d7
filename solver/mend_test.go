package solver

import (
	"fmt"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"grade/internal/fixture"
	"grade/solver/grammar"
)

func (c Change) apply(g *grammar.Grammar) *grammar.Grammar {
	if c.Kind == ChangeStart {
		return grammar.New(c.Start, g.Rules)
	}
	rules := slices.DeleteFunc(slices.Clone(g.Rules), c.Old.Equal)
	if c.Kind != DropRule {
		rules = append(rules, c.New)
	}
	return grammar.New(g.Start, rules)
}

func (c Change) describe() string {
	switch c.Kind {
	case AddRule:
		return fmt.Sprint("add ", c.New)
	case DropRule:
		return fmt.Sprintf("drop %v in line %d", c.Old, c.Old.Line)
	case ChangeRule:
		return fmt.Sprintf("%v for %v in line %d", c.New, c.Old.Body, c.Old.Line)
	case ChangeStart:
		return fmt.Sprint("start ", c.Start)
	}
	return "none"
}

func TestMend(t *testing.T) {
	const anbn = "S -> aSb | ε"
	for _, test := range []struct{ reference, answer, want string }{
		{anbn, anbn, "none"},
		{anbn, "S -> aSb | ab", "add S -> ε"},
		{anbn, "S -> aSb | ε; S -> ba", "drop S -> b a in line 2"},
		{anbn, "S -> aSb | ε | c", "drop S -> c in line 1"},
		{anbn, "S -> aSa | ε", "S -> a S b for a S a in line 1"},
		{anbn, "S -> aSbb | ε", "S -> a S b for a S b b in line 1"},
		{anbn, "S -> ab | ε", "S -> a S b for a b in line 1"},
		{anbn, "S -> aSb | b", "S -> ε for b in line 1"},
		{anbn, "B -> Tb; T -> aB | ε", "start T"},
		{anbn, "S -> ε; T -> aSb", "add S -> T"},
		{anbn, "S -> aT | ε", "add T -> S b"},
		{anbn, "S -> bSa | bb | a", "none"},
		{"S -> aSbS | bSaS | ε", "T -> aTbT | ε", "add T -> b T a T"},
		{"S -> aSb | ab", "S -> AB; T -> SB; A -> a; B -> b", "add S -> A T"},
		{anbn, "T -> S | P0 b;" + anbn + ";" + power(7), "drop T -> P0 b in line 1"},
	} {
		change, ok := NewReference(language(test.reference), nil, 0).Mend(fixture.Grammar(test.answer), grammar.Either)
		assert.Equal(t, test.want, change.describe(), test.answer)
		assert.Equal(t, test.want != "none", ok, test.answer)
	}
}

func TestMendDoesNotSettleForADeeperFault(t *testing.T) {
	// Dropping ba leaves a grammar that lacks only the palindromes of 18 letters and more that begin with a^9.
	const palindromes = "S -> a S a | b S b | c S c | ε;"
	answer := "T -> L0 | b a;" + chain(8, "a * a | b S b | c S c | ε") + "L8 -> b S b | c S c | ε;" + palindromes
	change, _ := NewReference(language(palindromes), nil, 0).Mend(fixture.Grammar(answer), grammar.Either)
	assert.Equal(t, "start S", change.describe())
}

func TestMendUndoesOneSlip(t *testing.T) {
	const limit = 7
	wrong, mended := 0, 0
	rapid.Check(t, func(t *rapid.T) {
		g := fixture.Grammars().Draw(t, "reference")
		h := mutate(t, g)
		r := NewReference(OfGrammar(g), ab, 0)
		change, ok := r.Mend(h, grammar.Either)
		if r.Compare(OfGrammar(h)).Verdict != Different {
			require.False(t, ok)
			return
		}
		other := disguise(t, h)
		again, okAgain := r.Mend(other, grammar.Either)
		require.Equal(t, ok, okAgain)
		if wrong++; ok {
			mended++
			require.Equal(t, fixture.Words(g, limit), fixture.Words(change.apply(h), limit))
			require.Equal(t, Fingerprint(change.apply(h)), Fingerprint(again.apply(other)))
		}
	})
	// A slip can take a nonterminal's last occurrence with it, or make two rules one.
	assert.GreaterOrEqual(t, 10*mended, 9*wrong)
}
