package plain

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestControlsAreReplaced(t *testing.T) {
	assert.Equal(t, "�[2Ja\tb\n���ε", Text("\x1b[2Ja\tb\n\u009b\u202e\xffε"))
	assert.Equal(t, "a b c�", Line("a\nb\tc\r"))
}

func TestCut(t *testing.T) {
	assert.Equal(t, "äöü", Cut("äöü", 3))
	assert.Equal(t, "äö…", Cut("äöüß", 3))
}
