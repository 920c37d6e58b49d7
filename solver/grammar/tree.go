package grammar

// A Tree is a parse tree. A nonterminal without children stands for a rule A → ε.
type Tree struct {
	Symbol   Symbol
	Children []*Tree
}

// Yield gives the terminals at the leaves, from left to right.
func (t *Tree) Yield() Word { return t.appendYield(Word{}) }

func (t *Tree) appendYield(word Word) Word {
	if t.Symbol.terminal {
		return append(word, t.Symbol.Terminal())
	}
	for _, child := range t.Children {
		word = child.appendYield(word)
	}
	return word
}

// A Derivation is sentential forms, each of which follows from the one before by one rule.
type Derivation []Sentential
