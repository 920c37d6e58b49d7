package checker

import (
	"cmp"
	"slices"

	"grade/exercises"
	"grade/exercises/notation"
	"grade/internal/document"
	"grade/internal/msg"
	"grade/solver"
	"grade/solver/automaton"
	"grade/solver/grammar"
)

// What a PDA can be required to be.
const (
	deterministic  = "deterministic"
	oneState       = "one-state"
	noEpsilonMoves = "no-epsilon-moves"
)

var writePDAKind = kind{
	Kind: exercises.Kind{Name: "write-pda", Language: exercises.LanguageOrSolution, Keys: []exercises.Key{{
		Name: "require", Type: exercises.SomeOf, About: "What the automaton must be like.",
		Values: []string{deterministic, oneState, noEpsilonMoves},
	}}},
	authorFirst: true,
	pose:        posePDAWriting,
}

type pdaWriting struct {
	target
	source  *exercises.Source
	require []string
	accept  automaton.Acceptance
	epsilon grammar.EpsilonRule
	copies  []string // the fingerprints of the PDAs that the task shows
}

func posePDAWriting(p *poser) problem {
	w := &pdaWriting{target: p.setting().target(p.Source.Language), source: p.Source, require: p.Fields.List("require"), accept: p.Accept, epsilon: grammar.KeepStart}
	p.question = msg.AskPDA.With(p.showLanguage())
	p.input = Input{Help: msg.HelpPDA.With(), Example: "start: p\nbottom: Z\nfinal: q\np, x, Z -> p, XZ\np, y, X -> q, ε"}
	conditions := map[string]*msg.Template{
		string(automaton.FinalState): msg.AskFinalState, string(automaton.EmptyStack): msg.AskEmptyStack,
		deterministic: msg.AskDeterministicPDA, oneState: msg.AskOneState, noEpsilonMoves: msg.AskNoEpsilonMoves,
	}
	for _, name := range append([]string{string(w.accept)}, w.require...) {
		if condition := conditions[name]; condition != nil {
			p.conditions = append(p.conditions, condition.With())
		}
	}
	if w.requires(noEpsilonMoves) {
		w.epsilon = p.Epsilon
		p.conditions = append(p.conditions, map[grammar.EpsilonRule]*msg.Template{
			grammar.Either: msg.AskMoveEither, grammar.KeepStart: msg.AskMoveStart, grammar.FreshStart: msg.AskMoveFresh, grammar.Drop: msg.AskMoveDrop,
		}[w.epsilon].With())
	}
	for _, source := range shownIn(p.Source) {
		if source.PDA != nil {
			w.copies = append(w.copies, pdaFingerprint(source.PDA))
		}
	}
	if given := p.Source.PDA; given != nil && !p.Source.Secret {
		if len(w.shortcomings(given)) == 0 && cmp.Or(w.accept, given.Accept) == given.Accept {
			p.warn("pda", codePointless, msg.PosePDAIsAnswer.With())
		}
	}
	return w
}

func (w *pdaWriting) requires(property string) bool { return slices.Contains(w.require, property) }

func (w *pdaWriting) solve() (Solution, error) {
	steps := construction(w.source, map[exercises.By]*msg.Template{
		exercises.ByIntersect: msg.SolveProduct, exercises.ByComplement: msg.SolveComplement, exercises.ByGrammar: msg.SolveExpandAndMatch,
	})
	pda, err := w.source.Language.PDA(w.budget())
	if err != nil {
		return Solution{}, err
	}
	if nfa, err := w.source.Language.NFA(w.budget()); err == nil && w.requires(deterministic) && len(pda.Clashes()) > 0 {
		if nfa, err = nfa.Deterministic(w.context.Alphabet, w.budget()); err == nil {
			pda, steps = nfa.PDA(), []document.Block{say(msg.SolveSubsets)}
		}
	}
	if mode := cmp.Or(w.accept, pda.Accept); mode != pda.Accept {
		pda, steps = pda.Accepting(mode), append(steps, say(msg.SolveOtherMode))
	}
	fromSet := w.source.By == exercises.BySet && !w.requires(deterministic) // its grammar explains the automaton
	if fromSet || len(w.shortcomings(pda)) > 0 || w.epsilon == grammar.Drop {
		if pda, steps, err = w.throughGrammar(); err != nil {
			return Solution{}, err
		}
	}
	return Solution{Answer: notation.FormatPDA(pda), Steps: append(steps, document.PDA{PDA: pda})}, nil
}

// throughGrammar builds a PDA with one state, and without ε-moves if that is required.
func (w *pdaWriting) throughGrammar() (*automaton.PDA, []document.Block, error) {
	g, err := w.source.Language.Grammar(w.budget())
	if err != nil {
		return nil, nil, err
	}
	pda, method := automaton.FromGrammar(g), msg.SolveExpandAndMatch
	if w.requires(noEpsilonMoves) || w.requires(deterministic) {
		steps, err := g.Transform([]grammar.Form{grammar.GNF}, w.epsilon, w.budget())
		if err != nil {
			return nil, nil, err
		}
		if len(steps) > 0 {
			g = steps[len(steps)-1].Result
		}
		pda, method = automaton.FromGreibach(g), msg.SolveGreibachPDA
	}
	steps := []document.Block{document.Grammar{Grammar: g}, say(method)}
	if g == w.context.Given {
		steps = steps[1:]
	}
	return pda.Accepting(cmp.Or(w.accept, pda.Accept)), steps, nil
}

func (w *pdaWriting) check(j *judgement, text string) error {
	readings, err := notation.ReadPDA(text, w.context, w.accept)
	if err != nil {
		return err
	}
	return best(j, readings, w.judge)
}

// bound gives the answer with the mode of acceptance that the task prescribes, if it does.
func (w *pdaWriting) bound(j *judgement, answer *automaton.PDA) *automaton.PDA {
	if w.accept == "" || answer.Accept == w.accept {
		return answer
	}
	j.remark("acceptance", msg.PDAModeBound.With(msg.Formal(w.accept)))
	bound := *answer
	bound.Accept = w.accept
	return &bound
}

func (w *pdaWriting) judge(j *judgement, answer *automaton.PDA) error {
	answer = w.bound(j, answer)
	j.show(document.PDA{PDA: answer})
	j.identity = pdaFingerprint(answer)
	language, hasEpsilon := solver.OfPDA(answer), false
	if w.epsilon == grammar.Either {
		var err error
		if hasEpsilon, err = language.Contains(nil, w.budget()); err != nil {
			return err
		}
	}
	reference := w.under(w.epsilon, hasEpsilon)
	comparison := reference.Compare(language)
	w.compared(j, comparison, wording{missing: msg.PDAMisses, extra: msg.PDAHasExtra, explain: w.runOf(answer)})
	shortcomings := w.shortcomings(answer)
	for _, f := range shortcomings {
		j.mistake(f)
	}
	different := comparison.Verdict == solver.Different
	if slices.Contains(w.copies, j.identity) && (different || len(shortcomings) > 0) {
		j.noWork(msg.ScoreCopied.With())
		return nil
	}
	// One slip can show in language and form, as an ε-move does that the convention forbids.
	lenient := *w
	lenient.epsilon = grammar.KeepStart
	oneSlip := comparison.OnlyEpsilon && len(lenient.shortcomings(answer)) == 0
	if different {
		scoreDifference(j, comparison, func() (Finding, bool) {
			f, ok := mendPDA(reference, answer, func(p *automaton.PDA) bool { return len(w.shortcomings(p)) == 0 })
			if oneSlip = oneSlip || ok; !ok && len(shortcomings) > 0 {
				return mendPDA(reference, answer, nil)
			}
			return f, ok
		})
	}
	if len(shortcomings) > 0 && !j.share.isNothing() && !oneSlip {
		j.keep(half, "partial-credit", msg.ScoreRequirement.With())
		j.nearMiss = !different && len(shortcomings) == 1
	}
	return nil
}

// runOf shows how the answer accepts a word. Where that takes too long the word must do.
func (w *pdaWriting) runOf(answer *automaton.PDA) func(*Finding, grammar.Word) {
	return func(f *Finding, word grammar.Word) {
		if run, err := answer.Run(word, w.budget()); err == nil && run != nil {
			f.Message = msg.PDARuns.With(f.Message, runOf(answer, run))
		}
	}
}

// shortcomings gives a finding for each requirement that the PDA does not meet.
func (w *pdaWriting) shortcomings(pda *automaton.PDA) []Finding {
	var findings []Finding
	add := func(line int, message msg.Message) {
		findings = append(findings, Finding{Code: "wrong-form", Line: line, Message: message})
	}
	if w.requires(deterministic) {
		if clashes := pda.Clashes(); len(clashes) > 0 {
			a, b := clashes[0][0], clashes[0][1]
			add(b.Line, msg.PDANotDeterministic.With(msg.WhyClash.With(moveOf(pda, a), moveOf(pda, b))))
		}
	}
	if states := pda.States(); w.requires(oneState) && len(states) > 1 {
		add(0, msg.PDAManyStates.With(some(states)))
	}
	if w.requires(noEpsilonMoves) {
		if at := slices.IndexFunc(pda.Moves, func(m automaton.Move) bool { return len(m.Read) == 0 && !w.standsForStartRule(pda, m) }); at >= 0 {
			add(pda.Moves[at].Line, msg.PDAEpsilonMove.With(moveOf(pda, pda.Moves[at])))
		}
	}
	return findings
}

// standsForStartRule reports whether an ε-move is the counterpart of a rule S → ε that the
// convention allows: it takes the bottom off the stack in the start state.
func (w *pdaWriting) standsForStartRule(pda *automaton.PDA, m automaton.Move) bool {
	if w.epsilon == grammar.Drop || m.From != pda.Start || len(m.Pop) == 0 || !slices.Equal(m.Pop, pda.Bottom) || len(m.Push) > 0 {
		return false
	}
	return w.epsilon != grammar.FreshStart || !slices.ContainsFunc(pda.Moves, func(other automaton.Move) bool { return slices.Contains(other.Push, m.Pop[0]) })
}
