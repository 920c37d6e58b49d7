package setgrammar

import "slices"

// maxWeight bounds the weights and the constant of a comparison of counts; the grammar grows with
// their product.
const maxWeight = 40

// A balance makes nonterminals for the words whose letters' weights add up to a total.
//
// A word of a small total is a letter and a word of the remaining total. A word whose total exceeds
// the greatest weight has a first prefix of positive total, which is at most that weight, and the
// rest is not empty. Likewise below the least weight. So every word is derived from shorter ones.
type balance struct {
	*constructor
	constraint
	letters       []byte
	most, least   int
	exact, larger map[int]form
}

// balanced gives the words that meet a constraint with weights of both signs.
func (c *constructor) balanced(letters []byte, k constraint) form {
	if slices.Max(k.form) > maxWeight || slices.Min(k.form) < -maxWeight {
		return c.fail()
	}
	if k.sign == nonZero {
		above, below := k.form.Plus(-1, []int{1}), k.form.Times(-1).Plus(-1, []int{1})
		return c.fresh(c.balanced(letters, constraint{above, nonNegative, 0}), c.balanced(letters, constraint{below, nonNegative, 0}))
	}
	b := balance{constructor: c, constraint: k, letters: letters, exact: map[int]form{}, larger: map[int]form{}}
	b.most, b.least = k.extremes(letters)
	if k.sign == zero {
		return b.exactly(-k.form[0])
	}
	return b.atLeast(-k.form[0])
}

func (b balance) exactly(total int) form {
	if head, ok := b.exact[total]; ok {
		return head
	}
	head := b.fresh()
	b.exact[total] = head
	switch {
	case total > b.most:
		for first := 1; first <= b.most; first++ {
			b.add(head, b.exactly(first), b.exactly(total-first))
		}
	case total < b.least:
		for first := -1; first >= b.least; first-- {
			b.add(head, b.exactly(first), b.exactly(total-first))
		}
	default:
		for _, letter := range b.letters {
			b.add(head, b.letter(letter), b.exactly(total-b.weight(b.letters, letter)))
		}
	}
	if total == 0 {
		b.add(head)
	}
	return head
}

// atLeast cuts a word of positive total after its first prefix of positive total.
func (b balance) atLeast(total int) form {
	if head, ok := b.larger[total]; ok {
		return head
	}
	head := b.fresh()
	b.larger[total] = head
	if total <= 0 {
		b.add(head, b.exactly(total))
		b.add(head, b.atLeast(total+1))
		return head
	}
	for first := 1; first <= b.most; first++ {
		b.add(head, b.exactly(first), b.atLeast(total-first))
	}
	return head
}
