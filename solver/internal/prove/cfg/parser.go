package cfg

import (
	"math/bits"
	"slices"

	"grade/solver/work"
)

// MaxParsed is the longest input of a [Parser]: the places in it are the bits of one machine word.
const MaxParsed = 63

// A Parser finds the symbols that derive a sentential form. It is CYK for bodies of any length.
type Parser struct {
	symbols int
	byFirst [][]rule
	ends    []uint64 // bit j of ends[i*symbols+s]: s derives the input from i to j
	queue   []span
}

type rule struct {
	head Symbol
	rest Form // the body without its first symbol
}

type span struct {
	symbol Symbol
	ends   uint64
}

// NewParser gives a parser for the rules of the listed nonterminals.
func NewParser(g *Grammar, heads []Symbol) *Parser {
	p := &Parser{symbols: len(g.Rules), byFirst: make([][]rule, len(g.Rules))}
	for _, head := range heads {
		for _, body := range g.Rules[head] {
			p.byFirst[body[0]] = append(p.byFirst[body[0]], rule{head, body[1:]})
		}
	}
	return p
}

// Parse lists the symbols that derive f if each symbol s of f may be read as any of readings[s].
// It may miss some if the budget is spent, and finds none if f is too long.
func (p *Parser) Parse(f Form, readings [][]Symbol, b *work.Budget) []Symbol {
	if len(f) > MaxParsed || !b.Spend(1+len(f)*p.symbols/16) {
		return nil
	}
	p.ends = slices.Grow(p.ends[:0], (len(f)+1)*p.symbols)[:(len(f)+1)*p.symbols]
	clear(p.ends)
	var whole []Symbol
	for i := len(f) - 1; i >= 0; i-- {
		p.queue = p.queue[:0]
		for _, s := range readings[f[i]] {
			p.add(i, s, 1<<(i+1))
		}
		for next := 0; next < len(p.queue); next++ {
			found := p.queue[next]
			if i == 0 && found.ends>>len(f) != 0 {
				whole = append(whole, found.symbol)
			}
			if !b.Spend(1 + len(p.byFirst[found.symbol])) {
				return nil
			}
			for _, r := range p.byFirst[found.symbol] {
				p.add(i, r.head, p.follow(found.ends, r.rest))
			}
		}
	}
	return whole
}

func (p *Parser) add(from int, s Symbol, ends uint64) {
	known := &p.ends[from*p.symbols+int(s)]
	if fresh := ends &^ *known; fresh != 0 {
		*known |= fresh
		p.queue = append(p.queue, span{s, fresh})
	}
}

// follow gives the places where f ends if it begins at one of the given places.
func (p *Parser) follow(places uint64, f Form) uint64 {
	for _, s := range f {
		var next uint64
		for ; places != 0; places &= places - 1 {
			next |= p.ends[bits.TrailingZeros64(places)*p.symbols+int(s)]
		}
		if places = next; places == 0 {
			break
		}
	}
	return places
}

// testWords is about the number of short words by which guesses are weeded out.
const testWords = 130

// NonMembers lists for each of the nonterminals the shortest words that it does not derive.
func (g *Grammar) NonMembers(nonterminals []Symbol, b *work.Budget) [][]Form {
	parser, readings := NewParser(g, nonterminals), make([][]Symbol, g.Letters)
	for letter := range readings {
		readings[letter] = []Symbol{Symbol(letter)}
	}
	outside := make([][]Form, len(g.Rules))
	for words := []Form{nil}; g.Letters > 1 && len(words) <= testWords/2 && b.Err() == nil; {
		var longer []Form
		for _, w := range words {
			for _, letter := range readings {
				longer = append(longer, slices.Concat(w, letter))
			}
		}
		for _, w := range longer {
			derive := parser.Parse(w, readings, b)
			for _, s := range nonterminals {
				if b.Spend(1) && !slices.Contains(derive, s) {
					outside[s] = append(outside[s], w)
				}
			}
		}
		words = longer
	}
	return outside
}
