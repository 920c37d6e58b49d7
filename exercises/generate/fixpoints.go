package generate

// The kinds that are answered by a fixed-point iteration or a graph on the nonterminals.

import (
	"math"
	"slices"

	"grade/solver/grammar"
	"grade/solver/work"
)

// ladder gives rules by which the nonterminals of found are marked one after the other, and those
// of never are not. With filler for the letters, to be marked is to be generating; with none, it is
// to be nullable.
func ladder(d *dice, found, never, filler, letters string) rules {
	var rs rules
	for i, name := range found {
		head, body := string(name), ""
		switch {
		case i > 0 && filler == "":
			body = d.around(found[i-1:i], "", found[:i], 2+d.below(2))
		case i > 0:
			body = d.around(d.symbol(found[max(i-2, 0):i]), found[:i], filler, 3)
		case filler != "":
			body = d.word(filler, d.between(1, 2))
		}
		rs = append(rs, rule{head, body}, rule{head, d.around(d.symbol(found[i:]+never), found+never, letters, 3)})
	}
	for _, name := range never {
		blocker := never
		if filler == "" {
			blocker = letters
		}
		rs = append(rs,
			rule{string(name), d.around(d.symbol(never), found, letters, 3)},
			rule{string(name), d.around(d.symbol(blocker), found, letters, 3)})
	}
	return rs
}

// drawEmpty wants generating and other nonterminals whatever the answer, so that neither a rule of
// terminals nor a nonterminal that cannot end settles it. A start that generates is found last.
func drawEmpty(d *dice, t *task) (givens, bool) {
	const letters = "ab"
	others := d.shuffled(names[1:by(t.level, 4, 5, 7)])
	barren := d.between(1, by(t.level, 1, 2, 2))
	found, never := others[barren:], others[:barren]
	if t.yes {
		never += start
	} else {
		found += start
	}
	rs := ladder(d, found, never, letters, letters)
	if !rs.neat(letters) || !rs.connected() || slices.ContainsFunc(rs.bodies(start), func(body string) bool { return nonterminalsIn(body) == start }) {
		return givens{}, false
	}
	const longestWitness = 12
	short := t.yes || rs.leastLengths().of(start) <= longestWitness
	return givens{Grammar: rs.String()}, short && len(rs.grammar().GeneratingRounds()) >= by(t.level, 2, 3, 4)
}

// drawFinite starts from a grammar without cycles. One more rule closes a cycle or does not. Whatever
// the answer, there is often a cycle that pumps nothing: of useless symbols, or of unit rules.
func drawFinite(d *dice, t *task) (givens, bool) {
	const letters = "ab"
	heads := names[:by(t.level, 3, 4, 4)]
	var rs rules
	for i, name := range heads {
		rs = append(rs, rule{string(name), d.body(heads[i+1:], letters, d.between(2, 3))})
		if i > 0 && d.oneIn(2) {
			rs = append(rs, rule{string(name), d.symbol(letters)})
		}
	}
	early := d.below(len(heads) - 1)
	late := d.between(early+1, len(heads)-1)
	from, to := heads[early:early+1], heads[late:late+1]
	if !t.yes {
		from, to = to, from
	}
	rs = append(rs, rule{from, d.around(to, "", letters, 3)})
	if !rs.connected() {
		return givens{}, false
	}
	rs = rs.withIdleCycle(d, t.level, letters)
	g := rs.grammar()
	if !rs.neat(letters) || g.IsFinite() != t.yes {
		return givens{}, false
	}
	// A witness lists all the words, or leads to a cycle.
	const mostWords, longestWord = 10, 9
	words, err := g.Words(-1, mostWords+1, work.NewBudget(math.MaxInt64))
	good := err == nil && len(words) >= 3 && len(words[0]) <= longestWord/2 &&
		(!t.yes || len(words) <= mostWords && len(words[len(words)-1]) <= longestWord)
	return givens{Grammar: rs.renamed(d).String()}, good
}

// withIdleCycle adds a cycle that does not make the language infinite; on easy, half of the time.
func (rs rules) withIdleCycle(d *dice, l level, letters string) rules {
	if l == hard {
		// A new nonterminal that stands for an old one, and the old one for it.
		old, twin := d.symbol(rs.heads()[1:]), rs.fresh()
		rs = append(rs, rule{old, twin}, rule{twin, old}, rule{twin, d.word(letters, d.between(1, 2))})
	}
	switch d.below(by(l, 4, 3, 3)) {
	case 0:
		rs, _ = rs.withBarren(d, letters)
	case 1:
		rs, _ = rs.withStray(d, letters)
	case 2:
		if l > easy {
			rs = rs.withHidden(d, letters)
		}
	}
	return rs
}

// The values of the key find.
const (
	nullable   = "nullable"
	generating = "generating"
	reachable  = "reachable"
	useful     = "useful"
	unitPairs  = "unit-pairs"
	edges      = "edges"
)

func varySymbols(d *dice, t *task) {
	t.Find = pick(d, []string{nullable, generating, reachable, useful, unitPairs, edges}[:by(t.level, 3, 5, 6)]...)
	t.Rounds = t.level > easy && t.Find != useful && t.Find != edges && d.oneIn(2)
}

// drawSymbols wants a set that takes several rounds to find, and has neither none nor all.
func drawSymbols(d *dice, t *task) (givens, bool) {
	const letters = "ab"
	var (
		rs     rules
		rounds int
		wanted = by(t.level, 2, 3, 4)
	)
	switch t.Find {
	case edges:
		return drawFinite(d, t)
	case useful:
		return drawFlawed(d, t.level, grammar.NoUseless)
	case unitPairs:
		return drawUnitPairs(d, t.level)
	case reachable:
		rs = straggling(d, t.level, letters)
		rounds = len(rs.grammar().ReachableRounds()) - 1 // the start alone is no work
	default:
		heads := d.shuffled(names[:by(t.level, 4, 5, 7)])
		found := len(heads) - d.between(1, 2)
		if t.Find == nullable {
			rs = ladder(d, heads[:found], heads[found:], "", letters)
			if g := rs.grammar(); len(g.Useful()) == len(heads) {
				rounds = len(g.NullableRounds())
			}
		} else if rs = ladder(d, heads[:found], heads[found:], letters, letters); rs.connected() {
			rounds = len(rs.grammar().GeneratingRounds())
		}
	}
	return givens{Grammar: rs.String()}, rs.neat(letters) && rounds >= wanted
}

// straggling gives a grammar whose last nonterminals occur in each other's rules only.
func straggling(d *dice, l level, letters string) rules {
	heads := names[:by(l, 5, 6, 8)]
	reached := len(heads) - d.between(1, 2)
	var rs rules
	for i, name := range heads {
		next, known := min(i+d.between(1, 2), reached-1), heads[:i+1]
		if i >= reached {
			next, known = d.between(reached, len(heads)-1), heads
		}
		rs = append(rs, rule{string(name), d.around(heads[next:next+1], known, letters, 3)})
		if other := d.symbol(letters); d.oneIn(2) {
			rs = append(rs, rule{string(name), other})
		} else {
			rs = append(rs, rule{string(name), d.shuffled(other + d.symbol(heads[:min(i+2, reached)]))})
		}
	}
	return rs.renamed(d)
}

// drawUnitPairs wants a chain of unit rules, and on hard a cycle.
func drawUnitPairs(d *dice, l level) (givens, bool) {
	rs, ok := shape{nonterminals: by(l, 3, 4, 5), letters: "ab", longest: 3, units: by(l, 2, 3, 5)}.draw(d)
	if !ok {
		return givens{}, false
	}
	g := rs.grammar()
	const mostPairs = 12
	rounds := g.UnitPairRounds()
	return givens{Grammar: rs.String()}, len(rounds) >= by(l, 2, 2, 3) && len(rounds[len(rounds)-1]) <= mostPairs && hasUnitCycle(g) == (l == hard)
}

func hasUnitCycle(g *grammar.Grammar) bool {
	rounds := g.UnitPairRounds()
	pairs := rounds[len(rounds)-1]
	return slices.ContainsFunc(pairs, func(p grammar.Pair) bool { return slices.Contains(pairs, grammar.Pair{From: p.To, To: p.From}) })
}
