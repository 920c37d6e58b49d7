package checker

import (
	"errors"
	"slices"
	"strings"

	"grade/exercises"
	"grade/exercises/notation"
	"grade/internal/document"
	"grade/internal/msg"
	"grade/solver"
	"grade/solver/grammar"
)

var describeKind = kind{
	Kind:        exercises.Kind{Name: "describe", Language: exercises.AnyLanguage},
	authorFirst: true,
	pose: func(p *poser) problem {
		p.question = msg.AskDescribe.With(p.showLanguage())
		p.input = Input{Help: msg.HelpDescribe.With(), Example: "{ x^n y^m | n >= 1 and m < 2n }"}
		return description{target: p.setting().target(p.Source.Language), source: p.Source}
	},
}

type description struct {
	target
	source *exercises.Source
}

func (d description) solve() (Solution, error) {
	answer, err := d.model()
	return Solution{Answer: answer, Steps: []document.Block{say(msg.SolveResult, msg.Formal(answer))}}, err
}

// model gives the set that the sheet states, or a regular expression where one can be built.
func (d description) model() (string, error) {
	if d.source.By == exercises.BySet {
		return strings.TrimSpace(d.source.Text.Value), nil
	}
	nfa, err := d.source.Language.NFA(d.budget())
	if err != nil {
		return "", err
	}
	regex, err := nfa.Regex(d.budget())
	if err != nil {
		return "", err
	}
	return notation.FormatRegex(regex), nil
}

// A described language is an answer as one of the two notations reads it.
type described struct {
	language *solver.Language
	text     string
}

// read gives no reading and no error for a description in words.
func (d description) read(text string) ([]notation.Reading[described], error) {
	var readings []notation.Reading[described]
	sets, setErr := notation.ReadSetReadings(text, d.context)
	for _, set := range sets {
		readings = append(readings, notation.Reading[described]{Value: described{solver.OfSet(set.Value), notation.FormatSet(set.Value)}, Notes: set.Notes})
	}
	regex, regexErr := notation.ReadRegex(text, d.context)
	if regexErr == nil {
		readings = append(readings, notation.Reading[described]{Value: described{solver.OfNFA(regex.NFA()), notation.FormatRegex(regex)}})
	}
	// Any sentence is a regular expression over its own letters, and that is not what it means.
	readings = slices.DeleteFunc(readings, func(r notation.Reading[described]) bool {
		foreign := slices.ContainsFunc(r.Value.language.Alphabet(), func(t grammar.Terminal) bool { return !d.context.Alphabet.Has(t) })
		return foreign && (setErr != nil || !strings.Contains(text, "{"))
	})
	switch _, prose := errors.AsType[*notation.Error](regexErr); {
	case len(readings) > 0:
	case setErr != nil && strings.Contains(text, "{"):
		return nil, setErr
	case prose && !strings.Contains(strings.TrimSpace(text), " "):
		return nil, regexErr
	}
	return readings, nil
}

func (d description) check(j *judgement, text string) error {
	readings, err := d.read(text)
	if err != nil {
		return err
	}
	if len(readings) == 0 {
		j.undecided("free-text", msg.DescribeInWords.With())
		return nil
	}
	return best(j, readings, func(j *judgement, answer described) error {
		j.showText(answer.text)
		comparison := d.whole.Compare(answer.language)
		if d.compared(j, comparison, wording{missing: msg.DescriptionMisses, extra: msg.DescriptionHasExtra}); comparison.Verdict == solver.Different {
			scoreDifference(j, comparison, nil)
		}
		return nil
	})
}
