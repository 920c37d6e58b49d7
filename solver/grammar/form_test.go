package grammar_test

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"grade/internal/fixture"
	"grade/solver/grammar"
)

var (
	conventions = []grammar.EpsilonRule{grammar.Either, grammar.KeepStart, grammar.FreshStart, grammar.Drop}
	shapeForms  = []grammar.Form{
		grammar.CNF, grammar.GNF, grammar.NoEpsilon, grammar.NoUnit, grammar.SeparateTerminals,
		grammar.ShortRules, grammar.NoUseless, grammar.NoLeftRecursion, grammar.RightLinear,
	}
	// shapes match a body written with t for a terminal and N for a nonterminal.
	shapes = map[grammar.Form]*regexp.Regexp{
		grammar.CNF:               regexp.MustCompile(`^(NN|t)$`),
		grammar.GNF:               regexp.MustCompile(`^tN*$`),
		grammar.NoEpsilon:         regexp.MustCompile(`.`),
		grammar.NoUnit:            regexp.MustCompile(`^(|t|..+)$`),
		grammar.SeparateTerminals: regexp.MustCompile(`^(t|N*)$`),
		grammar.ShortRules:        regexp.MustCompile(`^.?.?$`),
		grammar.RightLinear:       regexp.MustCompile(`^t*N?$`),
	}
)

func governed(f grammar.Form) bool {
	return f == grammar.CNF || f == grammar.GNF || f == grammar.NoEpsilon
}

func naiveShapeHolds(g *grammar.Grammar, r grammar.Rule, f grammar.Form, e grammar.EpsilonRule) bool {
	if governed(f) && len(r.Body) == 0 {
		return r.Head == g.Start && e != grammar.Drop
	}
	if governed(f) && e == grammar.FreshStart && slices.Contains(r.Body, g.Start.Symbol()) {
		return false
	}
	var shape strings.Builder
	for _, s := range r.Body {
		shape.WriteString(map[bool]string{true: "t", false: "N"}[s.IsTerminal()])
	}
	return shapes[f].MatchString(shape.String())
}

// naiveCorners lists the nonterminals of a body that can come first.
func naiveCorners(g *grammar.Grammar, r grammar.Rule) (corners []grammar.Nonterminal) {
	for _, s := range r.Body {
		if s.IsTerminal() {
			break
		}
		if corners = append(corners, s.Nonterminal()); len(fixture.Words(startingAt(g, s.Nonterminal()), 0)) == 0 {
			break
		}
	}
	return corners
}

func naiveCornerPairs(g *grammar.Grammar) map[grammar.Pair]bool {
	pairs := map[grammar.Pair]bool{}
	for _, r := range g.Rules {
		for _, corner := range naiveCorners(g, r) {
			pairs[grammar.Pair{From: r.Head, To: corner}] = true
		}
	}
	return pairs
}

// naiveIsUsed marks a rule with a new terminal, and asks whether some word has it.
func naiveIsUsed(g *grammar.Grammar, rule grammar.Rule) bool {
	marked := &grammar.Grammar{Start: g.Start + "!", Rules: slices.Clone(g.Rules)}
	marked.Rules = append(marked.Rules, grammar.Rule{Head: rule.Head + "!", Body: rule.Body})
	for _, r := range g.Rules {
		for i, s := range r.Body {
			if !s.IsTerminal() {
				body := slices.Clone(r.Body)
				body[i] = (s.Nonterminal() + "!").Symbol()
				marked.Rules = append(marked.Rules, grammar.Rule{Head: r.Head + "!", Body: body})
			}
		}
	}
	return slices.Contains(last(naiveGenerating(marked, true)), marked.Start)
}

func naiveViolations(g *grammar.Grammar, f grammar.Form, e grammar.EpsilonRule) []grammar.Rule {
	var leads map[grammar.Pair]bool
	if f == grammar.NoLeftRecursion {
		leads = naiveClosure(naiveCornerPairs(g))
	}
	return slices.DeleteFunc(slices.Clone(g.Rules), func(r grammar.Rule) bool {
		switch f {
		case grammar.NoUseless:
			return naiveIsUsed(g, r)
		case grammar.NoLeftRecursion:
			return !slices.ContainsFunc(naiveCorners(g, r), func(c grammar.Nonterminal) bool {
				return leads[grammar.Pair{From: c, To: r.Head}]
			})
		}
		return naiveShapeHolds(g, r, f, e)
	})
}

func TestViolationsAgreeWithDefinitions(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g, e := drawGrammar(t), rapid.SampledFrom(conventions).Draw(t, "convention")
		for _, f := range shapeForms {
			var rules []grammar.Rule
			for _, v := range g.Violations(f, e) {
				rules = append(rules, v.Rule)
			}
			require.Equal(t, texts(naiveViolations(g, f, e)), texts(rules), f)
		}
		corners := naiveCornerPairs(g)
		for _, v := range g.Violations(grammar.NoLeftRecursion, e) {
			require.Equal(t, v.Rule.Head, v.Cycle[0])
			require.Equal(t, v.Rule.Head, last(v.Cycle))
			require.Contains(t, naiveCorners(g, v.Rule), v.Cycle[1])
			for i, to := range v.Cycle[1:] {
				require.True(t, corners[grammar.Pair{From: v.Cycle[i], To: to}])
			}
		}
	})
}

func TestViolationNamesReasonAndSymbol(t *testing.T) {
	for _, c := range []struct {
		grammar string
		form    grammar.Form
		reason  grammar.Reason
		symbol  string
	}{
		{"S -> AA; A -> ε", grammar.CNF, grammar.EpsilonBody, "A"},
		{"S -> SS | a", grammar.CNF, grammar.StartOnRight, "S"},
		{"S -> A", grammar.CNF, grammar.UnitBody, "A"},
		{"S -> AbA", grammar.CNF, grammar.MixedTerminal, "b"},
		{"S -> AAA", grammar.CNF, grammar.LongBody, "S"},
		{"S -> Ab", grammar.GNF, grammar.NoLeadingTerminal, "A"},
		{"S -> aAb", grammar.GNF, grammar.LaterTerminal, "b"},
		{"S -> a | aB", grammar.NoUseless, grammar.NotGenerating, "B"},
		{"S -> a; B -> b", grammar.NoUseless, grammar.Unreachable, "B"},
		{"S -> ESa | a; E -> ε", grammar.NoLeftRecursion, grammar.LeftRecursive, "S"},
		{"S -> aAb", grammar.RightLinear, grammar.NotRightLinear, "A"},
	} {
		violations := fixture.Grammar(c.grammar).Violations(c.form, grammar.FreshStart)
		require.Len(t, violations, 1, c.grammar)
		assert.Equal(t, c.reason, violations[0].Reason, c.grammar)
		assert.Equal(t, c.symbol, violations[0].Symbol.String(), c.grammar)
	}
}
