package solver

import (
	"math/big"

	"grade/solver/grammar"
	"grade/solver/internal/wordset"
)

// An exhaustion compares all words of two languages, one length after the other.
type exhaustion struct {
	store             *wordset.Store
	reference, answer wordSets
	alphabet          grammar.Alphabet // of the task

	depth          int   // the last length compared
	stuck          bool  // the next one is out of reach
	dearest        int64 // the most steps that one length has taken
	missing, extra *grammar.Word
	firstFault     int // the first length above 0 at which the languages differ; 0 if there is none yet

	hasSome, lacks bool       // the answer has some word but ε; it lacks some
	compared       []compared // the lengths up to agreementDepth at which there are words
}

// compared is the words of one length.
type compared struct{ reference, answer, both wordset.Set }

func newExhaustion(store *wordset.Store, reference, answer wordSets, alphabet grammar.Alphabet) *exhaustion {
	return &exhaustion{store: store, reference: reference, answer: answer, alphabet: alphabet, depth: -1}
}

// differs reports whether a word other than ε has told the languages apart.
func (x *exhaustion) differs() bool { return x.firstFault > 0 }

func (x *exhaustion) lacksWitness() bool { return x.missing == nil || x.extra == nil }

// while compares one length after the other, as long as that is wanted and possible.
func (x *exhaustion) while(wanted func() bool) {
	for !x.stuck && wanted() {
		x.stuck = !x.step()
	}
}

// advance goes on to a depth or a difference.
func (x *exhaustion) advance(depth int) {
	x.while(func() bool { return x.depth < depth && !x.differs() })
}

// advanceWithin is advance, but begins no length that is likely to take it past so many steps.
func (x *exhaustion) advanceWithin(depth int, steps int64) {
	b := x.store.Budget()
	reserve := b.Left() - steps
	x.while(func() bool { return x.depth < depth && !x.differs() && b.Left()-x.dearest >= reserve })
}

// pursue goes on after a difference, for the second witness and the agreement.
func (x *exhaustion) pursue(steps int64) {
	b := x.store.Budget()
	reserve := b.Left() - steps
	x.while(func() bool {
		return b.Left() >= reserve && (x.depth < agreementDepth || x.lacksWitness() && x.depth < x.firstFault+pursuitLengths)
	})
}

// step compares one more length, and reports whether it could.
func (x *exhaustion) step() bool {
	length, store, before := x.depth+1, x.store, x.store.Budget().Left()
	answer, err := x.answer(length)
	if err != nil {
		return false
	}
	reference, err := x.reference(length)
	if err != nil {
		return false
	}
	var missing, extra, both, lacking wordset.Set
	if x.missing == nil {
		missing = store.Minus(reference, answer)
	}
	if x.extra == nil {
		extra = store.Minus(answer, reference)
	}
	if length <= agreementDepth {
		both = store.Intersect(reference, answer)
	}
	if !x.lacks && length > 0 {
		lacking = store.Minus(store.All(x.alphabet, length), answer)
	}
	if !store.Budget().Spend(1) {
		return false
	}
	x.depth, x.dearest = length, max(x.dearest, before-store.Budget().Left())
	x.note(&x.missing, missing)
	x.note(&x.extra, extra)
	if length > 0 {
		x.hasSome, x.lacks = x.hasSome || answer != wordset.Empty, x.lacks || lacking != wordset.Empty
		if reference != answer && !x.differs() {
			x.firstFault = length
		}
	}
	if length <= agreementDepth && (reference != wordset.Empty || answer != wordset.Empty) {
		x.compared = append(x.compared, compared{reference, answer, both})
	}
	return true
}

func (x *exhaustion) note(witness **grammar.Word, words wordset.Set) {
	if w, ok := x.store.First(words); ok {
		*witness = &w
	}
}

// comparison sums up. The verdict is Different or Undecided.
func (x *exhaustion) comparison() Comparison {
	c := Comparison{Method: Exhaustion, Depth: x.depth, Missing: x.missing, Extra: x.extra}
	c.Trivial = x.depth > 0 && (!x.hasSome || !x.lacks && len(x.alphabet) > 0)
	if x.missing != nil || x.extra != nil {
		c.Verdict, c.OnlyEpsilon, c.Agreement = Different, !x.differs(), x.agreement()
	}
	return c
}

func (x *exhaustion) agreement() *big.Rat {
	sum := new(big.Rat)
	for _, c := range x.compared {
		both := x.store.Count(c.both)
		either := new(big.Int).Add(x.store.Count(c.reference), x.store.Count(c.answer))
		sum.Add(sum, new(big.Rat).SetFrac(both, either.Sub(either, both)))
	}
	return sum.Quo(sum, big.NewRat(int64(max(len(x.compared), 1)), 1))
}
