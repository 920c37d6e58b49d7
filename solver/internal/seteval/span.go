package seteval

import "math/bits"

// A span is the whole numbers from lo to hi. Arithmetic saturates: ±Unbounded stands for itself and
// everything beyond, so a result is never wrong, only vague.
type span struct{ lo, hi int }

var (
	naturals = span{0, Unbounded}
	integers = span{-Unbounded, Unbounded}
	nothing  = span{1, 0}
)

func point(n int) span { return span{n, n} }

func (s span) isEmpty() bool { return s.lo > s.hi }

func (s span) isPoint() bool { return s.lo == s.hi && -Unbounded < s.lo && s.lo < Unbounded }

func (s span) meet(t span) span { return span{max(s.lo, t.lo), min(s.hi, t.hi)} }

func (s span) negated() span { return span{-s.hi, -s.lo} }

func clamp(n int) int { return max(-Unbounded, min(n, Unbounded)) }

func (s span) plus(t span) span {
	sum := span{clamp(s.lo + t.lo), clamp(s.hi + t.hi)}
	if s.lo == -Unbounded || t.lo == -Unbounded {
		sum.lo = -Unbounded
	}
	if s.hi == Unbounded || t.hi == Unbounded {
		sum.hi = Unbounded
	}
	return sum
}

func product(a, b int) int {
	high, low := bits.Mul64(uint64(max(a, -a)), uint64(max(b, -b)))
	if high != 0 || low > Unbounded {
		low = Unbounded
	}
	if a < 0 != (b < 0) {
		return -int(low)
	}
	return int(low)
}

func (s span) times(t span) span {
	a, b, c, d := product(s.lo, t.lo), product(s.lo, t.hi), product(s.hi, t.lo), product(s.hi, t.hi)
	return span{min(a, b, c, d), max(a, b, c, d)}
}

// over gives the quotients without a remainder, and whether every pair has one.
func (s span) over(t span) (span, bool) {
	switch {
	case !t.isPoint():
		return integers, false
	case t.lo == 0 || s.isPoint() && s.lo%t.lo != 0:
		return nothing, false
	case t.lo < 0:
		return s.negated().over(t.negated())
	}
	quotient := span{s.lo / t.lo, s.hi / t.lo}
	if s.lo == -Unbounded {
		quotient.lo = -Unbounded
	}
	if s.hi == Unbounded {
		quotient.hi = Unbounded
	}
	return quotient, s.isPoint()
}

// modulo takes s modulo t, which is positive.
func (s span) modulo(t span) span {
	switch {
	case s.isPoint() && t.isPoint():
		return point((s.lo%t.lo + t.lo) % t.lo)
	case s.lo >= 0 && s.hi < t.lo:
		return s
	}
	return span{0, t.plus(point(-1)).hi}
}

func power(base, exponent int) int {
	result := 1
	for ; exponent > 0; exponent /= 2 {
		if exponent%2 == 1 {
			result = product(result, base)
		}
		base = product(base, base)
	}
	return result
}

// raised takes s to the power of t, which is not negative. 0⁰ is 1.
func (s span) raised(t span) span {
	switch {
	case s.isPoint() && t.isPoint():
		return point(power(s.lo, t.lo))
	case s.lo < 0:
		return integers
	}
	return span{min(power(s.lo, t.lo), power(s.lo, t.hi)), max(power(s.hi, t.lo), power(s.hi, t.hi))}
}

func factorial(n int) int {
	result := 1
	for i := 2; i <= n && result < Unbounded; i++ {
		result = product(result, i)
	}
	return result
}
