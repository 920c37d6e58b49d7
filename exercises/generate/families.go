package generate

// The languages that courses ask for, each with its letters, factors and bounds left to the dice.

import (
	"fmt"
	"slices"
	"strings"
)

// A family gives one of its languages.
type family func(s *sketch) language

var families = [...][]family{
	easy:   {matched, matchedWords, matchedAndFree, palindromes},
	medium: {nested, sideBySide, sum, unequal, mirrorAndMatched},
	hard:   {different, betweenMultiples, eitherMatched, sumUnequal, counted, weighed, threeNests},
}

func drawLanguage(d *dice, l level) language { return pick(d, families[l]...)(newSketch(d)) }

// A sketch has the dice and four different letters.
type sketch struct {
	*dice
	a, b, c, d string
}

func newSketch(d *dice) *sketch {
	letters := strings.Split(d.shuffled("abcd"), "")
	return &sketch{d, letters[0], letters[1], letters[2], letters[3]}
}

// binary makes the two main letters 0 and 1, half of the time.
func (s *sketch) binary() {
	if s.oneIn(2) {
		digits := s.shuffled("01")
		s.a, s.b = digits[:1], digits[1:]
	}
}

// times gives the letter from one to three times.
func (s *sketch) times(letter string) string { return strings.Repeat(letter, s.between(1, 3)) }

// ratio repeats two letters from one to three times each, in a ratio that cannot be cancelled.
func (s *sketch) ratio(left, right string) (string, string) {
	factors := pick(s.dice, [][2]int{{1, 1}, {1, 2}, {2, 1}, {1, 3}, {3, 1}, {2, 3}, {3, 2}}...)
	return strings.Repeat(left, factors[0]), strings.Repeat(right, factors[1])
}

// marker gives what may stand between two blocks: nothing, or a short word of the last two letters.
func (s *sketch) marker() string { return pick(s.dice, "", s.c, s.c+s.c, s.c+s.d) }

// maybe gives the letter or nothing.
func (s *sketch) maybe(letter string) string { return pick(s.dice, "", letter) }

// set writes a set with the blocks and conditions that are not empty.
func set(blocks []string, conditions ...string) string {
	filled := func(texts []string) []string {
		return slices.DeleteFunc(texts, func(text string) bool { return text == "" })
	}
	return "{ " + strings.Join(filled(blocks), " ") + " | " + strings.Join(filled(conditions), ", ") + " }"
}

func blocks(texts ...string) []string { return texts }

// term writes factor·variable + constant.
func term(factor int, variable string, constant int) string {
	if factor > 1 && len(variable) > 1 {
		variable = fmt.Sprint(factor, "·", variable)
	} else if factor > 1 {
		variable = fmt.Sprint(factor, variable)
	}
	if constant > 0 {
		return fmt.Sprintf("%s + %d", variable, constant)
	}
	return variable
}

// power writes a word repeated n times, and then its letter more times: a^n, a^(2n+1), (ab)^n.
func power(word, n string, more int) string {
	if strings.Count(word, word[:1]) < len(word) {
		return "(" + word + ")^" + n
	}
	if exponent := term(len(word), n, more); exponent != n {
		return word[:1] + "^(" + strings.ReplaceAll(exponent, " ", "") + ")"
	}
	return word + "^" + n
}

func atLeast(variable string, least int) string { return fmt.Sprintf("%s >= %d", variable, least) }

// natural says that the variables of a condition may be 0, on which courses differ.
func natural(variables, condition string) string { return atLeast(variables, 0) + " and " + condition }

// over writes that w is a word of at least least letters.
func over(letters string, least int) string {
	sorted := slices.Sorted(slices.Values(strings.Split(letters, "")))
	return "w in {" + strings.Join(sorted, ",") + "}" + [...]string{"*", "^+"}[least]
}

// matched is like a^(2n+1) c b^(3n).
func matched(s *sketch) language {
	s.binary()
	u, v := s.ratio(s.a, s.b)
	x, least, r, t := s.marker(), s.below(2), s.below(3), s.below(3)
	return only(set(blocks(power(u, "n", r), x, power(v, "n", t)), atLeast("n", least)),
		literal(strings.Repeat(s.a, r)), nest(u, v, least, literal(x)), literal(strings.Repeat(s.b, t)))
}

// matchedWords is like c (ab)^n d a^(2n).
func matchedWords(s *sketch) language {
	s.binary()
	u, v := s.a+s.b, pick(s.dice, s.times(s.a), s.times(s.b), s.times(s.c), s.b+s.a, s.b+s.c)
	if s.oneIn(2) {
		u, v = v, u
	}
	front, x, least := pick(s.dice, "", s.c, s.d), pick(s.dice, "", s.d, s.d+s.d), s.below(2)
	return only(set(blocks(front, power(u, "n", 0), x, power(v, "n", 0)), atLeast("n", least)),
		literal(front), nest(u, v, least, literal(x)))
}

// matchedAndFree is like a^n c^m b^(2n), with the free block in any place.
func matchedAndFree(s *sketch) language {
	u, v := s.ratio(s.a, s.b)
	z, x, n, m := pick(s.dice, s.c, s.c+s.c), s.maybe(s.d), s.below(2), s.below(2)
	left, right, free := power(u, "n", 0), power(v, "n", 0), power(z, "m", 0)
	bounds := atLeast("n", n) + ", " + atLeast("m", m)
	switch s.below(3) {
	case 0:
		return only(set(blocks(free, left, x, right), bounds), repeat(z, m), nest(u, v, n, literal(x)))
	case 1:
		return only(set(blocks(left, x, free, right), bounds), nest(u, v, n, literal(x), repeat(z, m)))
	}
	return only(set(blocks(left, x, right, free), bounds), nest(u, v, n, literal(x)), repeat(z, m))
}

// palindromes is like a w cc w^R.
func palindromes(s *sketch) language {
	s.binary()
	ends := []string{"", s.a, s.b, s.c, s.d}
	front, back, x, least := pick(s.dice, ends...), pick(s.dice, ends...), pick(s.dice, s.marker(), s.a, s.a+s.b), s.below(2)
	return only(set(blocks(front, "w", x, "w^R", back), over(s.a+s.b, least)),
		literal(front), mirror(s.a+s.b, least, literal(x)), literal(back))
}

// nested is like a^n b^(2m) c^m a^(3n).
func nested(s *sketch) language {
	u, v := s.ratio(s.a, pick(s.dice, s.a, s.b, s.d))
	y, z := s.ratio(s.b, s.c)
	x, n, m := s.maybe(s.d), s.below(2), s.below(2)
	return only(set(blocks(power(u, "n", 0), power(y, "m", 0), x, power(z, "m", 0), power(v, "n", 0)), atLeast("n", n), atLeast("m", m)),
		nest(u, v, n, nest(y, z, m, literal(x))))
}

// sideBySide is like a^n b^(2n) c^m a^m.
func sideBySide(s *sketch) language {
	u, v := s.ratio(s.a, s.b)
	y, z := s.ratio(s.c, pick(s.dice, s.a, s.b))
	x, n, m := s.maybe(s.d), s.below(2), s.below(2)
	return only(set(blocks(power(u, "n", 0), x, power(v, "n", 0), power(y, "m", 0), x, power(z, "m", 0)), atLeast("n", n), atLeast("m", m)),
		nest(u, v, n, literal(x)), nest(y, z, m, literal(x)))
}

// sum is like a^i b^j c^k with j = 2i + k + 1.
func sum(s *sketch) language {
	r := s.below(3)
	return s.sum("=", r, func(letter string) part { return literal(strings.Repeat(letter, r)) })
}

// sumUnequal is like a^i b^j c^k with k > i + 2j.
func sumUnequal(s *sketch) language {
	least := s.below(2)
	return s.sum([...]string{">=", ">"}[least], 0, func(letter string) part { return repeat(letter, least) })
}

// sum compares one of three blocks with the other two and a constant. Rest gives the letters of
// that block which the other two do not account for.
func (s *sketch) sum(relation string, constant int, rest func(letter string) part) language {
	p, q, x, y := s.between(1, 3), s.between(1, 3), s.maybe(s.d), s.maybe(s.d)
	of := func(whole, first, second string, parts ...part) language {
		return only(set(blocks(s.a+"^i", x, s.b+"^j", y, s.c+"^k"), natural("i, j, k", whole+" "+relation+" "+term(p, first, 0)+" + "+term(q, second, constant))), parts...)
	}
	switch s.below(3) {
	case 0:
		return of("i", "j", "k", rest(s.a), nest(strings.Repeat(s.a, q), s.c, 0, nest(strings.Repeat(s.a, p), s.b, 0, literal(x)), literal(y)))
	case 1:
		return of("j", "i", "k", nest(s.a, strings.Repeat(s.b, p), 0, literal(x)), rest(s.b), nest(strings.Repeat(s.b, q), s.c, 0, literal(y)))
	}
	return of("k", "i", "j", nest(s.a, strings.Repeat(s.c, p), 0, literal(x), nest(s.b, strings.Repeat(s.c, q), 0, literal(y))), rest(s.c))
}

// unequal is like a^i c b^j with j > 2i + 1.
func unequal(s *sketch) language {
	s.binary()
	x, p, r, least := s.marker(), s.between(1, 3), s.below(3), s.below(2)
	word, relation := blocks(s.a+"^i", x, s.b+"^j"), [...]string{" >= ", " > "}[least]
	if s.oneIn(2) {
		return only(set(word, natural("i, j", "i"+relation+term(p, "j", r))),
			literal(strings.Repeat(s.a, r)), repeat(s.a, least), nest(strings.Repeat(s.a, p), s.b, 0, literal(x)))
	}
	return only(set(word, natural("i, j", "j"+relation+term(p, "i", r))),
		nest(s.a, strings.Repeat(s.b, p), 0, literal(x)), literal(strings.Repeat(s.b, r)), repeat(s.b, least))
}

// mirrorAndMatched is like c^n w w^R d^(2n), or w c^n d^n w^R.
func mirrorAndMatched(s *sketch) language {
	s.binary()
	u, v := s.ratio(s.c, s.d)
	x, n, least := s.maybe(s.d), s.below(2), s.below(2)
	left, right, conditions := power(u, "n", 0), power(v, "n", 0), over(s.a+s.b, least)+", "+atLeast("n", n)
	if s.oneIn(2) {
		return only(set(blocks(left, "w", x, "w^R", right), conditions), nest(u, v, n, mirror(s.a+s.b, least, literal(x))))
	}
	x = pick(s.dice, "", s.a, s.b)
	return only(set(blocks("w", left, x, right, "w^R"), conditions), mirror(s.a+s.b, least, nest(u, v, n, literal(x))))
}

// different is like (ab)^i c b^j with i != j.
func different(s *sketch) language {
	s.binary()
	u, v, x, back := pick(s.dice, s.times(s.a), s.a+s.c), pick(s.dice, s.times(s.b), s.b+s.d), s.marker(), s.maybe(s.a)
	core := nest(u, v, 0, literal(x))
	return language{
		set:   set(blocks(power(u, "i", 0), x, power(v, "j", 0), back), natural("i, j", "i != j")),
		cases: []pattern{{repeat(u, 1), core, literal(back)}, {core, repeat(v, 1), literal(back)}},
	}
}

// betweenMultiples is like a^i b^j with 2i <= j <= 3i.
func betweenMultiples(s *sketch) language {
	s.binary()
	x, p, front, back := s.marker(), s.between(1, 3), pick(s.dice, "", s.b, s.d), pick(s.dice, "", s.a, s.d)
	word := blocks(front, s.a+"^i", x, s.b+"^j", back)
	if s.oneIn(2) {
		return only(set(word, "0 <= "+term(p, "i", 0)+" <= j <= "+term(p+1, "i", 0)),
			literal(front), nest(s.a, strings.Repeat(s.b, p), 0, nest(s.a, strings.Repeat(s.b, p+1), 0, literal(x))), literal(back))
	}
	return only(set(word, "0 <= "+term(p, "j", 0)+" <= i <= "+term(p+1, "j", 0)),
		literal(front), nest(strings.Repeat(s.a, p), s.b, 0, nest(strings.Repeat(s.a, p+1), s.b, 0, literal(x))), literal(back))
}

// eitherMatched is like a^i b^j c^k with j = 2i or k = j.
func eitherMatched(s *sketch) language {
	u, v, x, y := s.times(s.b), s.times(s.c), s.maybe(s.d), s.maybe(s.d)
	first := pattern{nest(s.a, u, 0, literal(x)), literal(y), repeat(s.c, 0)}
	partner, second := "j", pattern{repeat(s.a, 0), literal(x), nest(s.b, v, 0, literal(y))}
	if s.oneIn(2) {
		partner, second = "i", pattern{nest(s.a, v, 0, literal(x), repeat(s.b, 0), literal(y))}
	}
	condition := natural("i, j, k", "(j = "+term(len(u), "i", 0)+" or k = "+term(len(v), partner, 0)+")")
	return language{set: set(blocks(s.a+"^i", x, s.b+"^j", y, s.c+"^k"), condition), cases: []pattern{first, second}, ambiguous: true}
}

// counted is like c w with #a(w) = #b(w) + 1.
func counted(s *sketch) language {
	s.binary()
	letters, surplus := s.a+s.b+s.maybe(s.c), s.below(3)
	front, back := pick(s.dice, "", s.a, s.b, s.d), pick(s.dice, "", s.a, s.b, s.d)
	condition := "#" + s.a + "(w) = " + term(1, "#"+s.b+"(w)", surplus)
	l := only(set(blocks(front, "w", back), over(letters, 0), condition), literal(front), part{balanced: letters, surplus: surplus}, literal(back))
	l.ambiguous = true
	return l
}

// weighed is like w c^n with n = 2·#a(w) + #b(w).
func weighed(s *sketch) language {
	s.binary()
	p, r, x, least := s.between(1, 3), s.below(3), s.maybe(s.d), s.below(2)
	q := (p + s.between(1, 3)) % 4
	condition := term(p, "#"+s.a+"(w)", r)
	if q > 0 {
		condition = term(p, "#"+s.a+"(w)", 0) + " + " + term(q, "#"+s.b+"(w)", r)
	}
	pairs := []pair{{s.a, strings.Repeat(s.c, p)}, {s.b, strings.Repeat(s.c, q)}}
	return only(set(blocks("w", x, s.c+"^n"), over(s.a+s.b, least), "n = "+condition),
		part{pairs: pairs, least: least, inner: pattern{literal(x + strings.Repeat(s.c, r))}})
}

// threeNests is like a^i b^j c^(2j) a^k b^k c^i.
func threeNests(s *sketch) language {
	u, v := s.a, s.times(pick(s.dice, s.a, s.c))
	w, y := s.ratio(s.b, s.c)
	left, right, x, least := s.a, s.times(s.b), s.maybe(s.d), s.below(2)
	return only(set(blocks(power(u, "i", 0), power(w, "j", 0), x, power(y, "j", 0), power(left, "k", 0), x, power(right, "k", 0), power(v, "i", 0)), atLeast("i, j, k", least)),
		nest(u, v, least, nest(w, y, least, literal(x)), nest(left, right, least, literal(x))))
}

// regular is like a^(2i) d (bc)^j, with a third block from medium on. Its grammar is unambiguous
// and recurs on the left, so that it is not right-linear as it stands.
func regular(s *sketch, l level) language {
	u, v, x, i, j := s.times(s.a), pick(s.dice, s.times(s.b), s.b+s.a, s.b+s.c), pick(s.dice, "", s.d, s.d+s.a, s.d+s.c), s.below(2), s.below(2)
	word, conditions := blocks(power(u, "i", 0), x, power(v, "j", 0)), []string{atLeast("i", i), atLeast("j", j)}
	parts := pattern{nest("", u, i), literal(x), nest("", v, j)}
	switch z, k := s.times(s.c), s.below(2); l {
	case medium:
		word, conditions, parts = append(word, power(z, "k", 0)), append(conditions, atLeast("k", k)), append(parts, nest("", z, k))
	case hard:
		word, conditions = append(word, z, "w"), append(conditions, over(s.a+s.b, k))
		parts = append(parts, literal(z), part{pairs: []pair{{"", s.a}, {"", s.b}}, least: k})
	}
	return only(set(word, conditions...), parts...)
}

// tangled gives an ambiguous grammar, whose two recursive rules may be applied in any order, and a
// language whose grammar applies them in a fixed one.
func tangled(s *sketch, l level) (rules, language, bool) {
	s.binary()
	x := pattern{literal(s.marker())}
	first := pair{s.times(s.a), s.times(s.b)}
	second := by(l, pick(s.dice, pair{s.times(s.a), ""}, pair{"", s.times(s.b)}), pair{s.times(s.a), s.times(s.b)}, pair{s.times(s.a), s.times(s.b)})
	if l == hard {
		x = pattern{nest(s.times(s.c), s.times(s.d), 1)}
	}
	loose := only("", part{pairs: []pair{first, second}, inner: x})
	ordered := only("", nest(first.left, first.right, 0, nest(second.left, second.right, 0, x...)))
	// With pairs in the same ratio, a word would not tell how often each was used.
	return loose.rules(), ordered, len(first.left)*len(second.right) != len(first.right)*len(second.left)
}
