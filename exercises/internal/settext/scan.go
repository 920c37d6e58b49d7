package settext

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"grade/exercises/internal/typed"
	"grade/internal/msg"
	"grade/solver/grammar"
)

// rest gives the text from the next character that is no space.
func (p *parser) rest() string { return p.text[p.nextAt():] }

// nextAt gives the offset of the next character that is no space.
func (p *parser) nextAt() int {
	if p.at < len(p.text) && p.text[p.at] > ' ' {
		return p.at
	}
	if p.at < p.spaces.from || p.at >= p.spaces.to {
		p.spaces.from, p.spaces.to = p.at, len(p.text)-len(strings.TrimLeft(p.text[p.at:], " \n"))
	}
	return p.spaces.to
}

// setText changes the text to one of the same length.
func (p *parser) setText(text string) { p.text, p.spaces.to = text, 0 }

// skip passes over spaces, and gives the new offset.
func (p *parser) skip() int {
	p.at = p.nextAt()
	return p.at
}

func (p *parser) peek() rune {
	r, _ := utf8.DecodeRuneInString(p.rest())
	return r
}

// isTight reports whether no space comes next.
func (p *parser) isTight() bool { return p.at < len(p.text) && len(p.rest()) == len(p.text)-p.at }

// isOneOf reports whether a name is one of some ASCII characters.
func isOneOf(name, characters string) bool {
	return len(name) == 1 && strings.Contains(characters, name)
}

func isNameLetter(r rune) bool { return unicode.IsLetter(r) && !strings.ContainsRune("εΣℕℤ", r) }

// run gives the letters that come next, but no more than a word has.
func (p *parser) run() string {
	const longest = 30
	rest := p.rest()[:min(len(p.rest()), longest)]
	return rest[:len(rest)-len(strings.TrimLeftFunc(rest, isNameLetter))]
}

// accept passes over the first of the spellings that comes next. Words match whole words in any
// case, and a space in a spelling stands for any spaces.
func (p *parser) accept(spellings ...string) bool {
	start := p.at
	for _, spelling := range spellings {
		if p.acceptPieces(spelling) {
			return true
		}
		p.at = start
	}
	return false
}

func (p *parser) acceptPieces(spelling string) bool {
	for piece := range strings.SplitSeq(spelling, " ") {
		if !p.acceptPiece(piece) {
			return false
		}
	}
	return true
}

func (p *parser) acceptPiece(piece string) bool {
	rest := p.text[p.skip():]
	if len(rest) < len(piece) || !strings.EqualFold(rest[:len(piece)], piece) {
		return false
	}
	first, size := utf8.DecodeRuneInString(piece)
	if isNameLetter(first) {
		before, _ := utf8.DecodeLastRuneInString(p.text[:p.at])
		after, _ := utf8.DecodeRuneInString(rest[len(piece):])
		if isNameLetter(before) || isNameLetter(after) || size < len(piece) && p.isLetter(rest[:len(piece)]) {
			return false
		}
	}
	if size == len(piece) && rest[:size] != piece {
		return false
	}
	p.at += len(piece)
	return true
}

// sees is accept without moving on.
func (p *parser) sees(spellings ...string) bool {
	at := p.at
	found := p.accept(spellings...)
	p.at = at
	return found
}

// closedBy gives n if the sign follows.
func (p *parser) closedBy(sign string, n *node) *node {
	if n != nil && !p.accept(sign) {
		return p.expected(map[string]*msg.Template{")": msg.SetWantParenthesis, "}": msg.SetWantBrace, "|": msg.SetWantLengthBar}[sign])
	}
	return n
}

func (p *parser) isLetter(name string) bool { return p.Alphabet.Has(grammar.Terminal(name)) }

// seesProse reports whether a whole word of English or German comes next.
func (p *parser) seesProse() bool {
	run := p.run()
	before, _ := utf8.DecodeLastRuneInString(p.text[:p.nextAt()])
	if len(run) < 2 || isNameLetter(before) || p.isLetter(run) {
		return false
	}
	// The German "da" begins a reason only after the set. Within brackets it is two letters.
	if read := p.text[:p.nextAt()]; run == "da" && strings.Count(read, "{")+strings.Count(read, "(") > strings.Count(read, "}")+strings.Count(read, ")") {
		return false
	}
	if slices.Contains(keywords, strings.ToLower(run)) {
		return true
	}
	return typed.IsWord(run, p.Alphabet) && strings.ContainsFunc(run, func(r rune) bool {
		return !p.isLetter(string(r)) && !strings.ContainsRune("abcduvwxyzR", r)
	})
}

// keywords are the words of the notation that are too short to be told from strings of letters.
var keywords = []string{"in", "or", "and", "not", "mod", "odd", "even", "is", "if", "of", "da", "has", "hat", "für", "fur", "iff", "ends", "endet"}

// name reads a letter with its subscript and primes.
func (p *parser) name() (string, bool) {
	first := p.peek()
	if !isNameLetter(first) {
		return "", false
	}
	p.at = p.skip() + utf8.RuneLen(first)
	name := string(first)
	if rest := p.text[p.at:]; strings.HasPrefix(rest, "_") {
		index, length := subscript(rest)
		name, p.at = name+index, p.at+length
	}
	for strings.HasPrefix(p.text[p.at:], "'") {
		name, p.at = name+"'", p.at+1
	}
	return name, true
}

// subscript reads _1, _i or _{12} as the end of a name.
func subscript(s string) (index string, length int) {
	isPlain := func(r rune) bool { return isNameLetter(r) || unicode.IsDigit(r) }
	if inner, _, closed := strings.Cut(s, "}"); closed && len(inner) > 2 && inner[1] == '{' && strings.TrimFunc(inner[2:], isPlain) == "" {
		if utf8.RuneCountInString(inner[2:]) > 1 {
			return inner + "}", len(inner) + 1
		}
		return "_" + inner[2:], len(inner) + 1
	}
	if r, size := utf8.DecodeRuneInString(s[1:]); isPlain(r) {
		return s[:1+size], 1 + size
	}
	return "", 0
}

// indexedName is name, and also takes n1 for n_1 where the digit cannot be a letter.
func (p *parser) indexedName(digitsAreLetters bool) (string, bool) {
	name, ok := p.name()
	digit := p.digits()
	if ok && !digitsAreLetters && p.isTight() && len(digit) == 1 && !strings.ContainsAny(name, "_'") {
		name, p.at = name+"_"+digit, p.at+1
	}
	return name, ok
}

func (p *parser) digits() string {
	rest := p.rest()
	return rest[:len(rest)-len(strings.TrimLeft(rest, "0123456789"))]
}
