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

func answerAbout(rules string) Context {
	g := fixture.Grammar(rules)
	return Context{Alphabet: g.Alphabet(), Given: g}
}

func TestReadWord(t *testing.T) {
	for want, texts := range map[string][]string{
		"a a b": {"aab", "a a b", `"aab"`, "'aab'", "a^2 b", "a²b", "a^{2}b^1a^0", "w = aab", "aab.", "`aab`", "$a^2b$", "{aab}", "aεab", "a·a·b",
			"The word is aab.", "aab, because S => aSb", "aab (the shortest one)", "z.B. aab", "aab ∈ L(G)", "Shortest word:\naab", "aab\nIt is derived in three steps."},
		"a b a b": {"(ab)^2"},
		"a c":     {"ac"},
		"ε":       {"", "ε", "λ", "eps", "e", `""`, "-", "the empty word", "leeres Wort", "w = ε", `$\varepsilon$`},
	} {
		for _, text := range texts {
			word, err := ReadWord(text, answerOver("ab"))
			assert.NoError(t, err, text)
			assert.Equal(t, want, word.String(), text)
		}
	}
	for text, code := range map[string]string{"a^n": "not-a-word", "no idea": "not-a-word", "ab\nba": "not-a-word", "a, b": "not-a-word", "a^999999999": "too-large"} {
		_, err := ReadWord(text, answerOver("ab"))
		assertFault(t, err, code, strings.Count(text, "\n")+1, text)
	}
}

func TestReadWords(t *testing.T) {
	for _, c := range []struct{ letters, text, want string }{
		{"01", "ε, 01, 01", "[ε 0 1 0 1]"}, {"01", "{λ; 0; 11}", "[ε 0 1 1]"}, {"01", "L = {\n0,\n1\n}", "[0 1]"},
		{"01", "- 0\n- 11", "[0 1 1]"}, {"01", `["0", ""]`, "[0 ε]"}, {"01", "0 and the empty word", "[0 ε]"},
		{"01", "The words are 0, 1 and 11.", "[0 1 1 1]"}, {"01", "u = 0, v = 1", "[0 1]"},
		{"01", "ε (empty word), 0", "[ε 0]"}, {"01", "length 0: ε\nlength 1: none\nlength 2: 01", "[ε 0 1]"}, {"01", "none", "[]"}, {"01", "∅", "[]"}, {"01", "{ }", "[]"},
	} {
		words, err := ReadWords(c.text, answerOver(c.letters))
		assert.NoError(t, err, c.text)
		assert.Equal(t, c.want, fmt.Sprint(words.Value), c.text)
	}
	for _, c := range []struct {
		letters, text string
		count         int
	}{
		{"01", "01 10 eps", 3}, {"01", "0^2 1^2", 1}, {"01", "0 1\n1 0", 2}, {"if x", "if x", 1}, {"if x", "if x, x", 2},
		{"a,", "a,a, a", 2}, {"{}", "{}, {{}}", 2}, {"{}", "{ε, {}}", 2}, {"()", "(), (())", 2},
	} {
		words, err := ReadWords(c.text, answerOver(c.letters))
		assert.NoError(t, err, c.text)
		assert.Len(t, words.Value, c.count, c.text)
	}
	_, err := ReadWords("0, 01, ...", answerOver("01"))
	assertFault(t, err, "not-a-word", 1, "dots")
	_, err = ReadWords(strings.Repeat("0^9999,", 200), answerOver("01"))
	assertFault(t, err, "too-large", 1, "powers")
}

func TestReadSets(t *testing.T) {
	c := answerAbout("S -> AB; A -> a; B -> b")
	for want, texts := range map[string][]string{
		"[A B]": {"{A, B}", "A,B", "AB", "A B", "A; B; A", "[A, B]", "N = {A,B}", `$V_{\varepsilon} = \{A, B\}$`, "- A\n- B", "{\n A,\n B\n}", "A and B are nullable.",
			"Erzeugend sind A und B", "nullable: A, B", "{A, B}, because S -> AB", "N0 = {A}\nN1 = {A, B}", "{A, B}\nS is useless", "{A} ∪ {B}"},
		"[S a Z]": {"{S, a, Z}"},
		"[]":      {"{}", "∅", "none", "N = ∅", "keine", "-", `\emptyset`},
	} {
		for _, text := range texts {
			symbols, err := ReadSymbols(text, c)
			assert.NoError(t, err, text)
			assert.Equal(t, want, fmt.Sprint(symbols.Value), text)
		}
	}
	for text, code := range map[string]string{"I could not do this": "no-set", "all except A": "no-set", "{A} or {B}": "several-sets"} {
		_, err := ReadSymbols(text, c)
		assertFault(t, err, code, 1, text)
	}
	for _, text := range []string{
		"{A}\n{A,B}\n{A,B}", "W_0 = {A}\nW_1 = W_0 ∪ {B} = {A, B}\nW_2 = W_1", "Round 1: A\nRound 2: A, B\nRound 3: A, B\nThen nothing changes.",
		"{A} ⊂ {A,B} ⊆ {A,B}", "N0 = {A}, N1 = {A,B}, N2 = N1", "1. A\n2. A B\n3. A B",
		"[[A], [A, B], [A, B]]", "A; A, B; A, B", "| round | set |\n|---|---|\n| 1 | A |\n| 2 | A, B |\n| 3 | A, B |", "M₁ = {A}\nM₂ = {A} ∪ {B}\nM₃ = {A,B} = M₂",
	} {
		rounds, err := ReadSymbolRounds(text, c)
		assert.NoError(t, err, text)
		assert.Equal(t, "[[A] [A B] [A B]]", fmt.Sprint(rounds.Value), text)
	}
	for _, text := range []string{
		"{(S,A), (S,B), (A,B)}", "(S, A)\n(S, B)\n(A, B)", "SA, SB, AB", "S -> A, S -> B, A -> B", "S ⇒* A; S ⇒* B; A ⇒* B", "S -> A | B\nA -> B",
		"S: A, B\nA: B\nB: -", "N(S) = {A, B}\nN(A) = {B}", "E = {<S,A>, <S,B>, <A,B>}", "[[S,A],[S,B],[A,B]]", "S -> {A, B}\nA -> {B}", "{{S,A},{S,B},{A,B}}",
	} {
		pairs, err := ReadPairs(text, c)
		assert.NoError(t, err, text)
		assert.Equal(t, "[{S A} {S B} {A B}]", fmt.Sprint(pairs.Value), text)
	}
	for _, text := range []string{"(S,A), (B)", "(S), (A)", "(S, a)", "(S,A,B)"} {
		_, err := ReadPairs(text, c)
		assertFault(t, err, "not-a-pair", 1, text)
	}
	rounds, err := ReadPairRounds("U1 = {(S,A)}\nU2 = U1 ∪ {(S,B)}", c)
	require.NoError(t, err)
	assert.Equal(t, "[[{S A}] [{S A} {S B}]]", fmt.Sprint(rounds.Value))
}

func derivationText(lines []Line) string {
	var text strings.Builder
	for _, line := range lines {
		text.WriteString(map[bool]string{false: " > ", true: " >* "}[line.Many] + line.Form.String())
	}
	return strings.TrimPrefix(text.String(), " > ")
}

func TestReadDerivation(t *testing.T) {
	for want, texts := range map[string][]string{
		"S > a S b > a b": {
			"S => aSb => ab", "S->aSb->ab", "S ⊢ a S b ⊢ aεb", "S\n=> aSb\n=> ab", "S =>\naSb =>\nab", "S\naSb\nab", "S, aSb, ab", "S => aSb\naSb => ab",
			"1. S\n2. aSb\n3. ab", `$S \Rightarrow_G a\underline{S}b \Rightarrow_{lm} ab$`, "S ⇒₁ aSb ⇒₂ ab", "S =>(1) aSb =>(2) ab", "S => a[S]b => ab.",
			"S => aSb   (S -> aSb)\n  => ab   [S -> ε]", "S => aSb  by S -> aSb\n=> ab  mit Regel 2", "S => aSb | S -> aSb\n=> ab | S -> ε", "S => aSb -> ab",
			"Derivation: S => aSb => ab = w", "We have S => aSb => ab, so ab is in L.", "Leftmost:\nS => aSb => ab\nab ∈ L(G)", "S -> aSb (rule 1) -> ab (rule 2)",
			"S > aSb > ab", "S ⇒G aSb =>lm ab q.e.d.", "S => aSb => aεb => ab", "w = ab\nS => aSb => ab\nSo S =>* ab.",
			"S => a**S**b => ab ✓", "S =1=> aSb =2=> ab", "S -(1)-> aSb -(2)-> ab", `S \xRightarrow{1} aSb \overset{(2)}{\Rightarrow} ab`,
		},
		"S >* a a S b b": {"S =>* aaSbb", "S ⇒^* a²Sb²", "S =>+ aaSbb", "S => ... => aaSbb", "S ⇒^{2} aaSbb", "S =*=> aaSbb", "S →* aaSbb", "S\n…\naaSbb"},
		"S > ε":          {"S => ε", "S => e"},
		"S > S > a Z":    {"S => S => aZ"},
	} {
		for _, text := range texts {
			reading, err := ReadDerivation(text, answerAbout("S -> aSb | ε"))
			assert.NoError(t, err, text)
			assert.Equal(t, want, derivationText(reading.Value), text)
			assert.True(t, IsDerivation(text), text)
		}
	}
	reading, err := ReadDerivation("E =>E*E\n=>* (E) * a (E -> a)", answerAbout("E -> E*E | (E) | a"))
	require.NoError(t, err)
	assert.Equal(t, "E > E * E >* ( E ) * a", derivationText(reading.Value))
	assert.Equal(t, 2, reading.Value[2].Line)
	_, err = ReadDerivation("Sorry, no time.", answerAbout("S -> a"))
	assertFault(t, err, "no-derivation", 1, "prose")
	_, err = ReadDerivation(strings.Repeat("S => ", 6000), answerAbout("S -> a"))
	assertFault(t, err, "too-large", 1, "long")
}

func TestReadTree(t *testing.T) {
	c := answerAbout("S -> aSb | ε")
	for _, text := range []string{
		"S(a S(ε) b)", "S(aS()b)", "S(a, S(eps), b)", "S (a S (e) b).", "S[a S[λ] b]", "[S a [S ε] b]", "(S a (S ε) b)", "[S [a] [S [ε]] [b]]", "S(a S b)",
		`\Tree [.S a [.S $\epsilon$ ] b ]`, "S(\n  a\n  S(ε)\n  b\n)", "[S\n  a\n  [S]\n  b]", "Tree: S(a S(ε) b)", "The tree is\nS(a S(ε) b)\nIts yield is ab.",
		"S\n  a\n  S\n    ε\n  b", "S\n├── a\n├── S\n│   └── ε\n└── b", "- S\n  - a\n  - S\n    - ε\n  - b", `["S", "a", ["S", ""], "b"]`,
	} {
		reading, err := ReadTree(text, c)
		if assert.NoError(t, err, text) {
			assert.Equal(t, "S(a S(ε) b)", FormatTree(reading.Value), text)
		}
		assert.False(t, IsDerivation(text), text)
	}
	for text, want := range map[string]string{
		"E(( E(a) ))": `E("(" E(a) ")")`, "E((E(a)))": `E("(" E(a) ")")`, "[E ( [E a] )]": `E("(" E(a) ")")`, "E(L(() R()))": `E(L("(") R(")"))`,
		"(E ( (E a) ))": `E("(" E(a) ")")`, "E('(' E(a) ')')": `E("(" E(a) ")")`,
	} {
		reading, err := ReadTree(text, answerAbout("E -> (E) | a | LR; L -> (; R -> )"))
		if assert.NoError(t, err, text) {
			assert.Equal(t, want, FormatTree(reading.Value), text)
		}
	}
	for text, code := range map[string]string{
		"S(a S(ε) b": "unbalanced", "S(a) b)": "unbalanced", "S(a]": "unbalanced", "S(a) S(b)": "unbalanced", "ab": "no-tree",
		strings.Repeat("S(", 100_000): "too-large", strings.Repeat("[S ", 2_001): "too-large",
	} {
		_, err := ReadTree(text, c)
		assertFault(t, err, code, 1, text[:min(len(text), 20)])
	}
}

func TestReadYesNo(t *testing.T) {
	for _, c := range []struct {
		question         Question
		yes, no, unclear string
	}{
		{Finite,
			"yes|Ja.|Y|true|**Yes**|Answer: yes|finite|Ja, L ist endlich|L(G) is finite|not infinite|#L# < ∞|finite: yes|I think yes|Yes, there is no cycle|" +
				"Yes because no useful symbol lies on a cycle, or it would be infinite|There is no cycle, so the language is finite|yes (no cycle)|Es gibt endlich viele Wörter|" +
				"No cycle exists, hence finite.|Yes\nL = {a, b}|Yes the graph has no cycle",
			"no|NEIN|n|false|infinite|nicht endlich|It isn't finite|No, because S -> aS is a cycle|No it is infinite|Is L finite? No.|finite = false|" +
				"Since S => aS, L is infinite|Nein, unendlich|no - S is recursive|infinitely many words|Nein, da die Sprache sonst endlich wäre|infinite due to the cycle|G generates infinitely many words|→ nein|no. a, aa, aaa or more",
			"yes or no|yes/no|maybe|probably yes|yes?|yes, no|Yes, L is infinite|No, finite|finite or infinite|I don't know|S -> aS|yes, maybe|yes, not sure|empty|no idea|ja nein"},
		{Empty, "empty|leer|L(G) = ∅|L = {}|Yes, S is not generating|$L(G) = \\emptyset$", "nicht leer|non-empty|nonempty|L(G) ≠ ∅|L != {}|No, ab ∈ L|not empty: ab", "L = {ab}|The set of generating symbols is empty"},
		{Member, "w ∈ L(G)|in L|0011 is in L|accepted|so S is in V[1,5], yes|S ∈ V[1,5] ⇒ w ∈ L(G)|Das Wort liegt in der Sprache|w can be derived|member: yes|ε ∈ L|Yes: S => aSb => ab",
			"w ∉ L|w \\notin L(G)|not in L|rejected|Das Wort ist nicht in L enthalten|w is not a member|No, S is not in the top cell|G does not generate w|w cannot be derived",
			"Yes, w ∉ L|S ∈ V[1,5]"},
		{Disjoint, "disjoint|L ∩ R = ∅|The intersection is empty|ja, disjunkt", "not disjoint|L(M) ∩ L(R) ≠ ∅|they overlap|No, ab is in both", "finite"},
		{Deterministic, "deterministic|It is a DPDA", "not deterministic|non-deterministic|nichtdeterministisch|Nein, der Automat ist nicht deterministisch", "yes, nondeterministic"},
	} {
		for want, texts := range map[string]string{"true": c.yes, "false": c.no, "error": c.unclear} {
			for text := range strings.SplitSeq(texts, "|") {
				yes, err := ReadYesNo(strings.ReplaceAll(text, "#", "|"), c.question)
				got := fmt.Sprint(yes)
				if err != nil {
					got = "error"
				}
				assert.Equal(t, want, got, text)
			}
		}
	}
}

func TestReadNumberAndChoices(t *testing.T) {
	for text, want := range map[string]int64{
		"9": 9, "9.": 9, "9.0": 9, "-3": -3, "9 steps": 9, "2n - 1 = 9": 9, "2*5-1=9 Schritte": 9, "Answer: $9$": 9, "neun": 9, "1,000": 1000,
		"9, because 2*5 - 1": 9, "9 (2n-1)": 9, "9\n4 binary and 5 terminal steps": 9, "9 = 2*5 - 1": 9, "9 (n = 5)": 9,
		"9. A word of length 5 needs that many.": 9, "9, that is 2n-1 for n = 5": 9,
	} {
		n, err := ReadNumber(text)
		assert.NoError(t, err, text)
		assert.Equal(t, want, n, text)
	}
	for _, text := range []string{"9 or 10", "9.5", "2^10", "2n-1", "many", "99999999999999999999", "9?", "8\n9", "9 steps for n = 5", "9, maybe 10", "< 9"} {
		_, err := ReadNumber(text)
		assertFault(t, err, "not-a-number", 1, text)
	}
	options := []string{"union", "intersection", "intersection with a regular language", "Kleene star"}
	for text, want := range map[string]string{
		"1, 4": "[1 4]", "4 1 1": "[1 4]", "{1,4}": "[1 4]", "1 und 4.": "[1 4]", "- 1\n- 4": "[1 4]", "a), D)": "[1 4]", "Union and Kleene star": "[1 4]", "1-3": "[1 2 3]",
		"intersection with a regular language": "[3]", "1. union\n4. Kleene star": "[1 4]", "- [x] union\n- [ ] intersection": "[1]", "none": "[]",
		"1\nReason: 2 fails": "[1]", "Options 1 and 4, because 2 fails": "[1 4]",
	} {
		chosen, err := ReadChoices(text, options)
		assert.NoError(t, err, text)
		assert.Equal(t, want, fmt.Sprint(chosen), text)
	}
	for _, text := range []string{"5", "0", "1 or 2", "not 2", "complement", "1?", "-1"} {
		_, err := ReadChoices(text, options)
		assertFault(t, err, "not-a-choice", 1, text)
	}
}

func TestReadParts(t *testing.T) {
	for _, c := range []struct{ labels, text, want string }{
		{"answer witness", "Answer: no\n\nWITNESS:\n  S => aS", "answer@1=no witness@4=  S => aS"},
		{"answer witness", "No.\n**Zeuge:** $a^2$", "@1=No. witness@2=a^2"},
		{"answer witness", "no, witness: ab", "@1=no witness@1=ab"},
		{"answer witness", "Antwort = nein\nWort: ab", "answer@1=nein witness@2=ab"},
		{"answer witness", "answer: no\nwitness: |\n  word: ab", "answer@1=no witness@3=  word: ab"},
		{"u v w", "u = a, v = b, w = ε", "u@1=a v@1=b w@1=ε"},
		{"u v w", "Let u=a v=, w=b.", "@1=Let u@1=a v@1= w@1=b."},
		{"u v w", "$u = w = \\varepsilon$\n- V: a", "u@1=ε v@2=a w@1=ε"},
		{"u v w", "{u: a, v: b, w: c}", "u@1=a v@1=b w@1=c"},
		{"word pump", "word: w = a^n\npump: i = 0, i = 2", "word@1=w = a^n pump@2=i = 0, i = 2"},
		{"u v w", "u: v=w", "u@1=v=w"},
		{"word pump", "z = a^n\ni = 2", "word@1=a^n pump@2=2"},
		{"inside outside", "In L: a\nnot in L: b", "inside@1=a outside@2=b"},
		{"inside outside", "in L: a; not in L: b", "inside@1=a outside@1=b"},
		{"first second", "Tree 1:\nS(a)\n## Second\nS(b)", "first@2=S(a) second@4=S(b)"},
		{"first second", "1) S => a\n2) S => b", "first@1=S => a second@2=S => b"},
		{"no-epsilon no-unit", "### Step 1: No epsilon\nstart: S\nu: a\n2. no_unit:\nS -> a", "no-epsilon@2=start: S\nu: a no-unit@5=S -> a"},
		{"table member", "{A}\nmember: yes", "@1={A} member@2=yes"},
	} {
		labels := strings.Fields(c.labels)
		parts, err := ReadParts(c.text, labels...)
		assert.NoError(t, err, c.text)
		var got []string
		for _, label := range append([]string{""}, labels...) {
			if part, found := parts[label]; found {
				got = append(got, fmt.Sprint(part.Label, "@", part.Line, "=", part.Text))
			}
		}
		assert.Equal(t, c.want, strings.Join(got, " "), c.text)
	}
	_, err := ReadParts("u: a\nv: b\nU: c", "u", "v")
	assertFault(t, err, "label-twice", 3, "twice")
}

func TestIsBlank(t *testing.T) {
	blanks := []string{"", " \n\u00a0\u200b", "# Write your grammar here\n// S -> a", "first:\nsecond: |", "u =\nno-unit:", "```\n```"}
	for _, layout := range []string{"auto", "bottom-up", "matrix"} {
		blanks = append(blanks, FormatGrid(grammar.Word{"a", "|", "-", "if"}, layout)+"\nmember:")
	}
	for _, text := range blanks {
		assert.True(t, IsBlank(text), text)
	}
	for _, text := range []string{"0", "ε", "S ->", "S =", "u: a", "{} {}\n{}", "-", "#a#", "| A | B |\n|---|---|\n| | |", "|   | a |\n|---|---|\n| 1 | A |"} {
		assert.False(t, IsBlank(text), text)
	}
}
