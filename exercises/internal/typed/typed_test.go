package typed

import (
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"grade/solver/grammar"
)

func cleaned(text string, o Options) string {
	lines, _ := Clean(text, o)
	texts := make([]string, len(lines))
	for i, line := range lines {
		texts[i] = strings.Join(strings.Fields(line.Text), " ")
	}
	return strings.Join(texts, "\n")
}

func TestMarkupIsUndone(t *testing.T) {
	for text, want := range map[string]string{
		"A –> xA\u200b ∣\u00a0𝜖":                                "A -> xA | ε",
		"A₁₂ ⟶ xⁿ A’ \uf0e0 ＢＢ":                                 "A_{12} → x^{n} A' → BB",
		`$A \to x A \mid \varepsilon$`:                          "A → x A | ε",
		`A $\rightarrow$ x \text{if} \{ \bar{B}`:                `A → x if { B` + "\u0304",
		"\\begin{array}{ll} A &\\to x \\\\[2pt] B \\end{array}": "A → x\nB",
		`A \overset{*}{\Rightarrow} x`:                          "A ⇒^{*} x",
		"<p>A<sub>1</sub> -&gt; x<br/>B &rarr; &#949;</p>":      "A_{1} -> x\nB → ε",
		"```text\n> 1. **A** -> `x` | *e*\n```":                 "A -> x | e",
		"- A -> x // first\n# note\n(2) B -> y # the other":     "A -> x\nB -> y",
		"A -> x /* one\ntwo */ | y\n-----":                      "A -> x\n| y",
		"“A -> x”\r\nB` -> y\rC":                                "A -> x\nB' -> y\nC",
		`witness: $A \Rightarrow xA$`:                           "witness: A ⇒ xA",
	} {
		assert.Equal(t, want, cleaned(text, Options{}), text)
	}
}

func TestSymbolsStay(t *testing.T) {
	for _, text := range []string{
		"p, x, # -> p, A#", "bottom: #", "p, ε, $ -> q, $", "(p, xy, $) |- (p, y, A$)", "p -> q: ε, ε -> $",
		"x*y*", "(x|y)* x (x|y)*", "(x) y", `Σ* \ {x}`, `Σ*\{x}`, "{ w | #x(w) = 2*#y(w) }", "x^n y_1 z_2",
		"O -> + | - | * | /", "A -> {A}A | ,A | #A", "A -> x # y", `A -> "ϵ" "&lt;" " // "`, "<b> ::= <i> x",
		"A -> x & y; B -> z", "9.", "-> x",
	} {
		assert.Equal(t, text, cleaned(text, Options{}))
	}
}

func TestAlphabetDecides(t *testing.T) {
	const text = "A -> *x* | $y$ # z"
	assert.Equal(t, "A -> x | y", cleaned(text, Options{Alphabet: grammar.NewAlphabet("x", "y"), Closed: true}))
	assert.Equal(t, text, cleaned(text, Options{Alphabet: grammar.NewAlphabet("*", "$", "#"), Closed: true}))
}

func TestPlaces(t *testing.T) {
	lines := Lines("\n- ä &rarr; **x**<br>y", nil)
	require.Len(t, lines, 2)
	assert.Equal(t, 2, lines[0].Number)
	assert.Equal(t, 14, lines[0].Column(strings.Index(lines[0].Text, "x")))
	assert.Equal(t, []int{2, 21}, []int{lines[1].Number, lines[1].Column(0)})
}

func TestName(t *testing.T) {
	for text, want := range map[string]string{
		"q_0": "q0", "q_{10}": "q10", "X_{a}": "X_a", "X_{+}": "X_+", "X_{ab}": "X_ab", "X_{p,q}": "X_{p,q}",
		"S^{'}": "S'", "S_{1}'": "S1'", "A1_2": "A1_2", "_": "_",
	} {
		assert.Equal(t, want, Name(text), text)
	}
}

func FuzzClean(f *testing.F) {
	f.Add("1. **S** &rarr; $a_1 \\mid \\text{b}$ /* c */ <sub>1</sub> \"x\" # d", true, false)
	f.Fuzz(func(t *testing.T, text string, closed, table bool) {
		lines, comments := Clean(text, Options{Alphabet: grammar.NewAlphabet("a", "*"), Closed: closed, Table: table})
		original := SplitLines(text)
		for _, line := range append(lines, comments...) {
			require.NotContains(t, line.Text, "\n")
			require.LessOrEqual(t, line.Number, len(original))
			require.LessOrEqual(t, line.Column(len(line.Text)), utf8.RuneCountInString(text)+1)
		}
	})
}
