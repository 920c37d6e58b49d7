package checker

import (
	"slices"

	"grade/exercises"
	"grade/exercises/notation"
	"grade/internal/document"
	"grade/internal/msg"
	"grade/solver"
	"grade/solver/grammar"
)

const (
	// maxWordList is the most words that a task may ask a student to list.
	maxWordList = 500
	// maxListedLength bounds the search for words inside and outside a language.
	maxListedLength = 200
)

var wordsKind = kind{
	Kind: exercises.Kind{Name: "words", Language: exercises.AnyLanguage, Keys: []exercises.Key{
		{Name: "inside", Type: exercises.Number, About: "How many words of the language to name.", Max: maxWordList},
		{Name: "outside", Type: exercises.Number, About: "How many words outside the language to name.", Max: maxWordList},
		{Name: "up-to", Type: exercises.Number, About: "Asks for every word up to this length.", Max: maxListedLength},
	}},
	pose: func(p *poser) problem {
		name := p.showLanguage()
		if examples := p.Fields.Number("inside")+p.Fields.Number("outside") > 0; examples == p.Fields.Has("up-to") {
			return p.fail("up-to", "missing-key", msg.PoseWordsKeys.With())
		} else if examples {
			return poseExamples(p, name)
		}
		s, length := p.setting(), p.Fields.Number("up-to")
		words, err := p.Source.Language.Words(length, maxWordList+1, s.budget())
		if err != nil {
			return p.giveUp(err)
		}
		if len(words) > maxWordList {
			return p.fail("up-to", "too-large", msg.PoseTooManyWords.With(msg.Int(maxWordList)))
		}
		p.question, p.input = msg.AskAllWords.With(name, msg.Int(length)), Input{Help: msg.HelpWords.With(), Example: "ε, xy, xxyy"}
		return wordList{setting: s, words: words}
	},
}

// A wordList asks for exactly these words.
type wordList struct {
	setting
	words []grammar.Word
}

func (l wordList) solve() (Solution, error) {
	answer := l.wordList(l.words)
	return Solution{Answer: answer, Steps: []document.Block{say(msg.SolveResult, msg.Formal(answer))}}, nil
}

// readWords gives the different words of a list, in order, and how many it has in all.
func (s setting) readWords(j *judgement, text string) ([]grammar.Word, int, error) {
	reading, err := notation.ReadWords(text, s.context)
	j.notes(reading.Notes)
	words, listed := reading.Value, len(reading.Value)
	slices.SortFunc(words, grammar.Word.Compare)
	words = slices.CompactFunc(words, slices.Equal)
	if err == nil {
		j.showText(s.wordList(words))
	}
	return words, listed, err
}

func wordsWithout(a, b []grammar.Word) []grammar.Word {
	return slices.DeleteFunc(slices.Clone(a), func(w grammar.Word) bool {
		_, found := slices.BinarySearchFunc(b, w, grammar.Word.Compare)
		return found
	})
}

func (l wordList) check(j *judgement, text string) error {
	words, _, err := l.readWords(j, text)
	if err != nil {
		return err
	}
	lacking, surplus := wordsWithout(l.words, words), wordsWithout(words, l.words)
	if len(lacking) > 0 {
		j.mistake(Finding{Code: "missing-word", Word: l.witness(lacking[0]), Message: msg.WordsLacking.With(msg.Int(len(lacking)), l.word(lacking[0]))})
	}
	if len(surplus) > 0 {
		j.mistake(Finding{Code: "extra-word", Word: l.witness(surplus[0]), Message: msg.WordsSurplus.With(some(convert(surplus, l.word)))})
	}
	if wrong := len(lacking) + len(surplus); wrong > 0 {
		j.keepCount(len(l.words)-len(lacking), len(l.words)+len(surplus), wrong == 1, msg.ScoreElements)
	}
	return nil
}

// examples asks for some words inside a language and some outside.
type examples struct {
	setting
	name     msg.Formal
	language *solver.Language
	sides    []side
}

type side struct {
	label string
	model []grammar.Word // as many as are asked for
}

func poseExamples(p *poser, name msg.Formal) problem {
	e := &examples{setting: p.setting(), name: name, language: p.Source.Language}
	languages := map[string]*solver.Language{"inside": e.language, "outside": solver.Complement(e.language, p.Alphabet)}
	var asked msg.List
	for _, label := range []string{"inside", "outside"} {
		count := p.Fields.Number(label)
		if count == 0 {
			continue
		}
		model, err := languages[label].Words(maxListedLength, count, e.budget())
		if err != nil || len(model) < count {
			return p.fail(label, codeNoAnswer, msg.PoseTooFewWords.With(msg.Int(count), msg.Formal(label)))
		}
		e.sides = append(e.sides, side{label: label, model: model})
		if label == "inside" {
			asked = append(asked, msg.AskInside.With(msg.Int(count), name))
		} else {
			asked = append(asked, msg.AskOutside.With(msg.Int(count), alphabetOf(p.Alphabet), name))
		}
	}
	if p.question = msg.AskWords.With(asked[0]); len(asked) > 1 {
		p.question = msg.AskWords.With(msg.And.With(asked[0], asked[1]))
	}
	p.input = Input{Help: msg.HelpWords.With(), Example: labelled("inside", "ε, xy", "outside", "x, yx"), Blank: blankParts(e.labels()...)}
	return e
}

func (e *examples) labels() []string { return convert(e.sides, func(s side) string { return s.label }) }

func (e *examples) solve() (Solution, error) {
	var parts []string
	for _, s := range e.sides {
		parts = append(parts, s.label, e.wordList(s.model))
	}
	answer := labelled(parts...)
	return Solution{Answer: answer, Steps: []document.Block{say(msg.SolveShortestWords), document.Verbatim{Text: answer}}}, nil
}

func (e *examples) check(j *judgement, text string) error {
	parts, err := e.readParts(text, "inside", "outside")
	if err != nil {
		return err
	}
	if bare, ok := parts[""]; ok && len(parts) == 1 {
		if len(e.sides) > 1 {
			return errNoLabels(e.labels()...)
		}
		parts[e.sides[0].label] = bare
	}
	var right, total int
	for _, s := range e.sides {
		var good, bad int
		if part, ok := parts[s.label]; !ok {
			j.missingPart(s.label)
		} else if _, err := j.part(part, func(j *judgement, text string) (err error) {
			good, bad, err = e.checkSide(j, s, text)
			return err
		}); err != nil {
			return err
		}
		// Further right words earn nothing, but a wrong one always costs.
		good = min(good, len(s.model))
		right, total = right+good, total+max(len(s.model), good+bad)
	}
	if right < total {
		j.keepCount(right, total, total-right == 1, msg.ScoreWords)
	}
	return nil
}

// checkSide counts the different words that are on the side asked for, and those that are not.
func (e *examples) checkSide(j *judgement, s side, text string) (good, bad int, err error) {
	words, listed, err := e.readWords(j, text)
	if err != nil {
		return 0, 0, err
	}
	budget := e.budget()
	for _, word := range words {
		in, err := e.language.Contains(word, budget)
		if err != nil {
			return 0, 0, err
		}
		f := Finding{Code: "wrong-word", Line: 1, Word: e.witness(word)}
		switch {
		case slices.ContainsFunc(word, func(t grammar.Terminal) bool { return !e.context.Alphabet.Has(t) }):
			f.Message = msg.WordsForeign.With(e.word(word), alphabetOf(e.context.Alphabet))
		case in == (s.label == "inside"):
			good++
			continue
		case in:
			f.Message = msg.WhyMember.With(e.word(word), e.name)
		default:
			f.Message = msg.WhyNotMember.With(e.word(word), e.name)
		}
		if bad++; bad <= maxListed {
			j.mistake(f)
		}
	}
	if len(words) < len(s.model) {
		j.mistake(Finding{Code: "too-few-words", Line: 1, Message: msg.WordsTooFew.With(msg.Int(len(s.model)), msg.Int(listed), msg.Int(len(words)))})
	}
	return good, bad, nil
}
