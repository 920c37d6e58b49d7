package automaton_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"grade/internal/fixture"
	"grade/solver/automaton"
	"grade/solver/grammar"
	"grade/solver/work"
)

const depth = 4

var (
	ab       = grammar.NewAlphabet("a", "b")
	allWords = fixture.AllWords(ab, depth)
)

func ample() *work.Budget { return work.NewBudget(50_000_000) }

// where lists the short words that pass a test.
func where(in func(grammar.Word) bool) []string {
	words := []string{}
	for _, w := range allWords {
		if in(w) {
			words = append(words, w.String())
		}
	}
	return words
}

func generates(g *grammar.Grammar) func(grammar.Word) bool {
	words := fixture.Words(g, depth)
	return func(w grammar.Word) bool {
		_, found := slices.BinarySearchFunc(words, w, grammar.Word.Compare)
		return found
	}
}

// runs tells membership by Run, which TestRunIsAShortestAcceptingRun holds against simulation.
func runs(t require.TestingT, p *automaton.PDA) func(grammar.Word) bool {
	return func(w grammar.Word) bool {
		run, err := p.Run(w, ample())
		require.NoError(t, err)
		return run != nil
	}
}

func hasEpsilonMoves(p *automaton.PDA) bool {
	return slices.ContainsFunc(p.Moves, func(m automaton.Move) bool { return len(m.Read) == 0 })
}

func TestRunIsAShortestAcceptingRun(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p := fixture.PDAs().Draw(t, "p")
		for _, w := range allWords {
			run, err := p.Run(w, ample())
			require.NoError(t, err)
			if moves, certain := fixture.Simulate(p, w, 60); certain {
				require.Len(t, run, moves+1, w)
			}
			if run == nil {
				continue
			}
			require.True(t, run[0].Equal(p.Initial(w)) && p.Accepts(run[len(run)-1]))
			for i, c := range run[1:] {
				require.True(t, slices.ContainsFunc(p.Moves, func(m automaton.Move) bool {
					next, ok := m.Apply(run[i])
					return ok && next.Equal(c)
				}))
			}
		}
	})
}

func TestAMoveThatPopsPastTheBottomDoesNotApply(t *testing.T) {
	p := fixture.PDA("Z", "p a ZA q Z; p b Z q Z", "q")
	require.Equal(t, []string{"b"}, where(runs(t, p)))
	g, err := p.Grammar(ample())
	require.NoError(t, err)
	require.Equal(t, []string{"b"}, where(generates(g)))
	checkComplement(t, p)
}

func TestRunOfExponentialLengthIsRefused(t *testing.T) {
	var moves strings.Builder
	for x := 'Ā'; x < 'Ā'+60; x++ {
		fmt.Fprintf(&moves, "q ε %c q %c%c;", x, x+1, x+1)
	}
	p := fixture.PDA("Ā", moves.String()+fmt.Sprintf("q ε %c q ε", 'Ā'+60))
	_, err := p.Run(nil, ample())
	require.ErrorIs(t, err, work.ErrSpent)
	g, err := p.Grammar(ample())
	require.NoError(t, err)
	require.True(t, g.Nullable()[g.Start])
}

func TestGrammarHasTheLanguageAndNothingUseless(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p := fixture.PDAs().Draw(t, "p")
		g, err := p.Grammar(ample())
		require.NoError(t, err)
		require.Equal(t, where(runs(t, p)), where(generates(g)))
		require.Len(t, g.Trim().Rules, len(g.Rules))
	})
}

func TestGrammarIsTheTextbooks(t *testing.T) {
	g, err := fixture.PDA("Z", "p a Z p A; p a A p AA; p b A q ε; q b A q ε").Grammar(ample())
	require.NoError(t, err)
	require.Equal(t, `start: S
S -> [p,Z,q]
[p,Z,q] -> a [p,A,q]
[p,A,q] -> a [p,A,q] [q,A,q]
[p,A,q] -> b
[q,A,q] -> b`, g.String())
}

// dense gives a PDA in which every state has so many moves, to states all over the automaton.
func dense(states, movesEach int, push string) *automaton.PDA {
	var moves strings.Builder
	for i := range states * movesEach {
		from, k := i/movesEach, i%movesEach
		fmt.Fprintf(&moves, "q%d %c %c q%d %s;", from, "ab"[(from+k/2)%2], "ZA"[k/2%2], (from*3+k/4+k%4*7+1)%states, []string{push, "ε"}[k%2])
	}
	return fixture.PDA("Z", moves.String())
}

func TestLongPushesStayPolynomial(t *testing.T) {
	g, err := dense(5, 8, strings.Repeat("AZ", 15)).Grammar(ample())
	require.NoError(t, err)
	require.NotEmpty(t, g.Rules)
	require.Less(t, len(g.Rules), 30*5*5*5*2)
}

func TestDensePDASpendsTheBudget(t *testing.T) {
	_, err := dense(40, 160, "AZA").Grammar(ample())
	require.ErrorIs(t, err, work.ErrSpent)
}

func TestAcceptingKeepsTheLanguage(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p := rapid.OneOf(fixture.PDAs(), fixture.DeterministicPDAs()).Draw(t, "p")
		if rapid.Bool().Draw(t, "real time") {
			p.Moves = slices.DeleteFunc(p.Moves, func(m automaton.Move) bool { return len(m.Read) == 0 })
		}
		for _, mode := range []automaton.Acceptance{automaton.FinalState, automaton.EmptyStack} {
			q := p.Accepting(mode)
			require.Equal(t, mode, q.Accept)
			require.Equal(t, where(runs(t, p)), where(runs(t, q)))
			goesOn := slices.ContainsFunc(p.Moves, func(m automaton.Move) bool { return slices.Contains(p.Final, m.From) })
			if mode == automaton.FinalState || !goesOn {
				require.Equal(t, p.IsDeterministic(), q.IsDeterministic())
			}
		}
		require.Equal(t, hasEpsilonMoves(p), hasEpsilonMoves(p.Accepting(automaton.FinalState)))
	})
}

func TestPDAsOfAGrammar(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := fixture.Grammars().Draw(t, "g")
		want := where(generates(g))
		require.Equal(t, want, where(runs(t, automaton.FromGrammar(g))))
		require.Equal(t, want, where(runs(t, automaton.FromGreibach(g))))
	})
	require.False(t, hasEpsilonMoves(automaton.FromGreibach(fixture.Grammar("S -> aSB | aB; B -> b"))))
}

func TestTerminalAndNonterminalOfOneName(t *testing.T) {
	g := grammar.New("a", []grammar.Rule{
		{Head: "a", Body: grammar.Sentential{grammar.Terminal("a").Symbol(), grammar.Nonterminal("a").Symbol()}},
		{Head: "a", Body: fixture.Sentential("b")},
	})
	require.Equal(t, []string{"b", "a b", "a a b", "a a a b"}, where(runs(t, automaton.FromGrammar(g))))
}

func TestProduct(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p, n := rapid.OneOf(fixture.PDAs(), fixture.DeterministicPDAs()).Draw(t, "p"), fixture.NFAs().Draw(t, "n")
		inP, product := runs(t, p), p.Product(n)
		require.Equal(t, where(func(w grammar.Word) bool { return inP(w) && n.Accepts(w) }), where(runs(t, product)))
		require.True(t, hasEpsilonMoves(p) || !hasEpsilonMoves(product))
		d, err := n.Deterministic(ab, ample())
		require.NoError(t, err)
		require.True(t, !p.IsDeterministic() || p.Product(d).IsDeterministic())
	})
}

func TestIntersect(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g, n := fixture.Grammars().Draw(t, "g"), fixture.NFAs().Draw(t, "n")
		both, err := automaton.Intersect(g, n, ample())
		require.NoError(t, err)
		inG := generates(g)
		require.Equal(t, where(func(w grammar.Word) bool { return inG(w) && n.Accepts(w) }), where(generates(both)))
		require.Len(t, both.Trim().Rules, len(both.Rules))
	})
}

func TestClash(t *testing.T) {
	for moves, want := range map[string]int{
		"p a Z p Z; p a Z q Z":            1,
		"p a Z p Z; p ε Z p ε":            1,
		"p a ε p A; p a Z p Z":            1,
		"p ab A p A; p a AZ p Z":          1,
		"p a Z p Z; p a Z p Z":            0,
		"p a Z p Z; p b Z p Z; p ε A p ε": 0,
		"p ab Z p Z; p aa Z p Z":          0,
		"p a Z q Z; q a Z p Z":            0,
		"p ε ε q Z; p a Z p Z; p b Z p Z": 2,
	} {
		require.Len(t, fixture.PDA("Z", moves).Clashes(), want, moves)
	}
}

func checkComplement(t require.TestingT, p *automaton.PDA) {
	c, err := p.Complement(ab, ample())
	require.NoError(t, err)
	require.Empty(t, c.Clashes())
	inP := runs(t, p)
	require.Equal(t, where(func(w grammar.Word) bool { return !inP(w) }), where(runs(t, c)))
}

func TestComplement(t *testing.T) {
	for name, p := range map[string]*automaton.PDA{
		"pushes for ever":          fixture.PDA("Z", "p a Z q AZ; q ε A q AA; p b Z f Z", "f"),
		"accepts within a loop":    fixture.PDA("Z", "p a Z q Z; q ε Z f AZ; f ε A q ε", "f"),
		"accepts before a loop":    fixture.PDA("Z", "p a Z f Z; f ε Z q Z; q ε Z q Z", "f"),
		"leaves a final state":     fixture.PDA("Z", "p a Z q Z; q ε Z f Z; f ε Z p Z", "f"),
		"empties its stack":        fixture.PDA("Z", "p a Z f ε; p b Z p Z", "f"),
		"goes on when it is empty": fixture.PDA("", "p a ε p A; p b A p ε"),
		"reads and pops words":     fixture.PDA("AZ", "p ab A p AA; p aa AA p ε; p b AZ p ε"),
		"reads a foreign letter":   fixture.PDA("Z", "p c Z f Z; p a Z f Z", "f"),
	} {
		t.Run(name, func(t *testing.T) { checkComplement(t, p) })
	}
	rapid.Check(t, func(t *rapid.T) { checkComplement(t, fixture.DeterministicPDAs().Draw(t, "p")) })

	_, err := fixture.PDA("Z", "p a Z p Z; p ε Z p ε").Complement(ab, ample())
	require.ErrorIs(t, err, automaton.ErrNondeterministic)
}

func BenchmarkGrammar(b *testing.B) {
	for _, size := range [][2]int{{10, 4}, {40, 160}} {
		p := dense(size[0], size[1], "AZA")
		b.Run(fmt.Sprintf("%d states, %d moves", size[0], len(p.Moves)), func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				if g, err := p.Grammar(ample()); err == nil {
					b.ReportMetric(float64(len(g.Rules)), "rules")
				}
			}
		})
	}
}

func BenchmarkRun(b *testing.B) {
	p := fixture.PDA("Z", "p a ε p A; p b ε p B; p ε ε q ε; q a A q ε; q b B q ε; q ε Z f Z", "f")
	w := fixture.Word(strings.Repeat("abba", 50))
	for b.Loop() {
		require.True(b, runs(b, p)(w))
	}
}
