package grammar

import "slices"

// A Form is a property that a grammar can be asked to have.
type Form string

// The forms. An [EpsilonRule] governs the first three.
const (
	CNF               Form = "cnf"                // every rule is A → BC or A → a
	GNF               Form = "gnf"                // every rule is A → aB₁…Bₖ, k ≥ 0
	NoEpsilon         Form = "no-epsilon"         // no rule is A → ε
	NoUnit            Form = "no-unit"            // no rule is A → B
	SeparateTerminals Form = "separate-terminals" // terminals stand only in rules A → a
	ShortRules        Form = "short-rules"        // no body is longer than 2
	NoUseless         Form = "no-useless"         // every nonterminal of a rule occurs in the derivation of a word
	NoLeftRecursion   Form = "no-left-recursion"  // there is no A ⇒⁺ Aα
	RightLinear       Form = "right-linear"       // every rule is A → wB or A → w
	Unambiguous       Form = "unambiguous"        // no word has two trees
)

// An EpsilonRule says what becomes of ε in the forms that have no ε-rules.
type EpsilonRule string

// The conventions of the textbooks.
const (
	Either     EpsilonRule = "either"      // any of the other three
	KeepStart  EpsilonRule = "start"       // Start → ε is allowed
	FreshStart EpsilonRule = "fresh-start" // Start → ε is allowed, and the start is in no body
	Drop       EpsilonRule = "drop"        // no ε-rule is allowed, and the language loses ε
)

// A Reason tells how a rule breaks a form.
type Reason int

// The reasons.
const (
	EpsilonBody       Reason = iota // A → ε
	StartOnRight                    // the start is in the body
	UnitBody                        // A → B
	MixedTerminal                   // a terminal is not alone in the body
	LongBody                        // the body has more than two symbols
	NoLeadingTerminal               // the body begins with a nonterminal
	LaterTerminal                   // a terminal follows the first symbol
	NotGenerating                   // a nonterminal of the rule derives no word
	Unreachable                     // no rules of generating symbols lead to the head
	LeftRecursive                   // the rule is the first step of some A ⇒⁺ Aα
	NotRightLinear                  // a nonterminal is not the last symbol
)

// A Violation is a rule that breaks a form.
type Violation struct {
	Rule   Rule
	Reason Reason
	// Symbol is the one at fault. It is the head if the fault lies with the rule as a whole.
	Symbol Symbol
	// Cycle, for LeftRecursive, leads from the head back to it, as in A, B, A: each derives a form that
	// begins with the next. Only the first 100 violations have it.
	Cycle []Nonterminal
}

// maxCycles keeps the search for cycles linear. No feedback lists as many.
const maxCycles = 100

// Violations gives the rules that break a form, in their order and each for one reason. It looks at
// the shape only: it does not ask whether ε is in the language, and finds nothing for [Unambiguous].
func (g *Grammar) Violations(f Form, e EpsilonRule) []Violation {
	switch f {
	case NoUseless:
		return g.uselessRules()
	case NoLeftRecursion:
		return g.leftRecursiveRules()
	}
	reasons := reasonsAgainst(f)
	var violations []Violation
	for _, r := range g.Rules {
		for _, reason := range reasons {
			if s, found := g.fault(r, reason, e); found {
				violations = append(violations, Violation{Rule: r, Reason: reason, Symbol: s})
				break
			}
		}
	}
	return violations
}

// reasonsAgainst gives what can be wrong with a single rule, the plainest reason first.
func reasonsAgainst(f Form) []Reason {
	switch f {
	case CNF:
		return []Reason{EpsilonBody, UnitBody, MixedTerminal, LongBody, StartOnRight}
	case GNF:
		return []Reason{EpsilonBody, NoLeadingTerminal, LaterTerminal, StartOnRight}
	case NoEpsilon:
		return []Reason{EpsilonBody, StartOnRight}
	case NoUnit:
		return []Reason{UnitBody}
	case SeparateTerminals:
		return []Reason{MixedTerminal}
	case ShortRules:
		return []Reason{LongBody}
	case RightLinear:
		return []Reason{NotRightLinear}
	}
	return nil
}

// fault reports whether a reason applies to a rule, and through which symbol.
func (g *Grammar) fault(r Rule, reason Reason, e EpsilonRule) (Symbol, bool) {
	if len(r.Body) == 0 {
		return r.Head.Symbol(), reason == EpsilonBody && (r.Head != g.Start || e == Drop)
	}
	switch reason {
	case StartOnRight:
		return g.Start.Symbol(), e == FreshStart && slices.Contains(r.Body, g.Start.Symbol())
	case UnitBody:
		return r.Body[0], r.IsUnit()
	case MixedTerminal:
		s, found := r.Body.first(Symbol.IsTerminal)
		return s, found && len(r.Body) > 1
	case LongBody:
		return r.Head.Symbol(), len(r.Body) > 2
	case NoLeadingTerminal:
		return r.Body[0], !r.Body[0].terminal
	case LaterTerminal:
		return r.Body[1:].first(Symbol.IsTerminal)
	case NotRightLinear:
		return r.Body[:len(r.Body)-1].first(func(s Symbol) bool { return !s.terminal })
	}
	return Symbol{}, false
}

func (f Sentential) first(matches func(Symbol) bool) (Symbol, bool) {
	if i := slices.IndexFunc(f, matches); i >= 0 {
		return f[i], true
	}
	return Symbol{}, false
}

// in reports whether s is one of the nonterminals.
func (s Symbol) in(set map[Nonterminal]bool) bool { return !s.terminal && set[s.Nonterminal()] }

func (g *Grammar) has(f Form, e EpsilonRule) bool { return len(g.Violations(f, e)) == 0 }

func (g *Grammar) uselessRules() []Violation {
	generating, reachable := g.Generating(), g.generatingRules().Reachable()
	var violations []Violation
	for _, r := range g.Rules {
		s, barren := r.Body.first(func(s Symbol) bool { return !s.terminal && !s.in(generating) })
		switch {
		case barren:
			violations = append(violations, Violation{Rule: r, Reason: NotGenerating, Symbol: s})
		case !reachable[r.Head]:
			violations = append(violations, Violation{Rule: r, Reason: Unreachable, Symbol: r.Head.Symbol()})
		}
	}
	return violations
}

func (g *Grammar) leftRecursiveRules() []Violation {
	nullable := g.Nullable()
	corners := g.graph(func(r Rule) int {
		if i := slices.IndexFunc(r.Body, func(s Symbol) bool { return !s.in(nullable) }); i >= 0 {
			return i + 1
		}
		return len(r.Body)
	})
	recursive := map[int]arc{}
	for _, arcs := range corners.arcs {
		for _, a := range slices.Backward(arcs) {
			if corners.onCycle(a) {
				recursive[a.rule] = a
			}
		}
	}
	var violations []Violation
	for i, r := range g.Rules {
		a, found := recursive[i]
		if !found {
			continue
		}
		v := Violation{Rule: r, Reason: LeftRecursive, Symbol: r.Body[a.place]}
		if len(violations) < maxCycles {
			v.Cycle = []Nonterminal{r.Head, corners.names[a.to]}
			for _, back := range corners.path(a.to, a.from) {
				v.Cycle = append(v.Cycle, corners.names[back.to])
			}
		}
		violations = append(violations, v)
	}
	return violations
}
