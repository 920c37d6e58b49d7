package solver

import (
	"testing"

	"github.com/stretchr/testify/require"

	"grade/internal/fixture"
)

// BenchmarkExhaustion compares all words of two grammars, beside plain lists of far shorter words.
func BenchmarkExhaustion(b *testing.B) {
	for _, pair := range []struct{ name, x, y string }{
		{"as many 0s as 1s", "S -> ε | T; T -> TT | 0T1 | 1T0 | 01 | 10", "S -> 0S1S | 1S0S | ε"},
		{"expressions", "E -> E+T | T; T -> T*F | F; F -> (E) | a", "E -> E+E | E*E | (E) | a"},
	} {
		x, y := fixture.Grammar(pair.x), fixture.Grammar(pair.y)
		b.Run(pair.name+"/word sets to 96", func(b *testing.B) {
			for b.Loop() {
				budget := ample()
				require.Equal(b, Bounded, CompareUpTo(OfGrammar(x), OfGrammar(y), 96, budget).Verdict)
				b.ReportMetric(float64(ample().Left()-budget.Left()), "steps")
			}
		})
		b.Run(pair.name+"/lists to 10", func(b *testing.B) {
			for b.Loop() {
				require.Equal(b, fixture.Words(x, 10), fixture.Words(y, 10))
			}
		})
	}
}

// BenchmarkKnownAnswer compares an answer that has been judged before.
func BenchmarkKnownAnswer(b *testing.B) {
	g := fixture.Grammar("E -> E+T | T; T -> T*F | F; F -> (E) | x")
	r := NewReference(OfGrammar(g), nil, 0)
	for b.Loop() {
		require.Equal(b, Proved, r.Compare(OfGrammar(g)).Verdict)
	}
}
