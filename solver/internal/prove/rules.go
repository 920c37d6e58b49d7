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

// ruleByRule gives the method that unfolds nonterminals without a partner, and up to so many others in a body.
func ruleByRule(tries int) func(inclusion, *work.Budget) bool {
	return func(c inclusion, b *work.Budget) bool { return match(c, tries, b) }
}

func match(c inclusion, tries int, b *work.Budget) bool {
	smaller, larger := c.Reachable(c.sub), c.Reachable(c.super)
	if !b.Spend(len(smaller) * len(larger)) {
		return false
	}
	m := &matching{Grammar: c.Grammar, budget: b, parser: cfg.NewParser(c.Grammar, larger)}
	m.guess(smaller, larger)
	for dropped := true; dropped; {
		dropped = false
		for _, x := range slices.Backward(smaller) {
			dropped = m.check(x, tries) || dropped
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
func (m *matching) check(x cfg.Symbol, tries int) bool {
	kept := m.within[x]
	for _, body := range m.Rules[x] {
		kept = m.covering(body, kept, maxUnfolded, tries)
	}
	dropped := len(kept) < len(m.within[x])
	m.within[x] = kept
	return dropped
}

// covering gives those of the wanted symbols that f is within, by the claims.
func (m *matching) covering(f cfg.Form, wanted []cfg.Symbol, depth, tries int) []cfg.Symbol {
	if len(wanted) == 0 || !m.budget.Spend(len(f)+len(wanted)*(8+len(wanted))/8) {
		return nil
	}
	derive := m.parser.Parse(f, m.within, m.budget)
	if !m.budget.Spend(len(wanted) * len(derive) / 8) {
		return nil
	}
	open := without(wanted, derive)
	if depth == 0 || len(open) == 0 {
		return without(wanted, open)
	}
	if at := slices.IndexFunc(f, m.lacksPartner); at >= 0 {
		open = without(open, m.coveringCases(f, at, open, depth, tries))
	}
	for at, s := range f {
		if tries > 0 && !m.IsLetter(s) && !m.lacksPartner(s) {
			open = without(open, m.coveringCases(f, at, open, depth, tries-1))
		}
	}
	return without(wanted, open)
}

func (m *matching) coveringCases(f cfg.Form, at int, wanted []cfg.Symbol, depth, tries int) []cfg.Symbol {
	for _, body := range m.Rules[f[at]] {
		if len(wanted) > 0 {
			wanted = m.covering(f.Replace(at, at+1, body), wanted, depth-1, tries)
		}
	}
	return wanted
}

func (m *matching) lacksPartner(s cfg.Symbol) bool { return !m.partner[s] || len(m.within[s]) == 0 }

func without(list, others []cfg.Symbol) []cfg.Symbol {
	if len(others) == 0 {
		return list
	}
	var rest []cfg.Symbol
	for _, s := range list {
		if !slices.Contains(others, s) {
			rest = append(rest, s)
		}
	}
	return rest
}
