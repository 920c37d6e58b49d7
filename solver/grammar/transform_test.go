package grammar_test

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"grade/internal/fixture"
	"grade/solver/grammar"
	"grade/solver/work"
)

type forms = []grammar.Form

var chomskySteps = forms{grammar.SeparateTerminals, grammar.ShortRules, grammar.NoEpsilon, grammar.NoUnit, grammar.NoUseless, grammar.CNF}

func requireConverted(t require.TestingT, g, result *grammar.Grammar, wanted forms, e grammar.EpsilonRule) {
	for _, f := range wanted {
		require.Empty(t, result.Violations(f, e), "%s: %s", f, show(result))
	}
	want := language(g)
	if e == grammar.Drop && slices.ContainsFunc(wanted, governed) {
		want = lessEpsilon(want)
	}
	// The naive enumeration is slow on large grammars. Words is held against it elsewhere.
	got, err := result.Words(depth, -1, ample())
	if len(result.Rules) < 30 {
		got = fixture.Words(result, depth)
	}
	require.NoError(t, err)
	require.Equal(t, want, texts(got), show(result))
	require.Len(t, grammar.New(result.Start, result.Rules).Rules, len(result.Rules))
}

func TestTransformReachesEachForm(t *testing.T) {
	for _, f := range shapeForms[:len(shapeForms)-1] {
		t.Run(string(f), rapid.MakeCheck(func(t *rapid.T) {
			g, e := drawGrammar(t), rapid.SampledFrom(conventions).Draw(t, "convention")
			before := g.String()
			steps, err := g.Transform(forms{f}, e, ample())
			require.NoError(t, err)
			requireConverted(t, g, last(steps).Result, forms{f}, e)
			for _, step := range steps {
				require.Empty(t, step.Result.Violations(step.Form, grammar.Either))
			}
			if result := last(steps).Result; governed(f) && result.Nullable()[result.Start] {
				require.Empty(t, result.Violations(f, grammar.FreshStart))
			}
			require.Equal(t, before, g.String())
		}))
	}
}

func TestTransformReachesFormsTogether(t *testing.T) {
	free := forms{grammar.NoEpsilon, grammar.NoUnit, grammar.NoUseless, grammar.NoLeftRecursion}
	for name, family := range map[string]forms{
		"chomsky":  append(forms{grammar.CNF, grammar.SeparateTerminals, grammar.ShortRules}, free...),
		"greibach": append(forms{grammar.GNF}, free...),
	} {
		t.Run(name, rapid.MakeCheck(func(t *rapid.T) {
			g, e := drawGrammar(t), rapid.SampledFrom(conventions).Draw(t, "convention")
			wanted := rapid.SliceOfNDistinct(rapid.SampledFrom(family), 2, 4, rapid.ID).Draw(t, "forms")
			steps, err := g.Transform(wanted, e, ample())
			require.NoError(t, err)
			requireConverted(t, g, last(steps).Result, wanted, e)
		}))
	}
}

// drawRegular draws a grammar in which A and B recurse at one end only, as do S and C at theirs.
func drawRegular(t *rapid.T) *grammar.Grammar {
	var rules []grammar.Rule
	for _, layer := range [][2]string{{"SC", "abAB"}, {"AB", "ab"}} {
		left := rapid.Bool().Draw(t, "left")
		own, below := fixture.Sentential(layer[0]), rapid.SampledFrom(fixture.Sentential(layer[1]))
		for range rapid.IntRange(2, 5).Draw(t, "rules") {
			body := rapid.SliceOfN(below, 0, 2).Draw(t, "body")
			body = append(body, rapid.SliceOfN(rapid.SampledFrom(own), 0, 1).Draw(t, "recursion")...)
			if left {
				slices.Reverse(body)
			}
			rules = append(rules, grammar.Rule{Head: rapid.SampledFrom(own).Draw(t, "head").Nonterminal(), Body: body})
		}
	}
	return grammar.New("S", rules)
}

func TestRightLinearOfOneSidedRecursion(t *testing.T) {
	others := forms{grammar.NoEpsilon, grammar.NoUnit, grammar.NoUseless, grammar.NoLeftRecursion, grammar.ShortRules, grammar.GNF}
	rapid.Check(t, func(t *rapid.T) {
		g, e := drawRegular(t), rapid.SampledFrom(conventions).Draw(t, "convention")
		wanted := append(rapid.SliceOfN(rapid.SampledFrom(others), 0, 3).Draw(t, "forms"), grammar.RightLinear)
		steps, err := g.Transform(wanted, e, ample())
		require.NoError(t, err)
		requireConverted(t, g, last(steps).Result, wanted, e)
	})
}

func TestRightLinearIsRightOrRefused(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := drawGrammar(t)
		steps, err := g.Transform(forms{grammar.RightLinear}, grammar.Either, ample())
		if err != nil {
			require.ErrorIs(t, err, grammar.ErrNoConstruction)
			require.False(t, g.IsFinite())
			return
		}
		requireConverted(t, g, last(steps).Result, forms{grammar.RightLinear}, grammar.Either)
	})
}

func TestConvertInAnyOrder(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g, e := drawGrammar(t), rapid.SampledFrom(conventions).Draw(t, "convention")
		order := rapid.Permutation(chomskySteps).Draw(t, "order")
		steps, err := g.Convert(order, e, ample())
		require.NoError(t, err)
		require.Len(t, steps, len(order))
		for i, step := range steps {
			require.Equal(t, order[i], step.Form)
			requireConverted(t, g, step.Result, order[:i+1], e)
		}
	})
}

// Among the steps to CNF, a step by itself keeps an earlier form exactly if Undoes allows the order,
// once the useless symbols that it leaves are dropped.
func TestUndoesTellsWhatStepsDo(t *testing.T) {
	for _, earlier := range chomskySteps {
		for _, later := range chomskySteps {
			undone := false
			for seed := range 60 {
				g, e := fixture.Grammars().Example(seed), conventions[seed%len(conventions)]
				first, err := g.Convert(forms{earlier}, e, ample())
				require.NoError(t, err)
				second, err := first[0].Result.Convert(forms{later}, e, ample())
				require.NoError(t, err)
				undone = undone || len(second[0].Result.Trim().Violations(earlier, e)) > 0
			}
			assert.Equal(t, undone, grammar.Undoes(later, earlier), "%s after %s", later, earlier)
		}
	}
}

func TestResultsAreThoseOfTheTextbook(t *testing.T) {
	for _, c := range []struct {
		form          grammar.Form
		e             grammar.EpsilonRule
		given, result string
	}{
		{grammar.CNF, grammar.Drop, "S -> aSb | ε | c", "S -> X_a Y1 | c; X_a -> a; X_b -> b; Y1 -> S X_b | b"},
		{grammar.CNF, grammar.Either, "S -> aSb | ε | c", "S0 -> X_a Y1 | c | ε; S -> X_a Y1 | c; X_a -> a; X_b -> b; Y1 -> S X_b | b"},
		{grammar.NoEpsilon, grammar.FreshStart, "S -> aS | b", "S0 -> S; S -> a S | b"},
		{grammar.NoEpsilon, grammar.KeepStart, "S -> AEB; A -> a | ε; B -> b | ε; E -> EE | ε", "S -> A B | B | A | ε; A -> a; B -> b"},
		{grammar.NoUnit, grammar.Either, "E -> E+T | T; T -> T*F | F; F -> (E) | a", "E -> E + T | T * F | ( E ) | a; T -> T * F | ( E ) | a; F -> ( E ) | a"},
		{grammar.SeparateTerminals, grammar.Either, "S -> if S + S | § a | a; Xa -> a", "S -> X_if S X_plus S | T1 T_a | a; Xa -> a; X_plus -> +; T_a -> a; X_if -> if; T1 -> §"},
		{grammar.ShortRules, grammar.Either, "S -> abcd | bbcd | Y1; Y1 -> acd", "S -> a Y2 | b Y2 | Y1; Y1 -> a Y3; Y2 -> b Y3; Y3 -> c d"},
		{grammar.NoLeftRecursion, grammar.Drop, "E -> E+T | T; T -> T*F | F; F -> (E) | a", "E -> T E'; E' -> + T E' | ε; T -> F T'; T' -> * F T' | ε; F -> ( E ) | a"},
		{grammar.NoLeftRecursion, grammar.Either, "S -> Aa | b; A -> Ac | Sd | ε", "S -> A a | b; A -> b d A' | A'; A' -> c A' | a d A' | ε"},
		{grammar.NoLeftRecursion, grammar.Drop, "S -> SS | aSb | ε", "S0 -> S S | a S b | a b | ε; S -> a S b S' | a b S'; S' -> S S' | ε"},
		{grammar.GNF, grammar.Either, "S -> SS | aSb | ab", "S -> a S X_b | a S X_b S' | a X_b | a X_b S'; S' -> a S X_b | a S X_b S' | a X_b | a X_b S' | a S X_b S' S' | a X_b S' S'; X_b -> b"},
		{grammar.GNF, grammar.Either, "S -> AB; A -> aA | b; B -> b", "S -> a A B | b B; A -> a A | b; B -> b"},
		{grammar.GNF, grammar.Either, "S -> AA | 0; A -> SS | 1", "S -> 0 S A | 0 S A' A | 1 A | 1 A' A | 0; A -> 0 S | 0 S A' | 1 | 1 A'; A' -> 0 S S | 0 S A' S | 1 S | 1 A' S | 0 S S A' | 0 S A' S A' | 1 S A' | 1 A' S A'"},
		{grammar.RightLinear, grammar.Either, "S -> AB; A -> aA | ε; B -> Bb | c", "S -> A1; B -> c B'; A1 -> a A1 | B; B' -> b B' | ε"},
	} {
		steps, err := fixture.Grammar(c.given).Transform(forms{c.form}, c.e, ample())
		require.NoError(t, err)
		assert.Equal(t, c.result, show(last(steps).Result), "%s of %s", c.form, c.given)
	}
}

func TestStepsTellWhatTheyFound(t *testing.T) {
	g := fixture.Grammar("S -> AB | D; A -> a | ε; B -> b; D -> dD")
	steps, err := g.Convert(forms{grammar.NoEpsilon, grammar.NoUnit, grammar.NoUseless}, grammar.Either, ample())
	require.NoError(t, err)
	assert.Equal(t, []grammar.Nonterminal{"A"}, steps[0].Nullable)
	assert.Equal(t, []grammar.Pair{{"S", "B"}, {"S", "D"}}, steps[1].UnitPairs)
	assert.Equal(t, []grammar.Nonterminal{"D"}, steps[2].Removed)
}

func TestTrivialLanguagesHaveEveryForm(t *testing.T) {
	for _, g := range []*grammar.Grammar{{Start: "S"}, fixture.Grammar("S -> SaS"), fixture.Grammar("S -> ε"), fixture.Grammar("S -> SS | S | ε")} {
		for _, f := range shapeForms {
			for _, e := range conventions {
				steps, err := g.Transform(forms{f}, e, ample())
				require.NoError(t, err)
				requireConverted(t, g, last(steps).Result, forms{f}, e)
			}
		}
	}
}

// The textbook's methods make 2^30 rules of each of these.
func TestNothingBlowsUp(t *testing.T) {
	for _, c := range []struct {
		form     grammar.Form
		grammar  *grammar.Grammar
		maxRules int
	}{
		{grammar.NoEpsilon, fixture.Grammar("S -> " + strings.Repeat("ABC", 10) + "; A -> a | ε; B -> b | ε; C -> c | ε"), 100},
		{grammar.CNF, fixture.Grammar("S -> " + strings.Repeat("ABC", 10) + "; A -> a | ε; B -> b | ε; C -> c | ε"), 600},
		{grammar.GNF, ladder(31, "@ a | @ b", "c"), 100},
		{grammar.GNF, ladder(31, "@ a | @ b | c", "A1 A1 | c"), 500},
		{grammar.NoLeftRecursion, ladder(31, "@ a | @ b | c", "A1 a | c"), 200},
	} {
		steps, err := c.grammar.Transform(forms{c.form}, grammar.Either, work.NewBudget(1_000_000))
		require.NoError(t, err)
		result := last(steps).Result
		assert.LessOrEqual(t, len(result.Rules), c.maxRules)
		assert.Empty(t, result.Violations(c.form, grammar.Either))
		want, err := c.grammar.Words(-1, 200, ample())
		require.NoError(t, err)
		got, err := result.Words(-1, 200, ample())
		require.NoError(t, err)
		assert.Equal(t, want, got)
	}
}

func TestTransformGivesUp(t *testing.T) {
	g := fixture.Grammar("S -> aSb | SS | ε")
	for _, wanted := range []forms{{grammar.Unambiguous}, {grammar.RightLinear}, {grammar.CNF, grammar.GNF}, {"other"}} {
		_, err := g.Transform(wanted, grammar.Either, ample())
		assert.ErrorIs(t, err, grammar.ErrNoConstruction, wanted)
	}
	_, err := ladder(60, "@ @", "a").Transform(forms{grammar.RightLinear}, grammar.Either, work.NewBudget(100_000))
	assert.ErrorIs(t, err, work.ErrSpent)
}

func TestSmallBudgetGivesSameResultOrNone(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g, f := drawGrammar(t), rapid.SampledFrom(shapeForms).Draw(t, "form")
		want, wantErr := g.Transform(forms{f}, grammar.Either, ample())
		got, err := g.Transform(forms{f}, grammar.Either, work.NewBudget(rapid.Int64Range(0, 3000).Draw(t, "budget")))
		if !errors.Is(err, work.ErrSpent) {
			require.Equal(t, wantErr, err)
			require.Equal(t, want, got)
		}
	})
}

func TestWithoutEpsilon(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := drawGrammar(t)
		require.Equal(t, lessEpsilon(language(g)), language(g.WithoutEpsilon()))
	})
}

func TestClosuresAgreeWithWords(t *testing.T) {
	concat := func(left, right []grammar.Word) (words []grammar.Word) {
		for _, u := range left {
			for _, v := range right {
				if len(u)+len(v) <= depth {
					words = append(words, slices.Concat(u, v))
				}
			}
		}
		return sorted(words)
	}
	rapid.Check(t, func(t *rapid.T) {
		g, h := drawGrammar(t), drawGrammar(t)
		left, right := fixture.Words(g, depth), fixture.Words(h, depth)
		require.Equal(t, texts(sorted(slices.Concat(left, right))), language(grammar.Union(g, h)))
		require.Equal(t, texts(concat(left, right)), language(grammar.Concat(g, h)))
		star := []grammar.Word{{}}
		for range depth {
			star = sorted(slices.Concat(star, concat(star, left)))
		}
		require.Equal(t, texts(star), language(g.Star()))
		for _, w := range left {
			slices.Reverse(w)
		}
		require.Equal(t, texts(sorted(left)), language(g.Reverse()))
	})
}

func sorted(words []grammar.Word) []grammar.Word {
	slices.SortFunc(words, grammar.Word.Compare)
	return slices.CompactFunc(words, slices.Equal)
}

func TestClosuresPickPlainNames(t *testing.T) {
	g, h := fixture.Grammar("S -> aS | A; A -> a"), fixture.Grammar("S -> b S1; S1 -> b")
	assert.Equal(t, "S -> S2 | S3; S2 -> a S2 | A; A -> a; S3 -> b S1; S1 -> b", show(grammar.Union(g, h)))
	assert.Equal(t, "S0 -> S S0 | ε; S -> a S | A; A -> a", show(g.Star()))
	assert.True(t, grammar.Union().IsEmpty())
	assert.Equal(t, "S -> ε", show(grammar.Concat()))
}
