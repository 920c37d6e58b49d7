package solver

import (
	"math/big"
	"slices"

	"grade/solver/grammar"
	"grade/solver/internal/probe"
	"grade/solver/internal/wordset"
	"grade/solver/work"
)

// A Verdict says how much is known about whether two languages are the same.
type Verdict int

// The verdicts.
const (
	// Undecided: no difference can be shown, but too few words were compared to call the languages equal,
	// or there is a difference whose witness is too long to give or could not be confirmed.
	Undecided Verdict = iota
	// Different: there is a witness, which a parser has confirmed.
	Different
	// Bounded: the languages agree on every word up to the depth, and on the long words tried.
	Bounded
	// Proved: the languages are equal.
	Proved
)

func (v Verdict) String() string {
	return [...]string{"undecided", "different", "bounded", "proved"}[v]
}

// A Method names what settled a comparison: one of the constants, or the method of a proof.
type Method string

// The methods other than the provers'.
const (
	Exhaustion Method = "exhaustion" // every word up to a length
	LongWords  Method = "long-words" // chosen words past that length
	Automata   Method = "automata"   // the exact comparison with a regular language
)

// A Comparison tells how an answer's language stands to the reference.
type Comparison struct {
	Verdict Verdict
	Method  Method
	// Depth is the length up to which every word was compared; -1 if not even ε was.
	Depth int

	// Missing is a word that only the reference has, and Extra one that only the answer has. One of at
	// most Depth letters is the shortest, then first by code point.
	Missing, Extra *grammar.Word
	// OnlyEpsilon tells that ε is the one difference found, by all the means that there are.
	OnlyEpsilon bool
	// Trivial tells that the answer has no word or every word, ε aside, as far as it was compared.
	Trivial bool
	// Agreement is set if the verdict is Different. It is the share of the words of either language that
	// both have, averaged over the lengths up to 12 at which there are any; 0 if there is no such length.
	Agreement *big.Rat
}

// clone gives a copy that the caller may change without harm to the cache.
func (c Comparison) clone() Comparison {
	for _, witness := range []**grammar.Word{&c.Missing, &c.Extra} {
		if *witness != nil {
			*witness = new(slices.Clone(**witness))
		}
	}
	if c.Agreement != nil {
		c.Agreement = new(big.Rat).Set(c.Agreement)
	}
	return c
}

// confirmed asks the two languages themselves about the witnesses. If either denies one, something is
// amiss and nothing is reported. If needed is set, a witness that cannot be checked is dropped.
func (c Comparison) confirmed(reference, answer source, needed bool, b *work.Budget) Comparison {
	if c.Verdict != Different {
		return c
	}
	undecided := Comparison{Method: c.Method, Depth: c.Depth, Trivial: c.Trivial}
	for _, witness := range []**grammar.Word{&c.Missing, &c.Extra} {
		if *witness == nil {
			continue
		}
		inReference, err := reference.contains(**witness, b)
		inAnswer := false
		if err == nil {
			inAnswer, err = answer.contains(**witness, b)
		}
		switch {
		case err == nil && (inReference == inAnswer || inAnswer != (witness == &c.Extra)):
			return undecided
		case err != nil && needed:
			*witness = nil
		}
	}
	if c.Missing == nil && c.Extra == nil {
		return undecided
	}
	return c
}

// CompareUpTo compares every word of at most length letters and does nothing else. It takes a for the
// reference and b for the answer. Without a difference, the verdict is Bounded if the budget was enough
// for that length, else Undecided. It never goes past 8,192 letters.
func CompareUpTo(a, b *Language, length int, budget *work.Budget) Comparison {
	alphabet := a.Alphabet().Union(b.Alphabet())
	store := wordset.New(alphabet, budget)
	x := newExhaustion(store, a.source.wordSets(store), b.source.wordSets(store), alphabet)
	x.while(func() bool {
		return x.depth < min(length, probe.MaxLength) && (x.lacksWitness() || x.depth < agreementDepth)
	})
	c := x.comparison()
	if c.Verdict != Different && x.depth >= length {
		c.Verdict = Bounded
	}
	return c.confirmed(a.source, b.source, true, work.NewBudget(operationSteps))
}
