package parse_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"grade/internal/fixture"
	"grade/solver/grammar"
	"grade/solver/parse"
	"grade/solver/work"
)

const (
	balanced    = "S -> ε | T; T -> TT | 0T1 | 1T0 | 01 | 10"
	expressions = "E -> E+E | E*E | (E) | a"
	layered     = "E -> E+T | T; T -> T*F | F; F -> (E) | a"
)

func ample() *work.Budget { return work.NewBudget(50_000_000) }

func accepts(t require.TestingT, r *parse.Recognizer, w grammar.Word) bool {
	accepted, err := r.Accepts(w, ample())
	require.NoError(t, err)
	return accepted
}

func has(words []grammar.Word, w grammar.Word) bool {
	_, found := slices.BinarySearchFunc(words, w, grammar.Word.Compare)
	return found
}

func chomsky(t require.TestingT, g *grammar.Grammar) *grammar.Grammar {
	steps, err := g.Transform([]grammar.Form{grammar.CNF, grammar.NoUseless}, grammar.Drop, ample())
	require.NoError(t, err)
	return steps[len(steps)-1].Result
}

func doubling(last string) *grammar.Grammar {
	var text strings.Builder
	for i := range 60 {
		fmt.Fprintf(&text, "A%d -> A%d A%[2]d\n", i, i+1)
	}
	return fixture.Grammar(text.String() + "A60 -> " + last)
}

func TestRecognizerAgreesWithEnumeration(t *testing.T) {
	all := append(fixture.AllWords(grammar.Alphabet{"a", "b"}, 6), grammar.Word{"S"}, grammar.Word{"a", "c"})
	rapid.Check(t, func(t *rapid.T) {
		g := fixture.Grammars().Draw(t, "grammar")
		r, words := parse.NewRecognizer(g), fixture.Words(g, 6)
		for _, w := range all {
			require.Equal(t, has(words, w), accepts(t, r, w), w)
		}
	})
}

// longWord makes a word of about 70 letters or more by random rules, or gives nil if the language is finite.
func longWord(t *rapid.T, g *grammar.Grammar) grammar.Word {
	random, rules := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 0)), g.Trim().ByHead()
	loop, err := g.Loop(ample())
	if require.NoError(t, err); loop == nil {
		return nil
	}
	times := 70/(len(loop.V)+len(loop.X)) + 1
	symbol := grammar.Sentential{loop.Symbol.Symbol()}
	form := slices.Concat(loop.U.Sentential(), slices.Repeat(loop.V, times).Sentential(), symbol,
		slices.Repeat(loop.X, times).Sentential(), loop.Y.Sentential())
	for range 200 {
		if at := random.IntN(len(form)); !form[at].IsTerminal() {
			own := rules[form[at].Nonterminal()]
			form = slices.Replace(form, at, at+1, own[random.IntN(len(own))].Body...)
		}
	}
	var word grammar.Word
	for _, s := range form {
		if s.IsTerminal() {
			word = append(word, s.Terminal())
			continue
		}
		tree, err := (&grammar.Grammar{Start: s.Nonterminal(), Rules: g.Rules}).ShortestTree(ample())
		require.NoError(t, err)
		word = append(word, tree.Yield()...)
	}
	return word
}

// Words of more than 64 letters need several machine words a vector.
func TestLongWordsAgreeWithTable(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := fixture.Grammars().Draw(t, "grammar")
		word := longWord(t, g)
		if word == nil {
			t.Skip("finite")
		}
		trees, err := parse.Trees(g, word, 2, ample())
		require.NoError(t, err)
		require.NotEmpty(t, trees)
		requireTrees(t, g, word, trees)

		at := rapid.IntRange(0, len(word)-1).Draw(t, "at")
		word[at] = map[grammar.Terminal]grammar.Terminal{"a": "b", "b": "a"}[word[at]]
		r, normal := parse.NewRecognizer(g), chomsky(t, g)
		for i, row := range parse.CYK(normal, word) {
			require.Equal(t, slices.Contains(row[0], normal.Start), accepts(t, r, word[:i+1]))
		}
	})
}

func TestDerivesAgreesWithEnumeration(t *testing.T) {
	forms := rapid.SliceOfN(rapid.SampledFrom(fixture.Sentential("abSA")), 0, 3)
	rapid.Check(t, func(t *rapid.T) {
		g, from := fixture.Grammars().Draw(t, "grammar"), forms.Draw(t, "from")
		// The sentential forms are the words of a grammar in which each nonterminal may end as a letter.
		open := &grammar.Grammar{Start: "From", Rules: append(slices.Clone(g.Rules), grammar.Rule{Head: "From", Body: from})}
		for _, n := range []string{"S", "A"} {
			open.Rules = append(open.Rules, grammar.Rule{Head: grammar.Nonterminal(n), Body: grammar.Sentential{grammar.Terminal(n).Symbol()}})
		}
		derived := fixture.Words(open, 3)
		for _, w := range fixture.AllWords(grammar.NewAlphabet("a", "b", "S", "A"), 3) {
			derives, err := parse.Derives(g, from, fixture.Sentential(w.String()), ample())
			require.NoError(t, err)
			require.Equal(t, has(derived, w), derives, w)
		}
	})
}

func TestTableAgreesWithEnumeration(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := chomsky(t, fixture.Grammars().Draw(t, "grammar"))
		word := grammar.Word(rapid.SliceOfN(rapid.SampledFrom([]grammar.Terminal{"a", "b"}), 0, 4).Draw(t, "word"))
		table := parse.CYK(g, word)
		require.Len(t, table, len(word))
		for _, n := range g.Nonterminals() {
			words := fixture.Words(&grammar.Grammar{Start: n, Rules: g.Rules}, len(word))
			for l, row := range table {
				require.Len(t, row, len(word)-l)
				for i, cell := range row {
					explained := slices.ContainsFunc(table.Splits(g, word, i+1, l+1), func(s parse.Split) bool { return s.Rule.Head == n })
					require.Equal(t, has(words, word[i:i+l+1]), slices.Contains(cell, n))
					require.Equal(t, explained, slices.Contains(cell, n))
				}
			}
		}
	})
}

func TestSplitsTrustTheTable(t *testing.T) {
	g, word := fixture.Grammar("S -> AB | BA; A -> a; B -> b"), fixture.Word("aab")
	mistaken := parse.Table{{{"A"}, {"B"}}}
	assert.Equal(t, []parse.Split{{Rule: g.Rules[0], Left: 1}}, mistaken.Splits(g, word, 1, 2))
	assert.Equal(t, []parse.Split{{Rule: g.Rules[2]}}, mistaken.Splits(g, word, 2, 1))
	assert.Empty(t, mistaken.Splits(g, word, 1, 3))
	assert.Empty(t, mistaken.Splits(g, word, 4, 1))
}

func TestRecognizerKeepsItsBounds(t *testing.T) {
	assert.True(t, accepts(t, parse.NewRecognizer(doubling("ε")), nil))
	assert.False(t, accepts(t, parse.NewRecognizer(&grammar.Grammar{Start: "S"}), nil))

	dense := parse.NewRecognizer(fixture.Grammar("S -> SS | a"))
	_, err := dense.Accepts(slices.Repeat(grammar.Word{"a"}, 1000), work.NewBudget(10_000))
	assert.ErrorIs(t, err, work.ErrSpent)
	_, err = parse.NewRecognizer(fixture.Grammar("S -> "+strings.Repeat("a", 30_000))).Accepts(slices.Repeat(grammar.Word{"a"}, 30_000), work.NewBudget(1<<60))
	assert.ErrorIs(t, err, work.ErrSpent, "the chart would be too large")
}

func balancedWord(random *rand.Rand) grammar.Word {
	word := slices.Repeat(grammar.Word{"0", "1"}, 500)
	random.Shuffle(len(word), func(i, j int) { word[i], word[j] = word[j], word[i] })
	return word
}

func expression(random *rand.Rand, length int) string {
	switch {
	case length == 1:
		return "a"
	case random.IntN(4) == 0:
		return "(" + expression(random, length-2) + ")"
	}
	left := 1 + 2*random.IntN(length/2)
	return expression(random, left) + []string{"+", "*"}[random.IntN(2)] + expression(random, length-left-1)
}

type sample struct {
	name, grammar string
	word          grammar.Word
	accepted      bool
}

// samples are words of about 1,000 letters. The rejected ones go wrong only at their last letter.
func samples() []sample {
	random := rand.New(rand.NewPCG(1, 2))
	var list []sample
	for _, s := range []sample{
		{"balanced", balanced, balancedWord(random), true},
		{"alternating", balanced, slices.Repeat(grammar.Word{"0", "1"}, 500), true},
		{"ambiguous-expression", expressions, fixture.Word(expression(random, 1001)), true},
		{"ambiguous-sum", expressions, fixture.Word(strings.Repeat("a+", 500) + "a"), true},
		{"layered-expression", layered, fixture.Word(expression(random, 1001)), true},
	} {
		wrong := slices.Clone(s.word)
		wrong[len(wrong)-1] = map[grammar.Terminal]grammar.Terminal{"0": "1", "1": "0", "a": "(", ")": "+"}[wrong[len(wrong)-1]]
		list = append(list, sample{s.name + "/accepted", s.grammar, s.word, true}, sample{s.name + "/rejected", s.grammar, wrong, false})
	}
	return list
}

func TestThousandLetters(t *testing.T) {
	for _, s := range samples() {
		g := fixture.Grammar(s.grammar)
		trees, err := parse.Trees(g, s.word, 2, work.NewBudget(5_000_000))
		require.NoError(t, err, s.name)
		assert.Equal(t, s.accepted, len(trees) > 0, s.name)
		requireTrees(t, g, s.word, trees)
	}
}

func BenchmarkMembership(b *testing.B) {
	for _, s := range samples() {
		g := fixture.Grammar(s.grammar)
		b.Run(s.name, func(b *testing.B) {
			for b.Loop() {
				require.Equal(b, s.accepted, accepts(b, parse.NewRecognizer(g), s.word))
			}
		})
	}
	s := samples()[0]
	b.Run("balanced/textbook-baseline", func(b *testing.B) {
		g := chomsky(b, fixture.Grammar(s.grammar))
		for b.Loop() {
			require.Contains(b, parse.CYK(g, s.word)[len(s.word)-1][0], g.Start)
		}
	})
}

func BenchmarkNewRecognizer(b *testing.B) {
	g := fixture.Grammar(balanced)
	for b.Loop() {
		parse.NewRecognizer(g)
	}
}

func BenchmarkTrees(b *testing.B) {
	g, word := fixture.Grammar(balanced), slices.Repeat(grammar.Word{"0", "1"}, 150)
	for b.Loop() {
		_, err := parse.Trees(g, word, 2, ample())
		require.NoError(b, err)
	}
}
