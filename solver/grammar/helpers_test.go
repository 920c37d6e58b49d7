package grammar_test

import (
	"fmt"
	"math/big"
	"slices"
	"strings"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"grade/internal/fixture"
	"grade/solver/grammar"
	"grade/solver/work"
)

// depth is the length up to which languages are compared by naive enumeration.
const depth = 5

func ample() *work.Budget { return work.NewBudget(50_000_000) }

func drawGrammar(t *rapid.T) *grammar.Grammar { return fixture.Grammars().Draw(t, "grammar") }

func texts[T fmt.Stringer](values []T) []string {
	list := []string{}
	for _, v := range values {
		list = append(list, v.String())
	}
	return list
}

func language(g *grammar.Grammar) []string { return texts(fixture.Words(g, depth)) }

func lessEpsilon(words []string) []string {
	return slices.DeleteFunc(slices.Clone(words), func(w string) bool { return w == "ε" })
}

// show prints rules as [fixture.Grammar] reads them.
func show(g *grammar.Grammar) string {
	var text strings.Builder
	for i, r := range g.Rules {
		if i > 0 && g.Rules[i-1].Head == r.Head {
			text.WriteString(" | " + r.Body.String())
		} else {
			text.WriteString("; " + r.String())
		}
	}
	return strings.TrimPrefix(text.String(), "; ")
}

// ladder has the rules "A1 -> step", "A2 -> step", …, where @ in step is the next head, and then last.
func ladder(height int, step, last string) *grammar.Grammar {
	var rules []grammar.Rule
	for i := 1; i <= height; i++ {
		bodies := strings.ReplaceAll(step, "@", fmt.Sprint("A", i+1))
		if i == height {
			bodies = last
		}
		for body := range strings.SplitSeq(bodies, "|") {
			rule := grammar.Rule{Head: grammar.Nonterminal(fmt.Sprint("A", i))}
			for name := range strings.FieldsSeq(strings.ReplaceAll(body, "ε", "")) {
				if name[0] == 'A' {
					rule.Body = append(rule.Body, grammar.Nonterminal(name).Symbol())
				} else {
					rule.Body = append(rule.Body, grammar.Terminal(name).Symbol())
				}
			}
			rules = append(rules, rule)
		}
	}
	return grammar.New("A1", rules)
}

func startingAt(g *grammar.Grammar, start grammar.Nonterminal) *grammar.Grammar {
	return &grammar.Grammar{Start: start, Rules: g.Rules}
}

func requireSteps(t require.TestingT, g *grammar.Grammar, d grammar.Derivation) {
	for i := 1; i < len(d); i++ {
		require.NotEmpty(t, naiveApplications(g, d[i-1], d[i]), "%v => %v", d[i-1], d[i])
	}
}

func naiveApplications(g *grammar.Grammar, from, to grammar.Sentential) []grammar.Application {
	var applications []grammar.Application
	for at, s := range from {
		for _, r := range g.Rules {
			if r.Head.Symbol() == s && slices.Equal(to, slices.Concat(from[:at], r.Body, from[at+1:])) {
				applications = append(applications, grammar.Application{At: at, Rule: r})
			}
		}
	}
	return applications
}

// naiveClosure extends a relation until it is transitive.
func naiveClosure(relation map[grammar.Pair]bool) map[grammar.Pair]bool {
	for size := -1; size < len(relation); {
		size = len(relation)
		for p := range relation {
			for q := range relation {
				if p.To == q.From {
					relation[grammar.Pair{From: p.From, To: q.To}] = true
				}
			}
		}
	}
	return relation
}

// naiveLengths gives, for each symbol, the lengths below 512 of its words.
func naiveLengths(g *grammar.Grammar) map[grammar.Symbol]*big.Int {
	lengths := map[grammar.Symbol]*big.Int{}
	for _, t := range g.Alphabet() {
		lengths[t.Symbol()] = big.NewInt(2)
	}
	for _, n := range g.Nonterminals() {
		lengths[n.Symbol()] = new(big.Int)
	}
	for grown := true; grown; {
		grown = false
		for _, r := range g.Rules {
			sums := big.NewInt(1)
			for _, s := range r.Body {
				next := new(big.Int)
				for l := range lengths[s].BitLen() {
					if lengths[s].Bit(l) == 1 {
						next.Or(next, new(big.Int).Lsh(sums, uint(l)))
					}
				}
				sums = next.Mod(next, new(big.Int).Lsh(big.NewInt(1), 512))
			}
			head := lengths[r.Head.Symbol()]
			grown = grown || sums.Or(sums, head).Cmp(head) != 0
			head.Or(head, sums)
		}
	}
	return lengths
}
