package notation

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"grade/internal/fixture"
	"grade/solver/grammar"
	"grade/solver/parse"
)

var (
	awkwardNames = []string{
		"S", "A", "E", "I", "S1", "S_1", "S'", "S''", "AS", "X_a", "Xa", "X_+", "X_(", "X_)", "X_|", "X_,", "X_{", "X_}", "X_#", "X_*", "X_if",
		"X_-", "X_.", "X_/", "X_$", "X_{a,b}", "[p,A,q]", "[(p,x),A,q]", "[p,#,q]", "[p,$,q]", "[S]", "(p,A,q)", "expr", "a", "e", "b", "br", "ab", "eps", "ε", "Null",
		"start", "Start", "P", "my word", "Ä", "<", "->", "1", "Example", "or", "is", "Λ",
	}
	awkwardLetters = []string{
		"a", "b", "e", "p", "s", "o", "r", "l", "0", "1", "if", "id", "ab", "eps", "or", "expr", "A", "E", "S", " ", "ε", "λ", "∅", "×", "→", "->", "//", "’",
		"|", "+", "-", "*", "/", "(", ")", "[", "]", "{", "}", "<", ">", ",", ";", ".", ":", "=", "#", "%", "$", "^", "_", "'", `"`, `\`, "&", "`", "~", "!",
	}
)

// awkwardGrammars draws grammars whose few symbols are apt to be mistaken for one another or for markup.
func awkwardGrammars() *rapid.Generator[*grammar.Grammar] {
	return rapid.Custom(func(t *rapid.T) *grammar.Grammar {
		pick := func(usual []string, longest int, label string) []string {
			name := rapid.OneOf(rapid.SampledFrom(usual), rapid.SampledFrom(usual), rapid.SampledFrom(usual[:3]), rapid.StringN(1, longest, -1))
			return rapid.SliceOfN(name, 1, 4).Draw(t, label)
		}
		var heads []grammar.Nonterminal
		var symbols []grammar.Symbol
		for _, name := range pick(awkwardNames, 3, "names") {
			heads, symbols = append(heads, grammar.Nonterminal(name)), append(symbols, grammar.Nonterminal(name).Symbol())
		}
		for _, name := range pick(awkwardLetters, 1, "letters") {
			symbols = append(symbols, grammar.Terminal(name).Symbol())
		}
		rules := make([]grammar.Rule, rapid.IntRange(0, 6).Draw(t, "rules"))
		for i := range rules {
			rules[i].Head = rapid.SampledFrom(heads).Draw(t, "head")
			rules[i].Body = rapid.SliceOfN(rapid.SampledFrom(symbols), 0, 5).Draw(t, "body")
		}
		return grammar.New(heads[0], rules)
	})
}

// bothContexts are a student's and an author's.
func bothContexts(alphabet grammar.Alphabet, given *grammar.Grammar) []Context {
	return []Context{{Alphabet: alphabet, Given: given}, {Alphabet: alphabet, Given: given, Author: true}}
}

func requireGrammarReadsBack(t require.TestingT, g *grammar.Grammar) {
	text := FormatGrammar(g)
	for _, c := range append(bothContexts(g.Alphabet(), nil), Context{Author: true}) {
		readings, err := ReadGrammar(text, c)
		require.NoError(t, err, "%s\n%v", text, c)
		read := readings[0].Value
		require.Equal(t, g.Start, read.Start, text)
		require.Len(t, read.Rules, len(g.Rules), "%s\n%v", text, c)
		for _, r := range g.Rules {
			require.True(t, slices.ContainsFunc(read.Rules, r.Equal), "%s\nlacks %v in %v", text, r, c)
		}
	}
}

func TestGrammarsReadBack(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) { requireGrammarReadsBack(t, awkwardGrammars().Draw(t, "g")) })
}

func TestWordsReadBack(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		letters := rapid.SliceOfN(rapid.Map(rapid.SampledFrom(awkwardLetters), func(s string) grammar.Terminal { return grammar.Terminal(s) }), 1, 4).Draw(t, "letters")
		word := grammar.Word(rapid.SliceOfN(rapid.SampledFrom(letters), 0, 6).Draw(t, "word"))
		alphabet := grammar.NewAlphabet(letters...)
		text := FormatWord(word, alphabet)
		for _, c := range bothContexts(alphabet, nil) {
			read, err := ReadWord(text, c)
			require.NoError(t, err, text)
			require.True(t, slices.Equal(word, read), "%s is read as %v in %v", text, read, c)
		}
	})
}

// someTree expands a symbol by random rules, and leaves a nonterminal alone when the depth is used up.
func someTree(t *rapid.T, g *grammar.Grammar, symbol grammar.Symbol, depth int) *grammar.Tree {
	tree := &grammar.Tree{Symbol: symbol}
	if rules := g.ByHead()[symbol.Nonterminal()]; !symbol.IsTerminal() && len(rules) > 0 && depth > 0 {
		for _, child := range rapid.SampledFrom(rules).Draw(t, "rule").Body {
			tree.Children = append(tree.Children, someTree(t, g, child, depth-1))
		}
	}
	return tree
}

func TestTreesAndDerivationsReadBack(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := awkwardGrammars().Draw(t, "g")
		tree := someTree(t, g, g.Start.Symbol(), 3)
		derivation := tree.Derivation(grammar.Leftmost)
		for _, c := range bothContexts(nil, g) {
			text := FormatTree(tree)
			read, err := ReadTree(text, c)
			require.NoError(t, err, text)
			require.True(t, tree.Equal(read.Value), "%s is read as %s", text, FormatTree(read.Value))
			require.False(t, IsDerivation(text), text)

			text = FormatDerivation(g, derivation)
			lines, err := ReadDerivation(text, c)
			require.NoError(t, err, text)
			require.True(t, slices.EqualFunc(derivation, lines.Value, func(f grammar.Sentential, l Line) bool { return slices.Equal(f, l.Form) && !l.Many }),
				"%s is read as %v in %v", text, lines.Value, c.Author)
			require.True(t, IsDerivation(text), text)
		}
	})
}

func TestSetsAndTablesReadBack(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := awkwardGrammars().Draw(t, "g")
		sets := rapid.SliceOfDistinct(rapid.SampledFrom(g.Nonterminals()), rapid.ID)
		set := sets.Draw(t, "set")
		var pairs []grammar.Pair
		for _, n := range set {
			pairs = append(pairs, grammar.Pair{From: n, To: set[0]})
		}
		word := slices.Repeat(grammar.Word{"a"}, rapid.IntRange(1, 4).Draw(t, "length"))
		table := make(parse.Table, len(word))
		for l := range table {
			table[l] = rapid.SliceOfN(sets, len(word)-l, len(word)-l).Draw(t, "row")
		}
		layout := rapid.SampledFrom([]string{"top-down", "bottom-up", "matrix"}).Draw(t, "layout")
		for _, c := range bothContexts(nil, g) {
			symbols, err := ReadSymbols(FormatSymbols(set), c)
			require.NoError(t, err, FormatSymbols(set))
			require.True(t, slices.EqualFunc(set, symbols.Value, func(n grammar.Nonterminal, s grammar.Symbol) bool { return n.Symbol() == s }), "%s is read as %v", FormatSymbols(set), symbols)
			read, err := ReadPairs(FormatPairs(pairs), c)
			require.NoError(t, err, FormatPairs(pairs))
			require.Equal(t, pairs, read.Value, FormatPairs(pairs))
			for _, asked := range []string{"auto", layout} {
				text := FormatCYK(table, layout)
				tables, err := ReadCYK(text, word, asked, c)
				require.NoError(t, err, text)
				require.Equal(t, FormatCYK(table, "auto"), FormatCYK(tables[0].Value.Cells, "auto"), text)
			}
		}
	})
}

func TestPrintingIsCompactWhereItCanBe(t *testing.T) {
	for text, want := range map[string]string{
		"S -> aSb | ε | S' c; S' -> a": "S -> aSb | ε | S'c\nS' -> a",
		"E -> E+T | (E); T -> T*a":     "E -> E+T | (E)\nT -> T*a",
		"S -> A1 b; A1 -> a":           "S -> A1 b\nA1 -> a",
		"S -> if S | e":                `S -> "if" S | "e"`,
		"S -> eps | a//a":              `S -> e p s | a / / a`,
		"S -> a B1":                    "nonterminals: S B1\nS -> a B1",
	} {
		assert.Equal(t, want, FormatGrammar(fixture.Grammar(text)))
	}
	assert.Equal(t, "S -> aSb", FormatRule(nil, fixture.Grammar("S -> aSb").Rules[0]))
	assert.Equal(t, "a S", FormatSentential(fixture.Grammar("S -> X1 X1"), fixture.Sentential("aS")))
	assert.Equal(t, "(a+a)", FormatWord(fixture.Word("(a+a)"), nil))
	assert.Equal(t, "a a", FormatWord(fixture.Word("aa"), grammar.NewAlphabet("a", "if")))
	assert.Equal(t, "ε", FormatWord(nil, nil))
}
