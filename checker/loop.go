package checker

import (
	"slices"

	"grade/solver/grammar"
	"grade/solver/parse"
	"grade/solver/work"
)

// hasLoop reports whether a valid derivation shows A ⇒⁺ uAv for a useful A, where uv derives a word
// that is not empty.
//
// It tries each occurrence of A in each form xAy against each later form x'uAvy'. The derivation
// may go on in x and y meanwhile, so it asks the parser for x ⇒* x', A ⇒* uAv and y ⇒* y'.
func hasLoop(g *grammar.Grammar, forms grammar.Derivation, b *work.Budget) (bool, error) {
	s := loopSearch{g: g, budget: b, useful: g.Useful(), generating: g.Generating(), lettered: letteredSymbols(g)}
	for i, earlier := range forms {
		for at, symbol := range earlier {
			if symbol.IsTerminal() || !slices.Contains(s.useful, symbol.Nonterminal()) {
				continue
			}
			for _, later := range forms[i+1:] {
				if s.grows(earlier, at, later) {
					return true, nil
				}
			}
		}
	}
	return false, b.Err()
}

type loopSearch struct {
	g                    *grammar.Grammar
	budget               *work.Budget
	useful               []grammar.Nonterminal
	generating, lettered map[grammar.Nonterminal]bool
}

// grows reports whether earlier[at] becomes a part of later that pumps.
func (s loopSearch) grows(earlier grammar.Sentential, at int, later grammar.Sentential) bool {
	for start := 0; start < len(later) && s.budget.Spend(1); start++ {
		if !s.derives(earlier[:at], later[:start]) {
			continue
		}
		for end := start + 2; end <= len(later) && s.budget.Spend(end-start); end++ {
			part := later[start:end]
			if s.pumps(earlier[at], part) && s.derives(earlier[at+1:], later[end:]) && s.derives(earlier[at:at+1], part) {
				return true
			}
		}
	}
	return false
}

// pumps reports whether form is uAv, with uv deriving a word that is not empty.
func (s loopSearch) pumps(a grammar.Symbol, form grammar.Sentential) bool {
	at := slices.Index(form, a)
	letters := false
	for i, symbol := range form {
		if !symbol.IsTerminal() && !s.generating[symbol.Nonterminal()] {
			return false
		}
		letters = letters || i != at && (symbol.IsTerminal() || s.lettered[symbol.Nonterminal()])
	}
	return at >= 0 && letters
}

func (s loopSearch) derives(from, to grammar.Sentential) bool {
	if len(from) == 0 || slices.Equal(from, to) {
		return len(from) == len(to)
	}
	ok, err := parse.Derives(s.g, from, to, s.budget)
	return ok && err == nil
}

// letteredSymbols gives the useful nonterminals that derive a word other than ε.
func letteredSymbols(g *grammar.Grammar) map[grammar.Nonterminal]bool {
	rules := g.Trim().Rules
	lettered := map[grammar.Nonterminal]bool{}
	for grown := true; grown; {
		grown = false
		for _, r := range rules {
			if !lettered[r.Head] && slices.ContainsFunc(r.Body, func(s grammar.Symbol) bool { return s.IsTerminal() || lettered[s.Nonterminal()] }) {
				lettered[r.Head], grown = true, true
			}
		}
	}
	return lettered
}
