package typo

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestNearest(t *testing.T) {
	known := []string{"kind", "word", "grammar", "points"}
	for name, want := range map[string]string{"gramar": "grammar", "WROD": "word", "pts": "points", "": "kind"} {
		assert.Equal(t, want, Nearest(name, known), name)
	}
	assert.Empty(t, Nearest("x", nil))
}
