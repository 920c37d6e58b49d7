package checker

import (
	"cmp"
	"slices"
	"strings"

	"grade/exercises"
	"grade/exercises/notation"
	"grade/internal/document"
	"grade/internal/msg"
)

var witnessKey = exercises.Key{Name: "witness", Type: exercises.Flag, About: "Also asks for a witness, where there is one."}

// A question is a task whose answer is yes or no.
type question struct {
	setting
	topic notation.Question
	truth bool
	// reason says why the answer is what it is, and figures show it.
	reason  msg.Message
	figures []document.Block
	// model is a witness, and checkWitness judges a student's. The latter is nil if the true answer
	// has no witness.
	model        string
	checkWitness func(*judgement, string) error
	withWitness  bool
	// witnessEmpty is set if the witness is a list with nothing in it, which may be left out.
	witnessEmpty bool
}

// ask completes the posing of a question. witnessIs says what a witness would be, whatever the truth.
func (p *poser) ask(q *question, text, witnessIs msg.Message, example string) problem {
	q.setting = p.setting()
	p.question, p.input = text, Input{Help: msg.HelpYesNo.With()}
	if q.withWitness = p.Fields.Flag("witness"); q.withWitness {
		p.conditions = append(p.conditions, witnessIs)
		p.input = Input{Help: msg.HelpWitness.With(), Example: example, Blank: blankParts("answer", "witness")}
	}
	return q
}

func yesNo(yes bool) string {
	if yes {
		return "yes"
	}
	return "no"
}

func (q *question) solve() (Solution, error) {
	verdict := map[bool]*msg.Template{true: msg.SolveYes, false: msg.SolveNo}[q.truth]
	solution := Solution{Answer: yesNo(q.truth), Steps: append([]document.Block{say(verdict, q.reason)}, q.figures...)}
	switch {
	case q.withWitness && q.checkWitness != nil:
		solution.Answer = labelled("answer", solution.Answer, "witness", q.model)
	case q.withWitness:
		solution.Answer = labelled("answer", solution.Answer)
	}
	return solution, nil
}

func (q *question) check(j *judgement, text string) error {
	parts, err := q.readParts(text, "answer", "witness")
	if err != nil {
		return err
	}
	said := cmp.Or(parts["answer"], parts[""])
	yes, err := notation.ReadYesNo(said.Text, q.topic)
	if err != nil {
		return inPart(said, err)
	}
	j.showText(yesNo(yes))
	if yes != q.truth {
		right := map[bool]*msg.Template{true: msg.AnswerIsYes, false: msg.AnswerIsNo}[q.truth]
		j.wrong(Finding{Code: "wrong-answer", Line: said.Line, Message: right.With(q.reason), Secret: true, Hint: msg.AnswerWrongHint.With()})
		return nil
	}
	if !q.withWitness || q.checkWitness == nil {
		return nil
	}
	witness, given := parts["witness"]
	if !given && q.witnessEmpty {
		return nil
	}
	if !given {
		pieces := besideVerdict(said.Text)
		at := slices.IndexFunc(pieces, q.isWitness)
		if at < 0 {
			j.missingPart("witness")
			j.keep(half, "partial-credit", msg.ScoreWitness.With())
			j.nearMiss = true
			return nil
		}
		witness = notation.Part{Label: "witness", Text: pieces[at], Line: said.Line}
	}
	judged, err := j.part(witness, func(j *judgement, text string) error {
		err := q.checkWitness(j, text)
		j.dropScoring()
		return err
	})
	if err == nil && !judged.share.isAll() {
		j.keep(half, "partial-credit", msg.ScoreWitness.With())
		j.nearMiss = true
	}
	return err
}

// besideVerdict gives the pieces of an answer without labels that may be its witness: what follows
// the first clause or a word such as "because", what stands in parentheses, and a derivation that
// comes before the verdict.
func besideVerdict(text string) []string {
	var pieces []string
	if at := strings.IndexAny(text, ",:;.\n"); at >= 0 {
		pieces = append(pieces, text[at+1:])
	}
	for _, link := range [...]string{" because ", " since ", " contains ", " denn ", " da ", " weil ", " enthält ", " - "} {
		if _, after, found := strings.Cut(text, link); found {
			pieces = append(pieces, after)
		}
	}
	if _, inside, found := strings.Cut(text, " ("); found {
		pieces = append(pieces, strings.TrimSuffix(strings.TrimRight(inside, ". \n"), ")"))
	}
	if notation.IsDerivation(text) {
		pieces = append(pieces, text)
	}
	return pieces
}

func (q *question) isWitness(text string) bool {
	trial := newJudgement()
	return !notation.IsBlank(text) && q.checkWitness(trial, text) == nil && trial.correct()
}
