package pumping

import (
	"errors"
	"slices"

	"grade/solver/grammar"
	"grade/solver/set"
	"grade/solver/work"
)

// A Lemma says which splits the adversary may choose.
type Lemma string

// The lemmas.
const (
	ContextFree Lemma = "context-free" // |vwx| ≤ n, and vx is not empty
	Ogden       Lemma = "ogden"        // vwx has at most n marked letters, and vx at least one
	Regular     Lemma = "regular"      // |uv| ≤ n, and v is not empty
)

// A Proof claims that, for every n, one of the exponents pumps each split of the word out of the
// language.
type Proof struct {
	Lemma     Lemma
	Word      *set.Pattern
	Exponents []*set.Term      // one that is negative for some n does not count there
	Marked    grammar.Alphabet // for Ogden's lemma
}

// A Flaw is why a proof fails.
type Flaw int

// The flaws.
const (
	None          Flaw = iota
	NotInLanguage      // or, with a nil Word, an exponent of the word is no natural number
	TooShort
	DoesNotGrow
	TooFewMarked
	Survives
)

// An Outcome is the result of the game.
type Outcome struct {
	Flaw  Flaw
	N     int          // of the flaw, else the largest that was played
	Word  grammar.Word // for N, if there is a flaw and the word can be built
	Split Split        // that survives
}

const (
	// Every n from firstN to floorN must be played. Below firstN, right proofs may have exceptions.
	firstN, floorN = 4, 10
	// The game goes on up to lastN, until the rounds past floorN have cost extraSteps.
	lastN      = 24
	extraSteps = 300_000
	// constantsSteps is for the one round past the word's constants.
	constantsSteps = 3_000_000
	// The word's length is checked without building it for n up to farN.
	farN = 1 << 20
)

// Play tries every split for n = 4 to 10, and further while that is cheap. The error is that of in,
// or [work.ErrSpent], if it comes before n = 10 is played and before a flaw is found; the outcome
// then tells how far the game went.
func Play(p Proof, in Member, b *work.Budget) (Outcome, error) {
	if !p.grows() {
		return p.flawed(DoesNotGrow, firstN), nil
	}
	played, err := p.playRounds(firstN, floorN, in, b)
	if err == nil && played.Flaw == None {
		steps := min(b.Left(), extraSteps)
		extra := work.NewBudget(steps)
		further, _ := p.playRounds(floorN+1, lastN, in, extra) // an error only ends the game here
		b.Spend(int(steps - extra.Left()))
		if further.N > played.N {
			played = further
		}
	}
	for n := floorN; n <= farN && played.Flaw == None; n *= 2 {
		if flaw := p.shortage(n); flaw != None {
			return p.flawed(flaw, n), nil
		}
	}
	if err == nil && played.Flaw == None {
		if beyond := p.playPastConstants(played.N, in, b); beyond.Flaw != None {
			return beyond, nil
		}
	}
	return played, err
}

// playPastConstants plays one n that exceeds the fixed part of the word, unless that has been done. Until
// then a block such as a^100 passes for a^n. A round that cannot be finished shows no flaw.
func (p Proof) playPastConstants(played int, in Member, b *work.Budget) Outcome {
	fixed, err := p.Word.Count(1, p.Word.Alphabet())
	if err != nil {
		fixed, err = p.Word.Count(firstN, p.Word.Alphabet())
	}
	if err != nil || fixed < played {
		return Outcome{}
	}
	steps := min(b.Left(), constantsSteps)
	share := work.NewBudget(steps)
	outcome, _ := p.playRound(fixed+1, in, share)
	b.Spend(int(steps - share.Left()))
	return outcome
}

// grows reports false if the word is no longer for a large n than for the first.
func (p Proof) grows() bool {
	first, firstErr := p.Word.Count(firstN, p.Word.Alphabet())
	last, lastErr := p.Word.Count(farN, p.Word.Alphabet())
	return firstErr != nil || lastErr != nil || last > first
}

// shortage tells whether the word lacks letters, or marked letters, or does not exist at all.
func (p Proof) shortage(n int) Flaw {
	length, err := p.Word.Count(n, p.Word.Alphabet())
	if errors.Is(err, set.ErrNoValue) {
		return NotInLanguage
	}
	if err == nil && length < n {
		return TooShort
	}
	if marks, err := p.Word.Count(n, p.Marked); p.Lemma == Ogden && err == nil && marks < n {
		return TooFewMarked
	}
	return None
}

func (p Proof) flawed(flaw Flaw, n int) Outcome {
	word, _ := p.Word.At(n) // nil if it cannot be built
	return Outcome{Flaw: flaw, N: n, Word: word}
}

func (p Proof) playRounds(from, to int, in Member, b *work.Budget) (Outcome, error) {
	var played Outcome
	for n := from; n <= to && played.Flaw == None; n++ {
		outcome, err := p.playRound(n, in, b)
		if err != nil {
			return played, err
		}
		played = outcome
	}
	return played, nil
}

func (p Proof) playRound(n int, in Member, b *work.Budget) (Outcome, error) {
	if flaw := p.shortage(n); flaw != None {
		return p.flawed(flaw, n), nil
	}
	word, err := p.Word.At(n)
	if err != nil {
		return Outcome{}, err
	}
	r, err := newRound(word, p.Lemma, n, p.Marked, in, b)
	if err != nil {
		return Outcome{}, err
	}
	if inside, err := in(word, b); err != nil {
		return Outcome{}, err
	} else if !inside {
		return Outcome{Flaw: NotInLanguage, N: n, Word: word}, nil
	}
	split, found, err := r.survivor(p.exponents(n))
	if !found {
		return Outcome{N: n}, err
	}
	return Outcome{Flaw: Survives, N: n, Word: word, Split: split}, nil
}

// exponents lists the exponents that can beat a split, the cheap ones first.
func (p Proof) exponents(n int) []int {
	var exponents []int
	for _, term := range p.Exponents {
		if value, err := term.At(n); errors.Is(err, work.ErrSpent) {
			exponents = append(exponents, maxPumped+1)
		} else if err == nil && value != 1 {
			exponents = append(exponents, value)
		}
	}
	slices.Sort(exponents)
	return slices.Compact(exponents)
}
