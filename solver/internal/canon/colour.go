package canon

import "slices"

// maxWork bounds the symbols that refinement looks at, to about 0.1 s. A chain of a thousand
// nonterminals, each much like the next, needs half of it.
const maxWork = 8_000_000

type refiner struct {
	rules []rule
	left  int // of maxWork
}

// colour gives each of n nonterminals a colour of its own, as far as the work allows.
func colour(rules []rule, n int) []uint64 {
	r := &refiner{rules: rules, left: maxWork}
	colours := r.singleOut(make([]uint64, n), 0)
	for r.left > 0 {
		tied, ok := leastTie(colours)
		if !ok {
			break
		}
		var best []uint64
		for i, c := range colours {
			if c == tied && r.left > 0 {
				if tried := r.singleOut(colours, i); best == nil || sum(tried) < sum(best) {
					best = tried
				}
			}
		}
		colours = best
	}
	return colours
}

// singleOut gives one nonterminal a new colour and refines until the colours are stable.
func (r *refiner) singleOut(colours []uint64, n int) []uint64 {
	colours = slices.Clone(colours)
	colours[n] = mix(colours[n], 1)
	next, scratch := make([]uint64, len(colours)), make([]uint64, len(colours))
	for classes := 0; classes < len(colours) && r.left > 0; {
		r.round(colours, next)
		colours, next = next, colours
		copy(scratch, colours)
		slices.Sort(scratch)
		before := classes
		if classes = len(slices.Compact(scratch)); classes == before {
			break
		}
	}
	return colours
}

// round adds to each nonterminal's colour the colour of every rule that it occurs in, and where.
func (r *refiner) round(colours, next []uint64) {
	for i, c := range colours {
		next[i] = mix(c, 2)
	}
	r.left -= 3 * len(colours)
	for _, rule := range r.rules {
		var hash uint64
		for _, s := range rule {
			if s >= 0 {
				hash = mix(hash, colours[s])
			} else {
				hash = mix(hash, uint64(-s))
			}
		}
		for place, s := range rule {
			if s >= 0 {
				next[s] += mix(hash, uint64(place))
			}
		}
		r.left -= len(rule)
	}
}

// leastTie gives the least colour that several nonterminals have.
func leastTie(colours []uint64) (uint64, bool) {
	sorted := slices.Clone(colours)
	slices.Sort(sorted)
	for i := 1; i < len(sorted); i++ {
		if sorted[i] == sorted[i-1] {
			return sorted[i], true
		}
	}
	return 0, false
}

func sum(colours []uint64) (total uint64) {
	for _, c := range colours {
		total += mix(c, 3)
	}
	return total
}

// mix combines two hashes with the finaliser of SplitMix64.
func mix(a, b uint64) uint64 {
	x := (a+1)*0x9e3779b97f4a7c15 + b
	x = (x ^ x>>30) * 0xbf58476d1ce4e5b9
	x = (x ^ x>>27) * 0x94d049bb133111eb
	return x ^ x>>31
}
