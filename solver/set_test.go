package solver

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"grade/exercises/notation"
)

func setLanguage(t *testing.T, text string) *Language {
	s, err := notation.ReadSet(text, notation.Context{})
	require.NoError(t, err)
	return OfSet(s)
}

func TestSetsAsReferences(t *testing.T) {
	for _, test := range []struct{ set, answer, want string }{
		{"{ a^i b^j | j <= i <= 2j }", "S -> aSb | aaSb | ε", "proved - -"},
		{"{ a^i b^j | j <= i <= 2j }", "S -> aSb | ε", "different aab -"},
		{"{ w c w^R | w in {a,b}* }", "S -> aSa | bSb | c", "proved - -"},
		{"{ a^n b^n c^n | n >= 0 }", "S -> XC; X -> aXb | ε; C -> cC | ε", "different - c"},
		{"{ w w | w in {a,b}* }", "S -> aSa | bSb | ε", "different abab abba"},
	} {
		c := NewReference(setLanguage(t, test.set), nil, 0).Compare(language(test.answer))
		assert.Equal(t, test.want, fmt.Sprint(c.Verdict, " ", spell(c.Missing), " ", spell(c.Extra)), test.set)
	}
}

func TestSetsThatAreNotContextFree(t *testing.T) {
	r := NewReference(setLanguage(t, "{ a^n b^n c^n | n >= 0 }"), nil, 0)
	c := r.Compare(Intersect(language("S -> XC; X -> aXb | ε; C -> cC | ε"), language("S -> AY; Y -> bYc | ε; A -> aA | ε")))
	assert.Equal(t, Bounded, c.Verdict)
	assert.GreaterOrEqual(t, c.Depth, usualDepth)

	c = r.Compare(setLanguage(t, "{ a^n b^n c^n | n <= 70 }"))
	require.NotNil(t, c.Missing)
	assert.Greater(t, len(*c.Missing), 210)
}
