package induction

import "slices"

// A cut is two forms, neither empty, that in a row have only words of some other form.
type cut [2]*form

// A reach says how far a form is unfolded to find its cuts.
type reach int

const (
	shallow   reach = iota // each symbol at most once
	fromFront              // the first symbol again and again
	fromBack               // the last one
	reaches
)

// maxCuts bounds the cuts of one form. Unfolding again and again may give exponentially many.
const maxCuts = 400

// cuts lists cuts of f.
func (l *language) cuts(f *form, r reach) []cut {
	if f.cuts[r] != nil || l.budget.Err() != nil {
		return f.cuts[r]
	}
	// The empty list also ends the recursion if the grammar leads back here.
	f.cuts[r] = []cut{}
	var cuts []cut
	switch {
	case f.rest != nil:
		cuts = l.cutsOfRow(f, r)
	case r == shallow:
		for _, body := range l.symbols[f.first].bodies {
			cuts = append(cuts, l.gaps(body)...)
		}
	default:
		c := l.corner(f.first, side(r-fromFront))
		for _, loop := range c.loops {
			cuts = append(cuts, l.gaps(loop)...)
		}
		for _, body := range c.bodies {
			cuts = append(cuts, l.cuts(body, r)...)
		}
	}
	l.budget.Spend(len(cuts))
	if len(cuts) > maxCuts {
		slices.SortStableFunc(cuts, func(a, b cut) int { return a[0].size + a[1].size - b[0].size - b[1].size })
		cuts = slices.Clone(cuts[:maxCuts])
	}
	f.cuts[r] = append(f.cuts[r], cuts...)
	return f.cuts[r]
}

// cutsOfRow cuts a form of several symbols between them and inside them.
func (l *language) cutsOfRow(f *form, r reach) []cut {
	cuts, symbols := slices.Clone(l.gaps(f)), f.spell()
	for i, at := 0, f; at != nil; i, at = i+1, at.rest {
		if r == fromFront && i > 0 || r == fromBack && at.rest != nil {
			continue
		}
		for _, c := range l.cuts(l.single(at.first), r) {
			if l.budget.Err() != nil {
				return nil
			}
			cuts = append(cuts, cut{l.prepend(symbols[:i], c[0]), l.concat(c[1], at.rest)})
		}
	}
	return cuts
}

// gaps lists the cuts between the symbols of f. The caller must not change the list.
func (l *language) gaps(f *form) []cut {
	if f.gaps == nil && f.rest != nil {
		symbols := f.spell()
		for i, rest := 1, f.rest; rest != nil && l.budget.Err() == nil; i, rest = i+1, rest.rest {
			f.gaps = append(f.gaps, cut{l.prepend(symbols[:i], nil), rest})
		}
	}
	return f.gaps
}
