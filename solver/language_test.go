package solver

import (
	"errors"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"grade/internal/fixture"
	"grade/solver/grammar"
	"grade/solver/work"
)

// modelLimit is the length up to which a model lists words.
const modelLimit = 5

// A model is a language and its short words, found naively.
type model struct {
	language *Language
	words    []grammar.Word
}

func wordsWhere(in func(grammar.Word) bool) []grammar.Word {
	return slices.DeleteFunc(fixture.AllWords(ab, modelLimit), func(w grammar.Word) bool { return !in(w) })
}

func drawLeaf(t *rapid.T) model {
	switch rapid.IntRange(0, 3).Draw(t, "leaf") {
	case 0:
		n := fixture.NFAs().Draw(t, "nfa")
		return model{OfNFA(n), wordsWhere(n.Accepts)}
	case 1:
		p := rapid.OneOf(fixture.PDAs(), fixture.DeterministicPDAs()).Draw(t, "pda")
		return model{OfPDA(p), wordsWhere(func(w grammar.Word) bool {
			run, err := p.Run(w, ample())
			require.NoError(t, err)
			return run != nil
		})}
	}
	g := fixture.Grammars().Draw(t, "grammar")
	return model{OfGrammar(g), fixture.Words(g, modelLimit)}
}

func drawModel(t *rapid.T, depth int) model {
	if depth == 0 {
		return drawLeaf(t)
	}
	x := drawModel(t, depth-1)
	inX := func(w grammar.Word) bool { return has(x.words, w) }
	splits := func(w grammar.Word, from int, rest func(grammar.Word) bool) bool {
		for i := from; i <= len(w); i++ {
			if inX(w[:i]) && rest(w[i:]) {
				return true
			}
		}
		return false
	}
	var inStar func(w grammar.Word) bool
	inStar = func(w grammar.Word) bool { return len(w) == 0 || splits(w, 1, inStar) }
	operation := rapid.SampledFrom([]string{"union", "concat", "intersect", "star", "reverse", "complement", "without ε"}).Draw(t, "operation")
	switch operation {
	case "star":
		return model{Star(x.language), wordsWhere(inStar)}
	case "reverse":
		return model{Reverse(x.language), wordsWhere(func(w grammar.Word) bool {
			w = slices.Clone(w)
			slices.Reverse(w)
			return inX(w)
		})}
	case "complement":
		letters := ab[:rapid.IntRange(1, 2).Draw(t, "letters")]
		return model{Complement(x.language, letters), wordsWhere(func(w grammar.Word) bool {
			return !inX(w) && (len(letters) == 2 || !slices.Contains(w, "b"))
		})}
	case "without ε":
		return model{WithoutEpsilon(x.language), wordsWhere(func(w grammar.Word) bool { return len(w) > 0 && inX(w) })}
	}
	y := drawModel(t, rapid.IntRange(0, depth-1).Draw(t, "depth"))
	inY := func(w grammar.Word) bool { return has(y.words, w) }
	switch operation {
	case "union":
		return model{Union(x.language, y.language), wordsWhere(func(w grammar.Word) bool { return inX(w) || inY(w) })}
	case "intersect":
		return model{Intersect(x.language, y.language), wordsWhere(func(w grammar.Word) bool { return inX(w) && inY(w) })}
	}
	return model{Concat(x.language, y.language), wordsWhere(func(w grammar.Word) bool { return splits(w, 0, inY) })}
}

func requireListed(t *rapid.T, want []grammar.Word, l *Language) {
	got, err := l.Words(modelLimit, -1, ample())
	require.NoError(t, err)
	require.True(t, slices.EqualFunc(want, got, slices.Equal), "want %v, got %v", want, got)
}

func TestCompositionsMatchModels(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		m := drawModel(t, rapid.IntRange(0, 3).Draw(t, "depth"))
		requireListed(t, m.words, m.language)
		for _, w := range fixture.AllWords(ab, modelLimit-1) {
			in, err := m.language.Contains(w, ample())
			require.NoError(t, err)
			require.Equal(t, has(m.words, w), in, w)
		}
		constructed := func(err error) bool {
			require.True(t, err == nil || errors.Is(err, ErrNoConstruction) || errors.Is(err, work.ErrSpent), err)
			return err == nil
		}
		if g, err := m.language.Grammar(Effort(5).Budget()); constructed(err) {
			requireListed(t, m.words, OfGrammar(g))
		}
		if p, err := m.language.PDA(Effort(5).Budget()); constructed(err) {
			requireListed(t, m.words, OfPDA(p))
		}
		if n, err := m.language.NFA(Effort(5).Budget()); constructed(err) {
			requireListed(t, m.words, OfNFA(n))
		}
	})
}

func TestCompareCompositions(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		x, y := drawModel(t, 2), drawModel(t, 1)
		r := NewReference(x.language, ab, 5)
		require.NotEqual(t, Different, r.Compare(x.language).Verdict)
		c := r.Compare(y.language)
		if missing := firstLacking(x.words, y.words); missing != nil && len(*missing) <= c.Depth {
			require.Equal(t, spell(missing), spell(c.Missing))
		}
		if extra := firstLacking(y.words, x.words); extra != nil && len(*extra) <= c.Depth {
			require.Equal(t, spell(extra), spell(c.Extra))
		}
	})
}

func TestConstructions(t *testing.T) {
	free, regular := language("S -> aSb | ε"), language("S -> Sa | b")
	deterministic := OfPDA(fixture.PDA("Z", "p a Z p AZ; p a A p AA; p b A q ε; q b A q ε; q ε Z f Z", "f"))
	for name, test := range map[string]struct {
		language *Language
		want     error
	}{
		"two context-free languages": {Intersect(free, free), ErrNoConstruction},
		"one and two regular ones":   {Intersect(regular, free, Star(regular)), nil},
		"complement of a grammar":    {Complement(free, ab), ErrNoConstruction},
		"complement of a regular":    {Complement(Union(regular, Reverse(regular)), ab), nil},
		"complement of a DPDA":       {Complement(deterministic, ab), nil},
		"complement twice":           {Complement(Complement(deterministic, ab), ab), nil},
		"no operands":                {Concat(Union(), Concat(), Intersect()), nil},
	} {
		_, err := test.language.Grammar(ample())
		assert.ErrorIs(t, err, test.want, name)
		_, err = test.language.PDA(ample())
		assert.ErrorIs(t, err, test.want, name)
	}
}

func TestWordsWithoutBoundOnLength(t *testing.T) {
	words, err := Union(language("S -> a"), language(power(6))).Words(-1, 5, ample())
	require.NoError(t, err)
	assert.Len(t, words, 2, "a finite language ends")

	abc := Intersect(language("S -> XC; X -> aXb | ε; C -> cC | ε"), language("S -> AY; Y -> bYc | ε; A -> aA | ε"))
	words, err = abc.Words(-1, 3, ample())
	require.NoError(t, err)
	assert.Equal(t, []grammar.Word{{}, fixture.Word("abc"), fixture.Word("aabbcc")}, words)

	words, err = Complement(language("S -> SS | a | b"), ab).Words(-1, 2, Effort(1).Budget())
	assert.ErrorIs(t, err, work.ErrSpent)
	assert.Equal(t, []grammar.Word{{}}, words)
}
