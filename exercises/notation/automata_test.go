package notation_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"grade/exercises/notation"
	"grade/internal/fixture"
	"grade/solver/automaton"
	"grade/solver/grammar"
)

func automataContext(letters string) notation.Context {
	return notation.Context{Alphabet: grammar.NewAlphabet(fixture.Word(letters)...)}
}

// showMoves prints moves with every symbol apart, independently of the printers under test.
func showMoves(moves []automaton.Move) string {
	var shown []string
	for _, m := range moves {
		shown = append(shown, fmt.Sprintf("%s %v%v %s %v", m.From, []grammar.Terminal(m.Read), m.Pop, m.To, m.Push))
	}
	return strings.Join(shown, "; ")
}

func showPDA(p *automaton.PDA) string {
	return fmt.Sprintf("%s %v %v %s: %s", p.Start, p.Bottom, p.Final, p.Accept, showMoves(p.Moves))
}

func automatonNoteCodes(notes []notation.Note) []string {
	var codes []string
	for _, n := range notes {
		codes = append(codes, n.Code)
	}
	return codes
}

func plainestPDA(t *testing.T, text string, c notation.Context) notation.Reading[*automaton.PDA] {
	t.Helper()
	readings, err := notation.ReadPDA(text, c, "")
	require.NoError(t, err, text)
	return readings[0]
}

const (
	pdaHeader = "start: q0\nbottom: Z\nfinal: q1\n"
	pdaMoves  = "q0, a, Z -> q0, AZ\nq0, b, A -> q1, ε\nq0, b, A -> q0, A\n"
	pdaWanted = "q0 [Z] [q1] final-state: q0 [a][Z] q0 [A Z]; q0 [b][A] q1 []; q0 [b][A] q0 [A]"
)

func TestSpellingsOfMoves(t *testing.T) {
	for name, moves := range map[string]string{
		"plain":           pdaMoves,
		"tight":           "q0,a,Z->q0,AZ\nq0,b,A->q1,eps\nq0,b,A->q0,A",
		"brackets":        "(q0,a,Z) -> (q0,AZ)\n(q0, b, A) → (q1, λ), (q0, A)",
		"bars":            "q0, a, Z => q0, A Z\nq0, b, A => q1, e | q0, A",
		"bars and tabs":   "δ(q0,a,Z)\t=\t(q0,AZ)\nδ(q0,b,A) = (q1,ε) | (q0,A)\nδ(q0,b,A) = (q0,A) | (q1,ε)",
		"function":        "δ(q0, a, Z) = {(q0, AZ)}\nδ(q0, b, A) = {(q1, ε), (q0, A)}\nδ(q1, a, A) = ∅",
		"operations":      "q0, a, Z -> q0, push A\nq0, b, A -> q1, POP\nq0, b, A -> q0, nop",
		"listed stacks":   "(1) δ(q0, a, Z) = (q0, A, Z)\n(2) q0, 'b', 'A' -> q1, []\n[q0, b, A, q0, A]",
		"dots and lists":  "q0, a, Z -> q0, A·Z\nq0, a, Z -> q0, [A, Z]\nq0, b, A -> q1, ε\nq0, b, A -> q0, [A]",
		"function's name": "delta(q0,a,Z) = (q0,AZ)\nd(q0,b,A) := { (q1,epsilon) }\nΔ (q0,b,A) -> (q0,A)",
		"member":          "δ(q0,a,Z) ∋ (q0,AZ)\n(q1,ε) ∈ δ(q0,b,A)\n(q0,A) in delta(q0,b,A)",
		"one line":        "δ(q0,a,Z) = {(q0,AZ)}, δ(q0,b,A) = {(q1,ε)}; q0,b,A -> q0,A.",
		"continued":       "δ(q0,a,Z) =\n  {(q0,AZ)}\nδ(q0,b,A) = {(q1,ε),\n (q0,A)\n}",
		"five-tuples":     "Δ = {(q0,a,Z,q0,AZ),\n (q0,b,A,q1,ε), (q0,b,A,q0,A)}",
		"state last":      "(q0,a,Z,AZ,q0)\n(q0,b,A,ε,q1)\n(q0,b,A,A,q0)",
		"pop first":       "δ(q0,Z,a) = (q0,AZ)\nδ(q0,A,b) = {(q1,ε), (q0,A)}",
		"pairs of tuples": "Übergänge:\n((q0,a,Z),(q0,AZ)),\n((q0,b,A),(q1,ε)), ((q0,b,A),(q0,A))",
		"bare five":       "q0, a, Z, q0, AZ\nq0;b;A;q1;ε\nq0 b A q0 A",
		"spaces":          "q0 a Z -> q0 AZ\nq0 b A -> q1, ε\nq_0bA → q_0A",
		"edges":           "q0 -> q0: a, Z -> AZ\nq0 -> q1: b, A -> ε\nq0 -> q0 : b,A->A",
		"slashes":         "q0 -> q0: a, Z / AZ\nq0 -> q1 b,A/ε\nq0 -> q0 [b, A / A]",
		"semicolons":      "q0 -> q0: a; Z; AZ\nq0 -> q1: b, A ; λ\nq0 to q0 on (b, A, A)",
		"labels below":    "q0 -> q0:\n  a, Z / AZ\nq0 -> q1:\n - b, A / ε\nq0 -> q0: b,A/A, a,Z/AZ",
		"inside arrows":   "q0 --a,Z/AZ--> q0\nq0 -(b,A->ε)-> q1\nq0 --[b,A/A; a,Z/AZ]--> q0",
		"by state":        "State q0:\n a, Z -> q0, AZ\n b, A -> q1, ε\nq0: b, A -> q0, A",
		"subscripts":      "δ(q₀, a, Z) = {(q_0, AZ)}\nδ(q_{0}, b, A) = {(q<sub>1</sub>, &epsilon;), (q0, A)}",
		"LaTeX": `\begin{align*}
			\delta(q_0, a, Z) &= \{(q_0, AZ)\} \\
			\delta(q_0, b, A) &= \{(q_1, \varepsilon), (q_0, A)\}
			\end{align*}`,
		"LaTeX arrows": `$q_0 \xrightarrow{a, Z / AZ} q_0$` + "\n" + `$q_0 \xrightarrow{b,A/\epsilon} q_1$` + "\n" + `$(q_0, b, A) \mapsto (q_0, A)$`,
		"list":         "```\n1. q0, a, Z -> q0, AZ\n2) q0, b, A -> q1, _\n- q0, b, A -> q0, A\n```",
		"remarks":      "q0, a, Z -> q0, AZ # a's\nq0, b, A -> q1, ε (pop the marker)\nq0, b, A -> q0, A - nothing happens\n",
		"prose":        "Here is my PDA.\nFirst we push: q0, a, Z -> q0, AZ\nThen δ(q0,b,A) = {(q1,ε),(q0,A)}\nIt reads a, then b, and stops.",
		"example run":  pdaMoves + "(q0, ab, Z) |- (q0, b, AZ) |- (q1, ε, Z)\nδ: Q × Σ × Γ -> P(Q × Γ*)\nδ(q,x,X) = ∅ otherwise",
		"table": `| state | input | pop | next state | push |
			|---|---|---|---|---|
			| q0 | a | Z | q0 | AZ |
			| q0 | b | A | q1 | ε |
			|    | b | A | q0 | A |`,
		"German table":   "Zustand\tKeller\tEingabe\tneuer Keller\tFolgezustand\nq0\tZ\ta\tAZ\tq0\nq0\tA\tb\t\tq1\nq0\tA\tb\tA\tq0",
		"headless table": "q0 | a | Z | q0 | AZ\nq0 | b | A | q1 | ε\nq0 | b | A | q0 | A",
		"numbered table": "| No. | State | Input | Stack symbol | Move(s) |\n|-|-|-|-|-|\n| 1 | q0 | a | Z | (q0, AZ) |\n| 2 | q0 | b | A | (q1, ε), (q0, A) |",
		"matrix":         "$\\delta(q_0, \\cdot, \\cdot)$\t$a$\t$b$\n$Z$\t$\\{(q_0, AZ)\\}$\t$\\emptyset$\n$A$\t$\\emptyset$\t$\\{(q_1, \\varepsilon), (q_0, A)\\}$",
		"matrix by rows": "| δ | a, Z | b, A |\n|---|---|---|\n| q0 | (q0, AZ) | {(q1, ε), (q0, A)} |\n| q1 | - | |",
		"LaTeX table":    "\\begin{tabular}{ccccc}\nfrom & read & pop & to & push \\\\ \\hline\n$q_0$ & a & Z & $q_0$ & AZ \\\\\nq0 & b & A & q1 & $\\varepsilon$ \\\\\nq0 & b & A & q0 & A\n\\end{tabular}",
		"two columns":    "| left side | right side |\n|---|---|\n| δ(q0,a,Z) | (q0,AZ) |\n| δ(q0,b,A) | {(q1,ε), (q0,A)} |",
	} {
		t.Run(name, func(t *testing.T) {
			assert.Equal(t, pdaWanted, showPDA(plainestPDA(t, pdaHeader+moves, automataContext("ab")).Value))
			object, err := notation.Detect(pdaHeader + moves)
			require.NoError(t, err)
			assert.Equal(t, notation.PDAObject, object)
		})
	}
}

func TestSpellingsOfDeclarations(t *testing.T) {
	for _, header := range []string{
		"Start state: q0\nInitial stack symbol: Z\nAccepting states: {q1}",
		"Startzustand: q₀\nKellersymbol: Z\nEndzustände: q1\nAkzeptanz: Endzustand",
		"start = q0, bottom = Z, final = {q1}",
		"START: q0; Stack: Z; accept: q1.",
		"**Start:** q0\n**Bottom:** Z (marks the bottom)\n**Final state(s):** [q1]",
		"Q = {q0, q1}, Start q0, Ende q1\nbottom: Z is the marker",
		"-> q0\n*q1\nbottom: [Z]\nstack: A Z",
		"M = (Q, Σ, Γ, δ, q0, Z, q1)",
		"start: q0\nbottom: Z\naccept: by final state q1",
		"M = (Q, Σ, Γ, δ, s, Z0, F)\nstart: q0\nbottom: Z\nFinal states - q1",
		"start q0\nbottom Z\nfinal q1",
		"start: q0\nbottom: Z\nfinal:\n  - q1\nmoves:",
		"Q = {q0, q1}\nΣ = {a, b}\nΓ = {A, Z}\nq0 = q0\nZ0 = Z\nF = {q1}",
		"Anfangszustand q0, Endzustände F = {q1}\nKellerstartsymbol: Z",
		"M = ({q0,q1}, {a,b}, {A,Z}, δ, q0, Z, {q1})",
		"Sei M = (Q, Σ, Γ, δ, q0, Z, F) mit Q = {q0, q1}, Γ = {A, Z} und F = {q1}",
		"M = (Q, Σ, Γ, ι, ⊥, δ, E), where\nι = q0\n⊥ = Z\nE = {\n q1\n}",
		"P = (\n{q0, q1},\n{a, b},\n{A, Z},\nδ,\nq0,\nZ,\n{q1}\n)",
		`$M = (\{q_0, q_1\}, \{a, b\}, \{A, Z\}, \delta, q_0, Z, \{q_1\})$`,
		"The start state is q0 and the final state is q1. The bottom symbol is Z.",
		"q0 ist der Startzustand, q1 ist Endzustand.\nKellerboden: Z",
	} {
		for _, text := range []string{header + "\n" + pdaMoves, pdaMoves + header} {
			reading := plainestPDA(t, text, automataContext("ab"))
			assert.Equal(t, pdaWanted, showPDA(reading.Value), text)
			assert.NotContains(t, automatonNoteCodes(reading.Notes), "start-assumed", text)
			assert.NotContains(t, automatonNoteCodes(reading.Notes), "bottom-assumed", text)
		}
	}
}

func TestModeOfAcceptance(t *testing.T) {
	for _, c := range []struct {
		text        string
		given, want automaton.Acceptance
	}{
		{"final: q1", "", automaton.FinalState},
		{"", "", automaton.EmptyStack},
		{"F = ∅", "", automaton.EmptyStack},
		{"final: empty stack", automaton.FinalState, automaton.EmptyStack},
		{"final: none", "", automaton.EmptyStack},
		{"M = (Q, Σ, Γ, δ, q0, Z)", "", automaton.EmptyStack},
		{"final: q1", automaton.EmptyStack, automaton.EmptyStack},
		{"final: q1\naccept: final-state", automaton.EmptyStack, automaton.FinalState},
		{"final: q1\naccept: empty stack", "", automaton.EmptyStack},
		{"final: q1\nAkzeptanz: leerer Keller", automaton.FinalState, automaton.EmptyStack},
		{"final: q1\nThe PDA accepts by empty stack.", "", automaton.EmptyStack},
		{"final: q1\nDer Automat akzeptiert mit leerem Keller.", "", automaton.EmptyStack},
		{"final: q1\nWe start with an empty stack.", "", automaton.FinalState},
		{"final: q1\nIt accepts when the stack is empty again.", "", automaton.FinalState},
	} {
		readings, err := notation.ReadPDA(pdaMoves+c.text, automataContext("ab"), c.given)
		require.NoError(t, err, c.text)
		assert.Equal(t, c.want, readings[0].Value.Accept, c.text)
	}
}

func TestNamesInMoves(t *testing.T) {
	for _, c := range []struct{ letters, text, want string }{
		{"ab", "bottom: Z0\nq, a, Z0 -> q, AZ0", "q [a][Z0] q [A Z0]"},
		{"01", "q, 0, Z_0 -> q, 0Z_0\nq, 0, 0 -> q, 00Z₀", "q [0][Z0] q [0 Z0]; q [0][0] q [0 0 Z0]"},
		{"01", "q, ε, S -> q, 0S1S\nq, 1, 1 -> q, ε", "q [][S] q [0 S 1 S]; q [1][1] q []"},
		{"ab", "q, a, AZ -> q, X1X_bA'", "q [a][A Z] q [X1 X_b A']"},
		{"ab", "q, a, [p,A,q] -> q, [p, A, r][r,B,q]", "q [a][[p,A,q]] q [[p,A,r] [r,B,q]]"},
		{"ab", "q, ab, Bottom -> q, A^3Bottom", "q [a b][Bottom] q [A A A Bottom]"},
		{"ab", "Γ = {AB, A, B}\nq, a, AB -> q, A BAB", "q [a][AB] q [A B AB]"},
		{"ab", "q, a, # -> q, A #\nq, b, $ -> q, $", "q [a][#] q [A #]; q [b][$] q [$]"},
		{"ab", "q, a, # -> q, # # keep\nq, b, # -> q, ε # pop", "q [a][#] q [#]; q [b][#] q []"},
		{"ab", "q, ab, a -> q, ε", "q [a b][a] q []"},
		{"a#$", "δ(q, #, Z) = (q, #Z)\nq, $, # -> q, ε", "q [#][Z] q [# Z]; q [$][#] q []"},
		{"id +", "q, id, Expr -> q, Expr + id\nq, ε, term -> q, term+term", "q [id][Expr] q [Expr + id]; q [][term] q [term + term]"},
		{"()", "δ(q, (, Z) = {(q, (Z)}\nδ(q, ), () = {(q, ε), (q, ))}", "q [(][Z] q [( Z]; q [)][(] q []; q [)][(] q [)]"},
		{"()", "q, (, ( -> q, ((\nq -> q: ), ( / ε\n(q, ε, S, q, (S)S)", "q [(][(] q [( (]; q [)][(] q []; q [][S] q [( S ) S]"},
		{"[]", "q, [, Z -> q, [Z\nq, ], [ -> q, ε", "q [[][Z] q [[ Z]; q []][[] q []"},
		{"a,", "q, ,, Z -> q, Z", "q [,][Z] q [Z]"},
		{"ae", "q, e, Z -> q, e", "q [e][Z] q [e]"},
		{"ab", "q, E, Z -> q, E\nq, -, - -> q, Z\nδ(q, , Z) = (p, )", "q [][Z] q []; q [][] q [Z]; q [][Z] p []"},
		{"ab", "(p, q), a, Z -> (p_1,q'), AZ\nδ((p,q),b,A) = {((p,(q,r)), ε)}", "(p,q) [a][Z] (p1,q') [A Z]; (p,q) [b][A] (p,(q,r)) []"},
		{"ab", "start, a, Z -> q-acc, Z\nq+, b, Z -> 1, Z", "start [a][Z] q-acc [Z]; q+ [b][Z] 1 [Z]"},
		{"ab", "q, a, X -> q, AX for all X in {A, Z}", "q [a][A] q [A A]; q [a][Z] q [A Z]"},
		{"ab", "δ(q, x, x) = {(q, ε)} für alle x ∈ Σ", "q [a][a] q []; q [b][b] q []"},
		{"ab", "bottom: Z\nδ(q, x, X) = (p, X), x ∈ {a, ε}, X ∈ Γ", "q [a][Z] p [Z]; q [][Z] p [Z]"},
	} {
		assert.Equal(t, c.want, showMoves(plainestPDA(t, c.text, automataContext(c.letters)).Value.Moves), c.text)
	}
}

func TestAssumptionsAreNoted(t *testing.T) {
	for text, bottom := range map[string]string{
		"p, a, A -> p, AA\np, a, Z -> p, AZ":                   "[Z]",
		"p, a, A -> p, AA\np, a, # -> p, A#":                   "[#]",
		"p, ε, S -> p, aSb\np, a, a -> p, ε":                   "[S]",
		"p, a, ε -> p, A\np, b, A -> q, ε\nq, ε, $ -> f, ε":    "[$]",
		"s, ε, ε -> p, $\np, a, ε -> p, A\np, ε, $ -> f, ε":    "[]",
		"p, ε, S -> p, aZ\np, b, Z -> p, ε\np, a, a -> p, ε":   "[Z]",
		"p, ε, S -> q, aZ\nq, b, Z -> q, ε\nq, a, a -> q, ε\n": "[S]",
	} {
		reading := plainestPDA(t, text, automataContext("ab"))
		assert.Equal(t, bottom, fmt.Sprint(reading.Value.Bottom), text)
		assert.Subset(t, automatonNoteCodes(reading.Notes), []string{"start-assumed", "acceptance-assumed", "bottom-assumed"}, text)
	}
	for text, code := range map[string]string{
		"final: q7":           "unused-state",
		"q0, a, * -> q0, A":   "never-pushed",
		"That is all, folks.": "line-skipped",
		"q0, $, Z -> q1, Z":   "read-as",
	} {
		assert.Equal(t, []string{code}, automatonNoteCodes(plainestPDA(t, pdaHeader+pdaMoves+text, automataContext("ab")).Notes), text)
	}
	assert.Empty(t, plainestPDA(t, pdaHeader+pdaMoves, automataContext("ab")).Notes)
}

func TestNameThatMayBeTwoSymbols(t *testing.T) {
	const text = "bottom: S\nq, 0, S -> q, S1\nq, 1, S1 -> q, ε"
	readings, err := notation.ReadPDA(text, automataContext("01"), automaton.EmptyStack)
	require.NoError(t, err)
	require.Len(t, readings, 2)
	assert.Equal(t, "q [0][S] q [S1]; q [1][S1] q []", showMoves(readings[0].Value.Moves))
	assert.Equal(t, "q [0][S] q [S 1]; q [1][S 1] q []", showMoves(readings[1].Value.Moves))
	assert.Contains(t, automatonNoteCodes(readings[1].Notes), "read-as")
}

func TestAuthorsLoneEIsALetter(t *testing.T) {
	reading := plainestPDA(t, pdaHeader+"q0, e, Z -> q1, Z", notation.Context{Author: true})
	assert.Equal(t, "q0 [e][Z] q1 [Z]", showMoves(reading.Value.Moves))
	assert.Equal(t, []string{"lone-e"}, automatonNoteCodes(reading.Notes))
}

func requireAutomatonError(t *testing.T, err error, line int, wording string) {
	t.Helper()
	var fault *notation.Error
	require.ErrorAs(t, err, &fault)
	assert.Equal(t, line, fault.Line)
	assert.Contains(t, fault.Message.String(), wording)
}

func TestFaultyLinesOfAPDA(t *testing.T) {
	for text, wording := range map[string]string{
		"q0, a -> q1":                       "cannot be read as a move",
		"q0, a, Z -> q1":                    "cannot be read as a move",
		"q0, a, Z -> q1,":                   "cannot be read as a move",
		"q0, a, Z q1, A":                    "cannot be read as a move",
		"q0, a, Z -> q1, A, A, Z":           "cannot be read as a move",
		"q0, a, Z -> q1, AZ)":               "cannot be read as a move",
		"δ(q0, a, Z = (q1, Z)":              "cannot be read as a move",
		"δ(q0, a, Z) = {(q1, Z), (q1)}":     "cannot be read as a move",
		"q0 -> q1":                          "cannot be read as a move",
		"q0 -> q1: a":                       "cannot be read as a move",
		"q0 a Z q1":                         "cannot be read as a move",
		"S -> aSb | ε":                      "cannot be read as a move",
		"q0, anything else, Z -> q1, Z":     "cannot be read as a move",
		"and also δ(q0, a) = q1 if we want": "cannot be read as a move",
		"δ(q0, a, Z) =":                     "is not complete",
		"q0 -> q1:":                         "is not complete",
		"q0, a, X -> q0, AX for every X":    "which moves",
		"q0, a, A -> q0, A for X in {A}":    "which moves",
		"start: q1":                         "start state",
		"bottom: A":                         "More than one bottom",
		"final: q1 & q0":                    "no list of states",
		"accept: whenever you like":         "no list of states",
		"accept: final state, empty stack":  "Both modes",
	} {
		t.Run(text, func(t *testing.T) {
			_, err := notation.ReadPDA(pdaHeader+pdaMoves+text, automataContext("ab"), "")
			requireAutomatonError(t, err, 7, wording)
		})
	}
	_, err := notation.ReadPDA("I could not solve this one.", automataContext("ab"), "")
	requireAutomatonError(t, err, 0, "No move was found")
}

func TestLimitsOfAutomata(t *testing.T) {
	repeated := func(n int, format string) string {
		var text strings.Builder
		for i := range n {
			fmt.Fprintf(&text, format, i%50, i/50)
		}
		return text.String()
	}
	for name, c := range map[string]struct{ text, wording string }{
		"text":    {strings.Repeat("q", 3<<20), "too long"},
		"moves":   {repeated(10_001, "q%d, a, Z -> q%d, Z\n"), "more than 10000 moves"},
		"states":  {repeated(2_001, "q%d_%d, a, Z -> q, Z\n"), "more than 2000 states"},
		"power":   {"q, a, Z -> q, A^{99999999}", "more than 1048576 symbols"},
		"nesting": {strings.Repeat("(", 100_000) + "p" + strings.Repeat(",q)", 100_000) + ", a, Z -> q, Z", "cannot be read as a move"},
	} {
		_, err := notation.ReadPDA(c.text, automataContext("ab"), "")
		assert.ErrorContains(t, err, c.wording, name)
	}
	assert.Len(t, plainestPDA(t, repeated(10_000, "q%d, a, Z -> q%d, Z\n"), automataContext("ab")).Value.Moves, 10_000)
}

func TestSpellingsOfNFAs(t *testing.T) {
	const want = "p [Z] [q] final-state: p [a][Z] p [Z]; p [a][Z] q [Z]; q [b][Z] q [Z]; q [][Z] q [Z]"
	for _, text := range []string{
		"start: p\nfinal: q\np, a -> p\np, a -> q\nq, b -> q\nq, ε -> q",
		"F = {q}\nδ(p, a) = {p, q}\nδ(p, b) = ∅\nδ(q, b) = q, δ(q, λ) = {q}",
		"Endzustand: q\np -a-> p\np --a--> q\nq --b,ε--> q",
		"final: q\np -> p: a\np -> q: a\nq -> q: b, eps",
		"final: q\np a p\np a -> q\n(q, b, q), (q, ε, q)",
		"A = ({p,q}, {a,b}, {(p,a,p), (p,a,q), (q,b,q), (q,ε,q)}, p, {q})",
		"| δ | a | b | ε |\n|---|---|---|---|\n| -> p | {p, q} | ∅ | - |\n| * q | | q | {q} |",
	} {
		reading, err := notation.ReadNFA(text, automataContext("ab"))
		require.NoError(t, err, text)
		assert.Equal(t, want, showPDA(reading.Value.PDA()), text)
		object, _ := notation.Detect(text)
		assert.Equal(t, notation.NFAObject, object, text)
	}

	reading, err := notation.ReadNFA("start: {p,q}, r\nfinal: {q}\n{p, q}, a -> {q}\nr, b -> r", notation.Context{Author: true})
	require.NoError(t, err)
	assert.Equal(t, "start [Z] [{q}] final-state: start [][Z] {p,q} [Z]; start [][Z] r [Z]; {p,q} [a][Z] {q} [Z]; r [b][Z] r [Z]", showPDA(reading.Value.PDA()))

	_, err = notation.ReadNFA("p, a -> q", notation.Context{})
	requireAutomatonError(t, err, 0, "no final states")
	_, err = notation.ReadNFA(pdaHeader+pdaMoves, notation.Context{})
	requireAutomatonError(t, err, 4, "cannot be read as a transition")
}

func TestGrammarsAreNotTakenForAutomata(t *testing.T) {
	for _, text := range []string{
		"", "S -> aSb | ε", "start: T\nT -> a b c", "E -> T : E\nT -> a", "S -> a, b", "L -> x,L,y | f(a,b,c)", "S → a S b | a | b | c | d",
		"S -> [p,Z,q]\n[p,Z,q] -> a [p,A,q] [q,Z,q] | ε", "G = ({S}, {a,b}, P, S)\nP = {S -> aSb, S -> ε}", "S -> aSb, A -> a, B -> b",
		"S -> A, B, C\nA -> a\nB -> b\nC -> c", "S -> aSb\nS -> a, A -> b", "E -> E - T -> x", "S -> a | F\nF = a", "S -> aSb, ab, ε", "S -> A | a, b, c",
	} {
		object, err := notation.Detect(text)
		require.NoError(t, err)
		assert.Equal(t, notation.GrammarObject, object, text)
	}
}

func TestSpellingsOfRuns(t *testing.T) {
	p := plainestPDA(t, "bottom: Z0\nq0, a, Z0 -> q0, AZ0\nq0, a, A -> q1, ε", automataContext("a")).Value
	for _, text := range []string{
		"(q0, aa, Z0) |- (q0, a, AZ0) |- (q1, ε, Z0)",
		"(q₀,a²,Z₀)⊢(q₀,a,AZ₀)⊢(q₁,λ,Z₀).",
		"(q0, aa, Z0)\n-> (q0, a, A Z0) (push the marker)\n=> (q1, e, Z0), so it accepts",
		"The run: (q0, aa, Z0) ⊢ (q0, a, AZ0)\n(q0, a, AZ0) ⊢ (q1, eps, Z0) ✓",
		`$(q_0, aa, Z_0) \vdash_M (q_0, a, AZ_0) \vdash_{M} (q_1, \varepsilon, Z_0)$`,
		"1. q0, aa, Z0\n2. q0, a, AZ0\n3. q1, ε, Z0",
		"(q0,aa,Z0), (q0,a,AZ0) > <q1, , Z0>",
		"(q0, aa, Z0)\n⊢ (q0, a, AZ0) by δ(q0, a, Z0) = (q0, AZ0)\n⊢ (q1, ε, Z0)",
		"| step | state | remaining input | stack |\n|--|--|--|--|\n| 0 | q0 | aa | Z0 |\n| 1 | q0 | a | AZ0 |\n| 2 | q1 | ε | Z0 |",
	} {
		reading, lines, err := notation.ReadRun(text, p, notation.Context{})
		require.NoError(t, err, text)
		assert.Equal(t, "[{q0 a a [Z0]} {q0 a [A Z0]} {q1 ε [Z0]}]", fmt.Sprint(reading.Value), text)
		assert.Len(t, lines, 3)
	}
	_, lines, err := notation.ReadRun("(q0, aa, Z0)\n\n|- (q0, a, AZ0) |- (q1, ε, Z0)", p, notation.Context{})
	require.NoError(t, err)
	assert.Equal(t, []int{1, 3, 3}, lines)

	_, _, err = notation.ReadRun("(q0, aa, Z0)\n|- (q0, a) |- (q1, ε, Z0)", p, notation.Context{})
	requireAutomatonError(t, err, 2, "(q0, a) cannot be read as a configuration")
	_, _, err = notation.ReadRun("yes", p, notation.Context{})
	requireAutomatonError(t, err, 0, "No configuration")
}

func TestSpellingsOfClashingMoves(t *testing.T) {
	p := fixture.PDA("Z", "p a Z p AZ; p ε Z q Z; p b A q ε")
	for _, text := range []string{
		"p, a, Z -> p, AZ\np, ε, Z -> q, Z",
		"p, a, Z -> p, AZ and p, ε, Z -> q, Z",
		"The moves δ(p,a,Z) = (p,AZ) und δ(p,ε,Z) = (q,Z) clash.",
		"δ(p, a, Z) vs. δ(p, eps, Z)",
		"(p,a,Z,p,AZ), (p,ε,Z,q,Z)",
	} {
		moves, err := notation.ReadMoves(text, p, notation.Context{})
		require.NoError(t, err, text)
		assert.Equal(t, showMoves(p.Moves[:2]), showMoves(moves), text)
	}
	_, err := notation.ReadMoves("δ(q, a, Z)", p, notation.Context{})
	requireAutomatonError(t, err, 1, "has no move")
}

func BenchmarkReadPDA(b *testing.B) {
	text := pdaHeader + strings.Repeat(pdaMoves, 13)
	for b.Loop() {
		if _, err := notation.ReadPDA(text, automataContext("ab"), ""); err != nil {
			b.Fatal(err)
		}
	}
}
