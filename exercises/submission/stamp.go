package submission

import (
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"io"

	"grade/exercises/submission/internal/filetree"
)

// Two scans differ within their first bytes or in size, so a stamp need not read far. Marks files
// depend on stamps: these numbers must never change.
const (
	stampedBytes = 256 << 10
	stampedFiles = 32
)

// stamp sets the [Obstacle.Stamp] of the answers that files without text may hold.
func (c *collector) stamp(answers map[string]Answer) {
	sum, stamped := sha256.New(), 0
	for _, f := range c.files {
		if f.fault == nil || f.node.Kind != filetree.File || stamped == stampedFiles {
			continue
		}
		// What cannot be read has been reported, and counts with as much as can be.
		if content, size, err := f.node.Read(); err == nil {
			_, _ = fmt.Fprintln(sum, size)
			_, _ = io.CopyN(sum, content, stampedBytes)
			_ = content.Close()
			stamped++
		}
	}
	for task, answer := range answers {
		if stamped > 0 && answer.Obstacle != nil {
			obstacle := *answer.Obstacle
			obstacle.Stamp = hex.EncodeToString(sum.Sum(nil))
			answer.Obstacle = &obstacle
			answers[task] = answer
		}
	}
}
