package notation_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"grade/exercises/notation"
	"grade/internal/fixture"
	"grade/solver/automaton"
	"grade/solver/grammar"
	"grade/solver/work"
)

// awkwardNames could be split, or be taken for punctuation, markup, prose or the empty word.
var awkwardNames = []string{
	"a", "b", "e", "E", "0", "1", "A", "S", "Z", "Z0", "S1", "X_a", "q_0", "A'", "id", "else", "eps", "ε", "λ", "p", "s", "t", "o", "ä",
	"#", "$", "%", "(", ")", "[", "]", "{", "}", ",", ";", ":", "|", "=", "-", ">", "<", "/", "*", "+", "^", "_", "'", `"`, `\`, ".", " ", "&", "⊥", "∅",
	"[p,A,q]", "(p,q)", "((p,q),r)'", "<Name>", "a b", "->", "--", "start", "final", "none", "and", "d", "δ", "F", "Σ", "₀", "x²", "Term", "L",
}

func drawAwkwardNames(t *rapid.T, n int) []string {
	return rapid.SliceOfNDistinct(rapid.SampledFrom(awkwardNames), n, n, rapid.ID).Draw(t, "names")
}

func renameAll[S ~[]E, E ~string](symbols S, old, names []string) S {
	var renamed S
	for _, x := range symbols {
		renamed = append(renamed, E(names[slices.Index(old, string(x))]))
	}
	return renamed
}

func drawAwkwardPDA(t *rapid.T) *automaton.PDA {
	p := fixture.PDAs().Draw(t, "p")
	states, letters, symbols := drawAwkwardNames(t, 4), drawAwkwardNames(t, 2), drawAwkwardNames(t, 3)
	state := func(qs ...automaton.State) []automaton.State {
		return renameAll(qs, []string{"q0", "q1", "q2", "q3"}, states)
	}
	stack := func(s automaton.Stack) automaton.Stack { return renameAll(s, []string{"A", "B", "Z"}, symbols) }
	renamed := &automaton.PDA{Start: state(p.Start)[0], Bottom: stack(p.Bottom), Final: state(p.Final...), Accept: p.Accept}
	for _, m := range p.Moves {
		renamed.Moves = append(renamed.Moves, automaton.Move{
			From: state(m.From)[0], Read: renameAll(m.Read, []string{"a", "b"}, letters), Pop: stack(m.Pop), To: state(m.To)[0], Push: stack(m.Push),
		})
	}
	return renamed
}

func drawAwkwardNFA(t *rapid.T) *automaton.NFA {
	p := drawAwkwardPDA(t)
	n := &automaton.NFA{Start: p.Start, Final: p.Final}
	for _, m := range p.Moves {
		if !slices.ContainsFunc(n.Transitions, func(o automaton.Transition) bool { return o.From == m.From && o.To == m.To }) {
			n.Transitions = append(n.Transitions, automaton.Transition{From: m.From, Read: m.Read, To: m.To})
		}
	}
	return n
}

// readBackContexts gives those of a student and of an author who has or has not named the alphabet.
func readBackContexts(alphabet grammar.Alphabet) []notation.Context {
	return []notation.Context{{Alphabet: alphabet}, {Author: true}, {Alphabet: alphabet, Author: true}}
}

func exactPDA(p *automaton.PDA) string {
	text := fmt.Sprintf("%q %q %q %q", p.Start, p.Bottom, p.Final, p.Accept)
	for _, m := range p.Moves {
		text += fmt.Sprintf("\n%q %q %q %q %q", m.From, []grammar.Terminal(m.Read), m.Pop, m.To, m.Push)
	}
	return text
}

func requirePDAReadsBack(t require.TestingT, p *automaton.PDA) {
	text := notation.FormatPDA(p)
	for _, c := range readBackContexts(p.Alphabet()) {
		readings, err := notation.ReadPDA(text, c, "")
		require.NoError(t, err, text)
		require.Equal(t, exactPDA(p), exactPDA(readings[0].Value), text)
	}
}

func requireNFAReadsBack(t require.TestingT, n *automaton.NFA) {
	text := notation.FormatNFA(n)
	for _, c := range readBackContexts(n.Alphabet()) {
		reading, err := notation.ReadNFA(text, c)
		require.NoError(t, err, text)
		require.Equal(t, exactPDA(n.PDA()), exactPDA(reading.Value.PDA()), text)
	}
}

func requireRegexReadsBack(t require.TestingT, r *automaton.Regex) {
	text := notation.FormatRegex(r)
	var letters []grammar.Terminal
	for todo := []*automaton.Regex{r}; len(todo) > 0; todo = append(todo[1:], todo[0].Operands...) {
		if todo[0].Operator == automaton.Letter {
			letters = append(letters, todo[0].Letter)
		}
	}
	for _, c := range readBackContexts(grammar.NewAlphabet(letters...)) {
		back, err := notation.ReadRegex(text, c)
		require.NoError(t, err, text)
		require.Equal(t, text, notation.FormatRegex(back))
	}
}

func TestAutomataReadBack(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p, n := drawAwkwardPDA(t), drawAwkwardNFA(t)
		requirePDAReadsBack(t, p)
		requireNFAReadsBack(t, n)
		for text, want := range map[string]notation.Object{notation.FormatPDA(p): notation.PDAObject, notation.FormatNFA(n): notation.NFAObject} {
			object, _ := notation.Detect(text)
			require.Equal(t, want, object, text)
		}
	})
}

func TestRunsAndMovesReadBack(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p := drawAwkwardPDA(t)
		var run automaton.Run
		for _, m := range p.Moves {
			moves, err := notation.ReadMoves(notation.FormatMove(p, m), p, notation.Context{})
			require.NoError(t, err, notation.FormatMove(p, m))
			require.True(t, len(moves) == 1 && moves[0].Equal(m), notation.FormatMove(p, m))
			run = append(run, automaton.Configuration{State: m.To, Input: slices.Concat(m.Read, p.Moves[0].Read), Stack: slices.Concat(m.Push, m.Pop)})
		}
		reading, _, err := notation.ReadRun(notation.FormatRun(p, run), p, notation.Context{})
		require.NoError(t, err, notation.FormatRun(p, run))
		require.True(t, slices.EqualFunc(run, reading.Value, automaton.Configuration.Equal), "%s\n%q", notation.FormatRun(p, run), reading.Value)
	})
}

func TestConstructionsReadBack(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p, n := fixture.DeterministicPDAs().Draw(t, "p"), fixture.NFAs().Draw(t, "n")
		budget := work.NewBudget(10_000_000)
		requirePDAReadsBack(t, p.Product(n.Star()).Accepting(automaton.EmptyStack))
		complement, err := p.Complement(p.Alphabet(), budget)
		require.NoError(t, err)
		requirePDAReadsBack(t, complement)

		triples, err := p.Product(n).Grammar(budget)
		require.NoError(t, err)
		for _, g := range []*grammar.Grammar{triples, n.Grammar()} {
			if len(g.Rules) == 0 || len(g.Rules) > 200 {
				continue
			}
			requirePDAReadsBack(t, automaton.FromGrammar(g))
			for _, c := range readBackContexts(g.Alphabet()) {
				readings, err := notation.ReadGrammar(notation.FormatGrammar(g), c)
				require.NoError(t, err)
				require.Equal(t, notation.FormatGrammar(g), notation.FormatGrammar(readings[0].Value))
			}
		}
	})
}

func TestRegexesReadBack(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		r := fixture.Regexes().Draw(t, "r")
		back, err := notation.ReadRegex(notation.FormatRegex(r), notation.Context{Author: true})
		require.NoError(t, err)
		require.Equal(t, fixture.Words(r.NFA().Grammar(), 4), fixture.Words(back.NFA().Grammar(), 4))

		r, err = drawAwkwardNFA(t).Regex(work.NewBudget(1_000_000))
		require.NoError(t, err)
		requireRegexReadsBack(t, r)
	})
}

func TestJFLAPFilesReadBack(t *testing.T) {
	words := func(t *rapid.T, p *automaton.PDA) []grammar.Word {
		g, err := p.Grammar(work.NewBudget(10_000_000))
		require.NoError(t, err)
		return fixture.Words(g, 3)
	}
	rapid.Check(t, func(t *rapid.T) {
		p, n := drawAwkwardPDA(t), drawAwkwardNFA(t)
		file, err := notation.JFLAPOfPDA(p)
		require.NoError(t, err)
		pdas, err := notation.ReadPDA(string(file), notation.Context{}, "")
		require.NoError(t, err, string(file))
		require.Equal(t, words(t, p), words(t, pdas[0].Value), string(file))

		file, err = notation.JFLAPOfNFA(n)
		require.NoError(t, err)
		nfa, err := notation.ReadNFA(string(file), notation.Context{})
		require.NoError(t, err, string(file))
		require.Equal(t, words(t, n.PDA()), words(t, nfa.Value.PDA()), string(file))

		g, err := p.Grammar(work.NewBudget(10_000_000))
		require.NoError(t, err)
		file, err = notation.JFLAPOfGrammar(g)
		require.NoError(t, err)
		grammars, err := notation.ReadGrammar(string(file), notation.Context{Author: true})
		require.NoError(t, err, string(file))
		require.Equal(t, fixture.Words(g, 3), fixture.Words(grammars[0].Value, 3), string(file))
	})
}

// fuzzAutomata runs a check in a student's and an author's context.
func fuzzAutomata(f *testing.F, check func(t *testing.T, text string, c notation.Context), seeds ...string) {
	for _, seed := range seeds {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		check(t, text, automataContext("ab("))
		check(t, text, notation.Context{Author: true})
	})
}

func FuzzReadPDA(f *testing.F) {
	fuzzAutomata(f, func(t *testing.T, text string, c notation.Context) {
		if readings, err := notation.ReadPDA(text, c, ""); err == nil && len(text) < 200 {
			requirePDAReadsBack(t, readings[0].Value)
		}
	}, pdaHeader+pdaMoves, "M = ({p},{a},{Z},δ,p,Z,F), F = {p}\nδ(p,a,Z) = {(p,A^2Z_0),((p,q),ε)}", "p -> q: a, X / [p,A,q]X for X in Γ\np --b,#/$--> q",
		"|state|read|pop|to|push|\n|-|-|-|-|-|\n|p|a|Z|q|AZ|", "δ(p,·,·)\ta\tb\nZ\t(p,Z)\t∅", "The start state is p.\np a Z p Z\naccepts by empty stack")
}

func FuzzReadNFA(f *testing.F) {
	fuzzAutomata(f, func(t *testing.T, text string, c notation.Context) {
		if reading, err := notation.ReadNFA(text, c); err == nil && len(text) < 200 {
			requireNFAReadsBack(t, reading.Value)
		}
		_, _ = notation.Detect(text) // it must not panic
	}, "start: p, q\nfinal: q\np, a -> q\nδ(q,ε) = {p,q}\np -a,b-> q", "|δ|a|\n|->*p|{p}|", "A = ({p},{a},{(p,a,p)},p,{p})")
}

func FuzzReadRun(f *testing.F) {
	p := fixture.PDA("#", "p a # p A#; p ( A q ε")
	fuzzAutomata(f, func(t *testing.T, text string, c notation.Context) {
		if reading, lines, err := notation.ReadRun(text, p, c); err == nil {
			require.NotEmpty(t, lines)
			require.Len(t, reading.Value, len(lines))
		}
		_, _ = notation.ReadMoves(text, p, c) // it must not panic
	}, "(p, a^2(, #) |-_M (p, a(, A#) ⊢* q, ε, #", "|state|input|stack|\n|p|a|#|", "δ(p,a,#) and p, (, A -> q, ε")
}

func FuzzReadRegex(f *testing.F) {
	fuzzAutomata(f, func(t *testing.T, text string, c notation.Context) {
		if r, err := notation.ReadRegex(text, c); err == nil && len(notation.FormatRegex(r)) < 400 {
			requireRegexReadsBack(t, r)
		}
	}, "L = a*(ab+c)^+", `{a,b}^3 [a-c]? "if" ∪ Σ⁺·∅`, "The language is (a+)b |\neps", "Abce00", `00000"00"`)
}

func FuzzReadJFLAP(f *testing.F) {
	fuzzAutomata(f, func(t *testing.T, text string, c notation.Context) {
		if readings, err := notation.ReadPDA("<?xml?>"+text, c, ""); err == nil {
			file, err := notation.JFLAPOfPDA(readings[0].Value)
			require.NoError(t, err)
			back, err := notation.ReadPDA(string(file), c, "")
			require.NoError(t, err)
			require.Equal(t, readings[0].Value.Alphabet(), back[0].Value.Alphabet())
		}
		_, _ = notation.ReadNFA("<?xml?>"+text, c) // they must not panic
		_, _ = notation.ReadGrammar("<?xml?>"+text, c)
	}, `<structure><!-- letter: i = "id" --><type>pda</type>`+jflapStates+jflapTransition("<read>i</read><pop>Z</pop><push>λ</push>")+"</structure>",
		"<structure><type>fa</type>"+jflapStates+jflapTransition("<read>[a-c]</read>")+"</structure>",
		"<structure><type>grammar</type><production><left>S</left><right>aS</right></production></structure>")
}
