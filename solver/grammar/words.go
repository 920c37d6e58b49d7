package grammar

// Words are listed by length, from a grammar with short rules and no ε-rules. The first k words of one
// length of AB are made of the first k of A and of B, so no list needs to grow beyond k. A symbol that
// always has c letters around it lags c lengths behind the start.

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"grade/solver/internal/hypergraph"
	"grade/solver/work"
)

// Words are paid for by their memory, which would run out before time does.
const (
	bytesPerStep  = 4
	terminalBytes = 16 // the header of a string
)

// Words gives the first maxCount words of at most maxLength letters, in the order of [Word.Compare].
// A negative bound is no bound.
func (g *Grammar) Words(maxLength, maxCount int, b *work.Budget) ([]Word, error) {
	if maxLength < 0 || maxLength > hypergraph.Huge {
		maxLength = hypergraph.Huge
	}
	if maxCount < 0 {
		maxCount = math.MaxInt
	}
	var words []Word
	if maxCount > 0 && g.Nullable()[g.Start] {
		words = append(words, Word{})
	}
	if !b.Spend(4 * stepsPerSymbol * g.size()) {
		return nil, work.ErrSpent
	}
	if g = g.epsilonFree(everyRule).Trim(); len(g.Rules) == 0 {
		return words, nil
	}
	l := newLister(g, b)
	maxLength = min(maxLength, g.longest())
	for length := l.shortest; length <= maxLength && len(words) < maxCount; length++ {
		if length == hypergraph.Huge || !l.advance(length, maxCount-len(words)) {
			return nil, work.ErrSpent
		}
		for _, text := range l.start.words[length] {
			if !b.Spend(length * terminalBytes / bytesPerStep) {
				return nil, work.ErrSpent
			}
			words = append(words, l.decode(text))
		}
	}
	return words, nil
}

// longest bounds the length of the words of a trimmed grammar without ε-rules, by [hypergraph.Huge].
func (g *Grammar) longest() int {
	uses := g.graph(wholeBody)
	if _, infinite := g.growingArc(uses); infinite {
		return hypergraph.Huge
	}
	rules, longest := g.ByHead(), make([]int, len(uses.names)) // by component: its cycles have only unit rules
	for _, node := range uses.bottomUp() {
		for _, r := range rules[uses.names[node]] {
			length := 0
			for _, s := range r.Body {
				if s.terminal {
					length = hypergraph.Add(length, 1)
				} else {
					length = hypergraph.Add(length, longest[uses.componentOf(s)])
				}
			}
			longest[uses.component[node]] = max(longest[uses.component[node]], length)
		}
	}
	return longest[uses.component[0]]
}

// A wordList holds the first words of each length of a terminal, or of nonterminals that derive each
// other by unit rules. A word is the numbers of its letters, which sort as the letters do.
type wordList struct {
	bodies  [][]*wordList
	lag     int
	lengths []int // that have words, ascending
	words   map[int][]string
}

type lister struct {
	alphabet Alphabet
	width    int // of a letter, in bytes
	start    *wordList
	shortest int
	lists    []*wordList // each after those whose words of the same round it needs
	budget   *work.Budget
}

func newLister(g *Grammar, b *work.Budget) *lister {
	l := &lister{alphabet: g.Alphabet(), width: 1, budget: b}
	for (len(l.alphabet)-1)>>(8*l.width) > 0 {
		l.width++
	}
	lists := map[Symbol]*wordList{}
	for i, t := range l.alphabet {
		lists[t.Symbol()] = &wordList{lengths: []int{1}, words: map[int][]string{1: {l.encode(i)}}}
	}
	rg, units := g.ruleGraph(), g.graph(unitBody)
	lengths := rg.lengths()
	lags := rg.contexts(lengths)
	for _, node := range units.bottomUp() {
		if units.component[node] == len(l.lists) {
			l.lists = append(l.lists, &wordList{lag: lags[node], words: map[int][]string{}})
		}
		lists[units.names[node].Symbol()] = l.lists[len(l.lists)-1]
	}
	for _, r := range g.Rules {
		var body []*wordList
		for _, s := range r.Body {
			body = append(body, lists[s])
		}
		head := lists[r.Head.Symbol()]
		head.bodies = append(head.bodies, body)
	}
	slices.SortStableFunc(l.lists, func(a, b *wordList) int { return cmp.Compare(b.lag, a.lag) })
	l.start, l.shortest = lists[g.Start.Symbol()], lengths[0]
	return l
}

// contexts gives the fewest letters that stand around each nonterminal in a derivation from the start.
func (rg *ruleGraph) contexts(lengths []int) []int {
	edges, beside := []hypergraph.Edge{{Head: 0}}, []int{0}
	for rule, e := range rg.edges {
		for i, tail := range e.Tails {
			others := hypergraph.Edge{Tails: slices.Concat(e.Tails[:i], e.Tails[i+1:])}
			edges = append(edges, hypergraph.Edge{Head: tail, Tails: []int{e.Head}})
			beside = append(beside, others.Sum(rg.letters(rule), lengths))
		}
	}
	contexts, _ := hypergraph.Smallest(len(rg.names), edges, func(edge int) int { return beside[edge] })
	return contexts
}

// advance lists what the start's first count words of a length need, and reports whether the budget held.
func (l *lister) advance(total, count int) bool {
	for _, list := range l.lists {
		if length := total - list.lag; length > 0 {
			var words []string
			for _, body := range list.bodies {
				words = l.addBody(words, body, length, count)
			}
			if len(words) > 0 {
				list.lengths, list.words[length] = append(list.lengths, length), words
			}
		}
		if !l.budget.Spend(1 + len(list.bodies)) {
			return false
		}
	}
	return true
}

// addBody merges the words of one length of a body into a list, of which it keeps the first count.
func (l *lister) addBody(words []string, body []*wordList, length, count int) []string {
	if len(body) == 1 {
		return l.merge(words, body[0].words[length], count)
	}
	fewer := body[0]
	if len(body[1].lengths) < len(fewer.lengths) {
		fewer = body[1]
	}
	for _, part := range fewer.lengths {
		if part >= length || !l.budget.Spend(2) {
			break
		}
		if fewer != body[0] {
			part = length - part
		}
		words = l.merge(words, l.product(body[0].words[part], body[1].words[length-part], count), count)
	}
	return words
}

func (l *lister) product(left, right []string, count int) []string {
	var words []string
	for i := 0; i < len(left) && len(right) > 0; i++ {
		for _, v := range right {
			if len(words) == count || !l.budget.Spend((terminalBytes+len(left[i])+len(v))/bytesPerStep) {
				return words
			}
			words = append(words, left[i]+v)
		}
	}
	return words
}

func (l *lister) merge(a, b []string, count int) []string {
	if len(b) == 0 || !l.budget.Spend(len(a)+len(b)) {
		return a
	}
	merged := make([]string, 0, min(len(a)+len(b), count))
	for len(merged) < count && len(a)+len(b) > 0 {
		if len(a) == 0 || len(b) > 0 && b[0] < a[0] {
			a, b = b, a
		}
		if len(b) > 0 && a[0] == b[0] {
			b = b[1:]
		}
		merged, a = append(merged, a[0]), a[1:]
	}
	return merged
}

func (l *lister) encode(letter int) string {
	var text strings.Builder
	for shift := 8 * (l.width - 1); shift >= 0; shift -= 8 {
		text.WriteByte(byte(letter >> shift))
	}
	return text.String()
}

func (l *lister) decode(text string) Word {
	word := make(Word, 0, len(text)/l.width)
	for digits := range slices.Chunk([]byte(text), l.width) {
		letter := 0
		for _, digit := range digits {
			letter = letter<<8 | int(digit)
		}
		word = append(word, l.alphabet[letter])
	}
	return word
}
