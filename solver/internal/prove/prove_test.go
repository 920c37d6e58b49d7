package prove

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"grade/internal/fixture"
	"grade/solver/work"
)

const ample = 3_000_000

func TestEqualNamesItsMethod(t *testing.T) {
	for _, c := range []struct{ a, b, method string }{
		{"S -> aSb | ε", "T -> AX | AB | ε; X -> UB; U -> AX | AB; A -> a; B -> b", "same-rules"},
		{"S -> S", "S -> aS", "same-rules"},
		{"S -> SS | aSb | ab", "S -> SS | aSb | ab | aSbS", "rule-by-rule"},
		{"S -> aSb | ε", "S -> aSb | ab", ""},
		{"S -> S", "S -> a", ""},
	} {
		method, ok := Equal(fixture.Grammar(c.a), fixture.Grammar(c.b), work.NewBudget(ample))
		assert.Equal(t, c.method, method, "%s against %s", c.a, c.b)
		assert.Equal(t, c.method != "", ok)
	}
}

func TestProvedGrammarsHaveTheSameWords(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		a, b := fixture.Grammars().Draw(t, "a"), fixture.Grammars().Draw(t, "b")
		if _, ok := Equal(a, b, work.NewBudget(ample)); ok {
			assert.Equal(t, fixture.Words(a, 6), fixture.Words(b, 6))
		}
	})
}

func TestExercisesAreProved(t *testing.T) {
	for _, e := range exercises {
		a, b := fixture.Grammar(e.a), fixture.Grammar(e.b)
		_, differ := firstDifference(a, b, 14)
		require.False(t, differ, e.name)
		_, ok := Equal(a, b, work.NewBudget(ample))
		assert.True(t, ok, e.name)
	}
}
