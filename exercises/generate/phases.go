package generate

// Two ways from a language to a PDA.

import (
	"slices"
	"strings"
)

// machine gives the PDA that a person would draw: a state for each block, and the right side of a nest
// on the stack. It empties its stack as it enters the final state, so it serves both modes of acceptance.
func (l language) machine() machine {
	w := phaseWriter{machine: machine{bottom: bottom}, states: 1}
	var ends []int
	for _, p := range l.cases {
		if w.ends, w.bare, w.symbols = []int{0}, true, bottom; len(l.cases) > 1 {
			w.once(action{}) // guess the case
		}
		w.pattern(p)
		ends = append(ends, w.ends...)
	}
	w.ends = ends
	w.once(action{pop: bottom})
	w.final = w.ends[0]
	return w.pruned().renumbered()
}

const bottom = "Z"

type phaseWriter struct {
	machine
	states  int
	ends    []int  // the states in which what is written so far can end
	bare    bool   // there is one such state, and it has no loop yet
	symbols string // of the stack, those in use
}

func (w *phaseWriter) newState() int {
	w.states++
	return w.states - 1
}

func (w *phaseWriter) once(a action) {
	to := w.newState()
	for _, from := range w.ends {
		w.moves = append(w.moves, move{from, a, to})
	}
	w.ends, w.bare = []int{to}, true
}

// loop does any of the actions, at least least times. One that reads several letters gets states of
// its own.
func (w *phaseWriter) loop(least int, actions ...action) {
	state, sources := w.ends[0], w.ends
	if least > 0 || !w.bare {
		state = w.newState()
		sources = append(slices.Clone(w.ends), state)
	}
	for _, a := range actions {
		w.ends = sources
		for ; len(a.read) > 1; a.read = a.read[1:] {
			w.once(action{read: a.read[:1]})
		}
		for _, from := range w.ends {
			w.moves = append(w.moves, move{from, a, state})
		}
	}
	if w.ends, w.bare = sources, false; least > 0 {
		w.ends = []int{state}
	}
}

// symbolFor gives a new stack symbol, named after the letter if it can be.
func (w *phaseWriter) symbolFor(letter string) string {
	symbol := keep(nonterminalsIn(strings.ToUpper(letter))+"XYUVW", func(s string) bool { return !strings.Contains(w.symbols, s) })[:1]
	w.symbols += symbol
	return symbol
}

func (w *phaseWriter) pattern(parts pattern) {
	for _, p := range parts {
		switch {
		case p.isWord():
			for _, letter := range strings.Split(p.word, "") {
				w.once(action{read: letter})
			}
		case p.balanced != "":
			w.balance(p)
		default:
			w.nest(p)
		}
	}
}

func (w *phaseWriter) nest(p part) {
	var pushes, pops []action
	popsLeast := p.least
	for _, pair := range p.pairs {
		push := action{read: pair.left}
		for _, letter := range strings.Split(pair.right, "") {
			at := slices.IndexFunc(pops, func(a action) bool { return a.read == letter })
			if at < 0 {
				at, pops = len(pops), append(pops, action{read: letter, pop: w.symbolFor(letter)})
			}
			push.push += pops[at].pop
		}
		if pushes = append(pushes, push); pair.right == "" {
			popsLeast = 0
		}
	}
	w.loop(p.least, pushes...)
	if w.pattern(p.inner); len(pops) > 0 {
		w.loop(popsLeast, pops...)
	}
}

// balance keeps on the stack what has been read too often.
func (w *phaseWriter) balance(p part) {
	a, b := p.balanced[:1], p.balanced[1:2]
	forA, forB := w.symbolFor(a), w.symbolFor(b)
	if p.surplus > 0 {
		w.once(action{push: strings.Repeat(forB, p.surplus)})
	}
	actions := []action{
		{a, bottom, forA + bottom}, {a, forA, forA + forA}, {a, forB, ""},
		{b, bottom, forB + bottom}, {b, forB, forB + forB}, {b, forA, ""},
	}
	if neutral := p.balanced[2:]; neutral != "" {
		actions = append(actions, action{read: neutral})
	}
	w.loop(0, actions...)
}

// realTime gives a PDA with one state and no ε-moves, which holds what is still to be derived on
// its stack. The rules must not be left-recursive. It fails if they have an ε-rule.
func (rs rules) realTime() (machine, bool) {
	if slices.ContainsFunc(rs, func(r rule) bool { return r.body == "" }) {
		return machine{}, false
	}
	const standIns = "XYUV" // for the letters
	var letters string
	onStack := func(symbol rune) rune {
		if isNonterminal(symbol) {
			return symbol
		}
		letters = union(letters, string(symbol))
		return rune(standIns[strings.IndexRune(letters, symbol)])
	}
	m := machine{bottom: start}
	for needed, i := start, 0; i < len(needed); i++ {
		top := needed[i : i+1]
		for _, form := range rs.greibach(top) {
			m.moves = append(m.moves, move{action: action{form[:1], top, strings.Map(onStack, form[1:])}})
			needed = union(needed, nonterminalsIn(form))
		}
	}
	for i := range len(letters) {
		m.moves = append(m.moves, move{action: action{read: letters[i : i+1], pop: standIns[i : i+1]}})
	}
	return m, true
}

// greibach replaces the leading nonterminal of a form until each form begins with a letter.
func (rs rules) greibach(form string) []string {
	if !isNonterminal(rune(form[0])) {
		return []string{form}
	}
	var forms []string
	for _, body := range rs.bodies(form[:1]) {
		forms = append(forms, rs.greibach(body+form[1:])...)
	}
	return forms
}

// withFinalState lets a machine of one state see when its stack runs empty, without an ε-move: the
// lowest symbol is always a twin of the usual one.
func (m machine) withFinalState() machine {
	const twins = "ZKLMNPQRTW"
	lowest := m.bottom
	twin := func(symbol string) string {
		lowest = union(lowest, symbol)
		return twins[strings.Index(lowest, symbol):][:1]
	}
	marked := machine{bottom: twin(m.bottom), final: 1, moves: slices.Clone(m.moves)}
	for i := 0; i < len(lowest); i++ {
		for _, v := range m.moves {
			if v.pop != lowest[i:i+1] {
				continue
			}
			if last := len(v.push) - 1; last < 0 {
				v.to = marked.final
			} else {
				v.push = v.push[:last] + twin(v.push[last:])
			}
			v.pop = twin(v.pop)
			marked.moves = append(marked.moves, v)
		}
	}
	return marked.pruned()
}
