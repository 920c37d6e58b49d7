package pumping

import (
	"iter"
	"slices"

	"grade/solver/grammar"
	"grade/solver/work"
)

const (
	// maxPumped bounds a pumped word, at 16 MB.
	maxPumped = 1 << 20
	// maxRemembered bounds the letters of the pumped words whose membership is kept.
	maxRemembered = 1 << 24
	// lettersPerStep is how many letters are copied in the time of one step of work.
	lettersPerStep = 8
)

// A cut is a split by positions: v is word[i:j], and x is word[k:l].
type cut struct{ i, j, k, l int }

// A round is the game for one word and one n.
type round struct {
	word    grammar.Word
	lemma   Lemma
	n       int
	letters []grammar.Terminal
	codes   []byte // the word, as indices into letters
	marks   []int  // marks[i] counts the marked letters of word[:i]
	in      Member
	budget  *work.Budget

	known      map[string]bool
	remembered int
	pumped     []byte
	spelled    grammar.Word
}

// newRound marks the given letters for Ogden's lemma, and all of them for the others.
func newRound(w grammar.Word, lemma Lemma, n int, marked grammar.Alphabet, in Member, b *work.Budget) (*round, error) {
	r := &round{word: w, lemma: lemma, n: n, in: in, budget: b, marks: make([]int, len(w)+1), known: map[string]bool{}}
	for i, t := range w {
		if !slices.Contains(r.letters, t) {
			r.letters = append(r.letters, t)
		}
		if len(r.letters) > 256 || !b.Spend(1) {
			return nil, work.ErrSpent
		}
		r.codes = append(r.codes, byte(slices.Index(r.letters, t)))
		if r.marks[i+1] = r.marks[i]; lemma != Ogden || marked.Has(t) {
			r.marks[i+1]++
		}
	}
	return r, nil
}

func (r *round) marked(from, to int) int { return r.marks[to] - r.marks[from] }

// cuts lists the splits that the lemma allows, short vwx first and then from the left. It leaves
// out many that pump to the same words as an earlier one. It ends early if the budget is spent.
func (r *round) cuts() iter.Seq[cut] {
	return func(yield func(cut) bool) {
		for width, fits := 1, true; fits; width++ {
			fits = false
			for i := 0; i+width <= len(r.word) && (r.lemma != Regular || i+width <= r.n); i++ {
				if !r.budget.Spend(1) {
					return
				}
				if r.marked(i, i+width) <= r.n {
					fits = true
					if !r.cutsOf(i, i+width, yield) {
						return
					}
				}
			}
		}
	}
}

// cutsOf lists the splits in which vwx is word[i:l]. A split that pumps one part only is listed
// with that part as v and with wx empty.
//
// If w begins as v does, v can be rotated into w, and likewise x if w ends as x does. That pumps to
// the same words with a shorter vwx. So does moving all of vwx left over a letter in which v, w and
// x all end.
func (r *round) cutsOf(i, l int, yield func(cut) bool) bool {
	codes := r.codes
	movable := i > 0 && codes[i-1] == codes[l-1]
	if !movable && r.marked(i, l) > 0 && !yield(cut{i, l, l, l}) {
		return false
	}
	for j := i + 1; j < l && r.lemma != Regular; j++ {
		if !r.budget.Spend(1 + (l-j)/lettersPerStep) {
			return false
		}
		for k := j; k < l && (k == j || codes[i] != codes[j]); k++ {
			sameEnd := codes[k-1] == codes[l-1]
			if sameEnd && (k > j || movable) || r.marked(i, j)+r.marked(k, l) == 0 {
				continue
			}
			if !yield(cut{i, j, k, l}) {
				return false
			}
		}
	}
	return true
}

// survivor gives the first split that stays in the language under all the exponents.
func (r *round) survivor(exponents []int) (Split, bool, error) {
	for c := range r.cuts() {
		if survives, err := r.survives(c, exponents); err != nil {
			return Split{}, false, err
		} else if survives {
			w := r.word
			return Split{w[:c.i:c.i], w[c.i:c.j:c.j], w[c.j:c.k:c.k], w[c.k:c.l:c.l], w[c.l:]}, true, nil
		}
	}
	return Split{}, false, r.budget.Err()
}

func (r *round) survives(c cut, exponents []int) (bool, error) {
	for _, exponent := range exponents {
		if inside, err := r.stays(c, exponent); err != nil || !inside {
			return false, err
		}
	}
	return true, nil
}

// stays reports whether the pumped word is in the language.
func (r *round) stays(c cut, exponent int) (bool, error) {
	if exponent > maxPumped {
		return false, work.ErrSpent
	}
	length := len(r.word) + (exponent-1)*(c.j-c.i+c.l-c.k)
	if length > maxPumped || !r.budget.Spend(2+length/(4*lettersPerStep)+exponent/4) {
		return false, work.ErrSpent
	}
	r.pumped = appendTimes(append(r.pumped[:0], r.codes[:c.i]...), r.codes[c.i:c.j], exponent)
	r.pumped = appendTimes(append(r.pumped, r.codes[c.j:c.k]...), r.codes[c.k:c.l], exponent)
	r.pumped = append(r.pumped, r.codes[c.l:]...)
	if inside, ok := r.known[string(r.pumped)]; ok {
		return inside, nil
	}
	r.budget.Spend(4 + length/lettersPerStep)
	r.spelled = r.spelled[:0]
	for _, code := range r.pumped {
		r.spelled = append(r.spelled, r.letters[code])
	}
	inside, err := r.in(r.spelled, r.budget)
	if r.remembered += length; err == nil && r.remembered <= maxRemembered {
		r.known[string(r.pumped)] = inside
	}
	return inside, err
}

func appendTimes(word, part []byte, times int) []byte {
	for range times {
		word = append(word, part...)
	}
	return word
}
