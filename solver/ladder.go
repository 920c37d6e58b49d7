package solver

import (
	"math/rand/v2"

	"grade/solver/grammar"
	"grade/solver/internal/probe"
	"grade/solver/internal/prove"
	"grade/solver/internal/wordset"
)

// A side is one of the two languages of a comparison.
type side struct {
	language *Language
	grammar  *grammarSource // without useless symbols; nil if the language has no grammar
}

func sideOf(g *grammar.Grammar) side {
	source := newGrammarSource(g.Trim())
	return side{&Language{source}, source}
}

// parser gives the fastest way to tell whether a word is in the language.
func (s side) parser() source {
	if s.grammar != nil {
		return s.grammar
	}
	return s.language.source
}

// A ladder is one comparison under way. A difference in ε is noted and otherwise ignored, so that
// the rest of the ladder tells whether it is the only one.
type ladder struct {
	*exhaustion
	effort Effort
	sides  [2]side // the reference and the answer
}

// begin takes the first look at an answer.
func (r *Reference) begin(answer side) ladder {
	store := wordset.New(r.alphabet().Union(answer.language.Alphabet()), r.effort.budget(exhaustionSteps))
	x := newExhaustion(store, r.words.into(store), answer.language.source.wordSets(store), r.alphabet())
	x.advanceWithin(shallowDepth, shallowSteps)
	return ladder{x, r.effort, [2]side{r.side(), answer}}
}

// climb compares an answer with the reference.
func (r *Reference) climb(answer side) Comparison {
	l := r.begin(answer)
	c := l.finish(quickRung, fullRung)
	if !l.hasSome && answer.grammar != nil && len(answer.grammar.binary().Alphabet) > 0 {
		c.Trivial = false // it has words, if only long ones
	}
	b := max(r.effort, 100).Budget()
	c = c.confirmed(r.side().parser(), answer.parser(), true, b)
	if _, isGrammar := r.language.source.(*grammarSource); !isGrammar && r.side().grammar != nil {
		c = c.confirmed(r.language.source, answer.parser(), false, r.effort.budget(constructionSteps))
	}
	return c
}

// A rung is an attempt at a proof, and then more exhaustion.
type rung struct {
	proofSteps int64
	depth      int   // exhaustion may spend its whole budget to get so far
	moreDepth  int   // and go on so far
	moreSteps  int64 // with this much
	thorough   bool  // more long words are tried, and exhaustion gets a last turn after them
}

// The quick rung keeps an answer whose fault lies a little deeper from paying for every proof to fail.
// A mended grammar is spared the slow proofs, but not the depth: one change often moves a deep fault
// without removing it.
var (
	quickRung = rung{proofSteps: quickProofSteps, moreDepth: usualDepth, moreSteps: quickDeeperSteps}
	fullRung  = rung{proofSteps: proofSteps, depth: usualDepth, moreDepth: maxDepth, moreSteps: deeperSteps, thorough: true}
	mendRung  = rung{depth: usualDepth}
)

// finish climbs the rungs and then tries long words. A proof or a difference ends the climb.
func (l ladder) finish(rungs ...rung) Comparison {
	for _, r := range rungs {
		if l.differs() {
			break
		}
		if method, ok := l.prove(r.proofSteps); ok {
			return l.conclude(Proved, method)
		}
		l.advance(r.depth)
		l.advanceWithin(r.moreDepth, l.effort.scale(r.moreSteps))
	}
	l.advance(floor(l.alphabet))
	if l.differs() {
		l.pursue(l.effort.scale(pursuitSteps))
		return l.comparison()
	}
	found := compareRegular(l.sides, l.store.Alphabet(), l.effort.budget(regularSteps))
	switch {
	case found.missing != nil || found.extra != nil:
		return l.refuted(found.missing, found.extra, Automata)
	case found.equal && l.depth >= 0:
		return l.conclude(Proved, Automata)
	}
	thorough := rungs[len(rungs)-1].thorough
	switch outcome := l.probe(thorough); {
	case outcome.Witness != nil && outcome.InFirst:
		return l.refuted(outcome.Witness, nil, LongWords)
	case outcome.Differ:
		return l.refuted(nil, outcome.Witness, LongWords)
	case l.depth < floor(l.alphabet):
		return l.conclude(Undecided, Exhaustion)
	case thorough:
		if l.advanceWithin(maxDepth, l.effort.scale(l.lastSteps())); l.differs() {
			return l.comparison()
		}
	}
	return l.conclude(Bounded, Exhaustion)
}

// lastSteps gives the work for the last turn of exhaustion. That is worth it if lengths are cheap, or if a
// grammar has rules that only long words use: a fault may then take several deep rules at once, and
// be in too few words for any choice of them to find it.
func (l ladder) lastSteps() int64 {
	deep := func(s side) bool { return s.grammar != nil && l.probeSide(s).Reach() > usualDepth }
	switch {
	case deep(l.sides[0]) || deep(l.sides[1]):
		return exhaustionSteps
	case l.depth >= sparseDepth:
		return sparseSteps
	}
	return 0
}

func (l ladder) prove(steps int64) (Method, bool) {
	if steps == 0 || l.sides[0].grammar == nil || l.sides[1].grammar == nil {
		return "", false
	}
	a, b := l.sides[0].grammar.g, l.sides[1].grammar.g
	if l.missing != nil || l.extra != nil {
		a, b = withoutEpsilon(a), withoutEpsilon(b)
	}
	method, ok := prove.Equal(a, b, l.effort.budget(steps))
	return Method(method), ok
}

// conclude gives the result when no difference was found, unless in ε.
func (l ladder) conclude(verdict Verdict, method Method) Comparison {
	if l.missing == nil && l.extra == nil {
		c := l.comparison()
		c.Verdict, c.Method = verdict, method
		return c
	}
	l.advanceWithin(agreementDepth, l.effort.scale(pursuitSteps))
	c := l.comparison()
	c.OnlyEpsilon = c.OnlyEpsilon && verdict != Undecided
	return c
}

// refuted gives the result when the languages differ past the depth. Either witness may be nil.
func (l ladder) refuted(missing, extra grammar.Word, method Method) Comparison {
	if l.missing == nil && missing != nil {
		l.missing, l.lacks = &missing, true
	}
	if l.extra == nil && extra != nil {
		l.extra = &extra
	}
	c := l.comparison()
	c.Method, c.OnlyEpsilon = method, false
	return c
}

func (l ladder) probe(thorough bool) probe.Outcome {
	reference, answer, depth := l.probeSide(l.sides[0]), l.probeSide(l.sides[1]), max(l.depth, 0)
	outcome := probe.Search(reference, answer, depth, l.effort.probeBudget(max(reference.Reach(), answer.Reach())))
	if thorough && !outcome.Differ {
		return probe.Sweep(reference, answer, depth, l.effort.budget(sweepSteps))
	}
	return outcome
}

// examplesPerLength is how many words of each length up to agreementDepth stand for a language that
// has no grammar.
const examplesPerLength = 2

func (l ladder) probeSide(s side) *probe.Side {
	if s.grammar != nil {
		return probe.OfGrammar(s.grammar.contains, s.grammar.binary())
	}
	var examples []grammar.Word
	random := rand.NewPCG(1, 2)
	for _, c := range l.compared {
		for range examplesPerLength {
			if w, _ := l.store.Pick(c.both, func(n int) int { return int(random.Uint64() % uint64(n)) }); len(w) > 0 {
				examples = append(examples, w)
			}
		}
	}
	return probe.OfExamples(s.language.Contains, examples)
}
