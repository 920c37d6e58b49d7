package checker

import (
	"math"
	"strconv"
	"strings"

	"grade/exercises"
	"grade/exercises/notation"
	"grade/internal/document"
	"grade/internal/msg"
)

var choiceKind = kind{
	Kind: exercises.Kind{Name: "choice", Keys: []exercises.Key{
		{Name: "options", Type: exercises.Texts, About: "What there is to choose from.", Required: true},
		{Name: "correct", Type: exercises.Numbers, About: "The numbers of the right options, from 1.", Min: 1, Max: math.MaxInt32, Required: true, Secret: true},
	}},
	pose: func(p *poser) problem {
		c := choice{options: p.Fields.List("options"), correct: sorted(p.Fields.Numbers("correct"))}
		if len(c.options) < 2 {
			return p.fail("options", "bad-value", msg.PoseFewOptions.With())
		}
		if len(c.correct) > 0 && c.correct[len(c.correct)-1] > len(c.options) {
			return p.fail("correct", "bad-value", msg.PoseNoSuchOption.With(msg.Int(c.correct[len(c.correct)-1]), msg.Int(len(c.options))))
		}
		p.question, p.input = msg.AskChoice.With(), Input{Help: msg.HelpChoice.With(), Example: "1, 3"}
		var list document.List
		for i := range c.options {
			list.Items = append(list.Items, c.option(i+1))
		}
		p.givens = append(p.givens, list)
		if !p.Fields.Has("correct") {
			return forTutor{msg.CheckKeyWithheld}
		}
		return c
	},
}

type choice struct {
	options []string
	correct []int
}

func (c choice) option(number int) msg.Message {
	return msg.ChoiceOption.With(msg.Int(number), msg.Text(c.options[number-1]))
}

func numbersOf(numbers []int) string {
	if len(numbers) == 0 {
		return "{}"
	}
	return strings.Join(convert(numbers, strconv.Itoa), ", ")
}

func (c choice) solve() (Solution, error) {
	answer := numbersOf(c.correct)
	return Solution{Answer: answer, Steps: []document.Block{say(msg.SolveResult, msg.Formal(answer)), document.List{Items: convert(c.correct, c.option)}}}, nil
}

// check lets each wrong tick cancel a right one, and gives nothing for ticking everything.
func (c choice) check(j *judgement, text string) error {
	chosen, err := notation.ReadChoices(text, c.options)
	if err != nil {
		return err
	}
	chosen = sorted(chosen)
	j.showText(numbersOf(chosen))
	lacking, surplus := without(c.correct, chosen), without(chosen, c.correct)
	if len(lacking)+len(surplus) == 0 {
		return nil
	}
	j.mistake(Finding{Code: "wrong-answer", Line: 1, Secret: true, Hint: msg.AnswerWrongHint.With(),
		Message: msg.ChoiceWrong.With(msg.Formal(numbersOf(c.correct)), msg.Formal(numbersOf(chosen)))})
	if len(chosen) == len(c.options) {
		j.noWork(msg.ScoreAllChosen.With())
		return nil
	}
	right := len(chosen) - len(surplus)
	j.keep(ratio(max(right-len(surplus), 0), max(len(c.correct), 1)), "partial-credit", msg.ScoreChoice.With(msg.Int(right), msg.Int(len(surplus)), msg.Int(len(c.correct))))
	j.findings[len(j.findings)-1].Secret = true
	return nil
}
