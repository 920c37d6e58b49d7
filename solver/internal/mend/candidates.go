package mend

import (
	"iter"
	"slices"
)

const (
	// maxAddedBody bounds a rule that is added. A longer one is hardly a slip.
	maxAddedBody = 5

	// longBodyShare: added rules of three symbols or more get one part in so many of the budget that is
	// left. They are countless, and most wrong grammars cannot be mended at all.
	longBodyShare = 4
)

// candidates yields the changes, the most natural first. A grammar in Chomsky normal form is first
// offered those that keep it so.
func (s *search) candidates(yield func(candidate) bool) {
	normal := !slices.ContainsFunc(s.rules, func(r rule) bool { return len(r.body) > 0 && !s.isNormal(r) })
	stages := []iter.Seq[candidate]{s.drops, s.otherStarts, s.additions(0), s.edits(s.substitutions),
		s.additions(1), s.edits(deletions), s.edits(s.insertions), s.additions(2)}
	for pass := range 2 {
		for _, stage := range stages {
			for c := range stage {
				late := normal && c.add != nil && len(c.add.body) > 0 && !s.isNormal(*c.add)
				if late == (pass == 1) && !yield(c) {
					return
				}
			}
		}
		if !normal {
			break
		}
	}
	reserve := s.budget.Left() - s.budget.Left()/longBodyShare
	for length := 3; length <= maxAddedBody && !normal; length++ {
		for c := range s.additions(length) {
			if s.budget.Left() < reserve || !yield(c) {
				return
			}
		}
	}
}

func (s *search) isNormal(r rule) bool {
	return len(r.body) == 1 && r.body[0] < s.start || len(r.body) == 2 && min(r.body[0], r.body[1]) >= s.start
}

func (s *search) otherStarts(yield func(candidate) bool) {
	for start := s.start + 1; int(start) < len(s.symbols); start++ {
		if !yield(candidate{base: len(s.rules), start: start}) {
			return
		}
	}
}

// drops yields nothing once a word is known to be missing.
func (s *search) drops(yield func(candidate) bool) {
	for base := range s.rules {
		if s.missing() != nil || !yield(candidate{base: base, start: s.start}) {
			return
		}
	}
}

// missing gives the shortest test that the grammar itself wrongly rejects, or nil.
func (s *search) missing() *test {
	var shortest *test
	for _, t := range s.tests {
		if t.In && (shortest == nil || len(t.Word) < len(shortest.Word)) && !s.baseDerives(len(s.rules), t) {
			shortest = t
		}
	}
	return shortest
}

// promising reports whether a base derives none of the words that it must not.
func (s *search) promising(base int) bool {
	for _, t := range s.tests {
		s.hopeless[base] = s.hopeless[base] || !t.In && s.baseDerives(base, t)
	}
	return !s.hopeless[base] && s.budget.Err() == nil
}

// edits yields each rule with each of the bodies that vary makes of its own.
func (s *search) edits(vary func(body []symbol) iter.Seq[[]symbol]) iter.Seq[candidate] {
	return func(yield func(candidate) bool) {
		var edited rule
		for base, r := range s.rules {
			if !s.promising(base) {
				continue
			}
			edited.head = r.head
			for edited.body = range vary(r.body) {
				if s.hopeless[base] || !s.budget.Spend(len(r.body)/8) {
					break
				}
				if !yield(candidate{base, &edited, s.start}) {
					return
				}
			}
		}
	}
}

func (s *search) substitutions(body []symbol) iter.Seq[[]symbol] {
	return func(yield func([]symbol) bool) {
		edited := slices.Clone(body)
		for i, old := range body {
			for edited[i] = 0; int(edited[i]) < len(s.symbols); edited[i]++ {
				if edited[i] != old && !yield(edited) {
					return
				}
			}
			edited[i] = old
		}
	}
}

func deletions(body []symbol) iter.Seq[[]symbol] {
	return func(yield func([]symbol) bool) {
		for i := range body {
			if (i == 0 || body[i] != body[i-1]) && !yield(slices.Concat(body[:i], body[i+1:])) {
				return
			}
		}
	}
}

func (s *search) insertions(body []symbol) iter.Seq[[]symbol] {
	return func(yield func([]symbol) bool) {
		for i := range len(body) + 1 {
			edited := slices.Concat(body[:i], []symbol{0}, body[i:])
			for ; int(edited[i]) < len(s.symbols); edited[i]++ {
				if (i == 0 || edited[i] != body[i-1]) && !yield(edited) {
					return
				}
			}
		}
	}
}

// additions yields new rules with bodies of one length. The lowest use of a new rule in the tree of
// a missing word derives a piece of that word by old rules alone, so only such bodies are tried.
func (s *search) additions(length int) iter.Seq[candidate] {
	return func(yield func(candidate) bool) {
		base, missing := len(s.rules), s.missing()
		if missing == nil || !s.promising(base) {
			return
		}
		var pieces *chart
		positions := ^uint64(0)
		if len(missing.Word) <= maxChartWord {
			pieces, positions = s.chartOf(base, missing), positions>>(maxChartWord-len(missing.Word))
		}
		added := rule{body: make([]symbol, length)}
		s.bodies(added.body, positions, pieces, func() bool {
			for added.head = s.start; int(added.head) < len(s.symbols); added.head++ {
				if s.hopeless[base] || !yield(candidate{base, &added, s.start}) {
					return false
				}
			}
			return true
		})
	}
}

// bodies fills rest in every way that can be read from one of the positions of the chart, if there is
// one, and calls found each time. It reports whether to go on.
func (s *search) bodies(rest []symbol, positions uint64, pieces *chart, found func() bool) bool {
	if len(rest) == 0 {
		return found()
	}
	for rest[0] = 0; int(rest[0]) < len(s.symbols); rest[0]++ {
		next := positions
		if pieces != nil {
			next = pieces.after(positions, rest[0])
		}
		if !s.budget.Spend(1) || next != 0 && !s.bodies(rest[1:], next, pieces, found) {
			return false
		}
	}
	return true
}
