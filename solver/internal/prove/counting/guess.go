package counting

import (
	"iter"
	"slices"
)

// maxWeight is the largest weight that is tried, by the number of letters. It keeps the choices to
// a few hundred.
var maxWeight = [...]int{2: 4, 3: 3, 4: 2, 5: 1, 6: 1}

// weightings yields the weights that have both signs and no common divisor, small ones first. Of
// two that differ only in sign it yields one.
func weightings(letters int) iter.Seq[[]int] {
	return func(yield func([]int) bool) {
		for limit := 1; limit <= maxWeight[letters]; limit++ {
			weights := slices.Repeat([]int{-limit}, letters)
			for next(weights, limit) {
				if plain(weights, limit) && !yield(slices.Clone(weights)) {
					return
				}
			}
		}
	}
}

// next counts up like an odometer, and reports whether it has not run over.
func next(weights []int, limit int) bool {
	for i := range weights {
		if weights[i]++; weights[i] <= limit {
			return true
		}
		weights[i] = -limit
	}
	return false
}

func plain(weights []int, limit int) bool {
	low, high := slices.Min(weights), slices.Max(weights)
	if low >= 0 || high <= 0 || max(high, -low) != limit {
		return false
	}
	for divisor := 2; divisor <= limit; divisor++ {
		if !slices.ContainsFunc(weights, func(w int) bool { return w%divisor != 0 }) {
			return false
		}
	}
	return weights[slices.IndexFunc(weights, func(w int) bool { return w != 0 })] > 0
}
