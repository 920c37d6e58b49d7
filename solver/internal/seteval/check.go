package seteval

import (
	"slices"

	"grade/solver/grammar"
	"grade/solver/set/syntax"
)

// A sort is what an argument must be.
type sort int

const (
	aLanguage sort = iota
	aWord
	aFactor // one letter or more
	aTerm
	aCondition
	aVariable
)

// signature gives the sorts of a node's arguments.
func signature(n *syntax.Node) []sort {
	switch n.Op {
	case syntax.Concat, syntax.Union:
		return slices.Repeat([]sort{aLanguage}, len(n.Args))
	case syntax.And, syntax.Or:
		return slices.Repeat([]sort{aCondition}, len(n.Args))
	case syntax.Intersect, syntax.Minus:
		return []sort{aLanguage, aLanguage}
	case syntax.Star, syntax.Reverse:
		return []sort{aLanguage}
	case syntax.Power:
		return []sort{aLanguage, aTerm}
	case syntax.Builder:
		return []sort{aLanguage, aCondition}
	case syntax.Add, syntax.Subtract, syntax.Multiply, syntax.Divide, syntax.Mod, syntax.Raise, syntax.Max,
		syntax.Equal, syntax.Less, syntax.LessEqual:
		return []sort{aTerm, aTerm}
	case syntax.Factorial, syntax.Prime:
		return []sort{aTerm}
	case syntax.Length:
		return []sort{aWord}
	case syntax.Count:
		return []sort{aWord, aFactor}
	case syntax.Not:
		return []sort{aCondition}
	case syntax.Exists:
		return []sort{aVariable, aCondition}
	case syntax.In:
		return []sort{aWord, aLanguage}
	}
	return nil
}

// admits looks at a node whose own arguments are known to be well formed.
func (s sort) admits(n *syntax.Node) bool {
	switch s {
	case aWord:
		return n.IsWord()
	case aFactor:
		return n.Op == syntax.Letter || n.Op == syntax.Concat && len(n.Args) > 0 &&
			!slices.ContainsFunc(n.Args, func(arg *syntax.Node) bool { return arg.Op != syntax.Letter })
	case aTerm:
		return syntax.Number <= n.Op && n.Op <= syntax.Count
	case aCondition:
		return syntax.And <= n.Op && n.Op <= syntax.In
	case aVariable:
		return n.Op == syntax.WordVariable || n.Op == syntax.NumberVariable
	}
	return syntax.Letter <= n.Op && n.Op <= syntax.Builder
}

// check makes sure that a tree is a well-formed language within the limits, and gives its letters.
func check(root *syntax.Node) (grammar.Alphabet, error) {
	nodes := []*syntax.Node{root}
	for i := 0; i < len(nodes); i++ {
		if nodes[i] == nil {
			return nil, ErrMalformed
		}
		if nodes = append(nodes, nodes[i].Args...); len(nodes) > maxNodes {
			return nil, ErrTooLarge
		}
	}
	var letters []grammar.Terminal
	for _, n := range slices.Backward(nodes) {
		if !slices.EqualFunc(signature(n), n.Args, sort.admits) || n.Value < 0 || n.Value >= Unbounded {
			return nil, ErrMalformed
		}
		if n.Op == syntax.Letter {
			letters = append(letters, grammar.Terminal(n.Name))
		}
	}
	alphabet := grammar.NewAlphabet(letters...)
	switch {
	case !aLanguage.admits(root) || alphabet.Has(""):
		return nil, ErrMalformed
	case len(alphabet) > maxLetters:
		return nil, ErrTooLarge
	}
	return alphabet, nil
}
