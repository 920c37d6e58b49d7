package prove

// Beyond the regular part. The words that the regular part of the larger grammar has are taken out
// of the smaller grammar, and the rest goes to induction. This splits cases that no rule tells
// apart, as where one grammar allows any letter in a place because the words with a wrong one belong
// to the language anyway.
//
// Soundness: each word of the smaller grammar is in the regular part, which has only words of the
// larger one, or in the rest, which the product with the complement automaton derives.

import (
	"grade/solver/internal/prove/cfg"
	"grade/solver/internal/prove/finite"
	"grade/solver/work"
)

func beyondRegular(c inclusion, b *work.Budget) bool {
	outside := finite.Part(c.Grammar, c.super, b).Complement(c.Letters, b)
	p := &cfg.Pair{Grammar: c.Clone()}
	same := func(e finite.Edge) cfg.Form { return cfg.Form{e.Letter} }
	p.Start = [2]cfg.Symbol{outside.Translate(c.Grammar, c.sub, same, p.Grammar, b), c.super}
	return p.Clean(b) && (len(p.Rules[p.Start[0]]) == 0 || byInduction(inclusion{p.Grammar, p.Start[0], p.Start[1]}, b))
}
