package lexicon

import (
	"strconv"

	"grade/solver/grammar"
)

// MaxLength is the most symbols in a word, a right side or a sentential form. Parsing is cubic, so
// longer words could not be judged, and no exercise comes near.
const MaxLength = 10_000

// Form gives the symbols that tokens stand for, with powers written out and without ε. It returns
// false if there are more than [MaxLength].
func (l *Lexicon) Form(tokens []Token) (grammar.Sentential, bool) {
	form := make(grammar.Sentential, 0, min(len(tokens), MaxLength))
	var opened []int // where in form the open parentheses are
	last := 0        // where in form the last factor begins
	for i, t := range tokens {
		switch {
		case t.Kind == Empty, !l.Open && (t.Is("·") || t.Is("⋅") || t.Is("∘")):
			last = len(form)
		case t.Kind == Power:
			factor := form[last:]
			count, err := strconv.Atoi(t.Symbol.String())
			if err != nil || count > MaxLength || last+count*len(factor) > MaxLength {
				return nil, false
			}
			form = form[:last]
			for range count * min(len(factor), 1) {
				form = append(form, factor...)
			}
		case t.Is(")") && len(opened) > 0 && i+1 < len(tokens) && tokens[i+1].Kind == Power:
			last, opened = opened[len(opened)-1], opened[:len(opened)-1]
			form = append(form[:last], form[last+1:]...)
		default:
			if t.Is("(") {
				opened = append(opened, len(form))
			} else if t.Is(")") && len(opened) > 0 {
				opened = opened[:len(opened)-1]
			}
			last = len(form)
			form = append(form, t.Symbol)
		}
		for len(opened) > 0 && opened[len(opened)-1] >= len(form) {
			opened = opened[:len(opened)-1]
		}
		if len(form) > MaxLength {
			return nil, false
		}
	}
	return form, true
}
