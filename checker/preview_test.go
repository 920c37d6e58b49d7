package checker

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"grade/exercises/submission"
	"grade/internal/document"
)

func taskToPreview(t *testing.T, keys string) *Task {
	t.Helper()
	sheet, err := Parse("sheet.yaml", "tasks:\n  - {id: t, "+keys+"}")
	require.NoError(t, err)
	return sheet.TasksFor("")[0]
}

// gist gives a preview's prose, the types of its other blocks, and the lines of its findings.
func gist(p Preview) string {
	told := convert(p.Blocks, func(block document.Block) string {
		switch block := block.(type) {
		case document.Paragraph:
			return block.Text.String()
		case document.Verbatim:
			return block.Text
		}
		return strings.TrimPrefix(fmt.Sprintf("%T", block), "document.")
	})
	for _, f := range p.Findings {
		told = append(told, fmt.Sprintf("%s in line %d", f.Role, f.Line))
	}
	return strings.Join(told, " / ")
}

const (
	toWriteGrammar = `kind: write-grammar, set: "{ a^n b^n | n >= 0 }"`
	toWritePDA     = `kind: write-pda, set: "{ a^n b^n | n >= 0 }", accept: empty-stack`
	toConvert      = `kind: cnf, steps: [separate-terminals, short-rules], grammar: "S -> aSb | ab"`
	toFillTable    = `kind: cyk, decide: true, word: ab, grammar: "S -> AB\nA -> a\nB -> b"`
	onePDAWord     = "start: p\nbottom: Z\np, a, Z -> p, ε"
)

func TestPreviewShowsTheAnswerAndNoVerdict(t *testing.T) {
	for _, c := range []struct{ keys, answer, want string }{
		{toWriteGrammar, "", ""},
		{toWriteGrammar, "S -> aS | ε", "Grammar / Shortest words: ε, a, aa, aaa, aaaa, aaaaa, aaaaaa, aaaaaaa, aaaaaaaa, aaaaaaaaa, …"},
		{toWriteGrammar, "S -> b | aa", "Grammar / All words up to length 40: b, aa"},
		{toWriteGrammar, "S -> aS", "Grammar / So far there is no word up to length 40."},
		{toWriteGrammar, "S -> a\nA B -> b", "mistake in line 2"},
		{toWritePDA, onePDAWord, "PDA / All words up to length 40: a"},
		{toConvert, "separate-terminals:\nS -> a\nshort-rules:", "separate-terminals: / Grammar / All words up to length 40: a"},
		{toFillTable, "{A} {A}\n{B}", "CYK"},
		{`kind: describe, regex: "a*"`, "a|aa", "{a, aa} / All words up to length 40: a, aa"},
		{`kind: parse-tree, word: a, grammar: "S -> a | b"`, "S(b)", "Tree / The leaves spell b."},
		{`kind: derivation, word: a, grammar: "S -> a | b"`, "S => bb", "Derivation"},
		{`kind: ambiguity, grammar: "S -> SS | a"`, "first: S => a\nsecond: S(a)", "first: / Derivation / second: / Tree / The leaves spell a."},
		{`kind: symbols, find: nullable, grammar: "S -> a | A\nA -> ε"`, "A", "{A}"},
		{`kind: words, up-to: 2, regex: "a*"`, "a^3, eps", "{aaa, ε}"},
		{`kind: number, correct: 3, text: Guess.`, "4", ""},
	} {
		assert.Equal(t, c.want, gist(taskToPreview(t, c.keys).Preview(c.answer)), "%s: %s", c.keys, c.answer)
	}
}

func TestPreviewTextMeansTheSame(t *testing.T) {
	for keys, answer := range map[string]string{toWriteGrammar: "S ::= a S b | eps", toWritePDA: onePDAWord, toFillTable: "{S}\n{A} {B}\nmember: ja"} {
		task := taskToPreview(t, keys)
		typed, plain := task.Check(submission.Answer{Text: answer}), task.Check(submission.Answer{Text: task.Preview(answer).Text})
		assert.Equal(t, typed.Fingerprint, plain.Fingerprint, answer)
		assert.Equal(t, typed.Points, plain.Points, answer)
	}
}

func TestTryUsesTheStudentsOwnDevice(t *testing.T) {
	for _, c := range []struct{ keys, answer, word, want string }{
		{toWriteGrammar, "S -> aS | c", "ac", "Your grammar derives ac: S ⇒ aS ⇒ ac / Tree"},
		{toWriteGrammar, "S -> aS | c", "ab", "Your grammar does not derive ab."},
		{toWriteGrammar, "S -> aS | c", "", "Your grammar does not derive ε."},
		{toWriteGrammar, "S -> aS | c", "a^201", "Try a word of at most 200 letters."},
		{toWriteGrammar, "", "ab", "Write your answer first, then try a word on it."},
		{toConvert, "separate-terminals:\nS -> a\nshort-rules:\nS -> b", "b", "Your grammar derives b: S ⇒ b / Tree"},
		{toConvert, "separate-terminals:\nS -> a\nshort-rules:\n-> b", "b", "mistake in line 4"},
		{toWritePDA, onePDAWord, "a", "Your automaton accepts a by this run: / Run"},
		{toWritePDA, onePDAWord, "ab", "Your automaton does not accept ab."},
	} {
		assert.Equal(t, c.want, gist(taskToPreview(t, c.keys).Try(c.answer, c.word)), "%s on %s", c.word, c.answer)
	}
}
