package notation_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"grade/exercises/notation"
	"grade/internal/fixture"
)

func jflapFile(kind, body string) string {
	return `<?xml version="1.0" encoding="ISO-8859-1" standalone="no"?><!--Created with JFLAP 6.4.--><structure>&#13;` +
		"\n<type>" + kind + "</type>&#13;\n" + body + "</structure>"
}

const jflapStates = `<state id="0" name="s"><x>1.0</x><initial/></state><state id="1" name="s"><final/></state>`

func jflapTransition(labels string) string {
	return "<transition><from>0</from><to>1</to>" + labels + "</transition>"
}

func TestJFLAPPushdownAutomaton(t *testing.T) {
	body := jflapStates + jflapTransition("<read>ab</read><pop>AZ</pop><push>Z0 </push>") + jflapTransition("<read>λ</read><pop/>")
	for _, text := range []string{jflapFile("pda", body), jflapFile("pda", "<automaton>"+body+"</automaton>"), "<structure><type>pda</type>" + body + "</structure>"} {
		reading := plainestPDA(t, text, automataContext("ab"))
		assert.Equal(t, "s [Z] [s_1] final-state: s [a b][A Z] s_1 [Z 0  ]; s [][] s_1 []", showPDA(reading.Value))
		assert.Equal(t, []string{"read-as"}, automatonNoteCodes(reading.Notes))
	}
	assert.Equal(t, fixture.Word("λ"), plainestPDA(t, jflapFile("pda", body), automataContext("abλ")).Value.Moves[1].Read)
}

func TestJFLAPFiniteAutomaton(t *testing.T) {
	body := jflapStates + `<state id="7"><initial/></state>` + jflapTransition("<read>a,b</read>") + jflapTransition("<read>[0-1]</read>")
	reading, err := notation.ReadNFA(jflapFile("fa", body), notation.Context{})
	require.NoError(t, err)
	assert.Equal(t, "q7 [Z] [s_1] final-state: s [a , b][Z] s_1 [Z]; s [0][Z] s_1 [Z]; s [1][Z] s_1 [Z]", showPDA(reading.Value.PDA()))
}

func TestJFLAPGrammar(t *testing.T) {
	text := jflapFile("grammar", "<production><left>A</left><right>A1|</right></production>"+
		"<production><left>S</left><right>Ä&lt;A</right></production><production><left>Ä</left><right/></production>")
	readings, err := notation.ReadGrammar(text, notation.Context{})
	require.NoError(t, err)
	require.Len(t, readings, 2)
	assert.Equal(t, "start: A\nA -> A 1 |\nS -> Ä < A\nÄ -> ε", readings[0].Value.String())
	assert.EqualValues(t, "S", readings[1].Value.Start)

	readings, err = notation.ReadGrammar(text, notation.Context{Author: true})
	require.NoError(t, err)
	require.Len(t, readings, 1)
	assert.Equal(t, []string{"start-assumed"}, automatonNoteCodes(readings[0].Notes))

	_, err = notation.ReadGrammar(jflapFile("grammar", "<production><left>aS</left><right>b</right></production>"), notation.Context{})
	requireAutomatonError(t, err, 3, "not context-free")
}

func TestFaultyJFLAPFiles(t *testing.T) {
	for wording, text := range map[string]string{
		"holds a Turing machine":           jflapFile("turing", ""),
		"of the type lsystem":              jflapFile("lsystem", ""),
		"a finite automaton, but":          jflapFile("fa", jflapStates),
		"JFLAP 8":                          `<?xml version="1.0"?><structure type="grammar"><structure type="rules"/></structure>`,
		"no JFLAP file":                    `<?xml version="1.0"?><svg/>`,
		"no start state":                   jflapFile("pda", `<state id="0"/>`),
		"no id of its own":                 jflapFile("pda", jflapStates+`<state id="1"/>`),
		"a state that the file does not":   jflapFile("pda", `<state id="0"><initial/></state>`+jflapTransition("")),
		"line 3: The JFLAP file is damage": strings.TrimSuffix(jflapFile("pda", jflapStates), "</structure>"),
		"line 1: The JFLAP file is damage": `<?xml version="1.0"?><!DOCTYPE s [<!ENTITY t "pda">]><structure><type>&t;</type></structure>`,
		"nests more than 32":               jflapFile("pda", strings.Repeat("<a>", 100_000)),
	} {
		_, err := notation.ReadPDA(text, notation.Context{}, "")
		assert.ErrorContains(t, err, wording)
	}
}
