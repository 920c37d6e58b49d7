package solver

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"grade/internal/fixture"
	"grade/solver/grammar"
	"grade/solver/parse"
)

func TestAmbiguityMatchesParser(t *testing.T) {
	const limit = 6
	rapid.Check(t, func(t *rapid.T) {
		g := fixture.Grammars().Draw(t, "g")
		var want *grammar.Word
		for _, w := range fixture.Words(g, limit) {
			trees, err := parse.Trees(g, w, 2, ample())
			require.NoError(t, err)
			if len(trees) == 2 {
				want = &w
				break
			}
		}
		got, depth, enough := Ambiguity(g, 10)
		require.True(t, got != nil || enough, "depth %d", depth)
		if want != nil || got != nil && len(*got) <= limit {
			require.Equal(t, spell(want), spell(got))
		}
	})
}

func TestAmbiguity(t *testing.T) {
	for text, want := range map[string]string{
		"E -> E+E | a": "a+a+a",
		"E -> E+T | T; T -> T*F | F; F -> (E) | a":                 "-",
		"S -> aSa | bSb | ε":                                       "-",
		"S -> A | B; A -> ε; B -> ε":                               "ε",
		"S -> aA; A -> B | b; B -> A":                              "ab",
		"S -> a | A; A -> A":                                       "-",
		"S -> a | S":                                               "a",
		"S -> A | B; A -> aaaaaA | aaaaa; B -> aaaaaaaB | aaaaaaa": "aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa",
	} {
		word, depth, _ := Ambiguity(fixture.Grammar(text), 0)
		assert.Equal(t, want, spell(word), text)
		if word == nil {
			assert.GreaterOrEqual(t, depth, usualDepth, text)
		}
	}
	_, _, enough := Ambiguity(fixture.Grammar("S -> ε | aSa | bSb | cSc | dSd | eSe | fSf | gSg | hSh | iSi | jSj | kSk | lSl | mSm"), 1)
	assert.False(t, enough)
}

func TestAmbiguityThatOnlyALongWordShows(t *testing.T) {
	const palindromes = "T -> aTa | bTb | c;"
	word, depth, _ := Ambiguity(fixture.Grammar("S -> T | P0 c P0;"+palindromes+power(5)), 0)
	require.NotNil(t, word)
	require.Len(t, *word, 65)
	require.Less(t, depth, 65)
	word, _, enough := Ambiguity(fixture.Grammar("S -> T | P0 c P0 a;"+palindromes+power(5)), 0)
	require.True(t, word == nil && enough)
}
