package answerfile

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestListsOfRecords(t *testing.T) {
	for _, text := range []string{
		"name: Ida\nanswers:\n  - id: 1a\n    answer: |\n      S -> A\n      A -> a\n  # next\n  - id: 2\n    answer: no\n",
		"- task: '1a'\n  solution:\n  - S -> A\n  - A -> a\n- answer: no\n  task: 2\n",
		"tasks:\n- id: 1a\n  kind: cnf\n  grammar: S -> aS\n  answer: \"S -> A\\nA -> a\"\n- {id: 2, answer: no}\n",
		`{"name": "Ida", "answers": [{"id": "1a", "answer": "S -> A\nA -> a"},` + "\n" + `{"id": 2, "answer": "no"}]}`,
		"[\n {\"id\": \"1a\", \"answer\": [\"S -> A\", \"A -> a\"]},\n {\"id\": \"2\", \"answer\": \"no\"}\n]",
		"anwsers:\n  1a: \"\"\"S -> A\n    A -> a\"\"\"\n  2： no\n",
	} {
		assert.Equal(t, "1a=S -> A\nA -> a ; 2=no", summary(Parse(text, true, "", index("1a 2"))), text)
	}
	got := Parse("- id: 1a\n  answer: no\n  witness: ab\n- id: 9\n  answer: yes\n", true, "", index("1a 2"))
	assert.Equal(t, "1a=answer: no\nwitness: ab ; ?9=yes", summary(got))
	assert.Equal(t, 2, got.Sections[0].Line)
}

func TestHeadingsInAnyFrame(t *testing.T) {
	for _, frame := range []string{"Q%s\n%s", "A%s) %s", "Blatt 7, Teil %s\n%s", "Aufgabe 7.%s\n%s", "Aufgbe %s:\n%s", `\item[%s)] %s`, "| %s | %s |", "%s;%s"} {
		text := fmt.Sprintf(frame+"\n"+frame, "1a", "S -> a", "2", "no")
		assert.Equal(t, "1a=S -> a ; 2=no", summary(Parse(text, false, "", index("1a 2"))), text)
	}
	for _, text := range []string{"P1: S -> A\nP2: A -> a", "A1 -> a\nA2 -> b", "Step 1:\nS -> a\nStep 2:\nS -> b", "q1, a, Z -> q2, Z\nq2, a, Z -> q1, Z"} {
		assert.Equal(t, "?="+text, summary(Parse(text, false, "", index("1 2"))), text)
	}
}
