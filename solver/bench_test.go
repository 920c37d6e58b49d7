package solver

import (
	"math/rand/v2"
	"slices"
	"strconv"
	"testing"

	"github.com/stretchr/testify/require"

	"grade/internal/fixture"
	"grade/solver/grammar"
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

var classTasks = []string{
	"S -> aSb | ε",
	"S -> aSbS | bSaS | ε",
	"S -> XC | AY; X -> aXb | ε; Y -> bYc | ε; A -> aA | ε; C -> cC | ε",
	"E -> E+T | T; T -> T*F | F; F -> (E) | a",
	"S -> ASA | aB; A -> B | S; B -> b | ε",
	"S -> A | babS | SaaS; A -> ab | bSbb",
}

// variant gives another grammar for the language of g, by unfolding nonterminals and naming rests.
func variant(g *grammar.Grammar, random *rand.Rand) *grammar.Grammar {
	for step := range 1 + random.IntN(3) {
		i := random.IntN(len(g.Rules))
		r, rules := g.Rules[i], slices.Delete(slices.Clone(g.Rules), i, i+1)
		at := random.IntN(len(r.Body) + 1)
		if at < len(r.Body) && !r.Body[at].IsTerminal() && random.IntN(2) == 0 {
			for _, inner := range g.ByHead()[r.Body[at].Nonterminal()] {
				rules = append(rules, grammar.Rule{Head: r.Head, Body: slices.Concat(r.Body[:at], inner.Body, r.Body[at+1:])})
			}
		} else {
			name := grammar.Nonterminal("V" + strconv.Itoa(step))
			rules = append(rules, grammar.Rule{Head: r.Head, Body: append(slices.Clone(r.Body[:at]), name.Symbol())},
				grammar.Rule{Head: name, Body: r.Body[at:]})
		}
		g = grammar.New(g.Start, rules)
	}
	return g
}

// slip drops a rule or changes one of its symbols.
func slip(g *grammar.Grammar, random *rand.Rand) *grammar.Grammar {
	rules := slices.Clone(g.Rules)
	i := random.IntN(len(rules))
	if body := slices.Clone(rules[i].Body); len(body) > 0 && random.IntN(3) > 0 {
		body[random.IntN(len(body))] = rules[random.IntN(len(rules))].Head.Symbol()
		rules[i].Body = body
	} else {
		rules = slices.Delete(rules, i, i+1)
	}
	return grammar.New(g.Start, rules)
}

// classAnswers gives 100 answers to a task, of which 20 have one slip and 10 have three.
func classAnswers(b *testing.B, g *grammar.Grammar, normal bool, random *rand.Rand) []*grammar.Grammar {
	answers := make([]*grammar.Grammar, 100)
	for i := range answers {
		answers[i] = variant(g, random)
		if normal {
			steps, err := answers[i].Transform([]grammar.Form{grammar.CNF}, grammar.KeepStart, ample())
			require.NoError(b, err)
			answers[i] = steps[len(steps)-1].Result
		}
		for range [10]int{1, 1, 3}[i%10] {
			if len(answers[i].Rules) > 1 {
				answers[i] = slip(answers[i], random)
			}
		}
	}
	return answers
}

// BenchmarkClass compares 100 answers to each of six tasks, three of them in Chomsky normal form, and
// mends the wrong ones.
func BenchmarkClass(b *testing.B) {
	random := rand.New(rand.NewPCG(1, 2))
	var answers [][]*grammar.Grammar
	for i, task := range classTasks {
		answers = append(answers, classAnswers(b, fixture.Grammar(task), i >= 3, random))
	}
	for b.Loop() {
		counts := map[string]float64{}
		for i, task := range classTasks {
			r := NewReference(language(task), nil, 0)
			for _, g := range answers[i] {
				counts[r.Compare(OfGrammar(g)).Verdict.String()]++
				if _, ok := r.Mend(g); ok {
					counts["mended"]++
				}
			}
		}
		for name, count := range counts {
			b.ReportMetric(count, name)
		}
	}
}

// BenchmarkKnownAnswer compares an answer that has been judged before.
func BenchmarkKnownAnswer(b *testing.B) {
	r, g := NewReference(language(classTasks[2]), nil, 0), fixture.Grammar(classTasks[2])
	for b.Loop() {
		require.Equal(b, Proved, r.Compare(OfGrammar(g)).Verdict)
	}
}
