package wordset

import (
	"math"
	"math/big"
	"math/bits"
)

// Count gives the number of words in a. It takes time linear in the size of the store.
func (s *Store) Count(a Set) *big.Int {
	if s.counts == nil {
		s.counts = []uint64{Empty: 0, Epsilon: 1}
	}
	for next := Set(len(s.counts)); next <= a; next++ {
		var sum, carry uint64
		for _, e := range s.Edges(next) {
			if sum, carry = bits.Add64(sum, s.counts[e.Rest], 0); carry != 0 {
				sum = math.MaxUint64
			}
		}
		s.counts = append(s.counts, sum)
	}
	return s.bigCount(a, map[Set]*big.Int{})
}

// bigCount counts again where 64 bits were too few.
func (s *Store) bigCount(a Set, known map[Set]*big.Int) *big.Int {
	if s.counts[a] < math.MaxUint64 {
		return new(big.Int).SetUint64(s.counts[a])
	}
	sum, ok := known[a]
	if !ok {
		sum = new(big.Int)
		for _, e := range s.Edges(a) {
			sum.Add(sum, s.bigCount(e.Rest, known))
		}
		known[a] = sum
	}
	return sum
}
