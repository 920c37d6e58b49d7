package typeset

import (
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// A formula is notation taken apart as far as setting it as mathematics needs. Typed notation and
// an author's TeX both become one, so no printer ever passes on markup that it did not write.
type formula []atom

type atom struct {
	kind  atomKind
	text  string
	inner formula // of a script or an overline
}

type atomKind int

const (
	sign     atomKind = iota // one character
	variable                 // letters in italics
	upright                  // a word such as "mod"
	space
	raised
	lowered
	overlined
)

// Deeper or longer scripts cannot be read on paper. The limits also bound recursion and time.
const (
	maxScriptDepth  = 4
	maxScriptLength = 60
)

// typedSigns are the words that stand for a sign.
var typedSigns = map[string]string{"->": "→", "=>": "⇒", "|-": "⊢", "<=": "≤", ">=": "≥", "!=": "≠"}

// setWords are the words of set notation, as opposed to its variables and the words of a language.
var setWords = strings.Fields(`and or not mod max min len rev where with such that for some all every if then
	is of even odd prime square divisible by palindrome contains starts ends prefix suffix
	und oder nicht mit wobei für ein alle jedes wenn dann ist von gerade ungerade prim durch teilbar
	Palindrom enthält beginnt endet Präfix Suffix`)

// definesLanguage reports whether notation is of the sort L = …, or a set with a condition. Only
// there is a star Kleene's and "in" a sign; in a word or a rule they are terminals.
func definesLanguage(text string) bool {
	name, _, isEquation := strings.Cut(text, " = ")
	name = strings.TrimRight(name, "₀₁₂₃₄₅₆₇₈₉′″")
	return isEquation && len(name) == 1 && unicode.IsUpper(rune(name[0])) ||
		strings.HasPrefix(text, "{ ") && strings.HasSuffix(text, " }") && strings.Contains(text, " | ")
}

// A typedReader reads notation as it is typed. What leaves a doubt, such as a^nb, it keeps as it is.
type typedReader struct {
	text       []rune
	at, depth  int
	indexed    nameSet
	language   bool
	arithmetic bool // in a condition or an exponent, where a star may be a product
	read       formula
}

// formulaOf keeps the spaces of the text, as they tell symbols apart.
func formulaOf(text string, indexed nameSet) formula {
	r := typedReader{text: []rune(norm.NFC.String(text)), indexed: indexed, language: definesLanguage(text)}
	if !r.language {
		return r.all()
	}
	if strings.Contains(text, `\{`) {
		if f, ok := formulaOfTeX(strings.ReplaceAll(text, "$", "")); ok {
			return f
		}
	}
	return spacedOut(r.all(), relations) // not operators: a+b differs from a+ b
}

func (r *typedReader) all() formula {
	for r.at < len(r.text) {
		if !r.typedSign() && !r.script() && !r.star() && !r.count() && !r.quoted() && !r.name() {
			r.character()
		}
	}
	return r.read
}

// peek gives a character near the current one, or a space beyond the ends.
func (r *typedReader) peek(offset int) rune {
	if at := r.at + offset; 0 <= at && at < len(r.text) {
		return r.text[at]
	}
	return ' '
}

// ahead gives the characters of a class from an offset on.
func (r *typedReader) ahead(offset int, class func(rune) bool) []rune {
	start := min(r.at+offset, len(r.text))
	end := start
	for end < min(len(r.text), start+maxScriptLength) && class(r.text[end]) {
		end++
	}
	return r.text[start:end]
}

// take passes a number of characters, which stand for the atoms.
func (r *typedReader) take(length int, atoms ...atom) bool {
	r.at, r.read = r.at+length, append(r.read, atoms...)
	return true
}

func (r *typedReader) scripted(kind atomKind, text []rune) atom {
	inner := typedReader{text: text, depth: r.depth + 1, language: r.language, arithmetic: true}
	return atom{kind: kind, inner: slices.DeleteFunc(inner.all(), func(a atom) bool { return a.kind == space })}
}

func (r *typedReader) character() {
	c := r.peek(0)
	switch c {
	case ' ':
		r.take(1, atom{kind: space})
		return
	case '∈', '∉':
		r.arithmetic = false
	case ':', '<', '>', '≤', '≥', '≠', '≡', '∧', '∨':
		r.arithmetic = true
	case '|': // and not the union in (a|b)
		r.arithmetic = r.arithmetic || r.peek(-1) == ' '
	case '=': // and not that of L = …
		r.arithmetic = slices.Contains(r.text[:min(r.at, maxScriptLength)], '{')
	}
	r.take(1, atom{text: string(c)})
}

func (r *typedReader) typedSign() bool {
	text := typedSigns[string([]rune{r.peek(0), r.peek(1)})]
	spaced := r.at > 0 && r.peek(-1) == ' ' && (r.peek(2) == ' ' || text == "⇒" && strings.ContainsRune("*+", r.peek(2)))
	if text == "" || !spaced && (!r.language || text == "⊢") {
		return false
	}
	r.arithmetic = true
	return r.take(2, atom{text: text})
}

func (r *typedReader) script() bool {
	kind, isScript := map[rune]atomKind{'^': raised, '_': lowered}[r.peek(0)]
	if !isScript || r.peek(-1) == ' ' || r.depth == maxScriptDepth {
		return false
	}
	if inside := r.bracketed(); len(inside) > 0 {
		return r.take(len(inside)+3, r.scripted(kind, inside))
	}
	text := r.ahead(1, isAlphanumeric)
	if kind == raised {
		text = r.exponent(text)
	}
	return len(text) > 0 && r.take(len(text)+1, r.scripted(kind, text))
}

// bracketed gives what stands in the brackets after the current character.
func (r *typedReader) bracketed() []rune {
	opening := r.peek(1)
	closing := map[rune]rune{'(': ')', '{': '}'}[opening]
	for offset, open := 2, 1; closing != 0 && offset < maxScriptLength; offset++ {
		if c := r.peek(offset); c == opening {
			open++
		} else if c == closing {
			if open--; open == 0 {
				return r.text[r.at+2 : r.at+offset]
			}
		}
	}
	return nil
}

// exponent gives the part that a ^ raises of the letters and digits after it, if that is beyond doubt.
func (r *typedReader) exponent(run []rune) []rune {
	digits, after := len(r.ahead(1, isDigit)), r.peek(1+len(run))
	switch {
	case len(run) == 0 && (after == '*' || after == '+'):
		return []rune{after}
	case r.language && !r.arithmetic && (after == '!' || strings.ContainsRune("+-", after) && r.peek(2+len(run)) != ' '):
		return nil // a^n+1
	case len(run) == 1, len(run) == digits && after != '^', string(run) == "rev":
		return run
	case r.language && len(run) == 2 && digits == 0 && after == '^':
		return run[:1] // a^nb^n
	}
	return nil
}

func (r *typedReader) star() bool {
	c, before, after := r.peek(0), r.peek(-1), r.peek(1)
	closure := before == '⇒' || before == '>' && r.peek(-2) == '=' || before == 'Σ' && (c == '*' || after == ' ')
	product := r.arithmetic && (isAlphanumeric(after) || strings.ContainsRune("(|#", after))
	kleene := c == '*' && r.language && before != ' ' && (before == '}' || !product)
	return (kleene || closure && (c == '*' || c == '+')) && r.take(1, atom{kind: raised, inner: formula{{text: string(c)}}})
}

// count reads the #a of #a(w).
func (r *typedReader) count() bool {
	if !r.language || r.peek(0) != '#' {
		return false
	}
	letters := r.ahead(1, isAlphanumeric)
	return len(letters) > 0 && r.peek(1+len(letters)) == '(' && r.take(1+len(letters), atom{text: "#"}, r.scripted(lowered, letters))
}

// quoted reads a letter of a language that would otherwise be a sign or a word of the notation.
func (r *typedReader) quoted() bool {
	if !r.language || r.peek(0) != '"' {
		return false
	}
	inside := r.ahead(1, func(c rune) bool { return c != '"' })
	return r.peek(1+len(inside)) == '"' && r.take(len(inside)+2, atom{kind: upright, text: `"` + string(inside) + `"`})
}

func (r *typedReader) name() bool {
	if !isLetter(r.peek(0)) {
		return false
	}
	if !isAlphanumeric(r.peek(-1)) {
		if run := r.ahead(0, isAlphanumeric); r.indexed.has(string(run)) {
			return r.take(len(run), atom{kind: variable, text: string(run[:1])}, r.scripted(lowered, run[1:]))
		}
		if r.language && r.setWord() {
			return true
		}
	}
	letters := r.ahead(0, isLetter)
	return r.take(len(letters), atom{kind: variable, text: string(letters)})
}

func (r *typedReader) setWord() bool {
	letters := r.ahead(0, func(c rune) bool { return unicode.Is(unicode.Latin, c) })
	switch word := string(letters); {
	case word == "in" && r.depth == 0:
		r.arithmetic = false
		return r.take(2, atom{text: "∈"})
	case word == "not" && strings.HasPrefix(string(r.ahead(3, unicode.IsPrint)), " in "):
		r.arithmetic = false
		return r.take(len("not in"), atom{text: "∉"})
	case slices.Contains(setWords, word):
		if r.arithmetic = true; r.depth > 0 && word == "mod" { // a script drops its spaces
			word = " mod "
		}
		return r.take(len(letters), atom{kind: upright, text: word})
	}
	return false
}

func isLetter(r rune) bool { return r < unicode.MaxASCII && unicode.IsLetter(r) }

func isDigit(r rune) bool { return '0' <= r && r <= '9' }

func isAlphanumeric(r rune) bool { return isLetter(r) || isDigit(r) }
