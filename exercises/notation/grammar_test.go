package notation

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"grade/internal/fixture"
	"grade/solver/grammar"
)

// answerOver is the context of an answer whose letters are given as fixture.Word reads them.
func answerOver(letters string) Context {
	return Context{Alphabet: grammar.NewAlphabet(fixture.Word(letters)...)}
}

// spelledOut shows a grammar independently of FormatGrammar: the start's rules first, every symbol apart.
func spelledOut(g *grammar.Grammar) string {
	var lines []string
	for _, head := range g.Nonterminals() {
		var bodies []string
		for _, r := range g.ByHead()[head] {
			bodies = append(bodies, r.Body.String())
		}
		if bodies != nil || head == g.Start {
			lines = append(lines, string(head)+": "+strings.Join(bodies, " | "))
		}
	}
	return strings.Join(lines, "; ")
}

func noteCodesOf(notes []Note) []string {
	var codes []string
	for _, note := range notes {
		codes = append(codes, note.Code)
	}
	return codes
}

func assertFirstReading(t *testing.T, want, text string, c Context) {
	t.Helper()
	readings, err := ReadGrammar(text, c)
	if assert.NoError(t, err, text) {
		assert.Equal(t, want, spelledOut(readings[0].Value), text)
	}
}

// assertFault checks the code and the line of a reader's error.
func assertFault(t *testing.T, err error, code string, line int, text string) {
	t.Helper()
	var fault *Error
	if assert.ErrorAs(t, err, &fault, text) {
		assert.Equal(t, fmt.Sprint(code, " in line ", line), fmt.Sprint(fault.Code, " in line ", fault.Line), text)
	}
}

func TestOneGrammarInManySpellings(t *testing.T) {
	const plain = "S -> aSb | K\nK -> cK | ε"
	texts := []string{
		"S->aSb|K;K->cK|", "S -> aSb | K, K -> cK | ε", "S -> aSb | K K -> cK | ε", "S → aSb, S → K, K → cK, K → ε.",
		"S -> aSb | K and K -> cK | ε", "S = aSb | K; K = cK | ε", "S -> aSb | K. K -> cK | ε.",
		"S -> aSb\n  | K\nK -> cK |\n  ε", "S -> aSb\n  -> K\nK -> cK\n  -> ε", "S ->\n  | aSb\n  | K\nK ->\n  cK | ε",
		"S\n  : aSb\n  | K\n  ;\nK\n  : cK\n  | %empty\n  ;", "S\n  -> aSb\n  | K\nK\n  -> cK | ε",
		"S -> {aSb, K}\nK -> (cK | ε)", "S -> aSb || K\nK -> cK || ε", "S -> a·S·b | K\nK -> c∘K | ε",
		"<S> ::= 'a' <S> \"b\" | <K>;\n<K> ::= “c” <K> | ‘’;", "⟨S⟩ → a⟨S⟩b | ⟨K⟩\n⟨K⟩ → c⟨K⟩ | ⟨empty⟩",
		"S = \"a\", S, \"b\" | K ;\nK = \"c\", K | \"\" ;",
		"G = ({S,K}, {a,b,c}, P, S)\nP = {S -> aSb | K,\n K -> cK | ε}", "G = ({S, K}, {a, b, c}, {S → aSb | K, K → cK | ε}, S)",
		"G = (V, Σ, S, P) where V = {S, K}, Σ = {a, b, c} and P = {S -> aSb | K, K -> cK | ε}",
		"G := <{K,S},{a,b,c},S,{\nK -> cK | ε,\nS -> aSb | K\n}>", "G = (N, T, P, S)\nN = {S, K}\nT = {a, b, c}\nP:\nK -> cK | ε\nS -> aSb | K",
		"Sei G = ({S,K},{a,b,c},P,S) mit P = { S -> aSb | K ; K -> cK | ε }.", "{ S -> aSb | K, K -> cK | ε }",
		"G = (\n  {S, K},\n  {a, b, c},\n  {\n    S -> aSb | K,\n    K -> cK | ε\n  },\n  S\n)",
		`$P = \{ S \to aSb \mid K,\; K \to cK \mid \varepsilon \}$`, `\[ S \rightarrow a\,S\,b \;|\; K \\ K \rightarrow \mathtt{c}K ~|~ \epsilon \]`,
		"\\begin{eqnarray*}\nS &\\to& aSb \\\\\n &\\mid& K \\\\\nK &\\to& cK \\mid \\lambda\n\\end{eqnarray*}",
		"$$\nS \\to aSb \\mid K\n$$\n$$K \\to cK \\mid \\epsilon$$", "S $\\to$ aSb $|$ K\nK $\\to$ cK $|$ $\\epsilon$",
		"<ul><li><b>S</b>&nbsp;&rarr; aSb | K</li><li>K &#8594; cK | <i>&lambda;</i></li></ul>",
		"* **S** -> a**S**b \\| K\n* __K__ -> cK | _e_", "a) S -> aSb\nb) S -> K\n(iii) K -> cK\n4.K -> ε", "R1: S -> aSb | K\nR2: K -> cK | ε",
		"S -> aSb | K   (1)\nK -> cK | ε   (2)", "[1] S -> aSb | K\n[2] K -> cK | ε", "• S \uf0e0 aSb | K\n• K \uf0e0 cK | \uf065",
		"\"S -> aSb | K\",\n\"K -> cK | ε\"", "\"S -> aSb | K\nK -> cK | ε\"", `S -> aSb | K\nK -> cK | ε`, "[S -> aSb | K, K -> cK | ε]",
		"# my grammar\nS -> aSb | K # outer\nK -> cK | ε % inner", "/* a^n c^m b^n */\nS -> aSb | K -- the pairs\nK -> cK | ε (* rest *)",
		"S -> aSb | K (start symbol)\nK -> cK | ε   (any number of c)", "S -> aSb | K ; makes the pairs\nK -> cK | ε <- middle part",
		"S -> aSb | K   generates the pairs\nK -> cK | ε, where ε is the empty word", "S -> aSb | K\nK -> cK | ε (leeres Wort)",
		"Here is my grammar:\n\n" + plain + "\n\nThe rule S -> aSb adds one a and one b.", "The grammar is S -> aSb | K\nwith K -> cK | ε",
		"Meine Lösung: " + plain + "\nS erzeugt die Paare, K die Mitte.", plain + "\nExample: S -> ab", plain + "\nS => aSb => aKb => ab",
		plain + "\nS =>* aacbb", plain + "\nK: any number of c\nS: a^n c^m b^n", "L = {a^n c^m b^n | n, m >= 0}\n" + plain,
		plain + "\nL(G) = { a^n c^m b^n | n ≥ 0 }", "First I removed S -> ε.\n" + plain, "Aufgabe 2b\n" + plain, "CFG\n" + plain + "\nq.e.d.",
		plain + "\nIdea -> first the pairs then the middle", "K -> cK | ε\nS -> aSb | K\nThe start symbol is S.", "K -> cK | ε\nS -> aSb | K\nS ist das Startsymbol",
		"Start symbol = S\nK -> cK | ε\nS -> aSb | K", "start S\nK -> cK | ε\nS -> aSb | K", "K -> cK | ε\nS -> aSb | K (Startsymbol)",
		"start: S; K -> cK | ε; S -> aSb | K", "Variables: S, K\nTerminals: a, b, c\nStart variable: S\nRules:\n" + plain,
		"P = {(S, aSb), (S, K),\n(K, cK), (K, ε)}", "P = {(S -> aSb | K), (K -> cK | ε)}", "P = [S -> aSb | K,\nK -> cK | ε]",
		"P = {S -> aSb | K} ∪ {K -> cK | ε}", "„S → aSb | K“, „K → cK | ε“", "S -> aSb | K | K -> cK | ε", "S -> aSb | K / K -> cK | ε",
		"| S -> aSb \\| K |\n| K -> cK \\| ε |", "I. S -> aSb | K\nII. K -> cK | ε", "1. S -> aSb | K 2. K -> cK | ε", "-S -> aSb | K\no K -> cK | ε",
		"→ " + plain, "S -> aSb \\\n | K\nK -> cK,\n  ε", "S -> aSb\n or K\nK -> cK; K -> ;", "S: [aSb, K]\nK: [cK]\nK: [\"\"]",
		"S -> aSb | K -- a^n K b^n\nK -> cK | ε ; c^m", "S -> aSb | K (S -> ε would do too)\nK -> cK | ε (c*)", "S -> aSb | K\nK -> cK | e\ne = ε",
		plain + "\nS -> a K -> a c K", "S -> aSb | K, for example S => ab\nK -> cK | ε", plain + "\n(S -> ε is not needed)",
		"Ｓ －＞ ａＳｂ ｜ Ｋ\n𝐾 → 𝑐𝐾 | 𝜆", "S -> аSb | K\nK -> сK | ε", "S\t->\taSb\t|\tK\r\nK\t->\tcK\t|\tε\r\n",
	}
	for _, arrow := range []string{"→", "-->", "—>", "- >", "=>", "⇒", "⟹", "::=", ":=", "=", ":", "➔", "🡪", "à", `\to`, "&rarr;", "➡️", ">", ">>", "-", "-&amp;gt;"} {
		texts = append(texts, strings.ReplaceAll(plain, "->", arrow))
	}
	for _, bar := range []string{"/", ",", ";", "∣", "¦", "│", "｜", "or", "oder", "+", "I", `\mid`} {
		texts = append(texts, strings.ReplaceAll(plain, "|", bar))
	}
	for _, empty := range strings.Split(`λ,Λ,ϵ,ɛ,є,eps,EPS,Epsilon,lambda,e,E,^,_,€,∈,#,$,null,NULL,nil,empty,leer,"",'',"ε",(),{ε},(ε),(leer),<empty string>," ",empty string,leeres Wort,\varepsilon,\\epsilon,&epsilon;,`, ",") {
		texts = append(texts, strings.ReplaceAll(plain, "ε", empty))
	}
	for _, text := range texts {
		assertFirstReading(t, "S: a S b | K; K: c K | ε", text, answerOver("abc"))
	}
}

func TestNamesOfNonterminals(t *testing.T) {
	for text, want := range map[string]string{
		"S -> A1A2\nA1 -> a\nA2 -> b":                              "S: A1 A2; A1: a; A2: b",
		"S -> A<sub>1</sub>A₁A_{1}A_1A1\nA_1 -> a":                 "S: A_1 A_1 A_1 A_1 A_1; A_1: a",
		"S -> A_{10}A_1b\nA₁₀ -> a\nA₁ -> b":                       "S: A_10 A_1 b; A_10: a; A_1: b",
		"S -> S’S''S^{\\prime}\nS' -> a\nS″ -> b":                  "S: S' S'' S'; S': a; S'': b",
		"S -> aS\"\nS\" -> b":                                      "S: a S''; S'': b",
		"S -> X_aX_{b}Xa\nX_a -> a\nX_b -> b":                      "S: X_a X_b X_a; X_a: a; X_b: b",
		"S -> CaCb\nCa -> a\nCb -> b":                              "S: Ca Cb; Ca: a; Cb: b",
		"S -> X_(X_|X_,\nX_( -> a\nX_| -> b\nX_, -> b":             "S: X_( X_| X_,; X_(: a; X_|: b; X_,: b",
		"S -> [p, A, q]\n[p,A,q] -> a[p,A,q][q,A,q] | b":           "S: [p,A,q]; [p,A,q]: a [p,A,q] [q,A,q] | b",
		"S -> [q_0,#,q_1]\n[q0, #, q1] -> a":                       "S: [q0,#,q1]; [q0,#,q1]: a",
		"S -> A_{p,q}b\nA_{p, q} -> a":                             "S: A_{p,q} b; A_{p,q}: a",
		"S -> (p,A,q)\n(p,A,q) -> a":                               "S: (p,A,q); (p,A,q): a",
		"s -> asb | t\nt -> ε":                                     "s: a s b | t; t: ε",
		"start -> a ifPart\nifPart -> b | tail-end\ntail-end -> a": "start: a ifPart; ifPart: b | tail-end; tail-end: a",
		"<my word> ::= a<my  word> | <b>\n<b> ::= b":               "my word: a my word | b; b: b",
		"Start = Left Right\nLeft = a\nRight = b":                  "Start: Left Right; Left: a; Right: b",
		"Anfang -> aÄb\nÄ -> ε":                                    "Anfang: a Ä b; Ä: ε",
		"S -> ABC\nA -> a\nAB -> b\nBC -> b":                       "S: A BC; A: a; AB: b; BC: b",
		"S -> a Tail | A1 | B'":                                    "S: a Tail | A1 | B'",
		"S -> aE | E":                                              "S: a E | E",
		"S -> a^2Sb^{3} | (ab)^2":                                  "S: a a S b b b | a b a b",
		"V = {S, T}\nT = {a, b}\nS = aT\nT = b | Null":             "S: a T; T: b | ε",
		"G = ({P,S}, {a,b}, P, S)\nP -> a\nS -> Pb":                "S: P b; P: a",
		"G = ({A,R}, {a,b}, R, A)\nR -> a\nA -> Rb":                "A: R b; R: a",
		"S: X\nA -> a\nX -> Ab":                                    "X: A b; A: a",
		"start: S":                                                 "S: ",
		"P = {}":                                                   "S: ",
		"G = ({X}, {a}, ∅, X)":                                     "X: ",
		"S -> ∅":                                                   "S: ",
	} {
		assertFirstReading(t, want, text, answerOver("ab"))
	}
}

func TestLettersAreNeverPunctuation(t *testing.T) {
	for _, c := range []struct{ letters, text, want string }{
		{"de", "S -> dS | e", "S: d S | e"},
		{"a/", "S -> S/S | a // division", "S: S / S | a"},
		{"a,", "S -> a,S | a,\nS -> ,", "S: a , S | a , | ,"},
		{"a,", "P = {S -> a,S,\nS -> a}", "S: a , S | a"},
		{"a;", "S -> a;S | a; S -> ;", "S: a ; S | a | ;"},
		{"a#", "S -> a # S | # a", "S: a # S | # a"},
		{"a.", "S -> a.S | a.", "S: a . S | a ."},
		{"a*()|", "R -> R|R | R* | (R) | *a*", "R: R | R | R * | ( R ) | * a *"},
		{"{}", "S = {S}\nS = SS | ε", "S: { S } | S S | ε"},
		{"{}", "P = { S -> {S}S | ε }", "S: { S } S | ε"},
		{"()", "S -> (S) (S) | ()", "S: ( S ) ( S ) | ( )"},
		{"<>", "S -> <S>S | ε", "S: < S > S | ε"},
		{"$^_", "S -> $S$ | ^ | _", "S: $ S $ | ^ | _"},
		{"p->", "F -> F->F | p", "F: F - > F | p"},
		{"a=", "S -> S=S | a", "S: S = S | a"},
		{"A B", "S -> ASB | ε", "S: A S B | ε"},
		{"id + x", "E -> E+id | E×E | id", "E: E + id | E x E | id"},
		{"0123", "D -> 0 | 1 | … | 3", "D: 0 | 1 | 2 | 3"},
		{"if then x", "S -> if x then S else S | x", "S: if x then S else S | x"},
		{"a+", "E -> E/E\nE -> a", "E: E / E | a"},
		{"a*", "E -> E + E\nE -> a", "E: E + E | a"},
	} {
		assertFirstReading(t, c.want, c.text, answerOver(c.letters))
	}
}

func TestAnAuthorsPunctuationIsLetters(t *testing.T) {
	for text, want := range map[string]string{
		"S -> {S}S | ,S | #S | ε":                     "S: { S } S | , S | # S | ε",
		"O -> + | - | * | /":                          "O: + | - | * | /",
		"O -> +|-|*|/|^|_|$":                          "O: + | - | * | / | ^ | _ | $",
		"S -> (S) | [S] | <S> | {} | eps":             "S: ( S ) | [ S ] | < S > | { } | ε",
		"S -> a, S. | a;\nS -> S^2":                   "S: a , S . | a ; | S ^ 2",
		"S -> 0S1 | lambda  # matching pairs":         "S: 0 S 1 | ε",
		"S -> E E1\nE -> a\nE_1 -> b":                 "S: E E_1; E: a; E_1: b",
		"S_1 -> S\nS -> 0S1 | λ":                      "S_1: S; S: 0 S 1 | ε",
		`S -> "if" S | 'fi' | "ε" | id`:               "S: if S | fi | ε | i d",
		"Σ = {id, +}\nE -> E+id | id":                 "E: E + id | id",
		"G = ({A,S},{a},P,S)\nP = {A -> a,\nS -> AA}": "S: A A; A: a",
		"A -> a\nS -> AA":                             "A: a; S: A A",
		"expr -> expr + term | term\nterm -> x":       "expr: expr + term | term; term: x",
	} {
		assertFirstReading(t, want, text, Context{Author: true})
		readings, _ := ReadGrammar(text, Context{Author: true})
		assert.Len(t, readings, 1, text)
	}
}

func TestSeveralReadings(t *testing.T) {
	given := answerOver("01")
	given.Given = fixture.Grammar("E -> 0")
	for text, want := range map[string][]string{
		"S -> 0S1 | S1 S1\nS1 -> 1": {"S: 0 S1 | S1 S1; S1: 1", "S: 0 S 1 | S1 S1; S1: 1"},
		"S -> 0S1 | S1\nS1 -> 1":    {"S: 0 S1 | S1; S1: 1", "S: 0 S 1 | S 1; S1: 1", "S: 0 S 1 | S1; S1: 1", "S: 0 S1 | S 1; S1: 1"},
		"S -> 0S1 | S_1\nS_1 -> 1":  {"S: 0 S 1 | S_1; S_1: 1", "S: 0 S_1 | S_1; S_1: 1"},
		"S -> 0 || 1":               {"S: 0 | 1", "S: 0 | ε | 1"},
		"A -> 0\nS -> 1":            {"A: 0; S: 1", "S: 1; A: 0"},
		"A -> 0\nE -> 1":            {"A: 0; E: 1", "E: 1; A: 0"},
		"A -> 0S\nS -> 1A":          {"A: 0 S; S: 1 A", "S: 1 A; A: 0 S"},
		"A -> 0\nZ -> 1A":           {"A: 0; Z: 1 A", "Z: 1 A; A: 0"},
		"A -> 0S\nS -> 1":           {"A: 0 S; S: 1"},
		"A -> 0E\nE -> 1A":          {"A: 0 E; E: 1 A"},
		"A -> 0\nY -> AZ\nZ -> Y":   {"A: 0; Y: A Z; Z: Y"},
		"start: A\nA -> 0\nS -> 1A": {"A: 0; S: 1 A"},
	} {
		readings, err := ReadGrammar(text, given)
		require.NoError(t, err, text)
		var got []string
		for i, r := range readings {
			got = append(got, spelledOut(r.Value))
			assert.True(t, i == 0 || len(r.Notes) > 0, "reading %d of %q has no note", i, text)
		}
		assert.Equal(t, want, got, text)
	}
	readings, err := ReadGrammar("S1 -> 1\nS -> "+strings.Repeat("0S1", 40), given)
	require.NoError(t, err)
	assert.Len(t, readings, 8)
}

func TestGrammarNotes(t *testing.T) {
	for text, want := range map[string]string{
		"S -> aA":                       "no-rule 1",
		"start: X\nS -> a":              "no-rule 1",
		"S -> a\nS -> z":                "foreign-terminal 2",
		"S -> a*":                       "foreign-terminal 1",
		"S -> a | e":                    "empty-word-assumed 1",
		"S -> a | ∅":                    "empty-set 1",
		"S -> a\nThat should do":        "line-skipped 2",
		"S -> a\n// S -> b":             "line-skipped 2",
		"S -> a\nI dropped S -> b":      "line-skipped 2",
		"S -> a (this ends the word)":   "remark-skipped 1",
		"Rules:\nS -> a // a comment\n": "",
	} {
		readings, err := ReadGrammar(text, answerOver("ab"))
		require.NoError(t, err, text)
		var got []string
		for _, note := range readings[0].Notes {
			got = append(got, fmt.Sprint(note.Code, " ", note.Line))
		}
		assert.Equal(t, want, strings.Join(got, ", "), text)
	}
	readings, err := ReadGrammar("S -> e | while S", Context{Author: true})
	require.NoError(t, err)
	assert.Equal(t, []string{"lone-e", "split-word"}, noteCodesOf(readings[0].Notes))
}

func TestBrokenRulesAreErrors(t *testing.T) {
	for line, code := range map[string]string{
		"K bK | ε": "no-arrow", "K bK": "no-arrow", "K - bK": "no-arrow", "K > b": "no-arrow", "K <- bK": "no-arrow", "K b": "no-arrow",
		"aSb": "no-arrow", "ε": "no-arrow", "K ↝ bK": "no-arrow", "K bK | e": "no-arrow", "Tail b Tail | ε": "no-arrow",
		"aK -> b": "bad-head", "a -> b": "bad-head", "ab -> ba": "bad-head", "S K -> b": "bad-head", "a K -> b": "bad-head",
		"ε -> b": "bad-head", "S, K -> b": "bad-head", "aK = b | ε": "bad-head", "K -> bK -> b": "two-arrows",
		"S -> bK -> b | a": "two-arrows",
	} {
		text := "S -> aK | a Tail\n" + line
		_, err := ReadGrammar(text, answerOver("ab"))
		assertFault(t, err, code, 2, text)
	}
	for _, text := range []string{"No idea, sorry.", "a^n b^n", "?", "G = (V, Σ, P, S)"} {
		_, err := ReadGrammar(text, answerOver("ab"))
		assertFault(t, err, "no-rules", 1, text)
	}
	_, err := ReadGrammar("S -> a\n- **aS** -> b", answerOver("ab"))
	var fault *Error
	require.ErrorAs(t, err, &fault)
	assert.Equal(t, 5, fault.Column)
	assert.Contains(t, fault.Message.String(), "aS is not a single nonterminal")
}

func TestRulesKeepTheirLines(t *testing.T) {
	readings, err := ReadGrammar("```\nS -> a\n\n  | b<br>S -> ab\n```", answerOver("ab"))
	require.NoError(t, err)
	var lines []int
	for _, r := range readings[0].Value.Rules {
		lines = append(lines, r.Line)
	}
	assert.Equal(t, []int{2, 4, 4}, lines)
}

func TestGrammarLimits(t *testing.T) {
	for text, line := range map[string]int{
		"S -> a^999999999": 1, "S -> a^99999999999999999999": 1, "S -> ((a^100)^100)^100": 1, "S -> " + strings.Repeat("a", 10_001): 1,
		strings.Repeat("S -> a\n", 20_001): 20_001, strings.Repeat("S -> a^9999\n", 21): 21, strings.Repeat(" ", maxTextBytes+1): 0,
	} {
		_, err := ReadGrammar(text, answerOver("ab"))
		assertFault(t, err, "too-large", line, text[:min(len(text), 40)])
	}
}

func BenchmarkReadGrammar(b *testing.B) {
	c := answerOver("abc")
	for _, text := range []string{
		"S -> TU\nT -> aTb | ε\nU -> cU | ε",
		"G = ({S,X_1}, {a,b,c}, P, S) with\n- `S → aSb | X₁`\n- `X₁ → cX₁ | eps` // the middle",
	} {
		b.Run(fmt.Sprint(len(text), "B"), func(b *testing.B) {
			for b.Loop() {
				if _, err := ReadGrammar(text, c); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}

func TestALineMayBeWrappedBetweenHeadAndArrow(t *testing.T) {
	readings, err := ReadGrammar("S -> AB; A -> a; B\n  -> b\n  -> c", Context{Alphabet: grammar.NewAlphabet("a", "b", "c")})
	require.NoError(t, err)
	assert.Equal(t, "S -> AB\nA -> a\nB -> b | c", FormatGrammar(readings[0].Value))
}

func TestAnEpsilonFromAnotherCodePageIsTheEmptyWord(t *testing.T) {
	for _, garbled := range []string{"å", "ë", "ƒÃ", "¥å"} {
		readings, err := ReadGrammar("S -> aS | "+garbled, Context{Alphabet: grammar.NewAlphabet("a")})
		require.NoError(t, err)
		assert.Equal(t, "S -> aS | ε", FormatGrammar(readings[0].Value), garbled)
	}
}
