package generate

import (
	"crypto/sha256"
	"encoding/binary"
)

// Dice are a stream of pseudo-random numbers: SplitMix64, started from a SHA-256 hash. Both are fixed
// by their definitions, unlike the helpers of math/rand.
type dice struct{ state uint64 }

func newDice(seed ...string) *dice {
	var text []byte
	for _, part := range seed {
		text = append(binary.BigEndian.AppendUint64(text, uint64(len(part))), part...)
	}
	sum := sha256.Sum256(text)
	return &dice{state: binary.BigEndian.Uint64(sum[:])}
}

func (d *dice) next() uint64 {
	d.state += 0x9e3779b97f4a7c15
	z := d.state
	z = (z ^ z>>30) * 0xbf58476d1ce4e5b9
	z = (z ^ z>>27) * 0x94d049bb133111eb
	return z ^ z>>31
}

// below gives a number from 0 to n-1. For the small n used here the bias is below 2⁻⁵⁰.
func (d *dice) below(n int) int { return int(d.next() % uint64(n)) }

// between gives a number from low to high, both included.
func (d *dice) between(low, high int) int { return low + d.below(high-low+1) }

func (d *dice) oneIn(n int) bool { return d.below(n) == 0 }

// symbol gives one of the symbols.
func (d *dice) symbol(symbols string) string {
	i := d.below(len(symbols))
	return symbols[i : i+1]
}

// word gives a string of the symbols.
func (d *dice) word(symbols string, length int) string {
	word := make([]byte, length)
	for i := range word {
		word[i] = symbols[d.below(len(symbols))]
	}
	return string(word)
}

// shuffled gives the symbols in any order.
func (d *dice) shuffled(symbols string) string {
	order := []byte(symbols)
	for i := range order {
		j := d.below(i + 1)
		order[i], order[j] = order[j], order[i]
	}
	return string(order)
}

func pick[T any](d *dice, choices ...T) T { return choices[d.below(len(choices))] }
