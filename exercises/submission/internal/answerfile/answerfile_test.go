package answerfile

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"grade/exercises/submission/internal/taskid"
)

// summary lists the sections that have text as "task=text". "?label" stands for an unknown id, and
// "!" marks a section whose extent is unsure.
func summary(f File) string {
	var parts []string
	for _, s := range f.Sections {
		name := s.Task
		if name == "" {
			name = "?" + s.Label
		}
		if s.Unsure != 0 {
			parts = append(parts, name+"!")
		} else if s.Text != "" {
			parts = append(parts, name+"="+s.Text)
		}
	}
	return strings.Join(parts, " ; ")
}

func index(ids string) *taskid.Index { return taskid.New(strings.Fields(ids)) }

func TestScalarsStayAsTyped(t *testing.T) {
	for _, typed := range []string{
		"0011", "no", "null", "~", "1e3", "a #b", "S -> a | #S", "#a#", "#", "*a", "&a", "&a b", "!a", "!a b", "%", "@", "-", "?", "a: b",
		"{A,C}", "{A,C} {B}", "{A,C}, {B}", "{}", "[]", "[][]", "[[]]", "[a]b", "[a,,b]", "[S a [S ε] b]", "[S a , b]", "[S, a, [S, ε], b]", "[S[a][b]]",
		"{w: w = w^R}", "{ a^n : n > 0 }", "{(S,A), (A,B)}", `"if" S "then"`, `"open`, "{no} [", "| A | B |", "(q0, a, Z)", `\epsilon`, "'a' | 'b'",
	} {
		got := Parse("answers:\n  1: "+typed+"\n  2: yes\n", true, "", index("1 2"))
		assert.Equal(t, "1="+typed+" ; 2=yes", summary(got))
	}
}

func TestValues(t *testing.T) {
	for yaml, want := range map[string]string{
		`"\epsilon"`:                           `\epsilon`,
		`"S \to aS \mid \lambda \\ A \to b"`:   `S \to aS \mid \lambda \\ A \to b`,
		`"i \neq j, \text{a} \rightarrow \xi"`: `i \neq j, \text{a} \rightarrow \xi`,
		`"S -> a\nA -> \u03b5 | \\mid \"x\""`:  "S -> a\nA -> ε | \\mid \"x\"",
		`"\ud835\udf00"`:                       "𝜀",
		`'S'' -> a' # why`:                     "S' -> a",
		"\"S -> a\n    A -> b\"":               "S -> a\nA -> b",
		"\"S -> a\\nA -> b\\\n    \\ c\"":      "S -> a\nA -> b c",
		"!!str 01":                             "01",
		"&x |\n    S -> a":                     "S -> a",
		">\n    S -> a\n    A -> b":            "S -> a\nA -> b",
		"|- # note\n    # S\n    S -> #":       "# S\nS -> #",
		"|2\n       a\n     b":                 "   a\n b",
		"| S -> a\n    A -> b":                 "S -> a\nA -> b",
		"S -> a\n    A -> b":                   "S -> a\nA -> b",
		"\n    |\n    S -> a":                  "S -> a",
		"|\n  S -> a\n  start: S\nA -> b":      "  S -> a\n  start: S\nA -> b",
		"\n    - S -> a\n    - \"A -> b\"":     "S -> a\nA -> b",
		"\n  - ab\n  - ''":                     "ab\nε",
		"\n    {A} {B}\n    - {A}":             "{A} {B}\n- {A}",
		`[ab, "", 01]`:                         "ab\nε\n01",
		"[S -> aS, S -> b]":                    "S -> aS\nS -> b",
		"[[[A], [B, C]], [[]]]":                "{A}, {B, C}\n{}",
		"\n    inside: ['a,a', a]":             "inside:\n  a,a\n  a",
		"[(S,A), (A,B)]":                       "(S,A)\n(A,B)",
		`{first: "S => a", second: S => b}`:    "first: S => a\nsecond: S => b",
		"\n    inside: [ab, \"\"]\n    outside:\n    - b\n    - ''":  "inside: ab, ε\noutside:\n  b\n  ε",
		"\n    u: ''\n    v: 00\n    w:\n    x: ~":                   "u: ε\nv: 00\nw:\nx: ~",
		"\n    bottom: #\n    p -> q: a, # -> ε":                     "bottom: #\np -> q: a, # -> ε",
		"\n    no-unit: |\n      S -> a\n\n    cnf: |\n      S -> b": "no-unit:\n  S -> a\n\ncnf:\n  S -> b",
		"\n    - first: S => a\n    - second: S => b":                "first: S => a\nsecond: S => b",
	} {
		got := Parse("answers:\n  1: "+yaml+"\n  2: yes\n", true, "", index("1 2"))
		assert.Equal(t, "1="+want+" ; 2=yes", summary(got), yaml)
	}
}

func TestKeys(t *testing.T) {
	for _, c := range []struct{ name, ids, text, want string }{
		{"any spelling", "1a 1b 2 3", "ANSWERS:\n  'Aufgabe 1 A': x\n  1(b) : y\n  q2: z\n  03:w", "1a=x ; 1b=y ; 2=z ; 3=w"},
		{"flat with personal keys", "1 2", "name: A\nMatrikel-Nr: 7\n1: x\n2: y", "1=x ; 2=y"},
		{"personal keys below", "1", "answers:\n  1: x\nname: A", "1=x"},
		{"second document", "1 2", "---\nanswers:\n  1: x\n...\n---\nanswers:\n  1: y\n  2: z", "1=x ; 1=y ; 2=z"},
		{"unknown id", "1a 2", "answers:\n  1c: x\n  2: y\n  9:", "?1c=x ; 2=y"},
		{"ids that are part labels", "start u pda", "answers:\n  pda:\n    start: p\n    u: a\n  start: x\n  u: y", "pda=start: p\nu: a ; start=x ; u=y"},
		{"an id that is personal", "name 2", "name: A\nanswers:\n  name: x\n  2: y", "name=x ; 2=y"},
		{"parts of an exercise", "1a 1b 2", "answers:\n  1:\n    a: x\n    b: |\n      y\n  2: z", "1a=x ; 1b=y ; 2=z"},
		{"misspelled answers", "1a 1b", "anwsers:\n  1a: x\n  1b: y", "1a=x ; 1b=y"},
		{"misspelled answers over numbers", "1 2", "answer:\n  1: x\n  2: y", "1=x ; 2=y"},
		{"list of keys", "1 2", "answers:\n  - 1: |\n      x\n  - 2: y", "1=x ; 2=y"},
		{"uneven keys", "1a 1b 2 3", "answers:\n   1a: |\n      x\n    1b: y\n2: |\n    z\n  3: w", "1a=x ; 1b=y ; 2=z ; 3=w"},
		{"tabs among spaces", "1a 1b 2 3", "answers:\n\t1a: |\n    x\n  1b: |\n    y\n\t2: |\n    z\n\tw\n  3: v", "1a=x ; 1b=y ; 2=z\n    w ; 3=v"},
		{"missing colon", "1a 1b 2", "answers:\n  1a: x\n  1b y\n  2 |\n    z", "1a=x ; 1b=y ; 2=z"},
		{"open quote", "1 2 3", "answers:\n  1: \"x\n  2: y\n  3: \"z\"", "1=\"x ; 2=y ; 3=z"},
		{"buried key", "1a 1b", "answers:\n  1a: |\n    x\n    1b: y", "1a! ; 1b!"},
		{"numbered rows", "1 2", "answers:\n  1: |\n    1: {A}\n    2: {B}", "1=1: {A}\n2: {B}"},
		{"unindented parts", "p start", "p: |\nq, a -> q\nstart: q", "p! ; start!"},
		{"comments", "1 2", "# top\nanswers:\n  # 2: no\n  1: |\n    x\n  # about 2\n  2: |\n", "1=x"},
		{"alias", "1 2", "answers:\n  1: &a x\n  2: *a", "1=&a x ; 2=*a"},
		{"JSON", "1 2", `{"name": "A", "answers": {"1": "a\nb", "2": {"u": "", "v": ["a", "b"]}}}`, "1=a\nb ; 2=u: ε\nv: a, b"},
		{"indented JSON", "1 2", "{\n  \"answers\": {\n    \"1\": [\n      \"a\",\n      \"b\"\n    ],\n    \"2\": false\n  }\n}", "1=a\nb ; 2=false"},
		{"braces", "1 2", "answers: {1: x, 2: 'y'}\nname: A", "1=x ; 2=y"},
		{"fenced", "1 2", "```yaml\nanswers:\n  1: x\n  2: |\n    y\n```", "1=x ; 2=y"},
		{"headings after all", "1a 2", "## 1a\nx\n## 2\ny", "1a=x ; 2=y"},
		{"no answers", "1 2", "name: A\nanswers: {}\n# nothing", ""},
		{"stray text", "1 2", "answers:\nS -> a\n2: y", "?=S -> a ; 2=y"},
	} {
		assert.Equal(t, c.want, summary(Parse(c.text, true, "", index(c.ids))), c.name)
	}
}

func TestHeadingStyles(t *testing.T) {
	for _, form := range []string{
		"## %s%s", "# %s%s", "### Task %s%s ###", "Aufgabe %s%s:", "AUFGABE %s %s)", "Exercise %s(%s)", "Exercise %s (%s) (4 points)", "Ex. %s.%s", "%s.%s", "%s%s)", "(%s%s)", "[%s%s]",
		"%s%s:", "%s%s.", "%s%s", "%s%s\n---", "**%s%s**", "**Aufgabe %s%s:**", "=== %s%s ===", `\section*{Aufgabe %s%s}`, "Lösung zu Aufgabe %s%s", "## %s%s Grammar", "## A%s%s",
		"## %s%s: Is it finite?", "Aufgabe\u00a0%s%s", "// %s%s", "%s%s.)", "%s %s)",
	} {
		text := fmt.Sprintf("Sheet 1\n\n"+form+"\nS -> a\n\n"+form+"\nno\n", "1", "a", "1", "B")
		assert.Equal(t, "1a=S -> a ; 1b=no", summary(Parse(text, false, "", index("1a 1b 2"))), form)
	}
}

func TestHeadings(t *testing.T) {
	for _, c := range []struct{ name, ids, text, want string }{
		{"inline", "1a 1b 2", "1a) S -> a\n1b)no\n2) a, b", "1a=S -> a ; 1b=no ; 2=a, b"},
		{"a word is no part", "1 1a 2", "1) a\n2) b", "1=a ; 2=b"},
		{"numbered rules under another style", "1a 2", "## 1a\n1) S -> A\n2) A -> a", "1a=1) S -> A\n2) A -> a"},
		{"numbered rules and the real heading", "1a 2", "1a)\n1) S -> A\n2) A -> a\n\n2) x", "1a=1) S -> A\n2) A -> a ; 2=x"},
		{"numbered rules or a heading", "1a 2", "1a)\n1) S -> A\n2) A -> a", "1a! ; 2!"},
		{"a rule that is needed above", "1 2", "1) S -> aA\n2) A -> b", "1! ; 2!"},
		{"two grammars", "1 2", "1) S -> aS | b\n2) S -> b", "1=S -> aS | b ; 2=S -> b"},
		{"a number twice", "1 2", "1) S -> a\n2) S -> b\n2) S -> c", "1! ; 2! ; 2!"},
		{"indented numbers", "1 2", "1)\n   1) S -> A\n   2) A -> a\n2) x", "1=   1) S -> A\n   2) A -> a ; 2=x"},
		{"a lone number in another style", "1a 2", "## 1a\nx\n\n2) y", "1a! ; 2!"},
		{"another style beyond doubt", "1a 1b 2", "## 1a\nx\n1b) y\nAufgabe 2: z", "1a=x ; 1b=y ; 2=z"},
		{"a number as an answer", "1 2 3", "## 1\n2\n3\n## 2\n3", "1=2\n3 ; 2=3"},
		{"parts", "1a 1b 2a", "Aufgabe 1\nGiven is G.\na) x\n(b) y\nAufgabe 2\n### a\nz", "1a=x ; 1b=y ; 2a=z"},
		{"parts under numbers", "1a 1b 2", "1.\na) x\nb) y\n2. z", "1a=x ; 1b=y ; 2=z"},
		{"next part", "1a 1b", "1a) x\nb) y", "1a=x ; 1b=y"},
		{"an exercise without its parts", "1a 1b 2", "Aufgabe 1\nx\nAufgabe 2\ny", "?1=x ; 2=y"},
		{"unknown id", "1a 2", "## 1c\nx\n## 2\ny\n## Notes\nz", "?1c=x ; 2=y ; ?Notes=z"},
		{"subheadings", "1 2", "## 1\n### no-unit\nS -> a\n# note\n## 2\ny", "1=### no-unit\nS -> a\n# note ; 2=y"},
		{"dotted ids", "1.1 1.2 12", "1.1 \nx\n1.2\ny\n12\nz", "1.1=x ; 1.2=y ; 12=z"},
		{"word ids", "left write-grammar-1 write-grammar-12", "## Left\nx\n## Write Grammar 12\ny\n## write-grammar-1: z", "left=x ; write-grammar-12=y ; write-grammar-1=z"},
		{"a word id misspelled", "left right", "# left\nx\n# rigjt\ny", "left=x ; ?rigjt=y"},
		{"labels under headings", "pda start u", "## pda\nstart: q\nu: a\n## u\nx", "pda=start: q\nu: a ; u=x"},
		{"labels under colons", "pda 2", "pda:\nstart: q\nfinal: f\n2: x", "pda=start: q\nfinal: f ; 2=x"},
		{"comment that names a task", "pda start", "## pda\n# start\nq, a -> q\n## start\nx", "pda=# start\nq, a -> q ; start=x"},
		{"symbols are no headings", "1 2", "1:\nA1 -> a\nq2: x\n2:\ny", "1=A1 -> a\nq2: x ; 2=y"},
		{"title", "1 2", "1. Übungsblatt\n## 1\nx\n## 2\ny", "1=x ; 2=y"},
		{"a title with a number", "1a 2", "Übung 3\nIda\n1a) x\n2) y", "1a=x ; 2=y"},
		{"a title with a task's number", "1 2", "# Übung 1\nIda\n## Aufgabe 1\nx", "1=x"},
		{"a title that is a YAML key", "1a 1b", "Lösungen:\nAufgabe 1a:\nx\nAufgabe 1 b)\ny", "1a=x ; 1b=y"},
		{"bullets", "1a 2", "- 1a: x\n- 2: y", "1a=x ; 2=y"},
		{"only a space", "1a 1b 2", "1a S -> a\n1b - no\n2 S -> b", "1a=S -> a ; 1b=no ; 2=S -> b"},
		{"rows with numbers", "1a 2", "1a)\n3 {A}\n2 {B} {C}\n1 {A} {B} {C}", "1a=3 {A}\n2 {B} {C}\n1 {A} {B} {C}"},
		{"a heading above more rules", "1 2", "## 1\nS -> A\n## Step two\nS -> a", "1! ; ?Step two!"},
		{"fences", "1 2", "# 1\n```\n# 2\nx\n```\n# 2\ny", "1=```\n# 2\nx\n``` ; 2=y"},
		{"an open fence", "1 2", "## 1\n```\nx\n## 2\n```\ny\n```", "1=```\nx ; 2=```\ny\n```"},
		{"rules between answers", "1 2", "## 1\nx\n\n---\n## 2\ny", "1=x ; 2=y"},
		{"YAML in a text file", "1 2", "1: |\n\tS -> a\n\tA -> b\n2: \"01\"", "1=S -> a\nA -> b ; 2=01"},
		{"an answer above the first heading", "1 2", "S -> a\n## 2\ny", "?=S -> a ; 2=y"},
		{"no heading", "1 2", "Name: A\nyes", "?=yes"},
		{"a sentence", "1 2", "## 1\nno\nTask 2 is similar to this one.\n## 2\ny", "1=no\nTask 2 is similar to this one. ; 2=y"},
		{"an answer label", "1 2", "## 1\nAnswer: 2\n## 2\nAntwort 1", "1=Answer: 2 ; 2=Antwort 1"},
	} {
		assert.Equal(t, c.want, summary(Parse(c.text, false, "", index(c.ids))), c.name)
	}
}

func TestAFileThatBelongsToOneTask(t *testing.T) {
	for _, c := range []struct{ owner, text, want string }{
		{"1", "1. S -> A\n2. A -> a", "1=1. S -> A\n2. A -> a"},
		{"1", "1: {A}\n2: {B}", "1=1: {A}\n2: {B}"},
		{"1", "1", "1=1"},
		{"1", "1) x", "1=x"},
		{"1", "# 1\nx\n# 2\ny", "1=x ; 2=y"},
		{"2", "Aufgabe 2:\nx", "2=x"},
		{"2", "answers:\n  1: x", "1=x"},
		{"start", "start: S\nS -> a", "start=start: S\nS -> a"},
		{"2", "\n<?xml version=\"1.0\"?>\n## 1", "2=<?xml version=\"1.0\"?>\n## 1"},
	} {
		assert.Equal(t, c.want, summary(Parse(c.text, false, c.owner, index("1 2 start"))), c.text)
	}
}

func TestLinesStayInStepWithTheFile(t *testing.T) {
	const text = "answers:\n  1:\n\n    first: |\n      a4\n  # note\n    second:\n      - a7\n      - [a8]\n  2: >\n\n    a11\n\n    a13\n"
	file := Parse(text, true, "", index("1 2"))
	require.Len(t, file.Sections, 2)
	for _, s := range file.Sections {
		for i, l := range strings.Split(s.Text, "\n") {
			assert.Contains(t, strings.Split(text, "\n")[s.Line-1+i], strings.TrimSpace(l))
		}
	}
}

func TestNameAndLinks(t *testing.T) {
	file := Parse("Name: Zoë\u00a0M. # mine\nanswers:\n  1: {file: a b.jff}\n  2:\n    File: 'c.txt'\n", true, "", index("1 2"))
	require.Len(t, file.Sections, 2)
	assert.Equal(t, []string{"Zoë M.", "a b.jff", "c.txt"}, []string{file.Name, file.Sections[0].Link, file.Sections[1].Link})
}
