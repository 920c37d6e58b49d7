package binary

import "slices"

// Lengths saturate, since sixty rules are enough for a shortest word of 2^60 letters.
const (
	Huge  int64 = 1 << 40 // so long or longer
	Never int64 = 1 << 41 // there is no word
)

// Add adds two lengths.
func Add(a, b int64) int64 {
	if a == Never || b == Never {
		return Never
	}
	return min(a+b, Huge)
}

// findShortest is Knuth's generalisation of Dijkstra's algorithm: a rule is offered once both its
// symbols are settled.
func (g *Grammar) findShortest() {
	g.Shortest, g.best = slices.Repeat([]int64{Never}, len(g.Rules)), make([]Pair, len(g.Rules))
	uses := make([][]offer, len(g.Rules))
	for head, bodies := range g.Rules {
		for _, p := range bodies {
			uses[p.Left] = append(uses[p.Left], offer{symbol: Symbol(head), body: p})
			uses[p.Right] = append(uses[p.Right], offer{symbol: Symbol(head), body: p})
		}
	}
	open := offers{{symbol: Epsilon}}
	for i := range g.Alphabet {
		open.push(offer{symbol: Symbol(i + 1), length: 1})
	}
	for len(open) > 0 {
		next := open.pop()
		if g.Shortest[next.symbol] != Never {
			continue
		}
		g.Shortest[next.symbol], g.best[next.symbol] = next.length, next.body
		for _, use := range uses[next.symbol] {
			if use.length = g.Length(use.body); use.length != Never && g.Shortest[use.symbol] == Never {
				open.push(use)
			}
		}
	}
}

// Best gives the first rule in a derivation of the shortest word of s. Following these rules ends.
func (g *Grammar) Best(s Symbol) Pair { return g.best[s] }

// A Context is the shortest way from a root to a symbol: root ⇒* u s v with uv as short as can be.
type Context struct {
	Length int64  // of uv: at most Huge, or Never if no root leads to the symbol
	Parent Symbol // the head of the last rule on the way; Epsilon for a root
	Body   Pair   // of that rule
}

// Contexts gives every symbol's shortest context, using only rules that derive words.
func (g *Grammar) Contexts(roots ...Symbol) []Context {
	contexts := slices.Repeat([]Context{{Length: Never}}, len(g.Rules))
	var open offers
	for _, root := range roots {
		open.push(offer{symbol: root})
	}
	for len(open) > 0 {
		next := open.pop()
		if contexts[next.symbol].Length != Never {
			continue
		}
		contexts[next.symbol] = Context{next.length, next.parent, next.body}
		for _, p := range g.Rules[next.symbol] {
			if g.Length(p) == Never {
				continue
			}
			for _, side := range [...]Pair{p, {p.Right, p.Left}} {
				if contexts[side.Left].Length == Never {
					open.push(offer{Add(next.length, g.Shortest[side.Right]), side.Left, next.symbol, p})
				}
			}
		}
	}
	return contexts
}

// An offer is a way to settle a symbol.
type offer struct {
	length         int64
	symbol, parent Symbol
	body           Pair
}

// offers is a heap, the shortest on top. container/heap would allocate for every element.
type offers []offer

func (h *offers) push(o offer) {
	*h = append(*h, o)
	for list, i := *h, len(*h)-1; i > 0 && list[i].length < list[(i-1)/2].length; i = (i - 1) / 2 {
		list[i], list[(i-1)/2] = list[(i-1)/2], list[i]
	}
}

func (h *offers) pop() offer {
	list, top := *h, (*h)[0]
	list[0], list = list[len(list)-1], list[:len(list)-1]
	for i, child := 0, 1; child < len(list); i, child = child, 2*child+1 {
		if child+1 < len(list) && list[child+1].length < list[child].length {
			child++
		}
		if list[i].length <= list[child].length {
			break
		}
		list[i], list[child] = list[child], list[i]
	}
	*h = list
	return top
}
