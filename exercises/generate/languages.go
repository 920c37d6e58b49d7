package generate

// The kinds that draw on the families of languages.

import (
	"errors"
	"math/bits"
	"slices"

	"grade/exercises/notation"
	"grade/internal/msg"
	"grade/solver"
	"grade/solver/automaton"
	"grade/solver/grammar"
)

func (t *task) requires(property string) bool { return slices.Contains(t.Require, property) }

// forms gives those that an answer must have.
func (t *task) forms() []grammar.Form {
	forms := slices.Clone(t.Into)
	for _, name := range t.Require {
		forms = append(forms, grammar.Form(name))
	}
	return forms
}

func drawWriteGrammar(d *dice, t *task) (givens, bool) {
	var l language
	if t.requires(string(grammar.RightLinear)) {
		l = regular(newSketch(d), t.level)
	} else {
		l = drawLanguage(d, t.level)
	}
	if l.ambiguous && t.requires(string(grammar.Unambiguous)) {
		return givens{}, false
	}
	return givens{Set: l.set, Solution: t.model(l.rules())}, true
}

// model brings unambiguous rules into the task's forms. Where the solver cannot, there is no model.
func (t *task) model(rs rules) string {
	steps, err := t.transform(rs)
	switch {
	case err != nil:
		return ""
	case len(steps) == 0:
		return rs.String()
	}
	return notation.FormatGrammar(steps[len(steps)-1].Result)
}

func (t *task) transform(rs rules) ([]grammar.Step, error) {
	forms := slices.DeleteFunc(t.forms(), func(f grammar.Form) bool { return f == grammar.Unambiguous })
	if len(forms) == 0 {
		return nil, nil
	}
	return rs.grammar().Transform(forms, t.epsilon, solver.Effort(0).Budget())
}

// refuseForms tries the forms on a typical grammar, to see whether they exclude each other.
func refuseForms(t *task) *Refusal {
	key, typical := "into", rules{{start, "aSSbc"}, {start, "Sab"}, {start, "c"}}
	if len(t.Into) == 0 {
		key = "require"
	}
	forms := t.forms()
	if slices.Contains(forms, grammar.RightLinear) {
		typical = typical[1:]
	}
	if _, err := t.transform(typical); errors.Is(err, grammar.ErrNoConstruction) {
		return &Refusal{Key: key, Message: msg.GenerateFormsClash.With(msg.Formals(forms))}
	}
	return nil
}

func drawDescribe(d *dice, t *task) (givens, bool) {
	l := drawLanguage(d, t.level)
	return givens{Grammar: l.rules().String(), Solution: l.set}, true
}

// What a PDA can be required to be.
const (
	deterministic  = "deterministic"
	oneState       = "one-state"
	noEpsilonMoves = "no-epsilon-moves"
)

func varyWritePDA(d *dice, t *task) {
	if t.level > easy && d.oneIn(3) {
		t.Require = []string{deterministic}
	}
}

func refuseWritePDA(t *task) *Refusal {
	if t.requires(oneState) && t.Accept == automaton.FinalState {
		return &Refusal{Key: "require", Message: msg.GenerateOneFinalState.With()}
	}
	return nil
}

// drawWritePDA wants a language with a small PDA that meets the requirements.
func drawWritePDA(d *dice, t *task) (givens, bool) {
	l := drawLanguage(d, t.level)
	m, ok := l.machine(), true
	if t.requires(oneState) || t.requires(noEpsilonMoves) {
		if m, ok = l.rules().realTime(); ok && t.Accept == automaton.FinalState {
			m = m.withFinalState()
		}
	}
	good := ok && len(m.moves) <= by(t.level, 12, 16, 22) && m.final < by(t.level, 7, 8, 9) &&
		(!t.requires(deterministic) || m.clashes() == 0)
	return givens{Set: l.set, Solution: m.text(t.Accept)}, good
}

// given draws a PDA that is small enough to be read, with its language.
func given(d *dice, l level) (language, machine, bool) {
	drawn := drawLanguage(d, by(l, easy, pick(d, easy, medium), pick(d, medium, hard)))
	m := drawn.machine().spelledOut()
	return drawn, m, within(len(m.moves), by(l, 5, 8, 10), by(l, 12, 15, 18))
}

// drawRun wants a word that goes through most of the automaton. On hard, the run has to guess.
func drawRun(d *dice, t *task) (givens, bool) {
	l, m, ok := given(d, t.level)
	if !ok || t.level == hard && m.clashes() == 0 {
		return givens{}, false
	}
	rs := l.rules()
	words, ok := rs.census(by(t.level, 7, 9, 11))
	fit := words.such(func(word string, how derivations) bool {
		return len(word) >= by(t.level, 4, 6, 7) && !stutters(word, 5) &&
			3*bits.OnesCount64(how.used) >= 2*len(rs) && how.steps > len(rs.heads())
	})
	if !ok || len(fit) == 0 {
		return givens{}, false
	}
	return givens{PDA: m.text(t.Accept), Word: pick(d, fit...)}, true
}

// drawDeterministic hides at most two clashes, on hard one, and none in the obvious place: the guess of
// a case. There is an ε-move whatever the answer.
func drawDeterministic(d *dice, t *task) (givens, bool) {
	l, m, ok := given(d, t.level)
	return givens{PDA: m.text(t.Accept)}, ok && len(l.cases) == 1 && m.clashes() <= by(t.level, 2, 2, 1) && (m.clashes() == 0) == t.yes
}
