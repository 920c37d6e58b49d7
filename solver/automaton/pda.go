package automaton

import (
	"slices"

	"grade/solver/grammar"
)

// maxClashes bounds the list of clashes, which can be quadratic in the moves. Nobody reads more.
const maxClashes = 1000

// States lists the start state, the states of the moves, then the other final states.
func (p *PDA) States() []State {
	var states numbering[State]
	states.add(p.Start)
	for _, m := range p.Moves {
		states.add(m.From, m.To)
	}
	states.add(p.Final...)
	return states.values
}

// StackSymbols lists the symbols of the bottom, then those of the moves.
func (p *PDA) StackSymbols() []StackSymbol {
	var symbols numbering[StackSymbol]
	symbols.add(p.Bottom...)
	for _, m := range p.Moves {
		symbols.add(m.Pop...)
		symbols.add(m.Push...)
	}
	return symbols.values
}

// Alphabet gives the letters that the moves read.
func (p *PDA) Alphabet() grammar.Alphabet {
	var letters []grammar.Terminal
	for _, m := range p.Moves {
		letters = append(letters, m.Read...)
	}
	return grammar.NewAlphabet(letters...)
}

// Initial gives the configuration in which p starts on a word.
func (p *PDA) Initial(w grammar.Word) Configuration {
	return Configuration{State: p.Start, Input: w, Stack: p.Bottom}
}

// Accepts reports whether a run may end in c.
func (p *PDA) Accepts(c Configuration) bool {
	if len(c.Input) > 0 {
		return false
	}
	if p.Accept == EmptyStack {
		return len(c.Stack) == 0
	}
	return slices.Contains(p.Final, c.State)
}

// Apply gives the configuration that follows c by the move, if the move applies.
func (m Move) Apply(c Configuration) (Configuration, bool) {
	if c.State != m.From || !hasPrefix(c.Input, m.Read) || !hasPrefix(c.Stack, m.Pop) {
		return Configuration{}, false
	}
	return Configuration{State: m.To, Input: c.Input[len(m.Read):], Stack: slices.Concat(m.Push, c.Stack[len(m.Pop):])}, true
}

// Equal reports whether two moves are the same, wherever they were read.
func (m Move) Equal(other Move) bool {
	return m.From == other.From && m.To == other.To && slices.Equal(m.Read, other.Read) &&
		slices.Equal(m.Pop, other.Pop) && slices.Equal(m.Push, other.Push)
}

// Equal reports whether two configurations are the same.
func (c Configuration) Equal(d Configuration) bool {
	return c.State == d.State && slices.Equal(c.Input, d.Input) && slices.Equal(c.Stack, d.Stack)
}

// Clash reports whether a and b are different moves that could both apply to one configuration.
func Clash(a, b Move) bool {
	return a.From == b.From &&
		(hasPrefix(a.Read, b.Read) || hasPrefix(b.Read, a.Read)) &&
		(hasPrefix(a.Pop, b.Pop) || hasPrefix(b.Pop, a.Pop)) && !a.Equal(b)
}

// Clashes lists the first thousand pairs of moves that [Clash], in the order of their later moves.
// There are none exactly if p is deterministic.
func (p *PDA) Clashes() [][2]Move { return p.clashes(maxClashes) }

// IsDeterministic reports whether no two moves [Clash].
func (p *PDA) IsDeterministic() bool { return len(p.clashes(1)) == 0 }

func (p *PDA) clashes(limit int) [][2]Move {
	var pairs [][2]Move
	earlier := map[State][]Move{}
	for _, m := range p.Moves {
		for _, other := range earlier[m.From] {
			if Clash(other, m) {
				if pairs = append(pairs, [2]Move{other, m}); len(pairs) == limit {
					return pairs
				}
			}
		}
		earlier[m.From] = append(earlier[m.From], m)
	}
	return pairs
}

func (p *PDA) movesByState() map[State][]Move {
	groups := map[State][]Move{}
	for _, m := range p.Moves {
		groups[m.From] = append(groups[m.From], m)
	}
	return groups
}

func (p *PDA) hasEpsilonMoves() bool {
	return slices.ContainsFunc(p.Moves, func(m Move) bool { return len(m.Read) == 0 })
}

// worksOnEmptyStack reports whether some move pops nothing.
func (p *PDA) worksOnEmptyStack() bool {
	return slices.ContainsFunc(p.Moves, func(m Move) bool { return len(m.Pop) == 0 })
}

// keepsBottom reports whether every move that could take the lowest symbol puts it back, so that
// the stack is never empty, not even in the middle of a move that turns out not to apply.
func (p *PDA) keepsBottom() bool {
	if len(p.Bottom) == 0 {
		return false
	}
	lowest := p.Bottom[len(p.Bottom)-1]
	endsLow := func(s Stack) bool { return len(s) > 0 && s[len(s)-1] == lowest }
	return !slices.ContainsFunc(p.Moves, func(m Move) bool {
		reachesPast := slices.Contains(m.Pop[:max(len(m.Pop)-1, 0)], lowest)
		return reachesPast || endsLow(m.Pop) && !endsLow(m.Push)
	})
}
