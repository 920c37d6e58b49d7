package checker

import (
	"math"
	"strconv"

	"grade/exercises"
	"grade/exercises/notation"
	"grade/internal/document"
	"grade/internal/msg"
)

var numberKind = kind{
	Kind: exercises.Kind{Name: "number", Keys: []exercises.Key{
		{Name: "correct", Type: exercises.Number, About: "The right number.", Min: math.MinInt, Max: math.MaxInt, Required: true, Secret: true},
	}},
	pose: func(p *poser) problem {
		p.question, p.input = msg.AskNumber.With(), Input{Help: msg.HelpNumber.With(), Example: "42"}
		p.wantText()
		if !p.Fields.Has("correct") {
			return forTutor{msg.CheckKeyWithheld}
		}
		return number(p.Fields.Number("correct"))
	},
}

type number int64

func (n number) String() string { return strconv.FormatInt(int64(n), 10) }

func (n number) solve() (Solution, error) {
	return Solution{Answer: n.String(), Steps: []document.Block{say(msg.SolveResult, msg.Formal(n.String()))}}, nil
}

func (n number) check(j *judgement, text string) error {
	said, err := notation.ReadNumber(text)
	if err != nil {
		return err
	}
	j.showText(number(said).String())
	if number(said) != n {
		j.wrong(Finding{Code: "wrong-answer", Line: 1, Secret: true, Hint: msg.AnswerWrongHint.With(),
			Message: msg.NumberWrong.With(msg.Formal(n.String()), msg.Formal(number(said).String()))})
	}
	return nil
}
