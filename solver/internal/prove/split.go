package prove

// A regular part and a bounded rest. Grammars for complements are often built like that: all words
// with letters in the wrong order, and those with the wrong numbers. The regular part of the larger
// grammar is taken out of the smaller one, and the rest goes to the method for bounded languages.
//
// Soundness: each word of the smaller grammar is in the regular part, which has only words of the
// larger one, or in the rest, which the product with the complement automaton derives.

import (
	"grade/solver/internal/prove/cfg"
	"grade/solver/internal/prove/finite"
	"grade/solver/work"
)

func regularAndBounded(c inclusion, b *work.Budget) bool {
	outside := finite.Part(c.Grammar, c.super, b).Complement(c.Letters, b)
	p := &cfg.Pair{Grammar: c.Clone()}
	same := func(e finite.Edge) cfg.Form { return cfg.Form{e.Letter} }
	p.Start = [2]cfg.Symbol{outside.Translate(c.Grammar, c.sub, same, p.Grammar, b), c.super}
	return p.Clean(b) && (len(p.Rules[p.Start[0]]) == 0 || bounded(inclusion{p.Grammar, p.Start[0], p.Start[1]}, b))
}
