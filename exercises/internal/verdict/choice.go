package verdict

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"grade/exercises/internal/typed"
	"grade/internal/msg"
)

const (
	noChoice typed.Vocabulary = "none,none of them,none of these,nothing,keine,keins,keines,keine davon,nichts,∅,{},[],-"
	// explanations begin the lines after the choice.
	explanations typed.Vocabulary = "because,since,reason,explanation,weil,da,denn,begründung"
	// choiceFillers may stand between the options chosen.
	choiceFillers typed.Vocabulary = "and,und,sowie,only,nur,option,options,optionen,answer,answers,antwort,antworten,number,numbers," +
		"nummer,nr,correct,true,right,richtig,wahr,korrekt,is,are,ist,sind,the,die,i,ich,choose,pick,wähle"
)

// Choices reads the options chosen, by their numbers, letters or texts, or from a list with ticks.
// It gives their numbers from 1, in order.
func Choices(text string, options []string) ([]int, error) {
	lines, _ := typed.Clean(text, typed.Options{Table: true})
	lines = slices.DeleteFunc(lines, func(line typed.Line) bool { return line.Trim().Text == "" })
	r := choiceReader{options: make([]string, len(options))}
	for i, option := range options {
		r.options[i] = strings.ToLower(strings.TrimRight(typed.Glue(typed.Lines(option, nil)).Text, "."))
	}
	if chosen, ok := r.judgedEach(strings.ToLower(typed.Glue(lines).Text)); ok {
		return chosen, nil
	}
	ticks := slices.ContainsFunc(lines, func(line typed.Line) bool { _, _, found := tick(line.Text); return found })
	for i, line := range lines {
		text := strings.ToLower(line.Trim().Text)
		if rest, ticked, found := tick(text); ticks && (!found || !ticked) {
			continue
		} else if ticks {
			text = cmp.Or(strings.TrimSpace(rest), strconv.Itoa(i+1))
		}
		if word, _, _ := strings.Cut(text, " "); len(r.chosen) > 0 && !ticks && r.optionAt(text) < 0 && explanations.Has(strings.TrimRight(word, ":")) {
			break
		}
		if len(lines) == 1 && noChoice.Has(strings.TrimRight(text, ".")) && !slices.Contains(r.options, text) {
			return nil, nil
		}
		if unknown := r.line(text); unknown != "" {
			return nil, line.Trim().Fault("not-a-choice", msg.VerdictNoChoice.With(typed.Line{Text: unknown}.Excerpt(), msg.Int(len(options))))
		}
	}
	if len(r.chosen) == 0 && !ticks {
		return nil, typed.Glue(lines).Fault("not-a-choice", msg.VerdictNoChoice.With(typed.Glue(lines).Excerpt(), msg.Int(len(options))))
	}
	slices.Sort(r.chosen)
	return slices.Compact(r.chosen), nil
}

// tick finds the box of a check list, and gives the line without it.
func tick(line string) (rest string, ticked, found bool) {
	for i, box := range [...]string{"[ ]", "☐", "[x]", "[X]", "☒", "☑"} {
		if before, after, found := strings.Cut(line, box); found {
			return strings.Trim(before, "-* ") + " " + after, i >= 2, true
		}
	}
	return line, false, false
}

type choiceReader struct {
	options []string
	chosen  []int
}

// judgedEach reads "1: true, 2: false", which has a verdict for every option, in order.
func (r *choiceReader) judgedEach(text string) (chosen []int, ok bool) {
	words := strings.FieldsFunc(text, func(c rune) bool { return !typed.IsAlphanumeric(c) && !unicode.Is(unicode.So, c) })
	if len(words) == 0 || len(words) != 2*len(r.options) || r.optionAt(words[len(words)-1]) >= 0 {
		return nil, false
	}
	for i := range r.options {
		verdict := words[2*i+1]
		if from, _ := r.numbers(words[2*i]); from != i+1 || !yesWords.Has(verdict) && !noWords.Has(verdict) {
			return nil, false
		}
		if yesWords.Has(verdict) {
			chosen = append(chosen, i+1)
		}
	}
	return chosen, true
}

// line takes the choices of a line, and gives the first word that is none.
func (r *choiceReader) line(text string) (unknown string) {
	if !slices.Contains(r.options, strings.TrimRight(text, ".")) {
		text, _, _ = strings.Cut(text, " # ")
		text = strings.TrimPrefix(withoutReason(text), "- ")
	}
	if strings.HasSuffix(text, ":") {
		return ""
	}
	for rest := text; rest != ""; {
		word := rest[:len(rest)-len(strings.TrimLeftFunc(rest, func(c rune) bool { return typed.IsAlphanumeric(c) || c == '-' }))]
		option := r.optionAt(rest)
		from, to := r.numbers(word)
		switch {
		case option >= 0 && (from == 0 || len(r.options[option]) > len(word) || !unicode.IsDigit(rune(word[0]))):
			from, to, word = option+1, option+1, r.options[option]
		case word == "" || word == "-":
			word = rest[:1]
			if word == "?" {
				return text
			}
		case from == 0 && !choiceFillers.Has(word):
			return word
		}
		for n := from; n > 0 && n <= to; n++ {
			r.chosen = append(r.chosen, n)
		}
		rest = rest[len(word):]
	}
	return ""
}

// optionAt gives the index of the longest option that a text begins with, or -1.
func (r *choiceReader) optionAt(text string) int {
	best := -1
	for i, option := range r.options {
		after, found := strings.CutPrefix(text, option)
		if found && option != "" && strings.IndexFunc(after[:min(len(after), 4)], typed.IsAlphanumeric) != 0 && (best < 0 || len(option) > len(r.options[best])) {
			best = i
		}
	}
	return best
}

// numbers reads 2, b or 1-3, and gives zeros for anything that names no options.
func (r *choiceReader) numbers(word string) (from, to int) {
	number := func(word string) int {
		n, err := strconv.Atoi(word)
		if err != nil && len(word) == 1 && word[0] >= 'a' && word[0] <= 'z' {
			n = int(word[0]-'a') + 1
		}
		if n < 1 || n > len(r.options) {
			return 0
		}
		return n
	}
	first, last, isRange := strings.Cut(word, "-")
	if !isRange {
		last = first
	}
	if from, to = number(first), number(last); from == 0 || to < from {
		return 0, 0
	}
	return from, to
}
