package plain

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestControlsAreReplaced(t *testing.T) {
	assert.Equal(t, "�[2Ja\tb\n���ε", Text("\x1b[2Ja\tb\n\u009b\u202e\xffε"))
	assert.Equal(t, "a b c�", Line("a\nb\tc\r"))
}

func TestCut(t *testing.T) {
	assert.Equal(t, "äöü", Cut("äöü", 3))
	assert.Equal(t, "äö…", Cut("äöüß", 3))
}

func TestCICommandsAreBroken(t *testing.T) {
	var text, data strings.Builder
	log := Log(&text)
	for _, b := range []byte("::error::x\n \u00a0::stop\nS ::= a #[ ##[group] ##vso[task]") {
		_, err := log.Write([]byte{b})
		require.NoError(t, err)
	}
	assert.Equal(t, ": :error::x\n \u00a0: :stop\nS ::= a #[ ## [group] ##vso [task]", text.String())

	_, err := JSONLog(&data).Write([]byte(`["##[error]"]`))
	require.NoError(t, err)
	assert.JSONEq(t, `["##[error]"]`, data.String())
	assert.NotContains(t, data.String(), "##[")
}
