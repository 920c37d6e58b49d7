package jflap

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"grade/exercises/internal/automata"
	"grade/exercises/internal/note"
	"grade/exercises/internal/typed"
	"grade/internal/msg"
	"grade/solver/automaton"
	"grade/solver/grammar"
)

// A reader turns the labels of a file into symbols.
type reader struct {
	*File
	alphabet grammar.Alphabet
	notes    []typed.Note
}

// label gives the characters of a child. A typed λ or ε is a symbol to JFLAP, but nobody means that.
func (r *reader) label(e *element, name string) []rune {
	text := []rune(e.value(name))
	if len(text) != 1 || !isEpsilon(text[0]) || r.alphabet.Has(grammar.Terminal(text)) {
		return text
	}
	if len(r.notes) == 0 {
		r.notes = append(r.notes, typed.Note{Code: note.ReadAs, Line: e.line, Message: msg.JFLAPTypedEpsilon.With(msg.Formal(text))})
	}
	return nil
}

func isEpsilon(c rune) bool { return strings.ContainsRune("λεϵɛ𝜀𝜖𝜆", c) }

func (r *reader) letter(c rune) grammar.Terminal { return cmp.Or(r.letters[c], grammar.Terminal(c)) }

func (r *reader) word(label []rune) grammar.Word {
	var w grammar.Word
	for _, c := range label {
		w = append(w, r.letter(c))
	}
	return w
}

func stack(label []rune) automaton.Stack {
	var s automaton.Stack
	for _, c := range label {
		s = append(s, automaton.StackSymbol(c))
	}
	return s
}

// Grammar reads a grammar, whose start is the head of the first rule. If that is not S, and guess is
// set, a second reading starts from S where that makes sense.
func (f *File) Grammar(alphabet grammar.Alphabet, guess bool) ([]note.Reading[*grammar.Grammar], *typed.Fault) {
	if err := f.expect(GrammarType); err != nil {
		return nil, err
	}
	r := &reader{File: f, alphabet: alphabet}
	rules, err := r.rules()
	if err != nil {
		return nil, err
	}
	g := grammar.New(rules[0].Head, rules)
	readings := []note.Reading[*grammar.Grammar]{{Value: g, Notes: r.notes}}
	if g.Start == "S" || len(g.ByHead()["S"]) == 0 {
		return readings, nil
	}
	noted := func(m msg.Message) []typed.Note {
		return append(slices.Clone(r.notes), typed.Note{Code: note.AssumedStart, Message: m})
	}
	readings[0].Notes = noted(msg.JFLAPFirstHead.With(msg.Formal(g.Start)))
	if other := grammar.New("S", rules); guess && (!g.Reachable()["S"] || len(other.Reachable()) == len(other.Nonterminals())) {
		readings = append(readings, note.Reading[*grammar.Grammar]{Value: other, Notes: noted(msg.JFLAPStartS.With(msg.Formal(g.Start)))})
	}
	return readings, nil
}

func (r *reader) rules() ([]grammar.Rule, *typed.Fault) {
	var rules []grammar.Rule
	for _, e := range r.root.all("production") {
		left, right := []rune(e.value("left")), r.label(e, "right")
		if len(left)+len(right) == 0 {
			continue
		}
		if len(left) != 1 || !unicode.IsUpper(left[0]) {
			return nil, note.Fail(note.Syntax, e.line, msg.JFLAPNotContextFree.With(note.Excerpt(string(left)+" → "+string(right))))
		}
		rule := grammar.Rule{Head: grammar.Nonterminal(left), Line: e.line}
		for _, c := range right {
			if unicode.IsUpper(c) {
				rule.Body = append(rule.Body, grammar.Nonterminal(c).Symbol())
			} else {
				rule.Body = append(rule.Body, r.letter(c).Symbol())
			}
		}
		if rules = append(rules, rule); len(rules) > automata.MaxMoves {
			return nil, note.Fail(note.TooLarge, e.line, msg.JFLAPTooManyRules.With(msg.Int(automata.MaxMoves)))
		}
	}
	if len(rules) == 0 {
		return nil, note.Fail(note.Syntax, 0, msg.JFLAPNoRules.With())
	}
	return rules, nil
}

// A graph is what finite and pushdown automata have in common.
type graph struct {
	start automaton.State
	final []automaton.State
	edges []edge
}

type edge struct {
	from, to automaton.State
	*element
}

func (f *File) graph(t Type) (*graph, *typed.Fault) {
	if err := f.expect(t); err != nil {
		return nil, err
	}
	parent := append(f.root.all("automaton"), f.root)[0]
	g := &graph{}
	states, err := g.readStates(parent.all("state"))
	if err != nil {
		return nil, err
	}
	transitions := parent.all("transition")
	if len(transitions) > automata.MaxMoves {
		return nil, note.Fail(note.TooLarge, 0, msg.AutomatonTooManyMoves.With(msg.Int(automata.MaxMoves)))
	}
	for _, e := range transitions {
		from, badFrom := strconv.Atoi(strings.TrimSpace(e.value("from")))
		to, badTo := strconv.Atoi(strings.TrimSpace(e.value("to")))
		if badFrom != nil || badTo != nil || states[from] == "" || states[to] == "" {
			return nil, note.Fail(note.Syntax, e.line, msg.JFLAPUnknownState.With())
		}
		g.edges = append(g.edges, edge{states[from], states[to], e})
	}
	return g, nil
}

// readStates names the states by their ids. Of several initial ones, JFLAP takes that with the highest.
func (g *graph) readStates(elements []*element) (map[int]automaton.State, *typed.Fault) {
	if len(elements) > automata.MaxStates {
		return nil, note.Fail(note.TooLarge, 0, msg.AutomatonTooManyStates.With(msg.Int(automata.MaxStates)))
	}
	states, taken, startID := map[int]automaton.State{}, map[automaton.State]bool{}, 0
	for _, e := range elements {
		id, err := strconv.Atoi(strings.TrimSpace(e.attribute("id")))
		if err != nil || states[id] != "" {
			return nil, note.Fail(note.Syntax, e.line, msg.JFLAPBadState.With())
		}
		name := automaton.State(note.Excerpt(cmp.Or(strings.TrimSpace(e.attribute("name")), "q"+strconv.Itoa(id))))
		for taken[name] {
			name += automaton.State("_" + strconv.Itoa(id))
		}
		states[id], taken[name] = name, true
		if len(e.all("initial")) > 0 && (g.start == "" || id > startID) {
			g.start, startID = name, id
		}
		if len(e.all("final")) > 0 {
			g.final = append(g.final, name)
		}
	}
	if g.start == "" {
		return nil, note.Fail(note.Syntax, 0, msg.JFLAPNoStart.With())
	}
	return states, nil
}

// PDA reads a pushdown automaton. A file stores no mode of acceptance, so it is the given one or, if
// that is empty, by final state if there is one.
func (f *File) PDA(alphabet grammar.Alphabet, accept automaton.Acceptance) (note.Reading[*automaton.PDA], *typed.Fault) {
	g, err := f.graph(PDAType)
	if err != nil {
		return note.Reading[*automaton.PDA]{}, err
	}
	r := &reader{File: f, alphabet: alphabet}
	p := &automaton.PDA{Start: g.start, Bottom: automaton.Stack{"Z"}, Final: g.final, Accept: cmp.Or(f.accept, accept, automaton.FinalState)}
	for _, e := range g.edges {
		p.Moves = append(p.Moves, automaton.Move{
			From: e.from, Read: r.word(r.label(e.element, "read")), Pop: stack(r.label(e.element, "pop")),
			To: e.to, Push: stack(r.label(e.element, "push")), Line: e.line,
		})
	}
	if f.accept == "" && accept == "" && len(g.final) == 0 {
		p.Accept = automaton.EmptyStack
		r.notes = append(r.notes, typed.Note{Code: note.AssumedAcceptance, Message: msg.AutomatonAssumedEmptyStack.With()})
	}
	return note.Reading[*automaton.PDA]{Value: p, Notes: r.notes}, nil
}

// NFA reads a finite automaton.
func (f *File) NFA(alphabet grammar.Alphabet) (note.Reading[*automaton.NFA], *typed.Fault) {
	var none note.Reading[*automaton.NFA]
	g, err := f.graph(NFAType)
	if err != nil {
		return none, err
	}
	r := &reader{File: f, alphabet: alphabet}
	n := &automaton.NFA{Start: g.start, Final: g.final}
	for _, e := range g.edges {
		label := r.label(e.element, "read")
		words := []grammar.Word{r.word(label)}
		if at := slices.Index(label, '['); at >= 0 {
			if len(label) < at+len("[0-9") {
				return none, note.Fail(note.Syntax, e.line, msg.JFLAPBadRange.With(note.Excerpt(string(label))))
			}
			words = nil
			for c := label[at+1]; c <= label[at+3] && len(words) <= automata.MaxMoves; c++ {
				words = append(words, r.word([]rune{c}))
			}
		}
		for _, w := range words {
			n.Transitions = append(n.Transitions, automaton.Transition{From: e.from, Read: w, To: e.to, Line: e.line})
		}
		if len(n.Transitions) > automata.MaxMoves {
			return none, note.Fail(note.TooLarge, e.line, msg.AutomatonTooManyMoves.With(msg.Int(automata.MaxMoves)))
		}
	}
	return note.Reading[*automaton.NFA]{Value: n, Notes: r.notes}, nil
}
