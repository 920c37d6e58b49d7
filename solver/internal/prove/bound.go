package prove

import (
	"slices"

	"grade/solver/internal/prove/cfg"
	"grade/solver/internal/prove/semilinear"
	"grade/solver/work"
)

const (
	// maxBoundWord is the longest word that a guess looks at. Longer ones make the automaton too large.
	maxBoundWord = 256
	// maxBoundDepth bounds the recursion through nonterminals.
	maxBoundDepth = 200
)

// A bound is words w₁, …, wₖ that stand for w₁*…wₖ*.
type bound []cfg.Form

// A context is the words u and v of a derivation A ⇒* uBv.
type context [2]cfg.Form

// A bounder guesses bounds as in the textbook proof: if all u with A ⇒* uAv are powers of one word x,
// and all v of one word y, then a word of A is in x* W y*, where W is derived without A.
type bounder struct {
	*cfg.Grammar
	budget  *work.Budget
	classes [][]cfg.Symbol
	classOf []int
	sample  []cfg.Form // one word of each symbol
	known   map[cfg.Symbol]bound
	path    []cfg.Symbol
	failed  bool
}

// guessBound looks for a bound of the words of root that has few enough words.
func guessBound(g *cfg.Grammar, root cfg.Symbol, b *work.Budget) (bound, bool) {
	if !b.Spend(g.Size() / 4) {
		return nil, false
	}
	r := &bounder{Grammar: g, budget: b, known: map[cfg.Symbol]bound{}}
	r.classes, r.classOf = g.Components(root)
	r.findSamples()
	words := r.bound(root)
	return words, !r.failed && len(words) > 0
}

func (r *bounder) findSamples() {
	r.sample = make([]cfg.Form, len(r.Rules))
	for letter := range cfg.Symbol(r.Letters) {
		r.sample[letter] = cfg.Form{letter}
	}
	lacks := func(s cfg.Symbol) bool { return r.sample[s] == nil }
	for _, class := range r.classes {
		for slices.ContainsFunc(class, lacks) && !r.failed {
			for _, head := range class {
				r.failed = r.failed || !r.budget.Spend(len(r.Rules[head]))
				for _, body := range r.Rules[head] {
					if lacks(head) && !slices.ContainsFunc(body, lacks) {
						r.sample[head] = r.word(body)
					}
				}
			}
		}
	}
}

// word gives a word of f.
func (r *bounder) word(f cfg.Form) cfg.Form {
	var word cfg.Form
	for _, s := range f {
		if word = append(word, r.sample[s]...); len(word) > maxBoundWord || !r.budget.Spend(1) {
			r.failed = true
			return nil
		}
	}
	return word
}

// bound covers the words that s derives without the nonterminals on the path.
func (r *bounder) bound(s cfg.Symbol) bound {
	if r.IsLetter(s) {
		return bound{{s}}
	}
	entered := len(r.path) == 0 || r.classOf[r.path[len(r.path)-1]] != r.classOf[s]
	if known, ok := r.known[s]; ok && entered {
		return known
	}
	if r.failed = r.failed || len(r.path) > maxBoundDepth || !r.budget.Spend(len(r.path)); r.failed {
		return nil
	}
	r.path = append(r.path, s)
	pumps := r.pumps(s)
	var words bound
	for _, body := range r.Rules[s] {
		if !r.failed && !slices.ContainsFunc(body, func(s cfg.Symbol) bool { return slices.Contains(r.path, s) }) {
			row := r.then(nil, bound{pumps[0]})
			for _, part := range withoutPumps(body, pumps) {
				row = r.then(row, r.bound(part))
			}
			words = r.then(nil, supersequence(words, r.then(row, bound{pumps[1]})))
		}
	}
	if r.path = r.path[:len(r.path)-1]; entered {
		r.known[s] = words
	}
	return words
}

// withoutPumps strips copies of x from the front of f and copies of y from its end: x* and y* have them.
func withoutPumps(f cfg.Form, pumps context) cfg.Form {
	for x := pumps[0]; len(x) > 0 && len(x) <= len(f) && slices.Equal(f[:len(x)], x); {
		f = f[len(x):]
	}
	for y := pumps[1]; len(y) > 0 && len(y) <= len(f) && slices.Equal(f[len(f)-len(y):], y); {
		f = f[:len(f)-len(y)]
	}
	return f
}

// then bounds a concatenation. It leaves out empty words and repetitions.
func (r *bounder) then(a, b bound) bound {
	row := slices.DeleteFunc(slices.Concat(a, b), func(w cfg.Form) bool { return len(w) == 0 })
	row = slices.CompactFunc(row, slices.Equal)
	if len(row) > semilinear.Dimensions || !r.budget.Spend(len(row)) {
		r.failed = true
		return nil
	}
	return row
}

// supersequence gives a shortest bound that has the words of both in their order.
func supersequence(a, b bound) bound {
	var common [semilinear.Dimensions + 1][semilinear.Dimensions + 1]int // of a[i:] and b[j:]
	for i := range slices.Backward(a) {
		for j := range slices.Backward(b) {
			if common[i][j] = max(common[i+1][j], common[i][j+1]); slices.Equal(a[i], b[j]) {
				common[i][j] = common[i+1][j+1] + 1
			}
		}
	}
	var both bound
	i, j := 0, 0
	for i < len(a) && j < len(b) {
		switch {
		case slices.Equal(a[i], b[j]):
			both, i, j = append(both, a[i]), i+1, j+1
		case common[i+1][j] >= common[i][j+1]:
			both, i = append(both, a[i]), i+1
		default:
			both, j = append(both, b[j]), j+1
		}
	}
	return slices.Concat(both, a[i:], b[j:])
}

// An occurrence is a member of a class of nonterminals in a body of another, with words around it.
type occurrence struct {
	head, symbol cfg.Symbol
	context
}

// pumps gives the words x and y for a, each empty if nothing grows on its side. It fails if there are none.
func (r *bounder) pumps(a cfg.Symbol) (roots context) {
	occurrences := r.occurrences(r.classOf[a])
	down, up := map[cfg.Symbol]context{a: {}}, map[cfg.Symbol]context{a: {}} // from a, and to a
	for before := 0; before < len(down)+len(up) && r.budget.Spend(2*len(occurrences)); {
		before = len(down) + len(up)
		for _, o := range occurrences {
			if outer, ok := down[o.head]; ok && !has(down, o.symbol) {
				down[o.symbol] = r.nest(outer, o.context)
			}
			if inner, ok := up[o.symbol]; ok && !has(up, o.head) {
				up[o.head] = r.nest(o.context, inner)
			}
		}
	}
	for _, o := range occurrences {
		for side, word := range r.nest(r.nest(down[o.head], o.context), up[o.symbol]) {
			if root := primitiveRoot(word); len(roots[side]) == 0 {
				roots[side] = root
			} else if len(root) > 0 && !slices.Equal(root, roots[side]) {
				r.failed = true
			}
		}
	}
	return roots
}

func (r *bounder) nest(outer, inner context) context {
	c := context{slices.Concat(outer[0], inner[0]), slices.Concat(inner[1], outer[1])}
	if length := len(c[0]) + len(c[1]); length > maxBoundWord || !r.budget.Spend(1+length/8) {
		r.failed = true
		return context{}
	}
	return c
}

func has(contexts map[cfg.Symbol]context, s cfg.Symbol) bool {
	_, ok := contexts[s]
	return ok
}

func (r *bounder) occurrences(class int) []occurrence {
	var list []occurrence
	for _, head := range r.classes[class] {
		for _, body := range r.Rules[head] {
			for i, s := range body {
				if r.classOf[s] == class && !r.failed {
					list = append(list, occurrence{head, s, context{r.word(body[:i]), r.word(body[i+1:])}})
				}
			}
		}
	}
	return list
}

// primitiveRoot gives the shortest word of which w is a power.
func primitiveRoot(w cfg.Form) cfg.Form {
	for n := 1; n <= len(w)/2; n++ {
		if len(w)%n == 0 && slices.Equal(w[n:], w[:len(w)-n]) {
			return w[:n]
		}
	}
	return w
}
