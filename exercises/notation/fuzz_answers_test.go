package notation

import (
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"grade/internal/fixture"
	"grade/internal/msg"
)

// fuzzedContext gives contexts with plain letters, with punctuation, with keywords, and an author's.
func fuzzedContext(choice uint8) Context {
	c := answerAbout([]string{tableGrammar, "S -> (S) | S,S | S*X_1 | 1; X_1 -> {#}", "S -> if S then S | a"}[choice%3])
	if choice%4 == 3 {
		return Context{Author: true}
	}
	return c
}

// requireTold checks that an error is an *Error that can be told, at a line that exists.
func requireTold(t require.TestingT, err error, text string) {
	if err == nil {
		return
	}
	var fault *Error
	require.ErrorAs(t, err, &fault)
	require.NotEmpty(t, fault.Code)
	require.NotEmpty(t, fault.Message.In(msg.German))
	require.LessOrEqual(t, fault.Line, len(text)+1)
}

func addSeeds(f *testing.F, texts ...string) {
	for i, text := range texts {
		f.Add(text, uint8(i))
	}
}

func FuzzReadGrammar(f *testing.F) {
	addSeeds(f, "G = ({S,X_1}, {a,b}, {S -> aX₁ | e, X_1 -> b (rest)}, S)", "P = { S = (S) | \"1\",\n <x y> ::= [p,A,q] }", "start: T\nT -> if T\n | a^2 // x", "S -> {S}S | ,S | 'a' | ε",
		"G = ({,a,{S -> a,(")
	f.Fuzz(func(t *testing.T, text string, choice uint8) { checkReadGrammar(t, text, choice) })
}

func checkReadGrammar(t require.TestingT, text string, choice uint8) {
	readings, err := ReadGrammar(text, fuzzedContext(choice))
	requireTold(t, err, text)
	if err == nil && utf8.ValidString(text) && len(text) < 200 {
		requireGrammarReadsBack(t, readings[0].Value)
	}
}

func FuzzReadWordsAndSets(f *testing.F) {
	addSeeds(f, "{ε, ab, a^2 (ab)^{3}}", "W0 = {S}\nW1 = W0 ∪ {X_1}", "The word is if a.", "{(S,A), A -> B}", "S: A, B")
	f.Fuzz(func(t *testing.T, text string, choice uint8) { checkReadWordsAndSets(t, text, choice) })
}

func checkReadWordsAndSets(t require.TestingT, text string, choice uint8) {
	c := fuzzedContext(choice)
	_, err := ReadWord(text, c)
	requireTold(t, err, text)
	_, err = ReadWords(text, c)
	requireTold(t, err, text)
	_, err = ReadSymbols(text, c)
	requireTold(t, err, text)
	_, err = ReadPairRounds(text, c)
	requireTold(t, err, text)
}

func FuzzReadDerivationAndTree(f *testing.F) {
	addSeeds(f, "S =>_{lm} AB (S -> AB)\n=>* ab = w", "S(( S(1) ))", "[S if [S a] then [S a]]", "S\n├── a\n└── S")
	f.Fuzz(func(t *testing.T, text string, choice uint8) { checkReadDerivationAndTree(t, text, choice) })
}

func checkReadDerivationAndTree(t require.TestingT, text string, choice uint8) {
	c := fuzzedContext(choice)
	IsDerivation(text)
	lines, err := ReadDerivation(text, c)
	requireTold(t, err, text)
	require.True(t, err != nil || len(lines.Value) > 0)
	tree, err := ReadTree(text, c)
	requireTold(t, err, text)
	require.True(t, err != nil || tree.Value != nil)
}

func FuzzReadCYK(f *testing.F) {
	addSeeds(f, "{A,Y} {B}\n{S}", "| | a | b |\n|-|-|-|\n| 1 | A | B |\n| 2 | S |", "V[1,1] = V[2,2] = {A}\nso yes", "A,Y\tB\n\t-")
	f.Fuzz(func(t *testing.T, text string, choice uint8) { checkReadCYK(t, text, choice) })
}

func checkReadCYK(t require.TestingT, text string, choice uint8) {
	readings, err := ReadCYK(text, fixture.Word("ab"), []string{"auto", "matrix"}[choice/4%2], fuzzedContext(choice))
	requireTold(t, err, text)
	require.True(t, err != nil || len(readings) > 0)
	for _, r := range readings {
		require.Equal(t, []int{2, 2, 1}, []int{len(r.Value.Cells), len(r.Value.Cells[0]), len(r.Value.Cells[1])})
	}
}

func FuzzReadShortAnswers(f *testing.F) {
	addSeeds(f, "No, because w ∉ L(G)", "2n - 1 = 1,000 steps", "- [x] 1. union", "## Step 1: no-unit\nu = v = a, **w:** b")
	f.Fuzz(func(t *testing.T, text string, choice uint8) { checkReadShortAnswers(t, text, choice) })
}

func checkReadShortAnswers(t require.TestingT, text string, choice uint8) {
	IsBlank(text)
	_, err := ReadYesNo(text, []Question{Member, Finite}[choice%2])
	requireTold(t, err, text)
	_, err = ReadNumber(text)
	requireTold(t, err, text)
	chosen, err := ReadChoices(text, []string{"union", "2"})
	requireTold(t, err, text)
	require.False(t, slices.ContainsFunc(chosen, func(n int) bool { return n < 1 || n > 2 }))
	_, err = ReadParts(text, "u", "v", "w", "first", "no-unit")
	requireTold(t, err, text)
}

// scraps are the pieces that the notations are made of.
var scraps = strings.Split("S¦A¦X_1¦a¦b¦1¦if¦e¦ε¦∅¦ ¦ ¦  ¦\n¦\n¦\t¦S -> ¦S = ¦->¦=>¦=¦:¦|¦,¦;¦.¦...¦-¦*¦^¦^2¦_¦'¦\"¦(¦)¦[¦]¦{¦}¦<¦>¦$¦\\¦\\to¦&¦#¦//¦`¦₁¦é¦∪¦├¦"+
	"P = {¦G = (¦start: ¦(S,A)¦V[1,1]=¦{A}¦S(¦ word ¦ and ¦no¦u:¦<br>¦<tr>¦</tr>¦</td>¦\\text{¦ (note it)", "¦")

func TestNoJumbleOfNotationBreaksAReader(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		for range 20 {
			text := strings.Join(rapid.SliceOfN(rapid.SampledFrom(scraps), 0, 14).Draw(t, "text"), "")
			choice := rapid.Uint8Max(11).Draw(t, "context")
			for _, check := range []func(require.TestingT, string, uint8){
				checkReadGrammar, checkReadWordsAndSets, checkReadDerivationAndTree, checkReadCYK, checkReadShortAnswers,
			} {
				check(t, text, choice)
			}
		}
	})
}

// BenchmarkHostileText shows that no reader takes much longer than the others on a text that repeats
// a piece of notation to 200 kB.
func BenchmarkHostileText(b *testing.B) {
	c := fuzzedContext(0)
	readers := map[string]func(string){
		"grammar":    func(text string) { _, _ = ReadGrammar("S -> "+text, c) },
		"lines":      func(text string) { _, _ = ReadGrammar(text, c) },
		"words":      func(text string) { _, _ = ReadWords(text, c) },
		"sets":       func(text string) { _, _ = ReadPairs(text, c) },
		"derivation": func(text string) { _, _ = ReadDerivation("S => "+text, c) },
		"tree":       func(text string) { _, _ = ReadTree("S("+text, c) },
		"table":      func(text string) { _, _ = ReadCYK(text, fixture.Word("ab"), "auto", c) },
		"verdict":    func(text string) { _, _ = ReadYesNo(text, Member) },
		"choices":    func(text string) { _, _ = ReadChoices(text, []string{"a"}) },
		"parts":      func(text string) { _, _ = ReadParts(text, "u", "first") },
		"sides":      func(text string) { _, _ = ReadParts(text, "inside", "outside") },
	}
	for _, piece := range []string{"a", "a ", "(", "{", "<", "A_", "A'", "\"", "* ", "$a ", "# ", "S -> ", "S=a,", "A\n", "|a\n", "u=", "{A} ", "word ", "=> a", "- ", "V[1,1]=", "{S->a}", "(a,", "1 ", " (", "|?", "a ∈ L "} {
		text := strings.Repeat(piece, 200_000/len(piece))
		for name, read := range readers {
			b.Run(name+"/"+strings.ReplaceAll(piece, " ", "␣"), func(b *testing.B) {
				for b.Loop() {
					read(text)
				}
			})
		}
	}
}
