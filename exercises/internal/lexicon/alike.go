package lexicon

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"grade/solver/grammar"
)

// lookAlikes are characters that are typed or pasted for one another: signs, and the letters that
// the Latin, Cyrillic and Greek keyboards share.
var lookAlikes = [...]string{
	"x×", "*×", "*·⋅", "#♯", "aа", "cс", "eе", "oоο", "pр", "xх", "yу",
	"AАΑ", "BВΒ", "CС", "EЕ", "HНΗ", "KКΚ", "MМΜ", "NΝ", "OОΟ", "PРΡ", "SЅ", "TТΤ", "XХΧ", "YУΥ", "ZΖ",
}

// lookAlike gives the known symbol that a character of an answer only looks like.
func (l *Lexicon) lookAlike(r rune) (grammar.Symbol, bool) {
	if l.Open || r < utf8.RuneSelf && !l.beyondASCII {
		return grammar.Symbol{}, false
	}
	for _, group := range lookAlikes {
		if !strings.ContainsRune(group, r) {
			continue
		}
		for _, other := range group {
			if e, known := l.exact.find(string(other)); known {
				return e.symbol, true
			}
		}
	}
	return grammar.Symbol{}, false
}

// Capitalised mends a set or a table whose writer used no capitals: {s, a} for {S, A}. It does so only
// if the text names no nonterminal as it stands, and has a small letter that is no terminal either.
// If there are braces, it changes only what they enclose.
func (l *Lexicon) Capitalised(text string) (mended string, changed bool) {
	out, braced := []byte(text), strings.Contains(text, "{")
	small, depth := l.smallNames(), 0
	for i := 0; i < len(text) && !l.Open; {
		run := text[i : len(text)-len(strings.TrimLeftFunc(text[i:], unicode.IsLetter))]
		switch {
		case run == "":
			depth += strings.Count(text[i:i+1], "{") - strings.Count(text[i:i+1], "}")
		case braced && depth <= 0, i > 0 && strings.IndexByte(`\_"<`, text[i-1]) >= 0, l.IsWord(run):
		case l.beginsWithName(text[i:min(len(text), i+MaxName)]):
			return text, false
		case strings.Trim(run, small) == "":
			copy(out[i:], strings.ToUpper(run))
			changed = changed || strings.ContainsFunc(run, func(r rune) bool { return !l.has(string(r)) })
		}
		i += max(len(run), 1)
	}
	if !changed {
		return text, false
	}
	return string(out), true
}

func (l *Lexicon) beginsWithName(text string) bool {
	for _, c := range l.candidates(nil, text, 0, nil) {
		if c.Kind == Known && !c.Symbol.IsTerminal() {
			return true
		}
	}
	return false
}

// smallNames gives the small letters whose capitals are nonterminals.
func (l *Lexicon) smallNames() string {
	var letters []rune
	for r := 'A'; r <= 'Z'; r++ {
		if _, known := l.Lookup(string(r)); known {
			letters = append(letters, unicode.ToLower(r))
		}
	}
	return string(letters)
}
