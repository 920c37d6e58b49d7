package submission

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestKeysWinOverAFileNameThatMayNumberTheSheet(t *testing.T) {
	answers := Parse("a1.yaml", []byte("'2': yes\n'3': no\n"), []string{"1", "2", "3"}).Answers
	assert.Equal(t, map[string]Answer{"2": {Text: "yes", File: "a1.yaml", Line: 1}, "3": {Text: "no", File: "a1.yaml", Line: 2}}, answers)
}

func TestAnswersThatRunOnInOneLineDoNotVanish(t *testing.T) {
	ids := []string{"1", "2", "3", "4"}
	answers := Parse("ada.txt", []byte("1) no 2) yes Aufgabe 3: S -> a\n"), ids).Answers
	for _, task := range []string{"2", "3"} {
		require.NotNil(t, answers[task].Obstacle, task)
		assert.True(t, answers[task].Obstacle.Review)
	}
	assert.NotContains(t, answers, "4")
	assert.Len(t, Parse("ada.txt", []byte("1) a^(n + 2) b\n"), ids).Answers, 1)
}
