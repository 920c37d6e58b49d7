package automaton

import (
	"slices"
	"unicode/utf8"

	"grade/solver/grammar"
	"grade/solver/work"
)

const (
	// maxGrammarSize bounds the rules and their symbols, counted together, to about 80 MB. No
	// comparison gets anywhere with a grammar of that size.
	maxGrammarSize = 1 << 19
	// symbolCost is the steps that it takes to store a rule or one of its symbols.
	symbolCost = 12
	// maxNamedSymbols is how many symbols of a string the name of its triple shows.
	maxNamedSymbols = 6
)

// Grammar gives a grammar for the language of p by the triple construction, without useless symbols.
//
// [p,A,q] derives what the PDA reads on its way from p to q while it takes A off the stack. Where a
// move pushes three symbols or more, [p,AB,q] does the same for a string, which keeps the grammar
// polynomial. A PDA that accepts by final state gets a state qe that empties the stack.
func (p *PDA) Grammar(b *work.Budget) (*grammar.Grammar, error) {
	w := &tripleWriter{saturation: newSaturation(newMachine(p), b)}
	return w.grammar(p.Alphabet(), func(State) bool { return true })
}

// A tripleWriter writes the rules of the triples that the start symbol reaches.
type tripleWriter struct {
	*saturation
	letters map[symbolID]grammar.Terminal // stack symbols whose triples derive just this letter

	names  *namer[grammar.Nonterminal]
	nameOf map[tripleID]grammar.Nonterminal
	queue  []tripleID
	rules  []grammar.Rule
	size   int
}

// grammar gives the words on which the machine empties its stack in a state that accepts.
func (w *tripleWriter) grammar(alphabet grammar.Alphabet, accepts func(State) bool) (*grammar.Grammar, error) {
	for {
		t, err := w.next()
		if err != nil {
			return nil, err
		}
		if t == noTriple {
			break
		}
	}
	w.names, w.nameOf = nonterminalNamer(alphabet), map[tripleID]grammar.Nonterminal{}
	start := w.names.fresh("S")
	for _, t := range w.goals[0].settled {
		if accepts(w.states.values[w.triples[t].to.state]) {
			w.writeBodies(start, nil, t)
		}
	}
	for i := 0; i < len(w.queue) && !w.spent(); i++ {
		w.writeRules(w.queue[i])
	}
	if w.spent() {
		return nil, work.ErrSpent
	}
	return grammar.New(start, w.rules), nil
}

// nonterminalNamer avoids the names of the letters, which would be confusing in print.
func nonterminalNamer(alphabet grammar.Alphabet) *namer[grammar.Nonterminal] {
	names := newNamer[grammar.Nonterminal]()
	for _, t := range alphabet {
		names.claim(grammar.Nonterminal(t))
	}
	return names
}

func (w *tripleWriter) spent() bool { return w.size > maxGrammarSize || w.budget.Err() != nil }

func (w *tripleWriter) linkOf(t tripleID) link {
	return w.strings.values[w.goals[w.triples[t].goal].pop]
}

func (w *tripleWriter) find(q question, to place) (tripleID, bool) {
	w.budget.Spend(2)
	g, asked := w.goalOf[q]
	t, found := w.tripleOf[answer{g, to}]
	return t, asked && found
}

func (w *tripleWriter) writeRules(t tripleID) {
	head, l := w.nameOf[t], w.linkOf(t)
	if l.upper != emptyString {
		w.writeBodies(head, nil, t)
		return
	}
	to := w.triples[t].to
	for _, st := range w.stepsAt(mode{w.goals[w.triples[t].goal].from.state, l.lowest}) {
		next := place{state: st.to}
		if rest, ok := w.find(question{next, st.push}, to); ok {
			w.writeBodies(head, st.read, rest)
		} else if st.push == emptyString && next == to {
			w.write(head, st.read, nil)
		}
	}
}

// writeBodies writes the rules that read a word and then do what t does, one for each state in which
// the last symbol of t may come to the top. What lies above is spelled out as far as it leaves no choice.
func (w *tripleWriter) writeBodies(head grammar.Nonterminal, read grammar.Word, t tripleID) {
	if w.linkOf(t).upper == emptyString {
		w.write(head, read, []tripleID{t})
		return
	}
	for _, split := range w.splits(t) {
		if w.spent() {
			return
		}
		body, upper := []tripleID{split[1]}, split[0]
		for w.linkOf(upper).upper != emptyString {
			only := w.splits(upper)
			if len(only) > 1 {
				break
			}
			body, upper = append(body, only[0][1]), only[0][0]
		}
		body = append(body, upper)
		slices.Reverse(body)
		w.write(head, read, body)
	}
}

// splits lists the ways to make the triple of a string from those of its upper part and its lowest symbol.
func (w *tripleWriter) splits(t tripleID) [][2]tripleID {
	var splits [][2]tripleID
	l, whole := w.linkOf(t), w.triples[t]
	lowest := w.extend(emptyString, l.lowest)
	for _, first := range w.goals[w.goalOf[question{w.goals[whole.goal].from, l.upper}]].settled {
		if second, ok := w.find(question{w.triples[first].to, lowest}, whole.to); ok {
			splits = append(splits, [2]tripleID{first, second})
		}
	}
	return splits
}

func (w *tripleWriter) write(head grammar.Nonterminal, read grammar.Word, triples []tripleID) {
	size := 1 + len(read) + len(triples)
	w.size += size
	w.budget.Spend(size * symbolCost)
	body := append(make(grammar.Sentential, 0, size-1), read.Sentential()...)
	for _, t := range triples {
		body = append(body, w.symbolOf(t))
	}
	w.rules = append(w.rules, grammar.Rule{Head: head, Body: body})
}

// symbolOf gives the symbol for a triple, and sees to it that its rules will be written.
func (w *tripleWriter) symbolOf(t tripleID) grammar.Symbol {
	if l := w.linkOf(t); l.upper == emptyString && w.letters[l.lowest] != "" {
		return w.letters[l.lowest].Symbol()
	}
	name, known := w.nameOf[t]
	if !known {
		q := w.goals[w.triples[t].goal].question
		from, to := w.states.values[q.from.state], w.states.values[w.triples[t].to.state]
		name = w.names.fresh(grammar.Nonterminal("[" + string(from) + "," + w.spell(q.pop) + "," + string(to) + "]"))
		w.nameOf[t] = name
		w.queue = append(w.queue, t)
	}
	return name.Symbol()
}

// spell writes the lowest symbols of a string without spaces, with dots between them if one is long.
func (m *machine) spell(s stringID) string {
	var names []StackSymbol
	separator := ""
	for ; s != emptyString && len(names) < maxNamedSymbols; s = m.strings.values[s].upper {
		name := m.symbols.values[m.strings.values[s].lowest]
		if utf8.RuneCountInString(string(name)) > 1 {
			separator = "."
		}
		names = append(names, name)
	}
	slices.Reverse(names)
	return join(names, separator)
}
