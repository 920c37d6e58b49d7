package submission

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestAnotherScanUnderTheSameNameHasAnotherStamp(t *testing.T) {
	stamp := func(content string) string {
		return Parse("scan.pdf", []byte(content), []string{"1"}).Answers["1"].Obstacle.Stamp
	}
	assert.NotEqual(t, stamp("%PDF-1.4 first"), stamp("%PDF-1.4 other"))
	assert.Equal(t, "f978f10b2d3d2ee4f5014d5f360786f78257b5c003a427f32d076f58d2589d58", stamp("%PDF-1.4 first"), "marks files hold digests of stamps")
}
