package prove

// Rule by rule. A claim X ⊆ A says that a nonterminal X of the smaller grammar derives only words
// of a symbol A of the larger one. A set of claims is closed if for each claim and each rule X → α,
// A derives α once the symbols of α are replaced by symbols that they are claimed to be within.
// Instead of α itself, all the forms may be checked that arise by unfolding one of its nonterminals.
//
// Soundness: in a closed set every claim is true, by induction on the height of the tree by which
// X derives a word. The subtrees under the symbols of α are lower, so their claims hold for them.
//
// The search starts from all claims that the sketches allow and drops those that fail.

import (
	"slices"

	"grade/solver/internal/prove/cfg"
	"grade/solver/work"
)

// maxUnfolded bounds the nested unfoldings of one body. Helpers of normal forms nest no deeper
// than the given grammar's bodies are long.
const maxUnfolded = 6

type matching struct {
	*cfg.Grammar
	budget  *work.Budget
	parser  *cfg.Parser
	within  [][]cfg.Symbol // the claims about each symbol
	partner []bool         // whether a symbol seems to have an equal in the larger grammar
}

func ruleByRule(c inclusion, b *work.Budget) bool {
	smaller, larger := c.Reachable(c.sub), c.Reachable(c.super)
	if !b.Spend(len(smaller) * len(larger)) {
		return false
	}
	m := &matching{Grammar: c.Grammar, budget: b, parser: cfg.NewParser(c.Grammar, larger)}
	m.guess(smaller, larger)
	for dropped := true; dropped; {
		dropped = false
		for _, x := range slices.Backward(smaller) {
			dropped = m.check(x) || dropped
		}
		if b.Err() != nil || !slices.Contains(m.within[c.sub], c.super) {
			return false
		}
	}
	return true
}

func (m *matching) guess(smaller, larger []cfg.Symbol) {
	m.within, m.partner = make([][]cfg.Symbol, len(m.Rules)), make([]bool, len(m.Rules))
	for letter := range cfg.Symbol(m.Letters) {
		m.within[letter], m.partner[letter] = []cfg.Symbol{letter}, true
	}
	sketches := m.Sketches(nil, m.budget)
	for _, x := range smaller {
		for _, a := range larger {
			if sketches[x].Within(sketches[a]) {
				m.within[x] = append(m.within[x], a)
				m.partner[x] = m.partner[x] || sketches[x] == sketches[a]
			}
		}
	}
}

// check drops the claims about x that one of its rules does not bear out, and reports whether there were any.
func (m *matching) check(x cfg.Symbol) bool {
	kept := m.within[x]
	for _, body := range m.Rules[x] {
		kept = m.covering(body, kept, maxUnfolded)
	}
	dropped := len(kept) < len(m.within[x])
	m.within[x] = kept
	return dropped
}

// covering gives those of the wanted symbols that f is within, by the claims.
func (m *matching) covering(f cfg.Form, wanted []cfg.Symbol, depth int) []cfg.Symbol {
	if len(wanted) == 0 || !m.budget.Spend(len(wanted)) {
		return nil
	}
	derive := m.parser.Parse(f, m.within, m.budget)
	var found, open []cfg.Symbol
	for _, a := range wanted {
		if slices.Contains(derive, a) {
			found = append(found, a)
		} else {
			open = append(open, a)
		}
	}
	at := slices.IndexFunc(f, func(s cfg.Symbol) bool { return !m.partner[s] || len(m.within[s]) == 0 })
	if at < 0 || depth == 0 {
		return found
	}
	for _, body := range m.Rules[f[at]] {
		open = m.covering(f.Replace(at, at+1, body), open, depth-1)
	}
	return append(found, open...)
}
