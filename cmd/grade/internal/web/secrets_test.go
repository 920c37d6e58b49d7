package web

import (
	"net/http"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"grade/checker"
	"grade/exercises"
	"grade/exercises/generate"
	"grade/internal/msg"
)

// allResponses asks every route about every task, with answers of all sorts.
func allResponses(t *testing.T, s *Server, query string) string {
	var all strings.Builder
	all.WriteString(get(t, s, "/"+query))
	for _, task := range append(s.sheets[0].IDs(), "none") {
		for _, answer := range []string{"", "S -> aab", "S -> aSbb | ε", "S -> ((", rightPDA, "{A} {A} {B}\n{} {S}\n{S}", "yes", "2"} {
			body := strings.Replace(encoded(t, question{task, answer, "ab"}), "{", `{"feedback":"full","level":"full",`, 1)
			for _, route := range []string{"check", "read", "try", "solution", "download", "load"} {
				all.WriteString(send(s, http.MethodPost, "/"+route+query, body, "Feedback", "full").Body.String())
			}
		}
	}
	return all.String()
}

func TestNoResponseHoldsASecret(t *testing.T) {
	// What only full feedback tells: the number, the options, and the rule that mends S -> aSbb.
	tellTale := []string{"918273", "1, 3\\u003c/code", "aSb\\u003c/code"}
	for _, level := range []exercises.Level{"", exercises.Verdict, exercises.Full} {
		all := allResponses(t, newServer(t, Config{Level: level}, testSheet), "?feedback=full&level=full")
		assert.NotContains(t, all, "Hidden", level)
		assert.NotContains(t, all, "Tested", level)
		for _, secret := range tellTale {
			assert.Equal(t, level == exercises.Full, strings.Contains(all, secret), "%q at level %q", secret, level)
		}
	}
}

func TestTheHostsLevelComesBeforeTheSheets(t *testing.T) {
	hasCell := func(level exercises.Level) bool {
		s := newServer(t, Config{Level: level}, personalSheet)
		table := strings.Replace(s.sheets[0].TasksFor("ada")[0].Solve().Answer, "{", "{Z,", 1)
		return strings.Contains(string(ask(t, s, "/check?student=ada", question{Task: "1", Answer: table}).HTML), "data-cell")
	}
	assert.False(t, hasCell(""), "the sheet allows verdicts only")
	assert.True(t, hasCell(exercises.Hint))
}

func TestOnlyPracticeHasSolutions(t *testing.T) {
	s := newServer(t, Config{Level: exercises.Full}, personalSheet)
	const body = `{"task": "1"}`
	assert.Equal(t, http.StatusForbidden, send(s, http.MethodPost, "/solution?student=ada", body).Code)

	// The query has the sheet's seed, kind and student, and still gets another task.
	practice := ask(t, s, "/solution?sheet=personal&student=ada&kind=cyk&difficulty=medium&seed=7", question{Task: "1"}).Text
	require.NotEmpty(t, practice)
	assert.NotEqual(t, s.sheets[0].TasksFor("ada")[0].Solve().Answer, practice)
	text, err := generate.Sheet("cyk", "medium", "7", 1, msg.English)
	require.NoError(t, err)
	generated, err := checker.Parse("generated.yaml", text)
	require.NoError(t, err)
	assert.NotEqual(t, generated.TasksFor("")[0].Solve().Answer, practice)
}
