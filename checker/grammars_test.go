package checker

import "testing"

func TestWriteGrammar(t *testing.T) {
	expect(t, `kind: write-grammar, set: "{ a^n c b^n | n >= 0 }"`,
		earns(100, "X -> c | aY\nY -> Xb"),
		earns(100, "Y -> c | aYb\nS -> Y"),
		earns(75, "S -> T | ε\nT -> aTb | c", "extra-word", "S ⇒ ε"),
		earns(50, "S -> aSa | c", "does not derive acb", "S ⇒ aSa ⇒ aca", "mend@1: Changing S -> aSa to S -> aSb"),
		earns(0, "S -> aS | bS | cS | ε", "no-work"),
		earns(0, "S -> aSb", "no-work"),
		earns(7, "S -> aS | Sb | c", "agree"),
		earns(0, "S -> aSb | c\naS -> b", "unreadable", "@2"),
	)
	expect(t, `kind: write-grammar, grammar: "S -> SS | a", require: unambiguous`,
		earns(100, "S -> aS | a"),
		earns(50, "S -> aS | Sa | a", "aa has two parse trees"),
		earns(0, "T -> a | TT", "copy"),
	)
	expect(t, `kind: write-grammar, regex: "(ab)*c", require: right-linear`,
		earns(100, "S -> abS | c"),
		earns(50, "S -> Tc\nT -> abT | ε", "wrong-form@1"),
	)
}

func TestConventionsOnEpsilon(t *testing.T) {
	const (
		dropped = "S -> AS | a\nA -> a"
		kept    = "S -> AS | ε | a\nA -> a"
		fresh   = "R -> AS | a | ε\nS -> AS | a\nA -> a"
	)
	for convention, points := range map[string][3]int{
		"either": {100, 100, 100}, "drop": {100, 75, 75}, "start": {75, 100, 100}, "fresh-start": {75, 50, 100},
	} {
		expect(t, `kind: cnf, grammar: "S -> aS | ε", cnf-epsilon: `+convention, earns(points[0], dropped), earns(points[1], kept), earns(points[2], fresh))
	}
}

func TestCNFEarnsByProgress(t *testing.T) {
	expect(t, `kind: cnf, grammar: "S -> aSb | T\nT -> cTd | c"`,
		earns(100, "S -> AX | CY | c\nT -> CY | c\nX -> SB\nY -> TD\nA -> a\nB -> b\nC -> c\nD -> d"),
		earns(50, "S -> AX | T\nT -> CY | c\nX -> SB\nY -> TD\nA -> a\nB -> b\nC -> c\nD -> d", "S -> T breaks the form", "unit rule"),
		earns(25, "S -> ASB | T\nT -> CTD | c\nA -> a\nB -> b\nC -> c\nD -> d", "has 3 symbols"),
		earns(0, "X -> Y | aXb\nY -> c | cYd", "copy"),
	)
	expect(t, `kind: cnf, grammar: "S -> aSb | c"`, earns(8, "S -> c", "missing-word"))
}

func TestTransform(t *testing.T) {
	expect(t, `kind: transform, into: [no-left-recursion, no-useless], grammar: "S -> Sa | b | U\nU -> cU"`,
		earns(100, "S -> bT\nT -> aT | ε"),
		earns(50, "S -> Sa | b", "begins with S"),
	)
	expect(t, `kind: transform, into: gnf, grammar: "S -> SS | ab"`,
		earns(100, "S -> aB | aBS\nB -> b"),
		earns(25, "S -> ab | abS", "only nonterminals may follow"),
	)
	expect(t, `kind: transform, into: no-epsilon, grammar: "S -> cB\nB -> bB | A\nA -> a | ε"`,
		earns(50, "S -> cB\nB -> bB | A | ε\nA -> a", "B -> ε breaks"),
		earns(22, "S -> cB\nB -> bB | A\nA -> a", "does not derive c"), // A -> ε would mend it, but is no slip
	)
	expect(t, `kind: transform, into: unambiguous, grammar: "S -> SS | a | b"`,
		earns(100, "S -> aS | bS | a | b"),
		earns(0, "S -> SS | T\nT -> a | b", "still there"),
	)
}

func TestASlipInAStepCostsOnce(t *testing.T) {
	steps := func(grammars ...string) string {
		var parts []string
		for i, label := range []string{"no-epsilon", "no-unit", "separate-terminals", "short-rules"}[:len(grammars)] {
			parts = append(parts, label, grammars[i])
		}
		return labelled(parts...)
	}
	const letters = "\nA -> a\nB -> b"
	expect(t, `kind: cnf, grammar: "S -> aSb | T | ε\nT -> c", steps: [no-epsilon, no-unit, separate-terminals, short-rules]`,
		earns(100, steps("S -> aSb | ab | T\nT -> c", "S -> aSb | ab | c", "S -> ASB | AB | c"+letters, "S -> AX | AB | c\nX -> SB"+letters)),
		earns(87, steps("S -> aSb | T\nT -> c", "S -> aSb | c", "S -> ASB | c"+letters, "S -> AX | c\nX -> SB"+letters), "does not derive ab", "not counted again"),
		earns(87, steps("S -> aSb | T\nT -> c", "S -> aSb | ab | c", "S -> ASB | AB | c"+letters, "S -> AX | AB | c\nX -> SB"+letters)),
		earns(75, steps("S -> aSb | ab | T\nT -> c", "S aSb", "S -> ASB | AB | c"+letters, "S -> AX | AB | c\nX -> SB"+letters)),
		earns(50, steps("S -> aSb | ab | T\nT -> c", "S -> aSb | ab | c"), "The part short-rules: is missing"),
		earns(25, "S -> AX | AB | c\nX -> SB"+letters, "missing-part"),
		earns(0, "I ran out of time", "unreadable"),
		earns(75, steps("S -> aSb | ab | T\nT -> c", "unchanged", "S -> ASB | AB | c"+letters, "S -> AX | AB | c\nX -> SB"+letters), "unit rule"),
		earns(1, steps("S -> c", "S -> c", "S -> c", "S -> c"), "no real work"),
	)
	expect(t, `kind: cnf, grammar: "S -> aS | b", steps: [no-epsilon, no-unit, separate-terminals, short-rules]`,
		earns(100, steps("no ε-rules here", "-", "S -> AS | b\nA -> a", "wie oben")),
		earns(75, steps("-", "no idea", "S -> AS | b\nA -> a", "same")))
}

const cykTask = `kind: cyk, word: aab, grammar: "S -> AB | AS\nA -> a\nB -> b"`

func TestCYK(t *testing.T) {
	expect(t, cykTask,
		earns(100, "{A} {A} {B}\n{} {S}\n{S}"),
		earns(100, "{S}\n{} {S}\n{A} {A} {B}"),
		earns(60, "{A} {A} {B}\n{} {}\n{}", "wrong-cell@2", "S -> AB, with A in V[2,2] and B in V[3,3]", "follow-through@3"),
		earns(83, "{A} {A} {B}\n{S} {S}\n{S}", "No split of the subword fits a rule of S"),
		earns(83, "{A} {A,B} {B}\n{S} {S}\n{S}", "There is no rule B -> a", "follow-through"),
		earns(0, "{} {} {}\n{} {}\n{}", "no-work"),
		earns(0, "{A} {A}\n{}", "unreadable"),
	)
	expect(t, cykTask+", decide: true",
		earns(100, "{A} {A} {B}\n{} {S}\n{S}\nmember: yes"),
		earns(100, "member: ja\n{A} {A} {B}\n{} {S}\n{S}"),
		earns(100, "{A} {A} {B}\n{} {S}\n{S}\nw ∈ L(G)"),
		earns(75, "{A} {A} {B}\n{} {S}\n{S}", "missing-part"),
		earns(75, "{A} {A} {B}\n{} {S}\n{S}\nmember: no", "does not fit the table"),
		earns(70, "{A} {A} {B}\n{} {}\n{}\nmember: no"),
		earns(0, "{} {} {}\n{} {}\n{}\nmember: no"),
	)
}

func TestSymbols(t *testing.T) {
	const g = `kind: symbols, grammar: "S -> AB | D\nA -> B | a\nB -> ε\nD -> dD\nU -> u", `
	expect(t, g+"find: nullable", earns(100, "B, A, S"), earns(66, "{A, B}", "lacks S"), earns(75, "{S, A, B, a}", "has a"), earns(0, "{}"))
	expect(t, g+"find: reachable", earns(100, "{S, A, B, D, a, d}"), earns(80, "{S, A, B, D, u}"))
	expect(t, g+"find: useful", earns(100, "{S, A, B}"))
	expect(t, g+"find: edges", earns(100, "(S,A), (S,B), (A,B)"), earns(75, "(S,A), (S,B), (A,B), (S,D)"))
	expect(t, g+"find: unit-pairs, rounds: true", earns(100, "{(S,S), (A,A)}\n{(S,S), (A,A), (S,D), (A,B)}"))
	expect(t, g+"find: nullable, rounds: true",
		earns(100, "{}\n{B}\n{A,B}\n{S,A,B}\n{S,A,B}"),
		earns(100, "{B}\n{A}\n{S}"),
		earns(66, "{B}\n{S,A,B}", "Your round 2 has S"),
	)
}

func TestDerivationsAndTrees(t *testing.T) {
	const g = `grammar: "S -> SS | a | b", `
	expect(t, g+"kind: derivation, word: ab, order: leftmost",
		earns(100, "S => SS => aS => ab"),
		earns(66, "S => SS => Sb => ab", "Step 2, SS ⇒ Sb, does not replace the leftmost"),
		earns(33, "S => SS => ab", "several rules at once"),
		earns(33, "S => SS => bS => bb", "ends in bb", "After step 2, bS can no longer become ab"),
		earns(0, "S =>* ab", "bad-step"),
	)
	expect(t, g+"kind: derivation, word: ab, order: rightmost", earns(100, "S => SS => Sb => ab"), earns(66, "S => SS => aS => ab"))
	expect(t, g+"kind: parse-tree, word: ab",
		earns(100, "[S [S a] [S b]]"),
		earns(33, "S(a S(b))", "needs the rule S -> aS"),
		earns(25, "S(S(b) S(a))", "The leaves spell ba"),
	)
	const left, right = "S => SS => SSS => aSS => aaS => aaa", "S => SS => aS => aSS => aaS => aaa"
	expect(t, g+"kind: ambiguity",
		earns(100, labelled("first", left, "second", right)),
		earns(100, labelled("first", "S(S(S(a) S(a)) S(a))", "second", right)),
		earns(50, labelled("first", left, "second", left), "same-tree"),
		earns(50, labelled("first", left, "second", "S => SS => Sa => SSa => Saa => aaa"), "same-tree"),
		earns(100, labelled("first", left, "second", "S => SS => SSS => SSa => Saa => aaa")),
		earns(100, labelled("first", left, "second", "S => SS => SSS => SaS => aaS => aaa")),
		earns(50, labelled("first", right), "missing-part"),
		earns(0, labelled("first", "S => SS => aS => ab", "second", "S => SS => Sb => ab"), "same-tree"),
		earns(0, labelled("first", "S => a", "second", "S => b"), "different-words"),
	)
}

func TestACopyOfAnyGivenGrammarEarnsNothing(t *testing.T) {
	const both = `kind: write-grammar, union: [{grammar: "S -> aSb | c"}, {reverse: {grammar: "S -> d"}}]`
	expect(t, both, earns(0, "T -> aTb | c", "copy"), earns(0, "S -> d", "copy"), earns(50, "S -> T\nT -> aTb | c\nU -> d", "mend"))
	expect(t, `kind: write-grammar, grammar: "S -> SS | a", require: unambiguous`, earns(0, "S -> SS | a\nT -> a", "copy"))
}

func TestASlipInLanguageAndFormCostsOnce(t *testing.T) {
	const letters = "\nA -> a\nB -> b"
	expect(t, `kind: cnf, grammar: "S -> aSb | c"`,
		earns(50, "S -> AX | c\nX -> S"+letters, "unit rule", "X -> S to X -> SB"),
		earns(50, "S -> AX | c\nX -> Sa"+letters, "X -> Sa to X -> SB"),
		earns(0, "S -> aSa | c", "mend"),
	)
	expect(t, `kind: transform, into: no-useless, grammar: "S -> aSb | U | dT\nU -> uU\nT -> cT | f\nS -> c"`, earns(50, "S -> aSb | c\nT -> cT | f", "S -> dT"))
	expect(t, `kind: write-grammar, regex: "a*b", require: unambiguous`, earns(50, "S -> aS | b | SS", "two parse trees"), earns(25, "S -> aS | aaS | a"))
}

func TestASlipInAFormIsNotChargedInLaterSteps(t *testing.T) {
	const (
		order   = ", steps: [separate-terminals, no-epsilon, no-unit, short-rules]"
		letters = "\nA -> a\nB -> b\nC -> c"
	)
	steps := func(first, middle, last string) string {
		return labelled("separate-terminals", first+letters, "no-epsilon", middle+letters, "no-unit", middle+letters, "short-rules", last+letters)
	}
	expect(t, `kind: cnf, grammar: "S -> aSb | cd"`+order,
		earns(87, steps("S -> ASB | Cd", "S -> ASB | Cd", "S -> AX | Cd\nX -> SB"), "not counted again"),
		earns(0, labelled("separate-terminals", "S -> aSb | cd", "no-epsilon", "same", "no-unit", "same", "short-rules", "same"), "copy"),
	)
	expect(t, `kind: cnf, cnf-epsilon: drop, grammar: "S -> aSb | c | ε"`+order,
		earns(93, steps("S -> ASB | c | ε", "S -> ASB | AB | c | ε", "S -> AX | AB | c | ε\nX -> SB"), "extra-word"))
}

func TestOneElementThatSpoilsEveryRoundIsOneSlip(t *testing.T) {
	expect(t, `kind: symbols, find: nullable, rounds: true, grammar: "S -> AB | A\nA -> ε\nB -> b | ε"`,
		earns(50, "{A}\n{A, S}", "near-miss"), earns(0, "{}"))
}

func TestAJumpOutOfADeadEndEarnsNothingForTheWayIn(t *testing.T) {
	expect(t, `kind: derivation, word: baba, grammar: "S -> aS | bS | ε"`,
		earns(0, "S => aS => aaS => aaaS => aaaaS => baba", "dead-end"),
		earns(60, "S => bS => baS => baaS => babaS => baba", "dead-end"),
	)
}
