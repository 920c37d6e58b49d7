package wordset

// Union gives the words of a or b, which must have the same length.
func (s *Store) Union(a, b Set) Set {
	if a > b {
		a, b = b, a
	}
	if a == Empty || a == b {
		return b
	}
	if result, done := s.recall(&s.unions, a, b); done {
		return result
	}
	base, x, y := len(s.pending), s.Edges(a), s.Edges(b)
	for len(x) > 0 && len(y) > 0 {
		switch {
		case x[0].Letter < y[0].Letter:
			s.pending, x = append(s.pending, x[0]), x[1:]
		case x[0].Letter > y[0].Letter:
			s.pending, y = append(s.pending, y[0]), y[1:]
		default:
			s.push(x[0].Letter, s.Union(x[0].Rest, y[0].Rest))
			x, y = x[1:], y[1:]
		}
	}
	s.pending = append(append(s.pending, x...), y...)
	return s.remember(&s.unions, a, b, s.finishAs(base, a, b))
}

// Concat gives the words of a followed by those of b. It costs the size of a, whatever that of b.
func (s *Store) Concat(a, b Set) Set {
	switch {
	case a == Empty || b == Empty:
		return Empty
	case a == Epsilon:
		return b
	case b == Epsilon:
		return a
	}
	base, edges := len(s.pending), s.Edges(a)
	if len(edges) == 1 && edges[0].Rest == Epsilon { // one letter: as quickly done as recalled
		return s.Prefix(edges[0].Letter, b)
	}
	if result, done := s.recall(&s.concats, a, b); done {
		return result
	}
	for _, e := range edges {
		s.push(e.Letter, s.Concat(e.Rest, b))
	}
	return s.remember(&s.concats, a, b, s.finish(base))
}

// Intersect gives the words of both a and b.
func (s *Store) Intersect(a, b Set) Set {
	if a > b {
		a, b = b, a
	}
	if a == Empty || a == b {
		return a
	}
	if result, done := s.recall(&s.intersections, a, b); done {
		return result
	}
	return s.remember(&s.intersections, a, b, s.restrict(a, b, s.Intersect))
}

// Minus gives the words of a that are not in b.
func (s *Store) Minus(a, b Set) Set {
	switch {
	case a == Empty || a == b:
		return Empty
	case b == Empty || a == Epsilon:
		return a
	}
	if result, done := s.recall(&s.differences, a, b); done {
		return result
	}
	return s.remember(&s.differences, a, b, s.restrict(a, b, s.Minus))
}

// restrict gives a subset of a: after each letter, what keep makes of the rests of a and b.
func (s *Store) restrict(a, b Set, keep func(a, b Set) Set) Set {
	base, y := len(s.pending), s.Edges(b)
	s.budget.Spend((len(s.Edges(a)) + len(y)) / 8)
	for _, e := range s.Edges(a) {
		for len(y) > 0 && y[0].Letter < e.Letter {
			y = y[1:]
		}
		other := Empty
		if len(y) > 0 && y[0].Letter == e.Letter {
			other = y[0].Rest
		}
		s.push(e.Letter, keep(e.Rest, other))
	}
	return s.finishAs(base, a, b)
}

// Reverse gives the words of a, read backwards.
func (s *Store) Reverse(a Set) Set {
	if a <= Epsilon {
		return a
	}
	if result, done := s.recall(&s.reversals, a, Empty); done {
		return result
	}
	base := len(s.pending)
	for letter := range Letter(len(s.alphabet)) {
		s.push(letter, s.Reverse(s.RightQuotient(a, letter)))
	}
	return s.remember(&s.reversals, a, Empty, s.finish(base))
}

// RightQuotient gives the words w such that w followed by the letter is in a.
func (s *Store) RightQuotient(a Set, letter Letter) Set {
	if a <= Epsilon {
		return Empty
	}
	if s.Edges(a)[0].Rest == Epsilon {
		return s.Quotient(a, letter)
	}
	if result, done := s.recall(&s.quotients, a, Set(letter)); done {
		return result
	}
	base := len(s.pending)
	for _, e := range s.Edges(a) {
		s.push(e.Letter, s.RightQuotient(e.Rest, letter))
	}
	return s.remember(&s.quotients, a, Set(letter), s.finish(base))
}

// An Importer copies sets from one store into another. It pays once for each state that it copies.
type Importer struct {
	into   *Store
	copies memo
}

// NewImporter prepares to copy sets of one other store into s.
func (s *Store) NewImporter() *Importer { return &Importer{into: s} }

// Import copies a set, leaving out words with letters that the receiving store does not have.
// Every call must pass a view of the same store.
func (im *Importer) Import(from *View, a Set) Set {
	if a <= Epsilon {
		return a
	}
	s := im.into
	if result, done := s.recall(&im.copies, a, Empty); done {
		return result
	}
	base := len(s.pending)
	for _, e := range from.Edges(a) {
		t, letter := from.alphabet[e.Letter], e.Letter
		ok := int(letter) < len(s.alphabet) && s.alphabet[letter] == t
		if !ok {
			letter, ok = s.Letter(t)
		}
		if ok {
			s.push(letter, im.Import(from, e.Rest))
		}
	}
	return s.remember(&im.copies, a, Empty, s.finish(base))
}
