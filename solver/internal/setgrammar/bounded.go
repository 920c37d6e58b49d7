package setgrammar

import (
	"slices"

	"grade/solver/internal/diophantine"
	"grade/solver/internal/seteval"
	"grade/solver/set/syntax"
)

// A block is a fixed language to a power that is linear in the unknowns.
type block struct {
	base     form
	exponent diophantine.Form
}

// A translation turns a part into blocks and linear constraints.
//
// A word variable that occurs once and ranges over X* is X^n, with n for its length. If instead
// its letters x are counted it is Y*(xY*)^n, where Y is the other letters of X.
type translation struct {
	*constructor
	*seteval.Linear
	unknowns map[int]diophantine.Form // of number and word variables, by slot
	counted  map[int]int              // the letter that a word variable's unknown counts, or anyLetter
	blocks   []block
}

const anyLetter = -1

// bounded gives the form of a part whose exponents and conditions are linear. The exponents that
// meet the conditions are a finite union of linear sets, and each set is made stratified.
func (c *constructor) bounded(items []item, conditions []*node) form {
	t := &translation{constructor: c, Linear: c.m.Linear(), unknowns: map[int]diophantine.Form{}, counted: map[int]int{}}
	t.Leaf = t.leaf
	if !t.translate(items, conditions) {
		return c.fail()
	}
	head := c.fresh()
	for _, system := range t.Cases() {
		bases, periods, err := system.Solve(c.budget)
		if err != nil {
			return c.fail()
		}
		for _, set := range c.linearSets(t.exponents(bases), t.exponents(periods)) {
			c.add(head, c.nested(t.blocks, set))
		}
	}
	return head
}

func (t *translation) exponents(solutions []diophantine.Vector) []vector {
	vectors := make([]vector, len(solutions))
	for i, solution := range solutions {
		for _, b := range t.blocks {
			vectors[i] = append(vectors[i], b.exponent.Of(solution))
		}
	}
	return vectors
}

func (t *translation) unknown(slot int) diophantine.Form {
	if t.unknowns[slot] == nil {
		t.unknowns[slot] = t.System.Fresh()
	}
	return t.unknowns[slot]
}

// measured gives the unknown of a word variable, unless that already stands for something else.
func (t *translation) measured(slot, letter int) (diophantine.Form, bool) {
	if before, ok := t.counted[slot]; ok && before != letter {
		return nil, false
	}
	t.counted[slot] = letter
	return t.unknown(slot), true
}

func (t *translation) leaf(n *node) (diophantine.Form, bool) {
	if n.Op == syntax.NumberVariable {
		return t.unknown(n.Value), true
	}
	letter := anyLetter
	if n.Op == syntax.Count {
		if letter = n.Args[1].Value; n.Args[1].Op != syntax.Letter {
			return nil, false
		}
	}
	var sum diophantine.Form
	for _, factor := range n.Args[0].Factors() {
		size, ok := t.size(factor, letter)
		if !ok {
			return nil, false
		}
		sum = sum.Plus(1, size)
	}
	return sum, true
}

func (t *translation) size(factor *node, letter int) (diophantine.Form, bool) {
	switch {
	case factor.Op == syntax.WordVariable:
		return t.measured(factor.Value, letter)
	case factor.Op != syntax.Letter:
		return nil, false
	case letter == anyLetter || letter == factor.Value:
		return diophantine.Constant(1), true
	}
	return diophantine.Constant(0), true
}

func (t *translation) translate(items []item, conditions []*node) bool {
	letters, conditions := t.domains(conditions)
	for _, n := range conditions {
		if slot, ok := nonEmpty(n); ok {
			length, ok := t.measured(slot, anyLetter)
			if t.System.NonNegative(length.Plus(-1, diophantine.Constant(1))); !ok {
				return false
			}
		} else if !t.Demand(n) {
			return false
		}
	}
	// The exponents come before the blocks, as they too say what a word variable's unknown is.
	exponents := make([]diophantine.Form, len(items))
	for i, it := range items {
		if it.factor != nil && it.factor.Op != syntax.WordVariable {
			if it.factor.Op != syntax.Power || it.factor.Args[0].Free != 0 {
				return false
			}
			var ok bool
			if exponents[i], ok = t.Form(it.factor.Args[1]); !ok {
				return false
			}
			t.System.NonNegative(exponents[i])
		}
	}
	var written seteval.Variables
	for i, it := range items {
		switch {
		case it.factor == nil:
			for j := range it.form {
				t.addBlock(it.form[j:j+1], diophantine.Constant(1))
			}
		case it.factor.Op == syntax.Power:
			t.addBlock(t.language(it.factor.Args[0]), exponents[i])
		case written&it.factor.Free != 0:
			return false
		default:
			written |= it.factor.Free
			t.addWord(it.factor.Value, letters(it.factor.Value))
		}
	}
	return freeIn(conditions)&t.program.Words&^written == 0 &&
		!slices.ContainsFunc(items, func(it item) bool { return it.factor != nil && it.factor.Free&t.program.Words&^written != 0 })
}

func (t *translation) addWord(slot int, letters []byte) {
	counted, ok := t.counted[slot]
	if !ok || counted == anyLetter {
		t.addBlock(t.oneOf(letters), t.unknown(slot))
		return
	}
	if !slices.Contains(letters, byte(counted)) {
		t.System.Zero(t.unknown(slot))
	}
	others := t.anyOf(slices.DeleteFunc(slices.Clone(letters), func(letter byte) bool { return int(letter) == counted }))
	t.addBlock(others, diophantine.Constant(1))
	t.addBlock(slices.Concat(t.letter(byte(counted)), others), t.unknown(slot))
}

func (t *translation) addBlock(base form, exponent diophantine.Form) {
	if last := len(t.blocks) - 1; last >= 0 && slices.Equal(t.blocks[last].base, base) {
		t.blocks[last].exponent = t.blocks[last].exponent.Plus(1, exponent)
	} else {
		t.blocks = append(t.blocks, block{base, exponent})
	}
}

// domains takes the conditions w ∈ X* out of a list, and gives the letters that each variable may
// have. w ∈ XX* is taken for w ∈ X* too, but stays in the list.
func (c *constructor) domains(conditions []*node) (letters func(slot int) []byte, rest []*node) {
	restrictions := map[int][][]byte{}
	for _, n := range conditions {
		if n.IsAbout() && n.Args[1].StarClass() != nil {
			restrictions[n.Args[0].Value] = append(restrictions[n.Args[0].Value], n.Args[1].StarClass())
			continue
		}
		if n.IsAbout() && plusClass(n.Args[1]) != nil {
			restrictions[n.Args[0].Value] = append(restrictions[n.Args[0].Value], plusClass(n.Args[1]))
		}
		rest = append(rest, n)
	}
	return func(slot int) []byte {
		var letters []byte
		for i := range c.program.Alphabet {
			if !slices.ContainsFunc(restrictions[slot], func(class []byte) bool { return !slices.Contains(class, byte(i)) }) {
				letters = append(letters, byte(i))
			}
		}
		return letters
	}, rest
}

// plusClass gives the letters X if n is XX*, and nil otherwise.
func plusClass(n *node) []byte {
	if n.Op == syntax.Concat && len(n.Args) == 2 && slices.Equal(n.Args[0].Class, n.Args[1].StarClass()) {
		return n.Args[0].Class
	}
	return nil
}

// nonEmpty recognises w ≠ ε and w ∈ XX*.
func nonEmpty(n *node) (slot int, ok bool) {
	if n.Op != syntax.In || n.Args[0].Op != syntax.WordVariable {
		return 0, false
	}
	isEpsilon := n.Args[1].Op == syntax.Concat && len(n.Args[1].Args) == 0
	return n.Args[0].Value, n.Negated && isEpsilon || n.IsAbout() && plusClass(n.Args[1]) != nil
}
