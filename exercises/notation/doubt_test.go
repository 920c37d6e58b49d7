package notation

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"grade/internal/fixture"
)

// The tests here come in pairs: a loose spelling that is read, and its neighbours that must not be.

func TestAStudentsOwnEmptyWord(t *testing.T) {
	for _, empty := range strings.Fields("epsilion Eplison lambada empty_string LeeresWort е з [] <> ⊥ ∧ ! *") {
		readings, err := ReadGrammar("S -> aSb | "+empty, answerOver("ab"))
		require.NoError(t, err, empty)
		assert.Equal(t, "S: a S b | ε", spelledOut(readings[0].Value), empty)
		assert.Contains(t, noteCodesOf(readings[0].Notes), "empty-word-assumed", empty)
	}
	for _, c := range []struct{ letters, text, want string }{
		{"ab", "S -> aSb | x\nx = empty word", "S: a S b | ε"},
		{"ab", "S -> aSb | L\nL ist das leere Wort", "S: a S b | ε"},
		{"ab", "S ? aSb | ?", "S: a S b | ε"},
		{"ab", "S -> aSb | ?", "S: a S b | ?"},
		{"ab", "S -> aSb | ...", "S: a S b | . . ."},
		{"ab", "S -> aSb | c", "S: a S b | c"},
		{"ab", "S -> a!S | !", "S: a ! S | !"},
		{"ab", "S -> aSb | ! | ε", "S: a S b | ! | ε"},
		{"a+", "S -> a | +\nS -> *", "S: a | + | *"},
		{"de", "S -> dS | е", "S: d S | e"},
		{"[]", "S -> [S] | []", "S: [ S ] | [ ]"},
	} {
		assertFirstReading(t, c.want, c.text, answerOver(c.letters))
	}
}

func TestLayoutsOfRules(t *testing.T) {
	for _, text := range []string{
		"| Variable | Rules |\n|---|---|\n| S | aSb \\| K |\n| K | b |", "| S | -> | aSb |\n| S | -> | K |\n| K | -> | b |",
		"S:\n  - aSb\n  - K\nK:\n  - b", "S ->\n  aSb\n  K\nK ->\n  b", "S <- aSb | K\nK ← b", "~~S -> aS~~\nS -> aSb | K ✓\nK -> b",
		"S -> aSb\nK -> b\nand also S -> K", "S -> aSb\nK -> b\nS: K", "S -> aSb | К\nK -> b", "S -> 'a'S'b' | K\nK -> 'b'",
		"Die Grammatik lautet S -> aSb | K, wobei das die Startregel ist\nK -> b", "S -> aSb - adds a letter\nS -> K\nK -> b",
		"First try:\nS -> aS\n## Result\nS -> aSb | K\nK -> b", "S -> aSb | K\nK -> b\nSome words:\nabb",
	} {
		assertFirstReading(t, "S: a S b | K; K: b", text, answerOver("ab"))
	}
	for _, c := range []struct{ letters, text, want string }{
		{"()", `S -> \(S\) (1)` + "\nS -> ε (balanced)", "S: ( S ) | ε"},
		{"a|", `R -> R"|"R|a`, "R: R | R | a"},
		{"id +", "E -> ID + <id>", "E: id + id"},
		{"01", "S -> 0 | (10)", "S: 0 | ( 1 0 )"},
	} {
		assertFirstReading(t, c.want, c.text, answerOver(c.letters))
	}
	for _, line := range []string{"|---|---|", "S <- d", "S ← a", "ba"} {
		_, err := ReadGrammar("S -> aSb | ε\n"+line, answerOver("ab"))
		assertFault(t, err, "no-arrow", 2, line)
	}
}

func TestATableUnderTheRulesGivesNoAlternatives(t *testing.T) {
	_, err := ReadGrammar("S -> aSb | ε\n\n| n | word |\n|---|---|\n| 1 | ab |", answerOver("ab"))
	assertFault(t, err, "no-arrow", 4, "table")
}

func TestRulesAboveAResultStayASecondReading(t *testing.T) {
	readings, err := ReadGrammar("A -> a\nErgebnis:\nS -> AA", answerOver("a"))
	require.NoError(t, err)
	assert.Contains(t, noteCodesOf(readings[0].Notes), "line-skipped")
	assert.Len(t, readings[0].Value.Rules, 1)
	assert.Len(t, readings[len(readings)-1].Value.Rules, 2)
}

func TestShortVerdicts(t *testing.T) {
	for text, want := range map[string]bool{
		"It is.": true, "It isn't.": false, "no # loop": false, "[ ] yes [x] no": false, "ja ☒ nein ☐": true, "~~yes~~ no": false,
		"w !∈ L": false, "w ∈/ L": false, "Liegt nicht drin": false, "Yes. Actually this was easy.": true,
	} {
		got, err := ReadYesNo(text, Member)
		assert.NoError(t, err, text)
		assert.Equal(t, want, got, text)
	}
	for _, text := range []string{"yes\nEdit: no", "finite... no wait, infinite", "Infinite: no", "[x] yes [x] no", "[ ] yes [ ] no", "It is, however, unclear"} {
		_, err := ReadYesNo(text, Finite)
		assert.Error(t, err, text)
	}
	for _, text := range []string{"more than 9", "ca. 9", "9, no wait 8"} {
		_, err := ReadNumber(text)
		assertFault(t, err, "not-a-number", 1, text)
	}
	for _, text := range []string{"1: true\n2: false\n3: true", "a ja, b nein, c ja", "1, 3 # easy"} {
		chosen, err := ReadChoices(text, []string{"union", "complement", "star"})
		assert.NoError(t, err, text)
		assert.Equal(t, []int{1, 3}, chosen, text)
	}
}

func TestNothingIsDroppedFromAList(t *testing.T) {
	for _, text := range []string{"ab (n=1), aabb (n=2)", "ab ∈ L, aabb ∈ L(G)", "ab (the shortest), aabb"} {
		words, err := ReadWords(text, answerOver("ab"))
		assert.NoError(t, err, text)
		assert.Equal(t, "[a b a a b b]", fmt.Sprint(words.Value), text)
	}
	words, err := ReadWords("ab\nThat was easy.", answerOver("ab"))
	require.NoError(t, err)
	assert.Equal(t, []string{"line-skipped"}, noteCodesOf(words.Notes))
	_, err = ReadWords("ab\nand maybe ba too", answerOver("ab"))
	assertFault(t, err, "not-a-word", 2, "afterthought")
}

func TestSetsAndWhatIsSaidAroundThem(t *testing.T) {
	c := answerAbout("S -> AB; A -> a; B -> b")
	for text, want := range map[string]string{
		"{s, a}": "[S A] [symbols-assumed]", "{a, b}": "[a b] []", "{S, a}": "[S a] []", "{S, А}": "[S A] []",
		"S, A\nB is useless": "[S A] [line-skipped]", "useful: {S, A}, not useful: {B}": "[S A] [line-skipped]",
		"Erzeugend: S, A\nNicht erzeugend: B": "[S A] [line-skipped]", "S: yes\nA: yes\nB: no": "[S A] []",
		"S is useful\nA is useful": "[S A] []", "Useful non-terminals: S, A": "[S A] []", "A but not B: {A}": "[A] []",
		"The useful non-terminals are S, A": "[S A] []",
		"There are none.":                   "[] []", "keine löschbaren Symbole": "[] []",
	} {
		symbols, err := ReadSymbols(text, c)
		assert.NoError(t, err, text)
		assert.Equal(t, want, fmt.Sprint(symbols.Value, noteCodesOf(symbols.Notes)), text)
	}
	for text, code := range map[string]string{"not useful: S": "no-set", `V \ {S}`: "no-set", "no idea": "no-set", "S, A (and B)": "several-sets"} {
		_, err := ReadSymbols(text, c)
		assertFault(t, err, code, 1, text)
	}
}

func TestATableInSmallLetters(t *testing.T) {
	c := answerAbout("S -> AB; A -> a; B -> b")
	tables, err := ReadCYK("a b\n{a} {b}\n{s}", fixture.Word("ab"), "auto", c)
	require.NoError(t, err)
	assert.Equal(t, "[[[A] [B]] [[S]]]", fmt.Sprint(tables[0].Value.Cells))
	assert.Contains(t, noteCodesOf(tables[0].Notes), "symbols-assumed")
}

func TestADerivationInATable(t *testing.T) {
	reading, err := ReadDerivation("| step | form | rule |\n|--|--|--|\n| 0 | S | |\n| 1 | 0S | S -> 0S |\n| 2 | 01 | S -> 1 |", answerAbout("S -> 0S | 1"))
	require.NoError(t, err)
	assert.Equal(t, "S > 0 S > 0 1", derivationText(reading.Value))
}

func TestPartsWithoutLabels(t *testing.T) {
	for _, c := range []struct {
		labels, want string
		texts        []string
	}{
		{"inside outside", "ab, aabb/ba", []string{
			"ab, aabb ∈ L\nba ∉ L(G)", "ab, aabb are in L, but ba is not.", "ba liegt nicht in L; ab, aabb liegen in L",
			"Words in the language: ab, aabb\nWörter, die nicht in L liegen: ba", "insde: ab, aabb\nno: ba",
			"| inside | outside |\n|---|---|\n| ab, aabb | ba |",
		}},
		{"inside outside", "/", []string{"ab ∈ L and perhaps ba", "ab, ba"}},
		{"u v w x y", "a/b/c/d/e", []string{"a|b|c|d|e", "(u,v,w,x,y) = (a, b, c, d, e)", "w = abcde\nu=a, v=b, x=c, y=d, z=e", "z = abcde\nu=a, v=b, w=c, x=d, y=e"}},
		{"first second", "S => a/S => A\n=> a", []string{"There are two derivations:\nS => a\nand\nS => A\n=> a"}},
		{"first second", "/", []string{"S(a)", "S(a)\nS(b)\nS(c)"}},
		{"word pump", "a^n b^n/i = 2.", []string{"Choose z = a^n b^n and pump with i = 2."}},
	} {
		for _, text := range c.texts {
			labels := strings.Fields(c.labels)
			parts, err := ReadParts(text, labels...)
			require.NoError(t, err, text)
			var texts []string
			for _, label := range labels {
				texts = append(texts, parts[label].Text)
			}
			assert.Equal(t, c.want, strings.Join(texts, "/"), text)
		}
	}
}

func TestExponentsLostInPasting(t *testing.T) {
	want, err := ReadSet("{a^n b^n | n >= 1}", answerOver("ab"))
	require.NoError(t, err)
	for _, text := range []string{"{anbn | n >= 1}", "{an bn | n >= 1}", "{a**n b**n | n >= 1}"} {
		readings, err := ReadSetReadings(text, answerOver("ab"))
		require.NoError(t, err, text)
		assert.Equal(t, FormatSet(want), FormatSet(readings[0].Value), text)
		assert.Contains(t, noteCodesOf(readings[0].Notes), "symbols-assumed", text)
	}
	_, err = ReadSetReadings("{anbn | n >= 1}", Context{Alphabet: want.Alphabet(), Author: true})
	assert.Error(t, err)
}

func TestMovesWithSeveralLeftSides(t *testing.T) {
	read := func(text string) string {
		readings, err := ReadPDA(text, answerOver("ab"), "")
		require.NoError(t, err, text)
		return FormatPDA(readings[0].Value)
	}
	want := read("final: q1\nq0, a, Z -> q1, Z\nq0, b, Z -> q1, Z")
	for _, moves := range []string{"q0, a|b, Z -> q1, Z", "q0, {a, b}, Z -> q1, Z", "q0, a or b, Z -> q1, Z", "q0 -> q1: a|b, Z -> Z", "δ(q0,a,Z) = δ(q0,b,Z) = {(q1,Z)}"} {
		assert.Equal(t, want, read("final: q1\n"+moves), moves)
	}
	assert.Equal(t, read("final: q1\nq0, a, Z -> q0, Z\nq0, b, Z -> q1, Z"), read("final: Q1\nQ0, a, Z -> q0, Z\nQ0, b, Z -> q1, Z"))
	assert.Contains(t, read("Q0, ε, Z -> q0, AZ\nq0, a, A -> q0, ε"), "Q0", "a new start state")
	for _, text := range []string{"q0, a|b, a|b -> q0, ε", "q0, a|b, Z -> q0, AZ|BZ", "q0 -> q1: a, Z -> Z; b, Z -> Z\nq1 loops: a, Z -> Z"} {
		_, err := ReadPDA(text, answerOver("ab"), "")
		assertFault(t, err, "syntax", strings.Count(text, "\n")+1, text)
	}
}

func TestRegexWarnsOfALoneE(t *testing.T) {
	for text, want := range map[string][]string{"(a + e)b": {"lone-e"}, "e": {"lone-e"}, "ae + b": nil, "e*": nil, `a + "e"`: nil} {
		assert.Equal(t, want, noteCodesOf(RegexWarnings(text, Context{Author: true})), text)
	}
}
