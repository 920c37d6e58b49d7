package generate

// The kinds that ask about words of a given grammar.

import (
	"math/bits"
	"slices"

	"grade/internal/msg"
	"grade/solver/grammar"
	"grade/solver/parse"
)

// drawCYK wants a table in which between 40 and 85 per cent of the cells above the first row are
// filled, one of them with two symbols. For a word outside the language the table reaches at least
// the last row but one, so that nobody can stop early.
func drawCYK(d *dice, t *task) (givens, bool) {
	const letters = "ab"
	heads := names[:by(t.level, 3, 4, 5)]
	var rs rules
	for _, head := range heads + d.shuffled(heads)[:2] {
		rs = append(rs, rule{string(head), d.word(heads, 2)})
	}
	for i, head := range d.shuffled(heads[1:])[:by(t.level, 2, 3, 3)] {
		rs = append(rs, rule{string(head), string(letters[i%2])})
	}
	word := d.word(letters, by(t.level, 4, 5, d.between(6, 7)))
	if !rs.neat(letters) || !rs.connected() || stutters(word, 4) || rs.leastLengths().of(heads) >= endless {
		return givens{}, false
	}
	table := parse.CYK(rs.grammar(), wordOf(word))
	if slices.Contains(table[len(word)-1][0], start) != t.yes {
		return givens{}, false
	}
	cells := slices.Concat(table[1:]...)
	having := func(cells [][]grammar.Nonterminal, symbols int) int {
		return len(slices.DeleteFunc(slices.Clone(cells), func(cell []grammar.Nonterminal) bool { return len(cell) < symbols }))
	}
	good := within(100*having(cells, 1), 40*len(cells), 85*len(cells)) && having(cells, 2) > 0 &&
		having(cells, max(3, len(heads)-1)) <= 1 && having(table[len(word)-2], 1) > 0
	return givens{Grammar: rs.String(), Word: word}, good
}

func wordOf(letters string) grammar.Word {
	word := make(grammar.Word, len(letters))
	for i := range word {
		word[i] = grammar.Terminal(letters[i : i+1])
	}
	return word
}

// readable draws a small grammar without unit rules, with its words up to a length.
func readable(d *dice, l level, length int) (rules, census, bool) {
	rs, ok := by(l,
		shape{nonterminals: d.between(2, 3), letters: pick(d, "ab", "abc"), longest: 3},
		shape{nonterminals: 3, extra: 1, letters: pick(d, "ab", "abc"), longest: 3, epsilons: d.below(2)},
		shape{nonterminals: 4, extra: 1, letters: pick(d, "ab", "abc"), longest: 3, epsilons: 1},
	).draw(d)
	if !ok {
		return nil, nil, false
	}
	words, ok := rs.census(length)
	return rs, words, ok && !rs.grammar().IsFinite()
}

func varyOrder(d *dice, t *task) {
	t.Order = by(t.level, pick(d, grammar.AnyOrder, grammar.Leftmost), grammar.Leftmost, pick(d, grammar.Leftmost, grammar.Rightmost))
}

// drawDerivation wants a word with one tree, which branches and uses most of the rules.
func drawDerivation(d *dice, t *task) (givens, bool) {
	length := by(t.level, 4, 6, 7) + d.below(2)
	rs, words, ok := readable(d, t.level, length)
	if !ok {
		return givens{}, false
	}
	fit := words.such(func(word string, how derivations) bool {
		return len(word) == length && !stutters(word, 4) && how.trees == 1 && how.branches &&
			within(how.steps, by(t.level, 4, 6, 9), by(t.level, 5, 8, 12)) && 3*bits.OnesCount64(how.used) >= 2*len(rs)
	})
	if len(fit) == 0 {
		return givens{}, false
	}
	return givens{Grammar: rs.String(), Word: pick(d, fit...)}, true
}

// drawMember takes a word of the language and a twin outside it, which has two inner letters
// swapped. Neither the length, nor the ends, nor counting letters tells which of them is asked for.
func drawMember(d *dice, t *task) (givens, bool) {
	length := by(t.level, 5, 6, 8) + d.below(2)
	rs, words, ok := readable(d, t.level, length)
	if !ok {
		return givens{}, false
	}
	fit := words.such(func(word string, how derivations) bool {
		return len(word) == length && !stutters(word, 4) && 2*bits.OnesCount64(how.used) > len(rs)
	})
	if len(fit) < 2 {
		return givens{}, false
	}
	word, at := pick(d, fit...), d.between(1, length-3)
	twin := word[:at] + word[at+1:at+2] + word[at:at+1] + word[at+2:]
	if !t.yes {
		word = twin
	}
	return givens{Grammar: rs.String(), Word: word}, !words.has(twin) && !stutters(twin, 4)
}

// drawAmbiguity sets the difficulty by the length of the shortest word with two trees.
func drawAmbiguity(d *dice, t *task) (givens, bool) {
	shortest := by(t.level, 2, 4, 5)
	rs, words, ok := readable(d, t.level, shortest+1)
	if !ok {
		return givens{}, false
	}
	ambiguous := words.such(func(_ string, how derivations) bool { return how.trees > 1 })
	tooShort := slices.ContainsFunc(ambiguous, func(word string) bool { return len(word) < shortest })
	return givens{Grammar: rs.String()}, len(ambiguous) > 0 && !tooShort
}

const (
	// The lengths up to which a small grammar has a list of words worth asking for.
	minUpTo, maxUpTo = 3, 8
	// maxExamples is how many words inside, and outside, every instance is sure to have.
	maxExamples = 10
)

func varyWords(d *dice, t *task) {
	if d.oneIn(2) {
		t.UpTo = by(t.level, 4, 5, 5)
	} else {
		t.Inside, t.Outside = by(t.level, 3, 4, 5), by(t.level, 2, 3, 3)
	}
}

func refuseWords(t *task) *Refusal {
	switch {
	case t.Inside > maxExamples:
		return outOfRange("inside", 0, maxExamples)
	case t.Outside > maxExamples:
		return outOfRange("outside", 0, maxExamples)
	case t.Inside+t.Outside == 0 && !within(t.UpTo, minUpTo, maxUpTo):
		return outOfRange("up-to", minUpTo, maxUpTo)
	}
	return nil
}

func outOfRange(key string, low, high int) *Refusal {
	return &Refusal{Key: key, Message: msg.GenerateRange.With(msg.Formal(key), msg.Int(low), msg.Int(high))}
}

// drawWords wants a handful of words up to the length. For examples that is 5: of the 63 or more
// words up to there, most then lie outside, and the language is infinite.
func drawWords(d *dice, t *task) (givens, bool) {
	length := 5
	if t.Inside+t.Outside == 0 {
		length = t.UpTo
	}
	rs, words, ok := readable(d, t.level, length)
	if !ok {
		return givens{}, false
	}
	return givens{Grammar: rs.String()}, within(len(words), by(t.level, 3, 5, 7), by(t.level, 6, 9, 14))
}
