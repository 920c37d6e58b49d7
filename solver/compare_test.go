package solver

import (
	"fmt"
	"math/big"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"grade/internal/fixture"
	"grade/solver/automaton"
	"grade/solver/grammar"
	"grade/solver/work"
)

var ab = grammar.NewAlphabet("a", "b")

func ample() *work.Budget { return work.NewBudget(1 << 40) }

func language(text string) *Language { return OfGrammar(fixture.Grammar(text)) }

func compare(reference, answer string) Comparison {
	return NewReference(language(reference), nil, 0).Compare(language(answer))
}

// spell writes a witness without spaces, and none as "-".
func spell(w *grammar.Word) string {
	if w == nil {
		return "-"
	}
	return strings.ReplaceAll(w.String(), " ", "")
}

func has(words []grammar.Word, w grammar.Word) bool {
	_, found := slices.BinarySearchFunc(words, w, grammar.Word.Compare)
	return found
}

func firstLacking(words, from []grammar.Word) *grammar.Word {
	for _, w := range words {
		if !has(from, w) {
			return &w
		}
	}
	return nil
}

// mutate changes one rule of g at random.
func mutate(t *rapid.T, g *grammar.Grammar) *grammar.Grammar {
	symbols := grammar.Word(ab).Sentential()
	for _, n := range g.Nonterminals() {
		symbols = append(symbols, n.Symbol())
	}
	rules := slices.Clone(g.Rules)
	r := &rules[rapid.IntRange(0, len(rules)-1).Draw(t, "rule")]
	from := rapid.IntRange(0, len(r.Body)).Draw(t, "from")
	to := rapid.IntRange(from, min(from+1, len(r.Body))).Draw(t, "to")
	r.Body = slices.Concat(r.Body[:from], rapid.SliceOfN(rapid.SampledFrom(symbols), 0, 1).Draw(t, "new"), r.Body[to:])
	return grammar.New(g.Start, rules)
}

func renamed(r grammar.Rule, names map[grammar.Nonterminal]grammar.Nonterminal) grammar.Rule {
	r.Head, r.Body = names[r.Head], slices.Clone(r.Body)
	for i, s := range r.Body {
		if !s.IsTerminal() {
			r.Body[i] = names[s.Nonterminal()].Symbol()
		}
	}
	return r
}

// disguise renames the nonterminals of g and shuffles its rules.
func disguise(t *rapid.T, g *grammar.Grammar) *grammar.Grammar {
	names := map[grammar.Nonterminal]grammar.Nonterminal{}
	for i, n := range rapid.Permutation(g.Nonterminals()).Draw(t, "names") {
		names[n] = grammar.Nonterminal(fmt.Sprint("X", i))
	}
	var rules []grammar.Rule
	for i, r := range rapid.Permutation(g.Rules).Draw(t, "order") {
		r.Line = i + 1
		rules = append(rules, renamed(r, names))
	}
	return grammar.New(names[g.Start], rules)
}

func TestCompareMatchesEnumeration(t *testing.T) {
	const limit = 7
	rapid.Check(t, func(t *rapid.T) {
		g := fixture.Grammars().Draw(t, "reference")
		h := mutate(t, g)
		want, got := fixture.Words(g, limit), fixture.Words(h, limit)
		missing, extra := firstLacking(want, got), firstLacking(got, want)

		upTo := CompareUpTo(OfGrammar(g), OfGrammar(h), limit, ample())
		require.Equal(t, spell(missing)+" "+spell(extra), spell(upTo.Missing)+" "+spell(upTo.Extra))
		require.Equal(t, missing == nil && extra == nil, upTo.Verdict == Bounded)

		c := NewReference(OfGrammar(g), ab, 0).Compare(OfGrammar(h))
		require.NotEqual(t, Undecided, c.Verdict)
		require.Equal(t, c.Verdict == Different, c.Missing != nil || c.Extra != nil)
		for _, pair := range [][2]*grammar.Word{{missing, c.Missing}, {extra, c.Extra}} {
			if pair[0] != nil || pair[1] != nil && len(*pair[1]) <= limit {
				require.Equal(t, spell(pair[0]), spell(pair[1]))
			}
		}
		require.Equal(t, c, NewReference(OfGrammar(g), ab, 0).Compare(OfGrammar(disguise(t, h))))
	})
}

func TestComparisons(t *testing.T) {
	const anbn = "S -> aSb | ε"
	for _, test := range []struct {
		name, reference, answer, want string
		onlyEpsilon, trivial          bool
	}{
		{"other names", anbn, "T -> ε | aU; U -> Tb", "proved - -", false, false},
		{"both witnesses", anbn, "S -> aSbb | ε", "different ab abb", false, false},
		{"the second one far behind", anbn, "S -> aaSbb | ε | bbbbbbbbbbbbb", "different ab bbbbbbbbbbbbb", false, false},
		{"a foreign letter", anbn, "S -> aSb | ε | c", "different - c", false, false},
		{"only ε missing", anbn, "S -> aSb | ab", "different ε -", true, false},
		{"only ε extra", "S -> aSb | ab", anbn, "different - ε", true, false},
		{"ε and more", anbn, "S -> aSb | ab | ba", "different ε ba", false, false},
		{"nothing", anbn, "S -> S", "different ε -", false, true},
		{"just ε", anbn, "S -> ε", "different ab -", false, true},
		{"everything", anbn, "S -> aS | bS | ε", "different - a", false, true},
		{"everything but ε", anbn, "S -> SS | a | b", "different ε a", false, true},
		{"only a long word", anbn, "S -> AAAA; A -> aaaaaaaa", "different ε -", false, false},
	} {
		t.Run(test.name, func(t *testing.T) {
			c := compare(test.reference, test.answer)
			assert.Equal(t, test.want, fmt.Sprint(c.Verdict, " ", spell(c.Missing), " ", spell(c.Extra)))
			assert.Equal(t, test.onlyEpsilon, c.OnlyEpsilon, "OnlyEpsilon")
			assert.Equal(t, test.trivial, c.Trivial, "Trivial")
		})
	}
}

func TestAgreement(t *testing.T) {
	// Length 1 agrees in one word of two, length 2 wholly, length 3 not at all.
	assert.Equal(t, big.NewRat(1, 2), compare("S -> a | ab | aaa", "S -> a | b | ab").Agreement)
	assert.Equal(t, big.NewRat(6, 7), compare("S -> aSb | ε", "S -> aSb | ab").Agreement)
	assert.Zero(t, compare("S -> aaaaaaaaaaaaa", "S -> bbbbbbbbbbbbb").Agreement.Sign())
	assert.Nil(t, compare("S -> a", "S -> a").Agreement)
}

// chain writes the heads L0 to L(n-1) with the bodies, in which * stands for the next head.
func chain(n int, bodies string) string {
	var text strings.Builder
	for i := range n {
		fmt.Fprintf(&text, "L%d -> %s;", i, strings.ReplaceAll(bodies, "*", fmt.Sprint("L", i+1)))
	}
	return text.String()
}

// power gives rules by which P0 derives 2^n letters a.
func power(n int) string {
	return strings.ReplaceAll(chain(n, "* *")+fmt.Sprintf("L%d -> a;", n), "L", "P")
}

func TestDeepFaults(t *testing.T) {
	const (
		anbn        = "S -> a S b | ε;"
		palindromes = "S -> a S a | b S b | a | b | ε;"
		balanced    = "S -> a S b S | b S a S | ε;"
	)
	for _, test := range []struct {
		name, reference, answer string
		missing                 bool
	}{
		{"a long word added", palindromes, "T -> S | P0 b;" + palindromes + power(7), false},
		{"a very long word added", balanced, "T -> S | P0 b;" + balanced + power(12), false},
		{"a long word in a pair of rules", palindromes, "T -> S | A B; A -> a | P0 a; B -> a | b P0;" + palindromes + power(6), false},
		{"unrolled", anbn, chain(90, "a * b | ε") + "L90 -> ε", true},
		{"unrolled very far", anbn, chain(1500, "a * b | ε") + "L1500 -> ε", true},
		{"unrolled among other words", balanced, chain(40, "a * b L0 | b S a L0 | ε") + "L40 -> ε;" + balanced, true},
		{"palindromes unrolled", palindromes, chain(50, "a * a | b * b | a | b | ε") + "L50 -> ε | a | b", true},
		{"a counter that skips", anbn, chain(499, "a * b | ε") + "L499 -> a L0 b", true},
		{"a counter that wraps", anbn, "S -> a S b | A; A -> ε | P0 A;" + power(10), false},
		{"a rule missing deep down", palindromes, chain(60, "a * a | b S b | a | b | ε") + "L60 -> a S a | a | b | ε;" + palindromes, true},
		{"a letter missing deep down", palindromes, chain(70, "a * a | b * b | a | b | ε") + "L70 -> a S a | b S b | a | ε;" + palindromes, true},
		{"one word missing where two counters meet", "S -> a S d | T; T -> b T c | ε", chain(23, "a * d | T") + "L23 -> a S d | M0; S -> a S d | T; T -> b T c | ε;" +
			strings.ReplaceAll(chain(31, "b * c | ε")+"L31 -> b T c", "L", "M"), true},
		{"counters that wrap round together", "S -> a S b S | ε", "N -> L0 | M0; S -> a S b S | ε;" + chain(3, "a * b S | ε") + "L3 -> a L0 b S;" +
			strings.ReplaceAll(chain(8, "a * b S | ε")+"L8 -> a L0 b S", "L", "M"), true},
		{"a regular gap", "S -> a S | b S | ε", chain(300, "a * | b L0 | ε") + "L300 -> a L0 | b L0", true},
	} {
		t.Run(test.name, func(t *testing.T) {
			t.Parallel()
			c := compare(test.reference, test.answer)
			require.Equal(t, Different, c.Verdict)
			witness := c.Extra
			if test.missing {
				witness = c.Missing
			}
			require.NotNil(t, witness)
			in, err := language(test.reference).Contains(*witness, ample())
			require.NoError(t, err)
			assert.Equal(t, test.missing, in)

			mirrored := compare(test.answer, test.reference)
			assert.Equal(t, Different, mirrored.Verdict, "with the sides swapped")
		})
	}
}

func TestDifferenceWithoutWitnessIsUndecided(t *testing.T) {
	c := compare("S -> a | b", "S -> a | b | P0;"+power(60))
	assert.Equal(t, Undecided, c.Verdict)
}

func TestDepthOfUnprovedAnswers(t *testing.T) {
	digits := "D -> 0|1|2|3|4|5|6|7|8|9; O -> +|-|*|/"
	for name, pair := range map[string][2]string{
		"sixteen letters": {"E -> N | EOE | (E); N -> D | ND;" + digits, "E -> T | TOE; T -> (E) | N; N -> DN | D;" + digits},
		"palindromes":     {"S -> aSa | bSb | cSc | ε", "S -> aA | bB | cC | ε; A -> Sa; B -> Sb; C -> Sc"},
		"counting":        {"S -> ε | SaSbb | SbbSa | SbSaSb", "S -> SS | aSbb | bbSa | bSaSb | ε"},
	} {
		l := NewReference(language(pair[0]), nil, 0).begin(sideOf(fixture.Grammar(pair[1])))
		l.advance(usualDepth)
		assert.Equal(t, usualDepth, l.depth, name)
	}
}

func TestTooLittleEffortIsUndecided(t *testing.T) {
	g := fixture.Grammar("S -> ε | aSa | bSb | cSc | dSd | eSe | fSf | gSg | hSh | iSi | jSj")
	opaque := Intersect(OfGrammar(g), OfGrammar(g)) // no grammar, so no proof
	assert.Equal(t, Undecided, NewReference(opaque, nil, 1).Compare(OfGrammar(g)).Verdict)
	assert.Equal(t, Bounded, NewReference(opaque, nil, 10).Compare(OfGrammar(g)).Verdict)
}

func TestLongWordsOfALanguageWithoutGrammar(t *testing.T) {
	palindromes := language("S -> aSa | bSb | ε")
	r := NewReference(Intersect(palindromes, palindromes), nil, 0)
	c := r.Compare(language(chain(60, "a * a | b * b | ε") + "L60 -> ε"))
	require.NotNil(t, c.Missing)
	assert.Greater(t, len(*c.Missing), 120)
	c = r.Compare(language("T -> S | P0 b; S -> aSa | bSb | ε;" + power(7)))
	require.NotNil(t, c.Extra)
	assert.Len(t, *c.Extra, 129)
}

func TestRegularLanguagesAreDecided(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		x, y := fixture.NFAs().Draw(t, "x"), fixture.NFAs().Draw(t, "y")
		if rapid.Bool().Draw(t, "nested") {
			y = automaton.UnionNFA(x, y)
		}
		found := compareRegular([2]side{{language: OfNFA(x)}, {language: OfNFA(y)}}, ab, ample())
		want := CompareUpTo(WithoutEpsilon(OfNFA(x)), WithoutEpsilon(OfNFA(y)), 40, ample())
		require.Equal(t, want.Verdict == Bounded, found.equal)
		for _, pair := range []struct {
			want *grammar.Word
			got  grammar.Word
		}{{want.Missing, found.missing}, {want.Extra, found.extra}} {
			if require.Equal(t, pair.want == nil, pair.got == nil); pair.want != nil {
				require.Equal(t, *pair.want, pair.got)
			}
		}
		require.Contains(t, []Verdict{Proved, Different}, NewReference(OfNFA(x), ab, 0).Compare(OfNFA(y)).Verdict)
	})
}

// densePDA has a move from every state to every other, for each letter and stack symbol.
func densePDA(states int) *automaton.PDA {
	var moves []string
	for from := range states {
		for to := range states {
			for _, move := range []string{"a Z q%d AZ", "a A q%d AA", "b A q%d ε", "b Z q%d ε"} {
				moves = append(moves, fmt.Sprintf("q%d "+move, from, to))
			}
		}
	}
	return fixture.PDA("Z", strings.Join(moves, ";"))
}

func TestLongWordsOfAnAmbiguousPDA(t *testing.T) {
	l := OfPDA(automaton.FromGrammar(fixture.Grammar("S -> SS | aSb | bSa | ε")))
	for rest, want := range map[string]bool{"": true, "a": false} {
		in, err := l.Contains(fixture.Word(strings.Repeat("ab", 500)+rest), Effort(0).Budget())
		require.NoError(t, err)
		assert.Equal(t, want, in)
	}
}

func TestDensePDA(t *testing.T) {
	c := NewReference(language("S -> aSb | ab"), nil, 0).Compare(OfPDA(densePDA(40)))
	assert.Equal(t, "different b", fmt.Sprint(c.Verdict, " ", spell(c.Extra)))
	c = NewReference(language("S -> aSS | b"), nil, 0).Compare(OfPDA(densePDA(40)))
	assert.Equal(t, Undecided, c.Verdict)
}

func TestResultsDoNotDependOnOrder(t *testing.T) {
	const reference = "S -> aSa | bSb | cSc | ε"
	answers := []string{reference, "S -> aSa | ε", "S -> aA | bSb | cSc | ε; A -> Sa", "S -> aSa | bSb | cSc | aa | bb | cc",
		chain(9, "a * a | b * b | c * c | ε") + "L9 -> ε", chain(30, "a * a | b * b | c * c | ε") + "L30 -> ε"}
	shared := NewReference(language(reference), nil, 3)
	var group sync.WaitGroup
	for range 3 {
		for _, answer := range answers {
			group.Go(func() {
				alone := NewReference(language(reference), nil, 3).Compare(language(answer))
				got := shared.Compare(language(answer))
				assert.Equal(t, alone, got)
				if got.Missing != nil {
					clear(*got.Missing) // must not reach the cache
				}
			})
		}
	}
	group.Wait()
	assert.Equal(t, NewReference(language(reference), nil, 3).Depth(maxDepth), shared.Depth(maxDepth))
}

func TestDeniedWitnessIsNotReported(t *testing.T) {
	reference, answer := language("S -> a").source, language("S -> b").source
	a, b := fixture.Word("a"), fixture.Word("b")
	verdict := func(c Comparison, needed bool, budget *work.Budget) Verdict {
		c.Verdict = Different
		return c.confirmed(reference, answer, needed, budget).Verdict
	}
	assert.Equal(t, Different, verdict(Comparison{Missing: &a, Extra: &b}, true, ample()))
	assert.Equal(t, Undecided, verdict(Comparison{Missing: &a, Extra: &a}, true, ample()))
	assert.Equal(t, Undecided, verdict(Comparison{Missing: &b}, false, ample()))
	assert.Equal(t, Undecided, verdict(Comparison{Missing: &a}, true, work.NewBudget(0)))
	assert.Equal(t, Different, verdict(Comparison{Missing: &a}, false, work.NewBudget(0)))
}

func TestCacheIsBounded(t *testing.T) {
	var c cache[Comparison]
	computed := 0
	get := func(n int) int {
		return c.get(cacheKey{byte(n), byte(n >> 8), byte(n >> 16)}, func() (Comparison, int) {
			computed++
			return Comparison{Depth: n}, 0
		}).Depth
	}
	const many = 5 * generationBytes / entryBytes
	for n := range many {
		require.Equal(t, n, get(n))
		require.Zero(t, get(0))
	}
	assert.Equal(t, many, computed, "an entry in use stays")
	assert.LessOrEqual(t, len(c.young)+len(c.old), 2*generationBytes/entryBytes)
}
