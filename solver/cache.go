package solver

import (
	"crypto/sha256"
	"sync"
)

const (
	// generationBytes bounds each of a cache's two generations: some 8,000 different answers. A server
	// keeps its references for weeks.
	generationBytes = 4 << 20
	// entryBytes and letterBytes estimate the memory of an entry and of each letter of its witnesses.
	entryBytes, letterBytes = 512, 16
)

type cacheKey [sha256.Size]byte

// A cache computes each value once, while other callers with the same key wait. When the young
// generation is full it becomes the old one, whose entries are forgotten unless they are used again.
type cache[V Comparison | *Change] struct {
	mutex      sync.Mutex
	young, old map[cacheKey]func() (V, int)
	bytes      int // of the young generation
}

// get gives the value for a key. compute also tells how many bytes the value holds.
func (c *cache[V]) get(key cacheKey, compute func() (V, int)) V {
	entry, entered := c.entry(key, compute)
	value, bytes := entry()
	if entered {
		c.mutex.Lock()
		defer c.mutex.Unlock()
		c.bytes += bytes
	}
	return value
}

func (c *cache[V]) entry(key cacheKey, compute func() (V, int)) (entry func() (V, int), entered bool) {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	if entry = c.young[key]; entry != nil {
		return entry, false
	}
	if entry = c.old[key]; entry == nil {
		entry = sync.OnceValues(compute)
	}
	if c.young == nil || c.bytes >= generationBytes {
		c.old, c.young, c.bytes = c.young, map[cacheKey]func() (V, int){}, 0
	}
	c.young[key] = entry
	c.bytes += entryBytes
	return entry, true
}
