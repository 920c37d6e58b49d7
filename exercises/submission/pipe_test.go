//go:build unix

package submission

import (
	"path/filepath"
	"syscall"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestAPipeIsNotOpened(t *testing.T) {
	root := tree{"a/2.txt": "y"}.write(t)
	pipe := filepath.Join(root, "a", "1a.txt")
	require.NoError(t, syscall.Mkfifo(pipe, 0o644))
	assert.Equal(t, "a: 1a!unreadable-file 2=y +unreadable-file", summaries(read(t, root)))
	_, err := ReadOne(pipe, tasks)
	assert.ErrorContains(t, err, "is not opened")
}
