package checker

import (
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"grade/exercises/submission"
)

const matching = "start: p\nbottom: Z\nfinal: f\np, a, Z -> p, AZ\np, a, A -> p, AA\np, b, A -> q, ε\nq, b, A -> q, ε\nq, ε, Z -> f, Z"

var givenPDA = "pda: " + strconv.Quote(matching)

func TestYesAndNo(t *testing.T) {
	expect(t, `kind: member, word: "0011", grammar: "S -> 0S1 | ε"`, earns(100, "ja"), earns(0, "no", "S ⇒ 0S1 ⇒ 00S11 ⇒ 0011"), earns(0, "perhaps", "unreadable"))
	expect(t, `kind: member, word: aabbcc, set: "{ a^n b^n c^n | n >= 0 }"`, earns(100, "yes"))
	expect(t, `kind: empty, grammar: "S -> aS | AS\nA -> a"`, earns(100, "empty"), earns(0, "no", "S is not generating"))
	expect(t, `kind: finite, grammar: "S -> a | SD\nD -> dD"`, earns(100, "finite"), earns(0, "infinite", "The language is {a}"))
	expect(t, `kind: finite, `+givenPDA, earns(100, "no"), earns(0, "yes", "and so on"))
	expect(t, `kind: disjoint, with: {regex: "a*"}, `+givenPDA, earns(100, "yes"), earns(0, "no"))
	expect(t, `kind: deterministic, `+givenPDA, earns(100, "yes"), earns(0, "no"))
}

func TestWitnesses(t *testing.T) {
	with := func(answer, witness string) string { return labelled("answer", answer, "witness", witness) }
	expect(t, `kind: member, witness: true, word: ab, grammar: "S -> aSb | ε"`,
		earns(100, with("yes", "S => aSb => ab")), earns(100, with("yes", "S(a S(ε) b)")), earns(50, with("yes", "S => ab"), "bad-step@2"), earns(50, "yes", "missing-part"))
	expect(t, `kind: member, witness: true, word: ab, `+givenPDA, earns(100, with("yes", "(p,ab,Z) |- (p,b,AZ) |- (q,ε,Z) |- (f,ε,Z)")))
	expect(t, `kind: member, witness: true, word: ba, grammar: "S -> aSb | ε"`, earns(100, "no"), earns(0, with("yes", "S => ba")))
	expect(t, `kind: empty, witness: true, grammar: "S -> aSb | ε"`,
		earns(100, with("no", "ε")), earns(100, "no, aabb"), earns(100, with("no", "S => aSb => ab")), earns(50, with("no", "ba"), "ba is not in L(G)"))
	expect(t, `kind: disjoint, witness: true, with: {regex: "aa*bbb*"}, `+givenPDA,
		earns(100, with("no", "aaabbb")), earns(50, with("no", "ab"), "ab is not in L(r)"))
	expect(t, `kind: finite, witness: true, grammar: S -> aS`, earns(100, "yes"), earns(50, with("yes", "a")))
	expect(t, `kind: finite, witness: true, grammar: "S -> AA\nA -> a | ε"`, earns(100, with("yes", "aa, a, ε")), earns(50, with("yes", "a, aa"), "missing-word"))
	expect(t, `kind: finite, witness: true, grammar: "S -> aT | SE | U\nT -> bT | b\nE -> ε\nU -> uU"`,
		earns(100, with("no", "T => bT")),
		earns(100, with("no", "S => aT => abT => abb")),
		earns(100, with("no", "T =>* bbbT")),
		earns(50, with("no", "S => SE"), "bad-witness"),
		earns(50, with("no", "U => uU"), "U is not useful"),
		earns(50, with("no", "S => SE => aTE"), "bad-witness"),
		earns(50, with("no", "T =>* aT"), "bad-step"),
	)
	expect(t, `kind: deterministic, witness: true, pda: `+strconv.Quote(matching+"\nq, ε, A -> p, A"),
		earns(100, with("no", "q, ε, A -> p, A\nq, b, A -> q, ε")),
		earns(50, with("no", "q, ε, A -> p, A\nq, ε, Z -> f, Z"), "bad-witness"),
		earns(50, with("no", "q, a, A -> p, A\nq, a, A -> q, ε"), "has no move"),
	)
}

func TestWords(t *testing.T) {
	const l = `kind: words, grammar: "S -> aSb | ε", `
	expect(t, l+"up-to: 4", earns(100, "aabb, ab, ε"), earns(66, "ab, aabb", "the first being ε"), earns(75, "ε, ab, aabb, ba", "extra-word"))
	expect(t, l+"inside: 2, outside: 2",
		earns(100, "inside: ε, ab, a^3 b^3\noutside: a, b"),
		earns(75, "inside: ab, ab\noutside: a, b", "too-few-words"),
		earns(75, "inside: ε, ab\noutside: a, c", "no word over"),
		earns(80, "inside: ε, ab, ba\noutside: a, b", "ba is not in L(G)"),
		earns(50, "inside: ε, ab", "missing-part"),
		earns(0, "ε, ab", "unreadable"),
	)
	expect(t, l+"outside: 1", earns(100, "ba"))
	expect(t, `kind: words, grammar: "S -> #S | #", inside: 1, outside: 1`, earns(100, "inside: #\noutside: ε"))
}

func TestDescribe(t *testing.T) {
	expect(t, `kind: describe, grammar: "S -> aS | Sb | ε"`,
		earns(100, "a*b*"), earns(100, "{ a^i b^j | i, j >= 0 }"),
		earns(75, "{ a^i b^j | i + j > 0 }", "missing-word"),
		earns(0, "(a+b)*", "no-work"),
		earns(0, "first some a and then some b", "review"),
	)
	expect(t, `kind: describe, grammar: "S -> aSb | ab"`, earns(100, "{ a^n b^n | n ∈ ℕ }", "naturals"))
}

func TestWritePDA(t *testing.T) {
	const l = `kind: write-pda, set: "{ a^n b^n | n >= 1 }"`
	expect(t, l,
		earns(100, matching),
		earns(100, matching+"\np, ε, ε -> r, X\nr, ε, ε -> r, X"),
		earns(75, matching+"\np, ε, Z -> f, Z", "(p, ε, Z) ⊢ (f, ε, Z)"),
		earns(50, matching+"\nq, a, A -> p, AA", "mend@9: Without"),
	)
	expect(t, l+", require: deterministic", earns(100, matching), earns(50, matching+"\np, a, A -> x, A", "wrong-form@9"))
	expect(t, l+", require: deterministic", earns(50, strings.Replace(matching, "p, b, A", "p, a, A", 1), "wrong-form", "mend"))
	expect(t, `kind: write-pda, complement: {pda: `+strconv.Quote(matching)+`}`, earns(0, matching, "copy"))
	expect(t, l+", accept: empty-stack", earns(0, "accept: final-state\n"+matching, "acceptance", "missing-word"))
	const greibach = "bottom: S\nq, a, S -> q, TB\nq, a, S -> q, B\nq, a, T -> q, TB\nq, a, T -> q, B\nq, b, B -> q, ε"
	for convention, points := range map[string][2]int{"either": {100, 100}, "fresh-start": {75, 100}, "drop": {100, 75}} {
		expect(t, `kind: write-pda, grammar: "S -> aSb | ε", require: [one-state, no-epsilon-moves], cnf-epsilon: `+convention,
			earns(points[0], greibach), earns(points[1], greibach+"\nq, ε, S -> q, ε"))
	}
}

func TestPDAsThatDifferInNamesShareAFingerprint(t *testing.T) {
	task := taskOf(t, `kind: write-pda, regex: "aa*"`)
	of := func(text string) string { return task.Check(submission.Answer{Text: text}).Fingerprint }
	first := of("start: p\nfinal: q\np, a, Z -> q, Z\nq, a, Z -> q, Z")
	assert.Equal(t, first, of("start: s\nbottom: X\nfinal: t\nt, a, X -> t, X\ns, a, X -> t, X"))
	assert.NotEqual(t, first, of("start: p\nfinal: q\np, a, Z -> q, Z\np, a, Z -> p, Z"))
}

func TestRuns(t *testing.T) {
	expect(t, "kind: pda-run, word: ab, "+givenPDA,
		earns(100, "(p, ab, Z) ⊢ (p, b, AZ) ⊢ (q, ε, Z) ⊢ (f, ε, Z)"),
		earns(33, "(p, ab, Z) ⊢ (p, b, AZ) ⊢ (q, ε, Z)", "the state is not final"),
		earns(33, "(p, ab, Z) ⊢ (p, b, AZ) ⊢ (f, ε, Z)", "Step 2", "p, b, A -> q, ε"),
		earns(0, "(f, ε, Z)", "must begin with (p, ab, Z)"),
	)
}

func TestPumping(t *testing.T) {
	split := func(u, v, w, x, y string) string { return labelled("u", u, "v", v, "w", w, "x", x, "y", y) }
	const task = `kind: pumping-split, word: aacbb, n: 3, `
	for _, language := range []string{`grammar: "S -> aSb | c"`, `set: "{ a^n c b^n | n >= 0 }"`} {
		expect(t, task+language,
			earns(100, split("a", "a", "c", "b", "b")),
			earns(50, split("", "a", "acb", "b", "ε"), "vwx has 5 letters"),
			earns(0, split("a", "a", "c", "ε", "bb"), "For i = 0 your split gives acbb"),
			earns(0, split("aa", "ε", "c", "ε", "bb"), "both empty"),
			earns(0, split("a", "a", "c", "b", "ε"), "make aacb"),
		)
	}
	proof := func(word, pump string) string { return labelled("word", word, "pump", pump) }
	const ordered = `kind: pumping-proof, set: "{ a^i b^j c^k | i >= j >= k }"`
	expect(t, ordered,
		earns(100, proof("a^n b^n c^n", "0, 2"), "played"),
		earns(50, proof("a^n b^n c^n", "2"), "split-survives"),
		earns(0, proof("a^n", "0, 2"), "split-survives"),
		earns(0, proof("b^n", "0"), "is not in L"),
		earns(0, proof("a^50 b^50 c^50", "0, 2"), "does not grow"),
		earns(0, "a^n b^n c^n", "unreadable"),
	)
	assert.Equal(t, Computed, taskOf(t, ordered).Solve().Origin)
	expect(t, `kind: pumping-proof, lemma: regular, grammar: "S -> aSb | ε"`, earns(100, proof("a^n b^n", "0")))
	expect(t, `kind: pumping-proof, lemma: regular, set: "{ a^i b^i c^j | i, j >= 0 }"`,
		earns(0, proof("a^50 b^50 c^n", "0, 2"), "split-survives"), earns(100, proof("a^(n+50) b^(n+50) c", "0")))
	expect(t, `kind: pumping-proof, lemma: ogden, set: "{ a^i b^j c^k d^l | i = 0 or j = k = l }"`,
		earns(100, proof("a b^n c^n d^n", "2")+"\nmarked: c"), earns(0, proof("a b^n c^n d^n", "2")+"\nmarked: a", "fewer than n marked"))
}

func TestChoiceNumberAndFreeText(t *testing.T) {
	expect(t, "kind: choice, options: [a, b, c, d, e], correct: [1, 2, 4]",
		earns(100, "4, 1, 2"), earns(66, "1, 2"), earns(33, "1, 2, 3"), earns(0, "1, 2, 3, 4, 5", "no-work"))
	expect(t, "kind: number, correct: 9", earns(100, "9"), earns(0, "10"))
	expect(t, "kind: manual", earns(0, "# Proof", "review"))
}
